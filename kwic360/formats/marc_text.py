"""MARC as text, as MARCMaker and MarcEdit write it: ``=245  10$aSalt flats``."""

import re
from collections.abc import Iterator
from html.entities import html5

from kwic360.formats import tagged
from kwic360.formats.format import Contents, Format, Run, Sample
from kwic360.formats.source import Source
from kwic360.library import tapes
from kwic360.library.base import built_in
from kwic360.library.record import CARET, LEADER, SUBFIELD, Field, Record, tag_of
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, Report, quoted

_FIELD = re.compile(r"=(LDR|\w{3})(?:\s{1,2}(.*))?", re.ASCII)
_MNEMONIC = re.compile(r"\{(?:U\+([0-9A-Fa-f]{4,5})|([A-Za-z0-9]{1,8}))\}")
_SIGNS = {
    "dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}", "copy": "©", "reg": "®", "phono": "℗",
    "pound": "£", "deg": "°", "iquest": "¿", "iexcl": "¡", "middot": "·", "plusmn": "±",
    "flat": "♭", "sharp": "♯", "AElig": "Æ", "aelig": "æ", "OElig": "Œ", "oelig": "œ",
    "Ostrok": "Ø", "ostrok": "ø", "Lstrok": "Ł", "lstrok": "ł", "Dstrok": "Đ", "dstrok": "đ",
    "THORN": "Þ", "thorn": "þ", "eth": "ð", "inodot": "ı", "Ohorn": "Ơ", "ohorn": "ơ",
    "Uhorn": "Ư", "uhorn": "ư", "softsign": "ʹ", "hardsign": "ʺ", "mlrhring": "ʼ", "mllhring": "ʻ",
}  # fmt: skip
# As in MARC-8, each stands before its letter.
_ACCENTS = {
    "grave": "\u0300", "acute": "\u0301", "circ": "\u0302", "tilde": "\u0303", "macr": "\u0304",
    "breve": "\u0306", "dot": "\u0307", "uml": "\u0308", "diaer": "\u0308", "hooka": "\u0309",
    "ring": "\u030a", "dblac": "\u030b", "caron": "\u030c", "dotb": "\u0323", "ringb": "\u0325",
    "commab": "\u0326", "cedil": "\u0327", "ogon": "\u0328", "under": "\u0332", "llig": "\ufe20",
    "rlig": "\ufe21",
}  # fmt: skip
_BEFORE_LETTER = re.compile(rf"((?:\{{(?:{'|'.join(_ACCENTS)})\}}){{1,4}})(\{{\w+\}}|[^{{])")


def sign(sample: Sample) -> int | None:
    starts = [line for line in sample.lines if line.strip()][:2]
    return 0 if starts and all(re.match(r"=(LDR|\d{3})\s", line) for line in starts) else None


def read(source: Source, run: Run) -> Contents:
    records = _records(source, run.report)
    return tagged.contents(
        source.described("{} as text"), source.name, records, run, built_in("marc")
    )


def _records(source: Source, report: Report) -> Iterator[tuple[str, Record]]:
    for origin, lines in _passages(source):
        if sum(map(len, lines)) > LONGEST_RECORD:
            report.leave_out(origin, TOO_LONG)
        elif _FIELD.fullmatch(lines[0]):
            yield origin, tapes.repaired(list(_fields(lines)), origin, report)
        else:
            reason = f"{quoted(lines[0])} is not a field such as =245  10$aTitle. Correct it."
            report.leave_out(origin, reason)


def _passages(source: Source) -> Iterator[tuple[str, list[str]]]:
    """A record starts at its leader or, if it has lost that, at its control number."""
    origin, size = "", 0
    lines: list[str] = []
    after_gap = False
    for number, line in enumerate(source.lines(), 1):
        starts = line.startswith(("=LDR", "=000")) or (after_gap and line.startswith("=001"))
        if not (after_gap := not line.strip()):
            if lines and starts and not (len(lines) == 1 and line.startswith("=001")):
                yield origin, lines
                lines = []
            if not lines:
                origin, size = f"{source.name}:{number}", 0
            lines += [line] * (size <= LONGEST_RECORD)
            size += len(line)
    if lines:
        yield origin, lines


def _fields(lines: list[str]) -> Iterator[Field]:
    """A line with no tag goes on from the one before."""
    for passage in re.split(r"\n(?==\w{3}(?:\s|$))", "\n".join(lines)):
        written, text = passage[1:4], re.sub(r"\s*\n\s*", " ", passage[4:])
        tag, text = tag_of(written) or LEADER, re.sub(r"^\s{1,2}", "", text)
        if tag in (LEADER, "0"):
            yield LEADER, tapes.unmeasured(text.replace("\\", " ").ljust(24))
        elif len(tag) == 1:
            yield tag, _text(text.replace("\\", " "))
        else:
            indicators, *parts = text.split("$")
            yield tag, SUBFIELD.join([indicators.replace("\\", " ").ljust(2), *map(_text, parts)])


def _text(text: str) -> str:
    if "{" in text:
        text = _MNEMONIC.sub(_character, _BEFORE_LETTER.sub(r"\2\1", text))
    return text.replace(SUBFIELD, CARET)


def _character(found: re.Match[str]) -> str:
    if found[1]:
        return chr(int(found[1], 16))
    # MarcEdit also has HTML's names for letters with their accents.
    known = _SIGNS.get(found[2]) or _ACCENTS.get(found[2]) or html5.get(f"{found[2]};", "")
    return known if known.isalpha() or found[2] in _SIGNS or found[2] in _ACCENTS else found[0]


FORMAT = Format(name="mrk", label="MARC as text", endings=(".mrk",), sign=sign, read=read)
