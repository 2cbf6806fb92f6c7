"""The results of one COMPUTE: a record's own, and those that it gathers across records."""

from collections.abc import Iterable
from decimal import Decimal

import attrs

from kwic360.isis.compute.expressions import ZERO, Date, Row, leaves
from kwic360.isis.compute.plan import Compute
from kwic360.isis.compute.values import ARITHMETIC, written

# The last digit of a result's tag: 0 for the record's own, 1 to 5 for the breaks, and this.
FINAL = 9


@attrs.define
class Tally:
    """Of values that have not been rounded."""

    across: str
    count: int = 0
    so_far: Decimal = ZERO

    def add(self, values: Iterable[Decimal]) -> None:
        for value in values:
            if self.across in ("SUM", "AVG"):
                self.so_far = ARITHMETIC.add(self.so_far, value)
            elif not self.count or (value > self.so_far) == (self.across == "MAX"):
                self.so_far = value
            self.count += 1

    def texts(self, decimals: int | None) -> list[str]:
        """The sum of nothing is 0, but nothing has no mean and no extremes."""
        if not self.count and self.across != "SUM":
            return []
        is_mean = self.across == "AVG"
        value = ARITHMETIC.divide(self.so_far, self.count) if is_mean else self.so_far
        return [written(value, decimals)]


class Result:
    """``stem`` is its tags without their last digit, as Y01."""

    def __init__(self, compute: Compute, stem: str, breaks: int) -> None:
        self.name, self.stem, self.compute = compute.name, stem, compute
        self._leaves = list(leaves(compute.expression))
        levels = [*range(1, breaks * compute.detail + 1), FINAL] if compute.across else []
        self.tallies = {level: Tally(compute.across) for level in levels}

    def own(self, row: Row) -> list[str]:
        """The record's result, which is tallied unless this raises ``NoResult``."""
        compute = self.compute
        for field, test in compute.tests:
            if not any(test(text.strip()) for text in row.texts(field) if text.strip()):
                return []
        values = [row.value(compute.expression, n) for n in range(self._occurrences(row))]
        if not compute.across:
            return [written(value, compute.decimals) for value in values]
        tally = Tally(compute.across)
        tally.add(values)
        texts = tally.texts(compute.decimals) if values else []
        for each in self.tallies.values():
            each.add(values)
        return texts

    def closed(self, level: int) -> list[str]:
        """The subtotal or the total, which then starts afresh."""
        if level not in self.tallies:
            return []
        tally, self.tallies[level] = self.tallies[level], Tally(self.compute.across)
        return tally.texts(self.compute.decimals)

    def _occurrences(self, row: Row) -> int:
        """Across records, one that has none of the fields is not counted, as a 0 would be."""
        counts = (
            max(1, len(row.texts(leaf.field))) if isinstance(leaf, Date) else len(row.texts(leaf))
            for leaf in self._leaves
        )
        return max(counts, default=1) or int(not self.compute.across)
