"""KWICC: list and update KWOC files of authors, descriptors or title words."""

from collections.abc import Iterator

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.indexing.lettering import spelling_of
from kwic360.indexing.merging import IndexFiles, IndexParameters
from kwic360.indexing.natural import natural_keys
from kwic360.indexing.order import first_marked, how_to_sort
from kwic360.kwicc.counts import list_statistics
from kwic360.kwicc.listing import KwocListing
from kwic360.records import packed
from kwic360.records.blocks import Block, keys_of, translate
from kwic360.records.layouts import KWOC, STATISTIC, Field, sort_statement
from kwic360.system import parm
from kwic360.system.batches import Batch, Predecessors, without_repeats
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
    if parameters.counts and parameters.stat:
        reason = "KWICC's parameter COUNTS contradicts STAT. Remove one of them."
        step.messages.error(step.place_of("COUNTS").explain(reason))
    files = IndexFiles(step, parameters, STATISTIC if parameters.counts else KWOC)
    step.ready()

    if parameters.counts:
        list_statistics(files, printer, parameters.lsize, parameters.psize)
        step.messages.totals = files.totals("RECORDS", {}, printer)
        return step.code
    selection = files.selection(KWOC.term.length)
    weights = spelling_of(parameters.mixed).weights
    listing = KwocListing(printer, parameters.lsize, weights)
    kept = 0

    def to_list() -> Iterator[Block]:
        nonlocal kept
        merged = files.merged(lambda source: _checked(source, parameters.mixed))
        for batch in without_repeats(merged):
            kept += len(batch)
            files.write(batch.records)
            terms = KWOC.term.of(batch.records)
            if files.statistics:
                files.statistics.add(terms)
            shown = files.listed(batch)
            if selection:
                shown &= selection.admits(terms)
            yield batch.records if shown.all() else batch.records[shown]

    for records in _filed(step, to_list(), weights) if parameters.natural else to_list():
        listing.write(records)
        files.printed += len(records)
    if files.statistics:
        files.statistics.close()

    repeats = sum(source.count for source in files.inputs) - files.deleted - kept
    step.messages.totals = files.totals("RECORDS", {"DUPLICATES DROPPED": repeats}, printer)
    return step.code


def _filed(step: Step, blocks: Iterator[Block], weights: bytes | None) -> Iterator[Block]:
    def key_of(records: Block) -> Block:
        terms = translate(KWOC.term.of(records), weights)
        return np.hstack([terms, natural_keys(KWOC.reference.of(records))])

    with step.sorter(KWOC.length, key_of) as sorter:
        for block in blocks:
            sorter.add(block)
        yield from sorter.sorted()


def _checked(source: Input, mixed: bool) -> Iterator[Batch]:
    spelling, predecessors = spelling_of(mixed), Predecessors()
    for block in source.blocks():
        lengths = packed.unpack_all(KWOC.title_length.of(block))
        if place := first_marked(
            source, block, KWOC, (lengths < 0) | (lengths > KWOC.title.length)
        ):
            raise Kwic360Error(
                f"{place}: bytes {KWOC.title_length.columns} are not a title's length in packed "
                "decimal. Give a file of KWOC records, as KWICA writes them."
            )
        keys = keys_of(translate(KWOC.term.of(block), spelling.weights), KWOC.reference.of(block))
        if place := first_marked(source, block, KWOC, predecessors.higher(keys)):
            both = Field("term and reference", KWOC.term.first, KWOC.reference.last)
            statement = (
                sort_statement((KWOC.term, "AQ"), KWOC.reference) if mixed else sort_statement(both)
            )
            raise Kwic360Error(f"{place} is out of order. {how_to_sort(source, statement, mixed)}")
        yield Batch.of(block, keys)
