"""What TeX's accents and macros print."""

import re
import unicodedata
from functools import cache
from typing import Any

ACCENTS = dict(
    zip(
        "`'^~=u.\"rHvdckbt",
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308"
        "\u030a\u030b\u030c\u0323\u0327\u0328\u0331\u0361",
        strict=True,
    )
)
_SILENT = """
    - / @ ! ( ) [ ] relax protect unskip ignorespaces xspace allowbreak nobreak noindent
    em it bf rm sf tt sl sc cal ssf mit bfseries itshape scshape slshape upshape mdseries rmfamily
    sffamily ttfamily normalfont boldmath tiny scriptsize footnotesize small normalsize large
    smc SMC cyr cyrchar upright nolinebreak nocorr sloppy ensuremath unboldmath selectfont
    Large LARGE huge Huge left right big Big displaystyle textstyle scriptstyle
"""
_BLANK = ", ; : > \\ quad qquad space enspace thinspace par newline linebreak break item hfill"
WORDS = {
    **dict.fromkeys(_SILENT.split(), ""),
    **dict.fromkeys(_BLANK.split(), " "),
    **{name: name for name in ("TeX", "LaTeX", "BibTeX", "XeTeX", "LuaTeX", "ConTeXt")},
    "LaTeXe": "LaTeX2e", "MF": "METAFONT", "MP": "METAPOST", "PS": "PostScript",
    "POSTSCRIPT": "PostScript", "TUB": "TUGboat", "AmS": "AMS",
    "slash": "/", "hyphen": "-", "emdash": "—", "endash": "–", "Dash": "—", "dash": "—",
    "reg": "®", "ldots": "...", "dots": "...", "textbackslash": "\\", "backslash": "\\",
    "textunderscore": "_", "textquotesingle": "'", "textquotedbl": '"', "textless": "<",
    "textgreater": ">", "textbar": "|", "circ": "°", "textdegree": "°", "i": "i", "j": "j",
    "dh": "ð", "DH": "Ð", "th": "þ", "TH": "Þ", "S": "§", "P": "¶", "pounds": "£",
    "sqrt": "sqrt ", "textasciitilde": "~", "textasciicircum": "^", "textasciigrave": "`",
    "textbraceleft": "{", "textbraceright": "}", "cprime": "'", "cdprime": '"',
    "textendash": "–", "textemdash": "—", "textquoteleft": "‘", "textquoteright": "’",
}  # fmt: skip
# The first argument of these is not printed.
UNPRINTED = {
    "noopsort", "hphantom", "vphantom", "phantom", "hspace", "vspace", "label", "index", "href",
    "hyphenation", "begin", "end", "textcolor", "color", "foreignlanguage", "selectlanguage",
    "raisebox",
}  # fmt: skip
# These print their argument, in another type.
STYLE = re.compile(
    r"emph|text(?:it|bf|rm|sc|sf|tt|sl|up|normal|su(?:per|b)script)?|math[a-z]{2,4}|[mh]box"
    r"|ensuremath|[dt]?frac|operatorname|boldsymbol|(?:over|under)line|bar|hat|tilde|vec|acro"
    r"|booktitle|smash"
    r"|mkbib[a-z]+|textcyrillic|textcyr|NoCaseChange|(?:Make)?[UuLl](?:pper|ower)case"
)

# The names of the T2A encoding, as in \cyrzh and \CYRZH.
_CYRILLIC_NAMES = """
    a b v g d e yo zh z i ishrt k l m n o p r s t u f h c ch sh shch hrdsn ery sftsn erev yu ya
    ie ii yi gup ushrt dje je lje nje tshe dzhe dze
"""
_CYRILLIC = dict(
    zip(_CYRILLIC_NAMES.split(), "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџѕ", strict=True)
)
_GREEK = re.compile(r"(?:text|[uU]p)?(?:var)?([A-Za-z][a-z]{1,6})")
# Greek as babel has it typed, in Latin letters with the accents before them.
_TYPED_GREEK = str.maketrans(
    "abgdezhjiklmnxoprsctufqywABGDEZHJIKLMNXOPRSTUFQYW'`~\"<>|",
    "αβγδεζηθικλμνξοπρσςτυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ\u0301\u0300\u0342\u0308\u0314\u0313\u0345",
)


def typed_greek(text: str) -> str:
    text = re.sub(r"""\\?([<>'`~"]{1,3})\{?([A-Za-z])\}?""", r"\2\1", text)
    return re.sub(r"σ\b", "ς", text.translate(_TYPED_GREEK))


@cache
def symbol(name: str) -> str | None:
    """What a macro that is not in WORDS prints, if that is known and is a fixed text."""
    if name[:3] in ("cyr", "CYR") and (letter := _CYRILLIC.get(name[3:].lower())):
        return letter.upper() if name.isupper() else letter
    if (found := _GREEK.fullmatch(name)) and (letter := _greek(found[1], name)):
        return letter
    # The table is slow to load, and has no names in capitals but those of letters, such as \AE.
    is_logo = name.isupper() and len(name) > 2
    spec = None if is_logo or STYLE.fullmatch(name) else _table().get_macro_spec(name)
    text = spec.simplify_repl if spec else None
    return text if isinstance(text, str) and text and ("%" not in text or text == "%") else None


def _greek(letter: str, name: str) -> str:
    case = "CAPITAL" if letter[0].isupper() or name.startswith("Up") else "SMALL"
    final = "FINAL " * name.endswith("varsigma")
    spelling = letter.upper().replace("LAMBDA", "LAMDA").replace("MUGREEK", "MU")
    try:
        found = unicodedata.lookup(f"GREEK {case} LETTER {final}{spelling}")
    except KeyError:
        return ""
    return found if "Α" <= found <= "ω" else ""


@cache
def _table() -> Any:
    from pylatexenc.latex2text import get_default_latex_context_db

    return get_default_latex_context_db()
