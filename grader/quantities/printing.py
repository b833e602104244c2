"""Numbers and units as a reader of each language expects them."""

import math
from decimal import Decimal
from functools import lru_cache

from grader.messages import Language
from grader.quantities.spellings import SYMBOLS
from grader.quantities.typography import ON_THE_LINE, SUPERSCRIPTS
from grader.quantities.units import Unit

_RAISED = str.maketrans(ON_THE_LINE, SUPERSCRIPTS)


def format_number(value: float, language: Language = "en", *, digits: int = 6) -> str:
    """
    >>> format_number(627.96412, "vi"), format_number(1250000.0), format_number(4e-10)
    ('627,964', '1250000', '4e-10')
    """
    text = f"{value + 0.0:.{digits}g}"
    if "e" in text and 1e-6 <= abs(value) < 1e12:
        text = f"{Decimal(text):f}"
    return text.replace(".", ",") if language == "vi" else text


@lru_cache(maxsize=4096)
def sensible_digits(value: float, margin: float = math.inf) -> int:
    """Four significant digits; five for a value that needs only one more, or has five before its
    point; and more where four would use over a tenth of a tolerance of `margin`.

    >>> [sensible_digits(x) for x in (517.254, 51725.4, 15.875)], sensible_digits(150.1234, 0.01)
    ([4, 5, 5], 6)
    """
    if not value or not math.isfinite(value):
        return 4
    is_short = math.isclose(float(f"{value:.5g}"), value, rel_tol=1e-12)
    least = 5 if is_short or abs(value) >= 1e4 else 4
    if margin == math.inf:
        return least
    return next(
        (n for n in range(least, 12) if abs(float(f"{value:.{n}g}") - value) <= margin / 10), 12
    )


@lru_cache(maxsize=1024)
def format_unit(unit: Unit, language: Language = "en") -> str:
    """
    >>> from grader.quantities.units import parse_unit
    >>> format_unit(parse_unit("kg*m**2")), format_unit(parse_unit("rpm"), "vi")
    ('kg·m²', 'v/ph')
    """

    def written(name: str, power: int) -> str:
        symbol = SYMBOLS[name][language] if name in SYMBOLS else name
        return symbol if power == 1 else symbol + str(power).translate(_RAISED)

    above = [written(name, power) for name, power in unit.factors if power > 0]
    below = [written(name, -power) for name, power in unit.factors if power < 0]
    if not above or not below:
        return "·".join(written(name, power) for name, power in unit.factors)
    return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


def format_quantity(value: float, unit: Unit, language: Language = "en", *, digits: int = 6) -> str:
    number, symbol = format_number(value, language, digits=digits), format_unit(unit, language)
    return number + symbol if symbol in ("", "°", "%") else f"{number} {symbol}"
