"""What a check finds, and how it is told."""

import attrs

from kwic360.errors import printable
from kwic360.library.base import CITATION, Base, built_in


@attrs.frozen
class Fault:
    """``reason`` is the cause and the mend. ``position`` is among the record's fields, from 0."""

    tag: str
    reason: str
    is_error: bool = True
    position: int | None = attrs.field(default=None, eq=False)

    def told(self, reference: str, base: Base) -> str:
        """One line, to follow the file and the line."""
        record = f"record {reference}, " * bool(reference)
        return printable(f"{record}field {label_of(self.tag, base)}: {self.reason}")


def label_of(tag: str, base: Base) -> str:
    """``33 (date)``. The fields of a citation go by their names alone."""
    if cited := built_in(CITATION).fields.get(tag):
        return cited.name
    written = tag.zfill(3 if base.indicators else 2)
    return f"{written} ({base.fields[tag].name})" if tag in base.fields else written
