# The title of a callout that is given none.
callout_note: {en: Note, fr: Remarque}
callout_tip: {en: Tip, fr: Conseil}
callout_warning: {en: Warning, fr: Avertissement}
callout_caution: {en: Caution, fr: Mise en garde}
callout_important: {en: Important, fr: Important}
