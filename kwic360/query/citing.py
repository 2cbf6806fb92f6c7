"""A hit as the bibliography would list it, but in its own script."""

import re
from contextlib import suppress

from kwic360.errors import Kwic360Error
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.imprint import imprint_of
from kwic360.library.record import BASE
from kwic360.query.records import citation_of, title_in_own_script
from kwic360.records import wrapping
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, CARD

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def cited(description: Description) -> list[str]:
    """A record with no citation, such as a loan, shows its fields."""
    texts: list[str] = []
    with suppress(Kwic360Error):
        texts = texts_of(citation_of(description))
    if not any(texts) or (description.is_tagged and not description.base.citation):
        texts = [f"{tag} = {text}" for tag, text in description.record.fields if tag != BASE]
    return lines_of(description.reference, texts)


def texts_of(citation: Citation) -> list[str]:
    names = (name.text for name in citation.creators)
    return [*names, title_in_own_script(citation), citation.title, imprint_of(citation)]


def lines_of(reference: str, texts: list[str]) -> list[str]:
    """Control characters are left out, so that no record can move a terminal's cursor."""
    shown = (text if text.isprintable() else _CONTROLS.sub(" ", text) for text in texts)
    each = (wrapping.lines_of(" ".join(text.split()), CARD.text.length) for text in shown)
    lines = [line for some in each for line in some] or [""]
    margin = BIBLIOGRAPHY_LINE.text.first - 1
    return [f"{'' if n else reference:{margin}}{line}".rstrip() for n, line in enumerate(lines)]
