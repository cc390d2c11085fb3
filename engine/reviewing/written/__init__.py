"""Reviews a calculation as its author wrote it."""
