"""Each record of one source, by a CDS/ISIS format or as a worksheet."""

import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from functools import cached_property
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import TypeVar

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats import isis_master, worksheets
from kwic360.formats.format import Run
from kwic360.jobs import forking, output_files
from kwic360.jobs.format_files import FormatFiles
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Opened, Sources
from kwic360.library import iso2709, tapes
from kwic360.library.base import Base
from kwic360.library.field_names import FieldNames
from kwic360.library.record import Record, tag_of
from kwic360.library.report import Report
from kwic360.pft.database import Database
from kwic360.pft.format import Format
from kwic360.pft.fst import Table

EVERY_RECORD = range(1, sys.maxsize)

_CHUNK, _MOST_CHUNKS_AHEAD = 1 << 16, 16
# The text of a batch should fit in a pipe, so that no process waits for another.
_LONG, _BATCH = 1 << 20, 100
_Listed = TypeVar("_Listed")


def list_worksheets(sources: Sources, wanted: range) -> None:
    with work_folder() as folder:
        descriptions = sources.descriptions(folder, counting=False)
        numbered = (
            (isis_master.mfn_at(each.origin) or position, each)
            for position, each in enumerate(descriptions, 1)
        )
        chosen = (each for _, each in _chosen(numbered, wanted, sources))
        output_files.write_output(None, worksheets.write(chosen, sources.report))


def list_formatted(sources: Sources, wanted: range, pft: str, width: int) -> None:
    with work_folder() as folder, sources.opened(folder, counting=False) as [file]:
        formats = FormatFiles(Path(file.source.name).parent, sources.run.reading.encoding)
        data = _Data(file, sources.run, formats)
        format = Format(formats.given(pft), formats.include, data.tag_named)
        for warning in format.warnings + (data.table.warnings if format.needs_keys else []):
            sources.report.say(f"Warning: {warning}")
        database = data.database()

        def printed(records: Iterable[tuple[int, Record]]) -> Generator[bytes, None, None]:
            return _chunks(format(record, mfn, width, database) for mfn, record in records)

        is_long = data.is_isis_export and wanted == EVERY_RECORD and file.source.size > _LONG
        if is_long and not format.looks_up:
            chunks = _in_batches(data, printed, sources.report)
        else:
            chunks = printed(_chosen(data.records(sources.run), wanted, sources))
        with closing(chunks):
            first = next(filter(None, chunks), b"")
            output_files.write_output(None, chain([first], chunks))
        if not first and wanted == EVERY_RECORD:
            reason = "the format printed nothing. Without --pft, list shows the fields there are."
            sources.report.note(sources.names[0], reason)


def _in_batches(
    data: "_Data",
    printed: Callable[[Iterable[tuple[int, Record]]], Iterator[bytes]],
    report: Report,
) -> Generator[bytes, None, None]:
    def batches() -> Iterator[list[iso2709.Sealed]]:
        sealed = iso2709.sealed(data.file.source.chunks())
        yield from iter(lambda: list(islice(sealed, _BATCH)), [])

    def unless_faulty(batch: list[iso2709.Sealed]) -> bytes:
        faults: list[str] = []
        chunks = printed(data.opened(batch, encoding, Report(faults.append)))
        made = b"".join(islice(chunks, _MOST_CHUNKS_AHEAD))
        return b"" if any(chunks) or faults else made

    encoding = data.encoding
    for batch, done in forking.done_ahead(batches(), unless_faulty, forking.processes()):
        yield from [done] if done else printed(data.opened(batch, encoding, report))


@attrs.frozen(slots=False)
class _Data:
    """The file, as a format sees it."""

    file: Opened
    run: Run
    formats: FormatFiles
    names: FieldNames = attrs.Factory(FieldNames)

    def records(self, run: Run) -> Iterator[tuple[int, Record]]:
        """With their mfns. CDS/ISIS's own files need no base, and are listed whatever they hold."""
        source, report = self.file.source, run.report
        if self.file.format is isis_master.FORMAT:
            stored = isis_master.records(source, run)[1]
            yield from ((mfn, self._seen(record)) for mfn, _, record in stored)
        elif self.is_isis_export:
            yield from self.opened(iso2709.sealed(source.chunks()), self.encoding, report)
        else:
            found = enumerate(self.file.format.read(source, run)[1], 1)
            # A damaged record keeps its number.
            yield from (
                (n + report.left_out, self._seen(each.record, each.base)) for n, each in found
            )

    @property
    def is_isis_export(self) -> bool:
        return self.file.format.name == "isis" and not iso2709.has_subfields(self.file.source.head)

    @cached_property
    def encoding(self) -> str:
        source = self.file.source
        return source.given_encoding or tapes.isis_encoding(source.chunks, source.name)

    def opened(
        self, sealed: Iterable[iso2709.Sealed], encoding: str, report: Report
    ) -> Iterator[tuple[int, Record]]:
        name = self.file.source.name
        for each in sealed:
            if envelope := iso2709.opened(each, name, report):
                yield each[0], self._seen(tapes.isis_record(envelope, encoding, report))

    def database(self) -> Database:
        source = self.file.source
        return Database(
            Path(Path(source.name).name.removesuffix(".gz")).stem,
            lambda: self.records(self._quiet()),
            lambda: self.table,
            next_mfn=isis_master.next_mfn(source)
            if self.file.format is isis_master.FORMAT
            else None,
        )

    def tag_named(self, written: str) -> str:
        tag = tag_of(written)
        return tag if tag and not written.isalpha() else self.names.tag(written, self._base)

    @cached_property
    def table(self) -> Table:
        name = self.file.source.name
        if not (fst := isis_master.beside(name, ".fst")):
            raise Kwic360Error(
                f"l and npost need a field select table. Put {Path(name).stem}.fst beside {name}."
            )
        stw = isis_master.beside(name, ".stw")
        stop_words = self.formats.read(stw).text.split() if stw else ()
        return Table(self.formats.read(fst), stop_words, self.formats.include, self.tag_named)

    @cached_property
    def _base(self) -> Base | None:
        descriptions = self.file.format.read(self.file.source, self._quiet())[1]
        return next((each.base for each in descriptions), None)

    def _seen(self, record: Record, base: Base | None = None) -> Record:
        if self.names.cited and (base := base or self._base):
            return self.names.supplied(record, base)
        return record

    def _quiet(self) -> Run:
        return Run(self.run.reading, Report(lambda _: None), self.run.memory)


def _chosen(
    numbered: Iterable[tuple[int, _Listed]], wanted: range, sources: Sources
) -> Iterator[tuple[int, _Listed]]:
    found = False
    for mfn, each in takewhile(lambda pair: pair[0] < wanted.stop, numbered):
        if mfn >= wanted.start:
            found = True
            yield mfn, each
            if mfn + 1 == wanted.stop:
                return
    if not found:
        sources.report.note(sources.names[0], "there is no such record to list.")


def _chunks(texts: Iterable[str]) -> Generator[bytes, None, None]:
    """What was made before a format stopped is still printed."""
    held: list[str] = []
    size, stopped = 0, None
    try:
        for text in texts:
            held.append(text)
            if (size := size + len(text)) > _CHUNK:
                yield "".join(held).encode(errors="replace")
                held, size = [], 0
    except Kwic360Error as error:
        stopped = error
    yield "".join(held).encode(errors="replace")
    if stopped:
        raise stopped
