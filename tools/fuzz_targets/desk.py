"""One form sent to the desk, which must then still be able to open what it saved."""

import asyncio
import shutil
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

import httpx

from fuzz_targets import DESK, Target
from grader.errors import InputError
from grader.web.desk.app import create_app
from grader.web.desk.state import Desk

TOKEN = "sample"
VERSION = "VERSION"
"""Stands for the version of student 102's answer, which no mutation would hit on."""
# These would start a server, or typeset as many papers as are asked for.
LEFT_OUT = {"start", "count"}

ANSWER = f"student=102&version={VERSION}&label"
SEEDS = [
    f"review\n{ANSWER}=1f&score=75%25&reason=Sample&place=0.0.0",
    f"review\n{ANSWER}=1b&text=20+kN&credit=grant&last=a",
    f"student\n{ANSWER}=1d&text=14,57+mm",
    f"student\n{ANSWER}=1c&take-back=1",
    "student\nstudent=102&variant=1012",
    "missing\nstudent=102&student=101",
    "pages\nscan=answers/scans.tif:1&owner=&student=103&side=1",
    "key\nanswer=1b&formula=joint.max_force&tolerance=5%25&digest=a",
    "online/student\nstudent=101&extra=7,5",
    "online\nopens=2027-01-05T09:30&closes=2027-01-05T11:00&minutes=60&checks=2&port=8000",
    "uploads/answers/upload-00002.csv\ncolumn-1b=%233&column-id=id&encoding=cp1258&dates=dmy",
    "paper\nquestion=../sources/plate.yaml&title=Sample&language=vi&scale=10&round_to=0,25"
    "&points-0=2&parts-0=F_max&parts-0=d1&share-0-d1=1,5&instructions=$x^2$&raise=0",
]
ACTIONS = {seed.partition("\n")[0] for seed in SEEDS}


def target(folder: Path) -> Target:
    root = folder.resolve() / "desk"
    _lay_out(root)
    app, loop = create_app(root, TOKEN), asyncio.new_event_loop()
    desk: Desk = app.state.desk
    # The application is called directly, with no socket.
    web = httpx.AsyncClient(
        transport=httpx.ASGITransport(app), base_url="http://localhost", follow_redirects=True
    )
    loop.run_until_complete(web.get("/", params={"token": TOKEN}))

    async def send(action: str, fields: dict[str, list[str]]) -> int:
        opened = desk.opened(root / ("ban-nhap" if action == "paper" else "made"))
        if fields.get("version") == [VERSION]:
            live = await opened.graded(waits=True)
            fields["version"] = [live.version(live.item("102", fields.get("label", [""])[-1]))]
        address, form = f"/exams/{opened.key}/{action}", urlencode(fields, doseq=True)
        if action == "key":
            await web.get(f"{address}?{form}")
        reply = await web.post(address, content=form)
        try:
            if action == "paper" and opened.draft.references:
                opened.draft.plan()
            elif action != "paper":
                await opened.settled(waits=True)
                opened.live = None
                await opened.graded(waits=True)
        except InputError as error:
            raise AssertionError("the desk cannot open what it saved") from error
        return reply.status_code

    def run(data: bytes) -> object:
        """The first line is the form's address within an exam."""
        action, _, form = data.decode(errors="ignore").partition("\n")
        if action not in ACTIONS:
            raise InputError("no such form")
        fields: dict[str, list[str]] = {}
        for name, value in parse_qsl(form, keep_blank_values=True):
            if name not in LEFT_OUT:
                fields.setdefault(name, []).append(value)
        _lay_out(root, with_scan=action == "pages")
        return loop.run_until_complete(send(action, fields))

    return run, [seed.encode() for seed in SEEDS]


def _lay_out(root: Path, *, with_scan: bool = False) -> None:
    shutil.rmtree(root, ignore_errors=True)
    # Reading the scan would take most of the time, and its overrides need it.
    left_out = [] if with_scan else ["*.tif", "overrides.yaml"]
    shutil.copytree(DESK, root, ignore=shutil.ignore_patterns(*left_out))
