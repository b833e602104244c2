"""What the symbols before an answer's equals signs say of which value is the one asked for."""

import re
from collections.abc import Iterable
from functools import lru_cache

from grader.quantities.part_labels import without_part_label

_SYMBOL = r"[^\W\d][\w']*"
_NEXT_STATEMENT = re.compile(rf"(?:[;,\n]| và | and )\s*(?={_SYMBOL} ?[=≈])")
_STATEMENT = re.compile(rf"\s*({_SYMBOL}) ?[=≈](.+)", re.DOTALL)
_WAVERS = re.compile(r"(?i)\b(?:hoặc|hoac|hay|or|nhầm|nham|sai|không|khong|ko|not)\b")
_GOES_ON = re.compile(r"(?i)[;\n⇒→]|[-=]>|, |\b(?:nên|nen|suy ra|vậy|vay|chọn|chon|so)\b")
_LEAD_IN = re.compile(
    r"\s*(?:[-=]>|[⇒→])?\s*(?:(?!sin |cos |tan |tg |cot )[^\W\d]{2,}[,:]? (?=\w))*(?=.*[=≈:])"
)
_EQUALS = re.compile("[=≈]")
_COLON = re.compile(":(?= ?[-0-9])")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_INDEXED = re.compile(r"([^\W\d]+?)_?([0-9A-Z]+|[tnra]|min|max)")


class Labels:
    """
    >>> labels = Labels(own=["W"], rivals=["n"], data=["p5"])
    >>> labels.own_statement("n=5; p5=7; W=1"), labels.of_another("n = 5")
    (('W=1', True), 'n')
    """

    def __init__(self, own: Iterable[str], rivals: Iterable[str], data: Iterable[str]) -> None:
        """The spellings of this answer's symbol, the other answers' and givens', and any more."""
        self._own = set(own)
        self._known = {*rivals, *data} - self._own
        # F for F_t is short for it, unless the problem has an F.
        self._short = {re.split(r"[_0-9']", each)[0] for each in self._own} - self._known - {""}
        # The case of a lone letter matters: the point C is not the length c.
        self._rivals = {
            _loosely(each)
            for each in rivals
            if len(each) > 1
            and not any(_loosely(own).startswith(_loosely(each)) for own in self._own)
        }
        self._exact_rivals = {
            each for each in rivals if not any(own.startswith(each) for own in self._own)
        }
        self._said_of_own, self._said_of_short = _said_of(self._own), _said_of(self._short)
        self._said_of_either = _said_of(self._own | self._short)
        self._is_another = lru_cache(maxsize=256)(self._names_another)
        symbol = _any_of(self._own | self._short)
        self._in_a_formula = re.compile(
            rf"(?:[+*/^√]|[0-9] ?[-.]|(?<![\w'])[0-9]+|(?:sin|cos|tan|tg|cot) ?\(?) ?{symbol}"
            rf"|(?<![\w']){symbol} ?(?:[-+*^²³]|/ ?[0-9])"
        )

    def own_statement(self, text: str) -> tuple[str, bool] | None:
        """This answer's among several, and whether the rest name the problem's other symbols."""
        parts = _NEXT_STATEMENT.split(text)
        if len(parts) < 2:
            return None
        statements = list(map(_STATEMENT.fullmatch, parts))
        named = [each for each in statements if each]
        own = [each for each in named if _is_among(each[1], self._own)]
        if len(named) < len(statements) or len(own) != 1 or _WAVERS.search(text):
            return None
        others = [each for each in named if each is not own[0]]
        if any(self._said_of_either.search(each[0]) for each in others):
            return None
        if any(each[1].lower() == own[0][1].lower() for each in others):
            return None
        return own[0][0].strip(), all(_is_among(each[1], self._known) for each in others)

    def of_another(self, text: str) -> str:
        """The left side of a lone equation, if it is another quantity or a formula in this one."""
        text = without_part_label(text).translate(_SUBSCRIPTS)
        if lead_in := _LEAD_IN.match(text):
            text = text[lead_in.end() :]
        label, *values = (_EQUALS if _EQUALS.search(text) else _COLON).split(text)
        if not values or not self._is_another(label.strip()):
            return ""
        goes_on = _GOES_ON.search(text) or self._said_of_own.search(text[len(label) :])
        return "" if goes_on else label.strip()

    def _names_another(self, label: str) -> bool:
        return self._is_rival(label) or self._in_a_formula.search(label) is not None

    def _is_rival(self, label: str) -> bool:
        """A symbol that the problem has for something else, or ours with another index."""
        if label in self._exact_rivals or _loosely(label) in self._rivals:
            return True
        if _loosely(label) in map(_loosely, self._own):
            return False
        theirs = _INDEXED.fullmatch(_in_full(label))
        if not theirs:
            return False
        stem, index = _loosely(theirs[1]), theirs[2]
        ours = filter(None, map(_INDEXED.fullmatch, self._own))
        alike = {m[2] for m in ours if _loosely(m[1]) == stem and _made_of(m[2]) == _made_of(index)}
        # A segment may be named from either end, and a ratio may not.
        meant = {index, index[::-1]} if index.isalpha() else {index}
        return bool(alike) and alike.isdisjoint(meant)

    def afterthought(self, text: str) -> str:
        """A later equation for this answer, as in "517 N (F = 258 N)"."""
        said = list(self._said_of_own.finditer(text)) or list(self._said_of_short.finditer(text))
        if not said or not said[-1].start():
            return ""
        rest = text[said[-1].start() :]
        return rest.rpartition(")")[0] if rest.count(")") > rest.count("(") else rest


def _said_of(symbols: set[str]) -> re.Pattern[str]:
    """Finds where one of the symbols stands alone before an equals sign."""
    return re.compile(rf"(?<![\w'/*.^+-])(?<![-+*/.] ){_any_of(symbols)} ?[=≈](?!>)")


def _in_full(label: str) -> str:
    """AB is short for l_AB."""
    return f"l{label}" if re.fullmatch("[A-Z]{2}", label) else label


def _is_among(label: str, symbols: set[str]) -> bool:
    return label in symbols or _in_full(label) in symbols


def _made_of(index: str) -> tuple[bool, bool, bool]:
    """R_12 may well be R_B, so an index is held only against one of its own sort."""
    return index.isdigit(), index.isalpha(), index.islower()


def _loosely(symbol: str) -> str:
    """As a phone types it: in either case, and with w for ω."""
    return symbol.lower().replace("ω", "w")


def _any_of(symbols: set[str]) -> str:
    return rf"(?:{'|'.join(map(re.escape, sorted(symbols))) or '(?!)'})(?![\w'])"
