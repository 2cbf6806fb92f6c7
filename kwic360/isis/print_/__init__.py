"""PRINT: records, or INDEX's entries under their keys, by a format and in columns."""

import attrs

from kwic360.errors import Kwic360Error
from kwic360.isis.formatting import Formatting
from kwic360.isis.print_.columns import Columns, fitted, width_of_one
from kwic360.isis.print_.entries import counted, entries_of
from kwic360.isis.print_.listing import Listing, Wording
from kwic360.isis.print_.plan import plan_of
from kwic360.library.field_cards import CardWriter
from kwic360.library.report import BadRecord
from kwic360.records.layouts import FIELD_CARD
from kwic360.system import parm
from kwic360.system.printer import HEADING_LINES, LINE_WIDTH, NARROWEST_HEADING, PAGE_DEPTH
from kwic360.system.step import Step

NARROWEST_COLUMN = 16


@attrs.frozen(kw_only=True)
class Parameters:
    base: str = parm.text()
    columns: int = parm.number(1, 1, 3)
    nolist: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    title: str = parm.text("PRINT")
    width: int = parm.number(80, NARROWEST_HEADING, LINE_WIDTH)


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    if width_of_one(parameters.columns, parameters.width) < NARROWEST_COLUMN:
        reason = f"a column needs a width of {NARROWEST_COLUMN}. Give a greater WIDTH."
        messages.error(step.place_of("WIDTH").explain(reason))
    formatting = Formatting(step, parameters.base)
    outfile = step.output("OUTFILE", FIELD_CARD.length) if step.has("OUTFILE") else None
    plan = plan_of(step, formatting)
    title = " ".join(fitted(plan.title or parameters.title, LINE_WIDTH))
    printer = step.listing(title, parameters.width, parameters.psize)
    step.ready()

    wording = Wording(plan, formatting.database)
    depth = parameters.psize - HEADING_LINES
    listing = Listing(plan, wording, Columns(printer, parameters.columns, parameters.width, depth))
    writer = CardWriter(outfile.write) if outfile else None
    entries = entries_of(formatting.records(), len(plan.headings))
    listed = headings = 0
    for entry in counted(entries) if plan.count else entries:
        if not entry.levels and (plan.count or plan.run_on is not None):
            raise Kwic360Error(
                f"record {entry.record.reference} has no key, which COUNT and RUNON need. "
                "Give PRINT the OUTFILE of INDEX."
            )
        listed, headings = listed + 1, headings + len(entry.opens)
        if not parameters.nolist:
            listing.add(entry)
        if writer:
            try:
                writer.add(wording.handed_on(entry))
            except BadRecord as error:
                messages.error(f"{error} It is not in OUTFILE.")
    listing.finish()
    if listed and not (parameters.nolist or printer.pages):
        messages.note("The format printed nothing. With no FORMAT, PRINT lists every field.")
    if listed and not headings and any(plan.headings):
        messages.note("No record has a key, so no heading printed. Run INDEX first.")
    messages.totals = {
        "RECORDS READ": formatting.read,
        "ENTRIES": listed,
        "HEADINGS": headings,
        "PAGES": printer.pages,
    }
    if writer and outfile:
        writer.flush()
        messages.totals["CARDS WRITTEN TO OUTFILE"] = outfile.count
    return step.code
