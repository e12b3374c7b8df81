# A stock's own boundaries and depth contours.
maps.boundaries:
  en: "Dark lines are area boundaries{source}."
  fr: "Les traits foncés sont les limites des zones{source}."
maps.contours:
  en: "Thin brown lines are depth contours{depths}{source}."
  fr: "Les traits bruns fins sont les isobathes{depths}{source}."
maps.depth.m: {en: "{x}\u00a0m", fr: "{x}\u00a0m"}
maps.depth.fathoms: {en: "{x}\u00a0fathoms", fr: "{x}\u00a0brasses"}
maps.depth.ft: {en: "{x}\u00a0ft", fr: "{x}\u00a0pi"}
maps.depth_range: {en: " from {low} to {high}", fr: " de {low} à {high}"}
maps.depth_list: {en: " at {depths}", fr: " de {depths}"}
maps.left_off: {en: The maps are drawn without this file., fr: Les cartes sont tracées sans ce fichier.}
maps.not_drawn: {en: No map draws this file., fr: Aucune carte ne reprend ce fichier.}

maps.fault.absent: {en: This file is missing., fr: Ce fichier est introuvable.}
maps.fault.unopened: {en: The file cannot be opened., fr: Le fichier ne peut être ouvert.}
maps.fault.not_json:
  en: The file is not JSON; the fault is at line {line}.
  fr: Le fichier n’est pas au format JSON; l’erreur se trouve à la ligne {line}.
maps.fault.not_geojson:
  en: The file is JSON, but not GeoJSON.
  fr: Le fichier est au format JSON, mais non GeoJSON.
maps.fault.crs:
  en: The coordinate system is {name}, not longitude and latitude on WGS 84 or NAD83.
  fr: Les coordonnées sont en {name}, et non en longitude et latitude WGS 84 ou NAD83.
maps.fault.projected:
  en: The position {position} is not in degrees, and may be projected.
  fr: La position {position} n’est pas en degrés; elle est peut-être projetée.
maps.fault.swapped:
  en: The position {position} seems to give latitude before longitude.
  fr: La position {position} semble donner la latitude avant la longitude.
maps.fault.unsigned:
  en: The longitude of {position} seems to have the wrong sign.
  fr: La longitude de la position {position} semble être de signe erroné.
maps.fault.geometry:
  en: The geometry is not a line or a polygon of positions.
  fr: La géométrie n’est ni une ligne ni un polygone de positions.
maps.fault.no_lines:
  en: The file holds no line or polygon.
  fr: Le fichier ne contient ni ligne ni polygone.
maps.fault.outside:
  en: No line of this file passes within the maps.
  fr: Aucune ligne de ce fichier ne traverse les cartes.
maps.fault.depth:
  en: "{value} is not a depth, so the contour has no label."
  fr: « {value} » n’est pas une profondeur; l’isobathe n’est donc pas cotée.
maps.fault.no_depth:
  en: "No feature gives a depth, so the contours have no labels. The properties are: {found}."
  fr: "Aucune entité ne donne de profondeur; les isobathes ne sont donc pas cotées. Propriétés présentes : {found}."
maps.fault.property:
  en: "No feature has the property '{name}', so none is labelled. The properties are: {found}."
  fr: "Aucune entité n’a la propriété « {name} »; aucune n’est donc nommée. Propriétés présentes : {found}."
maps.fault.depths:
  en: The file has no contour at a depth of {depth}.
  fr: Le fichier ne contient aucune isobathe à la profondeur {depth}.

maps.drawn.coast: {en: the coast, fr: la côte}
maps.drawn.boundaries: {en: area boundaries, fr: les limites des zones}
maps.drawn.contours: {en: depth contours, fr: des isobathes}
maps.source: {en: " (source: {x})", fr: " (source\u00a0: {x})"}
