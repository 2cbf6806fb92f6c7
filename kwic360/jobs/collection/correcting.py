"""A corrected export or worksheets, each record set beside the document that it came from."""

import re
from collections.abc import Sequence
from pathlib import Path

import attrs
from rapidfuzz import fuzz

from kwic360.errors import Kwic360Error, count_of
from kwic360.formats import tagged
from kwic360.jobs.collection import adding
from kwic360.jobs.collection.draft import Draft
from kwic360.jobs.sources import Opened, Sources
from kwic360.library import checks
from kwic360.library.citation import FIELDS, SYNONYMS, Citation
from kwic360.library.description import Description
from kwic360.library.duplicates.merging import amended, differing
from kwic360.library.imprint import imprint_of
from kwic360.library.record import LEADER, Field, Record
from kwic360.library.report import BadRecord, Report, quoted

# These hold a whole record. Any other format may lack some fields, which must then stay.
_WHOLE = ("worksheet", "fields", "collection")
_RELATED_SCORE = 60
_TELLING = ("authors", "container", "date", "pages", "doi")
_MOST_FAULTS = 20
# An ISBN rounded, pages taken for a date, and a formula that failed.
_SPOILT = [
    (re.compile(was), re.compile(now))
    for was, now in (
        (r"\d{11,}", r"\d[.,]\d+E\+\d+"),
        (r"\d\d?[-/]\d+", r"\d+[- ]\w{3}\.?|[^\W\d]{3}\.?-\d+|\d+[-/.]\d+[-/.]\d+.*|[1-5]\d{4}"),
        (r"(?s).*", r"#(?:N/A|NAME\?|[A-Z/0]+!)"),
    )
]


def correct(draft: Draft, sources: Sources, folder: Path, opened: Sequence[str] = ()) -> None:
    """All or nothing. ``opened`` are the references of an edit, which may rewrite them wholly."""
    report = sources.report
    with sources.opened(folder, counting=False) as [file]:
        is_whole, columns = file.format.name in _WHOLE, _columns(file)
        records = list(sources.contents(file))
    spoken = columns | {f for f in FIELDS if any(getattr(each.citation, f) for each in records)}
    faults, new, kept = report.left_out, [], set[str]()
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
                draft.put(amended(old, _corrected(old.citation, record.citation, spoken, kept)))
        except (Kwic360Error, BadRecord) as error:
            faults += 1
            if faults <= _MOST_FAULTS or report.all_warnings:
                report.note(record.origin, str(error))
    if faults:
        raise Kwic360Error(f"{count_of(faults, 'record')} cannot be used, so nothing was changed.")
    if kept:
        names = ", ".join(sorted(kept)).replace("_", " ")
        report.note(file.source.name, f"no record has these fields, so they stay: {names}.")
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
    if not opened:
        refuse_a_stranger(old, record.citation)
    return old


def refuse_a_stranger(old: Description, new: Citation) -> None:
    """Another title and another author, say, are those of another document."""
    was = old.citation
    others = [
        f for f in _TELLING if getattr(was, f) and getattr(new, f) and f in differing(was, new)
    ]
    is_retitled = was.title and new.title and was.title != new.title
    if is_retitled and others and fuzz.ratio(was.title.lower(), new.title.lower()) < _RELATED_SCORE:
        raise Kwic360Error(
            f"{old.reference} is {quoted(was.title)}, and this seems to be another document, "
            f"{quoted(new.title)}. Give it to 'collection add'; or rewrite the old one with "
            "'collection edit'."
        )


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


def _corrected(old: Citation, new: Citation, spoken: set[str], kept: set[str]) -> Citation:
    """Adds to ``kept`` each field that the file does not speak of, and so cannot empty."""
    values = {}
    for field in differing(old, new):
        was, now = getattr(old, field), getattr(new, field)
        if field == "id" or (field == "imprint" and now and now == imprint_of(old)):
            continue
        if field not in spoken:
            kept.add(field)
        elif not _is_spoilt(field, was, now):
            values[field] = now
    return attrs.evolve(old, **values)


def _is_spoilt(field: str, was: object, now: object) -> bool:
    """Whether a spreadsheet would make this of that value, with nobody touching it."""
    if not (isinstance(was, str) and isinstance(now, str) and now):
        return False
    if was.isdigit() and was.lstrip("0") == now.removesuffix(".0"):
        return True
    # A date in a form that cannot be read leaves only the year.
    if field == "date" and len(now) == 4 and was.startswith(f"{now}-"):
        return True
    return any(old.fullmatch(was) and new.fullmatch(now) for old, new in _SPOILT)
