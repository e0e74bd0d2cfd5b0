check.cap_tie:
  de: Zugband der Platte
  en: Tie of the cap
cap.bars_cap_tie:
  de: 'Zugband: Bewehrung von Pfahl zu Pfahl'
  en: 'Tie: bars from pile to pile'
check.cap_bottom_x:
  de: Biegung der Platte, unten in x
  en: Bending of the cap, bottom along x
cap.bars_cap_bottom_x:
  de: Bewehrung unten in x
  en: Bars at the bottom along x
check.cap_anchorage_bottom_x:
  de: Verankerung unten in x
  en: Anchorage, bottom along x
check.cap_bottom_y:
  de: Biegung der Platte, unten in y
  en: Bending of the cap, bottom along y
cap.bars_cap_bottom_y:
  de: Bewehrung unten in y
  en: Bars at the bottom along y
check.cap_anchorage_bottom_y:
  de: Verankerung unten in y
  en: Anchorage, bottom along y
check.cap_top_x:
  de: Biegung der Platte, oben in x
  en: Bending of the cap, top along x
cap.bars_cap_top_x:
  de: Bewehrung oben in x
  en: Bars at the top along x
check.cap_anchorage_top_x:
  de: Verankerung oben in x
  en: Anchorage, top along x
check.cap_top_y:
  de: Biegung der Platte, oben in y
  en: Bending of the cap, top along y
cap.bars_cap_top_y:
  de: Bewehrung oben in y
  en: Bars at the top along y
check.cap_anchorage_top_y:
  de: Verankerung oben in y
  en: Anchorage, top along y
check.cap_shear_x:
  de: Querkraft der Platte in x
  en: Shear of the cap along x
check.cap_minimum_x:
  de: Mindestbewehrung der Platte in x
  en: Minimum reinforcement of the cap along x
check.cap_shear_y:
  de: Querkraft der Platte in y
  en: Shear of the cap along y
check.cap_minimum_y:
  de: Mindestbewehrung der Platte in y
  en: Minimum reinforcement of the cap along y
chapter.cap:
  de: Pfahlkopfplatte
  en: Cap
check.cap_anchorage:
  de: Verankerung des Zugbands
  en: Anchorage of the tie
check.cap_strut:
  de: Druckstrebe
  en: Strut
check.cap_pile_node:
  de: Knoten über dem Pfahl
  en: Node over the pile
check.cap_column_node:
  de: Knoten unter der Stütze
  en: Node under the column
check.cap_punching:
  de: Durchstanzen der Stütze
  en: Punching of the column
check.cap_crushing:
  de: Druckstrebe am Stützenrand
  en: Crushing at the column's face
check.cap_pile_punching:
  de: Durchstanzen eines Pfahls
  en: Punching of a pile
figure.strut:
  de: Druckstrebe
  en: strut
figure.tie:
  de: Zugband
  en: tie
rigidity.heading:
  de: Steifigkeit der Platte
  en: Stiffness of the cap
rigidity.assumed:
  de: Die Abmessungen der Platte sind nicht angegeben. Ihr Gewicht muss in den Lasten enthalten sein, und ihre
    Starrheit ist vorausgesetzt.
  en: The sizes of the cap are not given. Its weight must be among the loads, and it is taken to be rigid.
rigidity.text:
  de: Die ungerissene Platte gilt als Balken auf den Längsfedern der Pfähle. Sie ist starr, wenn ihr Überstand
    vom Stützenrand bis zum äußersten Pfahl höchstens $a_max$ beträgt.
  en: The uncracked cap counts as a beam on the axial springs of the piles. It is rigid if its overhang, from
    the column's face to the outermost pile, is at most $a_max$.
rigidity.c:
  de: Summe der Längsfedern
  en: Sum of the axial springs
rigidity.L:
  de: Elastische Länge der Platte
  en: Elastic length of the cap
rigidity.a:
  de: Überstand der Platte
  en: Overhang of the cap
rigidity.a_max:
  de: Größter Überstand einer starren Platte
  en: Largest overhang of a rigid cap
rigidity.table:
  de: Überstand der Platte
  en: Overhang of the cap
rigidity.rigid:
  de: Die Platte darf als starr gelten.
  en: The cap may be taken as rigid.
rigidity.slender:
  de: 'Die Platte ist zu schlank, um als starr zu gelten: {a} übersteigt {a_max}. Die Pfähle nahe der Stütze
    erhalten mehr Last als berechnet.'
  en: 'The cap is too slender to count as rigid: {a} exceeds {a_max}. The piles near the column get more load
    than calculated.'
cap.grade:
  de: Beton der Platte
  en: Concrete of the cap
cap.d_1:
  de: Abstand der Bewehrung vom Rand der Platte
  en: Distance of the bars from the cap's face
cap.c_end:
  de: Betondeckung an den Stabenden
  en: Cover at the ends of the bars
cap.d:
  de: Statische Nutzhöhe der Platte
  en: Effective depth of the cap
cap.misplacement:
  de: Alle Hebelarme und Spannweiten enthalten den Versatz der Pfähle, {e}.
  en: All levers and spans include the misplacement of the piles, {e}.
cap.method:
  de: Verfahren
  en: Method
cap.truss:
  de: Stabwerkmodell
  en: Struts and ties
cap.bending:
  de: Biegung, Querkraft und Durchstanzen
  en: Bending, shear and punching
cap.ends:
  de: Stabenden
  en: Ends of the bars
cap.bent:
  de: mit Winkelhaken
  en: bent
cap.straight:
  de: gerade
  en: straight
cap.truss_text:
  de: Von der Stütze läuft eine Druckstrebe zu jedem Pfahl; Zugbänder verbinden benachbarte Pfähle. Die Streben
    beginnen in der Mitte ihres Anteils an der Stütze, bei drei Pfählen in deren Achse. Die Pfahlkräfte enthalten
    das Gewicht der Platte. Querkraft und Moment eines Pfahlkopfs zählen mit ihrem Betrag. Alle Zugbänder erhalten
    die Bewehrung des höchstbeanspruchten.
  en: A strut runs from the column to each pile, and ties join neighbouring piles. The struts start at the
    centre of their part of the column; with three piles, at its axis. The pile forces include the cap's weight.
    Shear and moment of a pile head count by their magnitude. All ties get the bars of the most loaded one.
cap.truss_figure:
  de: Stabwerkmodell im Grundriss, Maße in m, und im Schnitt längs einer Druckstrebe
  en: Struts and ties in plan, in m, and in a section along one strut
cap.bending_text:
  de: Die Platte kragt von der Stütze zu den Pfählen aus. Nachgewiesen werden die Schnitte an den Stützenrändern
    und über den Pfahlreihen, jeweils über die ganze Breite und ohne Querkraftbewehrung.
  en: The cap cantilevers from the column to the piles. The sections at the column's faces and over the rows
    of piles are verified, each over the whole width and without links.
cap.z:
  de: Innerer Hebelarm
  en: Lever arm
cap.b_T:
  de: Breite eines Zugbands
  en: Width of a tie
cap.at_tie:
  de: Maßgebend ist am Pfahl {pile} das Zugband zum Pfahl {other}.
  en: The tie at pile {pile} that leads to pile {other} governs.
cap.at_pile:
  de: Maßgebend ist Pfahl {pile}.
  en: Pile {pile} governs.
cap.F_d:
  de: Lotrechte Pfahlkraft, Bemessungswert
  en: Vertical pile force, design value
cap.a_tie:
  de: Ausladung der Druckstrebe in Richtung des Zugbands
  en: Run of the strut along the tie
cap.H_d:
  de: Waagerechte Kraft am Pfahlkopf, Bemessungswert
  en: Horizontal force at the pile head, design value
cap.M_d:
  de: Moment am Pfahlkopf, Bemessungswert
  en: Moment at the pile head, design value
cap.rho:
  de: Größter Anteil eines Zugbands an einer waagerechten Kraft
  en: Largest share of one tie in a horizontal force
cap.T:
  de: Zugkraft der Bewehrung
  en: Force in the bars
cap.T_Rd:
  de: Widerstand des Zugbands
  en: Resistance of the tie
cap.s:
  de: Stababstand
  en: Spacing of the bars
cap.eta_1:
  de: Beiwert der Verbundbedingung
  en: Factor for the bond condition
cap.alpha_1:
  de: Beiwert der Stabform
  en: Factor for the shape of the bars
cap.f_bd:
  de: Verbundspannung
  en: Bond strength
cap.sigma_sd:
  de: Stahlspannung an der Verankerung
  en: Stress in the bars at the anchorage
cap.l_bd:
  de: Erforderliche Verankerungslänge
  en: Anchorage length required
cap.l_b:
  de: Vorhandene Länge ab der Innenkante des Pfahls
  en: Length provided from the pile's inner face
cap.nu_prime:
  de: Abminderung der Festigkeit für Streben und Knoten
  en: Reduction of the strength for struts and nodes
cap.A_C:
  de: Anteil einer Strebe an der Stützenfläche
  en: Part of the column's area for one strut
cap.b_C:
  de: Breite der Strebe unter der Stütze
  en: Width of the strut under the column
cap.r:
  de: Waagerechte Ausladung der Druckstrebe
  en: Horizontal run of the strut
cap.theta:
  de: Neigung der Druckstrebe
  en: Inclination of the strut
cap.A_1:
  de: Querschnitt der Strebe über dem Pfahl
  en: Section of the strut over the pile
cap.A_2:
  de: Querschnitt der Strebe unter der Stütze
  en: Section of the strut under the column
cap.k:
  de: Beiwert des Knotens
  en: Factor for the node
cap.C:
  de: Kraft der Druckstrebe
  en: Force in the strut
cap.piles_table:
  de: Pfahlkräfte jenseits des Schnitts bei {place}
  en: Pile forces beyond the section at {place}
cap.a:
  de: Hebelarm des Pfahls
  en: Lever of the pile
cap.M_G:
  de: Moment aus dem Gewicht der Platte
  en: Moment from the cap's weight
cap.M_F:
  de: Moment der lotrechten Pfahlkräfte
  en: Moment of the vertical pile forces
cap.M_P:
  de: Summe der Kopfmomente jenseits des Schnitts, Bemessungswert
  en: Sum of the head moments beyond the section, design value
cap.H_P:
  de: Zug aus den waagerechten Pfahlkräften, Bemessungswert
  en: Tension from the horizontal pile forces, design value
cap.M_Ed:
  de: Moment der Platte, Bemessungswert
  en: Moment in the cap, design value
cap.F_s:
  de: Kraft im Zug- und im Druckgurt
  en: Force in the two chords
cap.M_Rd:
  de: Biegewiderstand der Platte
  en: Bending resistance of the cap
cap.a_v:
  de: Lichter Abstand des Pfahls vom Stützenrand
  en: Clear distance of the pile from the column's face
cap.beta:
  de: Abminderung für einen Pfahl nahe der Stütze
  en: Reduction for a pile near the column
cap.V_F:
  de: Summe der Pfahlkräfte in der Tabelle
  en: Sum of the pile forces in the table
cap.V_all:
  de: Summe aller Pfahlkräfte, Bemessungswert
  en: Sum of all pile forces, design value
cap.V_Ed:
  de: Querkraft der Platte, Bemessungswert
  en: Shear in the cap, design value
cap.beta_punching:
  de: Beiwert für ausmittige Lasteinleitung
  en: Factor for eccentric loading
cap.a_perimeter:
  de: Abstand des Rundschnitts vom Rand der Lastfläche
  en: Distance of the perimeter from the loaded area
cap.u:
  de: Länge des Rundschnitts innerhalb der Platte
  en: Length of the perimeter within the cap
cap.v_Ed:
  de: Schubspannung im Rundschnitt
  en: Shear stress on the perimeter
cap.v_Rd:
  de: Widerstand gegen Durchstanzen
  en: Punching resistance
check.cap_twisting_x:
  de: Torsion der Platte um x
  en: Torsion of the cap about x
check.cap_twisting_y:
  de: Torsion der Platte um y
  en: Torsion of the cap about y
check.cap_bearing:
  de: Pressung über dem Pfahl
  en: Bearing over a pile
cap.pulled:
  de: Zug an einem Pfahl
  en: Pull on a pile
cap.punching_text:
  de: Jeder Rundschnitt, der einen Pfahl berührt, ist bis zum Abstand 2·$d$ geprüft, aber nicht näher als $d$/2
    an der Stütze. Ein runder Pfahl gilt dabei als flächengleiches Quadrat. Für die Ausmitte erhält jeder Pfahl
    außerhalb die Kraft des höchstbelasteten, zusammen aber mindestens das $beta$-Fache ihrer Summe.
  en: Each perimeter that touches a pile is verified, out to 2·$d$, but no nearer to the column than $d$/2.
    A round pile counts as a square of the same area. To allow for eccentricity, every pile outside is given
    the force of the most loaded one, but together at least $beta$ times their sum.
cap.b_P:
  de: Seite der Kopfplatte eines Pfahls
  en: Side of the plate on a pile
cap.A_P:
  de: Tragende Fläche des Pfahlkopfs
  en: Bearing area of the pile head
cap.A_c:
  de: Verteilungsfläche über dem Pfahl
  en: Area into which the pressure spreads
cap.F_Rdu:
  de: Widerstand gegen Teilflächenpressung
  en: Resistance to the local pressure
cap.l:
  de: Länge der Platte jenseits des Schnitts
  en: Length of the cap beyond the section
cap.G_d:
  de: Gewicht der Platte, Bemessungswert
  en: Weight of the cap, design value
cap.G:
  de: Gewicht jenseits des Schnitts, Bemessungswert
  en: Weight beyond the section, design value
cap.twisting_text:
  de: Die Platte hat keine Bügel und keine seitliche Bewehrung. Unter Torsion und Biegung im Grundriss muss
    sie daher ungerissen bleiben; beide Spannungen werden addiert.
  en: The cap has no links and no side bars. So it must stay uncracked under torsion and bending in plan, whose
    stresses are added.
cap.t_ef:
  de: Wirksame Wanddicke
  en: Effective wall thickness
cap.W_T:
  de: Torsionswiderstandsmoment der Platte
  en: Torsional modulus of the cap
cap.f_ctd:
  de: Bemessungswert der Zugfestigkeit des Betons
  en: Design tensile strength of the concrete
cap.T_Ed:
  de: Torsion aus den Pfahlkräften jenseits des Schnitts
  en: Torque from the pile forces beyond the section
cap.M_z_Ed:
  de: Moment im Grundriss aus den Pfahlkräften jenseits des Schnitts
  en: Moment in plan from the pile forces beyond the section
cap.sigma_t:
  de: Zugspannung aus Torsion und Biegung im Grundriss
  en: Tensile stress from torsion and bending in plan
cap.beam_in_torsion:
  de: Die Platte ist ein Balken auf einer Pfahlreihe und erhält Torsion oder Querbiegung. Ihre Bügel und ihre
    seitliche Bewehrung sind nicht bemessen.
  en: The cap is a beam on one row of piles, under torsion or bending in plan. Its links and side bars are
    not designed.
cap.strut_text:
  de: Die Grenze für Querzug gilt dort, wo sich die Strebe aufweitet, also am größeren Querschnitt. Ihre Enden
    erfassen die Nachweise der Knoten.
  en: The limit for transverse tension holds where the strut widens, so at its larger section. The checks of
    the nodes cover its ends.
check.cap_shear_torsion_x:
  de: Querkraft mit Torsion der Platte in x
  en: Shear with torsion of the cap along x
check.cap_shear_torsion_y:
  de: Querkraft mit Torsion der Platte in y
  en: Shear with torsion of the cap along y
cap.T_Rd_c:
  de: Rissmoment der Torsion
  en: Cracking moment in torsion
cap.mu_VT:
  de: Ausnutzung aus Querkraft und Torsion
  en: Use by shear and torsion
cap.as_planned:
  de: ohne den Versatz der Pfähle
  en: without the misplacement of the piles
cap.d_R:
  de: Abstand der Pfahlachse vom Rand der Platte in {axis}
  en: Distance of the pile's axis from the cap's edge along {axis}
cap.d_R_column:
  de: Abstand des Stützenrands vom Rand der Platte in {axis}
  en: Distance of the column's face from the cap's edge along {axis}
cap.between:
  de: Achsabstand der Pfähle {pile} und {other}
  en: Spacing of piles {pile} and {other}
cap.top:
  de: Ansatz der Strebe unter der Stütze in {axis}
  en: Start of the strut under the column along {axis}
cap.l_R:
  de: Länge des Zugbands von der Pfahlachse bis zum Rand
  en: Length of the tie from the pile's axis to the edge
cap.H_x_d:
  de: Pfahlkraft in x, Bemessungswert
  en: Pile force along x, design value
cap.H_y_d:
  de: Pfahlkraft in y, Bemessungswert
  en: Pile force along y, design value
cap.M_xz_d:
  de: Kopfmoment in der x-z-Ebene, Bemessungswert
  en: Head moment in the x-z plane, design value
cap.M_yz_d:
  de: Kopfmoment in der y-z-Ebene, Bemessungswert
  en: Head moment in the y-z plane, design value
cap.sections:
  de: Schnitte und Rundschnitte
  en: Sections and perimeters
cap.sections_figure:
  de: Nachgewiesene Schnitte (rot, mit ihrer Koordinate) und Rundschnitte um die Stütze (blau), Maße in m
  en: Verified sections (red, with their coordinate) and perimeters around the column (blue), in m
cap.section_face:
  de: Maßgebender Schnitt, am Stützenrand
  en: Governing section, at the column's face
cap.section_before:
  de: Maßgebender Schnitt, direkt vor einer Pfahlreihe
  en: Governing section, just before a row of piles
cap.section_behind:
  de: Maßgebender Schnitt, direkt hinter einer Pfahlreihe
  en: Governing section, just beyond a row of piles
cap.y_prime:
  de: Abstand des Pfahls von der Mittellinie der Platte
  en: Distance of the pile from the cap's middle line
cap.T_P:
  de: Torsion aus einem Pfahl
  en: Torque from one pile
cap.M_z_P:
  de: Moment im Grundriss aus einem Pfahl
  en: Moment in plan from one pile
cap.torques_table:
  de: Torsion aus den Pfählen jenseits des Schnitts bei {place}
  en: Torque from the piles beyond the section at {place}
cap.outside_table:
  de: Pfahlkräfte außerhalb des Rundschnitts
  en: Pile forces outside the perimeter
cap.all_piles_table:
  de: Kräfte aller Pfähle
  en: Forces of all piles
cap.s_C:
  de: Abstand der Pfahlachse vom Stützenrand
  en: Distance of the pile's axis from the column's face
cap.r_P:
  de: Radius des flächengleichen Pfahlkopfs
  en: Radius of a round head of the same area
cap.r_u:
  de: Radius des Rundschnitts
  en: Radius of the perimeter
cap.phi:
  de: Winkel eines Viertelkreises innerhalb der Platte
  en: Angle of a quarter circle within the cap
cap.phi_sum:
  de: Winkel aller Bögen des Rundschnitts
  en: Angle of all arcs of the perimeter
cap.corners_table:
  de: Bögen des Rundschnitts
  en: Arcs of the perimeter
cap.corner:
  de: Ecke
  en: Corner
cap.n_x:
  de: Anzahl der wirksamen Seiten in x
  en: Number of effective sides along x
cap.n_y:
  de: Anzahl der wirksamen Seiten in y
  en: Number of effective sides along y
cap.n_outside:
  de: Anzahl der Pfähle außerhalb des Rundschnitts
  en: Number of piles outside the perimeter
cap.u_0:
  de: Wirksamer Umfang der Stütze
  en: Effective perimeter of the column
cap.v_Rd_max:
  de: Grenze der Schubspannung am Stützenrand
  en: Limit of the shear stress at the column's face
cap.b_c:
  de: Freie Breite über dem Pfahl
  en: Free width over the pile
cap.sigma_D:
  de: Spannung in der Druckstrebe
  en: Stress in the strut
cap.sigma_P:
  de: Spannung im Knoten über dem Pfahl
  en: Stress in the node over the pile
cap.sigma_C:
  de: Spannung im Knoten unter der Stütze
  en: Stress in the node under the column
cap.sigma_Rd_D:
  de: Grenzspannung der Druckstrebe
  en: Stress limit of the strut
cap.sigma_Rd_P:
  de: Grenzspannung des Knotens über dem Pfahl
  en: Stress limit of the node over the pile
cap.sigma_Rd_C:
  de: Grenzspannung des Knotens unter der Stütze
  en: Stress limit of the node under the column
