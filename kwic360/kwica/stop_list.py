"""STOPFIL: the primary words, which never become keywords."""

from kwic360.records import ebcdic
from kwic360.records.layouts import END_OF_STOP_WORDS, STOP_WORDS
from kwic360.system.messages import Messages
from kwic360.system.streams import Input

_END = ebcdic.encode(END_OF_STOP_WORDS)


def read_stop_list(stopfil: Input, messages: Messages) -> list[bytes]:
    words: list[bytes] = []
    for position, record in enumerate(stopfil.records(), 1):
        for field in STOP_WORDS.fields:
            word = record[field.span].translate(ebcdic.PLAIN_BLANKS).strip(ebcdic.SPACE)
            if word == _END:
                return words
            if ebcdic.SPACE in word:
                messages.warn(
                    f"{stopfil.locate(position, 'card')}: columns {field.columns} hold "
                    f"{ebcdic.shown(word)!r}, which is not one word and stops nothing. "
                    f"Give each word {field.length} columns."
                )
            elif word:
                words.append(word)
    if stopfil.count:
        messages.warn(
            f"{stopfil.locate(stopfil.count, 'card')}: the stop list has no end mark, and is taken "
            f"to end here. Punch {END_OF_STOP_WORDS} after its last word."
        )
    elif stopfil.sources:
        messages.warn(
            f"{stopfil.sources[0].name}: STOPFIL is empty, so no word is stopped. "
            "If that is meant, give //STOPFIL DD DUMMY."
        )
    return words
