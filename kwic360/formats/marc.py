"""Standard ISO 2709: MARC 21, and any other base that uses the same envelope."""

from collections.abc import Iterable, Iterator

from kwic360.formats import tagged
from kwic360.formats.format import Contents, Format, Run, each_written
from kwic360.formats.source import Source
from kwic360.library import iso2709, tapes
from kwic360.library.base import built_in
from kwic360.library.description import Description
from kwic360.library.report import Report


def read(source: Source, run: Run) -> Contents:
    records = tapes.standard_records(source.chunks, source.name, source.given_encoding, run.report)
    return tagged.contents("{} tags in ISO 2709", source.name, records, run, built_in("marc"))


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    return each_written(descriptions, report, lambda each: tapes.as_standard(tagged.as_marc(each)))


FORMAT = Format(
    name="marc",
    label="standard ISO 2709",
    endings=(".mrc", ".marc"),
    binary_sign=lambda head: iso2709.recognises(head) and iso2709.has_subfields(head),
    read=read,
    write=write,
)
