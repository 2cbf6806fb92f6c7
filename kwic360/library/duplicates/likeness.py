"""How alike two titles, two lists of names or two journals are."""

from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache

from rapidfuzz import fuzz
from rapidfuzz.distance import OSA

from kwic360.library.duplicates.traits import SHORT_TITLE, Traits

ALIKE_SCORE = 85
_SHORTEST_MISSPELT = 5


class Titles(IntEnum):
    UNLIKE = 0
    ALIKE = 1
    MISSPELT = 2
    SAME = 3


def titles(a: Traits, b: Traits) -> Titles:
    short, long = a.letters, b.letters
    if len(short) > len(long):
        short, long = long, short
    if short == long:
        return Titles.SAME if short else Titles.UNLIKE
    if fuzz.ratio(short, long, score_cutoff=ALIKE_SCORE):
        ours, theirs = a.title.split(), b.title.split()
        is_misspelt = len(ours) == len(theirs) and all(map(_is_same_word, ours, theirs))
        return Titles.MISSPELT if is_misspelt else Titles.ALIKE
    # One has a subtitle, or its translation, and the other has not.
    is_part = len(short) >= SHORT_TITLE and (
        fuzz.ratio(short, long[: len(short)], score_cutoff=95)
        or fuzz.ratio(short, long[-len(short) :], score_cutoff=95)
    )
    return Titles.ALIKE if is_part else Titles.UNLIKE


def only_lacks_words(a: Traits, b: Traits) -> bool:
    """Whether the shorter title has no word of its own, as "sensitive" is beside "resistant"."""
    few, many = sorted((a.title.split(), b.title.split()), key=len)
    letters = "".join(many)
    return len(few) < len(many) and all(
        word in letters or any(_is_same_word(word, other) for other in many) for word in few
    )


def _is_same_word(a: str, b: str) -> bool:
    """One slip, and not at the start: Gambia is not Zambia, nor Iceland Ireland."""
    is_long = max(len(a), len(b)) >= _SHORTEST_MISSPELT and a.isalpha()
    return a == b or (is_long and a[:2] == b[:2] and OSA.distance(a, b) == 1)


def shared_names(a: Traits, b: Traits) -> float:
    """The share of the shorter list that is in the longer, since a source may cut a list short."""
    if a.names == b.names:
        return 1
    few, many = sorted((a.names, b.names), key=lambda names: (len(names), names))
    return sum(any(is_same_name(name, other) for other in many) for name in few) / len(few)


def are_namesakes(a: Traits, b: Traits) -> bool:
    """A family name says too little of a lone author."""
    return bool(a.initials and b.initials) and set(a.initials).isdisjoint(b.initials)


def is_same_name(a: Sequence[str], b: Sequence[str]) -> bool:
    if a == b or any(len(word) > 3 and word in b for word in a):
        return True
    if min(len(a), len(b)) == 1 and (a[0] in b or b[0] in a):
        return True
    ours, theirs = "".join(a), "".join(b)
    # Müller, Muller and Mueller.
    return ours == theirs or (len(ours + theirs) > 10 and OSA.distance(ours, theirs) == 1)


@lru_cache(maxsize=1 << 12)
def is_same_container(a: Sequence[str], b: Sequence[str], loosely: bool) -> bool:
    """One may be abbreviated. ``loosely``, it may also lack a subtitle or a place."""
    few, many = sorted((a, b), key=lambda words: (len(words), len("".join(words))))
    if "".join(few) in ("".join(many), "".join(word[0] for word in many)):
        return True
    if len(few) != len(many) and not loosely:
        return False
    rest = iter(many)
    return all(any(_abbreviates(word, other) for other in rest) for word in few)


def _abbreviates(a: str, b: str) -> bool:
    """As Natl does National."""
    short, long = sorted((a, b), key=len)
    if short.isdigit() or short[0] != long[0]:
        return a == b
    letters = iter(long)
    return all(letter in letters for letter in short)
