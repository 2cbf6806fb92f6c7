"""ISOCONV: among field cards, ISO 2709 and KWIC/360 cards; and from one base to another."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing

import attrs

from kwic360.errors import at_place, did_you_mean
from kwic360.isis.isoconv.account import Account
from kwic360.isis.isoconv.converter import Converter
from kwic360.isis.isoconv.reading import Newfile
from kwic360.isis.isoconv.writing import FIELDS, FORMS, STANDARD, Outfile
from kwic360.library.base import built_in
from kwic360.library.base.dd import base_of
from kwic360.library.conversions import NOT_CARRIED, in_order
from kwic360.library.description import Description
from kwic360.punching.numbering import Numberer, Numbering
from kwic360.system import parm
from kwic360.system.devices import CARD_LRECL
from kwic360.system.step import Step


@attrs.frozen(kw_only=True)
class Parameters:
    base: str = parm.text()
    into: str = parm.text()
    nolist: bool = parm.flag()
    nosort: bool = parm.flag()
    to: str = parm.text()


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    printer = step.listing("ISOCONV", CARD_LRECL)
    account, form, into = Account(messages), _form(step, parameters.to), None
    if parameters.into:
        with messages.catching(), at_place(step.place_of("INTO")):
            into = built_in(parameters.into)
    converter = Converter(step, into, form == STANDARD, account)
    outfile = Outfile(step, form, not parameters.nosort, account)
    newfile = Newfile(step, base_of(step, parameters.base), account)
    step.ready()

    descriptions = converter.converted(newfile.descriptions())
    # ISO 2709 has no place for a reference; and INDEX's entries share theirs on purpose.
    is_named = newfile.has_field_cards and form == FIELDS and not converter.sets_references
    outfile.write(descriptions if outfile.is_tape or is_named else _numbered(step, descriptions))

    for deck in () if parameters.nolist else converter.used:
        printer.new_page()
        printer.say("\n".join(line.text for line in deck.lines))
    messages.totals = {
        "RECORDS READ": account.read,
        **{f"CONVERTED BY {deck.name.upper()}": count for deck, count in converter.used.items()},
        "RECORDS WRITTEN": account.converted,
        "RECORDS LEFT OUT": account.left_out,
        **outfile.totals,
        **{change.value.upper(): count for change, count in account.changes.items()},
        **_by_tag(account.unused),
    }
    return step.code


def _form(step: Step, written: str) -> str:
    form, forms = written.strip().upper(), f"Give TO={', '.join(FORMS[:-1])} or {FORMS[-1]}."
    if form and form not in FORMS:
        reason = f"ISOCONV cannot write {form}.{did_you_mean(form, FORMS, forms)}"
        step.messages.error(step.place_of("TO").explain(reason))
    for dd in step.dds.get("OUTFILE", ())[:1]:
        # Field cards in a file that was meant for a tape would be found out only by its receiver.
        if not (form or dd.lrecl or dd.device.default_lrecl):
            reason = f"OUTFILE is a binary file, and PARM does not say what it is to hold. {forms}"
            step.messages.error(dd.place.explain(reason))
    return form if form in FORMS else FIELDS


def _numbered(step: Step, descriptions: Iterable[Description]) -> Iterator[Description]:
    """In the same order, each with a reference of its own."""
    with closing(Numberer(["NEWFILE"], Numbering(), Account(step.messages), step.work)) as numberer:
        yield from numberer.numbered((description, 0) for description in descriptions)


def _by_tag(unused: Counter[str]) -> dict[str, int]:
    tags = in_order(unused)
    return {"FIELDS NOT CARRIED": unused.total()} | {NOT_CARRIED + tag: unused[tag] for tag in tags}
