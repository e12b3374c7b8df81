"""Edits Word files in LibreOffice Writer, as a reviewer would.

    edit_in_writer(built, returned, [
        ("author", "Reviewer A"), ("replace", "stock is healthy", "healthy", "sound"),
        ("author", "Reviewer B"), ("comment", "The survey", "Which one?"),
    ])

A step finds the first place that has the given words, which must lie within one paragraph.

    author NAME             tracks what follows under that name; with "", nothing is tracked
    replace WORDS OLD NEW   types NEW over the part OLD of WORDS; NEW may be empty
    after WORDS NEW         types after them; a line feed is the Enter key
    format WORDS HOW        italic, bold, highlight, or a paragraph's style
    delete WORDS            deletes their paragraph
    move WORDS OTHERS       cuts their paragraph, and pastes it before that of the others
    comment WORDS TEXT      footnote WORDS TEXT      box WORDS TEXT
    beside WORDS NEW        types at the end of the next cell of their table
    unrow WORDS             deletes their row; lift WORDS moves it to the top of its table
    unpicture N             deletes the Nth picture, from 0; unnote N, the Nth footnote
"""

import os
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape

import pytest

_MACRO = """
Dim doc, author

Sub Main(script)
  On Error GoTo Failed
  files = createUnoService("com.sun.star.ucb.SimpleFileAccess")
  lines = createUnoService("com.sun.star.io.TextInputStream")
  lines.setInputStream(files.openFileRead(script))
  lines.setEncoding("UTF-8")
  Do While Not lines.isEOF()
    current = lines.readLine()
    Take(Split(current, Chr(31)))
  Loop
  StarDesktop.terminate()
  Exit Sub
Failed:
  Open script & ".failed" For Output As #1
  Print #1, current & ": " & Error$
  Close #1
  StarDesktop.terminate()
End Sub

Sub Take(s)
  Select Case s(0)
  Case "open"
    doc = StarDesktop.loadComponentFromURL(s(1), "_blank", 0, Array(Named("Hidden", True)))
  Case "save"
    doc.storeToURL(s(1), Array(Named("FilterName", "MS Word 2007 XML")))
    doc.close(True)
  Case "author"
    author = s(1)
    settings = createUnoService("com.sun.star.configuration.ConfigurationProvider")
    user = settings.createInstanceWithArguments( _
      "com.sun.star.configuration.ConfigurationUpdateAccess", _
      Array(Named("nodepath", "/org.openoffice.UserProfile/Data")))
    user.givenname = author
    user.commitChanges()
    doc.RecordChanges = (author <> "")
  Case "replace"
    at = Found(s(1))
    at.collapseToStart()
    at.goRight(InStr(1, s(1), s(2), 0) - 1, False)
    at.goRight(Len(s(2)), True)
    rest = at.Text.createTextCursorByRange(at.End)
    Typing(rest, s(3))
    at.collapseToStart()
    at.goRight(Len(s(2)), True)
    at.String = ""
  Case "after"
    at = Found(s(1))
    at.collapseToEnd()
    Typing(at, s(2))
  Case "format"
    at = Found(s(1))
    Select Case s(2)
    Case "italic"
      at.CharPosture = com.sun.star.awt.FontSlant.ITALIC
    Case "bold"
      at.CharWeight = com.sun.star.awt.FontWeight.BOLD
    Case "highlight"
      at.CharBackColor = RGB(255, 255, 0)
    Case Else
      at.ParaStyleName = s(2)
    End Select
  Case "delete"
    Whole(s(1)).String = ""
  Case "move"
    at = Whole(s(1))
    target = Whole(s(2))
    target.collapseToStart()
    doc.CurrentController.select(at)
    held = doc.CurrentController.getTransferable()
    at.String = ""
    doc.CurrentController.select(target)
    doc.CurrentController.insertTransferable(held)
  Case "comment"
    at = Found(s(1))
    added = doc.createInstance("com.sun.star.text.textfield.Annotation")
    added.Author = author
    added.Content = s(2)
    at.Text.insertTextContent(at, added, True)
  Case "footnote", "box"
    at = Found(s(1))
    added = doc.createInstance("com.sun.star.text." & IIf(s(0) = "box", "TextFrame", "Footnote"))
    at.Text.insertTextContent(at.End, added, False)
    added.String = s(2)
  Case "beside"
    at = Found(s(1))
    at = at.TextTable.getCellByName("B" & Mid(at.Cell.CellName, 2))
    Typing(at.createTextCursorByRange(at.End), s(2))
  Case "unrow", "lift"
    at = Found(s(1))
    table = at.TextTable
    row = CInt(Mid(at.Cell.CellName, 2))
    If s(0) = "lift" Then
      table.Rows.insertByIndex(1, 1)
      row = row + 1
      doc.CurrentController.select(table.getCellRangeByName("A" & row & ":B" & row))
      held = doc.CurrentController.getTransferable()
      doc.CurrentController.select(table.getCellByName("A2").Start)
      doc.CurrentController.insertTransferable(held)
    End If
    table.Rows.removeByIndex(row - 1, 1)
  Case "unnote"
    doc.Footnotes.getByIndex(CInt(s(1))).Anchor.String = ""
  Case "unpicture"
    at = doc.GraphicObjects.getByIndex(CInt(s(1))).Anchor
    at = at.Text.createTextCursorByRange(at.Start)
    at.goRight(1, True)
    at.String = ""
  Case Else
    Err.Raise(1, "", "no such step")
  End Select
End Sub

Function Named(key, value)
  made = createUnoStruct("com.sun.star.beans.PropertyValue")
  made.Name = key
  made.Value = value
  Named = made
End Function

Function Found(words)
  search = doc.createSearchDescriptor()
  search.SearchString = words
  search.SearchCaseSensitive = True
  hit = doc.findFirst(search)
  Do While Not IsNull(hit)
    If Left(hit.ParaStyleName, 9) <> "Contents " Then Exit Do
    hit = doc.findNext(hit.End, search)
  Loop
  If IsNull(hit) Then Err.Raise(1, "", "these words are not in the file")
  Found = hit.Text.createTextCursorByRange(hit)
End Function

Function Whole(words)
  at = Found(words)
  at.gotoStartOfParagraph(False)
  at.gotoEndOfParagraph(True)
  at.goRight(1, True)
  Whole = at
End Function

Sub Typing(at, words)
  If words <> "" Then at.Text.insertString(at, Replace(words, Chr(30), Chr(13)), False)
End Sub
"""
_LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"'
_PROFILE = {
    "basic/script.xlc": (
        f'<library:libraries {_LIBRARY}><library:library library:name="Standard" '
        'library:link="false"/></library:libraries>'
    ),
    "basic/Standard/script.xlb": (
        f'<library:library {_LIBRARY} library:name="Standard" library:readonly="false" '
        'library:passwordprotected="false"><library:element library:name="Edit"/></library:library>'
    ),
    "basic/Standard/Edit.xba": (
        '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Edit" '
        f'script:language="StarBasic">{escape(_MACRO)}</script:module>'
    ),
    # Without this, the first start would write its own macros over ours.
    "registrymodifications.xcu": (
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted">'
        "<value>true</value></prop></item></oor:items>"
    ),
}


def edit_in_writer(built, returned, steps):
    edit_several([(built, returned, steps)])


def edit_several(jobs):
    """Do several jobs with one start of LibreOffice. Skip the test if it is not installed."""
    if (program := shutil.which("soffice")) is None:
        assert not os.environ.get("PANDALUS_REQUIRE_OFFICE"), "LibreOffice is not on PATH"
        pytest.skip("LibreOffice (soffice) is not on PATH")
    steps = [
        step
        for built, returned, own in jobs
        for step in (("open", _address(built)), ("author", ""), *own, ("save", _address(returned)))
    ]
    lines = ["\x1f".join(map(str, step)).replace("\n", "\x1e") for step in steps]
    with TemporaryDirectory() as name:
        folder = Path(name)
        files = {f"user/{path}": text for path, text in _PROFILE.items()}
        for path, text in (files | {"steps": "\n".join(lines)}).items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_text(text, encoding="utf-8", newline="\n")
        macro = f'macro:///Standard.Edit.Main("{_address(folder / "steps")}")'
        profile = f"-env:UserInstallation={_address(folder)}"
        command = [program, profile, "--headless", "--norestore", macro]
        subprocess.run(command, check=True, capture_output=True, timeout=600)
        failure = folder / "steps.failed"
        assert not failure.exists(), failure.read_text(encoding="utf-8", errors="replace")
    assert all(Path(returned).is_file() for _, returned, _ in jobs)


def _address(path):
    return Path(path).resolve().as_uri()
