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
  de: Bettungsspannung
  en: Soil pressure
lateral.curve_unlimited:
  de: vor der Abminderung
  en: before the reduction
lateral.curve_limit:
  de: Erdwiderstand $e_ph$
  en: passive pressure $e_ph$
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
  de: Größtes Biegemoment
  en: Largest bending moment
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
lateral.system_text:
  de: Der Pfahl wird als elastisch gebetteter Balken berechnet. Die Lasten wirken ohne Sicherheitsbeiwerte;
    diese kommen erst in den Nachweisen hinzu.
  en: The pile is a beam on springs. The loads act without safety factors, which enter only in the checks.
lateral.by_series:
  de: Die Differentialgleichung wird abschnittsweise durch Potenzreihen gelöst; das Ergebnis hängt
    von keiner Elementteilung ab.
  en: The differential equation is solved piece by piece with power series; the result depends on
    no mesh.
lateral.by_elements:
  de: Der Balken wird mit finiten Elementen gelöst. Bei Lasten in zwei Ebenen folgt die Bettung der
    resultierenden Verschiebung, und Ergebnisse ohne Angabe einer Ebene sind Resultierende.
  en: The beam is solved by finite elements. Under loads in two planes, the springs answer to the
    resultant displacement, and results that name no plane are resultants.
lateral.axis_along_x:
  de: Biegung in der Ebene x–z
  en: Bending in the plane x–z
lateral.at_head:
  de: '{what} am Pfahlkopf'
  en: '{what} at the pile head'
lateral.N:
  de: Druckkraft, über die Länge konstant angesetzt
  en: Compression, taken as constant along the pile
lateral.method:
  de: Steifigkeit und Theorie
  en: Stiffness and second-order effects
lateral.method_undrained:
  de: Steifigkeit und Theorie, undräniert
  en: Stiffness and second-order effects, undrained
lateral.stiffness:
  de: Biegesteifigkeit
  en: Bending stiffness
lateral.stiffness_elastic:
  de: elastisch
  en: elastic
lateral.stiffness_uncracked:
  de: ungerissen (Zustand I)
  en: uncracked
lateral.stiffness_cracked:
  de: gerissen, mit Mitwirkung des Betons auf Zug
  en: cracked, with tension stiffening
lateral.f_ctm:
  de: Mittlere Zugfestigkeit des Betons
  en: Mean tensile strength of the concrete
lateral.sigma_ct:
  de: Größte Randzugspannung des ungerissenen Pfahls
  en: Largest tensile stress of the uncracked pile
lateral.M_cr:
  de: Rissmoment ohne Normalkraft
  en: Cracking moment without axial force
lateral.EI_II:
  de: Biegesteifigkeit im Zustand II ohne Normalkraft
  en: Fully cracked stiffness without axial force
lateral.cracks:
  de: 'Der Pfahl reißt unter Gebrauchslasten, ist aber ungerissen gerechnet. Die Verschiebungen sind
    deshalb zu klein. Abhilfe: „checks.lateral.stiffness: cracked“.'
  en: 'The pile cracks in service but is calculated as uncracked, so the displacements are too small.
    Set checks.lateral.stiffness: cracked.'
lateral.cracks_not_covered:
  de: Der Pfahl reißt unter Gebrauchslasten, ist aber ungerissen gerechnet. Die Verschiebungen sind
    deshalb zu klein. Für diesen Querschnitt ist „pile.E“ abzumindern.
  en: The pile cracks in service but is calculated as uncracked, so the displacements are too small.
    For this section, reduce pile.E.
lateral.cracked_text:
  de: Die Krümmung wird an jeder Stelle nach EN 1992-1-1, 7.4.3 zwischen dem ungerissenen und dem
    gerissenen Querschnitt gemittelt, mit $zeta$ = 1 − 0,5·($M_cr$/$M$)² ≥ 0 und ohne Kriechen. Druck
    nimmt dafür linear bis zum Fuß auf null ab, Zug bleibt gleich. Die Querschnittsnachweise gelten
    auch für die Schnittgrößen des ungerissenen Pfahls.
  en: At each place, the curvature lies between those of the uncracked and the cracked section by
    EN 1992-1-1, 7.4.3, with $zeta$ = 1 − 0.5·($M_cr$/$M$)² ≥ 0 and without creep. For this, compression
    falls evenly to zero at the toe, and tension stays the same. The section checks also cover the
    forces of the uncracked pile.
lateral.assumed_cage:
  de: Für die Steifigkeit ist der leichteste Korb angesetzt, der die Momente des ungerissenen Pfahls trägt.
    Ein schwererer macht den Pfahl steifer. Mindestens dieser ist einzubauen.
  en: The stiffness is that of the lightest cage that carries the moments of the uncracked pile. A heavier
    one stiffens the pile. It must have at least this one.
lateral.critical_text:
  de: Die Verzweigungslast gilt für eine über die Länge konstante Druckkraft und die Sekantensteifigkeiten
    des Lastfalls. Ab $alpha_cr$ = 10 genügt Theorie I. Ordnung. Am ungünstigsten ist {case}.
  en: The critical load is for a compression that is constant along the pile, and for the secant stiffnesses
    of the load case. From $alpha_cr$ = 10 on, first order analysis is sufficient. The worst case is {case}.
lateral.N_Ed:
  de: Größte Druckkraft dieses Lastfalls, Bemessungswert
  en: Largest compression of this case, design value
lateral.N_cr:
  de: Verzweigungslast des gebetteten Pfahls
  en: Critical load of the bedded pile
lateral.N_cr_across:
  de: Verzweigungslast quer zur Lastebene
  en: Critical load across the plane of the loads
lateral.alpha_cr:
  de: Verzweigungslastfaktor
  en: Ratio of the critical load
lateral.order:
  de: Theorie
  en: Theory
lateral.order_1:
  de: I. Ordnung
  en: first order
lateral.order_2:
  de: II. Ordnung
  en: second order
lateral.first_order_forced:
  de: Der Pfahl ist auf Wunsch nach Theorie I. Ordnung gerechnet, obwohl $alpha_cr$ unter 10 liegt.
    Verschiebungen und Momente sind zu klein.
  en: The pile is calculated to first order on request, although $alpha_cr$ is below 10. Displacements
    and moments are too small.
lateral.second_order_text:
  de: Die Verschiebungen gelten für die Druckkraft ohne Teilsicherheitsbeiwerte. Die Bemessungsschnittgrößen
    gelten für deren Bemessungswert und enthalten eine Imperfektion in der ersten Knickform mit dem
    Stich $e_0$, in ungünstiger Richtung.
  en: The displacements are for the compression without partial factors. The design forces are for
    its design value, and include an imperfection of size $e_0$ in the first buckled shape, in the
    worse direction.
lateral.l_0:
  de: Knicklänge
  en: Effective length
lateral.e_0:
  de: Stich der Imperfektion
  en: Size of the imperfection
check.critical_load:
  de: Verzweigungslast
  en: Critical load
lateral.above_critical:
  de: 'Der Pfahl knickt: Die Druckkraft {N} erreicht die Verzweigungslast {N_cr}.'
  en: 'The pile buckles: the compression {N} reaches the critical load {N_cr}.'
lateral.unstable:
  de: 'Nach Theorie II. Ordnung gibt es kein stabiles Gleichgewicht: Die Druckkraft übersteigt, was
    der ausgelenkte Pfahl auf seiner Bettung trägt.'
  en: 'There is no stable equilibrium to second order: the compression exceeds what the deflected
    pile carries on its bedding.'
lateral.figure:
  de: Verläufe über die Tiefe, Lastfall {case}, ohne Teilsicherheitsbeiwerte
  en: Results over depth, load case {case}, without partial factors
lateral.figure_design:
  de: Verläufe über die Tiefe, Lastfall {case}, unter den angegebenen Bemessungswerten
  en: Results over depth, load case {case}, under the given design values
lateral.depth_table:
  de: Werte über die Tiefe, Lastfall {case}
  en: Values over depth, load case {case}
lateral.z:
  de: Tiefe
  en: Depth
lateral.column_peak:
  de: Extremwert von
  en: Peak of
lateral.peak_w:
  de: $w$
  en: $w$
lateral.peak_M:
  de: $M$
  en: $M$
lateral.peak_V:
  de: $V$
  en: $V$
lateral.peak_sigma_h:
  de: $sigma_h$
  en: $sigma_h$
lateral.head_stiffness_text:
  de: Für das Modell des Bauwerks gilt am Pfahlkopf $H$ = $K_HH$·$w$ + $K_HM$·$theta$ und $M$ = $K_HM$·$w$
    + $K_MM$·$theta$, mit $M$ und $theta$ positiv in dem Sinn, der den Kopf nach +$w$ bewegt. Die Werte sind
    Sekanten dieses Lastfalls, nach Theorie I. Ordnung und ohne Lager am Kopf. Lasten längs des Pfahls, etwa
    Seitendruck, sind darin nicht enthalten und im Modell gesondert anzusetzen.
  en: For the model of the structure, the head has $H$ = $K_HH$·$w$ + $K_HM$·$theta$ and $M$ = $K_HM$·$w$ +
    $K_MM$·$theta$, with $M$ and $theta$ positive in the sense that moves it towards +$w$. The values are secants
    of this case, to first order and without supports at the head. They leave out loads along the pile, such
    as lateral pressure, which the model must get separately.
lateral.head_stiffness:
  de: Steifigkeiten am Pfahlkopf, Lastfall {case}
  en: Stiffnesses of the pile head, load case {case}
lateral.K_HH:
  de: Wegfeder bei gehaltener Verdrehung
  en: Stiffness against displacement, with the rotation held
lateral.K_HM:
  de: Koppelsteifigkeit
  en: Coupling stiffness
lateral.K_MM:
  de: Drehfeder bei gehaltener Verschiebung
  en: Stiffness against rotation, with the displacement held
lateral.balance_text:
  de: Zur Kontrolle werden die Bettungsspannungen getrennt integriert und mit den Lasten ins Gleichgewicht
    gesetzt. Der Rest folgt aus den ungerundeten Werten.
  en: As a check, the soil pressure is integrated separately and set against the loads. The residual follows
    from the unrounded values.
lateral.balance_text_permanent:
  de: Zur Kontrolle werden die Bettungsspannungen unter den ständigen Lasten allein, die hier die größere Verschiebung
    ergeben, getrennt integriert. Der Rest folgt aus den ungerundeten Werten.
  en: As a check, the soil pressure under the permanent loads alone, which give the larger displacement here,
    is integrated separately. The residual follows from the unrounded values.
lateral.balance_axial:
  de: Druckkraft am ausgelenkten Pfahl
  en: Compression on the deflected pile
lateral.movement:
  de: Bodenverschiebung
  en: Ground movement
lateral.movement_text:
  de: Die Bodenverschiebung wirkt als ständige Einwirkung an den Fußpunkten der Federn, linear zwischen
    den Punkten und konstant darüber hinaus.
  en: The ground's movement is a permanent action at the far ends of the springs, linear between the
    points and constant beyond them.
lateral.movement_table:
  de: Angegebene Bodenverschiebung
  en: Given ground movement
lateral.settlement_bending:
  de: Die Setzung des Bodens hat eine Komponente quer zum Schrägpfahl und biegt ihn.
  en: The settlement of the ground has a component across the raked pile, and bends it.
lateral.settlement_table:
  de: Setzung quer zum Schrägpfahl
  en: Settlement across the raked pile
lateral.w_g:
  de: Bodenverschiebung in x
  en: Ground movement along x
lateral.w_g_y:
  de: Bodenverschiebung in y
  en: Ground movement along y
lateral.p_max_top:
  de: Größter Druck des schiebenden Bodens, oben
  en: Largest pressure of ground that pushes, at the top
lateral.p_max_bottom:
  de: Größter Druck des schiebenden Bodens, unten
  en: Largest pressure of ground that pushes, at the bottom
lateral.driving_table:
  de: Grenzspannung, wo der Boden den Pfahl schiebt
  en: Limit of the pressure where the ground pushes the pile
earth_resistance.text_moving:
  de: Die Bettungskraft im obersten Bereich, in dem der Boden den Pfahl stützt, wird mit dem räumlichen
    Erdwiderstand desselben Bereichs verglichen.
  en: The soil reaction in the uppermost zone in which the ground holds the pile is compared with
    the spatial passive resistance of that zone.
earth_resistance.z_start:
  de: Beginn des stützenden Bereichs
  en: Start of the zone that holds
earth_resistance.mu_res:
  de: Ausnutzung aus beiden Ebenen
  en: Use from both planes
tolerances.u:
  de: Richtungskosinus der Verschiebung
  en: Direction cosine of the displacement
required.lateral_raked:
  de: Der Boden setzt sich entlang eines Schrägpfahls und biegt ihn.
  en: The ground settles along a raked pile and bends it.
lateral.close_neighbours:
  de: Die Nachbarpfähle stehen im {ratio}-fachen Durchmesser, die Bettung gilt aber wie für einen Einzelpfahl.
    Unter dem 3-fachen Durchmesser ist sie abzumindern, oder die Pfähle sind als Gruppe zu rechnen.
  en: The neighbouring piles stand at {ratio} diameters, but the bedding is that of a single pile. Below 3
    diameters it must be reduced, or the piles calculated as a group.
lateral.plate_in_clay:
  de: Der Bettungsmodul von {layer} ist mit der Formel für nichtbindigen Boden aus dem Plattenversuch umgerechnet.
    In bindigem Boden fällt er mit der Breite stärker ab.
  en: The subgrade modulus of {layer} is scaled from the plate test with the formula for granular soil. In
    cohesive soil it falls more with the width.
earth_resistance.within_spacing:
  de: '{what}, im Pfahlabstand'
  en: '{what}, within the spacing'
lateral.column_k_s:
  de: $k_s$
  en: $k_s$
