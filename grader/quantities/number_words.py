"""Numbers and operators in words, rewritten in digits and signs."""

import re

from grader.quantities.typography import without_accents
from grader.quantities.vocabulary import is_harmless, may_hold, words

_ENGLISH = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
_ENGLISH_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_VIETNAMESE = "một hai ba bốn năm sáu bảy tám chín"
_COUNTS = {
    **{word: count for count, word in enumerate(_ENGLISH.split())},
    **{word: 10 * tens for tens, word in enumerate(_ENGLISH_TENS.split(), start=2)},
    **{word: count for count, word in enumerate(_VIETNAMESE.split(), start=1)},
    "bẩy": 7,
}
_LAST_DIGITS = {"mốt": 1, "tư": 4, "lăm": 5, "nhăm": 5}
_VIETNAMESE_POWERS = {"mười": 1, "mươi": 1, "chục": 1, "trăm": 2, "nghìn": 3, "ngàn": 3}
_VIETNAMESE_POWERS |= {"triệu": 6, "tỉ": 9, "tỷ": 9}
_POWERS = _VIETNAMESE_POWERS | {"hundred": 2, "thousand": 3, "million": 6, "billion": 9}
_COUNT_OF = {without_accents(word): count for word, count in (_COUNTS | _LAST_DIGITS).items()}
_POWER_OF = {without_accents(word): power for word, power in _POWERS.items()}

NUMBER_WORDS = (*_COUNTS, *_LAST_DIGITS, "mười", "mươi", "trăm", "hundred", "linh", "lẻ")
"""Those of the whole numbers below a thousand."""
ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")

_COUNT = words("|".join(_COUNTS))
_POWER = words(f"(?:{'|'.join(_POWERS)})(?! số| lệ)")
_HALF = words("rưỡi|rưởi|and a half")
_LATER_WORD = rf"{_POWER}|{_HALF}|{_COUNT}|{words('|'.join([*_LAST_DIGITS, 'linh', 'lẻ']))}"
_WHOLE = r"(?<![\w.,/^])[0-9]{1,3}(?![0-9]|[.,/][0-9])"
_IN_WORDS = re.compile(
    rf"(?:{_COUNT}|{words('mười')})(?:[ -](?:(?<=hundred )and )?(?:{_LATER_WORD})){{0,20}}"
)
_MIXED = re.compile(rf"{_WHOLE} ?(?:{_POWER}|{_HALF})(?: ?(?:{_LATER_WORD}|{_WHOLE})){{0,20}}")
_SCALED = re.compile(rf"(?<=[0-9π)]) ?({_POWER})")
_BETWEEN_NUMBERS = {
    ",": "phẩy|phảy",
    ".": "chấm|point",
    "*": "nhân|nhân với|times",
    "/": "chia|chia cho|phần|trên|over|divided by",
    "^": "mũ|to the power of",
    "+": "cộng|plus",
    "-": "trừ|minus",
}
_SPOKEN_OPERATORS = [
    *(
        (rf"(?<=[0-9π)]) ?{words(spoken)} ?(?=-?[0-9π√]|pi\b|{words('căn|âm')})", sign)
        for sign, spoken in _BETWEEN_NUMBERS.items()
    ),
    (words("căn bậc (?:hai|2)(?: của)?|(?:square )?root(?: of)?") + " ?(?=[0-9(])", "√"),
    (words("căn bậc (?:ba|3)(?: của)?|cube root(?: of)?") + " ?(?=[0-9(])", "∛"),
    (words("âm|minus|negative") + " ?(?=[0-9π√])", "-"),
    (rf"(?:^|(?<=[=:] )){words('trừ')} ?(?=[0-9π√])", "-"),
    (words("dương|positive") + " ?(?=[0-9π√])", "+"),
]
_OPERATORS = [(re.compile(spoken), sign) for spoken, sign in _SPOKEN_OPERATORS]
# The 2 of "căn bậc 2" is no number like any other, so its words are sought alone.
_may_hold_words = may_hold(
    _MIXED, _SCALED, re.compile(words("căn bậc")), *(spoken for spoken, _ in _OPERATORS)
)


def in_digits(text: str) -> str:
    """
    >>> in_digits("hai mươi lăm răng"), in_digits("2 triệu rưỡi"), in_digits("âm 2,5 nghìn N")
    ('25 răng', '2500000', '-2,5*10^3 N')
    """
    if not re.search("[0-9π]", text):
        text = _all_in_words(text)
    if not _may_hold_words(text):
        return text
    text = _MIXED.sub(_digits, text)
    for spoken, sign in _OPERATORS:
        text = spoken.sub(sign, text)
    return _SCALED.sub(lambda scale: f"*10^{_POWER_OF[_plain(scale[1])]}", text)


def whole_number(text: str) -> int | None:
    """
    >>> whole_number("một trăm linh năm"), whole_number("hai ba"), whole_number("hai rưỡi")
    (105, None, None)
    """
    value = _said(text) if _IN_WORDS.fullmatch(text) else None
    return int(value) if value is not None and value % 1 == 0 else None


def _all_in_words(text: str) -> str:
    """Where a number opens the answer. Further in, "sau" and "năm" are likelier other words."""
    text = re.sub(words("(?<=bằng )không$|không(?= phẩy)"), "zero", text)
    text = re.sub("^" + words("(?:một )?nửa|(?:a |one )?half(?: an?)?"), "0,5", text)
    if first := _IN_WORDS.search(text):
        lead_in = re.sub(rf".*[=:]|{words('âm|minus|negative')}", "", text[: first.start()])
        if is_harmless(lead_in, with_symbols=True):
            return _IN_WORDS.sub(_digits, text)
    return text


def _plain(word: str) -> str:
    return without_accents(word).lower()


def _digits(spoken: re.Match[str]) -> str:
    """Words that make no number are left as they are, for the reader to refuse."""
    value = _said(spoken[0])
    return spoken[0] if value is None else f"{value:.15g}".replace(".", ",")


def _said(text: str) -> float | None:
    text = _plain(text).replace("and a half", "ruoi").replace(" and ", " ")
    parts = re.findall("[0-9]+|[a-z]+", text)
    total, group, scale, group_scale = 0.0, 0.0, 1, 1
    count: float | None = None
    for part in parts:
        if part in _POWER_OF:
            scale = 10 ** _POWER_OF[part]
            if scale < 1000:
                # "Hai mươi ba mươi" is two guesses, and no fifty.
                if group % (10 * scale) or (group and scale == 100):
                    return None
                group += (count or 1) * scale
            elif group or count:
                total, group, group_scale = total + (group + (count or 0)) * scale, 0, scale
            else:
                total, group_scale = total * scale, group_scale * scale
            count = None
        elif part == "ruoi":
            total, count = (total + scale / 2, None) if count is None else (total, count + 0.5)
        elif part in ("linh", "le"):
            scale = group_scale = 1
        else:
            number = int(part) if part.isdigit() else _COUNT_OF[part]
            if count is not None and not (count in range(20, 100, 10) and number < 10):
                return None
            count = (count or 0) + number
    if not set(parts) & set(map(without_accents, _VIETNAMESE_POWERS)):
        return total + group + (count or 0)
    # The last word may go unsaid: "2 triệu 5" and "2 triệu 500" are both two and a half million.
    if count and count < 10 and scale >= 100:
        count *= scale / 10
        if scale >= 1000:
            return total + count
    rest = group + (count or 0)
    return total + rest * max(group_scale / 1000, 1)
