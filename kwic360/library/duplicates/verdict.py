"""Whether two records describe one document. docs/duplicates.md gives the rules in words."""

import re
from collections.abc import Iterator

import attrs

from kwic360.library.duplicates import likeness
from kwic360.library.duplicates.likeness import Titles
from kwic360.library.duplicates.traits import SHORT_TITLE, Traits

# A conference paper is seldom published again any later.
_MOST_YEARS_APART = 3
_LONGEST_NOTE = 2
_MOST_NAMES = 0.75
_RECURRING = re.compile(
    r"\b(?:(?:bi|semi)?(?:quarterly|monthly|weekly)|daily report|progress report)"
)
_IN_BOOKS = ("book", "paper")
_ONE_EACH = ("DOI", "PMID")
_TITLES = {
    Titles.SAME: "the same title",
    Titles.MISSPELT: "the same title but for its spelling",
    Titles.ALIKE: "like titles",
    Titles.UNLIKE: "unlike titles",
}
# What a second export of one entry may have had corrected.
_CORRECTABLE = {"years", "pages", "dates", "publishers", "lengths"}


@attrs.frozen
class Verdict:
    """With no ``doubt``, it is sure. ``weight`` ranks it among others that are as sure.

    ``opposed`` says that the two contradict each other, and do not just say too little.
    """

    weight: int
    grounds: str
    doubt: str = ""
    opposed: bool = False

    @property
    def reason(self) -> str:
        return f"{self.grounds}, but {self.doubt}" if self.doubt else self.grounds


def verdict_on(a: Traits, b: Traits) -> Verdict | None:
    """None if there is no cause to think of them together."""
    if a.whole == b.whole and not _differ(a.tags, b.tags) and (a.key == b.key or not _recurs(a, b)):
        return Verdict(100 + (a.key == b.key), "the same in every field")
    titles = likeness.titles(a, b)
    placed = _is_same_place(a, b, titles)
    if not (titles or placed or a.identifiers):
        return None
    names = likeness.shared_names(a, b) if a.names and b.names else None
    if scheme := next((s for s, v in a.identifiers.items() if b.identifiers.get(s) == v), ""):
        return _by_identifier(a, b, scheme, titles, names, placed)
    if titles is Titles.UNLIKE:
        if not (placed and names and names > 0.5):
            return None
        return _by_place(a, b)
    if a.year and b.year and abs(a.year - b.year) > _MOST_YEARS_APART and not _is_same_key(a, b):
        return None
    if names == 0 and not placed and (titles < Titles.SAME or len(a.letters) < SHORT_TITLE):
        return None
    return _by_description(a, b, titles, names, placed)


def _by_identifier(
    a: Traits, b: Traits, scheme: str, titles: Titles, names: float | None, placed: bool
) -> Verdict:
    doubt = _other_identifier(a, b) or _other_work(a, b)
    if not doubt and (differing := list(_despite_identifier(a, b, titles, names, placed))):
        doubt = f"their {_listed(differing)} differ"
    return Verdict(50 + titles, f"the same {scheme}", doubt, bool(doubt))


def _despite_identifier(
    a: Traits, b: Traits, titles: Titles, names: float | None, placed: bool
) -> Iterator[str]:
    """A book's DOI is given to its chapters, and a supplement's to all its abstracts."""
    may_share = any(t.kind in _IN_BOOKS or t.is_abstract or t.page[:1] == "s" for t in (a, b))
    other_pages = _differ(a.page, b.page) and not placed
    is_paper = names and placed and max(a.length, b.length) > _LONGEST_NOTE
    is_short = min(len(a.letters), len(b.letters)) < SHORT_TITLE
    if titles is Titles.UNLIKE and a.letters and b.letters:
        # A title may have been translated, or have lost its subtitle.
        is_cut = a.letters.startswith(b.letters) or b.letters.startswith(a.letters)
        is_rewritten = (is_cut or a.is_translated or b.is_translated) and not other_pages
        if not (is_paper or (names and (placed or is_rewritten) and not may_share)):
            yield "titles"
    elif titles is Titles.ALIKE and may_share and not (is_paper or likeness.only_lacks_words(a, b)):
        yield "titles"
    # One database pages a conference paper from 1, and another as in its volume.
    if other_pages and (titles is Titles.ALIKE or is_short):
        yield "pages"
    is_vague = is_short or (may_share and titles < Titles.SAME)
    if names == 0 and (other_pages or (is_vague and not placed)):
        yield "names"
    if {a.kind, b.kind} == set(_IN_BOOKS) and titles < Titles.SAME:
        yield "kinds"
    if _differ(a.edition, b.edition):
        yield "editions"
    if a.kind == b.kind == "book" and _differ(a.volume, b.volume):
        yield "volumes"


def _by_place(a: Traits, b: Traits) -> Verdict:
    """A translated title proves nothing, but abstracts and letters share their pages."""
    grounds = "the same names, volume and pages"
    is_one = (
        a.letters
        and b.letters
        and (a.is_translated or b.is_translated)
        and a.length == b.length > _LONGEST_NOTE
        and a.year == b.year
        and _containers(a, b, loosely=True)
        and not (_differ(a.issue, b.issue) or _other_identifier(a, b) or _other_work(a, b))
    )
    return Verdict(1, grounds) if is_one else Verdict(1, grounds, "their titles differ", True)


def _by_description(
    a: Traits, b: Traits, titles: Titles, names: float | None, placed: bool
) -> Verdict | None:
    is_long = min(len(a.letters), len(b.letters)) >= SHORT_TITLE
    same = {
        "ISBN": not set(a.isbns).isdisjoint(b.isbns),
        "key": _is_same_key(a, b),
        "names": bool(names),
        "year": a.year == b.year != 0,
        "container": _containers(a, b, loosely=True) is True,
        "volume": a.volume == b.volume != "",
        "pages": a.page == b.page != "",
    }
    differing = list(_differences(a, b, names, placed, same["ISBN"]))
    agreed = [what for what, agrees in same.items() if agrees and what not in differing]
    if same["key"] and is_long and names and len(differing) == 1 and differing[0] in _CORRECTABLE:
        differing = []
    if titles is Titles.ALIKE and not (placed or same["ISBN"]) and len(differing) > 2:
        return None
    grounds = _TITLES[titles]
    if agreed:
        grounds += f"; the same {_listed(agreed)}"
    weight = 10 * placed + 2 * titles + len(agreed) - len(differing)
    doubt = _other_identifier(a, b) or _other_work(a, b)
    if doubt or differing:
        return Verdict(weight, grounds, doubt or f"their {_listed(differing)} differ", True)
    if titles is Titles.ALIKE:
        is_cut = likeness.only_lacks_words(a, b)
        is_paper = names and max(a.length, b.length) > _LONGEST_NOTE
        if not ((placed and (is_paper or is_cut)) or (same["ISBN"] and is_cut and not a.page)):
            return Verdict(weight, grounds, "their titles differ in some words")
    if _recurs(a, b) and not (same["key"] or same["ISBN"]):
        return Verdict(weight, grounds, "it may come out several times a year")
    if len(agreed) + same["key"] + same["ISBN"] + is_long < 2 + (titles < Titles.SAME):
        return Verdict(weight, grounds, "too little else is known of them")
    return Verdict(weight, grounds)


def _recurs(a: Traits, b: Traits) -> bool:
    """Whether it is a report that comes again, and nothing says which of them each is."""
    tell = (a.page, b.page), (a.issue, b.issue), (a.number, b.number), (a.date, b.date)
    return bool(_RECURRING.search(a.title)) and not (any(map(all, tell)) or a.numbers)


def _is_same_key(a: Traits, b: Traits) -> bool:
    return a.key == b.key != ""


def _is_same_place(a: Traits, b: Traits, titles: Titles) -> bool:
    """Whether they start on one page of one volume, or end on one and have like titles."""
    if not (a.page and b.page):
        return False
    if a.page != b.page:
        ends_alike = a.last_page == b.last_page and max(a.length, b.length) > _LONGEST_NOTE
        if not (ends_alike and titles):
            return False
    if a.volume and b.volume:
        return a.volume == b.volume
    return a.year == b.year and _containers(a, b, loosely=True) is True


def _containers(a: Traits, b: Traits, loosely: bool) -> bool | None:
    if not (a.container and b.container):
        return None
    return likeness.is_same_container(a.container, b.container, loosely)


def _other_identifier(a: Traits, b: Traits) -> str:
    for scheme in _ONE_EACH:
        if _differ(a.identifiers.get(scheme), b.identifiers.get(scheme)):
            return f"their {scheme}s differ"
    return ""


def _other_work(a: Traits, b: Traits) -> str:
    if a.notice != b.notice:
        return f"only one is the {a.notice or b.notice}"
    if a.letters != b.letters:
        few, many = sorted((a.numbers, b.numbers), key=len)
        if not set(few) <= set(many):
            return "the numbers in their titles differ, as in parts of a series"
    return ""


def _differences(
    a: Traits, b: Traits, names: float | None, placed: bool, same_isbn: bool
) -> Iterator[str]:
    """What both give, and give differently. Databases err, so a page outweighs most of it."""
    if names == 0 or (
        names and not placed and (names < _MOST_NAMES or likeness.are_namesakes(a, b))
    ):
        yield "names"
    # A paper may be on line in one year and in print the next.
    in_one_issue = a.volume == b.volume != "" and a.issue == b.issue != ""
    if a.year and b.year and abs(a.year - b.year) > (placed or in_one_issue):
        yield "years"
    if _differ(a.edition, b.edition):
        yield "editions"
    if placed:
        if len(a.letters) < SHORT_TITLE and _containers(a, b, loosely=True) is False:
            yield "containers"
        return
    if _containers(a, b, loosely=a.volume == b.volume != "") is False:
        yield "containers"
    for what, ours, theirs in (
        ("volumes", a.volume, b.volume),
        ("issues", a.issue, b.issue),
        ("pages", a.page, b.page),
        ("report numbers", a.number, b.number),
        ("imprints", a.imprint, b.imprint),
        ("remarks", a.tongue, b.tongue),
    ):
        if _differ(ours, theirs):
            yield what
    if _is_abstract_of(a, b) or _is_abstract_of(b, a):
        yield "kinds"
        return
    if same_isbn or (a.volume and b.volume):
        return
    if a.year == b.year and not (a.date.startswith(b.date) or b.date.startswith(a.date)):
        yield "dates"
    for what, ours, theirs in (
        ("kinds", a.kind, b.kind),
        ("ISBNs", a.isbns, b.isbns),
        ("lengths", a.extent, b.extent),
        ("languages", a.language, b.language),
        ("original titles", a.original, b.original),
    ):
        if _differ(ours, theirs):
            yield what
    if not (a.edition and b.edition) and (a.edition or b.edition) not in ("", "1"):
        yield "editions"
    if a.codes and b.codes and set(a.codes).isdisjoint(b.codes):
        yield "call numbers"
    # Each database has its own link to a document, but seldom two.
    if _differ(a.url, b.url) and a.url.partition("/")[0] == b.url.partition("/")[0]:
        yield "links"
    if (
        a.publisher
        and b.publisher
        and not likeness.is_same_container(a.publisher, b.publisher, True)
    ):
        yield "publishers"


def _is_abstract_of(abstract: Traits, paper: Traits) -> bool:
    """Where the abstract has no page to tell it by."""
    is_paper = paper.length > _LONGEST_NOTE and paper.page.isdigit() and not paper.is_abstract
    return abstract.is_abstract and is_paper and not abstract.page


def _differ(ours: object, theirs: object) -> bool:
    return bool(ours and theirs and ours != theirs)


def _listed(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))
