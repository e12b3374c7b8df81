"""Takes commentary through to each format, with no section to run and a bare outline."""

import re
import shutil
import zipfile
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

from outputs import pdf_text
from pandalus import checks
from pandalus.build import formats, pdf, project
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.provenance import Provenance
from pandalus.build.renderers import choose_renderer
from pandalus.build.word.finish import finish
from support import ROOT, pair, visible_text, write

SETTINGS = "format: 1\nname: {en: simulated toy, fr: jouet simulé}\nsections: [pa]\n"
INDICATORS = "indicators:\n  ssb: {label: {en: SSB, fr: BSR}}\n"
OUTLINE = (
    pair("# Start {#sec-start}", "# Début {#sec-start}")
    + "{{< commentary introduction >}}\n{{< commentary biology >}}\n{{< references >}}\n"
)
SOURCES = "".join(
    f"@book{{{key}, author={{{name}, A.}}, year={{2001}}, title={{T}}, publisher={{P}}}}\n"
    for key, name in {"alpha": "Alphason", "DFO:2001.b": "Betason", "2001é": "Gammason"}.items()
)


def make_workspace(root):
    """Lay out a workspace, and return its stock's folder. It has a.png, b.png and three sources."""
    stock = root / "data/toy"
    write(stock / "stock.yml", SETTINGS + INDICATORS)
    write(stock / "indicators.csv", "year,ssb\n2000,1000\n2001,1500\n")
    write(stock / "own.bib", SOURCES)
    write(root / "documents/response.qmd", OUTLINE)
    (root / "notebooks").mkdir()
    shutil.copy(ROOT / "_quarto.yml", root)
    for name, colour in (("a", "red"), ("b", "blue")):
        Image.new("RGB", (300, 150), colour).save(stock / f"{name}.png")
    return stock


@dataclass(frozen=True)
class Typeset:
    source: project.Source

    def path(self, kind):
        return self.source.qmd.with_suffix(f".{kind}")

    @property
    def html(self):
        return self.path("html").read_text(encoding="utf-8").partition("<main>")[2]

    def word(self, part="document"):
        with zipfile.ZipFile(self.path("docx")) as file:
            return file.read(f"word/{part}.xml").decode()

    def text(self, kind):
        """Return the words of a format, its footnotes too, with plain spaces."""
        if kind == "docx":
            xml = re.sub(r"<w:instrText.*?</w:instrText>", "", self.word() + self.word("footnotes"))
            text = visible_text(re.sub(r"<(?!/w:p>|w:br|w:tab )[^>]*>", "", xml))
        else:
            text = visible_text(self.html) if kind == "html" else pdf_text(self.path("pdf"))
        return " ".join(text.split())


def typeset(stock: Path, kinds=("html", "docx", "pdf"), lang="en", renderer="pandoc"):
    """Build the stock's commentary. The current folder must be its workspace."""
    opened, folder = checks.open_checked(stock, 2001), stock.parents[1] / f"quarto-{renderer}"
    shutil.rmtree(folder, ignore_errors=True)
    project.write_assets(folder)
    assembly = Assembly(Provenance(opened, {}, {}), Book(opened, {}), "response", lang)
    extra = formats.prepare(folder, opened, "response", lang, kinds)
    source, chosen = project.write_document(folder, assembly, extra), choose_renderer(renderer)
    for kind in kinds:
        if kind != "html":
            pdf.place_figures(source)
        if kind == "pdf":
            pdf.render_pdf(chosen, source)
        else:
            made = chosen.render(source.qmd, lang, kind)
        if kind == "docx":
            finish(made, source, {})
    return Typeset(source)
