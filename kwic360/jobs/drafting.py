"""The records of a source, read and drafted as cards: in batches, which other cores may share."""

import pickle
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from typing import TypeAlias

import attrs
import numpy as np
from numpy.typing import NDArray

from kwic360.formats import tagged
from kwic360.formats.format import Run, Unread
from kwic360.jobs import forking
from kwic360.jobs.sources import Opened, Sources
from kwic360.library.citation import Citation
from kwic360.library.duplicates.tally import Tally
from kwic360.library.report import HeldReport, Report
from kwic360.punching.keypunch import Draft, Keypunch

Heard: TypeAlias = Callable[[str, str, str, Citation | None], None]
"""Is told each record's origin, the reference that it asks for, its id, and its citation.

The citation is None if another process read the record.
"""

# Each batch costs time, and so does waiting for a large last one. So they start small and grow.
_FEWEST, _GROWTH, _MOST = 50, 1.12, 1000
# A smaller source is read before a second process is of any use.
_WORTH_SHARING = 1 << 19


def drafts_of(
    sources: Sources, file: Opened, heard: Heard, shared: bool
) -> Generator[Draft, None, None]:
    """Each draft comes once ``heard`` has been told of its records."""
    run, batches = sources.run, _batches(sources.found(file))

    def ahead(batch: Iterator[Unread]) -> bytes:
        return pickle.dumps(_Ahead.of(batch, run), pickle.HIGHEST_PROTOCOL)

    shared = shared and bool(file.format.find) and file.source.size >= _WORTH_SHARING
    with closing(forking.done_ahead(batches, ahead, forking.processes() if shared else 1)) as each:
        for batch, done in each:
            if done:
                yield from pickle.loads(done).repeated(batch, run.report, file.tally, heard)
            yield from _drafts(batch, run, file.tally, heard)
    file.source.close()


def _batches(found: Iterator[Unread]) -> Iterator[Iterator[Unread]]:
    size = _FEWEST
    for first in found:
        yield (batch := chain([first], islice(found, size - 1)))
        size = min(_MOST, round(size * _GROWTH))
        # A process passes over the batches of the others.
        deque(batch, 0)


def _drafts(
    batch: Iterable[Unread], run: Run, tally: Tally | None, heard: Heard
) -> Iterator[Draft]:
    keypunch = Keypunch(run.report)
    for read in batch:
        description = read(run)
        origin, citation = description.origin, description.citation
        is_full = keypunch.add(citation, origin)
        heard(origin, description.reference, citation.id, citation)
        if description.is_tagged:
            tagged.count_uncited(description, run.report)
        if tally:
            tally.add(citation)
        if is_full:
            yield keypunch.take()
    if keypunch.origins:
        yield keypunch.take()


@attrs.frozen
class _Ahead:
    """What another process made of a batch. ``records`` has each one's reference and warnings."""

    drafts: list[Draft]
    records: list[tuple[str, list[tuple[str, str]]]]
    report: Report
    hashes: NDArray[np.int64]

    @classmethod
    def of(cls, batch: Iterable[Unread], run: Run) -> "_Ahead":
        report, tally, records = HeldReport(), Tally(), []

        def heard(origin: str, wanted: str, id: str, citation: Citation | None) -> None:
            records.append((wanted, report.taken()))

        drafts = list(_drafts(batch, attrs.evolve(run, report=report), tally, heard))
        return cls(drafts, records, report, tally.hashes())

    def repeated(
        self, batch: Iterator[Unread], report: Report, tally: Tally | None, heard: Heard
    ) -> Iterator[Draft]:
        """The batch is gone through here too, so that its finder's messages come in their place."""
        records = iter(self.records)
        for draft in self.drafts:
            for origin, id in zip(draft.origins, draft.ids, strict=True):
                next(batch, None)
                wanted, warnings = next(records)
                for warning in warnings:
                    report.warn(*warning)
                heard(origin, wanted, id, None)
            yield draft
        report.add_counts(self.report)
        if tally:
            tally.add_all(self.hashes)
