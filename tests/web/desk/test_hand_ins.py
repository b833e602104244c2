import base64
import io
import re

import httpx
from PIL import Image

from grader.jobs.collecting import Changes, set_up
from grader.jobs.collector import Collector
from grader.jobs.watching import overview

MARKUP = "<img src=x onerror=alert(1)>"


def test_a_photo_and_a_students_text_reach_the_marker(desk, hoist_exam, read):
    red = io.BytesIO()
    Image.new("RGB", (60, 40), "red").save(red, "JPEG")
    collector = Collector(hoist_exam.folder / "made", port=0)
    try:
        link = hoist_exam.rows("made/access.csv")[0]["link"]
        files = {"1d": ("a.jpg", red.getvalue())}
        assert httpx.post(link, data={"1a": MARKUP}, files=files, trust_env=False).json()["saved"]
        card = desk.get("review")
    finally:
        collector.stop()
    assert MARKUP in read(card).text and not read(card).all("img", src="x")
    card = desk.press(card, 'name="text"', text="0.2 m")
    shown = re.search(r'class="writing" src="data:image/jpeg;base64,(.*?)"', card.text)[1]
    assert Image.open(io.BytesIO(base64.b64decode(shown))).size == (60, 40)
    assert "Nothing is left" in desk.press(card, 'value="75%"', score="75%").words
    answers = hoist_exam.grade("made/hand-ins.sqlite")["students"][0]["answers"]
    assert answers["1d"]["score"] == 0.75


def test_a_drawing_whose_photo_was_replaced_says_why_it_is_back(desk, desk_over, hoist_exam):
    def hand_in(colour):
        photo = io.BytesIO()
        Image.new("RGB", (60, 40), colour).save(photo, "JPEG")
        link = hoist_exam.rows("made/access.csv")[0]["link"]
        httpx.post(link, files={"1d": ("a.jpg", photo.getvalue())}, trust_env=False)

    collector = Collector(hoist_exam.folder / "made", port=0)
    try:
        hand_in("red")
        card = desk.get("review")
        assert "Nothing is left" in desk.press(card, 'value="75%"', score="75%").words
        hand_in("blue")
    finally:
        collector.stop()
    with desk_over(hoist_exam.folder) as later:
        assert "that score is set aside" in later.get("review").words


def test_collecting_from_start_to_release(desk, hoist_exam):
    page = desk.press(desk.get("online"), 'name="start"', start="computer", port="0", checks="2")
    try:
        assert "Collecting at http://127.0.0.1" in page.words
        assert desk.web.get(f"{desk.exam}/files/slips.pdf").content.startswith(b"%PDF")
        old = hoist_exam.rows("made/access.csv")[0]["link"]
        httpx.post(old, data={"1a": "0.2 m", "action": "hand_in"}, trust_env=False)
        assert "saved: 1; handed in: 1" in desk.get("online").words

        page = desk.post("online/student", student="101", **{"new-code": ""})
        link = hoist_exam.rows("made/access.csv")[0]["link"]
        assert link != old and link in page.words
        assert "+7.5 min" in desk.post("online/student", student="102", extra="7,5").words

        assert "Correct" not in httpx.get(link, trust_env=False).text
        assert "now shows their marks" in desk.post("online/release").words
        assert "Correct" in httpx.get(link, trust_env=False).text
        assert "now shows their marks" not in desk.post("online/release", withdraw="").words
    finally:
        page = desk.post("online/stop")
    assert "the server is not running" in page.words
    assert overview(hoist_exam.folder / "made").settings.checks == 2


def test_a_page_left_open_keeps_a_deadline_that_was_set_since(desk, hoist_exam):
    made, page = hoist_exam.folder / "made", desk.get("online")
    set_up(made, Changes(closes="2099-01-05 23:59", zone="Asia/Ho_Chi_Minh"))
    page = desk.press(page, 'name="minutes"', minutes="45")
    assert "Deadline: 2099-01-05 23:59:00 (UTC+07:00)" in page.words
    assert overview(made).settings.minutes == 45
    desk.press(page, 'name="minutes"', minutes="45", closes="")
    assert overview(made).settings.closes is None
    assert "'soon' is not a number of minutes" in desk.post("online", minutes="soon").words


def test_a_store_that_is_dropped_on_the_desk_is_told_where_it_belongs(desk, hoist_exam):
    set_up(hoist_exam.folder / "made", Changes())
    store = hoist_exam.folder / "made/hand-ins.sqlite"
    content = store.read_bytes()
    store.unlink()
    assert "put the file itself in the exam's folder" in desk.upload(store.name, content).words
