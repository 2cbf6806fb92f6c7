"""The check that a field which a control statement calls decimal is so."""

from kwic360.errors import Kwic360Error
from kwic360.records import packed
from kwic360.records.blocks import Block, Numbers
from kwic360.system.streams import Input

_FORMATS = {"PD": ("packed", packed.is_packed), "ZD": ("zoned", packed.is_zoned)}


class BadNumber(Kwic360Error):
    def __init__(self, reason: str, position: int) -> None:
        super().__init__(reason)
        self.position = position


def check_decimal(
    fields: Block, format: str, start: int, positions: Numbers, source: Input
) -> None:
    """``fields`` lie at offset ``start`` of the records of ``source`` that are at ``positions``."""
    if format in _FORMATS:
        kind, is_valid = _FORMATS[format]
        if not (valid := is_valid(fields)).all():
            n = int(valid.argmin())
            first, last = start + 1, start + fields.shape[1]
            where = f"bytes {first}-{last} hold" if first < last else f"byte {first} holds"
            raise BadNumber(
                f"{source.locate(int(positions[n]))}: {where} "
                f"X'{fields[n].tobytes().hex().upper()}', which is not {kind} decimal. "
                "Correct the record, or the field's position, length or format.",
                int(positions[n]),
            )
