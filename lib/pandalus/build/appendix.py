"""The appendix of published figures, which a build is given and keeps for a later `run`."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from pandalus import digests
from pandalus.build.cache import entry_names, software_digest
from pandalus.build.runner import Run
from pandalus.present.results import Block, Result
from pandalus.stock.published import FILE

_FOLDER = ".reproduced"


def remember(run: Run, results: Mapping[str, Result], blocks: Sequence[Block]) -> None:
    if (run.stock.folder / FILE).is_file():
        (run.cache / _FOLDER).mkdir(parents=True, exist_ok=True)
        Result(_key(run, results), blocks=list(blocks), folder=run.cache / _FOLDER).save()


def recall(run: Run, results: Mapping[str, Result]) -> Sequence[Block] | None:
    """Return the appendix, or None if no build has made it from these results."""
    if not (run.stock.folder / FILE).is_file():
        return ()
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        if (kept := Result.load(run.cache / _FOLDER)).section == _key(run, results):
            return kept.blocks
    return None


def _key(run: Run, results: Mapping[str, Result]) -> str:
    published = digests.of_file(run.stock.folder / FILE)
    return digests.of_data(published, entry_names(results), software_digest())
