"""`pandalus roll`: prepares a stock for a new year."""
