"""IEHPROGM: scratch and rename data sets, and build generation data groups."""

from collections.abc import Callable

import attrs

from kwic360.errors import at_place, did_you_mean
from kwic360.storage.volume import (
    LONGEST_GROUP_NAME,
    MOST_GENERATIONS,
    DataSet,
    Group,
    Volume,
    check_name,
)
from kwic360.system import parm
from kwic360.system.devices import CARD_LRECL
from kwic360.system.operands import member_name
from kwic360.system.step import DONE, REJECTED, Step
from kwic360.utils.control import Control, Language, read_controls

_LANGUAGE = Language(
    {
        "SCRATCH": ("DSNAME", "MEMBER", "VOL", "PURGE"),
        "RENAME": ("DSNAME", "MEMBER", "NEWNAME", "VOL"),
        "BLDG": ("INDEX", "ENTRIES", "EMPTY", "DELETE", "CVOL"),
        "DLTX": ("INDEX", "CVOL"),
        "CATLG": ("DSNAME", "VOL", "CVOL"),
        "UNCATLG": ("DSNAME", "CVOL"),
        "BLDX": ("INDEX", "CVOL"),
        "CONNECT": ("INDEX", "VOL", "CVOL"),
        "RELEASE": ("INDEX", "CVOL"),
    },
    refused=("BLDA", "DLTA", "VTOC", "SYS", "ADD", "REPLACE", "DELETEP", "LIST"),
    flags=("PURGE", "EMPTY", "DELETE"),
)


@attrs.frozen(kw_only=True)
class Parameters:
    linecnt: bool = parm.ignored()
    print: bool = parm.ignored()


def run(step: Step) -> int:
    step.parameters(Parameters)
    step.listing(step.program, CARD_LRECL)
    controls = read_controls(step, _LANGUAGE)
    # Not ``ready``: it changes only the volume in memory, so it can run under --check too.
    step.stop_if_errors()
    for control in controls:
        with step.messages.catching():
            done = _OPERATIONS.get(control.operation, _nothing)(control, step.volume)
            step.messages.note(f"    {done}")
    return REJECTED if step.messages.errors else DONE


def _name(control: Control, key: str) -> str:
    operand = control.needed(key)
    if "(" in operand.text:
        raise operand.error(
            "IEHPROGM takes no parentheses in a name. Name a generation in full, as in "
            "GROUP.G0001V00, and a member with MEMBER=."
        )
    with at_place(operand.place):
        check_name(operand.word)
    return operand.word


def _unused_name(control: Control, key: str, volume: Volume) -> str:
    name = _name(control, key)
    if name in volume.data_sets or name in volume.groups:
        raise control.needed(key).error(f"{name} exists already. Choose another name.")
    return name


def _data_set(control: Control, volume: Volume) -> DataSet:
    name = _name(control, "DSNAME")
    if name in volume.groups:
        reason = f"{name} is a group. Name one generation in full, or remove the group with DLTX."
        raise control.needed("DSNAME").error(reason)
    if name not in volume.data_sets:
        mend = did_you_mean(name, volume.data_sets, "Correct the name.")
        raise control.needed("DSNAME").error(f"{name} is not cataloged.{mend}")
    return volume.data_sets[name]


def _is_for_member(control: Control) -> bool:
    if "MEMBER" not in control.keywords and control.doubtful:
        # Were it MEMBER=, the whole library would go in place of one member.
        raise control.error(
            f"{control.operation} is not done, because its remark looks like an operand. "
            "Join it to the others with a comma, or remove it."
        )
    return "MEMBER" in control.keywords


def _member(control: Control, library: DataSet) -> str:
    name = member_name(operand := control.needed("MEMBER"))
    if name not in library.members:
        mend = did_you_mean(name, library.members, "Correct the name.")
        raise operand.error(f"{library.name} has no member {name}.{mend}")
    return name


def _scratch(control: Control, volume: Volume) -> str:
    data_set = _data_set(control, volume)
    if not _is_for_member(control):
        volume.delete(data_set.name)
        return f"{data_set.name} is deleted."
    member = _member(control, data_set)
    volume.keep(data_set.without(member))
    return f"{data_set.name}({member}) is deleted."


def _rename(control: Control, volume: Volume) -> str:
    data_set = _data_set(control, volume)
    if not _is_for_member(control):
        name = _unused_name(control, "NEWNAME", volume)
        renamed, trial = attrs.evolve(data_set, name=name), volume.copy()
        trial.delete(data_set.name)
        if name in trial.keep(renamed):
            reason = f"{name} is older than its group holds, and would roll off at once."
            raise control.needed("NEWNAME").error(f"{reason} Choose a higher number.")
        volume.delete(data_set.name)
        rolled_off = volume.keep(renamed)
        return f"{data_set.name} is now {name}." + "".join(f" {n} rolls off." for n in rolled_off)
    old, new = _member(control, data_set), member_name(control.needed("NEWNAME"))
    if new in data_set.members:
        reason = f"{data_set.name} has a member {new} already. Choose another name."
        raise control.needed("NEWNAME").error(reason)
    extents = {new if name == old else name: extent for name, extent in data_set.extents.items()}
    volume.keep(attrs.evolve(data_set, extents=extents))
    return f"{data_set.name}({old}) is now {data_set.name}({new})."


def _build_group(control: Control, volume: Volume) -> str:
    name = _unused_name(control, "INDEX", volume)
    if len(name) > LONGEST_GROUP_NAME:
        reason = f"a group's name has {LONGEST_GROUP_NAME} characters at most. Shorten it."
        raise control.needed("INDEX").error(reason)
    limit = control.needed("ENTRIES").number(1, MOST_GENERATIONS)
    empty, scratch = "EMPTY" in control.keywords, "DELETE" in control.keywords
    volume.groups[name] = Group(name, limit, empty, scratch)
    return f"The group {name} is built."


def _delete_group(control: Control, volume: Volume) -> str:
    name = _name(control, "INDEX")
    if name not in volume.groups:
        mend = did_you_mean(name, volume.groups, "Only BLDG makes an index that needs deleting.")
        raise control.needed("INDEX").error(f"there is no group {name}.{mend}")
    if held := volume.groups[name].generations:
        reason = f"{name} still has generations, such as {held[-1]}. SCRATCH them first."
        raise control.needed("INDEX").error(reason)
    del volume.groups[name]
    return f"The group {name} is deleted."


def _nothing(control: Control, volume: Volume) -> str:
    _name(control, "DSNAME" if "DSNAME" in _LANGUAGE.operations[control.operation] else "INDEX")
    return "There is nothing to do: with one volume, what exists is cataloged. Nothing is deleted."


_OPERATIONS: dict[str, Callable[[Control, Volume], str]] = {
    "SCRATCH": _scratch,
    "RENAME": _rename,
    "BLDG": _build_group,
    "DLTX": _delete_group,
}
