chosen.title:
  de: Gewählte Gründung
  en: Chosen foundation
chosen.pile:
  de: Pfahl
  en: Pile
chosen.section:
  de: Querschnitt
  en: Section
chosen.length:
  de: Länge
  en: Length
chosen.base:
  de: Fußaufweitung
  en: Enlarged base
chosen.shoe:
  de: Pfahlschuh
  en: Shoe
chosen.tendon:
  de: Tragglied
  en: Tendon
chosen.cap:
  de: Pfahlkappe
  en: Cap
chosen.slab:
  de: Pfahlkopfplatte
  en: Pile cap
chosen.wall:
  de: Pfahlwand
  en: Pile wall
chosen.bars:
  de: Längsbewehrung
  en: Bars
chosen.spiral:
  de: Wendel
  en: Spiral
chosen.links:
  de: Bügel
  en: Links
chosen.cover:
  de: Betondeckung
  en: Cover
chosen.anchorage:
  de: Verankerung am Kopf
  en: Anchorage at the head
chosen.size_1:
  de: '{a} {unit}'
  en: '{a} {unit}'
chosen.size_3:
  de: '{a} × {b} × {c} {unit}'
  en: '{a} × {b} × {c} {unit}'
chosen.count:
  de: '{value} Stück'
  en: '{value} in number'
chosen.cased:
  de: mit bleibender Verrohrung
  en: with a permanent casing
chosen.grouted:
  de: mantelverpresst
  en: grouted
chosen.fill:
  de: gefüllt mit {value}
  en: filled with {value}
chosen.twin:
  de: 2 × {value}, verschweißt
  en: 2 × {value}, welded
chosen.corrosion:
  de: Abrostung {value}
  en: corrosion allowance {value}
chosen.head:
  de: Kopf in {value} m Tiefe
  en: head at a depth of {value} m
chosen.toe:
  de: Fuß in {value} m
  en: toe at {value} m
chosen.rake:
  de: Neigung {value}
  en: rake {value}
chosen.diameter:
  de: Ø {value}
  en: Ø {value}
chosen.inner:
  de: innen {value}
  en: inside {value}
chosen.strength:
  de: Streckgrenze {value} N/mm²
  en: yield strength {value} N/mm²
chosen.unreinforced:
  de: keine
  en: none
chosen.count_of:
  de: '{n} Ø {d}'
  en: '{n} Ø {d}'
chosen.pitch:
  de: Ø {d} alle {s} cm
  en: Ø {d} at {s} cm
chosen.below:
  de: ab {value}
  en: from {value}
chosen.down_to:
  de: bis {value}
  en: down to {value}
chosen.lap:
  de: Übergreifung mindestens {value} m
  en: lap of at least {value} m
chosen.axis:
  de: Stabachsen bei {value}
  en: bar axes at {value}
chosen.within:
  de: auf {value}
  en: within {value}
chosen.at_least:
  de: mindestens {value} m
  en: at least {value} m
chosen.no_attack:
  de: 'angenommen: kein chemischer Angriff, kein Tausalz, kein Frost'
  en: 'assumed: no chemical attack, de-icing salt or frost'
chosen.head_support:
  de: Lagerung
  en: Support
chosen.held_head:
  de: Das Bauwerk muss den Pfahlkopf seitlich halten (Knicken).
  en: The structure must hold the pile's head laterally (buckling).
chosen.tube:
  de: Ø {size} × {wall} mm
  en: Ø {size} × {wall} mm
chosen.box:
  de: '{size} × {size} × {wall} mm'
  en: '{size} × {size} × {wall} mm'
chosen.cut:
  de: Stablängen
  en: Bar lengths
chosen.mark:
  de: 'Pos. {n}: {count} × {length} m'
  en: 'mark {n}: {count} × {length} m'
chosen.projection:
  de: Die Stäbe stehen {value} m über; erforderlich ist {needed}.
  en: The bars project by {value} m; {needed} is required.
chosen.spacing:
  de: Pfahlabstand
  en: Pile spacing
chosen.apart:
  de: Achsabstand {value} m
  en: '{value} m between axes'
chosen.layout:
  de: Anordnung
  en: Layout
chosen.grid:
  de: Raster {nx} × {ny}
  en: grid of {nx} × {ny}
chosen.spacing_along:
  de: '{value} m in {axis}'
  en: '{value} m along {axis}'
chosen.as_planned:
  de: nach Grundriss, Achsabstand mindestens {value} m
  en: as in the plan, at least {value} m between axes
chosen.edge:
  de: Randabstand der Achsen mindestens {value} m
  en: axes at least {value} m from the edge
chosen.joint:
  de: Anschluss der Pfähle
  en: Joint of the piles
chosen.pile_head:
  de: Pfahlkopf
  en: Pile head
chosen.plate:
  de: Platte {a} × {a} × {t} mm
  en: plate {a} × {a} × {t} mm
chosen.in_concrete:
  de: in {value}
  en: in {value}
chosen.concrete_above:
  de: '{value} m bis zur oberen Bewehrung'
  en: '{value} m up to the top bars'
chosen.concrete_below:
  de: '{value} m bis zur unteren Bewehrung'
  en: '{value} m down to the bottom bars'
chosen.bonded:
  de: gerade verankert auf {value} m
  en: straight, bonded over {value} m
chosen.nut:
  de: Mutter mit Schlüsselweite {value} mm
  en: nut of {value} mm across flats
chosen.axis_at_most:
  de: Stabachsen höchstens {value} vom Rand
  en: bar axes at most {value} from the face
chosen.spaced:
  de: alle {s} cm
  en: at {s} cm
chosen.end_cover:
  de: seitlich {value}
  en: at the sides {value}
chosen.cap_cover:
  de: Betondeckung der Platte
  en: Cover of the cap
