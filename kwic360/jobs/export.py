"""Any sources in one format, from their records or their citations."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats.format import Format
from kwic360.formats.table import every_format
from kwic360.jobs import output_files
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Sources
from kwic360.records.blocks import BLOCK_BYTES


@attrs.frozen
class Target:
    """``write`` is given the sources and a work folder."""

    label: str
    endings: tuple[str, ...]
    write: Callable[[Sources, Path], Iterator[bytes]]


def formats() -> dict[str, Target]:
    written = (format for format in every_format() if format.write)
    targets = {each.name: Target(each.label, each.endings, partial(_in, each)) for each in written}
    return targets | {"unisist": Target("a UNISIST tape", (), _tape)}


def _in(format: Format, sources: Sources, folder: Path) -> Iterator[bytes]:
    assert format.write, "only a format that can be written is offered"
    return format.write(sources.descriptions(folder), sources.report)


def _tape(sources: Sources, folder: Path) -> Iterator[bytes]:
    # No other export needs the runner, which takes a while to load.
    from kwic360.jobs import unisist

    return unisist.tape(sources, folder)


def format_for(name: str | None, output: Path | None) -> Target:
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


def export(sources: Sources, format: Target, output: Path | None) -> None:
    output_files.check_output(output, sources.names)
    with work_folder() as folder:
        output_files.write_output(output, _chunks(format.write(sources, folder), sources))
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
