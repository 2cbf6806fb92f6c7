"""THLOADER: load, check and print a thesaurus."""

from collections.abc import Iterable

import attrs

from kwic360.errors import at_place
from kwic360.isis.thloader import alphabetical, systematic
from kwic360.isis.thloader.pages import WIDTH, Pages
from kwic360.library.thesaurus import Thesaurus, typed
from kwic360.library.thesaurus.concepts import UNNAMED
from kwic360.library.thesaurus.dd import thesaurus_of
from kwic360.records.text import to_records
from kwic360.system import parm
from kwic360.system.devices import CARD_LRECL
from kwic360.system.printer import PAGE_DEPTH
from kwic360.system.step import Step


@attrs.frozen(kw_only=True)
class Parameters:
    lang: str = parm.text()
    nolist: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    title: str = parm.text()
    topterm: bool = parm.flag()


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    thesaurus = thesaurus_of(step, "NEWIN")
    if not (thesaurus or messages.errors):
        reason = "THLOADER needs a thesaurus. Name one in the DD NEWIN."
        messages.error(step.place.explain(reason))
    step.stop_if_errors()
    assert thesaurus
    with at_place(step.place_of("LANG")):
        language = thesaurus.language(parameters.lang)

    def title_in(language: str) -> str:
        given = parameters.title or thesaurus.titles.get(language)
        return given or next(iter(thesaurus.titles.values()), "THESAURUS")

    sysprint = Pages(step.listing(title_in(language), WIDTH, parameters.psize), parameters.psize)
    kwoclist = Pages.of(step, "KWOCLIST", parameters.psize) if step.has("KWOCLIST") else None
    outfile = step.output("OUTFILE", CARD_LRECL) if step.has("OUTFILE") else None
    stop_lines = [line.text for line in step.text("STOPFIL")] if step.has("STOPFIL") else []
    step.ready()

    messages.totals = _totals(thesaurus)
    if not parameters.nolist:
        by_facet = any(concept.facets for concept in thesaurus.concepts) and not parameters.topterm
        (systematic.by_facet if by_facet else systematic.by_top_term)(sysprint, thesaurus, language)
        messages.totals["PAGES BY SUBJECT"] = sysprint.count
    for each in thesaurus.languages if kwoclist else ():
        assert kwoclist
        named = f" ({each})" * (thesaurus.languages != (UNNAMED,))
        kwoclist.start_part(f"{title_in(each)}: INDEX{named}")
        alphabetical.list_index(kwoclist, thesaurus, each, _stop_words(stop_lines, each))
        messages.totals[f"PAGES OF INDEX {each.upper()}"] = kwoclist.count
    if outfile:
        outfile.write(to_records(list(typed.cards(thesaurus)), CARD_LRECL)[0])
        messages.totals["CARDS WRITTEN TO OUTFILE"] = outfile.count
    return step.code


def _stop_words(lines: Iterable[str], language: str) -> list[str]:
    """A line that starts as ``fr:`` does is for that language alone."""
    parted = (line.rpartition(":") for line in lines)
    mine = ("", language, language.partition("-")[0])
    return [
        word for tag, _, words in parted if tag.strip().lower() in mine for word in words.split()
    ]


def _totals(thesaurus: Thesaurus) -> dict[str, int]:
    concepts = thesaurus.concepts
    return {
        "CONCEPTS": len(concepts),
        "LANGUAGES": len(thesaurus.languages),
        "FACETS": len(thesaurus.facets),
        "TOP TERMS": sum(not concept.broader for concept in concepts),
        "DESCRIPTORS": sum(len(concept.descriptors) for concept in concepts),
        "NON-DESCRIPTORS": sum(len(concept.non_descriptors) for concept in concepts),
        "PAIRS OF BT AND NT": sum(len(concept.broader) for concept in concepts),
        "PAIRS OF RT": sum(len(concept.related) for concept in concepts) // 2,
    }
