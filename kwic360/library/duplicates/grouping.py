"""The duplicates among many records, in a time that grows with their number."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

import attrs

from kwic360.library.duplicates.traits import SHORT_TITLE, Traits
from kwic360.library.duplicates.verdict import Verdict, verdict_on

# In a block, which is in the order of titles, a record is compared with this many before it.
WINDOW = 6
_MOST_CHECKED = 12

# Two records are compared only if one of these gives them a key in common.
_BLOCKS: tuple[Callable[[Traits], Iterable[Hashable]], ...] = (
    lambda t: [*t.identifiers.items(), *t.isbns, *filter(None, [t.key])],
    lambda t: [t.letters[:SHORT_TITLE]] if t.letters else [],
    lambda t: [(t.letters[-SHORT_TITLE:], t.year)] if t.letters else [],
    lambda t: [(t.names[0][-1], t.year)] if t.names else [],
    lambda t: [(t.volume or t.year, t.page)] if t.page else [],
)


@attrs.frozen
class Group:
    """Records go by their places in the file, in order."""

    members: tuple[int, ...]
    reasons: tuple[str, ...]


@attrs.frozen
class Found:
    """A doubtful group is a pair. No record is the later one of two such pairs."""

    sure: list[Group]
    doubtful: list[Group]


def duplicates_among(records: Sequence[Traits], settled: int = 0) -> Found:
    """The first ``settled`` are known to be so many documents, and no group has two of them."""
    groups = _Groups(records, settled)
    judged = [
        (a, b, verdict)
        for a, b in _pairs(records, settled)
        if (verdict := verdict_on(records[a], records[b]))
    ]
    # The best evidence first, so that a record that would fit two groups joins the likelier.
    judged.sort(key=lambda pair: (bool(pair[2].doubt), -pair[2].weight, pair[0], pair[1]))
    doubts = [(a, b, doubt) for a, b, verdict in judged if (doubt := groups.join(a, b, verdict))]
    doubtful: dict[int, Group] = {}
    for a, b, reason in doubts:
        first, second = sorted((groups.first_of(a), groups.first_of(b)))
        if first != second and second not in doubtful:
            doubtful[second] = Group((min(a, b), max(a, b)), (reason,))
    return Found(groups.all(), sorted(doubtful.values(), key=lambda group: group.members))


def _pairs(records: Sequence[Traits], settled: int) -> Iterator[tuple[int, int]]:
    """Each pair once, the earlier record first."""
    firsts: dict[Hashable, int] = {}
    for n, record in enumerate(records):
        # Copies would fill a window, so the first stands for them all.
        first = firsts.setdefault((record.whole, record.key, record.tags), n)
        if first != n and n >= settled:
            yield first, n
    order = sorted(firsts.values(), key=lambda n: _filing(records[n]))
    seen: set[int] = set()
    for keys_of in (lambda t: [t.whole], *_BLOCKS):
        blocks: dict[Hashable, list[int]] = defaultdict(list)
        for n in order:
            for key in keys_of(records[n]):
                block = blocks[key]
                for other in block[-WINDOW:]:
                    a, b = (other, n) if other < n else (n, other)
                    if b >= settled and a != b and (pair := a * len(records) + b) not in seen:
                        seen.add(pair)
                        yield a, b
                block.append(n)


def _filing(t: Traits) -> tuple[object, ...]:
    return t.letters, t.year, t.names[:1], t.volume, t.page, t.issue, t.container


class _Groups:
    def __init__(self, records: Sequence[Traits], settled: int) -> None:
        self._records = records
        self._settled = settled
        self._first: dict[int, int] = {}
        self._members: dict[int, list[int]] = {}
        self._reasons: dict[int, dict[str, None]] = {}

    def first_of(self, n: int) -> int:
        return self._first.get(n, n)

    def join(self, a: int, b: int, verdict: Verdict) -> str:
        """Returns the reason for doubt, if they are not joined."""
        first, second = sorted((self.first_of(a), self.first_of(b)))
        if first == second or second < self._settled:
            return ""
        if verdict.doubt:
            return verdict.reason
        ours, theirs = self._members.get(first, [first]), self._members.get(second, [second])
        if len(ours) + len(theirs) > 2 and self._are_opposed(ours, theirs):
            return f"{verdict.grounds}, but a duplicate of one contradicts the other"
        ours += theirs
        self._members[first] = ours
        self._members.pop(second, None)
        self._first.update(dict.fromkeys(theirs, first))
        reasons = self._reasons.setdefault(first, {})
        reasons |= {verdict.reason: None} | self._reasons.pop(second, {})
        return ""

    def _are_opposed(self, ours: list[int], theirs: list[int]) -> bool:
        """A record that says little may match two that are not each other."""
        mine, others = (
            {self._records[n].whole: self._records[n] for n in members[:_MOST_CHECKED]}
            for members in (ours, theirs)
        )
        if mine.keys() & others.keys():
            return False
        verdicts = (verdict_on(a, b) for a in mine.values() for b in others.values())
        return any(verdict is None or verdict.opposed for verdict in verdicts)

    def all(self) -> list[Group]:
        return [
            Group(tuple(sorted(members)), tuple(self._reasons[first]))
            for first, members in sorted(self._members.items())
        ]
