"""KWICC: list and update KWOC files of authors, descriptors or title words."""

from collections.abc import Iterator
from functools import partial

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.indexing.lettering import spelling_of
from kwic360.indexing.merging import IndexFiles, IndexParameters
from kwic360.indexing.natural import natural_keys
from kwic360.indexing.order import doubting_case, first_marked, how_to_sort
from kwic360.kwicc.counts import list_statistics
from kwic360.kwicc.listing import KwocListing
from kwic360.records import packed
from kwic360.records.blocks import Block, Keys, keys_of, translate
from kwic360.records.layouts import KWOC, STATISTIC, Field, sort_statement
from kwic360.system import parm
from kwic360.system.batches import Batch, Predecessors, without_repeats
from kwic360.system.core import START, Hints
from kwic360.system.step import Step
from kwic360.system.streams import Input


@attrs.frozen(kw_only=True)
class Parameters(IndexParameters):
    lsize: int = parm.number(120, 30, 255)
    counts: bool = parm.flag(needs="NEW", excludes="MER")
    natural: bool = parm.flag(excludes="COUNTS")
    title: str = parm.text("KWOC INDEX")


def run(step: Step) -> int:
    parameters = step.parameters(Parameters)
    printer = step.listing(parameters.title, parameters.lsize, parameters.psize)
    if parameters.counts and (parameters.stat or parameters.sort):
        other = "STAT" if parameters.stat else "SORT"
        reason = f"KWICC's parameter COUNTS contradicts {other}. Remove one of them."
        step.messages.error(step.place_of("COUNTS").explain(reason))
    files = IndexFiles(step, parameters, STATISTIC if parameters.counts else KWOC)
    step.ready()

    if parameters.counts:
        list_statistics(files, printer, parameters.lsize, parameters.psize)
        step.messages.totals = files.totals("RECORDS", {}, printer)
        return step.code
    selection = files.selection(KWOC.term.length)
    listing = KwocListing(printer, parameters.lsize)
    kept, is_natural_already = 0, parameters.natural and parameters.sort

    def to_list() -> Iterator[Batch]:
        nonlocal kept
        for batch in without_repeats(files.merged(partial(_in_order, step=step, p=parameters))):
            kept += len(batch)
            files.write(batch.records)
            terms = KWOC.term.of(batch.records)
            if files.statistics:
                references = KWOC.reference.of(batch.records) if is_natural_already else None
                files.statistics.add(terms, _term_keys(batch), references)
            shown = files.listed(batch)
            if selection:
                shown &= selection.admits(terms)
            yield batch if shown.all() else batch[shown]

    batches = to_list()
    if parameters.natural and not is_natural_already:
        batches = _sorted(step, (batch.records for batch in batches), parameters)
    for batch in batches:
        listing.write(batch.records, _term_keys(batch))
        files.printed += len(batch)
    if files.statistics:
        files.statistics.close()

    repeats = sum(source.count for source in files.inputs) - files.deleted - kept
    step.messages.totals = files.totals("RECORDS", {"DUPLICATES DROPPED": repeats}, printer)
    return step.code


def _key(records: Block, weights: bytes | None, natural: bool = False) -> Block:
    references = KWOC.reference.of(records)
    terms = translate(KWOC.term.of(records), weights)
    return np.hstack([terms, natural_keys(references) if natural else references])


def _term_keys(batch: Batch) -> Keys:
    return batch.keys.astype(f"S{KWOC.term.length}")


def _sorted(
    step: Step, blocks: Iterator[Block], p: Parameters, whole: Block | None = None
) -> Iterator[Batch]:
    weights = spelling_of(p.mixed).weights
    key_of = partial(_key, weights=weights, natural=p.natural)
    hints = Hints(KWOC.reference.last, lambda b: translate(KWOC.term.of(b)[:, :START], weights))
    with step.sorter(KWOC.length, key_of, hints) as sorter:
        sorter.add_all(blocks, whole)
        yield from sorter.batches()


def _blocks(source: Input) -> Iterator[Block]:
    for block in source.blocks():
        lengths = packed.unpack_all(KWOC.title_length.of(block))
        if place := first_marked(
            source, block, KWOC, (lengths < 0) | (lengths > KWOC.title.length)
        ):
            raise Kwic360Error(
                f"{place}: bytes {KWOC.title_length.columns} are not a title's length in packed "
                "decimal. Give a file of KWOC records, as KWICA writes them."
            )
        yield block


def _in_order(source: Input, step: Step, p: Parameters) -> Iterator[Batch]:
    if p.sort:
        blocks = _blocks(source)
        blocks = blocks if p.mixed else doubting_case(blocks, source, KWOC.term, step)
        yield from _sorted(step, blocks, p, source.mapped())
        return
    weights, predecessors = spelling_of(p.mixed).weights, Predecessors()
    for block in _blocks(source):
        keys = keys_of(_key(block, weights))
        if place := first_marked(source, block, KWOC, predecessors.higher(keys)):
            both = Field("term and reference", KWOC.term.first, KWOC.reference.last)
            fields = ((KWOC.term, "AQ"), KWOC.reference) if p.mixed else (both,)
            mend = how_to_sort(source, sort_statement(*fields), p.mixed, p.mer)
            raise Kwic360Error(f"{place} is out of order. {mend}")
        yield Batch.of(block, keys)
