"""The files that a workspace holds copies of, and how those are brought up to date."""
