"""A file to be read: expanded if it is gzip, decoded, and cut into lines of a bounded length."""

import codecs
import gzip
import os
import re
import sys
import zlib
from collections.abc import Callable, Generator, Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import BinaryIO, TextIO

from kwic360.errors import Kwic360Error, require_file
from kwic360.library.base import Base, built_in, built_in_names
from kwic360.library.base.reading import read_base
from kwic360.library.report import LONGEST_RECORD
from kwic360.records import code_pages
from kwic360.records.blocks import BLOCK_BYTES, Block
from kwic360.records.text import END_OF_FILE
from kwic360.storage import disk

# Bibliographies expand 4 to 10 times. A small file may expand further without doing harm.
MOST_EXPANSION = 200
FREE_EXPANSION = 64 << 20

HEAD_BYTES = 1 << 18
STANDARD_INPUT = "-"
_GZIP_MARK = b"\x1f\x8b"
_PIECE = 1 << 16
_MARKS = ("\ufeff", END_OF_FILE, "\x1b")
# What comes along with text that is copied from a terminal or from Markdown.
_PASTED = re.compile(r"\x1b\[[\d;]*m|^```\w*\s*$")


class Source:
    """It can be read many times. Progress is told in bytes of the file that the user named."""

    def __init__(
        self,
        name: str,
        folder: Path,
        encoding: str | None = None,
        progress: Callable[[int], None] | None = None,
        cards: Iterable[Block] | None = None,
    ) -> None:
        """``name`` is a path, or - for standard input; or that of the data set with ``cards``."""
        self.name = "standard input" if name == STANDARD_INPUT else name
        self.suffix = Path(Path(name).name.lower().removesuffix(".gz")).suffix
        self.given_encoding = encoding
        self.is_data_set = cards is not None
        self.folder = folder
        self._progress = progress
        self._told = 0
        self._copies: list[disk.NewFile] = []
        try:
            if cards is not None:
                self._open(self._copy(block.tobytes() for block in cards))
            elif name == STANDARD_INPUT:
                self._open(self._copy(_chunks_of(sys.stdin.buffer)))
            else:
                self._open(Path(name))
        except OSError as error:
            raise Kwic360Error(f"cannot read {name}: {error.strerror or error}.") from error

    def _open(self, path: Path) -> None:
        if not path.is_file():
            # A pipe can be read only once.
            with path.open("rb") as pipe:
                path = self._copy(_chunks_of(pipe))
        self._stored_size = path.stat().st_size
        with path.open("rb") as file:
            packed = file.read(len(_GZIP_MARK)) == _GZIP_MARK and not self.is_data_set
        if packed:
            try:
                with gzip.open(path) as expanded:
                    path = self._copy(
                        _chunks_of(expanded),
                        max(FREE_EXPANSION, MOST_EXPANSION * self._stored_size),
                    )
            except (gzip.BadGzipFile, EOFError, zlib.error) as error:
                raise Kwic360Error(
                    f"{self.name} is a damaged gzip file ({error}). Copy or compress it again."
                ) from error
        self.path = path
        self.size = path.stat().st_size
        with path.open("rb") as file:
            self.head = file.read(HEAD_BYTES)

    def _copy(self, chunks: Iterable[bytes], most: int = sys.maxsize) -> Path:
        copy = disk.NewFile(
            self.folder / f"source-{os.urandom(8).hex()}", disk.work_file_in(self.folder)
        )
        self._copies.append(copy)
        try:
            for chunk in chunks:
                if copy.size + len(chunk) > most:
                    raise Kwic360Error(
                        f"{self.name} expands to over {MOST_EXPANSION} times its size, which is "
                        "the limit. If it really is a bibliography, expand it first with gunzip."
                    )
                copy.write(chunk)
            copy.close()
        except BaseException:
            self.close()
            raise
        return copy.path

    def close(self) -> None:
        for copy in self._copies:
            copy.discard()

    @cached_property
    def encoding(self) -> str:
        return self.given_encoding or code_pages.encoding_of(
            lambda: self.chunks(quietly=True), self.name
        )

    def chunks(self, quietly: bool = False) -> Iterator[bytes]:
        position = 0
        for chunk in disk.chunks(self.path, self.name):
            yield chunk
            position += len(chunk)
            if not quietly:
                self._tell(position)

    def lines(self, quietly: bool = False) -> Generator[str, None, None]:
        """Lines without their ends. One that is past the limit of a record is cut just past it.

        Bytes that do not decode become lone surrogates, to be repaired with their record.
        """
        with (
            disk.blaming(self.name, "read"),
            self.path.open(encoding=self.encoding, errors=self._errors) as file,
        ):
            rest = ""
            while text := self._text_of(file):
                *lines, rest = (text := rest + text).split("\n")
                rest = rest[: LONGEST_RECORD + 1]
                # One character is found many times faster than two.
                is_fenced = "`" in text and "\n`" in f"\n{text}"
                is_marked = is_fenced or any(mark in text for mark in _MARKS)
                yield from map(_unmarked, lines) if is_marked or text[LONGEST_RECORD:] else lines
                if not quietly:
                    self._tell(os.lseek(file.fileno(), 0, os.SEEK_CUR))
            if rest:
                yield _unmarked(rest)
        if not quietly:
            self._tell(self.size)

    def texts(self) -> Iterator[str]:
        """The whole text in pieces, for a format in which a line may have any length."""
        try:
            pieces = codecs.iterdecode(self.chunks(), self.encoding, self._errors)
            yield from (piece.strip("\ufeff" + END_OF_FILE) for piece in pieces)
        except UnicodeError as error:
            raise self.not_in_encoding(error) from error

    @property
    def _errors(self) -> str:
        wide = self.encoding.replace("_", "-").startswith(("utf-16", "utf-32"))
        return "kwic360" if wide else "surrogateescape"

    def _text_of(self, file: TextIO) -> str:
        try:
            return file.read(_PIECE)
        except UnicodeError as error:
            raise self.not_in_encoding(error) from error

    def not_in_encoding(self, error: UnicodeError) -> Kwic360Error:
        return Kwic360Error(
            f"{self.name} is not in {self.encoding} ({error}). Give another --encoding."
        )

    def _tell(self, position: int) -> None:
        due = position * self._stored_size // max(1, self.size)
        if self._progress and due > self._told:
            self._progress(due - self._told)
            self._told = due

    def described(self, format: str) -> str:
        return f"{format} in {self.encoding.removesuffix('-sig')}"


def _unmarked(line: str) -> str:
    # Files that were joined together keep their marks of beginning and end.
    line = line[: LONGEST_RECORD + 1].strip("\ufeff" + END_OF_FILE)
    is_pasted = ("\x1b" in line or line[:1] == "`") and len(line) <= LONGEST_RECORD
    return _PASTED.sub("", line) if is_pasted else line


def _chunks_of(file: BinaryIO | gzip.GzipFile) -> Iterator[bytes]:
    return iter(lambda: file.read(BLOCK_BYTES), b"")


def base_at(name: str, folder: Path = Path()) -> Base:
    """A built-in base by its name, or a base's file."""
    path = folder / name
    if name.isalnum() and (name.lower() in built_in_names() or not path.is_file()):
        return built_in(name)
    require_file(path, "Name a base's TOML file, or one of ours.")
    from kwic360.system.streams import Input, TextSource

    return read_base(Input(name, [TextSource.of_file(path, str(path))], 80).lines(), str(path))
