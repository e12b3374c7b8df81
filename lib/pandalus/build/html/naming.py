"""Gives each element of a page the name of its passage."""

import re

_MARK = r"<!--passage:([^<>\"]*?)-->"
_TAG = re.compile(
    rf"<(p|h[1-6]|li|figcaption|img|table|div(?= class=\"(?:equation|csl-entry)))(\s[^>]*)?>"
    rf"(?:(<p>)?{_MARK})?|{_MARK}|</p>|</li>|<[uo]l\b"
)


def with_passage_names(html: str) -> str:
    """Turn the filter's marks into `data-passage`. One within a paragraph opens a span."""
    name, in_span = "", False

    def named(tag: re.Match[str]) -> str:
        nonlocal name, in_span
        element, attributes, paragraph, own, mark = tag.groups()
        if element == "img":
            is_alt = ".fig." in name
            return _opening(element, attributes, f"{name}.alt" if is_alt else name)
        closing, in_span = "</span>" * in_span, False
        if element:
            name = name if own is None else own
            inner = _opening("p", "", name) if paragraph else ""
            return closing + _opening(element, attributes, name) + inner
        if mark is None:
            return closing + tag[0]
        name, in_span = mark, html[tag.start() - 1] != "\n"
        return closing + (_opening("span", "", name) if in_span else "")

    return _TAG.sub(named, html)


def _opening(element: str, attributes: str | None, name: str) -> str:
    passage = f' data-passage="{name}"' if name else ""
    slash = " /" if (attributes or "").endswith("/") else ""
    return f"<{element}{(attributes or '').removesuffix('/').rstrip()}{passage}{slash}>"
