"""A label is printed as it was typed, and a code is not printed for want of one."""

import pandas as pd
import pytest
from matplotlib.text import Text as Drawn
from python_calamine import CalamineWorkbook

from pandalus import Text
from pandalus.build.workbook import write_workbook
from pandalus.checks import find_problems, open_checked
from pandalus.present.figures import save_figure
from pandalus.present.plots.style import legend_below, panels
from pandalus.present.results import Block, Result
from pandalus.present.sheets import Sheet
from pandalus.present.values import to_value
from pandalus.stock.folder import Stock
from support import edit, write

ODD = r"_B $w^$ *y* \n {a}"


def drawn(draw, tmp_path):
    made = []

    def whole():
        made.extend(panels())
        draw(*made)
        return made[0]

    save_figure(whole, "en", tmp_path / "figure.png")
    return made[0]


@pytest.mark.parametrize(
    "legend",
    [lambda f, ax: ax.legend(), lambda f, ax: f.legend(), lambda f, ax: legend_below(f)],
    ids=["axes", "figure", "below"],
)
def test_an_odd_label_is_in_every_legend_and_title(legend, tmp_path):
    def draw(figure, ax):
        ax.plot([1, 2], label=Text(ODD, ODD))
        ax.bar([1], [2], label="_bar")
        ax.plot([2, 1])
        ax.errorbar([1], [1], [1])
        ax.set_title(f"{ODD}!", loc="center", wrap=True)
        legend(figure, ax)

    texts = [text.get_text() for text in drawn(draw, tmp_path).findobj(Drawn)]
    assert sorted(text for text in texts if "_" in text) == [ODD, f"{ODD}!", "_bar"]


def test_long_labels_stay_on_the_page(tmp_path):
    def draw(figure, ax):
        for fleet in "abc":
            ax.plot([1, 2], label=f"Vessels of the {fleet} fleet, under sixty-five feet in length")
        legend_below(figure)

    figure = drawn(draw, tmp_path)
    assert figure.legends[0].get_window_extent().width < figure.bbox.width


def test_the_workbook_keeps_a_label_in_captions_and_headers(tmp_path):
    label, caption = Text(ODD, ODD), Text("*B*~MSY~ of {name}", "*B*~RMD~ de {name}")
    block = Block("table", "tbl-a", 0, caption, "a", {"name": to_value("name", label)})
    result = Result("a", blocks=[block], folder=tmp_path)
    Sheet.of(pd.DataFrame({"a": [1]}), {"a": label}).save(result.sheet("tbl-a"))
    write_workbook(tmp_path / "a.xlsx", {"a": result}, {}, {"tbl-a": caption}, {}, [])
    book = CalamineWorkbook.from_path(tmp_path / "a.xlsx")
    assert book.get_sheet_by_index(0).to_python()[1][2:] == [f"BMSY of {ODD}", f"BRMD de {ODD}"]
    assert book.get_sheet_by_name("tbl-a").to_python()[0] == [ODD]


def test_the_usual_codes_have_names_that_a_stock_can_change(toy):
    own = "labels: {characteristics: {abundance: {en: numbers, fr: effectifs}}}\ncustom:"
    edit(toy / "data/toy/stock.yml", "custom:", own)
    codes = ("abundance", "fishing_effects", "Ecosystem", "ecosysteme")
    names = [Stock("toy").label("characteristics", code).fr for code in codes]
    assert names == ["effectifs", "effets de la pêche", "écosystème", "écosystème"]


def test_check_lists_unlabelled_codes_but_no_proper_name(toy):
    folder = toy / "data/toy"
    edit(folder / "stock.yml", "[first, second]", "[fishery, traffic_light]")
    edit(folder / "stock.yml", "BSR}", "BSR}, characteristic: Condition")
    rows = ("trawl,13", "trawl,4Vs", "small_boats,Sept-Îles", "large,13")
    write(
        folder / "areas.csv", "year,fleet,area,catch_t\n" + "".join(f"2001,{r},1\n" for r in rows)
    )
    said = {p.column: str(p) for p in find_problems("toy") if "Without a label" in p.message}
    assert set(said) == {"labels.characteristics", "labels.fleets"}
    assert "label, 'small_boats', 'large' will" in said["labels.fleets"]
    assert "{characteristics: {'Condition': {en: ..., fr: ...}}}" in said["labels.characteristics"]
    assert not [p for p in open_checked("toy", 2001)._warnings if "label" in p.message]
