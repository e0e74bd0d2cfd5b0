source.geometry:
  de: Geometrie
  en: geometry
source.statics:
  de: Gleichgewicht
  en: equilibrium
source.mechanics:
  de: Mechanik
  en: mechanics
source.definition:
  de: Definition
  en: definition
source.interpolation:
  de: lineare Interpolation
  en: linear interpolation
source.beam_solution:
  de: numerische Lösung
  en: numerical solution
source.bitterfeld:
  de: Statik 1997
  en: 1997 calculation
work.bitterfeld:
  de: Statische Berechnung „Pfahlgründung Signalausleger, Bahnhof Bitterfeld“, 1997. Daraus übernommen
    sind Nachweisformen und Ansätze, keine Ergebnisse.
  en: Structural calculation “Pfahlgründung Signalausleger, Bahnhof Bitterfeld”, 1997. Forms of
    verification and assumptions are taken from it, no results.
source.simmer:
  de: Simmer
  en: Simmer
work.simmer:
  de: 'Simmer, K.: Grundbau 2, Baugruben und Gründungen. 17. Auflage, Teubner, 1992.'
  en: 'Simmer, K.: Grundbau 2, Baugruben und Gründungen. 17th edition, Teubner, 1992.'
source.hetenyi:
  de: Hetényi
  en: Hetényi
work.hetenyi:
  de: 'Hetényi, M.: Beams on Elastic Foundation. University of Michigan Press, 1946.'
  en: 'Hetényi, M.: Beams on Elastic Foundation. University of Michigan Press, 1946.'
source.din4014:
  de: DIN 4014
  en: DIN 4014
work.din4014:
  de: DIN 4014:1990-03, Bohrpfähle (zurückgezogen).
  en: DIN 4014:1990-03, bored piles (withdrawn).
source.din4085:
  de: DIN 4085
  en: DIN 4085
work.din4085:
  de: DIN 4085:2017, Baugrund – Berechnung des Erddrucks.
  en: DIN 4085:2017, calculation of earth pressure.
source.din1054_1976:
  de: DIN 1054:1976
  en: DIN 1054:1976
work.din1054_1976:
  de: DIN 1054:1976, Zulässige Belastung des Baugrunds (zurückgezogen).
  en: DIN 1054:1976, permissible loading of subsoil (withdrawn).
source.din18800:
  de: DIN 18800:1981
  en: DIN 18800:1981
work.din18800:
  de: DIN 18800-1:1981, Stahlbauten, Bemessung und Konstruktion (zurückgezogen).
  en: DIN 18800-1:1981, design and construction of steel structures (withdrawn).
source.en1992:
  de: EN 1992-1-1
  en: EN 1992-1-1
work.en1992:
  de: 'EN 1992-1-1:2004, Eurocode 2: Bemessung und Konstruktion von Stahlbeton- und Spannbetontragwerken.'
  en: 'EN 1992-1-1:2004, Eurocode 2: Design of concrete structures.'
source.en1993:
  de: EN 1993-1-1
  en: EN 1993-1-1
work.en1993:
  de: 'EN 1993-1-1:2005, Eurocode 3: Bemessung und Konstruktion von Stahlbauten.'
  en: 'EN 1993-1-1:2005, Eurocode 3: Design of steel structures.'
source.euronorm:
  de: Euronorm
  en: Euronorm
work.euronorm:
  de: Nennmaße der Walzprofile HE, IPE und UPN nach Euronorm 53-62 (1962) und verwandten Blättern, HP nach den Listen der Hersteller.
  en: Nominal sizes of the rolled sections HE, IPE and UPN to Euronorm 53-62 (1962) and related sheets, and of HP as the makers list them.
source.proportion:
  de: proportional
  en: proportional
source.length_search:
  de: Längensuche
  en: length search
source.din1054:
  de: DIN 1054
  en: DIN 1054
work.din1054:
  de: DIN 1054:2010, Baugrund – Sicherheitsnachweise im Erd- und Grundbau, ergänzende Regelungen
    zu DIN EN 1997-1.
  en: DIN 1054:2010, verification of the safety of earthworks and foundations, supplementary rules
    to DIN EN 1997-1.
source.din4026:
  de: DIN 4026
  en: DIN 4026
work.din4026:
  de: DIN 4026:1975-08, Rammpfähle (zurückgezogen).
  en: DIN 4026:1975-08, driven piles (withdrawn).
source.ea_piles:
  de: EA-Pfähle
  en: EA-Pfähle
work.ea_piles:
  de: 'Deutsche Gesellschaft für Geotechnik: Empfehlungen des Arbeitskreises „Pfähle“ (EA-Pfähle).
    2. Auflage, Ernst & Sohn, 2012.'
  en: 'Deutsche Gesellschaft für Geotechnik: Empfehlungen des Arbeitskreises „Pfähle“ (EA-Pfähle).
    2nd edition, Ernst & Sohn, 2012.'
source.en1997:
  de: EN 1997-1
  en: EN 1997-1
work.en1997:
  de: 'EN 1997-1:2004, Eurocode 7: Entwurf, Berechnung und Bemessung in der Geotechnik.'
  en: 'EN 1997-1:2004, Eurocode 7: Geotechnical design.'
source.dc_pfahl:
  de: DC-Pfahl
  en: DC-Pfahl
work.dc_pfahl:
  de: Handbuch zum Programm DC-Pfahl, Grundlagen der Berechnung, ohne Ausgabedatum.
  en: Manual of the program DC-Pfahl, basis of calculation, undated.
source.grundbau:
  de: Grundbau-Tb.
  en: Grundbau-Tb.
work.grundbau:
  de: 'Grundbau-Taschenbuch, Teil 3: Gründungen und geotechnische Bauwerke. 7. Auflage, Ernst
    & Sohn, 2009.'
  en: 'Grundbau-Taschenbuch, Teil 3: Gründungen und geotechnische Bauwerke. 7th edition, Ernst
    & Sohn, 2009.'
source.oenorm_b4440:
  de: ÖNORM B 4440
  en: ÖNORM B 4440
work.oenorm_b4440:
  de: ÖNORM B 4440:2001, Großbohrpfähle.
  en: ÖNORM B 4440:2001, large bored piles.
source.bs8004:
  de: BS 8004
  en: BS 8004
work.bs8004:
  de: BS 8004:1986, Code of practice for foundations, mit den Lastbeiwerten der BS 8110.
  en: BS 8004:1986, Code of practice for foundations, with the load factors of BS 8110.
source.bs_en1997:
  de: UK NA
  en: UK NA
work.bs_en1997:
  de: Britischer Nationaler Anhang zu BS EN 1997-1:2004, 2007.
  en: UK National Annex to BS EN 1997-1:2004, 2007.
source.nf_p94_262:
  de: NF P94-262
  en: NF P94-262
work.nf_p94_262:
  de: NF P94-262:2012, Fondations profondes.
  en: NF P94-262:2012, Fondations profondes.
source.ntc2018:
  de: NTC 2018
  en: NTC 2018
work.ntc2018:
  de: Norme tecniche per le costruzioni (NTC 2018).
  en: Norme tecniche per le costruzioni (NTC 2018).
source.iteration:
  de: Iteration
  en: iteration
source.integration:
  de: numerische Integration
  en: numerical integration
source.vogt:
  de: Vogt
  en: Vogt
work.vogt:
  de: 'Vogt, N.: Vorschlag für die Bemessung der Gründung von Lärmschutzwänden. Geotechnik 11
    (1988), Heft 4.'
  en: 'Vogt, N.: Vorschlag für die Bemessung der Gründung von Lärmschutzwänden. Geotechnik 11
    (1988), Heft 4.'
source.ebgs_lsw:
  de: M EBGs-Lsw
  en: M EBGs-Lsw
work.ebgs_lsw:
  de: Merkblatt M EBGs-Lsw, Ausgabe 2018.
  en: Leaflet M EBGs-Lsw, 2018 edition.
source.worst_place:
  de: ungünstigste Stelle
  en: worst place
source.proposal:
  de: Vorschlag
  en: proposal
source.en1992_annex:
  de: EN 1992-1-1, NA
  en: EN 1992-1-1, NA
work.en1992_annex:
  de: National festzulegende Parameter zu EN 1992-1-1, Stand 2012.
  en: Nationally determined parameters of EN 1992-1-1, as of 2012.
source.en1993_annex:
  de: EN 1993-1-1, NA
  en: EN 1993-1-1, NA
work.en1993_annex:
  de: National festzulegende Parameter zu EN 1993-1-1, Stand 2012.
  en: Nationally determined parameters of EN 1993-1-1, as of 2012.
source.en1993_5:
  de: EN 1993-1-5
  en: EN 1993-1-5
work.en1993_5:
  de: 'EN 1993-1-5:2006, Eurocode 3: Plattenförmige Bauteile.'
  en: 'EN 1993-1-5:2006, Eurocode 3: Plated structural elements.'
source.en1536:
  de: EN 1536
  en: EN 1536
work.en1536:
  de: EN 1536:2010, Ausführung von Arbeiten im Spezialtiefbau – Bohrpfähle.
  en: EN 1536:2010, Execution of special geotechnical work – Bored piles.
source.bender_mark:
  de: Bender, Mark
  en: Bender, Mark
work.bender_mark:
  de: 'Bender und Mark: Querkraftbemessung von Kreisquerschnitten, in Beton- und Stahlbetonbau
    7/2010.'
  en: 'Bender and Mark: shear design of circular sections, in Beton- und Stahlbetonbau 7/2010.'
source.kurth_hegger:
  de: Kurth, Hegger
  en: Kurth, Hegger
work.kurth_hegger:
  de: 'Kurth, Hegger: Zur Querkrafttragfähigkeit von Betonbauteilen mit Faserverbundkunststoff-Bewehrung.
    Bauingenieur 10/2013.'
  en: 'Kurth, Hegger: Zur Querkrafttragfähigkeit von Betonbauteilen mit Faserverbundkunststoff-Bewehrung.
    Bauingenieur 10/2013.'
source.vogt_vogt:
  de: Vogt, Vogt
  en: Vogt, Vogt
work.vogt_vogt:
  de: 'Vogt, N.; Vogt, S.: Biegeknickwiderstand von Mikropfählen gemäß den Eurocodes. Bautechnik
    9/2013.'
  en: 'Vogt, N.; Vogt, S.: Biegeknickwiderstand von Mikropfählen gemäß den Eurocodes. Bautechnik
    9/2013.'
source.brinch_hansen:
  de: Brinch Hansen
  en: Brinch Hansen
work.brinch_hansen:
  de: 'Brinch Hansen, J.: The ultimate resistance of rigid piles against transversal forces. Geoteknisk
    Institut, Bulletin 12, 1961.'
  en: 'Brinch Hansen, J.: The ultimate resistance of rigid piles against transversal forces. Geoteknisk
    Institut, Bulletin 12, 1961.'
source.randolph:
  de: Randolph
  en: Randolph
work.randolph:
  de: 'Randolph, M. F.; Houlsby, G. T.: The limiting pressure on a circular pile loaded laterally
    in cohesive soil. Géotechnique 34 (1984).'
  en: 'Randolph, M. F.; Houlsby, G. T.: The limiting pressure on a circular pile loaded laterally
    in cohesive soil. Géotechnique 34 (1984).'
source.chosen_depth:
  de: gewählte Stelle
  en: chosen depth
source.cone_profile:
  de: Schicht oder Sondierung
  en: layer or sounding
source.lueking:
  de: Lüking, Becker
  en: Lüking, Becker
work.lueking:
  de: 'Lüking, J.; Becker, P.: Vergleich von halbempirischen direkten CPT Verfahren zur Ermittlung
    der Pfahltragfähigkeit mit den Erfahrungswerten der EA-Pfähle basierend auf Probebelastungsergebnissen. Ohne Ausgabedatum.'
  en: 'Lüking, J.; Becker, P.: Vergleich von halbempirischen direkten CPT Verfahren zur Ermittlung
    der Pfahltragfähigkeit mit den Erfahrungswerten der EA-Pfähle basierend auf Probebelastungsergebnissen. Undated.'
source.lueking_2015:
  de: Lüking, Becker 2015
  en: Lüking, Becker 2015
work.lueking_2015:
  de: 'Lüking, J.; Becker, P.: Harmonisierung der Berechnungsverfahren der axialen Tragfähigkeit
    für offene Profile nach EA-Pfähle und EAU. Bautechnik 92 (2015), Heft 2.'
  en: 'Lüking, J.; Becker, P.: Harmonisierung der Berechnungsverfahren der axialen Tragfähigkeit
    für offene Profile nach EA-Pfähle und EAU. Bautechnik 92 (2015), Heft 2.'
source.icp:
  de: ICP-05
  en: ICP-05
work.icp:
  de: 'Jardine, R.; Chow, F.; Overy, R.; Standing, J.: ICP Design Methods for Driven Piles in
    Sands and Clays. Thomas Telford, 2005.'
  en: 'Jardine, R.; Chow, F.; Overy, R.; Standing, J.: ICP Design Methods for Driven Piles in
    Sands and Clays. Thomas Telford, 2005.'
source.uwa:
  de: UWA-05
  en: UWA-05
work.uwa:
  de: 'Lehane, B.; Schneider, J.; Xu, X.: The UWA-05 Method for Prediction of Axial Capacity of
    Driven Piles in Sand. ISFOG 2005.'
  en: 'Lehane, B.; Schneider, J.; Xu, X.: The UWA-05 Method for Prediction of Axial Capacity of
    Driven Piles in Sand. ISFOG 2005.'
source.ngi:
  de: NGI-05
  en: NGI-05
work.ngi:
  de: 'Clausen, C.; Aas, P.; Karlsrud, K.: Bearing Capacity of Driven Piles in Sand, the NGI Approach.
    ISFOG 2005.'
  en: 'Clausen, C.; Aas, P.; Karlsrud, K.: Bearing Capacity of Driven Piles in Sand, the NGI Approach.
    ISFOG 2005.'
source.fugro:
  de: Fugro-05
  en: Fugro-05
work.fugro:
  de: 'Kolk, H.; Baaijens, A.; Senders, M.: Design Criteria for Pipe Piles in Silica Sands. ISFOG
    2005.'
  en: 'Kolk, H.; Baaijens, A.; Senders, M.: Design Criteria for Pipe Piles in Silica Sands. ISFOG
    2005.'
source.iso19902:
  de: ISO 19902
  en: ISO 19902
work.iso19902:
  de: 'DIN EN ISO 19902:2008-07, Erdöl- und Erdgasindustrie: Gegründete Stahlplattformen.'
  en: 'ISO 19902:2007, Petroleum and natural gas industries: Fixed steel offshore structures.'
source.unified:
  de: Unified 2020
  en: Unified 2020
work.unified:
  de: 'Lehane, B., u. a.: Unified CPT-based method for driven piles in sand. ISFOG 2020.'
  en: 'Lehane, B., et al.: Unified CPT-based method for driven piles in sand. ISFOG 2020.'
source.own_formula:
  de: Formel des Aufstellers
  en: author's formula
source.eigenvalue:
  de: Eigenwert, finite Elemente
  en: eigenvalue, finite elements
source.duktus:
  de: Duktus
  en: Duktus
work.duktus:
  de: 'Duktus: Duktile Pfähle, Werkstoffkennwerte des Herstellers, ohne Ausgabedatum.'
  en: 'Duktus: ductile piles, the maker''s material data, undated.'
source.en1990:
  de: EN 1990
  en: EN 1990
work.en1990:
  de: 'EN 1990:2002 mit A1:2005, Eurocode: Grundlagen der Tragwerksplanung.'
  en: 'EN 1990:2002 with A1:2005, Eurocode: Basis of structural design.'
source.en1990_de:
  de: DIN EN 1990/NA
  en: DIN EN 1990/NA
work.en1990_de:
  de: DIN EN 1990/NA:2010-12, Nationaler Anhang zu den Grundlagen der Tragwerksplanung.
  en: DIN EN 1990/NA:2010-12, German national annex to the basis of structural design.
source.api:
  de: API RP 2GEO
  en: API RP 2GEO
work.api:
  de: 'American Petroleum Institute: RP 2GEO, Geotechnical and Foundation Design Considerations. 2011.'
  en: 'American Petroleum Institute: RP 2GEO, Geotechnical and Foundation Design Considerations. 2011.'
source.matlock:
  de: Matlock
  en: Matlock
work.matlock:
  de: 'Matlock, H.: Correlations for Design of Laterally Loaded Piles in Soft Clay. Offshore Technology
    Conference, 1970.'
  en: 'Matlock, H.: Correlations for Design of Laterally Loaded Piles in Soft Clay. Offshore Technology
    Conference, 1970.'
source.broms:
  de: Broms
  en: Broms
work.broms:
  de: 'Broms, B.: Lateral Resistance of Piles in Cohesionless Soils. Journal of the Soil Mechanics
    and Foundations Division, ASCE, 1964.'
  en: 'Broms, B.: Lateral Resistance of Piles in Cohesionless Soils. Journal of the Soil Mechanics
    and Foundations Division, ASCE, 1964.'
source.elements:
  de: finite Elemente
  en: finite elements
source.combination:
  de: Kombination
  en: combination
source.rigid_cap:
  de: starre Pfahlkopfplatte
  en: rigid cap
source.as_worked:
  de: wie der ausgeführte Pfahl
  en: as the worked pile
source.table_sum:
  de: Summe der Tabelle
  en: sum of the table
source.equivalent_raft:
  de: Ersatzflachgründung
  en: equivalent raft
source.ufc:
  de: UFC 3-220-20
  en: UFC 3-220-20
work.ufc:
  de: 'UFC 3-220-20: Foundations and Earth Structures (DM 7.2). US Department of Defense, 2025.'
  en: 'UFC 3-220-20: Foundations and Earth Structures (DM 7.2). US Department of Defense, 2025.'
source.ehe:
  de: EHE-08
  en: EHE-08
work.ehe:
  de: 'EHE-08: Instrucción de Hormigón Estructural. Madrid, 2008.'
  en: 'EHE-08: Instrucción de Hormigón Estructural. Madrid, 2008.'
source.fhwa_gec9:
  de: FHWA GEC 9
  en: FHWA GEC 9
work.fhwa_gec9:
  de: 'FHWA, Geotechnical Engineering Circular No. 9: Design, Analysis, and Testing of Laterally Loaded Deep
    Foundations that Support Transportation Facilities. 2018.'
  en: 'FHWA, Geotechnical Engineering Circular No. 9: Design, Analysis, and Testing of Laterally Loaded Deep
    Foundations that Support Transportation Facilities. 2018.'
source.fhwa_gec10:
  de: FHWA GEC 10
  en: FHWA GEC 10
work.fhwa_gec10:
  de: 'FHWA, Geotechnical Engineering Circular No. 10: Drilled Shafts. 2018.'
  en: 'FHWA, Geotechnical Engineering Circular No. 10: Drilled Shafts. 2018.'
source.din1054_2005:
  de: DIN 1054:2005
  en: DIN 1054:2005
work.din1054_2005:
  de: DIN 1054:2005-01, Baugrund – Sicherheitsnachweise im Erd- und Grundbau (zurückgezogen).
  en: DIN 1054:2005-01, verification of the safety of earthworks and foundations (withdrawn).
source.sia260:
  de: SIA 260
  en: SIA 260
work.sia260:
  de: SIA 260:2013, Grundlagen der Projektierung von Tragwerken.
  en: SIA 260:2013, basis of structural design.
source.sia267:
  de: SIA 267
  en: SIA 267
work.sia267:
  de: SIA 267:2013, Geotechnik.
  en: SIA 267:2013, geotechnical design.
source.oenorm_b1997:
  de: ÖNORM B 1997-1-1
  en: ÖNORM B 1997-1-1
work.oenorm_b1997:
  de: ÖNORM B 1997-1-1:2013, Nationale Festlegungen zu ÖNORM EN 1997-1.
  en: ÖNORM B 1997-1-1:2013, national specifications for ÖNORM EN 1997-1.
source.alpha_beta:
  de: α-β-Verfahren
  en: α-β method
source.en1992_2:
  de: EN 1992-2, NA
  en: EN 1992-2, NA
work.en1992_2:
  de: 'EN 1992-2:2005, Eurocode 2: Betonbrücken; in Deutschland mit DIN EN 1992-2/NA:2013.'
  en: 'EN 1992-2:2005, Eurocode 2: Concrete bridges; in Germany with DIN EN 1992-2/NA:2013.'
source.orr:
  de: Orr u. a.
  en: Orr et al.
work.orr:
  de: 'Orr, J.; Darby, A.; Ibell, T.; Denton, S.; Shave, J.: Shear design of circular concrete sections using
    the Eurocode 2 truss model. The Structural Engineer 88 (2010).'
  en: 'Orr, J.; Darby, A.; Ibell, T.; Denton, S.; Shave, J.: Shear design of circular concrete sections using
    the Eurocode 2 truss model. The Structural Engineer 88 (2010).'
source.en1993_6:
  de: EN 1993-1-6
  en: EN 1993-1-6
work.en1993_6:
  de: 'EN 1993-1-6:2007, Eurocode 3: Festigkeit und Stabilität von Schalen.'
  en: 'EN 1993-1-6:2007, Eurocode 3: Strength and stability of shell structures.'
source.en1993_piling:
  de: EN 1993-5
  en: EN 1993-5
work.en1993_piling:
  de: 'EN 1993-5:2007, Eurocode 3: Pfähle und Spundwände.'
  en: 'EN 1993-5:2007, Eurocode 3: Piling.'
source.gewi:
  de: GEWI
  en: GEWI
work.gewi:
  de: Gewindestäbe GEWI und GEWI Plus, Nennwerte des Herstellers, Stand 2017. Maßgebend ist die gültige Zulassung.
  en: GEWI and GEWI Plus threaded bars, the maker's nominal values, as of 2017. The valid approval governs.
source.titan:
  de: TITAN
  en: TITAN
work.titan:
  de: 'Ischebeck: Stahltragglieder TITAN, Werte des Herstellers, ohne Ausgabedatum. Maßgebend ist die gültige
    Zulassung.'
  en: 'Ischebeck: TITAN hollow bars, the maker''s values, undated. The valid approval governs.'
source.vogt_2005:
  de: Vogt, Vogt, Kellner
  en: Vogt, Vogt, Kellner
work.vogt_2005:
  de: 'Vogt, N.; Vogt, S.; Kellner, C.: Knicken von schlanken Pfählen in weichen Böden. Bautechnik 82 (2005).'
  en: 'Vogt, N.; Vogt, S.; Kellner, C.: Knicken von schlanken Pfählen in weichen Böden. Bautechnik 82 (2005).'
source.ischebeck:
  de: Ischebeck
  en: Ischebeck
work.ischebeck:
  de: 'Ischebeck: Verfahren zur Kopfverschiebung von Mikropfählen, ohne Ausgabedatum; wiedergegeben im Handbuch
    zu DC-Pfahl.'
  en: 'Ischebeck: method for the head displacement of micropiles, undated; as the manual of DC-Pfahl gives
    it.'
source.ductile_approval:
  de: Zulassung
  en: approval
work.ductile_approval:
  de: Bauaufsichtliche Zulassungen duktiler Rammpfähle, ohne Ausgabedatum; wiedergegeben im Handbuch zu DC-Pfahl.
    Maßgebend ist die gültige Zulassung.
  en: Building approvals of ductile driven piles, undated; as the manual of DC-Pfahl gives them. The valid
    approval governs.
source.combar:
  de: ComBAR
  en: ComBAR
work.combar:
  de: Schöck ComBAR, Kennwerte des Herstellers, ohne Ausgabedatum; wiedergegeben im Handbuch zu DC-Pfahl.
  en: Schöck ComBAR, the maker's values, undated; as the manual of DC-Pfahl gives them.
source.oenorm_b1997_3:
  de: ÖNORM B 1997-1-3
  en: ÖNORM B 1997-1-3
work.oenorm_b1997_3:
  de: ÖNORM B 1997-1-3:2015, Pfahlgründungen.
  en: ÖNORM B 1997-1-3:2015, pile foundations.
source.terzaghi:
  de: Terzaghi
  en: Terzaghi
work.terzaghi:
  de: 'Terzaghi, K.: Evaluation of Coefficients of Subgrade Reaction. Géotechnique 5 (1955).'
  en: 'Terzaghi, K.: Evaluation of Coefficients of Subgrade Reaction. Géotechnique 5 (1955).'
source.sherif:
  de: Sherif
  en: Sherif
work.sherif:
  de: 'Sherif, G.: Elastisch eingespannte Bauwerke. Ernst & Sohn, 1974.'
  en: 'Sherif, G.: Elastisch eingespannte Bauwerke. Ernst & Sohn, 1974.'
source.en12699:
  de: EN 12699
  en: EN 12699
work.en12699:
  de: EN 12699:2015, Ausführung von Arbeiten im Spezialtiefbau – Verdrängungspfähle.
  en: EN 12699:2015, Execution of special geotechnical works – Displacement piles.
source.lever_rule:
  de: Hebelgesetz
  en: lever rule
