"""The arguments that name sources, which are the same for every command."""

import argparse
import io
import sys

from kwic360.cli import options
from kwic360.formats import isis, recognition
from kwic360.formats.reading import Reading, Run
from kwic360.jobs.sources import Sources
from kwic360.library.citation import FIELDS
from kwic360.library.report import MOST_WARNINGS, Report


def add_sources(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sources",
        nargs="+",
        metavar="SOURCE",
        help="a bibliography in any format that is read, - for standard input, or a data set",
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
    options.add_home(parser)
    options.add_memory(parser)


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


def asked_by(arguments: argparse.Namespace) -> Sources:
    reading = Reading(
        arguments.source_format,
        arguments.encoding,
        _gathered(arguments.source_columns),
        _gathered(arguments.source_tags),
    )
    run = Run(reading, new_report(arguments))
    return Sources(tuple(arguments.sources), run, arguments.home, arguments.memory)
