"""Records in and out of a program, in blocks, whatever they are kept on."""

import mmap
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path

import attrs
import numpy as np

from kwic360.errors import Abend, Checked, Kwic360Error, Line, count_of
from kwic360.records import ebcdic, text
from kwic360.records.blocks import Block, block_of, records_of, records_per_block, slices
from kwic360.records.layouts import CARD
from kwic360.storage import damage, disk
from kwic360.storage.volume import Extent
from kwic360.system.printer import Paper

_MANY_BAD = 10
_EXPORT_NAME = re.compile(r"\.(bib|ris|csv|tsv|nbib|enw|mrc|iso|xml|json|xlsx|gz)$", re.IGNORECASE)
_EXPORT_SIGN = re.compile(r"\s*@[A-Za-z]+\s*\{|TY  - |PMID- ")

Report = Callable[[str, bool], None]
"""Takes a message, and whether it is an error."""


@attrs.frozen
class RawSource:
    """Records in a file. If it is a data set's, ``extent`` is what the catalog says of it."""

    path: Path
    name: str
    extent: Extent | None = None

    def blocks(self, lrecl: int, report: Report) -> Iterator[Block]:
        for chunk in disk.chunks(self.path, self.name, records_per_block(lrecl) * lrecl):
            if len(chunk) % lrecl:
                raise Abend("S001", f"{self.name} changed while it was being read.")
            yield block_of(chunk, lrecl)
        if self.extent:
            damage.check_size(self.extent, self.name)

    def chunks(self) -> Iterator[bytes]:
        """Its bytes, whatever records they make."""
        return (block.tobytes() for block in self.blocks(1, _raise_errors))

    def check(self, lrecl: int) -> None:
        """When it is opened, so that damage stops even a reader that wants only a part."""
        if self.extent:
            damage.check(self.extent, self.name)
        size = self.path.stat().st_size if self.path.is_file() else None
        if size and size % lrecl:
            raise Kwic360Error(
                f"{self.name} has {size:,} bytes, which is not a whole number of {lrecl}-byte "
                "records. Either it is cut short, or it is text, or its LRECL is another."
            )


@attrs.frozen
class TextSource:
    """Lines of a file, in batches, the first of them being line ``first``."""

    name: str
    batches: Callable[[], Iterable[Sequence[str]]]
    first: int = 1

    @classmethod
    def of_file(cls, path: Path, name: str) -> "TextSource":
        def batches() -> Iterator[list[str]]:
            if ebcdic.starts_with_a_card(next(disk.chunks(path, name, CARD.length), b"")):
                raise Kwic360Error(
                    f"{name} holds EBCDIC records, not text. Read it with FILEDATA=BINARY in JCL, "
                    "or with --binary --lrecl 80 in kwic360 ds import."
                )
            encoding = text.encoding_of(lambda: disk.chunks(path, name))
            try:
                yield from text.lines_of(disk.chunks(path, name), encoding)
            except text.UnreadableText as error:
                raise Kwic360Error(str(error), Line(name, error.line).at()) from None

        return cls(name, batches)

    def blocks(self, lrecl: int, report: Report) -> Iterator[Block]:
        bad = 0
        for block, flaws in self._punched(lrecl):
            if not bad and lrecl == CARD.length and (count := sum(f for _, f in flaws)):
                self._refuse_an_export(count)
            for message, fatal in flaws:
                report(str(message), fatal)
                bad += fatal
            # After a bad line the rest is read only to report the others.
            if not bad:
                yield block
        if bad:
            raise Kwic360Error(f"{self.name} has {count_of(bad, 'line')} that cannot be punched.")

    def _refuse_an_export(self, bad: int) -> None:
        """Most of its lines would be reported, and no change to any of them would help."""
        lines = next(iter(self.batches()))
        is_deck = 2 * sum(line[CARD.sequence.span].isdigit() for line in lines) > len(lines)
        is_export = _EXPORT_NAME.search(self.name) or any(map(_EXPORT_SIGN.match, lines))
        if not is_deck and (is_export or bad >= _MANY_BAD):
            raise Kwic360Error(
                f"{self.name} is not a deck of cards. If it is a bibliography, make a deck of it "
                "with kwic360 punch. To read it as it is, give a longer LRECL."
            )

    def errors(self, lrecl: int) -> Iterator[Kwic360Error]:
        return (error for _, flaws in self._punched(lrecl) for error, fatal in flaws if fatal)

    def _punched(self, lrecl: int) -> Iterator[tuple[Block, list[tuple[Kwic360Error, bool]]]]:
        number = self.first
        for batch in self.batches():
            for part in slices(len(batch), lrecl):
                lines = batch[part]
                block, flaws = text.to_records(lines, lrecl)
                places = (Line(self.name, number + f.index, lines[f.index]) for f in flaws)
                yield block, [(_error(f, at), f.fatal) for f, at in zip(flaws, places, strict=True)]
                number += len(lines)


def _error(flaw: text.Flaw, line: Line) -> Kwic360Error:
    return Kwic360Error(f"column {flaw.column}: {flaw.reason}", line.at(flaw.column))


def explained(flaw: text.Flaw, line: Line) -> str:
    return str(_error(flaw, line))


@attrs.frozen
class UnwrittenSource:
    """Under ``--check``: what an earlier step would have written."""

    name: str

    def blocks(self, lrecl: int, report: Report) -> Iterator[Block]:
        raise Checked


Source = RawSource | TextSource | UnwrittenSource


def _raise_errors(message: str, fatal: bool) -> None:
    if fatal:
        raise Kwic360Error(message)


class Input:
    """One source, or several concatenated. ``count`` is the number of records read so far."""

    def __init__(
        self,
        name: str,
        sources: Sequence[Source | None],
        lrecl: int,
        recfm: str | None = None,
        report: Report = _raise_errors,
    ) -> None:
        self.name = name
        self.lrecl = lrecl
        self.recfm = recfm or "FB"
        self.count = 0
        self.sources = [source for source in sources if source]
        self._report = report
        self._starts: list[int] = []
        for source in self.sources:
            if isinstance(source, RawSource):
                source.check(lrecl)

    def blocks(self) -> Iterator[Block]:
        for source in self.sources:
            self._starts.append(self.count)
            for block in source.blocks(self.lrecl, self._report):
                self.count += len(block)
                yield block

    def mapped(self) -> Block | None:
        """All the records at once and without a copy, if they are one file of the home's own.

        Such a file never changes, as one of the user's might while it is in use.
        """
        match self.sources:
            case [RawSource(path, name, Extent(size=size))] if size:
                with disk.blaming(name, "read"), path.open("rb") as file:
                    pages = mmap.mmap(file.fileno(), size, access=mmap.ACCESS_READ)
                return np.frombuffer(pages, np.uint8).reshape(-1, self.lrecl)
        return None

    def records(self) -> Iterator[bytes]:
        for block in self.blocks():
            yield from records_of(block)

    def lines(self) -> Iterator[Line]:
        """The lines of a text, in any script and of any length; or else each record as a line."""
        for source in self.sources:
            if isinstance(source, TextSource):
                lines = enumerate(chain.from_iterable(source.batches()), source.first)
            else:
                blocks = source.blocks(self.lrecl, self._report)
                lines = enumerate((n.decode() for b in blocks for n in text.to_lines(b)), 1)
            for number, line in lines:
                yield Line(source.name, number, line)

    def line(self, position: int, content: str = "") -> Line:
        """Where record ``position`` (from 1) was: a line of a text file, or a record."""
        part = bisect_right(self._starts, position - 1) - 1
        source = self.sources[part]
        first = source.first if isinstance(source, TextSource) else 1
        return Line(source.name, first + position - 1 - self._starts[part], content)

    def locate(self, position: int, noun: str = "record") -> str:
        """The start of a message about one record."""
        line = self.line(position)
        place = f"{self.name} {noun} {position}"
        return place if line.file.startswith("&") else f"{line.file}:{line.number}: {place}"


class Output:
    """Records as they are. ``count`` is the number written so far."""

    def __init__(self, name: str, lrecl: int, paper: Callable[[bytes | memoryview], None]) -> None:
        self.name = name
        self.lrecl = lrecl
        self.count = 0
        self._paper = paper

    def write(self, block: Block) -> None:
        assert block.shape[1] == self.lrecl
        if len(block):
            self._paper(self._converted(block))
            self.count += len(block)

    def _converted(self, block: Block) -> bytes | memoryview:
        return np.ascontiguousarray(block).data


class PrintedOutput(Output):
    """Records as lines on paper, where a byte that cannot be printed leaves a blank."""

    def _converted(self, block: Block) -> bytes:
        return text.to_text(block)


class TextOutput(PrintedOutput):
    """Records as lines that read back as the same records."""

    def _converted(self, block: Block) -> bytes:
        if found := text.first_control(block):
            record, byte = found
            raise Kwic360Error(
                f"{self.name} record {self.count + record + 1}: byte {byte + 1} is "
                f"X'{block[record, byte]:02X}', which text cannot hold (a packed number, perhaps). "
                "Write the raw records: FILEDATA=BINARY in JCL, --binary on the command line."
            )
        return super()._converted(block)


_CARRIAGE = {"1": "\f", "0": "\n", "-": "\n\n"}


class ControlledOutput(Output):
    """Records whose first byte moves the paper: 1 for a new page, 0 and - for blank lines."""

    def _converted(self, block: Block) -> bytes:
        lines = (line.decode() for line in text.to_lines(block))
        printed = "".join(f"{_CARRIAGE.get(line[:1], '')}{line[1:]}\n" for line in lines).encode()
        return printed if self.count else printed.removeprefix(b"\f")


def controlled_paper(output: Output) -> Paper:
    """Paper that keeps a listing as records, each after its carriage control character."""
    width = max(1, output.lrecl - 1)

    def write(printed: bytes) -> None:
        records: list[str] = []
        for line in printed.decode().split("\n")[:-1]:
            control = "1" if line.startswith("\f") or not (output.count or records) else " "
            line = line.removeprefix("\f")
            for start in range(0, len(line) or 1, width):
                records.append((" " if start else control) + line[start : start + width])
        output.write(text.to_records(records, output.lrecl)[0])

    return write
