"""A row with more cells than its header, or fewer, where that is the fault of unused columns.

Scopus, for one, gives a row as many cells of "Funding Text" as it needs.
"""

import re
from collections.abc import Callable, Sequence

from kwic360.formats.kinds import kind_named
from kwic360.formats.sheet import columns
from kwic360.formats.sheet.headers import Header
from kwic360.library.cleaning import PLACEHOLDERS
from kwic360.library.languages import marc_code

_WIDEST = 300
# The fields whose cells show whether they are in their place.
_FORMS: dict[str, Callable[[str], object]] = {
    "year": re.compile(r"\d{4}(?:\.0)?$").match,
    "date": re.compile(r"(?=.{4,30}$).*\d{4}").match,
    "doi": re.compile(r"\S*10\.\d{4,9}/").match,
    "url": re.compile(r"\w+://|www\.").match,
    "pmid": re.compile(r"\d+(?:\.0)?$|https?:").match,
    "issn": re.compile(r"\d{4}-?\d{2,3}[\dX]").match,
    "isbn": re.compile(r"\d[\d -]{7}").match,
    "id": re.compile(r"\S*\d\S*$").match,
    "kind": kind_named,
    "language": lambda text: marc_code(text.partition(";")[0]) != "und",
}


def fitted(row: list[str], header: Header, unused: Sequence[int]) -> tuple[int, list[str]] | None:
    """The column at which the row is out of step, and its cells in step; if that can be told."""
    surplus = len(row) - len(header.cells)
    # A blank after a separator shows a text that should have had quotes.
    if len(row) > _WIDEST or not unused or (surplus > 0 and _has_prose_cut(row, header)):
        return None
    cells = [cell.strip() for cell in row]
    numbered = [n for n in unused if columns.plain(header.cells[n])[-1:].isdigit()]
    if surplus < 0:
        places = [n for n in numbered if all(n + k in numbered for k in range(-surplus))]
        ways = {n: cells[:n] + [""] * -surplus + cells[n:] for n in places}
        least = max(0, _sense(cells + [""] * -surplus, header)) + 1
    else:
        ways = {n: cells[: n + 1] + cells[n + 1 + surplus :] for n in numbered or unused}
        least = 0 if numbered else 1
    senses = {n: _sense(way, header) for n, way in ways.items()}
    best = [n for n, sense in senses.items() if sense == max(least, *senses.values())]
    if not best:
        return None
    # Where the best ways disagree, the cell is not read.
    each = zip(*(ways[n] for n in best), strict=True)
    agreed = [texts[0] if len(set(texts)) == 1 else "" for texts in each]
    return (best[0], agreed) if agreed[header.fields["title"][0]] else None


def _has_prose_cut(row: list[str], header: Header) -> bool:
    after = [n + 1 for found in header.fields.values() for n in found]
    first = next((n for n, cell in enumerate(row) if cell[:1] == " "), None)
    return first in after and not all(cell[:1] == " " for cell in row[1:])


def _sense(cells: list[str], header: Header) -> int:
    """How many cells have the form of their field; or -1 if one does not."""
    count = 0
    for field, has_form in _FORMS.items():
        for n in header.fields.get(field, ())[:1]:
            if cells[n] and cells[n] not in PLACEHOLDERS:
                if has_form(cells[n]):
                    count += 1
                elif field not in ("kind", "language", "id"):
                    return -1
    return count
