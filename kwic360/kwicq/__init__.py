"""KWICQ: search the bibliography."""

import operator
import sys
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from functools import partial, reduce

import attrs

from kwic360.errors import Line
from kwic360.kwicq.groups import read_groups
from kwic360.kwicq.listing import HitLists, list_searches
from kwic360.kwicq.named_cards import STATEMENT, Piece, Statement, punched, read_statements
from kwic360.kwicq.newfile import open_newfile
from kwic360.library.thesaurus.dd import thesaurus_of
from kwic360.query.language import Groups, Search
from kwic360.query.matcher import Matcher
from kwic360.query.parser import WrongSearch, parse
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD
from kwic360.system import parm
from kwic360.system.printer import PAGE_DEPTH
from kwic360.system.step import Step

_EXAMPLE = "ANDES: PERU OR BOLIVIA"


@attrs.frozen(kw_only=True)
class Parameters:
    base: str = parm.text()
    free: bool = parm.flag()
    nolist: bool = parm.flag()
    psize: int = parm.number(PAGE_DEPTH, 10, 99)
    skip: bool = parm.flag()
    title: str = parm.text("SEARCHES")


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    depth = sys.maxsize if parameters.free else parameters.psize
    printer = step.listing(parameters.title, BIBLIOGRAPHY_LINE.length, depth)
    newfile = open_newfile(step, parameters.base, parameters.skip)
    hitfile = step.output("HITFILE", CARD.length) if step.has("HITFILE") else None

    def lines_of(ddname: str) -> Iterable[Line]:
        # Beside KWIC/360 cards, a search loses to the card reader just what the documents lost.
        if parameters.free or newfile.is_tagged:
            return step.text(ddname)
        return punched(step.input(ddname, STATEMENT.length))

    groups: Groups = {}
    if step.has("ANYFILE"):
        groups = read_groups(lines_of("ANYFILE"), messages.error)
    errors = messages.errors
    thesaurus = thesaurus_of(step)
    # Without its thesaurus, no ANY can be blamed.
    known = groups if messages.errors == errors else None
    read = partial(parse, groups=known, fields=newfile.fields, thesaurus=thesaurus)
    # The searches are read first, so that a check of the job finds the wrong ones.
    statements, searches = _read_searches(step, lines_of, parameters.free, read)
    step.ready()

    matcher, found = Matcher(searches), 0
    with ExitStack() as stack:
        hit_lists = None
        if not parameters.nolist:
            hit_lists = stack.enter_context(closing(HitLists(step, newfile)))
        for shelf in newfile.shelves():
            results = matcher.match(shelf)
            for number, hits in enumerate(results):
                if hit_lists and hits:
                    hit_lists.add(number, shelf.cards_of(hits))
            of_any = reduce(operator.or_, results)
            found += of_any.bit_count()
            if hitfile:
                hitfile.write(shelf.cards_of(of_any))
        if not parameters.skip:
            step.stop_if_errors()
        list_searches(printer, statements, matcher, hit_lists)

    messages.totals = newfile.totals() | {
        "SEARCHES": len(searches),
        "DOCUMENTS SEARCHED": matcher.documents,
        "DOCUMENTS FOUND": found,
    }
    if hitfile:
        messages.totals["CARDS WRITTEN TO HITFILE"] = hitfile.count
    return step.code


def _read_searches(
    step: Step, lines_of: Callable[[str], Iterable[Line]], free: bool, read: Callable[[str], Search]
) -> tuple[list[Statement], list[Search]]:
    complain, errors = step.messages.error, step.messages.errors
    lines = lines_of("SYSIN")
    statements, searches = [], []
    for statement in _nameless(lines) if free else read_statements(lines, _EXAMPLE, complain):
        statements.append(statement)
        try:
            if not statement.faulty:
                searches.append(read(statement.text))
        except WrongSearch as wrong:
            name = f"search {statement.name}: " if statement.name else ""
            complain(statement.at(wrong.offset).explain(name + wrong.reason))
    if not statements and step.messages.errors == errors:
        reason = f"SYSIN has no search. Add one, such as {_EXAMPLE}."
        complain(step.dds["SYSIN"][0].place.explain(reason))
    return statements, searches


def _nameless(lines: Iterable[Line]) -> list[Statement]:
    pieces = [Piece(line.text, line.at(1)) for line in lines]
    return [Statement("", pieces[0].place.line, pieces)] if pieces else []
