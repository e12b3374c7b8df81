"""The bundled assessments do not read as filled-in forms."""

import re
from collections import Counter

from support import visible_text

CAVEATS = (
    "despite a break|scored as zero|poor likeness|percentile|advice does not rest on|"
    "0L only|is preliminary|gave no estimate|is incomplete|too hopeful|"
    r"\), Table 0"  # and the citation of a source
)


def repeated(folder):
    html = (folder / "resdoc-en.html").read_text("utf-8")
    paragraphs = map(visible_text, re.findall(r"(?s)<p\b.*?</p>|<figcaption.*?</figcaption>", html))
    said = (s for each in paragraphs for s in re.findall(r"[A-Z].*?\.(?= |$)", each))
    frames = Counter(re.sub(r"\d[\d,.]*", "0", each) for each in said if len(each.split()) > 3)
    assert len(frames) > 100
    return [frame for frame, count in frames.items() if count >= 5]


def assert_only_short_caveats(frames):
    assert [f for f in frames if not re.search(CAVEATS, f) or len(f.split()) > 16] == []


def test_the_scotian_shelf_says_only_short_caveats_five_times(ess_2014):
    assert_only_short_caveats(repeated(ess_2014))


def test_3lno_says_only_short_caveats_five_times(lno_2012):
    assert_only_short_caveats(repeated(lno_2012))
