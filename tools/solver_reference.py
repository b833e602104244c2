"""The reference of what formulas can call, from the solvers' own annotations and docstrings."""

import importlib
import inspect
import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Annotated, Any, Literal, Self, get_args, get_origin, get_type_hints

import numpy as np
from bank_pages import GENERATED
from method_examples import examples_section

from grader.problems.library import solver_modules, solvers_in
from grader.problems.models import model_class, model_kinds
from grader.render.errata import markdown_table
from grader.solvers.edge import Result, members

INTRODUCTION = """\
# Solver reference

These pages list what a [formula](records.md#formulas) can call. Each function has an example that
runs as a test. Its source is named beside it or at the top of its page, unless it is elementary.
The parts of results and models follow the functions. Each method among them has an example at the
end of the page, with the calculation that gives its value.

An argument takes any unit of the kind shown. A function's example is in Python, where `q("20 mm")`
is a quantity. In a record, write the subject's name in front and the quantity plainly:

| in an example | in a record |
| --- | --- |
| `spur(q("100 N*m"), q("100 mm")).radial` | `mesh_forces.spur(100 N*m, 100 mm).radial` |

The functions' sources were cited by language models, mostly from memory. See
[which were checked](#sources).
"""
SOURCES = """
## Sources

Open a book yourself before you cite it from these pages.

| source | what was checked |
| --- | --- |
| Tạ Ngọc Hải, Bài tập Nguyên lý máy | The bank's records solve its exercises, from a \
machine-read copy with no figures. A citation names the topic of those exercises, and the book may \
write the formula in another form |
| Trịnh Chất – Lê Văn Uyển | The equation numbers under `chains` and `drives` agree with a scan \
of chapters 2, 3 and 5. Its other citations were not compared line by line |
| Khurmi and Gupta, Theory of Machines | Examples 11.1, 11.3, 11.4, 11.6 and 11.8 have the \
topics cited, in FOSSEE's Python Textbook Companions. The book was not opened |
| Shigley's Mechanical Engineering Design | Three of the cited section titles were found in \
others' references to it. The book was not opened |
| Nguyễn Hữu Lộc, Bhandari, Đinh Gia Tường – Tạ Khánh Lâm, the standards and the other books | \
The citations were not checked against the works |

Where an entry says "No published case was found", that part is tested only against the project's
own calculations.
"""
_PLAIN = {str: "name", bool: "True or False", int: "whole number", Self: "another of these"}


def solver_pages() -> dict[str, str]:
    """An index and a page for each subject, by their paths under docs/."""
    return _pages([])


def result_classes() -> list[type]:
    """Every kind of result that a solver, a model or another result gives to a formula."""
    results: list[type] = []
    _pages(results)
    return results


def _pages(results: list[type]) -> dict[str, str]:
    functions = {
        module: [_function_section(module, name, results) for name in sorted(solvers_in(module))]
        for module in solver_modules()
    }
    kinds = [[f"[{kind}](models/{kind}.md)", _built_by(kind, results)] for kind in model_kinds()]
    parts = {}
    # Describing one result may add others to the list.
    for kind in results:
        parts[kind] = _result_section(kind, results)

    pages, subjects = {}, []
    for subject in sorted({*filter(functions.get, functions), *map(_subject, results)}):
        about = _about(subject, results)
        own = sorted((kind for kind in results if _subject(kind) == subject), key=_class_name)
        page = f"{GENERATED}# {subject}\n\n{_markdown(about)}\n"
        page += "\n[How to read this page](../solvers.md)\n"
        if functions.get(subject):
            page += "\n## Functions\n" + "".join(functions[subject])
        if own:
            page += "\n## Results\n" + "".join(parts[kind] for kind in own)
        page += examples_section(subject)
        pages[f"solvers/{subject}.md"] = page
        subjects.append([f"[{subject}](solvers/{subject}.md)", _prose(about.split("\n\n")[0])])

    index = GENERATED + INTRODUCTION
    index += "\n## Subjects\n\n" + markdown_table(["subject", "covers"], subjects)
    index += "\n## Models\n\n" + markdown_table(["kind", "is"], kinds)
    return {"solvers.md": index + SOURCES, **pages}


def _built_by(kind: str, results: list[type]) -> str:
    built = _hints(model_class(kind).build)["return"]
    if built is Result:
        return "the model that it generates"
    return _describe(built, results).replace("](", "](solvers/")


def _about(subject: str, results: list[type]) -> str:
    modules = [f"grader.solvers.{subject}"] if subject in solver_modules() else []
    modules += (kind.__module__ for kind in results if _subject(kind) == subject)
    return inspect.getdoc(importlib.import_module(modules[0])) or ""


def _function_section(module: str, name: str, results: list[type]) -> str:
    function = solvers_in(module)[name].si
    arguments, gives = _signature(function, results)
    return (
        f"\n### {module}.{name}\n\n{_markdown(inspect.getdoc(function) or '')}\n\n"
        f"- Takes: {arguments}\n- Gives: {gives}\n"
    )


def _result_section(kind: type, results: list[type]) -> str:
    section = f"\n### {kind.__name__}\n\n{_summary(kind)}\n"
    rows = list(_member_rows(kind, results))
    return section + "\n" + _table(rows) if rows else section


def _markdown(docstring: str) -> str:
    """Examples are fenced, and a source starts a paragraph."""
    paragraphs = []
    for paragraph in docstring.split("\n\n"):
        if paragraph.startswith(">>>"):
            lines = [line for line in paragraph.splitlines() if not line.endswith("quantity as q")]
            paragraphs.append("\n".join(["```python", *lines, "```"]))
        else:
            paragraphs.append(re.sub(r"(?<=\S)\s(?=Sources?: )", "\n\n", paragraph))
    return "\n\n".join(paragraphs)


def _table(rows: list[list[str]]) -> str:
    return markdown_table(["name", "gives", "what it is"], rows)


def _subject(kind: type) -> str:
    return kind.__module__.split(".")[2]


def _class_name(kind: type) -> str:
    return kind.__name__


def _summary(member: object) -> str:
    return _prose((inspect.getdoc(member) or "").split("\n\n")[0])


def _prose(docstring: str) -> str:
    return " ".join(docstring.replace("|", "\\|").split())


def _hints(function: Callable[..., Any]) -> dict[str, Any]:
    return get_type_hints(function, include_extras=True)


def _signature(function: Callable[..., Any], results: list[type]) -> tuple[str, str]:
    """Its arguments, and what it gives."""
    hints = _hints(function)
    arguments = []
    for argument, parameter in inspect.signature(function).parameters.items():
        if argument != "self":
            default = parameter.default
            shown = f"{default:g}" if isinstance(default, np.ndarray) else repr(default)
            shown = "…" if "array" in shown else shown
            written = f"{argument}…" if parameter.kind is parameter.VAR_POSITIONAL else argument
            written = "column=…" if parameter.kind is parameter.VAR_KEYWORD else written
            written += "" if default is parameter.empty else f"={shown}"
            arguments.append(f"`{written}` ({_describe(hints[argument], results)})")
    return ", ".join(arguments), _describe(hints["return"], results)


def _member_rows(kind: type, results: list[type]) -> Iterator[list[str]]:
    for name, member in members(kind).items():
        if inspect.isfunction(member):
            arguments, gives = _signature(member, results)
            yield [f"**{name}**({arguments})", gives, _summary(member)]
        else:
            getter = inspect.getattr_static(kind, name, None)
            about = _summary(getter) if isinstance(getter, property | cached_property) else ""
            yield [f"**{name}**", _describe(member, results), about or _field_doc(kind, name)]


def _field_doc(kind: type, name: str) -> str:
    """The string that follows a field in its class."""
    for owner in kind.__mro__[:-1]:
        match = re.search(rf'\n    {name}: .*\n    """(.*?)"""', inspect.getsource(owner))
        if match:
            return _prose(match[1])
    return ""


def _describe(hint: Any, results: list[type]) -> str:
    origin = get_origin(hint)
    parts = [p for p in get_args(hint) if p not in (..., type(None))]
    if origin is Annotated:
        unit = parts[-1].unit.replace("**", "^").replace("*", "·")
        return "number" if unit == "dimensionless" else unit
    if origin is Literal:
        return " or ".join(f'"{word}"' for word in parts)
    if isinstance(hint, type) and issubclass(hint, Result):
        if hint not in results:
            results.append(hint)
        return f"[{hint.__name__}]({_subject(hint)}.md#{hint.__name__.lower()})"
    if origin is np.ndarray:
        return "yes or no" if "bool" in str(hint) else "word"
    if origin is tuple and ... not in get_args(hint):
        return f"[{', '.join(_describe(part, results) for part in parts)}]"
    if parts:
        inner = " or ".join(dict.fromkeys(_describe(part, results) for part in parts))
        return inner if "Union" in str(origin) else f"list of {inner}"
    return _PLAIN.get(hint, "value")
