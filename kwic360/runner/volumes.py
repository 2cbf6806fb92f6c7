"""One name on several volumes, as a master's fathers and sons were on tape; and what is guarded.

The one written last has the name, and each of the others is cataloged as NAME.@SERIAL.
"""

import datetime
from collections.abc import Callable
from itertools import count

import attrs

from kwic360.errors import Kwic360Error
from kwic360.runner.definitions import DELETE, KEEP, MOD, NEW, Definition, Disp
from kwic360.runner.labels import Label
from kwic360.storage.volume import LONGEST_NAME, DataSet, Volume, family_of
from kwic360.system.labels import is_unexpired, name_on, own_name

Warn = Callable[[str], None]

# Stands for the serial of a son that has no volume of its own. No real one has this sign.
_UNNAMED = "+"
_TOO_LONG = (
    "the old {} may not be lost, and its name is too long for both to be kept. "
    "Give the new one another name."
)


@attrs.define
class Volumes:
    """``find`` gives the data set of a name, cataloged or passed.

    ``sons`` has, by their own name, the data sets that take it once they are cataloged.
    ``undeleted`` are those that a DD of this job was not let delete, and so has no more use for.
    """

    find: Callable[[str], DataSet | None]
    sons: dict[str, str] = attrs.Factory(dict)
    undeleted: set[str] = attrs.Factory(set)
    _seen: dict[str, str] = attrs.Factory(dict)

    def see(self, name: str, label: Label) -> None:
        """An input's DD tells the volume of a data set that records none."""
        serial = self._named_by(label)
        if self.find(name) and not (self._held(name) or self.find(name_on(name, serial))):
            self._seen[name] = serial

    def mounted(
        self, name: str, dd: Definition, writing: bool, filled: bool, warn: Warn
    ) -> tuple[str, Definition]:
        """The name in the catalog of what a DD means. ``filled`` says that ``name`` has records."""
        serial, held, old = self._named_by(dd.label), self._held(name), self.find(name)
        dd = attrs.evolve(dd, label=attrs.evolve(dd.label, serial=serial))
        if name in self.undeleted and name in self.sons and serial in ("", held):
            return self.sons[name], dd
        if name in self.undeleted and old and dd.disp.status == NEW and serial in ("", held):
            father = self._fathers_name(name, serial)
            warn(f"{name} was not deleted, and becomes {father} when this one is kept.")
            return name_on(name, _UNNAMED), dd
        if not serial:
            return self.sons.get(name, name), dd
        if held != serial and self.find(name_on(name, serial)):
            return name_on(name, serial), dd
        if not old or held == serial or not family_of(name) == own_name(name) == name:
            return name, dd
        new = dd.disp.status == NEW
        replaces = writing and not (new or dd.disp.status == MOD or old.members)
        # With no serial on record, what would be replaced may be on another volume.
        if not ((new or replaces) if held else replaces and filled):
            return name, dd
        son, father = name_on(name, serial), self._fathers_name(name, serial)
        if max(len(son), len(father)) > LONGEST_NAME:
            raise Kwic360Error(_TOO_LONG.format(name))
        warn(
            f"{name} on {held or 'its unknown volume'} is another data set, and becomes {father} "
            "when this one is kept. A DD with no VOL then means this one."
        )
        if not new:
            # The deck takes it to be on that tape already, so it stays unless it is deleted.
            dd = attrs.evolve(dd, disp=Disp(MOD, DELETE if dd.disp.normal == DELETE else KEEP))
        return son, dd

    def promote(self, after: Volume, passed: dict[str, DataSet]) -> list[tuple[str, str]]:
        """Give the sons that are cataloged their names. Returns each old name and its new one."""
        moves = []
        for name, son in list(self.sons.items()):
            if son in after.data_sets and name not in passed:
                father = self._fathers_name(name, after.data_sets[son].volume_serial)
                self.undeleted.discard(name)
                for old, new in ((name, father), (son, name)):
                    if moved := after.data_sets.pop(old, None):
                        serial = moved.volume_serial or self._seen.pop(old, "")
                        after.data_sets[new] = attrs.evolve(moved, name=new, volume_serial=serial)
                        moves.append((old, new))
            if son not in passed and son not in after.data_sets:
                del self.sons[name]
        return moves

    def _held(self, name: str) -> str:
        data_set = self.find(name)
        return (data_set.volume_serial or self._seen.get(name, "")) if data_set else ""

    def _named_by(self, label: Label) -> str:
        serial = label.serial or (self._held(label.beside.name) if label.beside else "")
        serial = serial.partition("/")[0]
        return f"{serial}/{label.file}" if serial and label.file > 1 else serial

    def _fathers_name(self, name: str, sons_serial: str) -> str:
        if (serial := self._held(name)) not in ("", sons_serial) and not self.find(
            name_on(name, serial)
        ):
            return name_on(name, serial)
        return spare_name(name, self.find)


def spare_name(name: str, find: Callable[[str], DataSet | None]) -> str:
    """The first free one of NAME.@1, NAME.@2 and so on."""
    spare = next(free for n in count(1) if not find(free := name_on(name, str(n))))
    if len(spare) > LONGEST_NAME:
        raise Kwic360Error(_TOO_LONG.format(name))
    return spare


def guarded(
    old: DataSet, dd: Definition, writing: bool, today: datetime.date, warn: Warn
) -> tuple[Definition, str]:
    """A DD does not destroy what is on another volume, or has not expired.

    Returns the DD without such a DELETE, and why any records that it replaces must be kept.
    """
    serial, expires, may_replace = dd.label.serial, dd.label.expires(today), False
    if serial and old.volume_serial not in ("", serial):
        why = f"it is on {old.volume_serial}, not {serial}. Correct VOL and LABEL, or remove them."
        if dd.disp.normal != DELETE:
            warn(f"{old.name} is used, though {why}")
    elif is_unexpired(old, today) and not "" < expires <= today.isoformat():
        why = f"it does not expire until {old.expires}. To overrule that, add RETPD=0."
        if may_replace := bool(writing and expires):
            reason = f"{old.name} is written, though it does not expire until {old.expires}."
            warn(f"{reason} OS/360 asked the operator first. Is it meant?")
    else:
        return dd, ""
    if dd.disp.normal == DELETE:
        warn(f"{old.name} is not deleted: {why}")
    if DELETE in (dd.disp.normal, dd.disp.abnormal):
        dd = attrs.evolve(dd, disp=Disp(dd.disp.status, KEEP))
    return dd, "" if may_replace else why
