"""The font, and the way in which numbers are written."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from cadgen.spec.errors import printable

FONT = "DejaVuSans"
CAP_HEIGHT = 0.729  # of the em; a text's height is that of its capitals
NARROWING = 0.85
SMALL, NORMAL, LARGE = 2.0, 3.0, 5.0
NOTE = 2.5


@cache
def load_font() -> None:
    package = find_spec("matplotlib")  # found, not imported: that takes half a second
    assert package and package.origin
    pdfmetrics.registerFont(TTFont(FONT, Path(package.origin).parent / "mpl-data/fonts/ttf" / f"{FONT}.ttf"))


@lru_cache(maxsize=8192)
def text_width(text: str, height: float) -> float:
    load_font()
    return float(pdfmetrics.stringWidth(text, FONT, height / CAP_HEIGHT)) * NARROWING


def number(value: float, decimals: int = 2) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".") if decimals else f"{value:.0f}"


def millimetres(micrometres: float) -> str:
    return number(micrometres / 1000, 4)


def deviation(micrometres: float) -> str:
    return ("+" if micrometres > 0 else "") + millimetres(micrometres)


def wrapped(text: str, height: float, width: float) -> list[str]:
    """Lines no wider than `width`. A word is broken only where it is wider by itself."""
    lines, line = [], ""
    for word in printable(text).split():
        if line and text_width(f"{line} {word}", height) <= width:
            line += f" {word}"
            continue
        lines += [line] if line else []
        line = word
        while text_width(line, height) > width:
            count = max(1, int(len(line) * 0.8 * width / text_width(line, height)))
            lines.append(line[:count])
            line = line[count:]
    return [*lines, line]


def shortened(text: str, height: float, width: float) -> str:
    text = " ".join(printable(text).split())
    if text_width(text, height) <= width:
        return text
    text = text[:200]
    while text and text_width(f"{text}…", height) > width:
        text = text[:-1]
    return f"{text}…"
