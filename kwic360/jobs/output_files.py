"""The files that commands write, and those that they must not."""

import sys
from collections.abc import Iterable
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.storage import disk

_BIBLIOGRAPHIES = (".bib", ".ris", ".csv", ".tsv", ".mrc", ".iso", ".gz")


def check_output(output: Path | None, inputs: Iterable[str | Path]) -> None:
    """Refuse, before any work is done, an output that would destroy what it is made from."""
    if output is None or not output.exists():
        return
    if output.is_dir():
        raise Kwic360Error(f"{output} is a folder. Give -o the name of a file.")
    for path in map(Path, inputs):
        if output.is_file() and path.exists() and path.samefile(output):
            raise Kwic360Error(
                f"{output} is also an input, which would be lost. Give -o another name."
            )


def check_deck_name(output: Path | None) -> None:
    if output and output.suffix.lower() in _BIBLIOGRAPHIES and output.exists():
        raise Kwic360Error(
            f"{output} would be replaced by cards. Give -o another name, such as cards.txt; "
            "'kwic360 export' writes other formats."
        )


def write_output(output: Path | None, chunks: Iterable[bytes]) -> None:
    """Write to standard output, or to a file that changes only if all goes well."""
    if output is None or output == Path("-"):
        sys.stdout.flush()
        sys.stdout.buffer.writelines(chunks)
    elif output.exists() and not output.is_file():
        # A pipe or a device must not be replaced by a file.
        with disk.blaming(str(output)), output.open("wb") as device:
            device.writelines(chunks)
    else:
        with disk.replacing(output) as file:
            for chunk in chunks:
                file.write(chunk)
