"""Previews the toy stock in this process, and gives what a build would make of it."""

import re
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from threading import Thread

from pandalus.build import documents
from pandalus.build.renderers import bundled_pandoc
from pandalus.build.runner import Run
from pandalus.checks import open_checked
from pandalus.preview.making import Subject
from pandalus.preview.serving import serving
from pandalus.review import record, reproduced

OUT = Path("_output")
SUBJECT = Subject("toy", 2001, OUT, jobs=1)
EN, FR = ("response", "en"), ("response", "fr")
TEXT = Path("data/toy/text/introduction.md")
TABLE = Path("data/toy/indicators.csv")
SETTINGS = Path("data/toy/stock.yml")


@contextmanager
def running(port=0):
    """Yield the server of a preview that follows the files."""
    with serving(SUBJECT, EN, port) as server:
        thread = Thread(target=server.session.run)
        thread.start()
        try:
            yield server
        finally:
            server.session.board.close()
            thread.join()


def get(port, path, headers=None):
    """Return the status and text of a preview's answer."""
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        connection.request("GET", path, headers=headers or {})
        answer = connection.getresponse()
        return answer.status, answer.read().decode()
    finally:
        connection.close()


def without_overlay(html):
    return re.sub(r"(?s)<!--preview-->.*<!--/preview-->", "", html)


def built(doc, lang):
    """Return the page that `pandalus build` publishes."""
    run = Run(open_checked("toy", 2001), OUT, 1)
    order = documents.Order([doc], ["en", "fr"], ["html"], bundled_pandoc())
    documents.build(run, order, record.keep, reproduced.appendix_for(run.stock))
    return (run.folder / f"{doc}-{lang}.html").read_text(encoding="utf-8")
