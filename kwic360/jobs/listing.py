"""Each record of one source, by a CDS/ISIS format or as a worksheet."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import takewhile
from pathlib import Path
from typing import TypeVar

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats import isis_master, worksheets
from kwic360.formats.format import Run
from kwic360.jobs import output_files
from kwic360.jobs.format_files import FormatFiles
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Opened, Sources
from kwic360.library import iso2709, tapes, worksheet
from kwic360.library.base import Base
from kwic360.library.record import Record, tag_of
from kwic360.library.report import Report
from kwic360.pft.database import Database
from kwic360.pft.format import Format
from kwic360.pft.fst import Table

_CHUNK = 1 << 16
_Listed = TypeVar("_Listed")


def list_worksheets(sources: Sources, wanted: range) -> None:
    with work_folder() as folder:
        descriptions = sources.descriptions(folder)
        numbered = (
            (isis_master.mfn_at(each.origin) or position, each)
            for position, each in enumerate(descriptions, 1)
        )
        chosen = (each for _, each in _chosen(numbered, wanted, sources))
        output_files.write_output(None, worksheets.write(chosen, sources.report))


def list_formatted(sources: Sources, wanted: range, pft: str, width: int) -> None:
    with work_folder() as folder, sources.opened(folder) as [file]:
        formats = FormatFiles(Path(file.source.name).parent, folder, sources.run.reading.encoding)
        data = _Data(file, sources.run, formats)
        format = Format(formats.given(pft), formats.include, data.tag_named)
        for warning in format.warnings + (data.table.warnings if format.needs_keys else []):
            sources.report.say(f"Warning: {warning}")
        database = data.database()
        texts = (
            format(record, mfn, width, database)
            for mfn, record in _chosen(data.records(sources.run), wanted, sources)
        )
        output_files.write_output(None, _chunks(texts))


@attrs.frozen(slots=False)
class _Data:
    """The file, as a format sees it."""

    file: Opened
    run: Run
    formats: FormatFiles

    def records(self, run: Run) -> Iterator[tuple[int, Record]]:
        """With their mfns. CDS/ISIS's own files need no base, and are listed whatever they hold."""
        source, report = self.file.source, run.report
        if self.file.format is isis_master.FORMAT:
            yield from ((mfn, record) for mfn, _, record in isis_master.records(source, run)[1])
            return
        if self.file.format.name == "isis" and not iso2709.has_subfields(source.head):
            encoding = source.given_encoding or tapes.isis_encoding(source.chunks, source.name)
            envelopes = iso2709.envelopes(source.chunks(), source.name, report)
            found = (tapes.isis_record(each, encoding, report) for each in envelopes)
        else:
            found = (each.record for each in self.file.format.read(source, run)[1])
        # A damaged record keeps its number.
        yield from ((n + report.left_out, record) for n, record in enumerate(found, 1))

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
        return tag if tag and not written.isalpha() else worksheet.tag_named(written, self._base)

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


def _chunks(texts: Iterable[str]) -> Iterator[bytes]:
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
