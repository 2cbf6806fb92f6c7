"""``kwic360 punch``: bibliographies as one sorted deck of cards."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from kwic360.cli import sources
from kwic360.formats import deck
from kwic360.formats.reading import Numbering, Reading, Run
from kwic360.jobs import output_files, punch
from kwic360.jobs.scratch import work_folder
from kwic360.library.document import Document
from kwic360.library.report import Report
from kwic360.punching import collating
from kwic360.punching.references import fits, is_number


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
    last = after if is_number(after) and fits(after) else ""
    master = after if after != last else ""
    output_files.check_output(arguments.output, [*arguments.sources, *filter(None, [master])])
    output_files.check_deck_name(arguments.output)
    numbering = Numbering(last, arguments.number, arguments.update)
    this = sources.asked_by(arguments).run
    with work_folder() as folder:
        existing = _documents_of(master, folder, arguments) if master else None
        cards = punch.punch(list(map(Path, arguments.sources)), this, folder, numbering, existing)
        with punch.in_order(cards, folder, arguments.memory) as blocks:
            output_files.write_output(arguments.output, map(deck.as_text, blocks))
    this.report.summarise("punched")
    return this.report.status


def _documents_of(master: str, folder: Path, arguments: argparse.Namespace) -> Iterator[Document]:
    # Only its references and ids are wanted; its faults are for KWICA and KWICB to report.
    quiet = Run(Reading(), Report(lambda _: None))
    cards = punch.cards_of(master, quiet, folder, arguments.home)
    with punch.in_order(cards, folder, arguments.memory) as blocks:
        yield from collating.identities(blocks)
