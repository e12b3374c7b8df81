"""A literate stock assessment for northern shrimp. Notebooks import these names."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pandalus.assessment import workspace_stock, workspace_year
    from pandalus.errors import InputError, suggest
    from pandalus.glossary import phrase, term
    from pandalus.language import Markup, Text
    from pandalus.nouns import noun
    from pandalus.present.derivation import Derivation
    from pandalus.present.evidence import Evidence, sentences
    from pandalus.present.tables import Column
    from pandalus.present.values import Change, Quantity
    from pandalus.section import Section

__all__ = [
    "Change",
    "Column",
    "Derivation",
    "Evidence",
    "InputError",
    "Markup",
    "Quantity",
    "Section",
    "Text",
    "noun",
    "phrase",
    "sentences",
    "suggest",
    "term",
    "workspace_stock",
    "workspace_year",
]

_HOMES = {
    "Change": "present.values",
    "Column": "present.tables",
    "Derivation": "present.derivation",
    "Evidence": "present.evidence",
    "InputError": "errors",
    "Markup": "language",
    "Quantity": "present.values",
    "Section": "section",
    "Text": "language",
    "noun": "nouns",
    "phrase": "glossary",
    "sentences": "present.evidence",
    "suggest": "errors",
    "term": "glossary",
    "workspace_stock": "assessment",
    "workspace_year": "assessment",
}


def __getattr__(name: str) -> object:
    """Import on first use, so that the command line starts without the scientific stack."""
    if name not in _HOMES:
        raise AttributeError(f"module 'pandalus' has no attribute {name!r}")
    return getattr(import_module(f"pandalus.{_HOMES[name]}"), name)
