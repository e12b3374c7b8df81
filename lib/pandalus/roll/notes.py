"""What the lists of a new year share."""

from collections.abc import Iterable
from itertools import islice

from pandalus.errors import printable

_LONGEST = 70


def listed(names: Iterable[object], most: int = 12) -> str:
    names = [printable(str(name)) for name in names]
    more = len(names) - most
    return ", ".join(islice(names, most)) + f" and {more} more" * (more > 0)


def quoted(words: str) -> str:
    words = printable(" ".join(words.split()))
    return f"“{words if len(words) <= _LONGEST else words[:_LONGEST].rpartition(' ')[0] + '…'}”"
