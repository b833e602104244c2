from datetime import datetime

import pytest

from grader.formats.timestamps import read_times


@pytest.mark.parametrize(
    "clock",
    ["1:05 PM", "1:05\u202fPM", "1:05\xa0CH", "1:05p.m.", "1:05 p. m.", "CH 1:05", "13h05"],
)
def test_an_afternoon_is_never_taken_for_the_morning(clock):
    assert read_times([f"2026/12/20 {clock}"], "dmy") == [(datetime(2026, 12, 20, 13, 5),)]


@pytest.mark.parametrize(
    ("clock", "hour"), [("7:05 tối", 19), ("7:05 sáng", 7), ("12:05 SA", 0), ("12:05 chiều", 12)]
)
def test_the_part_of_the_day_in_words(clock, hour):
    assert read_times([f"20/12/2026 {clock}"], "dmy") == [(datetime(2026, 12, 20, hour, 5),)]
