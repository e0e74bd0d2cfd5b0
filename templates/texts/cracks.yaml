chapter.crack_width:
  de: Rissbreite und Spannungen
  en: Crack width and stresses
check.crack_width:
  de: Rissbreite
  en: Crack width
check.bar_stress:
  de: Stahlspannung im Gebrauchszustand
  en: Stress of the bars in service
check.concrete_stress:
  de: Betondruckspannung im Gebrauchszustand
  en: Stress of the concrete in service
crack_width.text:
  de: Der Querschnitt gilt als gerissen, die Last als dauernd. Die Dehnungsebene ist die, deren Kräfte $N$
    und $M$ ergeben; Stauchung ist positiv. Die Längskraft ist um die ganze Mantelreibung darüber vermindert.
    Im Kreis ist die Wirkungszone der Bewehrung ein Ring. Zwang ist nicht erfasst.
  en: The section counts as cracked, and the load as lasting. The strain plane is the one whose forces give
    $N$ and $M$; compression is positive. The axial force is lessened by all the skin friction above. In a
    circle, the bars' effective zone is a ring. Restraint is not covered.
bar_stress.text:
  de: Unter den charakteristischen Lasten, mit Kriechen.
  en: Under the characteristic loads, with creep.
concrete_stress.text:
  de: Unter den charakteristischen Lasten, vor dem Kriechen. Die Grenze gilt für Brücken und die Expositionsklassen
    XD, XF und XS.
  en: Under the characteristic loads, before any creep. The limit holds for bridges and the exposure classes
    XD, XF and XS.
crack_width.phi:
  de: Kriechzahl
  en: Creep coefficient
crack_width.psi:
  de: Anteil der veränderlichen Lasten für die Rissbreite
  en: Share of the variable loads for the crack width
crack_width.E_c_eff:
  de: Wirksamer Elastizitätsmodul des Betons
  en: Effective modulus of the concrete
crack_width.alpha_e:
  de: Verhältnis der Elastizitätsmoduln
  en: Modular ratio
crack_width.I_s:
  de: Flächenmoment der Stäbe um die Mitte
  en: Second moment of the bars about the centre
crack_width.y_s:
  de: Abstand des äußersten gezogenen Stabs von der Mitte
  en: Distance of the outermost tension bar from the centre
crack_width.n_t:
  de: Anzahl der Stäbe am Zugrand
  en: Number of bars at the pulled edge
crack_width.N_star:
  de: 'Probe: Summe der Kräfte'
  en: 'Check: sum of the forces'
crack_width.M_star:
  de: 'Probe: Summe der Momente'
  en: 'Check: sum of the moments'
crack_width.sigma_c:
  de: Betondruckspannung am Rand
  en: Compressive stress at the edge
crack_width.sigma_s:
  de: Zugspannung im äußersten Stab
  en: Tensile stress in the outermost bar
crack_width.h_c_ef:
  de: Dicke der Wirkungszone
  en: Depth of the effective zone
crack_width.rho_eff:
  de: Bewehrungsgrad der Wirkungszone
  en: Reinforcement ratio of the effective zone
crack_width.Deltaepsilon:
  de: Unterschied der mittleren Dehnungen von Stahl und Beton
  en: Difference of the mean strains of bars and concrete
crack_width.k_2:
  de: Beiwert der Dehnungsverteilung
  en: Factor for the distribution of strain
crack_width.s_r_max:
  de: Größter Rissabstand
  en: Largest crack spacing
crack_width.w_k:
  de: Rechenwert der Rissbreite
  en: Crack width
crack_width.closed:
  de: Kein Stab ist gezogen.
  en: No bar is pulled.
crack_width.sigma_s_max:
  de: Zulässige Stahlspannung
  en: Largest stress allowed in the bars
crack_width.sigma_c_max:
  de: Zulässige Betondruckspannung
  en: Largest stress allowed in the concrete
crack_width.much_creep:
  de: Die Betondruckspannung unter der Dauerlast liegt über 0,45 $f_ck$. Das Kriechen ist dann nicht mehr linear;
    die Kriechzahl muss das abdecken.
  en: Under the lasting load, the concrete's stress exceeds 0.45 $f_ck$. Creep then is not linear; the creep
    coefficient must cover that.
crack_width.F_star_c:
  de: 'Probe: Betonkraft aus dem Gleichgewicht'
  en: 'Check: the concrete''s force from equilibrium'
crack_width.twisted:
  de: Die Torsion kann den Pfahl im Gebrauchszustand aufreißen. Diese Risse sind nicht nachgewiesen.
  en: Torsion can crack the pile in service. Those cracks are not verified.
crack_width.plane_table:
  de: Dehnungsebene und Probe des Gleichgewichts
  en: Plane of strain, and the check of its equilibrium
