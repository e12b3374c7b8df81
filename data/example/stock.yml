# A small stock to start from. Its numbers are made up. Replace them with yours, rename this
# folder, and follow docs/tutorial.md. Every setting is explained under docs/.

format: 1 # the version of this file's layout; leave it as it is
name: {en: simulated example, fr: exemple simulé}

# The notebooks to run, in the document's order. To add a section, add notebooks/NAME.ipynb and
# its name here. Others that come with pandalus include survey, hcr and bdm.
sections: [fishery, traffic_light, pa, triggers, advice]

document:
  # These mark every caption and the first page. Remove them once the data are your own.
  simulated: true
  notice:
    en: Simulated data. This example describes no real stock and is not a DFO publication.
    fr: Données simulées. Cet exemple ne décrit aucun stock réel et n’est pas une publication du MPO.
  # region: {en: Quebec Region, fr: Région du Québec}

# Where each table comes from. Give `file:` if it is not NAME.csv or NAME.xlsx.
tables:
  indicators:
    source: {en: made up for this example, fr: données inventées pour cet exemple}
  landings:
    source: {en: made up for this example, fr: données inventées pour cet exemple}

# One entry for each column of indicators.csv. With a characteristic, it joins the traffic light.
indicators:
  cpue:
    label: {en: Commercial CPUE, fr: CPUE commerciales}
    unit: kg/h
    digits: 0
    characteristic: abundance
  ssb:
    label: {en: Spawning stock biomass, fr: Biomasse du stock reproducteur}
    unit: t
    digits: 0
    characteristic: production
  recruits:
    label: {en: Age 1 abundance, fr: Abondance à l’âge 1}
    unit: millions
    digits: 0
    characteristic: production
  exploitation:
    label: {en: Exploitation rate, fr: Taux d’exploitation}
    unit: "%"
    digits: 1
    polarity: negative # a high value is bad news
    characteristic: fishing_effects

fishery:
  catch_rates: [cpue]

# The reference points are 30% and 80% of the mean SSB in this period.
pa:
  ssb: ssb
  exploitation: exploitation
  period: [2009, 2015]
  lrp_share: 0.3
  usr_share: 0.8
  removal_reference_pct: 20

# What calls for a full assessment in an interim year.
triggers:
  outside_healthy_zone: true

advice:
  # The sections behind the advice. Any other that they do not need goes to an appendix.
  rests_on: [pa, traffic_light]
  # By year of data, the catch advised for the next year. Add adopted_t once the TAC is set.
  years:
    2020: {advised_t: none}
  recruitment: recruits
