"""Checks on KWIC and KWOC records as they are read."""

import numpy as np

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, Mask
from kwic360.records.layouts import Layout
from kwic360.system.streams import Input


def first_marked(source: Input, block: Block, layout: Layout, marked: Mask) -> str | None:
    """The start of a message about the first marked record of the block just read, if any is."""
    if not marked.any():
        return None
    n = int(np.argmax(marked))
    reference = ebcdic.shown(layout.reference.of(block)[n].tobytes())
    return f"{source.locate(source.count - len(block) + n + 1)} (reference {reference})"


def how_to_sort(source: Input, statement: str, mixed: bool, hint: str = "") -> str:
    """The statement has a line of its own, so that it can be copied."""
    mixed_hint = "" if mixed else " If it was sorted with format AQ, give MIXED."
    return f"Sort {source.name} first, with the statement below.{mixed_hint}{hint}\n  {statement}"
