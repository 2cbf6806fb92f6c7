"""Blocks without their stretches of blanks, which are three quarters of a KWOC record."""

import struct
from collections.abc import Iterable, Iterator

import numpy as np

from kwic360.records.blocks import Block
from kwic360.records.ebcdic import SPACE

_WORD = 8
_BLANKS = np.frombuffer(SPACE * _WORD, np.uint64)[0]
# A frame has these, a bit for each word of its block, and the words that are not blank.
_SIZES = struct.Struct("<II")


def squeezed(block: Block) -> bytes:
    data = np.ascontiguousarray(block).reshape(-1)
    words = (np.pad(data, (0, -len(data) % _WORD)) if len(data) % _WORD else data).view(np.uint64)
    filled = words != _BLANKS
    bits, kept = np.packbits(filled), words[filled]
    return b"".join([_SIZES.pack(len(data), bits.nbytes + kept.nbytes), bits.data, kept.data])


def restored(chunks: Iterable[bytes], lrecl: int) -> Iterator[Block]:
    """The blocks again, from their frames in a row, however those are cut into chunks."""
    held = memoryview(b"")
    for chunk in chunks:
        held = memoryview(b"".join([held, chunk]))
        while len(held) >= _SIZES.size:
            size, length = _SIZES.unpack_from(held)
            if len(held) < (end := _SIZES.size + length):
                break
            yield _block(held[_SIZES.size : end], size).reshape(-1, lrecl)
            held = held[end:]


def _block(frame: memoryview, size: int) -> Block:
    words = np.full(-(-size // _WORD), _BLANKS)
    bits = np.frombuffer(frame, np.uint8, -(-len(words) // 8))
    filled = np.unpackbits(bits, count=len(words)).view(bool)
    words[filled] = np.frombuffer(frame[len(bits) :], np.uint64)
    return words.view(np.uint8)[:size]
