"""The CSV that we export, written and read back."""

import csv
import io
import re
from collections.abc import Sequence

from kwic360.formats.sheet import columns
from kwic360.library.document import Document, with_year

_COLUMNS = (
    "Reference", "Codes", "Authors", "Title", "Imprint", "Year", "Descriptors", "Synopsis",
    "Notes", "Other cards",
)  # fmt: skip
_NAMES = [columns.plain(name) for name in _COLUMNS]
_ITEM = re.compile(r"(?:[^;]|;;)+")

# A spreadsheet runs a cell that starts so, unless an apostrophe comes first. Where the decimal
# sign is a comma, it also starts a cell at every semicolon, whatever the quotes say.
_FORMULA = r"""(?=['"]*[=+\-@])"""
_UNGUARDED = re.compile(rf"(?<![^;]){_FORMULA}")
_GUARD = re.compile(rf"(?<![^;])'{_FORMULA}")


def unguarded(cell: str) -> str:
    return _GUARD.sub("", cell) if "'" in cell else cell


def is_header(cells: Sequence[str]) -> bool:
    return set(_NAMES) <= set(map(columns.plain, cells))


class Reader:
    def __init__(self, header: Sequence[str]) -> None:
        names = [columns.plain(cell) for cell in header]
        self.columns = [names.index(name) for name in _NAMES]

    def document(self, cells: list[str], origin: str) -> Document:
        id, codes, authors, title, imprint, year, descriptors, synopsis, notes, others = (
            unguarded(cells[n]) for n in self.columns
        )
        return Document(
            origin,
            id=id,
            codes=_items(codes),
            authors=_items(authors),
            title=title,
            imprint=with_year(imprint, year),
            descriptors=_items(descriptors),
            synopsis=synopsis,
            notes=_items(notes),
            other_cards=_items(others),
            verbatim=True,
        )


def _items(cell: str) -> list[str]:
    return [item.strip().replace(";;", ";") for item in _ITEM.findall(cell) if item.strip()]


def _cell(value: str | list[str]) -> str:
    if isinstance(value, list):
        value = "; ".join(item.replace(";", ";;") for item in value)
    return _UNGUARDED.sub("'", value)


def _row(values: Sequence[str | list[str]]) -> bytes:
    line = io.StringIO()
    csv.writer(line, quoting=csv.QUOTE_ALL).writerow(map(_cell, values))
    return line.getvalue().encode()


# Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
HEADING = "\ufeff".encode() + _row(_COLUMNS)


def written(document: Document) -> bytes:
    return _row((
        document.id, document.codes, document.authors, document.title, document.imprint,
        document.year, document.descriptors, document.synopsis, document.notes,
        document.other_cards,
    ))  # fmt: skip
