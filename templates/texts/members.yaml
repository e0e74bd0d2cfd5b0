annex.name:
  de: Nationale Parameter
  en: National parameters
annex.of_recommended:
  de: empfohlene Werte
  en: recommended values
annex.of_de:
  de: Deutschland
  en: Germany
annex.of_at:
  de: Österreich
  en: Austria
annex.of_fr:
  de: Frankreich
  en: France
annex.of_uk:
  de: Großbritannien
  en: United Kingdom
annex.of_it:
  de: Italien
  en: Italy
annex.gamma_c:
  de: Teilsicherheitsbeiwert des Betons
  en: Partial factor for concrete
annex.gamma_s:
  de: Teilsicherheitsbeiwert des Betonstahls
  en: Partial factor for reinforcing steel
annex.k_f:
  de: Zuschlag für Ortbetonpfähle
  en: Factor for cast-in-place piles
annex.alpha_cc:
  de: Dauerstandsbeiwert
  en: Factor for long-term effects
annex.epsilon_ud:
  de: Grenzdehnung der Bewehrung
  en: Strain limit of the bars
annex.C_Rdc:
  de: Vorfaktor des Betontraganteils
  en: Factor of the concrete's share
annex.k_1:
  de: Beiwert der Längsspannung
  en: Factor on the axial stress
annex.v_min:
  de: Vorfaktor der Mindesttragfähigkeit
  en: Factor of the minimum resistance
annex.v_min_deep:
  de: Vorfaktor der Mindesttragfähigkeit ab 800 mm Nutzhöhe
  en: Factor of the least resistance from a depth of 800 mm
annex.cot_min:
  de: Steilste Druckstrebe
  en: Steepest strut
annex.cot_max:
  de: Flachste Druckstrebe
  en: Flattest strut
annex.nu_a:
  de: Festigkeitsabminderung, Faktor
  en: Strength reduction, factor
annex.nu_b:
  de: Festigkeitsabminderung, Konstante
  en: Strength reduction, constant
annex.nu_c:
  de: Festigkeitsabminderung, Teiler
  en: Strength reduction, divisor
annex.gamma_M0:
  de: Teilsicherheitsbeiwert des Querschnitts
  en: Partial factor for the section
annex.gamma_M1:
  de: Teilsicherheitsbeiwert der Stabilität
  en: Partial factor for stability
forces.heading:
  de: Bemessungsschnittgrößen
  en: Design forces
forces.given_Ed:
  de: Vorgegebene Bemessungsschnittgrößen
  en: Given design forces
forces.text:
  de: Druck ist positiv. Die größte Druckkraft und die größte Zugkraft werden ohne Abzug der Mantelreibung
    angesetzt, die kleinste Druckkraft mit vollem Abzug.
  en: Compression is positive. The largest compression and the largest tension are not reduced
    by skin friction; the least compression is reduced by all of it.
forces.global:
  de: Für die Bemessung des Querschnitts erhalten die Lasten die Teilsicherheitsbeiwerte der Gruppe
    A1.
  en: For the design of the section, the loads get the partial factors of set A1.
forces.no_wedge:
  de: Ohne Gleichgewicht in der Böschung gibt es keine Schnittgrößen.
  en: Without equilibrium in the slope, there are no section forces.
forces.low:
  de: min N
  en: min N
forces.high:
  de: max N
  en: max N
forces.at_M:
  de: max M
  en: max M
forces.at_V:
  de: max V
  en: max V
forces.at_MV:
  de: M mit V
  en: M with V
forces.z:
  de: Tiefe des Schnitts
  en: Depth of the section
forces.N_Ed:
  de: Normalkraft, Bemessungswert
  en: Design axial force
forces.M_Ed:
  de: Biegemoment, Bemessungswert
  en: Design bending moment
forces.V_Ed:
  de: Querkraft, Bemessungswert
  en: Design shear force
forces.T_Ed:
  de: Torsionsmoment, Bemessungswert
  en: Design torsional moment
forces.N_none:
  de: Normalkraft; günstiger Druck bleibt außer Ansatz
  en: Axial force; favourable compression is left out
forces.N_head:
  de: Druckkraft am Pfahlkopf
  en: Compression at the head
forces.R_s:
  de: Mantelwiderstand über dem Schnitt
  en: Shaft resistance above the section
design.M:
  de: Biegemoment
  en: Bending moment
design.V:
  de: Querkraft
  en: Shear force
chapter.tendon:
  de: Tragglied
  en: Tendon
check.tendon:
  de: Tragglied
  en: Tendon
tendon.text:
  de: Das Stahltragglied nimmt die Normalkraft allein auf. Grenzen aus seiner Zulassung sind gesondert
    einzuhalten.
  en: The steel bar carries the axial force alone. Limits from its approval must be kept separately.
tendon.N_Rd:
  de: Tragfähigkeit des Tragglieds
  en: Resistance of the tendon
tendon.bending:
  de: Der Nachweis des Tragglieds enthält nur die Normalkraft, obwohl der Pfahl auch gebogen wird.
  en: The check of the tendon holds only the axial force, although the pile is also bent.
chapter.ductile:
  de: Innere Tragfähigkeit des Duktilpfahls
  en: Inner capacity of the ductile pile
check.ductile:
  de: Rohr und Verfüllung
  en: Tube and fill
check.ductile_bond:
  de: Verbund der Mantelverpressung
  en: Bond of the grout mantle
ductile.f:
  de: 0,2-%-Dehngrenze des Gusseisens
  en: 0.2 % proof stress of the iron
ductile.gamma_a:
  de: Teilsicherheitsbeiwert des Gusseisens
  en: Partial factor for the iron
ductile.fill:
  de: Verfüllung
  en: Fill
ductile.no_fill:
  de: nicht angesetzt
  en: not counted
ductile.f_ck:
  de: Druckfestigkeit der Verfüllung
  en: Strength of the fill
ductile.A_c:
  de: Fläche der Verfüllung
  en: Area of the fill
ductile.R_id:
  de: Innere Tragfähigkeit
  en: Inner capacity
ductile_bond.text:
  de: Der Anteil der Last, den die Mantelreibung abträgt, muss durch die Fuge zwischen Rohr und
    Verpressung. Die Muffen tragen nicht mit; ganze Rohre zählen vom Fuß an.
  en: The share of the load that skin friction carries must pass the joint between tube and grout.
    The sockets carry none; whole tubes are counted from the toe.
ductile_bond.tau_Rk:
  de: Grundwert der Verbundfestigkeit
  en: Basic bond strength
ductile_bond.mu_k:
  de: Reibungsbeiwert
  en: Coefficient of friction
ductile_bond.l_M:
  de: Länge einer Muffe
  en: Length of a socket
ductile_bond.l_R:
  de: Länge eines Rohrs
  en: Length of a tube
ductile_bond.n:
  de: Anzahl der Muffen
  en: Number of sockets
ductile_bond.l_eff:
  de: Verbundlänge
  en: Bonded length
ductile_bond.gamma_v:
  de: Teilsicherheitsbeiwert des Verbunds
  en: Partial factor for the bond
ductile_bond.tau_0:
  de: Haftverbund
  en: Adhesion
ductile_bond.tau_Rd:
  de: Verbundfestigkeit
  en: Bond strength
ductile_bond.table:
  de: Verbund in den Schichten
  en: Bond by layer
ductile_bond.R_vd:
  de: Tragfähigkeit der Fuge
  en: Resistance of the joint
ductile_bond.E_vd:
  de: Last in der Fuge
  en: Load in the joint
ductile_bond.with_drag:
  de: 'Der Verbund des Verpressmantels ist NICHT nachgewiesen: Das Verfahren erfasst keine negative
    Mantelreibung.'
  en: 'The bond of the grout mantle is NOT checked: the method does not cover negative skin friction.'
forces.state_I:
  de: ungerissen
  en: uncracked
forces.state_uI:
  de: undräniert, ungerissen
  en: undrained, uncracked
forces.at_Vy:
  de: max V zur Biegung um y
  en: max V with bending about y
forces.at_Vz:
  de: max V zur Biegung um z
  en: max V with bending about z
forces.at_Mpl:
  de: beide Momente
  en: both moments
forces.M_z_Ed:
  de: Biegemoment um z, Bemessungswert
  en: Bending moment about z, design value
forces.V_y_Ed:
  de: Querkraft in y, Bemessungswert
  en: Shear force along y, design value
annex.structure:
  de: Bauwerk
  en: Structure
annex.bridge:
  de: Brücke
  en: bridge
annex.k_hoop:
  de: Wirksamkeit kreisförmiger Bügel
  en: Effectiveness of round hoops
annex.alpha_pl:
  de: Beiwert für unbewehrten Beton
  en: Factor for plain concrete
annex.w_max:
  de: Zulässige Rissbreite
  en: Largest crack width allowed
forces.given_ser:
  de: Vorgegebene Schnittgrößen im Gebrauchszustand
  en: Given forces in service
forces.N_ser:
  de: Längskraft im Gebrauchszustand
  en: Axial force in service
forces.M_ser:
  de: Biegemoment im Gebrauchszustand
  en: Bending moment in service
forces.V_ser:
  de: Querkraft im Gebrauchszustand
  en: Shear force in service
forces.T_ser:
  de: Torsionsmoment im Gebrauchszustand
  en: Torsional moment in service
forces.M_z_ser:
  de: Biegemoment um z im Gebrauchszustand
  en: Bending moment about z in service
forces.V_y_ser:
  de: Querkraft in y im Gebrauchszustand
  en: Shear force along y in service
forces.at_head:
  de: Pfahlkopf
  en: head
buckling.unreinforced:
  de: Der Korb endet weniger als eine Knicklänge unter dem Gelände; das Knicken des unbewehrten Teils ist nicht nachgewiesen.
  en: The cage ends less than a buckling length below the ground; the buckling of the unreinforced part is not verified.
tendon.name:
  de: Tragglied
  en: Bar
check.tendon_bond:
  de: Verbund des Tragglieds mit dem Verpresskörper
  en: Bond between bar and grout
check.tendon_head:
  de: Lasteinleitung am Pfahlkopf
  en: Load transfer at the head
tendon_bond.text:
  de: Die Kraft verlässt das Tragglied so, wie die Mantelreibung verteilt ist. Die Schicht mit der größten
    Mantelreibung ist maßgebend.
  en: The force leaves the bar as the skin friction is distributed. The layer with the highest skin friction
    governs.
tendon_bond.f_b:
  de: Bemessungswert der Verbundfestigkeit
  en: Design bond strength
tendon_bond.l_ef:
  de: Länge, die bei der größten Mantelreibung die ganze Kraft abträgt
  en: Length that carries the whole force at the highest skin friction
tendon_bond.N_b_Rd:
  de: Verbundwiderstand
  en: Resistance of the bond
tendon_bond.unknown:
  de: Der Verbund des Tragglieds ist nicht nachgewiesen. Geben Sie die Festigkeit des Verpressguts als „pile.material“
    oder „checks.tendon.bond“ an.
  en: The bond of the bar is not verified. Give the grout's grade as “pile.material”, or “checks.tendon.bond”.
tendon_head.plate_text:
  de: Maßgebend ist der kleinste Widerstand aus Plattenbiegung, Teilflächenpressung und Durchstanzen ohne Anrechnung
    von Bewehrung. Das Bauteil muss um die Platte mindestens bis zum Rundschnitt reichen und Spaltzug aufnehmen.
  en: 'The least resistance governs: the plate in bending, the concrete in bearing, or punching without any
    credit for bars. The structure must reach at least to the control perimeter around the plate, and take
    the splitting force.'
tendon_head.bond_text:
  de: Das Tragglied ist gerade und in gutem Verbund im Bauteil verankert. Dessen Durchstanzen und Spaltzug
    sind dort nachzuweisen.
  en: The bar is anchored straight, in good bond. Punching and splitting of the structure belong to its own
    design.
tendon_head.l_b:
  de: Verankerungslänge
  en: Anchored length
tendon_head.N_b_Rd:
  de: Verbundwiderstand
  en: Resistance of the bond
tendon_head.a:
  de: Seitenlänge der Platte
  en: Side of the plate
tendon_head.t:
  de: Dicke der Platte
  en: Thickness of the plate
tendon_head.d_n:
  de: Schlüsselweite der Mutter
  en: Width of the nut
tendon_head.steel:
  de: Stahl der Platte
  en: Steel of the plate
tendon_head.f_y:
  de: Streckgrenze der Platte
  en: Yield strength of the plate
tendon_head.A_c0:
  de: Belastete Fläche
  en: Loaded area
tendon_head.F_p_Rd:
  de: Widerstand der Platte in Biegung
  en: Resistance of the plate in bending
tendon_head.above:
  de: Nutzhöhe über der Platte
  en: Effective depth above the plate
tendon_head.below:
  de: Nutzhöhe unter der Platte
  en: Effective depth below the plate
tendon_head.F_Rdu:
  de: Widerstand gegen Teilflächenpressung
  en: Resistance in bearing
tendon_head.V_Rd_c:
  de: Durchstanzwiderstand
  en: Resistance to punching
tendon_head.small_cap:
  de: Der Rundschnitt um die Platte reicht über die Pfahlkopfplatte hinaus; das Durchstanzen ist dort nicht
    nachgewiesen.
  en: The control perimeter around the plate reaches beyond the cap, so punching is not verified.
forces.z_N:
  de: Tiefe der kleinsten Druckkraft
  en: Depth of the least compression
forces.with_wedge:
  de: Die größten Schnittgrößen aus dem Erdkeil und die kleinste Druckkraft im Pfahl wirken in verschiedenen
    Tiefen. Sie werden auf der sicheren Seite im selben Schnitt angesetzt.
  en: The largest forces from the wedge and the least compression in the pile act at different depths. On the
    safe side, they are taken at the same section.
