"""Tagged records to and from ISO 2709, as MARC and UNISIST have it and as CDS/ISIS does."""

import re
from codecs import BOM_UTF8
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice

from kwic360.library import cleaning, iso2709
from kwic360.library import marc_coding as coding
from kwic360.library.citation import FROM_CARDS
from kwic360.library.iso2709 import Envelope
from kwic360.library.marc_coding import ESCAPE, ISO_5426, MARC_8
from kwic360.library.record import CARET, LEADER, SUBFIELD, Record, escaped, tag_of, unescaped
from kwic360.library.report import BadRecord, Report
from kwic360.records import code_pages

ISIS_ENCODING = "cp1252"

_SWAPPED = str.maketrans(SUBFIELD + CARET, CARET + SUBFIELD)
_CODING = slice(9, 10)
_SAMPLE = 200
_NOT_MARC_8 = (
    "the leader says MARC-8, but the accents are those of Windows-1252; read so. "
    "For another code page, give --encoding."
)
_PLAIN_LEADER = "00000nam a2200000   4500"
_ISIS_LEADER = "000000000000000000004500"
_TERMINATORS = re.compile("[\x1d\x1e\ud800-\udfff]")
_IN_ISIS_ENCODING = re.escape(bytes(range(0x20, 0x100)).decode(ISIS_ENCODING, "ignore"))
_NOT_FOR_ISIS = re.compile(f"[^{_IN_ISIS_ENCODING}]|&(?=#x)")
_UNENDED = bytes.maketrans(b"#\x00\x1d\x1e", b"    ")
_OUR_MARK = re.compile(rb"(?i)KWIC/?360")


def standard_records(
    chunks: Callable[[], Iterator[bytes]], name: str, encoding: str | None, report: Report
) -> Iterator[tuple[str, Record]]:
    """Each with its origin. ``chunks`` reads the file, whose start is looked at beforehand."""
    is_windows = not encoding and _is_windows(chunks(), name)
    if is_windows:
        report.warn(name, _NOT_MARC_8)
    for envelope in iso2709.envelopes(chunks(), name, report):
        found = encoding or _coding(envelope, is_windows, report)
        yield envelope.origin, _standard_record(envelope, found, report)


def _is_windows(chunks: Iterator[bytes], name: str) -> bool:
    """Some words of Latin-1 pass for MARC-8, so the file is judged as a whole."""
    sample = islice(iso2709.envelopes(chunks, name, Report(lambda _: None)), _SAMPLE)
    unmarked = (_data(each) for each in sample if each.leader[_CODING] != b"a")
    accented = [d for d in unmarked if not (coding.is_utf8(d) or coding.is_iso_5426(d))]
    return 2 * sum(map(coding.is_not_marc_8, accented)) > len(accented)


def _data(envelope: Envelope) -> bytes:
    return b" ".join([field for _, field in envelope.fields])


def _coding(envelope: Envelope, is_windows: bool, report: Report) -> str:
    data, leader = _data(envelope), envelope.leader
    if leader[_CODING] == b"a" or (data.isascii() and ESCAPE not in data):
        return "utf-8"
    if not data.isascii() and coding.is_utf8(data):
        # UNIMARC's leader, which has no place for the coding, ends otherwise or has a level here.
        if leader[8:10] in (b"  ", b"a ") and leader.endswith(b"4500"):
            report.warn(
                envelope.origin, "the leader says MARC-8, but the record is UTF-8; read so."
            )
        return "utf-8"
    if coding.is_iso_5426(data):
        return ISO_5426
    if is_windows or coding.has_undefined_bytes(data):
        if not is_windows:
            report.warn(envelope.origin, _NOT_MARC_8)
        return "cp1252"
    return MARC_8


def _standard_record(envelope: Envelope, encoding: str, report: Report) -> Record:
    origin = envelope.origin
    fields = [(LEADER, unmeasured(envelope.leader.decode("latin-1")))]
    for tag, field in envelope.fields:
        indicators, *parts = field.split(iso2709.SUBFIELD)
        texts = [_text(indicators, encoding, origin, report)]
        for part in parts:
            if part[:1].isascii():
                texts.append(part[:1].decode() + _text(part[1:], encoding, origin, report))
            else:
                code, value = _mended_code(part, encoding, origin, report)
                texts.append(code + value)
                reason = f"field {tag} has a subfield code that is not ASCII; read as ${code}."
                report.warn(origin, reason)
        fields.append((_tag(tag), CARET.join(texts).translate(_SWAPPED)))
    return repaired(fields, origin, report)


def isis_record(envelope: Envelope, encoding: str, report: Report) -> Record:
    origin, leader, stored = envelope
    tags, data = zip(*stored, strict=True) if stored else ((), ())
    # Decoding has a price for each call, and hardly any for each byte.
    whole = iso2709.decoded(b"\n".join(data), encoding)
    texts = whole.split("\n")
    if len(texts) != len(data):
        texts = [iso2709.decoded(each, encoding) for each in data]
    is_escaped = "&#x" in whole
    fields = list(zip(map(_tag, tags), map(unescaped, texts) if is_escaped else texts, strict=True))
    if (kept := unmeasured(leader.decode("latin-1"))) != _ISIS_LEADER:
        fields.insert(0, (LEADER, kept))
    if is_escaped or cleaning.has_undecoded_bytes(whole):
        return repaired(fields, origin, report)
    return Record("", fields)


def isis_encoding(chunks: Callable[[], Iterator[bytes]], name: str) -> str:
    """Judged without the ends of lines, which may divide a letter."""
    first = next(iso2709.envelopes(chunks(), name, Report(lambda _: None)), None)
    if first and any(_OUR_MARK.fullmatch(field) for _, field in first.fields):
        return ISIS_ENCODING
    return code_pages.encoding_of(
        lambda: (c.removeprefix(BOM_UTF8).translate(_UNENDED, b"\r\n") for c in chunks()), name
    )


def is_ours(record: Record) -> bool:
    """Whether ``export`` made it from a citation."""
    return any(text in (FROM_CARDS, "kwic360") for _, text in record.fields)


@lru_cache(maxsize=4096)
def _tag(written: str) -> str:
    return tag_of(written) or written.replace("_", "0")


def unmeasured(leader: str) -> str:
    """Its lengths are those of one file, and no part of the record."""
    return f"00000{leader[5:12]}00000{leader[17:]}"


def repaired(fields: list[tuple[str, str]], origin: str, report: Report) -> Record:
    if cleaning.has_undecoded_bytes("".join([text for _, text in fields])):
        report.warn(origin, cleaning.UNDECODED_BYTES)
        fields = [(tag, cleaning.decoded(text)) for tag, text in fields]
    return Record("", fields)


def _mended_code(part: bytes, encoding: str, origin: str, report: Report) -> tuple[str, str]:
    """An accented letter stands for the plain one, and anything else for $a."""
    from anyascii import anyascii

    size = next((n for n in (2, 3, 4) if coding.is_utf8(part[:n])), 1)
    letter = anyascii(part[:size].decode("utf-8" if size > 1 else "latin-1")).lower()
    code = letter if len(letter) == 1 and letter.isalpha() else "a"
    return code, _text(part[size:], encoding, origin, report)


def _text(data: bytes, encoding: str, origin: str, report: Report) -> str:
    if encoding == ISO_5426:
        return coding.from_iso_5426(data)
    if encoding != MARC_8 or (data.isascii() and ESCAPE not in data):
        return iso2709.decoded(data, "ascii" if encoding == MARC_8 else encoding)
    try:
        text, is_whole = coding.from_marc_8(data)
    except UnicodeDecodeError:
        # The last character is in no encoding, so that the record is sure to get its warning.
        return iso2709.decoded(data + b"\x81", "ascii")
    if not is_whole:
        reason = "a character is not MARC-8, and became a blank. If many are, give --encoding."
        report.warn(origin, reason)
    return text


def standard_leader(record: Record) -> str:
    """It says what we write: UTF-8, two indicators, and subfield codes of one character."""
    leader = _leader(record, _PLAIN_LEADER)
    return f"{leader[:9]}a22{leader[12:20]}4500"


def as_standard(record: Record) -> bytes:
    fields = (
        (tag, _TERMINATORS.sub(" ", text).translate(_SWAPPED).encode())
        for tag, text in _tagged(record)
    )
    ends = iso2709.END_OF_FIELD, iso2709.END_OF_RECORD
    return iso2709.written(standard_leader(record), fields, ends)


def as_isis(record: Record) -> bytes:
    """In lines, as CDS/ISIS reads them. What its code page lacks is written as ``&#x141;``."""
    fields = (
        (tag, escaped(text, _NOT_FOR_ISIS).encode(ISIS_ENCODING)) for tag, text in _tagged(record)
    )
    data = iso2709.written(_leader(record, _ISIS_LEADER), fields, [iso2709.ISIS_END] * 2)
    width = iso2709.ISIS_LINE
    return b"".join(data[n : n + width] + b"\r\n" for n in range(0, len(data), width))


def _leader(record: Record, otherwise: str) -> str:
    leader = record.first(LEADER)
    return leader if re.fullmatch(f"[ -~]{{{len(otherwise)}}}", leader) else otherwise


def _tagged(record: Record) -> Iterator[tuple[str, str]]:
    for tag, text in record.fields:
        if len(tag) > 3:
            raise BadRecord(f"the tag {tag} is over ISO 2709's 3 characters. Use worksheets.")
        if tag != LEADER:
            yield tag.zfill(3), text
