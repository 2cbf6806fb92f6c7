"""Runs any number of searches over one shelf after another, and keeps the counts."""

import operator
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce

from kwic360.query.language import Criterion, Descriptor, Group, Operator, Phrase, Search, Term
from kwic360.query.shelf import Hits, Shelf
from kwic360.query.vocabulary import Neighbours

_OPERATIONS: dict[Operator, Callable[[Hits, Hits], Hits]] = {
    Operator.AND: operator.and_,
    Operator.AND_NOT: lambda left, right: left & ~right,
    Operator.OR: operator.or_,
    Operator.EOR: operator.xor,
}


class Matcher:
    """``postings`` has the documents found by each criterion, and ``found`` by each search."""

    def __init__(self, searches: Sequence[Search]) -> None:
        self.searches = searches
        self.documents = 0
        self.found = [0] * len(searches)
        self.postings: Counter[Criterion] = Counter()
        criteria = (criterion for search in searches for criterion in search.criteria)
        # A term leaves this table when it is first seen.
        self._unseen = {
            (field, term): Neighbours(term)
            for criterion in criteria
            for field, term in _terms_of(criterion)
        }

    def match(self, shelf: Shelf) -> list[Hits]:
        """What each search finds on this shelf."""
        find = partial(self._find, shelf, {})
        results = [_evaluate(search, find) for search in self.searches]
        self.documents += shelf.count
        self.found = [n + hits.bit_count() for n, hits in zip(self.found, results, strict=True)]
        for (field, term), neighbours in list(self._unseen.items()):
            vocabulary = (shelf.free_text(field) if field else shelf.descriptors).vocabulary
            if vocabulary.holds(term):
                del self._unseen[field, term]
            else:
                neighbours.consider(vocabulary)
        return results

    def absent(self, criterion: Criterion) -> dict[Term, list[str]]:
        """The terms of a criterion that occur nowhere, each with the nearest that do."""
        return {
            term: self._unseen[field, term].nearest()
            for field, term in _terms_of(criterion)
            if (field, term) in self._unseen
        }

    def _find(self, shelf: Shelf, known: dict[Criterion, Hits], criterion: Criterion) -> Hits:
        """A criterion is looked up and counted once a shelf, however many searches use it."""
        if (hits := known.get(criterion)) is None:
            if isinstance(criterion, Group):
                members = (self._find(shelf, known, member) for member in criterion.members)
                hits = reduce(operator.or_, members, 0)
            else:
                hits = shelf.find(criterion)
            known[criterion] = hits
            self.postings[criterion] += hits.bit_count()
        return hits


def hits_of(search: Search, shelf: Shelf) -> Hits:
    """With no counts kept."""

    def find(criterion: Criterion) -> Hits:
        parts = criterion.members if isinstance(criterion, Group) else [criterion]
        return reduce(operator.or_, map(shelf.find, parts), 0)

    return _evaluate(search, find)


def _evaluate(search: Search, find: Callable[[Criterion], Hits]) -> Hits:
    stack: list[Hits] = []
    for item in search.postfix:
        if isinstance(item, Operator):
            right = stack.pop()
            stack[-1] = _OPERATIONS[item](stack[-1], right)
        else:
            stack.append(find(item))
    return stack[0]


def _terms_of(criterion: Criterion) -> Iterator[tuple[str | None, Term]]:
    """Each with the field whose word it is, or None for a descriptor.

    The members of a group are left out: it is usual for many of them not to occur.
    """
    if isinstance(criterion, Group) and criterion.is_descriptor:
        yield None, criterion.members[0].term
    elif isinstance(criterion, Descriptor):
        yield None, criterion.term
    elif isinstance(criterion, Phrase):
        yield from ((criterion.field, word) for word in criterion.words)
