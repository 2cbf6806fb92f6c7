"""Any sources in one format, from their records or their citations."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.formats.format import Format
from kwic360.formats.table import every_format
from kwic360.jobs import output_files
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Sources
from kwic360.records.blocks import BLOCK_BYTES


def formats() -> dict[str, Format]:
    return {format.name: format for format in every_format() if format.write}


def format_for(name: str | None, output: Path | None) -> Format:
    """The one that was named, or else the one that the output's ending means."""
    if name:
        return formats()[name]
    endings = {ending: format for format in formats().values() for ending in format.endings}
    if output and output.suffix.lower() in endings:
        return endings[output.suffix.lower()]
    raise Kwic360Error(
        f"say which format to write: give -o a name that ends in {', '.join(endings)}, "
        f"or give --format {', '.join(formats())}."
    )


def export(sources: Sources, format: Format, output: Path | None) -> None:
    assert format.write, "only a format that can be written is offered"
    output_files.check_output(output, sources.names)
    with work_folder() as folder:
        pieces = format.write(sources.descriptions(folder), sources.report)
        output_files.write_output(output, _chunks(pieces, sources))
    sources.report.summarise(f"exported as {format.label}")


def _chunks(pieces: Iterable[bytes], sources: Sources) -> Iterator[bytes]:
    chunk = bytearray()
    for piece in pieces:
        chunk += piece
        if len(chunk) >= BLOCK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    if not sources.report.converted:
        raise Kwic360Error(f"{', '.join(sources.names)} has no document that can be exported.")
    yield bytes(chunk)
