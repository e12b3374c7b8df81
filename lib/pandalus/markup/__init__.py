"""`pandalus review`: takes back a Word file that reviewers have marked up."""
