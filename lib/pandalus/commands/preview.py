"""`pandalus preview`."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from pandalus.commands.options import Doc, Jobs, Lang, StockName, Year
from pandalus.console import say

PORT = 4848


def preview(
    stock: StockName,
    year: Year,
    doc: Annotated[Doc, typer.Option(help="The document to open first.")] = Doc.resdoc,
    lang: Annotated[Lang, typer.Option(help="The language to open first.")] = Lang.en,
    port: Annotated[
        int, typer.Option(min=0, max=65535, help="If it is taken, another is used.")
    ] = PORT,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
    jobs: Jobs = None,
    out: Annotated[
        Path, typer.Option(file_okay=False, help="The folder whose cache to use.")
    ] = Path("_output"),
) -> None:
    """Show the document in a browser, and keep it up with every save. Nothing is published."""
    import webbrowser
    from threading import Thread

    from pandalus.preview.making import Subject
    from pandalus.preview.server import ADDRESS
    from pandalus.preview.serving import serving

    # Beside a thread that computes, the one that answers a save waits this long for every file.
    sys.setswitchinterval(0.0002)
    subject, first = Subject(stock, year, out, jobs), (doc.value, lang.value)
    with suppress(KeyboardInterrupt), serving(subject, first, port) as server:
        address = f"http://{ADDRESS}:{server.port}/"
        if port not in (0, server.port):
            say(f"Port {port} is not free.", "yellow")
        say(f"Previewing {stock} {year} at {address} until you press Ctrl+C.", "bold")
        if sys.stdout.isatty() and not no_browser:
            Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.session.run()
    say("The preview has stopped. `pandalus build` writes the documents.")
