"""IEBGENER: copy SYSUT1 to SYSUT2, editing its records or dividing it into members."""

import attrs

from kwic360.records import packed
from kwic360.storage.volume import LONGEST_LRECL
from kwic360.system import parm
from kwic360.system.operands import member_name
from kwic360.system.step import DONE, Step
from kwic360.system.streams import Input, Output
from kwic360.utils import editing
from kwic360.utils.control import Language, read_controls
from kwic360.utils.editing import CAPACITIES, Conversion, Group

LANGUAGE = Language(
    {
        "GENERATE": CAPACITIES,
        "RECORD": ("FIELD", "IDENT"),
        "MEMBER": ("NAME",),
        "LABELS": ("DATA",),
    },
    refused=("EXITS",),
    repeatable=("FIELD",),
    ignored=("LABELS", "MAXLBLS"),
)
_CONVERSIONS = {"PZ": Conversion(packed.to_zoned, "PD"), "ZP": Conversion(packed.to_packed, "ZD")}


@attrs.frozen(kw_only=True)
class Parameters:
    sdb: bool = parm.ignored()


def run(step: Step) -> int:
    step.parameters(Parameters)
    groups, members = _read_groups(step)
    # A statement with an error is missing from the groups, and may be the one that edits.
    well_read = not step.messages.errors
    sysut1 = step.input("SYSUT1")
    reach = max((edit.end for group in groups for edit in group.edits), default=0)
    lrecl = step.declared_lrecl("SYSUT2") or _block_length(step, groups, reach)
    lrecl = lrecl or min(max(sysut1.lrecl, reach), LONGEST_LRECL)
    for group in groups:
        with step.messages.catching():
            group.check(sysut1, lrecl, "a record of SYSUT2")
    unedited = well_read and not all(group.edits for group in groups)
    if unedited and sysut1.sources and lrecl != sysut1.lrecl and step.has("SYSUT2"):
        reason = (
            f"SYSUT2 has LRECL {lrecl}, but SYSUT1 has {sysut1.lrecl}. Make them equal, or say "
            f"what to copy, as in RECORD FIELD=({min(lrecl, sysut1.lrecl)},1,,1)."
        )
        step.messages.error(step.dds["SYSUT2"][0].place.explain(reason))
    # --check cannot tell which members will get records, so later steps are told of them all.
    foreseen = members if step.checking and not step.messages.errors else members[:1]
    outputs = {m: step.output("SYSUT2", lrecl, sysut1.recfm, member=m) for m in foreseen}
    if not reach:
        step.forget_assumed_lrecl("SYSUT2", sysut1)
    step.ready()

    reached = 0
    for reached, records, positions in editing.in_groups(sysut1, groups, lrecl):
        group, member = groups[reached], members[reached]
        if member not in outputs:
            outputs[member] = step.output("SYSUT2", lrecl, sysut1.recfm, member=member)
        if group.edits:
            records = group.edited(records, positions, sysut1, lrecl)
        outputs[member].write(records)
    _report(step, sysut1, outputs, groups[reached : len(groups) - 1])
    return DONE


def _block_length(step: Step, groups: list[Group], reach: int) -> int:
    """With RECFM=F a block is one record. If that would cut anything, the runner warns instead."""
    size = step.blocks.get("SYSUT2", 0)
    fits = reach <= size <= LONGEST_LRECL and all(group.edits for group in groups)
    return size if fits and step.dds["SYSUT2"][0].recfm in ("F", "FA") else 0


def _read_groups(step: Step) -> tuple[list[Group], list[str]]:
    """The groups of records, and the member (or none) that each is written to."""
    groups: list[Group] = []
    members: list[str] = []
    awaits_record = False
    controls = []
    for control in read_controls(step, LANGUAGE):
        controls.append(control)
        # After an error, the group before this one may lack an IDENT that was meant.
        earlier = [] if step.messages.errors else groups
        with step.messages.catching():
            editing.check_ignored(control)
            if control.operation == "MEMBER":
                name = member_name(control.needed("NAME"))
                if name in members:
                    raise control.error(f"the member {name} is named twice. Rename one.")
                if earlier and not members[0]:
                    raise control.error("the first RECORD has no member. Put a MEMBER before it.")
                editing.check_reachable(earlier, control)
                groups.append(Group())
                members.append(name)
                awaits_record = True
            elif control.operation == "RECORD":
                group = editing.group_of(control, _CONVERSIONS, literals=True)
                if awaits_record:
                    groups[-1], awaits_record = group, False
                else:
                    editing.check_reachable(earlier, control)
                    groups.append(group)
                    members.append(members[-1] if members else "")
    editing.check_capacities(controls, groups, step)
    return groups or [Group()], members or [""]


def _report(step: Step, sysut1: Input, outputs: dict[str, Output], unended: list[Group]) -> None:
    if unended and unended[0].ident:
        reason = "SYSUT1 ends in this group, so the statements after it had no records."
        step.messages.warn(unended[0].ident.operand.place.explain(f"{reason} Is the IDENT right?"))
    written = sum(output.count for output in outputs.values())
    totals = step.messages.totals = {"RECORDS READ": sysut1.count, "RECORDS WRITTEN": written}
    if written < sysut1.count:
        totals["RECORDS AFTER THE LAST IDENT"] = sysut1.count - written
    totals |= {f"RECORDS IN MEMBER {name}": out.count for name, out in outputs.items() if name}
