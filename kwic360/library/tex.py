"""The text that TeX would print. No word is dropped, whatever macro it stands in."""

import re
from collections import Counter
from collections.abc import Mapping

from kwic360.library.tex_macros import ACCENTS, STYLE, UNPRINTED, WORDS, symbol, typed_greek
from kwic360.records.text import normalised

_SIGNS = {"---": "—", "--": "-", "``": '"', "''": '"', "`": "'", "~": " ", "?`": "¿", "!`": "¡"}

_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*+\}"
# Each branch starts with one known character, so that a search skips to those.
_TOKEN = re.compile(
    r"\\(?:url|path|verb)\s*(?:\{(?P<braced>[^{}]*)\}|(?P<fence>[|=+!])(?P<raw>.*?)(?P=fence))"
    r"|\\(?:kern|penalty|hskip|raise|lower)\s*-?[\d.]+(?:\s*(?:pt|em|ex|mm|cm))?\s*"
    r"|\\cite[a-z]*(?:\[(?P<part>[^][]*)\])?\{(?P<cited>[^{}]*)\}"
    rf"|\\(?:{'|'.join(sorted(UNPRINTED))})\*?\s*(?:{_GROUP}|\\[{{}}])"
    r"|\\nth\s*\{(?P<nth>[0-9]{1,9})\}"
    r"|\\(?:enquote|mkbibquote)\*?\s*(?P<quoted>" + _GROUP + ")"
    r"|\\textgreek\s*\{(?P<greek>(?:[^{}\\]|\\[^A-Za-z{}]|\{[A-Za-z]\})*+)\}"
    r"|\\[dt]?frac\s*\{(?P<over>[^{}]*)\}\s*(?=\{)"
    r"""|\\(?P<accent>[`'^~=."]|[urHvdckbt](?![A-Za-z]))(?:\s*\{)*\s*"""
    r"(?:\\(?P<named>(?:[ijoO]|ae|AE|cyr[a-z]+|CYR[A-Z]+|text(?:[Aa]lpha|[Ee]psilon|[Ee]ta"
    r"|[Ii]ota|[Oo]micron|[Uu]psilon|[Oo]mega)))(?![A-Za-z])\s*|(?P<letter>[^\W\d_]))?"
    r"|\\(?P<word>[A-Za-z]+)(?P<gap>\s*)(?P<argument>(?=\{[^}]))?"
    r"|\\(?P<sign>.|$)"
    r"|\$(?<!\\\$)\$?(?P<formula>(?:\\.|[^$\\])++)\$\$?"
    r"|---?|``?|''|\?`|!`|\{|\}|~",
    re.DOTALL,
)
# The journals of the American Physical Society write each accent once for formulas and once not.
_IF_IN_FORMULA = re.compile(r"\\ifmmode\b.{0,200}?\\else\b\s*(.{0,200}?)\\fi\b\s*(?:\{\})?")
_SCRIPT = re.compile(r"(?<!\\)[_^]")
_ESCAPED_SCRIPT = re.compile(r"(?<=\w)[_^]\{([^{}\s]{1,20})\}")
_NEXT_ADDRESS = re.compile(r"; |,? (?=(?:https?|ftp)://)")
_URL = re.compile(r"\\(?:url|path)\b|\\(?=[^A-Za-z])|[{}\s]")
_DEFINITION = re.compile(
    rf"\\(?:def|(?:new|renew|provide)command\*?)\s*\{{?\\([A-Za-z]+)\}}?\s*({_GROUP})"
)
_LONGEST_MACRO = 200
# Prices have dollars and paths have backslashes, so neither sign is enough alone.
_SURELY_TEX = (
    r"(?<![\\$])\$\$?(?=[^$]{0,300}[\\_^])(?!\d[\d,.]* [a-z]{2})[^$]{1,300}\$\$?(?!\d)"
    r"|(?<![\w$])\$(?![^$]{0,20}[a-z]{3})[A-Za-z(][^\s$]{0,20}(?<![/-])\$(?![\w$])"
    r"|\\\([^$]{1,300}?\\\)"
    rf"|\\(?:{STYLE.pattern}){_GROUP}"
    r"""|\{\\(?:[`'^~=."] ?|[a-zA-Z]{1,20} ?)(?:[^{}]|\{[^{}]{0,9}\}){0,200}\}"""
    r"""|\\[`'^~=."urHvck]\{\\?[A-Za-z]\}|(?<=[^\W\d_])\\[`'^~"](?:[aeiounyAEIOUN]|\\i\b ?)(?=\w)"""
    r"|\\[&%]"
)


def to_text(
    tex: str, macros: Mapping[str, str] | None = None, unknown: Counter[str] | None = None
) -> str:
    """``unknown`` counts the macros at whose meaning we could only guess."""
    if not ("\\" in tex or "$" in tex or "~" in tex or "`" in tex or "--" in tex or "''" in tex):
        return normalised(" ".join(tex.replace("{", "").replace("}", "").split()))

    def printed(token: re.Match[str]) -> str:
        if token[0] in "{}":
            return ""
        if token["word"]:
            return _word(token, macros or {}, unknown)
        if token["accent"]:
            return _accented(token)
        if token["nth"]:
            return _ordinal(int(token["nth"]))
        if token["quoted"]:
            return f'"{to_text(token["quoted"], macros, unknown)}"'
        if token["greek"]:
            return typed_greek(token["greek"])
        if formula := token["formula"]:
            # "from $5 to $10" has no formula.
            if formula[0].isdigit() and token.string[token.end() : token.end() + 1].isdigit():
                return f"${_TOKEN.sub(printed, formula)}$"
            return to_text(_SCRIPT.sub("{}", formula), macros, unknown)
        if token["over"]:
            return to_text(token["over"], macros) + "/"
        if token["cited"]:
            return f"[{', '.join(filter(None, (token['cited'], to_text(token['part'] or ''))))}]"
        if token["sign"] is not None:
            return WORDS.get(token["sign"], token["sign"])
        if token[0] == "--" and _is_dash(token):
            return "--"
        return token["braced"] or token["raw"] or _SIGNS.get(token[0], "")

    # An export escapes the x_{2} of a title that was itself copied from TeX.
    text = _TOKEN.sub(printed, _outside_formulas(tex))
    text = _ESCAPED_SCRIPT.sub(r"\1", text) if "{" in text else text
    return normalised(" ".join(text.split()))


def within_text(text: str) -> str:
    """Text of another format, in which only what is surely TeX is read as TeX."""

    def printed(found: re.Match[str]) -> str:
        unknown = Counter[str]()
        text = to_text(found[0], unknown=unknown)
        return found[0] if unknown else text

    return re.sub(_SURELY_TEX, printed, text)


def with_letters(tex: str) -> str:
    """Only the letters are made text, so that "Mu\\~noz" and "Fran\\c cois" are one word each."""

    def letter(token: re.Match[str]) -> str:
        if token["accent"]:
            return "{" * token[0].count("{") + normalised(_accented(token))
        if token["word"] and _is_letter(text := _word(token, {}), token["word"]):
            return text
        return token[0]

    if "\\" not in tex and "{" not in tex:
        return tex
    # Braces would hide the case of an initial, by which "de" is told from a given name.
    return re.sub(r"(?<![A-Za-z])\{([^\W\d])\}", r"\1", _TOKEN.sub(letter, _outside_formulas(tex)))


def to_address(tex: str) -> str:
    """A URL or a DOI, in which ~, _ and -- are themselves."""
    return _URL.sub("", _NEXT_ADDRESS.split(tex.replace(r"\textunderscore", "_"))[0])


def learn(preamble: str, macros: dict[str, str]) -> None:
    """Add the macros without arguments that a preamble defines."""
    for name, body in _DEFINITION.findall(preamble):
        macros[name] = to_text(body, macros)[:_LONGEST_MACRO]


def _is_dash(token: re.Match[str]) -> bool:
    return token.string[token.start() - 1 : token.end() + 1].strip() == "--"


def _outside_formulas(tex: str) -> str:
    return _IF_IN_FORMULA.sub(r"\1", tex) if "\\ifmmode" in tex else tex


def _ordinal(number: int) -> str:
    last = 0 if number % 100 in (11, 12, 13) else number % 10
    return str(number) + {1: "st", 2: "nd", 3: "rd"}.get(last, "th")


def _accented(token: re.Match[str]) -> str:
    accent, named = token["accent"], token["named"]
    letter = WORDS.get(named) or symbol(named) if named else token["letter"]
    if letter:
        return letter + ACCENTS[accent]
    # With no letter to mark, {\d} was surely meant as one.
    return accent if accent in "~^d" else ""


def _word(
    token: re.Match[str], macros: Mapping[str, str], unknown: Counter[str] | None = None
) -> str:
    name, gap = token["word"], token["gap"] and " "
    text = WORDS.get(name, macros.get(name))
    if text is None:
        text = symbol(name)
    if text is None:
        if STYLE.fullmatch(name):
            return ""
        if unknown is not None:
            unknown[f"\\{name}"] += 1
        # Before an argument or the rest of a group it is a style; else a name, as \METAFONT is.
        before, after = (
            token.string[token.start() - 1 : token.start()],
            token.string[token.end() : token.end() + 1],
        )
        starts_group = before == "{" and gap and after != "}" and name.islower()
        is_style = starts_group or (token["argument"] is not None and not name.isupper())
        return "" if is_style else name + gap
    # TeX takes the blank after a macro, as in "Stra\ss e". After a name it was surely meant.
    if _is_letter(text, name):
        starts_word = text.islower() and token.string[token.end() : token.end() + 1].isupper()
        return text + gap if starts_word else text
    return text if text in ("", "/", "-", "'") or name.startswith("text") else text + gap


def _is_letter(text: str, name: str) -> bool:
    """A letter of a word: \\alpha is a symbol, and \\textalpha is not."""
    is_symbol = "\u0370" <= text < "\u0400" and not name.startswith("text")
    return len(text.strip()) == 1 and text[0].isalpha() and text < "\u0500" and not is_symbol
