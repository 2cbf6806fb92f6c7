"""The kind of a document, from the words that databases, sheets and reference managers use."""

import re
from collections.abc import Iterable
from functools import lru_cache

from kwic360.library.citation import ARTICLE, CHAPTER, CSL_KINDS, PAPER

# A record may have several types. The kind that stands first here says most.
_NAMES = {
    "patent": "",
    "thesis": "dissertation|dissertations theses|dissertation thesis|dissertation abstract|tesis"
    "|tese|thèse",
    CHAPTER: "book section|book chapter|electronic book section|book part|capítulo|capitulo"
    "|capítulo de libro|chapitre",
    "article-newspaper": "newspaper article",
    "article-magazine": "magazine article|ieee magazines",
    "article": "preprint|posted content",
    ARTICLE: "journal article|journal articles|journal|journal electronic|electronic article"
    "|article|peer reviewed journal|research article|review article|article in press|ieee journals"
    "|iet journals|ieee early access articles|artículo|articulo|artigo"
    "|academic journal",
    PAPER: "conference paper|conference proceedings|conference proceeding|proceedings paper"
    "|speeches meeting papers|proceedings article|proceeding|conference proceedings article"
    "|ieee conferences|iet conferences|vde conferences|ponencia",
    "book": "books|book whole|book edited|edited book|authored book|electronic book|monograph"
    "|reference book|libro|livro|livre",
    "report": "reports|technical report|government document|working paper|informe|relatório"
    "|rapport",
    "entry-encyclopedia": "encyclopedia|encyclopedia article|reference entry",
    "entry-dictionary": "dictionary|dictionary entry",
    "periodical": "serial",
    "webpage": "electronic source|online multimedia|website",
    "post-weblog": "blog|blog post",
    "post": "online discussion forum|online discussion forum blogs|forum post",
    "manuscript": "unpublished work|unpublished material",
    "pamphlet": "catalog",
    "dataset": "online database|aggregated database",
    "software": "computer program",
    "map": "",
    "standard": "ieee standards",
    "motion_picture": "film or broadcast|audiovisual material|video|video dvd|film|video recording",
    "broadcast": "tv broadcast|radio broadcast|television broadcast|podcast",
    "graphic": "artwork",
    "figure": "chart or table",
    "song": "music|sound recording|audio recording",
    "speech": "presentation",
    "musical_score": "music score",
    "bill": "bills|bills resolutions",
    "legislation": "statute|statutes|laws statutes",
    "regulation": "legal rule or regulation",
    "legal_case": "case|case court decisions",
    "hearing": "",
    "interview": "interview transcript",
    "classic": "classical work|ancient text",
    "personal_communication": "email",
}
# These tell only where nothing else does: a book may be a review too.
_LAST_RESORTS = {
    ARTICLE: "j|review|letter|editorial|erratum|note|editorial material|short survey|data paper"
    "|meeting abstract",
    "book": "b",
    PAPER: "c",
}


def _letters(name: str) -> str:
    """So that blogPost and Blog post are one, as are ERIC's Reports and Reports - Research."""
    return re.sub(r"[\W\d_]", "", name[:80].lower().partition(" - ")[0])


def _by_name(table: dict[str, str]) -> dict[str, str]:
    return {_letters(name): kind for kind in table for name in table[kind].split("|") if name}


_KINDS = {_letters(kind): kind for kind in _NAMES} | _by_name(_NAMES)
_OTHER_KINDS = {_letters(kind): kind for kind in CSL_KINDS} | _by_name(_LAST_RESORTS)


def kind_of(names: Iterable[str]) -> str:
    """CSL's name, or nothing."""
    kinds = {_KINDS.get(_letters(name)) for name in names}
    return next((kind for kind in _NAMES if kind in kinds), "")


@lru_cache(maxsize=256)
def kind_named(words: str) -> str:
    """From all that a source says, which may be a list, as "Article; Early Access" is."""
    each = words[:200].split(";")
    return kind_of(each) or _OTHER_KINDS.get(_letters(each[0]), "")


def is_edited(name: str) -> bool:
    """Whether the authors of this type of record are its editors."""
    return _letters(name) in ("editedbook", "bookedited", "edbook")
