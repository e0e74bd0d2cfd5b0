chapter.buckling:
  de: Knicken
  en: Buckling
check.buckling:
  de: Knicken
  en: Buckling
buckling.member:
  de: Pfahl und Ansätze
  en: Pile and assumptions
buckling.tendon_text:
  de: Nur das Stahltragglied trägt. Der Verpresskörper zählt für die Stützung durch den Boden.
  en: Only the steel tendon carries. The grout counts for the soil's support.
buckling.curve:
  de: Knicklinie
  en: Buckling curve
buckling.D:
  de: Vom Boden gestützte Breite
  en: Width that the soil supports
buckling.EI:
  de: Biegesteifigkeit
  en: Bending stiffness
buckling.N_pl:
  de: Fließkraft
  en: Yield force
buckling.R:
  de: Krümmungsradius der Vorverformung
  en: Radius of the imperfection
buckling.alpha:
  de: Imperfektionsbeiwert
  en: Imperfection factor
buckling.support:
  de: Bodenstützung
  en: Soil support
buckling.support_cu_factor:
  de: Vielfaches von $c_u$
  en: a multiple of $c_u$
buckling.support_given:
  de: vorgegeben
  en: given
buckling.support_brinch_hansen:
  de: nach Brinch Hansen
  en: by Brinch Hansen
buckling.support_randolph:
  de: nach Randolph
  en: by Randolph
buckling.f_c:
  de: Faktor auf die Scherfestigkeit
  en: Factor on the shear strength
buckling.bending:
  de: Der Knicknachweis enthält nur die Normalkraft, obwohl der Pfahl auch gebogen wird.
  en: The buckling check holds only the axial force, although the pile is also bent.
buckling.each_layer:
  de: Jede Schicht wird untersucht. Ist sie dünner als die Halbwelle, reicht diese in die stützenden Nachbarschichten;
    die Stützung wird dann über die Halbwelle gemittelt.
  en: Each layer is examined. If it is thinner than the half wave, the wave reaches into the neighbouring layers
    that give support, and the support is averaged over it.
buckling.z_top:
  de: Oberkante des weichen Bereichs
  en: Top of the soft zone
buckling.z_bottom:
  de: Unterkante des weichen Bereichs
  en: Bottom of the soft zone
buckling.range:
  de: vorgegebener Bereich
  en: given range
buckling.resistance:
  de: Knicklast, {where}
  en: Buckling load, {where}
buckling.z_m:
  de: Mitte der Halbwelle in der Schicht
  en: Middle of the half wave in the layer
buckling.c_u:
  de: Ersatzwert der Scherfestigkeit
  en: Equivalent shear strength
buckling.hansen:
  de: Beiwert nach Brinch Hansen
  en: Brinch Hansen's coefficient
buckling.p_f:
  de: Bodenstützung
  en: Soil support
buckling.p_f_red:
  de: Bodenstützung des Schrägpfahls
  en: Soil support of the raked pile
buckling.p_f_m:
  de: Mittlere Bodenstützung
  en: Mean soil support
buckling.c_u_m:
  de: Mittlere Scherfestigkeit
  en: Mean shear strength
buckling.w_f:
  de: Mobilisierungsweg
  en: Displacement that mobilises the support
buckling.l_w:
  de: Größtmögliche Halbwellenlänge
  en: Longest possible half wave
buckling.L_cr:
  de: Halbwellenlänge mit der kleinsten Verzweigungslast
  en: Half wave with the least critical load
buckling.thin_layer:
  de: Die Länge des Pfahls in diesem stützenden Boden begrenzt die Halbwelle.
  en: The pile's length in this supporting soil limits the half wave.
buckling.e_0:
  de: Vorverformung
  en: Imperfection
buckling.N_cr:
  de: Verzweigungslast
  en: Critical load
buckling.lambda_bar:
  de: Schlankheitsgrad
  en: Slenderness
buckling.Phi:
  de: Hilfswert
  en: Auxiliary value
buckling.chi:
  de: Abminderungsfaktor
  en: Reduction factor
buckling.N_bRd:
  de: Knickwiderstand
  en: Buckling resistance
buckling.z_cr:
  de: Tiefe des Wellenscheitels
  en: Depth of the wave's crest
buckling.R_s:
  de: Mantelwiderstand über dem Wellenscheitel
  en: Shaft resistance above the crest
buckling.N_z:
  de: Druckkraft an der Knickstelle
  en: Compression at the buckle
buckling.table:
  de: Knickwiderstand in den Schichten
  en: Buckling resistance by layer
buckling.figure:
  de: Verzweigungslast über die Halbwellenlänge
  en: Critical load against the half wavelength
buckling.axis_length:
  de: Halbwellenlänge
  en: Half wavelength
buckling.axis_load:
  de: Verzweigungslast
  en: Critical load
buckling.layers:
  de: Schichten {first} bis {last}
  en: layers {first} to {last}
buckling.neighbours:
  de: Die Knicklänge ist durch den gewählten Bereich begrenzt. Das gilt nur, wenn der Boden darüber
    und darunter den Pfahl hält.
  en: The buckling length is limited by the chosen range. That holds only if the soil above and
    below it restrains the pile.
check.pile_stability:
  de: Stabilität des ganzen Pfahls
  en: Stability of the whole pile
buckling.whole_text:
  de: Die Verzweigungslast gilt für den gebetteten Pfahl mit konstanter Normalkraft, um die schwache
    Achse. Fließender oder plastizierter Boden stützt nicht.
  en: The critical load is that of the bedded pile with a constant axial force, about the weak axis.
    Soil that flows or has yielded gives no support.
buckling.bedding_of_beam:
  de: Bettung und Lagerung sind die des Balkens; die Lagerung muss in jeder Richtung wirken.
  en: Bedding and supports are those of the beam; the supports must act in every direction.
buckling.bedding_of_layers:
  de: Kopf und Fuß sind frei. Die Bettung folgt aus den Schichten.
  en: Head and toe are free. The bedding follows from the layers.
buckling.no_bedding:
  de: Für die Verzweigungslast bettet {layer} nicht, weil weder „Es“ noch „ks“ angegeben ist.
  en: For the critical load, {layer} gives no bedding, because it has neither 'Es' nor 'ks'.
buckling.not_held:
  de: Der Boden hält den Pfahl nicht gegen Ausweichen.
  en: The ground does not hold the pile against swaying.
buckling.unsupported:
  de: Der Boden drückt auf den Pfahl und stützt ihn nicht. Die Halbwelle überspannt ihn ganz.
  en: The soil presses on the pile and does not support it. The half wave spans all of it.
buckling.layer_left_out:
  de: Das Knicken in {layer}, die weich ist oder als weich gilt, ist NICHT untersucht.
  en: Buckling in {layer}, which is or counts as soft, is NOT examined.
buckling.z_wave:
  de: Oberkante der Halbwelle
  en: Top of the half wave
buckling.z_w:
  de: Unterkante der Halbwelle
  en: Bottom of the half wave
buckling.f_y:
  de: Streckgrenze
  en: Yield strength
buckling.N_least:
  de: 'Druckkraft für die Steifigkeit: der kleinste Höchstwert der Lastfälle'
  en: 'Compression for the stiffness: the smallest maximum of the load cases'
buckling.phi_ef:
  de: Effektive Kriechzahl
  en: Effective creep ratio
buckling.K_c:
  de: Beiwert für Risse und Kriechen
  en: Factor for cracking and creep
buckling.l_0:
  de: Knicklänge
  en: Effective length
buckling.M_I:
  de: Moment nach Theorie I. Ordnung
  en: First-order moment
buckling.M_0:
  de: Moment mit Imperfektion
  en: Moment with the imperfection
buckling.M_II:
  de: Moment nach Theorie II. Ordnung
  en: Second-order moment
buckling.M_Rd:
  de: Biegewiderstand
  en: Bending resistance
buckling.mu_NM:
  de: Ausnutzung durch Druck und Biegung
  en: Utilisation by compression and bending
buckling.first_order:
  de: Die Druckkraft bleibt unter einem Zehntel der Verzweigungslast. Der Querschnittsnachweis nach Theorie
    I. Ordnung genügt.
  en: The compression stays below a tenth of the critical load, so the first-order check of the section is
    sufficient.
buckling.drained:
  de: Dränierter Zustand, nach Brinch Hansen
  en: Drained state, by Brinch Hansen
buckling.undrained:
  de: Undränierter Zustand
  en: Undrained state
buckling.drained_higher:
  de: Dräniert, nach Brinch Hansen, ist die Verzweigungslast nicht kleiner.
  en: Drained, by Brinch Hansen, the critical load is no lower.
buckling.undrained_higher:
  de: Undräniert ist die Verzweigungslast nicht kleiner.
  en: Undrained, the critical load is no lower.
buckling.other_state_unknown:
  de: Der dränierte Zustand ist NICHT untersucht, weil Wichten fehlen.
  en: The drained state is NOT examined, because unit weights are missing.
buckling.n_e:
  de: Halbwelle durch Vorverformung
  en: Half wave over the imperfection
buckling.support_none:
  de: keine
  en: none
buckling.spans:
  de: Diese Schichten gelten als ohne Stützung; der Pfahl spannt über sie.
  en: These layers are taken to give no support; the pile spans them.
buckling.optimistic:
  de: Die Vorverformung liegt unter 1/600 der Halbwelle oder $w_f$ unter 3 % der Breite. Beides erhöht die
    Knicklast und braucht einen Beleg.
  en: The imperfection is below 1/600 of the half wave, or $w_f$ below 3 % of the width. Either raises the
    critical load, and needs proof.
buckling.soft_abutment:
  de: An die ungestützte Länge grenzt {layer}, die weich ist. Eine Halbwelle durch beide ist nur am ganzen
    Pfahl mit elastischer Bettung untersucht.
  en: The unsupported length borders on {layer}, which is soft. A half wave through both is examined only for
    the whole pile, on elastic bedding.
buckling.relieved:
  de: Hier ist die Mantelreibung über dem Scheitel der Halbwelle von der Druckkraft abgezogen.
  en: Here the skin friction above the crest of the half wave is deducted from the compression.
buckling.held_head:
  de: Die oberste Halbwelle beginnt am Pfahlkopf. Das setzt voraus, dass das Bauwerk den Kopf seitlich hält.
  en: The highest half wave starts at the pile's head. This presumes that the structure holds the head laterally.
