"""MODIFY's listing: each field that differs, before and after."""

import textwrap
from collections.abc import Iterator

from kwic360.library.base import Base
from kwic360.library.checks.fault import label_of
from kwic360.library.record import Record, as_number
from kwic360.system.printer import LINE_WIDTH

_LABEL_WIDTH, _WHEN_WIDTH = 34, 8
_TEXT_WIDTH = LINE_WIDTH - 2 - _LABEL_WIDTH - _WHEN_WIDTH


def listed(fate: str, before: Record | None, after: Record | None, base: Base) -> str:
    """An empty line ends it."""
    record = after or before
    assert record, "a record that never was is not listed"
    old, new = ((each or Record()).by_tag() for each in (before, after))
    lines = [f"RECORD {record.reference} {fate}"]
    for tag in {**old, **new}:
        if old.get(tag) != new.get(tag):
            rows = [*_rows("BEFORE", old.get(tag, []))] if before else []
            rows += _rows("AFTER", new.get(tag, [])) if after else []
            label = label_of(tag, base)[: _LABEL_WIDTH - 1]
            lines += [f"  {label * (not n):{_LABEL_WIDTH}}{row}" for n, row in enumerate(rows)]
    return "\n".join([*lines, ""])


def _rows(when: str, texts: list[str]) -> Iterator[str]:
    for text in map(_shown, texts or ["(absent)"]):
        parts = textwrap.wrap(text, _TEXT_WIDTH) if len(text) > _TEXT_WIDTH else [text]
        yield from (f"{when * (not n):{_WHEN_WIDTH}}{part}" for n, part in enumerate(parts))


def _shown(text: str) -> str:
    """What does not print is shown as an edit would name it."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else as_number(c) for c in text)
