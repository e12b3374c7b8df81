"""The commands of the analyst's year, and the options that all commands share."""
