"""Prepares a stock's folder for a new year, and says what the analyst has yet to do."""

from dataclasses import dataclass
from pathlib import Path

from pandalus import workspace
from pandalus.build.bibliography import undated
from pandalus.editing import changes
from pandalus.editing.entries import StockText
from pandalus.editing.files import refuse_installed
from pandalus.errors import InputError
from pandalus.roll.drafts import Drafts, years_to_copy
from pandalus.roll.notes import listed
from pandalus.roll.settings import SettingsFile
from pandalus.roll.standing import standing_notes
from pandalus.roll.tables import last_year, provisional_catches, read_tables, rows_needed
from pandalus.stock.folder import Stock

_LONGEST_GAP = 15


@dataclass(frozen=True)
class Rolled:
    """`lists` has the lines under each heading. Their paths start from the stock's folder."""

    opening: list[str]
    lists: dict[str, list[str]]
    closing: list[str]


def roll(name: str, year: int, out: Path | None = None) -> Rolled:
    """Copy the drafts, which is all that is written. No file that exists is changed."""
    stock = Stock(name)
    refuse_installed(stock)
    finished = changes.finish(stock.folder)
    tables, faults = read_tables(stock)
    earlier = years_to_copy(stock, year)
    last = last_year(tables, year) or max(earlier, default=0)
    if not 0 < year - last <= _LONGEST_GAP:
        since = f"its data end in {last}" if last else "it has no data before that"
        refusal = f"Stock '{name}' cannot roll to {year}: {since}. Give the new year of data."
        raise InputError("\n".join([*faults, refusal]))
    settings = SettingsFile(stock, year, last)
    standing = list(standing_notes(StockText(Stock(name, year)), last))
    lists = {
        "Rows to add": [*faults, *rows_needed(stock, tables, year, last)],
        "Provisional catches to settle": list(provisional_catches(stock, tables, year)),
        "Settings to add": list(settings.to_add()),
        f"Undated sources, which will be cited for {year} too": [
            *settings.sources(),
            *(f"{where}: {key} has no year, or is in press." for where, key in undated(stock)),
        ],
        "Undated settings that may no longer hold": list(settings.doubtful()),
        "Undated commentary that may no longer hold": standing,
    }
    is_begun = last_year(tables, year + 1) == year and (stock.folder / f"text/{year}").is_dir()
    drafts = _copy_drafts(stock, year, earlier, out)
    lists["Drafts copied"] = drafts.notes
    lists["Rewordings not copied"] = drafts.not_copied
    opening = [*finished, f"Preparing {year}, after {last}, in {workspace.shown(stock.folder)}."]
    if is_begun and not drafts.made_before:
        opening.append(f"{year} has rows and commentary already. The year after it is {year + 1}.")
    return Rolled(opening, {k: v for k, v in lists.items() if v}, _closing(drafts, earlier))


def _copy_drafts(stock: Stock, year: int, earlier: list[int], out: Path | None) -> Drafts:
    key = f"roll {year}"
    made = {
        path for each in changes.history(stock.folder) if each.key == key for path in each.paths
    }
    drafts = Drafts(stock, year, made)
    for then in earlier:
        drafts.copy_from(StockText(Stock(stock.folder, then), out))
    changes.apply(stock.folder, drafts.plan, f"roll to {year}", key)
    return drafts


def _closing(drafts: Drafts, earlier: list[int]) -> list[str]:
    if not earlier:
        return ["No earlier year has commentary of its own, so no draft was copied."]
    said = []
    if left := [path.removeprefix(f"text/{drafts.year}/") for path in dict.fromkeys(drafts.left)]:
        said.append(f"Left as they are in text/{drafts.year}: {listed(left)}.")
    if not drafts.files:
        return [*said, "Nothing was written."]
    return [
        *said,
        "Bring each draft up to date, then delete its DRAFT line; or delete the file. Until then "
        "--final refuses it. `pandalus undo` takes the copies away again.",
    ]
