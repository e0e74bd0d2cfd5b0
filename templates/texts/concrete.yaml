chapter.concrete:
  de: Stahlbetonquerschnitt
  en: Concrete section
check.concrete:
  de: Biegung mit Normalkraft
  en: Bending with axial force
check.concrete_minimum:
  de: Mindestbewehrung
  en: Minimum reinforcement
check.concrete_shear:
  de: Querkraft
  en: Shear
concrete.materials:
  de: Baustoffe und Maße
  en: Materials and sizes
concrete.casing:
  de: Herstellung
  en: Construction
concrete.cased:
  de: bleibende Verrohrung
  en: permanent casing
concrete.uncased:
  de: ohne bleibende Verrohrung
  en: without permanent casing
concrete.D_red:
  de: Rechnerischer Durchmesser
  en: Design diameter
concrete.A_c:
  de: Rechnerische Betonfläche
  en: Design area of concrete
concrete.gamma_cp:
  de: Teilsicherheitsbeiwert des Pfahlbetons
  en: Partial factor for the pile's concrete
concrete.f_ck:
  de: Druckfestigkeit des Betons
  en: Strength of the concrete
concrete.f_cd:
  de: Bemessungswert der Druckfestigkeit
  en: Design strength of the concrete
concrete.bars:
  de: Bewehrung
  en: Bars
concrete.f_yk:
  de: Festigkeit der Bewehrung
  en: Strength of the bars
concrete.E:
  de: Elastizitätsmodul der Bewehrung
  en: Young's modulus of the bars
concrete.gamma_f:
  de: Teilsicherheitsbeiwert der Glasfaserstäbe
  en: Partial factor for the glass-fibre bars
concrete.epsilon_ud:
  de: Grenzdehnung der Bewehrung
  en: Strain limit of the bars
concrete.glass_fibre:
  de: Die Werte der Glasfaserbewehrung gelten für statisch bestimmte Systeme, und die Querkraftformeln
    sind nicht an ihrer Quelle bestätigt. Der Aufsteller muss beides an der Zulassung prüfen.
  en: The values of the glass-fibre bars hold for statically determinate systems, and the shear
    formulas are not confirmed at their source. The author must check both against the approval.
concrete.f_yd:
  de: Bemessungswert der Festigkeit der Bewehrung
  en: Design strength of the bars
concrete.d_1:
  de: Randabstand der Stabachsen
  en: Distance of the bars' axes from the surface
concrete.r_s:
  de: Abstand der Stabachsen von der Mitte
  en: Distance of the bars' axes from the centre
concrete.torsion:
  de: Das Torsionsmoment ist für Glasfaserbewehrung NICHT nachgewiesen.
  en: The torsional moment is NOT checked for glass-fibre bars.
concrete.reinforcement:
  de: Längsbewehrung
  en: Longitudinal reinforcement
concrete.A_s_min:
  de: Mindestbewehrung
  en: Minimum reinforcement
concrete.A_s_req:
  de: Statisch erforderliche Bewehrung
  en: Reinforcement that the forces need
concrete.proposal:
  de: Der leichteste übliche Korb, der alle Nachweise einschließlich der Rissbreite und die Konstruktionsregeln
    erfüllt, soweit sie geführt werden, hat {count} Stäbe Ø {diameter} mm.
  en: The lightest usual cage that meets the detailing rules and the checks that are made, crack width among
    them, has {count} bars Ø {diameter} mm.
concrete.no_proposal:
  de: Kein üblicher Korb genügt in diesem Querschnitt.
  en: No usual cage suffices in this section.
concrete.n_s:
  de: Anzahl der Stäbe
  en: Number of bars
concrete.d_s:
  de: Stabdurchmesser
  en: Bar diameter
concrete.alpha_s:
  de: Lage des ersten Stabes zur Nulllinie
  en: Angle of the first bar from the neutral axis
concrete.alpha:
  de: Ungünstigste Lage des ersten Stabes
  en: Worst angle of the first bar
concrete.A_1:
  de: Fläche eines Stabes
  en: Area of one bar
concrete.A_s:
  de: Vorhandene Bewehrung
  en: Reinforcement provided
concrete.figure_depth:
  de: Bemessungsschnittgrößen und erforderliche Längsbewehrung über die Tiefe
  en: Design forces and required reinforcement over depth
concrete.curve_needed:
  de: erforderlich
  en: required
concrete.curve_cage:
  de: vorhanden
  en: provided
concrete.curve_least:
  de: Mindestbewehrung
  en: minimum
concrete.axis_area:
  de: Bewehrung
  en: Reinforcement
concrete.axis_N:
  de: Normalkraft, Druck positiv
  en: Axial force, compression positive
concrete.N_Rd:
  de: Zentrische Drucktragfähigkeit
  en: Resistance to pure compression
concrete.N_t_Rd:
  de: Zentrische Zugtragfähigkeit
  en: Resistance to pure tension
concrete.plane_text:
  de: Die Grenzdehnungsebene ist so bestimmt, dass ihre Kräfte die Normalkraft ergeben. Stauchungen
    sind positiv, $y$ zählt von der Mitte zum Druckrand. Für den Beton gilt das Parabel-Rechteck-Diagramm
    auf der Bruttofläche.
  en: The ultimate strain plane is the one whose forces give the axial force. Compressive strain
    is positive, and $y$ runs from the centre to the compressed edge. The concrete follows the
    parabola-rectangle on the gross area.
concrete.epsilon_top:
  de: Dehnung am Druckrand
  en: Strain at the compressed edge
concrete.epsilon_bottom:
  de: Dehnung am Gegenrand
  en: Strain at the opposite edge
concrete.x:
  de: Abstand der Nulllinie vom Druckrand
  en: Depth of the neutral axis
concrete.F_c:
  de: Betondruckkraft
  en: Force in the concrete
concrete.y_c:
  de: Hebelarm der Betondruckkraft
  en: Lever of the concrete's force
concrete.row:
  de: Lage {n}
  en: row {n}
concrete.column_row:
  de: Lage
  en: Row
concrete.n:
  de: Anzahl der Stäbe
  en: Number of bars
concrete.y:
  de: Höhe über der Mitte
  en: Level above the centre
concrete.epsilon_s:
  de: Dehnung der Stäbe
  en: Strain of the bars
concrete.sigma_s:
  de: Spannung der Stäbe
  en: Stress of the bars
concrete.F_s:
  de: Kraft der Stäbe
  en: Force of the bars
concrete.bar_table:
  de: Kräfte der Bewehrung
  en: Forces in the bars
concrete.F_sc:
  de: Kraft der gedrückten Stäbe
  en: Force in the compressed bars
concrete.F_st:
  de: Kraft der gezogenen Stäbe
  en: Force in the tension bars
concrete.M_sc:
  de: Moment der gedrückten Stäbe
  en: Moment of the compressed bars
concrete.M_st:
  de: Moment der gezogenen Stäbe
  en: Moment of the tension bars
concrete.F_D:
  de: Summe der Druckkräfte
  en: Sum of the compressive forces
concrete.F_check:
  de: Summe der Druckkräfte aus dem Gleichgewicht, zur Kontrolle
  en: Sum of the compressive forces from equilibrium, as a check
concrete.M_Rd:
  de: Aufnehmbares Moment bei der wirkenden Normalkraft
  en: Bending resistance at the acting axial force
concrete.outside:
  de: Die Normalkraft liegt außerhalb des Interaktionsdiagramms.
  en: The axial force lies outside the interaction diagram.
concrete.figure_section:
  de: Querschnitt mit Bewehrung und Druckzone
  en: Section with its bars and compression zone
concrete.figure_interaction:
  de: Interaktionsdiagramm mit den nachgewiesenen Schnittgrößen
  en: Interaction diagram with the forces that are checked
shear.method:
  de: Verfahren
  en: Method
shear.conventional:
  de: Fachwerkmodell nach EN 1992-1-1
  en: truss model of EN 1992-1-1
shear.bender_mark:
  de: Bender und Mark, ohne Sprengwerk
  en: Bender and Mark, without arch action
shear.kurth_hegger:
  de: Kurth und Hegger
  en: Kurth and Hegger
shear.d_w:
  de: Stabdurchmesser der Wendel oder Bügel
  en: Bar diameter of the spiral or links
shear.s_w:
  de: Ganghöhe oder Bügelabstand
  en: Pitch of the spiral or links
shear.E_w:
  de: Elastizitätsmodul der Wendel
  en: Young's modulus of the spiral
shear.f_w:
  de: Bemessungsfestigkeit der Wendel
  en: Design strength of the spiral
shear.M_peak:
  de: Größtes Biegemoment
  en: Largest bending moment
shear.state_text:
  de: Breite, Nutzhöhe und Hebelarm folgen aus der Grenzdehnungsebene bei dieser Normalkraft.
  en: Width, depth and lever arm follow from the ultimate strain plane at this axial force.
shear.state_table:
  de: Grenzzustand der Biegung bei dieser Normalkraft
  en: Ultimate state in bending at this axial force
shear.uncracked:
  de: Der Querschnitt hat keine Druck- oder keine Zugzone. Angesetzt wird das einbeschriebene
    Quadrat.
  en: The section has no compression zone or no tension zone. The inscribed square is used.
shear.n_t:
  de: Anzahl der gezogenen Stäbe
  en: Number of tension bars
shear.b_w:
  de: Kleinste Breite zwischen den Gurten
  en: Least width between the chords
shear.z_i:
  de: Innerer Hebelarm
  en: Lever arm
shear.d:
  de: Nutzhöhe
  en: Effective depth
shear.k:
  de: Maßstabsfaktor
  en: Size factor
shear.a_sw:
  de: Vorhandene Querkraftbewehrung
  en: Shear reinforcement provided
shear.nu_1:
  de: Abminderung der Festigkeit in der Druckstrebe
  en: Strength reduction in the strut
shear.c_v:
  de: Vorfaktor der Mindesttragfähigkeit bei der Nutzhöhe $d$
  en: Factor of the least resistance at the effective depth $d$
shear.sigma_cp:
  de: Anrechenbare Längsspannung
  en: Axial stress that may be counted
shear.sigma_cd:
  de: Längsspannung
  en: Axial stress
shear.rho_l:
  de: Längsbewehrungsgrad
  en: Ratio of longitudinal reinforcement
shear.v_min:
  de: Mindestwert der Schubfestigkeit
  en: Minimum shear strength
shear.v_Rdc:
  de: Schubfestigkeit ohne Querkraftbewehrung
  en: Shear strength without shear reinforcement
shear.V_Rd_c:
  de: Betontraganteil
  en: Share of the concrete
shear.V_Rdct:
  de: Betontraganteil
  en: Share of the concrete
shear.V_c:
  de: Betontraganteil
  en: Share of the concrete
shear.pulled:
  de: Betontraganteil; entfällt unter Zug
  en: Share of the concrete; none in tension
shear.V_cc:
  de: Rissreibungskraft
  en: Force of crack friction
shear.cot_lim:
  de: Flachste zulässige Druckstrebe
  en: Flattest strut allowed
shear.cot_theta:
  de: Neigung der Druckstrebe
  en: Inclination of the strut
shear.theta:
  de: Neigung der Druckstrebe
  en: Inclination of the strut
shear.V_Rd_s:
  de: Traganteil der Querkraftbewehrung
  en: Share of the shear reinforcement
shear.V_Rd_max:
  de: Tragfähigkeit der Druckstrebe
  en: Resistance of the strut
shear.V_strut:
  de: Traganteil der Druckstrebe
  en: Share of the strut
shear.a_sw_req:
  de: Erforderliche Querkraftbewehrung
  en: Shear reinforcement required
shear.V_Rd:
  de: Querkrafttragfähigkeit
  en: Shear resistance
shear.EI:
  de: Vereinfachte Biegesteifigkeit
  en: Simplified bending stiffness
shear.epsilon_fd:
  de: Ansetzbare Dehnung der Wendel
  en: Strain of the spiral that may be used
shear.f_fd:
  de: Ansetzbare Spannung der Wendel
  en: Stress of the spiral that may be used
shear.q:
  de: Steifigkeitsverhältnis
  en: Stiffness ratio
shear.v_c:
  de: Schubfestigkeit aus der Längsbewehrung
  en: Shear strength from the longitudinal bars
shear.spiral_grade:
  de: Stahl der Wendel oder Bügel
  en: Steel of the spiral or links
shear.f_ywk:
  de: Streckgrenze der Querkraftbewehrung
  en: Yield strength of the shear reinforcement
shear.f_ywd:
  de: Bemessungsfestigkeit der Querkraftbewehrung
  en: Design strength of the shear reinforcement
concrete.unreduced:
  de: nach EN 1536; laut Nationalem Anhang voller Durchmesser
  en: to EN 1536; full diameter by the national annex
concrete.permanent_casing:
  de: 'Wegen „cased: true“ ist der volle Durchmesser angesetzt. Das gilt nur für eine Verrohrung,
    die im Boden bleibt.'
  en: 'Because of ''cased: true'', the full diameter is taken. That holds only for a casing that
    stays in the ground.'
annex.d_red:
  de: Abminderung des Durchmessers
  en: Reduction of the diameter
check.concrete_torsion:
  de: Torsion mit Querkraft und Biegung
  en: Torsion with shear and bending
check.concrete_plain:
  de: Unbewehrter Beton
  en: Plain concrete
check.concrete_cage:
  de: Bewehrungsregeln
  en: Rules for the cage
check.concrete_shear_minimum:
  de: Mindestquerkraftbewehrung
  en: Minimum shear reinforcement
concrete.b_red:
  de: Rechnerische Breite
  en: Design width
concrete.f_ctm:
  de: Mittlere Zugfestigkeit des Betons
  en: Mean tensile strength of the concrete
concrete.r_b:
  de: Abstand der Stabachsen von der Mitte, quer dazu
  en: Distance of the bars' axes from the centre, across it
concrete.e_0:
  de: Mindestausmitte
  en: Minimum eccentricity
concrete.M_0:
  de: Biegemoment mit der Mindestausmitte
  en: Bending moment with the least eccentricity
concrete.M_none:
  de: Biegemoment
  en: Bending moment
concrete.mu_M:
  de: Ausnutzung in zweiachsiger Biegung
  en: Utilisation in bending about both axes
concrete.stage:
  de: Korbabschnitt {n}
  en: Stage {n} of the cage
concrete.staggering:
  de: Staffelung der Bewehrung
  en: Staggering of the cage
concrete.no_stage:
  de: Eine Staffelung spart hier keinen Stahl.
  en: Staggering saves no steel here.
concrete.stage_below_toe:
  de: Der Korbabschnitt {n} beginnt nicht über dem Pfahlfuß und entfällt.
  en: Stage {n} of the cage does not start above the toe, and is left out.
concrete.z_end:
  de: Tiefe, in der die Stäbe darüber enden
  en: Depth at which the bars above end
concrete.a_l:
  de: Versatzmaß bei der flachsten Druckstrebe
  en: Shift of the tensile force, for the flattest strut
concrete.z_s:
  de: Tiefe, ab der die Stäbe darüber nicht mehr mitgerechnet werden
  en: Depth from which the bars above no longer count
concrete.cage_end:
  de: Ende des Korbs
  en: End of the cage
concrete.forces_without_depth:
  de: Vorgegebene Schnittgrößen haben keine Tiefe; nachgewiesen ist nur der oberste Korbabschnitt.
  en: Given forces have no depth, so only the top stage of the cage is verified.
bond.eta_1:
  de: Beiwert der Verbundbedingung
  en: Factor for the bond condition
bond.f_bd_red:
  de: Verbundfestigkeit eines dicken Stabs
  en: Bond strength of a thick bar
bond.f_bd:
  de: Verbundfestigkeit
  en: Bond strength
bond.l_b_rqd:
  de: Grundwert der Verankerungslänge bei voller Ausnutzung
  en: Basic anchorage length at full stress
bond.alpha_6:
  de: Beiwert für den Vollstoß
  en: Factor for lapping all bars in one place
bond.l_0:
  de: Übergreifungslänge
  en: Lap length
shear.spiral:
  de: Wendel oder Bügel
  en: Spiral or links
shear.n_w:
  de: Anzahl der Bügelschenkel
  en: Number of legs
shear.a_sw_ef:
  de: Wirksame Querkraftbewehrung der Wendel
  en: Effective shear reinforcement of the spiral
shear.mu_V:
  de: Ausnutzung durch die Querkräfte beider Richtungen
  en: Utilisation by the shear in both directions
concrete_torsion.text:
  de: Die Torsion wirkt über die ganze Länge auf einen Ersatzhohlquerschnitt mit Druckstreben unter 45°. Streben
    und Wendel werden linear mit der Querkraft überlagert; die Längskraft des Fachwerks geht in die Biegung
    ein.
  en: Torsion acts over the whole length, on an equivalent hollow section with struts at 45°. Struts and spiral
    interact linearly with the shear; the truss's pull goes into the bending.
concrete_torsion.t_ef:
  de: Wirksame Wanddicke
  en: Effective wall thickness
concrete_torsion.A_k:
  de: Kernfläche
  en: Area within the wall's centre line
concrete_torsion.u_k:
  de: Umfang der Kernfläche
  en: Perimeter of that centre line
concrete_torsion.nu_T:
  de: Abminderung der Strebenfestigkeit bei Torsion
  en: Strength reduction of the struts in torsion
concrete_torsion.T_Rd_max:
  de: Torsionswiderstand der Druckstreben
  en: Torsional resistance of the struts
concrete_torsion.T_Rd_s:
  de: Torsionswiderstand der Wendel oder Bügel
  en: Torsional resistance of the spiral or links
concrete_torsion.mu_c:
  de: Ausnutzung der Druckstreben
  en: Utilisation of the struts
concrete_torsion.mu_w:
  de: Ausnutzung der Wendel oder Bügel
  en: Utilisation of the spiral or links
concrete_torsion.N_T:
  de: Längszugkraft aus Torsion
  en: Axial pull from torsion
concrete_torsion.N_ef:
  de: Längskraft mit der Zugkraft aus Torsion
  en: Axial force with the pull from torsion
cage.table:
  de: Regeln für Stäbe und Wendel
  en: Rules for bars and spiral
cage.column_rule:
  de: Regel
  en: Rule
cage.column_stage:
  de: Abschnitt
  en: Stage
cage.column_found:
  de: vorhanden
  en: provided
cage.column_limit:
  de: Grenze
  en: limit
cage.rule_largest_area:
  de: Längsbewehrung, höchstens
  en: Area of the bars, at most
cage.rule_least_area:
  de: Längsbewehrung, mindestens
  en: Area of the bars, at least
cage.rule_count:
  de: Anzahl der Stäbe, mindestens
  en: Number of bars, at least
cage.rule_diameter:
  de: Stabdurchmesser, mindestens
  en: Bar diameter, at least
cage.rule_widest_gap:
  de: Lichter Stababstand, höchstens
  en: Clear spacing of bars, at most
cage.rule_gap:
  de: Lichter Stababstand, mindestens
  en: Clear spacing of bars, at least
cage.rule_link:
  de: Durchmesser der Wendel, mindestens
  en: Diameter of the spiral, at least
cage.rule_pitch:
  de: Ganghöhe, höchstens
  en: Pitch, at most
cage.rule_link_gap:
  de: Lichte Ganghöhe, mindestens
  en: Clear spacing of turns, at least
cage.rule_least_spiral:
  de: Querkraftbewehrung, mindestens
  en: Shear reinforcement, at least
cage.fine_aggregate:
  de: Der Korb hat lichte Abstände unter 100 mm. Das Größtkorn des Betons darf höchstens 20 mm betragen.
  en: The cage has gaps below 100 mm. The concrete's aggregate must not exceed 20 mm.
cage.A_s_max:
  de: Höchstbewehrung
  en: Largest reinforcement
cage.A_s_least:
  de: Mindestbewehrung eines Druckglieds
  en: Minimum reinforcement of a column
cage.n_min:
  de: Mindestanzahl der Stäbe
  en: Minimum number of bars
cage.d_s_min:
  de: Mindestdurchmesser der Stäbe
  en: Minimum bar diameter
cage.a_s:
  de: Kleinster lichter Stababstand
  en: Narrowest clear spacing of bars
cage.a_s_max:
  de: Größter lichter Stababstand, am Umfang gemessen
  en: Widest clear spacing of bars, along the periphery
cage.a_max:
  de: Zulässiger lichter Stababstand
  en: Widest gap allowed
cage.a_min:
  de: Lichter Mindestabstand bei Größtkorn bis 20 mm
  en: Narrowest gap allowed, for aggregate up to 20 mm
cage.d_w_min:
  de: Mindestdurchmesser der Wendel oder Bügel
  en: Minimum diameter of the spiral or links
cage.s_max:
  de: Größte Ganghöhe in einem Druckglied
  en: Widest pitch in a column
cage.s_V:
  de: Größte Ganghöhe bei Querkraft
  en: Widest pitch under shear
cage.s_T:
  de: Größte Ganghöhe bei Torsion
  en: Widest pitch under torsion
cage.a_w:
  de: Lichter Abstand der Wendel oder Bügel
  en: Clear spacing of turns or links
cage.n_w:
  de: Anzahl der Bügelschenkel
  en: Number of legs
cage.rho_w_min:
  de: Mindestbewehrungsgrad für Querkraft
  en: Minimum ratio of shear reinforcement
cage.a_sw_min:
  de: Mindestquerkraftbewehrung
  en: Minimum shear reinforcement
cage.a_sw:
  de: Vorhandene Querkraftbewehrung
  en: Shear reinforcement provided
plain.text:
  de: Unter dem Korb muss der Beton ungerissen bleiben und darf keine Zugkraft erhalten. Ein Rechteck erhält
    alle Momente um die schwache Achse.
  en: Below the cage, the concrete must stay uncracked and must not be pulled. A rectangle takes all moments
    about its weak axis.
plain.whole_text:
  de: 'Ein Pfahl ohne Bewehrung darf nur Druck erhalten: Das größte Moment muss mit der kleinsten Kopflast
    im Kern bleiben. Ein Rechteck erhält alle Momente um die schwache Achse.'
  en: 'A pile without reinforcement may only be compressed: with the least load at the head, the largest moment
    must stay within the core. A rectangle takes all moments about its weak axis.'
plain.pulled:
  de: Unbewehrter Beton darf keine Zugkraft erhalten. Führen Sie den Korb bis zum Fuß.
  en: Plain concrete must not be pulled. Take the cage down to the toe.
plain.f_ck_pl:
  de: Anrechenbare Festigkeit
  en: Strength that may be counted
plain.f_cd_pl:
  de: Bemessungsdruckfestigkeit, unbewehrt
  en: Design compressive strength, plain
plain.f_ctd_pl:
  de: Bemessungszugfestigkeit, unbewehrt
  en: Design tensile strength, plain
plain.W:
  de: Widerstandsmoment
  en: Section modulus
plain.e_0:
  de: Mindestausmitte
  en: Minimum eccentricity
plain.e:
  de: Ausmitte der Längskraft
  en: Eccentricity of the axial force
plain.beta:
  de: Halber Öffnungswinkel des gedrückten Abschnitts
  en: Half the angle of the compressed segment
plain.A_cc:
  de: Gedrückte Fläche
  en: Compressed area
plain.e_c:
  de: 'Probe: Schwerpunkt der gedrückten Fläche'
  en: 'Check: centroid of the compressed area'
plain.N_Rd:
  de: Längskraftwiderstand, unbewehrt
  en: Axial resistance, plain
plain.sigma_c:
  de: Randdruckspannung
  en: Compressive stress at the edge
plain.sigma_ct:
  de: Randzugspannung
  en: Tensile stress at the edge
plain.M_max:
  de: Größtes Biegemoment
  en: Largest bending moment
plain.M_sum:
  de: Summe der Biegemomente beider Achsen
  en: Sum of the moments about both axes
plain.M_k:
  de: Kernmoment
  en: Moment at the limit of the core
plain.tau_cp:
  de: Schubspannung aus Querkraft und Torsion
  en: Shear stress from shear and torsion
plain.sigma_cp:
  de: Mittlere Druckspannung
  en: Mean compressive stress
plain.sigma_c_lim:
  de: Druckspannung, ab der die Schubfestigkeit sinkt
  en: Compression from which the shear strength falls
plain.f_cvd:
  de: Schubfestigkeit, unbewehrt
  en: Shear strength, plain
cage.closest:
  de: 'Maßgebende Regel: {rule}.'
  en: 'Governing rule: {rule}.'
plain.raked:
  de: Ein geneigter Pfahl wird schon durch sein Gewicht gebogen und braucht Bewehrung über die ganze Länge.
  en: A raked pile is bent by its own weight, and needs bars over its whole length.
plain.soft:
  de: In {layer} ist der Pfahl unbewehrt, obwohl der Boden weich ist oder als weich gilt. Führen Sie den Korb
    hindurch.
  en: In {layer}, the pile is unreinforced although the soil is or counts as soft. Take the cage through it.
cage.N_max:
  de: Größte Druckkraft, Bemessungswert
  en: Largest design compression
cage.k:
  de: Beiwert der deutschen Grenze
  en: Factor of the German limit
cage.s_lim:
  de: Höchstwert der deutschen Grenze
  en: Cap of the German limit
cage.s_de:
  de: Größte Ganghöhe nach dem deutschen Anhang
  en: Widest pitch by the German annex
word.stage:
  de: Korb
  en: stage
cage.sources:
  de: Grenzen ohne eigene Formel nach {sources}.
  en: Limits without a formula of their own are from {sources}.
cage.k_b:
  de: Anzahl der Stabzwischenräume über die Breite
  en: Number of spaces between bars across the width
cage.k_h:
  de: Anzahl der Stabzwischenräume über die Höhe
  en: Number of spaces between bars over the depth
