"""Where an abstract stands: under DOCPAL's categories, or under the searches that find it."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Line, did_you_mean
from kwic360.library.description import Description
from kwic360.library.record import Record
from kwic360.library.report import BadRecord, quoted
from kwic360.library.thesaurus import Thesaurus
from kwic360.query.fields import Fields
from kwic360.query.language import Search
from kwic360.query.matcher import hits_of
from kwic360.query.parser import WrongSearch, parse
from kwic360.query.records import RecordShelf

MOST_SECTIONS = 3

_TABLES = ("SPECIALITIES", "ASPECTS")
_CATEGORY = re.compile(r"<([^<>:]*):([^<>:]*)>|[^\s<,;][^<]*|<[^<>]*>?")
_NAME = re.compile(r'([^:"]+):')
# What a punched card may have after column 72.
_SEQUENCE_NUMBER = re.compile(r"(?<=^.{71}) +[0-9]{1,8} *$")
_SHELVED = 1000
_LAST = 9999

Complain: TypeAlias = Callable[[str], None]


@attrs.frozen(order=True)
class Heading:
    rank: int = 0
    name: str = ""
    english: str = ""
    label: str = ""


@attrs.frozen(order=True)
class Section:
    """The only section of a journal has no name. Only DOCPAL's have an aspect."""

    speciality: Heading = Heading()
    aspect: Heading = Heading()


UNCATEGORISED = Section(Heading(_LAST, "Sin Categoría", "No Category"))
NOT_FOUND = Section(Heading(_LAST, "Other works"))


class Categories:
    def __init__(self, lines: Iterable[Line], complain: Complain) -> None:
        self._tables: dict[str, dict[str, Heading]] = {name: {} for name in _TABLES}
        table = None
        for line in _said(lines):
            row = [cell.strip() for cell in line.text.split("|")]
            if row[0] in _TABLES and len(row) == 1:
                table = self._tables[row[0]]
            elif table is None:
                complain(line.at(1).explain(f"expected {' or '.join(_TABLES)} before this row."))
            elif len(row) not in (3, 4) or not (row[0] and row[2]):
                complain(line.at(1).explain("expected: code | number | name | name in English."))
            elif row[0].upper() in table:
                complain(line.at(1).explain(f"{row[0]} is in the table twice. Remove one."))
            else:
                table[row[0].upper()] = Heading(len(table) + 1, row[2], "".join(row[3:]), row[1])

    def sections_of(self, record: Record) -> list[Section]:
        sections = []
        for found in _CATEGORY.finditer(" ".join(record.every("85"))):
            if found[1] is None:
                raise BadRecord(
                    f"field 85 has {quoted(found[0].strip())}, which is no category. "
                    "Write each as <SPECIALITY:ASPECT>."
                )
            speciality = self._heading("SPECIALITIES", "speciality", found[1])
            sections.append(Section(speciality, self._heading("ASPECTS", "aspect", found[2])))
        if len(sections := list(dict.fromkeys(sections))) > MOST_SECTIONS:
            raise BadRecord(f"field 85 has {len(sections)} categories. Keep {MOST_SECTIONS}.")
        return sections

    def _heading(self, table: str, noun: str, code: str) -> Heading:
        known = self._tables[table]
        if heading := known.get(code.strip().upper()):
            return heading
        mend = did_you_mean(code, known, f"Those known are {', '.join(known)}.")
        raise BadRecord(f"field 85 has an unknown category: no {noun} is {quoted(code)}.{mend}")


def read_searches(
    lines: Iterable[Line], fields: Fields, thesaurus: Thesaurus | None, complain: Complain
) -> dict[Section, Search]:
    """KWICQ's named searches, but a line may be of any length and in any script."""
    searches: dict[Section, Search] = {}
    names: dict[str, Line] = {}
    for first, *more in _statements(lines):
        if not (named := _NAME.match(first.text)) or first.text[0].isspace():
            reason = "expected a name and a colon from column 1, as in Andes: PERU OR BOLIVIA."
            complain(first.at(1).explain(reason))
            continue
        name = named[1].strip()
        if (earlier := names.setdefault(name.casefold(), first)) is not first:
            reason = f"{earlier.file}:{earlier.number} has this name too. Rename one."
            complain(first.at(1).explain(reason))
        text = " ".join(line.text for line in (first, *more))[named.end() :]
        try:
            searches[Section(Heading(len(names), name))] = parse(text, {}, fields, thesaurus)
        except WrongSearch as wrong:
            line, column = _place_in([first, *more], named.end() + wrong.offset)
            complain(line.at(column).explain(f"section {name}: {wrong.reason}"))
        if len(names) == _LAST:
            raise Kwic360Error(f"the limit is {_LAST - 1:,} sections. Join some.", first.at())
    return searches


def found_by(
    searches: dict[Section, Search], descriptions: Sequence[Description]
) -> Iterator[list[Section]]:
    """For each document, every section whose search finds it."""
    for start in range(0, len(descriptions), _SHELVED):
        shelved = descriptions[start : start + _SHELVED]
        shelf = RecordShelf(shelved)
        hits = {section: hits_of(search, shelf) for section, search in searches.items()}
        for n in range(len(shelved)):
            yield [section for section in hits if hits[section] >> n & 1]


def _said(lines: Iterable[Line]) -> Iterator[Line]:
    return (line for line in lines if line.text.strip() and not line.text.startswith("*"))


def _statements(lines: Iterable[Line]) -> list[list[Line]]:
    statements: list[list[Line]] = []
    for line in _said(lines):
        text = line.text.expandtabs().replace("\xa0", " ")
        text = _SEQUENCE_NUMBER.sub("", text) if len(text) == 80 and text[72:].isdigit() else text
        if not (statements and text.startswith(" ")):
            statements.append([])
        statements[-1].append(attrs.evolve(line, text=text.rstrip()))
    return statements


def _place_in(lines: Sequence[Line], offset: int) -> tuple[Line, int]:
    for line in lines[:-1]:
        if offset <= len(line.text):
            return line, offset + 1
        offset -= len(line.text) + 1
    return lines[-1], offset + 1
