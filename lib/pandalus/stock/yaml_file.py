"""Reads a stock's YAML file, giving a fault as one of the stock's problems."""

from pathlib import Path
from typing import Any

from pandalus.plain_yaml import MAX_BYTES, MIXED, Lines, YamlError, decode, load_yaml, mixed_line
from pandalus.stock.problems import Problem, StockError

__all__ = ["MAX_BYTES", "MIXED", "Lines", "decode", "mixed_line", "read_yaml"]


def read_yaml(path: Path) -> tuple[Any, Lines]:
    """Return the file's data and the line of each key."""
    try:
        return load_yaml(path)
    except YamlError as error:
        raise StockError([Problem(error.file, error.message, error.remedy, error.line)]) from None
