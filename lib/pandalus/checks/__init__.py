"""Everything that judges a stock. It may use both `stock` and `methods`."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pandalus.checks.examination import find_problems, open_checked, open_stock

__all__ = ["find_problems", "open_checked", "open_stock"]


def __getattr__(name: str) -> object:
    """Import on first use, so that a section depends only on the checks that it loads."""
    if name not in __all__:
        raise AttributeError(f"module 'pandalus.checks' has no attribute {name!r}")
    return getattr(import_module("pandalus.checks.examination"), name)
