"""What an answer's opening words say its value is of, where the question asks for another."""

import re
from functools import lru_cache

from grader.quantities.vocabulary import may_hold, words

_PART = words("bánh(?: răng)?|khâu|trục|khớp|điểm|ổ|wheel|gear|link|shaft|joint|point|bearing")
_NAMED_PART = re.compile(rf"{_PART} \$?(?P<name>[0-9]|III?|IV|[A-Z])(?![^\W_]|[.,/][0-9])")
_may_name_a_part = may_hold(_NAMED_PART)
# "Against wheel 1" names what the value is compared with.
_OPENING = re.compile(rf"(?:(?!{words('chiều|với|as|to|against')})[^0-9=])*?(?={_PART})")
_BEFORE_THE_VALUE = re.compile(r"(?:[^0-9=]|(?<=[^\W\d])[0-9])*")
# Quantities that share a unit, and that students mistake for one another.
_CONTRASTS = [
    [re.compile(words(name)) for name in names]
    for names in (
        ("bán kính|radius|^r(?= ?$)", "đường kính|diameter|^d(?= ?$)"),
        ("lớn nhất|cực đại|greatest|maximum", "nhỏ nhất|cực tiểu|least|minimum", "trung bình|mean"),
        ("lực vòng|tangential force", "lực hướng tâm|radial force", "lực dọc trục|axial force"),
        ("gia tốc tiếp|tangential acceleration", "gia tốc pháp|normal acceleration"),
        ("mô ?men xoắn|torque", "mô ?men uốn|bending moment"),
        ("lực ma sát|F_?ms|friction force", "áp lực|normal force"),
        ("nhánh căng|tight side", "nhánh chùng|slack side"),
        ("bánh nhỏ|small pulley", "bánh lớn|large pulley"),
    )
]


def other_subject(text: str, question: str) -> str:
    """
    >>> [other_subject(f"bánh {n} có 58 răng", "Số răng của bánh 7") for n in (7, 8)]
    ['', 'bánh 8']
    >>> other_subject("đường kính 40 mm", "Bán kính vòng tâm tích")
    'đường kính'
    """
    if _may_name_a_part(text) and (part := _other_part(text, question)):
        return part
    opening = _BEFORE_THE_VALUE.match(text)
    return _other_quantity(opening[0], question) if opening else ""


@lru_cache(maxsize=4096)
def _other_quantity(opening: str, question: str) -> str:
    for names in _CONTRASTS:
        said = [found for name in names if (found := name.search(opening))]
        asked = [name for name in names if name.search(question)]
        if said and asked and not any(found.re in asked for found in said):
            return said[0][0]
    return ""


def _other_part(text: str, question: str) -> str:
    opening = _OPENING.match(text)
    named = opening and _NAMED_PART.match(text, opening.end())
    if not named or not re.search("[0-9]", text[named.end() :]):
        return ""
    name = named["name"]
    asked = [each["name"] for each in _NAMED_PART.finditer(question)]
    is_alike = any(each.isdigit() == name.isdigit() for each in asked)
    is_asked = re.search(rf"(?<![^\W_]){name}(?![^\W_])", question)
    return named[0] if is_alike and not is_asked else ""
