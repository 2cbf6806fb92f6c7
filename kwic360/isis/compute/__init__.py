"""COMPUTE: arithmetic within records and across them."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice, pairwise

import attrs

from kwic360.errors import Kwic360Error
from kwic360.isis.compute.expressions import Row
from kwic360.isis.compute.plan import Plan, plan_of
from kwic360.isis.compute.results import FINAL, Result
from kwic360.isis.compute.table import Table, width_for
from kwic360.isis.compute.values import NoResult
from kwic360.isis.keys import KEY_TAGS
from kwic360.isis.tagged_input import TaggedInput
from kwic360.library.base import SAMPLE
from kwic360.library.field_cards import CardWriter
from kwic360.library.record import BASE, Field, Record
from kwic360.library.report import BadRecord
from kwic360.records.filing import identity
from kwic360.records.layouts import FIELD_CARD
from kwic360.system import parm
from kwic360.system.messages import Messages
from kwic360.system.printer import PAGE_DEPTH
from kwic360.system.step import Step

_STEMS = [f"Y{n:02}" for n in range(1, 100)]
# Without these, PRINT would know neither the names of the fields nor its headings.
_ALWAYS_COPIED = {BASE, *KEY_TAGS}


@attrs.frozen(kw_only=True)
class Parameters:
    base: str = parm.text()
    nolist: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    title: str = parm.text("COMPUTE")


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    newfile = TaggedInput(step, parameters.base)
    outfile = step.output("OUTFILE", FIELD_CARD.length) if step.has("OUTFILE") else None
    errors = messages.errors
    plan = plan_of(step.text("SYSIN"), newfile.tag_at, step.date, messages)
    if not plan.computes and messages.errors == errors:
        reason = "SYSIN has no COMPUTE. Add a line such as COMPUTE LOANS = SUM 1."
        messages.error(step.place.explain(reason))
    printer = step.listing(parameters.title, width_for(len(plan.computes)), parameters.psize)
    step.ready()

    records = (record for _, record in newfile.records())
    first = list(islice(records, SAMPLE))
    results = _results(plan, first)
    headings = [(result.name, f"{result.stem}0") for result in results]
    table = None if parameters.nolist else Table(printer, parameters.psize, headings)
    ledger = _Ledger(plan, results, table, messages)
    writer = CardWriter(outfile.write) if outfile else None
    for record in ledger.computed(chain(first, records)):
        try:
            if writer:
                writer.add(record)
        except BadRecord as error:
            messages.error(f"{error} It is not in OUTFILE.")
    if table:
        table.finish()
    for tag in ledger.unseen if first else ():
        word = plan.named[tag]
        # A word of three or four capitals passes for a tag, though it is more likely a slip.
        tell = messages.warn if tag.isalpha() else messages.note
        tell(word.place.explain(f"no record has {word.text}. Is it the right field?"))

    messages.totals = {"RECORDS READ": newfile.read, **ledger.counts}
    if writer and outfile:
        writer.flush()
        messages.totals["CARDS WRITTEN TO OUTFILE"] = outfile.count
    return step.code


def _results(plan: Plan, sample: Iterable[Record]) -> list[Result]:
    """Their tags pass over those of an earlier COMPUTE's results that are copied."""
    copied = plan.copied.union(*(record.by_tag() for record in sample if plan.copies_all))
    taken = {tag[:-1] for tag in copied}
    stems = [stem for stem in _STEMS if stem not in taken]
    if len(stems) < len(plan.computes):
        raise Kwic360Error("the tags Y010 to Y990 are too few for these results. COPY fewer.")
    pairs = zip(plan.computes, stems, strict=False)
    return [Result(compute, stem, len(plan.breaks)) for compute, stem in pairs]


class _Ledger:
    """A subtotal goes in the last record of its group, so each record waits for the next."""

    def __init__(
        self, plan: Plan, results: Sequence[Result], table: Table | None, messages: Messages
    ) -> None:
        self.counts = Counter({"FIELDS THAT LOST CHARACTERS": 0, "RESULTS LEFT ABSENT": 0})
        self.unseen = list(plan.named)
        self._plan, self._results, self._table, self._messages = plan, results, table, messages
        self._copied = plan.copied | _ALWAYS_COPIED
        self._stems = {result.stem for result in results}

    def computed(self, records: Iterable[Record]) -> Iterator[Record]:
        rows = ((row, self._group(row)) for row in map(Row, records))
        for this, following in pairwise(chain(rows, [None])):
            assert this
            row, group = this
            fields = [*self._carried(row.record), *self._own(row)]
            if following:
                changed = [n for n, key in enumerate(following[1], 1) if key != group[n - 1]]
                levels = list(range(1, max(changed, default=0) + 1))
            else:
                levels = [*range(1, len(group) + 1), FINAL]
            yield Record(row.record.reference, [*fields, *self._totals(row, levels)])

    def _group(self, row: Row) -> list[list[str]]:
        """As INDEX files them together, values that differ only in case or accents are one."""
        return [list(map(identity, row.texts(field))) for field in self._plan.breaks]

    def _carried(self, record: Record) -> Iterator[Field]:
        for tag, text in record.fields:
            if tag in self._copied or (self._plan.copies_all and tag[:-1] not in self._stems):
                yield tag, text
            elif self._plan.copies_all:
                reason = f"{tag} is the tag of a new result, and is not copied. Name it in COPY."
                self._messages.warn(f"record {record.reference}: {reason}")

    def _own(self, row: Row) -> Iterator[Field]:
        self.unseen = [tag for tag in self.unseen if tag not in row.fields]
        cells = []
        for result in self._results:
            texts = self._tried(row, result.name, partial(result.own, row))
            if texts is not None:
                row.results[result.name] = texts
            cells.append(texts or [])
            yield from ((f"{result.stem}0", text) for text in cells[-1])
        self.counts["FIELDS THAT LOST CHARACTERS"] += row.trimmed
        for reason in row.misread:
            mend = "If that is wrong, write the number alone, as 1250.75."
            self._messages.warn(f"record {row.record.reference}: {reason}. {mend}")
        if self._table:
            self._table.row(row.record.reference, cells)

    def _totals(self, row: Row, levels: Sequence[int]) -> Iterator[Field]:
        levels = [n for n in levels if any(n in result.tallies for result in self._results)]
        for level in levels:
            label = "TOTAL"
            if level != FINAL:
                field = self._plan.breaks[level - 1]
                label = f"{'*' * level} {field.written} {'; '.join(row.texts(field))}"
            cells = []
            for result in self._results:
                name = f"the total of {result.name}"
                cells.append(self._tried(row, name, partial(result.closed, level)) or [])
                yield from ((f"{result.stem}{level}", text) for text in cells[-1])
            if self._table:
                if level == FINAL:
                    self._table.space()
                self._table.row(label, cells)
        if self._table and levels:
            self._table.space()

    def _tried(self, row: Row, name: str, work: Callable[[], list[str]]) -> list[str] | None:
        try:
            return work()
        except NoResult as why:
            self.counts["RESULTS LEFT ABSENT"] += 1
            self._messages.warn(f"record {row.record.reference}: {name} is absent: {why}.")
            return None
