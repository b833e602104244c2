"""`exam` for a class from a cold process, against the release, and its papers against Typst alone.

    python benchmarks/papers_speed.py [--count 300] [--rounds 3]

Each side makes its own examples/final-exam.yaml from its own bank, and writes all that it can.
The release has no answer pages, and shorter solutions. The median run of each side counts.
"""

import argparse
import compileall
import os
import subprocess
import sys
import tempfile
import time
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

from list_speed import ROOT, unpack_release

from grader.exams.storage import load_made_exam
from grader.render.pdf import paper_pdfs
from grader.render.pdf.documents import Documents
from grader.render.pdf.typesetter import Job, paper_template, typeset

LEAST_SPEED_UP = 2
MOST_SIZE = 1 / 3
MOST_OVER_TYPST = 3
FAMILY_NAMES = ("Nguyễn", "Trần", "Lê", "Phạm", "Huỳnh", "Võ", "Đặng", "Bùi", "Đỗ", "Hồ", "Dương")
MIDDLE_NAMES = ("Văn", "Thị", "Hữu", "Đức", "Quốc", "Ngọc", "Xuân")


class Run(NamedTuple):
    elapsed: float
    processor: float
    papers_size: int


def roster(count: int) -> str:
    names = zip(range(count), cycle(FAMILY_NAMES), cycle(MIDDLE_NAMES), strict=False)
    rows = (f"S{number:04},{family} {middle} Mẫu\n" for number, family, middle in names)
    return "student_id,name\n" + "".join(rows)


def made(name: str, checkout: Path, students: Path, out: Path) -> Run:
    compileall.compile_dir(checkout / "grader", quiet=1)
    command = [sys.executable, "-m", "grader", "exam", "examples/final-exam.yaml", "--seed", "1"]
    command += ["--roster", str(students), "--out", str(out)]
    started = time.perf_counter()
    process = subprocess.Popen(command, cwd=checkout, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    elapsed, processor = time.perf_counter() - started, usage.ru_utime + usage.ru_stime
    if status:
        sys.exit(f"{name} failed")
    print(f"{name}: {elapsed:.1f} s, {processor:.1f} s of processor, {usage.ru_maxrss >> 10} MB")
    for path in sorted(out.glob("*.pdf")):
        print(f"  {path.name:17} {path.stat().st_size / 1e6:6.2f} MB")
    return Run(elapsed, processor, (out / "papers.pdf").stat().st_size)


def over_typst_alone(folder: Path) -> float:
    """In processor time. Typst alone is given each paper's finished data, and binds nothing."""
    exam = load_made_exam(folder)
    started = time.process_time()
    documents = Documents(exam)
    paper_pdfs(exam, documents)
    ours = time.process_time() - started
    jobs = [Job(paper_template(exam), documents.paper(student).copy) for student in exam.seats]
    started = time.process_time()
    list(typeset(jobs))
    alone = time.process_time() - started
    print(f"the papers: {ours:.1f} s of processor, Typst alone {alone:.1f} s")
    return ours / alone


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300, help="how many students")
    parser.add_argument("--rounds", type=int, default=3, help="how many runs of each side")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        unpack_release(folder / "release")
        students = folder / "roster.csv"
        students.write_text(roster(arguments.count), "utf-8")
        # They take turns, since the machine's speed drifts.
        turns = [
            (
                made("the release", folder / "release", students, folder / f"before-{turn}"),
                made("now", ROOT, students, folder / f"now-{turn}"),
            )
            for turn in range(arguments.rounds)
        ]
        over_typst = over_typst_alone(folder / "now-0")
    before, now = (sorted(runs)[len(runs) // 2] for runs in zip(*turns, strict=True))
    speed_up, size = before.elapsed / now.elapsed, now.papers_size / before.papers_size
    print(f"times as fast: {speed_up:.2f} (at least {LEAST_SPEED_UP})")
    print(f"the same by processor time: {before.processor / now.processor:.2f}")
    print(f"size of papers.pdf: {size:.3f} (at most {MOST_SIZE:.3f})")
    print(f"the papers over Typst alone: {over_typst:.2f} (at most {MOST_OVER_TYPST})")
    return int(speed_up < LEAST_SPEED_UP or size > MOST_SIZE or over_typst > MOST_OVER_TYPST)


if __name__ == "__main__":
    sys.exit(main())
