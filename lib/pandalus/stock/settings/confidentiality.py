"""The `confidentiality:` block of stock.yml."""

from pydantic import PositiveInt

from pandalus.stock.settings.base import Model


class Confidentiality(Model):
    """`least_vessels` must stand behind anything published from fishery records."""

    least_vessels: PositiveInt | None = None
