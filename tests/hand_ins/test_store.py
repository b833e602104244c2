"""format-1 is a store as first released, with every kind of event. Its files are never edited."""

import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from grader.formats import sheets
from grader.hand_ins.events import KINDS
from grader.hand_ins.store import Store, StoreError


@pytest.fixture
def store(course):
    folder = shutil.copytree(Path(__file__).with_name("format-1"), course.folder / "made")
    return folder / "hand-ins.sqlite"


def execute(path, *statements):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        return [database.execute(statement).fetchall() for statement in statements][-1]


def test_format_1_is_graded_as_it_always_was(course, store):
    """The keys are −60 N·m, 600 N, 10 m/s (2 points) and yes. s2 sent the force late."""
    assert {kind for (kind,) in execute(store, "SELECT kind FROM events")} == set(KINDS)
    before = store.read_bytes()
    grades = course.grade(store, "--out", "out")
    assert [student["mark"] for student in grades["students"]] == [3, 2, None]
    assert {(item["student"], item["cause"], item["label"]) for item in grades["review"]} == {
        ("s1", "outdated_save", "1b"),
        ("s1", "not_scored", "2b"),
        ("s2", "not_handed_in", None),
        ("s2", "late", "1b"),
        ("s2", "not_scored", "2b"),
        ("s3", "no_submission", None),
    }
    assert store.read_bytes() == before


def test_a_store_is_not_held_to_a_sheets_size(course, store, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_BYTES", 100)
    assert course.grade(store)["students"][0]["mark"] == 3


@pytest.mark.parametrize("change", ["DELETE FROM events", "UPDATE photos SET jpeg = ''"])
def test_rows_are_only_added(store, change):
    with pytest.raises(sqlite3.IntegrityError, match="only added"):
        execute(store, change)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (["PRAGMA user_version = 2"], "has format 2"),
        (["INSERT INTO events VALUES (NULL, 'x', '', 'saved', '{}')"], "is damaged"),
        (["DROP TRIGGER no_delete_of_events", "DELETE FROM events WHERE id = 9"], "event 9"),
    ],
)
def test_a_newer_or_damaged_store_is_refused(course, store, damage, cause):
    execute(store, *damage)
    run = course.run("grade", "made", store)
    assert run.status == 2 and cause in run.err


def test_a_store_that_was_cut_short_or_zipped_is_refused(course, store):
    with zipfile.ZipFile("store.zip", "w") as packed:
        packed.write(store, store.name)
    assert "inside a zip" in course.run("grade", "made", "store.zip").err
    store.write_bytes(store.read_bytes()[:9000])
    assert "cannot be used" in course.run("grade", "made", store).err


def test_another_programs_database_is_left_alone(tmp_path):
    execute(path := tmp_path / "hand-ins.sqlite", "CREATE TABLE notes (text)")
    before = path.read_bytes()
    with pytest.raises(StoreError, match="was not written by"):
        Store(path, begin_for="exam")
    assert path.read_bytes() == before
