"""Transactions of any length through the step's sort, which takes records of one length."""

import pickle
from collections.abc import Iterator
from typing import TypeAlias

from kwic360.isis.transactions.language import Transaction
from kwic360.isis.transactions.master import key_of
from kwic360.records.blocks import BLOCK_BYTES, block_of, records_of
from kwic360.records.layouts import FIELD_CARD
from kwic360.system.step import Step

Numbered: TypeAlias = tuple[int, Transaction]
"""A transaction, after its place in NEWIN."""

# A piece is the reference, a byte that marks the last piece of a transaction, and part of that.
_KEY, _LENGTH = FIELD_CARD.reference.length, 256
_ROOM = _LENGTH - _KEY - 1


class InOrder:
    """The sort is stable, so the pieces of each stay together, and as they came."""

    def __init__(self, step: Step) -> None:
        self._sorter = step.sorter(_LENGTH, lambda pieces: pieces[:, :_KEY])
        self._pieces = bytearray()

    def close(self) -> None:
        self._sorter.close()

    def add(self, number: int, transaction: Transaction) -> None:
        key, data = key_of(transaction.reference), pickle.dumps((number, transaction))
        for at in range(0, len(data), _ROOM):
            is_last = bytes([at + _ROOM >= len(data)])
            self._pieces += key + is_last + data[at : at + _ROOM].ljust(_ROOM)
        if len(self._pieces) >= BLOCK_BYTES:
            self._flush()

    def __iter__(self) -> Iterator[tuple[bytes, Numbered]]:
        self._flush()
        parts = []
        for block in self._sorter.sorted():
            for piece in records_of(block):
                parts.append(piece[_KEY + 1 :])
                if piece[_KEY]:
                    yield piece[:_KEY], pickle.loads(b"".join(parts))
                    parts.clear()

    def _flush(self) -> None:
        self._sorter.add(block_of(bytes(self._pieces), _LENGTH))
        self._pieces.clear()
