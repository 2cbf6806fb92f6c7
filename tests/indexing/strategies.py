"""Hypothesis strategies for titles, cards and decks."""

from hypothesis import strategies as st

from tests import plain

# Few words, so that they repeat: in both cases, with and without accents, and as prefixes.
WORDS = [
    *("AGUA", "agua", "Água", "AGUAS", "AGUA-X", "año", "ANO", "ANZUELO", "Øl", "OL", "Straße"),
    *("the", "THÉ", "de", "A", "1972", "3D", "L'eau", '"x', "INTERNACIONA", "INTERNACIONAL"),
    "W" * 45,
]
REFERENCES = ["1", "10", "2", "A", "a", "É", "A-1", " 7", "ABCDEFGHIJKL"]

words = st.sampled_from(WORDS)
references = st.sampled_from(REFERENCES)
# One record a block, a few, and the whole file.
block_sizes = st.sampled_from([1, 250, 1300, 1 << 20])

# What KWICC and KWICD both take.
INDEX_OPTIONS = {
    "deleted": st.lists(references, max_size=3),
    "listed": st.sampled_from(["NEW,CUM", "NEW", "CUM"]),
    "choice": st.sampled_from(["", "STOP", "GO"]),
    "mixed": st.booleans(),
    "size": block_sizes,
}

_gaps = st.sampled_from([" ", " ", " ", "  ", "   ", "/", "/ /", ", ", *".(!);?:-\xa0"])
_phrases = st.lists(st.tuples(words, _gaps).map("".join), max_size=9).map("".join)
phrases = _phrases | st.text("aÉñ9 /.-", max_size=60)
titles = st.lists(phrases, max_size=3).map(lambda parts: " ".join(parts).strip(" "))

_in_columns = st.lists(phrases, min_size=3, max_size=3).map(
    lambda names: "".join(name[:20].ljust(20) for name in names)
)
_texts = phrases | phrases.map("/{}".format) | _in_columns


@st.composite
def decks(draw, classes="0122224451&-.D", numbers=None):
    """Cards in order, numbered rightly unless ``numbers`` draws their sequence columns."""
    cards = {}
    for ref in draw(st.lists(references, max_size=5, unique=True)):
        kinds = draw(st.lists(st.sampled_from(classes), min_size=1, max_size=8))
        for n, kind in enumerate(kinds):
            right = "01" if kind == "D" else f"{kinds[: n + 1].count(kind):02}"
            number = right if numbers is None else draw(numbers(right, kind))
            card = f"{draw(_texts)[:60]:60}{ref:12}{number}{kind}{draw(_free):5}"
            cards[plain.card_key(card)] = card
    return [cards[key] for key in sorted(cards)]


_free = st.sampled_from(["", "x1972"])


def parm_of(**parameters):
    """True is a flag; False, None and an empty text are left out."""
    given = ((name.upper(), value) for name, value in parameters.items() if value)
    return ",".join(name if value is True else f"{name}={value}" for name, value in given)
