"""Lines of tagged text, cut into fields and records."""

import re
from collections.abc import Iterator

import attrs

from kwic360.errors import count_of
from kwic360.formats.source import Source
from kwic360.library.report import LONGEST_RECORD, Report, quoted

COUNTER = re.compile(r"\W*(?:Record\W*)?\d+(?: of \d+)?\W*", re.IGNORECASE)
# What databases write of themselves, before a record or after it.
_BANNER = re.compile(
    r"(?:Provider|Content|Database|Tagformat|Link to [\w ]+|Export date)\s*:|[-=_*]{3,}$",
    re.IGNORECASE,
)


@attrs.define
class Field:
    """``gap`` counts the empty lines before it."""

    tag: str
    lines: list[str]
    line_number: int = 0
    gap: int = 0

    @property
    def text(self) -> str:
        return self.lines[0] if len(self.lines) == 1 else " ".join(self.lines).strip()


@attrs.define
class Record:
    """It holds nothing past the limit of a record, but ``size`` goes on counting."""

    origin: str
    fields: list[Field] = attrs.Factory(list)
    size: int = 0
    is_closed: bool = False
    tags: dict[str, list[Field]] = attrs.field(init=False, factory=dict)

    def __attrs_post_init__(self) -> None:
        for field in self.fields:
            self.tags.setdefault(field.tag, []).append(field)

    def add(self, field: Field) -> None:
        self.size += len(field.text) + len(field.tag)
        if self.size <= LONGEST_RECORD:
            self.fields.append(field)
            self.tags.setdefault(field.tag, []).append(field)

    def go_on(self, text: str) -> None:
        self.size += len(text) + 1
        if self.size <= LONGEST_RECORD:
            self.fields[-1].lines.append(text)

    def having(self, *tags: str) -> list[Field]:
        """The fields with these tags, in the order of the record."""
        present = [tag for tag in tags if tag in self.tags]
        if len(present) > 1:
            return [field for field in self.fields if field.tag in present]
        return self.tags[present[0]] if present else []

    def every(self, *tags: str) -> list[str]:
        return [text for field in self.having(*tags) if (text := field.text)]

    def lines(self, *tags: str) -> list[str]:
        return [line for field in self.having(*tags) for line in field.lines if line]

    def first(self, *tags: str) -> str:
        """The first of these tags that has a value."""
        for tag in tags:
            for field in self.tags.get(tag, ()):
                if text := field.text:
                    return text
        return ""


@attrs.frozen(kw_only=True)
class Layout:
    """How a dialect writes a field, and how it parts one record from the next.

    ``line`` gives a tag and its text. ``loose_line`` does so for a file whose blanks were spoiled,
    but text may look like that too: it counts for ``once`` and ``main`` tags, and after the
    first of ``once`` was written so. A record has each of ``once`` only once. ``closer`` is the
    tag that ends a record, and a line like ``divider`` stands between two.
    """

    line: re.Pattern[str]
    once: tuple[str, ...]
    loose_line: re.Pattern[str] | None = None
    main: tuple[str, ...] = ()
    closer: str = ""
    divider: re.Pattern[str] | None = None


def records(source: Source, layout: Layout, report: Report) -> Iterator[Record]:
    record: Record | None = None
    stray, strays, gap, is_loose = ("", ""), 0, 0, False
    for number, line in enumerate(source.lines(), 1):
        if not (text := line.strip()):
            gap += 1
            continue
        if found := layout.line.match(line):
            is_loose = is_loose and found[1] != layout.once[0]
        elif layout.loose_line and (found := layout.loose_line.match(line)):
            is_loose = is_loose or found[1] == layout.once[0]
            if not (is_loose or found[1] in layout.once or found[1] in layout.main):
                found = None
        tag = found[1] if found else ""
        if (tag or text) == layout.closer or (layout.divider and layout.divider.match(text)):
            if record:
                record.is_closed = layout.closer in (tag, text)
                yield record
            record = None
        elif found:
            field = Field(tag, [line[found.end() :].strip()], number, gap)
            if record and tag in layout.once and (tag in record.tags or _is_full(record)):
                ended, record = _parted(record, field, layout, source.name)
                yield from ended
            if record is None:
                record = Record(f"{source.name}:{number}")
            record.add(field)
        elif record:
            record.go_on(text)
        elif not (COUNTER.fullmatch(text[:100]) or _BANNER.match(text)):
            stray, strays = stray if strays else (f"{source.name}:{number}", text), strays + 1
        if record and len(line) > LONGEST_RECORD:
            record.size += len(line)
        gap = 0
    if record:
        yield record
    if strays:
        more = f", as {'is' if strays == 2 else 'are'} {count_of(strays - 1, 'more line')}"
        report.warn(stray[0], f"{quoted(stray[1])} is in no record{more * (strays > 1)}; ignored.")


def _is_full(record: Record) -> bool:
    return record.size > LONGEST_RECORD


def _parted(
    record: Record, field: Field, layout: Layout, name: str
) -> tuple[list[Record], Record | None]:
    """The record that a repeated tag ends, if it does, and what has been read of the next.

    Tags come in any order and texts may hold empty lines, so the next starts at the widest gap.
    """
    fields, opens = record.fields, field.tag == layout.once[0]
    if _is_full(record):
        return ([record], None) if opens or field.gap else ([], record)
    if not (opens or field.gap) and fields[-1].tag == field.tag:
        return [], record
    if fields[0].tag == field.tag:
        return [record], None
    cut, widest = len(fields), field.gap
    for n in range(len(fields) - 1, 0, -1):
        if fields[n].tag == field.tag:
            break
        if fields[n].gap > widest:
            cut, widest = n, fields[n].gap
    if not (widest or opens):
        return [], record
    rest = fields[cut:]
    following = Record(f"{name}:{rest[0].line_number}", rest) if rest else None
    return [Record(record.origin, fields[:cut])], following
