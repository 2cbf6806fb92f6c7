"""Countries and regions: their names from their codes, and their codes from their names."""

import gettext
import re
import tomllib
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path

from kwic360.pft.modes import upper

NO_COUNTRY = "ZZ"
# As descriptors, these say nothing of a place.
_NOT_PLACES = ("XZ", NO_COUNTRY)
_LANGUAGES = ("es", "fr", "pt", "de")
# MARC and MeSH put a place among the parts of a heading.
_PARTS = re.compile(r" ?-- ?|/")


@cache
def _names() -> dict[str, list[str]]:
    """For each code: the English name, the Spanish, and then any others."""
    import pycountry

    tongues = [
        gettext.translation("iso3166-1", pycountry.LOCALES_DIR, [language], fallback=True)
        for language in _LANGUAGES
    ]
    names = {old.alpha_2: [old.name.partition(",")[0]] * 2 for old in pycountry.historic_countries}
    for country in pycountry.countries:
        forms = [getattr(country, form, "") for form in ("common_name", "name", "official_name")]
        names[country.alpha_2] = [
            name for form in forms if form for name in (form, *(t.gettext(form) for t in tongues))
        ]
    ours = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    return names | {code: more + names.get(code, []) for code, more in ours.items()}


@cache
def _codes() -> dict[str, str]:
    known = ((code, names) for code, names in _names().items() if code not in _NOT_PLACES)
    # A country of today comes later than one that had its name, or has a row of ours.
    return {upper(name): code for code, names in sorted(known, key=_is_known) for name in names}


def _is_known(row: tuple[str, list[str]]) -> bool:
    return len(row[1]) > 2


def name_of(code: str, spanish: bool) -> str | None:
    return names[spanish] if (names := _names().get(code)) else None


def among(descriptors: Iterable[str]) -> Iterator[tuple[str, str]]:
    """The code of each place that they name, with the name as it is spelt there."""
    for descriptor in descriptors:
        yield from _in(descriptor)


@lru_cache(maxsize=1 << 14)
def _in(descriptor: str) -> list[tuple[str, str]]:
    parts = (part.strip(" *") for part in _PARTS.split(descriptor))
    return [(code, part) for part in parts if (code := _codes().get(upper(part)))]
