"""The bundled assessments do not read as filled-in forms."""

import re
from collections import Counter

import pytest

from support import visible_text

CAVEATS = (
    "despite a break|is ranked as a zero|poor likeness|percentile|advice does not rest on|"
    "3L only|is preliminary|gave no estimate|is incomplete|too hopeful"
)


def repeated(folder):
    html = (folder / "resdoc-en.html").read_text("utf-8")
    paragraphs = map(visible_text, re.findall(r"(?s)<p>.*?</p>|<figcaption.*?</figcaption>", html))
    said = (s for each in paragraphs for s in re.findall(r"[A-Z].*?\.(?= |$)", each))
    frames = Counter(re.sub(r"\d[\d,.]*", "0", each) for each in said if len(each.split()) > 3)
    assert len(frames) > 200
    return [frame for frame, count in frames.items() if count >= 5]


@pytest.mark.parametrize("build", ["ess_2014", "lno_2012"])
def test_only_a_short_caveat_is_said_five_times(build, request):
    for frame in repeated(request.getfixturevalue(build)):
        assert re.search(CAVEATS, frame), frame
        assert len(frame.split()) <= 16, frame
