"""`pandalus translate`: sends text to a translator, and takes it back."""
