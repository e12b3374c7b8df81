# What a draft prints before words that are not ready. The year follows draft_from.
untranslated: {en: Untranslated, fr: Non traduit}
draft_from: {en: Draft from, fr: Ébauche reprise de}
