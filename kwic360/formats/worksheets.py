"""Files of worksheets."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, islice
from pathlib import Path

from kwic360.errors import Line
from kwic360.formats import tagged
from kwic360.formats.format import Contents, Format, Run, Sample, each_written
from kwic360.formats.kinds import kind_named
from kwic360.formats.source import Source, base_at
from kwic360.library import worksheet
from kwic360.library.base import CITATION, SAMPLE, Base, built_in
from kwic360.library.citation import ARTICLE, CHAPTER, CSL_KINDS
from kwic360.library.description import Description
from kwic360.library.record import BASE, NUMBER_TAG, Record
from kwic360.library.report import Report, nearest_name, quoted
from kwic360.library.worksheet import FIELD, HEADING, REMARK, Worksheet

_KIND_OF_PART = {"journal": ARTICLE, "book": CHAPTER, "booktitle": CHAPTER}
_SAMPLE_LINES = 200


def sign(sample: Sample) -> int | None:
    """Some lines may be wrong: it is for the reader to say how."""
    lines = [line.rstrip() for line in sample.lines[:_SAMPLE_LINES]]
    starts = [line for line in lines if line[:1].strip() and not line.startswith(REMARK)]
    fields = [found for line in starts if (found := FIELD.fullmatch(line))]
    headings = [line for line in starts if HEADING.fullmatch(line)]
    # A .bib that has lost its first line, or whose fields start in column 1.
    if any(line.startswith("@") for line in starts) or any(f[2].endswith("},") for f in fields):
        return None
    is_headed = any(line.startswith(("RECORD", "BASE")) for line in headings)
    if not (fields and any(_is_field(found[1], sample) for found in fields)):
        is_bare = all(
            line.startswith(("RECORD", "BASE")) and line.count(" ") < 2 for line in starts
        )
        return 0 if is_headed and (fields or is_bare) else None
    return 0 if (4 if is_headed else 2) * (len(fields) + len(headings)) >= len(starts) else None


def _is_field(label: str, sample: Sample) -> bool:
    bases = filter(None, [built_in(CITATION), sample.reading.base])
    return label[-1].isdigit() or any(base.tag_named(label) for base in bases)


def sheets_of(source: Source, run: Run, quietly: bool = False) -> Iterator[Worksheet]:
    """Each with its base, whether that was named or the tags had to tell."""

    @cache
    def find(name: str) -> Base:
        return base_at(name, Path(source.name).parent)

    def read(base: Base | None, quietly: bool) -> Iterator[Worksheet]:
        lines = (Line(source.name, n, text) for n, text in enumerate(source.lines(quietly), 1))
        return worksheet.worksheets(lines, run.reading.base, find, base)

    # The base says which fields blanks divide, so it must be known before they are read.
    sample = [sheet.record for sheet in islice(read(None, True), SAMPLE) if not sheet.base]
    return read(tagged.base_of(sample, run.reading), quietly)


def read(source: Source, run: Run) -> Contents:
    sheets = sheets_of(source, run)
    first = list(islice(sheets, 1))
    tags = f" with {first[0].base.label} tags" if first and first[0].base else ""
    what = "worksheets" + tags * (CITATION not in tags)
    return source.described(what), _descriptions(chain(first, sheets), run)


def _descriptions(sheets: Iterable[Worksheet], run: Run) -> Iterator[Description]:
    strangers, changed = {BASE, NUMBER_TAG}, cache(lambda base: base.with_tags(run.reading.tags))
    for sheet in sheets:
        origin = f"{sheet.start.file}:{sheet.start.number}"
        for fault in sheet.faults:
            run.report.say(str(fault))
        if sheet.faults:
            run.report.leave_out(origin, "the record that starts here has a faulty line.")
            continue
        assert sheet.base, "every worksheet has been given one"
        description = Description.of_record(origin, _with_kind(sheet), changed(sheet.base))
        if not description.is_tagged:
            for (tag, _), line in zip(sheet.fields, sheet.lines, strict=True):
                if tag not in sheet.base.fields and tag not in strangers:
                    strangers.add(tag)
                    mend = nearest_name(tag, sheet.base.tags_by_name) * tag.isalpha()
                    reason = f"a citation has no field {tag}, so no index will show it."
                    run.report.warn(
                        f"{line.file}:{line.number}", reason + (mend or " Name its base.")
                    )
        _check_kind(sheet, run.report)
        yield description


def _with_kind(sheet: Worksheet) -> Record:
    """Where no line gives the kind, the name that was typed for the container tells it."""
    tags = built_in(CITATION).tags_by_name
    for (tag, text), line in zip(sheet.fields, sheet.lines, strict=True):
        if tag == tags["container"] and text:
            kind = _KIND_OF_PART.get(line.text.partition("=")[0].strip().lower())
            if kind and not sheet.record.first(tags["kind"]):
                return Record(sheet.reference, [(tags["kind"], kind), *sheet.fields])
    return sheet.record


def _check_kind(sheet: Worksheet, report: Report) -> None:
    wanted = built_in(CITATION).tags_by_name["kind"]
    for (tag, text), line in zip(sheet.fields, sheet.lines, strict=True):
        if tag == wanted and text and text.lower() not in CSL_KINDS:
            kind = kind_named(text)
            mend = f" Did you mean {kind}?" if kind else nearest_name(text, sorted(CSL_KINDS))
            report.warn(f"{line.file}:{line.number}", f"{quoted(text)} is no kind of CSL's.{mend}")


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    # With no BASE line, a citation's fields are known by their names.
    last = [CITATION]

    def written(description: Description) -> bytes:
        base = description.base
        heading = worksheet.base_line(base) * (base.name != last[0])
        last[0] = base.name
        return (heading + worksheet.text_of(description.record, base)).encode()

    return each_written(descriptions, report, written)


FORMAT = Format(
    name="worksheet", label="worksheets", endings=(".wks",), sign=sign, read=read, write=write
)
