"""IEFBR14 does nothing, so that dispositions can."""

from kwic360.system.step import DONE, Step


def run(step: Step) -> int:
    return DONE
