"""``kwic360 punch``: bibliographies as one sorted deck of cards."""

import argparse
from pathlib import Path

from kwic360.cli import sources
from kwic360.formats import deck
from kwic360.jobs import output_files, punch
from kwic360.library.record import is_reference
from kwic360.punching.numbering import Numbering
from kwic360.punching.references import is_number


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DECK", help="the deck (default: standard output)"
    )
    parser.add_argument(
        "--after",
        default="",
        metavar="LAST",
        help="continue a numbering: its last number, or the deck or data set that has it",
    )
    parser.add_argument(
        "--number",
        action="store_true",
        help="number every record, even where its id would do as a reference",
    )
    parser.add_argument(
        "--update",
        action="store_true",
        help="give each document a D card, so that in a merge it replaces the old one",
    )
    sources.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    after = arguments.after
    last = after if is_number(after) and is_reference(after) else ""
    master = after if after != last else ""
    output_files.check_output(arguments.output, [*arguments.sources, *filter(None, [master])])
    output_files.check_deck_name(arguments.output)
    given = sources.asked_by(arguments)
    existing = punch.identities(master, given) if master else None
    numbering = Numbering(last, arguments.number, arguments.update, existing)
    with punch.sorted_cards(given, numbering) as blocks:
        output_files.write_output(arguments.output, map(deck.as_text, blocks))
    given.report.summarise("punched")
    return given.report.status
