"""EndNote XML, which Mendeley and Zotero write too. The names of its elements are the tags."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from kwic360.formats import xml_records
from kwic360.formats.format import Unread
from kwic360.formats.source import Source
from kwic360.formats.tagged_text.dialect import Dialect, found_in
from kwic360.formats.tagged_text.records import Field, Record
from kwic360.library.report import Report

_GROUPS = ("contributors", "titles", "periodical", "alt-periodical", "dates", "urls")
_ITEMS = ("author", "keyword", "url", "date")
# For a type that comes without its name. Mendeley's numbers are other ones, but it gives names.
_TYPES = {
    "5": "Book Section", "6": "Book", "10": "Conference Proceedings", "12": "Web Page",
    "17": "Journal Article", "19": "Magazine Article", "23": "Newspaper Article", "25": "Patent",
    "27": "Report", "28": "Edited Book", "32": "Thesis", "47": "Conference Paper",
}  # fmt: skip
_DIALECT = Dialect(
    table={
        "id": "rec-number",
        "types": "ref-type",
        "authors": "authors",
        "secondary_authors": "secondary-authors",
        "tertiary_authors": "tertiary-authors",
        "translators": "subsidiary-authors",
        "title": "title short-title",
        "original_title": "translated-title",
        "secondary_title": "secondary-title",
        "proceedings": "custom3",
        "containers": "full-title abbr-1",
        "series": "tertiary-title",
        "volume": "volume",
        "issue": "issue",
        "numbering": "number",
        "pages": "pages",
        "article_number": "custom7",
        "edition": "edition",
        "place": "pub-location",
        "publisher": "publisher",
        "genre": "work-type",
        "date": "pub-dates",
        "year": "year",
        "language": "language",
        "descriptors": "keywords",
        "synopsis": "abstract",
        "notes": "notes research-notes",
        "codes": "call-num",
        "standard_numbers": "isbn",
        "dois": "electronic-resource-num",
        "accessions": "accession-num",
        "databases": "remote-database-name remote-database-provider",
        "url": "related-urls web-urls",
    },
    listed=("keywords", "isbn"),
    # These speak of the user's library, and not of the document.
    also=("database", "source-app", "foreign-keys"),
)


def find(source: Source, report: Report) -> Iterator[Unread]:
    return found_in(_records(source, report), _DIALECT, report)


def _records(source: Source, report: Report) -> Iterator[Record]:
    for origin, element in xml_records.records(source, "record", report):
        record = Record(origin)
        for field in _fields(element):
            record.add(field)
        yield record


def _fields(parent: Element) -> Iterator[Field]:
    for element in parent:
        if element.tag in _GROUPS:
            yield from _fields(element)
        elif element.tag == "ref-type":
            number = "".join(element.itertext()).strip()
            yield Field(element.tag, [element.get("name") or _TYPES.get(number, "")])
        else:
            for item in [child for child in element if child.tag in _ITEMS] or [element]:
                lines = map(str.strip, "".join(item.itertext()).splitlines())
                yield Field(element.tag, [line for line in lines if line])
