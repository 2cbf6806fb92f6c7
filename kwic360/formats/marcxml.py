"""MARCXML."""

import re
from collections.abc import Iterable, Iterator
from html import escape
from typing import TYPE_CHECKING

from kwic360.formats import tagged
from kwic360.formats.format import Contents, Format, Run, Sample, each_written
from kwic360.formats.source import Source
from kwic360.library import tapes
from kwic360.library.base import built_in
from kwic360.library.description import Description
from kwic360.library.record import CARET, LEADER, SUBFIELD, Field, Record, tag_of
from kwic360.library.report import BadRecord, Report, quoted

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_START = b"""<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
"""
_FIELD = re.compile(r"<(\w+:)?(controlfield|datafield)\b")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def sign(sample: Sample) -> int | None:
    text = "".join(sample.lines).lstrip()
    return 0 if text.startswith("<") and _FIELD.search(text) else None


def read(source: Source, run: Run) -> Contents:
    records = _records(source, run.report)
    return tagged.contents("MARCXML with {} tags", source.name, records, run, built_in("marc"))


def _records(source: Source, report: Report) -> Iterator[tuple[str, Record]]:
    from kwic360.formats import xml_records

    for origin, element in xml_records.records(source, "record", report):
        try:
            fields = [field for child in element for field in _field(child)]
        except BadRecord as error:
            report.leave_out(origin, str(error))
            continue
        if fields:
            yield origin, Record("", fields)
        else:
            report.leave_out(origin, "the record has no MARC field. Export it again.")


def _field(element: "Element") -> Iterator[Field]:
    if element.tag == "leader":
        yield LEADER, tapes.unmeasured((element.text or "").ljust(24))
    elif element.tag in ("controlfield", "datafield"):
        if not (tag := tag_of(written := element.get("tag", ""))):
            raise BadRecord(f"a field has the tag {quoted(written)}, which is none. Correct it.")
        parts = [_text(element)]
        if element.tag == "datafield":
            parts = ["".join((element.get(name) or " ")[:1] for name in ("ind1", "ind2"))]
            parts += [(child.get("code") or "a")[:1] + _text(child) for child in element]
        yield tag, SUBFIELD.join(part.replace(SUBFIELD, CARET) for part in parts)


def _text(element: "Element") -> str:
    return "".join(element.itertext())


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    yield _START
    yield from each_written(descriptions, report, _written)
    yield b"</collection>\n"


def _written(description: Description) -> bytes:
    record = tagged.as_marc(description)
    lines = ["<record>", f"  <leader>{_xml(tapes.standard_leader(record))}</leader>"]
    for tag, text in record.fields:
        start, *parts = text.split(SUBFIELD)
        if tag == LEADER:
            continue
        if not parts or len(start) > 2 or not all(parts) or re.fullmatch("[0-9]", tag):
            lines.append(f'  <controlfield tag="{tag.zfill(3)}">{_xml(text)}</controlfield>')
            continue
        first, second = map(_xml, start.ljust(2))
        lines.append(f'  <datafield tag="{tag.zfill(3)}" ind1="{first}" ind2="{second}">')
        lines += [f'    <subfield code="{_xml(p[0])}">{_xml(p[1:])}</subfield>' for p in parts]
        lines.append("  </datafield>")
    return "\n".join([*lines, "</record>", ""]).encode()


def _xml(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text.replace(CARET, SUBFIELD))).replace("\r", "&#13;")


FORMAT = Format(
    name="marcxml", label="MARCXML", endings=(".xml",), sign=sign, read=read, write=write
)
