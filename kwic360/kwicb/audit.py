"""AUDIT: a new document under a reference that is taken would erase the old one in silence."""

import re
from difflib import get_close_matches

import numpy as np

from kwic360.indexing import documents
from kwic360.indexing.words import joined
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, Mask, Numbers, records_of
from kwic360.records.layouts import CARD

_UNRELATED = (
    "this title has {little} in common with the one that it replaces, {old!r}. If it is another "
    "document, go back a generation and give it an unused reference."
)
# Shorter ones are mostly stop words, which any two titles share.
_SHORTEST_WORD = 4
_NEARLY_THE_SAME = 0.8


def unrelated_cards(cards: Block, replaced: Mask) -> dict[int, str]:
    """First title cards that replace one with which they share no word."""
    titles = replaced & (documents.class_of(cards) == classes.TITLE)
    reasons = {}
    for n in np.flatnonzero(titles & (documents.sequence_numbers(cards) == 1)).tolist():
        new, old = (CARD.text.of(cards)[row].tobytes() for row in (n - 1, n))
        if _words(old) and _words(old).isdisjoint(_words(new)):
            reasons[n - 1] = _UNRELATED.format(little="no word", old=ebcdic.shown(old))
    return reasons


def unrelated_documents(cards: Block, numbers: Numbers, new: Mask, whole: Mask) -> dict[int, str]:
    """Among documents that are replaced ``whole``, those whose title is mostly another."""
    rows = np.flatnonzero(whole & (documents.class_of(cards) == classes.TITLE))
    reasons = {}
    for title in np.split(rows, np.flatnonzero(np.diff(numbers[rows])) + 1):
        fresh, stale = title[new[title]], title[~new[title]]
        if len(fresh) and len(stale):
            now, old = (joined(records_of(CARD.text.of(cards)[each])) for each in (fresh, stale))
            if (share := _share(now, old)) <= 1 / 2:
                little = "little" if share else "no word"
                reasons[int(fresh[0])] = _UNRELATED.format(little=little, old=ebcdic.shown(old))
    return reasons


def _share(one: bytes, other: bytes) -> float:
    """How much of the shorter title is in the longer, if slips of spelling are forgiven."""
    shortest = _SHORTEST_WORD if _words(one) and _words(other) else 1
    few, many = sorted((_words(one, shortest), _words(other, shortest)), key=len)
    lost = [word for word in few - many if not get_close_matches(word, many, 1, _NEARLY_THE_SAME)]
    return 1 - len(lost) / max(len(few), 1)


def _words(text: bytes, shortest: int = _SHORTEST_WORD) -> set[str]:
    plain = ebcdic.decode(text.translate(ebcdic.PLAIN_CAPITALS))
    return {word for word in re.findall(r"\w+", plain) if len(word) >= shortest}
