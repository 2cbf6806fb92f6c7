"""Whether some lines are a sheet, which of them is its header, and what divides its cells."""

from collections.abc import Sequence
from itertools import islice

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats.format import Reading
from kwic360.formats.sheet import columns
from kwic360.formats.sheet.rows import cells_of
from kwic360.library.report import quoted

SAMPLE_LINES = 200
LONGEST_HEADER = 20_000

_SEPARATORS = "\t,;|"
_SUFFIXES = (".csv", ".tsv", ".tab")
_HEADER_WITHIN = 30


@attrs.frozen
class Header:
    """``line`` is 0 for a sheet that has none."""

    line: int
    separator: str
    cells: list[str]
    fields: dict[str, list[int]]


def is_empty(line: str) -> bool:
    return not line.strip(' "' + _SEPARATORS)


def best(lines: Sequence[str], reading: Reading, separators: str = _SEPARATORS) -> Header | None:
    """The line that names most fields, so that a heading above it is passed over."""
    filled = ((n, line) for n, line in enumerate(lines, 1) if not is_empty(line))
    by_name = {
        field: [name for name in names if not name.isdecimal()]
        for field, names in reading.columns.items()
    }
    found, best_score = None, (False, 0)
    for place, (number, line) in enumerate(islice(filled, _HEADER_WITHIN)):
        for separator in [sign for sign in separators if sign in line or sign == separators[0]]:
            cells = cells_of(line[:LONGEST_HEADER], separator)
            known = columns.fields_of(cells, by_name)
            score = "title" in known, len(set().union(*known.values()))
            # One known word further down is more likely a cell of data than a header.
            plausible = "title" in known or score[1] > 1 or (known and place == 0)
            if plausible and score > best_score:
                fields = columns.fields_of(cells, reading.columns)
                found, best_score = Header(number, separator, cells, fields), score
    return found


def _borne_out(lines: Sequence[str], reading: Reading) -> Header | None:
    """A title such as "Author, title, subject" is no header, for the lines after it are no rows."""
    header = best(lines, reading)
    if header is None or len(header.cells) < 2:
        return header
    sign, is_first = header.separator, all(map(is_empty, lines[: header.line - 1]))
    if is_first and f"{sign} " not in lines[header.line - 1]:
        return header
    after = [line[:LONGEST_HEADER] for line in lines[header.line :][:20] if line.strip()]
    fewest = max(2, min(len(header.cells), 3 + len(header.cells) // 10))
    rows = [line for line in after if len(cells_of(line, sign)) >= fewest or f'{sign}"' in line]
    return header if rows and (rows[0] == after[0] or 2 * len(rows) > len(after)) else None


def line_of_header(lines: Sequence[str], reading: Reading) -> int:
    """That of a header which names the titles and something more, from 1; or else 0."""
    header = _borne_out(lines, reading)
    return header.line if header and "title" in header.fields and len(header.fields) > 1 else 0


def recognises(lines: Sequence[str], suffix: str, reading: Reading) -> bool:
    filled = [line for line in lines[:SAMPLE_LINES] if line.strip()]
    if not filled:
        return False
    header = _borne_out(lines, reading)
    if suffix in _SUFFIXES or (header and len(header.fields) > 1):
        return True
    if header and "title" in header.fields and lines[header.line - 1] == filled[0]:
        return len(header.cells) == 1 or _is_regular(filled, header.separator, 2)
    if "title" in reading.columns:
        return any(_is_regular(filled, separator, 2) for separator in _SEPARATORS)
    # Titles have commas, but hardly the same number each.
    filled = [line.strip() for line in filled]
    return (len(filled) > 1 and _is_regular(filled, "\t", 2)) or (
        len(filled) > 2
        and any(_is_regular(filled, s, 3) and f"{s} " not in filled[0] for s in _SEPARATORS)
    )


def _is_regular(lines: Sequence[str], separator: str, fewest: int) -> bool:
    widths = [len(cells_of(line, separator)) for line in lines]
    return widths[0] >= fewest and widths.count(widths[0]) > 0.8 * len(widths)


def find(
    name: str, sample: Sequence[str], reading: Reading, separators: str = _SEPARATORS
) -> Header:
    header = best(sample, reading, separators)
    if header and "title" in header.fields:
        return header
    first = next((line for line in sample if line.strip()), "")
    separator = max(separators, key=lambda sign: len(cells_of(first, sign)))
    cells = header.cells if header else cells_of(first, separator)
    if not header and any(map(str.isdecimal, reading.columns.get("title", ()))):
        unnamed = [""] * len(cells)
        if "title" in (fields := columns.fields_of(unnamed, reading.columns)):
            return Header(0, separator, unnamed, fields)
    raise Kwic360Error(
        f"{name} has no column of titles among {listed(cells)}. Name it with --column "
        "title=NAME or, if there is no header, --column title=NUMBER; or give --from titles "
        "to take each whole line as a title."
    )


def listed(cells: Sequence[str], most: int = 6) -> str:
    more = f" and {len(cells) - most} more" if len(cells) > most else ""
    return ", ".join(quoted(cell.strip()) for cell in cells[:most]) + more
