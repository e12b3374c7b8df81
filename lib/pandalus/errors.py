"""Failures that reach the user as a message rather than a traceback."""

import errno
from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """Bad input or usage. The message says where the fault is and how to mend it."""


class UnknownValueError(InputError):
    """A text names a value that was not recorded."""


class BuildError(Exception):
    """A notebook, a renderer or the disk failed."""


def explain(error: Exception) -> tuple[str, int]:
    """Return what to tell the user, and the exit status."""
    if isinstance(error, OSError):
        is_full = error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
        remedy = "Free some space on the disk" if is_full else "Check the path"
        return (
            f"{error.filename or 'A file'}: {error.strerror or error}. {remedy} and try again.",
            1,
        )
    if isinstance(error, InputError | BuildError):
        return str(error), 2 if isinstance(error, InputError) else 1
    return f"{type(error).__name__}: {error}", 1


def printable(message: str) -> str:
    """Blank the control characters that a file brought in, which would act on the terminal."""
    return "".join(c if c.isprintable() or c == "\u00a0" else " " for c in message)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def as_argument(words: str) -> str:
    """Return a name as it must be typed in a command that a message offers."""
    return f'"{words}"' if " " in words else words


def suggest(name: str, known: Iterable[str]) -> str:
    """Return a sentence that offers the nearest known name, or lists a few."""
    names = sorted(known)
    if nearest := get_close_matches(name, names, n=1):
        return f"Did you mean '{nearest[0]}'?"
    if not names:
        return "None is defined."
    return f"Choose from: {', '.join(names[:15])}{', …' if len(names) > 15 else '.'}"
