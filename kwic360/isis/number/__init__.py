"""NUMBER: put the abstracts of a journal in their sections, and number them."""

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import islice

import attrs

from kwic360.errors import Kwic360Error, at_place
from kwic360.isis.number import sections
from kwic360.isis.number.abstracts import Abstract, is_docpal, number
from kwic360.isis.number.fields import Issue
from kwic360.library.base import CITATION, built_in
from kwic360.library.base.dd import base_of, with_bases
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.field_cards import CardWriter, records_of
from kwic360.library.galley import MOST_ABSTRACTS, TOO_MANY
from kwic360.library.record import Record
from kwic360.library.report import BadRecord
from kwic360.library.thesaurus.dd import thesaurus_of
from kwic360.pft.fst import stop_words_in
from kwic360.query.language import Search
from kwic360.query.records import BaseFields, citation_of
from kwic360.records.layouts import FIELD_CARD
from kwic360.system import parm
from kwic360.system.messages import Messages
from kwic360.system.step import Step
from kwic360.system.streams import Output


@attrs.frozen(kw_only=True)
class Parameters:
    base: str = parm.text()
    issue: int | None = parm.number(None, 0, 99999)
    kwic: bool = parm.flag()
    lang: str = parm.text()


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    newfile = step.input("NEWFILE", FIELD_CARD.length)
    journal = step.output("JOURNAL", FIELD_CARD.length)
    outfile = step.output("OUTFILE", FIELD_CARD.length) if step.has("OUTFILE") else None
    base, thesaurus = base_of(step, parameters.base), thesaurus_of(step)
    with at_place(step.place_of("LANG")):
        language = thesaurus.language(parameters.lang) if thesaurus else ""
    lines = {dd: step.text(dd) if step.has(dd) else () for dd in ("SYSIN", "CATEGS", "STOPFIL")}
    fields = BaseFields(base or built_in(CITATION), mixed=True)
    searches = sections.read_searches(lines["SYSIN"], fields, thesaurus, messages.error)
    if step.has("SYSIN") and not (searches or messages.errors):
        messages.error("the file of sections has no search. Add one, such as Andes: PERU OR CHILE.")
    categories = sections.Categories(lines["CATEGS"], messages.error)
    stop_words = stop_words_in(" ".join(line.text for line in lines["STOPFIL"]))
    step.ready()

    records = records_of(newfile.blocks(), partial(newfile.locate, noun="card"))
    descriptions = [
        Description.of_record(f"NEWFILE record {record.reference}", record, its_base)
        for record, its_base in islice(with_bases(records, base), MOST_ABSTRACTS + 1)
    ]
    if len(descriptions) > MOST_ABSTRACTS:
        raise Kwic360Error(TOO_MANY)
    abstracts = [Abstract(each.record, each.base, _cited(each)) for each in descriptions]
    docpal = bool(abstracts) and all(is_docpal(each.base) for each in abstracts)
    by_category = docpal and step.has("CATEGS") and not searches
    if by_category:
        _categorise(abstracts, categories, messages)
    else:
        _search(abstracts, descriptions, searches, messages)
    step.stop_if_errors()
    number(abstracts, parameters.issue, by_category, messages.error)
    step.stop_if_errors()

    issue = Issue(abstracts, docpal, thesaurus, language, messages.warn)
    has_keywords = parameters.kwic or 2 * issue.described < len(abstracts)
    abstracts.sort(key=lambda abstract: abstract.rank)
    keyed = partial(issue.record_of, stop_words=stop_words if has_keywords else None)
    _write(journal, map(keyed, abstracts), messages)
    _write(journal, issue.references(), messages)
    if outfile:
        abstracts.sort(key=lambda abstract: abstract.record.reference)
        _write(outfile, (abstract.record for abstract in abstracts), messages)
    step.stop_if_errors()
    messages.totals = {
        "ABSTRACTS": len(abstracts),
        "ABSTRACTS IN DOCPAL'S STYLE": len(abstracts) * docpal,
        "ABSTRACTS WITH DESCRIPTORS": issue.described,
        "CROSS-REFERENCES": sum(len(abstract.sections) - 1 for abstract in abstracts),
    }
    return step.code


def _cited(description: Description) -> Citation:
    """Without the ``.=`` that ends a title on cards."""
    citation = citation_of(description)
    if citation.title.endswith((".=", "?=", "!=")):
        return attrs.evolve(citation, title=citation.title[:-1].removesuffix("."))
    return citation


def _categorise(
    abstracts: Sequence[Abstract], categories: sections.Categories, messages: Messages
) -> None:
    for abstract in abstracts:
        try:
            abstract.sections = categories.sections_of(abstract.record)
        except BadRecord as error:
            messages.error(f"{abstract.place}: {error}")
            continue
        if not abstract.sections:
            abstract.sections = [sections.UNCATEGORISED]
            messages.warn(f"{abstract.place}: it has no category, so it comes last. Add field 85.")


def _search(
    abstracts: Sequence[Abstract],
    descriptions: Sequence[Description],
    searches: dict[sections.Section, Search],
    messages: Messages,
) -> None:
    rest = sections.NOT_FOUND if searches else sections.Section()
    for abstract, found in zip(abstracts, sections.found_by(searches, descriptions), strict=True):
        abstract.sections = found[: sections.MOST_SECTIONS] or [rest]
    filled = {section for abstract in abstracts for section in abstract.sections}
    for section in searches:
        if section not in filled:
            messages.warn(f"the section {section.speciality.name} has nothing, so it is left out.")


def _write(output: Output, records: Iterable[Record], messages: Messages) -> None:
    cards = CardWriter(output.write)
    for record in records:
        try:
            cards.add(record)
        except BadRecord as error:
            messages.error(f"NEWFILE record {record.reference}: {error}")
    cards.flush()
