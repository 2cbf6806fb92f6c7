"""The words by which databases and reference managers name the kinds of document."""

import re
from collections.abc import Iterable

from kwic360.library.citation import ARTICLE, CHAPTER, PAPER

# A record may have several types. The kind that stands first here says most.
_NAMES = {
    "patent": "patent",
    "thesis": "thesis|dissertation|dissertations theses|dissertation thesis|dissertation abstract",
    CHAPTER: "book section|book chapter|chapter|electronic book section",
    "article-newspaper": "newspaper article",
    "article-magazine": "magazine article",
    "article": "preprint",
    ARTICLE: "journal article|journal articles|journal|journal electronic|electronic article"
    "|article|peer reviewed journal",
    PAPER: "conference paper|conference proceedings|conference proceeding|proceedings paper"
    "|speeches meeting papers",
    "book": "book|books|book whole|book edited|edited book|authored book|electronic book|monograph",
    "report": "report|reports|technical report|government document",
    "entry-encyclopedia": "encyclopedia",
    "entry-dictionary": "dictionary",
    "periodical": "serial",
    "webpage": "web page|electronic source|online multimedia",
    "post-weblog": "blog",
    "post": "online discussion forum|online discussion forum blogs",
    "manuscript": "manuscript|unpublished work|unpublished material",
    "pamphlet": "pamphlet|catalog",
    "dataset": "dataset|data set|online database|aggregated database",
    "software": "computer program",
    "map": "map",
    "standard": "standard",
    "motion_picture": "film or broadcast|audiovisual material|motion picture|video|video dvd",
    "graphic": "artwork",
    "figure": "figure|chart or table",
    "song": "music|sound recording",
    "musical_score": "music score",
    "bill": "bill|bills|bills resolutions",
    "legislation": "statute|statutes|laws statutes",
    "regulation": "legal rule or regulation",
    "legal_case": "case|case court decisions",
    "hearing": "hearing",
    "interview": "interview transcript",
    "classic": "classical work|ancient text",
    "personal_communication": "personal communication",
}
_KINDS = {name: kind for kind, names in _NAMES.items() for name in names.split("|")}
# Their authors are their editors.
EDITED = ("edited book", "book edited", "edbook")


def plain(name: str) -> str:
    """ERIC's "Reports - Research" and "Reports - Descriptive" are both reports."""
    return " ".join(re.findall("[a-z]+", name[:80].lower().partition(" - ")[0]))


def kind_of(names: Iterable[str]) -> str:
    kinds = {_KINDS.get(plain(name)) for name in names}
    return next((kind for kind in _NAMES if kind in kinds), "")
