"""Starts a preview's server, and clears everything away afterwards."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from pandalus.preview.board import Name
from pandalus.preview.making import Subject
from pandalus.preview.server import Server
from pandalus.preview.session import Session


@contextmanager
def serving(subject: Subject, first: Name, port: int) -> Iterator[Server]:
    """Yield a server that already answers. Its session has yet to be run."""
    with TemporaryDirectory(prefix="pandalus-preview-", ignore_cleanup_errors=True) as scratch:
        session = Session(subject, first, Path(scratch))
        with Server(session, first, port) as server:
            Thread(target=server.serve_forever, args=[0.1], daemon=True).start()
            try:
                yield server
            finally:
                session.board.close()
                server.shutdown()
