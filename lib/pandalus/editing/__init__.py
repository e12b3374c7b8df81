"""Reads and changes a stock's own text, for the commands that write to it."""
