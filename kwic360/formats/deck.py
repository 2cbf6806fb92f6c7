"""Card decks as text: recognised, read as they are, and written."""

import re
from collections.abc import Iterator, Sequence

from kwic360.errors import Kwic360Error, Line, count_of
from kwic360.formats.source import Source
from kwic360.library.report import Report
from kwic360.records import ebcdic, text
from kwic360.records.blocks import Block, is_blank, translate
from kwic360.records.layouts import CARD

_SEQUENCE = re.compile(r"[0-9]{2}")
# A title may have a year in the columns of the sequence, but then it has words before it.
_REFERENCE = re.compile(r" *[^ ]+|.* ")
# Word processors put in no-break spaces, which would make two references of what looks like one.
_PLAIN_BLANKS = ebcdic.table(lambda character: character.replace("\xa0", " "))
_MOST_FAULTS = 20


def recognises(lines: Sequence[str]) -> bool:
    """Most lines end as cards do. Some may be wrong: it is for KWICA to say how."""
    filled = [line.replace("\xa0", " ").rstrip() for line in lines if line.strip()]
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
    """A line that cannot be a card may belong to any document, so it refuses the whole deck."""
    number, faults = 1, 0
    try:
        for lines in text.lines_of(source.chunks(), source.encoding):
            block, flaws = text.to_records(lines, CARD.length)
            for flaw in flaws:
                line = Line(source.name, number + flaw.index, lines[flaw.index])
                if not flaw.fatal:
                    report.warn(f"{line.file}:{line.number}", flaw.reason)
                elif (faults := faults + 1) <= _MOST_FAULTS:
                    report.say(line.at(flaw.column).explain(flaw.reason))
            number += len(lines)
            block = translate(block, _PLAIN_BLANKS)
            yield block[~is_blank(block)]
    except text.UnreadableText as error:
        raise Kwic360Error(str(error), Line(source.name, error.line).at()) from error
    except UnicodeError as error:
        raise source.not_in_encoding(error) from error
    if faults:
        shown = f" Only the first {_MOST_FAULTS} are shown." if faults > _MOST_FAULTS else ""
        raise Kwic360Error(
            f"{source.name} has {count_of(faults, 'line')} that cannot be punched.{shown}"
        )


def as_text(block: Block) -> bytes:
    """The cards as lines of UTF-8."""
    return b"\n".join([*text.to_lines(block), b""])
