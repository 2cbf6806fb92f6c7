"""New records set beside those that a collection has: each is added, or fills in its duplicate."""

from collections.abc import Sequence

import attrs

from kwic360.errors import count_of
from kwic360.jobs import duplicates
from kwic360.jobs.collection.draft import Draft, fingerprint
from kwic360.library.description import Description
from kwic360.library.duplicates.merging import amended, filled, merged, more_descriptors
from kwic360.library.record import Record, is_reference
from kwic360.library.report import BadRecord, Report, quoted

_MOST_DOUBTS = 10


def add(draft: Draft, records: Sequence[Description], replace: bool, report: Report) -> None:
    every, settled = [*draft.documents.values(), *records], len(draft.documents)
    found = duplicates.find(every, settled)
    groups = {group.members[0]: group.members for group in found.sure}
    repeats = {n: first for first, members in groups.items() for n in members[1:]}
    new = {
        n: merged([every[m] for m in groups[n]]) if n in groups else every[n]
        for n in range(settled, len(every))
        if n not in repeats
    }
    known = {
        every[n].reference: merged([every[m] for m in members[1:]])
        for n, members in groups.items()
        if n < settled
    }
    for n, description in list(new.items()) if draft.former else ():
        reference = draft.former.get(fingerprint(description), "")
        if reference in draft.documents:
            known.setdefault(reference, new.pop(n))
        elif reference:
            report.warn(
                description.origin, f"this was {reference}, which was withdrawn. It is added again."
            )
    _give_references(draft, list(new.values()), report)
    filled_in = [_together(draft.documents[r], each, replace) for r, each in known.items()]
    for description in (*filled_in, *new.values()):
        try:
            draft.put(description)
        except BadRecord as error:
            report.drop(description.origin, str(error))
    if extra := len(records) - len(known) - len(new):
        report.say(f"{count_of(extra, 'duplicate')} among the records that were read, merged.")
    for kept in filled_in:
        _tell_of_descriptors(kept, known[kept.reference], report)
    # A pair that an earlier update left apart is no news.
    doubts = [
        (pair, group.reasons[0])
        for group in found.doubtful
        if (pair := sorted(repeats.get(n, n) for n in group.members))[1] in new
    ]
    shown = doubts if report.all_warnings else doubts[:_MOST_DOUBTS]
    for (a, b), reason in shown:
        other = new.get(a, every[a]).reference
        report.warn(new[b].origin, f"{new[b].reference} may be {other} again: {reason}.")
    if doubts:
        report.say(
            f"{count_of(len(doubts), 'doubtful pair')} kept apart. "
            f"'kwic360 duplicates {draft.name}' shows such pairs side by side."
        )


def _tell_of_descriptors(kept: Description, new: Description, report: Report) -> None:
    """A document's own are not added to, since they may have been corrected."""
    if more := more_descriptors(kept.citation, new.citation):
        report.warn(
            new.origin,
            f"{kept.reference} keeps its own descriptors, and does not get "
            f"{quoted('; '.join(more))}. Add them with edit, or take the file's with --replace.",
        )


def _give_references(draft: Draft, new: list[Description], report: Report) -> None:
    """Numbers are given last, so that none takes a key."""
    for description in [each for each in new if not draft.references.claim(each.reference)]:
        key = description.reference
        description.give(draft.references.next_number())
        if is_reference(key):
            report.warn(
                description.origin,
                f"{quoted(key)} is, or was, the reference of another record in {draft.name}. "
                f"This one is {description.reference}, and keeps its id.",
            )


def _together(held: Description, new: Description, replace: bool) -> Description:
    """Even the winner erases nothing, and the document keeps its reference and its key."""
    winner, other = (new, held) if replace else (held, new)
    citation = attrs.evolve(filled(winner.citation, other.citation), id=held.citation.id)
    if winner is held or not new.is_tagged:
        return amended(held, citation)
    record = Record(held.reference, new.record.fields)
    return amended(Description.of_record(new.origin, record, new.base), citation)
