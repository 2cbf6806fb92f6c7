"""What is allowed, but is often a slip or went otherwise on OS/360. None of it raises a code."""

import re
from collections.abc import Iterator, Mapping

from kwic360.runner.allocation import Allocation
from kwic360.runner.definitions import NEW, Definition, Printed
from kwic360.runner.jobs import JobStep
from kwic360.storage import disk
from kwic360.storage.volume import Dsname
from kwic360.system.devices import Device, Stored, Sysout


def unused_outputs(allocation: Allocation, message_dd: str) -> Iterator[str]:
    for ddname in allocation.written.values():
        dd = allocation.dds[ddname][0]
        # An unwritten host file stays as it was; a data set may be kept, empty.
        if ddname != message_dd and isinstance(dd.device, Stored) and not dd.device.written:
            reason = f"nothing is written to {ddname}, since PARM does not ask for it."
            yield dd.place.explain(f"{reason} Add the parameter, or remove the DD.")


def differences(step: JobStep, allocation: Allocation, lrecls: Mapping[str, int]) -> Iterator[str]:
    """Once the program has run. ``lrecls`` are those with which it opened its DDs."""
    for ddname, definitions in step.dds.items():
        for dd, allocated in zip(definitions, allocation.dds[ddname], strict=True):
            reasons = (
                _of_blocks(dd, lrecls.get(ddname) or dd.lrecl),
                _of_members(allocated.device),
                _of_lines(dd, allocated.device),
            )
            yield from (dd.place.explain(f"{ddname}: {reason}") for reason in reasons if reason)


def _of_blocks(dd: Definition, lrecl: int | None) -> str:
    if not (dd.blksize and dd.location) or isinstance(dd.location, Printed):
        return ""
    unblocked = re.fullmatch("FA?", dd.recfm or "")
    made = isinstance(dd.location, Dsname) and dd.disp.status == NEW
    if unblocked and not dd.lrecl and dd.blksize != lrecl and (lrecl or made):
        here = f"they have {lrecl}" if lrecl else "their length is left open"
        reason = f"on OS/360, RECFM=F and BLKSIZE meant records of {dd.blksize} bytes"
        return f"{reason}, but here {here}. Give the LRECL that is meant."
    if lrecl and dd.blksize % lrecl:
        reason = f"BLKSIZE={dd.blksize} holds no whole number of {lrecl}-byte records"
        return f"{reason}, which OS/360 did not allow. It is ignored; correct it, or remove it."
    return ""


def _of_members(device: Device) -> str:
    if isinstance(device, Stored) and device.append:
        for member in (name for name in device.data_set.members if name in device.written):
            return (
                f"DISP=MOD adds to the member {member}. OS/360 failed the step, and left the "
                "member as it was. To add on both, copy the old records with the new."
            )
    return ""


def _of_lines(dd: Definition, device: Device) -> str:
    if dd.outlim and isinstance(device, Sysout) and (file := device.file):
        file.flush()
        if sum(chunk.count(b"\n") for chunk in disk.chunks(file.path, file.name)) > dd.outlim:
            reason = f"the listing is whole, though past OUTLIM={dd.outlim}"
            return f"{reason}, where OS/360 cancelled the job. Raise OUTLIM, or remove it."
    return ""
