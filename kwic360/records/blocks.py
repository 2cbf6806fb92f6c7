"""Blocks: records of one length as the rows of a 2-D array, so that hot loops run in NumPy."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from kwic360.records.ebcdic import BLANK, SPACE

Block: TypeAlias = NDArray[np.uint8]
Keys: TypeAlias = NDArray[np.bytes_]
Mask: TypeAlias = NDArray[np.bool_]
Numbers: TypeAlias = NDArray[np.intp]

# Large enough to hide the cost of a NumPy call, small enough to stay in the processor's cache.
BLOCK_BYTES = 1 << 20

_HASH_BITS = 16
_GOLDEN_RATIO = np.uint64(0x9E3779B97F4A7C15)


def records_per_block(lrecl: int) -> int:
    return max(1, BLOCK_BYTES // lrecl)


def slices(count: int, lrecl: int) -> Iterator[slice]:
    """Divide ``count`` records into blocks."""
    size = records_per_block(lrecl)
    return (slice(start, start + size) for start in range(0, count, size))


def block_of(data: bytes | bytearray, lrecl: int) -> Block:
    return np.frombuffer(data, np.uint8).reshape(-1, lrecl)


def padded(texts: Iterable[bytes], width: int) -> Block:
    """Each text as a record: padded with blanks, or cut."""
    return block_of(b"".join([text[:width].ljust(width, SPACE) for text in texts]), width)


def blanks(count: int, lrecl: int) -> Block:
    return np.full((count, lrecl), BLANK, np.uint8)


def keys_of(*fields: Block) -> Keys:
    """Fields side by side, as one string a record. Strings compare as unsigned bytes."""
    joined = fields[0] if len(fields) == 1 else np.concatenate(fields, axis=1)
    if joined.strides[1] != 1:
        joined = np.ascontiguousarray(joined)
    return joined.view(f"S{joined.shape[1]}")[:, 0]


def order_of(keys: Keys) -> Numbers:
    """Their stable order. Stretches that are in order already are found and merged."""
    # As "void" they are compared by memcmp, and as strings byte by byte.
    return np.argsort(keys.view(f"V{keys.itemsize}"), kind="stable")


def records_of(block: Block) -> list[bytes]:
    records: list[bytes] = keys_of(block).view(f"V{block.shape[1]}").tolist()
    return records


def translate(block: Block, table: bytes | None) -> Block:
    if table is None:
        return block
    # A bytearray translates twice as fast as bytes do, or as NumPy indexes a table.
    data = bytearray(np.ascontiguousarray(block).data)
    return np.frombuffer(data.translate(table), np.uint8).reshape(block.shape)


def one_of(members: bytes) -> Mask:
    """A table which, indexed by bytes, says whether each is among ``members``."""
    found = np.zeros(256, bool)
    found[list(members)] = True
    return found


def is_blank(block: Block) -> Mask:
    if not block.shape[1]:
        return np.ones(len(block), bool)
    return np.asarray(keys_of(block) == SPACE * block.shape[1])


def changes(keys: Keys | Numbers) -> Mask:
    """Mark the first of each run of equal keys."""
    first = np.ones(len(keys), bool)
    # NumPy compares strings byte by byte, which takes five times as long as a column of words.
    words = keys[:, None].view(f"u{math.gcd(keys.itemsize, 8)}")
    first[1:] = np.ascontiguousarray((words[1:] != words[:-1]).T).any(axis=0)
    return first


def every_window(text: NDArray[np.uint8], width: int) -> NDArray[np.void]:
    """Seen as overlapping strings, each window is copied in one move and not byte by byte."""
    return np.ndarray((len(text) - width + 1,), f"V{width}", text, strides=(1,))


def windows(text: NDArray[np.uint8], starts: Numbers, width: int) -> Block:
    """The ``width`` bytes of ``text`` from each of ``starts``."""
    return every_window(text, width)[starts].view(np.uint8).reshape(len(starts), width)


def leading(lengths: Numbers, width: int) -> Block:
    """Masks that have ones in the first ``lengths`` bytes of each record, and then zeros."""
    edge = np.frombuffer(b"\xff" * width + bytes(width), np.uint8)
    return windows(edge, width - np.minimum(np.maximum(lengths, 0), width), width)


def cut(block: Block, lengths: Numbers) -> Block:
    """Each record with blanks after its first ``lengths`` bytes."""
    kept = block ^ np.uint8(BLANK)
    kept &= leading(lengths, block.shape[1])
    kept ^= np.uint8(BLANK)
    return kept


class Lexicon:
    """A set of terms, against which whole blocks are matched."""

    def __init__(self, terms: Sequence[bytes], width: int) -> None:
        block = padded(terms, width)
        self._terms = np.sort(keys_of(block))
        # For each hash, the number of one term that has it, or else -1.
        self._likely = np.full(1 << _HASH_BITS, -1, np.int32)
        self._likely[_hashed(block_of(self._terms.tobytes(), width))] = np.arange(len(block))

    def holds(self, terms: Block) -> Mask:
        # A hash settles most terms, one way or the other, faster than a search.
        likely = self._likely.take(_hashed(terms))
        rows = np.flatnonzero(found := likely >= 0)
        wanted = keys_of(terms).take(rows)
        others = np.flatnonzero(self._terms.take(likely[rows]) != wanted)
        rest = wanted[others]
        found[rows[others]] = self._terms.take(self._terms.searchsorted(rest), mode="clip") == rest
        return found


def first_words(block: Block) -> NDArray[np.uint64]:
    """The first eight bytes of each record, as a number that sorts as they do."""
    if block.shape[1] < 8 or block.strides[1] != 1:
        block = np.ascontiguousarray(np.pad(block[:, :8], ((0, 0), (0, 8))))
    return block[:, :8].view(">u8")[:, 0].astype(np.uint64)


def _hashed(block: Block) -> Numbers:
    return (first_words(block) * _GOLDEN_RATIO >> np.uint64(64 - _HASH_BITS)).astype(np.intp)
