"""The text of a format as tokens, with each ``@name`` replaced by what it stands for."""

import posixpath
import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Line, Place

LONGEST_FORMAT = 1_000_000
DEEPEST_INCLUDE = 20


@attrs.frozen
class Source:
    """A format's text. If it is part of a file, it starts on ``line``, after ``start`` columns."""

    name: str
    text: str
    line: int = 1
    start: int = 0

    def place(self, offset: int) -> Place:
        begin = self.text.rfind("\n", 0, offset) + 1
        text = self.text[begin:].partition("\n")[0].rstrip("\r").replace("\t", " ")
        number = self.line + self.text.count("\n", 0, begin)
        return Line(self.name, number, text).at(offset - begin + 1)


Include: TypeAlias = Callable[[str, Source], Source]
"""From the name after ``@`` and the source that has it. It may raise ``Kwic360Error``."""


class Kind(Enum):
    LITERAL = auto()
    CONDITIONAL = auto()
    REPEATABLE = auto()
    NUMBERED = auto()
    SUBFIELD = auto()
    NUMBER = auto()
    WORD = auto()
    SIGN = auto()
    END = auto()


class Token(NamedTuple):
    """``key`` is a word in lower case, a sign, or the letter of such as ``v70``; else empty."""

    kind: Kind
    key: str
    text: str
    source: Source
    offset: int

    @property
    def place(self) -> Place:
        return self.source.place(self.offset)

    def error(self, reason: str) -> Kwic360Error:
        return Kwic360Error(reason, self.place)


_QUOTES = {"'": Kind.LITERAL, "`": Kind.LITERAL, '"': Kind.CONDITIONAL, "|": Kind.REPEATABLE}
LITERALS = frozenset(_QUOTES.values())
_TOKEN = re.compile(
    r"""(?P<skip> [\s\x1a\ufeff]+ | /\*.*?\*/ )
      | (?P<comment> /\* )
      | (?P<quoted> '[^']*'? | `[^`]*`? | "[^"]*"? | \|[^|]*\|? )
      | (?P<include> @[^,\s]* )
      | (?P<NUMBERED> [vdnxces][0-9]+ | [vdn]\{[^{}\n]*\} )
      | (?P<SUBFIELD> \^[^\s,] )
      | (?P<NUMBER> (?: [0-9]+ (?:\.(?!\.)[0-9]*)? | \.[0-9]+ ) (?: e[+-]?[0-9]++(?!\s*:=) )? )
      | (?P<WORD> (?:m[phd][lu]|if|then|else|fi|and|or|not)(?=[vdnxces][0-9]) | _1 | [a-z]+ )
      | (?P<SIGN> := | <> | <= | >= | \.\. | ->(?=\s*[a-z]) | . )""",
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_LINE_END = re.compile(r"[\r\n]")


class Lexer:
    def __init__(self, include: Include | None) -> None:
        self.warnings: list[str] = []
        self._include = include
        self._length = 0

    def tokens(self, source: Source) -> list[Token]:
        end = max(len(source.text.rstrip()), source.start)
        return [*self._read(source, ()), Token(Kind.END, "", "", source, end)]

    def _read(self, source: Source, outer: tuple[Source, ...]) -> Iterator[Token]:
        # Even an empty file costs something to fetch.
        self._length += len(source.text) + 100 * bool(outer)
        if self._length > LONGEST_FORMAT:
            raise Kwic360Error(
                f"a format may have {LONGEST_FORMAT:,} characters, with all that it includes. "
                "Shorten it.",
                source.place(source.start),
            )
        for found in _TOKEN.finditer(source.text, source.start):
            group, text = found.lastgroup, found[0]
            if group == "skip":
                continue
            token = Token(Kind.SIGN, "", text, source, found.start())
            if group == "comment":
                raise token.error("this comment has no end. Expected */.")
            if group == "include":
                within = (*outer, source)
                yield from self._read(self._included(token, within), within)
            elif group == "quoted":
                yield self._literal(token)
            elif group == "NUMBERED":
                yield token._replace(kind=Kind.NUMBERED, key=text[0].lower() + "#")
            else:
                key = text.lower() if group in ("WORD", "SIGN") else ""
                yield token._replace(kind=Kind[str(group)], key=key)

    def _literal(self, token: Token) -> Token:
        quote, text = token.text[0], token.text[1:]
        if not text.endswith(quote):
            self.warnings.append(
                token.place.explain(f"this literal has no closing {quote}, so it runs to the end.")
            )
        return token._replace(kind=_QUOTES[quote], text=_LINE_END.sub("", text.removesuffix(quote)))

    def _included(self, token: Token, within: tuple[Source, ...]) -> Source:
        name = posixpath.normpath(token.text[1:].replace("\\", "/"))
        if name == ".":
            raise token.error("expected the name of a format straight after @.")
        if name.split("/")[0] in ("", "..") or ":" in name:
            raise token.error(
                f"{token.text} lies outside this format's folder. Copy it into the folder."
            )
        if self._include is None:
            raise token.error(f"no other format is at hand here. Put its text for {token.text}.")
        try:
            source = self._include(name, token.source)
        except Kwic360Error as error:
            raise Kwic360Error(error.reason, error.place or token.place) from None
        if source in within:
            raise token.error(f"{token.text} includes itself, and would never end. Take it out.")
        if len(within) > DEEPEST_INCLUDE:
            raise token.error(f"formats may include each other only {DEEPEST_INCLUDE} deep.")
        return source
