"""The words of one person's name: its initials, its given names and its family name."""

import re
import unicodedata

from kwic360.library import name_words as words

# Past this, a text with no sign of a list in it is no person's name.
LONGEST_NAME = 100

_DOTTED = re.compile(r"(?:-?[^\W\d_](?:\.|(?=-)|$)|-?(?:Yu|Ya|Th|Ch|Ph|Zh|Kh|Sh)\.)+")
_WORD = re.compile(r"[^\W\d_]+(?:['’´‐–-][^\W\d_]+)*\.?|'t")
_CLOSE_INITIAL = re.compile(r"(?<=\b\w\.)(?=[^\W\d_]{3})")
# A Russian name that ends in one has its family name first.
_PATRONYMIC = ("ович", "евич", "ьич", "овна", "евна", "ична")


def family_first(text: str) -> list[str]:
    """The family name, given names and any suffix of a name with no comma; or else nothing."""
    all_words = _CLOSE_INITIAL.sub(" ", text.replace(". -", ".-")).split()
    while len(all_words) > 2 and all_words[0] in words.TITLES:
        del all_words[0]
    suffix = [word for word in all_words[1:] if len(all_words) > 2 and words.SUFFIX.fullmatch(word)]
    each = [word for word in all_words if word not in suffix]
    if not 2 <= len(each) <= 8 or not all(_WORD.fullmatch(w) or is_initial(w) for w in each):
        return []
    if _ends_in_patronymic(each):
        return [each[0], " ".join(each[1:]), *suffix]
    end = len(each)
    while end and is_initial(each[end - 1], bare=end == len(each) and not is_initial(each[0])):
        end -= 1
    if 0 < end < len(each):
        initials = " ".join(each[end:])
        if end == 2 and is_given(each[1]) and not is_given(each[0]) and each[0][0].isupper():
            return [each[0], " ".join(each[1:]), *suffix]
        if len(initials.rstrip(".")) == 1 or "." not in initials.rstrip("."):
            initials = re.sub(r"(\w)(?![a-z])\.? ?", r"\1.", initials)
        is_person = all(map(_is_of_a_name, each[:end])) and not is_initial(each[0])
        return [" ".join(each[:end]).removesuffix("."), initials, *suffix] * is_person
    if not end or not (start := _start_of_family(each)):
        return []
    return [" ".join(each[start:]).removesuffix("."), " ".join(each[:start]), *suffix]


def _ends_in_patronymic(each: list[str]) -> bool:
    """After an initial or another patronymic, such a word is a family name."""
    is_one = [word.endswith(_PATRONYMIC) for word in each]
    return is_one[1:] == [False, True] and not any(map(is_initial, each))


def _start_of_family(each: list[str]) -> int:
    """Which word of a name in its spoken order starts the family name; 0 if it is not one."""
    first, last = each[0], len(each) - 1
    if not all(map(_is_of_a_name, each)) or not each[last].lstrip("dl'’a-")[:1].isupper():
        return 0
    # "United Kingdom. Treasury" has a unit, and "DUPONT Jean" files rightly as it is.
    if any(len(word) > 5 and word[-1] == "." and not is_initial(word) for word in each[:last]):
        return 0
    if first.isupper() and not is_initial(first, bare=len(first) < 3) and not each[last].isupper():
        return 0
    if first.lower() in words.PARTICLES and (first not in words.ALSO_GIVEN or each[1].islower()):
        return 0
    initials = [n for n, word in enumerate(each[:last]) if is_initial(word) and word[0].isupper()]
    for n in range(initials[-1] + 1 if initials else 1, last):
        word = each[n]
        if word in ("y", "i", "e"):
            return n - 1
        is_particle = word.lower() in words.PARTICLES and not is_given(each[n + 1], n + 1 < last)
        if (is_particle and word not in ("la", "los", "las")) or is_spanish(word):
            return n
    return last


def is_initial(word: str, bare: bool = False) -> bool:
    """With ``bare``, a few capitals without stops count too, as PubMed writes them."""
    if bare and word.isupper() and re.fullmatch(r"(?:[^\W\d_]-?){1,3}\.?", word):
        return True
    return word.lstrip("-")[:1].isupper() and _DOTTED.fullmatch(word) is not None


def are_initials(text: str) -> bool:
    return bool(text) and all(is_initial(word, bare=True) for word in text.split())


def has_initials(text: str) -> bool:
    """Whether it is a whole name by itself, as ``Li B`` and ``A. Rojas`` are."""
    each = [word for word in text.split() if not words.SUFFIX.fullmatch(word)]
    ends = len(each) > 1 and (is_initial(each[0]) or is_initial(each[-1], bare=True))
    return ends and len(text) <= LONGEST_NAME and not are_initials(" ".join(each))


def _is_of_a_name(word: str) -> bool:
    return not word.islower() or word in words.PARTICLES or word in ("y", "i", "e")


def _bare(word: str) -> str:
    return unicodedata.normalize("NFD", word[:30].lower()).encode("ascii", "ignore").decode()


def is_given(word: str, may_be: bool = True) -> bool:
    return may_be and _bare(word).partition("-")[0] in words.GIVEN


def is_spanish(word: str) -> bool:
    return (bare := _bare(word)) in words.SPANISH or (len(bare) > 4 and bare.endswith("ez"))
