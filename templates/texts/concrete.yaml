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
  de: Das Torsionsmoment ist im Stahlbetonquerschnitt NICHT nachgewiesen.
  en: The torsional moment is NOT checked in the concrete section.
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
  de: Der leichteste übliche Korb, der genügt, hat {count} Stäbe Ø {diameter} mm.
  en: The lightest usual cage that suffices has {count} bars Ø {diameter} mm.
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
  de: Dehnung
  en: Strain
concrete.sigma_s:
  de: Spannung
  en: Stress
concrete.F_s:
  de: Kraft
  en: Force
concrete.bar_table:
  de: Kräfte der Bewehrung
  en: Forces in the bars
concrete.F_sc:
  de: Kraft der gedrückten Stäbe
  en: Force in the compressed bars
concrete.F_st:
  de: Kraft der gezogenen Stäbe
  en: Force in the pulled bars
concrete.M_sc:
  de: Moment der gedrückten Stäbe
  en: Moment of the compressed bars
concrete.M_st:
  de: Moment der gezogenen Stäbe
  en: Moment of the pulled bars
concrete.F_D:
  de: Summe der Druckkräfte
  en: Sum of the compressive forces
concrete.F_check:
  de: 'Kontrolle: dieselbe Summe aus dem Gleichgewicht'
  en: 'Check: the same sum from equilibrium'
concrete.M_Rd:
  de: Aufnehmbares Moment bei dieser Normalkraft
  en: Bending resistance at this axial force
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
  en: Number of pulled bars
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
  de: Vorfaktor bei dieser Nutzhöhe
  en: Factor at this depth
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
  de: Ihr Bemessungswert
  en: Its design value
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
