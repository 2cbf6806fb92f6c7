"""The classes of bibliographic card, as punched in its class column."""

from kwic360.records import ebcdic

CODES, AUTHORS, TITLE, IMPRINT, DESCRIPTORS, SYNOPSIS, CITATIONS, FIGURES, TEXT, NOTES = (
    ebcdic.DIGITS
)
DELETE, HEADING = ebcdic.encode("D&")

# Any sign is a class: "-" is for maintenance data, and the others are for local use.
KNOWN = bytes(
    code
    for code, character in enumerate(ebcdic.CHARACTERS)
    if code == DELETE
    or code in ebcdic.DIGITS
    or (character.isprintable() and character != " " and not character.isalpha())
)

_NAMES = {
    CODES: "call number",
    AUTHORS: "author",
    TITLE: "title",
    IMPRINT: "imprint",
    DESCRIPTORS: "descriptor",
    SYNOPSIS: "synopsis",
    CITATIONS: "citation",
    FIGURES: "figure",
    TEXT: "text",
    NOTES: "note",
    DELETE: "D",
    HEADING: "heading",
}


def name_of(card_class: int) -> str:
    """What to call such a card in a message."""
    return _NAMES.get(card_class, f"class {ebcdic.CHARACTERS[card_class]}")
