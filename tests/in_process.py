"""Runs a stock's notebooks and fills in its documents in this process, drawing nothing.

That is many times faster than a build, so that a test can try many stocks. Each passage is also
filled in as it is asked for, as in JupyterLab, where a value recorded in a later cell is unknown.
"""

import io
import json
import os
import re
from contextlib import redirect_stdout, suppress
from dataclasses import dataclass
from graphlib import TopologicalSorter
from unittest.mock import patch

from pandalus import Section, checks
from pandalus.build import traces
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book, text_files
from pandalus.build.context import Context, common_values
from pandalus.build.flags import with_flags
from pandalus.build.provenance import Provenance
from pandalus.build.runner import plan
from pandalus.build.standalone import lone_writer
from pandalus.cli import app
from pandalus.language import LANGUAGES
from pandalus.present.pieces import joined
from pandalus.present.results import Result

DOCS = ("resdoc", "response", "advisory")
_VALUE = re.compile(r'\[((?:\\.|[^\[\]])*)\]\{\.value data-key="?([^"}]*)"?\}')


@dataclass(frozen=True)
class Paragraph:
    """A paragraph's words, and those of each value that it quotes."""

    doc: str
    words: str
    quoted: dict


@dataclass(frozen=True)
class Assessed:
    values: dict
    results: dict
    paragraphs: list
    warnings: list

    def quoting(self, key):
        return [paragraph for paragraph in self.paragraphs if key in paragraph.quoted]


def assess(folder, year, scratch, lang="en", draw=False):
    stock = checks.open_checked(folder, year)
    notebooks, results = plan(stock), {}
    book = Book(stock, notebooks)
    for name in TopologicalSorter({n: nb.needs for n, nb in notebooks.items()}).static_order():
        (scratch / name).mkdir(parents=True)
        needs = {need: str(scratch / need) for need in notebooks[name].needs}
        with patch.object(Section, "_add", _filling_in(book, notebooks, results, lang)):
            _execute(notebooks[name], Context(name, str(scratch / name), needs), folder, year, draw)
        results[name] = with_flags(Result.load(scratch / name), text_files(notebooks[name]), year)

    paragraphs, warnings = [], []
    for doc in DOCS:
        assembly = Assembly(Provenance(stock, notebooks, results), book, doc, lang)
        assembly.document()
        paragraphs += [_paragraph(doc, text) for text in joined(assembly.printed).split("\n\n")]
        warnings += assembly.warnings
    values = {key: each.value for key, each in common_values(stock, results).items()}
    return Assessed(values, results, paragraphs, warnings)


def pandalus_here(*arguments):
    """Run a command that succeeds, with its notebooks in this process, and return what it printed.

    Figures are drawn, in the languages asked for. Nothing is watched, so nothing is cached.
    """
    words = [word for each in arguments for word in re.split(r"(?<=^--lang)=", str(each))]
    langs = [words[at + 1] for at, word in enumerate(words) if word == "--lang"]
    with (
        patch("pandalus.build.runner._kernels", _NoKernels),
        patch("pandalus.section.LANGUAGES", tuple(langs or LANGUAGES)),
        redirect_stdout(io.StringIO()) as printed,
    ):
        app([*words, "--jobs", "1", "--no-cache"], standalone_mode=False)
    return printed.getvalue()


class _NoKernels:
    stopping = False

    def stop(self):
        self.stopping = True

    def execute(self, notebook, executed, parameters, environment):
        context = Context(**json.loads(*environment.values()))
        _execute(notebook, context, parameters["stock"], parameters["year"], draw=True)
        traces.save(executed.parent, {})
        saved = json.loads(notebook.content)  # with one cell more, as papermill adds
        saved["cells"].append({"cell_type": "code", "source": "pass", "outputs": []})
        executed.write_text(json.dumps(saved), encoding="utf-8")


def _filling_in(book, notebooks, results, lang):
    def add(section, *blocks):
        section._result.blocks += blocks
        own = with_flags(section._result, text_files(notebooks[section.name]), section.year)
        so_far = {name: results[name] for name in section._upstream} | {section.name: own}
        writer = lone_writer(book, section.name, common_values(section.stock, so_far), lang, _bare)
        writer.pieces(block for block in blocks if block.kind != "commentary")

    return add


def _bare(block, filler):
    return ""


def _execute(notebook, context, folder, year, draw):
    names = {}
    with (
        patch.dict(os.environ, context.environment()),
        patch("pandalus.section.ReadWatcher", lambda *_: None),
        patch.object(Section, "_draw", Section._draw if draw else lambda *_: 6.5),
        suppress(SystemExit),
    ):
        for cell in notebook.code:
            try:
                exec(compile(cell.source, notebook.place(cell), "exec"), names)
            finally:
                if "section" in names:
                    names["section"]._after_cell(None)
            if "parameters" in cell.tags:
                names |= {"stock": str(folder), "year": year}
    names["section"]._result.save()


def _paragraph(doc, markdown):
    words = re.sub(r"\[((?:\\.|[^\[\]])*)\]\{\.(?:value|text)[^}]*\}", r"\1", markdown)
    quoted = {key: shown for shown, key in _VALUE.findall(markdown)}
    return Paragraph(doc, words.replace("\\", "").replace("\u00a0", " "), quoted)
