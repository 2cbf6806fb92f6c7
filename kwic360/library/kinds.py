"""The kind of a document, from the words that a database or a person has for it."""

import re
from functools import lru_cache

from kwic360.library.citation import CSL_KINDS

# Without blanks or signs, so that "journalArticle" and "Journal article" are one.
_WORDS = {
    "article-journal": "article journalarticle journal j review letter editorial erratum note "
    "editorialmaterial shortsurvey datapaper articleinpress researcharticle reviewarticle "
    "meetingabstract ieeejournals ietjournals ieeeearlyaccessarticles artículo articulo artigo",
    "article-magazine": "magazinearticle ieeemagazines",
    "article-newspaper": "newspaperarticle news",
    "article": "preprint postedcontent",
    "book": "monograph editedbook bookwhole bookedited referencebook b libro livro livre",
    "chapter": "bookchapter booksection bookpart capítulo capitulo capítulodelibro chapitre",
    "paper-conference": "conferencepaper proceedingspaper proceedingsarticle proceeding c "
    "conferenceproceedings conferenceproceedingsarticle ieeeconferences ietconferences ponencia",
    "report": "technicalreport workingpaper informe relatório rapport",
    "thesis": "dissertation dissertationthesis tesis tese thèse",
    "entry-encyclopedia": "encyclopediaarticle referenceentry",
    "entry-dictionary": "dictionaryentry",
    "webpage": "website",
    "post-weblog": "blogpost",
    "post": "forumpost",
    "software": "computerprogram",
    "standard": "ieeestandards",
    "manuscript": "unpublished unpublishedmaterial",
    "motion_picture": "film videorecording",
    "broadcast": "tvbroadcast radiobroadcast televisionbroadcast podcast",
    "song": "audiorecording",
    "speech": "presentation",
    "graphic": "artwork",
    "legal_case": "case",
    "legislation": "statute",
    "personal_communication": "email",
}


def _letters(words: str) -> str:
    return re.sub(r"[\W_]", "", words.lower())


_KINDS = {_letters(kind): kind for kind in CSL_KINDS} | {
    word: kind for kind, words in _WORDS.items() for word in words.split()
}


@lru_cache(maxsize=256)
def kind_named(words: str) -> str:
    """CSL's name, or nothing. Of a list such as "Article; Early Access", the first counts."""
    return _KINDS.get(_letters(words.partition(";")[0]), "")
