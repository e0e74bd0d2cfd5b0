chapter.negative_skin_friction:
  de: Negative Mantelreibung
  en: Negative skin friction
check.negative_skin_friction:
  de: Tragfähigkeit mit negativer Mantelreibung
  en: Resistance with negative skin friction
check.downdrag_settlement:
  de: Setzung mit negativer Mantelreibung
  en: Settlement with negative skin friction
negative_skin_friction.ground:
  de: Setzung des Baugrunds
  en: Settlement of the ground
negative_skin_friction.Deltap:
  de: Neue großflächige Auflast
  en: New wide surcharge
negative_skin_friction.z_w2:
  de: Abgesenkter Grundwasserspiegel
  en: Lowered water table
negative_skin_friction.Deltau:
  de: Verlust an Auftrieb
  en: Loss of buoyancy
negative_skin_friction.z:
  de: Tiefe
  en: Depth
negative_skin_friction.s_n:
  de: Setzung des Baugrunds
  en: Settlement of the ground
negative_skin_friction.settlement_table:
  de: Setzung des Baugrunds über die Tiefe
  en: Settlement of the ground over depth
negative_skin_friction.settlement_text:
  de: Die Setzung zählt von der Unterkante des Bodenprofils; tieferer Boden gilt als starr. Was sich unter
    dem Fuß zusammendrückt, setzt den Pfahl zusätzlich.
  en: The settlement counts from the end of the soil profile; deeper ground counts as rigid. Compression below
    the toe adds to the pile's settlement.
ground_settlement.z:
  de: Zwischentiefe im Absenkbereich
  en: Depth within the lowering
ground_settlement.s_n_toe:
  de: Setzung des Bodens in Fußhöhe
  en: Settlement of the ground at the toe
ground_settlement.s_n:
  de: Setzung am oberen Rand des Abschnitts
  en: Settlement at the top of the slice
ground_settlement.Deltasigma_top:
  de: Zusatzspannung oben
  en: Added stress at the top
ground_settlement.Deltasigma_bottom:
  de: Zusatzspannung unten
  en: Added stress at the bottom
negative_skin_friction.friction:
  de: Größe der negativen Mantelreibung
  en: Size of the negative skin friction
negative_skin_friction.z_coating:
  de: Unterkante der Beschichtung
  en: End of the coating
negative_skin_friction.beta_n_coating:
  de: Faktor der Beschichtung
  en: Factor of the coating
negative_skin_friction.beta_n:
  de: Faktor auf die wirksame Spannung
  en: Factor on the effective stress
negative_skin_friction.alpha_n:
  de: Faktor auf die Scherfestigkeit
  en: Factor on the shear strength
negative_skin_friction.preset:
  de: '{what} („{name}“)'
  en: '{what} (''{name}'')'
negative_skin_friction.sigma_final:
  de: Wirksame Vertikalspannung im Endzustand
  en: Final effective vertical stress
negative_skin_friction.tau_n:
  de: Negative Mantelreibung
  en: Negative skin friction
negative_skin_friction.tau_n_max:
  de: Negative Mantelreibung, begrenzt auf die positive
  en: Negative skin friction, limited to the positive one
negative_skin_friction.tau_n_point:
  de: Negative Mantelreibung am neutralen Punkt
  en: Negative skin friction at the neutral point
negative_skin_friction.z_q:
  de: Tiefe, ab der die Begrenzung gilt
  en: Depth from which the limit holds
negative_skin_friction.friction_table:
  de: Negative Mantelreibung, wo sich der Baugrund setzt
  en: Negative skin friction where the ground settles
negative_skin_friction.A_fill:
  de: Grundfläche je Pfahl
  en: Area of ground for each pile
negative_skin_friction.G_fill:
  de: Gewicht der Auffüllung je Pfahl
  en: Weight of the fill for each pile
negative_skin_friction.F_n_fill:
  de: Last aus der Auffüllung, begrenzt auf ihr Gewicht
  en: Drag from the fill, limited to its weight
negative_skin_friction.l_n:
  de: Pfahllänge mit negativer Mantelreibung
  en: Length of pile under drag
negative_skin_friction.F_n:
  de: Last aus negativer Mantelreibung
  en: Drag load
negative_skin_friction.drag_table:
  de: Negative Mantelreibung über dem neutralen Punkt
  en: Drag above the neutral point
negative_skin_friction.shaft_table:
  de: Mantelwiderstand unter dem neutralen Punkt
  en: Shaft resistance below the neutral point
negative_skin_friction.uls:
  de: Grenzzustand der Tragfähigkeit
  en: Ultimate limit state
negative_skin_friction.uls_text:
  de: Der neutrale Punkt liegt dort, wo sich der Baugrund um die Grenzsetzung des Pfahls setzt.
    Darüber wirkt die negative Mantelreibung als ständige Last; nur darunter zählt der Mantelwiderstand.
  en: The neutral point lies where the ground settles by the pile's limit settlement. Above it,
    the drag acts as a permanent load; only below it does the shaft resist.
negative_skin_friction.s_g:
  de: Grenzsetzung
  en: Limit settlement
negative_skin_friction.z_n:
  de: Tiefe des neutralen Punktes
  en: Depth of the neutral point
negative_skin_friction.settles_less:
  de: Der Baugrund setzt sich nirgends mehr als der Pfahl.
  en: The ground nowhere settles more than the pile.
negative_skin_friction.sls:
  de: Grenzzustand der Gebrauchstauglichkeit
  en: Serviceability limit state
negative_skin_friction.sls_text:
  de: Setzung und neutraler Punkt sind so bestimmt, dass sich Pfahl und Baugrund dort gleich setzen
    und Last und negative Mantelreibung dem Widerstand bei dieser Setzung gleichen. Die Grenzsetzung
    der Mantelreibung folgt aus dem Teil unter dem neutralen Punkt.
  en: Settlement and neutral point are found such that pile and ground settle alike there, and
    load and drag equal the resistance at that settlement. The settlement at full skin friction
    follows from the part below the neutral point.
negative_skin_friction.pile:
  de: Pfahl
  en: Pile
negative_skin_friction.rigid:
  de: starr
  en: rigid
negative_skin_friction.elastic:
  de: elastisch
  en: elastic
negative_skin_friction.N_max:
  de: Größte Normalkraft, am neutralen Punkt
  en: Largest axial force, at the neutral point
negative_skin_friction.s:
  de: Setzung des Pfahlkopfs
  en: Settlement of the pile head
negative_skin_friction.s_toe:
  de: Setzung des Pfahlfußes
  en: Settlement of the pile toe
negative_skin_friction.R_c:
  de: Widerstand bei der Setzung des Fußes
  en: Resistance at the toe's settlement
negative_skin_friction.Deltal_top:
  de: Stauchung über dem neutralen Punkt
  en: Shortening above the neutral point
negative_skin_friction.Deltal_bottom:
  de: Stauchung unter dem neutralen Punkt
  en: Shortening below the neutral point
negative_skin_friction.balanced:
  de: Der Widerstand gleicht der größten Normalkraft. Diese geht in die Bemessung des Pfahlquerschnitts
    ein.
  en: The resistance equals the largest axial force. That force goes into the design of the pile's
    section.
negative_skin_friction.no_limit:
  de: Die Setzung mit negativer Mantelreibung ist ermittelt, aber nicht nachgewiesen, weil kein
    zulässiger Wert angegeben ist.
  en: The settlement with negative skin friction is worked out but not checked, because no allowed
    value is given.
negative_skin_friction.figure:
  de: Setzungen, Mantelreibung und Normalkraft im Gebrauchszustand, Lastfall {case}, mit den neutralen
    Punkten beider Grenzzustände
  en: Settlements, skin friction and axial force in service, load case {case}, with the neutral
    points of both limit states
negative_skin_friction.curve_ground:
  de: Baugrund
  en: ground
negative_skin_friction.curve_pile:
  de: Pfahl
  en: pile
negative_skin_friction.curve_acting:
  de: $tau_n$ und mobilisierte Reibung
  en: $tau_n$ and mobilised friction
negative_skin_friction.curve_ultimate:
  de: Bruchwert $q_sk$
  en: ultimate $q_sk$
negative_skin_friction.axis_friction:
  de: Mantelreibung
  en: Skin friction
negative_skin_friction.axis_force:
  de: Normalkraft
  en: Axial force
negative_skin_friction.level_uls:
  de: neutraler Punkt, GZT
  en: neutral point, ULS
negative_skin_friction.level_sls:
  de: neutraler Punkt, GZG
  en: neutral point, SLS
negative_skin_friction.level_both:
  de: neutrale Punkte, GZT und GZG
  en: neutral points, ULS and SLS
ground_settlement.s_n_end:
  de: Bezugshöhe an der Unterkante des Bodenprofils
  en: Reference level at the end of the soil profile
negative_skin_friction.s_rel:
  de: Setzung des Pfahlfußes gegenüber dem Boden
  en: Settlement of the toe against the ground
negative_skin_friction.s_g_total:
  de: Grenzsetzung mit der Setzung des Bodens am Fuß
  en: Limit settlement with that of the ground at the toe
negative_skin_friction.no_modulus:
  de: Die Setzung von {layer} unter dem Fuß fehlt, weil „Es“ nicht angegeben ist.
  en: The settlement of {layer} below the toe is missing, because its 'Es' is not given.
negative_skin_friction.drained:
  de: Dränierter Zustand
  en: Drained state
negative_skin_friction.drained_less:
  de: Mit den effektiven Scherparametern ist die negative Mantelreibung bis zu den neutralen Punkten
    nicht größer.
  en: With the effective strength, the drag down to the neutral points is no larger.
negative_skin_friction.drained_unknown:
  de: Der dränierte Zustand ist NICHT untersucht, weil Wichten fehlen.
  en: The drained state is NOT examined, because unit weights are missing.
negative_skin_friction.settles_more:
  de: Der Baugrund setzt sich bis zum Fuß mehr als der Pfahl.
  en: The ground settles more than the pile, down to the toe.
negative_skin_friction.old_surcharge:
  de: Unter „ground.surcharge“ gilt der Boden als gesetzt. Eine neue Auflast gehört zu „surcharge“
    dieses Nachweises.
  en: The ground counts as settled under ground.surcharge. A new load belongs under this check's
    'surcharge'.
negative_skin_friction.by_forces:
  de: Neutrale Ebene aus dem Gleichgewicht der Kräfte
  en: Neutral plane from the equilibrium of forces
negative_skin_friction.by_forces_text:
  de: Oberhalb der Ebene wirkt die volle negative, unterhalb die volle positive Mantelreibung, dazu ein Anteil
    des Fußwiderstands. Je größer dieser ist, desto tiefer liegt die Ebene und desto größer ist die Längskraft.
    Es zählt nur die ständige Last; veränderliche Lasten kommen in der Bemessung des Bauteils hinzu.
  en: Full negative skin friction acts above the plane, and full positive friction below it, with a share of
    the base resistance. The larger that share, the deeper the plane and the larger the axial force. Only the
    permanent load counts; the member's design adds the variable loads.
negative_skin_friction.eta_toe:
  de: Geweckter Anteil des Fußwiderstands
  en: Share of the base resistance that is mobilised
negative_skin_friction.plane_at_top:
  de: Schon die Last allein erreicht diesen Widerstand. Die Ebene liegt am oberen Ende.
  en: The load alone reaches this resistance. The plane lies at the top.
negative_skin_friction.plane_at_bottom:
  de: Auch die volle negative Mantelreibung erreicht diesen Widerstand nicht. Die Ebene liegt am Fuß oder dort,
    wo die Setzung des Bodens endet.
  en: Even the full drag does not reach this resistance. The plane lies at the toe, or where the ground ceases
    to settle.
negative_skin_friction.curve_load:
  de: Last und negative Mantelreibung oberhalb
  en: load and drag above
negative_skin_friction.curve_resistance:
  de: Widerstand unterhalb
  en: resistance below
negative_skin_friction.figure_forces:
  de: Neutrale Ebene, {case}
  en: Neutral plane, {case}
negative_skin_friction.no_settlement:
  de: Die Setzung unter negativer Mantelreibung ist nicht ermittelt; das Gleichgewicht der Kräfte liefert sie
    nicht.
  en: The settlement under drag is not worked out; the equilibrium of forces does not give it.
negative_skin_friction.forces_only:
  de: Ermittelt ist nur die Längskraft aus negativer Mantelreibung. Tragfähigkeit und Setzung unter ihr brauchen
    die Setzung des Bodens.
  en: Only the axial force from drag is worked out. Bearing and settlement under it need the ground's settlement.
negative_skin_friction.above_friction:
  de: In {layer} ist der Regelansatz {tau} größer als die Mantelreibung der Schicht. Prüfen Sie beide Werte;
    „tau_n“, „alpha_n“, „beta_n“ oder „cap_at_qs“ ändern den Ansatz.
  en: In {layer}, the default {tau} exceeds the layer's own skin friction. Check both values; “tau_n”, “alpha_n”,
    “beta_n” or “cap_at_qs” change the drag.
negative_skin_friction.capped_to_nothing:
  de: '{layer} hat die Mantelreibung null, sodass „cap_at_qs“ dort keine negative Mantelreibung übrig lässt.'
  en: '{layer} has a skin friction of zero, so “cap_at_qs” leaves no drag there.'
negative_skin_friction.tau_n_top:
  de: Negative Mantelreibung am oberen Rand
  en: Negative skin friction at the top
negative_skin_friction.tau_n_bottom:
  de: Negative Mantelreibung am unteren Rand
  en: Negative skin friction at the bottom
negative_skin_friction.tau_n_q:
  de: Negative Mantelreibung am Schnittpunkt mit der Obergrenze
  en: Negative skin friction where it meets its limit
lateral.settlement_unknown:
  de: Die Setzungsbiegung des geneigten Pfahls fehlt, weil die Setzung des Bodens nicht angegeben ist.
  en: The settlement bending of the raked pile is missing, since the ground's settlement is not given.
word.below:
  de: tief
  en: below
word.drained:
  de: dr
  en: dr
