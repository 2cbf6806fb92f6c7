"""A PDF's bookmarks: each initial letter and, under it, guide words as in a dictionary."""

import attrs

from kwic360.render.kinds import Key, Searches
from kwic360.render.listing import Listing
from kwic360.render.pages import Page

_MOST_GUIDE_WORDS, _MOST_PAGE_MARKS = 500, 50


@attrs.frozen
class Bookmark:
    """``row`` counts from the top of the page. Level 1 lies under the level 0 before it."""

    title: str
    row: int = 0
    level: int = 0


class Bookmarker:
    """Takes the pages of a listing in order."""

    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self._labels: set[str] = set()
        self._guide = ""

    def of(self, number: int, page: Page, keys: list[Key]) -> list[Bookmark]:
        """The bookmarks on a page, whose ``number`` counts from 0."""
        listing = self._listing
        if number >= listing.listed:
            report = page.report if number == listing.listed else None
            return [Bookmark(report[1].capitalize())] if report else []
        if listing.kind.label("A") is None:
            due = listing.count > 1 and self._due(number, _MOST_PAGE_MARKS)
            return [Bookmark(f"Page {number + 1}")] if due else []
        marks = self._guide_word(keys[0]) if keys and self._due(number, _MOST_GUIDE_WORDS) else []
        for key in keys:
            # Signs are scattered through the filing order, and only the first is marked.
            if (label := listing.kind.label(key.text)) and label not in self._labels:
                self._labels.add(label)
                marks.append(Bookmark(label, len(page.heading) + key.row))
        return marks

    def _guide_word(self, key: Key) -> list[Bookmark]:
        kind = self._listing.kind
        word = key.text.strip()
        if isinstance(kind, Searches) or kind.label(key.text) not in self._labels:
            return []
        repeated, self._guide = word.casefold() == self._guide, word.casefold()
        return [] if repeated else [Bookmark(word, level=1)]

    def _due(self, number: int, most: int) -> bool:
        return number % -(-self._listing.listed // most) == 0
