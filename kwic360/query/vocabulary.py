"""The terms that occur, and those among them that are nearest to one that does not."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise

import numpy as np

from kwic360.query.language import Term
from kwic360.records.blocks import Numbers
from kwic360.records.layouts import TERM

MOST_OFFERED = 3
# Shared pairs of letters are quick to count, but only a rough guide: they choose the candidates.
# A pair counts in either order, so that CHLIE comes near to CHILE.
_MOST_CANDIDATES = 20
_LEAST_SHARED = 0.25
_LEAST_LIKENESS = 0.65
# What follows a stem is no difference, but of two terms that share as much the shorter is nearer.
_WEIGHT_OF_ENDINGS = 0.1
_PAIRS = 1 << 16
_PAST_LATIN1 = "\u0100"


class Vocabulary:
    """The descriptors of some documents, or the words of one of their fields."""

    def __init__(self, terms: Iterable[str]) -> None:
        self._terms = sorted(set(terms))

    def matching(self, term: Term) -> list[str]:
        return [self._terms[n] for n in self._range(term)]

    def holds(self, term: Term) -> bool:
        return bool(self._range(term))

    def _range(self, term: Term) -> range:
        last = term.text + _PAST_LATIN1 * term.truncated
        return range(bisect_left(self._terms, term.text), bisect_right(self._terms, last))

    def resembling(self, term: Term, least: float) -> Iterator[tuple[float, str]]:
        """The terms that share most pairs of letters with this one, and how much, from 0 to 1."""
        owners, starts, sizes = self._by_pair
        spelt = f" {term.text[: TERM.term.length]}{'' if term.truncated else ' '}".encode("latin-1")
        pairs = {min(pair) << 8 | max(pair) for pair in pairwise(spelt)}
        sharers = np.concatenate([owners[starts[pair] : starts[pair + 1]] for pair in pairs])
        shared = np.bincount(sharers, minlength=len(sizes))
        surplus = (sizes - shared) * (_WEIGHT_OF_ENDINGS if term.truncated else 1)
        scores = 2 * shared / (len(pairs) + shared + surplus)
        # COVID-19 (DISEASE) is worth offering for COVID, however much longer it is.
        for n in self._range(Term(term.text, truncated=True)):
            if _has_words(self._terms[n], term.text):
                scores[n] = max(scores[n], _LEAST_LIKENESS + scores[n] / 10)
        close = np.flatnonzero(scores >= least)
        for n in close[np.argsort(-scores[close], kind="stable")[:_MOST_CANDIDATES]].tolist():
            yield float(scores[n]), self._terms[n]

    @cached_property
    def _by_pair(self) -> tuple[Numbers, Numbers, Numbers]:
        """The terms of each pair of letters, where each pair's begin, and each term's count."""
        spelt = [f" {text[: TERM.term.length]} " for text in self._terms]
        letters = np.frombuffer("".join(spelt).encode("latin-1"), np.uint8).astype(np.uint16)
        owners = np.repeat(np.arange(len(spelt)), [len(text) for text in spelt])
        within = owners[1:] == owners[:-1]
        low, high = np.minimum(letters[:-1], letters[1:]), np.maximum(letters[:-1], letters[1:])
        pairs, owners = (low << 8 | high)[within], owners[1:][within]
        order = np.argsort(pairs, kind="stable")
        pairs, owners = pairs[order], owners[order]
        new = np.ones(len(pairs), bool)
        new[1:] = (pairs[1:] != pairs[:-1]) | (owners[1:] != owners[:-1])
        starts = np.append(0, np.cumsum(np.bincount(pairs[new], minlength=_PAIRS)))
        return owners[new], starts, np.bincount(owners[new], minlength=len(spelt))


class Neighbours:
    """Keeps a few candidates from each vocabulary in turn, so that no more need be remembered."""

    def __init__(self, term: Term) -> None:
        self._term = term
        self._scores: dict[str, float] = {}

    def consider(self, vocabulary: Vocabulary) -> None:
        scores = self._scores
        least = min(scores.values()) if len(scores) == _MOST_CANDIDATES else _LEAST_SHARED
        scores |= {text: score for score, text in vocabulary.resembling(self._term, least)}
        if len(scores) > _MOST_CANDIDATES:
            best = sorted(scores, key=lambda text: (-scores[text], text))[:_MOST_CANDIDATES]
            self._scores = {text: scores[text] for text in best}

    def nearest(self) -> list[str]:
        likeness = {text: self._likeness(text) for text in self._scores}
        ranked = sorted(likeness, key=lambda text: (-likeness[text], len(text), text))
        return [text for text in ranked[:MOST_OFFERED] if likeness[text] >= _LEAST_LIKENESS]

    def _likeness(self, text: str) -> float:
        wanted = self._term.text[: TERM.term.length]
        compared = text[: len(wanted) if self._term.truncated else TERM.term.length]
        ratio = SequenceMatcher(None, wanted, compared).ratio()
        return max(ratio, _LEAST_LIKENESS) if _has_words(text, wanted) else ratio


def _has_words(text: str, words: str) -> bool:
    before, found, after = text.partition(words)
    return bool(found) and not (before[-1:].isalnum() or after[:1].isalnum())
