"""Reads reference files. `bibliography.py` puts together what they hold."""
