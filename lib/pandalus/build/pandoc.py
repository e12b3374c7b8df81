"""The Pandoc that comes with pandalus."""

from importlib.resources import files


def pandoc_program() -> str:
    return str(files("pypandoc") / "files" / "pandoc")
