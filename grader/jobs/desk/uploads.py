"""A folder of files that were dropped on the desk."""

import hashlib
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from grader.decoding import normalized
from grader.errors import InputError
from grader.exams.storage import stored_json
from grader.files import move_durably, move_patiently, replace_durably
from grader.formats.sheets import SheetOptions
from grader.formats.uploads import UPLOADS_JSON, Upload, uploads_in
from grader.jobs.desk.folders import check_inside
from grader.jobs.exam_folder import exam_lock, time_now
from grader.messages import tr

# Grading passes over a hidden folder.
_SET_ASIDE = ".set-aside"


class Listed(NamedTuple):
    upload: Upload
    path: Path
    is_set_aside: bool


class UploadFolder:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def listed(self) -> list[Listed]:
        """Oldest first, and with any files that a person put here."""
        aside = self.folder / _SET_ASIDE
        for path in (aside, self.folder / UPLOADS_JSON):
            check_inside(path, self.folder)
        known = uploads_in(self.folder)
        paths = [path for each in (self.folder, aside) for path in each.glob("[!.~]*")]
        return [
            Listed(known.get(path.name, Upload(path.name, path.name)), path, path.parent == aside)
            for path in sorted(paths, key=lambda path: path.name)
            if not path.is_symlink()
        ]

    def find(self, stored: str) -> Listed:
        for listed in self.listed():
            if listed.upload.stored == stored:
                return listed
        raise InputError(tr("that file is no longer there"))

    @contextmanager
    def receiving(self) -> Iterator[Path]:
        """A place to write to, which grading does not see until `keep` takes it."""
        self.folder.mkdir(exist_ok=True)
        scratch = self.folder / f".mechgrade-{secrets.token_hex(4)}"
        try:
            yield scratch
        finally:
            scratch.unlink(missing_ok=True)

    def keep(self, scratch: Path, name: str, *, may_repeat: bool = False) -> None:
        name = _plain_name(name)
        if not scratch.stat().st_size:
            raise InputError(tr("{name} is empty", name=name))
        with scratch.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").hexdigest()
        with exam_lock(self.folder.parent, patience=5):
            known, present = uploads_in(self.folder), self.listed()
            for upload, _, is_set_aside in () if may_repeat else present:
                # Two students' own files may hold the same answers, under different names.
                if (upload.digest, upload.name) == (digest, name) and not is_set_aside:
                    raise InputError(tr("{name} is here already", name=name))
            uploads = [*known.values(), *(listed.upload for listed in present)]
            taken = {text.casefold() for each in uploads for text in (each.stored, each.name)}
            own = PurePosixPath(name)
            ending = own.suffix.lower() if re.fullmatch(r"\.[A-Za-z0-9]{1,6}", own.suffix) else ""
            names = (name if n == 1 else f"{own.stem} ({n}){own.suffix}" for n in count(1))
            stored_names = (f"upload-{n:05}{ending}" for n in count(len(known) + 1))
            upload = Upload(
                stored=next(each for each in stored_names if each not in taken),
                name=next(each for each in names if each.casefold() not in taken),
                time=time_now(),
                digest=digest,
            )
            # The list goes first, so that no file is ever read without its name.
            self._note(upload)
            move_durably(scratch, self.folder / upload.stored)

    def choose(self, stored: str, options: SheetOptions) -> None:
        with exam_lock(self.folder.parent, patience=5):
            self._note(replace(self.find(stored).upload, options=options))

    def set_aside(self, stored: str, *, aside: bool) -> None:
        """Nothing is deleted, so it can be taken back."""
        path = self.find(stored).path
        target = self.folder / _SET_ASIDE if aside else self.folder
        target.mkdir(exist_ok=True)
        if not (target / path.name).exists():
            move_patiently(path, target / path.name)

    def _note(self, upload: Upload) -> None:
        uploads = uploads_in(self.folder) | {upload.stored: upload}
        replace_durably(self.folder / UPLOADS_JSON, stored_json({"uploads": [*uploads.values()]}))


def _plain_name(name: str) -> str:
    """
    >>> _plain_name("..\\\\..\\\\C:lớp 1.csv")
    'C_lớp 1.csv'
    """
    last = re.split(r"[/\\]", normalized(name))[-1]
    plain = "".join(letter if letter.isprintable() and letter != ":" else "_" for letter in last)
    return plain[-120:].strip(" .~") or "file"
