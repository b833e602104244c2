"""At the desk, a message says where to click and not which option to give."""

import socket

import pytest

from grader.messages import LANGUAGES
from tests.test_rewordings import OPTION


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_sheet_with_no_id_points_to_the_columns(desk, hoist_exam, mechgrade, language):
    sheet = "who,1a\nx,0.2 m\n"
    desk.web.headers["accept-language"] = language
    page = desk.upload("class.csv", sheet)
    assert "student_id" in page.words and not OPTION.search(page.words)
    path = hoist_exam.write("class.csv", sheet)
    assert "--column" in mechgrade("grade", hoist_exam.folder / "made", path).err


def test_a_note_on_a_sheet_points_to_the_columns(desk):
    page = desk.upload("class.csv", "id,1a,speed of it\n101,0.2 m,2 m/s\n")
    assert "was not used. Choose it under Columns." in page.words


def test_the_students_server_speaks_as_the_desk_does(desk):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        page = desk.post("online", start="computer", port=taken.getsockname()[1])
    assert "it is in use; choose another port" in page.words
