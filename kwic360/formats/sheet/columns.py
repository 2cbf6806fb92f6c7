"""What the columns of a sheet hold, as told by their names or by the user."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import lru_cache

from kwic360.library.citation import LISTS

# Of two columns that could give a field, the one named first here does. The names after "url" are
# not fields of a citation, but pieces of them.
_NAMES = {
    "id": "id|key|reference|ref|referencia|citation key|bibtex key|identifier|identificador|clave"
    "|record id|record number|registro|no de registro|mfn|eid|pmid|ut unique wos id"
    "|accession number|lens id|publication id|refid|covidence|biblionumber",
    "kind": "item type|reference type|document type|publication type|type of reference|type"
    "|type crossref|content type|document identifier|entry type|bibliographytype|kind"
    "|tipo de documento|tipo|type de document|dc type|doc type|doc types|pub type|pub types"
    "|dokumententyp",
    "title": "title|titles|titulo|titulos|article title|document title|book title|item title"
    "|primary title|paper title|dc title|titulo del articulo|titulo del documento"
    "|titulo del libro|titulo de la obra|titre|ti|title primary|titel|titolo|display name",
    "subtitle": "subtitle|subtitulo|sous titre|untertitel|sottotitolo",
    "original_title": "original title|original foreign title|titulo original",
    "authors": "authors|author|author s|autores|autor|autora|autoras|autor es|autor a|autoria"
    "|author names|author name|author full names|creator|creators|dc creator"
    "|dc contributor author|nombre del autor|auteur|auteurs|au|authors primary|primary authors"
    "|authorships author display name|authorships raw author name|auteur s|autoren|autori"
    "|autore|verfasser|first author",
    "editors": "editors|editor|editor s|editores|book editors|compilador|authors secondary"
    "|secondary authors|secondary author|organizador|organizadores|herausgeber|curatore"
    "|dc contributor editor",
    "translators": "translator|translators|traductor|tradutor|traducteur",
    "book_authors": "book author|book authors",
    "series_editors": "series editor|series editors",
    "contributors": "contributor|contributors|colaboradores",
    "container": "source title|publication title|journal|journal title|journal name|journal book"
    "|revista|titulo de la revista|publication|publicacion|booktitle|container title"
    "|source title anthology title|primary location source display name|host venue display name"
    "|periodical full|secondary title|title secondary|anthology title|periodico|revue|source"
    "|fuente|imprint|pie de imprenta|so|periodical abbrev|journal abbreviation|zeitschrift|rivista",
    "series": "series|serie|coleccion|series title|book series title|title tertiary|colecao"
    "|reihe|collana",
    "volume": "volume|vol|volumen|tomo|vl|journal volume|biblio volume|band|jahrgang",
    "issue": "issue|issue number|journal issue|biblio issue|number|numero|num|fasciculo|is|heft",
    "number": "report number|series number",
    "pages": "pages|paginas|pags|pagination|page range|page start|start page|first page"
    "|pagina inicial|bp|biblio first page|art no|article number|seiten|pagine",
    "last_page": "page end|end page|last page|pagina final|ep|biblio last page|other pages",
    "extent": "num pages|number of pages|numero de paginas",
    "edition": "edition|edicion|edicao|auflage|edizione",
    "place": "place|place of publication|city|lugar|lugar de publicacion|lugar de edicion|ciudad"
    "|place published|publisher city|local de publicacao|lieu|publisher location|ort|verlagsort"
    "|erscheinungsort|luogo",
    "publisher": "publisher|editorial|editora|casa editorial|dc publisher|institution"
    "|institucion|pu|primary location source host organization name|editeur|publishercode"
    "|verlag|editore",
    "event": "conference name|conference title|meeting name",
    "date": "date|publication date|date published|fecha|fecha de publicacion|dc date issued"
    "|dc date|pub date free from|pub date free form|data de publicacao|date de publication"
    "|cover date|early access date",
    "descriptors": "keywords|keyword|key words|author keywords|index keywords|keywords plus"
    "|manual tags|automatic tags|tags|subjects|subject|subject headings|descriptors|descriptor"
    "|mesh terms|topics|palabras clave|palabras claves|palabra clave|descriptores|materias"
    "|materia|temas|tema|etiquetas|dc subject|mots cles|palavras chave|assuntos|de|ieee terms"
    "|inspec controlled terms|keywords display name|mesh descriptor name|subject terms"
    "|schlagworter|schlagworte|stichworter|parole chiave|soggetti",
    "synopsis": "abstract|abstract note|summary|synopsis|resumen|sinopsis|description"
    "|descripcion|dc description abstract|resumo|resume|ab",
    "notes": "notes|note|notas|nota|comments|comentarios|observaciones",
    "codes": "call number|shelfmark|codes|code|signatura|signatura topografica|clasificacion"
    "|codigo|item call number|signatur|cote",
    "language": "language|idioma|language of original document|langue|lengua|dc language iso"
    "|dc language|sprache|lingua",
    "isbn": "isbn|isbns|dc identifier isbn",
    "issn": "issn|issns|primary location source issn l|eissn|dc identifier issn",
    "doi": "doi|di|item doi|ids doi|dc identifier doi",
    "pmid": "pubmed id|pubmedid|ids pmid|pmid",
    "url": "url|link|enlace|urls|links|external url|primary location landing page url|pdf link"
    "|source linkout|dimensions url|article url|plink|dc identifier uri",
    "year": "year|publication year|year published|year of publication|pub year|ano|anio|anno"
    "|ano de publicacion|ano de edicion|annee|py|pubyear|published year|ano de publicacao"
    "|annee de publication|jahr|erscheinungsjahr|copyright date|copyright year",
    "more_authors": "additional authors|other authors|co authors|coautores|otros autores",
    "month": "month|published month|mes",
    "bodies": "corporate author|corporate authors|autor corporativo|autor institucional"
    "|group authors|book group authors",
    "family": "last name|surname|family name|author last name|apellido|apellidos|sobrenome",
    "given": "first name|given name|given names|author first name|nombre|nombres|prenom",
    "pmcid": "pmcid|pmc id|ids pmcid",
    "standard_number": "issn isbn|isbn issn",
    "citation": "citation",
}
# "PMID" gives the id as well as its own field. Blanks do not count, so StartPage is Start Page.
_RANKS: dict[str, list[tuple[str, int]]] = {}
for _field, _names in _NAMES.items():
    for _rank, _name in enumerate(_names.split("|")):
        _RANKS.setdefault(_name.replace(" ", ""), []).append((_field, _rank))
# A row that lacks the first of its columns may have another.
_IN_TURN = ("kind", "year", "date", "pages", "isbn", "issn", "url")
# These mean nothing without another column.
_NEEDS = {"given": "family", "month": "year", "citation": "pmid"}


@lru_cache(maxsize=1024)
def plain(name: str) -> str:
    """A column's name without case, accents or signs."""
    letters = unicodedata.normalize("NFKD", name[:200].casefold())
    return " ".join(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", letters)))


def fields_of(header: Sequence[str], given: Mapping[str, Sequence[str]]) -> dict[str, list[int]]:
    """The columns of each field that the header has, counted from 0."""
    names = [plain(cell) for cell in header]
    fields = {
        field: columns
        for field, wanted in given.items()
        if (columns := [n for name in wanted for n in named(name, names)])
    }
    taken = {n for columns in fields.values() for n in columns}
    settled = {*fields, *["year"] * ("date" in fields), *["family"] * ("authors" in fields)}
    candidates: dict[str, list[tuple[int, int]]] = {}
    for n, name in enumerate(names):
        # DSpace has a column for each language, as dc.title[es].
        if name.startswith("dc "):
            name = plain(header[n].partition("[")[0])
        # "Author 2" is one more column of authors.
        for field, rank in _RANKS.get(name.replace(" ", "").rstrip("0123456789"), ()):
            if field not in settled and n not in taken:
                candidates.setdefault(field, []).append((rank, n))
    if not (fields or candidates):
        return {}
    for field, ranked in candidates.items():
        best, first = min(ranked)
        if field in ("descriptors", "bodies"):
            fields[field] = [n for _, n in ranked]
        elif field in _IN_TURN or (field == "id" and names[first] == "pmid"):
            fields[field] = [n for _, n in sorted(ranked)]
        else:
            has_several = field in LISTS or names[first].startswith("dc ")
            fields[field] = [n for rank, n in ranked if rank == best] if has_several else [first]
    if "authors" in fields and not names[fields["authors"][0]].endswith("2"):
        fields.pop("family", None)
    _add_by_company(fields, names, taken)
    return {field: found for field, found in fields.items() if _NEEDS.get(field, field) in fields}


def _add_by_company(fields: dict[str, list[int]], names: Sequence[str], taken: set[int]) -> None:
    """Some names have another meaning beside a column that has their usual one."""
    used = taken.union(*fields.values())
    for n, name in enumerate(names):
        if name == "number" and n not in used:
            fields["number"] = [n, *fields.get("number", ())]
        elif name == "book title" and n not in used:
            fields.setdefault("container", []).append(n)
        elif name == "type" and "item type" in names and n in fields.get("kind", ()):
            fields["kind"].remove(n)
            fields["genre"] = [n]
        elif name == "contributors" and n not in taken and not {"authors", "family"} & {*fields}:
            fields["authors"] = [n]
            fields["contributors"] = [m for m in fields.get("contributors", ()) if m != n]
        elif name == "author full names" and "ut unique wos id" in names and not taken:
            fields["authors"] = [n]


def named(wanted: str, names: Sequence[str]) -> list[int]:
    """The columns with this name, or else the one with this number."""
    name = plain(wanted)
    columns = [n for n, other in enumerate(names) if other == name and name]
    return columns or [n for n in range(len(names)) if str(n + 1) == wanted]
