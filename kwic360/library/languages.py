"""The commoner languages of documents: their codes, their names, and their articles."""

import re

import attrs


@attrs.frozen
class Language:
    """``code`` is ISO 639-1's. The first of ``names`` is MARC's code."""

    code: str
    names: str
    articles: str = ""


_LANGUAGES = (
    Language("en", "eng english inglés ingles inglês anglais", "the a an"),
    Language("es", "spa spanish español espanol espanhol castellano", "el la lo los las un una"),
    Language("pt", "por portuguese portugués português", "o a os as um uma"),
    Language("fr", "fre fra french francés français", "le la les l' un une"),
    Language("de", "ger deu german ngerman alemán deutsch", "der die das ein eine"),
    Language("it", "ita italian italiano", "il lo la gli le l' un uno una"),
    Language("nl", "dut nld dutch", "de het een"),
    Language("ar", "ara arabic"),
    Language("ca", "cat catalan"),
    Language("cs", "cze ces czech"),
    Language("da", "dan danish"),
    Language("el", "gre ell greek"),
    Language("fa", "per fas persian"),
    Language("fi", "fin finnish"),
    Language("he", "heb hebrew"),
    Language("hi", "hin hindi"),
    Language("hu", "hun hungarian"),
    Language("ja", "jpn japanese"),
    Language("ko", "kor korean"),
    Language("la", "lat latin"),
    Language("no", "nor norwegian"),
    Language("pl", "pol polish"),
    Language("ro", "rum ron romanian"),
    Language("ru", "rus russian"),
    Language("sv", "swe swedish"),
    Language("tr", "tur turkish"),
    Language("uk", "ukr ukrainian"),
    Language("vi", "vie vietnamese"),
    Language("zh", "chi zho chinese"),
)
_BY_NAME = {name: each for each in _LANGUAGES for name in (each.code, *each.names.split())}
_UNDETERMINED = "und"
# With no language to go by, only the words that are hardly anything but articles.
_ANY_ARTICLES = "the a an el la los las un una le les l' une der das il"
_PLACES = re.compile(r"El (Salvador|Niño|Paso)|La (Paz|Niña|Plata)|Los Angeles|Las Vegas")
_FIRST_WORD = re.compile(r"\W*(\w+(?:['’]|(?= )))\W*(?=\w)")


def language_of(text: str) -> str:
    """The code of a language that is known; any other stays as it was written."""
    known = _BY_NAME.get(text.lower())
    return known.code if known else "" if text.lower() == _UNDETERMINED else text


def marc_code(language: str) -> str:
    if known := _BY_NAME.get(language.lower().partition("-")[0]):
        return known.names[:3]
    return language if re.fullmatch("[a-z]{3}", language) else _UNDETERMINED


def non_filing(title: str, language: str) -> int:
    """How many characters of an opening article are passed over in filing."""
    known = _BY_NAME.get(language.lower().partition("-")[0])
    found = _FIRST_WORD.match(title[:20])
    if not found or _PLACES.match(title, found.start(1)):
        return 0
    articles = (known.articles if known else _ANY_ARTICLES).split()
    return found.end() if found[1].lower().replace("’", "'") in articles else 0
