"""The DD FORMATS: a library whose members are formats, or text files of formats under [names]."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from kwic360.errors import Kwic360Error, Line
from kwic360.library.report import nearest_name
from kwic360.pft.lexer import Source
from kwic360.system.devices import Stored
from kwic360.system.step import Step

_DD = "FORMATS"
_NAME = re.compile(r"\[([\w.-]+)\]\s*")


class NamedFormats:
    """It is the ``include`` of a format. ``@authors`` and ``@AUTHORS.pft`` are the same."""

    def __init__(self, step: Step) -> None:
        self._step = step
        self._sources: dict[str, Source] | None = None

    def __call__(self, name: str, parent: Source | None = None) -> Source:
        if not self._step.has(_DD):
            raise Kwic360Error(f"the format {name} would be in the DD {_DD}. Add //{_DD} DD.")
        if source := self.sources().get(_plain(name)):
            return source
        raise Kwic360Error(f"{_DD} has no format {name}.{nearest_name(name, self.sources())}")

    def sources(self) -> dict[str, Source]:
        if self._sources is None:
            self._sources = {}
            for name, source in self._read() if self._step.has(_DD) else ():
                # As in a concatenation of libraries, the first of a name is the one.
                self._sources.setdefault(_plain(name), source)
        return self._sources

    def _read(self) -> Iterator[tuple[str, Source]]:
        step, device = self._step, self._step.dds[_DD][0].device
        if isinstance(device, Stored) and not device.member and device.data_set.members:
            yield from ((name, source_of(step.text(_DD, name), name)) for name in step.members(_DD))
            return
        parts: list[tuple[str, list[Line]]] = []
        last = Line("", 0)
        for line in step.text(_DD):
            if named := _NAME.fullmatch(line.text):
                parts.append((named[1], []))
            elif (line.file, line.number) != (last.file, last.number + 1):
                parts.append((PurePath(line.file).name, [line]))
            else:
                parts[-1][1].append(line)
            last = line
        yield from ((name, source_of(lines, name)) for name, lines in parts)


def source_of(lines: Iterable[Line], name: str) -> Source:
    """``name`` is for a text that has no lines."""
    held = list(lines) or [Line(name, 1)]
    return Source(held[0].file, "\n".join(line.text for line in held), held[0].number)


def _plain(name: str) -> str:
    return name.lower().removesuffix(".pft")
