"""Sources of any format as one deck, in which each document has a reference of its own."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import compress, islice
from pathlib import Path
from typing import TypeAlias

import attrs
import numpy as np

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats import deck
from kwic360.formats.format import Reading, Run
from kwic360.jobs.drafting import drafts_of
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Opened, Progress, Sources
from kwic360.library.citation import Citation
from kwic360.library.report import Report
from kwic360.punching import collating
from kwic360.punching.cards import Cards
from kwic360.punching.keypunch import punched
from kwic360.punching.numbering import Numberer, Numbering
from kwic360.punching.waiting import Waiting
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, keys_of, translate
from kwic360.records.layouts import CARD, card_keys
from kwic360.storage import disk
from kwic360.system.batches import Predecessors

Cited: TypeAlias = Callable[[str, Citation], None]
"""Is told each reference and its citation; but not those of a deck, whose cards are all it has."""

# Cards with no reference yet; and for each of their documents, any citation that is to be told.
_Unnumbered: TypeAlias = tuple[Cards, list[Citation | None]]

# A data set may hold any byte.
_PRINTABLE = ebcdic.TO_PRINT.translate(ebcdic.FROM_LATIN1)


def punch(
    sources: Sources,
    folder: Path,
    numbering: Numbering | None = None,
    progress: Progress | None = None,
    cited: Cited | None = None,
) -> Generator[Block, None, None]:
    """The cards of all the sources, unsorted."""
    numbering = numbering or Numbering()
    with (
        sources.opened(folder, progress) as files,
        closing(Numberer(sources.names, numbering, sources.report, folder)) as numberer,
        closing(Waiting[_Unnumbered](folder, bundle=1)) as waiting,
    ):
        numberer.start()
        yield from _Punch(sources, numbering, numberer, waiting, cited).blocks(files)


@attrs.define
class _Punch:
    sources: Sources
    numbering: Numbering
    numberer: Numberer
    waiting: Waiting[_Unnumbered]
    cited: Cited | None
    unnumbered: int = 0

    def blocks(self, files: list[Opened]) -> Iterator[Block]:
        cards = 0
        for file in files:
            for block in self._deck(file) if file.is_deck else self._of(file):
                cards += len(block)
                yield block
        is_empty_master = files[0].source.is_data_set and not self.sources.report.read
        if not (cards or self.sources.report.converted or is_empty_master):
            names = ", ".join(self.sources.names)
            raise Kwic360Error(f"{names}: there is no record that can be punched.")
        numbers = self.numberer.numbers(self.unnumbered)
        for unnumbered, citations in self.waiting:
            references = list(islice(numbers, len(citations)))
            self._tell(references, citations)
            yield punched(unnumbered, references)

    def _deck(self, file: Opened) -> Iterator[Block]:
        source, report = file.source, self.sources.report
        if self.numbering.update or self.numbering.number_all:
            raise Kwic360Error(
                f"{source.name} is a deck already, and its cards are never changed. Leave it "
                "out, or export it as RIS and punch that with --update or --number."
            )
        cards = 0
        for block in deck.blocks_of(source, report):
            cards += len(block)
            if self.numberer.may_clash:
                for key in dict.fromkeys(keys_of(CARD.reference.of(block)).tolist()):
                    self.numberer.reserve(ebcdic.shown(key), file.number)
            yield block
        source.close()
        if len(self.sources.names) > 1:
            report.note(source.name, f"a deck of {count_of(cards, 'card')}.")

    def _of(self, file: Opened) -> Iterator[Block]:
        references: list[str] = []
        citations: list[Citation | None] = []

        def heard(origin: str, wanted: str, id: str, citation: Citation | None) -> None:
            references.append(self.numberer.reference(origin, wanted, file.number, id))
            citations.append(citation if self.cited else None)

        with closing(drafts_of(self.sources, file, heard, shared=not self.cited)) as drafts:
            for draft in drafts:
                cards = draft.cards(references, self.sources.report, self.numbering.update)
                yield self._referenced(cards, references, citations)
                del references[:], citations[:]

    def _referenced(
        self, cards: Cards, references: list[str], citations: list[Citation | None]
    ) -> Block:
        """The cards that have a reference. The others are put to wait for a number."""
        self._tell(references, citations)
        if not all(references):
            lacks = [not reference for reference in references]
            waits = np.array(lacks)[cards.documents]
            self.waiting.add((cards[waits], list(compress(citations, lacks))))
            self.unnumbered += sum(lacks)
            cards = cards[~waits]
        return punched(cards, list(filter(None, references)))

    def _tell(self, references: list[str], citations: Sequence[Citation | None]) -> None:
        if self.cited:
            for reference, citation in zip(references, citations, strict=True):
                if reference and citation:
                    self.cited(reference, citation)


def to_file(
    sources: Sources, path: Path, progress: Progress | None = None, cited: Cited | None = None
) -> bool:
    """Write the cards of all the sources to a work file, as raw records and unsorted.

    Returns whether they came in card order, as those of a numbered list do.
    """
    predecessors, in_order = Predecessors(), True
    with (
        # Beside a thread, no process could be forked to share the reading.
        closing(disk.NewFile(path, disk.work_file_in(path.parent), threaded=False)) as file,
        closing(punch(sources, path.parent, None, progress, cited)) as blocks,
    ):
        for block in blocks:
            file.write((cards := translate(block, _PRINTABLE)).data)
            in_order = in_order and not predecessors.higher(keys_of(card_keys(cards))).any()
    sources.report.summarise("punched")
    return in_order


@contextmanager
def sorted_cards(sources: Sources, numbering: Numbering | None = None) -> Iterator[Iterator[Block]]:
    """Every source has been read by the time the ``with`` block starts."""
    with (
        work_folder() as folder,
        closing(punch(sources, folder, numbering)) as cards,
        deck.in_order(cards, folder, sources.memory) as blocks,
    ):
        yield blocks


def identities(master: str, like: Sources) -> Iterator[tuple[str, list[str]]]:
    """The references and codes of a master file. Its faults are for KWICA and KWICB to report."""
    quiet = Run(Reading(), Report(lambda _: None), like.memory)
    with sorted_cards(Sources((master,), quiet, like.home)) as blocks:
        yield from collating.identities(blocks)
