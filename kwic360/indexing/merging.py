"""NEWFILE, CUMFILE and OUTFILE: what KWICB, KWICC and KWICD have in common."""

from collections.abc import Callable, Iterator

import attrs
import numpy as np

from kwic360.indexing.documents import BLANK_REFERENCE, about_card, read_cards, with_card
from kwic360.indexing.selection import Selection
from kwic360.indexing.statistics import Statistics
from kwic360.records.blocks import Block, Lexicon, Mask, Numbers, is_blank, records_of
from kwic360.records.layouts import CARD, STATISTIC, TERM, Layout
from kwic360.system import parm
from kwic360.system.batches import Batch, merged
from kwic360.system.printer import PAGE_DEPTH, Printer
from kwic360.system.step import Step
from kwic360.system.streams import Input

NEW, CUM = 0, 1


def origins(batch: Batch) -> Numbers:
    """For each record of a merge, NEW or CUM."""
    return batch.tags & 1


@attrs.frozen(kw_only=True)
class MergeParameters:
    mer: bool = parm.flag()
    new: bool = parm.flag()
    cum: bool = parm.flag(needs="MER")


@attrs.frozen(kw_only=True)
class IndexParameters(MergeParameters):
    stop: bool = parm.flag(excludes="GO")
    go: bool = parm.flag()
    stat: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 1, 99)
    mixed: bool = parm.flag()
    sort: bool = parm.flag(excludes="MER")


class MergeFiles:
    """The files of a merge or, without MER, NEWFILE alone."""

    def __init__(self, step: Step, parameters: MergeParameters, lrecl: int, why: str = "") -> None:
        self.inputs = [step.input("NEWFILE", lrecl, why=why)]
        self.outfile = None
        if parameters.mer:
            self.inputs.append(step.input("CUMFILE", lrecl, why=why))
            self.outfile = step.output("OUTFILE", lrecl, why=why)
        self.printed = 0
        self._listed = np.array([parameters.new, parameters.cum])

    def merged(self, read: Callable[[Input], Iterator[Batch]]) -> Iterator[Batch]:
        """All records in order. Of equal keys, NEWFILE's come first.

        Each tag gains a lowest bit, which says from which file the record came.
        """

        def tagged(origin: int) -> Iterator[Batch]:
            for batch in filter(len, read(self.inputs[origin])):
                yield Batch(batch.records, batch.keys, batch.tags << 1 | origin)

        # KWICD lists a lone file even if it is out of order, which no merge can take.
        return merged([tagged(NEW), tagged(CUM)]) if self.outfile else tagged(NEW)

    def about(self, cards: Batch, n: int) -> str:
        """The start of a message about one card of a merge."""
        position, origin = divmod(int(cards.tags[n]), 2)
        return about_card(self.inputs[origin], position, cards.records[n])

    def write(self, records: Block) -> None:
        if self.outfile:
            self.outfile.write(records)

    def listed(self, batch: Batch) -> Mask:
        """The records that came from a file whose listing was asked for."""
        return self._listed[origins(batch)]

    def totals(self, noun: str, between: dict[str, int], printer: Printer) -> dict[str, int]:
        """``between`` accounts for what was read and not written."""
        totals = {f"{noun} READ FROM {source.name}": source.count for source in self.inputs}
        totals |= between
        if self.outfile:
            totals[f"{noun} WRITTEN TO OUTFILE"] = self.outfile.count
        return totals | {f"{noun} PRINTED": self.printed, "LINES PRINTED": printer.lines}


class IndexFiles(MergeFiles):
    """For KWIC and KWOC files there are also SGOFILE, STATFIL and DELFILE."""

    def __init__(self, step: Step, parameters: IndexParameters, layout: Layout, why: str = ""):
        super().__init__(step, parameters, layout.length, why)
        self._step = step
        self._layout = layout
        self._go = parameters.go
        self._sgofile = self._delfile = self._statfil = self.statistics = None
        if parameters.stop or parameters.go:
            self._sgofile = step.input("SGOFILE", TERM.length)
        if parameters.mer and step.has("DELFILE"):
            self._delfile = step.input("DELFILE", CARD.length)
        if parameters.stat:
            self._statfil = step.output("STATFIL", STATISTIC.length)
            self.statistics = Statistics(self._statfil, step.messages)
        self.deleted = 0
        if not (parameters.new or parameters.mer or parameters.stat or step.messages.errors):
            reason = f"{step.program} was asked neither to list nor to write."
            mend = "Add NEW to PARM for a listing, MER for OUTFILE, or STAT for STATFIL."
            step.messages.warn(step.place_of("PARM").explain(f"{reason} {mend}"))

    def selection(self, width: int) -> Selection | None:
        return Selection(self._sgofile, self._go, width) if self._sgofile else None

    def merged(self, read: Callable[[Input], Iterator[Batch]]) -> Iterator[Batch]:
        withdrawn = self._withdrawn(self._delfile) if self._delfile else None

        def surviving(source: Input) -> Iterator[Batch]:
            for batch in read(source):
                if withdrawn and source is self.inputs[CUM]:
                    gone = withdrawn.holds(self._layout.reference.of(batch.records))
                    self.deleted += int(gone.sum())
                    batch = batch[~gone] if gone.any() else batch
                yield batch

        return super().merged(surviving)

    def totals(self, noun: str, between: dict[str, int], printer: Printer) -> dict[str, int]:
        deleted = {"RECORDS DELETED BY DELFILE": self.deleted} if self._delfile else {}
        totals = super().totals(noun, deleted | between, printer)
        if self._statfil:
            totals["RECORDS WRITTEN TO STATFIL"] = self._statfil.count
        return totals

    def _withdrawn(self, delfile: Input) -> Lexicon:
        references: set[bytes] = set()
        for cards in read_cards(delfile):
            field = CARD.reference.of(cards.records)
            references.update(records_of(field))
            for n in np.flatnonzero(is_blank(field)).tolist():
                self._step.messages.error(with_card(delfile, cards, n, BLANK_REFERENCE))
        self._step.stop_if_errors()
        return Lexicon(list(references), CARD.reference.length)
