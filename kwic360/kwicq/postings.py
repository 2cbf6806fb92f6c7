"""The account of one search: the documents found for each term, and in all."""

from collections.abc import Iterator

from kwic360.errors import printable
from kwic360.query.language import Criterion, Descriptor, Group, Phrase, Term
from kwic360.query.matcher import Matcher

_WIDTH = len("10,000,000")
_MOST_IDLE = 20
_MODERN_TRUNCATIONS = ("*", "?")
_ISIS_OPERATORS = (" * ", " + ", " ^ ")


def postings(matcher: Matcher, number: int) -> Iterator[str]:
    """The lines about the search with this number, from 0."""
    for criterion in matcher.searches[number].criteria:
        yield f"{matcher.postings[criterion]:{_WIDTH},}  {criterion}"
        if isinstance(criterion, Group):
            yield from _members(matcher, criterion)
        is_group = isinstance(criterion, Group) and not criterion.is_descriptor
        if not (matcher.postings[criterion] or is_group):
            yield from (f"{'':{_WIDTH}}    {line}" for line in _advice(matcher, criterion))
    yield f"{matcher.found[number]:{_WIDTH},}  IN ALL, OF {matcher.documents:,} SEARCHED"


def _members(matcher: Matcher, group: Group) -> Iterator[str]:
    """A thesaurus may add thousands, of which those that find nothing are then only counted."""
    idle = {member for member in group.members if member.added and not matcher.postings[member]}
    hidden = idle if len(idle) > _MOST_IDLE else set()
    for member in group.members:
        if member not in hidden:
            shown = "." * member.main_theme + printable(member.added) if member.added else member
            yield f"{matcher.postings[member]:{_WIDTH},}    {shown}"
    if hidden:
        yield f"{0:{_WIDTH}}    {len(hidden):,} other terms of the thesaurus"


def _advice(matcher: Matcher, criterion: Criterion) -> Iterator[str]:
    if isinstance(criterion, Phrase) and criterion.number:
        return
    absent = matcher.absent(criterion)
    for term, nearest in absent.items():
        if isinstance(criterion, Phrase):
            fact = f"The word {term} occurs nowhere in this field."
        else:
            fact = "This descriptor occurs nowhere."
        if term.text.endswith(_MODERN_TRUNCATIONS):
            fact += " The sign of truncation is $."
        elif any(sign in term.text for sign in _ISIS_OPERATORS):
            fact += " For * + ^ write AND, OR, AND NOT."
        elif isinstance(criterion, Descriptor) and term.text.endswith((" PRESENT", " ABSENT")):
            fact += " To ask about a field, start with TEXT."
        yield fact + (" Nearest:" if nearest else "")
        # One a line, as it would be written in a search, since descriptors hold every sign.
        yield from (f"  {Term(text)}" for text in nearest)
    if not absent and isinstance(criterion, Descriptor | Group):
        yield "This descriptor occurs, but in no main theme."
    elif not absent and isinstance(criterion, Phrase):
        yield "Each word occurs, but not side by side in this order."
