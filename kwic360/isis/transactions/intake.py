"""NEWIN as ENTRY and MODIFY take it in: each record with its base, and checked against that."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain, count, islice

import attrs

from kwic360.errors import Checked, Kwic360Error, Line
from kwic360.isis.transactions import master
from kwic360.isis.transactions.desk import Desk
from kwic360.isis.transactions.language import (
    Addition,
    Reader,
    Transaction,
    copied_references,
)
from kwic360.library import checks, citation_fields, field_cards
from kwic360.library.base import CITATION, NO_BASE, SAMPLE, Base, base_for, built_in
from kwic360.library.base.dd import base_of, own_base
from kwic360.library.checks import Fault
from kwic360.library.description import Description
from kwic360.library.record import BASE, Record, is_reference
from kwic360.library.report import BadRecord
from kwic360.library.thesaurus.dd import thesaurus_of
from kwic360.library.worksheet import Worksheet
from kwic360.records import ebcdic
from kwic360.records.layouts import FIELD_CARD
from kwic360.system import parm
from kwic360.system.step import Step
from kwic360.system.streams import Input

# Under --check the master is not read, so nobody can tell what a COPY would bring.
_UNSEEN = Record("unseen")


@attrs.frozen(kw_only=True)
class Checking:
    """The parameters that both programs have."""

    base: str = parm.text()
    lenient: bool = parm.flag()


class Intake:
    """``count`` is of the transactions read so far. ENTRY takes ``only_records``."""

    def __init__(self, step: Step, parameters: Checking, only_records: bool = False) -> None:
        self.count = 0
        self._only_records = only_records
        self._step = step
        self._lenient = parameters.lenient
        self._given = base_of(step, parameters.base)
        self._thesaurus = thesaurus_of(step)
        self._usual: Base | None = self._given
        self._is_unseen = False
        step.text("NEWIN")
        if self._given:
            with step.messages.catching():
                checks.rules_of(self._given)

    def ready(self) -> None:
        """In place of the step's: a check of the job reads the transactions too."""
        if self._step.checking and not self._step.messages.errors:
            for _ in self.transactions():
                pass
        self._step.ready()

    def oldfile(self) -> Input:
        """From its start."""
        if not self._step.has("OLDFILE"):
            return Input("OLDFILE", [], FIELD_CARD.length)
        return self._step.input("OLDFILE", FIELD_CARD.length)

    def described(self, record: Record, base_line: str = "") -> Description:
        """A record with no field BASE, and none but a citation's, is of a master that mixes."""
        base = own_base(record, self._given)
        if not base and all(tag in citation_fields.fields_by_tag() for tag, _ in record.fields):
            base = built_in(CITATION)
        base = base or (built_in(base_line) if base_line else self._usual) or base_for([record])
        return Description.of_record(f"record {record.reference}", record, base)

    def transactions(self) -> Iterator[Transaction]:
        """Those that are sound, as they come. The faults of the rest become messages."""
        self._usual = self._given or self._told_by_master()
        first = next(self._step.text("NEWIN"), None)
        if first and len(first.text) <= 80 and field_cards.are_field_cards(first.text.ljust(80)):
            yield from self._of_cards()
            return
        otherwise = self._usual or _told(
            s.record for s in islice(self._sheets(), SAMPLE) if not s.base
        )
        if otherwise is NO_BASE and not self._given:
            self._step.messages.note("No built-in base has these tags, so no rule is tried.")
        wanted = copied_references(self._step.text("NEWIN"))
        sources = Desk(self._of_master(wanted), self.described)

        def earlier(reference: str) -> Record | None:
            self._is_unseen = self._step.checking
            return _UNSEEN if self._is_unseen else sources.records.get(reference)

        reader = Reader(self._given, otherwise, self._step.date, earlier, self._complain)
        for read in reader.read(self._step.text("NEWIN")):
            self.count += 1
            if self._only_records and not isinstance(read, Worksheet):
                reason = "ENTRY takes only worksheets. Give this transaction to MODIFY."
                self._complain(Kwic360Error(reason, read.line.at(1)))
                continue
            if not (transaction := self._added(read) if isinstance(read, Worksheet) else read):
                continue
            if transaction.reference in wanted or (wanted and not transaction.reference):
                # Whatever is wrong with it is told when it meets the master.
                with suppress(Kwic360Error):
                    sources.apply(transaction)
            yield transaction

    def is_sound(
        self, new: Description, line_of: Callable[[Fault], Line], old: Description | None = None
    ) -> bool:
        """Tell its faults. A correction is not to blame for those that the record had before."""
        faults = checks.faults_of(new, self._thesaurus)
        had = checks.faults_of(old, self._thesaurus) if old and faults else []
        is_sound = True
        for fault in faults:
            if fault.is_error or fault not in had:
                is_error = fault.is_error and not self._lenient and fault not in had
                line, told = line_of(fault), fault.told(new.reference, new.base)
                self._step.messages.add(f"{line.file}:{line.number}: {told}", is_error)
                is_sound &= not is_error
        return is_sound

    def _complain(self, error: Kwic360Error) -> None:
        self._step.messages.error(str(error))

    def _added(self, sheet: Worksheet) -> Addition | None:
        is_unseen, self._is_unseen = self._is_unseen, False
        base = sheet.base or NO_BASE
        record = sheet.record
        if not own_base(record):
            self._usual = self._usual or base
            # Among records of another base, it would be misread.
            if base.built_in and NO_BASE not in (base, self._usual) and base is not self._usual:
                record = Record(record.reference, ((BASE, base.name), *record.fields))
                sheet.lines.insert(0, sheet.start)
        description = Description.of_record("", record, base)
        # A card whose base has a field for its number should have one.
        if self._only_records and not (description.reference or "id" in base.citation):
            description.reference = f"{next(self._free_numbers):05}"
        if not (description.reference or sheet.faults):
            reason = "this record has no reference. Start it with a line such as RECORD 00412."
            sheet.faults.append(Kwic360Error(reason, sheet.start.at()))
        for error in sheet.faults:
            self._complain(error)
        if sheet.faults or is_unseen:
            return None
        return self._checked(description, sheet.start, sheet.lines)

    def _checked(self, new: Description, start: Line, lines: list[Line]) -> Addition | None:
        def line_of(fault: Fault) -> Line:
            return lines[fault.position] if lines and fault.position is not None else start

        try:
            field_cards.cards_of(new.record)
        except BadRecord as error:
            self._complain(Kwic360Error(str(error), start.at()))
            return None
        return Addition(start, new.record) if self.is_sound(new, line_of) else None

    def _of_cards(self) -> Iterator[Addition]:
        """What ENTRY or ISOCONV made: each record is to be added."""
        newin = self._step.input("NEWIN", FIELD_CARD.length)
        position = 1
        for record in field_cards.records_of(newin.blocks(), lambda n: newin.locate(n, "card")):
            self.count += 1
            if addition := self._checked(self.described(record), newin.line(position), []):
                yield addition
            position += len(field_cards.cards_of(record))

    @cached_property
    def _free_numbers(self) -> Iterator[int]:
        """Those after the highest that is a reference in the master or in NEWIN."""
        sheets = (Description.of_record("", s.record, s.base or NO_BASE) for s in self._sheets())
        old = () if self._step.checking else master.stored(self.oldfile())
        taken = chain((each.reference for each in sheets), (ebcdic.shown(key) for key, _ in old))
        numbers = (int(each) for each in taken if each.isdecimal() and is_reference(each))
        return count(max(numbers, default=0) + 1)

    def _sheets(self) -> Iterator[Worksheet]:
        """A look ahead in NEWIN, which tells of no fault."""
        reader = Reader(self._given, None, self._step.date, lambda _: _UNSEEN, lambda _: None)
        return (
            each for each in reader.read(self._step.text("NEWIN")) if isinstance(each, Worksheet)
        )

    def _told_by_master(self) -> Base | None:
        with suppress(Checked):
            first = islice(master.stored(self.oldfile()), SAMPLE)
            return _told(master.decoded(cards for _, cards in first))
        return None

    def _of_master(self, references: set[str]) -> Iterator[Record]:
        if references and not self._step.checking:
            keys = {master.key_of(each) for each in references if max(each) <= "\xff"}
            stored = master.stored(self.oldfile())
            yield from master.decoded(cards for key, cards in stored if key in keys)


def _told(records: Iterable[Record]) -> Base | None:
    sample = [record for record in records if not own_base(record)]
    return base_for(sample) if sample else None
