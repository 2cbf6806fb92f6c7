"""Sources of any format as one deck, in which each document has a reference of its own."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats import deck
from kwic360.formats.format import Reading, Run
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Opened, Progress, Sources
from kwic360.library.citation import Citation
from kwic360.library.report import Report
from kwic360.punching import collating
from kwic360.punching.keypunch import Keypunch, numbered
from kwic360.punching.numbering import Numberer, Numbering
from kwic360.punching.waiting import Waiting
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, Numbers, is_blank, keys_of, translate
from kwic360.records.layouts import CARD
from kwic360.storage import disk

Cited: TypeAlias = Callable[[str, Citation], None]
"""Is told each reference and its citation; but not those of a deck, whose cards are all it has."""

# Cards with no reference yet, the document of each, and any citations that are to be told.
_Unnumbered: TypeAlias = tuple[Block, Numbers, list[Citation | None]]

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
        for block, documents, citations in self.waiting:
            references = list(islice(numbers, len(citations)))
            self._tell(references, citations)
            yield numbered(block, documents, references)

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
        keypunch, reference_of = Keypunch(self.sources.report), self.numberer.reference
        for each in self.sources.contents(file):
            citation = each.citation
            if keypunch.add(reference_of(each, file.number), citation, each.origin):
                yield self._referenced(keypunch)
        yield self._referenced(keypunch)

    def _referenced(self, keypunch: Keypunch) -> Block:
        """The cards that have a reference. The others are put to wait for a number."""
        references, citations = keypunch.references, keypunch.citations
        if self.numbering.update:
            keypunch.delete_first()
        block, documents = keypunch.take()
        self._tell(references, citations)
        if all(references):
            return block
        pairs = zip(references, citations, strict=True)
        told = [citation if self.cited else None for reference, citation in pairs if not reference]
        waits = is_blank(CARD.reference.of(block))
        self.waiting.add((block[waits], documents[waits], told))
        self.unnumbered += len(told)
        return block[~waits]

    def _tell(self, references: list[str], citations: Sequence[Citation | None]) -> None:
        if self.cited:
            for reference, citation in zip(references, citations, strict=True):
                if reference and citation:
                    self.cited(reference, citation)


def to_file(
    sources: Sources, path: Path, progress: Progress | None = None, cited: Cited | None = None
) -> None:
    """Write the cards of all the sources to a work file, as raw records and unsorted."""
    with (
        closing(disk.NewFile(path, disk.work_file_in(path.parent))) as file,
        closing(punch(sources, path.parent, None, progress, cited)) as blocks,
    ):
        for block in blocks:
            file.write(translate(block, _PRINTABLE).data)
    sources.report.summarise("punched")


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
