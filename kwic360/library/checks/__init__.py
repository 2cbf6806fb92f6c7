"""The checks that ``kwic360 check``, ENTRY and MODIFY make of a record."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from kwic360.library import citation_fields
from kwic360.library.base import CITATION, NO_BASE, Base
from kwic360.library.checks import citations
from kwic360.library.checks.fault import Fault as Fault
from kwic360.library.checks.reading import rules_of as rules_of
from kwic360.library.checks.rule import Filled
from kwic360.library.description import Description
from kwic360.library.record import BASE, LEADER, NUMBER_TAG
from kwic360.library.report import nearest_name

if TYPE_CHECKING:
    from kwic360.library.thesaurus import Thesaurus


def faults_of(description: Description, thesaurus: "Thesaurus | None" = None) -> list[Fault]:
    """In the order of its fields, after those of fields that are missing."""
    faults = list(dict.fromkeys(_faults(description, thesaurus)))
    spoilt = {fault.position for fault in faults if fault.is_error} - {None}
    faults = [fault for fault in faults if fault.is_error or fault.position not in spoilt]
    return sorted(faults, key=lambda fault: -1 if fault.position is None else fault.position)


def _faults(description: Description, thesaurus: "Thesaurus | None") -> Iterator[Fault]:
    base, record = description.base, description.record
    rules, filled = rules_of(base), Filled(record)
    broken = [fault for rule in rules.rules for fault in rule.faults(filled, base, thesaurus)]
    yield from broken
    # Real files of MARC or CDS/ISIS have local fields, which no base of ours can foresee.
    if base.checks or not base.built_in or base.name == CITATION:
        yield from _misfits(filled, base, {fault.position for fault in broken if fault.is_error})
        if not rules.other_tags:
            yield from _strangers(filled, base)
    has_cited = not filled.texts.keys().isdisjoint(citation_fields.fields_by_tag())
    if not (base.citation or base.name == CITATION or (has_cited and base is NO_BASE)):
        return
    if not base.checks:
        citation = citations.briefly_cited(description)
        yield from citations.gaps(description, citation)
        yield from citations.wrong_identifiers(description, citation)
    elif has_cited:
        added = citation_fields.overlaid(None, record.fields)
        yield from citations.wrong_identifiers(description, added)
    if thesaurus and not any(rule.thesaurus for rule in rules.rules):
        yield from citations.strange_descriptors(description, thesaurus)


def _misfits(filled: Filled, base: Base, blamed: set[int | None]) -> Iterator[Fault]:
    """A field of a fixed length that has broken a rule is not blamed for its length too."""
    for tag, values in filled.values.items():
        if not (field := base.fields.get(tag)):
            continue
        if len(values) > 1 and not field.repeats:
            reason = f"it is here {len(values)} times, and may not be repeated. Keep one."
            yield Fault(tag, reason, position=values[1][0])
        for position, _, text in values if field.length else ():
            size = f"its length is {len(text):,}"
            if field.fixed and len(text) != field.length and position not in blamed:
                reason = f"{size}, and must be {field.length}. Correct it."
                yield Fault(tag, reason, position=position)
            elif not field.fixed and len(text) > (field.length or 0):
                reason = f"{size}, and the most is {field.length:,}. Shorten it."
                yield Fault(tag, reason, position=position)


def _strangers(filled: Filled, base: Base) -> Iterator[Fault]:
    cited = citation_fields.fields_by_tag()
    for tag, values in filled.values.items():
        if not (tag in base.fields or tag in cited or tag in (BASE, LEADER, NUMBER_TAG)):
            mend = nearest_name(tag, base.tags_by_name) if tag.isalpha() else ""
            mend = mend if mend.endswith("?") else " Correct the tag, or name another base."
            reason = f"the base {base.name} has no such field.{mend}"
            # Every command reads a citation that has other fields, and passes them by.
            yield Fault(tag, reason, base.name != CITATION, values[0][0])
