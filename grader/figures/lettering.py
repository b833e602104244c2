"""The text of a label: its italics and scripts, and its size."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from grader.maths.tree import Node, parse_maths
from grader.problems.symbols import symbol_of
from grader.problems.text import split_text

_FONT = "Libertinus Serif"
FONTS = f"{_FONT}, Times New Roman, Liberation Serif, serif"
"""Typst brings the first; the others, for browsers, are about as wide."""

_SCRIPT = 0.72
_DROP = -0.22
_RISE = 0.38
_WIDTHS = {
    **dict.fromkeys(" \u00a0.,:;'′|ijlI", 0.29),
    **dict.fromkeys("frt()[]-/·°″²³J", 0.37),
    **dict.fromkeys("mwω", 0.76),
    **dict.fromkeys("MW%", 0.92),
    **dict.fromkeys("=+−×<>≤≥φψ", 0.6),
}
# The text fonts have no arrow accent, and in a figure the arrow is the vector itself.
_ACCENTS = {"¯": "\u0304", "―": "\u0304", "˙": "\u0307", "¨": "\u0308"}
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def symbol(name: str) -> str:
    r"""A name from a record as a label.

    >>> symbol("omega1"), symbol("O2")
    ('$\\omega_{1}$', '$O_{2}$')
    """
    return f"${symbol_of(name)}$"


def verbatim(text: str) -> str:
    """A user's words as a label, with no maths read into them."""
    return text.replace("$", r"\$")


class _TextRun(NamedTuple):
    text: str
    italic: bool = False
    rise: float = 0.0
    back: float = 0.0
    """How far it starts before the end of the last run, as a superscript over a subscript does."""

    @property
    def width(self) -> float:
        return sum(map(_letter_width, self.text)) * (_SCRIPT if self.rise else 1)


class Span(NamedTuple):
    """A run as it is printed. Its lengths are in millimetres."""

    text: str
    font: str
    italic: bool
    size: float
    rise: float
    back: float


@dataclass(frozen=True)
class Lettering:
    plain: str
    spans: tuple[Span, ...]
    half: complex
    """Half of its width and of its height."""
    descent: float


@lru_cache(maxsize=8192)
def letter(text: str, size: float) -> Lettering:
    """Words with `$…$` maths, at a font size in millimetres."""
    runs: list[_TextRun] = []
    for kind, content in split_text(text):
        if kind == "maths":
            runs += _runs(parse_maths(content), 0.0)
        else:
            runs.append(_TextRun(f"{{{content}}}" if kind == "blank" else content))
    plain = "".join(run.text for run in runs)
    descends = any(run.rise < 0 for run in runs) or re.search("[fgjpqyQβγζημξρφχψ(,]", plain)
    width = size * sum(run.width - run.back for run in runs)
    ascent = size * (0.88 if any(run.rise > 0 for run in runs) else 0.7)
    descent = size * (0.25 if descends else 0.03)
    spans = tuple(_span(run, size) for run in runs)
    return Lettering(plain, spans, complex(width, ascent + descent) / 2, descent)


def _span(run: _TextRun, size: float) -> Span:
    return Span(
        # Renderers disagree on the spaces at the ends of a span.
        _NOT_XML.sub(" ", run.text).replace(" ", "\u00a0"),
        # Libertinus's italic J is a flourish that does not look like the J of the text.
        "New Computer Modern" if run[:2] == ("J", True) else _FONT,
        run.italic,
        round(size * _SCRIPT, 2) if run.rise else size,
        round(run.rise * size, 2),
        round(run.back * size, 2),
    )


def _letter_width(character: str) -> float:
    if unicodedata.combining(character):
        return 0.0
    return _WIDTHS.get(character, 0.7 if character.isupper() else 0.51)


def _runs(node: Node, rise: float) -> Iterator[_TextRun]:
    match node.tag, node.children:
        case ("msub", (base, below)):
            yield from (*_runs(base, rise), *_runs(below, rise + _DROP))
        case ("msup", (base, above)):
            yield from (*_runs(base, rise), *_runs_above(above, rise))
        case ("msubsup", (base, below, above)):
            yield from _runs(base, rise)
            scripts = [list(_runs(below, rise + _DROP)), list(_runs_above(above, rise))]
            narrow, wide = sorted(scripts, key=lambda runs: sum(run.width for run in runs))
            back = sum(run.width for run in narrow)
            yield from (*narrow, *(run._replace(back=back) for run in wide[:1]), *wide[1:])
        case ("mover", (base, accent)):
            yield from (
                run._replace(text=run.text + _ACCENTS.get(accent.text, ""))
                for run in _runs(base, rise)
            )
        case ("mfrac", (above, below)):
            yield from (*_runs(above, rise), _TextRun("/", rise=rise), *_runs(below, rise))
        case ("mspace", _):
            yield _TextRun(" ", rise=rise)
        case _:
            if text := "√" if node.tag == "msqrt" else node.text:
                spaced = text in ("=", "≈", "≤", "≥", "<", ">") and not rise
                yield _TextRun(f" {text} " if spaced else text, node.is_italic, rise)
            for child in node.children:
                yield from _runs(child, rise)


def _runs_above(node: Node, rise: float) -> Iterator[_TextRun]:
    # A prime is raised already.
    return _runs(node, rise if node.text in ("′", "″", "‴") else rise + _RISE)
