"""What a command was told to read: files, standard input, or cataloged data sets."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from copy import copy
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats import recognition, tagged
from kwic360.formats.format import Format, Run, Unread, already
from kwic360.formats.source import STANDARD_INPUT, Source
from kwic360.jobs import duplicates
from kwic360.jobs.collection.log import Recent, refuse_recent
from kwic360.library.base import CITATION, NO_BASE
from kwic360.library.description import Description
from kwic360.library.duplicates.tally import Tally
from kwic360.library.field_cards import CardWriter
from kwic360.library.record import BASE, Record
from kwic360.library.report import BadRecord, Report
from kwic360.punching.numbering import Numberer, Numbering
from kwic360.storage import disk, places

Progress = Callable[[int], None]
_MERGED = "merged"


@attrs.frozen
class Opened:
    """``number`` is its place among the sources, from 0."""

    number: int
    source: Source
    format: Format
    tally: Tally | None = None

    @property
    def is_deck(self) -> bool:
        return self.format.name == "cards"


@attrs.frozen
class Sources:
    """Each method that reads is given a work folder. The report then has the account.

    ``recent`` takes a part of each source, which must then be a collection.
    """

    names: tuple[str, ...]
    run: Run
    home: Path
    merge_duplicates: bool = False
    recent: Recent | None = None

    @property
    def report(self) -> Report:
        return self.run.report

    @property
    def memory(self) -> int:
        return self.run.memory

    @contextmanager
    def opened(
        self, folder: Path, progress: Progress | None = None, counting: bool = True
    ) -> Iterator[list[Opened]]:
        """All are recognised before any is read, so that a wrong one is refused at once.

        Decks come first, because their references cannot be changed. With ``counting``, the
        plain duplicates among what ``contents`` gave are reported at the end.
        """
        with ExitStack() as stack:
            files, tally = [], Tally()
            for number, name in enumerate(self.names):
                source, kept = self._source(name, folder, progress)
                stack.callback(source.close)
                format = kept or recognition.recognise(source, self.run.reading)
                # A collection has been matched already, and far better.
                is_counted = counting and not (kept and len(self.names) == 1)
                files.append(Opened(number, source, format, tally if is_counted else None))
            files.sort(key=lambda file: not file.is_deck)
            if self.merge_duplicates:
                unmerged = [list(self.contents(attrs.evolve(file, tally=None))) for file in files]
                parts = duplicates.merge(unmerged, self.report)
                files = [
                    attrs.evolve(f, format=_holding(part), tally=None)
                    for f, part in zip(files, parts, strict=True)
                ]
            try:
                yield files
            except sqlite3.OperationalError as error:
                raise Kwic360Error(f"cannot write {disk.work_file_in(folder)}: {error}.") from error
            # Of records that were merged, or that waited for a number until every file was read.
            self.report.tell_of_unused(", ".join(file.source.name for file in files))
            duplicates.tell_of(tally, self.report)

    def _source(
        self, name: str, folder: Path, progress: Progress | None
    ) -> tuple[Source, Format | None]:
        """With its format, if it is a collection.

        A file of that name comes first, but not a folder, such as that of its own indexes.
        """
        # On Windows, NUL seems to exist in every folder.
        is_device = places.ON_WINDOWS and places.is_device(name)
        is_file = not is_device and Path(name).exists() and not Path(name).is_dir()
        if is_file or name == STANDARD_INPUT:
            refuse_recent(self.recent, name)
            return Source(name, folder, self.run.reading.encoding, progress), None
        # The code for homes is slow to load, and a file needs none of it.
        from kwic360.jobs import cataloged

        return cataloged.source_of(self.home, name, self.recent, folder, progress)

    def found(self, file: Opened) -> Iterator[Unread]:
        """The records of one source, counted. The caller reads each, and closes the source."""
        format, source, before = file.format, file.source, self.report.read
        if format.find:
            what, records = format.find(source, self.run)
        else:
            what, descriptions = format.read(source, self.run)
            records = map(already, descriptions)
        return records if format.name == _MERGED else self._counted(records, source, what, before)

    def _counted(
        self, records: Iterator[Unread], source: Source, what: str, before: int
    ) -> Iterator[Unread]:
        report = self.report
        for record in records:
            report.read += 1
            report.converted += 1
            yield record
        report.note(source.name, f"{what}; {count_of(report.read - before, 'record')}.")
        report.tell_of_unused(source.name)

    def contents(self, file: Opened) -> Iterator[Description]:
        """The documents of one source, each with the reference that it asks for."""
        for read in self.found(file):
            yield (description := read(self.run))
            if file.tally and description.was_cited:
                file.tally.add(description.citation)
            # A record whose tags no base explains can be copied, but not cited.
            elif file.tally and description.base is not NO_BASE:
                # On a copy, or the fields that a citation lacks would be reported as lost.
                file.tally.add(copy(description).citation)
        file.source.close()

    def unnumbered(self, folder: Path) -> Iterator[Description]:
        with self.opened(folder, counting=False) as files:
            for file in files:
                yield from self.contents(file)

    def descriptions(
        self, folder: Path, progress: Progress | None = None, counting: bool = True
    ) -> Iterator[Description]:
        """In order, each with the reference that ``punch`` would give it."""
        with (
            self.opened(folder, progress, counting) as files,
            closing(Numberer(self.names, Numbering(), self.report, folder)) as numberer,
        ):
            found = ((each, file.number) for file in files for each in self.contents(file))
            for description in numberer.numbered(found):
                yield description
                if description.was_cited and description.is_tagged:
                    tagged.count_uncited(description, self.report)

    def write_field_cards(
        self, path: Path, record_of: Callable[[Description], Record] | None = None
    ) -> None:
        """As raw records in a work file, in the order of the sources.

        Unless ``record_of`` makes them otherwise, each record is whole, and says what its base is.
        """
        with closing(disk.NewFile(path, disk.work_file_in(path.parent))) as file:
            cards = CardWriter(lambda block: file.write(block.tobytes()))
            for description in self.descriptions(path.parent):
                try:
                    cards.add((record_of or with_base)(description))
                except BadRecord as error:
                    self.report.drop(description.origin, str(error))
            cards.flush()


def _holding(documents: Iterable[Description]) -> Format:
    """The format of a source that has been read and counted already, to merge its duplicates."""
    return Format(name=_MERGED, label=_MERGED, read=lambda *_: (_MERGED, iter(documents)))


def with_base(description: Description) -> Record:
    """Its record, which a step can understand among those of other bases."""
    record, base = description.record, description.base
    if base.name == CITATION or not base.built_in or record.first(BASE):
        return record
    return Record(record.reference, ((BASE, base.name), *record.fields))
