"""Card decks as text: recognised, read as they are, and written."""

import re
from collections.abc import Iterator, Sequence

from kwic360.exchange.files import Source
from kwic360.exchange.report import Report
from kwic360.records import text
from kwic360.records.blocks import Block, is_blank
from kwic360.records.layouts import CARD
from kwic360.system.errors import Kwic360Error, Line

_SEQUENCE = re.compile(r"[0-9]{2}")
# A title may have a year in the columns of the sequence, but then it has words before it.
_REFERENCE = re.compile(r" *[^ ]+|.* ")


def recognises(lines: Sequence[str]) -> bool:
    """Most lines end as cards do. Some may be wrong: it is for KWICA to say how."""
    filled = [line.rstrip() for line in lines if line.strip()]
    sequences = [
        line[CARD.sequence.span]
        for line in filled
        if CARD.sequence.last <= len(line) <= CARD.length
        and _SEQUENCE.fullmatch(line[CARD.sequence.span])
        and _REFERENCE.fullmatch(line[CARD.reference.span])
        and "\t" not in line
    ]
    return 2 * len(sequences) >= len(filled) and any(s.startswith("0") for s in sequences)


def read(source: Source, report: Report) -> Iterator[Block]:
    number = 1
    try:
        for lines in text.lines_of(source.chunks(), source.encoding):
            block, flaws = text.to_records(lines, CARD.length)
            for flaw in flaws:
                line = Line(source.name, number + flaw.index, lines[flaw.index])
                if flaw.fatal:
                    raise Kwic360Error(flaw.reason, line.at(flaw.column))
                report.warn(f"{line.file}:{line.number}", flaw.reason)
            number += len(lines)
            yield block[~is_blank(block)]
    except text.UnreadableText as error:
        raise Kwic360Error(str(error), Line(source.name, error.line).at()) from error


def as_text(block: Block) -> bytes:
    """The cards as lines of UTF-8."""
    return b"\n".join([*text.to_lines(block), b""]).decode("latin-1").encode()
