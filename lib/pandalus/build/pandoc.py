"""The Pandoc that comes with pandalus."""

from importlib.resources import files

# As `from` in _quarto.yml.
READER = "markdown-implicit_figures-raw_html-raw_tex-fancy_lists-example_lists-definition_lists"


def pandoc_program() -> str:
    return str(files("pypandoc") / "files" / "pandoc")
