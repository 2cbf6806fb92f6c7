"""``kwic360 duplicates``: the records that describe one document, side by side."""

import argparse
import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from unicodedata import combining, east_asian_width

from kwic360.cli import sources
from kwic360.errors import count_of
from kwic360.jobs import duplicates, output_files
from kwic360.jobs.scratch import work_folder
from kwic360.library.cleaning import joined, one_line
from kwic360.library.description import Description
from kwic360.library.duplicates.grouping import Group
from kwic360.library.imprint import imprint_of

_ROWS: dict[str, Callable[[Description], str]] = {
    "Reference": lambda d: d.reference,
    "From": lambda d: d.origin,
    "Title": lambda d: d.citation.title,
    "Names": lambda d: joined("; ", *map(str, d.citation.creators)),
    "Imprint": lambda d: imprint_of(d.citation),
    "DOI": lambda d: d.citation.doi,
    "PMID": lambda d: d.citation.pmid,
    "ISBN": lambda d: d.citation.isbn,
}
_LABEL, _GAP, _NARROWEST, _MOST_LINES = 12, 3, 30, 10


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser)
    parser.add_argument(
        "--references",
        action="store_true",
        help="print only the sure groups, one a line, as references parted by blanks",
    )
    sources.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    given = sources.asked_by(arguments)
    with work_folder() as folder:
        every = list(given.descriptions(folder, counting=False))
    found = duplicates.find(every)
    shown = {"Sure": found.sure, "Doubtful": [] if arguments.references else found.doubtful}
    width = shutil.get_terminal_size((100, 0)).columns

    def text_of(kind: str, group: Group) -> str:
        records = [every[n] for n in group.members]
        if arguments.references:
            return " ".join(record.reference for record in records) + "\n"
        reason = "\n  ".join(_lines(f"{kind}: {group.reasons[0]}.", max(_NARROWEST, width - 2)))
        return "\n".join([reason, *_side_by_side(records, width), ""])

    texts = (text_of(kind, group) for kind, groups in shown.items() for group in groups)
    output_files.write_output(None, map(str.encode, texts))
    extra = sum(len(group.members) - 1 for group in found.sure)
    given.report.say(
        f"{count_of(len(every), 'record')}: {count_of(extra, 'duplicate')} in "
        f"{count_of(len(found.sure), 'sure group')}, and "
        f"{count_of(len(found.doubtful), 'doubtful pair')}."
    )
    return given.report.status


def _side_by_side(records: Sequence[Description], width: int) -> Iterator[str]:
    """As many abreast as will fit, and the rest below them."""
    abreast = min(len(records), max(2, (width - _LABEL) // (_NARROWEST + _GAP)))
    column = max(_NARROWEST, (width - _LABEL) // abreast - _GAP)
    for start in range(0, len(records), abreast):
        for label, text_of in _ROWS.items():
            cells = [_lines(text_of(each), column) for each in records[start : start + abreast]]
            for n, parts in enumerate(zip_longest(*cells, fillvalue="")):
                row = "".join(part + " " * (column + _GAP - _width(part)) for part in parts)
                yield f"  {label * (n == 0):{_LABEL - 2}}{row}".rstrip()
        yield ""


def _lines(text: str, column: int) -> list[str]:
    text = one_line(text)
    fitting = column // 2 if _width(text) > len(text) else column
    if len(text) <= fitting:
        return [text] * bool(text)
    lines = re.findall(rf"[^ ].{{0,{fitting - 1}}}(?= |$)|[^ ]{{{fitting}}}", text[: 20 * fitting])
    return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "..."]


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if east_asian_width(c) in "WF" else not combining(c) for c in text)
