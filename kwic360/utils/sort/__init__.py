"""SORT: sort, merge or copy records. Records with equal keys stay in the order they came in."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.records.blocks import Block, Numbers, keys_of, slices
from kwic360.system import parm
from kwic360.system.batches import Batch, Predecessors, merged, without_repeats
from kwic360.system.core import Hints
from kwic360.system.step import DONE, NotDone, Step
from kwic360.system.streams import Input, Output
from kwic360.utils.control import LARGEST_COUNT, check_reach
from kwic360.utils.decimals import BadNumber
from kwic360.utils.sort.plan import Plan, read_plan

_MERGE_INPUTS = [f"SORTIN{n:02}" for n in range(1, 17)]


@attrs.frozen(kw_only=True)
class Parameters:
    """These tuned the original, or chose its technique."""

    msg: bool = parm.ignored()
    msgprt: bool = parm.ignored()
    core: bool = parm.ignored()
    size: bool = parm.ignored()
    list: bool = parm.ignored()
    equals: bool = parm.ignored()
    baln: bool = parm.ignored()
    oscl: bool = parm.ignored()
    poly: bool = parm.ignored()
    crcx: bool = parm.ignored()


def run(step: Step) -> int:
    step.parameters(Parameters)
    plan = read_plan(step)
    if not (plan.fields or plan.copying):
        # Which DDs it needs is not known.
        raise NotDone
    inputs = _inputs(step, plan)
    first = next((source for source in inputs if source.sources), inputs[0])
    lrecl = step.declared_lrecl("SORTOUT") or plan.output_lrecl or first.lrecl
    sortout = step.output("SORTOUT", lrecl, first.recfm)
    for field in plan.all_fields() if first.sources else ():
        with step.messages.catching():
            check_reach(field.operand, field.end, first.lrecl, f"a record of {first.name}")
    if not (plan.input_lrecl or plan.output_lrecl):
        step.forget_assumed_lrecl("SORTOUT", first)
    step.ready()

    intake = _Intake(plan)
    if first.sources:
        # Closing it removes the work files at once, should SORTOUT fail.
        with closing(_ordered(step, plan, inputs, intake)) as blocks:
            for block in blocks:
                _write(block, sortout)

    read = sum(source.count for source in inputs)
    for size in plan.sizes:
        if int(size.text) != (count := read if size.key == "SIZE" else intake.count):
            mend = f"Correct it, or make it an estimate: {size.key}=E{size.text}."
            raise size.error(f"{size} must be exact, but the count of records is {count}. {mend}")
    step.messages.totals = {
        "RECORDS READ": read,
        "RECORDS LEFT OUT": read - intake.count,
        "DUPLICATES DROPPED": intake.count - sortout.count,
        "RECORDS WRITTEN": sortout.count,
    }
    return DONE


def _write(block: Block, sortout: Output) -> None:
    longer = sortout.lrecl - block.shape[1]
    if longer <= 0:
        sortout.write(block[:, : sortout.lrecl])
        return
    for part in slices(len(block), sortout.lrecl):
        sortout.write(np.pad(block[part], ((0, 0), (0, longer))))


def _inputs(step: Step, plan: Plan) -> list[Input]:
    names = ["SORTIN"]
    if plan.merging:
        names = [name for name in _MERGE_INPUTS if step.has(name)] or _MERGE_INPUTS[:1]
        for name in step.dds:
            if name.startswith("SORTIN") and name not in names:
                reason = f"MERGE reads SORTIN01 to SORTIN16, and not {name}. Rename or remove it."
                step.messages.error(step.dds[name][0].place.explain(reason))
    inputs, lrecls, why = [], [plan.input_lrecl] if plan.input_lrecl else [], "RECORD's LENGTH"
    for name in names:
        inputs.append(step.input(name, *lrecls, why=why))
        if inputs[-1].sources and not lrecls:
            lrecls, why = [inputs[-1].lrecl], f"like {name}"
    return inputs


class _Intake:
    """SKIPREC, then INCLUDE or OMIT, then STOPAFT. ``count`` is the number of records let in."""

    def __init__(self, plan: Plan) -> None:
        self.count = 0
        self._plan = plan

    def admitted(self, source: Input) -> Iterator[tuple[Block, Numbers]]:
        plan = self._plan
        for block in source.blocks():
            positions = np.arange(source.count - len(block), source.count) + 1
            skipped = max(0, plan.skip - (source.count - len(block)))
            block, positions = block[skipped:], positions[skipped:]
            if plan.merging:
                # Its STOPAFT counts the merged records, so each input is checked to its end.
                block, positions = self._selected(block, positions, source, LARGEST_COUNT)
            else:
                block, positions = self._selected(block, positions, source, plan.most - self.count)
                block = self.counted(block)
            for field in plan.fields:
                field.check(block, positions, source)
            if len(block):
                yield block, positions

    def _selected(
        self, block: Block, positions: Numbers, source: Input, wanted: int
    ) -> tuple[Block, Numbers]:
        """A bad number is no error if ``wanted`` records are found before it."""
        plan, fault = self._plan, None
        while plan.condition and wanted:
            try:
                rows = plan.condition.holds(block, positions, source, plan.alternate)
            except BadNumber as error:
                fault, before = error, positions < error.position
                block, positions = block[before], positions[before]
                continue
            rows ^= plan.omitting
            if fault and rows.sum() < wanted:
                raise fault
            return block[rows], positions[rows]
        return block, positions

    def counted(self, block: Block) -> Block:
        block = block[: self._plan.most - self.count]
        self.count += len(block)
        return block


def _ordered(
    step: Step, plan: Plan, inputs: list[Input], intake: _Intake
) -> Generator[Block, None, None]:
    if plan.merging:
        streams = [_in_order(source, plan, intake) for source in inputs]
        yield from _unique((b[: len(intake.counted(b.records))] for b in merged(streams)), plan)
    elif plan.copying:
        yield from (block for block, _ in intake.admitted(inputs[0]))
    else:
        [source], reach = inputs, max(field.end for field in plan.fields)
        whole = None if plan.condition else source.mapped()
        with step.sorter(source.lrecl, plan.key_of, Hints(reach)) as sorter:
            admitted = (block for block, _ in intake.admitted(source))
            sorter.add_all(admitted, None if whole is None else whole[plan.skip :][: plan.most])
            yield from _unique(sorter.batches(), plan)
        if sorter.passes:
            step.messages.note(f"Passes over the work files: {sorter.passes}.")


def _in_order(source: Input, plan: Plan, intake: _Intake) -> Iterator[Batch]:
    predecessors = Predecessors()
    for block, positions in intake.admitted(source):
        keys = keys_of(plan.key_of(block))
        if (early := predecessors.higher(keys)).any():
            place = source.locate(int(positions[early.argmax()]))
            raise Kwic360Error(f"{place} is out of order. Sort its data set first.")
        yield Batch.of(block, keys)


def _unique(batches: Iterable[Batch], plan: Plan) -> Iterator[Block]:
    return (batch.records for batch in (without_repeats(batches) if plan.unique else batches))
