"""The formats that can be read, and how each is recognised by its content."""

import re
from collections.abc import Iterator
from contextlib import closing
from importlib import import_module

from kwic360.errors import Kwic360Error
from kwic360.formats import deck, iso2709
from kwic360.formats.reading import Reading, Run
from kwic360.formats.sheet import headers
from kwic360.formats.source import HEAD_BYTES, Source
from kwic360.library.document import Document

CARDS = "cards"
# Each module has ``read``, and is imported only for a file of its format.
_READERS = {
    "bibtex": "bibtex",
    "ris": "ris",
    "csv": "sheet",
    "marc": "marc",
    "isis": "isis",
    "titles": "titles",
}
NAMES = (*_READERS, CARDS)

_AS_CSV = "Save it as CSV."
_AS_RIS = "Export it again as RIS, BibTeX or CSV."
_OTHER_BINARIES = (
    (b"PK\x03\x04", "a ZIP archive or an office file. Unpack it, or save it as CSV or text."),
    (b"\xd0\xcf\x11\xe0", f"an old Excel or Word file. {_AS_CSV}"),
    (b"%PDF-", f"a PDF. {_AS_RIS}"),
    (b"{\\rtf", "an RTF document. Save it as plain text, with a title a line."),
    (b"BZh9", "compressed with bzip2. Expand it first."),
    (b"\xfd7zXZ", "compressed with xz. Expand it first."),
    (b"SQLite format", f"a database. {_AS_RIS}"),
)
# These would otherwise pass for lists of titles.
_OTHER_TEXTS = (
    (r"(?i)<(\?xml|!doctype|html|\w*:?collection|records?\b)", "XML or HTML"),
    (r'\[\s*\{|\{\s*"', "JSON"),
    (r"PMID- ", "in PubMed's own format"),
    (r"%[0A] ", "in EndNote's tagged format"),
    (r"FN .*\nVR |PT [A-Z]\n", "in Web of Science's tagged format"),
    (r"=LDR ", "MARC as text, not ISO 2709"),
    (r"//\S* +(JOB|EXEC)\b", "a job deck"),
)
_SIGNS = {
    "ris": re.compile(r"\s*(TY\s{1,4}[-–—]|(TI|T1|ER)  -)(\s|$)|TY  -"),
    # A key follows the bracket, as it does not in a title such as "@home (a study)".
    "bibtex": re.compile(r"\s*@\s*[A-Za-z]+\s*(\{|\(\s*+([^\s,=()]*\s*[,=]|$))"),
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def recognise(source: Source, reading: Reading) -> str:
    if not source.head:
        raise Kwic360Error(f"{source.name} is empty.")
    if reading.format:
        return reading.format
    for mark, what in _OTHER_BINARIES:
        if source.head.startswith(mark):
            raise Kwic360Error(f"{source.name} is {what}")
    if iso2709.recognises(source.head):
        return "marc" if iso2709.has_subfields(source.head) else "isis"
    if b"\x40\x40\x40\x40" in source.head[:80] and b"\xf0\xf1" in source.head[:80]:
        raise Kwic360Error(
            f"{source.name} holds EBCDIC records, not text. Catalog it with kwic360 ds import."
        )
    start = source.head[:4096]
    if len(_CONTROL.findall(start.replace(b"\0", b"").decode("latin-1"))) > len(start) / 20 + 2:
        raise _not_text(source)
    return _text_format(source, _first_lines(source), reading)


def _text_format(source: Source, lines: list[str], reading: Reading) -> str:
    start = "\n".join(lines).lstrip()
    if len(_CONTROL.findall(start)) > len(start) / 20:
        raise _not_text(source)
    if deck.recognises(lines) and not headers.has_header(lines[:1], reading):
        return CARDS
    for sign, what in _OTHER_TEXTS:
        if re.match(sign, start):
            raise Kwic360Error(f"{source.name} is {what}, which cannot be read. {_AS_RIS}")
    # A note in one format may quote another, so the first sign decides.
    for number, line in enumerate(lines):
        for name, pattern in _SIGNS.items():
            if pattern.match(line):
                return "csv" if headers.has_header(lines[:number], reading) else name
    if headers.recognises(lines, source.suffix, reading):
        return "csv"
    return {".bib": "bibtex", ".ris": "ris"}.get(source.suffix, "titles")


def _not_text(source: Source) -> Kwic360Error:
    return Kwic360Error(f"{source.name} is neither text nor ISO 2709. {_AS_RIS}")


def _first_lines(source: Source) -> list[str]:
    lines, size = [], 0
    with closing(source.lines(quietly=True)) as every:
        for line in every:
            lines.append(line)
            size += len(line) + 1
            if size > HEAD_BYTES:
                break
    return lines


def read(format: str, source: Source, run: Run) -> tuple[str, Iterator[Document]]:
    """What the file was taken to be, in words, and its documents."""
    reader = import_module(f"kwic360.formats.{_READERS[format]}")
    found: tuple[str, Iterator[Document]] = reader.read(source, run)
    return found
