"""Lines of text to and from records: one line is one card."""

import codecs
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal

import attrs
import numpy as np

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, Numbers, block_of, every_window, keys_of, translate

LONGEST_LINE = 1 << 20
END_OF_FILE = "\x1a"

# The mark of UTF-32 begins with that of UTF-16, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
OUTSIDE_EBCDIC = re.compile(r"[^\x00-\xff]")
_MARKS_IN_A_ROW = re.compile(r"[^\w\x00-\xff]{64}")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
# A letter, a quote or a dash in UTF-8. Read as Windows-1252, the end of «IRMÃ» or “PÅ” is one too,
# so a capital before a closing mark counts only where it could not be the end of such a word.
_UTF8_CHARACTER = re.compile(
    rb"[\xc2-\xc5](?![\x85\x92\x94\xa0\xbb])[\x80-\xbf]"
    rb"|[\xc2-\xc5][\x80-\xbf][A-Za-z]"
    rb"|[a-z][\xc2-\xc5][\x80-\xbf]"
    rb"|\xe2\x80[\x80-\xbf]"
)

_PRINTS_NOTHING = np.frombuffer(ebcdic.TO_PRINT, np.uint8) == ord(" ")


class UnreadableText(Exception):
    def __init__(self, line: int, reason: str) -> None:
        super().__init__(reason)
        self.line = line


@attrs.frozen
class Flaw:
    """Something about one column of a line. Unless it is fatal, the card was still punched."""

    index: int
    column: int
    reason: str
    fatal: bool = True


def encoding_of(read: Callable[[], Iterable[bytes]]) -> str:
    """Find the encoding of a whole file, which ``read`` gives in chunks from its start."""
    start = next(iter(read()), b"")[:4096]
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        for _ in codecs.iterdecode(read(), "utf-8"):
            pass
    except UnicodeDecodeError:
        # Read as Windows-1252, a file that is partly UTF-8 would be garbled in silence.
        return "utf-8" if any(map(_has_utf8, read())) else "cp1252"
    return "utf-8"


def _has_utf8(chunk: bytes) -> bool:
    """Seldom does a byte that starts a character stand before one that goes on with it."""
    codes = np.frombuffer(chunk, np.uint8)
    after = codes[np.flatnonzero(codes[:-1] >= 0xC2) + 1]
    return bool((after >> 6 == 2).any() and _UTF8_CHARACTER.search(chunk))


def lines_of(chunks: Iterable[bytes], encoding: str) -> Iterator[list[str]]:
    """Decode a file into batches of lines, whatever ends them."""
    number, rest = 1, ""
    for text in _decoded(chunks, encoding):
        text = rest + text
        held = _undecided(text)
        *lines, rest = _plain(text.removesuffix(held)).split("\n")
        number += len(lines)
        if len(rest) + len(held) > LONGEST_LINE:
            raise UnreadableText(
                number, f"the line is over {LONGEST_LINE:,} characters. Is this a text file?"
            )
        rest += held
        if lines:
            yield lines
    if rest := rest.removesuffix(_from_end_mark(rest)):
        yield [rest.removesuffix("\r")]


def _undecided(text: str) -> str:
    """What must wait for the next chunk: a Ctrl-Z that may be final, or half of a CRLF."""
    return _from_end_mark(text) or ("\r" if text.endswith("\r") else "")


def _from_end_mark(text: str) -> str:
    """A last Ctrl-Z, with the line end that an editor may have put after it."""
    tail = text[len(text.rstrip("\r\n" + END_OF_FILE)) :]
    return "".join(tail.partition(END_OF_FILE)[1:])


def _decoded(chunks: Iterable[bytes], encoding: str) -> Iterator[str]:
    # Bytes that do not decode become lone surrogates, which are then reported with their line.
    errors = "surrogateescape" if encoding in ("utf-8", "utf-8-sig", "cp1252") else "kwic360"
    return codecs.iterdecode(chunks, encoding, errors)


def _mark_undecodable(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if error.object[error.start :] == END_OF_FILE.encode():
        return "", error.end
    return "\udcff", error.end


codecs.register_error("kwic360", _mark_undecodable)


def _plain(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    # Latin-1 has no combining accents, and is quicker to recognise than to normalise.
    if len(text.encode("latin-1", "ignore")) == len(text):
        return text
    # Files that were joined together keep their byte-order marks.
    return normalised(text.replace("\ufeff", ""))


def normalised(text: str, form: Literal["NFC", "NFD"] = "NFC") -> str:
    """In linear time: Python's is quadratic in a run of accents, so a long run goes in pieces."""
    if len(text) < 500 or text.isascii():
        return unicodedata.normalize(form, text)
    cuts = [0, *(run.end() for run in _MARKS_IN_A_ROW.finditer(text)), len(text)]
    return "".join(unicodedata.normalize(form, text[start:end]) for start, end in pairwise(cuts))


@lru_cache(maxsize=4096)
def nearest(character: str) -> str:
    """The one character of the code page that best stands for ``character``, or ``?``."""
    from anyascii import anyascii

    spelling = {"…": ".", "œ": "o", "Œ": "O"}.get(character) or anyascii(character)
    return spelling if len(spelling) == 1 and spelling.isprintable() else "?"


def flaw_of(line: str, lrecl: int, index: int = 0) -> Flaw | None:
    """The first reason why a line cannot be a card."""
    if found := re.search("[\udc80-\udcff]", line):
        reason = "these bytes are not in the encoding of the rest. Save the file again as UTF-8."
    elif (found := _CONTROL.search(line)) and found[0] == "\t":
        reason = "a tab has no column on a card. Replace it with blanks."
    elif found:
        reason = (
            f"control character U+{ord(found[0]):04X} cannot be punched. "
            "Remove it; or, if the file holds raw records, read it as binary."
        )
    elif (excess := line[lrecl:]).strip():
        mend = "Shorten the line, or give a longer LRECL if it is not a card."
        reason = f"text goes past column {lrecl}. {mend}"
        return Flaw(index, len(line) - len(excess.lstrip()) + 1, reason)
    else:
        return None
    return Flaw(index, found.start() + 1, reason)


def to_records(lines: Sequence[str], lrecl: int) -> tuple[Block, list[Flaw]]:
    """Punch lines as records. A line with a fatal flaw gives a blank record."""
    text = "".join([line.ljust(lrecl) for line in lines])
    flaws: list[Flaw] = []
    data = text.encode("latin-1", "ignore")
    plain = len(text) == len(data) == len(lines) * lrecl
    if not plain or _has_controls(np.frombuffer(data, np.uint8)):
        mended = (_mended(line, lrecl, index, flaws) for index, line in enumerate(lines))
        data = "".join(mended).encode("latin-1")
    return translate(block_of(data, lrecl), ebcdic.FROM_LATIN1), flaws


def _has_controls(latin1: Block) -> bool:
    return bool((latin1 & 0x7F < 0x20).any() or (latin1 == 0x7F).any())


def _mended(line: str, lrecl: int, index: int, flaws: list[Flaw]) -> str:
    if line.isascii() and line.isprintable() and len(line) <= lrecl:
        return line.ljust(lrecl)
    if flaw := flaw_of(line, lrecl, index):
        flaws.append(flaw)
        return " " * lrecl

    def replace(found: re.Match[str]) -> str:
        old, new = found[0], nearest(found[0])
        reason = f"EBCDIC has no {old} (U+{ord(old):04X}); it is punched as {new!r}."
        flaws.append(Flaw(index, found.start() + 1, reason, fatal=False))
        return new

    return OUTSIDE_EBCDIC.sub(replace, line[:lrecl]).ljust(lrecl)


def to_latin1(block: Block) -> tuple[memoryview, Numbers]:
    """Records as they print, each without its trailing blanks and with a line end; and where in
    that text each of them starts, and the last ends."""
    count, width = block.shape
    if not width:
        return memoryview(b"\n" * count), np.arange(count + 1)
    # NumPy's strings end where only zeros follow.
    lengths = np.strings.str_len(keys_of(block ^ np.uint8(ebcdic.BLANK)))
    last = block[np.arange(count), lengths - 1]
    if (_PRINTS_NOTHING[last] & (lengths > 0)).any():
        return to_latin1(np.where(_PRINTS_NOTHING[block], np.uint8(ebcdic.BLANK), block))
    places = np.append(0, np.cumsum(lengths + 1))
    text = bytearray(int(places[-1]) + width)
    # Each record is copied whole and in turn, so the next covers its trailing blanks.
    lines = every_window(np.frombuffer(text, np.uint8), width)
    lines[places[:-1]] = keys_of(block).view(lines.dtype)
    latin1 = np.frombuffer(text.translate(ebcdic.TO_PRINT), np.uint8)[: places[-1]]
    latin1[places[1:] - 1] = ord("\n")
    return latin1.data, places


def to_text(block: Block) -> bytes:
    """Records as lines of UTF-8."""
    return utf8(to_latin1(block)[0])


def to_lines(block: Block) -> list[bytes]:
    return to_text(block).splitlines()


def utf8(latin1: bytes | memoryview) -> bytes:
    return str(latin1, "latin-1").encode()


def first_control(block: Block) -> tuple[int, int] | None:
    """The record and byte (from 0) of the first character that text could not give back."""
    data = block.tobytes()
    if len(data.translate(None, ebcdic.CONTROLS)) == len(data):
        return None
    offset = min(data.find(code) for code in ebcdic.CONTROLS if code in data)
    return divmod(offset, int(block.shape[1]))
