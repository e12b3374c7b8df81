"""What several test files share."""

import json
import re
import subprocess
import sys
from html import unescape
from pathlib import Path

import nbformat

ROOT = Path(__file__).resolve().parent.parent
ESS = ROOT / "data" / "ess"
COMMAND = [sys.executable, "-m", "pandalus"]

TOY_SETTINGS = """\
format: 1
name: {en: simulated toy, fr: jouet simulé}
sections: [first, second]
indicators:
  ssb: {label: {en: SSB, fr: BSR}}
custom: {factor: 2}
"""


def pandalus(*arguments, cwd=ROOT, status=0, **options):
    """Run the real command and return what it printed."""
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], cwd=cwd, capture_output=True, encoding="utf-8", **options
    )
    output = done.stdout + done.stderr
    assert done.returncode == status, output
    assert "Traceback" not in output
    return output


def sections_run(output):
    return set(re.findall(r"(?m)^(\w+): ran", output))


def read_values(folder):
    entries = json.loads((folder / "values.json").read_text(encoding="utf-8"))
    return {key: entry["value"] for key, entry in entries.items()}


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    write(path, text.replace(old, new))


def pair(en, fr):
    return f"::: en\n{en}\n:::\n::: fr\n{fr}\n:::\n"


def write_notebook(workspace, name, *sources, needs=()):
    """Write a section. A source that opens with ::: or {{< is a Markdown cell."""
    new = nbformat.v4
    cells = [
        new.new_code_cell('stock = "toy"\nyear = 2001', metadata={"tags": ["parameters"]}),
        new.new_code_cell(
            "from pandalus import Section, Text\n"
            f"section = Section({name!r}, stock, year, needs={list(needs)!r})"
        ),
    ]
    for source in sources:
        is_text = source.startswith((":::", "{{<"))
        cells.append(new.new_markdown_cell(source) if is_text else new.new_code_cell(source))
    write(workspace / "notebooks" / f"{name}.ipynb", nbformat.writes(new.new_notebook(cells=cells)))


def code_of(notebook):
    cells = nbformat.read(notebook, 4).cells
    return "\n".join(cell.source for cell in cells if cell.cell_type == "code")


def visible_text(html):
    """Return the words of a page, without its markup, scripts and equations."""
    html = re.sub(r"(?s)<(style|script|math)\b.*?</\1>", " ", html)
    html = re.sub(r"</?(span|a|em|strong|sub|sup|button)\b[^>]*>", "", html)
    return re.sub(r"[ \n]+", " ", unescape(re.sub(r"<[^>]*>", " ", html)))
