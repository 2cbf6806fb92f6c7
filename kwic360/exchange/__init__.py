"""Internal. Other bibliographic formats, to and from documents and their cards."""
