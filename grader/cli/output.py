"""What the commands print. Users' text is never read as markup or as terminal codes."""

import io
import json
import re
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import TypeVar

from grader.messages import tr

T = TypeVar("T")

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def set_up_streams() -> None:
    """A file or a pipe gets UTF-8, where Windows would choose a code page with no − and no ế."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A terminal that cannot show Vietnamese must not stop a command.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="replace")


def _harmless(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def tell(text: str = "") -> None:
    print(_harmless(text))


def complain(text: str) -> None:
    print(_harmless(text), file=sys.stderr)


def warn(text: str) -> None:
    complain(tr("warning: {warning}", warning=text))


def print_json(data: object) -> None:
    if _takes_compact_json():
        from pydantic_core import to_json

        # Several times quicker than the standard library on a large class. It refuses only the
        # half characters that undecodable arguments leave.
        with suppress(ValueError):
            _write_bytes([to_json(data), b"\n"])
            return
    text = json.dumps(data, ensure_ascii=not _is_utf8(), indent=2)
    print(_CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", text))


def print_long_json(data: Mapping[str, object], name: str, items: Iterable[bytes]) -> None:
    """As `print_json`, with the JSON texts `items` as the list `name`. A pipe gets each at once."""
    from pydantic_core import to_json

    frame = b""
    with suppress(ValueError):
        frame = to_json({**data, name: []}) if _takes_compact_json() else b""
    if not frame:
        print_json({**data, name: list(map(json.loads, items))})
        return
    before, opening, after = frame.partition(to_json(name) + b":[")
    _write_bytes([before, opening])
    _write_bytes(b"," + item if place else item for place, item in enumerate(items))
    _write_bytes([after, b"\n"])


def _is_utf8() -> bool:
    return (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"


def _takes_compact_json() -> bool:
    return _is_utf8() and not sys.stdout.isatty()


def _write_bytes(pieces: Iterable[bytes]) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.writelines(pieces)


def print_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for header in headers:
        table.add_column(Text(_harmless(header)), overflow="fold")
    for row in rows:
        table.add_row(*(Text(_harmless(str(cell))) for cell in row))
    # In a pipe nothing wraps, so that each row stays one line.
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else 10_000
    console = Console(width=width)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def with_progress(items: Sequence[T], doing: str) -> Iterator[T]:
    """The items, with a progress bar on a terminal."""
    if len(items) < 2 or not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import track

    yield from track(items, doing, console=Console(stderr=True), transient=True)
