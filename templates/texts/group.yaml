chapter.group:
  de: Lastverteilung auf die Pfähle
  en: Sharing the loads among the piles
chapter.piles:
  de: Ausnutzung aller Pfähle
  en: Utilisation of every pile
chapter.block:
  de: Blockversagen
  en: Block failure
chapter.group_uplift:
  de: Abheben der Gruppe
  en: Uplift of the group
chapter.group_settlement:
  de: Setzung der Gruppe
  en: Settlement of the group
check.block:
  de: Blockversagen
  en: Block failure
check.group_uplift:
  de: Abheben der Gruppe
  en: Uplift of the group
check.group_settlement:
  de: Setzung der Gruppe
  en: Settlement of the group
check.cap_equilibrium:
  de: Gleichgewicht der Gruppe
  en: Equilibrium of the group
check.cap_sway:
  de: Verschiebung der Platte
  en: Sway of the cap
check.governing_pile:
  de: Maßgebend ist {case} (Lastfall/Pfahl).
  en: The governing case and pile is {case}.
required.block:
  de: Die Pfähle stehen in einer Gruppe und werden gedrückt.
  en: The piles stand in a group and are pushed.
required.group_uplift:
  de: Die Gruppe als Ganzes kann gezogen werden.
  en: The group as a whole can be pulled.
required.group_settlement:
  de: Eine Gruppe setzt sich mehr als ihre Pfähle einzeln.
  en: A group settles more than its piles would alone.
required.cap:
  de: Eine Pfahlkopfplatte verteilt die Lasten.
  en: A cap shares out the loads.
separate.cap_detailing:
  de: Rissbreite, Oberflächen- und Spaltzugbewehrung der Pfahlkopfplatte; Einbindung der Pfähle und der Stütze
  en: crack width, skin and splitting bars of the cap; the anchorage of piles and column in it
column.pile:
  de: Pfahl
  en: Pile
column.pile_kind:
  de: Art
  en: Kind
column.share:
  de: Anteil
  en: Share
loads.at_heads:
  de: Die Lasten greifen an der Pfahlkopfplatte bei $x$ = $y$ = 0 an, in Höhe der Pfahlköpfe.
  en: The loads act on the cap at $x$ = $y$ = 0, at the level of the pile heads.
lateral.under_cap:
  de: Die Kopfkräfte stammen aus der Lastverteilung und wirken auf den freien Kopf; die Bettung ist je Pfahl
    und Richtung abgemindert wie dort. Weicht der Balken von dem der Lastverteilung ab, etwa nach Theorie II.
    Ordnung, so hält die Platte seinen Kopf mit der Drehfeder $c_theta$ gegen weitere Verdrehung. Seitlich
    ist er nicht gehalten.
  en: The head forces come from the sharing of the loads and act on a free head; the bedding is reduced for
    each pile and direction as it is there. Where the beam departs from that of the sharing, as in second order,
    the cap holds its head against further turning with the spring $c_theta$. Nothing holds it sideways.
lateral.under_hinge:
  de: Die Kopfkräfte stammen aus der Lastverteilung und wirken auf den freien Kopf; die Bettung ist je Pfahl
    und Richtung abgemindert wie dort.
  en: The head forces come from the sharing of the loads and act on a free head; the bedding is reduced for
    each pile and direction as it is there.
layout.heading:
  de: Anordnung der Pfähle
  en: Layout of the piles
layout.table:
  de: Lage der Pfahlköpfe
  en: Places of the pile heads
layout.x:
  de: Koordinate des Kopfs
  en: Coordinate of the head
layout.y:
  de: Koordinate des Kopfs
  en: Coordinate of the head
layout.omega:
  de: Richtung zum Fuß, von +$x$ nach +$y$
  en: Direction of the toe, from +$x$ towards +$y$
layout.plan:
  de: Grundriss, Maße in m
  en: Plan, in m
layout.section_x:
  de: Schnitt in Richtung $x$, mit den Lasten von {case} ohne Teilsicherheitsbeiwerte.
  en: Section along $x$, with the loads of {case} without partial factors.
layout.section_y:
  de: Schnitt in Richtung $y$
  en: Section along $y$
layout.x_cap:
  de: Mitte der Platte in $x$
  en: Centre of the cap along $x$
layout.y_cap:
  de: Mitte der Platte in $y$
  en: Centre of the cap along $y$
layout.c_x:
  de: Abmessung der Stütze in $x$
  en: Size of the column along $x$
layout.c_y:
  de: Abmessung der Stütze in $y$
  en: Size of the column along $y$
group.pile:
  de: Pfahl {name}
  en: pile {name}
group.kind:
  de: Pfahlart {letter}
  en: Pile kind {letter}
group.kind_piles:
  de: 'Pfähle: {names}.'
  en: 'Piles: {names}.'
group.kinds_left_out:
  de: Pfahlarten, die für keinen Nachweis maßgebend sind, stehen nur in den Tabellen aller Pfähle.
  en: Kinds of pile that govern no check stand only in the tables of all piles.
group.system:
  de: System
  en: System
group.text:
  de: 'Die Pfahlkopfplatte ist starr und hat sechs Freiheitsgrade. Jeder Pfahl ist eine Feder längs seiner
    Achse und, soweit gebettet, ein Balken quer dazu. Gerechnet wird nach Theorie I. Ordnung mit Lasten ohne
    Teilsicherheitsbeiwerte: erst alle ständigen Lasten, dann jeder weitere Anteil. Die Beiwerte wirken in
    den Nachweisen auf das, was jeder Anteil hinzufügt. Das Gewicht der Pfähle kommt dort hinzu.'
  en: 'The cap is rigid and has six degrees of freedom. Each pile is a spring along its axis and, if bedded,
    a beam across it. The analysis is of first order, with loads without partial factors: first all permanent
    loads, then each further share. In the checks, the factors act on what each share adds. The weight of the
    piles is added there.'
group.bedded:
  de: Bettung der Pfähle
  en: Bedding of the piles
group.with_bedding:
  de: gebettet
  en: bedded
group.without_bedding:
  de: keine, nur Normalkraft
  en: none, axial force only
group.joint:
  de: Anschluss an die Platte
  en: Joint with the cap
group.hinged:
  de: gelenkig
  en: hinged
group.rigid:
  de: biegesteif
  en: rigid
group.linear_bedding:
  de: Die Bettung ist linear; ihre Spannung ist nicht begrenzt.
  en: The bedding is linear, and its pressure has no limit.
group.cracked_text:
  de: Die Pfähle gehen mit ihrer gerissenen Steifigkeit ein.
  en: The piles count with their cracked stiffness.
group.curve_text:
  de: Die Längsfeder ist die Sekante der Widerstands-Setzungs-Linie, oder der Hebungslinie, beim halben Grenzwiderstand.
  en: The axial spring is the secant of the curve of settlement, or of heave, at half the ultimate resistance.
group.springs_table:
  de: Längsfedern
  en: Axial springs
group.l_free:
  de: Freie Länge
  en: Free length
group.F_c:
  de: Halber Grenzwiderstand für Druck
  en: Half the ultimate resistance in compression
group.F_t:
  de: Halber Grenzwiderstand für Zug
  en: Half the ultimate resistance in tension
group.s_c:
  de: Setzung unter dem halben Grenzwiderstand
  en: Settlement under half the ultimate resistance
group.s_t:
  de: Hebung unter dem halben Grenzwiderstand
  en: Heave under half the ultimate resistance
group.c_c:
  de: Längsfeder für Druck
  en: Axial spring in compression
group.c_t:
  de: Längsfeder für Zug
  en: Axial spring in tension
group.c_T:
  de: Torsionsfeder eines Pfahls
  en: Torsional spring of a pile
group.c_theta:
  de: 'Drehfeder der Platte je Pfahl: Σ $c_t$·$a$²/$n$, mit dem Abstand $a$ von der weichsten Achse'
  en: 'Rotational spring of the cap for each pile: Σ $c_t$·$a$²/$n$, with $a$ from the softest axis'
group.misplacement_text:
  de: Alle Pfähle stehen um $e$ versetzt, in der für jeden Pfahl ungünstigsten Richtung. Das Moment $V$·$e$
    der Last auf der Platte gibt ihm die Kraft $DeltaV$, die in jedem Nachweis ungünstig wirkt, und Zuschläge
    auf die übrigen Kopfkräfte. Die Tabellen der Lastverteilung enthalten sie nicht.
  en: All piles stand off their places by $e$, in the direction that is worst for each. The moment $V$·$e$
    of the load on the cap gives it the force $DeltaV$, which is unfavourable in every check, and adds to its
    other head forces. The tables of the sharing do not include this.
group.no_equilibrium:
  de: 'Der Boden vor den Pfählen gibt nach: Die Platte findet kein Gleichgewicht, bevor sie sich um zwei Pfahlbreiten
    verschoben hat. Es gibt keine Pfahlkräfte, und kein weiterer Nachweis wurde geführt.'
  en: 'The ground in front of the piles gives way: the cap finds no equilibrium before it has moved by two
    pile widths. There are no pile forces, and no further check was made.'
group.case_heading:
  de: Lastfall {case}
  en: Load case {case}
group.other_cases:
  de: Weitere Lastfälle
  en: Further load cases
group.cap_loads_table:
  de: Lasten auf der Platte in Höhe der Pfahlköpfe
  en: Loads on the cap at the level of the heads
group.movement_text:
  de: Die Steifigkeit der Gründung ist die Summe der Pfahlfedern, als Sekante dieses Lastfalls. Mit der Bewegung
    der Platte gibt sie die Lasten. Ein Kopf bei ($x$, $y$) bewegt sich um $u_x$ − $y$·$phi_z$, $u_y$ + $x$·$phi_z$
    und $u_z$ + $y$·$phi_x$ − $x$·$phi_y$; längs des Pfahls gilt $N$ = $c$·$u$.
  en: The stiffness of the foundation is the sum of the piles' springs, as secants of this case. With the cap's
    movement, it gives the loads. A head at ($x$, $y$) moves by $u_x$ − $y$·$phi_z$, $u_y$ + $x$·$phi_z$ and
    $u_z$ + $y$·$phi_x$ − $x$·$phi_y$; along the pile, $N$ = $c$·$u$.
group.K:
  de: Last für eine Einheitsbewegung der Platte
  en: Load for a unit movement of the cap
group.movement_of:
  de: Bewegung der Platte bei $x$ = $y$ = 0, Lastfall {case}
  en: Movement of the cap at $x$ = $y$ = 0, load case {case}
group.movements_table:
  de: Bewegung der Platte bei $x$ = $y$ = 0
  en: Movement of the cap at $x$ = $y$ = 0
group.u_x:
  de: Verschiebung der Platte in $x$
  en: Displacement of the cap along $x$
group.u_y:
  de: Verschiebung der Platte in $y$
  en: Displacement of the cap along $y$
group.u_z:
  de: Setzung der Platte
  en: Settlement of the cap
group.phi_x:
  de: Drehung der Platte um $x$
  en: Rotation of the cap about $x$
group.phi_y:
  de: Drehung der Platte um $y$
  en: Rotation of the cap about $y$
group.phi_z:
  de: Drehung der Platte um $z$
  en: Rotation of the cap about $z$
group.of_u_x:
  de: $u_x$
  en: $u_x$
group.of_u_y:
  de: $u_y$
  en: $u_y$
group.of_u_z:
  de: $u_z$
  en: $u_z$
group.of_phi_x:
  de: $phi_x$
  en: $phi_x$
group.of_phi_y:
  de: $phi_y$
  en: $phi_y$
group.of_phi_z:
  de: $phi_z$
  en: $phi_z$
group.u_allow:
  de: Zulässige Verschiebung der Platte
  en: Allowed sway of the cap
group.u_max:
  de: Größte waagerechte Verschiebung eines Pfahlkopfs
  en: Largest horizontal movement of a pile head
group.N:
  de: Normalkraft am Kopf, Druck positiv
  en: Axial force at the head, positive in compression
group.H:
  de: Resultierende Querkraft am Kopf
  en: Resultant shear at the head
group.M:
  de: Resultierendes Moment am Kopf
  en: Resultant moment at the head
group.T:
  de: Torsionsmoment am Kopf
  en: Torsion at the head
group.forces_table:
  de: Pfahlkräfte ohne Teilsicherheitsbeiwerte, Lastfall {case}
  en: Pile forces without partial factors, load case {case}
group.all_N:
  de: Normalkräfte $N$ der Pfähle ohne Teilsicherheitsbeiwerte
  en: Axial forces $N$ of the piles without partial factors
group.all_H:
  de: Resultierende Querkräfte $H$ an den Köpfen
  en: Resultant shear $H$ at the heads
group.all_M:
  de: Resultierende Momente $M$ an den Köpfen
  en: Resultant moments $M$ at the heads
group.all_T:
  de: Torsionsmomente $T$ an den Köpfen
  en: Torsion $T$ at the heads
group.bending_text:
  de: Quer zum Pfahl gilt $H$ = $K_HH$·$w$ + $K_HM$·$theta$ und $M$ = $K_HM$·$w$ + $K_MM$·$theta$, mit den
    Sekantensteifigkeiten seines Balkens. $M$ und $theta$ sind positiv in dem Sinn, der den Kopf nach +$w$
    bewegt. Die Ebenen eines geneigten Pfahls sind mit ihm gekippt.
  en: Across a pile, $H$ = $K_HH$·$w$ + $K_HM$·$theta$ and $M$ = $K_HM$·$w$ + $K_MM$·$theta$, with the secant
    stiffnesses of its beam. $M$ and $theta$ are positive in the sense that moves the head towards +$w$. The
    planes of a raked pile are tilted with it.
group.pressed_text:
  de: Quer zum Pfahl gilt $H$ = $K_HH$·$w$ + $K_HM$·$theta$ − $H_0$ und $M$ = $K_HM$·$w$ + $K_MM$·$theta$ −
    $M_0$, mit den Sekantensteifigkeiten seines Balkens. $H_0$ und $M_0$ gibt der Boden über den Schaft an
    eine festgehaltene Platte ab. $M$ und $theta$ sind positiv in dem Sinn, der den Kopf nach +$w$ bewegt.
    Die Ebenen eines geneigten Pfahls sind mit ihm gekippt.
  en: Across a pile, $H$ = $K_HH$·$w$ + $K_HM$·$theta$ − $H_0$ and $M$ = $K_HM$·$w$ + $K_MM$·$theta$ − $M_0$,
    with the secant stiffnesses of its beam. $H_0$ and $M_0$ are what the ground puts on a held cap through
    the shaft. $M$ and $theta$ are positive in the sense that moves the head towards +$w$. The planes of a
    raked pile are tilted with it.
group.plane_table:
  de: Biegung der Pfähle, {plane}, Lastfall {case}
  en: Bending of the piles, {plane}, load case {case}
group.sums_table:
  de: 'Gleichgewicht: Pfahlkräfte in $x$, $y$ und $z$ und ihre Momente um den Ursprung, Lastfall {case}'
  en: 'Equilibrium: the pile forces along $x$, $y$ and $z$ and their moments about the origin, load case {case}'
group.row_sum:
  de: Summe
  en: Sum
group.row_loads:
  de: Lasten
  en: Loads
group.residuals_table:
  de: 'Gleichgewicht: Summe der Pfahlkräfte abzüglich der Lasten'
  en: 'Equilibrium: the sum of the pile forces less the loads'
group.heads_heading:
  de: Kopfkräfte der ausgeführten Pfähle
  en: Head forces of the worked piles
group.heads_text:
  de: 'Ein Name wie K1/3 steht für den Lastfall K1 am Pfahl 3. Die Kräfte liegen in den Achsen des Pfahls:
    $V$ wirkt längs, $H_x$ und $H_y$ quer dazu.'
  en: 'A name such as K1/3 stands for load case K1 at pile 3. The forces are in the pile''s axes: $V$ acts
    along it, and $H_x$ and $H_y$ across it.'
group.heads_table:
  de: Kopfkräfte nach Anteilen
  en: Head forces by their shares
group.column_V:
  de: $V$
  en: $V$
group.column_Hx:
  de: $H_x$
  en: $H_x$
group.column_Hy:
  de: $H_y$
  en: $H_y$
group.column_Mx:
  de: $M_x$
  en: $M_x$
group.column_My:
  de: $M_y$
  en: $M_y$
group.column_T:
  de: $T$
  en: $T$
group.column_spread:
  de: $DeltaV$
  en: $DeltaV$
group.head_V:
  de: Normalkraft am Kopf
  en: Axial force at the head
group.head_Hx:
  de: Querkraft am Kopf in $x$
  en: Shear at the head along $x$
group.head_Hy:
  de: Querkraft am Kopf in $y$
  en: Shear at the head along $y$
group.head_Mx:
  de: Kopfmoment um $x$
  en: Head moment about $x$
group.head_My:
  de: Kopfmoment um $y$
  en: Head moment about $y$
group.head_T:
  de: Torsionsmoment am Kopf
  en: Torsion at the head
group.head_spread:
  de: Normalkraft aus dem Versatz der Pfähle
  en: Axial force from misplaced piles
head.c:
  de: Längsfeder
  en: Axial spring
head.u:
  de: Verschiebung des Kopfs längs des Pfahls
  en: Movement of the head along the pile
head.kappa:
  de: Faktor der Gruppenwirkung auf die Bettung
  en: Factor of group action on the bedding
head.K_HH:
  de: Wegfeder des Kopfs
  en: Stiffness of the head against displacement
head.K_HM:
  de: Kopplung von Verschiebung und Verdrehung
  en: Coupling of displacement and rotation
head.K_MM:
  de: Drehfeder des Kopfs
  en: Stiffness of the head against rotation
head.w:
  de: Verschiebung des Kopfs quer zum Pfahl
  en: Movement of the head across the pile
head.theta:
  de: Verdrehung des Kopfs
  en: Rotation of the head
head.H_0:
  de: Festhaltekraft am Kopf
  en: Force on a held head
head.M_0:
  de: Festhaltemoment am Kopf
  en: Moment on a held head
head.H:
  de: Querkraft am Kopf
  en: Shear at the head
head.M:
  de: Moment am Kopf
  en: Moment at the head
by_hand.text:
  de: Zur Kontrolle steht daneben $N_star$ nach dem Hebelgesetz. Es verteilt die Momente um den Schwerpunkt
    der Pfähle, soweit ihre Köpfe sie nicht durch Biegung aufnehmen.
  en: As a check, $N_star$ by the lever rule stands beside it. That shares out the moments about the piles'
    centroid, as far as their heads do not take them in bending.
by_hand.unequal_text:
  de: Zum Vergleich steht daneben $N_star$ nach dem Hebelgesetz. Es gilt für gleiche Längsfedern und weicht
    hier ab, weil die Federn verschieden sind.
  en: For comparison, $N_star$ by the lever rule stands beside it. That holds for equal axial springs, and
    differs here because the springs do.
by_hand.n:
  de: Anzahl der Pfähle
  en: Number of piles
by_hand.x_S:
  de: Schwerpunkt der Pfähle in $x$
  en: Centroid of the piles along $x$
by_hand.y_S:
  de: Schwerpunkt der Pfähle in $y$
  en: Centroid of the piles along $y$
by_hand.I_1:
  de: Summe der $x$·$x$, vom Schwerpunkt
  en: Sum of $x$·$x$, from the centroid
by_hand.I_2:
  de: Summe der $y$·$y$, vom Schwerpunkt
  en: Sum of $y$·$y$, from the centroid
by_hand.I_3:
  de: Summe der $x$·$y$, vom Schwerpunkt
  en: Sum of $x$·$y$, from the centroid
by_hand.M_P:
  de: Summe der Kopfmomente
  en: Sum of the head moments
by_hand.M_1:
  de: Moment der Normalkräfte in der Ebene x–z
  en: Moment of the axial forces in the plane x–z
by_hand.M_2:
  de: Moment der Normalkräfte in der Ebene y–z
  en: Moment of the axial forces in the plane y–z
by_hand.x_prime:
  de: Abstand vom Schwerpunkt in $x$
  en: Distance from the centroid along $x$
by_hand.y_prime:
  de: Abstand vom Schwerpunkt in $y$
  en: Distance from the centroid along $y$
by_hand.N:
  de: Normalkraft nach dem Hebelgesetz
  en: Axial force by the lever rule
shielding.heading:
  de: Gruppenwirkung quer zu den Pfählen
  en: Group action across the piles
shielding.none:
  de: Die Pfähle stehen so weit auseinander, dass ihre Bettung nicht abzumindern ist.
  en: The piles stand so far apart that their bedding needs no reduction.
shielding.text:
  de: 'Für $x$ und für $y$ mindern die Nachbarn den Bettungsmodul eines Pfahls mit dem Faktor $kappa$: der
    nächste vor ihm in Richtung seiner Bewegung, und die neben ihm. Die Abstände gelten dort, wo die Pfähle
    in den Boden eintreten.'
  en: 'Along $x$ and along $y$, its neighbours reduce a pile''s subgrade modulus by the factor $kappa$: the
    nearest one ahead in the direction of its movement, and those beside it. The distances are those where
    the piles enter the ground.'
shielding.curves_text:
  de: Die p-y-Kurven eines Pfahls werden mit $P_m$ multipliziert, nach seiner Reihe in Richtung der Bewegung
    und dem Abstand der Pfähle.
  en: A pile's p-y curves are multiplied by $P_m$, after its row in the direction of movement and the spacing
    of the piles.
shielding.unconfirmed:
  de: Die Faktoren der seitlichen Gruppenwirkung sind unbestätigt; sie sind an DIN 4014 oder den EA-Pfähle
    zu prüfen.
  en: The factors of lateral group action are unconfirmed; check them against DIN 4014 or EA-Pfähle.
shielding.too_close:
  de: Die Pfähle stehen im Abstand von {ratio} Breiten. Die Faktoren der Gruppenwirkung gelten erst ab {least};
    so enge Pfähle sind als Wand oder Block nachzuweisen.
  en: The piles stand {ratio} widths apart. The factors of group action begin at {least}; piles as close as
    these must be verified as a wall or a block.
shielding.irregular:
  de: Die Faktoren der seitlichen Gruppenwirkung gelten für gleiche lotrechte Pfähle im regelmäßigen Raster.
    Diese Gruppe weicht davon ab; jeder Pfahl erhält sie nach seinen nächsten Nachbarn.
  en: The factors of lateral group action are for equal vertical piles on an even grid. This group is not such;
    each pile gets them from its nearest neighbours.
shielding.table:
  de: Tabelle der p-Multiplikatoren
  en: Table of p-multipliers
shielding.aashto:
  de: AASHTO
  en: AASHTO
shielding.fhwa:
  de: FHWA, für Bohrpfähle
  en: FHWA, for drilled shafts
shielding.caption:
  de: Gruppenwirkung bei Bewegung nach {direction}
  en: Group action for movement towards {direction}
shielding.plus_x:
  de: +$x$
  en: +$x$
shielding.minus_x:
  de: −$x$
  en: −$x$
shielding.plus_y:
  de: +$y$
  en: +$y$
shielding.minus_y:
  de: −$y$
  en: −$y$
shielding.a_L:
  de: Abstand zum Pfahl davor
  en: Distance to the pile ahead
shielding.a_Q:
  de: Abstand zum Pfahl daneben
  en: Distance to the pile beside
shielding.alpha_L:
  de: Abminderung in der Reihe
  en: Reduction in line
shielding.alpha_Q:
  de: Abminderung nebeneinander
  en: Reduction side by side
shielding.alpha:
  de: Abminderung des Pfahls
  en: Reduction of the pile
shielding.m:
  de: 'Exponent: 1,67 bei wachsendem Bettungsmodul, sonst 1,33'
  en: 'Exponent: 1.67 for a modulus that rises with depth, else 1.33'
shielding.r:
  de: Einbindelänge durch die elastische Länge des Einzelpfahls
  en: Embedment over the elastic length of the single pile
shielding.kappa:
  de: Faktor der Gruppenwirkung auf die Bettung
  en: Factor of group action on the bedding
shielding.a:
  de: Abstand der Pfähle
  en: Spacing of the piles
shielding.row:
  de: Reihe, von vorn
  en: Row, from the front
shielding.P_m:
  de: p-Multiplikator
  en: p-multiplier
piles.figure:
  de: Grundriss mit der höchsten Ausnutzung jedes Pfahls
  en: Plan with the highest utilisation of each pile
piles.text:
  de: Jeder Pfahl ist so nachgewiesen wie der ausgeführte. Für den maßgebenden steht der ungünstigste Lastfall;
    bei den anderen kann ein knapp günstigerer stehen.
  en: Each pile is verified as the worked one is. The governing pile has its worst load case; another may show
    one that is slightly milder.
piles.table:
  de: '{check}: alle Pfähle'
  en: '{check}: all piles'
outline.B:
  de: Breite des Umrisses aller Pfähle
  en: Width of the outline of all piles
outline.L:
  de: Länge des Umrisses aller Pfähle
  en: Length of the outline of all piles
reaction.F:
  de: Lotrechte Pfahlkraft
  en: Vertical pile force
reaction.DeltaF:
  de: Pfahlkraft aus dem Versatz der Pfähle
  en: Pile force from misplaced piles
block.text:
  de: 'Die Pfähle und der Boden zwischen ihnen gelten als ein großer Pfahl. Bindiger
    Boden zählt mit $c_u$, auch unter den Füßen, wohin sich die Last mit 2 : 1 ausbreitet. Wegen der Momente
    erhält jeder Pfahl die Kraft des höchstbelasteten.'
  en: 'The piles and the soil between them count as one large pile. Cohesive
    soil counts with $c_u$, also below the toes, to where the load spreads at 2 : 1. To allow for moments,
    every pile is given the force of the most loaded one.'
block.shaft_table:
  de: Mantelwiderstand des Blocks
  en: Shaft resistance of the block
block.column_f_s:
  de: Reibung
  en: Friction
block.f_s:
  de: Mittlere Mantelreibung eines Pfahls
  en: Mean skin friction of one pile
block.R_s:
  de: Mantelwiderstand des Blocks
  en: Shaft resistance of the block
block.R_sk:
  de: Mantelwiderstand des ganzen Blocks
  en: Shaft resistance of the whole block
block.N_c:
  de: Tragfähigkeitsbeiwert des Blocks
  en: Bearing factor of the block
block.h_b:
  de: Tiefe der Schicht unter den Füßen
  en: Depth of the layer below the toes
block.R_b:
  de: Fußwiderstand des Blocks
  en: Base resistance of the block
block.A_b:
  de: Fläche des Umrisses eines Pfahlfußes
  en: Area within the outline of one toe
block.R_b_piles:
  de: Fußwiderstand des Blocks mit dem Spitzendruck eines Pfahls
  en: Base resistance of the block with the base pressure of one pile
block.R_bk:
  de: Maßgebender Fußwiderstand des Blocks
  en: Governing base resistance of the block
block.no_base:
  de: Der Fußwiderstand bleibt außer Ansatz, wie beim einzelnen Pfahl.
  en: The base resistance is left out, as it is for the single pile.
block.N:
  de: Kraft des höchstbelasteten Pfahls
  en: Force of the most loaded pile
block.E:
  de: Last auf dem Block
  en: Load on the block
block.unknown_below:
  de: Der Baugrund muss bis eine Blockbreite unter die Füße beschrieben sein, also bis {depth} m.
  en: The ground must be described down to one width of the block below the toes, which is {depth} m.
block.no_strength:
  de: 'Unter den Füßen liegt bindiger Boden ohne $c_u$: {layer}.'
  en: 'Below the toes lies cohesive soil without $c_u$: {layer}.'
group_uplift.text:
  de: An jedem Pfahl hängt ein Prisma über seiner Rasterzelle, das am Fuß in einer Pyramide endet. Ohne regelmäßiges
    Raster ist die Zelle ein Quadrat mit dem kleinsten Pfahlabstand.
  en: On each pile hangs a prism over its cell of the grid, which ends in a pyramid at the toe. Without an
    even grid, the cell is a square with the least spacing.
group_uplift.unconfirmed:
  de: Die Formel für den angehängten Bodenblock ist unbestätigt; sie ist an DIN 1054 zu prüfen.
  en: The formula for the attached block of soil is unconfirmed; check it against DIN 1054.
group_uplift.wide:
  de: Die Pyramiden benachbarter Pfähle berühren sich nicht. Die Zelle ist so weit verkleinert, dass die Pyramide
    an der Oberfläche endet.
  en: The pyramids of neighbouring piles do not meet. The cell is made so small that the pyramid ends at the
    surface.
group_uplift.l_a:
  de: Seite der Rasterzelle in $x$
  en: Side of a cell along $x$
group_uplift.l_b:
  de: Seite der Rasterzelle in $y$
  en: Side of a cell along $y$
group_uplift.z_E:
  de: Unterkante des inhaltsgleichen Prismas
  en: Bottom of the prism of equal volume
group_uplift.G_E:
  de: Gewicht des angehängten Bodenblocks
  en: Weight of the attached block of soil
group_settlement.text:
  de: 'Die Last wirkt auf einer gedachten Platte vom Umriss der Pfähle, in zwei Dritteln ihrer Einbindung in
    den tragfähigen Boden, und breitet sich darunter mit 2 : 1 aus. Der Boden zählt, bis die Zusatzspannung
    20 % der Überlagerung beträgt; weiche Schichten zählen in jeder Tiefe.'
  en: 'The load acts on an imagined raft with the outline of the piles, at two thirds of their embedment in
    bearing soil, and spreads at 2 : 1 below it. The ground counts until the added stress is 20 % of the overburden;
    soft layers count at any depth.'
group_settlement.z_R:
  de: Tiefe der Ersatzplatte
  en: Depth of the equivalent raft
group_settlement.Q:
  de: Last auf der Ersatzplatte
  en: Load on the equivalent raft
group_settlement.z_g:
  de: Grenztiefe
  en: Depth of influence
group_settlement.s_el:
  de: Stauchung der Pfähle über der Ersatzplatte
  en: Shortening of the piles above the raft
group_settlement.A_top:
  de: Belastete Fläche oben
  en: Loaded area at the top
group_settlement.A_bottom:
  de: Belastete Fläche unten
  en: Loaded area at the bottom
group_settlement.s_layer:
  de: Zusammendrückung der Schicht
  en: Compression of the layer
group_settlement.s:
  de: Setzung der Gruppe
  en: Settlement of the group
group_settlement.table:
  de: Zusammendrückung unter der Ersatzplatte
  en: Compression below the equivalent raft
group_settlement.unknown_below:
  de: Das Bodenprofil endet, bevor die Zusatzspannung der Gruppe auf 20 % der Überlagerung gefallen ist.
  en: The soil profile ends before the stress from the group has fallen to 20 % of the overburden.
layout.crossing:
  de: Die Pfähle {first} und {second} (Zeile {line}) kreuzen oder berühren sich in {depth} m Tiefe. So sind
    sie nicht herstellbar.
  en: Piles {first} and {second} (line {line}) cross or touch at a depth of {depth} m. They cannot be built
    so.
group.stiffness_forces:
  de: 'Steifigkeit der Gründung bei $x$ = $y$ = 0, Lastfall {case}: Kräfte'
  en: 'Stiffness of the foundation at $x$ = $y$ = 0, load case {case}: forces'
group.stiffness_moments:
  de: 'Steifigkeit der Gründung bei $x$ = $y$ = 0, Lastfall {case}: Momente'
  en: 'Stiffness of the foundation at $x$ = $y$ = 0, load case {case}: moments'
loads.at_column:
  de: Die Lasten greifen an der Oberkante der Pfahlkopfplatte an, bei $x$ = $y$ = 0.
  en: The loads act on top of the cap, at $x$ = $y$ = 0.
layout.l_cap:
  de: Länge der Pfahlkopfplatte in $x$
  en: Length of the cap along $x$
layout.b_cap:
  de: Breite der Pfahlkopfplatte in $y$
  en: Width of the cap along $y$
layout.h_cap:
  de: Höhe der Pfahlkopfplatte
  en: Height of the cap
layout.gamma_cap:
  de: Wichte der Pfahlkopfplatte
  en: Unit weight of the cap
layout.G_cap:
  de: Gewicht der Pfahlkopfplatte
  en: Weight of the cap
layout.F_A:
  de: Auftrieb der Pfahlkopfplatte
  en: Buoyancy of the cap
loads.role_G_cap:
  de: Gewicht der Platte
  en: weight of the cap
loads.role_G_water:
  de: Auftrieb der Platte
  en: buoyancy of the cap
design.from_G_cap:
  de: Anteil des Plattengewichts
  en: share of the cap's weight
design.from_G_water:
  de: Anteil des Auftriebs der Platte
  en: share of the cap's buoyancy
group.to_deepest:
  de: bis zum tiefsten Fuß
  en: down to the deepest toe
layout.plan_raked:
  de: Grundriss, Maße in m. Pfeile zeigen zum Fuß geneigter Pfähle.
  en: Plan, in m. Arrows point to the toes of raked piles.
combinations.of_a_pile:
  de: einzelne Pfähle
  en: single piles
group.misplacement:
  de: Lageabweichung der Pfähle
  en: Misplacement of the piles
group.no_misplacement:
  de: nicht angesetzt
  en: not allowed for
group.n_M:
  de: Größte Längskraft des Pfahls aus dem Moment 1 auf der Platte
  en: Largest axial force of the pile under a unit moment on the cap
reaction.H_x:
  de: Pfahlkraft in x
  en: Pile force along x
reaction.H_y:
  de: Pfahlkraft in y
  en: Pile force along y
reaction.M_xz:
  de: Kopfmoment in der x-z-Ebene
  en: Head moment in the x-z plane
reaction.M_yz:
  de: Kopfmoment in der y-z-Ebene
  en: Head moment in the y-z plane
chapter.resistance:
  de: Axialer Widerstand des Einzelpfahls
  en: Axial resistance of a single pile
chapter.bedding:
  de: Bettung des Einzelpfahls
  en: Bedding of a single pile
group.least_spring:
  de: Längsfeder für Zug, ohne Mantelreibung nur ein Rechenwert
  en: Axial spring in tension; without skin friction a nominal one
outline.A:
  de: Fläche innerhalb des Umrisses aller Pfähle, im Grundriss
  en: Area within the outline of all piles, in plan
outline.U:
  de: Umfang dieses Umrisses der Pfähle
  en: Perimeter of that outline of the piles
outline.B_equal:
  de: Breite des Rechtecks gleicher Fläche und gleichen Umfangs
  en: Width of the rectangle of the same area and perimeter
group_uplift.s_a:
  de: Rasterabstand in $x$
  en: Spacing of the grid along $x$
group_uplift.s_b:
  de: Rasterabstand in $y$
  en: Spacing of the grid along $y$
shielding.r_rising:
  de: Längenverhältnis bei wachsendem Bettungsmodul
  en: Length ratio for a modulus that rises with depth
