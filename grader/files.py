"""Writing files whole or not at all."""

import os
import re
import secrets
import shutil
import signal
import threading
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from grader.errors import InputError
from grader.messages import tr
from grader.messages.libraries import os_cause

_WINDOWS_DEVICES = re.compile(r"(?i)con|prn|aux|nul|com[0-9]|lpt[0-9]")


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """For each of users' names, a file name that is safe and distinct on any system.

    >>> file_stems(["20/11", "20_11", "../x"])
    {'20/11': '20_11', '20_11': '20_11-2', '../x': '___x'}
    """
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for name in dict.fromkeys(names):
        base = re.sub(r"[^\w-]", "_", name)[:60]
        base = stem = f"_{base}" if not base or _WINDOWS_DEVICES.fullmatch(base) else base
        copy = 1
        while stem.casefold() in taken:
            copy += 1
            stem = f"{base}-{copy}"
        taken.add(stem.casefold())
        stems[name] = stem
    return stems


def write_file(
    path: Path, content: bytes, *, is_ours: Callable[[bytes], bool], inputs: Iterable[Path] = ()
) -> None:
    """A file that is already there is replaced only if it is empty or `is_ours`."""
    if path.is_dir():
        raise InputError(tr("{path} is a folder; name a file", path=path))
    refuse_inputs([path], inputs)
    if path.is_file() and (present := path.read_bytes()) and not is_ours(present):
        raise foreign_file(path)
    write_files(path.parent, {path.name: content})


def replace_durably(path: Path, content: bytes) -> None:
    """When this returns the content is on the disk. Until then the old content is."""
    scratch = path.with_name(f".mechgrade-{secrets.token_hex(4)}")
    try:
        scratch.write_bytes(content)
        move_durably(scratch, path)
    except OSError as error:
        raise InputError(
            tr("{path} could not be saved: {cause}", path=path, cause=os_cause(error))
        ) from None
    finally:
        scratch.unlink(missing_ok=True)


def move_durably(source: Path, target: Path) -> None:
    with source.open("r+b") as file:
        os.fsync(file.fileno())
    move_patiently(source, target)
    # Windows, and some network drives, cannot sync a folder.
    with suppress(OSError):
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def move_patiently(source: Path, target: Path) -> None:
    """Windows refuses while a reader, such as a virus scanner, has a file of either one open."""
    for pause in (0.02, 0.1, 0.4, 1):
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def foreign_file(path: Path) -> InputError:
    return InputError(
        tr(
            "{path} already exists and mechgrade did not write it; move it, or choose another "
            "--out",
            path=path,
        )
    )


def refuse_inputs(targets: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Windows and macOS take Marks.csv and marks.csv for one file, so that is done everywhere."""
    read = {str(path.resolve()).casefold(): path for path in inputs}
    for target in targets:
        if path := read.get(str(target.resolve()).casefold()):
            raise InputError(
                tr("{path} is an input and would be overwritten; choose another --out", path=path)
            )


def write_files(
    folder: Path,
    files: Mapping[str, bytes],
    *,
    remove: Collection[str] = (),
    keep_as: Mapping[str, str] | None = None,
) -> None:
    """Put `files`, named by their paths from `folder`, all in place or leave all as it was.

    `keep_as` gives new names to those of the replaced and removed files that must not be lost.
    """
    existed = folder.exists()
    # Not tempfile's folder: on Windows, what is moved out of that stays private to its owner.
    scratch = (folder if existed else folder.parent) / f".mechgrade-{secrets.token_hex(4)}"
    try:
        for name, content in files.items():
            _with_parent(scratch / "new" / name).write_bytes(content)
        if existed:
            _swap_in(scratch, folder, list(files), remove, keep_as or {})
        else:
            move_patiently(scratch / "new", folder)
    except OSError as error:
        cause = os_cause(error)
        if error.filename:
            cause = f"{cause} ({Path(error.filename).name})"
        held = tr(" Is a file open in Excel?") if isinstance(error, PermissionError) else ""
        raise InputError(
            tr(
                "nothing was written to {folder}: {cause}.{held}",
                folder=folder,
                cause=cause,
                held=held,
            )
        ) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    for emptied in {(folder / name).parent for name in remove} - {folder}:
        with suppress(OSError):
            emptied.rmdir()


def _with_parent(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def _swap_in(
    scratch: Path,
    folder: Path,
    names: list[str],
    remove: Collection[str],
    keep_as: Mapping[str, str],
) -> None:
    new, old = scratch / "new", scratch / "old"
    undo: list[tuple[Path, Path]] = []

    def move(source: Path, target: Path) -> None:
        move_patiently(source, _with_parent(target))
        undo.append((target, source))

    with _uninterrupted():
        try:
            # Copied and not moved, so that a killed run never leaves a file missing.
            replaced = {name for name in names if (folder / name).exists()}
            for name in replaced:
                shutil.copy2(folder / name, _with_parent(old / name))
            for name, kept in keep_as.items():
                shutil.copy2(folder / name, _with_parent(new / kept))
                move(new / kept, folder / kept)
            for name in remove:
                move(folder / name, old / name)
            for name in names:
                move(new / name, folder / name)
                if name in replaced:
                    undo[-1] = old / name, folder / name
        except OSError:
            for source, target in reversed(undo):
                move_patiently(source, target)
            raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C and a polite kill until the block ends."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    stops = (signal.SIGINT, signal.SIGTERM)
    handlers = [signal.signal(stop, lambda number, _: held.append(number)) for stop in stops]
    try:
        yield
    finally:
        for stop, handler in zip(stops, handlers, strict=True):
            signal.signal(stop, handler)
        for number in held:
            signal.raise_signal(number)
