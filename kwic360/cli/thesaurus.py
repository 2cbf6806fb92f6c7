"""``kwic360 thesaurus``: check a thesaurus, print its two parts, and write it in both forms."""

import argparse
from pathlib import Path

from kwic360.cli import options
from kwic360.cli.console import show_messages
from kwic360.errors import count_of
from kwic360.jobs.thesaurus import Printing, print_thesaurus

_MOST_SHOWN = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a thesaurus, in SKOS or typed")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("thesaurus"),
        metavar="DIR",
        help="the folder for the listings, the SKOS and the typed form (default: ./thesaurus)",
    )
    parser.add_argument(
        "--language",
        metavar="CODE",
        help="the language that leads in the part by subject (default: the thesaurus's first)",
    )
    parser.add_argument(
        "--by-top-term", action="store_true", help="arrange that part by hierarchy, not by facet"
    )
    parser.add_argument("--all-warnings", action="store_true", help="show every warning")
    options.add_date(parser)


def run(arguments: argparse.Namespace) -> int:
    asked = Printing(
        folder=arguments.output,
        language=arguments.language,
        by_top_term=arguments.by_top_term,
        date=arguments.date,
    )
    printed = print_thesaurus(arguments.file, asked)
    shown = printed.warnings if arguments.all_warnings else printed.warnings[-_MOST_SHOWN:]
    more = len(printed.warnings) - len(shown)
    show_messages([*shown, *[f"{more:,} more warnings: give --all-warnings."] * bool(more)], [], "")
    thesaurus = printed.thesaurus
    size = count_of(len(thesaurus.concepts), "concept")
    languages = count_of(len(thesaurus.languages), "language")
    print(f"Printed {size} in {languages}:", *printed.files, sep="\n  ")
    return 0
