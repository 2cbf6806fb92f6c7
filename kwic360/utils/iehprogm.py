"""IEHPROGM: scratch and rename data sets, and build indexes and generation data groups."""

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
from kwic360.system import labels, parm
from kwic360.system.devices import CARD_LRECL
from kwic360.system.operands import member_name
from kwic360.system.step import DONE, REJECTED, Step
from kwic360.utils.control import Control, Language, read_controls

LANGUAGE = Language(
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
    ignored=("CVOL", "CATLG", "CONNECT", "RELEASE"),
)


@attrs.frozen(kw_only=True)
class Parameters:
    linecnt: bool = parm.ignored()
    print: bool = parm.ignored()


def run(step: Step) -> int:
    step.parameters(Parameters)
    step.listing(step.program, CARD_LRECL)
    controls = read_controls(step, LANGUAGE)
    # Not ``ready``: it changes only the volume in memory, so it can run under --check too.
    step.stop_if_errors()
    before, uncataloged = step.volume.copy(), []
    for control in controls:
        with step.messages.catching():
            done = _OPERATIONS.get(control.operation, _nothing)(control, step)
            step.messages.note(f"    {done}")
            uncataloged += [control.needed("DSNAME")] if control.operation == "UNCATLG" else []
    # Most often a SCRATCH goes with it, and then the result is the same.
    for name in uncataloged:
        if name.word in step.volume.data_sets:
            reason = f"{name.word} stays cataloged, as all that is kept does. On OS/360 only a DD"
            mend = "with VOL would find it after this. To be rid of it, SCRATCH it."
            step.messages.warn(name.place.explain(f"{reason} {mend}"))
        elif name.word not in before.data_sets:
            reason = f"{name.word} is not cataloged, for which OS/360 gave code 8. Is it misspelt?"
            step.messages.warn(name.place.explain(reason))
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


def _serials(control: Control) -> list[str]:
    """Those of VOL=device=(serial,...). On a tape, a file's number may follow each."""
    if not (vol := control.keywords.get("VOL")) or "=" not in vol.text:
        return []
    return [labels.serial_of(serial) for serial in vol.text.partition("=")[2].split(",")]


def _data_set(control: Control, volume: Volume) -> DataSet:
    name = _name(control, "DSNAME")
    for serial in _serials(control)[:1]:
        if aside := volume.data_sets.get(labels.name_on(name, serial)):
            return aside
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


def _elsewhere(control: Control, data_set: DataSet) -> str:
    held, serials = data_set.volume_serial.partition("/")[0], _serials(control)
    if held and any(serials) and held not in serials:
        return f"it is on {held}, not {serials[0]}. Correct VOL, or remove it."
    return ""


def _doubt_volume(control: Control, data_set: DataSet, step: Step) -> None:
    if why := _elsewhere(control, data_set):
        reason = f"{data_set.name} is used, though {why}"
        step.messages.warn(control.needed("VOL").place.explain(reason))


def _scratch(control: Control, step: Step) -> str:
    volume = step.volume
    data_set = _data_set(control, volume)
    if why := _elsewhere(control, data_set):
        raise control.needed("VOL").error(f"{data_set.name} is not scratched: {why}")
    if labels.is_unexpired(data_set, step.date) and "PURGE" not in control.keywords:
        reason = f"{data_set.name} does not expire until {data_set.expires}."
        raise control.needed("DSNAME").error(f"{reason} To scratch it all the same, add PURGE.")
    if not _is_for_member(control):
        volume.delete(data_set.name)
        return f"{data_set.name} is deleted."
    member = _member(control, data_set)
    volume.keep(data_set.without(member))
    return f"{data_set.name}({member}) is deleted."


def _rename(control: Control, step: Step) -> str:
    volume = step.volume
    data_set = _data_set(control, volume)
    _doubt_volume(control, data_set, step)
    if not _is_for_member(control):
        name = _unused_name(control, "NEWNAME", volume)
        renamed, trial = attrs.evolve(data_set, name=name), volume.copy()
        trial.delete(data_set.name)
        if name in trial.keep(renamed):
            reason = f"{name} is older than its group holds, and would roll off at once."
            raise control.needed("NEWNAME").error(f"{reason} Choose a higher number.")
        volume.delete(data_set.name)
        rolled_off = labels.catalog(volume, renamed, step.date)
        return f"{data_set.name} is now {name}." + "".join(f" {n} rolls off." for n in rolled_off)
    old, new = _member(control, data_set), member_name(control.needed("NEWNAME"))
    if new in data_set.members:
        reason = f"{data_set.name} has a member {new} already. Choose another name."
        raise control.needed("NEWNAME").error(reason)
    extents = {new if name == old else name: extent for name, extent in data_set.extents.items()}
    volume.keep(attrs.evolve(data_set, extents=extents))
    return f"{data_set.name}({old}) is now {data_set.name}({new})."


def _build_group(control: Control, step: Step) -> str:
    name = _unused_name(control, "INDEX", step.volume)
    if len(name) > LONGEST_GROUP_NAME:
        reason = f"a group's name has {LONGEST_GROUP_NAME} characters at most. Shorten it."
        raise control.needed("INDEX").error(reason)
    limit = control.needed("ENTRIES").number(1, MOST_GENERATIONS)
    empty, scratch = "EMPTY" in control.keywords, "DELETE" in control.keywords
    if step.volume.groups.pop(_index(name), None):
        reason = f"the group takes the place of the index {name}. OS/360 gave code 8."
        step.messages.warn(control.needed("INDEX").place.explain(f"{reason} Remove its BLDX."))
    step.volume.groups[name] = Group(name, limit, empty, scratch)
    return f"The group {name} is built."


def _index(name: str) -> str:
    """The catalog holds an index as a group with no room, under the start of the names below it."""
    return f"{name}."


def _build_index(control: Control, step: Step) -> str:
    name = level = _name(control, "INDEX")
    if name in step.volume.data_sets or {name, _index(name)} & step.volume.groups.keys():
        reason = f"{name} exists already, for which OS/360 gave code 8. Is the BLDX needed?"
        step.messages.warn(control.needed("INDEX").place.explain(reason))
        return "Nothing is built."
    while level and level not in step.volume.groups:
        step.volume.groups[_index(level)] = Group(_index(level), 0)
        level = level.rpartition(".")[0]
    return f"The index {name} is built."


def _delete_index(control: Control, step: Step) -> str:
    name, volume = _name(control, "INDEX"), step.volume
    if name not in volume.groups:
        if (index := _index(name)) not in volume.groups:
            known = (other.rstrip(".") for other in volume.groups)
            mend = did_you_mean(name, known, "DLTX deletes what BLDG or BLDX has built.")
            raise control.needed("INDEX").error(f"there is no group {name}, nor index.{mend}")
        names = (*volume.data_sets, *volume.groups)
        if below := sorted(n.rstrip(".") for n in names if n.startswith(index) and n != index):
            reason = f"{name} still has entries, such as {below[0]}. SCRATCH or DLTX them first."
            raise control.needed("INDEX").error(reason)
        del volume.groups[index]
        return f"The index {name} is deleted."
    if held := volume.groups[name].generations:
        reason = f"{name} still has generations, such as {held[-1]}. SCRATCH them first."
        raise control.needed("INDEX").error(reason)
    del volume.groups[name]
    return f"The group {name} is deleted."


def _nothing(control: Control, step: Step) -> str:
    key = "DSNAME" if "DSNAME" in LANGUAGE.operations[control.operation] else "INDEX"
    if data_set := step.volume.data_sets.get(_name(control, key)):
        _doubt_volume(control, data_set, step)
    return "There is nothing to do: all that exists is in the one catalog. Nothing is deleted."


_OPERATIONS: dict[str, Callable[[Control, Step], str]] = {
    "SCRATCH": _scratch,
    "RENAME": _rename,
    "BLDG": _build_group,
    "BLDX": _build_index,
    "DLTX": _delete_index,
}
