# Names for the usual codes, as label.KIND.CODE. A stock's `labels:` come first.
label.characteristics.abundance: {en: abundance, fr: abondance}
label.characteristics.biomass: {en: biomass, fr: biomasse}
label.characteristics.distribution: {en: distribution, fr: répartition}
label.characteristics.ecosystem: {en: ecosystem, fr: écosystème}
label.characteristics.environment: {en: environment, fr: environnement}
label.characteristics.exploitation: {en: exploitation, fr: exploitation}
label.characteristics.fishery: {en: fishery, fr: pêche}
label.characteristics.fishing_effects: {en: fishing effects, fr: effets de la pêche}
label.characteristics.fishing_impacts: {en: fishing impacts, fr: incidences de la pêche}
label.characteristics.fishing_success: {en: fishing success, fr: succès de pêche}
label.characteristics.growth: {en: growth, fr: croissance}
label.characteristics.mortality: {en: mortality, fr: mortalité}
label.characteristics.predation: mse.scenarios.predation
label.characteristics.production: {en: production, fr: production}
label.characteristics.productivity: mse.scenarios.productivity
label.characteristics.recruitment: {en: recruitment, fr: recrutement}

label.fleets.inshore: {en: inshore fleet, fr: flottille côtière}
label.fleets.offshore: {en: offshore fleet, fr: flottille hauturière}
label.fleets.trap: {en: trap, fr: casier}
label.fleets.trawl: {en: trawl, fr: chalut}

label.groups.all: {en: all stages, fr: tous les stades}
label.groups.female: {en: females, fr: femelles}
label.groups.male: male_stage

label.seasons.spring: {en: spring, fr: printemps}
label.seasons.summer: {en: summer, fr: été}
label.seasons.autumn: {en: autumn, fr: automne}
label.seasons.fall: {en: fall, fr: automne}
label.seasons.winter: {en: winter, fr: hiver}

label.species.atlantic_cod: {en: Atlantic cod, fr: morue franche}
label.species.capelin: {en: capelin, fr: capelan}
label.species.cod: {en: cod, fr: morue}
label.species.greenland_halibut: {en: Greenland halibut, fr: flétan du Groenland}
label.species.herring: {en: herring, fr: hareng}
label.species.redfish: {en: redfish, fr: sébaste}
label.species.silver_hake: {en: silver hake, fr: merlu argenté}
label.species.snow_crab: {en: snow crab, fr: crabe des neiges}
