"""Allocation: each DD of a step is given its device."""

import datetime
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import ClassVar

import attrs

from kwic360.errors import Kwic360Error, did_you_mean
from kwic360.runner.definitions import (
    DELETE,
    KEEP,
    MOD,
    NEW,
    Definition,
    HostPath,
    Printed,
    if_a_file,
)
from kwic360.runner.jobs import JobStep
from kwic360.runner.programs import PROGRAMS
from kwic360.runner.volumes import Volumes, guarded
from kwic360.storage import disk
from kwic360.storage.home import Visit
from kwic360.storage.volume import DataSet, Dsname, Volume, family_of
from kwic360.system.devices import DD, Device, Dummy, Foreseen, HostFile, InStream, Stored, Sysout
from kwic360.system.streams import TextSource

_UNWRITTEN = "{} is a new data set, so it is empty. To read an old one, give its DSN and DISP=SHR."

# Each suggestion looks at the whole catalog.
_MOST_SUGGESTIONS = 20


@attrs.define
class Rehearsal:
    """Stands in for the home under --check. ``foreseen`` is what the steps would have written."""

    volume: Volume
    foreseen: set[str | Path] = attrs.Factory(set)

    work: ClassVar = Path()
    new_file: ClassVar = None
    new_host_file: ClassVar = None

    def commit(self, after: Volume) -> None:
        self.volume = after


@attrs.define
class Holdings:
    """What one job has and knows beyond the catalog.

    ``passed`` are the data sets that are private to it; ``created`` the names that it has
    cataloged; ``missed`` says, of a name as the deck writes it, why it may not be there.
    """

    store: Visit | Rehearsal
    passed: dict[str, DataSet] = attrs.Factory(dict)
    created: set[str] = attrs.Factory(set)
    missed: dict[Dsname, str] = attrs.Factory(dict)
    not_found: int = 0
    # Those of ``passed`` whose last DISP said to keep them on an abend.
    kept_on_abend: set[str] = attrs.Factory(set)
    volumes: Volumes = attrs.Factory(lambda self: Volumes(self.find), takes_self=True)
    _first_seen: dict[str, Volume] = attrs.Factory(dict)

    def find(self, name: str) -> DataSet | None:
        return self.passed.get(name) or self.store.volume.data_sets.get(name)

    def name_of(self, dsname: Dsname) -> str | None:
        """None for (0) of an empty group. Relative numbers are fixed at their first use."""
        if dsname.generation is None:
            return dsname.name
        volume = self._first_seen.get(dsname.name, self.store.volume)
        name = volume.generation(dsname)
        self._first_seen[dsname.name] = volume
        return name

    def miss(self, dd: Definition, why: str) -> None:
        if isinstance(dd.location, Dsname):
            self.missed[attrs.evolve(dd.location, member=None)] = why


@attrs.define
class Allocation:
    """The devices of one step. ``uses`` has, for each data set, the DDs that name it.

    ``guarded`` says, of a data set whose old records must outlast the step, why.
    ``appended`` are the host files that have DISP=MOD, and ``copies`` keep what they held.
    """

    holdings: Holdings
    date: datetime.date
    guarded: dict[str, str] = attrs.Factory(dict)
    appended: list[tuple[Definition, Device]] = attrs.Factory(list)
    copies: list[HostFile] = attrs.Factory(list)
    dds: dict[str, list[DD]] = attrs.Factory(dict)
    uses: dict[str, list[tuple[Definition, Stored]]] = attrs.Factory(dict)
    errors: list[str] = attrs.Factory(list)
    doubts: list[str] = attrs.Factory(list)
    written: dict[tuple[str | Path, str | None], str] = attrs.Factory(dict)

    @classmethod
    def of(
        cls,
        step: JobStep,
        holdings: Holdings,
        date: datetime.date,
        new_listing: Callable[[str], disk.NewFile] | None,
    ) -> "Allocation":
        self, program = cls(holdings, date), PROGRAMS[step.program]
        for ddname, dd in step.definitions():
            if program.reads(ddname) and isinstance(dd.location, Dsname):
                holdings.volumes.see(dd.location.name, dd.label)
        for ddname, dd in step.definitions():
            device: Device
            try:
                dd = self._modelled(dd)
                match dd.location:
                    case None:
                        device = Dummy()
                    case TextSource():
                        device = InStream(dd.location)
                    case Printed():
                        device = Sysout(partial(new_listing, ddname) if new_listing else None)
                    case HostPath():
                        device = self._host_file(dd.location, program.reads(ddname))
                        if dd.disp.status == MOD and dd.disp.normal != DELETE:
                            self.appended.append((dd, device))
                    case Dsname():
                        device, unwritten = self._data_set(dd, dd.location, program.writes(ddname))
                        if unwritten and program.reads(ddname):
                            self._doubt(dd, _UNWRITTEN.format(ddname) + if_a_file(dd.spelt))
                if program.writes(ddname):
                    self._claim(ddname, device)
            except Kwic360Error as error:
                self.errors.append(dd.place.explain(f"{ddname}: {error.reason}"))
                device = Foreseen(DataSet(ddname))
            self.dds.setdefault(ddname, []).append(DD(device, dd.place, dd.lrecl, dd.recfm))
        return self

    def devices(self) -> Iterator[tuple[str, Device]]:
        yield from ((ddname, dd.device) for ddname, dds in self.dds.items() for dd in dds)
        yield from (("", copy) for copy in self.copies)

    def _is_foreseen(self, name: str | Path) -> bool:
        return isinstance(store := self.holdings.store, Rehearsal) and name in store.foreseen

    def _doubt(self, dd: Definition, reason: str) -> None:
        self.doubts.append(dd.place.explain(reason))

    def _modelled(self, dd: Definition) -> Definition:
        if not dd.model:
            return dd
        if model := self.holdings.find(self.holdings.name_of(dd.model) or ""):
            return attrs.evolve(dd, lrecl=dd.lrecl or model.lrecl, recfm=dd.recfm or model.recfm)
        # An installation's model was most often empty, and only there because groups needed one.
        if not dd.lrecl:
            reason = f"the model {dd.model} in DCB is not cataloged, so it gives no record length."
            self._doubt(dd, f"{reason} Add LRECL, or remove the model.")
        return dd

    def _host_file(self, host: HostPath, reading: bool) -> Device:
        if reading and self._is_foreseen(host.path):
            return Foreseen(DataSet(host.name))
        if reading and not host.path.is_file():
            raise Kwic360Error(
                f"there is no file {host.name}. A path starts from the working directory, "
                "not from the deck: correct it, or submit the job from the right folder."
            )
        return HostFile(host.path, host.name, host.text, self.holdings.store.new_host_file)

    def _data_set(self, dd: Definition, dsname: Dsname, writing: bool) -> tuple[Device, bool]:
        """The device, and whether it is new where the deck may have meant an old one."""
        holdings, status = self.holdings, dd.disp.status
        name = holdings.name_of(dsname)
        if name is None:
            if writing or status == NEW:
                reason = f"the group {dsname.name} is empty. Write {dsname.name}(+1), or give"
                raise Kwic360Error(f"{reason} DISP=SHR to read {dsname}.")
            return Dummy(), False
        if name in holdings.store.volume.groups:
            raise Kwic360Error(f"{name} is a group. Name one generation, such as {name}(0).")
        if not dsname.temporary:
            name, dd = self._on_its_volume(name, dd, writing)
            status = dd.disp.status
        data_set = self.uses[name][0][1].data_set if name in self.uses else holdings.find(name)
        anonymous = name.lstrip("&").isdigit()
        if data_set and status == NEW:
            raise Kwic360Error(
                f"{dsname.name if dsname.member else dsname} exists already, and DISP is NEW "
                "unless it is given. Give DISP=SHR to read it or DISP=OLD to replace it."
            )
        if not (data_set or status in (NEW, MOD) or anonymous):
            why = self._why_not_found(dsname, if_a_file(dd.spelt))
            raise Kwic360Error(f"{dsname} was not found.{why}")
        volume = holdings.store.volume
        if family_of(name) in volume.groups and name in volume.copy().keep(DataSet(name)):
            raise Kwic360Error(
                f"{name} is older than all that its full group holds, and would roll off at "
                f"once. Write {family_of(name)}(+1), or another name."
            )
        joins_group = family_of(name) in volume.groups and name not in volume.data_sets
        if joins_group and dd.disp.written == KEEP:
            reason = f"{dsname} joins its group, though on OS/360 a generation with KEEP did not."
            self._doubt(dd, f"{reason} Write CATLG, or give it a name of its own.")
        device = (Foreseen if self._is_foreseen(name) else Stored)(
            data_set or DataSet(name, dd.lrecl, dd.recfm),
            dsname.member,
            holdings.store.new_file,
            append=status == MOD,
        )
        self.uses.setdefault(name, []).append((dd, device))
        scratch = dsname.temporary and (
            status == MOD or (status == NEW and bool(anonymous or dd.lrecl))
        )
        return device, not (data_set or scratch)

    def _on_its_volume(self, name: str, dd: Definition, writing: bool) -> tuple[str, Definition]:
        cataloged, doubt = self.holdings.store.volume.data_sets, partial(self._doubt, dd)
        filled = name in cataloged and (cataloged[name].records > 0 or self._is_foreseen(name))
        name, dd = self.holdings.volumes.mounted(name, dd, writing, filled, doubt)
        if name in cataloged and dd.disp.status != NEW:
            deletes = dd.disp.normal == DELETE
            dd, why = guarded(cataloged[name], dd, writing, self.date, doubt)
            if deletes and dd.disp.normal != DELETE:
                self.holdings.volumes.undeleted.add(name)
            if why and writing:
                self.guarded[name] = why
        return name, dd

    def _why_not_found(self, dsname: Dsname, as_a_file: str) -> str:
        holdings = self.holdings
        if why := holdings.missed.get(attrs.evolve(dsname, member=None)):
            return f" {why}"
        if dsname.generation is not None:
            if dsname.generation > 0:
                return " Create it first, with DISP=(NEW,CATLG); after this job it will be (0)."
            return " It has rolled off, or been deleted, since the job first named its group."
        if as_a_file:
            return as_a_file
        holdings.not_found += 1
        known = holdings.passed if dsname.temporary else holdings.store.volume.data_sets
        mend = "Create it first, or give the right --home."
        if dsname.temporary:
            mend = f"Create it first with DISP=(NEW,PASS), or give {dsname.name[1:]} a value."
        return did_you_mean(
            dsname.name, known if holdings.not_found <= _MOST_SUGGESTIONS else (), mend
        )

    def _claim(self, ddname: str, device: Device) -> None:
        target: tuple[str | Path, str | None]
        if isinstance(device, HostFile):
            target = device.path, None
        elif isinstance(device, Stored):
            target = device.data_set.name, device.member
        else:
            return
        for (name, member), other in self.written.items():
            apart = member and target[1] and member != target[1]
            if name == target[0] and not apart:
                raise Kwic360Error(f"{other} writes {device.name} too. Give each its own.")
        self.written[target] = ddname
