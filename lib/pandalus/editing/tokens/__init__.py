"""One side of a pair as words and protected tokens, and the way back to Markdown.

`split` gives the tokens. Rearrange them, cut the words with `Token.saying`, add what somebody
typed with `typed`, and `join` writes Markdown in which those words print as they were typed.
"""

from pandalus.editing.tokens.joining import join
from pandalus.editing.tokens.splitting import split
from pandalus.editing.tokens.token import BREAK, PARAGRAPH, Style, Token, said, typed

__all__ = ["BREAK", "PARAGRAPH", "Style", "Token", "join", "said", "split", "typed"]
