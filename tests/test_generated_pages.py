"""What the pages that `tools/generate.py` writes must show."""

import importlib
import inspect
import re
from pathlib import Path

import pytest

import grader
from grader.problems.library import solver_modules, solvers_in
from grader.solvers.edge import View, in_si, members


@pytest.fixture
def tool(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent.parent / "tools")
    return importlib.import_module


def test_a_solver_is_shown_with_its_equation_source_and_example(tool):
    page = tool("solver_reference").solver_pages()["solvers/dynamics.md"]
    section = page.split("### dynamics.fluctuation\n")[1].split("###")[0]
    _, equation, source, example, signature = section.strip().split("\n\n")
    assert equation.startswith("δ = ΔE / (J ω²)")
    assert source.startswith("Source: ")
    assert re.fullmatch(r"```python\n>>> print\(.*fluctuation\(.*\n0\.020\n```", example)
    assert signature == "- Takes: `work` (J), `speed` (rad/s), `J` (kg·m^2)\n- Gives: number"


def test_the_reference_has_every_solver_and_no_empty_table(tool):
    pages = tool("solver_reference").solver_pages()
    for module in solver_modules():
        for name in solvers_in(module):
            assert f"### {module}.{name}\n" in pages[f"solvers/{module}.md"]
    assert "### Row\n" in pages["solvers/tables.md"]
    assert [name for name, page in pages.items() if re.search(r"--- \|\n(?!\|)", page)] == []


def test_each_method_has_an_example_that_agrees_with_its_calculation(tool, monkeypatch):
    called, look_up = set(), View.__getattr__

    def noting(view, name):
        called.add(members(type(in_si(view))).get(name))
        return look_up(view, name)

    pages = tool("solver_reference").solver_pages()
    monkeypatch.setattr(View, "__getattr__", noting)
    for path in tool("method_examples").EXAMPLES.glob("*.yaml"):
        for answer in grader.validate(path, figures=False)["answers"]:
            assert answer["verdict"] == "agrees", (path.name, answer["name"])
        assert f"(examples/{path.name})" in pages[f"solvers/{path.stem}.md"]
    methods = {
        member
        for kind in tool("solver_reference").result_classes()
        for member in members(kind).values()
        if inspect.isfunction(member)
    }
    assert methods
    assert sorted(method.__qualname__ for method in methods - called) == []


def test_the_catalogue_says_which_formulas_have_no_published_case(tool, problem_from):
    def catalogue(notes):
        record = f"given: {{x: 1}}\nanswers: {{y: {{ask: Y, compute: x}}}}\nnotes: {notes}"
        return tool("bank_pages").catalogue([problem_from(record)])

    page = catalogue("Our data. No published case was found for the factor 1.3. Read it first.")
    assert ".yaml) | No published case was found for the factor 1.3. |" in page
    assert "(#no-published-case)" in page
    assert "(#no-published-case)" not in catalogue("Our data.")
