"""``kwic360 search``: one search of any source, by KWICQ's parser and matcher."""

import argparse
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from kwic360.cli import sources
from kwic360.errors import Kwic360Error, Line, count_of
from kwic360.formats import deck
from kwic360.indexing import documents
from kwic360.indexing.bibliography import list_bibliography
from kwic360.jobs import output_files, punch
from kwic360.kwicq.groups import read_groups
from kwic360.kwicq.named_cards import STATEMENT
from kwic360.kwicq.postings import postings
from kwic360.kwicq.searchable import faults
from kwic360.library.report import Report
from kwic360.punching import spelling
from kwic360.query.cards import CardShelf, citations, without_deletions
from kwic360.query.language import Groups, Search
from kwic360.query.matcher import Matcher
from kwic360.query.parser import WrongSearch, parse
from kwic360.records import ebcdic
from kwic360.records.blocks import Block, changes, is_blank, keys_of
from kwic360.records.layouts import CARD, CARD_ORDER
from kwic360.system.batches import Batch
from kwic360.system.printer import Printer
from kwic360.system.streams import Input, TextSource

NOTHING_FOUND = 4


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sources", nargs=1, metavar="SOURCE")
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
    sources.add_options(parser)
    parser.epilog = (
        "The exit status is 0 if a document was found, 4 if none was, 8 if a record of SOURCE "
        "could not be searched, and 12 if the search was not done."
    )


def run(arguments: argparse.Namespace) -> int:
    groups = _groups(arguments.anyfile) if arguments.anyfile else {}
    matcher = Matcher([_search(arguments.query, groups)])
    output_files.check_output(
        arguments.output, filter(None, [arguments.sources[0], arguments.anyfile])
    )
    output_files.check_deck_name(arguments.output)
    report = sources.new_report(arguments)
    with punch.sorted_cards(given := sources.asked_by(arguments)) as cards:
        shelves = _shelves(cards, arguments.sources[0], report)
        hits = filter(len, (shelf.cards_of(*matcher.match(shelf)) for shelf in shelves))
        if arguments.output:
            output_files.write_output(arguments.output, map(deck.as_text, hits))
        else:
            output_files.write_output(None, (_references if arguments.references else _cited)(hits))
    # On a terminal the counts come last, where they are seen however long the list is.
    sys.stdout.flush()
    for line in postings(matcher, 0):
        report.say(line)
    if not matcher.found[0] and re.fullmatch(r"\w+\$?", word := arguments.query.strip()):
        report.say(f"A word alone is a descriptor. To look in the titles: 'TITLE = {word}'")
    return max(given.report.status, report.status, 0 if matcher.found[0] else NOTHING_FOUND)


def _groups(path: Path) -> Groups:
    errors = 0

    def tell(message: str, fatal: bool = True) -> None:
        nonlocal errors
        errors += fatal
        print(message, file=sys.stderr)

    anyfile = Input("ANYFILE", [TextSource.of_file(path, str(path))], STATEMENT.length, report=tell)
    groups = read_groups(anyfile, tell)
    if errors:
        raise Kwic360Error(f"{path} has {count_of(errors, 'error')}, so nothing was searched.")
    return groups


def _search(query: str, groups: Groups) -> Search:
    # Spelt as punch spells the documents, Łódź finds Lódz and β finds beta.
    text, _ = spelling.punchable(query)
    try:
        return parse(text, groups)
    except WrongSearch as wrong:
        raise Kwic360Error(wrong.reason, Line("QUERY", 1, text).at(wrong.offset + 1)) from None


def _shelves(blocks: Iterable[Block], source: str, report: Report) -> Iterator[CardShelf]:
    """A document with a faulty card is reported and left out, as export leaves it out."""
    filled = (block[~is_blank(block)] for block in blocks)
    batches = (Batch.of(block, keys_of(*(f.of(block) for f in CARD_ORDER))) for block in filled)
    for batch in documents.whole_documents(batches):
        numbers = documents.document_numbers(batch.records)
        faulty = {numbers[n]: (n, reason) for n, reason in reversed(faults(batch).items())}
        for n, reason in sorted(faulty.values()):
            card = batch.records[n]
            text = ebcdic.shown(card[CARD.text.span].tobytes())
            origin = f"{source} (reference {documents.reference_of(card) or 'blank'})"
            report.leave_out(origin, f"in the card '{text}', {reason}")
        cards = without_deletions(batch.records[~np.isin(numbers, list(faulty))])
        if len(cards):
            yield CardShelf(cards)


def _references(hits: Iterable[Block]) -> Iterator[bytes]:
    for cards in hits:
        yield deck.as_text(CARD.reference.of(cards)[changes(documents.references(cards))])


def _cited(hits: Iterable[Block]) -> Iterator[bytes]:
    text: list[bytes] = []
    printer = Printer(text.append, depth=sys.maxsize)
    for cards in hits:
        list_bibliography(printer, citations(cards))
        yield from text
        text.clear()
