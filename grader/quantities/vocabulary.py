"""The words that stand around a value, sorted by what they can do to it."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache

from grader.quantities.typography import without_accents


def words(pattern: str) -> str:
    """A pattern for whole words in any case, whose accents may be left off but not changed.

    >>> [bool(re.search(words("rưỡi"), text)) for text in ("2 Rưỡi", "2 ruoi", "2 ruồi")]
    [True, True, False]
    """
    lenient = re.sub(r"[à-ưẠ-ỹ]", lambda one: f"[{one[0]}{without_accents(one[0])}]", pattern)
    return rf"(?<![^\W\d])(?i:{lenient})(?![^\W\d])"


_DIGITS = re.compile("[0-9]+")


@lru_cache(maxsize=16)
def _outline(text: str) -> str:
    return _DIGITS.sub("0", text)


def may_hold(*patterns: re.Pattern[str]) -> Callable[[str], bool]:
    """A quick test that is false only for a text in which none of the patterns is found.

    A class's texts differ mostly in their digits, so the search is made once for all those that are
    alike with 0 for each run of digits. Any pattern that is found in a text must be found there.

    >>> may_hold(re.compile("gear [0-9]"))("gear 12"), may_hold(re.compile("gear"))("12 N")
    (True, False)
    """

    @lru_cache(maxsize=4096)
    def is_in(outline: str) -> bool:
        return any(pattern.search(outline) for pattern in patterns)

    return lambda text: is_in(_outline(text))


OWN_NUMBER = re.compile(r"(?<![\w'])[0-9]|π|√(?= ?[0-9(])")
"""A number that is no subscript."""

MULTIPLIES = re.compile(
    words(
        r"triệu|nghìn|ngàn|trăm|chục|rưỡi|rưởi|(?:tỉ|tỷ)(?! số| lệ| trọng)"
        r"|(?:hundred|thousand|million|billion)(?:th)?s?|dozen"
    )
    + r"|\b[xX]10{2,}\b"
)
"""These change a value wherever they stand, even in its label."""

CHANGES_VALUE = re.compile(
    MULTIPLIES.pattern
    + r"|‰|\b[xX][2-9]\b|"
    + words(
        r"(?<!hình )vuông(?! góc)|(?<!từ )khối(?! lượng)|bình phương|lập phương"
        r"|mũ|nửa|phẩy|mươi|âm|trừ"
        r"|(?<!tổng )cộng|nhân|(?<!vòng )chia|căn(?! cứ)|pi|gấp đôi|chia đôi|gấp ba|nghịch đảo"
        r"|(?<!thành )phần(?! tử)|(?:trên|mỗi|một) (?:giây|phút|giờ|mét|s|m|mm)"
        r"|half|halved|twice|doubled?|squared?|cubed|cubic|root|negative|minus|plus|divided|per"
        r"|kilo|mega|mill?i|centi|micro"
    )
)
"""None of these is ever set aside as a remark."""

DISOWNS = re.compile(words("không|ko|chẳng|chưa|sai|khác|nhầm|not|wrong|isn't"))
"""In a label, these may say that what follows is not the answer."""

DENIES = re.compile(
    words(
        r"(?:không|ko|k|chẳng|chưa) (?:phải|bằng|là|chọn|lấy)|not|isn't"
        r"|(?:không|ko|no|khác)(?= -?[0-9])"
    )
    + r"|!=|=/=|<>|≠"
)

# Phrases, parted by commas, that neither change a value nor cast doubt on it. A word that is also
# a unit stands only inside a longer phrase.
_HARMLESS = """
dạ, ạ, vâng, thưa, thầy, cô, em, mình, tôi, ta, ta có, có, là, thì, của, nhé, nha, ơi, cảm ơn,
xin, đáp án, đáp số, đs, đa, kq, kl, tl, kết quả, kết luận, trả lời, giá trị, trị số, câu, ý, bài,
cuối, cùng, tính, toán, được, đc, ra, tìm, thu, bằng, khoảng, xấp xỉ, gần, gần đúng, cỡ, tầm, chừng,
đúng, đã, chính xác, làm tròn, sau, theo, gấp, phi, số, tổng, tổng cộng, tất cả, cần, thiết,
sơ bộ, thực tế, tiêu chuẩn, tc, tcvn, iso, dãy, tra, bảng, hình, vẽ, công thức, đề, đồ thị,
họa đồ, hoạ đồ, đo, đạt, thỏa, mãn, tm, tmđk, đk, điều kiện, yêu cầu, đủ, bền, an toàn, hợp lý,
hợp lí, phù hợp, đảm bảo, bảo đảm, cho phép, không đạt, không thỏa, không đủ, không đảm bảo,
ko đạt, ko thỏa, chưa đạt, ok, chưa thỏa, không đổi, tự hãm, không tự hãm, trượt, không trượt,
không bị, cắt chân răng, đo trên, tịnh tiến, thời, ăn khớp, trùng, liên tục, đứng yên, lực,
lực vòng, lực căng, lực kéo, phản lực, áp lực, trọng lượng, khối lượng, mômen, mô men, momen,
xoắn, uốn, cản, ma sát, quán tính, cân bằng, thu gọn, thay thế, công, công suất, hiệu suất,
ứng suất, vận tốc, tốc độ, gia tốc, góc, góc ôm, độ lớn, độ dài, chiều dài, chiều, hướng, phương,
quay, ngang, đường kính, bán kính, khoảng cách, hành trình, thời gian, tuổi thọ, hệ số, tỉ số,
tỷ số, truyền, tiếp tuyến, pháp tuyến, lớn nhất, nhỏ nhất, cực đại, cực tiểu, trung bình, ban đầu,
thẳng đứng, điểm, khâu, khớp, trục, bánh, bánh răng, số răng, đai, dây, sợi, xích, mắt xích, cái,
chiếc, bộ, cặp, con trượt, tay quay, thanh, cơ cấu, động, dẫn, bậc tự do, số vòng quay, hợp, tạo,
nghiêng, so, một góc, tức thời, do, đó, thừa, tâm sai, quay đều, const,
the, an, i, we, my, it, its, is, are, of, get, got, gives, answer, ans, result, final, value,
part, question, about, around, approx, approximately, roughly, nearly, exactly, rounded, equal,
equals, to, total, in total, thanks, thank you, sir, standard, size, table, figure, from, by,
calculated, required, okay, safe, satisfied, satisfies, acceptable, fine, enough, strong, passes,
fails, not safe, unsafe, not ok, not satisfied, condition, allowable, limit, within, constant,
at rest, self locking, magnitude, force, tension, reaction, weight, mass, moment, torque, power,
work, efficiency, stress, speed, ratio, velocity, acceleration, angular, angle, length, diameter,
radius, distance, time, life, maximum, point, link, joint, shaft, wheel, gear, belt, slider,
crank, horizontal, vertical, direction, axis, acting,
rotates, sense, directed, rotating, turning, turns out
"""
_LONGEST_PHRASE = 3
_SYMBOL = re.compile(
    r"[A-Za-zΑ-ω](?:[A-Za-zđ]?|[A-Z]{2}|min|max|[A-Za-z]*[0-9_'][\w']*)|[Α-ω]\w{0,4}"
    r"|(?:omega|alpha|beta|epsilon|sigma|tau|eta|delta|theta|phi)\w{0,4}"
)


@cache
def _harmless_phrases() -> dict[tuple[str, ...], list[list[str]]]:
    """By their words without accents."""
    phrases: dict[tuple[str, ...], list[list[str]]] = {}
    for phrase in _HARMLESS.split(","):
        phrases.setdefault(tuple(without_accents(phrase).split()), []).append(phrase.split())
    return phrases


def _is_harmless_phrase(typed: list[str]) -> bool:
    """Accents may be left off, but "tạ" is not "ta", and "cân" is not "cần" without one."""
    plain = [without_accents(word) for word in typed]
    return any(
        all(
            word == bare or _letters(word) == _letters(proper)
            for word, bare, proper in zip(typed, plain, phrase, strict=True)
        )
        for phrase in _harmless_phrases().get(tuple(plain), ())
    )


def _letters(word: str) -> list[str]:
    """In no order, since "thỏa" is also written "thoả"."""
    return sorted(unicodedata.normalize("NFD", word))


def is_symbol(word: str) -> bool:
    return _SYMBOL.fullmatch(word) is not None and not is_harmless(word)


@lru_cache(maxsize=4096)
def is_harmless(text: str, *, with_symbols: bool = False) -> bool:
    """Whether every word is known to leave a value as it is.

    >>> is_harmless("(thỏa điều kiện bền)"), is_harmless("hình như vậy")
    (True, False)
    """
    typed = re.sub(r"[-().,;:!\"✓✔√]", " ", text).split()
    lower = [word.lower() for word in typed]
    reached = {0}
    for start in range(len(typed)):
        if start in reached:
            ends = range(start + 1, min(start + _LONGEST_PHRASE, len(typed)) + 1)
            reached.update(end for end in ends if _is_harmless_phrase(lower[start:end]))
            if with_symbols and _SYMBOL.fullmatch(typed[start]):
                reached.add(start + 1)
    return len(typed) in reached


_OFTEN_TYPED = """
vòng phút giây giờ độ mét lần tấn răng khâu khớp bậc lực vuông khối mỗi trên triệu nghìn ngàn trăm
rưỡi cùng ngược chiều thuận đồng hồ hướng lên xuống trái phải bằng khoảng chọn hoặc không thỏa đạt
"""
_TELEX_TONES = {"\u0301": "s", "\u0300": "f", "\u0309": "r", "\u0303": "x", "\u0323": "j"}
_HORNED_W = re.compile(r"(?<![^\W\d])([kKM]?)[Ưư](?=h?\b)")
_KEYS = re.compile("[a-z]{4,}")
_may_hold_telex = may_hold(_HORNED_W, _KEYS)


@cache
def _words_by_keys() -> dict[str, str]:
    """Each word by its Telex keys, with the tone after its vowel or at the end."""
    found = {}
    for word in _OFTEN_TYPED.split():
        keys = unicodedata.normalize("NFD", word).replace("đ", "dd")
        keys = re.sub("(.)(\u0323?)\u0302", r"\1\1\2", keys)
        keys = re.sub("(\u0323?)[\u0306\u031b]", r"w\1", keys)
        tone = "".join(_TELEX_TONES.get(key, "") for key in keys)
        in_place = "".join(_TELEX_TONES.get(key, key) for key in keys)
        for typed in (in_place, without_accents(keys) + tone):
            found[typed] = found[typed.replace("uwow", "uow")] = word
    return found


def without_telex(text: str) -> str:
    """Undo a Vietnamese keyboard that was left on, or off.

    >>> without_telex("6,5 kƯ"), without_telex("1200 vongf/phuts")
    ('6,5 kW', '1200 vòng/phút')
    """
    if not _may_hold_telex(text):
        return text
    text = _HORNED_W.sub(r"\1W", text)
    return _KEYS.sub(lambda keys: _words_by_keys().get(keys[0], keys[0]), text)
