import gzip
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.errors import Kwic360Error
from kwic360.library.thesaurus import Concept, Thesaurus, from_bytes, from_lines, skos
from kwic360.library.thesaurus import typed as form
from tests.library.thesaurus.samples import contents, typed

SKOS = "http://www.w3.org/2004/02/skos/core#"
PREFIXES = f"@prefix s: <{SKOS}> . @prefix : <http://example.org/> .\n"
TURTLE = f"""{PREFIXES}
:a a s:Concept; s:prefLabel "Eau"@fr, "Water"@en; s:altLabel "H2O"@en; s:narrower :b .
:b a s:Concept; s:prefLabel "Névé"@fr, "Snow"@en; s:scopeNote "Frozen."@en .
:g a s:Collection; s:notation "2.5"; s:prefLabel "Weather"@en; s:member :b .
"""
XML = f"""<?xml version="1.0" encoding="ISO-8859-15"?>
<!DOCTYPE rdf:RDF [<!ENTITY e "http://example.org/">]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="{SKOS}">
<Concept rdf:about="&e;a"><prefLabel xml:lang="en">Water</prefLabel>
  <prefLabel xml:lang="fr">Eau</prefLabel><altLabel xml:lang="en">H2O</altLabel></Concept>
<Concept rdf:about="&e;b" xml:lang="en"><prefLabel>Snow</prefLabel><scopeNote>Frozen.</scopeNote>
  <prefLabel xml:lang="FR">Névé</prefLabel><broader rdf:resource="&e;a"/></Concept>
<Collection><notation>2.5</notation><prefLabel xml:lang="en">Weather</prefLabel>
  <member rdf:resource="&e;b"/></Collection>
</rdf:RDF>
"""
TRIPLES = f"""<x:a> <{SKOS}prefLabel> "Water"@en .
<x:a> <{SKOS}prefLabel> "Eau"@fr .
<x:a> <{SKOS}altLabel> "H2O"@en .
_:b <{SKOS}broader> <x:a> .
_:b <{SKOS}prefLabel> "Snow"@en .
_:b <{SKOS}prefLabel> "N\\u00E9v\\u00E9"@fr .
_:b <{SKOS}scopeNote> "Frozen."@en .
<x:g> <{SKOS}member> _:b .
<x:g> <{SKOS}notation> "2.5" .
<x:g> <{SKOS}prefLabel> "Weather"@en .
"""
SAME = "LANGUAGES en fr\nWater / Eau\n UF H2O\nSnow / Névé\n FC 2.5 Weather\n SN Frozen.\n BT Water"


def read(text):
    return from_bytes(text.encode(), "t.ttl")


@pytest.mark.parametrize(
    "data",
    [
        TURTLE.encode(),
        TURTLE.replace("\n", "\r\n").encode("utf-16"),
        gzip.compress(TURTLE.encode()),
        XML.encode("iso-8859-15"),
        TRIPLES.encode(),
        SAME.encode("cp1252"),
    ],
    ids=["turtle", "windows", "gzip", "xml", "n-triples", "typed"],
)
def test_each_syntax_gives_the_same_thesaurus(data):
    assert contents(from_bytes(data, "t")) == contents(typed(SAME))


def test_only_the_code_of_a_language_is_taken_for_one():
    text = XML.replace('"fr"', '"../fr"').replace('"FR"', '"fr_CA"')
    assert read(text).languages == ("en", "1", "fr-ca")


def test_labels_may_be_things_as_in_skos_xl():
    text = """@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
    :a a s:Concept; xl:prefLabel :l; xl:altLabel [xl:literalForm "Corn"@en] .
    :l xl:literalForm "Maize"@en ."""
    assert read(PREFIXES + text).descriptor("corn") == "Maize"


def test_what_would_be_errors_if_typed_are_warnings_with_their_uri():
    text = """:a s:prefLabel "A"; s:broader :b; s:related :z .
    :b s:prefLabel "B"; s:broader :a; s:altLabel "a" . :c a s:Concept ."""
    thesaurus = read(PREFIXES + text)
    expected = [
        "c>: warning: this concept has no prefLabel",
        "a>: warning: A has the RT <http://example.org/z>, which is no concept here",
        "b>: warning: a is both a non-descriptor of B and a descriptor",
        "b>: warning: broader terms go in a circle: A BT B BT A",
    ]
    for warning, start in zip(thesaurus.warnings, expected, strict=True):
        assert warning.startswith(f"t.ttl: <http://example.org/{start}")
    assert [concept.name() for concept in thesaurus.concepts[0].all_narrower()] == ["B"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TURTLE.replace('"Snow"@en;', '"Snow"@en'), "t.ttl:4: this is not good Turtle"),
        (XML.replace("</altLabel>", "</alt>"), "t.ttl:5: this is not good RDF/XML"),
        (XML[: XML.index("<Collection")], "t.ttl:7: the XML is cut short"),
        (XML.replace('e "http://example.org/"', 'e SYSTEM "other.txt"'), "t.ttl:2: the entity e"),
        (XML.replace("]>", f'<!ENTITY f "{"&e;" * 99}">]>'), "t.ttl:2: the entity f"),
        ('{"@context": "context.json"}', "t.ttl is JSON"),
        (PREFIXES, "t.ttl has no concepts"),
        ("A\nB\0" + "C" * 200, "t.ttl:2: this is not text"),
    ],
    ids=lambda value: value[:30] if value.startswith("t.ttl") else "",
)
def test_a_bad_file_is_refused_with_its_place(text, message):
    with pytest.raises(Kwic360Error) as raised:
        read(text)
    assert str(raised.value).startswith(message)


def test_without_the_extra_the_message_gives_the_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyoxigraph", None)
    with pytest.raises(Kwic360Error, match=r"\[skos\].* -m pip install pyoxigraph"):
        read(TURTLE)
    assert read("WATER").descriptor("water") == "WATER"


def through_each_form(thesaurus):
    yield from_bytes(skos.write(thesaurus), "skos")
    yield from_bytes("\n".join(form.write(thesaurus)).encode(), "typed")
    yield from_lines([card.rstrip(" ") for card in form.cards(thesaurus)], "cards")


PIECES = st.sampled_from(
    [
        "/",
        " / ",
        "&#x41;",
        "&",
        '"""',
        "\\",
        "*",
        "BT ",
        "FACET 1 ",
        "TITLE = ",
        "LANGUAGES en",
        " ",
    ]
)
TEXTS = (
    st.lists(PIECES | st.text(st.characters(exclude_categories=["Cs"]), max_size=40), min_size=1)
    .map(lambda pieces: " ".join("".join(pieces).split()))
    .filter(bool)
)


@given(TEXTS, TEXTS, TEXTS, st.sampled_from([("en", "ru"), ("1", "2")]))
def test_any_text_stays_text_in_each_form(term, other, note, languages):
    first, second = languages
    above = Concept({first: term}, facets=["1 a"], history_notes=[(second, note)])
    below = Concept({second: other}, scope_notes=[(first, note)], broader=[above])
    below.non_descriptors.append((first, f"{term} 2"))
    below.descriptors[second] = f"{term} 3 {other}"
    above.narrower.append(below)
    thesaurus = Thesaurus(languages, [above, below], {"1 a": {second: note}}, {first: other})
    assert [contents(back) for back in through_each_form(thesaurus)] == [contents(thesaurus)] * 3


def test_unescos_thesaurus_comes_back_the_same(shared):
    thesaurus = from_bytes((shared / "data/unesco-thesaurus.ttl.gz").read_bytes(), "unesco")
    assert (len(thesaurus.concepts), thesaurus.languages) == (4414, ("en", "fr", "es", "ru"))
    assert thesaurus.descriptor("entrevue", "ru") == "Интервью"
    expected, uris = contents(thesaurus), {concept.uri for concept in thesaurus.concepts}
    for back in through_each_form(thesaurus):
        assert contents(back) == expected
        assert {concept.uri for concept in back.concepts} == uris
