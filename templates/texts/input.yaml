chapter.input:
  de: Ausgangswerte
  en: Input
input.ground:
  de: Baugrund
  en: Ground
input.ground_source:
  de: Schichtung und Kenngrößen nach {source}.
  en: Layers and parameters are from {source}.
input.pile:
  de: Pfahl
  en: Pile
input.loads:
  de: Einwirkungen
  en: Loads
input.safety:
  de: Sicherheitskonzept
  en: Safety format
ground.table:
  de: Schichten und Bodenkenngrößen
  en: Layers and soil parameters
ground.layer:
  de: Schicht {number} ({name})
  en: layer {number} ({name})
ground.layer_row:
  de: '{number} {name}'
  en: '{number} {name}'
ground.granular:
  de: nichtbindig
  en: granular
ground.cohesive:
  de: bindig
  en: cohesive
ground.rock:
  de: Fels
  en: rock
ground.in_granular:
  de: in nichtbindigem Boden
  en: in granular soil
ground.in_cohesive:
  de: in bindigem Boden
  en: in cohesive soil
ground.in_rock:
  de: in Fels
  en: in rock
ground.z_0:
  de: Geländeoberfläche
  en: Ground surface
ground.z_bottom:
  de: Tiefe der Unterkante
  en: Depth of the underside
ground.z_w:
  de: Grundwasserspiegel
  en: Water table
ground.no_water:
  de: kein Grundwasser
  en: no groundwater
ground.l:
  de: Pfahllänge im Abschnitt
  en: Length of pile in the slice
ground.gamma:
  de: Wichte
  en: Unit weight
ground.gamma_prime:
  de: Wichte unter Auftrieb
  en: Submerged unit weight
ground.gamma_prime_default:
  de: Wichte unter Auftrieb (Voreinstellung)
  en: Submerged unit weight (default)
ground.phi:
  de: Reibungswinkel
  en: Friction angle
ground.phi_u:
  de: Reibungswinkel, undräniert
  en: Friction angle, undrained
ground.delta:
  de: Wandreibungswinkel (Betrag)
  en: Wall friction angle (magnitude)
ground.delta_default:
  de: Wandreibungswinkel (Betrag, Voreinstellung)
  en: Wall friction angle (magnitude, default)
ground.c:
  de: Kohäsion
  en: Cohesion
ground.c_u:
  de: Undränierte Scherfestigkeit
  en: Undrained shear strength
ground.q_c:
  de: Sondierspitzenwiderstand
  en: Cone resistance
ground.q_u:
  de: Einaxiale Druckfestigkeit
  en: Unconfined compressive strength
ground.q_sk:
  de: Bruchwert der Mantelreibung
  en: Ultimate skin friction
ground.q_bk:
  de: Bruchwert des Spitzendrucks
  en: Ultimate base pressure
ground.q_bk_point:
  de: Spitzendruck bei der {n}. Setzung des Verfahrens
  en: Base pressure at settlement {n} of the method
ground.E_s:
  de: Steifemodul
  en: Constrained modulus
ground.k_s:
  de: Bettungsmodul
  en: Subgrade modulus
ground.k_s_top:
  de: Bettungsmodul an der Oberkante
  en: Subgrade modulus at the top
ground.k_s_bottom:
  de: Bettungsmodul an der Unterkante
  en: Subgrade modulus at the bottom
ground.n_h:
  de: Bettungszuwachs nach Terzaghi
  en: Terzaghi's subgrade gradient
ground.k_s1:
  de: Bettungsmodul der Lastplatte
  en: Subgrade modulus of the plate
ground.sigma_v:
  de: Wirksame Vertikalspannung
  en: Effective vertical stress
ground.sigma_v_start:
  de: Wirksame Vertikalspannung am Beginn der Einbindung
  en: Effective vertical stress at the start of the embedment
ground.sigma_v_bottom:
  de: Wirksame Vertikalspannung an der Unterkante
  en: Effective vertical stress at the bottom
earth_pressure.surface:
  de: Gleitflächen des Erdwiderstands
  en: Slip surfaces of the passive pressure
earth_pressure.plane:
  de: eben
  en: plane
earth_pressure.curved:
  de: gekrümmt
  en: curved
earth_pressure.K_agh:
  de: Aktiver Erddruckbeiwert, Eigenlast
  en: Active coefficient for weight
earth_pressure.K_ach:
  de: Aktiver Erddruckbeiwert, Kohäsion
  en: Active coefficient for cohesion
earth_pressure.K_pgh:
  de: Erdwiderstandsbeiwert, Eigenlast
  en: Passive coefficient for weight
earth_pressure.K_pch:
  de: Erdwiderstandsbeiwert, Kohäsion
  en: Passive coefficient for cohesion
earth_pressure.K_p0:
  de: Erdwiderstandsbeiwert der glatten Wand
  en: Passive coefficient of a smooth wall
earth_pressure.i_pg:
  de: Beiwert der Wandreibung, Eigenlast
  en: Wall friction factor for weight
earth_pressure.i_pc:
  de: Beiwert der Wandreibung, Kohäsion und Auflast
  en: Wall friction factor for cohesion and surcharge
earth_pressure.e_ah:
  de: Aktiver Erddruck
  en: Active earth pressure
earth_pressure.e_ph:
  de: Erdwiderstand
  en: Passive earth pressure
earth_pressure.e_ph_top:
  de: Erdwiderstand oben
  en: Passive pressure at the top
earth_pressure.e_ph_bottom:
  de: Erdwiderstand unten
  en: Passive pressure at the bottom
pile.type:
  de: Pfahlart
  en: Pile type
pile.type_bored:
  de: Bohrpfahl
  en: bored pile
pile.type_driven:
  de: Rammpfahl
  en: driven pile
pile.material:
  de: Baustoff
  en: Material
pile.head:
  de: Tiefe des Pfahlkopfs
  en: Depth of the pile head
pile.toe:
  de: Tiefe des Pfahlfußes
  en: Depth of the pile toe
pile.length:
  de: Pfahllänge
  en: Pile length
pile.t:
  de: Einbindelänge
  en: Embedded length
pile.E:
  de: Elastizitätsmodul
  en: Young's modulus
pile.E_of:
  de: Elastizitätsmodul, {material}
  en: Young's modulus, {material}
pile.gamma:
  de: Wichte des Pfahls
  en: Unit weight of the pile
pile.l_cap:
  de: Länge der Pfahlkappe
  en: Length of the cap
pile.b_cap:
  de: Breite der Pfahlkappe
  en: Width of the cap
pile.h_cap:
  de: Höhe der Pfahlkappe
  en: Height of the cap
pile.gamma_cap:
  de: Wichte der Pfahlkappe
  en: Unit weight of the cap
pile.G_cap:
  de: Eigenlast der Pfahlkappe
  en: Weight of the cap
pile.F_A:
  de: Auftrieb der Pfahlkappe
  en: Buoyancy of the cap
pile.G:
  de: Eigenlast des Pfahls
  en: Weight of the pile
pile.l_w:
  de: Pfahllänge unter Wasser
  en: Length of pile under water
loads.cases:
  de: Lastfälle
  en: Load cases
loads.line_table:
  de: Streckenlasten quer zum Pfahl
  en: Line loads across the pile
loads.z_top:
  de: Beginn der Linienlast
  en: Start of the line load
loads.z_bottom:
  de: Ende der Linienlast
  en: End of the line load
loads.q_top:
  de: Last oben
  en: Load at the top
loads.q_bottom:
  de: Last unten
  en: Load at the bottom
ground.h:
  de: Schichtdicke
  en: Thickness of the layer
ground.q_sk_point:
  de: Mantelreibung bei der {n}. Setzung des Verfahrens
  en: Skin friction at settlement {n} of the method
ground.q_s_SLS:
  de: Mantelreibung für die Setzung
  en: Skin friction for the settlement
pile.type_cfa:
  de: Schneckenbohrpfahl
  en: CFA pile
pile.type_micro:
  de: verpresster Mikropfahl
  en: grouted micropile
pile.alpha:
  de: Neigung gegen die Lotrechte
  en: Rake from the vertical
pile.D_b:
  de: Durchmesser der Fußaufweitung
  en: Diameter of the enlarged base
pile.h_b:
  de: Höhe der Fußaufweitung
  en: Height of the enlarged base
pile.V_b:
  de: Mehrvolumen der Fußaufweitung
  en: Added volume of the enlarged base
pile.G_shaft:
  de: Eigenlast des Schafts
  en: Weight of the shaft
pile.along:
  de: '{what}, Anteil in Pfahlrichtung'
  en: '{what}, share along the pile'
loads.raked:
  de: Die Nachweise des Schrägpfahls verwenden die Kräfte längs und quer zu seiner Achse.
  en: The checks of the raked pile use the forces along and across its axis.
loads.raked_table:
  de: Kräfte längs und quer zum Pfahl
  en: Forces along and across the pile
loads.none:
  de: Nicht vorhandene Last
  en: Load that is absent
loads.Q_cap:
  de: Querlast aus der Pfahlkappe
  en: Transverse force from the cap
loads.Q_G_total:
  de: Querlast, ständig, mit Pfahlkappe
  en: Transverse force, permanent, with the cap
earth_pressure.phi_d:
  de: Bemessungswert des Reibungswinkels
  en: Design friction angle
earth_pressure.delta_d:
  de: Bemessungswert des Wandreibungswinkels
  en: Design wall friction angle
earth_pressure.c_d:
  de: Bemessungswert der Kohäsion
  en: Design cohesion
tendon.D:
  de: Durchmesser des Tragglieds
  en: Diameter of the tendon
tendon.D_inner:
  de: Innendurchmesser des Tragglieds
  en: Inner diameter of the tendon
tendon.A:
  de: Fläche des Tragglieds
  en: Area of the tendon
tendon.I:
  de: Flächenträgheitsmoment des Tragglieds
  en: Second moment of area of the tendon
tendon.E:
  de: Elastizitätsmodul des Tragglieds
  en: Young's modulus of the tendon
tendon.f_y:
  de: Streckgrenze des Tragglieds
  en: Yield strength of the tendon
tendon.N_pl:
  de: Fließkraft des Tragglieds
  en: Yield force of the tendon
ground.p:
  de: Ständige großflächige Auflast
  en: Permanent wide surcharge
ground.beta:
  de: Böschungsneigung
  en: Slope of the ground
ground.sigma_v_top:
  de: Wirksame Vertikalspannung an der Oberkante
  en: Effective vertical stress at the top
earth_pressure.K_pph:
  de: Erdwiderstandsbeiwert, Auflast
  en: Passive coefficient for surcharge
earth_pressure.g_pg:
  de: Beiwert der Böschung, Eigenlast
  en: Slope factor for weight
earth_pressure.g_pp:
  de: Beiwert der Böschung, Auflast
  en: Slope factor for surcharge
earth_pressure.g_pc:
  de: Beiwert der Böschung, Kohäsion
  en: Slope factor for cohesion
earth_pressure.sigma_vp:
  de: Vertikalspannung mit Auflast
  en: Vertical stress with the surcharge
input.figure_unloaded:
  de: Pfahl im Baugrund; Breiten unmaßstäblich.
  en: The pile in the ground; widths are not to scale.
pile.type_ductile:
  de: duktiler Rammpfahl
  en: ductile driven pile
pile.corrosion:
  de: Abrostung je Oberfläche
  en: Corrosion of each face
pile.D_shoe:
  de: Durchmesser des Rammschuhs
  en: Diameter of the driving shoe
ground.p_f:
  de: Bodenstützung
  en: Soil support
ground.delta_f:
  de: Kontaktreibungswinkel
  en: Interface friction angle
ground.YSR:
  de: Überkonsolidierungsverhältnis
  en: Yield stress ratio
ground.S_t:
  de: Sensitivität
  en: Sensitivity
plausible.unusual:
  de: '{value} (Zeile {line}) ist ungewöhnlich. {hint}'
  en: '{value} (line {line}) is unusual. {hint}'
plausible.meant:
  de: Sind statt {number} {typed} vielleicht {number} {unit} gemeint?
  en: In place of {number} {typed}, is {number} {unit} meant?
plausible.check:
  de: Wert und Einheit sind zu prüfen.
  en: Check the value and its unit.
ground.unknown:
  de: Ein Bodenprofil ist nicht angegeben; der Widerstand folgt aus Probebelastungen.
  en: No soil profile is given; the resistance comes from load tests.
ground.unknown_layer:
  de: unbekanntem Baugrund
  en: unknown ground
input.conventions:
  de: Tiefen $z$ zählen von der Geländeoberfläche nach unten. Bodenkenngrößen und Lasten sind charakteristische
    Werte, soweit nicht anders bezeichnet.
  en: Depths $z$ count down from the ground surface. Soil parameters and loads are characteristic
    values unless they are marked otherwise.
input.figure:
  de: Pfahl im Baugrund mit den Lasten aus {case}, ohne weitere Teilsicherheitsbeiwerte. Der Punkt
    zeigt, wo sie angreifen; Breiten unmaßstäblich.
  en: The pile in the ground with the loads of {case}, without further partial factors. The dot shows
    where they act; widths are not to scale.
ground.k_py:
  de: Zuwachs der Anfangssteifigkeit mit der Tiefe
  en: Rise of the initial stiffness with depth
ground.epsilon_50:
  de: Dehnung bei halber Festigkeit
  en: Strain at half the strength
ground.J:
  de: Beiwert nach Matlock
  en: Matlock's factor
figure.across:
  de: 'Quer zur Ansicht:'
  en: 'Across the view:'
input.with_signs:
  de: '{caption} Dazu: {signs}.'
  en: '{caption} Also shown: {signs}.'
input.sign_springs:
  de: Bettung (Federn)
  en: bedding (springs)
input.sign_pressure:
  de: Seitendruck (von links)
  en: lateral pressure (from the left)
input.sign_drag:
  de: negative Mantelreibung $tau_n$ bis zum neutralen Punkt
  en: negative skin friction $tau_n$ down to the neutral point
input.sign_no_translation:
  de: unverschiebliches Lager (Dreieck)
  en: support against displacement (triangle)
input.sign_no_rotation:
  de: Einspannung gegen Verdrehen (Quadrat)
  en: restraint against rotation (square)
input.sign_elastic_translation:
  de: Wegfeder am Pfahlende
  en: spring at the pile's end
input.sign_elastic_rotation:
  de: Drehfeder (Ringe)
  en: rotational spring (rings)
input.sign_axial_springs:
  de: Längsfedern der Pfähle
  en: axial springs of the piles
input.sign_hinges:
  de: gelenkige Pfahlköpfe (Kreise)
  en: hinged heads (circles)
input.sign_rigid_joints:
  de: biegesteife Pfahlköpfe (Quadrate)
  en: rigid heads (squares)
input.sign_soil_body:
  de: angehängter Bodenkörper (strichpunktiert)
  en: attached soil body (dash-dotted)
figure.shoe:
  de: Rammschuh
  en: driving shoe
figure.grout:
  de: Mantelverpressung
  en: grouted shaft
figure.wall:
  de: Pfahlwand im Grundriss
  en: pile wall in plan
