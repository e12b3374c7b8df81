# What `quarto render` and `pandalus render` build in this folder. See docs/workspace.md.
stock: ess
year: 2014

# documents: [resdoc] # any of resdoc, response, advisory
# languages: [en, fr]
# formats: [html] # any of html, docx, pdf
