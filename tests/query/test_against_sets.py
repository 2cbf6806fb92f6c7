"""Random searches of random collections, against plain operations on sets."""

import operator

import attrs
from hypothesis import given
from hypothesis import strategies as st

from tests.query.searching import document, run

TERMS = ["SAL", "SALUD", "SALUD PUBLICA", "AÑO", "ANO", "PERU"]
WORDS = ["AGUA", "AGUAS", "DE", "MAR"]
GROUP = {"SALUD PUBLICA", "PERU"}
OPERATORS = {"AND": set.__and__, "AND NOT": set.__sub__, "OR": set.__or__, "EOR": set.__xor__}
RELATIONS = dict(
    zip(
        ["=", "<>", "<", "<=", ">", ">="],
        [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge],
        strict=True,
    )
)


@attrs.frozen
class Paper:
    descriptors: list
    theme: list
    others: list
    title: list
    year: int | None

    def terms(self, main_theme):
        return set(self.theme if main_theme else self.descriptors + self.theme + self.others)

    def cards(self, number):
        synopsis = " Y ".join(f"/{term}/" for term in self.theme) + " TEMA - "
        synopsis += "".join(f"/{term}/" for term in self.others)
        return document(
            f"{number:05}",
            codes="X",
            title=[word.lower().replace("a", "á") for word in self.title],
            imprint=[f"LIMA, {self.year}. 20 P."] if self.year else [],
            terms=[term.title() for term in self.descriptors],
            synopsis=synopsis.split(),
        )


terms = st.lists(st.sampled_from(TERMS), max_size=2)
years = st.integers(1969, 1972)
papers = st.builds(
    Paper, terms, terms, terms, st.lists(st.sampled_from(WORDS), max_size=4), st.none() | years
)


# A leaf is its text and a test of one paper; a branch is an operator and two trees.
@st.composite
def leaves(draw):
    dot, term = draw(st.sampled_from(["", "."])), draw(st.sampled_from(TERMS))
    stem = term[: draw(st.integers(1, 5))]
    phrase = draw(st.lists(st.sampled_from(WORDS), min_size=1, max_size=2))
    sign, year = draw(st.sampled_from(list(RELATIONS))), draw(years)
    relation, bound = RELATIONS[sign], draw(st.integers(0, 12))

    def has_phrase(paper, _):
        return any(paper.title[n : n + len(phrase)] == phrase for n in range(len(paper.title)))

    choices = [
        (dot + term.lower(), lambda paper, _: term in paper.terms(dot)),
        (f'{dot}"{term}"', lambda paper, _: term in paper.terms(dot)),
        (f"{dot}{stem}$", lambda paper, _: any(t.startswith(stem) for t in paper.terms(dot))),
        (f"{dot}ANY G", lambda paper, _: GROUP & paper.terms(dot)),
        (f"TEXT TITLE = {' '.join(phrase)}", has_phrase),
        ("TEXT TITLE = AGU$", lambda paper, _: {"AGUA", "AGUAS"} & set(paper.title)),
        ("TEXT TITLE ABSENT", lambda paper, _: not paper.title),
        ("TEXT IMPRINT PRESENT", lambda paper, _: paper.year),
        (f"TEXT YEAR {sign} {year}", lambda paper, _: paper.year and relation(paper.year, year)),
        (f"TEXT REFERENCE {sign} {bound}", lambda _, number: relation(number, bound)),
    ]
    return choices[draw(st.integers(0, len(choices) - 1))]


trees = st.recursive(
    leaves(), lambda tree: st.tuples(st.sampled_from(list(OPERATORS)), tree, tree), max_leaves=8
)


def binding(tree):
    return 3 if len(tree) == 2 else 2 if tree[0].startswith("AND") else 1


def written(tree, least=0):
    """With no more parentheses than precedence needs."""
    if len(tree) == 2:
        return tree[0]
    name, left, right = tree
    text = f"{written(left, binding(tree))} {name} {written(right, binding(tree) + 1)}"
    return f"({text})" if binding(tree) < least else text


def expected(tree, collection):
    if len(tree) == 2:
        return {f"{n:05}" for n, paper in enumerate(collection) if tree[1](paper, n)}
    return OPERATORS[tree[0]](expected(tree[1], collection), expected(tree[2], collection))


def searched(searches, collection, shelved):
    documents = [paper.cards(number) for number, paper in enumerate(collection)]
    return run([written(tree) for tree in searches], documents, {"G": GROUP}, shelved)


collections = st.lists(papers, min_size=4, max_size=20)


@given(st.lists(trees, min_size=3, max_size=6), collections, st.integers(1, 20))
def test_searches_find_what_set_operations_find(searches, collection, shelved):
    matcher, found = searched(searches, collection, shelved)
    assert found == [sorted(expected(tree, collection)) for tree in searches]
    assert matcher.found == [len(references) for references in found]


@given(st.lists(leaves(), min_size=3, max_size=6), collections, st.integers(1, 20))
def test_a_term_counts_each_document_once_however_often_it_is_used(terms, collection, shelved):
    matcher, _ = searched([("EOR", leaf, leaf) for leaf in terms * 2], collection, shelved)
    counts = [matcher.postings[search.criteria[0]] for search in matcher.searches]
    assert counts == [len(expected(leaf, collection)) for leaf in terms * 2]
