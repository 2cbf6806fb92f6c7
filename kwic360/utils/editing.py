"""RECORD statements, by which IEBGENER and IEBPTPCH make one record from another."""

from collections.abc import Callable, Iterator, Mapping, Sequence

import attrs
import numpy as np

from kwic360.errors import count_of
from kwic360.records import ebcdic, packed
from kwic360.records.blocks import Block, Numbers, blanks, block_of, slices
from kwic360.storage.volume import LONGEST_LRECL
from kwic360.system.operands import Operand
from kwic360.system.step import Step
from kwic360.system.streams import Input
from kwic360.utils.control import Control, check_reach, constant
from kwic360.utils.decimals import check_decimal

LONGEST_LITERAL = 40
# These told the original how much storage to ask for.
CAPACITIES = ("MAXFLDS", "MAXLITS", "MAXGPS", "MAXNAME", "MAXLBLS")

_HEXADECIMAL = np.frombuffer(ebcdic.encode("0123456789ABCDEF"), np.uint8)
_DEFAULT_LENGTH = 80


def check_ignored(control: Control) -> None:
    """Check the operands that have no effect here: the capacities, and those of tape labels."""
    for key in CAPACITIES:
        control.number(key, 0, 0)
    if control.operation == "LABELS":
        if control.choice("DATA", "YES", "NO", "ALL", "ONLY", "INPUT") in ("ONLY", "INPUT"):
            data = control.needed("DATA")
            raise data.error(f"{data} is not supported: data sets have no labels. Remove it.")
        control.choice("CONV", "PZ", "XE")


def check_capacities(controls: Sequence[Control], groups: Sequence["Group"], step: Step) -> None:
    """They limit nothing here, but one that was too small stopped the original."""
    edits = [edit for group in groups for edit in group.edits]
    idents = [group.ident.text for group in groups if group.ident]
    needs = {
        "MAXFLDS": len(edits),
        "MAXLITS": sum(e.length for e in edits if isinstance(e.source, bytes)),
        "MAXGPS": len(idents),
        "MAXNAME": sum(control.operation == "MEMBER" for control in controls),
    }
    for control in () if step.messages.errors else controls:
        # Only IEBPTPCH, whose fields have no literals, counts those of IDENT.
        if control.operation != "GENERATE":
            needs["MAXLITS"] = sum(map(len, idents))
        for key, needed in needs.items():
            if control.number(key, needed, 0) < needed:
                reason = f"{key} limits nothing here, but OS/360 stopped unless it was {needed}"
                step.messages.warn(
                    control.needed(key).place.explain(f"{reason} or more. Raise it.")
                )


def hexadecimal(fields: Block) -> Block:
    return _HEXADECIMAL[packed.half_bytes(fields)]


@attrs.frozen
class Conversion:
    """``format`` is the decimal format that the input must have, if any."""

    convert: Callable[[Block], Block]
    format: str = ""


UNCHANGED = Conversion(lambda fields: fields)


@attrs.frozen
class Edit:
    """One FIELD. ``source`` is a position or a literal; positions count from 0."""

    operand: Operand
    length: int
    source: int | bytes
    conversion: Conversion
    target: int

    @property
    def end(self) -> int:
        return self.target + int(self.conversion.convert(blanks(1, self.length)).shape[1])

    def of(self, records: Block) -> Block:
        if isinstance(self.source, bytes):
            return block_of(self.source, self.length)
        return records[:, self.source : self.source + self.length]


@attrs.frozen
class Ident:
    """The text that marks the last record of a group."""

    operand: Operand
    text: bytes
    position: int

    def first_in(self, records: Block) -> int | None:
        fields = records[:, self.position : self.position + len(self.text)]
        marked = (fields == np.frombuffer(self.text, np.uint8)).all(axis=1)
        return int(marked.argmax()) if marked.any() else None


@attrs.frozen
class Group:
    """A run of records that are edited alike. With no IDENT it takes all that are left."""

    edits: tuple[Edit, ...] = ()
    ident: Ident | None = None

    def check(self, source: Input, width: int, target: str) -> None:
        """That every field lies within its record."""
        read = [(e.operand, e.source + e.length) for e in self.edits if isinstance(e.source, int)]
        if self.ident:
            read.append((self.ident.operand, self.ident.position + len(self.ident.text)))
        for operand, last in read if source.sources else ():
            check_reach(operand, last, source.lrecl, f"a record of {source.name}")
        for edit in self.edits:
            check_reach(edit.operand, edit.end, width, target)

    def edited(self, records: Block, positions: Numbers, source: Input, width: int) -> Block:
        edited = blanks(len(records), width)
        for edit in self.edits:
            fields = edit.of(records)
            if isinstance(edit.source, int):
                check_decimal(fields, edit.conversion.format, edit.source, positions, source)
            edited[:, edit.target : edit.end] = edit.conversion.convert(fields)
        return edited


def group_of(record: Control, conversions: Mapping[str, Conversion], literals: bool) -> Group:
    edits = tuple(_edit(operand, conversions, literals) for operand in record.repeated)
    if "IDENT" not in record.keywords:
        return Group(edits)
    operand = record.needed("IDENT")
    length, text, position = operand.positional(3, "(length,'text',position)")
    ident = _literal(text, length.number(1, LONGEST_LITERAL, "IDENT's length"))
    return Group(edits, Ident(operand, ident, _position(position, "IDENT's position")))


def _edit(operand: Operand, conversions: Mapping[str, Conversion], literals: bool) -> Edit:
    length, source, conversion, target = operand.positional(
        4, "(length,position,conversion,output position)"
    )
    size = length.number(1, LONGEST_LRECL, "FIELD's length") if length.text else _DEFAULT_LENGTH
    origin: int | bytes
    if literals and source.text.startswith("'"):
        size = size if length.text else len(source.string)
        origin = _literal(source, size)
    else:
        origin = _position(source, "FIELD's position")
    if conversion.text.isdigit() and not target.text:
        raise conversion.error(
            "the conversion belongs here. If there is none, keep its comma: "
            f"FIELD=({length.text},{source.text},,{conversion.text})."
        )
    name = conversion.choice(["", *conversions], "FIELD's conversion")
    if name and isinstance(origin, bytes) and not (name == "ZP" and _is_zoned(origin)):
        raise source.error(f"this literal is not a number that {name} converts. Remove {name}.")
    converting = conversions.get(name, UNCHANGED)
    return Edit(operand, size, origin, converting, _position(target, "FIELD's output position"))


def _is_zoned(literal: bytes) -> bool:
    return bool(packed.is_zoned(block_of(literal, len(literal)))[0])


def _literal(operand: Operand, length: int) -> bytes:
    text = constant(operand, LONGEST_LITERAL)
    if len(text) != length:
        found = count_of(len(text), "character")
        raise operand.error(f"this literal has {found}, not {length}. Correct it, or its length.")
    return text


def _position(operand: Operand, what: str) -> int:
    return operand.number(1, LONGEST_LRECL, what) - 1 if operand.text else 0


def check_reachable(groups: Sequence[Group], control: Control) -> None:
    if groups and not groups[-1].ident:
        raise control.error(
            "no record is left for this statement: the group before it takes them all. "
            "End that group with RECORD IDENT=."
        )


def in_groups(
    source: Input, groups: Sequence[Group], width: int, skipped: int = 0
) -> Iterator[tuple[int, Block, Numbers]]:
    """Runs of records, each with its group's number and its positions in the input.

    A run still fits in a block when its records grow to ``width``. What follows the IDENT of the
    last group is read only to be counted, like the records that are ``skipped`` at the start.
    """
    number = 0
    for block in source.blocks():
        positions = np.arange(source.count - len(block), source.count) + 1
        first = max(0, skipped - (source.count - len(block)))
        block, positions = block[first:], positions[first:]
        while len(block) and number < len(groups):
            ident = groups[number].ident
            last = ident.first_in(block) if ident else None
            count = len(block) if last is None else last + 1
            for part in slices(count, width):
                yield number, block[:count][part], positions[:count][part]
            block, positions = block[count:], positions[count:]
            number += last is not None
