import re

import pytest

import grader


def test_no_key_verdict_or_classmate_is_sent_before_the_release(homework):
    web, path = homework.serve(), homework.path()
    web.post(homework.path("s2"), data={"1a": "123456 N*m"})
    replies = [
        web.get(path),
        web.post(path, data={"1a": "1 N*m", "action": "check"}),
        web.post(path, data={"action": "hand_in"}),
        web.post(f"{path}/reading", data={"1b": "1 N"}),
        web.get(f"{path}/receipt"),
        web.get(f"{path}?solution=1"),
    ]
    sent = " ".join(reply.text for reply in replies)
    force = homework.right()["1b"].split()[0]
    hidden = [force[:5], "123456", "Sample 2", homework.path("s2")[3:], "Not right", '"checked"']
    assert [text for text in hidden if text in sent] == []
    homework.command("--release")
    assert force[:5] in web.get(path).text


def test_a_right_and_a_wrong_answer_get_the_same_reply(homework):
    web, path, right = homework.serve(), homework.path(), homework.right()["1c"]
    replies = [
        web.post(path, data={"1c": text}).text.replace(text, "") for text in (right, "7 m/s")
    ]
    assert re.sub(r"\d", "", replies[0]) == re.sub(r"\d", "", replies[1])


def test_checks_give_verdicts_until_they_run_out(homework, read):
    web, path = homework.serve(checks=1), homework.path()
    answers = {"1c": homework.right()["1c"], "1a": "1 N*m", "action": "check"}
    checked = web.post(path, data=answers).json()["checked"]
    assert checked == {"1a": "wrong", "1b": "blank", "1c": "correct", "2a": "blank"}
    again = web.post(path, data={"1a": homework.right()["1a"], "action": "check"})
    assert again.status_code == 403 and "checked" not in again.json()
    page = read(web.get(path))
    assert [row["class"] for row in page.all("li")] == ["", "blank", "correct", "blank", ""]
    assert homework.typed()["1a"] == homework.right()["1a"]


def test_released_results_follow_the_lecturers_grading(homework, read):
    web, path, course = homework.serve(), homework.path(), homework.course
    web.post(path, data=homework.right() | {"action": "hand_in"})
    assert "not final: 1" in homework.command("--release").err
    text = read(web.get(path)).text
    assert "Mark: 5 / 7" in text and "not final" in text and "Worked solution" in text

    course.write("scores.csv", "student_id,2b\ns1,1\n")
    homework.graded("scores.csv", "--release")
    assert "Mark: 6 / 7" in read(web.get(path)).text

    ruling = "{student: s1, answer: 1a, score: 0, reason: Copied <b>it</b>.}"
    course.write("made/overrides.yaml", f"format: 1\noverrides:\n  - {ruling}\n")
    text = read(web.get(path)).text
    assert "Mark: 5 / 7" in text and "Copied <b>it</b>." in text

    record = (course.folder / "pull.yaml").read_text("utf-8")
    course.write("pull.yaml", record.replace("points: 2", "points: 5"))
    assert homework.graded("scores.csv", "--regrade")[0]["s1"]["mark"] == 8
    assert "Mark: 8 / 10" in read(web.get(path)).text

    course.write("made/overrides.yaml", "overrides: [")
    broken = web.get(path)
    assert broken.status_code == 503 and "overrides" not in broken.text


def test_a_release_includes_what_is_uploaded_at_the_desk(homework, read):
    web, path = homework.serve(), homework.path()
    web.post(path, data=homework.right())
    homework.command("--release")
    assert "Mark: 5 / 7" in read(web.get(path)).text
    homework.course.write("made/answers/scores.csv", "student_id,2b\ns1,2\n")
    assert "Mark: 7 / 7" in read(web.get(path)).text


def test_what_is_sent_after_seeing_the_key_is_never_counted_in_silence(homework, read):
    web, path = homework.serve(), homework.path()
    web.post(path, data={"1a": "1 N*m"})
    homework.command("--release")
    web.get(path)
    assert web.post(path, data={"1b": "2 N"}).json()["late"] == ["1b"]
    homework.command("--withdraw")
    assert "Worked solution" not in read(web.get(path)).text
    web.post(path, data={"1c": "3 m/s"})
    assert homework.typed() == {"1a": "1 N*m", "1c": "3 m/s"}
    assert {"late", "changed_after_results"} <= {item["cause"] for item in homework.graded()[1]}


def test_nothing_is_released_while_someone_has_time(homework):
    homework.command("--no-serve", "--until", "now", "--extra", "s2=30")
    run = homework.course.run("collect", "made", "--release")
    assert run.status == 2 and "s2 has not handed in" in run.err
    assert homework.command("--json").json["released"] is None


@pytest.mark.parametrize(("deadline", "is_advised"), [("now", False), ("2999-01-01 10:00", True)])
def test_a_refusal_never_advises_moving_a_deadline_that_has_passed(homework, deadline, is_advised):
    homework.command("--no-serve", "--until", deadline, "--extra", "s2=30")
    refusal = homework.course.run("collect", "made", "--release").err
    assert "s2 has not handed in" in refusal
    assert ("--until now" in refusal) == is_advised


@pytest.mark.parametrize("flags", [["--minutes", "30"], ["--from", "2999-01-01 10:00"]])
def test_nothing_is_released_to_someone_whose_time_has_not_begun(homework, flags):
    homework.command("--no-serve", *flags)
    run = homework.course.run("collect", "made", "--release")
    assert run.status == 2 and "s1 has not begun" in run.err
    homework.command("--from", "none", "--until", "now", "--release")
    assert homework.command("--json").json["released"]


def test_an_unused_code_of_an_exam_with_no_roster_gets_its_solution(homework, read):
    course = homework.course
    assert course.run("exam", "exam.yaml", "--count", "2", "--out", "made", "--force").status == 0
    web = homework.serve()
    used, unused = (f"/e/{row['code']}" for row in course.rows("made/access.csv"))
    web.post(used, data={"1a": "1 N*m"})
    homework.command("--release")
    assert "Mark: 0 / 7" in read(web.get(used)).text
    text = read(web.get(unused, timeout=10)).text
    assert "there is no mark" in text and "Worked solution" in text


def test_the_library_exports_a_mark_that_waits_on_review_only_if_provisional(homework):
    homework.serve().post(homework.path(), data=homework.right() | {"1c": "10 or 20 m/s"})
    for provisional, exported in [(False, 0), (True, 1)]:
        options = {"out": "results", "marks_for": "moodle", "provisional": provisional}
        grader.grade("made", "made/hand-ins.sqlite", **options)
        assert len(homework.course.rows("results/marks-moodle.csv")) == exported
