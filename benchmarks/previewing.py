"""Times a save of `ess` until Chromium shows it, against a build: python benchmarks/previewing.py

Give a folder to keep the analysis there for the next run. For Linux and macOS.
"""

import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
PANDALUS = [sys.executable, "-m", "pandalus"]
TEXT, SAVES = "text/introduction.md", 7
Cost = tuple[float, float]
"""Seconds by the clock, and of the processor."""
_numbers = count(1000)


def save(folder: Path, shape: str = "{} ") -> str:
    """Put new words at the start of the introduction, and return them."""
    words = f"Saved as no{next(_numbers)}."
    text = (ROOT / "data/ess" / TEXT).read_text(encoding="utf-8")
    text = re.sub(r"(?m)^::: (en|fr)\n", lambda mark: mark[0] + shape.format(words), text)
    (folder / "ess" / TEXT).write_text(text, encoding="utf-8")
    return words


def timed(work: Callable[[], object], cpu_s: Callable[[], float]) -> Cost:
    wall, cpu = time.perf_counter(), cpu_s()
    work()
    return time.perf_counter() - wall, cpu_s() - cpu


def build(folder: Path) -> Cost:
    save(folder)
    command = [*PANDALUS, "build", "./ess", "2014", "--lang", "en", "--renderer", "pandoc"]
    return timed(
        lambda: subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True),
        lambda: sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]),
    )


def saves(folder: Path, page: Page, preview: psutil.Process) -> dict[str, list[Cost]]:
    def checked() -> None:
        page.wait_for_selector('#preview[data-state="current"]', state="attached")

    def shown(shape: str = "{} ") -> None:
        said = "[...document.querySelectorAll(\"[data-passage='commentary.introduction']\")]"
        has = f"words => {said}.some(each => each.textContent.includes(words))"
        page.wait_for_function(has, arg=save(folder, shape), polling=25)

    def cost(work: Callable[[], object]) -> Cost:
        return timed(work, lambda: sum(preview.cpu_times()[:4]))

    found: dict[str, list[Cost]] = {}
    checked()
    for _ in range(SAVES):
        found.setdefault("A sentence is shown", []).append(cost(shown))
        found.setdefault("Its check then ends", []).append(cost(checked))
    for turn in range(SAVES):
        shown()
        time.sleep(0.5 + 0.3 * turn)
        found.setdefault("A sentence saved during a check", []).append(cost(shown))
        checked()
    for _ in range(3):
        found.setdefault("A new heading", []).append(cost(lambda: shown("## Heading\n\n{} ")))
        shown()
        checked()
    return found


def main(folder: Path) -> None:
    shutil.copytree(ROOT / "data/ess", folder / "ess", dirs_exist_ok=True)
    build(folder)
    build_s, build_cpu_s = map(median, zip(*(build(folder) for _ in range(3)), strict=True))
    print(f"A build of that sentence: {build_s:.1f} s, {build_cpu_s:.1f} s of CPU", flush=True)
    command = [*PANDALUS, "preview", "./ess", "2014", "--port", "0"]
    with psutil.Popen(command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8") as preview:
        try:
            address = re.findall(r"http://\S+", preview.stdout.readline())[0]
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
                page = browser.new_page()
                page.set_default_timeout(600_000)
                page.goto(address)
                found = saves(folder, page, preview)
        finally:
            preview.terminate()
            preview.communicate()
    for what, costs in found.items():
        wall, cpu = map(median, zip(*costs, strict=True))
        print(
            f"{what}: {wall:.2f} s, {wall / build_s:.3f} of the build; "
            f"{cpu:.2f} s of CPU, {cpu / build_cpu_s:.3f} of the build's"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if sys.argv[1:] else scratch).resolve())
