"""The `confidentiality:` block of stock.yml."""

from typing import Annotated, Literal

from pydantic import Field

from pandalus.stock.settings.base import Model

Releasable = Literal[
    "fleets",
    "areas",
    "countries",
    "stratum_totals",
    "monthly_landings",
    "observers",
    "port_samples",
]


class Confidentiality(Model):
    """`least_vessels` must stand behind anything published from fishery records.

    The rule spares the tables listed as `public`. `allow` lists the codes of vessels or trips that
    may be printed, and `map_minutes` is the side of a square on the map of effort.
    """

    least_vessels: Annotated[int, Field(ge=1, strict=True)] | None = None
    public: list[Releasable] = []
    allow: list[str] = []
    map_minutes: Literal[1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60] = 10

    @property
    def least(self) -> int:
        return self.least_vessels or 1

    @property
    def applies(self) -> bool:
        return self.least > 1

    def covers(self, table: str) -> bool:
        """Return whether the rule holds for a table, if it is one of the fishery's."""
        return self.applies and ("observers" if table == "bycatch" else table) not in self.public
