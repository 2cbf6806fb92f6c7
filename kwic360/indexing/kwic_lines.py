"""KWIC records as printed lines, which KWICA and KWICD both list."""

from kwic360.records.blocks import Block, blanks
from kwic360.records.layouts import kwic_layout, kwic_line_layout


def kwic_lines(records: Block, pc: int, fc: int) -> Block:
    record, line = kwic_layout(pc, fc), kwic_line_layout(pc, fc)
    lines = blanks(len(records), line.length)
    line.left.put(lines, record.left.of(records))
    line.right.put(lines, record.right.of(records))
    line.reference.put(lines, record.reference.of(records))
    return lines
