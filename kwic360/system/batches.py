"""Streams of ordered records: merging them, and cutting them only between groups."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Self

import attrs
import numpy as np

from kwic360.records.blocks import Block, Keys, Mask, Numbers, changes, order_of


@attrs.frozen(eq=False)
class Batch:
    """A block, with each record's key and a number of the caller's own that travels with it."""

    records: Block
    keys: Keys
    tags: Numbers

    @classmethod
    def of(cls, records: Block, keys: Keys, tag: int = 0) -> Self:
        return cls(records, keys, np.full(len(records), tag, np.intp))

    @classmethod
    def joined(cls, batches: Sequence[Self]) -> Self:
        if len(batches) == 1:
            return batches[0]
        return cls(
            np.concatenate([batch.records for batch in batches]),
            np.concatenate([batch.keys for batch in batches]),
            np.concatenate([batch.tags for batch in batches]),
        )

    def __len__(self) -> int:
        return len(self.records)

    def __getitem__(self, which: slice | Mask | Numbers) -> "Batch":
        return Batch(self.records[which], self.keys[which], self.tags[which])


def merged(streams: Sequence[Iterable[Batch]]) -> Iterator[Batch]:
    """Merge ordered streams. Of records with equal keys, an earlier stream's come first."""
    sources = [filter(len, stream) for stream in streams]
    heads = [next(source, None) for source in sources]
    while live := {n: head for n, head in enumerate(heads) if head is not None}:
        # Nothing still unread can come before the end of the batch that ends lowest.
        lowest = min(live, key=lambda n: live[n].keys[-1])
        bound = live[lowest].keys[-1:]
        parts = []
        for n, head in live.items():
            count = int(np.searchsorted(head.keys, bound, "right" if n <= lowest else "left")[0])
            if count:
                parts.append(head[:count])
                heads[n] = head[count:] if count < len(head) else next(sources[n], None)
        batch = Batch.joined(parts)
        yield batch if len(parts) == 1 else batch[order_of(batch.keys)]


def whole_groups(batches: Iterable[Batch], group_of: Callable[[Batch], Keys]) -> Iterator[Batch]:
    """The same records, cut so that no group is divided between two batches."""
    held: list[Batch] = []
    for batch in filter(len, batches):
        groups = group_of(batch)
        others = np.flatnonzero(groups != groups[-1:])
        if len(others):
            start = int(others[-1]) + 1
            yield Batch.joined([*held, batch[:start]])
            held = [batch[start:]]
        elif held and group_of(held[-1][-1:])[0] != groups[0]:
            yield Batch.joined(held)
            held = [batch]
        else:
            held.append(batch)
    if held:
        yield Batch.joined(held)


def without_repeats(batches: Iterable[Batch]) -> Iterator[Batch]:
    """The first record of each run of equal keys."""
    predecessors = Predecessors()
    for batch in batches:
        first = ~predecessors.equal(batch.keys)
        yield batch if first.all() else batch[first]


class Predecessors:
    """Compares each key of a stream with the key before it, across batches."""

    def __init__(self) -> None:
        self._last: Keys | None = None

    def higher(self, keys: Keys) -> Mask:
        """Mark the keys that are out of order."""
        marked = np.zeros(len(keys), bool)
        marked[1:] = keys[:-1] > keys[1:]
        return self._with_first(marked, keys, np.greater)

    def equal(self, keys: Keys) -> Mask:
        return self._with_first(~changes(keys), keys, np.equal)

    def _with_first(self, marked: Mask, keys: Keys, relation: np.ufunc) -> Mask:
        if len(keys):
            marked[0] = self._last is not None and relation(self._last, keys[:1])[0]
            self._last = keys[-1:].copy()
        return marked
