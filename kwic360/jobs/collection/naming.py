"""A collection's name is the user's own, and its data sets have names that JCL allows."""

import re
import unicodedata

from kwic360.errors import Kwic360Error
from kwic360.storage.volume import LONGEST_GROUP_NAME, Volume, check_name, family_of

_LONGEST = 60


def group_name(collection: str) -> str:
    """The name itself, if it can be a group's. Otherwise its start, and a digest of it all."""
    name = unicodedata.normalize("NFC", collection.upper())
    try:
        check_name(name)
    except Kwic360Error:
        pass
    else:
        if len(name) <= LONGEST_GROUP_NAME and family_of(name) == name:
            return name
    # Every command that reads loads this module, and few names get so far.
    from base64 import b32encode
    from hashlib import blake2b

    start = re.sub("^[^A-Z]+|[^A-Z0-9]", "", unicodedata.normalize("NFD", name))[:8]
    digest = b32encode(blake2b(name.encode(errors="replace"), digest_size=5).digest()).decode()
    return f"{start or 'C'}.X{digest[:7]}"


def log_name(collection: str) -> str:
    return f"{group_name(collection)}.LOG"


def check_new_name(name: str, volume: Volume) -> None:
    """It must be safe to type in a shell, and to have in the name of a file."""
    is_word = all(unicodedata.category(c)[0] in "LMN" or c in "-_." for c in name)
    if not (name[:1].isalnum() and is_word and len(name) <= _LONGEST):
        raise Kwic360Error(
            f"{name[:_LONGEST] or 'nothing'} cannot name a collection. Write up to {_LONGEST} "
            "letters and digits, with - or _ between words, such as PAPERS or my-library."
        )
    cataloged = {*volume.groups, *map(family_of, volume.data_sets)}
    if taken := {group_name(name), log_name(name)} & cataloged:
        raise Kwic360Error(
            f"{min(taken)} is cataloged already, and is no collection. Choose another name; "
            f"or, if you no longer need it: kwic360 ds delete {min(taken)}"
        )
