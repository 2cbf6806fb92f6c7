"""Text that no reader knows, and that must not pass for a list of titles."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from kwic360.library.cleaning import without_markup
from kwic360.library.report import quoted

AS_RIS = "Export it again as RIS, BibTeX or CSV."
_AS_MARC = "Export it as ISO 2709 or MARCXML."

# How each starts, what it is, and what to have instead.
_STARTS = (
    (r"(?s)<.{0,500}<PubmedArticle", "PubMed's XML", "Save it from PubMed in the format PubMed."),
    (r"(?s)<.{0,500}\b(mods:)?mods(Collection)?\b", "MODS", "Export it as MARCXML or RIS."),
    (r"(?s)(?=<).{0,500}<rdf:RDF|@prefix \w*:", "RDF", AS_RIS),
    (r"(?s)(?=<).{0,500}<b:Sources", "Word's list of sources", "Have JabRef save it as BibTeX."),
    (r"(?i)<(\?xml|!doctype|html|xml|\w*:?collection|records?\b)", "XML or HTML", AS_RIS),
    (r'\[\s*\{|\{\s*"', "JSON but not CSL-JSON", "Export it as CSL-JSON, RIS or CSV."),
    (r"(---\s+)?(references:\s+- |- (id|type|title): )", "YAML", "Export it as CSL-JSON."),
    (r"\\(documentclass|begin\{|bibitem)", "LaTeX", "Name the .bib file that it was made from."),
    (r"\d{9} (FMT|LDR|\d{3}).. L ", "Aleph's sequential MARC", _AS_MARC),
    (r"((LDR|LEADER|000)\s+)?[\d ]{5}[acdnp][a-z]{2}.[ a]22", "MARC for reading", _AS_MARC),
    (r"!ID \d+\s+!v\d+!", "the text of CISIS's i2id", "Name the .mst file, or export ISO 2709."),
    (
        r'"?TITLE"?[,;\t].*\n(.*\n){0,3}"?AUTHOR NAMES"?[,;\t]',
        "Embase's CSV with a field to a row",
        "Export it from Embase as RIS, or with the fields by column.",
    ),
    (
        r"(?i)((\d{7,8}|(doi: ?|https?://(dx\.)?doi\.org/)?10\.\d{4,9}/\S++)(\s++|\Z)){2,}+\Z",
        "a list of DOIs or PMIDs",
        "Have Zotero or PubMed look them up, and export RIS from there.",
    ),
    (r"//\S* +(JOB|EXEC)\b", "a job deck", "Run it with kwic360 submit."),
)
# The same, by a line that each has somewhere.
_LINES = (
    (
        r"Report Information from ProQuest|ProQuest document ID: ",
        "ProQuest's text",
        "Save it from ProQuest as RIS.",
    ),
    (r"\\bibitem[\[{]|\s*\\entry\{", "LaTeX", "Name the .bib file that it was made from."),
    (
        r"PMID: \d+(\s+\[.*\])?\s*$|DOI: \S+ PMID: ",
        "PubMed's text for reading",
        "Save it from PubMed in the format PubMed.",
    ),
    (r"EXPORT DATE: ?\d", "Scopus's plain text", "Export it from Scopus as RIS or CSV."),
    (r"<\d+\.? ?>\s*$", "Ovid's text with its fields named in full", "Export it from Ovid as RIS."),
    (
        r"Record #\d+ of \d+\s*$",
        "the Cochrane Library's plain text",
        "Export it from there as RIS.",
    ),
)
_LABEL = re.compile(
    r"\s*(?:- )?([^\W\d_][\w /().-]{0,30}?) ?(?::(?:\s|$)|= |\t)"  # Title: or title =
    r"|\s*([A-Z][A-Z0-9]{1,3})\s{0,3}[-:]\s"  # TI -
    r"|([%#.=$@\\][\w*@]{1,4}|\d{3}[A-Z@]?|\[\w+\])\s"  # .T or 245
    r"|([A-Z][A-Z0-9]|[A-Z]{4,}(?: [A-Z]{4,})?(?=  ))(?:\s|$)"  # TI or TITLE
)
_FIELD_WORD = re.compile(
    r"t[ií]t(?:le|el|re|ulo|olo)|au?t(?:hor|or|eur|ore)(?:e?s|\(s\))?|year|a[ñn]o|jahr|année|source"
    r"|abstract|journal|publisher|keywords|ti|t1|au|a1|py|yr"
)
# An author with an initial, and later a year.
_REFERENCE = re.compile(r"[\W\d]{0,6}\w[\w' -]{1,30}(?:, [A-Z]\.| [A-Z]{1,2}[.,] ).*\b[12]\d{3}")
_SAMPLE_LINES = 1000


def by_its_start(start: str) -> str:
    """What it is and what to do, if it is known."""
    return next((_refusal(*rest) for sign, *rest in _STARTS if re.match(sign, start)), "")


def by_its_lines(lines: Sequence[str]) -> str:
    text = "\n".join(line[:200] for line in lines[:_SAMPLE_LINES])
    found = (rest for sign, *rest in _LINES if re.search(f"(?m)^(?:{sign})", text))
    return next((_refusal(*rest) for rest in found), "")


def _refusal(what: str, mend: str) -> str:
    return f"{what}, which cannot be read. {mend}"


def unlike_titles(lines: Sequence[str]) -> str:
    """Why these lines are no list of titles, if they are not."""
    filled = _filled(lines)
    # A title may start with a word in italics.
    marked = [line for line in filled if re.match(r"\s*</?[A-Za-z][^<>]*>", line)]
    if 2 * len(marked) >= len(filled) and any(map(_is_layout, marked)):
        return "its lines start with markup"
    # A field's name may stand alone, above its text.
    alone = Counter(
        word for line in filled if _FIELD_WORD.fullmatch((word := line.strip()).lower())
    )
    labels = [_label(line) or line.strip() * (alone[line.strip()] > 1) for line in filled]
    labels = list(filter(None, labels))
    counts = Counter(labels)
    fields = Counter({x: n for x, n in counts.items() if _FIELD_WORD.fullmatch(x.lower())})
    # Titles that start alike come together, but the fields of records take turns.
    turns = Counter(label for label, _ in groupby(labels))
    recurring = Counter({x: counts[x] for x, n in turns.items() if n > 1 and not _is_word(x)})
    if len(fields) > 1 and fields.total() * (20 if min(fields.values()) > 1 else 6) >= len(filled):
        is_typed = any(line.lower().startswith("title:") for line in filled)
        return _starting_with(fields) + " (a worksheet has = for the colon)" * is_typed
    if fields.total() > 1 and 2 * fields.total() > len(filled):
        return _starting_with(fields)
    if len(recurring) > 1 and 2 * recurring.total() >= len(filled):
        return _starting_with(recurring)
    return ""


def doubt_of_titles(lines: Sequence[str]) -> str:
    """What else the lines of a list of titles might be, and how to say so."""
    filled = _filled(lines)
    labels = Counter(x for line in filled if (x := _label(line)) and not _is_word(x))
    repeated = Counter({label: n for label, n in labels.items() if n > 1})
    if len(filled) > 2 and repeated.total() > 0.8 * len(filled):
        return f"{_starting_with(repeated)}. If these are fields, export it as RIS or CSV."
    if len(filled) > 2 and 2 * sum("\t" in line.strip() for line in filled) > len(filled):
        return "most have tabs. If it is a table, give --from csv and --column title=NUMBER."
    if 2 * sum(bool(_REFERENCE.match(line)) for line in filled) > len(filled):
        return "most look like whole references. For an index of authors, export RIS or CSV."
    return ""


def _filled(lines: Sequence[str]) -> list[str]:
    return [line[:200] for line in lines[:_SAMPLE_LINES] if line.strip()]


def _is_layout(line: str) -> bool:
    return bool(re.match(r"\s*</?(?:p|li|div|[ou]l)\b", line)) or "<" in without_markup(line)


def _label(line: str) -> str:
    found = _LABEL.match(line)
    return found[found.lastindex or 0] if found else ""


def _is_word(label: str) -> bool:
    """Titles in capitals start with these."""
    return label in ("AN", "ON", "IN", "TO", "OF", "IS", "LA", "EL", "LE", "DE", "UN", "US", "IL")


def _starting_with(labels: Counter[str]) -> str:
    return f"its lines keep starting with {', '.join(quoted(x) for x, _ in labels.most_common(3))}"
