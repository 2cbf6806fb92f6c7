"""A user's own transactions. A first job tries them, and what they did becomes the update."""

import re
from collections.abc import Iterable, Iterator
from contextlib import closing

import attrs

from kwic360.errors import Kwic360Error, Line, at_place
from kwic360.formats.source import Source
from kwic360.jobs import jcl
from kwic360.jobs.collection import reading
from kwic360.jobs.collection.correcting import refuse_a_stranger
from kwic360.jobs.collection.draft import Draft, written
from kwic360.jobs.collection.updating import RAW, Desk
from kwic360.library import citation_fields
from kwic360.library.base import NO_BASE, Base, base_for
from kwic360.library.description import Description
from kwic360.library.record import BASE, unescaped
from kwic360.records.layouts import FIELD_CARD
from kwic360.system.streams import RawSource

_NAMING = re.compile(r"(RECORD|MODIFY|DELETE)(?:\s+([^=]*?))?\s*|(COPY)\s+(\S+)([^=]*)", re.I)
_CHANGE = re.compile(r"(?:MODIFY|DELETE)\s+(?:WHERE\b.*|\S+)\s*|COPY(?: +\w+){2,}\s*")


def are_in(source: Source) -> bool:
    """Worksheets alone are not taken for transactions, since they may replace what they name."""
    if b"\0" in source.head[:4] or not source.head[:5].isdigit():
        with closing(source.lines(quietly=True)) as lines:
            starts = (line for line in lines if line[:1].strip() and line[0] != "*")
            first = next(starts, "")
            if re.match(r"(?:MODIFY|DELETE)\b(?!\s*[,;=\t])", first, re.I):
                return True
            is_typed = re.match(r"(?:RECORD|BASE)\b", first, re.I)
            return bool(is_typed) and any(_CHANGE.fullmatch(line.upper()) for line in starts)
    return False


def apply(desk: Desk, draft: Draft, source: Source, base: Base | None) -> None:
    named: dict[str, Line] = {}
    lines = (Line(source.name, n, text) for n, text in enumerate(source.lines(), 1))
    files = {"TYPED": desk.file(source.name, _with_references(lines, draft, named))}
    dds = {"OLDFILE": desk.master, "OUTFILE": f"PATH='&TRIED',{RAW}"}
    if base and not base.built_in:
        files["BASE"] = desk.file(base.name, (f"{line.text}\n" for line in base.lines))
        dds["BASE"] = "PATH='&BASE'"
    parm = ["NOLIST", *([f"BASE={base.name}"] if base and base.built_in else [])]
    cards = ["//TRY      JOB", *jcl.step("TRY", "MODIFY", parm, NEWIN="PATH='&TYPED'", **dds)]
    desk.submit(cards, files | {"TRIED": (tried := desk.folder / "tried")}, warn=True)
    blocks = RawSource(tried, draft.name).blocks(FIELD_CARD.length, lambda *_: None)
    draft.changes = dict.fromkeys(draft.documents)
    for new in reading.described(blocks, draft.name):
        old, line = draft.documents.get(new.reference), named.get(new.reference)
        if not old:
            draft.put(_with_its_base(new, base))
        elif line or new.record != old.record:
            if line and line.text.upper().startswith("RECORD"):
                with at_place(line.at()):
                    refuse_a_stranger(old, new.citation)
            draft.retype(new, base)
        else:
            del draft.changes[new.reference]


def _with_references(lines: Iterable[Line], draft: Draft, named: dict[str, Line]) -> Iterator[str]:
    """Each as the collection has it, and a number for a RECORD with none. Fills in ``named``."""
    references = draft.references
    for line in lines:
        text = line.text
        if found := _NAMING.fullmatch(text):
            word, reference = found[1] or found[3], unescaped(found[2] or found[4] or "")
            if len(like := references.like(reference)) == 1:
                reference = like[0]
            elif word.upper() == "RECORD" and not reference:
                reference = references.next_number()
            elif word.upper() == "RECORD" and reference not in named:
                if references.is_taken(reference):
                    reason = f"{reference} has been given before. Write RECORD alone, for a number."
                    raise Kwic360Error(reason, line.at())
                references.claim(reference)
            if found[1]:
                named[reference] = line
            if not reference.upper().startswith("WHERE "):
                text = f"{word} {written(reference)}{found[5] or ''}"
        yield f"{text}\n"


def _with_its_base(new: Description, given: Base | None) -> Description:
    """MODIFY names a record's base only where that is not the master's usual one."""
    record, cited = new.record, citation_fields.fields_by_tag()
    if record.first(BASE) or all(tag in cited for tag, _ in record.fields):
        return new
    base = given or base_for([record])
    return new if base is NO_BASE else attrs.evolve(new, citation=None, record=record, base=base)
