"""The glossary, for what presents results. It is defined lower down, as `stock` needs it too."""

from pandalus.glossary import FILES, first_phrase, phrase, term, terms, used

__all__ = ["FILES", "first_phrase", "phrase", "term", "terms", "used"]
