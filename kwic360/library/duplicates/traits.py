"""A citation without the differences of spelling that each database brings to it."""

import re
import unicodedata
from functools import lru_cache
from operator import attrgetter
from string import ascii_lowercase

import attrs
from anyascii import anyascii

from kwic360.library.citation import FIELDS, Citation, is_doi
from kwic360.library.description import Description
from kwic360.library.names import Name, name_of
from kwic360.library.record import Field

# A title with fewer letters, such as "Editorial" or "Annual report", is that of many documents.
SHORT_TITLE = 20
_LONGEST_TITLE = 2000
_MOST_NAMES = 12

_WORD = re.compile(r"[a-z]+|[0-9]+|(?<=[a-z+])[+#](?!\w)")
_NUMBER = re.compile(r"0*([0-9]+)")
_INITIALS = re.compile(r"\b[A-Z]{2,3}\b|\b[A-Za-z]")
_LONE_GREEK = re.compile(r"(?<![Ͱ-Ͽἀ-῾])[α-ω](?![Ͱ-Ͽἀ-῾])")
_NUMERALS = {
    word: str(number)
    for words in (
        "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx",
        "one two three four five six seven eight nine ten",
        "first second third fourth fifth sixth seventh eighth ninth tenth",
        "primera segunda tercera cuarta quinta sexta",
    )
    for number, word in enumerate(words.split(), 1)
}
_ARTICLES = frozenset(["a", "an", "el", "la", "los", "las", "le", "les", "der", "die", "das"])
_LINKS = frozenset(
    "of for in on de del du des la le les et y e da do fur und der di s".split()  # noqa: SIM905
)
# What an indexing service adds to a title. Any other brackets may be what tells two apart.
_REMARK = re.compile(
    r"\[(?<=.\[)(?:review|\d+ refs|abstract|letter|editorial|see comments?"
    r"|(?:in )?([a-z]+(?:ish|ese|an|ch))"
    r"|(?:published |an )?(?:erratum|correction|retraction) (?:appears )?in\b[^\]]*"
    r"|electronic resource|microform)(?:\]|$)|\((?:review|structured abstract)\)\W*$"
)
_NOTICE = re.compile(
    r"^\W*(?:(?:authors?\W*s?|publisher|fe de) )?"
    r"(errat|corrigend|addend|retraction(?= ?:| note| notice)"
    r"|correction(?= ?:| to)|re(?=:)|repl(?=y\b|ies\b)|response to (?=letter|comment)"
    r"|comment(?=(?:s|ary)? on))\w*(?: to\b)?"
)
_NOTICE_AFTER = re.compile(r"\b(errat|corrigend|addend|repl)(?:um|a|y|ies)\W*$")
# How Web of Science and Embase name the paper that an erratum corrects.
_CORRECTED = re.compile(r"\(vol \d+, pg.*|\([^()]*\(\d{4}\) ?\d+.{0,20}\(\w?\d+(?:-\w?\d+)?\)\).*")
_NOTICES = {
    "errat": "erratum", "corrigend": "erratum", "correction": "erratum", "addend": "addendum",
    "retraction": "retraction", "comment": "comment",
}  # fmt: skip
# A journal's name may go on with its medium, its sponsor or a meeting whose abstracts it prints.
_AFTER_NAME = re.compile(r"(?<=\w)(?:\. ?Conference:| \[| ?: official).*", re.IGNORECASE)
_PAGES = re.compile(r"\b(?!pp?\b)p{0,2}([a-z]{0,4}) ?0*(\d+)[a-z]?(?: ?-+ ?[a-z]{0,3}0*(\d+))?")
_IN_IMPRINT = re.compile(r"\b(v|vol|no|pp?)\. ?(\w[\w-]*)", re.IGNORECASE)
_OF_ANY_EDITION = re.compile(r"[a-z]{1,2}|edn|edi\w+|aufl\w*|v?ers\w*|release|ere|eme")
_ISBN = re.compile(r"(?<!\d)(?:97[89])?(\d{9})[\dX](?!\d)")
_ALL_BUT_ID = attrgetter(*(field for field in FIELDS if field != "id"))
_MEDIA = {"article-journal": "article", "paper-conference": "paper", "chapter": "paper"}


@attrs.define(kw_only=True)
class Traits:
    """``letters`` is the title with no blanks, and ``whole`` stands for all but the key.

    A ``notice`` is about another document, as an erratum or a reply is. A page keeps its letter,
    since S12 is in a supplement. ``names`` has the words of each family name, and ``initials``
    those of a lone author. ``tongue`` is a remark after the title, such as [Spanish].
    """

    whole: int
    tags: tuple[Field, ...]
    key: str
    identifiers: dict[str, str]
    isbns: tuple[str, ...]
    title: str
    letters: str
    is_translated: bool
    notice: str
    is_abstract: bool
    tongue: str
    names: tuple[tuple[str, ...], ...]
    initials: str
    year: int
    date: str
    kind: str
    container: tuple[str, ...]
    publisher: tuple[str, ...]
    imprint: tuple[str, ...]
    volume: str
    issue: str
    page: str
    last_page: str
    number: str
    edition: str
    extent: str
    language: str
    original: tuple[str, ...]
    codes: tuple[str, ...]
    url: str

    @property
    def length(self) -> int:
        """In pages; 1 if the last is not known."""
        first = self.page.lstrip(ascii_lowercase)
        return max(1, int(self.last_page) - int(first) + 1) if self.last_page else 1

    @property
    def numbers(self) -> list[str]:
        return [word for word in self.title.split() if word.isdigit()]


def traits_of(description: Description) -> Traits:
    citation = description.citation
    creators = citation.creators
    # With no title, it may be only their own tags that tell two records apart.
    tags = () if citation.title else [f for f in description.record.fields if f[0][-1].isdigit()]
    folded = _folded(citation.title[:_LONGEST_TITLE])
    title, notice = _without_notice(folded)
    # Haemolytic and oedema are hemolytic and edema.
    words = _WORD.findall(title.replace("ae", "e").replace("oe", "e"))
    words = [_NUMERALS.get(word, word) for word in words if word != "the" and word != "and"]
    if len(words) > 1 and words[0] in _ARTICLES:
        del words[0]
    # Cards have all of these in one line, which may label them.
    labelled = {label[0].lower(): text for label, text in _IN_IMPRINT.findall(citation.imprint)}
    page, last_page = _pages(citation.pages or labelled.get("p", ""))
    return Traits(
        whole=hash(_ALL_BUT_ID(citation)),
        tags=tuple(tags),
        key="" if citation.id.isdigit() else citation.id,
        identifiers=_identifiers(citation),
        isbns=tuple(_ISBN.findall(citation.isbn.upper().replace("-", ""))),
        title=" ".join(words),
        letters="".join(words),
        # MEDLINE's sign.
        is_translated=citation.title.startswith("["),
        notice=notice,
        is_abstract="[abstract" in folded or _is_supplement(citation.volume + citation.issue),
        tongue="".join(_REMARK.findall(folded)) if "[" in folded else "",
        names=sum(map(_families, creators[:_MOST_NAMES]), ())[:_MOST_NAMES],
        initials=_initials(creators[0]) if len(creators) == 1 else "",
        year=int(citation.year or 0),
        date=citation.date if citation.date[4:5] == "-" else "",
        kind=_MEDIA.get(citation.kind, citation.kind),
        container=_journal(citation.container or citation.series),
        publisher=_significant(citation.publisher),
        imprint=_significant(citation.imprint),
        volume=_number(citation.volume or labelled.get("v", "")),
        issue=_number(citation.issue or labelled.get("n", "")),
        page=page,
        last_page=last_page,
        number="".join(_significant(citation.number)),
        edition=citation.edition and _edition(citation.edition),
        extent=_number(citation.extent),
        language=citation.language,
        original=_significant(citation.original_title),
        codes=citation.codes and tuple("".join(_significant(code)) for code in citation.codes),
        url=citation.url.partition("://")[2].rstrip("/"),
    )


def _without_notice(title: str) -> tuple[str, str]:
    """The title of the document that a notice is about, and the kind of notice."""
    title = _REMARK.sub("", title) if "[" in title or title.endswith((")", ").")) else title
    bare = _CORRECTED.sub("", title) if "(" in title else title
    if found := _NOTICE.match(bare) or _NOTICE_AFTER.search(bare, max(0, len(bare) - 16)):
        return bare[: found.start()] + bare[found.end() :] or bare, _NOTICES.get(found[1], "reply")
    return bare or title, "erratum" * (bare != title)


def _folded(text: str) -> str:
    if not text.isascii():
        text = anyascii(_LONE_GREEK.sub(lambda c: unicodedata.name(c[0]).split()[-1], text))
    return text.lower()


@lru_cache(maxsize=1 << 14)
def _significant(text: str) -> tuple[str, ...]:
    words = _WORD.findall(_folded(text[:300]))
    return tuple(word for word in words if word not in _LINKS and word not in ("the", "and"))


@lru_cache(maxsize=1 << 14)
def _journal(name: str) -> tuple[str, ...]:
    return _significant(_AFTER_NAME.sub("", name))


@lru_cache(maxsize=1 << 14)
def _families(name: Name) -> tuple[tuple[str, ...], ...]:
    """A list of people that ends with a study group may have been read as one name."""
    parts = name.text.split(" and ", _MOST_NAMES)
    names = map(name_of, parts) if len(parts) > 1 and "," in parts[0] else [name]
    return tuple(filter(None, map(_family, names)))


@lru_cache(maxsize=1 << 14)
def _initials(name: Name) -> str:
    """Of the given names, which may be written JA."""
    letters = [] if name.is_body else _INITIALS.findall(anyascii(name.parts[1]))
    # Yuri is also Iurii and Jurij.
    return "".join(letters).upper().replace("Y", "I").replace("J", "I")


def _family(name: Name) -> tuple[str, ...]:
    """With no comma to say which word is the family's, as in "Wang Li", all but initials stay."""
    text = name.text if name.is_body else name.parts[0]
    words = _significant(text.replace("'", "").replace("’", ""))
    if words in (("anonymous",), ("anon",), ("others",), ("et", "al"), ("al",)):
        return ()
    return ("".join(words),) if name.is_body else tuple(w for w in words if len(w) > 1) or words


@lru_cache(maxsize=1 << 10)
def _number(text: str) -> str:
    if found := _NUMBER.search(text):
        return found[1]
    words = [_NUMERALS.get(word, word) for word in _significant(text) if word[:4] != "supp"]
    return "".join(words[:1])


def _is_supplement(numbering: str) -> bool:
    return "supp" in (text := numbering.lower()) or "abstr" in text


def _edition(text: str) -> str:
    words = (_NUMERALS.get(word, word) for word in _significant(text))
    telling = [word for word in words if not _OF_ANY_EDITION.fullmatch(word)]
    # A number says which revision it is.
    return " ".join(word for word in telling if word[:3] != "rev") or "revised" * bool(telling)


def _pages(text: str) -> tuple[str, str]:
    if not (found := text and _PAGES.search(_folded(text[:40]))):
        return "", ""
    letter, first, last = found.groups("")
    # MEDLINE writes 1528-35.
    return letter + first, last and first[: max(0, len(first) - len(last))] + last


def _identifiers(citation: Citation) -> dict[str, str]:
    """By their schemes, in each of which a document has only one."""
    found = {}
    for scheme, _, value in (text.partition(":") for text in citation.identifiers):
        if value.strip():
            found[scheme.upper()] = value.strip().lower()
    if citation.doi and is_doi(citation.doi):
        found["DOI"] = citation.doi.lower().rstrip(".,;")
    if citation.pmid.isdigit() and citation.pmid.strip("0"):
        found["PMID"] = citation.pmid
    return found
