"""The step: a program's whole view of the world."""

import datetime
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import attrs

from kwic360.errors import Abend, Checked, Kwic360Error, Line, Place, nearest_word
from kwic360.storage.volume import Volume
from kwic360.system.core import Hints, KeyOf
from kwic360.system.devices import CARD_LRECL, DD, Dummy, Foreseen, Stored
from kwic360.system.directory import DIRECTORY_BLOCK, Directory
from kwic360.system.messages import Messages
from kwic360.system.parm import Parameters, parse
from kwic360.system.printer import (
    LINE_WIDTH,
    PAGE_DEPTH,
    SHORTEST_HEADED_PAGE,
    Heading,
    Printer,
    dated_heading,
)
from kwic360.system.sorting import Sorter
from kwic360.system.streams import (
    ControlledOutput,
    Input,
    Output,
    RawSource,
    TextSource,
    controlled_paper,
)

DONE, WARNED, REJECTED, NOT_DONE = 0, 4, 8, 12


class NotDone(Exception):
    """The step cannot go on, for reasons that are already among its messages."""


@attrs.define
class Step:
    """A program reads its PARM and opens its DDs, calls ``ready``, and only then does its work.

    So one run reports all that is wrong with the step, before anything is written.
    """

    program: str
    place: Place
    parm: str
    parm_places: Sequence[Place]
    dds: Mapping[str, Sequence[DD]]
    message_dd: str
    date: datetime.date
    volume: Volume
    work: Path
    memory: int
    checking: bool = False
    # The DDs that the program has no use for, one of which may be a misspelling.
    unknown_dds: Collection[str] = ()
    # The BLKSIZE of each DD, or 0.
    blocks: Mapping[str, int] = attrs.Factory(dict)

    # The LRECL with which each DD has been opened.
    lrecls: dict[str, int] = attrs.field(init=False, factory=dict)
    messages: Messages = attrs.field(init=False)
    _inputs: list[Input] = attrs.field(init=False, factory=list)
    _printer: Printer | None = attrs.field(init=False, default=None)

    def __attrs_post_init__(self) -> None:
        self.messages = Messages(self.program, None if self.checking else self.work)

    def parameters(self, declared: type[Parameters]) -> Parameters:
        parameters, errors = parse(declared, self.program, self.parm, self.place_of)
        for error in errors:
            self.messages.error(str(error))
        return parameters

    def place_of(self, parameter: str) -> Place:
        """Where a parameter is written in the deck, as nearly as can be told."""
        word = re.compile(rf"(?<![A-Z0-9]){re.escape(parameter)}(?![A-Z0-9])", re.IGNORECASE)
        for place in self.parm_places:
            if found := word.search(place.line.text, place.column - 1):
                return place.line.at(found.start() + 1)
        return self.parm_places[0] if self.parm_places else self.place

    def has(self, ddname: str) -> bool:
        return ddname in self.dds

    def input(self, ddname: str, *lrecls: int, why: str = "", member: str = "") -> Input:
        """Open an input. Its LRECL must be one of ``lrecls``, if any is given."""
        with self._opening(ddname) as dds:
            if dds:
                devices = [self._library(dd).at(member) if member else dd.device for dd in dds]
                lrecl = self._input_lrecl(ddname, dds, lrecls, why)
                sources = [device.source() for device in devices]
                self.lrecls[ddname] = lrecl if any(sources) else 0
                recfm = dds[0].recfm or devices[0].attributes()[1]
                self._inputs.append(Input(ddname, sources, lrecl, recfm, self.messages.add))
                return self._inputs[-1]
        return Input(ddname, [], max(lrecls, default=CARD_LRECL))

    def text(self, ddname: str, member: str = "") -> Iterator[Line]:
        """Open an input that is read as text, such as worksheets, and so is never punched."""
        opened = self.input(ddname, member=member)
        self.lrecls.pop(ddname, None)
        self._inputs = [other for other in self._inputs if other is not opened]
        return opened.lines()

    def files(self, ddname: str) -> list[RawSource]:
        """What a DD holds as bytes, for ISO 2709, whose records have no one length.

        In-stream data has none. Whatever is wrong with the DD is left for ``input`` to report.
        """
        files = []
        for dd in self.dds.get(ddname, ()):
            with suppress(Kwic360Error):
                if file := dd.device.raw():
                    file.check(1)
                    files.append(file)
        return files

    def members(self, ddname: str) -> list[str]:
        """The members of the library that a DD names, in the order of their writing."""
        with self._opening(ddname) as dds:
            if dds:
                library = self._library(self._single(ddname, dds, "read by its members"))
                if isinstance(library, Foreseen):
                    raise Checked
                if library.data_set.records and not library.data_set.members:
                    raise Kwic360Error(f"{library.name} is not a library. Read it as a whole.")
                return list(filter(None, library.data_set.extents))
        raise NotDone

    def is_library(self, ddname: str) -> bool:
        """Whether a DD names a library as a whole."""
        devices = [dd.device for dd in self.dds.get(ddname, ())]
        return any(isinstance(d, Stored) and d.data_set.members and not d.member for d in devices)

    def directory(self, ddname: str) -> Input:
        """Open the directory of a library, as its blocks."""
        source = Directory(Path(), ddname, members=tuple(self.members(ddname)))
        self.lrecls[ddname] = DIRECTORY_BLOCK
        return Input(ddname, [source], DIRECTORY_BLOCK)

    def declared_lrecl(self, ddname: str) -> int | None:
        """The LRECL of an output: that of its DCB, or else of the data set that is there."""
        for dd in self.dds.get(ddname, ())[:1]:
            return dd.lrecl or dd.device.attributes()[0]
        return None

    def output(
        self, ddname: str, lrecl: int, recfm: str = "FB", why: str = "", member: str = ""
    ) -> Output:
        with self._opening(ddname) as dds:
            if dds:
                dd = self._single(ddname, dds)
                old_lrecl, old_recfm = dd.device.attributes()
                self._check_lrecl(ddname, dd, dd.lrecl or old_lrecl, [lrecl], why)
                device = self._library(dd) if member else dd.device
                if isinstance(device, Stored) and (device.append or device.member or member):
                    self._check_lrecl(ddname, dd, old_lrecl, [lrecl], why)
                    device = device.at(member) if member else device
                self.lrecls[ddname] = lrecl
                return device.output(ddname, lrecl, dd.recfm or old_recfm or recfm)
        return Dummy().output(ddname, lrecl, recfm)

    def byte_output(self, ddname: str, what: str) -> Output:
        """An output whose records are single bytes. ``what`` they make cannot be lines of text."""
        for dd in self.dds.get(ddname, ())[:1]:
            if dd.device.takes_text and not dd.device.empty:
                mend = "Give PATH with FILEDATA=BINARY, or a data set."
                self.messages.error(dd.place.explain(f"{ddname}: {what} is not text. {mend}"))
        return self.output(ddname, 1, why=f"{what} is kept byte by byte")

    def controlled(self, ddname: str, lrecl: int) -> Output:
        """An output of lines, each after its carriage control. A listing shows them as pages."""
        if self.has(ddname) and self.dds[ddname][0].device.takes_text:
            with self._opening(ddname) as dds:
                return ControlledOutput(ddname, lrecl, self._single(ddname, dds).device.paper())
            return Dummy().output(ddname, lrecl, "FBA")
        return self.output(ddname, lrecl, "FBA")

    def forget_assumed_lrecl(self, output: str, source: Input) -> None:
        """The copy of an empty input that has no LRECL has none either, and so suits any reader."""
        told = source.sources or self.declared_lrecl(source.name) or self.declared_lrecl(output)
        for dd in self.dds.get(output, ()):
            if not told and isinstance(dd.device, Stored):
                dd.device.forget_lrecl()

    def printer(self, ddname: str, width: int, depth: int, heading: Heading | None) -> Printer:
        with self._opening(ddname) as dds:
            if dds:
                if (device := self._single(ddname, dds).device).takes_text:
                    return Printer(device.paper(), depth, heading)
                lrecl = max(2, self.declared_lrecl(ddname) or width + 1)
                return Printer(controlled_paper(self.output(ddname, lrecl, "FBA")), depth, heading)
        return Printer(Dummy().paper(), depth, heading)

    def listing(self, title: str, width: int, depth: int = PAGE_DEPTH) -> Printer:
        """The printer of SYSPRINT. Messages and totals will follow whatever is listed on it."""
        headed = depth >= SHORTEST_HEADED_PAGE
        heading = dated_heading(title, self.date, width) if headed else None
        width = max(width, LINE_WIDTH)
        self._printer = self.printer(self.message_dd, width, depth, heading)
        return self._printer

    def sorter(
        self, lrecl: int, key_of: KeyOf, hints: Hints | None = None, among: int = 1
    ) -> Sorter:
        """The step's memory is divided ``among`` the sorts that it has at one time."""
        return Sorter(lrecl, key_of, self.work, self.memory // among, hints)

    def ready(self) -> None:
        """End the step here if anything was wrong with it."""
        self._printer = self._printer or self.listing(self.program, CARD_LRECL)
        self.stop_if_errors()
        if self.checking:
            for opened in self._inputs:
                if not opened.count and all(isinstance(s, TextSource) for s in opened.sources):
                    for _ in opened.blocks():
                        pass
            raise Checked

    def stop_if_errors(self) -> None:
        if self.messages.errors:
            raise NotDone

    @property
    def code(self) -> int:
        """The condition code of a KWIC program that has done its work."""
        return REJECTED if self.messages.errors else WARNED if self.messages.warnings else DONE

    def print_messages(self) -> None:
        self.messages.print_on(self._printer or self.listing(self.program, CARD_LRECL))

    @contextmanager
    def _opening(self, ddname: str) -> Iterator[Sequence[DD]]:
        """What is wrong with a DD becomes a message, and the program goes on to its next."""
        dds = self.dds.get(ddname, ())
        if not dds:
            near = nearest_word(ddname, self.unknown_dds, cutoff=0.8)
            mend = f"Add //{ddname} DD" + (f"; or is {near} a slip for it?" if near else ".")
            self.messages.error(self.place.explain(f"{self.program} needs the DD {ddname}. {mend}"))
        try:
            yield dds
        except Abend as abend:
            raise Abend(abend.code, f"{ddname}: {abend.reason}", dds[0].place) from abend
        except Kwic360Error as error:
            reason = error.reason if error.place else f"{ddname}: {error.reason}"
            self.messages.error((error.place or dds[0].place).explain(reason))

    def _input_lrecl(self, ddname: str, dds: Sequence[DD], lrecls: Sequence[int], why: str) -> int:
        found: list[int] = []
        for dd in dds:
            actual = dd.device.attributes()[0]
            if actual and dd.lrecl and actual != dd.lrecl:
                reason = f"{ddname} says LRECL={dd.lrecl}, but its records have {actual} bytes."
                raise Kwic360Error(f"{reason} Remove the LRECL, or correct it.", dd.place)
            lrecl = actual or dd.lrecl
            if dd.device.empty or (isinstance(dd.device, Stored) and not lrecl):
                continue
            lrecl = lrecl or dd.device.default_lrecl or (lrecls[0] if len(lrecls) == 1 else None)
            if not (lrecl := lrecl or next(iter(found), None)):
                reason = f"{ddname} is a binary file, which does not tell its record length."
                raise Kwic360Error(f"{reason} Add LRECL=.", dd.place)
            self._check_lrecl(ddname, dd, lrecl, lrecls, why)
            self._check_lrecl(ddname, dd, lrecl, found[:1], "like the first of its concatenation")
            found.append(lrecl)
        if not (found or lrecls) and any(isinstance(dd.device, Foreseen) for dd in dds):
            raise Checked
        return found[0] if found else max(lrecls, default=dds[0].lrecl or CARD_LRECL)

    def _check_lrecl(
        self, ddname: str, dd: DD, lrecl: int | None, needed: Sequence[int], why: str
    ) -> None:
        if lrecl and needed and lrecl not in needed and not dd.device.empty:
            wanted = " or ".join(map(str, needed)) + (f" ({why})" if why else "")
            reason = f"{ddname} has LRECL {lrecl}, but {self.program} needs {wanted}."
            raise Kwic360Error(f"{reason} Correct the LRECL, or name another data set.", dd.place)

    @staticmethod
    def _single(ddname: str, dds: Sequence[DD], role: str = "an output") -> DD:
        if len(dds) > 1:
            reason = f"{ddname} is {role}, so it cannot be concatenated. Remove this DD."
            raise Kwic360Error(reason, dds[1].place)
        return dds[0]

    @staticmethod
    def _library(dd: DD) -> Stored:
        if isinstance(dd.device, Stored) and not dd.device.member:
            return dd.device
        raise Kwic360Error("members need a whole library here. Give DSN= and its name.", dd.place)
