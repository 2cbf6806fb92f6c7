"""The thesaurus that a DD gives to a program."""

from kwic360.library.thesaurus import Thesaurus, from_bytes, from_lines
from kwic360.system.step import Step


def thesaurus_of(step: Step, ddname: str = "THESAUR") -> Thesaurus | None:
    """None if there is no such DD, or after an error. With LRECL=1 it is any file, even gzip.

    What is wrong with the thesaurus goes to the step's messages.
    """
    if not step.has(ddname) or all(dd.device.empty for dd in step.dds[ddname]):
        return None
    with step.messages.catching():
        if step.dds[ddname][0].lrecl == 1:
            file = step.input(ddname, 1)
            data = b"".join(block.tobytes() for block in file.blocks())
            thesaurus = from_bytes(data, file.sources[0].name if file.sources else ddname)
        else:
            lines = list(step.text(ddname))
            # In-stream lines keep their numbers in the deck.
            name, first = (lines[0].file, lines[0].number) if lines else (ddname, 1)
            thesaurus = from_lines([""] * (first - 1) + [line.text for line in lines], name)
        for warning in thesaurus.warnings:
            step.messages.warn(warning.replace(" warning:", "", 1))
        return thesaurus
    return None
