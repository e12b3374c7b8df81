"""Writes small Word files from their XML, to show what Word writes and LibreOffice does not."""

import zipfile

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def tracked(kind, author, *runs):
    return f'<w:{kind} w:id="1" w:author="{author}">{"".join(runs)}</w:{kind}>'


def paragraph(*runs, mark=""):
    return f"<w:p><w:pPr><w:rPr>{mark}</w:rPr></w:pPr>{''.join(runs)}</w:p>"


def write_word(path, body, prologue="", **parts):
    """`parts` gives the content of others, such as comments and footnotes."""

    def listing(**targets):
        each = (f'<Relationship Id="{k}" Type="x/{k}" Target="{v}"/>' for k, v in targets.items())
        return f"<Relationships>{''.join(each)}</Relationships>"

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("_rels/.rels", listing(officeDocument="/word/main.xml"))
        file.writestr("word/_rels/main.xml.rels", listing(**{k: f"{k}.xml" for k in parts}))
        document = f"{prologue}<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>"
        file.writestr("word/main.xml", document)
        for kind, content in parts.items():
            file.writestr(f"word/{kind}.xml", f"<w:{kind} {NAMESPACES}>{content}</w:{kind}>")
    return path
