"""Each limit of docs/limits.md, through the real command, under a cap on memory and CPU time.

The caps are Linux's. Elsewhere the same commands run without them.
"""

import io
import json
import os
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pypdf
import pytest
import xlsxwriter

# Imports once, and forks for each command, so that one that passes its cap dies alone.
CAPPED = """
import json, os, resource, sys
import grader._api
from grader.cli import main

for line in sys.stdin:
    folder, *arguments = json.loads(line)
    if not os.fork():
        os.chdir(folder)
        os.dup2(os.open("output", os.O_WRONLY | os.O_CREAT), 1)
        os.dup2(1, 2)
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
        main(arguments)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""
HEAD = "format: 1\nid: a\nstatement: A sample.\n"
ANSWER = "answers: {y: {compute: 1}}\n"
EXAM = {"a.yaml": HEAD + ANSWER, "exam.yaml": "format: 1\nquestions: [{problem: a.yaml}]"}


@pytest.fixture(scope="module")
def child():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    with subprocess.Popen([sys.executable, "-c", CAPPED], env=environment, **pipes) as process:
        yield process


@pytest.fixture
def capped(request, tmp_path, monkeypatch, mechgrade):
    """Runs a command beside `files`, each a text, bytes, or the size of an empty file."""

    def run(files, *arguments):
        for name, content in files.items():
            with (tmp_path / name).open("wb") as file:
                if isinstance(content, int):
                    file.truncate(content)
                else:
                    file.write(content.encode() if isinstance(content, str) else content)
        if sys.platform != "linux":
            monkeypatch.chdir(tmp_path)
            uncapped = mechgrade(*arguments)
            return uncapped.status, uncapped.out + uncapped.err
        child = request.getfixturevalue("child")
        child.stdin.write(json.dumps([str(tmp_path), *arguments]).encode() + b"\n")
        child.stdin.flush()
        return int(child.stdout.readline()), (tmp_path / "output").read_text("utf-8")

    return run


def cases(*rows):
    """Each row is its name, the words of the refusal, and what makes the input."""
    return pytest.mark.parametrize(
        ("limit", "make"), [pytest.param(limit, make, id=name) for name, limit, make in rows]
    )


def lines(template, count):
    return "".join(template.format(n=n, next=n + 1) + "\n" for n in range(count))


def formula(text):
    return f"answers: {{y: {{compute: {text}}}}}"


@cases(
    ("long", "500 characters", lambda: "1" * 501),
    ("a million digits", "500 characters", lambda: "-" + "1" * 1_000_000),
    ("brackets", "30 levels", lambda: "(" * 200 + "1" + ")" * 200),
    ("roots", "30 levels", lambda: "√" * 400 + "2"),
    ("tower", "limit of 300", lambda: "9^9^9^9"),
    ("exponent", "limit of 300", lambda: "1e" + "9" * 400),
)
def test_an_answer(capped, limit, make):
    status, output = capped(EXAM, "check", "a.yaml", f"y={make()}", "--json")
    marked = json.loads(output)["answers"]["y"]
    assert (status, marked["status"]) == (0, "unreadable")
    assert limit in marked["feedback"]


RANGE = "  g{n}: {{value: 1, vary: {{from: 1, to: 100000, step: 1}}}}"
ALIASES = "a0: &a0 [x, x]\n" + lines("a{next}: &a{next} [*a{n}, *a{n}]", 60)
DOUBLING = lines("  v{next}: '[v{n}, v{n}]'", 60)
SUM = "+".join(["1" * 99] * 19)
MASS = "      {n}: {{mass: 1 kg, radius: 1 m, angle: 0}}"


@cases(
    ("long formula", "2000 characters", lambda: formula("1+" * 1000 + "1")),
    ("deep formula", "100 levels", lambda: formula("(" * 900 + "1" + ")" * 900)),
    ("signs", "100 levels", lambda: formula("-" * 1900 + "1")),
    ("number", "1e300", lambda: formula("9" * 1000)),
    ("power of a unit", "up to 20", lambda: formula("(2 m)**1e9")),
    ("list", "1000 items", lambda: formula("v60") + "\nlet:\n  v0: 1\n" + DOUBLING),
    ("tower", "no finite real value", lambda: formula("9**9**9**9")),
    ("bytes", "1000000 bytes", lambda: "#" * 1_000_000),
    ("depth", "40 levels", lambda: "notes: " + "[" * 100_000),
    ("indented", "40 levels", lambda: "".join(f"{' ' * n}a:\n" for n in range(42))),
    ("aliases", "100000 values", lambda: ALIASES),
    ("aliased text", "100000 values", lambda: f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 100}]"),
    ("names", "500 names", lambda: ANSWER + "let:\n" + lines("  v{n}: 1", 500)),
    ("givens", "100 givens", lambda: ANSWER + "given:\n" + lines("  g{n}: 1", 101)),
    ("range", "100000 steps", lambda: "given: {g: {value: 1, vary: {from: 0, to: 1e9, step: 1}}}"),
    ("ranges", "1000000 values", lambda: ANSWER + "given:\n" + lines(RANGE, 100)),
    ("formulas", "100000 characters", lambda: ANSWER + "require:\n" + lines(f"- {SUM}", 60)),
    (
        "model",
        "1000 values",
        lambda: ANSWER + "models:\n  m:\n    kind: rotor\n    masses:\n" + lines(MASS, 400),
    ),
)
def test_a_record(capped, limit, make):
    status, output = capped({"a.yaml": HEAD + make()}, "validate", "a.yaml")
    assert status == 2 and limit in output


def table(cells):
    return "title: A table\ncolumns: {d: {}}\nrows:\n" + lines("- [{next}]", cells)


def model(fields):
    return f"models: {{it: {{{fields}}}}}\n"


def words(count):
    return "given:\n" + lines("  w{n}: {{value: a, options: {{a: a, b: b}}}}", count)


def bolts(count):
    places = ", ".join(f"[{n % 10} m, {n // 10} m]" for n in range(count))
    return model(f"kind: bolt_group, force: 1 kN, bolts: [{places}]")


def rotor(masses, steered_by=0):
    angles = [f"{{by: w{n}, a: 0, b: 1}}" for n in range(steered_by)] + ["0"] * masses
    listed = (f"{n}: {{mass: 1 kg, radius: 1 m, angle: {a}}}" for n, a in enumerate(angles))
    return f"{{{', '.join(listed)}}}"


OWN_TABLE = model("kind: table, from: t.table.yaml")
CHAIN = "given: {x: 2}\nlet:\n  v0: x\n" + lines("  v{next}: (v{n} + v{n}) / 2", 490)


@cases(
    ("table", "1000 cells", lambda: OWN_TABLE),
    (
        "named tables",
        "20 tables",
        lambda: "models:\n" + lines("  t{n}: {{kind: table, from: t.table.yaml}}", 490),
    ),
    (
        "tables",
        "5000 cells",
        lambda: "models:\n" + lines("  t{n}: {{kind: table, from: full.table.yaml}}", 6),
    ),
    ("bolts", "at most 60", lambda: bolts(5000)),
    (
        "welds",
        "at most 60",
        lambda: model(f"kind: weld_group, welds: [{'[[0 m, 0 m], [1 m, 0 m]], ' * 61}]"),
    ),
    (
        "generated",
        "4 generated models",
        lambda: "models:\n" + lines("  m{n}: {{kind: generated_linkage, links: 11}}", 400),
    ),
    ("words", "256 combinations", lambda: words(40)),
    (
        "a model that is not the printed one",
        "1000 values",
        lambda: (
            words(1) + model(f"kind: rotor, masses: {{by: w0, a: {rotor(1)}, b: {rotor(400)}}}")
        ),
    ),
    (
        "steered models",
        "20000 values",
        lambda: words(8) + model(f"kind: rotor, masses: {rotor(300, steered_by=8)}"),
    ),
)
def test_models_and_words(capped, limit, make):
    tables = {"t.table.yaml": table(49_000), "full.table.yaml": table(1000)}
    files = {"a.yaml": HEAD + ANSWER + make()} | tables
    status, output = capped(files, "validate", "a.yaml")
    assert status == 2 and limit in output


def test_the_key_of_a_formula_answer(capped):
    record = HEAD + CHAIN + "answers: {y: {kind: formula, compute: v490}}"
    status, output = capped({"a.yaml": record}, "validate", "a.yaml")
    assert status == 2 and "limit of 500" in output


@pytest.mark.parametrize(
    ("record", "shown"),
    [
        (OWN_TABLE + formula("it.first(d=999.5).d"), "Answer: 1000"),
        (bolts(60) + "answers: {y: {compute: 60 * it.max_force, unit: N}}", "y = 1000 N"),
        (CHAIN + formula("v490"), "y = v"),
        (
            "given: {x: 2}\nlet:\n  v0: x > 0\n"
            + lines("  v{next}: v{n} and v{n}", 40)
            + formula("7 if v40 else 8"),
            "y = 7",
        ),
    ],
    ids=["table", "bolts", "chain of numbers", "chain of conditions"],
)
def test_a_worked_solution_just_inside_the_limits(capped, record, shown):
    files = {"a.yaml": HEAD + record, "t.table.yaml": table(1000)}
    status, output = capped(files, "show", "a.yaml", "--solution")
    assert status == 0 and shown in output and "warning" not in output


@pytest.mark.parametrize(
    ("typed", "limit"),
    [("x+" * 200 + "x", "120"), ("(" * 40 + "x" + ")" * 40, "30 levels"), ("x" * 501, "500")],
    ids=["terms", "brackets", "long"],
)
def test_a_formula_answer(capped, typed, limit):
    record = HEAD + "given: {x: 2}\nanswers: {y: {kind: formula, compute: 2 * x}}"
    status, output = capped({"a.yaml": record}, "check", "a.yaml", f"y={typed}", "--json")
    marked = json.loads(output)["answers"]["y"]
    assert (status, marked["status"]) == (0, "unreadable")
    assert limit in marked["feedback"]


def test_the_longest_chain_of_names_carries_an_error_through_the_deepest_formula(capped):
    steps = lines("  v{next}: v{n} + 1", 497)
    answers = "answers: {x: {compute: 1}, y: {compute: v497}}"
    record = f"{HEAD}let:\n  v0: {'abs(' * 97}x{')' * 97}\n{steps}{answers}"
    status, output = capped({"a.yaml": record}, "check", "a.yaml", "x=100", "y=597", "--json")
    assert status == 0, output
    assert json.loads(output)["answers"]["y"]["status"] == "follow_through"


def test_a_heap_of_accents_in_one_cell_does_not_hold_up_the_class(capped):
    heap = "\u0301" * 150_000 + "\u0323" * 150_000
    sheet = {"a.csv": f"id,1a\n1,{heap}\n2,1"}
    status, output = capped(EXAM | sheet, "grade", "exam.yaml", "a.csv", "--json")
    assert status == 0
    assert "limit of 500 characters" in output and '"correct"' in output


def zipped(package, members):
    out = io.BytesIO()
    with zipfile.ZipFile(package) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for name, content in ({name: old.read(name) for name in old.namelist()} | members).items():
            new.writestr(name, content)
    return out.getvalue()


MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
OPEN_DOCUMENT = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text")
)


def xlsx(rows, text="id"):
    package = io.BytesIO()
    with xlsxwriter.Workbook(package) as book:
        book.add_worksheet().write("A1", "id")
    members = {
        "xl/worksheets/sheet1.xml": f"<worksheet {MAIN}><sheetData>{rows}</sheetData></worksheet>",
        "xl/sharedStrings.xml": f"<sst {MAIN}><si><t>{text}</t></si></sst>",
    }
    return zipped(package, members)


def ods(rows, columns, text="1"):
    content = f"""<office:document-content {OPEN_DOCUMENT}><office:body><office:spreadsheet>
        <table:table table:name="a"><table:table-row table:number-rows-repeated='{rows}'>
        <table:table-cell table:number-columns-repeated='{columns}' office:value-type="string">
        <text:p>{text}</text:p></table:table-cell></table:table-row></table:table>
        </office:spreadsheet></office:body></office:document-content>"""
    return zipped(Path(__file__).with_name("formats") / "responses.ods", {"content.xml": content})


def zeros(count):
    out = io.BytesIO()
    package = zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with package, package.open("zeros", "w") as member:
        for _ in range(count // 1_000_000):
            member.write(bytes(1_000_000))
    return out.getvalue()


CELL = "<c><v>1</v></c>"
OUTCOME = "  G{n}: {{text: A sample., assessed_by: 1}}"
SHARED = "<row>" + '<c t="s"><v>0</v></c>' * 100 + "</row>"


@cases(
    ("bytes", "200000000 bytes", lambda: 200_000_001),
    ("rows", "1000000 rows", lambda: "id,1a\n" + "1,1\n" * 1_000_000),
    ("columns", "2000 columns", lambda: "id,1a" + ",x" * 100_000 + "\n1,1"),
    ("no header", "no header row", lambda: (lines("x{n}", 2000).replace("\n", ",") + "\n") * 60),
    ("wide header", "20000000 cells", lambda: "id,1a" + "," * 100_000 + "\n1,1" * 10_000),
    ("delimiters", "20000000 cells", lambda: "," * 20_000_001),
    ("unpacked", "unpacks to more than the limit of 200000000", lambda: zeros(201_000_000)),
    ("far cell", "20000000 cells", lambda: xlsx("<row><c r='XFD999999'><v>1</v></c></row>")),
    ("far row", "20000000 cells", lambda: xlsx(f'<row r="999999">{CELL * 2000}</row>')),
    ("shared text", "200000000 characters", lambda: xlsx(SHARED * 100, "x" * 1_000_000)),
    ("endless row", "1000000 XML elements", lambda: xlsx(f"<row>{'<c/>' * 1_000_001}</row>")),
    ("open tags", "is damaged", lambda: xlsx('<c r="A1" t="e" ' * 100_000)),
    ("repeated rows", "1000000 rows", lambda: ods(10**9, 1)),
    ("repeated cells", "20000000 cells", lambda: ods(100_000, 1000)),
    ("repeated text", "200000000 characters", lambda: ods(1000, 1000, "x" * 100_000)),
    ("repeated space", "200000000 characters", lambda: ods(1, 1, '<text:s text:c="2000000000"/>')),
)
def test_a_sheet(capped, limit, make):
    status, output = capped(EXAM | {"sheet": make()}, "grade", "exam.yaml", "sheet")
    assert status == 2 and limit in output


@pytest.mark.parametrize(
    ("files", "command", "limit"),
    [
        ({"1.json": 100_001}, "grade exam.yaml 1.json", "100000 bytes"),
        ({"exam.json": 200_000_001, "a.csv": ""}, "grade exam.json a.csv", "200000000 bytes"),
        (
            {"a.yaml": HEAD + ANSWER + "figure: a.png", "a.png": 5_000_001},
            "exam exam.yaml --count 1 --no-pdf --out made",
            "5000000 bytes",
        ),
        ({}, "exam exam.yaml --count 100001 --out made", "100000"),
        (
            {"exam.yaml": "format: 1\nquestions:\n" + "- {problem: a.yaml}\n" * 101},
            "exam exam.yaml --count 1 --out made",
            "at most 100",
        ),
        (
            {"exam.yaml": EXAM["exam.yaml"] + "\noutcomes:\n" + lines(OUTCOME, 101)},
            "exam exam.yaml --count 1 --out made",
            "outcomes: can have at most 100 items",
        ),
        (
            {"exam.yaml": f"format: 1\nquestions: [one_of: [{'a.yaml, ' * 50_000} b.yaml]]"},
            "exam exam.yaml --count 1 --out made",
            "b.yaml",
        ),
        (
            {"a.csv": "id,name\n101,Sample " + "x" * 194},
            "exam exam.yaml --roster a.csv --out made",
            "a.csv:2: an id or a name is longer than the limit of 200",
        ),
        ({"a.xlsx": 0}, "grade exam.yaml a.xlsx", "a.xlsx is empty"),
    ],
    ids=[
        "student's file",
        "exam.json",
        "figure",
        "variants",
        "questions",
        "outcomes",
        "pool",
        "name",
        "empty sheet",
    ],
)
def test_an_exam(capped, files, command, limit):
    status, output = capped(EXAM | files, *command.split())
    assert status == 2 and limit in output


def blank_pdf(pages):
    writer, out = pypdf.PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(595, 842)
    writer.write(out)
    return out.getvalue()


def dotted_tiff(pages):
    """Every page is the one white pixel after the header."""
    tags = {256: 1, 257: 1, 258: 8, 259: 1, 262: 1, 273: 8, 278: 1, 279: 1}
    entries = (struct.pack("<HHII", tag, 4, 1, value) for tag, value in tags.items())
    page = struct.pack("<H", len(tags)) + b"".join(entries)
    following = [10 + number * (len(page) + 4) for number in range(1, pages)] + [0]
    return b"II*\0\x0a\0\0\0\xff\0" + b"".join(page + struct.pack("<I", at) for at in following)


def zip_of(count, claimed_size=0):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as package:
        for number in range(count):
            package.writestr(f"{number}.yaml", "")
            package.filelist[-1].file_size = claimed_size
    return out.getvalue()


@cases(
    ("pages", "5000 pages", lambda: {"a.pdf": blank_pdf(5001)}),
    (
        "pages in all",
        "5000 pages in all",
        lambda: {f"{n}.pdf": blank_pdf(2500 + n) for n in (0, 1)},
    ),
    ("pages of a TIFF", "5000 pages", lambda: {"a.tif": dotted_tiff(100_000)}),
    ("files", "20000 files", lambda: {"a.zip": zip_of(20_001)}),
    ("unpacked", "4000000000 bytes", lambda: {"a.zip": zip_of(21, claimed_size=200_000_000)}),
)
def test_scans_and_zips(capped, limit, make):
    stored = Path(__file__).with_name("scans") / "stored"
    exam = {name: (stored / name).read_bytes() for name in ("exam.json", "answer-pages.json")}
    files = make()
    status, output = capped(exam | files, "grade", "exam.json", *files)
    assert status == 2 and limit in output
