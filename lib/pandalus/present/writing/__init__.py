"""Makes Markdown, as people type it, into Markdown that Pandoc and Quarto read as it was meant."""
