"""Field cards, in a data set or as lines of text."""

from kwic360.formats import deck, tagged
from kwic360.formats.format import Contents, Format, Run, Sample
from kwic360.formats.source import Source
from kwic360.library import field_cards


def sign(sample: Sample) -> int | None:
    first = next((line.rstrip() for line in sample.lines if line.strip()), "")
    return 0 if len(first) <= 80 and field_cards.are_field_cards(first.ljust(80)) else None


def read(source: Source, run: Run) -> Contents:
    blocks = deck.blocks_of(source, run.report)
    records = field_cards.records_of(blocks, lambda n: f"{source.name} card {n}")
    placed = ((f"{source.name} (reference {record.reference})", record) for record in records)
    return tagged.contents("field cards with {} tags", source.name, placed, run)


FORMAT = Format(name="fields", label="field cards", sign=sign, read=read)
