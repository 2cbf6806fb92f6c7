"""IEBPTPCH: print or punch SYSUT1, whole or in part, edited or as it is."""

from collections.abc import Iterator

import attrs
import numpy as np

from kwic360.errors import did_you_mean
from kwic360.records import packed
from kwic360.records.blocks import Block, Numbers
from kwic360.system.operands import Operand, member_name
from kwic360.system.step import DONE, REJECTED, WARNED, NotDone, Step
from kwic360.system.streams import Input
from kwic360.utils import editing
from kwic360.utils.control import LARGEST_COUNT, Control, Language, read_controls
from kwic360.utils.editing import CAPACITIES, Conversion, Group
from kwic360.utils.unit_record import Punch, Report

_COMMON = ("CNTRL", "STRTAFT", "SKIP", "STOPAFT", "TOTCONV", "PREFORM", "TYPORG", *CAPACITIES)
LANGUAGE = Language(
    {
        "PRINT": ("MAXLINE", "INITPG", *_COMMON),
        "PUNCH": ("CDSEQ", "CDINCR", *_COMMON),
        "TITLE": ("ITEM",),
        "MEMBER": ("NAME",),
        "RECORD": ("FIELD", "IDENT"),
        "LABELS": ("DATA", "CONV"),
    },
    refused=("EXITS",),
    repeatable=("FIELD", "ITEM"),
    ignored=("LABELS", "MAXLBLS"),
)
# What PREFORM overrides.
_OVERRIDDEN = {
    "PRINT": ("STRTAFT", "SKIP", "STOPAFT", "CNTRL", "MAXLINE", "INITPG"),
    "PUNCH": ("STRTAFT", "SKIP", "STOPAFT"),
}
# A card keeps a minus, as a punch over the last digit; a printed number has no sign.
_UNPACK = {"PRINT": packed.to_digits, "PUNCH": packed.to_punched}


@attrs.frozen
class Parameters:
    pass


@attrs.frozen
class _Choice:
    """Which records are taken: after the first ``after``, every ``nth``, and ``most`` at most."""

    after: int = 0
    nth: int = 1
    most: int = LARGEST_COUNT


@attrs.define
class _Request:
    """``groups`` are those before any MEMBER; they serve each member that has none of its own."""

    main: Control
    titles: list[Control] = attrs.Factory(list)
    groups: list[Group] = attrs.Factory(list)
    members: list[tuple[Operand, list[Group]]] = attrs.Factory(list)


def run(step: Step) -> int:
    step.parameters(Parameters)
    request = _read_request(step)
    main = request.main
    choice = _Choice(
        after=main.number("STRTAFT", 0, 0),
        nth=main.number("SKIP", 1, 1),
        most=main.number("STOPAFT", LARGEST_COUNT, 1),
    )
    if "PREFORM" in main.keywords:
        choice = _Choice()
    conversion = main.choice("TOTCONV", "", "XE", "PZ")
    device = (Report if main.operation == "PRINT" else Punch)(step, main, request.titles)
    parts, missing = _parts(step, request)
    for _, source, groups in parts:
        for group in groups:
            with step.messages.catching():
                group.check(source, device.width, device.medium)
    # A missing member does not stop the others, but --check must still tell of it.
    if not (step.checking and missing):
        step.ready()
    for message in missing:
        step.messages.error(message)
    if step.checking:
        return REJECTED

    taken = 0
    for member, source, groups in parts:
        device.start(member)
        for group, records, positions in _chosen(source, groups, choice, device.width):
            if group.edits:
                device.edited(group.edited(records, positions, source, device.width))
            else:
                device.unedited(_whole(records, conversion, main))
            taken += len(records)
    read = sum(source.count for _, source, _ in parts)
    step.messages.totals = {"RECORDS READ": read, f"RECORDS {main.operation}ED": taken}
    if not (read or missing):
        reason = f"SYSUT1 is empty, so there is nothing to {main.operation.lower()}."
        step.messages.warn(step.dds["SYSUT1"][0].place.explain(reason))
    return REJECTED if missing else DONE if read else WARNED


def _read_request(step: Step) -> _Request:
    controls = list(read_controls(step, LANGUAGE))
    if not controls or controls[0].operation not in ("PRINT", "PUNCH"):
        if not step.messages.errors:
            place = controls[0].place if controls else step.dds["SYSIN"][0].place
            step.messages.error(place.explain("SYSIN must start with PRINT or PUNCH. Add one."))
        raise NotDone
    request = _Request(controls[0])
    unpack = _UNPACK[request.main.operation]
    conversions = {"PZ": Conversion(unpack, "PD"), "XE": Conversion(editing.hexadecimal)}
    for control in controls:
        with step.messages.catching():
            editing.check_ignored(control)
            groups = request.members[-1][1] if request.members else request.groups
            if control.operation == "RECORD":
                # After an error, the group before this one may lack an IDENT that was meant.
                editing.check_reachable([] if step.messages.errors else groups, control)
                groups.append(editing.group_of(control, conversions, literals=False))
            elif control.operation == "MEMBER":
                member_name(control.needed("NAME"))
                request.members.append((control.needed("NAME"), []))
            elif control.operation == "TITLE":
                request.titles.append(control)
            elif control.operation != "LABELS" and control is not request.main:
                raise control.error("a step has one PRINT or PUNCH. Give this a step of its own.")
            if "PREFORM" in request.main.keywords:
                _check_preformed(control, step)
    every = [*request.groups, *(group for _, groups in request.members for group in groups)]
    editing.check_capacities(controls, every, step)
    return request


def _check_preformed(control: Control, step: Step) -> None:
    cause = "with PREFORM the records go out as they are"
    if control.operation in ("RECORD", "TITLE"):
        raise control.error(f"{cause}. Remove PREFORM or this {control.operation}.")
    if "TOTCONV" in control.keywords:
        raise control.needed("TOTCONV").error(f"{cause}. Remove PREFORM or TOTCONV.")
    for key, operand in control.keywords.items():
        if key in _OVERRIDDEN.get(control.operation, ()):
            step.messages.warn(operand.place.explain(f"{cause}, so {key} is ignored."))


def _whole(records: Block, conversion: str, main: Control) -> Block:
    if not conversion:
        return records
    digits = editing.hexadecimal(records)
    if conversion == "XE":
        return digits
    # A record of several packed numbers has signs inside it. They show as the letters A to F.
    last = records[:, -1:]
    signed = packed.is_packed(last)
    digits[signed, -2:-1] = _UNPACK[main.operation](last[signed])
    return digits[:, :-1]


def _parts(step: Step, request: _Request) -> tuple[list[tuple[str, Input, list[Group]]], list[str]]:
    """What to read: a data set, a directory or each member. Also a message for each not found."""
    default = request.groups or [Group()]
    if request.main.choice("TYPORG", "PS", "PO") == "PS" and not request.members:
        if not step.is_library("SYSUT1"):
            return [("", step.input("SYSUT1"), default)], []
        if request.main.keywords.keys().isdisjoint(("TYPORG", "TOTCONV")):
            reason = "SYSUT1 is a library, so this is its directory. For its members add TYPORG=PO."
            step.messages.warn(request.main.place.explain(reason))
        return [("", step.directory("SYSUT1"), default)], []
    present = step.members("SYSUT1")
    wanted = [] if request.members else [(name, default) for name in present]
    missing = []
    for operand, groups in request.members:
        if (name := member_name(operand)) in present:
            wanted.append((name, groups or default))
        else:
            mend = did_you_mean(name, present, "Correct the name.")
            missing.append(operand.place.explain(f"SYSUT1 has no member {name}.{mend}"))
    return [(name, step.input("SYSUT1", member=name), groups) for name, groups in wanted], missing


def _chosen(
    source: Input, groups: list[Group], choice: _Choice, width: int
) -> Iterator[tuple[Group, Block, Numbers]]:
    """The input is read to its end even after STOPAFT, so that the totals count all of it."""
    room = choice.most
    for number, records, positions in editing.in_groups(source, groups, width, choice.after):
        rows = np.flatnonzero((positions - choice.after) % choice.nth == 0)[:room]
        if len(rows):
            yield groups[number], records[rows], positions[rows]
        room -= len(rows)
