"""Running Typst. A document's data reach it as JSON, and never as source."""

import json
import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import typst

from grader.errors import InputError
from grader.exams.exam import Exam
from grader.messages import tr

TEMPLATES = Path(__file__).with_name("templates")

_WORKERS = min(os.cpu_count() or 1, 8)
_JOBS_AHEAD = 4 * _WORKERS
_as_json = json.JSONEncoder(check_circular=False, separators=(",", ":")).encode


class Job(NamedTuple):
    template: Path
    """It can read its own folder, and no other."""
    data: Callable[[], dict[str, Any]]
    specimen: str | None = None
    """Letters for an extra first page, which makes the fonts of like documents the same."""


def paper_template(exam: Exam) -> Path:
    if not exam.settings.template:
        return TEMPLATES / "paper.typ"
    path = Path(exam.document.name).parent / exam.settings.template
    if not path.is_file():
        raise exam.document.error(("template",), tr("there is no file {path}", path=path))
    return path.resolve()


def typeset(jobs: Iterable[Job]) -> Iterator[bytes]:
    """A PDF for each job, in order. Typst runs on every core, beside the code that takes them."""
    pdfs: deque[Future[bytes]] = deque()
    compilers: dict[tuple[int, Path], typst.Compiler] = {}

    def compile_one(template: Path, document: str) -> bytes:
        key = (threading.get_ident(), template)
        if key not in compilers:
            inputs = {"template": f"/{template.name}"}
            compilers[key] = typst.Compiler(
                root=template.parent, font_paths=_fonts(), sys_inputs=inputs
            )
        return _compile(compilers[key], template, document)

    with ThreadPoolExecutor(_WORKERS) as pool:
        for job in jobs:
            document = _as_json({"exam": job.data(), "specimen": job.specimen})
            pdfs.append(pool.submit(compile_one, job.template, document))
            # Enough to keep the cores busy. More would delay an error, and falsify the progress.
            if len(pdfs) > _JOBS_AHEAD:
                yield pdfs.popleft().result()
        yield from (pdf.result() for pdf in pdfs)


@cache
def _fonts() -> typst.Fonts:
    """The system's serve for letters that Typst's own lack, and for a lecturer's template."""
    return typst.Fonts()


@cache
def _own_files() -> dict[str, bytes]:
    return {
        "main": (TEMPLATES / "main.typ").read_bytes(),
        "mechgrade-content.typ": (TEMPLATES / "content.typ").read_bytes(),
    }


def _compile(compiler: typst.Compiler, template: Path, document: str) -> bytes:
    # A change of `sys_inputs` would void all that Typst has kept from the last document. It scans
    # each file in memory as source, which takes no time for a comment.
    files: Any = _own_files() | {"mechgrade-document": f"//{document}".encode()}
    try:
        pdf = compiler.compile(files, format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        raise InputError(f"{template}: {error.diagnostic.strip()}") from None
    assert isinstance(pdf, bytes)
    return pdf
