# Words in the list of references.
source.in_press: {en: in press, fr: sous presse}
source.submitted: {en: submitted, fr: soumis}
source.in_preparation: {en: in preparation, fr: en préparation}
source.phd: {en: Ph.D. thesis, fr: Thèse de doctorat}
source.masters: {en: Master’s thesis, fr: Mémoire de maîtrise}
