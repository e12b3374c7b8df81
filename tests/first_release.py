"""The first release's workspace, and what it printed. Running this file pins both again."""

import io
import json
import os
import re
import subprocess
import zipfile
from html import unescape
from pathlib import Path
from tempfile import TemporaryDirectory

from pandalus.copies.originals import FIRST_RELEASE, pack, unpack
from support import ROOT, pandalus, read_values, visible_text

COMMIT = "cf37cde"
PINNED = ROOT / "tests/released/example-2020"
DOCS = ("resdoc", "response", "advisory")
PAGES = [f"{doc}-{lang}" for doc in DOCS for lang in ("en", "fr")]
BUILD = ["build", "example", 2020, "--renderer", "pandoc", *(f"--doc={doc}" for doc in DOCS)]


def make_workspace(folder):
    """Write what `pandalus init` wrote in the first release."""
    for name, content in unpack(FIRST_RELEASE).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def printed(page):
    """Return a page's sentences and then its alt texts, without hashes and software versions."""
    html = page.read_text(encoding="utf-8")
    before, mark, software = html.partition('id="sec-provenance-software"')
    html = before + mark + re.sub(r"(?s)<tbody.*?</tbody>", "", software, count=1)
    text = re.sub(r" ?\b[0-9a-f]{64}\b", "", visible_text(html)).strip()
    alts = [unescape(alt) for alt in re.findall(r'<img\b[^>]*?\salt="([^"]*)"', html)]
    return [*re.split(r"(?<=\.) ", text), *(f"alt: {' '.join(alt.split())}" for alt in alts)]


def pin(scratch):
    """Run the first release, taken from git, and keep its workspace, its words and its values."""
    command = ["git", "archive", "--format=zip", COMMIT]
    source = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    zipfile.ZipFile(io.BytesIO(source)).extractall(scratch / "release")
    released, work = os.environ | {"PYTHONPATH": str(scratch / "release/lib")}, scratch / "work"
    pandalus("init", work, cwd=scratch, env=released)
    files = [path for path in work.rglob("*") if path.is_file()]
    FIRST_RELEASE.write_bytes(pack({p.relative_to(work).as_posix(): p.read_bytes() for p in files}))
    pandalus(*BUILD, cwd=work, env=released)
    built = work / "_output/example/2020"
    texts = {f"{page}.txt": "\n".join(printed(built / f"{page}.html")) for page in PAGES}
    texts["values.json"] = json.dumps(read_values(built), indent=0, ensure_ascii=False)
    PINNED.mkdir(exist_ok=True)
    for name, text in texts.items():
        (PINNED / name).write_text(text + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        pin(Path(scratch))
