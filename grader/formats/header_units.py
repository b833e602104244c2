"""The unit that a header gives its column, wherever in the header it stands."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.exams.exam import Part
from grader.problems.entries import Units
from grader.quantities.typography import tidy, without_accents
from grader.quantities.units import unit_readings

_LEAD_IN = (
    r"(?i:\b(?:(?:tinh |do |ghi )?(?:bang|theo|ra)(?: don vi)?|don vi(?: tinh| do)?(?: la)?|dvt?"
    r"|bao nhieu|how many|in(?: units of)?|units?)\b ?:? ?)"
)
_END_OF_A_PHRASE = re.compile(
    r"[,;?]|\. | \(| - |\)(?!\S)| (?:to|with|and|rounded|correct|voi|va|lam tron|lay|khi)\b",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)")
_LETTER_OF_A_LABEL = re.compile(r"^(\D*[0-9]+) ?\(([a-z])\)")
_WORD_POWERS = {"nghin": 3, "ngan": 3, "thousand": 3, "trieu": 6, "million": 6}
_FACTOR = re.compile(
    rf"[*x.]? ?(?:10\^\(?(?P<power>[-+]?[0-9]{{1,2}})\)?|1(?P<zeros>0+|(?:[., ]000)+)(?![0-9^])"
    rf"|(?P<word>{'|'.join(_WORD_POWERS)})s?\b)[ *.]*",
    re.IGNORECASE,
)
_ANY_FACTOR = re.compile(rf"(?i)10\^|[*x] ?10+\b|\b(?:{'|'.join(_WORD_POWERS)})s?\b")
# Any other letter alone is more often the answer's symbol: T is a tension, not a tonne-force.
_SURE_LETTERS = "NmWJs%°"
# These may be units, perhaps in the wrong case, but are common symbols too.
_DOUBTFUL_LETTERS = "nMwjSHK"
_LETTERS = _SURE_LETTERS + _DOUBTFUL_LETTERS
_LETTERS_IN_BRACKETS = _LETTERS + "ghtL"
# What cannot be the last word of a sentence, or the name of a link such as MN.
_NO_WORD = re.compile(
    r".*[/*.°%^].*|.*[a-z][A-Z].*|[A-Z][a-z]{1,2}|[ck]m|(?i:k[nw]|mm|mpa|kg|rad|rpm|deg)"
)


class HeaderUnit(NamedTuple):
    units: Units = ()
    power: int = 0
    """Of ten: 3 for a column headed ×10³ N·mm."""
    doubt: str = ""
    """The cause for the review list, where something in the header was not used."""


def header_unit(header: str, parts: Sequence[Part]) -> HeaderUnit:
    """`parts` are the answers that the column may hold."""
    targets = [part.answer.unit for part in parts if part.answer.is_numeric]
    if not targets:
        return HeaderUnit()
    text = _LETTER_OF_A_LABEL.sub(r"\1\2", _plain(header))
    symbols = {part.name.replace("_", "") for part in parts} | set(_DOUBTFUL_LETTERS)
    if re.search(r"(?i)mo[ -]?dun|module", text):
        symbols.add("m")
    doubt = ""
    # A letter alone is the last resort, as in "Mô đun (m), mm".
    for phrase, is_stated in sorted(_phrases(text), key=lambda found: len(found[0]) == 1):
        power, units = _read(phrase)
        fitting = [unit for unit in units if any(map(unit.factor_to, targets))]
        if not is_stated and phrase in symbols and not set(fitting) & set(targets):
            doubt = doubt or ("header_symbol" if fitting and phrase != "T" else "")
        elif fitting or (power and not units):
            if not power and _ANY_FACTOR.search(text):
                return HeaderUnit(units, doubt="header_factor")
            if not units:
                rest = header_unit(text.replace(phrase, ""), parts)
                return rest._replace(power=power)
            return HeaderUnit(units, power)
        elif units and (is_stated or f"({phrase})" in text) and phrase not in "ghtL":
            doubt = "header_unit"
    return HeaderUnit(doubt=doubt or ("header_factor" if _ANY_FACTOR.search(text) else ""))


def is_unit(cell: str) -> bool:
    """
    >>> is_unit("[kN]"), is_unit("×10³ N.mm"), is_unit("500 N"), is_unit("100 N")
    (True, True, False, False)
    """
    phrase = _plain(cell).strip("()") if cell[:1] in "([" else _plain(cell)
    return bool(_read(phrase)[1]) and not re.match(r"1[0., ]+(?![0^])", phrase)


def mentions_unit(cell: str) -> bool:
    return is_unit(cell) or any(_read(phrase)[1] for phrase, _ in _phrases(_plain(cell)))


def _plain(header: str) -> str:
    # A form's question may be long, and its unit is then at one end.
    header = re.sub(r"(?<=[(\[])[⁰o](?=[)\]])|^⁰$", "°", header)
    return without_accents(tidy(header if len(header) < 600 else f"{header[:300]} {header[-300:]}"))


def _read(phrase: str) -> tuple[int, Units]:
    phrase = re.sub(r"^(?:[kK]|[dD]a) (?=[NWJ])", lambda prefix: prefix[0].strip().lower(), phrase)
    factor = _FACTOR.match(phrase)
    if not factor:
        return 0, unit_readings(phrase) if phrase else ()
    rest = phrase[factor.end() :]
    word = (factor["word"] or "").lower()
    power = _WORD_POWERS.get(word) or int(factor["power"] or factor["zeros"].count("0"))
    units = unit_readings(rest) if rest else ()
    # "(100 N)" states a given, and "(10)" the points.
    is_factor = not factor["zeros"] or phrase[0] in "*xX" or (power % 3 == 0 and bool(units))
    return (power, units) if is_factor and (units or not rest) else (0, ())


def _phrases(text: str) -> Iterator[tuple[str, bool]]:
    """What may be a unit, the likeliest first, and whether words such as "in" say that it is."""
    for lead_in in reversed(list(re.finditer(_LEAD_IN, text))):
        phrase = _END_OF_A_PHRASE.split(text[lead_in.end() :])[0]
        if not _read(phrase)[1] and _NO_WORD.fullmatch(first_word := phrase.partition(" ")[0]):
            phrase = first_word
        # "Theo T" and "bằng m" may be the terms of an answer.
        is_stated = len(phrase) > 1 or re.match("(?i)don vi|dv|unit", lead_in[0]) is not None
        if is_stated or phrase in _LETTERS:
            yield phrase.rstrip(".:) "), is_stated
    for inside in reversed(_BRACKETS.findall(text)):
        for phrase in dict.fromkeys(
            [inside.strip(), *re.split(r"[,;] ?| - ", inside), *_endings(inside)]
        ):
            if len(phrase) > 1 or phrase in _LETTERS_IN_BRACKETS:
                yield phrase, False
    ending = re.sub(r"(?: \([^()]*\))+$", "", text.rstrip(" .:?*"))
    for phrase in _endings(ending):
        if len(phrase) > 1 or phrase in _LETTERS:
            yield phrase, False


def _endings(text: str) -> Iterator[str]:
    """As in "F, kN", "T / N·m", "1c kN", "F/kN" and "Lực vòng kN"."""
    after_a_label = r"(?:[0-9][a-z]{1,2}|^[0-9]+[A-Z])[ _]"
    if parted := re.fullmatch(rf".*(?:[,;:]| [-|]|{after_a_label}) ?(.+)", text):
        yield parted[1]
    if slashed := re.fullmatch(r"[^/]*?([^ /]+)( ?)/ ?(.+)", text):
        symbol, is_apart, phrase = slashed.groups()
        # In N/mm and rad/s the slash is part of the unit.
        if is_apart or symbol == "T" or not unit_readings(f"{symbol}/{phrase}"):
            yield phrase
    # After a number it is the unit of a given: "… khi P = 5 kN".
    words = text.split(" ")
    for start in (len(words) - 2, len(words) - 1):
        if start < 1 or re.fullmatch("[-+]?[0-9.,]+", words[start - 1]):
            continue
        phrase = " ".join(words[start:])
        before = words[start - 1].lower()
        is_degrees = phrase.lower() == "do" and before not in ("bien", "toa", "toc")
        if is_degrees or re.fullmatch("(?i)k?N m{1,2}", phrase):
            yield phrase
        elif " " not in phrase and _NO_WORD.fullmatch(phrase) and not phrase[0].isdigit():
            # The mm of "5 N mm" is no unit by itself.
            yield from () if re.fullmatch("k?n", before) else [phrase]
