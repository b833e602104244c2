"""What the lecturer does, by the command and by the jobs behind it."""

import socket

import httpx
import pypdfium2
import pytest
import zxingcpp

from grader.errors import InputError
from grader.hand_ins.running import is_running
from grader.jobs import collecting
from grader.jobs.collector import Collector
from grader.web.hand_in.serving import network_address


def test_codes_and_settings_last_across_a_restart(homework):
    homework.serve(closes="2999-01-01 10:00+07:00", minutes=45).post(
        homework.path(), data={"1a": "1"}
    )
    paths = [homework.path(student) for student in homework.keys]
    homework.stop()
    assert homework.serve().post(paths[0]).json()["answers"] == {"1a": "1"}
    assert [homework.path(student) for student in homework.keys] == paths
    assert len(set(paths)) == 3
    settings = homework.command("--json").json["settings"]
    assert (settings["closes"], settings["minutes"]) == ("2999-01-01T10:00:00+07:00", 45)


def test_a_replaced_code_stops_at_once_and_the_work_stays(homework):
    web, old = homework.serve(), homework.path()
    web.post(old, data={"1a": "1 N*m"})
    said = homework.command("--replace-code", "s1").out
    assert homework.path() in said
    assert [web.post(old, data={"1a": "2"}).status_code, web.get(old).status_code] == [404, 404]
    assert web.post(homework.path()).json()["answers"] == {"1a": "1 N*m"}


def test_a_late_student_is_added_while_the_server_runs(homework, read):
    web, first = homework.serve(), homework.path()
    homework.course.make("s1", "s2", "s3", "s4", flags=["--add"])
    homework.command()
    assert "Sample 4" in read(web.get(homework.path("s4"))).text
    web.post(homework.path("s4"), data={"1a": "4 N*m"})
    assert (homework.typed("s4"), homework.path()) == ({"1a": "4 N*m"}, first)


def test_an_exam_with_no_roster_has_a_code_for_each_variant(homework):
    [key] = homework.course.make(flags=["--count", "1", "--force"])
    homework.serve().post(homework.path(key["variant"]), data={"1c": key["1c"]})
    assert homework.graded()[0][key["variant"]]["score"] == 2


def test_each_slip_has_its_students_link_and_names_stay_text(homework):
    homework.course.write("late.csv", 'student_id,name\ns4,"=1+1 #panic() $x$"\n')
    homework.course.make(flags=["--add", "--roster", "late.csv"])
    homework.command("--no-serve", "--url", "https://exam.example.edu")
    rows = homework.course.rows("made/access.csv")
    assert list(rows[0]) == ["student_id", "name", "code", "link"]
    assert rows[3]["name"] == "'=1+1 #panic() $x$"
    [page] = pypdfium2.PdfDocument((homework.folder / "slips.pdf").read_bytes())
    found = zxingcpp.read_barcodes(page.render(scale=2).to_pil())
    assert {code.text for code in found} == {row["link"] for row in rows}
    assert "=1+1 #panic() $x$" in page.get_textpage().get_text_range()
    [own] = pypdfium2.PdfDocument(collecting.slips(homework.folder, "s2"))
    text = own.get_textpage().get_text_range()
    assert [row["code"] in text for row in rows] == [False, True, False, False]


def test_force_sets_the_store_aside_with_its_exam(homework):
    course, again = homework.course, ["--roster", "roster.csv", "--force", "--seed", "2"]
    homework.serve().post(homework.path(), data=homework.right())
    refused = course.run("exam", "exam.yaml", "--out", "made", "--no-pdf", *again)
    assert refused.status == 2 and "stop it first" in refused.err
    homework.stop()
    course.make(flags=again)
    assert not {"hand-ins.sqlite", "access.csv"} & {path.name for path in homework.folder.iterdir()}
    old = "made/replaced-1/hand-ins.sqlite"
    assert course.grade(old, exam="made/replaced-1")["students"][0]["score"] == 5
    assert "another exam" in course.run("grade", "made", old).err
    course.write("made/hand-ins.sqlite", (course.folder / old).read_bytes())
    assert "another exam" in course.run("collect", "made", "--no-serve").err


def test_the_same_exam_with_its_seats_changed_is_another(homework):
    homework.command("--no-serve")
    homework.course.make("s2", "s1", "s3", flags=["--force"])
    assert (
        "another exam"
        in homework.course.run("grade", "made", "made/replaced-1/hand-ins.sqlite").err
    )


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--until", "Friday"], "is not a time"),
        (["--from", "11:00", "--until", "10:00"], "must come after"),
        (["--zone", "Asia/Ho_Chi_Min"], "did you mean 'Asia/Ho_Chi_Minh'"),
        (["--minutes", "nan"], "the minutes must be"),
        (["--extra", "s9=5"], "no student 's9'"),
        (["--extra", "s1=long"], "an id and minutes"),
        (["--url", "https://example.edu/exam"], "root of a site"),
        (["--withdraw"], "does not exist"),
    ],
)
def test_bad_settings_name_their_cause(homework, flags, cause):
    run = homework.course.run("collect", "made", "--no-serve", *flags)
    assert run.status == 2 and cause in run.err


def test_another_program_starts_and_stops_the_server(homework):
    collector = Collector(homework.folder, port=0)
    try:
        link = homework.course.rows("made/access.csv")[0]["link"]
        assert link.startswith(collector.address) and is_running(homework.folder)
        assert httpx.post(link, data={"1a": "1"}, trust_env=False).json()["saved"]
        with pytest.raises(InputError, match="stop it first"):
            Collector(homework.folder, port=0)
    finally:
        collector.stop()
    assert not (collector.is_running or is_running(homework.folder))


def test_the_server_finds_the_package_where_its_starter_did(homework, tmp_path, monkeypatch):
    """As under `python cli.py`, in a checkout that is not installed."""
    package = tmp_path / "thư mục" / "grader"
    package.mkdir(parents=True)
    (package / "__init__.py").touch()
    (package / "__main__.py").write_bytes(b"""print('{"address": "this checkout"}')""")
    monkeypatch.syspath_prepend(package.parent)
    collector = Collector(homework.folder, port=0)
    collector.stop()
    assert collector.address == "this checkout"


@pytest.mark.parametrize(
    ("found", "host", "notes"),
    [
        (["127.0.1.1", "192.0.2.7"], "192.0.2.7", 0),
        (["192.0.2.7", "198.51.100.1"], "192.0.2.7", 1),
        (["127.0.1.1"], "laptop", 1),
    ],
)
def test_links_for_a_room_name_this_computer(monkeypatch, found, host, notes):
    monkeypatch.setattr(socket, "gethostname", lambda: "laptop")
    monkeypatch.setattr(socket, "gethostbyname_ex", lambda name: (name, [], found))
    address, said = network_address(8080)
    assert (address, len(said)) == (f"http://{host}:8080/", notes)
