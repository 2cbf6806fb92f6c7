"""Card decks as text: recognised, read as they are, and written."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from kwic360.errors import Kwic360Error, Line, count_of
from kwic360.formats.format import Contents, Format, Run, Sample
from kwic360.formats.sheet import headers
from kwic360.formats.source import Source
from kwic360.indexing import card_columns, documents
from kwic360.library.description import Description
from kwic360.library.field_cards import are_field_cards
from kwic360.library.report import Report
from kwic360.punching import collating
from kwic360.records import ebcdic, text
from kwic360.records.blocks import Block, is_blank, translate
from kwic360.records.layouts import CARD, card_keys
from kwic360.system.sorting import Sorter

_SEQUENCE = re.compile(r"[0-9]{2}")
# A title may have a year in the columns of the sequence, but then it has words before it.
_REFERENCE = re.compile(r" *[^ ]+|.* ")
# Word processors put in no-break spaces, which would make two references of what looks like one.
_PLAIN_BLANKS = ebcdic.table(lambda character: character.replace("\xa0", " "))
_MOST_FAULTS = 20
_SAMPLE_CARDS = 200


def sign(sample: Sample) -> int | None:
    """Most lines end as cards do. Some may be wrong: it is for KWICA to say how."""
    filled = list(filter(str.strip, sample.lines))
    some = filled[:: 1 + len(filled) // _SAMPLE_CARDS]
    filled = [line.replace("\xa0", " ").rstrip() for line in some]
    sequences = list(filter(None, map(_sequence_of, filled)))
    is_deck = 2 * len(sequences) >= len(filled) and any(s.startswith("0") for s in sequences)
    return 0 if is_deck and not headers.line_of_header(sample.lines[:1], sample.reading) else None


def _sequence_of(line: str) -> str:
    if "\t" in line:
        return ""
    # Blanks fill a card out to its reference, as they do not a title.
    if "  " in line and (shift := card_columns.shift_of(line)):
        return line[CARD.sequence.first - 1 + shift :]
    sequence = line[CARD.sequence.span]
    is_filled_out = line[CARD.text.span].endswith("  ")
    is_card = is_filled_out or _REFERENCE.fullmatch(line[CARD.reference.span])
    fits = len(line) <= CARD.length and _SEQUENCE.fullmatch(sequence)
    return sequence if is_card and fits else ""


def read(source: Source, run: Run) -> Contents:
    return FORMAT.label, _descriptions(source, run)


def _descriptions(source: Source, run: Run) -> Iterator[Description]:
    with in_order(blocks_of(source, run.report), source.folder, run.memory) as blocks:
        yield from collating.descriptions(blocks, source.name, run.report)


@contextmanager
def in_order(blocks: Iterable[Block], folder: Path, memory: int) -> Iterator[Iterator[Block]]:
    """Every card has been read by the time the ``with`` block starts."""
    # The other half is for the readers, and for the interpreter itself.
    with Sorter(CARD.length, card_keys, folder, memory // 2) as sorter:
        for block in blocks:
            sorter.add(block)
        yield sorter.sorted()


def blocks_of(source: Source, report: Report) -> Iterator[Block]:
    """A line that cannot be a card may belong to any document, so it refuses the whole deck."""
    if source.is_data_set:
        # The code for homes is slow to load, and a file needs none of it.
        from kwic360.system.streams import RawSource

        yield from RawSource(source.path, source.name).blocks(CARD.length, lambda *_: None)
        return
    number, faults, has_classes = 1, 0, True
    try:
        for lines in text.lines_of(source.chunks(), source.encoding):
            if number == 1:
                first = next((line for line in lines if line.strip()), "")
                if has_classes := not are_field_cards(first.ljust(CARD.length)):
                    _refuse_if_off(lines[:_SAMPLE_CARDS], source.name)
            block, flaws = text.to_records(lines, CARD.length)
            for flaw in flaws:
                line = Line(source.name, number + flaw.index, lines[flaw.index])
                if not flaw.fatal:
                    report.warn(f"{line.file}:{line.number}", flaw.reason)
                elif (faults := faults + 1) <= _MOST_FAULTS:
                    report.say(line.at(flaw.column).explain(flaw.reason))
            if has_classes:
                _warn_of_cards_off(block, lines, number, source.name, report)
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


def _refuse_if_off(lines: list[str], name: str) -> None:
    """A few cards that are off are for KWICA to reject. When most are, no document is left."""
    filled = {n: line.replace("\xa0", " ") for n, line in enumerate(lines, 1) if line.strip()}
    off = {n: shift for n, line in filled.items() if (shift := card_columns.shift_of(line))}
    if 2 * len(off) > len(filled):
        number, shift = next(iter(off.items()))
        raise Kwic360Error(
            f"{name}:{number}: {card_columns.off_by(shift)} Most cards of this deck are off.\n"
            f"{card_columns.under_ruler(filled[number])}"
        )


def _warn_of_cards_off(
    block: Block, lines: list[str], number: int, name: str, report: Report
) -> None:
    """Such a card is sorted away from its document, which then seems whole without it."""
    for n in documents.malformed(block):
        if shift := card_columns.shift_of(lines[n]):
            report.warn(f"{name}:{number + n}", card_columns.off_by(shift))
            if report.warnings <= _MOST_FAULTS:
                report.say(card_columns.under_ruler(lines[n]))


def as_text(block: Block) -> bytes:
    """The cards as lines of UTF-8."""
    return text.to_text(block)


FORMAT = Format(name="cards", label="a deck of cards", sign=sign, read=read)
