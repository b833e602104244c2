"""Numbers in an answer that are no values: a part's number, a name, a precision."""

import re

from grader.quantities.directions import cut
from grader.quantities.part_labels import without_part_label
from grader.quantities.units import unit_readings
from grader.quantities.vocabulary import OWN_NUMBER, may_hold, words

_ROUNDED = r"(?:(?:làm tròn|lấy|chính xác|rounded|correct) )?(?:(?:đến|tới|to) )?"
_PRECISION = re.compile(
    words(
        rf"(?<![0-9.,]){_ROUNDED}(?:[1-9]|một|hai|ba|bốn) ?"
        r"(?:(?:chữ số|cs|số)(?: có nghĩa| thập phân| lẻ| sau dấu phẩy)|chữ số|cscn|cstp"
        r"|s\.? ?f\.?|d\.? ?p\.?|sig\.? ?figs?\.?|significant (?:figures|digits)"
        r"|decimals?(?: places?)?)"
        r"|(?:làm tròn (?:đến|tới)|to the nearest) (?:0[.,]0*1|hàng (?:phần )?\w+(?: vị)?)"
        r"|(?:(?:lấy|với|with|using) )?(?:π|pi) ?[=≈] ?3[.,]14[0-9]*"
    )
)
_PART = words("bánh(?: răng)?|khâu|trục|khớp|điểm|đai|(?<=từ )khối|wheel|gear|link|shaft|joint")
_SOURCE = words("câu|ý|bài|bảng|hình|công thức|trang|tcvn|iso|question|part|table|figure")
_NAME = re.compile(
    rf"(?P<noun>{_PART})"
    r" [0-9]'?(?![0-9]|[.,/][0-9])|"
    rf"(?P<source>{_SOURCE})"
    r" (?:\([0-9.-]+\)|[0-9]+(?:[-.][0-9]+)?[a-h]?)(?![0-9]|,[0-9])"
)
_DIAMETER_SIGN = re.compile(r"(?:[Øø∅⌀]|(?<!\w)[Φφϕ](?= ?[0-9]{2}|[0-9] ?mm)) ?(?![0-9]+ ?[=≈:])")
_MINUS_EXPLAINED = re.compile(
    words('dấu (?:trừ|âm|"?-"?)(?: (?:có )?nghĩa là| chỉ| chứng tỏ| cho biết| cho thấy| thể hiện)')
    + "|"
    + words("(?:minus|negative) (?:sign )?(?:means|shows)")
)
_WORDED_BOUNDS = {
    ">": "lớn hơn(?: hoặc bằng)?|ít nhất|tối thiểu|at least|above|(?:greater|more|larger) than",
    "<": "(?:nhỏ|bé) hơn(?: hoặc bằng)?|tối đa|không quá|at most|below|(?:less|smaller) than",
}
_BOUNDS = {
    sign: re.compile(words(wording) + r"(?= -?[0-9(])") for sign, wording in _WORDED_BOUNDS.items()
}
_may_hold_other_aside = may_hold(_NAME, _MINUS_EXPLAINED, *_BOUNDS.values())


def without_labels(text: str) -> str:
    """Without the number of the question's part, or the sign for a diameter."""
    return _DIAMETER_SIGN.sub(" ", without_part_label(text)).strip()


def without_asides(text: str) -> str:
    """A number is taken for an aside only where another is left to be the value.

    >>> without_asides("vận tốc khâu 3 là 5 m/s (2 chữ số)"), without_asides("số khâu 3")
    ('vận tốc khâu là 5 m/s', 'số khâu 3')
    """
    if OWN_NUMBER.search(shorter := cut(_PRECISION, text)):
        text = shorter
    if not _may_hold_other_aside(text):
        return text
    if OWN_NUMBER.search(shorter := _NAME.sub(_noun, text)):
        text = shorter
    if re.search("-[0-9]", text):
        text = cut(_MINUS_EXPLAINED, text)
    for sign, bound in _BOUNDS.items():
        text = bound.sub(sign, text)
    return text


def _noun(name: re.Match[str]) -> str:
    """The 8 of "trục 8 mm" is no name."""
    after = name.string[name.end() :].split()[:1]
    is_size = after and unit_readings(after[0].rstrip(",;"))
    return name[0] if is_size else name["noun"] or name["source"]
