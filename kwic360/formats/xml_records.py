"""XML a record at a time. No entity is expanded, and nothing outside the file is read."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from kwic360.errors import Kwic360Error, Line
from kwic360.formats.source import Source
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report

DEEPEST_NESTING = 100
# Tags take more room than the text that they mark.
_LONGEST_BYTES = 10 * LONGEST_RECORD


def records(source: Source, name: str, report: Report) -> Iterator[tuple[str, Element]]:
    """Each innermost element of that name, with its origin. Tags come without their prefixes."""
    reader = _Reader(source, name, report)
    for chunk in source.chunks():
        yield from reader.feed(chunk)
    yield from reader.feed(b"")


def _encoding_of(source: Source) -> str | None:
    """An editor that saves a file in its own encoding leaves it still declared as UTF-8."""
    if re.match(rb"""\s*<\?xml[^>]*encoding=["'](?!utf-?8)""", source.head[:200], re.IGNORECASE):
        return None
    encoding = source.encoding.removesuffix("-sig")
    return "utf-16" if encoding.startswith("utf-16") else encoding


class _Reader:
    def __init__(self, source: Source, name: str, report: Report) -> None:
        self._file, self._name, self._report = source.name, name, report
        self._parser = expat.ParserCreate(source.given_encoding or _encoding_of(source))
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text
        self._parser.EntityDeclHandler = self._parser.SkippedEntityHandler = self._entity
        self._builder: TreeBuilder | None = None
        self._origin, self._began, self._depth = "", 0, 0
        self._is_first = True
        self._done: list[tuple[str, Element]] = []

    def feed(self, chunk: bytes) -> list[tuple[str, Element]]:
        is_last = not chunk
        if self._is_first and chunk.lstrip().startswith(b"<?xml"):
            chunk = chunk.lstrip()
        self._is_first = False
        try:
            self._parser.Parse(chunk, is_last)
        except expat.ExpatError as error:
            reason = f"the XML is damaged ({expat.ErrorString(error.code)}). Export it again."
            raise Kwic360Error(reason, Line(self._file, error.lineno).at()) from None
        except (LookupError, ValueError):
            raise self._refusal("its encoding cannot be read. Export it as UTF-8.") from None
        done, self._done = self._done, []
        return done

    def _refusal(self, reason: str) -> Kwic360Error:
        return Kwic360Error(reason, Line(self._file, self._parser.CurrentLineNumber).at())

    def _entity(self, name: str, *_: object) -> None:
        raise self._refusal(f"the entity {name[:40]} is not expanded. Export without entities.")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise self._refusal(f"the XML is nested past the limit of {DEEPEST_NESTING} levels.")
        tag = tag.rpartition(":")[2]
        if tag == self._name:
            self._builder, self._began = TreeBuilder(), self._parser.CurrentByteIndex
            self._origin = f"{self._file}:{self._parser.CurrentLineNumber}"
        if builder := self._open():
            builder.start(tag, attributes)

    def _text(self, text: str) -> None:
        if builder := self._open():
            builder.data(text)

    def _end(self, tag: str) -> None:
        self._depth -= 1
        tag = tag.rpartition(":")[2]
        if builder := self._open():
            element = builder.end(tag)
            if tag == self._name:
                self._done.append((self._origin, element))
                self._builder = None

    def _open(self) -> TreeBuilder | None:
        if self._builder and self._parser.CurrentByteIndex - self._began > _LONGEST_BYTES:
            self._report.leave_out(self._origin, TOO_LONG)
            self._builder = None
        return self._builder
