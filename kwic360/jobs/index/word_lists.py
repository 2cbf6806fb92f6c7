"""The stop and go words of ``index``: ours, in four languages, and the user's own.

In our lists, ``sur:es`` marks a word that means something in another language. It stays a keyword
where the titles are mostly in that one, as in "América del Sur".
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from kwic360.errors import Kwic360Error, Line, require_file
from kwic360.indexing import house_style
from kwic360.indexing.documents import class_of
from kwic360.indexing.words import DELIMITERS, words_in
from kwic360.records import classes, ebcdic, text
from kwic360.records.blocks import Block, Lexicon, block_of, cut, records_of, windows
from kwic360.records.layouts import CARD, END_OF_STOP_WORDS, STOP_WORDS, TERM
from kwic360.system.streams import TextSource

LANGUAGES = ("en", "es", "fr", "pt")

_WORD = re.compile(rf"[^\s{re.escape(DELIMITERS + house_style.DELIMITERS)}]+")
_PARTED_CAPITALS = ebcdic.PLAIN_CAPITALS.translate(
    ebcdic.table(lambda character: character if _WORD.match(character) else " ")
)
_SAMPLE_CARDS = 20_000
_MOSTLY = 5
# Longer than any of our words.
_WIDTH = 16


def punched(words: str) -> bytes:
    return ebcdic.encode(text.OUTSIDE_EBCDIC.sub(lambda found: text.nearest(found[0]), words))


def _plain(word: str) -> str:
    return ebcdic.decode(punched(word).translate(ebcdic.PLAIN_CAPITALS))


def _ours(language: str) -> dict[str, str]:
    """Each word, with the language in which it is not a stop word, if there is one."""
    entries = (Path(__file__).parent / "stop_words" / f"{language}.txt").read_text("utf-8").split()
    return {_plain(word): other for word, _, other in (each.partition(":") for each in entries)}


def stop_words(languages: Sequence[str] | None, titles: bytes = b"") -> set[str]:
    """Those of the languages named; or else of them all, as suits these titles."""
    if languages is not None:
        return {word for language in languages for word in _ours(language)}
    lists = {language: _ours(language) for language in LANGUAGES}
    owners = Counter(word for words in lists.values() for word in words)
    seen, share = _words_of(titles), {}
    for language, words in lists.items():
        peculiar = [punched(word) for word in words if owners[word] == 1 and not words[word]]
        share[language] = Lexicon(peculiar, _WIDTH).holds(seen).sum()
    return {
        word
        for language, words in lists.items()
        for word, other in words.items()
        if not other or share[other] <= _MOSTLY * share[language]
    }


def _words_of(titles: bytes) -> Block:
    margin = ebcdic.SPACE * _WIDTH
    plain = np.frombuffer(margin + titles.translate(_PARTED_CAPITALS) + margin, np.uint8)
    starts, lengths = words_in(plain != ebcdic.BLANK)
    return cut(windows(plain, starts, _WIDTH), lengths)


def titles_in(deck: Path) -> bytes:
    """Those of the first cards in a file of raw records."""
    with deck.open("rb") as file:
        cards = block_of(file.read(_SAMPLE_CARDS * CARD.length), CARD.length)
    return ebcdic.SPACE.join(records_of(CARD.text.of(cards)[class_of(cards) == classes.TITLE]))


def users_words(paths: Iterable[Path]) -> set[str]:
    """Words parted by blanks, commas or new lines; # starts a remark. Stop cards will do too."""
    words: set[str] = set()
    for path in paths:
        require_file(path, "Name a text file of words.")
        batches = TextSource.of_file(path, str(path)).batches()
        lines = [line.replace("\t", " ") for batch in batches for line in batch]
        if any(END_OF_STOP_WORDS in line for line in lines):
            # On a card, a word of twelve letters touches the next.
            lines = [" ".join(line[field.span] for field in STOP_WORDS.fields) for line in lines]
        for number, line in enumerate(lines, 1):
            if flaw := text.flaw_of(line, len(line)):
                raise Kwic360Error(flaw.reason, Line(str(path), number, line).at(flaw.column))
            found = _WORD.findall(_plain(line.partition("#")[0]))
            words.update(word[: TERM.term.length] for word in found if word != END_OF_STOP_WORDS)
    return words
