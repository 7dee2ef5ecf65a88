"""The monitoring report for a client, as blocks that a print layout sets on pages."""
