"""The Scotian Shelf assessment as a reviewer meets it, in headless Chromium."""

import csv
import io

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from support import pandalus, read_values

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
BIOMASS = 'a.value[data-key="survey.biomass_t"]'


@pytest.fixture
def visit(browser, ess_2014):
    """Open a page, and afterwards see that it raised no error and asked the network for nothing."""
    faults, contexts = [], []

    def visit(name="resdoc-en.html", **options):
        contexts.append(
            browser.new_context(**{"viewport": {"width": 1280, "height": 800}} | options)
        )
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("request", lambda r: r.url.startswith(("file:", "data:")) or faults.append(r.url))
        page.goto((ess_2014 / name).as_uri())
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []


def test_the_tac_leads_to_the_tows_and_back_and_to_its_code(visit, ess_2014):
    page = visit()
    page.locator('a.value[data-key="hcr.tac_t"]').first.click()
    panel = page.get_by_role("dialog")
    expect(panel).to_contain_text("5,599 t = 38,798 t × (10.00% + 4.43%)")
    expect(panel).to_contain_text(repr(read_values(ess_2014)["hcr.tac_t"]))
    panel.locator(".sum").get_by_text("38,798 t").click()
    for term in ("Canso", "Mean catch"):
        panel.locator(".terms").get_by_role("button", name=term).click()
    expect(panel.get_by_role("columnheader", name="Row of tows.csv")).to_be_visible()
    expect(panel.locator(".rows tbody tr")).to_have_count(15)  # Hardie et al. 2018, Table 7
    panel.get_by_role("button", name="TAC that the rule gives").click()
    panel.get_by_role("link").click()
    expect(page.locator(":target")).to_contain_text("tac_t")
    assert "notebooks/hcr-en.html" in page.url


def test_the_panel_works_by_keyboard(visit):
    page = visit("resdoc-fr.html")
    number, panel = page.locator(BIOMASS).first, page.get_by_role("dialog")
    stratum = panel.locator(".terms").get_by_role("button").first
    for key in ("Enter", "Space"):
        number.press(key)
        expect(panel).to_contain_text("38 798 t = ")
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        expect(page.locator("#panel-title")).to_be_focused()
        expect(panel).to_contain_text("0,04028 km²")
        page.keyboard.press("Backspace")
        expect(stratum).to_be_focused()
        page.keyboard.press("Escape")
        expect(panel).to_be_hidden()
        expect(number).to_be_focused()


def test_the_page_opens_on_its_summary_and_the_contents_follow_the_reader(visit):
    page = visit("resdoc-fr.html")
    for part in ('[data-key="pa.zone"]', ".advice", ".glance img", ".lights"):
        expect(page.locator(f".opening {part}").first).to_be_in_viewport(ratio=0.99)
    expect(page.locator(".lights > div").first).to_contain_text("jaune")
    ids = page.evaluate("[...document.querySelectorAll('[id]')].map(each => each.id)")
    assert len(ids) == len(set(ids))

    marked = page.locator(".contents [aria-current]")
    expect(marked).to_have_text("Résumé")
    page.evaluate("document.getElementById('sec-pa').scrollIntoView()")
    expect(marked).to_have_attribute("href", "#sec-pa")
    expect(marked).to_be_in_viewport()


def test_a_phone_needs_no_sideways_scrolling(visit):
    page = visit("resdoc-fr.html", **PHONE)
    page.locator(BIOMASS).first.tap()
    expect(page.get_by_role("dialog")).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.locator("#sec-pa").scroll_into_view_if_needed()
    expect(page.locator(".contents summary")).to_be_in_viewport()

    page.keyboard.press("Escape")
    grid = page.locator("#fig-traffic-light-matrix .scroll")
    seen = grid.evaluate(
        """grid => {
          grid.scrollIntoView({block: "end"});
          grid.scrollTop = 200;
          const { left, top, right } = grid.getBoundingClientRect();
          const at = (x) => document.elementFromPoint(x, top + 15).textContent;
          return [grid.scrollTop > 0, at(left + 60), at(right - 12)];
        }"""
    )
    assert seen == [True, "", "2014"]  # no year stands over the names, and the years stay in view


def test_the_matrix_can_be_explored(visit):
    page = visit()
    row = page.locator("#fig-traffic-light-matrix tr", has_text="Spawning stock biomass")
    row.get_by_role("button").last.focus()
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Enter")
    for words in ("Spawning stock biomass, 2013: green", "20,680", "12,111.6", "Rank"):
        expect(page.get_by_role("dialog")).to_contain_text(words)
    row.get_by_role("link").click()
    expect(page.locator("figure:target")).to_contain_text("Production")


def test_the_language_switch_keeps_the_place(visit):
    page = visit()
    page.evaluate("document.getElementById('fig-pa-status').scrollIntoView(); scrollBy(0, 200)")
    page.get_by_role("link", name="Français").click()
    page.wait_for_url("**/resdoc-fr.html#fig-pa-status")
    assert page.locator("#fig-pa-status").bounding_box()["y"] == pytest.approx(-190, abs=60)


def test_without_scripts_numbers_are_links_and_tables_download(visit, ess_2014):
    page = visit(java_script_enabled=False)
    assert page.locator("figure").count() == page.locator("figure a[download]").count()
    with page.expect_download() as started:
        page.locator("#tbl-pa-status a[download]").click()
    rows = list(csv.reader(io.StringIO(started.value.path().read_text(encoding="utf-8-sig"))))
    assert rows[0][:2] == ["Year", "SSB (t)"]
    assert float(rows[-1][2]) == read_values(ess_2014)["pa.usr_ratio"]
    page.locator(BIOMASS).first.click()
    assert "notebooks/survey-en.html#cell-" in page.url


def test_print_shows_pictures_and_no_controls(visit):
    page = visit()
    page.emulate_media(media="print")
    expect(page.locator("#fig-traffic-light-matrix img")).to_be_visible()
    assert page.locator(".contents:visible, .tools:visible, .explorer:visible").count() == 0


@pytest.mark.parametrize("name", ["resdoc-en.html", "resdoc-fr.html", "notebooks/pa-fr.html"])
def test_axe_finds_nothing_serious(visit, name):
    page = visit(name)
    if name.startswith("resdoc"):
        page.locator(BIOMASS).first.click()
    found = Axe().run(page).response["violations"]
    serious = [v for v in found if v["impact"] in ("serious", "critical")]
    assert [(v["id"], v["nodes"][0]["html"][:200]) for v in serious] == []


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_what_changed_is_accessible(visit, out, lang):
    assert "Zone: healthy zone, unchanged" in pandalus("diff", "ess", 2013, 2014, "--out", out)
    page = visit(f"../diff-2013-2014-{lang}.html", **PHONE)
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    found = Axe().run(page).response["violations"]
    assert [v["id"] for v in found if v["impact"] in ("serious", "critical")] == []


def test_passages_show_their_names_on_request(visit):
    page = visit()
    expect(page.locator(".passage-name")).to_have_count(0)
    page.get_by_role("button", name="Passage names").click()
    expect(page.locator('p[data-passage="pa.points"] > .passage-name')).to_have_text("pa.points")
    expect(page.locator("#fig-pa-history").get_by_text("pa.fig.history.alt")).to_be_visible()
    page.get_by_role("button", name="Passage names").click()
    expect(page.locator(".passage-name")).to_have_count(0)
