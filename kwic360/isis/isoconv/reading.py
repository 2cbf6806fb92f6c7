"""NEWFILE, whose first bytes tell whether it is ISO 2709, field cards or KWIC/360 cards."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice

from kwic360.errors import Checked, Kwic360Error
from kwic360.isis.isoconv.writing import CITED_IN, ISIS, STANDARD, card_sorter
from kwic360.library import iso2709, tapes
from kwic360.library.base import NO_BASE, SAMPLE, Base, base_for, built_in
from kwic360.library.base.dd import with_bases
from kwic360.library.description import Description
from kwic360.library.field_cards import are_field_cards, records_of
from kwic360.library.record import Record
from kwic360.library.report import Report
from kwic360.punching import collating
from kwic360.records.layouts import CARD
from kwic360.system.devices import InStream
from kwic360.system.step import Step
from kwic360.system.streams import Input, RawSource

_UNKNOWN = (
    "NEWFILE is not ISO 2709, field cards or KWIC/360 cards. ENTRY reads worksheets, and "
    "'kwic360 export --format worksheet' makes them of any other file."
)
_MASTER = (
    "{0} is a master file, which only commands read. Give NEWFILE the ISO 2709 that "
    "'kwic360 export {0} --format isis -o FILE' makes."
)


class Newfile:
    def __init__(self, step: Step, base: Base | None, report: Report) -> None:
        self._step, self._base, self._report = step, base, report
        self.has_field_cards = False
        self._cards = Input("NEWFILE", [], CARD.length)
        files = [file for file in step.files("NEWFILE") if _head(file)]
        self._tapes = [file for file in files if iso2709.recognises(_head(file))]
        dds = step.dds.get("NEWFILE", ())
        if masters := [file.name for file in files if file.name.lower().endswith(".mst")]:
            step.messages.error(dds[0].place.explain(_MASTER.format(masters[0])))
        elif not self._tapes:
            self._open_cards()
        elif len(self._tapes) < len(files) or any(isinstance(dd.device, InStream) for dd in dds):
            reason = "NEWFILE joins ISO 2709 to something else. Convert each in a step of its own."
            step.messages.error(dds[0].place.explain(reason))

    def descriptions(self) -> Iterator[Description]:
        for description in chain(*map(self._of_tape, self._tapes), self._of_cards()):
            self._report.read += 1
            self._report.converted += 1
            yield description

    def _open_cards(self) -> None:
        # A tape that is empty, or under --check not yet written, has only its LRECL to show.
        is_tape = self._step.declared_lrecl("NEWFILE") == 1
        self._cards = self._step.input("NEWFILE", 1 if is_tape else CARD.length)
        # If it is not yet written there is nothing to look at; if unreadable, reading will say so.
        with suppress(Checked, Kwic360Error):
            lines = (line.text.ljust(CARD.length) for line in self._cards.lines())
            first = list(islice(filter(str.strip, lines), SAMPLE))
            self.has_field_cards = any(map(are_field_cards, first))
            numbered = sum(card[CARD.sequence.span].isdigit() for card in first)
            if not self.has_field_cards and 2 * numbered < len(first):
                self._step.messages.error(self._step.dds["NEWFILE"][0].place.explain(_UNKNOWN))

    def _of_cards(self) -> Iterator[Description]:
        cards = self._cards
        if self.has_field_cards:
            records = records_of(cards.blocks(), partial(cards.locate, noun="card"))
            for record, base in with_bases(records, self._base):
                yield Description.of_record(f"NEWFILE record {record.reference}", record, base)
            return
        with card_sorter(self._step) as sorter:
            for block in cards.blocks():
                sorter.add(block)
            yield from collating.descriptions(sorter.sorted(), cards.name, self._report)

    def _of_tape(self, tape: RawSource) -> Iterator[Description]:
        if iso2709.has_subfields(_head(tape)):
            records = tapes.standard_records(tape.chunks, tape.name, None, self._report)
            yield from self._described(records, built_in(CITED_IN[STANDARD]))
            return
        encoding = tapes.isis_encoding(tape.chunks, tape.name)
        envelopes = iso2709.envelopes(tape.chunks(), tape.name, self._report)
        yield from self._described(
            ((each.origin, tapes.isis_record(each, encoding, self._report)) for each in envelopes),
            NO_BASE,
        )

    def _described(
        self, records: Iterator[tuple[str, Record]], otherwise: Base
    ) -> Iterator[Description]:
        first = list(islice(records, SAMPLE))
        base = self._base or base_for([record for _, record in first])
        base = otherwise if base is NO_BASE else base
        for origin, record in chain(first, records):
            is_ours = not record.is_standard and tapes.is_ours(record)
            yield Description.of_record(
                origin, record, built_in(CITED_IN[ISIS]) if is_ours else base
            )


def _head(file: RawSource) -> bytes:
    return next(file.chunks(), b"")
