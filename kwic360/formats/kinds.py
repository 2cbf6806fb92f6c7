"""The kind of a document, from the words that a sheet, a BibTeX type or Crossref has for it."""

import re
from functools import lru_cache

from kwic360.formats.tagged_text.kinds import kind_of
from kwic360.library.citation import CSL_KINDS

# Those that the tagged formats lack. Without blanks, so that "blogPost" and "Blog post" are one.
_WORDS = {
    "article-journal": "article j review letter editorial erratum note editorialmaterial "
    "shortsurvey datapaper articleinpress researcharticle reviewarticle meetingabstract "
    "ieeejournals ietjournals ieeeearlyaccessarticles artículo articulo artigo",
    "article-magazine": "ieeemagazines",
    "article": "postedcontent",
    "book": "referencebook b libro livro livre",
    "chapter": "bookpart capítulo capitulo capítulodelibro chapitre",
    "paper-conference": "proceedingsarticle proceeding c conferenceproceedingsarticle "
    "ieeeconferences ietconferences ponencia",
    "report": "workingpaper informe relatório rapport",
    "thesis": "tesis tese thèse",
    "entry-encyclopedia": "encyclopediaarticle referenceentry",
    "entry-dictionary": "dictionaryentry",
    "webpage": "website",
    "post-weblog": "blogpost",
    "post": "forumpost",
    "standard": "ieeestandards",
    "motion_picture": "film videorecording",
    "broadcast": "tvbroadcast radiobroadcast televisionbroadcast podcast",
    "song": "audiorecording",
    "speech": "presentation",
    "personal_communication": "email",
}


def _letters(words: str) -> str:
    return re.sub(r"[\W_]", "", words.lower())


_KINDS = {_letters(kind): kind for kind in CSL_KINDS} | {
    word: kind for kind, words in _WORDS.items() for word in words.split()
}


@lru_cache(maxsize=256)
def kind_named(words: str) -> str:
    """CSL's name, or nothing. The words may be a list, as "Article; Early Access" is."""
    each = re.sub("(?<=[a-z])(?=[A-Z])", " ", words[:200]).split(";")
    return kind_of(each) or _KINDS.get(_letters(each[0]), "")
