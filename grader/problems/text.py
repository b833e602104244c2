"""An author's text: in one language or several, with `{name}` blanks and `$…$` maths."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from grader.messages import Language, tr

_PART = re.compile(
    r"(?P<escaped>\\\$)"
    r"|\$\$?(?P<maths>(?:\\.|[^$\\])+)\$\$?"
    r"|\{(?P<blank>[^\W\d]\w*)\}"
    r"|(?P<stray>\$)",
    re.DOTALL,
)


class Segment(NamedTuple):
    kind: Literal["text", "maths", "blank"]
    content: str


@lru_cache(maxsize=8192)
def split_text(text: str) -> tuple[Segment, ...]:
    """
    >>> [segment.kind for segment in split_text("$d_{1}$ is {d1}")]
    ['maths', 'text', 'blank']
    """
    segments, start = [], 0
    for match in _PART.finditer(text):
        if match["stray"]:
            raise ValueError(
                tr("a $ opens maths that is never closed; write \\$ for the sign itself")
            )
        segments.append(Segment("text", text[start : match.start()]))
        if match["maths"]:
            segments.append(Segment("maths", match["maths"]))
        elif match["blank"]:
            segments.append(Segment("blank", match["blank"]))
        else:
            segments.append(Segment("text", "$"))
        start = match.end()
    segments.append(Segment("text", text[start:]))
    return tuple(segment for segment in segments if segment.content)


@dataclass(frozen=True, eq=False)
class _InEachLanguage:
    versions: Mapping[str, str]
    """By language; what is given as one string is under the empty name."""

    def get(self, language: Language) -> str:
        """The version in `language`, or the one there is."""
        return self.versions.get(language) or next(iter(self.versions.values()))


@dataclass(frozen=True, eq=False)
class Text(_InEachLanguage):
    def __post_init__(self) -> None:
        for version in self.versions.values():
            split_text(version)

    @cached_property
    def blanks(self) -> frozenset[str]:
        segments = (segment for text in self.versions.values() for segment in split_text(text))
        return frozenset(segment.content for segment in segments if segment.kind == "blank")

    def segments(self, language: Language, values: Mapping[str, str]) -> list[Segment]:
        """Text and maths in order, with the blanks filled in as text."""
        return [
            Segment("text", values.get(content, content))
            if kind == "blank"
            else Segment(kind, content)
            for kind, content in split_text(self.get(language))
        ]

    def fill(self, language: Language, values: Mapping[str, str]) -> str:
        """One string, with the maths still between its dollar signs."""
        segments = self.segments(language, values)
        return "".join(f"${content}$" if kind == "maths" else content for kind, content in segments)


class Symbol(_InEachLanguage):
    """LaTeX alone, so that its braces are no blanks."""
