"""``kwic360 print``: listings as PDF."""

import argparse
import sys
import unicodedata
from pathlib import Path

from kwic360.cli.console import show_messages
from kwic360.errors import count_of
from kwic360.jobs.printing import print_listings
from kwic360.records.text import normalised
from kwic360.render.papers import GREEN_BAR, SIZES

_LONGEST_TITLE = 200


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "listings",
        nargs="+",
        type=Path,
        metavar="LISTING",
        help="a listing, a job log or any text file",
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="one PDF for them all (default: one beside each, with .pdf for its extension)",
    )
    add_paper(parser)
    add_title(parser)
    parser.add_argument(
        "--no-totals",
        action="store_true",
        help="leave out the programs' messages and totals, and listings that have nothing else",
    )


def add_paper(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--paper",
        type=str.lower,
        choices=SIZES,
        help=f"for PDF: fanfold with green bars, or plain sheets to bind (default: {GREEN_BAR})",
    )


def add_title(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--title", type=_title, metavar="TEXT", help="the name of the work, for every page"
    )


def _title(text: str) -> str:
    title = " ".join(normalised(text).split())
    if not 0 < len(title) <= _LONGEST_TITLE:
        raise argparse.ArgumentTypeError(f"a title has 1 to {_LONGEST_TITLE} characters")
    if any(unicodedata.category(c) in ("Cc", "Cs") for c in title):
        raise argparse.ArgumentTypeError("the title has a character that cannot be printed")
    return title


def run(arguments: argparse.Namespace) -> int:
    printed = print_listings(
        arguments.listings,
        arguments.output,
        arguments.paper,
        arguments.title,
        not arguments.no_totals,
    )
    show_messages((), printed.warnings, "")
    for output, pages in printed.pages.items():
        # Where the output is no file, standard output may be the PDF itself.
        told = sys.stdout if output != Path("-") and output.is_file() else sys.stderr
        print(f"Printed {count_of(pages, 'page')}: {output}", file=told)
    return 0
