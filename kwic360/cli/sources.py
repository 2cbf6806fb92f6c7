"""The sources that punch, index, search and export all read, and the files that they write."""

import argparse
import io
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.formats import deck, isis, recognition
from kwic360.formats.reading import Reading, Run
from kwic360.jobs import data_sets, punch
from kwic360.jobs.scratch import work_folder
from kwic360.library.citation import FIELDS
from kwic360.library.report import MOST_WARNINGS, Report
from kwic360.records.blocks import Block
from kwic360.records.layouts import CARD, CARD_ORDER
from kwic360.storage import disk
from kwic360.system.sorting import DEFAULT_MEMORY, Sorter

_BIBLIOGRAPHIES = (".bib", ".ris", ".csv", ".tsv", ".mrc", ".iso", ".gz")


@attrs.frozen
class SortedCards:
    """``status`` is 8 if a record of the source was left out, and else 0."""

    blocks: Iterator[Block]
    status: int


def add_files(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="BibTeX, RIS, CSV, TSV, MARC 21, CDS/ISIS, a title a line, or a deck; gzip too",
    )


def add_source(parser: argparse.ArgumentParser) -> None:
    """The argument that ``sorted_cards`` reads."""
    parser.add_argument(
        "source",
        metavar="SOURCE",
        help="a deck, a cataloged data set, or any file that punch reads",
    )


def add_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the sources")
    group.add_argument(
        "--from",
        dest="source_format",
        type=str.lower,
        choices=recognition.NAMES,
        help="their format (default: recognised by content)",
    )
    group.add_argument(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help="their encoding, such as utf-8, cp1252 or cp850 (default: found from the text)",
    )
    group.add_argument(
        "--column",
        dest="source_columns",
        type=_assignment,
        action="append",
        metavar="FIELD=NAME",
        help=f"the name or number of the sheet's column for one of: {', '.join(FIELDS)}",
    )
    group.add_argument(
        "--tag",
        dest="source_tags",
        type=_tags,
        action="append",
        metavar="FIELD=TAGS",
        help="the CDS/ISIS tags for such a field, as in authors=70,71 or publisher=26^b",
    )
    group.add_argument(
        "--all-warnings",
        action="store_true",
        help=f"show every warning, not just the first {MOST_WARNINGS}",
    )


def _encoding(name: str) -> str:
    try:
        # Unlike a look-up, this refuses the codecs that are not for text, such as zip.
        io.TextIOWrapper(io.BytesIO(), name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(
            f"{name} is not an encoding such as utf-8, cp1252 or cp850"
        ) from None
    return name.lower()


def _assignment(text: str) -> tuple[str, list[str]]:
    field, _, value = (part.strip() for part in text.partition("="))
    field = field.lower()
    if field not in FIELDS:
        raise argparse.ArgumentTypeError(
            f"there is no field {field}. The fields are {', '.join(FIELDS)}."
        )
    if not value:
        raise argparse.ArgumentTypeError(f"say where {field} is found, after {field}=")
    return field, [value]


def _tags(text: str) -> tuple[str, list[str]]:
    field, [value] = _assignment(text)
    tags = [tag.strip() for tag in value.split(",")]
    if not all(map(isis.TAG.fullmatch, tags)):
        raise argparse.ArgumentTypeError(f"{value} is not a list of tags such as 70,71 or 26^b")
    return field, tags


def _gathered(assignments: list[tuple[str, list[str]]] | None) -> dict[str, list[str]]:
    fields: dict[str, list[str]] = {}
    for field, values in assignments or []:
        fields.setdefault(field, []).extend(values)
    return fields


def new_report(arguments: argparse.Namespace) -> Report:
    return Report(lambda message: print(message, file=sys.stderr), arguments.all_warnings)


def new_run(arguments: argparse.Namespace) -> Run:
    reading = Reading(
        arguments.source_format,
        arguments.encoding,
        _gathered(arguments.source_columns),
        _gathered(arguments.source_tags),
    )
    return Run(reading, new_report(arguments))


def make_deck(
    paths: Sequence[Path],
    arguments: argparse.Namespace,
    cards: Path,
    progress: Callable[[int], None] | None = None,
) -> int:
    """Write the cards of all the files to the scratch file ``deck``, as text and unsorted."""
    run = new_run(arguments)
    with (
        closing(disk.NewFile(cards, disk.work_file_in(cards.parent))) as file,
        closing(punch.punch(paths, run, cards.parent, progress=progress)) as blocks,
    ):
        for block in blocks:
            file.write(deck.as_text(block))
    run.report.summarise("punched")
    return run.report.status


@contextmanager
def sorted_cards(source: str, arguments: argparse.Namespace) -> Iterator[SortedCards]:
    """The cards of a file or, if there is no such file, of a cataloged data set."""
    run = new_run(arguments)
    with (
        work_folder() as folder,
        in_order(cards_of(source, run, folder, arguments), folder, arguments) as blocks,
    ):
        run.report.summarise("punched")
        yield SortedCards(blocks, run.report.status)


def cards_of(source: str, run: Run, folder: Path, arguments: argparse.Namespace) -> Iterator[Block]:
    if Path(source).exists():
        yield from punch.punch([Path(source)], run, folder)
        return
    opened = False
    try:
        with data_sets.reading(arguments.home, source) as data_set:
            opened = True
            if data_set.lrecl != CARD.length:
                raise Kwic360Error(
                    f"{source} has records of {data_set.lrecl} bytes, not cards of {CARD.length}. "
                    "Name a bibliographic file."
                )
            yield from data_set.blocks()
    except Kwic360Error as error:
        if opened:
            raise
        raise Kwic360Error(f"there is no file {source}. As a data set: {error}") from error


@contextmanager
def in_order(
    blocks: Iterable[Block], folder: Path, arguments: argparse.Namespace
) -> Iterator[Iterator[Block]]:
    """Every card has been read by the time the ``with`` block starts."""
    # The other half is for the readers, and for the interpreter itself.
    memory = getattr(arguments, "memory", DEFAULT_MEMORY) // 2
    with Sorter(CARD.length, _key_of, folder, memory) as sorter:
        for block in blocks:
            sorter.add(block)
        yield sorter.sorted()


def _key_of(block: Block) -> Block:
    return np.concatenate([field.of(block) for field in CARD_ORDER], axis=1)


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
