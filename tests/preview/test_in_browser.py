"""The preview as an analyst meets it, in headless Chromium."""

import re
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect as _expect

from previewing import SETTINGS, TABLE, TEXT, running
from support import edit, pair, write

PATIENCE_MS = 60_000
WORDS = [f"Paragraph {chr(97 + n // 26)}{chr(97 + n % 26)} has its words." for n in range(80)]


class _Patient:
    def __init__(self, locator):
        self._assertions = _expect(locator)

    def __getattr__(self, name):
        return lambda *given: getattr(self._assertions, name)(*given, timeout=PATIENCE_MS)


expect = _Patient


@pytest.fixture
def page(browser, quick):
    """Afterwards, see that it raised no error and asked for nothing but the preview."""
    faults, own = [], ("http://127.0.0.1:", "data:")
    with browser.new_context(viewport={"width": 1280, "height": 800}) as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("request", lambda r: r.url.startswith(own) or faults.append(r.url))
        yield page
    assert faults == []


def reaches(page, state):
    expect(page.locator("#preview")).to_have_attribute("data-state", state)


def visit(page, server):
    page.goto(f"http://127.0.0.1:{server.port}/")
    reaches(page, "current")


def test_saves_and_errors_come_in_place_and_the_reader_stays_put(page):
    write(TEXT, "\n\n".join(WORDS))
    with running() as server:
        visit(page, server)
        main, error = page.locator("main"), page.get_by_role("alert")
        read = main.get_by_text(WORDS[40])
        read.evaluate("p => { p.scrollIntoView(); scrollBy(0, -100); window.isSame = true }")
        # The browser's own anchoring would hide a fault in ours.
        page.evaluate("document.documentElement.style.overflowAnchor = 'none'")
        top = pytest.approx(read.bounding_box()["y"], abs=1)

        edit(TEXT, WORDS[2], "Much more. " * 200 + "\n\n## A new heading\n\nUnder it.")
        expect(page.locator(".contents")).to_contain_text("A new heading")
        assert read.bounding_box()["y"] == top

        edit(TEXT, WORDS[42], "It is {first.totl_t} t.")
        expect(error).to_contain_text("introduction.md, line 89")
        expect(error).to_contain_text("Did you mean 'first.total_t'?")
        expect(main).to_contain_text(WORDS[42])
        assert Axe().run(page, "#preview").violations_count == 0

        edit(TEXT, "totl_t", "total_t")
        expect(error).to_be_hidden()
        expect(main).to_contain_text("It is 2,500 t.")
        reaches(page, "current")
        assert read.bounding_box()["y"] == top
        assert page.evaluate("window.isSame")

        main.locator("a.value").first.click()
        expect(page.get_by_role("dialog")).to_contain_text("first.total_t")
    reaches(page, "stopped")


def test_each_passage_shows_its_name_and_source_in_either_language(page):
    write(TEXT, pair("One thing.\n\nAnother matter.", "Une chose.\n\nUn autre sujet."))
    write(TEXT.with_name("biology.md"), "\n\n".join([*WORDS, "## Life", "It changes sex.", *WORDS]))
    with running() as server:
        visit(page, server)
        source = page.locator("#preview-source")
        page.get_by_text("Another matter.").hover()
        expect(source).to_have_text(f"commentary.introduction {TEXT}, line 4")
        page.locator("main").get_by_text("In all").hover()
        expect(source).to_contain_text(f"{Path('notebooks/first.ipynb')}, cell 4")
        expect(source).to_contain_text("pandalus reword toy first.")

        page.get_by_role("heading", name="Life").evaluate("heading => heading.scrollIntoView()")
        page.locator("a.language").click()
        expect(page.locator("main .untranslated", has_text="It changes sex.")).to_be_in_viewport()
        reaches(page, "current")
        page.locator(".names").click()
        edit(TEXT, "Une chose.", "Une première\nchose.")
        expect(page.locator("main")).to_contain_text("Une première chose.")
        name = page.locator(".passage-name", has_text="commentary.introduction")
        expect(name).to_have_attribute("data-source", f"{TEXT}, line 7")
        page.get_by_role("button", name="To do").click()
        expect(page.locator("#preview-notes")).to_contain_text("commentary.biology is missing")


def test_it_opens_on_an_error_and_never_passes_an_old_number_as_current(page):
    edit(SETTINGS, "sections:", "sectons:")
    with running() as server:
        page.goto(f"http://127.0.0.1:{server.port}/")
        expect(page.get_by_role("alert")).to_contain_text("stock.yml, line 3")
        edit(SETTINGS, "sectons:", "sections:")
        reaches(page, "current")

        held = []
        page.route(re.compile(r"\?again"), lambda route: held.append(route))
        edit(TABLE, "1500", "1700")
        while not held:
            page.wait_for_timeout(50)
        # The analysis has ended, but its page has yet to arrive.
        expect(page.locator("main")).to_contain_text("In all 2,500 t.")
        expect(page.locator("#preview-state")).to_contain_text("numbers on this page are stale")
        held[0].continue_()
        reaches(page, "current")
        assert re.search(r"In all 2,700\st", page.locator("main").inner_text())
