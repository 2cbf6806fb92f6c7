"""Which parts of a citation go on the cards of each class."""

from collections.abc import Sequence, Sized
from itertools import chain

import numpy as np

from kwic360.library.citation import Citation, is_doi
from kwic360.library.imprint import imprint_of
from kwic360.records import classes
from kwic360.records.blocks import Numbers

ISBN, DOI = "ISBN ", "doi:"


def texts_of(cited: list[Citation]) -> tuple[list[str], Numbers, Numbers]:
    """The texts, a class at a time; and the document, from 0, and the class of each."""
    lone = {
        classes.TITLE: [c.title for c in cited],
        classes.IMPRINT: list(map(imprint_of, cited)),
        classes.SYNOPSIS: [c.synopsis for c in cited],
    }
    listed: dict[int, Sequence[Sequence[object]]] = {
        classes.CODES: [_codes(c) if c.isbn or c.doi else c.codes for c in cited],
        classes.AUTHORS: [c.creators for c in cited],
        classes.DESCRIPTORS: [c.descriptors for c in cited],
        classes.NOTES: [
            (*c.notes, c.url) if c.url and not is_doi(c.doi) else c.notes for c in cited
        ],
    }
    numbers = np.arange(len(cited))
    parts = {kind: (texts, numbers) for kind, texts in lone.items() if any(texts)}
    for kind, lists in listed.items():
        if any(lists):
            parts[kind] = [*map(str, chain(*lists))], numbers.repeat(lengths_of(lists))
    each = [texts for texts, _ in parts.values()]
    documents = np.concatenate([numbers[:0], *(documents for _, documents in parts.values())])
    return [*chain(*each)], documents, np.fromiter(parts, np.intp).repeat(lengths_of(each))


def _codes(citation: Citation) -> tuple[str, ...]:
    codes = citation.codes
    if citation.isbn:
        codes += (f"{ISBN}{citation.isbn}",)
    return (*codes, f"{DOI}{citation.doi}") if citation.doi and is_doi(citation.doi) else codes


def lengths_of(texts: Sequence[Sized]) -> Numbers:
    return np.fromiter(map(len, texts), np.intp, len(texts))
