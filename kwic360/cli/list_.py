"""``kwic360 list``: each record, as a worksheet or by a CDS/ISIS format."""

import argparse
import re

from kwic360.cli import options, sources
from kwic360.jobs import listing

_RANGE = re.compile(r"\s*([0-9]{1,15})\s*(?:(-)\s*([0-9]{1,15})?\s*)?")


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser, 1)
    parser.add_argument(
        "--pft",
        metavar="FORMAT|@FILE",
        help='a format in the language of CDS/ISIS, as in "mfn,x1,v24/" (default: worksheets)',
    )
    parser.add_argument(
        "--records",
        type=_records,
        default=listing.EVERY_RECORD,
        metavar="FIRST-LAST",
        help="which records, counted from 1 or by a master file's mfn: 7, 1-20 or 100-",
    )
    parser.add_argument(
        "--width",
        type=options.number(0, 999_999),
        default=79,
        metavar="N",
        help="where a format's lines wrap; 0 for nowhere (default: 79)",
    )
    sources.add_options(parser)


def _records(text: str) -> range:
    if found := _RANGE.fullmatch(text):
        last = (
            int(found[3]) if found[3] else listing.EVERY_RECORD[-1] if found[2] else int(found[1])
        )
        if 1 <= int(found[1]) <= last:
            return range(int(found[1]), last + 1)
    raise argparse.ArgumentTypeError(f"{text} is not a range of records such as 7, 1-20 or 100-")


def run(arguments: argparse.Namespace) -> int:
    given = sources.asked_by(arguments)
    if arguments.pft is None:
        listing.list_worksheets(given, arguments.records)
    else:
        listing.list_formatted(given, arguments.records, arguments.pft, arguments.width)
    return given.report.status
