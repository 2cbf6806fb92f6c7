"""Citations for the HTML page: all that the source knew, where the cards hold only a view of it."""

from collections.abc import Iterable

from kwic360.indexing.labelled import LABELS, UNTITLED
from kwic360.library.citation import Citation, is_doi
from kwic360.library.imprint import imprint_of
from kwic360.records import classes
from kwic360.render import entries


def entry_of(reference: str, citation: Citation) -> entries.Citation:
    c, imprint = citation, imprint_of(citation)
    numbers = {"ISBN": c.isbn, "ISSN": c.issn, "PMID": c.pmid}
    identifiers = [
        f"doi:{c.doi}" if is_doi(c.doi) else c.doi,
        *(f"{name} {number}" for name, number in numbers.items() if number),
        *c.identifiers,
        *c.codes,
        c.id if c.id != reference else "",
    ]
    parts = {
        "Original title": c.original_title,
        LABELS[classes.AUTHORS]: _listed(c.authors),
        "Editors": _listed(c.editors),
        "Translators": _listed(c.translators),
        "Book by": _listed(c.book_authors),
        "Series editors": _listed(c.series_editors),
        "Contributors": _listed(c.contributors),
        LABELS[classes.IMPRINT]: imprint,
        "Series": "" if c.series in imprint else c.series,
        "Conference": "" if c.event in imprint else c.event,
        "Kind": c.genre,
        LABELS[classes.CODES]: "\n".join(filter(None, identifiers)),
        "Address": c.url,
        LABELS[classes.DESCRIPTORS]: _listed(c.descriptors),
        LABELS[classes.SYNOPSIS]: c.synopsis,
        LABELS[classes.NOTES]: "\n".join(c.notes),
    }
    filled = {label: text for label, text in parts.items() if text}
    return entries.Citation(reference, c.title or UNTITLED, filled)


def _listed(items: Iterable[object]) -> str:
    return "; ".join(map(str, items))
