"""Marks as they are typed in Word, where they are plain text so that any editor can move them."""

import re

from pandalus.editing.tokens.token import JOINER

# French autocorrection puts a no-break space before the colon.
MARK = re.compile(r"\{\s*([0-9]{1,4})\s*(?::([^{}\n]*))?\}")
NOTE_STYLE = "Row note"


def as_words(text: str) -> str:
    """Keep words such as {1} from being read as a mark."""
    return re.sub(r"\{(?=\s*[0-9])", "{" + JOINER, text)
