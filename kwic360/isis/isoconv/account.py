"""The account of a conversion, kept among a step's messages."""

from kwic360.library import citation_fields
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.report import Change, Report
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
        citation, known = description.citation, citation_fields.fields_by_tag()
        cited = description.base.cited_tags
        tags = (tag for tag, _ in description.record.fields)
        self.unused.update(tag for tag in tags if tag not in cited and tag not in known)
        return citation
