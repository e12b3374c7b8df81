"""Works out which sections each one needs, from its notebook and from the stock's settings."""

from collections.abc import Mapping, Sequence

from pandalus.stock.settings import Settings

RECORDS = "records"


def resolve_needs(
    settings: Settings, declared: Mapping[str, Sequence[str]]
) -> dict[str, list[str]]:
    """Add to the needs that the notebooks declare, keeping only sections that the stock runs.

    A section needs those that derive from records an indicator named in its settings, or any
    indicator if it declares `records`, unless they in turn wait for it. It needs the survey for an
    indicator that rests on it.
    """
    needs = {
        name: [
            need for need in (*own, *_asked(settings, name, "sections_needed")) if need in declared
        ]
        for name, own in declared.items()
    }
    for name, own in declared.items():
        named = (
            settings.indicators if RECORDS in own else _asked(settings, name, "indicators_named")
        )
        for indicator in filter(None, map(settings.indicators.get, named)):
            deriving = (indicator.from_records or "").partition(".")[0]
            for source in (deriving, "survey" if indicator.is_from_survey else ""):
                if source in needs and name not in reached(needs, source):
                    needs[name].append(source)
    return {name: list(dict.fromkeys(own)) for name, own in needs.items()}


def _asked(settings: Settings, section: str, question: str) -> list[str]:
    return getattr(getattr(settings, section, None), question, list)()


def reached(needs: Mapping[str, Sequence[str]], start: str) -> set[str]:
    """Return a section and all that it needs, however indirectly."""
    found, waiting = set(), [start]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += needs[name]
    return found
