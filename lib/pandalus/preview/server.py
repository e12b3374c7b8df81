"""Serves the preview's pages to this machine alone. No address names a file on the disk."""

import json
import os
import re
import sys
from contextlib import suppress
from dataclasses import asdict
from html import escape
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from secrets import token_hex
from socketserver import ThreadingTCPServer

from pandalus.errors import BuildError, InputError, explain
from pandalus.preview.board import DOCUMENTS, Name
from pandalus.preview.session import Session

ADDRESS = "127.0.0.1"
_PORTS_TRIED = 20
_PULSE_S = 2.0
_OWN_HOST = re.compile(r"(?i)(?:127\.0\.0\.1|localhost)(?::\d+)?")
_PAGE = re.compile(rf"/({'|'.join(DOCUMENTS)})-(en|fr)\.(html|events)")
_NOTEBOOK = re.compile(r"/notebooks/([\w-]+)-(en|fr)\.html")
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
}
_WAITING = """<!DOCTYPE html>
<html lang="en-CA">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
</head>
<body class="preview-waiting">
<main><h1>{title}</h1><p>The document will appear here once it has been built.</p></main>
</body>
</html>
"""


class Server(ThreadingTCPServer):
    """Listens on `port` or, if that is taken, on another."""

    daemon_threads = True
    allow_reuse_address = os.name == "posix"  # on Windows it would share a port that is in use
    request_queue_size = 32

    def __init__(self, session: Session, first: Name, port: int) -> None:
        self.session, self.first, self.run = session, first, token_hex(4)
        style, script = (Path(__file__).with_name(f"overlay.{to}") for to in ("css", "js"))
        self.overlay = style.read_text(encoding="utf-8"), script.read_text(encoding="utf-8")
        for each in range(port, min(port + _PORTS_TRIED, 2**16)):
            with suppress(OSError):
                super().__init__((ADDRESS, each), _Handler)
                return
        super().__init__((ADDRESS, 0), _Handler)

    @property
    def port(self) -> int:
        return int(self.server_address[1])

    def handle_error(self, request: object, client_address: object) -> None:
        if not isinstance(sys.exception(), ConnectionError | TimeoutError):  # a tab was closed
            super().handle_error(request, client_address)  # type: ignore[arg-type]

    def status(self, name: Name) -> dict[str, object]:
        """A page that outlives one preview must not take another's versions for its own."""
        status = self.session.board.status(name)
        version = status.version and f"{self.run}-{status.version}"
        return asdict(status) | {"version": version, "inputs": f"{self.run}-{status.inputs}"}

    def page(self, name: Name) -> str:
        """Return a page as it was made, with the overlay set in before the page's own scripts."""
        board, subject = self.session.board, self.session.subject
        with board.changed:
            shown, status = board.pages.get(name), self.status(name)
        title = escape(f"{subject.stock} {subject.year}")
        html = shown.page.html if shown else _WAITING.format(title=title)
        given = {"name": name, "status": status, "origins": shown.page.origins if shown else {}}
        data = json.dumps(given, ensure_ascii=False).replace("<", r"\u003c")
        overlay = (
            f'<!--preview--><style id="preview-style">{self.overlay[0]}</style>'
            f'<script type="application/json" id="preview-data">{data}</script>'
            f'<script id="preview-script">{self.overlay[1]}</script><!--/preview-->'
        )
        places = map(html.rfind, ('<script type="application/json" id="trace">', "</body>"))
        at = next((each for each in places if each >= 0), len(html))
        return html[:at] + overlay + html[at:]


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 60

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        hosts = self.headers.get_all("Host", [])
        # Any other name is a web site's, which has had its name point at this machine.
        if len(hosts) != 1 or not _OWN_HOST.fullmatch(hosts[0]):
            self._send(HTTPStatus.FORBIDDEN, f"Open http://{ADDRESS}:{self.server.port}/ instead.")
        elif path == "/":
            self._begin(HTTPStatus.FOUND, {"Location": "/{}-{}.html".format(*self.server.first)})
        elif (page := _PAGE.fullmatch(path)) and page[3] == "events":
            self._events((page[1], page[2]))
        elif page:
            self._page((page[1], page[2]), is_visit=query != "again")
        elif notebook := _NOTEBOOK.fullmatch(path):
            self._notebook(notebook[1], notebook[2])
        else:
            self._send(HTTPStatus.NOT_FOUND, "The preview has no such page.")

    def log_message(self, format: str, *args: object) -> None:
        pass

    def _page(self, name: Name, is_visit: bool) -> None:
        session = self.server.session
        if is_visit:
            session.board.ask_for(name)
            if session.board.status(name).error:
                session.retry()
        self._send(HTTPStatus.OK, self.server.page(name), "html")

    def _notebook(self, section: str, lang: str) -> None:
        try:
            page = self.server.session.notebook_page(section, lang)
        except (InputError, BuildError, OSError) as error:
            return self._send(HTTPStatus.SERVICE_UNAVAILABLE, explain(error)[0])
        if page is None:
            return self._send(HTTPStatus.NOT_FOUND, "No such section has run.")
        self._send(HTTPStatus.OK, page, "html")

    def _events(self, name: Name) -> None:
        """Send the status whenever it changes. A pulse in between finds out a closed tab."""
        board, sent = self.server.session.board, None
        self._begin(HTTPStatus.OK, {"Content-Type": "text/event-stream"})
        self.wfile.write(b"retry: 1000\n\n")

        def has_news() -> bool:
            return board.is_closed or self.server.status(name) != sent

        with board.reading(name):
            while not board.is_closed:
                status = self.server.status(name)
                said = f"data: {json.dumps(status)}" if status != sent else ":"
                self.wfile.write(f"{said}\n\n".encode())
                sent = status
                with board.changed:
                    board.changed.wait_for(has_news, _PULSE_S)

    def _send(self, status: HTTPStatus, text: str, kind: str = "plain") -> None:
        content = text.encode(errors="replace")
        described = {"Content-Type": f"text/{kind}; charset=utf-8"}
        self._begin(status, described | {"Content-Length": str(len(content))})
        self.wfile.write(content)

    def _begin(self, status: HTTPStatus, headers: dict[str, str]) -> None:
        self.send_response(status)
        if status == HTTPStatus.SERVICE_UNAVAILABLE:
            self.send_header("Refresh", "2")
        for name, value in (_HEADERS | headers).items():
            self.send_header(name, value)
        self.end_headers()
