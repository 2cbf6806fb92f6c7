"""Sorted cards as citations: the reverse of punching."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import TypeAlias

from kwic360.indexing import words
from kwic360.library.citation import Citation, is_doi
from kwic360.library.cleaning import one_line
from kwic360.library.description import Description
from kwic360.library.imprint import year_in
from kwic360.library.names import name_of
from kwic360.library.report import BadRecord, Change, Report
from kwic360.punching.cards import WIDTH
from kwic360.punching.texts import DOI, ISBN
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Block, translate
from kwic360.records.layouts import CARD

_PHRASE = re.compile(r"[^ ]+(?: [^ ]+)*")
# A listing shows no difference between these and a blank or a hyphen, and exports keep none.
_PLAIN = bytes.maketrans(b"\xa0\xad", b" -")
_AS_TEXT = ebcdic.TO_PRINT.translate(_PLAIN)
# Even as UTF-8, this fits a field of ISO 2709.
_LONGEST_PARAGRAPH = 4000
_CLASSES = {ebcdic.CHARACTERS[code]: code for code in classes.KNOWN}

# The texts of a document's cards, by class.
Cards: TypeAlias = dict[int, list[str]]


def descriptions(blocks: Iterable[Block], name: str, report: Report) -> Iterator[Description]:
    for reference, lines in groupby(_lines(blocks), itemgetter(CARD.reference.span)):
        origin = f"{name} (reference {reference.strip()})"
        try:
            cards = _cards(reference, lines, origin, report)
        except BadRecord as error:
            report.leave_out(origin, str(error))
            continue
        if cards:
            if reference.startswith(" "):
                report.count(Change.INDENTED_REFERENCE, origin)
            yield Description.of_citation(origin, _citation(reference.strip(), cards))


def identities(blocks: Iterable[Block]) -> Iterator[tuple[str, list[str]]]:
    """Just the reference and the codes of each document, however faulty its cards."""
    for reference, lines in groupby(_lines(blocks), itemgetter(CARD.reference.span)):
        codes = [
            line[CARD.text.span].rstrip()
            for line in lines
            if _CLASSES.get(line[CARD.card_class.span]) == classes.CODES
        ]
        yield reference.rstrip(), _unbroken(codes)


def _lines(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        text = translate(block, _AS_TEXT).tobytes().decode("latin-1")
        lines = (text[n : n + CARD.length] for n in range(0, len(text), CARD.length))
        yield from (line for line in lines if not line.isspace())


def _cards(reference: str, lines: Iterable[str], origin: str, report: Report) -> Cards:
    text, sequence, card_class, free = (
        field.span for field in (CARD.text, CARD.sequence, CARD.card_class, CARD.free)
    )
    cards: Cards = {}
    misnumbered = set()
    for line in lines:
        code = _CLASSES.get(line[card_class])
        if reference.isspace() or code is None:
            fault = "no reference" if reference.isspace() else f"the class {line[card_class]!r}"
            raise BadRecord(f"the card '{line[text].rstrip()}' has {fault}. Correct the card.")
        if code == classes.DELETE:
            report.count(Change.DELETION, origin)
            continue
        texts = cards.setdefault(code, [])
        texts.append(line[text].rstrip())
        if line[sequence] != f"{len(texts):02}" and code not in misnumbered:
            misnumbered.add(code)
            report.warn(
                origin,
                f"{classes.name_of(code)} card {len(texts):02} is numbered {line[sequence]!r}: "
                "a card is missing, or two documents have this reference.",
            )
        if not line[free].isspace():
            report.count(Change.FREE_COLUMNS, origin)
    return cards


def _citation(reference: str, cards: Cards) -> Citation:
    def text_of(card_class: int) -> str:
        return one_line(" ".join(_unbroken(cards.pop(card_class, []))))

    codes = list(map(one_line, _unbroken(cards.pop(classes.CODES, []))))
    notes = list(map(one_line, _paragraphs(cards.pop(classes.NOTES, []))))
    # These are taken only from where punching would put them back.
    doi = _last(codes, DOI, is_doi)
    isbn = _last(codes, ISBN, re.compile(r"[\dXx-]+").fullmatch)
    url = "" if doi else _last(notes, "", re.compile(r"https?://\S+").fullmatch)
    authors, remarks = [], []
    for text in cards.pop(classes.AUTHORS, []):
        names = [ebcdic.decode(name) for name in words.authors_of(CARD.text.write(text))]
        authors += names
        remarks += [f"  {phrase}" for phrase in _PHRASE.findall(text) if phrase not in names]
    cards[classes.AUTHORS] = remarks
    terms = (term for text in cards.pop(classes.DESCRIPTORS, []) for term in _terms(text))
    return Citation(
        id=reference,
        authors=tuple(map(name_of, authors)),
        title=text_of(classes.TITLE),
        imprint=(imprint := text_of(classes.IMPRINT)),
        date=year_in(imprint),
        descriptors=tuple(dict.fromkeys(map(one_line, terms))),
        synopsis=text_of(classes.SYNOPSIS),
        notes=tuple(notes),
        codes=tuple(codes),
        isbn=isbn,
        doi=doi,
        url=url,
        other_cards=tuple(
            f"{ebcdic.CHARACTERS[code]}:{text}" for code, texts in cards.items() for text in texts
        ),
    )


def _last(texts: list[str], label: str, is_right: Callable[[str], object]) -> str:
    """Take the last text, without its label, if it is of the kind wanted."""
    if texts and texts[-1].startswith(label) and is_right(texts[-1].removeprefix(label)):
        return texts.pop().removeprefix(label)
    return ""


def _terms(text: str) -> list[str]:
    # KWICA warns of a slash that is never closed, but an export should not lose what follows.
    closed = text + "/" if text.lstrip().startswith("/") and text.count("/") % 2 else text
    terms, _ = words.descriptors_of(ebcdic.encode(closed))
    return [ebcdic.decode(term) for term in terms]


def _is_broken(text: str) -> bool:
    """A word that fills its card, such as a URL, goes on in the next."""
    return len(text) == WIDTH and " " not in text


def _unbroken(texts: list[str]) -> list[str]:
    lines: list[str] = []
    for before, text in zip(["", *texts], texts, strict=False):
        if _is_broken(before):
            lines[-1] += text.strip()
        elif text:
            lines.append(text.strip())
    return lines


def _paragraphs(texts: list[str]) -> list[str]:
    """A card starts a paragraph if its first word would have fitted on the card before."""
    paragraphs: list[str] = []
    before = ""
    for text in filter(None, map(str.strip, texts)):
        word = text.partition(" ")[0]
        if _is_broken(before):
            paragraphs[-1] += text
        elif len(before) + len(word) >= WIDTH and before and _may_take(paragraphs[-1], word):
            paragraphs[-1] += " " + text
        else:
            paragraphs.append(text)
        before = text
    return paragraphs


def _may_take(paragraph: str, word: str) -> bool:
    return len(paragraph) < _LONGEST_PARAGRAPH and "://" not in word
