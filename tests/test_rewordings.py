"""The desk and the library never tell their users to give a command's option."""

import re
from pathlib import Path
from string import Formatter

import pytest

from grader import messages
from grader.messages import catalogue
from tests.spoken_texts import spoken_texts

OPTION = re.compile(r"(?<![\w-])--[a-z]")
# How those begin that neither says, and those whose remedy only the command has.
FOR_COMMANDS = (
    "say whom to add",
    "--column cannot name",
    "--seed changes nothing",
    "this exam was made from",
    "{name} has changed since",
    "Edit the title and the points",
    "try a link on a phone first",
)
LEFT_AS_THEY_ARE = {
    "at_the_desk": (
        "say whom the exam is for",
        "{path} is an input",
        "{path} holds the answers to another exam",
    ),
    "in_the_library": (
        # It adds no late students and starts no server.
        "this exam was made for",
        "this exam was made without",
        "it is in use",
        "only this computer can open",
        # Warnings and review items, which are as `--json` prints them.
        "{doubled} papers ask",
        "{name} leaves out",
        "the marks of {waiting} students",
        'The column "{header}" matches no answer',
        "The file was taken to be in",
        "This score is in a file that students fill in",
        "This worksheet was not graded",
    ),
}


def english_texts():
    areas = {path.stem for path in Path(messages.__file__).parent.glob("*.yaml")}
    areas -= LEFT_AS_THEY_ARE.keys()
    said = [versions["en"] for area in areas for versions in catalogue(area).values()]
    return {*said, *(text for text, package in spoken_texts() if package != "cli")}


def blanks(text):
    return {part[1] for part in Formatter().parse(text)} - {None}


@pytest.mark.parametrize("front", LEFT_AS_THEY_ARE)
def test_each_rewording_is_of_a_message_and_names_no_option(front):
    assert not catalogue(front).keys() - english_texts()
    for original, versions in catalogue(front).items():
        assert blanks(versions["en"]) <= blanks(original)
        assert not any(map(OPTION.search, versions.values()))


@pytest.mark.parametrize("front", LEFT_AS_THEY_ARE)
def test_every_message_that_names_an_option_is_reworded(front):
    naming = {text for text in english_texts() - catalogue(front).keys() if OPTION.search(text)}
    left = (*FOR_COMMANDS, *LEFT_AS_THEY_ARE[front])
    assert not [text for text in naming if not (text.startswith(left) or "--record" in text)]
