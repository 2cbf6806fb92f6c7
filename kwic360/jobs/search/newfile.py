"""The sources as KWICQ's NEWFILE: KWIC/360 cards, which are far quicker, or else field cards."""

import json
import re
from contextlib import ExitStack, closing
from copy import copy
from operator import attrgetter
from pathlib import Path

from kwic360.jobs import punch
from kwic360.jobs.search.job import Job, Query
from kwic360.library import citation_fields
from kwic360.library.base import CITATION, Base, built_in
from kwic360.library.citation import IMPRINT_PARTS, Citation
from kwic360.library.description import Description
from kwic360.library.record import BASE, Record
from kwic360.library.report import Change
from kwic360.punching.cards import WIDTH
from kwic360.query import citing, folding
from kwic360.query.fields import ANY_FIELDS
from kwic360.query.language import TITLE, Phrase
from kwic360.query.records import BaseFields
from kwic360.storage import disk

_BEYOND_CARDS = re.compile(r"[^\x00-\xff]")
_cited_parts = attrgetter("title", "original_title", "imprint", "publisher", "date", *IMPRINT_PARTS)


def needs_records(query: Query, job: Job) -> bool:
    """For a tagged field; or for a title in its own script, which a catalogue may hold apart."""
    search = query.parsed(ANY_FIELDS)
    if search.tagged_fields:
        return True
    in_titles = any(isinstance(each, Phrase) and each.field == TITLE for each in search.criteria)
    if not (in_titles and folding.is_other_script(query.text)):
        return False
    # A pipe cannot be looked into first.
    if any(name == "-" or Path(name).is_fifo() for name in job.sources.names):
        return False
    with job.sources.opened(job.folder) as files:
        return not any(file.is_deck or file.format.name in ("csv", "workbook") for file in files)


def write_cards(job: Job, whole: Path | None, as_deck: bool) -> None:
    """``whole`` gets a line of JSON for each citation that its cards cannot show as it is."""
    with ExitStack() as stack:
        if whole:
            file = stack.enter_context(closing(disk.NewFile(whole, disk.work_file_in(job.folder))))

        def keep(reference: str, citation: Citation) -> None:
            names = [name.text for name in citation.creators]
            text = "".join([*names, *_cited_parts(citation)])
            is_cut = max(map(len, names), default=0) > WIDTH
            if is_cut or (not text.isascii() and _BEYOND_CARDS.search(text)):
                file.write(f"{json.dumps([reference, citing.texts_of(citation)])}\n".encode())

        cards = punch.punch(job.sources, job.folder, cited=keep if whole else None)
        job.write("NEWFILE", (block.tobytes() for block in stack.enter_context(closing(cards))))
    if not as_deck:
        # Nobody will see these cards, and the search is transliterated as they are.
        del job.sources.report.changes[Change.TRANSLITERATED]
    job.sources.report.summarise("searched")


def write_field_cards(job: Job, query: Query) -> Base:
    """Returns the base of the records that name none of ours."""
    users: list[Base] = []
    checked = len(job.sources.names) > 1

    def record_of(description: Description) -> Record:
        nonlocal checked
        if not checked:
            # A misspelt field need not wait for the whole source.
            checked = bool(query.parsed(BaseFields(description.base, mixed=True)))
        if not (description.base.built_in or users):
            users.append(description.base)
        return _self_contained(description)

    job.sources.write_field_cards(job.folder / "NEWFILE", record_of)
    job.sources.report.summarise("searched")
    for base in users:
        job.give("BASE", base.name, (f"{line.text}\n".encode() for line in base.lines))
    return users[0] if users else built_in(CITATION)


def _self_contained(description: Description) -> Record:
    """It names its base if that is ours; and else carries its citation, as ``--tag`` made it."""
    record, base = description.record, description.base
    fields = [field for field in record.fields if field[0] != BASE]
    if base.citation and not (base.built_in and base is built_in(base.name)):
        known = citation_fields.fields_by_tag()
        fields = [field for field in fields if field[0] not in known]
        # On a copy, or the fields that a citation lacks would be reported as lost.
        fields += citation_fields.fields_of(copy(description).citation)
    return Record(record.reference, [(BASE, base.name)] * base.built_in + fields)
