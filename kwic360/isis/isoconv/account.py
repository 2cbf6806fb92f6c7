"""The account of a conversion, kept among a step's messages."""

from kwic360.library import conversions
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.report import BadRecord, Change, Report
from kwic360.system.messages import Messages


class Account(Report):
    """``unused`` counts by tag the fields that were not carried."""

    def __init__(self, messages: Messages) -> None:
        super().__init__(messages.error)
        self._messages = messages

    def warn(self, origin: str, reason: str) -> None:
        if isinstance(reason, Change):
            self.count(reason, origin)
        else:
            self._messages.warn(f"{origin}: {reason}")

    def cited(self, description: Description) -> Citation:
        """Its citation, which is all that will be carried."""
        mend = "Give PARM BASE=, or in the DD BASE a base that has a [citation]."
        uncited = conversions.uncited(description, mend)
        if why := description.base.why_left_out(description.record):
            raise BadRecord(f"it is among the records that have no citation: {why}.")
        self.unused.update(uncited)
        return description.citation
