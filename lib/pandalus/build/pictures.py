"""Finds the pictures that a stock supplies: official marks, and figures in its commentary."""

import io
import re
from functools import lru_cache
from pathlib import Path
from urllib.parse import unquote

from PIL import Image, ImageOps

from pandalus import digests, workspace
from pandalus.errors import InputError
from pandalus.present.prose import Pair
from pandalus.present.writing.images import picture_paths
from pandalus.stock.folder import Stock

_KINDS = {b"\x89PN": "png", b"\xff\xd8\xff": "jpg"}
_DRAWN = re.compile(r"figures/fig-[\w-]+-(?:en|fr)\.png")  # by a section


def picture_path(stock: Stock, typed: str, where: str) -> Path:
    """Look from the stock's folder, the text's and those between, in any case as Windows does."""
    text_file = where.rpartition(", line ")[0]
    above = workspace.named(Path(), text_file).parents if text_file else ()
    folders = [stock.folder, *above[:1], *(up for up in above[1:] if stock.folder in up.parents)]
    spellings = [typed, unquote(re.sub(r"\\([ ()])", r"\1", typed))]
    tried = [workspace.named(folder, each) for folder in folders for each in spellings]
    if typed.strip().startswith(("//", "\\\\")):  # to look is to contact another machine
        return tried[0]
    return next(filter(None, map(_in_any_case, tried)), tried[0])


def _in_any_case(path: Path) -> Path | None:
    if Path(path).is_file():
        return path
    beside = sorted(path.parent.iterdir()) if Path(path.parent).is_dir() else []
    return next((p for p in beside if p.name.casefold() == path.name.casefold()), None)


def picture_file(stock: Stock, typed: str, where: str) -> tuple[str, Path]:
    """Return a name for the picture that is safe in every format, and its path."""
    if re.match(r"\s*[a-z]{3,}:", typed):
        raise InputError(
            f"{where}: the picture '{typed[:60]}' is not a file. Save it in the stock's folder, "
            "and give its path from there."
        )
    path = picture_path(stock, typed, where)
    if not Path(path).is_file():
        raise InputError(
            f"{where}: there is no picture '{typed}'. Give its path from the stock's folder."
        )
    content = path.read_bytes()
    if content[:3] not in _KINDS:
        raise InputError(f"{where}: '{typed}' is neither PNG nor JPEG. Save it as one of them.")
    try:
        as_printed(content)
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise InputError(
            f"{where}: '{typed}' is damaged, or too large to open. Save it again, smaller."
        ) from None
    return f"own-{digests.of_bytes(content)[:12]}.{_KINDS[content[:3]]}", path


def with_gathered_pictures(
    text: str, stock: Stock, pair: Pair, lang: str, gathered: dict[str, Path]
) -> str:
    """Point each picture at figures/, and note in `gathered` the file that must go there."""
    for typed, start, end in reversed(list(picture_paths(text))):
        where = pair.place(lang, typed)
        if not _DRAWN.fullmatch(typed) or picture_path(stock, typed, where).is_file():
            name, path = picture_file(stock, typed, where)
            gathered[name] = path
            text = f"{text[:start]}(figures/{name}){text[end:]}"
    return text


@lru_cache(maxsize=32)
def as_printed(content: bytes) -> bytes:
    """Turn a photograph upright, as Word may not, and drop the camera's notes on its place."""
    with Image.open(io.BytesIO(content)) as image:
        image.load()
        if not image.getexif() and image.mode != "CMYK":
            return content
        upright, saved = ImageOps.exif_transpose(image), io.BytesIO()
        profile = None if image.mode == "CMYK" else image.info.get("icc_profile")
        upright = upright.convert("RGB") if image.mode == "CMYK" else upright
        upright.info = {k: v for k, v in upright.info.items() if k == "transparency"}
        kind = "PNG" if image.format == "PNG" else "JPEG"
        upright.save(saved, kind, quality=92, icc_profile=profile)
        return saved.getvalue()
