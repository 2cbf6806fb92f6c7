"""KWICB: list and update the bibliography."""

import re
from collections.abc import Iterator

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.indexing import documents
from kwic360.indexing.bibliography import list_bibliography
from kwic360.indexing.labelled import list_labelled
from kwic360.indexing.merging import CUM, MergeFiles, MergeParameters
from kwic360.indexing.natural import natural_keys
from kwic360.kwicb.generations import earlier
from kwic360.kwicb.update import Updater
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, one_of
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD
from kwic360.system import parm
from kwic360.system.batches import Batch, Predecessors
from kwic360.system.messages import Messages
from kwic360.system.printer import PAGE_DEPTH
from kwic360.system.step import Step
from kwic360.system.streams import Input

_REPEATED = "the card before it has the same reference, class and number. Renumber or remove one."
_IDLE = "KWICB was asked neither to list nor to write, and only checks the cards. Add NEW or MER."
_NOT_CARDS = (
    "is not a deck: its lines have no number in columns {columns}. If it is BibTeX, RIS, "
    "CSV or the like, make a deck of it with kwic360 punch."
)
_MANY_BAD = 3
_EXPORT_SIGN = re.compile(r"\s*@[A-Za-z]+\s*\{|TY  - ")
# In any text, a few lines happen to have digits where a card has its number.
_BY_CHANCE = 0.1


@attrs.frozen(kw_only=True)
class Parameters(MergeParameters):
    p0: bool = parm.flag()
    p1: bool = parm.flag()
    p2: bool = parm.flag()
    p3: bool = parm.flag()
    p4: bool = parm.flag()
    p5: bool = parm.flag()
    p6: bool = parm.flag()
    p7: bool = parm.flag()
    p8: bool = parm.flag()
    p9: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    audit: bool = parm.flag(needs="MER")
    since: int | None = parm.number(None, 0, 254, only_with="MER")
    labels: bool = parm.flag()
    natural: bool = parm.flag()
    title: str = parm.text("BIBLIOGRAPHY")

    @property
    def listed_classes(self) -> bytes:
        return bytes(code for n, code in enumerate(ebcdic.DIGITS) if getattr(self, f"p{n}"))


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    printer = step.listing(parameters.title, BIBLIOGRAPHY_LINE.length, parameters.psize)
    files = MergeFiles(step, parameters, CARD.length)
    if parameters.since is not None:
        files.inputs[CUM] = earlier(step, files.inputs[CUM], parameters.since)
    chgfile = None
    if parameters.mer and step.has("CHGFILE"):
        chgfile = step.output("CHGFILE", CARD.length)
    step.ready()

    if (parameters.new or parameters.cum) and not parameters.listed_classes:
        reason = "no class of card is named for the listing. Add P1, P2 and so on to PARM."
        messages.warn(step.place_of("NEW" if parameters.new else "CUM").explain(reason))
    if not (parameters.new or parameters.mer):
        messages.warn(step.place_of("PARM").explain(_IDLE))
    listed = one_of(parameters.listed_classes + bytes([classes.HEADING]))
    updater = Updater(files, messages, parameters.audit, comparing=parameters.since is not None)

    def cards_to_list() -> Iterator[Block]:
        merged = files.merged(lambda source: _checked(source, messages))
        for cards in documents.whole_documents(merged):
            # After a bad card the files are read on only to report the others.
            if messages.errors:
                continue
            cards, changed = updater.apply(cards)
            files.write(cards.records)
            if chgfile:
                chgfile.write(cards.records[changed])
            shown = files.listed(cards) & listed[documents.class_of(cards.records)]
            yield cards.records if shown.all() else cards.records[shown]
        step.stop_if_errors()

    for cards in _filed(step, cards_to_list()) if parameters.natural else cards_to_list():
        (list_labelled if parameters.labels else list_bibliography)(printer, cards)
        files.printed += len(cards)

    blank = sum(source.count for source in files.inputs) - updater.cards
    messages.totals = files.totals("CARDS", {"BLANK CARDS": blank} | updater.totals(), printer)
    if chgfile:
        messages.totals["CARDS WRITTEN TO CHGFILE"] = chgfile.count
    return step.code


def _filed(step: Step, blocks: Iterator[Block]) -> Iterator[Block]:
    with step.sorter(CARD.length, lambda cards: natural_keys(CARD.reference.of(cards))) as sorter:
        for block in blocks:
            sorter.add(block)
        batches = (Batch.of(block, documents.references(block)) for block in sorter.sorted())
        yield from (batch.records for batch in documents.whole_documents(batches))


def _starts_an_export(cards: Batch) -> bool:
    """Whether one of a few cards is the first line of a BibTeX or RIS record."""
    return any(_EXPORT_SIGN.match(ebcdic.decode(card.tobytes())) for card in cards.records)


def _checked(source: Input, messages: Messages) -> Iterator[Batch]:
    order, repeats, early = Predecessors(), Predecessors(), documents.out_of_order(source)
    for cards in documents.read_cards(source):
        numbered = np.count_nonzero(documents.sequence_numbers(cards.records))
        is_few = len(cards) <= _MANY_BAD
        if _starts_an_export(cards) if is_few else numbered < _BY_CHANCE * len(cards):
            reason = _NOT_CARDS.format(columns=CARD.sequence.columns)
            raise Kwic360Error(f"{source.name} {reason}")
        faults = dict.fromkeys(np.flatnonzero(order.higher(cards.keys)).tolist(), early)
        faults |= dict.fromkeys(np.flatnonzero(repeats.equal(cards.keys)).tolist(), _REPEATED)
        faults |= documents.malformed(cards.records)
        for n, reason in sorted(faults.items()):
            messages.error(documents.with_card(source, cards, n, reason))
        if not messages.errors:
            yield cards
