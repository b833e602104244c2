"""A direction written beside a size."""

import re

from grader.quantities.arithmetic import UnreadableError
from grader.quantities.meaning import AXES, Direction
from grader.quantities.vocabulary import may_hold, words

_WITH = "(?:cùng|thuận|theo)"
_AGAINST = "(?:ngược|ngc|nghịch|trái|khác)(?: lại)?"
_CLOCK = "(?: với)?(?: chiều| hướng)?(?: quay)?(?: của| với)? (?:(?:kim )?(?:đồng hồ|đh)|kđh|kim)"
_GOING = "(?:(?:hướng|chiều|đi) )?(?:sang|qua|về)(?: bên| phía)?"
_AT_THE_END = r"(?=\)?(?: ạ)?$)"
_PART = words("bánh(?: răng)?|khâu|trục|wheel|gear|link|shaft")
_REFERENCE = (
    rf"(?: {words('quay')})?(?: {words('với|của|as|to|of')})?"
    rf"(?: {_PART} ?(?P<part>[0-9]'?|[A-Za-z])(?![\w]|[.,][0-9])"
    rf"| (?:ω|omega|[nwzM])_?(?P<index>[0-9]|[A-Z]|(?<=_)[a-z])(?!\w)"
    rf"|(?= (?!{words('nhau|ạ|và|nên|vì|and')})(?P<unknown>[^\W\d]\w*)))?"
)


def _last(pattern: str) -> str:
    """A word that is a direction only at the end or alone: "the left bearing" names none."""
    return rf"{words(pattern)}{_AT_THE_END}|^{words(pattern)}(?=,? [0-9])"


# In order: "ngược chiều kim đồng hồ" must be found before "ngược chiều".
_WORDINGS = {
    "anticlockwise": "[↺⟲↶]|"
    + words(
        rf"{_AGAINST}{_CLOCK}|(?:anti|counter)[- ]?clock[- ]?wise|[ac]\.?c\.?w|nc?kđh"
        rf"|{_WITH} chiều lượng giác"
    ),
    "clockwise": "[↻⟳↷]|"
    + words(
        rf"(?:{_WITH}|chiều){_CLOCK}|clock ?wise|c\.?w|(?:cc?|tc?)kđh"
        rf"|{_AGAINST} chiều lượng giác"
    ),
    "negative": r"(?<![0-9])(?<![0-9] )\(-\)|\(< ?0\)|"
    + words(
        rf"{_AGAINST} (?:với )?chiều dương|(?:{_WITH} )?chiều âm"
        r"|(?:in the )?negative (?:direction|sense)"
    )
    + rf"|{words('(?:(?:mang |lấy )?dấu (?:âm|trừ)|(?<!mũ )âm)')}{_AT_THE_END}",
    "positive": r"\((?:\+|> ?0)\)|"
    + words(rf"(?:{_WITH} )?chiều dương|(?:in the )?positive (?:direction|sense)"),
    "right": r"[→⟶➡](?=\)|$)|-+>(?=\)|$)|"
    + words(
        rf"(?:từ trái )?{_GOING} phải|hướng phải"
        r"|(?:from )?left to right|to(?:wards?)? the right|rightwards?"
    )
    + f"|{_last('(?:bên )?(?<!không )phải|right')}",
    "left": "[←⟵⬅⇐]|<-+(?=\\)|$)|"
    + words(
        rf"(?:từ phải )?{_GOING} trái|hướng trái"
        r"|(?:from )?right to left|to(?:wards?)? the left|leftwards?"
    )
    + f"|{_last('(?:bên )?trái|left')}",
    "up": "[↑⬆]|"
    + words("(?:hướng|chiều|đi|từ dưới) lên(?: trên)?|lên trên|upwards?")
    + f"|{_last('(?<!tròn )lên|(?<!rounded )up')}",
    "down": "[↓⬇]|"
    + words("(?:hướng|chiều|đi|từ trên) xuống(?: dưới)?|xuống dưới|downwards?")
    + f"|{_last('(?<!tròn )xuống|(?<!rounded )down')}",
    "towards": "⊙|"
    + words("(?:hướng )?ra ngoài(?: trang giấy)?|out of the page|towards the viewer"),
    "away": "⊗|" + words("(?:hướng )?vào trong(?: trang giấy)?|into the page|away from the viewer"),
    "opposite": words(
        rf"{_AGAINST} (?:chiều|hướng)|ngược(?= với)|(?:in )?(?:the )?opposite(?: direction| sense)?"
    )
    + _REFERENCE,
    "same": words(r"(?:cùng|thuận) (?:chiều|hướng)|(?:in )?(?:the )?same (?:direction|sense|way)")
    + _REFERENCE,
    "other": "[↗↘↙↖]|"
    + words("(?:hướng )?từ|from")
    + rf" [A-Z]\w? {words('đến|tới|về|sang|to')} [A-Z]\w?\b|"
    + words("hướng (?:về|vào|tới|theo)|towards?")
    + rf" (?:[A-Z]\w{{0,2}}\b|{words('tâm')})",
}
_DIRECTIONS = {name: re.compile(pattern) for name, pattern in _WORDINGS.items()}
# What is left of a direction that was not understood, and what may reverse one that was.
_UNKNOWN = re.compile(
    words(
        "(?:chiều(?! dài| cao| rộng| dày| sâu)|hướng(?! tâm| kính))(?= )|direction|sense|directed"
    )
    # After a bare number, (-) may say that it has no unit.
    + r"|(?<= )-[xyz]\b|\(-\)"
)
_REVERSING = re.compile(words("ngược|đảo|opposite|against|reversed?|dương|positive|không|not"))
_SUGGESTING = re.compile(
    r"[0-9].*" + words("cản|kéo|nén|resisting|tension|compression|ra|vào|hình|figure")
)
# A direction that is given as a reason may be another link's.
_REASON_OPENS = re.compile(words("vì|do|bởi|because|since"))
_REASON_CLOSES = re.compile(rf"(?:{words('nên|vậy|suy ra|so|hence|therefore')}|=>|⇒).*[0-9]")
# A line has no sense, so it says nothing of the sign.
_LINE = re.compile(
    rf"(?://|∥|⊥|⟂|{words('vuông góc|song song|dọc theo|parallel|perpendicular')})"
    rf"(?: {words('với|to')})? ?(?:[A-Z]{{2}}|O[xyz])\b"
)
_may_hold_direction = may_hold(_LINE, *_DIRECTIONS.values(), _UNKNOWN, _SUGGESTING)


def take_directions(text: str) -> tuple[str, tuple[Direction, ...]]:
    """The text without its directions, and those directions.

    >>> take_directions("457 v/ph (ngược chiều bánh 1)")
    ('457 v/ph', (Direction(name='opposite', reference='1'),))
    """
    if not _may_hold_direction(text):
        return text, ()
    found: list[Direction] = []
    text, is_reason = cut(_LINE, text), False
    for name, wording in _DIRECTIONS.items():
        for match in wording.finditer(text):
            is_reason |= bool(_REASON_OPENS.search(text, 0, match.start()))
            is_reason |= bool(_REASON_CLOSES.search(text, match.end()))
            found.append(Direction(name, next(filter(None, match.groupdict().values()), "")))
        text = cut(wording, text)
    for one, other in AXES:
        if any(Direction(other, each.reference) in found for each in found if each.name == one):
            raise UnreadableError("two_values")
    is_relative = any(each in found for each in (Direction("same"), Direction("opposite")))
    is_defined = len(found) > 1 and Direction("positive") in found
    is_unclear = is_reason or is_defined or (is_relative and len(found) > 1)
    if found and (is_unclear or _REVERSING.search(text)):
        found.append(Direction("unclear"))
    elif not found and _UNKNOWN.search(text):
        found.append(Direction("other"))
    elif not found and _SUGGESTING.search(text) and not re.search("-[0-9]", text):
        found.append(Direction("hinted"))
    return text, tuple(found)


def cut(pattern: re.Pattern[str], text: str) -> str:
    """Without the matches, and without running the numbers on either side of one together."""
    text, count = pattern.subn("\0", text)
    if not count:
        return text
    text = re.sub(r"\([\0 ,;]*\)", "\0", text)
    text = re.sub(r"(?<=[0-9])[ ]*\0[\0 ]*(?=[0-9])", "; ", text)
    return " ".join(text.replace("\0", " ").split()).strip(",; ")
