"""What a DD statement can stand for, once the runner has allocated it.

A device makes its files with ``create``. Under ``--check`` that is None, and nothing is written.
"""

from collections.abc import Callable
from pathlib import Path
from typing import ClassVar

import attrs

from kwic360.errors import Abend, Kwic360Error, Place, did_you_mean
from kwic360.storage import disk
from kwic360.storage.volume import SEQUENTIAL, DataSet, Extent
from kwic360.system.streams import (
    ControlledOutput,
    Output,
    PrintedOutput,
    RawSource,
    Source,
    TextOutput,
    TextSource,
    UnwrittenSource,
)

CARD_LRECL = 80


class Device:
    # Whether a listing goes here as pages of text, and not as records.
    takes_text: bool = True
    default_lrecl: int | None = CARD_LRECL
    empty: ClassVar[bool] = False

    def attributes(self) -> tuple[int | None, str | None]:
        """The LRECL and RECFM that it has already."""
        return None, None

    def files(self) -> list[disk.NewFile]:
        """What has been written to it in this step."""
        return []

    def source(self) -> Source | None:
        return None

    def raw(self) -> RawSource | None:
        """Its bytes, if they lie in a file of their own."""
        return source if isinstance(source := self.source(), RawSource) else None

    def paper(self) -> Callable[[bytes | memoryview], None]:
        return lambda data: None

    def output(self, ddname: str, lrecl: int, recfm: str) -> Output:
        return Output(ddname, lrecl, self.paper())


class Dummy(Device):
    """Reads as empty, and loses what is written."""

    empty = True


@attrs.define
class InStream(Device):
    cards: TextSource

    def source(self) -> Source:
        return self.cards

    def paper(self) -> Callable[[bytes | memoryview], None]:
        raise Kwic360Error("in-stream data cannot be written to. Give SYSOUT, DSN or PATH.")


@attrs.define
class Sysout(Device):
    create: Callable[[], disk.NewFile] | None
    file: disk.NewFile | None = None

    def source(self) -> Source:
        raise Kwic360Error("SYSOUT cannot be read. Give DSN, PATH or in-stream data.")

    def paper(self) -> Callable[[bytes | memoryview], None]:
        if not self.create:
            return super().paper()
        self.file = self.file or self.create()
        return self.file.write

    def files(self) -> list[disk.NewFile]:
        return [self.file] if self.file else []

    def output(self, ddname: str, lrecl: int, recfm: str) -> Output:
        kind = ControlledOutput if recfm.endswith("A") else PrintedOutput
        return kind(ddname, lrecl, self.paper())


@attrs.define
class HostFile(Device):
    path: Path
    name: str
    takes_text: bool
    create: Callable[[Path, str], disk.Replacement] | None
    file: disk.Replacement | None = None

    def __attrs_post_init__(self) -> None:
        self.default_lrecl = CARD_LRECL if self.takes_text else None

    def source(self) -> Source:
        if self.takes_text:
            return TextSource.of_file(self.path, self.name)
        return self.raw()

    def raw(self) -> RawSource:
        return RawSource(self.path, self.name)

    def paper(self) -> Callable[[bytes | memoryview], None]:
        if not self.create:
            return super().paper()
        self.file = self.create(self.path, self.name)
        return self.file.write

    def files(self) -> list[disk.NewFile]:
        return [self.file] if self.file else []

    def output(self, ddname: str, lrecl: int, recfm: str) -> Output:
        return (TextOutput if self.takes_text else Output)(ddname, lrecl, self.paper())


@attrs.define
class Stored(Device):
    """A data set, or a member of one. Writing makes new files, and leaves the old untouched."""

    data_set: DataSet
    member: str | None = None
    create: Callable[[str], disk.NewFile] | None = None
    append: bool = False
    # By member: each file written, with its LRECL and RECFM.
    written: dict[str, tuple[disk.NewFile | None, int | None, str]] = attrs.Factory(dict)

    takes_text: bool = attrs.field(default=False, init=False)

    @property
    def name(self) -> str:
        return f"{self.data_set.name}({self.member})" if self.member else self.data_set.name

    def attributes(self) -> tuple[int | None, str | None]:
        return self.data_set.lrecl, self.data_set.recfm

    def files(self) -> list[disk.NewFile]:
        return [file for file, _, _ in self.written.values() if file]

    def at(self, member: str) -> "Stored":
        """A member of this library, whose writing counts as this device's."""
        return attrs.evolve(self, member=member)

    def source(self) -> Source | None:
        self._check_organization()
        extent = self.data_set.extents.get(self.member or SEQUENTIAL)
        if self.member and not extent:
            mend = did_you_mean(self.member, self.data_set.members, "Correct the name.")
            raise Abend("S013", f"{self.data_set.name} has no member {self.member}.{mend}")
        return RawSource(extent.path, self.name, extent) if extent else None

    def output(self, ddname: str, lrecl: int, recfm: str) -> Output:
        self._check_organization()
        # Members are written one after another, and there may be thousands.
        for earlier in self.files()[-1:]:
            earlier.close()
        part = self.member or SEQUENTIAL
        file = self.create(self.name) if self.create else None
        self.written[part] = file, lrecl, recfm
        if file and self.append and (old := self.data_set.extents.get(part)):
            RawSource(old.path, self.name, old).check(lrecl)
            for chunk in disk.chunks(old.path, self.name):
                file.write(chunk)
        return Output(ddname, lrecl, file.write if file else self.paper())

    def forget_lrecl(self) -> None:
        self.written.update(
            {part: (f, None, recfm) for part, (f, _, recfm) in self.written.items()}
        )

    def applied_to(self, data_set: DataSet, date: str) -> DataSet:
        """The data set with what was written here."""
        for part, (file, lrecl, recfm) in self.written.items():
            # What was written and left empty may still become a library.
            extents = {name: e for name, e in data_set.extents.items() if name or e.size}
            extents[part] = (
                Extent(file.path, file.size, file.checksum) if file else Extent(Path(), 0)
            )
            data_set = attrs.evolve(
                data_set, lrecl=lrecl, recfm=recfm, extents=extents, written=date
            )
        return data_set

    def _check_organization(self) -> None:
        name, sequential = self.data_set.name, self.data_set.extents.get(SEQUENTIAL)
        if self.member and sequential and sequential.size:
            raise Kwic360Error(f"{name} is not a library, so it has no members. Name it alone.")
        if not self.member and (members := self.data_set.members):
            raise Kwic360Error(f"{name} is a library. Name a member, such as {name}({members[0]}).")


class Foreseen(Stored):
    """Under ``--check``: a data set that an earlier step would have written."""

    def source(self) -> Source:
        return UnwrittenSource(self.name)


@attrs.frozen
class DD:
    """A device with what its statement says of its records."""

    device: Device
    place: Place
    lrecl: int | None = None
    recfm: str | None = None
