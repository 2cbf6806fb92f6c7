"""What the columns of a sheet hold, as told by their names or by the user."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from kwic360.library.citation import LISTS

# Of two columns that could give a field, the one named first here does.
_NAMES = {
    "id": "id|key|reference|ref|referencia|citation key|bibtex key|identifier|identificador|clave"
    "|record id|record number|registro|no de registro|mfn|eid|pmid|ut unique wos id"
    "|accession number",
    "title": "title|titles|titulo|titulos|article title|document title|book title|item title"
    "|primary title|paper title|dc title|titulo del articulo|titulo del documento"
    "|titulo del libro|titulo de la obra|titre|ti",
    "subtitle": "subtitle|subtitulo",
    "authors": "authors|author|author s|autores|autor|autora|autoras|autor es|autor a|autoria"
    "|author names|author name|author full names|creator|creators|dc creator"
    "|dc contributor author|nombre del autor|corporate author|autor corporativo"
    "|autor institucional|auteur|auteurs|au",
    "editors": "editors|editor|editor s|editores|book editors|compilador",
    "container": "source title|publication title|journal|journal title|journal name|journal book"
    "|revista|titulo de la revista|publication|publicacion|booktitle|container title|source"
    "|fuente|imprint|pie de imprenta|series|serie|coleccion|so",
    "volume": "volume|vol|volumen|tomo|vl",
    "issue": "issue|number|numero|num|fasciculo|is",
    "pages": "pages|paginas|pags|page start|start page|first page|pagina inicial|bp"
    "|art no|article number",
    "last_page": "page end|end page|last page|pagina final|ep",
    "edition": "edition|edicion",
    "place": "place|place of publication|city|lugar|lugar de publicacion|lugar de edicion|ciudad",
    "publisher": "publisher|editorial|editora|casa editorial|dc publisher|institution"
    "|institucion|pu",
    "date": "year|publication year|year published|year of publication|pub year|ano|anio|anno"
    "|ano de publicacion|ano de edicion|annee|py|date|publication date|date published|fecha"
    "|fecha de publicacion|dc date issued|dc date",
    "descriptors": "keywords|keyword|key words|author keywords|index keywords|keywords plus"
    "|manual tags|automatic tags|tags|subjects|subject|subject headings|descriptors|descriptor"
    "|mesh terms|topics|palabras clave|palabras claves|palabra clave|descriptores|materias"
    "|materia|temas|tema|etiquetas|dc subject|mots cles|palavras chave|assuntos|de",
    "synopsis": "abstract|abstract note|summary|synopsis|resumen|sinopsis|description"
    "|descripcion|dc description abstract|resumo|resume|ab",
    "notes": "notes|note|notas|nota|comments|comentarios|observaciones",
    "codes": "call number|shelfmark|codes|code|signatura|signatura topografica|clasificacion"
    "|codigo",
    "language": "language|idioma|language of original document",
    "isbn": "isbn",
    "issn": "issn",
    "doi": "doi|di",
    "url": "url|link|enlace",
}
_RANKS = {
    name: (field, rank)
    for field, names in _NAMES.items()
    for rank, name in enumerate(names.split("|"))
}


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
    candidates: dict[str, list[tuple[int, int]]] = {}
    for n, name in enumerate(names):
        # "Author 2" is one more column of authors.
        field, rank = _RANKS.get(name.rstrip("0123456789 "), ("", 0))
        if field and field not in fields and n not in taken:
            candidates.setdefault(field, []).append((rank, n))
    for field, ranked in candidates.items():
        best = min(ranked)[0]
        if field == "descriptors":
            fields[field] = [n for _, n in ranked]
        elif field in ("date", "pages"):
            # A row that lacks the first of these may have another.
            fields[field] = [n for _, n in sorted(ranked)]
        else:
            equals = [n for rank, n in ranked if rank == best]
            fields[field] = equals if field in LISTS else equals[:1]
    return fields


def named(wanted: str, names: Sequence[str]) -> list[int]:
    """The columns with this name, or else the one with this number."""
    name = plain(wanted)
    columns = [n for n, other in enumerate(names) if other == name and name]
    return columns or [n for n in range(len(names)) if str(n + 1) == wanted]
