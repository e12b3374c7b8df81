"""What every group of settings is made of."""

from typing import Annotated

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
)

from pandalus.language import LANGUAGES, Text, drafted


class Model(BaseModel):
    """A group of settings. An unknown name is an error."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False
    )


def _both(given: object) -> Text:
    if isinstance(given, Text):
        return given
    if not isinstance(given, dict) or set(given) != {"en", "fr"}:
        raise ValueError("give both languages, as {en: ..., fr: ...}, quoting text with a comma")
    if not all(type(words) in (str, int, float) for words in given.values()):
        raise ValueError("give text for en and for fr, in quotes")
    return Text(str(given["en"]), str(given["fr"]))


def _words(given: object) -> Text:
    """A draft may lack a language, or say TODO for it."""
    if isinstance(given, Text):
        return given
    if not isinstance(given, dict) or not given or set(given) - set(LANGUAGES):
        raise ValueError(
            "give both languages, as {en: ..., fr: ...}, or one for now, as {en: ...}, quoting "
            "text with a comma"
        )
    typed = {lang: "" if given.get(lang) is None else given[lang] for lang in LANGUAGES}
    if not all(type(words) in (str, int, float) for words in typed.values()):
        raise ValueError("give text for en and for fr, in quotes")
    return drafted(*map(str, typed.values())) or _both(given)


def _either(given: object) -> object:
    return {"en": given, "fr": given} if isinstance(given, str) else given


def _unit(given: object) -> object:
    """One language serves for both, untagged, since a unit is also read to convert a table."""
    if not isinstance(given, dict):
        return _either(given)
    text = _words(given)
    return Text(text.code, text.code) if text.code else text


def _ordered(period: tuple[int, int]) -> tuple[int, int]:
    if period[0] > period[1]:
        raise ValueError("give the first year, then the last")
    return period


_AS_LIST = PlainSerializer(lambda text: [text.en, text.fr])

Words = Annotated[Text, PlainValidator(_words), _AS_LIST]
"""Text that a final document needs in both languages."""

Name = Annotated[Words, BeforeValidator(_either)]
"""Text that may be given once, as it is often the same in both languages: a source, a place."""

Twins = Annotated[Text, PlainValidator(_both), _AS_LIST]
"""What differs by language and is no translation, so that neither can stand in: an ISBN."""

Symbol = Annotated[Twins, BeforeValidator(_either)]
"""The same, if it may be given once: a file's name."""

Unit = Annotated[Twins, BeforeValidator(_unit)]

Code = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
"""A name that becomes part of a key in values.json."""

Year = Annotated[int, Field(ge=1800, le=2200)]
Period = Annotated[tuple[Year, Year], AfterValidator(_ordered)]
Share = Annotated[float, Field(gt=0, le=1)]
