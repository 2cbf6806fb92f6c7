"""The listing of the bibliography."""

import numpy as np

from kwic360.indexing.documents import class_of, references
from kwic360.records import classes
from kwic360.records.blocks import Block, blanks, changes
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD
from kwic360.system.printer import Printer


def list_bibliography(printer: Printer, cards: Block) -> None:
    """Print cards in card order, of whole documents, with a blank line between documents."""
    first = changes(references(cards))
    heading = class_of(cards) == classes.HEADING
    # & sorts before the digits, so a document's own first line is the one after its headings.
    referenced = ~heading & (first | np.roll(heading, 1))
    rows = np.arange(len(cards)) + np.cumsum(first)

    lines = blanks(len(cards) + int(first.sum()), BIBLIOGRAPHY_LINE.length)
    text = CARD.text.of(cards)
    BIBLIOGRAPHY_LINE.text.of(lines)[rows[~heading]] = text[~heading]
    BIBLIOGRAPHY_LINE.reference.of(lines)[rows[referenced]] = CARD.reference.of(cards)[referenced]
    lines[rows[heading], : CARD.text.length] = text[heading]

    glued = np.ones(len(lines), bool)
    # Nothing is glued to the next document, which may come in another block.
    glued[rows[~heading | np.roll(first, -1)]] = False
    printer.write(lines, glued)
