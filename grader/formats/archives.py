"""Zip files, read as folders are. Nothing in one is ever written to disk."""

import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from grader.errors import InputError
from grader.formats.tables import MOST_BYTES
from grader.messages import tr

MOST_MEMBERS = 20_000
MOST_UNPACKED = 4_000_000_000

# What makes a zip a workbook or a document.
_OFFICE_PARTS = {"[Content_Types].xml", "mimetype", "xl/workbook.xml", "content.xml"}
_DAMAGE = (zipfile.BadZipFile, EOFError, NotImplementedError, OSError, ValueError)


class Archive:
    def __init__(self, package: zipfile.ZipFile, name: str) -> None:
        self._package, self._name = package, name
        members = package.infolist()
        if len(members) > MOST_MEMBERS:
            raise InputError(
                tr(
                    "{name} holds more than the limit of {limit} files",
                    name=name,
                    limit=MOST_MEMBERS,
                )
            )
        if sum(member.file_size for member in members) > MOST_UNPACKED:
            raise InputError(
                tr(
                    "{name} unpacks to more than the limit of {limit} bytes",
                    name=name,
                    limit=MOST_UNPACKED,
                )
            )

    def close(self) -> None:
        self._package.close()

    def members(self) -> Iterator[zipfile.ZipInfo]:
        for member in sorted(self._package.infolist(), key=lambda member: member.filename):
            parts = PurePosixPath(member.filename).parts
            is_hidden = any(part.startswith((".", "~", "__MACOSX")) for part in parts)
            if parts and not (member.is_dir() or is_hidden):
                yield member

    def read(self, member: zipfile.ZipInfo) -> bytes:
        where = f"{self._name}/{member.filename}"
        if member.file_size > MOST_BYTES:
            raise InputError(
                tr(
                    "{where} is larger than the limit of {limit} bytes",
                    where=where,
                    limit=MOST_BYTES,
                )
            )
        check_packing(member, where)
        try:
            with self._package.open(member) as file:
                return file.read(member.file_size + 1)
        except RuntimeError:
            raise _unusual(where) from None
        except Exception as error:
            # zipfile fails in many ways on a damaged member.
            raise InputError(tr("{where} is damaged ({error})", where=where, error=error)) from None


def check_packing(member: zipfile.ZipInfo, where: str) -> None:
    """With bzip2 or LZMA, zipfile unpacks all that there is, whatever size the member claims."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise _unusual(where)


def _unusual(where: str) -> InputError:
    return InputError(tr("{where} has a password, or is packed in an unusual way", where=where))


def archive_at(path: Path) -> Archive | None:
    """None for any other file, and for a workbook, which is a zip too."""
    if path.suffix.lower() != ".zip" or not path.is_file():
        return None
    try:
        package = zipfile.ZipFile(path)
    except _DAMAGE as error:
        raise InputError(
            tr("{path} is damaged ({error}); download it again", path=path, error=error)
        ) from None
    if _OFFICE_PARTS.intersection(package.namelist()):
        package.close()
        return None
    return Archive(package, str(path))
