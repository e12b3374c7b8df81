"""Draws a figure once in each language."""

from collections.abc import Callable
from pathlib import Path
from textwrap import fill

import matplotlib as mpl
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import Formatter, LogFormatter, NullFormatter, ScalarFormatter

from pandalus.language import speaking
from pandalus.present.framing import reframe
from pandalus.present.numbers import number
from pandalus.present.plots.style import house_style
from pandalus.stock.settings.figures import Frame

DPI = 200
_PADDING = 10  # pixels of a legend's edge, which hold no text


class _LocalNumbers(Formatter):
    """Labels ticks through the one number formatter, all with the same decimals."""

    def __init__(self, lang: str, is_log: bool) -> None:
        self.lang, self.is_log = lang, is_log

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        digits = [len(f"{value:.9f}".rstrip("0").partition(".")[2]) for value in values]
        return [
            number(value, own if self.is_log else max(digits)).get(self.lang)
            for value, own in zip(values, digits, strict=True)
        ]


def _localise(axis: Axis, lang: str) -> None:
    formatter = axis.get_major_formatter()
    if isinstance(formatter, ScalarFormatter | LogFormatter):
        axis.set_major_formatter(_LocalNumbers(lang, isinstance(formatter, LogFormatter)))
        axis.set_minor_formatter(NullFormatter())


def _wrap_plainly(text: Text) -> None:
    """Matplotlib measures a wrapped text with two dollar signs as maths, whatever it is told."""
    if text.get_wrap() and not text.get_parse_math() and text.get_text().count("$") > 1:
        text.set(wrap=False, text=fill(text.get_text(), 32))


def _fold_wide_legends(figure: Figure) -> bool:
    """Wrap the labels of any legend that runs off the page. Return whether one did."""
    legends = [*figure.legends, *filter(None, (axes.get_legend() for axes in figure.axes))]
    boxes = [(legend, legend.get_window_extent()) for legend in legends]
    wide = [legend for legend, box in boxes if max(-box.x0, box.x1 - figure.bbox.x1) > _PADDING]
    for text in (text for legend in wide for text in legend.get_texts()):
        text.set_text(fill(text.get_text(), 24))
    return bool(wide)


def save_figure(
    draw: Callable[[], Figure], lang: str, path: Path, frame: Frame | None = None
) -> float:
    """Draw in `lang`, save as PNG, and return the width in inches."""
    with speaking(lang), mpl.rc_context(house_style()):  # type: ignore[arg-type]
        figure = draw()
        if not isinstance(figure, Figure):
            raise TypeError("A drawing function must return its matplotlib Figure")
        if frame is not None:
            reframe(figure, frame)
        for axes in figure.axes:
            for each in (axes, *axes.child_axes):
                _localise(each.xaxis, lang)
                _localise(each.yaxis, lang)
        for text in figure.findobj(Text):
            _wrap_plainly(text)
        figure.set_dpi(DPI)
        if figure.canvas.manager is None:
            FigureCanvasAgg(figure)
        if engine := figure.get_layout_engine():
            # savefig would draw everything once just to do this.
            engine.execute(figure)
            if _fold_wide_legends(figure):
                engine.execute(figure)
            figure.set_layout_engine(None)
        figure.savefig(path, dpi=DPI, metadata={"Software": None})
    if figure.canvas.manager is not None:
        from matplotlib import pyplot

        pyplot.close(figure)
    return float(figure.get_figwidth())
