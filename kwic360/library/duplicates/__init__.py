"""Which records describe one document, and how they become one record."""
