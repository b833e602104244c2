"""The field types that records, their models and exam files are built from."""

import importlib
import keyword
import pkgutil
import re
import unicodedata
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, TypeVar, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)
from pydantic_core import ErrorDetails, PydanticCustomError

from grader.errors import InputError, suggestion
from grader.messages import LANGUAGES, tr
from grader.messages.libraries import retell
from grader.problems.document import Document, Place
from grader.problems.formula import Formula, parse_formula
from grader.problems.text import Symbol, Text
from grader.quantities.amount import Amount, parse_amount
from grader.quantities.units import NO_UNIT, Unit, parse_unit

FORMAT = 1

SCALAR_SCHEMA = {"type": ["string", "number"]}
_SHARE_SCHEMA = {**SCALAR_SCHEMA, "minimum": 0, "maximum": 1}
_TEXT_SCHEMA = {
    "anyOf": [
        SCALAR_SCHEMA,
        {
            "type": "object",
            "properties": dict.fromkeys(LANGUAGES, SCALAR_SCHEMA),
            "additionalProperties": False,
        },
    ]
}


class Fields(BaseModel):
    """A frozen mapping from a file, in which an unknown field is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_fields(cls, data: Any) -> Any:
        known = [info.alias or name for name, info in cls.model_fields.items()]
        for key in data if isinstance(data, dict) else ():
            if key not in known:
                hint = suggestion(str(key), known) or tr(
                    "; the fields here are {known}", known=", ".join(known)
                )
                raise field_error(key, tr("unknown field{hint}", hint=hint))
        return data


def field_error(key: str, problem: str) -> PydanticCustomError:
    """An error from a model's own validator that points at one of its fields."""
    return PydanticCustomError("field", "{problem}", {"problem": problem, "key": key})


def scalar(value: Any) -> str:
    if value is None:
        raise ValueError(tr("is empty"))
    if not isinstance(value, str | int | float):
        raise ValueError(
            tr("needs one value, not a list or a mapping; quote a text that has {{ or [")
        )
    return str(value)


def _from_scalar(parse: Callable[[str], Any]) -> PlainValidator:
    return PlainValidator(lambda value: parse(scalar(value)))


def _versions(value: Any) -> dict[str, str]:
    if not isinstance(value, dict):
        value = {"": value}
    elif not value or set(value) - set(LANGUAGES):
        wrong = next((tr(", not '{key}'", key=key) for key in value if key not in LANGUAGES), "")
        raise ValueError(
            tr(
                "a text is a string, or one for each of {languages}{wrong} (quote a text that has "
                "a comma or a {{name}})",
                languages=", ".join(LANGUAGES),
                wrong=wrong,
            )
        )
    return {language: scalar(text).strip() for language, text in value.items()}


def _text(value: Any) -> Text:
    return Text(_versions(value))


def _symbol(value: Any) -> Symbol:
    return Symbol({language: latex.strip("$") for language, latex in _versions(value).items()})


def _formula(value: Any, info: ValidationInfo) -> Formula:
    return parse_formula(scalar(value), info.context or ())


def _number(text: str) -> float:
    return parse_amount(text).to(NO_UNIT)


def _name(text: str) -> str:
    if not text.isidentifier() or text[0] == "_" or unicodedata.normalize("NFKC", text) != text:
        raise ValueError(
            tr("'{text}' cannot be a name: start with a letter, then letters, digits, _", text=text)
        )
    if keyword.iskeyword(text):
        raise ValueError(tr("'{text}' is a reserved word in formulas; try '{text}_'", text=text))
    return text


def as_list(value: Any) -> Any:
    """Lets one item stand for a list of one."""
    return value if isinstance(value, list) else [value]


def _limits(value: Any) -> tuple[Amount, ...]:
    limits = tuple(parse_amount(scalar(item)) for item in as_list(value))
    if not limits or any(limit.value < 0 for limit in limits):
        raise ValueError(tr("a tolerance is 1%, or 5 N, or [1%, 5 N], and is never negative"))
    return limits


@dataclass(frozen=True)
class Shorthand:
    """Lets `x` stand for `{field: x}`."""

    field: str

    def __call__(self, value: Any) -> Any:
        return value if isinstance(value, dict) else {self.field: value}


_SCALAR = WithJsonSchema(SCALAR_SCHEMA)

Label = Annotated[str, _from_scalar(str), _SCALAR]
Name = Annotated[str, _from_scalar(_name), WithJsonSchema({"type": "string"})]
Real = Annotated[float, BeforeValidator(lambda value: _number(scalar(value)))]
Points = Annotated[Real, Field(ge=0)]
Share = Annotated[Real, Field(ge=0, le=1), WithJsonSchema(_SHARE_SCHEMA)]
TextField = Annotated[Text, PlainValidator(_text), WithJsonSchema(_TEXT_SCHEMA)]
SymbolField = Annotated[Symbol, PlainValidator(_symbol), WithJsonSchema(_TEXT_SCHEMA)]
FormulaField = Annotated[Formula, PlainValidator(_formula), _SCALAR]
AmountField = Annotated[Amount, _from_scalar(parse_amount), _SCALAR]
UnitField = Annotated[Unit, _from_scalar(parse_unit), _SCALAR]
Limits = Annotated[
    tuple[Amount, ...], PlainValidator(_limits, json_schema_input_type=Label | list[Label])
]
Format = Annotated[int, WithJsonSchema({"const": FORMAT})]

M = TypeVar("M", bound=BaseModel)


def check_format(document: Document) -> None:
    """Before anything else, since a newer format's fields would only confuse the message."""
    if not isinstance(document.tree, dict):
        raise document.error(
            (), tr("needs a mapping of fields, starting with format: {format}", format=FORMAT)
        )
    written = str(document.tree.get("format", FORMAT))
    if re.fullmatch("[0-9]{1,9}", written) and int(written) > FORMAT:
        newer = tr(
            "format {written} is newer than this mechgrade reads ({format}); upgrade mechgrade",
            written=written,
            format=FORMAT,
        )
        raise document.error(("format",), newer)
    if written != str(FORMAT):
        raise document.error(("format",), tr("must be {format}", format=FORMAT))


def read_fields(model: type[M], document: Document, names: Collection[str] = ()) -> M:
    """The document as a model, or one error that gives each fault's file, line and field.

    `names` are those of a record that the document is a part of.
    """
    check_format(document)
    sections = (document.tree.get(section) for section in ("models", "let"))
    own_names = set(names).union(*(section for section in sections if isinstance(section, dict)))
    try:
        return model.model_validate(document.tree, context=own_names)
    except ValidationError as error:
        faults = [_describe(detail, document) for detail in error.errors()]
        raise InputError("\n".join(list(dict.fromkeys(faults))[:10])) from None


def _describe(detail: ErrorDetails, document: Document) -> str:
    place = _within(document.tree, detail["loc"])
    problem = retell(detail["msg"].removeprefix("Value error, ").removeprefix("Input "))
    if detail["type"] == "field":
        place = (*place, detail["ctx"]["key"])
    elif detail["type"] == "missing":
        place, problem = (*place, detail["loc"][-1]), tr("is required")
    elif detail["type"] in ("model_type", "dict_type"):
        problem = tr("needs a mapping of `name: value` lines")
    elif detail["type"] == "too_long":
        problem = tr("can have at most {limit} items", limit=detail["ctx"]["max_length"])
    elif detail["type"] in ("tuple_type", "list_type"):
        problem = tr("needs a list")
    return document.describe(place, problem)


def _within(tree: Any, location: Place) -> Place:
    """`location` without the steps that pydantic adds for unions and shorthands."""
    place: list[str | int] = []
    for step in location:
        in_list = isinstance(tree, list) and isinstance(step, int) and step < len(tree)
        if in_list or (isinstance(tree, dict) and step in tree):
            place.append(step)
            tree = tree[step]
    return tuple(place)


@cache
def kinds_in(package: str) -> tuple[str, ...]:
    """The names of a package's public modules, each of which defines one kind."""
    modules = pkgutil.iter_modules(importlib.import_module(package).__path__)
    return tuple(sorted(module.name for module in modules if not module.name.startswith("_")))


@cache
def class_of_kind(package: str, kind: str) -> Any:
    """The class whose `kind` field is that word. Its module is imported when first needed."""
    for member in vars(importlib.import_module(f"{package}.{kind}")).values():
        if isinstance(member, type) and issubclass(member, Fields):
            field = member.model_fields.get("kind")
            if field and get_args(field.annotation) == (kind,):
                return member
    raise LookupError(f"{package}.{kind} defines no class of that kind")


T = TypeVar("T")


@cache
def _field_names(model: type[BaseModel]) -> list[tuple[str, str]]:
    """Each with the name that a file gives it."""
    return [(name, info.alias or name) for name, info in model.model_fields.items()]


def find_all(kind: type[T], value: Any, place: Place = ()) -> Iterator[tuple[Place, T]]:
    """Every value of type `kind` inside a model, with its place."""
    if isinstance(value, kind):
        yield place, value
    elif isinstance(value, BaseModel):
        for name, alias in _field_names(type(value)):
            if (item := getattr(value, name)) is not None:
                yield from find_all(kind, item, (*place, alias))
    elif isinstance(value, dict | list | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from find_all(kind, item, (*place, key))
