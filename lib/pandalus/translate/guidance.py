"""What a file says before its rows."""

from pandalus.glossary import phrase
from pandalus.present.numbers import number
from pandalus.translate.rows import Batch, Mark


def word_count(batch: Batch) -> str:
    counts = {"rows": len(batch.rows), "new": batch.count(False), "revised": batch.count(True)}
    shown = {name: number(count, 0) for name, count in counts.items()}
    return phrase("translation.count", **shown).get(batch.lang)


def instructions(batch: Batch) -> list[str]:
    """Return those for a Word file, leaving out what no row calls for."""

    def say(key: str, **parts: object) -> str:
        return phrase(f"translation.{key}", **parts).get(batch.lang)

    marks = [part for row in batch.rows for part in row.source if isinstance(part, Mark)]
    one, several = say("how.example").split("|")
    first, second, end = (
        Mark(n, say(f"mark.{key}")) for n, key in enumerate(("one", "several", "end"), 2)
    )
    choices = say("how.choices", example=f"{first}{one}{second}{several}{end}")
    has_choices = any(mark.label in (second.label, say("mark.or")) for mark in marks)
    return [
        say("how.cells"),
        *[say("how.marks", mark=Mark(1, "250"), short=Mark(1))] * bool(marks),
        *[choices] * has_choices,
        *[say("how.filled")] * any(row.target for row in batch.rows),
        say("how.return"),
    ]
