"""The bibliography with LABELS: each document's title, and then its other parts under names."""

import numpy as np

from kwic360.indexing.documents import class_of, document_numbers
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import (
    Block,
    Mask,
    blanks,
    changes,
    cut,
    keys_of,
    one_of,
    padded,
    windows,
)
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD
from kwic360.system.printer import Printer

# In the order of printing. A label ends where the reference does, and so never starts a line.
LABELS = {
    classes.AUTHORS: "Authors",
    classes.IMPRINT: "Source",
    classes.CODES: "Identifier",
    classes.DESCRIPTORS: "Subjects",
    classes.SYNOPSIS: "Abstract",
    classes.CITATIONS: "Cites",
    classes.FIGURES: "Figures",
    classes.TEXT: "Text",
    classes.NOTES: "Notes",
}
UNTITLED = "[No title]"

_PARTS = bytes([classes.HEADING, classes.TITLE, *LABELS])
_RANK = np.array([max(_PARTS.find(code), 0) for code in range(256)])
_IS_LIST = one_of(bytes([classes.AUTHORS, classes.DESCRIPTORS]))
_WIDTH, _MARGIN = CARD.text.length, BIBLIOGRAPHY_LINE.reference.length
_LABEL = padded((ebcdic.encode(LABELS.get(n, "").rjust(_MARGIN)) for n in range(256)), _MARGIN)
_SEMICOLON = ebcdic.encode(";")
# So many lines of a document stay together, which keeps most titles with their authors.
_KEPT_TOGETHER = 6


def list_labelled(printer: Printer, cards: Block) -> None:
    """Print cards of whole documents, with a blank line between documents."""
    if not len(cards):
        return
    cards = _run_on(_in_parts(cards))
    numbers, kind = document_numbers(cards), class_of(cards)
    first, heading = changes(numbers), kind == classes.HEADING
    starts_part = first | (kind != np.roll(kind, 1))
    rows = np.arange(len(cards)) + numbers + 1

    lines = blanks(int(rows[-1]) + 1, BIBLIOGRAPHY_LINE.length)
    margin, text = BIBLIOGRAPHY_LINE.reference.of(lines), CARD.text.of(cards)
    BIBLIOGRAPHY_LINE.text.of(lines)[rows[~heading]] = text[~heading]
    margin[rows[starts_part]] = _LABEL[kind[starts_part]]
    titled = starts_part & (kind == classes.TITLE)
    margin[rows[titled]] = CARD.reference.of(cards)[titled]
    lines[rows[heading], :_WIDTH] = text[heading]

    place = np.arange(len(cards)) - np.flatnonzero(first)[numbers] + 1
    glued = np.ones(len(lines), bool)
    glued[rows[np.roll(first, -1) | ((place >= _KEPT_TOGETHER) & ~heading)]] = False
    printer.write(lines, glued)


def _in_parts(cards: Block) -> Block:
    """The cards in the order of printing, and a title for each document that needs one."""
    numbers = document_numbers(cards)
    untitled = np.zeros(numbers[-1] + 1, bool)
    untitled[numbers[class_of(cards) != classes.HEADING]] = True
    untitled[numbers[class_of(cards) == classes.TITLE]] = False
    if untitled.any():
        titles = cards[changes(numbers)][untitled]
        CARD.text.of(titles)[:] = padded([ebcdic.encode(UNTITLED)], _WIDTH)
        class_of(titles)[:] = classes.TITLE
        cards, numbers = np.vstack([cards, titles]), np.append(numbers, np.flatnonzero(untitled))
    order = np.argsort(numbers * len(_PARTS) + _RANK[class_of(cards)], kind="stable")
    return cards.take(order, axis=0)


def _run_on(cards: Block) -> Block:
    """Names and descriptors, as many to a card as fit, with semicolons between them."""
    listed = _IS_LIST[class_of(cards)]
    items = cards[listed]
    if not len(items):
        return cards
    first = changes(keys_of(CARD.reference.of(items), CARD.card_class.of(items)))
    texts = np.strings.strip(keys_of(CARD.text.of(items)), ebcdic.SPACE)
    more = ~np.roll(first, -1) & (np.strings.str_len(texts) < _WIDTH)
    texts = np.strings.add(texts, np.where(more, _SEMICOLON, b""))
    sizes = np.strings.str_len(texts) + 1
    starts = _line_starts(sizes.tolist(), first)
    # All the items lie in one text, and each line is a window on it.
    run = ebcdic.SPACE.join([*texts.tolist(), ebcdic.SPACE * _WIDTH])
    places = (np.cumsum(sizes) - sizes)[starts]
    lines = windows(np.frombuffer(run, np.uint8), places, _WIDTH)
    items = items[starts]
    CARD.text.of(items)[:] = cut(lines, np.diff(places, append=sizes.sum()))
    kept = ~listed
    kept[listed] = starts
    cards = cards[kept]
    cards[listed[kept]] = items
    return cards


def _line_starts(sizes: list[int], first: Mask) -> Mask:
    """Each size counts a blank after its item, for which the end of a line needs no room."""
    starts, used = first.tolist(), 0
    for n, size in enumerate(sizes):
        used += size
        if starts[n] or used > _WIDTH + 1:
            starts[n], used = True, size
    return np.array(starts)
