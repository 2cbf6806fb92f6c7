"""The text that TeX would print. No word is dropped, whatever macro it stands in."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from kwic360.records.text import normalised

_ACCENTS = dict(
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
    Large LARGE huge Huge left right big Big displaystyle textstyle scriptstyle
"""
_BLANK = ", ; : > \\ quad qquad space enspace thinspace par newline linebreak break item hfill"
_WORDS = {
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
    "textbraceleft": "{", "textbraceright": "}",
}  # fmt: skip
# The first argument of these is not printed.
_UNPRINTED = {
    "noopsort", "hphantom", "vphantom", "phantom", "hspace", "vspace", "label", "index", "href",
    "hyphenation", "begin", "end", "textcolor", "color", "foreignlanguage", "selectlanguage",
    "raisebox",
}  # fmt: skip
_SIGNS = {"---": "—", "--": "-", "``": '"', "''": '"', "`": "'", "~": " ", "?`": "¿", "!`": "¡"}

_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*+\}"
_TOKEN = re.compile(
    r"\\(?:url|path|verb)\s*(?:\{(?P<braced>[^{}]*)\}|(?P<fence>[|=+!])(?P<raw>.*?)(?P=fence))"
    r"|\\(?:kern|penalty|hskip|raise|lower)\s*-?[\d.]+(?:\s*(?:pt|em|ex|mm|cm))?\s*"
    r"|\\cite[a-z]*(?:\[(?P<part>[^][]*)\])?\{(?P<cited>[^{}]*)\}"
    rf"|\\(?:{'|'.join(sorted(_UNPRINTED))})\*?\s*(?:{_GROUP}|\\[{{}}])"
    r"|\\[dt]?frac\s*\{(?P<over>[^{}]*)\}\s*(?=\{)"
    r"""|\\(?P<accent>[`'^~=."]|[urHvdckbt](?![A-Za-z]))(?:\s*\{)*\s*"""
    r"(?:\\(?P<dotless>[ij])(?![A-Za-z])\s*|(?P<letter>[^\W\d_]))?"
    r"|\\(?P<word>[A-Za-z]+)(?P<gap>\s*)(?P<argument>(?=\{[^}]))?"
    r"|\\(?P<sign>.|$)"
    r"|(?P<math>(?<!\\)\$\$?(?P<formula>(?:\\.|[^$\\])++)\$\$?)"
    r"|---?|``?|''|[?!]`|[{}~]",
    re.DOTALL,
)
_SCRIPT = re.compile(r"(?<!\\)[_^]")
_ESCAPED_SCRIPT = re.compile(r"(?<=\w)[_^]\{([^{}\s]{1,20})\}")
_URL = re.compile(r"\\(?:url|path)\b|\\(?=[^A-Za-z])|[{}\s]")
_DEFINITION = re.compile(
    rf"\\(?:def|(?:new|renew|provide)command\*?)\s*\{{?\\([A-Za-z]+)\}}?\s*({_GROUP})"
)
_LONGEST_MACRO = 200
_MACRO = re.compile(r"\\([A-Za-z]+)")
_STYLE = re.compile(
    r"emph|text(?:it|bf|rm|sc|sf|tt|sl|up|su(?:per|b)script)?|math[a-z]{2,4}|mbox|ensuremath"
    r"|[dt]?frac|operatorname|boldsymbol|overline|bar|hat|tilde|vec|mkbib[a-z]+"
)
# Prices have dollars and paths have backslashes, so neither sign is enough alone.
_SURELY_TEX = re.compile(
    r"(?<![\\$])\$\$?(?=[^$]{0,300}[\\_^])(?!\d[\d,.]* [a-z]{2})[^$]{1,300}\$\$?(?!\d)"
    r"|(?<![\w$])\$[A-Za-z(][^\s$]{0,20}(?<![/-])\$(?![\w$])"
    r"|\\\([^$]{1,300}?\\\)"
    rf"|\\(?:{_STYLE.pattern}){_GROUP}"
    r"""|\{\\(?:[`'^~=."] ?|[a-zA-Z]{1,20} ?)(?:[^{}]|\{[^{}]{0,9}\}){0,200}\}"""
    r"""|\\[`'^~=."urHvck]\{\\?[A-Za-z]\}|(?<=[^\W\d_])\\[`'^~"](?:[aeiounyAEIOUN]|\\i\b ?)(?=\w)"""
    r"|\\[&%]"
)


def to_text(tex: str, macros: Mapping[str, str] | None = None) -> str:
    def printed(token: re.Match[str]) -> str:
        if token["word"]:
            return _word(token, macros or {})
        if token["accent"]:
            return _accented(token["accent"], token["dotless"] or token["letter"])
        if token["math"]:
            formula = token["formula"]
            # "from $5 to $10" has no formula.
            if formula[0].isdigit() and token.string[token.end() : token.end() + 1].isdigit():
                return f"${_TOKEN.sub(printed, formula)}$"
            return to_text(_SCRIPT.sub("{}", formula), macros)
        if token["over"]:
            return to_text(token["over"], macros) + "/"
        if token["cited"]:
            return f"[{', '.join(filter(None, (token['cited'], to_text(token['part'] or ''))))}]"
        if token["sign"] is not None:
            return _WORDS.get(token["sign"], token["sign"])
        if token[0] == "--" and _is_dash(token):
            return "--"
        return token["braced"] or token["raw"] or _SIGNS.get(token[0], "")

    # An export escapes the x_{2} of a title that was itself copied from TeX.
    text = _ESCAPED_SCRIPT.sub(r"\1", _TOKEN.sub(printed, tex))
    return normalised(" ".join(text.split()))


def within_text(text: str) -> str:
    """Text of another format, in which only what is surely TeX is read as TeX."""

    def printed(found: re.Match[str]) -> str:
        unknown = (name for name in _MACRO.findall(found[0]) if not _is_known(name))
        return found[0] if any(unknown) else to_text(found[0])

    return _SURELY_TEX.sub(printed, text)


def _is_known(name: str) -> bool:
    return name in _WORDS or name in _ACCENTS or bool(_STYLE.fullmatch(name) or _symbol(name))


def with_letters(tex: str) -> str:
    """Only the letters are made text, so that "Mu\\~noz" and "Fran\\c cois" are one word each."""

    def letter(token: re.Match[str]) -> str:
        if token["accent"]:
            accented = _accented(token["accent"], token["dotless"] or token["letter"])
            return "{" * token[0].count("{") + normalised(accented)
        if token["word"] and _is_letter(text := _word(token, {})):
            return text
        return token[0]

    # Braces would hide the case of an initial, by which "de" is told from a given name.
    return re.sub(r"(?<![A-Za-z])\{([^\W\d])\}", r"\1", _TOKEN.sub(letter, tex))


def to_address(tex: str) -> str:
    """A URL or a DOI, in which ~, _ and -- are themselves."""
    return _URL.sub("", tex.replace(r"\textunderscore", "_").split("; ")[0])


def learn(preamble: str, macros: dict[str, str]) -> None:
    """Add the macros without arguments that a preamble defines."""
    for name, body in _DEFINITION.findall(preamble):
        macros[name] = to_text(body, macros)[:_LONGEST_MACRO]


def _is_dash(token: re.Match[str]) -> bool:
    return token.string[token.start() - 1 : token.end() + 1].strip() == "--"


def _accented(accent: str, letter: str | None) -> str:
    if letter:
        return letter + _ACCENTS[accent]
    # With no letter to mark, {\d} was surely meant as one.
    return accent if accent in "~^d" else ""


def _word(token: re.Match[str], macros: Mapping[str, str]) -> str:
    name, gap = token["word"], token["gap"] and " "
    text = _WORDS.get(name, macros.get(name))
    if text is None:
        text = _symbol(name)
    if text is None:
        # With an argument it is a style, such as \emph; without, a name, such as \METAFONT.
        return "" if token["argument"] is not None and not name.isupper() else name + gap
    # TeX takes the blank after a macro, as in "Stra\ss e". After a name it was surely meant.
    if _is_letter(text):
        starts_word = text.islower() and token.string[token.end() : token.end() + 1].isupper()
        return text + gap if starts_word else text
    return text if not text or name.startswith("text") else text + gap


def _is_letter(text: str) -> bool:
    """A Latin letter: the Greek ones are symbols."""
    return len(text.strip()) == 1 and text[0].isalpha() and text < "\u0370"


@cache
def _table() -> Any:
    from pylatexenc.latex2text import get_default_latex_context_db

    return get_default_latex_context_db()


def _symbol(name: str) -> str | None:
    """What pylatexenc knows a macro to print, if that is a fixed text."""
    spec = _table().get_macro_spec(name)
    text = spec.simplify_repl if spec else None
    return text if isinstance(text, str) and text and ("%" not in text or text == "%") else None
