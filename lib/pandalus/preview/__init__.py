"""`pandalus preview`: a document that follows its sources as they are saved."""
