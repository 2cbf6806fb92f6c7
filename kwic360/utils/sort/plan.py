"""SORT's control statements, read into a plan of the work."""

import re
from collections.abc import Callable

import attrs
import numpy as np

from kwic360.errors import Kwic360Error, Place
from kwic360.records import ebcdic
from kwic360.records.blocks import Block
from kwic360.storage.volume import LONGEST_LRECL
from kwic360.system.operands import Operand
from kwic360.system.step import Step
from kwic360.utils.control import LARGEST_COUNT, Control, Language, read_controls
from kwic360.utils.sort.conditions import Either, condition_of
from kwic360.utils.sort.key_formats import ControlField, field_of, format_of, is_format, values_of

LONGEST_KEY = 4 * LONGEST_LRECL

# The sort is always stable, takes no checkpoints and finds its own work space.
_IGNORED = (
    *("CKPT", "CHKPT", "EQUALS", "NOEQUALS", "DYNALLOC", "MAINSIZE", "MSGPRT", "LIST"),
    *("WORK", "FILES", "VLSHRT"),
)
_OPTIONS = ("SIZE", "FILSZ", "SKIPREC", "STOPAFT", *_IGNORED)
LANGUAGE = Language(
    {
        "SORT": ("FIELDS", "FORMAT", *_OPTIONS),
        "MERGE": ("FIELDS", "FORMAT", *_OPTIONS),
        "OPTION": ("COPY", *_OPTIONS),
        "INCLUDE": ("COND", "FORMAT"),
        "OMIT": ("COND", "FORMAT"),
        "SUM": ("FIELDS", "FORMAT"),
        "ALTSEQ": ("CODE",),
        "RECORD": ("TYPE", "LENGTH"),
        "END": (),
    },
    refused=("INREC", "OUTREC", "OUTFIL", "JOINKEYS", "JOIN", "REFORMAT", "MODS", "CHALT", "XSUM"),
    flags=("COPY",),
    ignored=_IGNORED,
    mends={
        "INREC": "Edit the records in a step before, with IEBGENER's RECORD FIELD=.",
        "OUTREC": "Edit the records in a step after, with IEBGENER's RECORD FIELD=.",
        "OUTFIL": "Give each output a step of its own, with INCLUDE or OMIT.",
    },
)
# DFSPARM and $ORTPARM may also hold options as a PARM has them.
_OVERRIDES = attrs.evolve(LANGUAGE, implied="OPTION")
# A step has one statement of each kind at most.
_KINDS = {"MERGE": "SORT", "OMIT": "INCLUDE"}
# A statement overrides one of its kind in the DDs that come later here.
_CONTROL_DDS = ("DFSPARM", "$ORTPARM", "SYSIN")


@attrs.define
class Plan:
    """``sizes`` has SIZE and FILSZ, where they are exact."""

    merging: bool = False
    copying: bool = False
    fields: list[ControlField] = attrs.Factory(list)
    condition: Either | None = None
    omitting: bool = False
    unique: bool = False
    skip: int = 0
    most: int = LARGEST_COUNT
    sizes: list[Operand] = attrs.Factory(list)
    alternate: bytes = ebcdic.FILING
    input_lrecl: int | None = None
    output_lrecl: int | None = None

    def key_of(self, records: Block) -> Block:
        keys = [field.key(records, self.alternate) for field in self.fields]
        return keys[0] if len(keys) == 1 else np.hstack(keys)

    def all_fields(self) -> list[ControlField]:
        return [*self.fields, *(self.condition.fields() if self.condition else ())]


def read_plan(step: Step) -> Plan:
    plan, messages = Plan(), step.messages
    # The statement of each kind, and the one that gives SKIPREC or STOPAFT.
    seen: dict[str, Control] = {}
    ddnames = [name for name in _CONTROL_DDS if step.has(name)] or ["SYSIN"]
    for ddname in ddnames:
        overriding, own = set(seen) - {"OPTION"}, dict[str, Control]()
        for control in read_controls(step, LANGUAGE if ddname == "SYSIN" else _OVERRIDES, ddname):
            with messages.catching():
                _check_unrepeated(control, own)
                if _kind(control) not in overriding:
                    given = {k: v for k, v in control.keywords.items() if k not in overriding}
                    _add(plan, attrs.evolve(control, keywords=given), messages.warn)
        seen = own | seen
    with messages.catching():
        if not messages.errors:
            _check(plan, seen, step.dds[ddnames[-1]][0].place)
    return plan


def _kind(control: Control) -> str:
    return _KINDS.get(control.operation, control.operation)


def _check_unrepeated(control: Control, seen: dict[str, Control]) -> None:
    for key in ("SKIPREC", "STOPAFT"):
        if key in control.keywords and seen.setdefault(key, control) is not control:
            line = seen[key].place.line.number
            raise control.needed(key).error(f"line {line} has {key} already. Remove one.")
    first = seen.setdefault(_kind(control), control)
    if first is not control and control.operation != "OPTION":
        line = first.place.line.number
        raise control.error(f"line {line} has {first.operation} already. Remove one.")


def _add(plan: Plan, control: Control, warn: Callable[[str], None]) -> None:
    if format := control.keywords.get("FORMAT"):
        format_of(format)
    match control.operation:
        case "SORT" | "MERGE" if _is_word(control.needed("FIELDS"), "COPY"):
            plan.copying = True
        case "SORT" | "MERGE":
            plan.merging = control.operation == "MERGE"
            plan.fields = _fields(control.needed("FIELDS"), format)
        case "OPTION":
            plan.copying |= "COPY" in control.keywords
        case "INCLUDE" | "OMIT":
            plan.omitting = control.operation == "OMIT"
            plan.condition = condition_of(control.needed("COND"), format, warn)
        case "SUM" if _is_word(control.needed("FIELDS"), "NONE"):
            plan.unique = True
        case "SUM":
            raise control.error(
                "SUM of fields is not supported. Use SUM FIELDS=NONE, or remove it."
            )
        case "ALTSEQ":
            plan.alternate = _alternate(control.needed("CODE"))
        case "RECORD":
            _add_record(plan, control)
    plan.skip = control.number("SKIPREC", plan.skip, 0)
    plan.most = control.number("STOPAFT", plan.most, 1)
    for key in ("SIZE", "FILSZ"):
        if key in control.keywords:
            size = control.needed(key)
            attrs.evolve(size, text=size.word.removeprefix("E")).number(0, LARGEST_COUNT)
            plan.sizes += [] if size.word.startswith("E") else [size]


def _is_word(operand: Operand, word: str) -> bool:
    return [item.word for item in operand.items] == [word]


def _fields(operand: Operand, format: Operand | None) -> list[ControlField]:
    items, fields = list(values_of(operand)), []
    while items:
        own_format = not format or (len(items) > 2 and is_format(items[2]))
        if len(items) < 3 + own_format:
            raise items[0].error(
                "this field is not complete. Write position,length,format,A or D; or leave out "
                "each format, and add FORMAT=."
            )
        position, length = items.pop(0), items.pop(0)
        field = field_of(position, length, format if format and not own_format else items.pop(0))
        order = items.pop(0).choice(("A", "D"), "the order")
        fields.append(attrs.evolve(field, descending=order == "D"))
    if sum(field.length for field in fields) > LONGEST_KEY:
        raise operand.error(f"the fields have over {LONGEST_KEY:,} bytes in all. Use fewer.")
    return fields


def _alternate(code: Operand) -> bytes:
    weights = bytearray(range(256))
    for pair in values_of(code):
        if not re.fullmatch("[0-9A-F]{4}", pair.word):
            raise pair.error("four hexadecimal digits belong here: a byte, and where it sorts.")
        weights[int(pair.word[:2], 16)] = int(pair.word[2:], 16)
    return bytes(weights)


def _add_record(plan: Plan, record: Control) -> None:
    if "TYPE" in record.keywords and not _is_word(kind := record.needed("TYPE"), "F"):
        raise kind.error(f"{kind} is not supported: records have one length. Use TYPE=F.")
    if "LENGTH" in record.keywords:
        lengths = record.needed("LENGTH").positional(7, "(input,,output)")
        first, _, third = (
            n.number(1, LONGEST_LRECL, "LENGTH") if n.text else None for n in lengths[:3]
        )
        plan.input_lrecl, plan.output_lrecl = first, third


def _check(plan: Plan, seen: dict[str, Control], sysin: Place) -> None:
    if not (plan.fields or plan.copying):
        reason = "SYSIN has no SORT or MERGE statement. Add one, such as SORT FIELDS=(1,10,CH,A)."
        raise Kwic360Error(reason, sysin)
    if plan.fields and plan.copying:
        raise seen["SORT"].error("OPTION COPY contradicts these fields. Remove one or the other.")
    if plan.unique and plan.copying:
        raise seen["SUM"].error("a copy has no key to find duplicates by. Give SORT FIELDS=(...).")
    if plan.merging and plan.skip:
        skip = seen["SKIPREC"].needed("SKIPREC")
        raise skip.error("SKIPREC is not supported with MERGE. Remove it.")
