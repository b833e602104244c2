"""The many ways to type one character, reduced to one."""

import re
import unicodedata

from grader.decoding import normalized

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
ON_THE_LINE = "0123456789-+"

_LOWERED = str.maketrans(SUPERSCRIPTS, ON_THE_LINE)
# Nobody means a power of zero, but in 2×10⁰.
_ZERO_FOR_DEGREE = re.compile(
    rf"(?<=[0-9])(?<![*x×·]10)(?<!,[0-9]\.10)(?<!,[0-9]{{2}}\.10)(?<![*x×·] 10)"
    rf"(?:⁰(?![{SUPERSCRIPTS}])|\^(?:0|\{{0\}})(?![0-9]|[.,][0-9])|\^0(?=[0-9][0-9]?'))"
)
# As one word, the root of a unit is not taken for arithmetic.
_ROOT_OF_MPA = re.compile(
    r"(?i)(?:√|sqrt|căn|can) ?(?:\(MPa\)|MPa\b)"
    r"|(?:MPa|\(MPa\)) ?\^ ?(?:1/2|0[.,]5|\((?:1/2|0[.,]5)\))(?![0-9])"
)
# Without a long number before it, this may be the root of a formula's ψ.
_ROOT_OF_PSI = re.compile(r"(?<=[0-9]{3}) ?(?:√psi|sqrt\(psi\)|psi\^0\.5)$")
# The unit's own name, as key.csv writes it.
_NAMED_ROOT = re.compile(r"(?:^|(?<=[0-9] ))\((Pa|psi)\^0\.5\)$")
_PRESSURE = re.compile("(?i)Pa|psi")
_RAISED_MINUS = re.compile(f"[-−¯ˉ](?=[{SUPERSCRIPTS}])")
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_FRACTION = re.compile(r"(?<![0-9])([0-9]*+) ?([¼-¾⅐-⅞])")
_RAISED_OR_FRACTION = re.compile(f"[{SUPERSCRIPTS}¼-¾⅐-⅞]")
_PLAIN = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒―﹣➖", "-"),
        **dict.fromkeys("×·⋅∙•∗✕", "*"),
        **dict.fromkeys("÷∕⁄", "/"),
        **dict.fromkeys("º˚◦∘", "°"),
        **dict.fromkeys("′’‘´`", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("≃≅∼", "≈"),
        "ˆ": "^",
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad", ""),
    }
)


def tidy(text: str) -> str:
    """Plain signs, brackets and spaces, with superscripts as powers.

    >>> tidy("−2×10⁵  N·mm")
    '-2*10^5 N*mm'
    >>> tidy("274 √MPa"), tidy("2 sqrt(psi)")
    ('274 rootMPa', '2 sqrt(psi)')
    """
    if "⁰" in text or "^" in text:
        text = _ZERO_FOR_DEGREE.sub("°", text)
    if _RAISED_OR_FRACTION.search(text):
        text = _RAISED_MINUS.sub("⁻", text)
        # NFKC would run these into the digits before them: 10⁵ to 105, and 1½ to 11/2.
        text = _RAISED.sub(lambda raised: "^" + raised[0].translate(_LOWERED), text)
        text = _FRACTION.sub(r"(0\1+\2)", text)
    text = normalized(text.translate(_PLAIN), "NFKC").translate(_PLAIN)
    text = " ".join(text.replace("**", "^").split())
    if not _PRESSURE.search(text):
        return text
    text = _NAMED_ROOT.sub(r"root\1", text)
    return _ROOT_OF_PSI.sub(" rootpsi", _ROOT_OF_MPA.sub("rootMPa", text))


def without_accents(text: str) -> str:
    """
    >>> without_accents("Độ, vòng/phút")
    'Do, vong/phut'
    """
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
