"""The cards of a job that a command writes. It is ordinary JCL, which ``submit`` would run."""

from collections.abc import Iterable, Sequence

from kwic360.system.statements import LAST_COLUMN, RESUMING_COLUMN

PRINTER = "SYSOUT=A"


def text_of(cards: Iterable[str]) -> str:
    return "".join(f"{card.rstrip()}\n" for card in cards)


def step(name: str, program: str, parm: Sequence[str] = (), **dds: str) -> list[str]:
    cards = [f"//{name:8} EXEC PGM={program}"]
    for n, item in enumerate(parm):
        item = f"{'' if n else 'PARM=('}{item}{')' if n == len(parm) - 1 else ''}"
        cards[-1] += ","
        if len(cards[-1] + item) >= LAST_COLUMN:
            cards.append("//".ljust(RESUMING_COLUMN - 1))
        cards[-1] += item
    messages = {"SYSOUT" if program == "SORT" else "SYSPRINT": PRINTER}
    return cards + [f"//{ddname:8} DD {operands}" for ddname, operands in (messages | dds).items()]


def sort(name: str, sortin: str, sortout: str, *statements: str) -> list[str]:
    """``sortout`` names a temporary data set."""
    sysin = in_stream(f"  {statement}" for statement in statements)
    return step(name, "SORT", SORTIN=sortin, SORTOUT=new(sortout), SYSIN=sysin)


def new(name: str) -> str:
    return f"DSN=&&{name},DISP=(NEW,PASS)"


def old(name: str) -> str:
    """The last use of a temporary data set."""
    return f"DSN=&&{name},DISP=(OLD,DELETE)"


def in_stream(cards: Iterable[str]) -> str:
    """No card may start with a slash. Users' free text goes in a file, and not here."""
    return "\n".join(["*", *(card.rstrip() for card in cards), "/*"])
