"""Worksheets: tagged records as people type them, a field to a line."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

import attrs

from kwic360.errors import Kwic360Error, Line
from kwic360.library import cleaning
from kwic360.library.base import CITATION, NO_BASE, Base, built_in
from kwic360.library.base.definition import plain_name
from kwic360.library.record import (
    LONGEST_REFERENCE,
    Field,
    Record,
    as_number,
    escaped,
    is_reference,
    tag_of,
    unescaped,
)
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, nearest_name, quoted
from kwic360.records.text import normalised

REMARK = "*"
HEADING = re.compile(r"(RECORD|BASE)(?:\s+([^=]*))?", re.IGNORECASE)
FIELD = re.compile(r"(\w[\w '-]{0,60}?|\{\w+\})\s*=\s*(.*)", re.DOTALL)

_UNFIT = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff]|&(?=#)|\A\s|\s\Z")
_LABELLED = re.compile(r"\s*([A-Za-z][A-Za-z ]{1,20}?)\s*=")
# The semicolon that ends the number of a character divides nothing.
_TERM = re.compile(r"(?:&#x\w+;|[^;])+")
_WIDTH = 100
_LINEFUL = re.compile(rf"(.{{1,{_WIDTH - 16}}}\S(?= \S|$)|.*?\S(?= \S)|.+) ?")


@attrs.define
class Worksheet:
    """``lines`` has the line of each field. With ``faults``, the record is not whole.

    ``base`` is None if no one named it, and the tags must tell.
    """

    start: Line
    base: Base | None
    reference: str = ""
    fields: list[Field] = attrs.Factory(list)
    lines: list[Line] = attrs.Factory(list)
    faults: list[Kwic360Error] = attrs.Factory(list)
    size: int = 0

    @property
    def record(self) -> Record:
        return Record(self.reference, self.fields)

    def add(self, line: Line) -> None:
        """Take a line such as ``19 = text``, or else note its fault."""
        self.size += len(line.text)
        if self.size > LONGEST_RECORD:
            if self.size - len(line.text) <= LONGEST_RECORD:
                self.faults.append(Kwic360Error(TOO_LONG, Line(line.file, line.number).at()))
            return
        try:
            fields = fields_of(line, self.base)
            self._check_once(line, fields[0][0])
        except Kwic360Error as error:
            self.faults.append(error)
        else:
            self.fields += fields
            self.lines += [line] * len(fields)

    def _check_once(self, line: Line, tag: str) -> None:
        """A second title is most often the start of another document."""
        field = built_in(CITATION).fields.get(tag)
        is_named = field and not field.repeats and not line.text.lstrip("{").startswith(tag)
        if field and is_named and any(other == tag for other, _ in self.fields):
            start = "a line RECORD" if HEADING.fullmatch(self.start.text) else "an empty line"
            raise Kwic360Error(
                f"this record has its {field.name} already. Start the next document with {start}; "
                "or, to go on with the text, start this line with a blank.",
                line.at(1),
            )


def statements(lines: Iterable[Line]) -> Iterator[Line]:
    """Each line together with those that go on from it, without remarks. Empty lines stay."""
    held: Line | None = None
    texts: list[str] = []
    size = 0
    for line in lines:
        text = line.text.strip()
        if line.text.startswith(REMARK):
            continue
        if held and text and line.text[0].isspace() and not _starts_a_field(text):
            texts += [text] * (size <= LONGEST_RECORD)
            size += len(text)
            continue
        if held:
            yield Line(held.file, held.number, " ".join(texts))
        held, texts, size = line if text else None, [line.text.rstrip()], len(text)
        if not text:
            yield Line(line.file, line.number)
    if held:
        yield Line(held.file, held.number, " ".join(texts))


def _starts_a_field(text: str) -> bool:
    """An indented ``author =`` is far more likely a slip than the rest of a title."""
    found = "=" in text and _LABELLED.match(text)
    return bool(found and plain_name(found[1]) in built_in(CITATION).tags_by_name)


def worksheets(
    lines: Iterable[Line],
    base: Base | None = None,
    find: Callable[[str], Base] = built_in,
    otherwise: Base | None = None,
) -> Iterator[Worksheet]:
    """A ``base`` that is given overrules the BASE lines, whose bases come from ``find``.

    Records before any BASE line have the base ``otherwise``. Until a RECORD line has come, an
    empty line ends a record.
    """
    sheet, current, headed = None, base or otherwise, False
    for line in statements(lines):
        heading = HEADING.fullmatch(line.text)
        if sheet and (heading or not (line.text or headed)):
            yield sheet
            sheet = None
        if heading and heading[1].upper() == "BASE":
            current = base or base_named(line, find)
        elif heading:
            sheet, headed = headed_by(line, current), True
        elif line.text:
            sheet = sheet or Worksheet(line, current)
            sheet.add(line)
    if sheet:
        yield sheet


def base_named(line: Line, find: Callable[[str], Base] = built_in) -> Base:
    """That of a line BASE."""
    try:
        return find(line.text[len("BASE") :].strip())
    except Kwic360Error as error:
        raise Kwic360Error(error.reason, error.place or line.at(len("BASE") + 2)) from None


def headed_by(line: Line, base: Base | None) -> Worksheet:
    """The worksheet that a line RECORD starts."""
    sheet = Worksheet(line, base, unescaped(line.text[len("RECORD") :].strip()))
    if sheet.reference and not is_reference(sheet.reference):
        reason = (
            f"{quoted(sheet.reference)} cannot be a reference, which has at most "
            f"{LONGEST_REFERENCE} characters of Latin-1. Shorten it, or move it to a line id = ..."
        )
        sheet.faults.append(Kwic360Error(reason, line.at(len("RECORD") + 2)))
    return sheet


def fields_of(line: Line, base: Base | None) -> list[Field]:
    """One field; or several, where a repeatable field of a fixed length is divided by blanks."""
    # A Mac may type an accent apart from its letter. One that must stay so is written as a number.
    if not (found := FIELD.fullmatch(normalised(line.text))):
        mend = "To go on from the line before, start this one with a blank; a remark starts with *."
        if _starts_a_field(line.text):
            mend = "Start it in column 1; or, if it is more of the text above, write = as &#x3D;."
        elif line.text[0].isspace():
            mend = "No field comes before it to go on from, so start it in column 1."
        elif re.match(r"\w[\w -]*:", line.text):
            mend = "Write = for the colon."
        elif line.text.upper().startswith("COPY "):
            mend = "Only ENTRY, MODIFY and 'kwic360 collection apply' can carry out COPY."
        reason = f"expected a field, as in title = Salt flats, or RECORD or BASE. {mend}"
        raise Kwic360Error(reason, line.at(1))
    try:
        tag = tag_named(found[1], base)
    except Kwic360Error as error:
        raise Kwic360Error(error.reason, line.at(1)) from None
    if cleaning.has_undecoded_bytes(found[2]):
        reason = "these bytes are not in the encoding of the rest. Save the file again as UTF-8."
        raise Kwic360Error(reason, line.at())
    texts = found[2].split() if _is_divided(tag, base) else []
    if _is_descriptor(tag):
        # "Art, Modern" is one descriptor, but not under a name in the plural.
        is_list = found[1][-1] in "sS" and ";" not in found[2]
        terms = found[2].split(",") if is_list else _TERM.findall(found[2])
        texts = list(filter(None, map(str.strip, terms)))
    return [(tag, unescaped(text)) for text in texts or [found[2]]]


def tag_named(written: str, base: Base | None) -> str:
    """A name of the base or of a citation, or any tag. In braces, a tag is never a name."""
    bases = [*filter(None, [base]), built_in(CITATION)]
    for each in bases * (not written.isdecimal()):
        if tag := each.tag_named(written):
            return tag
    if (tag := tag_of(written.strip("{}"))) and (written.isupper() or not written.isalpha()):
        return tag
    if written.isdecimal():
        raise Kwic360Error(f"{written} is not a tag, which is at most 9999. Correct it.")
    names = [name for each in bases for name in each.tags_by_name]
    raise Kwic360Error(f"there is no field {quoted(written)}.{nearest_name(written, names)}")


def _is_divided(tag: str, base: Base | None) -> bool:
    field = base.fields.get(tag) if base else None
    return field is not None and field.fixed and field.repeats


def _is_descriptor(tag: str) -> bool:
    return tag == built_in(CITATION).tags_by_name["descriptor"]


def base_line(base: Base) -> str:
    if base.built_in:
        return f"BASE {base.name}\n\n"
    return f"{REMARK} Read these with --base, and the file of {base.name}.\nBASE {NO_BASE.name}\n\n"


def text_of(record: Record, base: Base) -> str:
    """Its worksheet, which reads back exactly under that base. An empty line ends it."""
    lines = [f"RECORD {escaped(record.reference, re.compile('=|&(?=#)'))}".rstrip()]
    counts = Counter(tag for tag, _ in record.fields)
    for tag, text in record.fields:
        text = _fit(text)
        if _is_divided(tag, base):
            text = escaped(text, re.compile(r"\s"))
        elif _is_descriptor(tag):
            text = re.sub(r"(&#x\w+;)|;", lambda found: found[1] or "&#x3B;", text)
        label = _label(tag, base, counts[tag])
        if len(label) + len(text) > _WIDTH:
            text = ("\n" + " " * (len(label) + 3)).join(_folded(text))
        lines.append(f"{label} = {text}".rstrip(" "))
    return "\n".join([*lines, "", ""])


def _folded(text: str) -> list[str]:
    lines = _LINEFUL.findall(text)
    return [line.replace("=", "&#x3D;", 1) if _starts_a_field(line) else line for line in lines]


def _label(tag: str, base: Base, count: int) -> str:
    """A citation's fields go by their names, and all others by their tags."""
    if tag.isdigit():
        return tag.zfill(3 if base.indicators else 2)
    field = built_in(CITATION).fields.get(tag)
    if field and (field.repeats or count == 1) and tag_named(field.name, base) == tag:
        return field.name
    return tag if tag_named(tag, base) == tag else f"{{{tag}}}"


def _fit(text: str) -> str:
    text = escaped(text, _UNFIT)
    if normalised(text) == text:
        return text
    # A job step, like many an editor, would join an accent to its letter.
    return "".join(
        as_number(c)
        if unicodedata.combining(c) or not unicodedata.is_normalized("NFC", c) or _joins(before, c)
        else c
        for before, c in zip(" " + text, text, strict=False)
    )


def _joins(before: str, character: str) -> bool:
    return character > "\xff" and not unicodedata.is_normalized("NFC", before + character)
