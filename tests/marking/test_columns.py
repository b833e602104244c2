"""A column read at once must be read just as its texts are, one by one."""

import random

import pytest

from grader.marking.entries import read_entries
from grader.problems.document import Document
from grader.problems.problem import Problem
from grader.quantities.decimals import read_decimals
from grader.quantities.spellings import SPELLINGS
from grader.quantities.units import unit_readings

NUMBERS = [
    *("7", "-12,5", "0.00431", "1.250", "-999,999", "1234.567", "0,125", "012.500", "2.103"),
    *("12.103", "0", "-0.0", "5.", ".5", "1.2.3", "--4", "4-", "1" * 15, "1" * 16, "0." + "3" * 21),
]
ENDINGS = [
    "",
    " ",
    "  N",
    " apples",
    " N\nabc",
    " N\0003 N",
    " k",
    " tr",
    "e3",
    " π",
    " N (lên)",
    "°",
    " kG/cm2",
]
UNITS = ["", "N", "N*m", "MPa", "deg", "rad/s", "percent", "m/s", "K", "megarevolution"]


def answer_in(unit, **given):
    answer = {"compute": f"2 {unit}", "unit": unit} if unit else {"compute": "2"}
    tree = {"format": 1, "id": "p", "statement": "S", "given": given, "answers": {"y": answer}}
    return Problem(Document("p", tree | {"format": "1"})).record.answers["y"]


def outcome(entries, row):
    readings = [] if row in entries.settled else entries.readings(row)
    # As text, in which a NaN equals itself and 0.0 is not −0.0.
    return repr((readings, entries.settled.get(row), entries.long_shots.get(row)))


@pytest.mark.parametrize("given", [{}, {"g": "9.81 m/s**2"}])
@pytest.mark.parametrize("unit", UNITS)
def test_a_column_is_read_as_its_texts_are(unit, given):
    answer, chance = answer_in(unit, **given), random.Random(unit)
    texts = [number + ending for number in NUMBERS for ending in [*ENDINGS, f" {unit}"]]
    for spellings in SPELLINGS.values():
        for spelling in spellings.split():
            texts.append(chance.choice(NUMBERS[:9]) + chance.choice(["", " "]) + spelling)
    headers = [
        chance.choice([(), (), unit_readings(unit or "%"), unit_readings("kN")]) for _ in texts
    ]

    together = read_entries(answer, texts, headers)

    for row, (text, header) in enumerate(zip(texts, headers, strict=True)):
        assert outcome(together, row) == outcome(read_entries(answer, [text], [header]), 0), text


def test_ordinary_decimals_are_read_at_once():
    assert read_decimals(["7", "-12,5 N", "1.250 kN", "30°", "9.81m/s2"]).is_plain.all()
