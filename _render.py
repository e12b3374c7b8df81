"""Run by `quarto render`. It finds the Python that has pandalus, and has it build assessment.yml.

Quarto starts this with whichever Python it meets first, so it needs only the standard library.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
NOTED = ROOT / ".pandalus" / "python.txt"
IN_VENV = "Scripts/python.exe" if os.name == "nt" else "bin/python"
PROBE = "from pandalus.cli import render"


def has_pandalus(python: str) -> bool:
    try:
        return subprocess.run([python, "-c", PROBE], capture_output=True).returncode == 0
    except OSError:
        return False


def find_pandalus() -> "list[str] | None":
    """Return the command that runs pandalus."""
    pythons = [sys.executable, str(ROOT / ".venv" / IN_VENV)]
    if "VIRTUAL_ENV" in os.environ:  # on Windows, Quarto may pass over an active environment
        pythons.insert(1, str(Path(os.environ["VIRTUAL_ENV"], IN_VENV)))
    if NOTED.is_file():
        pythons.append(NOTED.read_text(encoding="utf-8", errors="replace").strip())
    for python in filter(has_pandalus, pythons):
        return [python, "-m", "pandalus"]
    if (ROOT / "lib" / "pandalus").is_dir():
        return [sys.executable, str(ROOT / "run.py")]
    program = shutil.which("pandalus")
    return [program] if program else None


def language_options(profiles: str) -> "list[str]":
    """Pass on `--profile fr`. Given no profile, Quarto names `assessment`, then `en` unasked."""
    names = profiles.split(",")
    return [] if "assessment" in names else [f"--lang={n}" for n in names if n in ("en", "fr")]


def main() -> int:
    if "QUARTO_PROJECT_DIR" in os.environ and "QUARTO_PROJECT_RENDER_ALL" not in os.environ:
        return 0  # Quarto was asked for some other file
    command = find_pandalus()
    if command is None:
        print(
            f"pandalus is not installed for {sys.executable}, and no other Python with it was "
            "found. Activate its environment, or set QUARTO_PYTHON to its Python.",
            file=sys.stderr,
        )
        return 2
    options = language_options(os.environ.get("QUARTO_PROFILE", ""))
    # The build runs Quarto in a project of its own.
    outer = ("QUARTO_PROJECT_", "QUARTO_PROFILE")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(outer)}
    return subprocess.run([*command, "render", *options], cwd=ROOT, env=environment).returncode


if __name__ == "__main__":
    sys.exit(main())
