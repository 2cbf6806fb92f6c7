"""What ENTRY and MODIFY share: transactions read, put in order, and set beside the master."""
