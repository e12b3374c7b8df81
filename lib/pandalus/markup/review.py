"""Reads a Word file that came back, and says what can be done with each thing in it."""

from dataclasses import dataclass
from pathlib import Path

from pandalus.editing import changes
from pandalus.editing.edits import Plan
from pandalus.editing.entries import StockText
from pandalus.editing.files import refuse_installed
from pandalus.editing.package import Package
from pandalus.editing.word import read_package
from pandalus.markup import conflicts, rewriting
from pandalus.markup.built import as_built
from pandalus.markup.carrying import carry
from pandalus.markup.comparing import Compared
from pandalus.markup.findings import Finding, findings
from pandalus.markup.guard import Guard
from pandalus.markup.notes import credit_notes
from pandalus.markup.sources import Sources
from pandalus.stock.folder import Stock


@dataclass(frozen=True)
class Review:
    """`plan` holds the edits that are open."""

    file: Path
    sources: Sources
    findings: list[Finding]
    plan: Plan

    def apply(self) -> changes.Change | None:
        refuse_installed(self.sources.text.stock)
        edits = (edit for edit in self.sources.compared.edits if not edit.refusal)
        marks = " ".join(conflicts.mark(edit, self.sources) for edit in edits)
        title = f"review of {self.file.name}"
        return changes.apply(self.sources.text.stock.folder, self.plan, title, marks)


def review(stock: Stock, file: Path, out: Path) -> Review:
    package = Package.open(file)
    returned = read_package(package)
    compared = Compared(as_built(package, returned, stock, out), returned, str(file))
    return judged(Sources(compared, StockText(stock, out)), file)


def judged(sources: Sources, file: Path) -> Review:
    earlier = changes.history(sources.text.stock.folder)
    credit_notes(sources)
    carry(sources.compared)
    Guard(sources).judge()
    conflicts.judge(sources, {mark for change in earlier for mark in change.key.split()})
    plan = rewriting.plan(sources)
    return Review(file, sources, findings(sources.compared), plan)
