"""A corrected export or worksheets, each record set beside the document that it came from."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats import tagged
from kwic360.jobs.collection import adding, spoiling
from kwic360.jobs.collection.draft import Draft, fingerprint, is_stranger
from kwic360.jobs.sources import Opened, Sources
from kwic360.library import checks
from kwic360.library.base import base_for, built_in_names
from kwic360.library.citation import FIELDS, SYNONYMS, Citation
from kwic360.library.description import Description
from kwic360.library.duplicates.merging import amended, differing
from kwic360.library.imprint import imprint_of
from kwic360.library.record import BASE, LEADER, Field, Record
from kwic360.library.report import BadRecord, Report, quoted

# These hold a whole record. Any other format may lack some fields, which must then stay.
_WHOLE = ("worksheet", "fields", "collection")
_MOST_FAULTS, _MOST_NAMED = 20, 5


@attrs.frozen
class _Unused:
    """The fields that a file lacks; and, by field and reason, the references of spoilt values."""

    lacking: set[str] = attrs.Factory(set)
    spoilt: dict[tuple[str, str], list[str]] = attrs.Factory(dict)

    def tell(self, name: str, report: Report) -> None:
        if self.lacking:
            fields = _label(", ".join(sorted(self.lacking)))
            report.note(name, f"no record has these fields, so they stay: {fields}.")
        for (field, reason), references in self.spoilt.items():
            report.warn(name, f"not taken: the {_label(field)} of {_some(references)}. {reason}")


def correct(draft: Draft, sources: Sources, folder: Path, opened: Sequence[str] = ()) -> None:
    """All or nothing. ``opened`` are the references of an edit, which may rewrite them wholly."""
    report = sources.report
    with sources.opened(folder, counting=False) as [file]:
        is_whole, columns = file.format.name in _WHOLE, _columns(file)
        records = list(sources.contents(file))
    if not (is_whole or sources.run.reading.base):
        records = list(map(_in_its_own_base, records))
    spoken = columns | {f for f in FIELDS if any(getattr(each.citation, f) for each in records)}
    faults, new, unused = report.left_out, [], _Unused()
    for record in records:
        try:
            if is_whole and not (opened or draft.references.like(record.reference)):
                _check(record, None, report)
                new.append(record)
                continue
            old = _corrected_by(record, draft, is_whole, opened)
            record.reference = old.reference
            if is_whole:
                _check(record, old, report)
                draft.retype(record, sources.run.reading.base)
            elif record.is_tagged and record.base.name == old.base.name:
                draft.put(old if _own_fields(record) == _own_fields(old) else record)
            else:
                draft.put(amended(old, _corrected(old.citation, record, spoken, unused)))
            now = draft.changes[old.reference]
            assert now
            if not opened:
                refuse_a_stranger(old, now.citation)
            if not is_whole and now.record != old.record:
                _check(now, old, report)
            if _is_overruled(old, now):
                reason = "its named fields overrule those with numbers, and are as they were."
                report.warn(record.origin, f"{old.reference} will print as before: {reason}")
        except (Kwic360Error, BadRecord) as error:
            faults += 1
            if faults <= _MOST_FAULTS or report.all_warnings:
                report.note(record.origin, str(error))
    if faults:
        raise Kwic360Error(f"{count_of(faults, 'record')} cannot be used, so nothing was changed.")
    unused.tell(file.source.name, report)
    if not opened:
        _review(draft, file.source.name, report)
    if new:
        corrections = dict(draft.changes)
        adding.add(draft, new, False, report)
        draft.changes |= corrections


def _columns(file: Opened) -> set[str]:
    """The fields that a sheet has columns for, even if all their cells are empty."""
    header = next(file.source.lines(quietly=True), "") if file.format.name == "csv" else ""
    names = (name.strip('" ').lower().replace(" ", "_") for name in re.split("[,;\t]", header))
    return {SYNONYMS.get(name, name) for name in names}


def _corrected_by(
    record: Description, draft: Draft, is_whole: bool, opened: Sequence[str]
) -> Description:
    references, written = draft.references, record.reference
    if not written:
        mend = "Keep its line RECORD." if opened else "New documents go to 'collection add'."
        raise Kwic360Error(f"this record has no reference, so it corrects no document. {mend}")
    found = references.like(written)
    # Most formats have room only for a key, which two documents may share.
    if not is_whole and record.citation.id == written:
        found = list(dict.fromkeys([*found, *references.with_key(written)]))
    if not found:
        raise Kwic360Error(references.why_not(written, found))
    olds = (draft.documents[reference] for reference in found)
    old = min(olds, key=lambda each: len(differing(each.citation, record.citation)))
    if opened and old.reference not in opened:
        raise Kwic360Error(f"{old.reference} was not opened. Put back the reference that was here.")
    if old.reference in draft.changes:
        raise Kwic360Error(f"an earlier record corrects {old.reference} too. Remove one of them.")
    return old


def refuse_a_stranger(old: Description, new: Citation) -> None:
    if is_stranger(was := old.citation, new):
        raise Kwic360Error(
            f"{old.reference} is {quoted(was.title)}, and this seems to be another document, "
            f"{quoted(new.title)}. Give it to 'collection add'; or rewrite the old one with "
            "'collection edit'."
        )


def _is_overruled(old: Description, new: Description) -> bool:
    """Whether only tags were changed, whose meaning was known to a base that is not at hand."""
    is_own = old.record.first(BASE) not in ("", *built_in_names())
    return is_own and new.record != old.record and new.citation == old.citation


def _review(draft: Draft, name: str, report: Report) -> None:
    """Harm that only the changes together show, since just the first few are printed."""
    changes = [(draft.documents[r], new) for r in draft.changed if (new := draft.changes[r])]
    if field := spoiling.moved_field([(old.citation, new.citation) for old, new in changes]):
        raise Kwic360Error(
            f"{name} gives documents each other's {_label(field)}, so nothing was changed. Was one "
            "column sorted or shifted without the others? If it is meant, use 'collection edit'."
        )
    losses: dict[str, list[str]] = defaultdict(list)
    for old, new in changes:
        for field in differing(old.citation, new.citation):
            if not getattr(new.citation, field):
                losses[f"empties the {_label(field)} of"].append(old.reference)
        if (mark := fingerprint(new)) != fingerprint(old) and draft.former.get(
            mark
        ) == old.reference:
            losses["takes back an earlier change to"].append(old.reference)
    for loss, references in losses.items():
        report.warn(name, f"this {loss} {_some(references)}.")


def _in_its_own_base(record: Description) -> Description:
    """One base is found for a whole file, but an export may have UNIMARC beside MARC 21."""
    if record.base.indicators and (base := base_for([record.record])).indicators:
        return Description.of_record(record.origin, record.record, base)
    return record


def _check(new: Description, old: Description | None, report: Report) -> None:
    """A correction is not to blame for the faults that the record had before."""
    faults = checks.faults_of(new)
    had = checks.faults_of(old) if old and faults else []
    told = {f.told(new.reference, new.base): f.is_error for f in faults if f not in had}
    for text in (text for text, is_error in told.items() if not is_error):
        report.warn(new.origin, text)
    if errors := [text for text, is_error in told.items() if is_error]:
        raise Kwic360Error(" ".join(errors))


def _own_fields(description: Description) -> list[Field]:
    """As an export has them. The leader holds lengths, which each writer works out again."""
    try:
        record: Record = tagged.own_record(description)
    except BadRecord:
        record = description.record
    return [field for field in record.fields if field[0] != LEADER]


def _corrected(old: Citation, record: Description, spoken: set[str], unused: _Unused) -> Citation:
    """A field that the file does not speak of cannot be emptied by it."""
    values, new = {}, record.citation
    for field in differing(old, new):
        now = getattr(new, field)
        if field == "id" or (field == "imprint" and now and now == imprint_of(old)):
            continue
        if field not in spoken:
            unused.lacking.add(field)
        elif reason := spoiling.why_not_taken(field, old, new):
            unused.spoilt.setdefault((field, reason), []).append(record.reference)
        else:
            values[field] = now
    return attrs.evolve(old, **values)


def _label(field: str) -> str:
    return field.replace("_", " ")


def _some(references: Sequence[str]) -> str:
    named = ", ".join(references[:_MOST_NAMED]) + ", ..." * (len(references) > _MOST_NAMED)
    return f"{count_of(len(references), 'document')} ({named})"
