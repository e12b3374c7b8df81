"""Judges the year that is asked for."""

from pandalus.errors import InputError
from pandalus.stock.folder import Stock


def require_year(stock: Stock, year: int) -> None:
    """Refuse a year that the stock has no data for."""
    years = stock._years()
    if year not in years:
        path = stock._path("indicators")
        where = path.name if path.is_file() else "its folder"
        span = f"has years from {years[0]} to {years[-1]}" if years else "has no rows"
        raise InputError(
            f"Stock '{stock.folder.name}' has no data for {year}: "
            f"{where} {span}. Choose one of them, or add a row."
        )
