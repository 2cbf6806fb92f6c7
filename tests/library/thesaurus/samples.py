from kwic360.library.thesaurus import from_lines

EDUCATION = """\
LANGUAGES en fr es
TITLE = A small thesaurus / Un petit thésaurus
FACET 06 Education / Éducation / Educación
* A remark.
EDUCATION / ÉDUCATION / EDUCACIÓN
  FC 06.01
COMMERCIAL EDUCATION / ENSEIGNEMENT COMMERCIAL / ENSEÑANZA COMERCIAL
  FC 06.03.07 Vocational training
  SN The study of
     commercial subjects.
  HN(fr) Depuis 1970.
  UF BUSINESS EDUCATION / ÉCOLE DE COMMERCE
  BT EDUCATION
  RT COMMERCE
  NT BOOKKEEPING COURSES
BOOKKEEPING COURSES / / CURSOS DE CONTABILIDAD
COMMERCE / COMMERCE / COMERCIO
  UF TRADE
  UF(es) TRÁFICO
"""


def typed(text=EDUCATION):
    return from_lines(text.splitlines(), "t.txt")


def contents(thesaurus):
    """All that a thesaurus says, whatever its order."""
    concepts = [
        (
            sorted(concept.descriptors.items()),
            *map(sorted, (concept.facets, concept.scope_notes, concept.history_notes)),
            sorted(concept.non_descriptors),
            [sorted(sorted(c.descriptors.items()) for c in kin) for _, kin in concept.relations()],
        )
        for concept in thesaurus.concepts
    ]
    return thesaurus.languages, thesaurus.titles, thesaurus.facets, sorted(concepts)
