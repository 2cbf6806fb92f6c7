"""ENTRY: worksheets to field cards, checked against the base and the master."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from heapq import merge
from operator import itemgetter

from kwic360.isis.entry.titles import Titles
from kwic360.isis.transactions import master
from kwic360.isis.transactions.in_order import InOrder, Numbered
from kwic360.isis.transactions.intake import Checking, Intake
from kwic360.isis.transactions.language import Addition
from kwic360.library.field_cards import CardWriter
from kwic360.records.layouts import FIELD_CARD
from kwic360.system.step import Step


def run(step: Step) -> int:
    parameters, messages = step.parameters(Checking), step.messages
    outfile = step.output("OUTFILE", FIELD_CARD.length)
    intake = Intake(step, parameters, only_records=True)
    has_master = bool(intake.oldfile().sources)
    intake.ready()

    cards, entered, old = CardWriter(outfile.write), 0, 0
    with closing(InOrder(step)) as in_order, closing(Titles(step)) as titles:
        for number, addition in enumerate(intake.transactions()):
            in_order.add(number, addition)
        for item in _without_repeats(step, master.stored(intake.oldfile()), in_order):
            if isinstance(item, bytes):
                old += 1
                titles.add(intake.described(next(master.decoded([item]))))
                continue
            entered += 1
            cards.add(item.record)
            if has_master:
                titles.add(intake.described(item.record), item.line)
        cards.flush()
        for line, new, known in titles.repeated():
            reason = (
                f"record {new} has the title of the master's record {known}. If they are one "
                "document, leave this one out."
            )
            messages.warn(line.at().explain(reason))

    messages.totals = {
        "WORKSHEETS READ": intake.count,
        "RECORDS ENTERED": entered,
        "RECORDS LEFT OUT": intake.count - entered,
        **({"RECORDS IN OLDFILE": old} if step.has("OLDFILE") else {}),
        "CARDS WRITTEN TO OUTFILE": outfile.count,
    }
    return step.code


def _without_repeats(
    step: Step, stored: Iterable[master.Stored], additions: Iterable[tuple[bytes, Numbered]]
) -> Iterator[bytes | Addition]:
    """The cards of each old record, and each new one whose reference is free."""
    both: Iterable[tuple[bytes, bytes | Numbered]] = merge(stored, additions, key=itemgetter(0))
    last, owner = b"", ""
    for key, item in both:
        if isinstance(item, bytes):
            last, owner = key, "a record of the master"
            yield item
            continue
        _, addition = item
        assert isinstance(addition, Addition)
        if key == last:
            reason = f"{addition.reference} is the reference of {owner}. Give this one another."
            step.messages.error(addition.line.at().explain(reason))
        else:
            last, owner = key, f"the record at {addition.line.file}:{addition.line.number}"
            yield addition
