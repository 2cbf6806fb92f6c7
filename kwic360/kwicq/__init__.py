"""KWICQ: search the bibliography."""

import operator
from collections.abc import Iterator
from contextlib import ExitStack, closing
from functools import reduce

import attrs
import numpy as np

from kwic360.errors import Kwic360Error
from kwic360.indexing import documents
from kwic360.indexing.house_style import SORT_CARDS
from kwic360.kwicq.groups import read_groups
from kwic360.kwicq.listing import HitLists, list_searches
from kwic360.kwicq.named_cards import STATEMENT, Statement, read_statements
from kwic360.kwicq.searchable import faults
from kwic360.query.cards import CardShelf, without_deletions
from kwic360.query.language import Groups, Search
from kwic360.query.matcher import Matcher
from kwic360.query.parser import WrongSearch, parse
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD
from kwic360.system import parm
from kwic360.system.batches import Batch, Predecessors
from kwic360.system.messages import Messages
from kwic360.system.printer import PAGE_DEPTH
from kwic360.system.step import Step
from kwic360.system.streams import Input

_EXAMPLE = "ANDES: PERU OR BOLIVIA"


@attrs.frozen(kw_only=True)
class Parameters:
    nolist: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    title: str = parm.text("SEARCHES")


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    printer = step.listing(parameters.title, BIBLIOGRAPHY_LINE.length, parameters.psize)
    newfile = step.input("NEWFILE", CARD.length)
    hitfile = step.output("HITFILE", CARD.length) if step.has("HITFILE") else None
    groups: Groups = {}
    if step.has("ANYFILE"):
        groups = read_groups(step.input("ANYFILE", STATEMENT.length), messages.error)
    # The searches are read first, so that a check of the job finds the wrong ones.
    statements, searches = _read_searches(step, groups)
    step.ready()

    matcher = Matcher(searches)
    punched = searched = found = 0
    with ExitStack() as stack:
        hit_lists = None if parameters.nolist else stack.enter_context(closing(HitLists(step)))
        for batch in _checked(newfile, messages):
            cards = without_deletions(batch.records)
            punched, searched = punched + len(batch), searched + len(cards)
            if not len(cards):
                continue
            shelf = CardShelf(cards)
            results = matcher.match(shelf)
            for number, hits in enumerate(results):
                if hit_lists and hits:
                    hit_lists.add(number, shelf.cards_of(hits))
            of_any = reduce(operator.or_, results)
            found += of_any.bit_count()
            if hitfile:
                hitfile.write(shelf.cards_of(of_any))
        step.stop_if_errors()
        list_searches(printer, statements, matcher, hit_lists)

    messages.totals = {
        "CARDS READ": newfile.count,
        "CARDS SEARCHED": searched,
        "D CARDS": punched - searched,
        "BLANK CARDS": newfile.count - punched,
        "SEARCHES": len(searches),
        "DOCUMENTS SEARCHED": matcher.documents,
        "DOCUMENTS FOUND": found,
    }
    if hitfile:
        messages.totals["CARDS WRITTEN TO HITFILE"] = hitfile.count
    return step.code


def _read_searches(step: Step, groups: Groups) -> tuple[list[Statement], list[Search]]:
    complain, errors = step.messages.error, step.messages.errors
    statements, searches = [], []
    for statement in read_statements(step.input("SYSIN", STATEMENT.length), _EXAMPLE, complain):
        statements.append(statement)
        try:
            if not statement.faulty:
                searches.append(parse(statement.text, groups))
        except WrongSearch as wrong:
            complain(statement.at(wrong.offset).explain(f"search {statement.name}: {wrong.reason}"))
    if not statements and step.messages.errors == errors:
        reason = f"SYSIN has no search. Add one, such as {_EXAMPLE}."
        complain(step.dds["SYSIN"][0].place.explain(reason))
    return statements, searches


def _checked(newfile: Input, messages: Messages) -> Iterator[Batch]:
    for cards in documents.whole_documents(_in_order(newfile)):
        for n, reason in faults(cards).items():
            messages.error(documents.with_card(newfile, cards, n, reason))
        # After a bad card the file is read on only to report the others.
        if not messages.errors:
            yield cards


def _in_order(newfile: Input) -> Iterator[Batch]:
    predecessors = Predecessors()
    for cards in documents.read_cards(newfile):
        # A malformed card has no proper place, and SORT would not mend it.
        sound = np.ones(len(cards), bool)
        sound[list(documents.malformed(cards.records))] = False
        keys = cards.keys[sound]
        for n in np.flatnonzero(sound)[predecessors.higher(keys)][:1].tolist():
            reason = f"the card is out of order. Sort NEWFILE first, with {SORT_CARDS}"
            raise Kwic360Error(documents.with_card(newfile, cards, n, reason))
        yield cards
