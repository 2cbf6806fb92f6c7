"""VOL, LABEL, RETPD and EXPDT: which volume a DD means, and how long its data set is to last."""

import calendar
import datetime
import re
from collections.abc import Callable, Mapping

import attrs

from kwic360.storage.volume import Dsname
from kwic360.system.labels import serial_of
from kwic360.system.operands import Operand, subparameters

_NEVER = ("99365", "99366", "1999/365", "1999/366")
# No System/360 wrote a year before this one, so a lower yy is of the next century.
_FIRST_YEAR = 1964


@attrs.frozen
class Label:
    """``beside`` is a data set on the volume that is meant, and ``file`` counts along a tape."""

    serial: str = ""
    beside: Dsname | None = None
    file: int = 1
    expiry: datetime.date | datetime.timedelta | None = None

    def expires(self, today: datetime.date) -> str:
        if isinstance(self.expiry, datetime.timedelta):
            return (today + min(self.expiry, datetime.date.max - today)).isoformat()
        return self.expiry.isoformat() if self.expiry else ""


def label_of(
    given: Mapping[str, Operand], referred: Callable[[Operand], Label], warn: Callable[[str], None]
) -> Label:
    label, found = Label(), dict(given)
    for key in ("VOL", "LABEL"):
        found |= {item.key: item for item in subparameters(given[key])} if key in given else {}
    if "SER" in found:
        label = Label(serial_of(found["SER"].text))
    elif "REF" in found:
        label = attrs.evolve(referred(found["REF"]), file=1, expiry=None)
    elif "DSN" in given and given["DSN"].text.startswith("*"):
        label = attrs.evolve(referred(given["DSN"]), beside=None, expiry=None)
    if "LABEL" in given and (file := re.match(r"\(?([0-9]{1,4})\b", given["LABEL"].text)):
        label = attrs.evolve(label, file=int(file[1]))
    if operand := found.get("EXPDT") or found.get("RETPD"):
        try:
            label = attrs.evolve(label, expiry=_expiry(operand))
        except ValueError:
            reason = f"{operand} is not understood, so it protects nothing."
            warn(operand.place.explain(f"{reason} Write RETPD=days or EXPDT=yyyy/ddd."))
    return label


def _expiry(operand: Operand) -> datetime.date | datetime.timedelta | None:
    if operand.key == "RETPD" and re.fullmatch("[0-9]{1,5}", operand.text):
        return datetime.timedelta(int(operand.text))
    if operand.text in _NEVER:
        return datetime.date.max
    if not (found := re.fullmatch("([0-9]{2}|[0-9]{4}/)([0-9]{3})", operand.text)):
        raise ValueError
    year, day = int(found[1].rstrip("/")), int(found[2])
    if len(found[1]) == 2:
        year = _FIRST_YEAR + (year - _FIRST_YEAR) % 100
    if day > 365 + calendar.isleap(year):
        raise ValueError
    # Day 000, as in 98000, was a word to the tape librarian's program and no date.
    return datetime.date(year, 1, 1) + datetime.timedelta(day - 1) if day else None
