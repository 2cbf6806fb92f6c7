"""Small collections, and searches run over them."""

from kwic360.query.card_shelf import CardShelf
from kwic360.query.language import Term
from kwic360.query.matcher import Matcher
from kwic360.query.parser import parse
from kwic360.records.blocks import block_of
from tests.commands import card

CLASSES = {
    "codes": 0,
    "authors": 1,
    "title": 2,
    "imprint": 3,
    "terms": 4,
    "synopsis": 5,
    "notes": 9,
}


def document(reference, **fields):
    """Its cards, in order. A field is the text of one card, or a list of them."""
    return [
        card(text, reference, sequence, CLASSES[field])
        for field in sorted(fields, key=CLASSES.get)
        for sequence, text in enumerate(_listed(fields[field]), 1)
    ]


def _listed(texts):
    return [texts] if isinstance(texts, str) else texts


def shelf_of(documents):
    text = "".join(line.ljust(80) for cards in documents for line in cards)
    return CardShelf(block_of(text.encode("cp037"), 80))


def run(queries, documents, groups=None, shelved=1000):
    """The matcher after its pass, and the references that each query found."""
    groups = {name: tuple(map(Term.of_descriptor, terms)) for name, terms in (groups or {}).items()}
    matcher = Matcher([parse(query, groups) for query in queries])
    found = [{} for _ in queries]
    for start in range(0, len(documents), shelved):
        shelf = shelf_of(documents[start : start + shelved])
        for references, hits in zip(found, matcher.match(shelf), strict=True):
            for record in shelf.cards_of(hits):
                references[record[60:72].tobytes().decode("cp037").strip()] = None
    return matcher, [list(references) for references in found]


def found(query, *documents, groups=None):
    return run([query], documents, groups)[1][0]


def finds(query, **fields):
    return found(query, document("1", **fields)) == ["1"]
