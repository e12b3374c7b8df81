"""The command itself, with real kernels."""

import json
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import psutil
import pytest

from previewing import get, without_overlay
from support import COMMAND, edit, pandalus

NOTEBOOK, MARK = Path("notebooks/first.ipynb"), Path("hanging")
HANGING = "open('hanging', 'w').close(); __import__('time').sleep(600); total ="


def eventually(found):
    deadline = time.monotonic() + 180
    while not (result := found()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return result


def page_when(port, state):
    def page():
        html = get(port, "/response-en.html")[1]
        data = json.loads(re.search(r'id="preview-data">(.*?)</script>', html)[1])
        return data["status"]["state"] == state and html

    return eventually(page)


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_it_outlives_a_hung_notebook_shares_the_cache_with_a_build_and_stops(stock, toy):
    edit(stock / "stock.yml", "[first, second]", "[first]")
    edit(NOTEBOOK, "total =", HANGING)
    (scratch := toy / "tmp").mkdir()
    with psutil.Popen(
        [*COMMAND, "preview", "toy", "2001", "--doc", "response", "--port", "0"],
        env=os.environ | {"TMPDIR": str(scratch)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as preview:
        try:
            port = int(re.search(r"http://127\.0\.0\.1:(\d+)/", preview.stdout.readline())[1])
            eventually(MARK.exists)
            edit(NOTEBOOK, HANGING, "total =")
            pandalus("build", "toy", 2001, "--doc", "response", "--renderer", "pandoc", cwd=toy)
            published = {p: p.read_bytes() for p in toy.glob("_output/toy/**/*.*")}
            page = without_overlay(page_when(port, "current"))
            assert page.encode() == published[toy / "_output/toy/2001/response-en.html"]

            MARK.unlink()
            edit(NOTEBOOK, "total =", HANGING)
            eventually(MARK.exists)
            assert '"running": ["first"]' in page_when(port, "stale")
            kernels = preview.children(recursive=True)
        finally:
            preview.send_signal(signal.SIGINT)
        said = preview.communicate(timeout=60)[0]
    assert preview.returncode == 0 and "has stopped" in said and "Traceback" not in said
    assert kernels and not psutil.wait_procs(kernels, timeout=10)[1]
    assert not list(scratch.glob("pandalus-preview-*"))
    assert {p: p.read_bytes() for p in toy.glob("_output/toy/**/*.*")} == published


def test_an_unknown_stock_is_refused(toy):
    assert "Did you mean 'toy'?" in pandalus("preview", "tyo", 2001, cwd=toy, status=2)
