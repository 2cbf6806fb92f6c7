"""NATURAL: references in the order in which a reader looks for them."""

from collections.abc import Iterable

import numpy as np

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, block_of, changes, keys_of, one_of, slices, translate
from kwic360.records.layouts import CARD
from kwic360.system.batches import Predecessors

_DIGIT = one_of(ebcdic.DIGITS)
_ZERO = ebcdic.DIGITS[0]


def natural_keys(references: Block) -> Block:
    """Letters weigh as in filing order, and each run of digits as its number: 9, 10, a9, A10."""
    first = changes(keys_of(references))
    references = references[first]
    keys = np.hstack([_weights(_without_leading_zeros(references)), references])
    return keys.take(np.cumsum(first) - 1, axis=0)


def file_naturally(deck: Iterable[Block]) -> bool:
    """Whether the order of these cards' references is natural already, as that of 00001 on is."""
    each = (keys_of(CARD.reference.of(cards)) for cards in deck)
    ordered = np.sort(np.concatenate([keys[changes(keys)] for keys in each]), kind="stable")
    references, predecessors = block_of(ordered.tobytes(), CARD.reference.length), Predecessors()
    parts = (references[part] for part in slices(len(references), CARD.length))
    return not any(predecessors.higher(keys_of(natural_keys(part))).any() for part in parts)


def _without_leading_zeros(references: Block) -> Block:
    columns = references.T
    dropped = np.zeros(columns.shape, bool)
    leading = np.ones(len(references), bool)
    for n, column in enumerate(columns[:-1]):
        dropped[n] = leading & (column == _ZERO) & _DIGIT[columns[n + 1]]
        leading = dropped[n] | ~_DIGIT[column]
    blanked = np.where(dropped.T, np.uint8(ebcdic.BLANK), references)
    return np.take_along_axis(blanked, np.argsort(dropped.T, axis=1, kind="stable"), axis=1)


def _weights(references: Block) -> Block:
    """Two bytes a character. A digit's first says how many digits remain, so 9 is below 10."""
    weights = np.stack([translate(references, ebcdic.FILING), references], axis=2)
    remaining = np.zeros(len(references), np.uint8)
    for n in reversed(range(references.shape[1])):
        digit = _DIGIT[references[:, n]]
        remaining = (remaining + 1) * digit
        weights[digit, n, 0] = _ZERO + remaining[digit]
        weights[~digit, n, 1] = 0
    return weights.reshape(len(references), 2 * references.shape[1])
