chapter.lateral:
  de: Horizontale Tragwirkung
  en: Lateral behaviour
check.head_displacement:
  de: Kopfverschiebung
  en: Head displacement
check.toe_displacement:
  de: Fußverschiebung
  en: Toe displacement
check.head_rotation:
  de: Kopfverdrehung
  en: Head rotation
lateral.system:
  de: Statisches System
  en: Structural system
lateral.system_text:
  de: Der Pfahl wird als elastisch gebetteter Balken nach Theorie I. Ordnung unter charakteristischen
    Lasten berechnet. Die Differentialgleichung wird abschnittsweise durch Potenzreihen gelöst;
    das Ergebnis hängt von keiner Elementteilung ab.
  en: The pile is analysed as a beam on springs, to first order and under characteristic loads.
    The differential equation is solved piece by piece with power series; the result depends on
    no mesh.
lateral.axis:
  de: Biegung
  en: Bending
lateral.axis_y:
  de: um die y-Achse
  en: about the y axis
lateral.axis_z:
  de: um die z-Achse
  en: about the z axis
lateral.support_head:
  de: Lagerung am Pfahlkopf
  en: Support at the head
lateral.support_toe:
  de: Lagerung am Pfahlfuß
  en: Support at the toe
lateral.support_free:
  de: frei
  en: free
lateral.support_pinned:
  de: gelenkig, unverschieblich
  en: pinned, cannot move
lateral.support_no_rotation:
  de: unverdrehbar, verschieblich
  en: no rotation, free to move
lateral.support_fixed:
  de: eingespannt, unverschieblich
  en: fixed, cannot move
lateral.support_springs:
  de: federnd
  en: on springs
lateral.c_w_head:
  de: Wegfeder am Pfahlkopf
  en: Spring at the head
lateral.c_w_toe:
  de: Wegfeder am Pfahlfuß
  en: Spring at the toe
lateral.c_theta_head:
  de: Drehfeder am Pfahlkopf
  en: Rotational spring at the head
lateral.c_theta_toe:
  de: Drehfeder am Pfahlfuß
  en: Rotational spring at the toe
lateral.d:
  de: Bettungsbreite
  en: Width that the soil bears on
lateral.bedding:
  de: Bettungsmodul
  en: Subgrade modulus
lateral.k_s_chosen:
  de: Angesetzter Bettungsmodul, konstant über die Einbindelänge
  en: Subgrade modulus adopted, constant over the embedment
lateral.k_s_Es:
  de: Bettungsmodul aus dem Steifemodul
  en: Subgrade modulus from the constrained modulus
lateral.k_s_terzaghi:
  de: Bettungsmodul nach Terzaghi am unteren Ende
  en: Subgrade modulus by Terzaghi at the lower end
lateral.k_s_terzaghi_top:
  de: Bettungsmodul nach Terzaghi am oberen Ende
  en: Subgrade modulus by Terzaghi at the upper end
lateral.k_s_plate:
  de: Bettungsmodul aus dem Plattendruckversuch
  en: Subgrade modulus from the plate test
lateral.k_s_sherif:
  de: Bettungsmodul nach Sherif
  en: Subgrade modulus by Sherif
lateral.k_s_top:
  de: Bettungsmodul am Pfahlkopf
  en: Subgrade modulus at the pile head
lateral.k_s_bottom:
  de: Bettungsmodul am Pfahlfuß
  en: Subgrade modulus at the pile toe
lateral.k_s_mean:
  de: Mittlerer Bettungsmodul, nur für die elastische Länge
  en: Mean subgrade modulus, for the elastic length only
lateral.layer_ks_unused:
  de: Der für den ganzen Pfahl vorgegebene Bettungsmodul ersetzt die Werte der Schichten.
  en: The subgrade modulus given for the whole pile replaces the layers' own.
lateral.bedding_table:
  de: Bettungsmodul entlang des Pfahls
  en: Subgrade modulus along the pile
lateral.column_top:
  de: $k_s$ oben
  en: $k_s$ top
lateral.column_bottom:
  de: $k_s$ unten
  en: $k_s$ bottom
lateral.elastic_length:
  de: Elastische Länge und Längenverhältnis
  en: Elastic length and length ratio
lateral.EI:
  de: Biegesteifigkeit
  en: Bending stiffness
lateral.L:
  de: Elastische Länge
  en: Elastic length
lateral.lambda:
  de: Längenverhältnis
  en: Length ratio
lateral.limit:
  de: Begrenzung der Bettungsspannung
  en: Limit on the soil pressure
lateral.no_limit:
  de: keine
  en: none
lateral.limit_text:
  de: Die Bettungsspannung darf den charakteristischen ebenen Erdwiderstand nicht überschreiten.
    Wo sie es täte, wird der Bettungsmodul abgemindert. Kohäsion ist nur angesetzt, wo sie angegeben
    ist.
  en: The soil pressure must not exceed the characteristic plane passive pressure. Where it would,
    the subgrade modulus is reduced. Cohesion counts only where it is given.
lateral.limit_table:
  de: Ebener Erdwiderstand entlang des Pfahls
  en: Plane passive pressure along the pile
lateral.results:
  de: Verformungen und Schnittgrößen, Lastfall {case}
  en: Displacements and section forces, load case {case}
lateral.without_variable:
  de: ohne veränderliche Lasten
  en: without variable loads
lateral.H:
  de: Horizontalkraft am Pfahlkopf
  en: Horizontal force at the head
lateral.M:
  de: Moment am Pfahlkopf
  en: Moment at the head
lateral.w_head:
  de: Kopfverschiebung
  en: Head displacement
lateral.w_ground:
  de: Verschiebung in Geländehöhe
  en: Displacement at ground level
lateral.rotation_head:
  de: Kopfverdrehung (Betrag)
  en: Head rotation (magnitude)
lateral.w_toe:
  de: Fußverschiebung
  en: Toe displacement
lateral.M_max:
  de: Größtes Biegemoment
  en: Largest bending moment
lateral.z_M_max:
  de: Tiefe des größten Biegemoments
  en: Depth of the largest moment
lateral.V_max:
  de: Größte Querkraft
  en: Largest shear force
lateral.z_V_max:
  de: Tiefe der größten Querkraft
  en: Depth of the largest shear force
lateral.sigma_h_max:
  de: Größte Bettungsspannung
  en: Largest soil pressure
lateral.z_sigma_h_max:
  de: Tiefe der größten Bettungsspannung
  en: Depth of the largest soil pressure
lateral.z_pivot:
  de: Tiefe des Drehpunkts
  en: Depth of the pivot
lateral.z_yield:
  de: Unterkante des obersten Bereichs mit abgeminderter Bettung
  en: End of the top zone of reduced bedding
lateral.load_factor:
  de: Aufnehmbarer Anteil der Last
  en: Share of the load that can be carried
lateral.collapse:
  de: 'Der Boden kann die Querlast nicht aufnehmen. Auch mit vollem Erdwiderstand gibt es kein
    Gleichgewicht; aufnehmbar sind {share} der Last. Abhilfe: ein längerer oder breiterer Pfahl.'
  en: The ground cannot carry the lateral load. Even the full passive pressure gives no equilibrium;
    it carries {share} of the load. A longer or wider pile would help.
lateral.figure:
  de: Verläufe über die Tiefe, Lastfall {case}, charakteristische Werte
  en: Results over depth, load case {case}, characteristic values
lateral.field_k:
  de: Bettung
  en: Bedding
lateral.field_w:
  de: Verschiebung
  en: Displacement
lateral.field_rotation:
  de: Verdrehung
  en: Rotation
lateral.field_M:
  de: Biegemoment
  en: Moment
lateral.field_V:
  de: Querkraft
  en: Shear force
lateral.field_p:
  de: Bodenpressung
  en: Soil pressure
lateral.curve_unlimited:
  de: vor der Abminderung
  en: before the reduction
lateral.curve_limit:
  de: Erdwiderstand $e_ph$
  en: passive pressure $e_ph$
lateral.balance_text:
  de: Zur Kontrolle werden die Bettungsspannungen getrennt integriert und mit den Lasten ins Gleichgewicht
    gesetzt. Ein Rest unter 10⁻⁶ ist als null angegeben.
  en: As a check, the soil pressure is integrated separately and set against the loads. A residual
    below 10⁻⁶ is given as zero.
lateral.balance_text_permanent:
  de: Zur Kontrolle werden die Bettungsspannungen unter den ständigen Lasten allein, die hier
    die größere Verschiebung ergeben, getrennt integriert. Ein Rest unter 10⁻⁶ ist als null angegeben.
  en: As a check, the soil pressure under the permanent loads alone, which give the larger displacement
    here, is integrated separately. A residual below 10⁻⁶ is given as zero.
lateral.balance_table:
  de: Gleichgewichtskontrolle, Lastfall {case}
  en: Equilibrium check, load case {case}
lateral.balance_part:
  de: Anteil
  en: Part
lateral.balance_load:
  de: Lasten am Pfahlkopf
  en: Loads at the head
lateral.balance_line:
  de: Streckenlasten
  en: Line loads
lateral.balance_soil:
  de: Bettung
  en: Soil reaction
lateral.balance_upper:
  de: Bettung über dem Drehpunkt
  en: Soil reaction above the pivot
lateral.balance_lower:
  de: Bettung unter dem Drehpunkt
  en: Soil reaction below the pivot
lateral.balance_head:
  de: Lager am Pfahlkopf
  en: Support at the head
lateral.balance_toe:
  de: Lager am Pfahlfuß
  en: Support at the toe
lateral.balance_residual:
  de: Summe (Rest)
  en: Sum (residual)
lateral.balance_H:
  de: Kraft in Lastrichtung
  en: Force in the direction of the load
lateral.balance_M:
  de: Moment um den Pfahlkopf
  en: Moment about the head
lateral.balance_H_residual:
  de: Rest der Kräfte
  en: Residual force
lateral.balance_M_residual:
  de: Rest der Momente
  en: Residual moment
lateral.all_cases:
  de: Ergebnisse aller Lastfälle
  en: Results of all load cases
lateral.results_table:
  de: Verformungen und Schnittgrößen aus der numerischen Lösung
  en: Displacements and section forces from the numerical solution
lateral.w_allow:
  de: Zulässige Kopfverschiebung
  en: Allowed head displacement
lateral.w_toe_allow:
  de: Zulässige Fußverschiebung
  en: Allowed toe displacement
lateral.theta_allow:
  de: Zulässige Kopfverdrehung
  en: Allowed head rotation
closed_form.heading:
  de: Kontrolle mit der geschlossenen Lösung, Lastfall {case}
  en: Check against the closed-form solution, load case {case}
closed_form.text:
  de: Bei konstanter Bettung folgen die Verformungen in geschlossener Form aus den Schnittgrößen
    an den Enden der Einbindelänge.
  en: With uniform bedding, the displacements follow in closed form from the section forces at
    the ends of the embedment.
closed_form.V_0:
  de: Querkraft am oberen Ende
  en: Shear force at the upper end
closed_form.M_0:
  de: Moment am oberen Ende
  en: Moment at the upper end
closed_form.V_t:
  de: Querkraft am Pfahlfuß
  en: Shear force at the toe
closed_form.M_t:
  de: Moment am Pfahlfuß
  en: Moment at the toe
closed_form.k:
  de: Bettung je Meter Pfahl
  en: Bedding per metre of pile
closed_form.beta:
  de: Abklingzahl
  en: Characteristic of the beam
closed_form.x:
  de: Bezogene Länge
  en: Relative length
closed_form.n:
  de: Gemeinsamer Nenner
  en: Common denominator
closed_form.f:
  de: Einflusszahl
  en: Influence coefficient
closed_form.w_0:
  de: Verschiebung am oberen Ende
  en: Displacement at the upper end
closed_form.theta_0:
  de: Verdrehung am oberen Ende
  en: Rotation at the upper end
closed_form.w_t:
  de: Verschiebung am Pfahlfuß
  en: Displacement at the toe
closed_form.z_M:
  de: Tiefe des größten Biegemoments
  en: Depth of the largest moment
closed_form.u:
  de: Bezogene Tiefe des größten Biegemoments
  en: Relative depth of the largest moment
closed_form.M_z:
  de: Biegemoment in dieser Tiefe
  en: Bending moment at that depth
closed_form.table:
  de: Numerische und geschlossene Lösung
  en: Numerical and closed-form solution
closed_form.numerical:
  de: numerisch
  en: numerical
closed_form.exact:
  de: geschlossen
  en: closed-form
lateral.raked:
  de: Der Schrägpfahl ist entlang seiner Achse gebettet. Sein Eigengewicht quer zur Achse und
    der Einfluss der Neigung auf den Erdwiderstand sind vernachlässigt.
  en: The raked pile is bedded along its axis. Its weight across the axis and the effect of the
    rake on the passive pressure are neglected.
design.permanent:
  de: '{what} aus ständigen Lasten'
  en: '{what} under permanent loads'
design.whole:
  de: '{what} aus allen Lasten'
  en: '{what} under all loads'
design.variable:
  de: '{what}, veränderlicher Anteil'
  en: '{what}, variable part'
design.value:
  de: '{what}, Bemessungswert'
  en: '{what}, design value'
design.sigma_h:
  de: Bettungsspannung
  en: Soil pressure
lateral.k_s_flow:
  de: Keine Bettung in der fließenden Schicht
  en: No bedding in the flowing layer
lateral.near_collapse:
  de: 'Der Boden kann die Querlast nicht aufnehmen: Sein Erdwiderstand ist fast erschöpft, und
    der Pfahl verschöbe sich um mehr als seine Breite. Abhilfe: ein längerer, breiterer oder steiferer
    Pfahl.'
  en: 'The ground cannot carry the lateral load: its passive resistance is nearly used up, and
    the pile would move by more than its width. A longer, wider or stiffer pile would help.'
design.B_h:
  de: Resultierende Bettungskraft
  en: Resultant soil reaction
check.earth_resistance:
  de: Erdauflager
  en: Earth resistance
earth_resistance.text:
  de: Die Bettungskraft bis zum Drehpunkt, ohne Drehpunkt bis zum Fuß, wird mit dem räumlichen
    Erdwiderstand derselben Höhe verglichen.
  en: The soil reaction down to the pivot, or to the toe if there is none, is compared with the
    spatial passive resistance over the same height.
earth_resistance.a:
  de: Pfahlabstand quer zur Last
  en: Pile spacing across the load
earth_resistance.unconfirmed:
  de: Die Formeln des räumlichen Erdwiderstands für die Kohäsion und für breite Druckflächen sind
    nicht am Regelwerk bestätigt. Der Aufsteller muss sie in DIN 4085 prüfen.
  en: The formulas of the spatial passive pressure for cohesion and for wide faces are unconfirmed.
    The author must check them against DIN 4085.
earth_resistance.height:
  de: Höhe der Druckfläche
  en: Height of the face
earth_resistance.mu_pgh:
  de: Formbeiwert, Eigenlast
  en: Spatial factor for weight
earth_resistance.mu_pch:
  de: Formbeiwert, Kohäsion
  en: Spatial factor for cohesion
earth_resistance.sigma_m:
  de: Mittlere Vertikalspannung
  en: Mean vertical stress
earth_resistance.e_ph_m:
  de: Mittlerer räumlicher Erdwiderstand
  en: Mean spatial passive pressure
earth_resistance.table:
  de: Räumlicher Erdwiderstand bis zum Drehpunkt
  en: Spatial passive pressure down to the pivot
earth_resistance.E_phk:
  de: Räumlicher Erdwiderstand
  en: Spatial passive resistance
earth_resistance.E_phd:
  de: Bemessungswert des Erdwiderstands
  en: Design passive resistance
earth_resistance.E_ph_allow:
  de: Zulässige Bettungskraft
  en: Allowable soil reaction
tolerances.heading:
  de: Herstellungstoleranzen
  en: Execution tolerances
tolerances.text:
  de: Ausmitte und Schiefstellung wirken in der Richtung, in die sich der Pfahl ohnehin verschiebt.
  en: Eccentricity and inclination act in the direction in which the pile already moves.
tolerances.e:
  de: Ausmitte
  en: Eccentricity
tolerances.n:
  de: Schiefstellung
  en: Inclination
tolerances.H_G:
  de: Horizontalkraft, ständig
  en: Horizontal force, permanent
tolerances.M_G:
  de: Moment, ständig
  en: Moment, permanent
tolerances.H_Q:
  de: Horizontalkraft, veränderlich
  en: Horizontal force, variable
tolerances.M_Q:
  de: Moment, veränderlich
  en: Moment, variable
tolerances.table:
  de: Kopflasten mit Toleranzen
  en: Loads at the head with tolerances
lateral.undrained:
  de: Undränierter Zustand
  en: Undrained state
lateral.undrained_text:
  de: Schichten mit $phi$ und $c_u$ werden nochmals mit $c_u$ allein angesetzt. Die Bettung bleibt
    dieselbe.
  en: Layers with $phi$ and $c_u$ are taken again with $c_u$ alone. The bedding stays the same.
lateral.results_undrained:
  de: Ergebnisse, Lastfall {case}, undräniert
  en: Results, load case {case}, undrained
lateral.undrained_slope:
  de: 'Der undränierte Zustand ist NICHT nachgewiesen: In geneigtem Gelände gibt es dafür keinen
    Erdwiderstandsbeiwert.'
  en: 'The undrained state is NOT checked: in sloping ground there is no passive coefficient for
    it.'
lateral.no_resistance:
  de: Der Erdwiderstand ist NICHT nachgewiesen, nur die Verschiebung.
  en: The passive resistance of the ground is NOT checked, only the displacement.
lateral.H_into_support:
  de: Die Horizontallast geht unmittelbar in das Lager am Kopf und beansprucht den Pfahl nicht. Das
    Bauwerk muss sie aufnehmen. Für einen eingespannten Kopf, der sich verschieben kann, gilt
    „no_rotation“.
  en: The horizontal load goes straight into the support at the head, and does not load the pile.
    The structure must carry it. For a restrained head that can sway, write 'no_rotation'.
lateral.M_into_support:
  de: Das Moment geht unmittelbar in das Lager am Kopf („no_rotation“, „fixed“ oder Drehfeder) und
    beansprucht den Pfahl nicht. Das Bauwerk muss es aufnehmen.
  en: The moment goes straight into the support at the head ('no_rotation', 'fixed' or a spring),
    and does not load the pile. The structure must carry it.
lateral.design_limit:
  de: Grenzspannung mit den Beiwerten M2
  en: Limit pressure with the factors of set M2
lateral.design_limit_undrained:
  de: Grenzspannung mit den Beiwerten M2, undräniert
  en: Limit pressure with the factors of set M2, undrained
lateral.design_limit_text:
  de: 'Für die Schnittgrößen wird der Balken nochmals gelöst: unter den Bemessungslasten und mit den
    Bemessungswerten der Scherfestigkeit.'
  en: For the section forces, the beam is solved again, under the design loads and with the design
    strength of the soil.
lateral.design_collapse:
  de: Mit den Bemessungswerten der Scherfestigkeit trägt der Boden die Bemessungslasten nicht.
  en: With its design strength, the ground does not carry the design loads.
lateral.design_slope:
  de: Mit den Bemessungswerten der Scherfestigkeit steht das geneigte Gelände nicht.
  en: With its design strength, the sloping ground does not stand.
design.weakened:
  de: '{what}, mit Bemessungslasten und Beiwerten M2'
  en: '{what}, with design loads and set M2'
earth_resistance.lambda:
  de: Anteil der Lasten
  en: Share of the loads
earth_resistance.on_the_way:
  de: Mit wachsender Last plastiziert der Boden, der Drehpunkt sinkt, und der rechnerische
    Widerstand wächst schneller als die Last. Maßgebend ist deshalb ein Zwischenzustand mit {share}
    der Lasten.
  en: As the loads grow, the soil yields, the pivot sinks, and the calculated resistance grows
    faster than the load. So a state on the way governs, with {share} of the loads.
forces.state_u:
  de: undräniert
  en: undrained
forces.state_w:
  de: Erdkeil
  en: wedge
forces.state_wu:
  de: Erdkeil, undräniert
  en: wedge, undrained
lateral.held_toe:
  de: Das Lager am Fuß nimmt Kräfte auf. Dass der Baugrund sie trägt, ist NICHT nachgewiesen; im
    Boden ist der Fuß „free“.
  en: The support at the toe takes forces. The ground is NOT shown to carry them; in soil, the toe
    is 'free'.
lateral.level_ground:
  de: Der Balken ist für ebenes Gelände gerechnet, obwohl der Pfahl an einer Böschung steht. Die
    Neigung ist als „ground.slope“ anzugeben.
  en: The beam is worked for level ground, although the pile stands in a slope. Give that as
    ground.slope.
lateral.surcharge_holds:
  de: Die Geländeauflast erhöht den Erdwiderstand. Sie darf keine Verkehrslast enthalten.
  en: The surcharge raises the passive pressure. It must not include a variable load.
lateral.deep_head:
  de: Der Boden über dem Pfahlkopf erhöht den Erdwiderstand. Wird er ausgehoben, muss das Profil an
    der Aushubsohle beginnen.
  en: The soil above the pile head raises the passive pressure. If it is dug away, the profile must
    start at that level.
slope_embedment.wall:
  de: Das Verfahren gilt für einen Einzelpfahl. In einer Wand fehlt die Reibung an den Flanken des
    Keils.
  en: The method holds for a single pile. In a wall, the wedge has no friction on its sides.
