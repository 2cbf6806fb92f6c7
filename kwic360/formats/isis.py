"""ISO 2709 as CDS/ISIS exchanges it. Each base chooses its own tags."""

from collections.abc import Iterable, Iterator
from itertools import filterfalse, islice

from kwic360.formats import marc, tagged
from kwic360.formats.format import Contents, Format, Run, each_written, identified
from kwic360.formats.source import Source
from kwic360.library import iso2709, tapes
from kwic360.library.base import SAMPLE, built_in
from kwic360.library.base.writing import record_of
from kwic360.library.description import Description
from kwic360.library.report import Change, Report

# The base that a citation is written in.
_EXPORTED = "cepal"


def read(source: Source, run: Run) -> Contents:
    if iso2709.has_subfields(source.head):
        return marc.read(source, run)

    def quietly() -> Iterator[iso2709.Envelope]:
        return iso2709.envelopes(source.chunks(quietly=True), source.name, Report(lambda _: None))

    encoding = source.given_encoding or tapes.isis_encoding(
        lambda: source.chunks(quietly=True), source.name
    )
    records = (
        (envelope.origin, tapes.isis_record(envelope, encoding, run.report))
        for envelope in iso2709.envelopes(source.chunks(), source.name, run.report)
    )
    # An export of several sources may have our records among those of another base.
    ours = built_in(_EXPORTED).with_tags(run.reading.tags)
    ahead = (tapes.isis_record(each, encoding, Report(lambda _: None)) for each in quietly())
    sample = list(islice(filterfalse(tapes.is_ours, ahead), SAMPLE))
    base = tagged.base_of(sample, run.reading) if sample else ours
    descriptions = (
        Description.of_record(origin, record, ours if tapes.is_ours(record) else base)
        for origin, record in records
    )
    what = f"CDS/ISIS with {base.label} tags, in {encoding}"
    return what, tagged.accounted(descriptions, source.name, run.report)


def write(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    bases: list[str] = []

    def written(description: Description) -> bytes:
        if description.is_tagged and not (record := description.record).is_standard:
            # A file is in one base, since nothing in a record says which it is in.
            if not (bases or tapes.is_ours(record)):
                bases.append(description.base.name)
            if tapes.is_ours(record) or description.base.name in bases:
                return tapes.as_isis(tagged.own_record(description))
            report.count(Change.OTHER_BASE, description.origin)
        return tapes.as_isis(record_of(identified(description), built_in(_EXPORTED)))

    return each_written(descriptions, report, written)


FORMAT = Format(
    name="isis",
    label="ISO 2709 for CDS/ISIS",
    endings=(".iso",),
    binary_sign=iso2709.recognises,
    read=read,
    write=write,
)
