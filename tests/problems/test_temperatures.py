import pytest

from grader.errors import InputError
from grader.problems.solving import solve_one
from grader.problems.validation import validate_problem

RECORD = """
given: {t0: %s, rise: 40 K}
answers:
  t: {compute: %s + rise, unit: %s}
"""


@pytest.mark.parametrize(("air", "used"), [("293 K", "t0"), ("20 °C", "293 K")])
def test_kelvins_beside_celsius_draw_a_warning(problem_from, air, used):
    (warning,) = validate_problem(problem_from(RECORD % (air, used, "°C"))).warnings
    assert "'293 K' would count as 293 °C" in warning


@pytest.mark.parametrize(("air", "unit"), [("20 °C", "°C"), ("293 K", "K")])
def test_one_scale_and_a_rise_draw_none(problem_from, air, unit):
    assert validate_problem(problem_from(RECORD % (air, "t0", unit))).warnings == ()


def test_kelvins_cannot_be_set_over_celsius(problem_from):
    problem = problem_from(RECORD % ("20 °C", "t0", "°C"))
    with pytest.raises(InputError, match="would count as 293 °C"):
        solve_one(problem, {"t0": "293 K"})
    assert solve_one(problem, {"rise": "30 °C"}).key("t") == pytest.approx(50)


def test_kelvins_cannot_be_a_variant_of_celsius(problem_from):
    with pytest.raises(InputError, match="would count as 293 °C"):
        problem_from(RECORD % ("{value: 20 °C, vary: [25 °C, 293 K]}", "t0", "°C"))


IN_KELVINS = """
given: {t0: 20 °C, t1: 70 °C, rise: 40 K}
let: {oil: t0 + rise}
answers:
  x: {compute: "%s", unit: K}
"""


@pytest.mark.parametrize(
    "formula",
    ["t0 + rise", "oil", "(t0 + t1) / 2", "0.5 * (t0 + t1)", "max(oil, t1)", "20 degC + rise"],
)
def test_a_celsius_temperature_asked_in_kelvins_draws_a_warning(problem_from, formula):
    (warning,) = validate_problem(problem_from(IN_KELVINS % formula)).warnings
    assert "answers.x.unit: is K, but the value follows from a temperature in °C" in warning


@pytest.mark.parametrize(
    "formula", ["t1 - t0", "oil - t0", "-t0 + t1", "t1 - 20 degC", "2 * (t1 - t0) + rise"]
)
def test_a_difference_asked_in_kelvins_draws_none(problem_from, formula):
    assert validate_problem(problem_from(IN_KELVINS % formula)).warnings == ()
