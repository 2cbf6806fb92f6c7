"""The one volume: its data sets and its generation data groups, as values in memory."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error

LONGEST_NAME = 44
LONGEST_GROUP_NAME = LONGEST_NAME - len(".G0001V00")
LONGEST_LRECL = 32_760
MOST_GENERATIONS = 255
SEQUENTIAL = ""

NAME = "[A-Z@#$][A-Z0-9@#$]{0,7}"
_QUALIFIER = "[A-Z@#$][A-Z0-9@#$-]{0,7}"
_GENERATION = re.compile(r"(.+)\.G([0-9]{4})V00")
_LAST_GENERATION = 9999
_REFERENCE = re.compile(rf"([^()]*)(?:\((?:({NAME})|([+-][0-9]{{1,3}}|0))\))?")


@attrs.frozen
class Extent:
    """A file of records. It is written once and never changed.

    ``checksum`` is its CRC-32, which a temporary data set and a version 1 home do without.
    """

    path: Path
    size: int
    checksum: int | None = None


@attrs.frozen
class DataSet:
    """A library has an extent for each member; other data sets have one, or none yet.

    ``written`` and ``expires`` are ISO dates. They and ``volume_serial`` are empty when unknown.
    """

    name: str
    lrecl: int | None = None
    recfm: str | None = None
    extents: Mapping[str, Extent] = attrs.Factory(dict)
    written: str = ""
    volume_serial: str = ""
    expires: str = ""

    @property
    def members(self) -> list[str]:
        return sorted(filter(None, self.extents), key=lambda name: name.encode("cp037"))

    @property
    def records(self) -> int:
        return sum(extent.size for extent in self.extents.values()) // (self.lrecl or 1)

    def without(self, member: str) -> "DataSet":
        return attrs.evolve(self, extents={m: e for m, e in self.extents.items() if m != member})


@attrs.frozen
class Group:
    """A generation data group, oldest generation first.

    Past ``limit`` the oldest rolls off or, with ``empty``, all but the newest. What rolls off is
    deleted with ``scratch``; otherwise it stays, as an ordinary data set.
    """

    name: str
    limit: int
    empty: bool = False
    scratch: bool = False
    generations: tuple[str, ...] = ()


@attrs.frozen
class Dsname:
    """A data set as a user names it: NAME, LIBRARY(MEMBER) or GROUP(+1)."""

    name: str
    member: str | None = None
    generation: int | None = None

    @classmethod
    def parse(cls, text: str) -> "Dsname":
        found = _REFERENCE.fullmatch(text.upper())
        if not found:
            raise Kwic360Error(
                f"{text[:60]} is not a data set name. "
                "In parentheses goes a member of 1-8 characters, or a generation: 0, -1, +1."
            )
        name, member, generation = found.groups()
        if not (re.fullmatch(f"&&?{NAME}", name) and generation is None):
            check_name(name)
        return cls(re.sub("^&+", "&&", name), member, int(generation) if generation else None)

    @property
    def temporary(self) -> bool:
        return self.name.startswith("&")

    def __str__(self) -> str:
        if self.generation is not None:
            return f"{self.name}({self.generation:+})" if self.generation else f"{self.name}(0)"
        return f"{self.name}({self.member})" if self.member else self.name


def check_name(name: str) -> None:
    if len(name) > LONGEST_NAME or not re.fullmatch(rf"{_QUALIFIER}(\.{_QUALIFIER})*", name):
        raise Kwic360Error(
            f"{name[:60] or 'nothing'} is not a data set name. Write words of 1-8 letters and "
            f"digits, each starting with a letter, joined by dots: {LONGEST_NAME} at most in all."
        )


def family_of(name: str) -> str:
    """The group that a name would be a generation of; else the name itself."""
    found = _GENERATION.fullmatch(name)
    return found[1] if found else name


def _number_of(generation: str) -> int:
    found = _GENERATION.fullmatch(generation)
    assert found
    return int(found[2])


def _by_age(generations: set[str]) -> tuple[str, ...]:
    """After G9999 comes G0001, so numbers that lie far below the highest are the newest."""
    middle = max(map(_number_of, generations)) - _LAST_GENERATION // 2
    return tuple(sorted(generations, key=lambda name: (_number_of(name) < middle, name)))


@attrs.define
class Volume:
    data_sets: dict[str, DataSet] = attrs.Factory(dict)
    groups: dict[str, Group] = attrs.Factory(dict)

    def copy(self) -> "Volume":
        return Volume(dict(self.data_sets), dict(self.groups))

    def files(self) -> set[Path]:
        return {e.path for data_set in self.data_sets.values() for e in data_set.extents.values()}

    def extents(self) -> Iterator[tuple[str, Extent]]:
        """Each with the name of its data set or member."""
        for name, data_set in sorted(self.data_sets.items()):
            for member, extent in data_set.extents.items():
                yield str(Dsname(name, member)), extent

    def keep(self, data_set: DataSet) -> list[str]:
        """Catalog a data set, or its new contents. Returns the generations that rolled off."""
        name, new = data_set.name, data_set.name not in self.data_sets
        self.data_sets[name] = data_set
        group = self.groups.get(family_of(name))
        if not (group and new):
            return []
        generations = _by_age({*group.generations, name})
        leaving = max(0, len(generations) - group.limit)
        if leaving and group.empty:
            leaving = len(generations) - 1
        self.groups[group.name] = attrs.evolve(group, generations=generations[leaving:])
        if group.scratch:
            for old in generations[:leaving]:
                del self.data_sets[old]
        return list(generations[:leaving])

    def delete(self, name: str) -> None:
        del self.data_sets[name]
        if group := self.groups.get(family_of(name)):
            rest = tuple(other for other in group.generations if other != name)
            self.groups[group.name] = attrs.evolve(group, generations=rest)

    def generation(self, dsname: Dsname) -> str | None:
        """The full name of a relative generation; None for (0) of an empty group."""
        relative, group = dsname.generation or 0, self.groups.get(dsname.name)
        if group is None:
            raise Kwic360Error(
                f"there is no generation data group {dsname.name}. Build it with IEHPROGM: "
                f"BLDG INDEX={dsname.name},ENTRIES=5 (for a collection, run KWICNEW). "
                "If it should exist, check the name and --home."
            )
        held = group.generations
        if relative == 0 and not held:
            return None
        if -len(held) < relative <= 0:
            return held[relative - 1]
        if relative < 0:
            raise Kwic360Error(f"{dsname} does not exist: the group holds {len(held)} only.")
        newest = _number_of(held[-1]) if held else 0
        for step in range(_LAST_GENERATION):
            name = f"{group.name}.G{(newest + step) % _LAST_GENERATION + 1:04}V00"
            # A generation that rolled off and was kept still owns its name.
            relative -= name not in self.data_sets
            if not relative:
                return name
        raise Kwic360Error(f"{group.name} has used all its numbers. Delete some old generations.")
