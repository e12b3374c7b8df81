"""The running header, and where figures fall on the page."""

import re
import zipfile

import pytest
from pypdf import PdfReader

from support import pair, write
from typesetting import INDICATORS, SETTINGS, make_workspace, typeset

REGION = "Région de Terre-Neuve-et-Labrador"
LONG = "Crevette nordique des zones de pêche 4, 5 et 6 et des zones d’évaluation est et ouest"


@pytest.fixture
def stock(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return make_workspace(tmp_path)


@pytest.mark.parametrize(
    ("setting", "shown"),
    [
        ("", "Crevette nordique : jouet simulé"),
        (
            f"short_title: {{en: x, fr: '{LONG}'}}",
            "Crevette nordique des zones de pêche 4, 5 et 6…",
        ),
    ],
)
def test_the_running_header_is_one_line_whatever_the_title(stock, setting, shown):
    document = f"document:\n  region: {{en: x, fr: {REGION}}}\n  {setting}\n"
    write(stock / "stock.yml", SETTINGS + INDICATORS + document)
    text = "a\n\n{{< pagebreak >}}\n\nb"
    write(stock / "text/introduction.md", pair(text, text))
    made = typeset(stock, ("docx", "pdf"), "fr")
    page = PdfReader(made.path("pdf")).pages[1].extract_text(extraction_mode="layout")
    assert " ".join(page.strip().splitlines()[0].split()) == f"{REGION} {shown}"
    with zipfile.ZipFile(made.path("docx")) as file:
        headers = [file.read(name).decode() for name in file.namelist() if "/header" in name]
    (later,) = (header for header in headers if "Crevette" in header)
    assert len(re.findall("<w:p[ >]", later)) == 1
    words = re.sub("<[^>]*>", "", later.replace("<w:tab/>", "|")).replace("\u00a0", " ")
    assert words.strip() == f"{REGION}|{shown}"
