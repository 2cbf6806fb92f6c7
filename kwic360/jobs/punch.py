"""Files of any format as one deck, in which each document has a reference of its own."""

import sqlite3
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import numpy as np

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats import deck, recognition
from kwic360.formats.reading import Numbering, Run
from kwic360.formats.source import Source
from kwic360.jobs import data_sets
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Sources
from kwic360.library.document import Document
from kwic360.library.report import quoted
from kwic360.punching import spelling
from kwic360.punching.keypunch import Cards, Keypunch, Stacker
from kwic360.punching.references import Register, fits
from kwic360.punching.waiting import Waiting
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, keys_of
from kwic360.records.layouts import CARD, CARD_ORDER
from kwic360.storage import disk
from kwic360.storage.disk import work_file_in
from kwic360.system.sorting import Sorter


def punch(
    paths: Sequence[Path],
    run: Run,
    folder: Path,
    numbering: Numbering | None = None,
    existing: Iterable[Document] | None = None,
    progress: Callable[[int], None] | None = None,
) -> Generator[Block, None, None]:
    """The cards of all the files, unsorted. ``existing`` is the deck that they are to join."""
    try:
        with ExitStack() as stack:
            sources = [
                stack.enter_context(closing(Source(path, folder, run.reading.encoding, progress)))
                for path in paths
            ]
            punch = stack.enter_context(closing(_Punch(sources, run, numbering, folder)))
            if existing is not None:
                punch.continue_from(existing)
            yield from punch.blocks()
    except sqlite3.OperationalError as error:
        raise Kwic360Error(f"cannot write {work_file_in(folder)}: {error}.") from error


class _Punch:
    def __init__(
        self, sources: Sequence[Source], run: Run, numbering: Numbering | None, folder: Path
    ) -> None:
        self._sources = sources
        # Every file is recognised before any is read, so that a wrong one is refused at once.
        self._formats = [recognition.recognise(source, run.reading) for source in sources]
        self._run = run
        self._report = run.report
        self._numbering = numbering or Numbering()
        self._continued = False
        self._register = Register(folder)
        self._keypunch = Keypunch(run.report)
        self._stacker = Stacker()
        # Numbers are given last, so that none takes an id that is still to come.
        self._waiting = Waiting(folder)

    def close(self) -> None:
        self._register.close()
        self._waiting.close()

    def continue_from(self, existing: Iterable[Document]) -> None:
        self._register.continue_from(existing)
        self._continued = True

    def blocks(self) -> Iterator[Block]:
        # Decks come first because their references cannot be changed.
        files = sorted(
            range(len(self._sources)), key=lambda n: self._formats[n] != recognition.CARDS
        )
        cards = 0
        for file in files:
            for block in (
                self._deck(file) if self._formats[file] == recognition.CARDS else self._of(file)
            ):
                cards += len(block)
                yield block
            self._sources[file].close()
        if not cards and not self._report.converted:
            names = ", ".join(source.name for source in self._sources)
            raise Kwic360Error(f"{names}: there is no record that can be punched.")
        yield from self._numbered()
        yield self._stacker.take()

    def _deck(self, file: int) -> Iterator[Block]:
        source = self._sources[file]
        if self._numbering.update or self._numbering.number_all:
            raise Kwic360Error(
                f"{source.name} is a deck already, and its cards are never changed. Leave it "
                "out, or export it as RIS and punch that with --update or --number."
            )
        cards = 0
        shared: set[str] = set()
        for block in deck.read(source, self._report):
            cards += len(block)
            if len(self._sources) > 1 or self._continued:
                self._reserve(block, file, shared)
            yield block
        if len(self._sources) > 1:
            self._report.note(source.name, f"a deck of {count_of(cards, 'card')}.")

    def _reserve(self, block: Block, file: int, shared: set[str]) -> None:
        for key in dict.fromkeys(keys_of(CARD.reference.of(block)).tolist()):
            reference = ebcdic.shown(key)
            if self._register.claim(reference, file) or reference in shared:
                continue
            if self._register.owner(reference) != file:
                shared.add(reference)
                self._report.warn(
                    self._sources[file].name,
                    f"reference {reference} is also in {self._holder(reference)}, and the cards "
                    "of both will be one document. If they are two, change a reference.",
                )

    def _of(self, file: int) -> Iterator[Block]:
        source, report = self._sources[file], self._report
        before = report.read
        description, documents = recognition.read(self._formats[file], source, self._run)
        for document in documents:
            report.read += 1
            cards = self._keypunch.cards(document)
            reference = self._reference(document, file)
            if reference != document.id:
                self._keypunch.add_id(cards)
            self._keypunch.cut(cards)
            report.converted += 1
            if reference:
                self._stack(reference, cards)
                if self._stacker.is_full:
                    yield self._stacker.take()
            else:
                self._waiting.add(cards)
        report.note(source.name, f"{description}; {count_of(report.read - before, 'record')}.")

    def _reference(self, document: Document, file: int) -> str:
        """The reference that its id gives a document; empty if it must have a new number."""
        id, register = document.id, self._register
        replacing = self._numbering.update and self._continued
        if replacing and id:
            number = register.reclaim_number(spelling.punchable(id)[0], file)
            if number:
                return number
        if self._numbering.number_all or not fits(id):
            return ""
        if register.claim(id, file) or (replacing and register.reclaim(id, file)):
            return id
        self._report.warn(
            document.origin,
            f"the id {quoted(id)} is already a reference in {self._holder(id)}. "
            "This record gets a number, with its id on card 0.",
        )
        return ""

    def _holder(self, reference: str) -> str:
        file = self._register.owner(reference)
        if file is None or file == Register.EXISTING:
            return "the deck given with --after"
        return self._sources[file].name

    def _numbered(self) -> Iterator[Block]:
        after = self._numbering.after
        if self._numbering.update and self._waiting.count and not (after or self._continued):
            self._report.warn(
                "--update",
                f"the {count_of(self._waiting.count, 'record')} numbered from 1 will replace "
                "whatever has those numbers in the master file. Name that file with --after.",
            )
        numbers = self._register.numbers(after, self._waiting.count)
        for cards in self._waiting:
            self._stack(next(numbers), cards)
            if self._stacker.is_full:
                yield self._stacker.take()

    def _stack(self, reference: str, cards: Cards) -> None:
        if self._numbering.update:
            cards[classes.DELETE] = [""]
        self._stacker.add(reference, cards)


def to_file(sources: Sources, path: Path, progress: Callable[[int], None] | None = None) -> None:
    """Write the cards of all the sources to a work file, as text and unsorted."""
    with (
        closing(disk.NewFile(path, work_file_in(path.parent))) as file,
        closing(
            punch(list(map(Path, sources.names)), sources.run, path.parent, progress=progress)
        ) as blocks,
    ):
        for block in blocks:
            file.write(deck.as_text(block))
    sources.report.summarise("punched")


def cards_of(source: str, run: Run, folder: Path, home: Path) -> Iterator[Block]:
    if Path(source).exists():
        yield from punch([Path(source)], run, folder)
        return
    opened = False
    try:
        with data_sets.reading(home, source) as data_set:
            opened = True
            if data_set.lrecl != CARD.length:
                raise Kwic360Error(
                    f"{source} has records of {data_set.lrecl} bytes, not cards of {CARD.length}. "
                    "Name a bibliographic file."
                )
            yield from data_set.blocks()
    except Kwic360Error as error:
        if opened:
            raise
        raise Kwic360Error(f"there is no file {source}. As a data set: {error}") from error


@contextmanager
def in_order(blocks: Iterable[Block], folder: Path, memory: int) -> Iterator[Iterator[Block]]:
    """Every card has been read by the time the ``with`` block starts."""
    # The other half is for the readers, and for the interpreter itself.
    with Sorter(CARD.length, _key_of, folder, memory // 2) as sorter:
        for block in blocks:
            sorter.add(block)
        yield sorter.sorted()


def _key_of(block: Block) -> Block:
    return np.concatenate([field.of(block) for field in CARD_ORDER], axis=1)


@contextmanager
def sorted_cards(sources: Sources) -> Iterator[Iterator[Block]]:
    with (
        work_folder() as folder,
        in_order(
            cards_of(sources.names[0], sources.run, folder, sources.home), folder, sources.memory
        ) as blocks,
    ):
        sources.report.summarise("punched")
        yield blocks
