chapter.axial:
  de: Axiale Tragfähigkeit
  en: Axial resistance
check.axial:
  de: Axiale Tragfähigkeit
  en: Axial resistance
axial.method:
  de: Verfahren
  en: Method
axial.method_din4014:
  de: Erfahrungswerte nach DIN 4014
  en: empirical values of DIN 4014
axial.shaft:
  de: Pfahlmantelwiderstand
  en: Shaft resistance
axial.base:
  de: Pfahlfußwiderstand
  en: Base resistance
axial.verification:
  de: Nachweis
  en: Verification
axial.shaft_table:
  de: Mantelwiderstand der Schichten
  en: Shaft resistance by layer
axial.table_shaft:
  de: Erfahrungswerte der Mantelreibung {soil}
  en: Empirical skin friction {soil}
axial.table_base:
  de: Erfahrungswerte des Spitzendrucks {soil}
  en: Empirical base pressure {soil}
axial.q_s_at:
  de: Mantelreibung bei {settlement}
  en: Skin friction at {settlement}
axial.q_b_at:
  de: Spitzendruck bei {settlement}
  en: Base pressure at {settlement}
axial.part_shaft:
  de: Die Mantelreibung
  en: The skin friction
axial.part_base:
  de: Der Spitzendruck
  en: The base pressure
axial.extrapolated:
  de: '{what} in {layer} ist extrapoliert: {value} liegt unter dem ersten Tabellenwert {first}.'
  en: '{what} in {layer} is extrapolated: {value} lies below the table''s first value {first}.'
axial.bored_tables:
  de: Die Erfahrungswerte der DIN 4014 gelten für Bohrpfähle. Sie sind hier auf eine andere Pfahlart
    angewendet.
  en: The empirical values of DIN 4014 hold for bored piles. They are applied here to another
    type of pile.
axial.R_sk:
  de: Mantelwiderstand
  en: Shaft resistance
axial.R_bk:
  de: Fußwiderstand
  en: Base resistance
axial.base_neglected:
  de: wird vernachlässigt
  en: neglected
axial.A_b:
  de: Pfahlfußfläche
  en: Base area
axial.R_ck:
  de: Pfahlwiderstand im Bruchzustand
  en: Ultimate resistance
axial.factor:
  de: Abminderungsfaktor
  en: Reduction factor
axial.R_allow:
  de: Zulässige Druckkraft
  en: Allowable compression
axial.R_t_allow:
  de: Zulässige Zugkraft
  en: Allowable tension
axial.E_c:
  de: Druckkraft
  en: Compressive force
axial.E_t:
  de: Zugkraft
  en: Tensile force
axial.direction_c:
  de: Druck
  en: compression
axial.direction_t:
  de: Zug
  en: tension
check.settlement:
  de: Setzung oder Hebung
  en: Settlement or heave
axial.method_ea-piles:
  de: Erfahrungswerte nach EA-Pfähle
  en: empirical values of EA-Pfähle
axial.method_given:
  de: vorgegebene Werte
  en: given values
axial.method_din4026:
  de: zulässige Lasten nach DIN 4026
  en: allowable loads of DIN 4026
axial.method_load-tests:
  de: Probebelastungen
  en: load tests
axial.range:
  de: Lage in der Spanne (0 untere, 1 obere Werte)
  en: Place in the range (0 lower, 1 upper values)
axial.table_plain:
  de: '{what}'
  en: '{what}'
axial.table_lower:
  de: '{what}, untere Werte'
  en: '{what}, lower values'
axial.table_upper:
  de: '{what}, obere Werte'
  en: '{what}, upper values'
axial.table_both:
  de: '{what}, untere und obere Werte'
  en: '{what}, lower and upper values'
axial.table_own:
  de: '{what}: {title}'
  en: '{what}: {title}'
axial.value_lower:
  de: '{what}, unterer Wert'
  en: '{what}, lower value'
axial.value_upper:
  de: '{what}, oberer Wert'
  en: '{what}, upper value'
axial.at_share:
  de: s/D = {share}
  en: s/D = {share}
axial.at_mobilised:
  de: $s_sg_star$
  en: $s_sg_star$
axial.R_s_at:
  de: Mantelwiderstand bei {settlement}
  en: Shaft resistance at {settlement}
axial.R_b_at:
  de: Fußwiderstand bei {settlement}
  en: Base resistance at {settlement}
axial.eta_s:
  de: Anpassungsfaktor der Mantelreibung
  en: Factor on the skin friction
axial.eta_b:
  de: Anpassungsfaktor des Spitzendrucks
  en: Factor on the base pressure
axial.eta_enlarged:
  de: Abminderung des Spitzendrucks bei Fußaufweitung
  en: Reduction of the base pressure for an enlarged base
axial.tube_factors:
  de: Die Anpassungsfaktoren für offene Rohre sind nicht am Regelwerk bestätigt. Der Aufsteller
    muss sie in EA-Pfähle, Tab. 5.5, prüfen.
  en: The factors for open tubes are unconfirmed. The author must check them against EA-Pfähle,
    table 5.5.
axial.driven_limit:
  de: Die Formel für $s_sg_star$ ist nicht am Regelwerk bestätigt. Der Aufsteller muss sie in
    EA-Pfähle prüfen.
  en: The formula for $s_sg_star$ is unconfirmed. The author must check it against EA-Pfähle.
axial.z_b:
  de: Ende der Mantelreibung über der Fußaufweitung
  en: End of the skin friction above the enlarged base
axial.l_W:
  de: Länge der Pfahlwand
  en: Length of the pile wall
axial.n:
  de: Anzahl der Pfähle
  en: Number of piles
axial.U:
  de: Umhüllende der Wand je Pfahl
  en: Envelope of the wall for each pile
axial.wall_gaps:
  de: 'Die Pfähle stehen mit Abstand: Die angesetzte Umhüllende ({envelope}) ist größer als der
    Umfang eines Pfahls ({own}). Der Mantelwiderstand kann überschätzt sein.'
  en: 'The piles stand apart: the envelope used ({envelope}) exceeds one pile''s perimeter ({own}).
    The shaft resistance may be overrated.'
axial.nu:
  de: Abminderung des Spitzendrucks nach dem Seitenverhältnis
  en: Reduction of the base pressure for the aspect ratio
axial.D_eq:
  de: Ersatzdurchmesser
  en: Equivalent diameter
axial.punching:
  de: Unter dem Fuß liegt Boden mit geringerem Spitzendruck. Das Durchstanzen wird mit einer
    Lastausbreitung bis zu seiner Oberkante untersucht.
  en: Ground with a lower base pressure lies below the toe. Punching is examined with the load
    spread down to its top.
axial.D_p:
  de: Durchmesser der Lastfläche auf der Schicht
  en: Diameter of the loaded area on the layer
axial.R_p:
  de: Widerstand gegen Durchstanzen
  en: Resistance to punching
axial.punches:
  de: Das Durchstanzen in eine tiefere Schicht begrenzt den Fußwiderstand auf {limit}.
  en: Punching into a deeper layer limits the base resistance to {limit}.
axial.punching_unchecked:
  de: Unter dem Pfahlfuß liegt die weichere {layer}. Das Durchstanzen ist NICHT untersucht, weil
    darüber der Reibungswinkel fehlt.
  en: The weaker {layer} lies below the toe. Punching is NOT examined, because a friction angle
    above it is missing.
axial.condition_diameter:
  de: Durchmesser von 0,30 m bis 3,00 m
  en: Diameter from 0.30 m to 3.00 m
axial.condition_micro:
  de: Durchmesser bis 0,30 m
  en: Diameter up to 0.30 m
axial.condition_embedment:
  de: Einbindung von mindestens {length} m in tragfähigen Boden ($q_c$ ≥ {qc} MN/m² oder $c_u$
    ≥ 100 kN/m²)
  en: Embedment of at least {length} m in bearing soil ($q_c$ ≥ {qc} MN/m² or $c_u$ ≥ 100 kN/m²)
axial.condition_below:
  de: Tragfähiger Boden unter dem Fuß, mindestens {needed}
  en: Bearing soil under the toe, at least {needed}
axial.t_bearing:
  de: Einbindung in tragfähigen Boden
  en: Embedment in bearing soil
axial.h_bearing:
  de: Erkundeter tragfähiger Boden unter dem Fuß
  en: Known bearing soil under the toe
axial.h_req:
  de: Erforderliche Mächtigkeit unter dem Fuß
  en: Thickness required under the toe
axial.n_profiles:
  de: Anzahl der Baugrundprofile
  en: Number of soil profiles
axial.xi_3:
  de: Streuungsfaktor, auf das ungünstigste Profil
  en: Correlation factor, on the weakest profile
axial.no_model_factor:
  de: Die empfohlenen Beiwerte der EN 1997-1 enthalten keinen Modellfaktor für berechnete Widerstände.
    Der nationale Wert ist als „gamma_Rd“ vorzugeben, oder die Zahl der Baugrundprofile.
  en: The recommended factors of EN 1997-1 hold no model factor for calculated resistances. Give
    the national value as 'gamma_Rd', or the number of soil profiles.
axial.R_d_c:
  de: Bemessungswert des Druckwiderstands
  en: Design resistance in compression
axial.R_d_t:
  de: Bemessungswert des Zugwiderstands
  en: Design resistance in tension
axial.E_c_d:
  de: Bemessungswert der Druckkraft
  en: Design compressive force
axial.E_t_d:
  de: Bemessungswert der Zugkraft
  en: Design tensile force
axial.curve_heading:
  de: Widerstands-Setzungs-Linie
  en: Resistance-settlement curve
axial.heave_heading:
  de: Widerstands-Hebungs-Linie
  en: Resistance-heave curve
axial.s_sg:
  de: Grenzsetzung der Mantelreibung
  en: Settlement at full skin friction
axial.s_sg_t:
  de: Grenzhebung der Mantelreibung
  en: Heave at which the skin friction is reached
axial.s_s1:
  de: Grenzsetzung der Mantelreibung, bindig
  en: Settlement at full skin friction, cohesive
axial.s_s2:
  de: Grenzsetzung der Mantelreibung, nichtbindig
  en: Settlement at full skin friction, granular
axial.R_s_early:
  de: Mantelwiderstand bei der ersten Grenzsetzung
  en: Shaft resistance at the first of these settlements
axial.R_s_SLS:
  de: Mantelwiderstand für die Setzung
  en: Shaft resistance for the settlement
axial.s_b:
  de: Setzung bei s/D = {share}
  en: Settlement at s/D = {share}
axial.point:
  de: Punkt P{n}
  en: point P{n}
axial.R_s:
  de: Anteil des Mantels
  en: Share of the shaft
axial.R_b:
  de: Anteil des Fußes
  en: Share of the base
axial.R_c:
  de: Pfahlwiderstand
  en: Resistance
axial.column_point:
  de: Punkt
  en: Point
axial.column_s:
  de: Setzung
  en: Settlement
axial.column_R_s:
  de: Mantel
  en: Shaft
axial.column_R_b:
  de: Fuß
  en: Base
axial.column_R_c:
  de: Summe
  en: Total
axial.curve_table:
  de: Punkte der Widerstands-Setzungs-Linie
  en: Points of the resistance-settlement curve
axial.s_allow:
  de: Setzung unter der zulässigen Druckkraft
  en: Settlement under the allowable compression
axial.s_limit:
  de: Zulässige Setzung oder Hebung
  en: Allowed settlement or heave
axial.R_limit:
  de: Last bei der zulässigen Setzung
  en: Load at the allowed settlement
axial.R_t_limit:
  de: Last bei der zulässigen Hebung
  en: Load at the allowed heave
axial.for_case:
  de: 'Für den Lastfall {case} ergibt sich:'
  en: 'Load case {case} gives:'
axial.F:
  de: Charakteristische Druckkraft
  en: Characteristic compressive force
axial.F_t:
  de: Charakteristische Zugkraft
  en: Characteristic tensile force
axial.s:
  de: Setzung
  en: Settlement
axial.s_t:
  de: Hebung
  en: Heave
axial.c:
  de: Federsteifigkeit (Sekante), nur aus dieser Last
  en: Secant spring stiffness, from this load alone
axial.c_t:
  de: Federsteifigkeit unter Zug (Sekante)
  en: Secant spring stiffness in tension
axial.kappa:
  de: Anteil der Setzungsdifferenz
  en: Share of differential settlement
axial.Deltas:
  de: Mögliche Setzungsdifferenz aus dieser Last
  en: Possible differential settlement from this load
axial.Deltas_t:
  de: Mögliche Hebungsdifferenz
  en: Possible differential heave
axial.no_settlement:
  de: Im Lastfall {case} liegt die Last ({load}) über dem, was der Pfahl aufnehmen kann. Eine
    Setzung oder Hebung lässt sich nicht angeben.
  en: In load case {case}, the load ({load}) is above what the pile can take. No settlement or
    heave can be given.
axial.movements:
  de: Setzungen aller Lastfälle
  en: Settlements of all load cases
axial.movements_t:
  de: Hebungen aller Lastfälle
  en: Heaves of all load cases
axial.figure:
  de: Charakteristische Widerstands-Setzungs-Linie mit den Lastfällen
  en: Characteristic resistance-settlement curve with the load cases
axial.figure_t:
  de: Charakteristische Widerstands-Hebungs-Linie mit den Lastfällen
  en: Characteristic resistance-heave curve with the load cases
axial.curve_total:
  de: Pfahlwiderstand
  en: total
axial.curve_shaft:
  de: Mantelwiderstand
  en: shaft
axial.curve_base:
  de: Fußwiderstand
  en: base
axial.axis_R:
  de: Widerstand
  en: Resistance
axial.axis_s:
  de: Setzung
  en: Settlement
axial.axis_s_t:
  de: Hebung
  en: Heave
load_tests.heading:
  de: Widerstand aus Probebelastungen
  en: Resistance from load tests
load_tests.kind:
  de: Art der Probebelastung
  en: Kind of test
load_tests.static:
  de: statisch
  en: static
load_tests.dynamic:
  de: dynamisch
  en: dynamic
load_tests.table:
  de: Messwerte, {direction}
  en: Measured resistances, {direction}
load_tests.column:
  de: Versuch
  en: Test
load_tests.R_m:
  de: Gemessener Grenzwiderstand
  en: Measured ultimate resistance
load_tests.n:
  de: Anzahl der Versuche
  en: Number of tests
load_tests.R_mean:
  de: Mittelwert der Probebelastungen
  en: Mean of the load tests
load_tests.R_least:
  de: Kleinstwert der Probebelastungen
  en: Least of the load tests
load_tests.xi_mean:
  de: Streuungsfaktor des Mittelwerts
  en: Correlation factor on the mean
load_tests.xi_least:
  de: Streuungsfaktor des Kleinstwerts
  en: Correlation factor on the least value
load_tests.R_k:
  de: Charakteristischer Widerstand
  en: Characteristic resistance
load_tests.R_k_global:
  de: 'Grenzlast: der kleinste Messwert'
  en: 'Ultimate load: the least result'
load_tests.evaluation:
  de: Auswertung
  en: Evaluation
load_tests.direct:
  de: direktes Verfahren
  en: direct method
load_tests.signal_matching:
  de: vollständige Modellbildung
  en: signal matching
load_tests.formula_with_displacement:
  de: Rammformel mit Messung
  en: driving formula with measurement
load_tests.formula:
  de: Rammformel
  en: driving formula
load_tests.calibration:
  de: Kalibrierung
  en: Calibration
load_tests.site:
  de: auf diesem Baufeld
  en: on this site
load_tests.comparable:
  de: auf einem vergleichbaren Baufeld
  en: on a comparable site
load_tests.experience:
  de: an Erfahrungswerten
  en: by general experience
load_tests.eta_D:
  de: Modellfaktor der Auswertung
  en: Model factor of the evaluation
load_tests.Deltaxi:
  de: Zuschlag für die Kalibrierung
  en: Addition for the calibration
din4026.heading:
  de: Zulässige Last
  en: Allowable load
din4026.layers:
  de: Tragfähiger Boden
  en: Bearing soil
din4026.t_bearing:
  de: Einbindung in tragfähigen Boden
  en: Embedment in bearing soil
din4026.of_size:
  de: Spalte {size} cm
  en: column {size} cm
din4026.table:
  de: Zulässige Druckkraft bei {size} cm
  en: Allowable compression at {size} cm
din4026.t:
  de: Einbindung
  en: Embedment
din4026.b:
  de: Pfahlmaß der Tabelle
  en: Size in the table
din4026.R:
  de: Zulässige Druckkraft
  en: Allowable compression
din4026.R_c:
  de: Zulässige Druckkraft bei offenem Fuß
  en: Allowable compression with an open toe
din4026.R_t:
  de: Zulässige Zugkraft
  en: Allowable tension
din4026.condition_embedment:
  de: Einbindung von mindestens 5 m in tragfähigen Boden
  en: Embedment of at least 5 m in bearing soil
din4026.condition_plug:
  de: Im offenen Fuß bildet sich sicher ein fester Pfropfen
  en: A firm plug is certain to form in the open toe
din4026.extrapolated:
  de: 'Die zulässige Last ist extrapoliert: {value} liegt unter dem ersten Tabellenwert {first}.'
  en: 'The allowable load is extrapolated: {value} lies below the table''s first value {first}.'
ischebeck.heading:
  de: Kopfverschiebung nach Ischebeck
  en: Head displacement by the Ischebeck method
ischebeck.text:
  de: Die Verschiebung setzt sich aus dem Anteil der Verankerungslänge und der Dehnung des Tragglieds
    auf der freien Länge zusammen. Die Steifigkeit der Verankerung hängt von der Auslastung des
    Tragglieds ab.
  en: The displacement is the sum of the bonded length's share and the tendon's strain over the
    free length. The stiffness of the bonded length depends on how far the tendon is used.
ischebeck.E_50:
  de: Steifigkeit bei 50 % Auslastung
  en: Stiffness at 50 % of the capacity
ischebeck.E_75:
  de: Steifigkeit bei 75 % Auslastung
  en: Stiffness at 75 % of the capacity
ischebeck.E_100:
  de: Steifigkeit bei 100 % Auslastung
  en: Stiffness at 100 % of the capacity
ischebeck.q_s_free:
  de: Mantelreibung, bis zu der eine Schicht zur freien Länge zählt
  en: Skin friction up to which a layer is free length
ischebeck.L_app:
  de: Freie Länge
  en: Free length
ischebeck.a:
  de: Auslastung des Tragglieds
  en: Use of the tendon
ischebeck.a_t:
  de: Auslastung des Tragglieds
  en: Use of the tendon
ischebeck.E_s:
  de: Steifigkeit der Verankerung
  en: Stiffness of the bonded length
ischebeck.E_s_t:
  de: Steifigkeit der Verankerung
  en: Stiffness of the bonded length
ischebeck.s:
  de: Setzung
  en: Settlement
ischebeck.s_t:
  de: Hebung
  en: Heave
axial.U_grout:
  de: Umfang der Mantelverpressung
  en: Perimeter of the grout mantle
axial.R_sd:
  de: Bemessungswert des Mantelwiderstands
  en: Design shaft resistance
axial.method_ea-piles-tube:
  de: EA-Pfähle, offene Rohre mit und ohne Pfropfen
  en: EA-Pfähle, open tubes with and without a plug
axial.no_spread:
  de: In Schichten ohne Reibungswinkel wird keine Lastausbreitung angesetzt.
  en: No spread of the load is taken in layers without a friction angle.
axial.lens:
  de: schwächste Lage der Sondierung
  en: weakest stretch of the sounding
axial.z_p:
  de: Oberkante der weichen Schicht
  en: Top of the weak layer
axial.z_p_end:
  de: Unterkante der weichen Schicht
  en: Bottom of the weak layer
axial.q_b_p:
  de: Spitzendruck des schwächeren Bodens
  en: Base pressure of the weaker ground
axial.q_b_m:
  de: Mittlerer Spitzendruck unter dem Fuß
  en: Mean pressure under the toe
axial.unknown_below:
  de: 'Für {layer}, weniger als 4 D unter dem Fuß, ist keine Festigkeit angegeben; sie gilt als
    nicht tragfähig. Abhilfe: „qb“, „qc“, „cu“ oder „bearing: true“.'
  en: 'No strength is given for {layer}, less than 4 D below the toe, so it counts as carrying
    nothing. Give its ''qb'', ''qc'' or ''cu'', or ''bearing: true''.'
axial.near_boundary:
  de: Der Fuß ({toe}) liegt an oder nahe der Grenze zwischen {upper} und {lower}. Schon eine kleine
    Abweichung der Grenze ändert den Fußwiderstand.
  en: The toe ({toe}) lies at or near the boundary between {upper} and {lower}. A small shift of
    that boundary changes the base resistance.
axial.condition_profile:
  de: Baugrund unter dem Fuß beschrieben, mindestens {needed}
  en: Ground described below the toe, at least {needed}
axial.h_known:
  de: Beschriebener Baugrund unter dem Fuß
  en: Ground described below the toe
axial.own_values:
  de: Mantelreibung und Spitzendruck sind Angaben des Aufstellers, keine Tabellenwerte des
    Verfahrens.
  en: Skin friction and base pressure are the author's values, not those of the method's tables.
axial.short_in_tension:
  de: Der Zugpfahl bindet weniger als 5 m ein. Diese Mindesteinbindung ist nicht am Regelwerk
    bestätigt und dort zu prüfen.
  en: The tension pile is embedded less than 5 m. That least embedment is unconfirmed; check it
    against the standard.
axial.straight_base:
  de: Vom Spitzendruck ist nur der Bruchwert bekannt. Er wird auf der sicheren Seite geradlinig bis
    zur Grenzsetzung geweckt.
  en: Only the ultimate base pressure is known. On the safe side, it rises in a straight line up to
    the limit settlement.
chapter.settlement:
  de: Setzung
  en: Settlement
check.punching:
  de: Durchstanzen
  en: Punching
din4026.condition_below:
  de: Kein nicht tragfähiger Boden bis 4 D unter dem Fuß
  en: No soil that does not bear within 4 D below the toe
din4026.weak_below:
  de: Weniger als 4 D unter dem Fuß liegt {layer}, die nicht tragfähig ist. Dafür gelten die
    Tabellen der DIN 4026 nicht.
  en: Less than 4 D below the toe lies {layer}, which does not bear. The tables of DIN 4026 do not
    hold there.
load_tests.weak_below:
  de: Weniger als 4 D unter dem Fuß liegt {layer}, die nicht tragfähig ist. Die Probebelastungen
    erfassen das nur, wenn sie über derselben Schicht standen.
  en: Less than 4 D below the toe lies {layer}, which does not bear. The load tests cover that only
    if they stood above the same layer.
load_tests.uncalibrated:
  de: Das direkte Verfahren ist nur an Erfahrungswerten kalibriert. Ob DIN 1054 das zulässt, ist
    dort zu prüfen.
  en: The direct method is calibrated on experience alone. Check whether DIN 1054 allows that.
axial.soft_below:
  de: Unter dem Fuß liegt {layer}, die weich ist. Ihre Zusammendrückung ist in der Setzung NICHT
    enthalten.
  en: Below the toe lies {layer}, which is soft. The settlement does NOT include its compression.
axial.flat_base:
  de: Die Fußerweiterung kragt weiter aus, als sie hoch ist. Dass sie den Spitzendruck aufnimmt, ist
    NICHT nachgewiesen.
  en: The enlarged base projects by more than its height. It is NOT shown to carry the base
    pressure.
plausible.base_pressure:
  de: In {layer} ist {q_b} für {c_u} ungewöhnlich hoch; üblich ist etwa das Neunfache.
  en: In {layer}, {q_b} is unusually high for {c_u}; about nine times that is usual.
axial.method_alpha-beta:
  de: α-β-Verfahren, aus Scherfestigkeit und Spannung
  en: α-β method, from strength and stress
axial.q_s_top:
  de: Mantelreibung am oberen Rand
  en: Skin friction at the top
axial.q_s_bottom:
  de: Mantelreibung am unteren Rand
  en: Skin friction at the bottom
axial.q_s_m:
  de: Mittlere Mantelreibung
  en: Mean skin friction
axial.column_mean:
  de: $q_s$ im Mittel
  en: $q_s$ mean
column.q_top:
  de: $q_s$ oben
  en: $q_s$ top
column.q_bottom:
  de: $q_s$ unten
  en: $q_s$ bottom
axial.xi_red:
  de: Streuungsfaktor unter einem steifen Tragwerk
  en: Correlation factor under a stiff structure
axial.stiff_structure:
  de: Die Streuungsfaktoren für Druck sind durch 1,1 geteilt. Das setzt ein Tragwerk voraus, das Lasten von
    weichen auf steife Pfähle umlagern kann.
  en: The correlation factors in compression are divided by 1.1. That presumes a structure which can move load
    from weak piles to strong ones.
ground.q_sk_bottom:
  de: Mantelreibung an der Unterkante
  en: Skin friction at the underside
ground.tau_n:
  de: Negative Mantelreibung
  en: Negative skin friction
ground.tau_n_top:
  de: Negative Mantelreibung an der Oberkante
  en: Negative skin friction at the top
ground.tau_n_bottom:
  de: Negative Mantelreibung an der Unterkante
  en: Negative skin friction at the underside
ground.sigma_v_base:
  de: Wirksame Vertikalspannung unter dem Pfahlfuß
  en: Effective vertical stress under the base
alpha_beta.alpha_s:
  de: Adhäsionsbeiwert
  en: Adhesion factor
alpha_beta.beta_s:
  de: Mantelreibungsbeiwert
  en: Shaft friction factor
alpha_beta.N_c:
  de: Tragfähigkeitsbeiwert, undräniert
  en: Bearing factor, undrained
alpha_beta.N_q:
  de: Tragfähigkeitsbeiwert, dräniert
  en: Bearing factor, drained
alpha_beta.q_s_max:
  de: Obergrenze der Mantelreibung
  en: Limit of the skin friction
alpha_beta.q_b_max:
  de: Obergrenze des Spitzendrucks
  en: Limit of the base pressure
alpha_beta.q_sk:
  de: Mantelreibung
  en: Skin friction
alpha_beta.q_s:
  de: Mantelreibung in Schichtmitte
  en: Skin friction at the middle of the layer
alpha_beta.q_bk:
  de: Spitzendruck
  en: Base pressure
alpha_beta.z_m:
  de: Tiefe der Schichtmitte
  en: Depth of the middle of the layer
alpha_beta.z_q:
  de: Tiefe, ab der die Obergrenze gilt
  en: Depth from which the limit holds
alpha_beta.integrated:
  de: In {layer} wächst $alpha_s$ mit der Spannung. Die Schichtmitte ist vorgerechnet; der Mittelwert ist über
    die Tiefe integriert.
  en: In {layer}, $alpha_s$ grows with the stress. The middle is worked here; the mean is integrated over depth.
alpha_beta.not_driven:
  de: Die Werte nach API gelten für gerammte Pfähle. Für diese Pfahlart können sie zu hoch sein.
  en: The API values are for driven piles. They may be too high for this kind of pile.
alpha_beta.unlimited:
  de: In {layer} ist {value} größer als jeder Grenzwert nach API. Geben Sie mit „{name}“ eine Obergrenze an.
  en: In {layer}, {value} exceeds every limit of the API method. Give a limit as “{name}”.
alpha_beta.german:
  de: Die deutschen Sicherheitsbeiwerte gelten für Probebelastungen und Erfahrungswerte, nicht für erdstatische
    Verfahren. Die Beiwerte α, β und N sind durch Versuche zu belegen.
  en: The German safety factors are meant for load tests and empirical values, not for analytical methods.
    The factors α, β and N need the support of tests.
axial.shortening:
  de: Setzung und Feder gelten für den starren Pfahl. Seine geschätzte elastische Längenänderung {about} kommt
    hinzu, soweit die Kennwerte sie nicht enthalten.
  en: The settlement and the spring are those of a rigid pile. Its estimated elastic change of length, {about},
    adds to them unless the soil's values include it.
axial.shortening_unknown:
  de: Die Setzung gilt für den starren Pfahl. Für seine elastische Längenänderung fehlt die Dehnsteifigkeit.
  en: The settlement is that of a rigid pile. Its elastic change of length is unknown without its axial stiffness.
axial.shortening_decides:
  de: Mit der geschätzten elastischen Längenänderung des Pfahls, {about}, die nicht angesetzt ist, wäre die
    zulässige Setzung überschritten.
  en: With the pile's estimated elastic change of length, {about}, which is not allowed for, the settlement
    would exceed its limit.
axial.under_load:
  de: Setzung unter der Last
  en: Settlement under the load
axial.under_load_t:
  de: Hebung unter der Last
  en: Heave under the load
shortening.z_R:
  de: Tiefe des Schwerpunkts der Mantelreibung
  en: Depth of the centre of the skin friction
shortening.l_top:
  de: Pfahllänge über dem Schwerpunkt der Mantelreibung
  en: Length of pile above the centre of the skin friction
shortening.l_bottom:
  de: Pfahllänge unter dem Schwerpunkt der Mantelreibung
  en: Length of pile below the centre of the skin friction
shortening.Deltal:
  de: Elastische Längenänderung des Pfahls, geschätzt
  en: Elastic change of the pile's length, estimated
