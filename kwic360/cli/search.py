"""``kwic360 search``: one search of any sources."""

import argparse
import re
import sys
from pathlib import Path

from kwic360.cli import sources
from kwic360.jobs.search import Request, search
from kwic360.library.report import SOME_LEFT_OUT

NOTHING_FOUND = 4


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser)
    parser.add_argument(
        "query",
        metavar="QUERY",
        help="such as '(CHILE OR PERU) AND POBLA$ AND NOT TEXT TITLE = CENSO AND YEAR >= 1970'",
    )
    form = parser.add_mutually_exclusive_group()
    form.add_argument(
        "--references", action="store_true", help="print one reference a line, and no citations"
    )
    form.add_argument(
        "-o", "--output", type=Path, metavar="DECK", help="write the hits as a deck of cards"
    )
    parser.add_argument(
        "--anyfile", type=Path, metavar="FILE", help="the groups of descriptors that ANY names"
    )
    parser.add_argument(
        "--thesaurus",
        type=Path,
        metavar="FILE",
        help="a descriptor also finds its synonyms and translations, and ANY its narrower terms",
    )
    sources.add_options(parser)
    parser.epilog = (
        "The exit status is 0 if a document was found, 4 if none was, 8 if a record of SOURCE "
        "could not be searched, and 12 if the search was not done."
    )


def run(arguments: argparse.Namespace) -> int:
    request = Request(
        query=arguments.query,
        anyfile=arguments.anyfile,
        thesaurus=arguments.thesaurus,
        deck=arguments.output,
        references=arguments.references,
    )
    given = sources.asked_by(arguments)
    searched, say = search(given, request), given.report.say
    # On a terminal the counts come last, where they are seen however long the list is.
    sys.stdout.flush()
    for line in searched.counts:
        say(line)
    if not searched.found and re.fullmatch(r"\w+\$?", word := arguments.query.strip()):
        say(f"A word alone is a descriptor. To look in the titles: 'TITLE = {word}'")
    if searched.left_out:
        return SOME_LEFT_OUT
    return given.report.status or (0 if searched.found else NOTHING_FOUND)
