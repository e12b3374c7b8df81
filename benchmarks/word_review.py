"""Measures what share of a research document's paragraphs take a one-word edit from Word.

    python benchmarks/word_review.py [STOCK YEAR] [--out DIR]

One word of each paragraph, heading and caption is drawn at random and retyped as a tracked change.
The file is saved by LibreOffice, if that is installed, and applied to a copy of the stock. The
document is then built again, and each paragraph is compared with what the reviewer saw.
"""

import argparse
import random
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from office import edit_in_writer
from pandalus.editing import changes
from pandalus.markup.review import review
from pandalus.stock.folder import Stock
from pandalus.workspace import stock_folder
from redlining import Redline, text_of

SUFFIX = "zq"
REASONS = {"is the value": "a computed value", "is filled in": "a computed value"}
REASONS |= {"in no passage": "no passage", "is made from @": "a reference or citation"}


def prose(file: Redline) -> list:
    return [each for each in file.paragraphs() if each.getparent().tag.endswith("body")]


def build(folder: Path, year: int, out: Path, lang: str) -> Path:
    options = ["--format", "docx", "--lang", lang, "--out", str(out)]
    command = [sys.executable, "-m", "pandalus", "build", str(folder), str(year), *options]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return out / folder.name / str(year) / f"resdoc-{lang}.docx"


def saved(file: Redline, path: Path) -> Path:
    file.save(path)
    if shutil.which("soffice"):
        edit_in_writer(path, path := path.with_stem("resaved"), [])
    return path


def measure(folder: Path, year: int, out: Path, lang: str) -> None:
    built, back = build(folder, year, out, lang), folder.with_name("back.docx")
    untouched = review(Stock(folder, year), saved(Redline(built), back), out)
    print(f"{lang}: {len(untouched.findings)} findings in a file that was only saved again")
    file, draw, wanted = Redline(built), random.Random(1), {}
    before = [text_of(each) for each in prose(file)]
    for n, paragraph in enumerate(prose(file)):
        words = re.finditer(r"\b[^\W\d_]{4,}\b", before[n])
        # A capital within a word shows a line break.
        if words := [each for each in words if each[0][1:].islower() or each[0].isupper()]:
            word = draw.choice(words)
            file.retype(paragraph, *word.span(), word[0] + SUFFIX)
            wanted[n] = word.end()
    found = review(Stock(folder, year), saved(file, back), out)
    found.apply()
    after = [text_of(each) for each in prose(Redline(build(folder, year, out, lang)))]
    changes.undo(folder)
    tally = Counter(
        "refused: " + next((v for k, v in REASONS.items() if k in each.text), each.text)
        for each in found.findings
        if each.state == "refused"
    )
    # A passage that is printed twice also shows the edits made to it elsewhere.
    for n, (old, new) in enumerate(zip(before, after, strict=True)):
        parts = re.split(f"(?i){SUFFIX}", new)
        ends = {len("".join(parts[: k + 1])) for k in range(len(parts) - 1)}
        tally["damaged"] += "".join(parts) != old
        tally["rebuilt as edited"] += wanted.get(n) in ends
    tally["said to be applied"] = sum(each.state == "open" for each in found.findings)
    print(f"{lang}: {len(wanted)} paragraphs edited")
    for what, count in tally.most_common():
        print(f"  {count:4}  {count / len(wanted):6.1%}  {what}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stock", nargs="?", default="ess")
    parser.add_argument("year", nargs="?", type=int, default=2014)
    parser.add_argument("--out", type=Path, help="A folder whose cache to use and keep.")
    given = parser.parse_args()
    source = stock_folder(given.stock)
    with TemporaryDirectory() as name:
        folder = shutil.copytree(source, Path(name).resolve() / source.name)
        for lang in ("en", "fr"):
            measure(folder, given.year, given.out or Path(name) / "out", lang)


if __name__ == "__main__":
    main()
