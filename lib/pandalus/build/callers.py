"""Tells a notebook's own use of the disk from the housekeeping of Python and its packages."""

import sys
from collections.abc import Callable, Sequence
from types import FrameType
from typing import NamedTuple

_OURS = ("pandalus.build.accesses", __name__)
_GO_BETWEENS = ("os", "pathlib", "genericpath", "posixpath", "ntpath", "glob", "contextlib")
# These look for code, or for what the cache follows in another way.
_SEARCHERS = (
    *("importlib", "_frozen_importlib_external", "zipimport", "pkgutil", "linecache", "inspect"),
    *("tempfile", "pandalus.workspace"),
)
_SYSTEM = (
    *("matplotlib.font_manager", "pandalus.present.fonts", "zoneinfo", "dateutil", "pytz"),
    *("mimetypes", "platform", "gettext", "ctypes", "psutil", "linecache"),
)
_DETAILS = ("stat", "lstat", "getsize", "getmtime", "getctime")


class Call(NamedTuple):
    module: str
    function: str

    def is_in(self, packages: Sequence[str]) -> bool:
        return any(f"{self.module}.".startswith(f"{package}.") for package in packages)


def calls(is_installed: Callable[[str], bool]) -> list[Call]:
    """Return the calls that lead back from an access to the analyst's code, the nearest first."""
    found = []
    frame: FrameType | None = sys._getframe(1)
    while frame is not None:
        file, module = frame.f_code.co_filename, str(frame.f_globals.get("__name__"))
        if module not in _OURS:
            if not (file.startswith("<frozen") or is_installed(file)):
                break
            found.append(Call(module, frame.f_code.co_name))
        frame = frame.f_back
    return found


def is_setting_up(chain: Sequence[Call]) -> bool:
    """Tell the opening of a Section and the reading of the glossary, which note their own."""
    return any(
        c == ("pandalus.section", "__init__") or c.is_in(["pandalus.glossary"]) for c in chain
    )


def is_choosing_defaults(chain: Sequence[Call]) -> bool:
    return any(call.is_in(["pandalus.assessment"]) for call in chain)


def is_loading_a_package(chain: Sequence[Call]) -> bool:
    return any(call.function == "<module>" and call.module != "__main__" for call in chain)


def is_searching(chain: Sequence[Call]) -> bool:
    asker = next((call for call in chain if not call.is_in(_GO_BETWEENS)), None)
    is_resolving = any(call.function in ("realpath", "resolve") for call in chain)
    return is_resolving or (asker is not None and asker.is_in(_SEARCHERS))


def is_about_the_system(chain: Sequence[Call]) -> bool:
    return any(call.is_in(_SYSTEM) for call in chain)


def wants_details(chain: Sequence[Call]) -> bool:
    """Tell whether the analyst's code gets a file's size and time, not just whether it is there."""
    return all(call.function in _DETAILS for call in chain)
