"""Changes one label or title in stock.yml, and nothing around it."""

import json
import re

import yaml

from pandalus.build.setting_texts import RECORD, SettingText, setting_texts
from pandalus.editing.files import ending
from pandalus.errors import InputError
from pandalus.present.agreement import Agreement


def with_words(content: str, trail: str, lang: str, words: str) -> str:
    """Return the file with one language of a setting written, checked by reading it again."""
    node = _find(content, trail).node
    given = {key.value: (key, value) for key, value in node.value}
    quoted = re.sub(
        "[\x7f-\x9f\u2028\u2029\ufeff]",
        lambda sign: f"\\u{ord(sign[0]):04x}",
        json.dumps(words, ensure_ascii=False),
    )
    key, value = given.get(lang) or node.value[-1]
    start, end = value.start_mark.index, value.end_mark.index
    end = start + len(content[start:end].rstrip())
    if lang in given:
        remark = re.match(r"[|>]\S*( +#[^\r\n]*)", content[start:end])
        new = " " * (start == end) + quoted + (remark[1] if remark else "")
    elif node.flow_style:
        start, new = end, f", {lang}: {quoted}"
    else:
        start = end = end + len(re.split(r"[\r\n]", content[end:], maxsplit=1)[0])
        new = f"{ending(content)}{' ' * key.start_mark.column}{lang}: {quoted}"
    changed = content[:start] + new + content[end:]
    if not _only_differs(content, changed, trail, lang, words):
        raise InputError("stock.yml cannot be changed safely here. Type it in by hand.")
    return changed


def with_record(content: str, trail: str, agreed: Agreement) -> str:
    """Return the file with a comment, at its end, on when a setting's languages last agreed."""
    line, end = f"# {agreed} {trail}", ending(content)
    for found in RECORD.finditer(content):
        if found[2] == trail:
            return content[: found.start()] + line + content[found.end() :]
    gap = end * (not content.endswith(("\n", "\r"))) + end * (RECORD.search(content) is None)
    return content + gap + line + end


def _find(content: str, trail: str) -> SettingText:
    return next(text for text in setting_texts(content) if text.trail == trail)


def _only_differs(before: str, after: str, trail: str, lang: str, words: str) -> bool:
    try:
        found = setting_texts(after)
    except yaml.YAMLError:
        return False
    wanted = {text.trail: {"en": text.en, "fr": text.fr} for text in setting_texts(before)}
    wanted[trail][lang] = words
    return wanted == {text.trail: {"en": text.en, "fr": text.fr} for text in found}
