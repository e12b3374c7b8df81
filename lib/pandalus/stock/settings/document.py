"""The `document:` block of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Model, Name, Symbol, Twins, Words, Year
from pandalus.stock.settings.figures import Frame

Doc = Literal["resdoc", "response", "advisory"]


class Author(Model):
    """`addresses` counts from 1 in the document's list of them."""

    given: str = Field(min_length=1)
    surname: str = Field(min_length=1)
    addresses: list[Annotated[int, Field(ge=1)]] = []


class Participant(Model):
    name: str
    affiliation: Name
    role: Words | None = None


class Report(Model):
    """What CSAS assigns to one publication. `pages` is each language's count, as iv + 45."""

    number: str | None = Field(None, pattern=r"^\d{4}/\d{3}$", examples=["2015/012"])
    released: str | None = Field(None, pattern=r"^\d{4}-(0[1-9]|1[0-2])$", examples=["2015-06"])
    isbn: Twins | None = None
    doi: Twins | None = None
    pages: Twins | None = None
    review: Words | None = None


class Publication(Model):
    """What holds for one year's documents and must never appear in another's."""

    participants: list[Participant] = []
    resdoc: Report = Report()
    response: Report = Report()
    advisory: Report = Report()


class Document(Model):
    """The front and back matter. `marks` and `templates` are paths from the stock's folder."""

    titles: dict[Literal["resdoc", "response", "advisory", "advisory_update"], Words] = {}
    short_title: Words | None = None
    region: Words | None = None
    authors: list[Author] = []
    addresses: list[Name] = []
    office: Name | None = None
    email: str | None = None
    foreword: Words | None = None
    notice: Words | None = None
    simulated: bool = False
    omit: list[str] = []
    figures: dict[str, Frame] = {}
    marks: dict[Literal["signature", "wordmark", "recycle"], Symbol] = {}
    templates: dict[Doc, Symbol] = {}
    years: dict[Year, Publication] = {}

    @model_validator(mode="after")
    def _addresses_exist(self) -> Self:
        for author in self.authors:
            if max(author.addresses, default=0) > len(self.addresses):
                raise ValueError(f"list every address of {author.surname} under addresses")
        return self
