"""Finds the stomach samples of a season that the settings do not know."""

from pandalus.checks.examined import Examined
from pandalus.stock.problems import quoted


def check(found: Examined) -> None:
    stomachs, settings = found.whole("stomachs"), found.stock._settings.consumption
    if stomachs is None or settings is None:
        return
    seasons, known = stomachs["season"].dropna(), settings.season_days
    found.report("stomachs").errors(
        seasons.index[~seasons.isin(list(known))].to_numpy(),
        lambda row: f"{quoted(seasons[row])} is not under consumption.season_days.",
        "Add that season to stock.yml, or correct it here.",
        "season",
    )
