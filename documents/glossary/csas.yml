# The fixed words of CSAS's three series.
secretariat: {en: Canadian Science Advisory Secretariat, fr: Secrétariat canadien des avis scientifiques}
secretariat_short: {en: CSAS, fr: SCAS}
department: {en: Fisheries and Oceans Canada, fr: Pêches et Océans Canada}
department_short: {en: DFO, fr: MPO}

resdoc: {en: Research Document, fr: Document de recherche}
response: {en: Science Response, fr: Réponse des Sciences}
advisory: {en: Science Advisory Report, fr: Avis scientifique}
resdoc_cited: {en: DFO Can. Sci. Advis. Sec. Res. Doc., fr: Secr. can. des avis sci. du MPO. Doc. de rech.}
response_cited: {en: DFO Can. Sci. Advis. Sec. Sci. Resp., fr: Secr. can. des avis sci. du MPO. Rép. des Sci.}
advisory_cited: {en: DFO Can. Sci. Advis. Sec. Sci. Advis. Rep., fr: Secr. can. des avis sci. du MPO. Avis sci.}
resdoc_issn: {en: 1919-5044, fr: 2292-4272}
response_issn: {en: 1919-3769, fr: 1919-3815}
advisory_issn: {en: 1919-5087, fr: 1919-5117}
resdoc_catalogue: {en: "Fs70-5/{number}E-PDF", fr: "Fs70-5/{number}F-PDF"}
response_catalogue: {en: "Fs70-7/{number}E-PDF", fr: "Fs70-7/{number}F-PDF"}
advisory_catalogue: {en: "Fs70-6/{number}E-PDF", fr: "Fs70-6/{number}F-PDF"}

resdoc_title:
  en: "Assessment of Northern Shrimp (*Pandalus borealis*) in {year}: {stock.name}"
  fr: "Évaluation de la crevette nordique (*Pandalus borealis*) en {year} : {stock.name}"
response_title:
  en: "Stock Status Update of Northern Shrimp (*Pandalus borealis*) in {year}: {stock.name}"
  fr: "Mise à jour de l’état du stock de crevette nordique (*Pandalus borealis*) en {year} : {stock.name}"
advisory_title:
  en: "{stock.name} Northern Shrimp (*Pandalus borealis*) Stock Assessment in {year}"
  fr: "Évaluation du stock de crevette nordique (*Pandalus borealis*) en {year} : {stock.name}"
advisory_update_title:
  en: "{stock.name} Northern Shrimp (*Pandalus borealis*) Stock Update in {year}"
  fr: "Mise à jour de l’état du stock de crevette nordique (*Pandalus borealis*) en {year} : {stock.name}"
stock_title: {en: "{stock.name} Northern Shrimp", fr: "Crevette nordique : {stock.name}"}

signature_alt: department
wordmark_alt: {en: Canada wordmark, fr: Mot-symbole Canada}
recycle_alt: {en: please recycle, fr: s’il vous plaît recycler}
participant_name: {en: name, fr: nom}
participant_affiliation: {en: affiliation, fr: organisme d’appartenance}
participant_role: {en: role, fr: rôle}

# What a draft shows in place of a setting.
blank_addresses: {en: Addresses, fr: Adresses}
blank_authors: {en: Authors, fr: Auteurs}
blank_doi: {en: DOI, fr: DOI}
blank_email: {en: E-mail address, fr: Adresse courriel}
blank_foreword: {en: Prescribed foreword, fr: Avant-propos prescrit}
blank_isbn: {en: ISBN, fr: ISBN}
blank_number: {en: year/number, fr: année/numéro}
blank_office: {en: Office address, fr: Adresse du bureau}
blank_pages: {en: iv + n, fr: iv + n}
blank_participants: {en: Meeting participants, fr: Participants de la réunion}
blank_region: {en: Region, fr: Région}
blank_released: {en: Month and year, fr: Mois et année}
blank_review: {en: Prescribed sentences on the peer review, fr: Phrases prescrites sur l’examen par les pairs}
blank_signature: {en: Departmental signature, fr: Signature ministérielle}
blank_text: {en: To be written, fr: À rédiger}
blank_wordmark: wordmark_alt
blank_year: year
before_last_author: {en: ", and ", fr: " et "}
doi_label: {en: "doi:", fr: "doi\u00a0:"}
