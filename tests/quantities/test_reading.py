import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.quantities import asides, clauses, directions, number_words, vocabulary
from grader.quantities import reading as reader
from grader.quantities.amount import parse_amount
from grader.quantities.arithmetic import UnreadableError
from grader.quantities.printing import format_quantity
from grader.quantities.reading import read_quantity
from grader.quantities.spellings import SPELLINGS
from grader.quantities.units import parse_unit, unit_readings

COMPOUND = ["N*m", "kg*m**2", "rad/s**2", "N/mm**2", "1/s", "kg/m/s", "mm/rad", "m**4", "rev/s"]


@given(
    st.floats(1e-15, 1e15) | st.floats(-1e15, -1e-15),
    st.sampled_from([*COMPOUND, "", "deg", "%", "rpm", "kgf", "kW", "MPa", "tonne", "min"]),
    st.sampled_from(["en", "vi"]),
)
def test_a_printed_quantity_reads_back(value, name, language):
    unit = parse_unit(name)
    reading = read_quantity(format_quantity(value, unit, language))
    factor = reading.units[0].factor_to(unit) if name else 1
    assert reading.value * factor == pytest.approx(value, rel=1e-5)
    assert reading.guess is None


@given(st.from_regex(r"-?[0-9]{1,5}([.,][0-9]{1,4})?( ?(N|m/s|v/ph|°|kgm2))?", fullmatch=True))
def test_the_quick_path_reads_as_the_grammar_does(text):
    quick, full = read_quantity(text), read_quantity(f"x ≈ {text}")
    assert quick._replace(last_place=None) == full._replace(last_place=None)
    assert quick.last_place == pytest.approx(full.last_place)


def outcome(text):
    try:
        return read_quantity(text)
    except UnreadableError as error:
        return error.reason, error.detail


NUMBERS = ["7", "0", "-12,5", "1.200", "1,200", "2.103", "3.14", "30", "1.25e+04", "25.3/2", "2*20"]
LABELS = ["", "omega = ", "F_t=", "kN = ", "cw = ", "pi = ", "sqrt4 = ", "nửa = ", "triệu = "]
WORDED = [
    *("{} N (đã làm tròn)", "{} N (lên)", "{} N (hình như vậy)", "{} N (m)", "{} kG (lực)"),
    *("{} rad/s (< 0)", "{} v/ph ngược chiều bánh 12", "khâu 3 là {} m/s", "căn bậc 2 của {}"),
    *("{} triệu vòng", "{} chia 2 N", "âm {} N", "ít nhất {} mm", "{} kƯ", "{} vongf/phuts"),
    *("{} N, chọn 32 N", "{} N cản", "-{} N, dấu trừ chỉ hướng", "{} m2", "{} do15", "{} K"),
]


def test_the_shortcuts_change_no_reading(monkeypatch):
    spellings = [each for spellings in SPELLINGS.values() for each in spellings.split()]
    texts = [label + form.format(n) for label in LABELS for form in WORDED for n in NUMBERS]
    texts += [f"omega = {n} {unit}" for n in ("30", "1.200e3") for unit in spellings]
    with_shortcuts = list(map(outcome, texts))
    monkeypatch.setattr(reader, "_leave_a_value_alone", lambda *words: False)
    for module in (asides, clauses, directions, number_words, vocabulary):
        (gate,) = (name for name in vars(module) if name.startswith("_may_hold"))
        monkeypatch.setattr(module, gate, lambda text: True)

    for text, expected in zip(texts, with_shortcuts, strict=True):
        assert outcome(text) == expected, text


def test_every_spelling_names_its_unit_and_plain_pint_reads_the_name():
    plain = pint.UnitRegistry()
    for name, spellings in SPELLINGS.items():
        for spelling in spellings.split():
            assert parse_unit(name) in unit_readings(spelling), spelling
    for unit in map(parse_unit, [*SPELLINGS, *COMPOUND]):
        theirs = plain.Quantity(1, unit.name).to_base_units()
        assert theirs.magnitude == pytest.approx(unit.scale, rel=1e-12)
        assert dict(theirs.unit_items()) == dict(unit.dimension) | (
            {"radian": unit.angle} if unit.angle else {}
        )


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1" * 501, "too_long"),
        ("(" * 31 + "1" + ")" * 31, "too_deep"),
        ("√" * 40 + "2", "too_deep"),
        ("2^301", "big_exponent"),
        ("1e-999", "big_exponent"),
        ("1/0", "not_finite"),
        ("1e300*1e300", "not_finite"),
        ("1,2,3", "bad_number"),
        ("5 furlongs", "unknown_unit"),
        ("some", "no_number"),
        ("5 N, triệu", "changes_value"),
    ],
)
def test_the_reason_for_not_reading(text, reason):
    with pytest.raises(UnreadableError) as error:
        read_quantity(text)
    assert error.value.reason == reason


def test_an_author_may_write_a_decimal_comma_but_nothing_doubtful():
    assert parse_amount("11,43 m/s").value == 11.43
    assert parse_amount("1.250 N").value == 1.25
    for doubtful in ["1,250 N", "1:30", "80 N roughly", "2026-04-03"]:
        with pytest.raises(ValueError, match=doubtful):
            parse_amount(doubtful)


@pytest.mark.parametrize(
    "text", ["Dạ 80 N ạ", "80 N →", "2 m rưỡi", "6,5 kƯ", "11, 43 m", "ba", "500cos30 N", "1m5"]
)
def test_what_only_a_student_may_write(text):
    assert read_quantity(text).value
    with pytest.raises(ValueError, match=text):
        parse_amount(text)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("20 mPa*s", 0.02, "Pa*s"),
        ("20 cP", 0.02, "Pa*s"),
        ("32 cSt", 32, "mm**2/s"),
        ("2 in", 50.8, "mm"),
        ("1 ksi", 6.894757, "MPa"),
        ("1 lbs", 0.45359237, "kg"),
        ("2 hrs", 120, "min"),
        ("60 mpa", 60, "MPa"),
        ("2 T", 19613.3, "N"),
        ("2 t", 2000, "kg"),
        ("1m2", 1, "m**2"),
        ("9550.4/960 N", 9.948333, "N"),
    ],
)
def test_what_an_author_means(text, value, unit):
    assert parse_amount(text).to(parse_unit(unit)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("âm 5 N", -5, "N"),
        ("minus .5°", -0.5, "deg"),
        ("đáp số 5 N", 5, "N"),
        ("Câu 1: 5 N", 5, "N"),
        ("nửa góc = 30°", 30, "deg"),
        ("F (kN) = 5", 5, "kN"),
        ("F → 5 kN (5000 N)", 5, "kN"),
        ("φ5 mm", 5, "mm"),
        ("5 tr", 5, "revolution"),
        ("5 jun", 5, "J"),
        ("(5) m²", 5, "m**2"),
    ],
)
def test_the_worded_quantities_of_format_1_keep_their_values(text, value, unit):
    amount = parse_amount(text)
    assert (amount.value, amount.unit.name) == (value, unit)


@pytest.mark.parametrize("text", ["5 N = 6 N", "5 N (6 N)", "d ≥ 5 mm", "không phải: 5 N", "±5 N"])
def test_a_record_states_one_value(text):
    with pytest.raises(ValueError, match="cannot read"):
        parse_amount(text)
