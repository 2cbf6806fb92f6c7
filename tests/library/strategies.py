"""Any record, and any citation that a reader could give."""

from hypothesis import strategies as st

from kwic360.library.citation import CSL_KINDS, FIELDS, LISTS, ROLES, citation_of
from kwic360.library.names import Name
from kwic360.library.record import Record, is_reference, tag_of

AWKWARD = st.sampled_from(
    [" ", "&", "#", "&#x41;", "^a", "\n", "=", "*", "e\u0301", "\u1100\u1161", "\xa0", "x" * 59]
)
ANY_TEXT = st.lists(st.text(st.characters()) | AWKWARD, max_size=6).map("".join)
TAGS = (
    st.integers(0, 9999).map(str)
    | st.sampled_from(["87", "TITL", "AUTH", "DATE", "BASE", "LDR"])
    | st.text("AY0159", min_size=3, max_size=4).map(tag_of)
)
REFERENCES = st.text(st.characters(max_codepoint=255), min_size=1, max_size=12).filter(is_reference)
RECORDS = st.builds(Record, REFERENCES, st.lists(st.tuples(TAGS, ANY_TEXT), max_size=8))

_WORDS = st.text("aZ7Łя中", min_size=1, max_size=5) | st.sampled_from(
    [
        "and", "--", "1987", "3-9", "<i>", "&amp;", "ER", "10.1000/x_y", "http://a.org/~b%20c",
        *"\\{}$%#^~`'\";,.:=@/|*+-",
    ]
)  # fmt: skip
_TEXT = st.lists(_WORDS | st.just(" "), min_size=1, max_size=7).map("".join)


def _values(field):
    if field == "kind":
        return st.sampled_from(sorted(CSL_KINDS))
    if field in ROLES:
        return st.lists(st.builds(Name, _TEXT, st.booleans()), max_size=3)
    return st.lists(_TEXT, max_size=3) if field in LISTS else _TEXT


@st.composite
def citations(draw):
    fields = draw(st.sets(st.sampled_from([f for f in FIELDS if f != "other_cards"]), max_size=9))
    found = {field: draw(_values(field)) for field in sorted(fields)}
    citation = citation_of(found, verbatim=True)
    citation.id = citation.id or "key"
    return citation
