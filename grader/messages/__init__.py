"""Internal: everything that is said, in each language.

`say` gives what papers, feedback and results say, by name, in the language of their readers.
`tr` gives the program's own words, such as help and errors, in the language of whoever runs it.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args

Language = Literal["en", "vi"]
LANGUAGES: tuple[Language, ...] = get_args(Language)

_spoken: ContextVar[Language] = ContextVar("language", default="en")
_rewordings: ContextVar[str | None] = ContextVar("rewordings", default=None)


def _read(path: Path) -> dict[str, Any]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), Loader=loader)
    return entries


@cache
def catalogue(area: str) -> dict[str, dict[str, str]]:
    """The messages of one area, by name and then by language."""
    return _read(Path(__file__).with_name(f"{area}.yaml"))


def say(key: str, language: Language, /, **values: object) -> str:
    """The message `area.name`, with its blanks filled in.

    >>> say("reading.unknown_unit", "en", detail="xyz")
    'The unit "xyz" is not known.'
    """
    area, name = key.split(".")
    versions = catalogue(area)[name]
    return (_reworded(versions["en"], language) or versions[language]).format(**values)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Within this, `tr` speaks `language`. A new thread starts in English."""
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def at_the_desk() -> AbstractContextManager[None]:
    """Within this, advice names the desk's screens and not a command's options."""
    return _reworded_by("at_the_desk")


def in_the_library() -> AbstractContextManager[None]:
    """Within this, errors name a function's arguments and not a command's options."""
    return _reworded_by("in_the_library")


@contextmanager
def _reworded_by(area: str) -> Iterator[None]:
    token = _rewordings.set(area)
    try:
        yield
    finally:
        _rewordings.reset(token)


def _reworded(english: str, language: Language) -> str | None:
    area = _rewordings.get()
    versions = catalogue(area).get(english) if area else None
    return versions[language] if versions else None


def spoken() -> Language:
    return _spoken.get()


@cache
def translations(language: Language) -> dict[str, str]:
    """By their English, from the files in the language's folder: one for each package."""
    paths = sorted(Path(__file__).with_name(language).glob("*.yaml"))
    return {english: text for path in paths for english, text in _read(path).items()}


def tr(text: str, /, **values: object) -> str:
    """English `text` in the language being spoken, with its blanks filled in.

    >>> with speaking("vi"):
    ...     tr("; did you mean '{name}'?", name="F_t")
    "; có phải là 'F_t' không?"
    """
    language = spoken()
    wording = _reworded(text, language) or translations(language).get(text, text)
    return wording.format(**values)


def translatable(text: str) -> str:
    """Marks a text that is written here, as in a table, and goes through `tr` when it is said."""
    return text
