"""The arguments that name sources, which are the same for every command."""

import argparse
import datetime
import io
import sys
from typing import Literal, TypeVar

from kwic360.cli import options
from kwic360.formats import table
from kwic360.formats.format import Reading, Run
from kwic360.formats.source import base_at
from kwic360.jobs.collection.log import Recent
from kwic360.jobs.sources import Sources
from kwic360.library import dates
from kwic360.library.base import built_in_names
from kwic360.library.base.selector import Selector, place_of
from kwic360.library.citation import FIELDS, PIECES, SYNONYMS
from kwic360.library.report import MOST_WARNINGS, Report, nearest_name

_FIELDS = (*FIELDS, *PIECES, *SYNONYMS)
_Place = TypeVar("_Place")


def add_sources(parser: argparse.ArgumentParser, count: int | Literal["+"] = "+") -> None:
    parser.add_argument(
        "sources",
        nargs=count,
        metavar="SOURCE",
        help="a bibliography in any format that is read, - for standard input, a collection or "
        "a data set",
    )


def add_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the sources")
    group.add_argument(
        "--from",
        dest="source_format",
        type=str.lower,
        choices=table.NAMES,
        metavar="FORMAT",
        help=f"their format: {', '.join(table.NAMES)} (default: recognised by content)",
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
        help="the name or number of a sheet's column for a field, as in title=Werk or authors=3",
    )
    group.add_argument(
        "--base",
        metavar="NAME|FILE",
        help=f"what their tags mean: {', '.join(built_in_names())}, or a TOML file "
        "(default: told by the tags)",
    )
    group.add_argument(
        "--tag",
        dest="source_tags",
        type=_tags,
        action="append",
        metavar="FIELD=TAGS",
        help="the tags for a field, as in authors=70,71 or publisher=26^b",
    )
    group.add_argument(
        "--merge-duplicates",
        action="store_true",
        help="make one record of those that surely describe one document",
    )
    recent = group.add_mutually_exclusive_group()
    recent.add_argument(
        "--new",
        action="store_true",
        help="of a collection, only what its last update added or changed",
    )
    recent.add_argument(
        "--since",
        type=_day,
        metavar="DATE",
        help="of a collection, only what was added or changed from that day, month or year on",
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


def _day(text: str) -> datetime.date:
    try:
        return datetime.date(*[*dates.parts_of(dates.date_of(text)), 1, 1][:3])
    except (TypeError, ValueError):
        raise argparse.ArgumentTypeError(
            f"{text} is not a date such as 1972-03-31, 1972-03 or 1972"
        ) from None


def _assignment(text: str) -> tuple[str, list[str]]:
    field, _, value = (part.strip() for part in text.partition("="))
    field = field.lower()
    if field not in _FIELDS:
        raise argparse.ArgumentTypeError(
            f"there is no field {field}.{nearest_name(field, _FIELDS)}"
        )
    if not value:
        raise argparse.ArgumentTypeError(f"say where {field} is found, after {field}=")
    return SYNONYMS.get(field, field), [value]


def _tags(text: str) -> tuple[str, list[Selector]]:
    field, [value] = _assignment(text)
    places = [place_of(tag.strip()) for tag in value.split(",")]
    if not all(places):
        raise argparse.ArgumentTypeError(f"{value} is not a list of tags such as 70,71 or 26^b")
    trim = field in ("title", "descriptors")
    return field, [
        Selector(places={tag: codes}, each=len(codes) == 1, trim=trim)
        for tag, codes in filter(None, places)
    ]


def _gathered(assignments: list[tuple[str, list[_Place]]] | None) -> dict[str, list[_Place]]:
    fields: dict[str, list[_Place]] = {}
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
        base_at(arguments.base) if arguments.base else None,
    )
    run = Run(reading, new_report(arguments), arguments.memory)
    recent = Recent(arguments.since) if arguments.new or arguments.since else None
    return Sources(
        tuple(arguments.sources), run, arguments.home, arguments.merge_duplicates, recent
    )
