"""The files that commands write, and those that they must not."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.storage import disk, places

_BIBLIOGRAPHIES = (".bib", ".ris", ".csv", ".tsv", ".mrc", ".iso", ".gz")
# Whoever gives Windows one of these, and nothing more, means the device.
_MEANT_AS_DEVICES = ("NUL", "CON", "PRN")

_drafts: ContextVar[list[disk.Replacement]] = ContextVar("drafts")


def check_output(output: Path | None, inputs: Iterable[str | Path]) -> None:
    """Refuse, before any work is done, an output that would destroy a home or its own source."""
    if output is None or _is_stream(output):
        return
    places.check_place(output)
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


@contextmanager
def together() -> Iterator[None]:
    """The files that ``write_output`` is given in this block change at its end: all, or none."""
    if _drafts.get(None) is not None:
        yield
        return
    drafts: list[disk.Replacement] = []
    token = _drafts.set(drafts)
    try:
        yield
        disk.publish_all(drafts)
    finally:
        _drafts.reset(token)
        for draft in drafts:
            draft.discard()


def write_output(output: Path | None, content: Iterable[bytes] | Path) -> None:
    """Write to standard output, or to a file that changes only if all goes well.

    If the ``content`` is a finished work file, it may be moved into place.
    """
    work_file = content if isinstance(content, Path) else None
    chunks = disk.chunks(content, content.name) if isinstance(content, Path) else content
    if output is None or output == Path("-"):
        sys.stdout.flush()
        sys.stdout.buffer.writelines(chunks)
    elif _is_stream(output):
        with disk.blaming(str(output)), output.open("wb") as device:
            device.writelines(chunks)
    else:
        places.check_place(output)
        with together():
            _drafts.get().append(_drafted(output, chunks, work_file))


def _drafted(output: Path, chunks: Iterable[bytes], work_file: Path | None) -> disk.Replacement:
    draft = disk.Replacement(output.resolve(), str(output))
    try:
        if not (work_file and draft.adopt(work_file)):
            for chunk in chunks:
                draft.write(chunk)
        draft.close()
    except BaseException:
        draft.discard()
        raise
    return draft


def _is_stream(output: Path) -> bool:
    """Standard output, a pipe or a device, which must not be replaced by a file."""
    if places.ON_WINDOWS and any(map(places.is_device, output.parts)):
        return str(output).upper() in _MEANT_AS_DEVICES
    return output == Path("-") or (output.exists() and not (output.is_file() or output.is_dir()))
