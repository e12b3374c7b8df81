"""What the `observers` section needs of its two tables."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    sets, bycatch = found.whole("observed_sets"), found.table("observed_bycatch")
    if sets is None or bycatch is None or not found.is_sound("observed_sets", "observed_bycatch"):
        return
    from pandalus.methods.observers import orphans  # SciPy is slow to import

    if len(lost := orphans(sets, bycatch)):
        first, report = lost.iloc[0], found.report("observed_bycatch")
        yield Problem(
            report.file,
            f"The table observed_bycatch has {len(lost)} row(s) whose set is not in observed_sets, "
            f"the first for year {first['year']}, trip {first['trip']}, set {first['set']}.",
            "Add the set, or correct those columns.",
            int(lost.index[0]),
            sheet=report.sheet,
        )
