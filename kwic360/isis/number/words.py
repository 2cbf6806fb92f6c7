"""What the words of a text tell: its keywords, its language, and its best spelling."""

import re
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator
from typing import Generic, TypeVar

from kwic360.indexing import house_style
from kwic360.indexing.words import DELIMITERS
from kwic360.pft.modes import upper

_SHORTEST_KEYWORD = 3
# The quotes and dashes stand for KWICA's delimiters in text that has not been through a keypunch.
_WORD = re.compile(rf"[^{re.escape(DELIMITERS + house_style.DELIMITERS)}“”‘’„—–]+")
_COMMONEST = {
    "en": "the of and to with that is for are this",
    "es": "el los las del y en por con una que",
    "fr": "le les des du et est dans une pour sur",
    "pt": "os do da dos das em não uma com que",
    "de": "der die und den von mit ist für das zu",
    "it": "il di che della per gli delle è nel sono",
    "nl": "het een van zijn voor wordt niet op dat ook",
}
_LEAST_EVIDENCE = 3
_SAMPLE = 600

_Thing = TypeVar("_Thing", bound=Hashable)


def keywords(title: str, stop_words: Collection[str]) -> Iterator[tuple[str, str]]:
    """The title, parted before each keyword by KWICA's rules."""
    for found in _WORD.finditer(title):
        word = found[0]
        if len(word) >= _SHORTEST_KEYWORD and word[0].isalpha() and upper(word) not in stop_words:
            yield title[: found.start()], title[found.start() :]


def language_of(text: str, otherwise: str) -> str:
    """An abstract is often in another language than its document, and is hyphenated in its own."""
    counts = Counter(text[:_SAMPLE].lower().split())
    scores = {code: sum(counts[w] for w in words.split()) for code, words in _COMMONEST.items()}
    best = max(scores, key=lambda code: (scores[code], code == otherwise))
    is_beyond_us = otherwise and otherwise not in scores and best != "en"
    return best if scores[best] >= _LEAST_EVIDENCE and not is_beyond_us else otherwise


class Spellings(Generic[_Thing]):
    """What is spelt in several ways gets one heading: the commonest, or else the best dressed."""

    def __init__(self, uses: Iterable[tuple[_Thing, str]]) -> None:
        counts = Counter(uses)

        def merit(use: tuple[_Thing, str]) -> tuple[object, ...]:
            text = use[1]
            return counts[use], not text.isascii(), not text.isupper(), text[:1].isupper(), text

        self._best = dict(sorted(counts, key=merit))

    def __getitem__(self, thing: _Thing) -> str:
        return self._best[thing]
