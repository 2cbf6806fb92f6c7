"""The account of a conversion, kept among a step's messages."""

from kwic360.errors import Kwic360Error
from kwic360.library import citation_fields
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
        record, base = description.record, description.base
        known = citation_fields.fields_by_tag()
        if (
            description.is_tagged
            and not base.citation
            and not any(tag in known for tag, _ in record.fields)
        ):
            raise Kwic360Error(
                f"{description.origin}: no base says which of its fields are the title and the "
                "authors. Give PARM BASE=, or in the DD BASE a base that has a [citation]."
            )
        if why := base.why_left_out(record):
            raise BadRecord(f"it is among the records that have no citation: {why}.")
        tags = (tag for tag, _ in record.fields)
        self.unused.update(tag for tag in tags if tag not in base.cited_tags and tag not in known)
        return description.citation
