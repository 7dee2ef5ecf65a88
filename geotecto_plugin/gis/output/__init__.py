"""Writing results: every file is finished aside and put in place only when the whole run has succeeded."""
