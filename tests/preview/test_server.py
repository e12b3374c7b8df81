import socket

import pytest

from pandalus.preview.serving import serving
from previewing import EN, SUBJECT, TEXT, built, get, without_overlay
from support import edit


@pytest.fixture
def server(quick):
    with serving(SUBJECT, EN, 0) as server:
        yield server


def test_it_listens_on_loopback_and_answers_only_to_its_own_names(server):
    assert server.socket.getsockname()[0] == "127.0.0.1"
    for host, status in {
        f"127.0.0.1:{server.port}": 200,
        f"localhost:{server.port}": 200,
        f"example.org:{server.port}": 403,
        "localhost.example.org": 403,
        "127.0.0.1.example.org": 403,
        "": 403,
    }.items():
        assert get(server.port, "/response-en.html", {"Host": host})[0] == status, host
    assert get(server.port, "/response-en.events", {"Host": "example.org"})[0] == 403


def test_it_serves_the_page_of_a_build_and_its_notebooks_and_no_file(server):
    assert "will appear here" in get(server.port, "/response-en.html")[1]
    server.session.build()
    assert without_overlay(get(server.port, "/response-en.html")[1]) == built(*EN)
    status, notebook = get(server.port, "/notebooks/first-fr.html")
    assert status == 200 and "total_t" in notebook
    for path in (
        "/data/toy/stock.yml",
        "/_output/toy/2001/values.json",
        "/notebooks/first.ipynb",
        "/notebooks/",
        "/notebooks/absent-en.html",
        "/notebooks/../data/toy/indicators.csv",
        "/notebooks/..%2Ffirst-en.html",
    ):
        assert get(server.port, path)[0] == 404, path


def test_text_cannot_end_the_overlays_script(server):
    edit(TEXT, "Some words", "Some `</script><!--` words")
    server.session.build()
    page = get(server.port, "/response-en.html")[1]
    assert r"\u003c/script>\u003c!--" in page and "</script><!--`" not in page


def test_a_port_in_use_is_left_to_its_owner(quick):
    with socket.create_server(("127.0.0.1", 0)) as other:
        taken = other.getsockname()[1]
        with serving(SUBJECT, EN, taken) as server:
            assert server.port != taken
            assert get(server.port, "/")[0] == 302
