"""KWICD: list and update KWIC files."""

from collections.abc import Iterator
from contextlib import nullcontext
from functools import partial
from itertools import accumulate

import attrs
import numpy as np

from kwic360.errors import Kwic360Error, count_of
from kwic360.indexing.kwic_lines import kwic_lines
from kwic360.indexing.lettering import spelling_of
from kwic360.indexing.merging import IndexFiles, IndexParameters
from kwic360.indexing.order import SortedBytes, doubting_case, first_marked, how_to_sort
from kwic360.kwicd.keywords import KeywordCounter, keywords_of, term_width
from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, Keys, keys_of, one_of, translate
from kwic360.records.layouts import (
    DEFAULT_FC,
    DEFAULT_PC,
    Field,
    Layout,
    kwic_layout,
    kwic_line_layout,
    sort_statement,
)
from kwic360.system import parm
from kwic360.system.batches import Batch
from kwic360.system.core import START, Hints
from kwic360.system.step import Step
from kwic360.system.streams import Input

_LETTER = one_of(ebcdic.LETTERS)
_AS_KWICA = "Give the PC and FC that were given to KWICA."


@attrs.frozen(kw_only=True)
class Parameters(IndexParameters):
    pc: int = parm.number(DEFAULT_PC, 1, 99)
    fc: int = parm.number(DEFAULT_FC, 1, 99)
    key: int | None = parm.number(None, 1, 99)
    title: str = parm.text("KWIC INDEX")

    @property
    def sorts(self) -> int:
        return self.sort + self.stat


def run(step: Step) -> int:
    p = step.parameters(Parameters)
    if p.key and p.key > p.fc:
        reason = f"KEY={p.key} is longer than the field that it is part of, FC={p.fc}. Shorten it."
        step.messages.error(step.place_of("KEY").explain(reason))
    layout = kwic_layout(p.pc, p.fc)
    printer = step.listing(p.title, kwic_line_layout(p.pc, p.fc).length, p.psize)
    files = IndexFiles(step, p, layout, "26+PC+FC, with the PC and FC given to KWICA")
    step.ready()

    selection = files.selection(term_width(layout))
    spelling = spelling_of(p.mixed)
    orders = {source.name: SortedBytes(p.key or p.fc) for source in files.inputs}

    def read(source: Input) -> Iterator[Batch]:
        if p.sort:
            return _sorted(source, step, p)
        return _checked(source, orders[source.name], step, p)

    counter = KeywordCounter(step, layout, spelling, p.sorts) if files.statistics else None
    with counter or nullcontext():
        for batch in files.merged(read):
            files.write(batch.records)
            if counter:
                counter.add(batch.records)
            shown = files.listed(batch)
            if selection:
                shown &= selection.admits(*keywords_of(batch.records, layout))
            records = batch.records if shown.all() else batch.records[shown]
            printer.write(kwic_lines(records, p.pc, p.fc))
            files.printed += len(records)
        if counter and files.statistics:
            counter.count_into(files.statistics)
    step.messages.totals = files.totals("RECORDS", {}, printer)
    # Files sorted on their first bytes alone are allowed, so a doubt of them raises no code.
    code = step.code
    if p.mer and not p.key and all(source.count for source in files.inputs):
        _doubt_merge(orders, step, p)
    return code


def _doubt_merge(orders: dict[str, SortedBytes], step: Step, p: Parameters) -> None:
    name = min(orders, key=lambda name: orders[name].fewest)
    if (fewest := orders[name].fewest) < p.fc:
        reason = (
            f"{name} is in order on only {count_of(fewest, 'byte')} of the right field, so "
            f"OUTFILE is too. Sort both files on all {p.fc}, or give KEY= the bytes that are meant."
        )
        step.messages.warn(step.dds[name][0].place.explain(reason))


def _key_field(p: Parameters) -> Field:
    first = kwic_layout(p.pc, p.fc).right.first
    return Field("key", first, first + (p.key or p.fc) - 1)


def _sorted(source: Input, step: Step, p: Parameters) -> Iterator[Batch]:
    layout, key, weights = kwic_layout(p.pc, p.fc), _key_field(p), spelling_of(p.mixed).weights

    def key_of(block: Block, most: int | None = None) -> Block:
        return translate(key.of(block)[:, :most], weights)

    hints = Hints(start_of=partial(key_of, most=START))
    blocks = _blocks(source, layout, step)
    blocks = blocks if p.mixed else doubting_case(blocks, source, key, step)
    with step.sorter(layout.length, key_of, hints, among=p.sorts) as sorter:
        sorter.add_all(blocks, source.mapped())
        yield from sorter.batches()


def _checked(source: Input, order: SortedBytes, step: Step, p: Parameters) -> Iterator[Batch]:
    layout, key, spelling = kwic_layout(p.pc, p.fc), _key_field(p), spelling_of(p.mixed)
    ascending, in_order = _Ascending(), True
    for block in _blocks(source, layout, step):
        weights = translate(key.of(block), spelling.weights)
        # The sort may have used any number of bytes, unless KEY says how many.
        early = order.of(weights) < (p.key or 1)
        if in_order and (place := first_marked(source, block, layout, early)):
            mend = how_to_sort(source, sort_statement((key, spelling.sort_format)), p.mixed, p.mer)
            if p.mer:
                raise Kwic360Error(f"{place} is out of order. {mend}")
            step.messages.warn(f"{place} is out of order; the file is listed as it comes. {mend}")
            in_order = False
        if p.mer:
            yield Batch.of(block, ascending.of(keys_of(weights, layout.reference.of(block))))
        else:
            yield Batch.of(block, keys_of(weights))
    if in_order and order.fewest < key.length:
        bytes_ = count_of(order.fewest, "byte")
        step.messages.note(f"{source.name} is in order on the first {bytes_} of the right field.")


def _blocks(source: Input, layout: Layout, step: Step) -> Iterator[Block]:
    for block in source.blocks():
        lengths = packed.unpack_all(layout.keyword_length.of(block))
        if place := first_marked(source, block, layout, lengths < 1):
            raise Kwic360Error(
                f"{place}: bytes {layout.keyword_length.columns} are not a keyword's length in "
                "packed decimal. Give a file of KWIC records, as KWICA writes them."
            )
        blank = layout.right.of(block)[:, 0] == ebcdic.BLANK
        if place := first_marked(source, block, layout, blank):
            raise Kwic360Error(
                f"{place}: no keyword starts in byte {layout.right.first}. {_AS_KWICA}"
            )
        # Only a warning, because DELIM may name a letter.
        if source.count == len(block) and _LETTER[layout.left.of(block)[:, -1]].mean() > 0.5:
            reason = f"{source.name} has byte {layout.right.first} inside a word, not at a keyword."
            step.messages.warn(step.dds[source.name][0].place.explain(f"{reason} {_AS_KWICA}"))
        yield block


class _Ascending:
    """Raises each merge key to the highest before it.

    A file need not be in order past the bytes that it was sorted on. Such records then stay
    together and as they came, as in any merge that takes the lower of two records.
    """

    def __init__(self) -> None:
        self._highest = b""

    def of(self, keys: Keys) -> Keys:
        if keys[0] < self._highest or (keys[1:] < keys[:-1]).any():
            raised = list(accumulate(keys.tolist(), max, initial=self._highest))
            keys = np.array(raised[1:], keys.dtype)
        self._highest = bytes(keys[-1])
        return keys
