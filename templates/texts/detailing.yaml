chapter.detailing:
  de: Dauerhaftigkeit und Bewehrungskorb
  en: Durability and the cage
check.concrete_grade:
  de: Mindestfestigkeit des Betons
  en: Minimum grade of concrete
check.cover:
  de: Betondeckung
  en: Cover
check.anchorage:
  de: Verankerung am Pfahlkopf
  en: Anchorage at the head
detailing.durability:
  de: Exposition und Betondeckung
  en: Exposure and cover
detailing.exposure:
  de: Expositionsklassen
  en: Exposure classes
detailing.no_attack:
  de: Boden und Wasser gelten als nicht angreifend, Tausalz und Frost als nicht vorhanden.
  en: Soil and water are taken not to attack the concrete, with neither salt nor frost.
detailing.f_ck_min:
  de: Mindestfestigkeit für {name}
  en: Minimum strength for {name}
detailing.c_min_dur:
  de: Mindestdeckung für {name}
  en: Minimum cover for {name}
detailing.c_min_bridge:
  de: Mindestdeckung für {name} und 100 Jahre
  en: Minimum cover for {name} and 100 years
detailing.Deltac_dev:
  de: Vorhaltemaß
  en: Allowance for deviation
detailing.c_nom:
  de: Nennmaß der Deckung für Dauerhaftigkeit und Verbund
  en: Nominal cover for durability and bond
detailing.c_P_even:
  de: Deckung eines Bohrpfahls
  en: Cover of a bored pile
detailing.c_P_uneven:
  de: Deckung eines Bohrpfahls, dessen Wand uneben sein kann
  en: Cover of a bored pile whose wall may be uneven
detailing.c_req:
  de: Erforderliche Deckung
  en: Cover required
detailing.c:
  de: Vorhandene Deckung der Wendel oder Bügel
  en: Cover provided to the spiral or links
detailing.f_ck_cap:
  de: Festigkeit des Betons der Pfahlkopfplatte
  en: Strength of the cap's concrete
detailing.A_s_head:
  de: Erforderliche Bewehrung am Kopf, bis zum Versatzmaß darunter
  en: Reinforcement needed at the head, within the shift length
detailing.k_min:
  de: Anteil des Grundwerts als Mindestlänge
  en: Share of the basic length that is the least
detailing.l_bd:
  de: Verankerungslänge gerader Stäbe
  en: Anchorage length of straight bars
detailing.h_cap:
  de: Höhe der Pfahlkopfplatte
  en: Height of the cap
detailing.l_b:
  de: Verfügbare Verankerungslänge
  en: Length available for the anchorage
detailing.no_cap:
  de: Das Projekt beschreibt kein Bauteil über dem Kopf. Es muss diese Länge aufnehmen.
  en: The project describes nothing above the head. The structure must take this length.
detailing.schedule:
  de: Stahlliste für einen Pfahl
  en: Bar schedule for one pile
detailing.schedule_text:
  de: Aussteifungsringe, Fußkreuz, Abstandhalter und Stöße der Wendel sind nicht enthalten.
  en: Stiffening rings, the base cross, spacers and laps of the spiral are not included.
detailing.l_max:
  de: Größte Lieferlänge
  en: Longest bar that can be delivered
detailing.z_end:
  de: Tiefe, in der der Korb endet
  en: Depth at which the cage ends
detailing.l_c:
  de: Länge des Korbabschnitts
  en: Length of the stage
detailing.l_all:
  de: Länge mit Verankerung oder Übergreifung
  en: Length with the anchorage or the lap
detailing.k:
  de: Anzahl der Stücke je Stab
  en: Number of pieces in each bar
detailing.k_links:
  de: Anzahl je Lage
  en: Number in each layer
detailing.n:
  de: Stückzahl
  en: Number of pieces
detailing.l:
  de: Schnittlänge
  en: Cut length
detailing.m:
  de: Masse der Position
  en: Mass of the bar mark
detailing.m_total:
  de: Masse des Korbs
  en: Mass of the cage
detailing.mark:
  de: Position {n}
  en: mark {n}
detailing.column_mark:
  de: Pos.
  en: Mark
detailing.column_kind:
  de: Art
  en: Kind
detailing.column_n:
  de: Stück
  en: Number
detailing.column_d:
  de: Durchmesser
  en: Diameter
detailing.kind_bars:
  de: Längsstäbe, gerade
  en: straight bars
detailing.kind_spiral:
  de: Wendel
  en: spiral
detailing.kind_links:
  de: Bügel mit Haken
  en: links with hooks
detailing.kind_ties:
  de: Querhaken
  en: cross ties
detailing.figure:
  de: Bewehrungskorb mit Stabauszug und Schnitten; die Breite der Ansicht ist überhöht
  en: The cage, its bars and its sections; the elevation is not to scale in width
detailing.drawn_bars:
  de: 'Pos. {n}: {count} Ø {d}'
  en: 'Mark {n}: {count} Ø {d}'
detailing.drawn_hoops:
  de: 'Pos. {n}: Ø {d} / {s}'
  en: 'Mark {n}: Ø {d} / {s}'
detailing.drawn_section:
  de: '{count} Ø {d}, Randabstand der Achsen {cover}'
  en: '{count} Ø {d}, cover to their axes {cover}'
detailing.f_ck_cast:
  de: Mindestfestigkeit eines Bohrpfahls
  en: Minimum strength of a bored pile
detailing.beyond_cap:
  de: Die Verankerung ist länger, als die Pfahlkopfplatte hoch ist. Die Stäbe müssen in das Bauteil darüber
    reichen.
  en: The anchorage is longer than the cap is high. The bars must reach into the member above it.
detailing.cranked:
  de: Im Stoß sind die unteren Stäbe nach innen zu kröpfen, damit die lichten Abstände bleiben.
  en: In a lap, the lower bars must be cranked inwards, so that the clear spacing remains.
