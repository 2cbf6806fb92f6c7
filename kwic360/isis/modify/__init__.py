"""MODIFY: an old master and transactions to a new master, all or nothing."""

from contextlib import closing

import attrs

from kwic360.isis.modify.update import ADDED, CHANGED, UNCHANGED, UNTOUCHED, WITHDRAWN, Update
from kwic360.isis.transactions.in_order import InOrder, Numbered
from kwic360.isis.transactions.intake import Checking, Intake
from kwic360.records.layouts import FIELD_CARD
from kwic360.system import parm
from kwic360.system.printer import LINE_WIDTH, PAGE_DEPTH
from kwic360.system.step import Step


@attrs.frozen(kw_only=True)
class Parameters(Checking):
    nolist: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    title: str = parm.text("CHANGES TO THE MASTER")


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    printer = step.listing(parameters.title, LINE_WIDTH, parameters.psize)
    step.input("OLDFILE", FIELD_CARD.length)
    outfile = step.output("OUTFILE", FIELD_CARD.length)
    chgfile = step.output("CHGFILE", FIELD_CARD.length) if step.has("CHGFILE") else None
    intake = Intake(step, parameters)
    intake.ready()

    searches: list[Numbered] = []
    listing = None if parameters.nolist else printer
    update = Update(intake, messages, searches, outfile, chgfile, listing)
    with closing(InOrder(step)) as in_order:
        for number, transaction in enumerate(intake.transactions()):
            if transaction.reference:
                in_order.add(number, transaction)
            else:
                searches.append((number, transaction))
        # With a transaction left out, those that follow it would be blamed too.
        if not messages.errors:
            update.run(in_order)
    if messages.errors:
        messages.note("No change was made, not even any that is listed: the master is as it was.")
    step.stop_if_errors()

    fates = update.fates
    kept = fates[CHANGED] + fates[UNCHANGED] + fates[UNTOUCHED]
    messages.totals = {
        "TRANSACTIONS": intake.count,
        "RECORDS IN OLDFILE": kept + fates[WITHDRAWN],
        **{f"RECORDS {f}": fates[f] for f in (ADDED, CHANGED, UNCHANGED, WITHDRAWN, UNTOUCHED)},
        "RECORDS IN OUTFILE": kept + fates[ADDED],
        "CARDS WRITTEN TO OUTFILE": outfile.count,
    }
    if chgfile:
        messages.totals["CARDS WRITTEN TO CHGFILE"] = chgfile.count
    return step.code
