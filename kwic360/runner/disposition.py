"""Disposition: what becomes of a step's data sets. It all happens, or none of it does."""

import datetime
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.runner.allocation import Allocation, Holdings, Rehearsal
from kwic360.runner.definitions import DELETE, KEEP, PASS, Definition
from kwic360.storage import disk
from kwic360.storage.volume import DataSet, Dsname, Volume
from kwic360.system import labels
from kwic360.system.devices import HostFile, Stored

Uses = list[tuple[Definition, Stored]]


def dispose(allocation: Allocation, after: Volume, step: str) -> list[str]:
    """After a step that did its work. Returns a line of the log for each data set."""
    holdings, date = allocation.holdings, allocation.date
    fates: list[tuple[DataSet, str]] = []
    for name, uses in allocation.uses.items():
        private = name not in holdings.store.volume.data_sets
        # IEHPROGM may have changed or deleted it.
        if data_set := uses[0][1].data_set if private else after.data_sets.get(name):
            data_set = _labelled(_with_writes(data_set, uses, date), uses, private, date)
            fates.append((data_set, _fate(uses, private)))
            holdings.kept_on_abend.discard(name)
            if any(dd.disp.abnormal == KEEP for dd, _ in uses):
                holdings.kept_on_abend.add(name)
            if fates[-1][1] == DELETE:
                why = f"Step {step} deleted it. Give it the disposition PASS or KEEP there."
                holdings.miss(uses[0][0], why)
    disk.publish_all(
        [d.file for _, d in allocation.devices() if isinstance(d, HostFile) and d.file]
    )
    for name, uses in allocation.uses.items():
        made = not holdings.find(name) or any(device.written for _, device in uses)
        # A DD that names NAME.@SERIAL itself means no more than that.
        named = uses[0][0].location
        if made and isinstance(named, Dsname) and named.name == labels.own_name(name) != name:
            holdings.volumes.sons[labels.own_name(name)] = name
    if isinstance(holdings.store, Rehearsal):
        holdings.store.foreseen.update(name for name, _ in allocation.written)
    return _apply(holdings, fates, after, date)


def dispose_after_abend(allocation: Allocation) -> list[str]:
    """The third value of DISP, for what earlier steps of this job made. Nothing else changes."""
    holdings, fates = allocation.holdings, []
    for name, uses in allocation.uses.items():
        said = {dd.disp.abnormal for dd, _ in uses} - {""}
        ours = name in holdings.passed or name in holdings.created
        if said and ours and (data_set := holdings.find(name)):
            fates.append((data_set, KEEP if KEEP in said else DELETE))
    return _apply(holdings, fates, holdings.store.volume.copy(), allocation.date)


def dispose_at_end(holdings: Holdings, abended: bool, date: datetime.date) -> list[str]:
    """What was passed and never kept is deleted. Its files go when the job leaves the home."""
    saved = holdings.kept_on_abend & holdings.passed.keys() if abended else ()
    fates = [(holdings.passed[name], KEEP) for name in saved if not name.startswith("&")]
    log = _apply(holdings, fates, holdings.store.volume.copy(), date)
    return log + [_logged(name, "DELETED") for name in holdings.passed]


def _labelled(data_set: DataSet, uses: Uses, private: bool, date: datetime.date) -> DataSet:
    """A label is written with its data set, and never by a reader."""
    for dd, device in uses:
        if (device.written or (private and not data_set.extents)) and data_set.name[0] != "&":
            data_set = attrs.evolve(
                data_set,
                volume_serial=data_set.volume_serial or dd.label.serial,
                expires=dd.label.expires(date) or data_set.expires,
            )
    return data_set


def _with_writes(data_set: DataSet, uses: Uses, date: datetime.date) -> DataSet:
    lrecls = {lrecl for _, device in uses for _, lrecl, _ in device.written.values()}
    if len(lrecls) > 1:
        reason = f"the members of {data_set.name} must have one LRECL. Use two libraries."
        raise Kwic360Error(reason, uses[-1][0].place)
    for _, device in uses:
        # A library's members are in the order of their writing.
        for member in device.written:
            data_set = data_set.without(member)
        data_set = device.applied_to(data_set, date.isoformat())
    return data_set


def _fate(uses: Uses, private: bool) -> str:
    """Of several DDs, those that wrote decide: the input's DELETE must not take the output."""
    said = {dd.disp.normal for dd, device in uses if device.written}
    if not said or (private and said == {""}):
        said = {dd.disp.normal for dd, _ in uses}
    return next((f for f in (DELETE, KEEP, PASS) if f in said), DELETE if private else KEEP)


def _apply(
    holdings: Holdings, fates: list[tuple[DataSet, str]], after: Volume, date: datetime.date
) -> list[str]:
    cataloged, passed = holdings.store.volume.data_sets, dict(holdings.passed)
    log, created = [], set()
    # New generations come last and in order, so that the right ones roll off.
    for data_set, fate in sorted(fates, key=lambda f: (f[0].name not in cataloged, f[0].name)):
        name, rolled_off = data_set.name, []
        passed.pop(name, None)
        if fate == DELETE:
            word = "DELETED"
            if name in cataloged:
                after.delete(name)
        elif name.startswith("&") or (fate == PASS and name not in cataloged):
            word, passed[name] = "PASSED", data_set
        else:
            word = "PASSED" if fate == PASS else "KEPT" if name in cataloged else "CATALOGED"
            created |= {name} - cataloged.keys()
            rolled_off = labels.catalog(after, data_set, date)
        log.append(_logged(name, word))
        for old in rolled_off:
            log.append(
                _logged(old, f"ROLLED OFF, {'KEPT' if old in after.data_sets else 'DELETED'}")
            )
    for old, new in holdings.volumes.promote(after, passed):
        log.append(_logged(old, f"IS NOW {new}"))
        if isinstance(holdings.store, Rehearsal) and old in holdings.store.foreseen:
            holdings.store.foreseen.add(new)
    holdings.store.commit(after)
    holdings.passed = passed
    holdings.created |= created
    return log


def _logged(name: str, word: str) -> str:
    return f"{name:44} {word}"


def free_space(allocation: Allocation, before: set[Path]) -> None:
    """Remove the files of this step, and of those ``before`` it, that nothing holds any more."""
    holdings = allocation.holdings
    if isinstance(holdings.store, Rehearsal):
        return
    for _, device in allocation.devices():
        if isinstance(device, HostFile) and device.file:
            device.file.discard()
    made = {f.path for uses in allocation.uses.values() for _, d in uses for f in d.files()}
    holdings.store.remove_unless_cataloged((before | made) - Volume(holdings.passed).files())
