cpt.name_icp-05:
  de: ICP-05
  en: ICP-05
cpt.name_uwa-05:
  de: UWA-05
  en: UWA-05
cpt.name_ngi-05:
  de: NGI-05
  en: NGI-05
cpt.name_fugro-05:
  de: Fugro-05
  en: Fugro-05
cpt.name_iso-icp:
  de: ICP vereinfacht, ISO 19902
  en: Simplified ICP, ISO 19902
cpt.name_iso-uwa:
  de: UWA offshore, ISO 19902
  en: Offshore UWA, ISO 19902
cpt.name_iso-fugro:
  de: Fugro, ISO 19902
  en: Fugro, ISO 19902
cpt.name_unified-2020:
  de: Unified 2020
  en: Unified 2020
cpt.name_ea-lower:
  de: EA-Pfähle, 10 %-Quantil
  en: EA-Pfähle, 10 % quantile
cpt.name_ea-upper:
  de: EA-Pfähle, 50 %-Quantil
  en: EA-Pfähle, 50 % quantile
cpt.column_method:
  de: Verfahren
  en: Method
cpt.text:
  de: Das Verfahren liefert nur den Bruchwert, keine Setzung. Die Gleichungen stammen aus Sekundärquellen;
    die Originalarbeit lag nicht vor.
  en: The method gives the ultimate resistance only, and no settlement. Its equations come from
    secondary sources; the original was not at hand.
cpt.eta_cal:
  de: Kalibrierfaktor
  en: Calibration factor
cpt.tension:
  de: Mantelwiderstand auf Zug
  en: Shaft resistance in tension
cpt.loading:
  de: Belastung im Ton
  en: Loading in clay
cpt.drained:
  de: dräniert
  en: drained
cpt.undrained:
  de: undräniert
  en: undrained
cpt.worked_depth:
  de: 'Die Rechnung ist an der Stelle der größten Mantelreibung ausgeführt: {layer}.'
  en: 'The calculation is worked where the skin friction is largest: {layer}.'
cpt.depth_table:
  de: Mantelreibung über die Tiefe
  en: Skin friction over depth
cpt.integrated:
  de: Die Mantelreibung ist in Schritten von 1 cm berechnet und je Schicht gemittelt.
  en: The skin friction is calculated in steps of 1 cm and averaged over each layer.
cpt.figure:
  de: Spitzenwiderstand, Mantelreibung und Mantelwiderstand über die Tiefe
  en: Cone resistance, skin friction and shaft resistance over depth
cpt.axis_sum:
  de: Mantelwiderstand auf Druck
  en: Shaft resistance in compression
cpt.D_i:
  de: Innendurchmesser am Fuß
  en: Inner diameter at the toe
cpt.p_a:
  de: Atmosphärischer Druck
  en: Atmospheric pressure
cpt.F_mat:
  de: Beiwert des Pfahlbaustoffs
  en: Factor for the pile's material
cpt.A_r:
  de: Flächenverhältnis
  en: Area ratio
cpt.A_re:
  de: Wirksames Flächenverhältnis
  en: Effective area ratio
cpt.R_star:
  de: Ersatzradius
  en: Equivalent radius
cpt.IFR:
  de: Füllgrad beim Rammen
  en: Incremental filling ratio
cpt.PLR:
  de: Bezogene Pfropfenlänge
  en: Plug length ratio
cpt.z:
  de: Tiefe
  en: Depth
cpt.h:
  de: Abstand vom Fuß
  en: Distance from the toe
cpt.q_c:
  de: Spitzenwiderstand
  en: Cone resistance
cpt.f_h:
  de: Einfluss der Lage am Pfahl
  en: Effect of the place on the pile
cpt.sigma_rc:
  de: Radialspannung nach dem Rammen
  en: Radial stress after driving
cpt.Deltasigma_rd:
  de: Zuwachs durch Dilatanz
  en: Increase from dilation
cpt.eta:
  de: Bezogener Spitzenwiderstand
  en: Normalised cone resistance
cpt.G:
  de: Schubmodul
  en: Shear modulus
cpt.K_c0:
  de: Erddruckbeiwert ohne Einfluss der Lage
  en: Earth pressure coefficient without the effect of the place
cpt.D_r:
  de: Lagerungsdichte
  en: Relative density
cpt.D_r_toe:
  de: Lagerungsdichte am Fuß, nach der Korrelation von NGI-05
  en: Relative density at the toe, by the correlation of NGI-05
cpt.F_Dr:
  de: Beiwert der Lagerungsdichte
  en: Factor for the relative density
cpt.q_s:
  de: Mantelreibung
  en: Skin friction
cpt.q_s_m:
  de: Mittlere Mantelreibung
  en: Mean skin friction
cpt.R_s:
  de: Mantelwiderstand
  en: Shaft resistance
cpt.R_s_cal:
  de: Mantelwiderstand ohne Kalibrierung
  en: Shaft resistance without calibration
cpt.R_sk:
  de: Mantelwiderstand auf Druck
  en: Shaft resistance in compression
cpt.R_tk:
  de: Mantelwiderstand auf Zug
  en: Shaft resistance in tension
cpt.q_c_toe:
  de: Spitzenwiderstand in Fußebene
  en: Cone resistance at the level of the toe
cpt.toe_spike:
  de: NGI-05 rechnet mit dem Einzelwert in Fußebene, {value}. Er liegt über dem Mittel am Fuß,
    {mean}.
  en: NGI-05 takes the single value at the toe, {value}. It is above the mean around the toe,
    {mean}.
cpt.D_plug:
  de: Größter Innendurchmesser mit Pfropfen
  en: Largest inner diameter that plugs
cpt.k_plug:
  de: Beiwert mit Pfropfen
  en: Factor with a plug
cpt.q_b:
  de: Spitzendruck auf die volle Fläche
  en: Base pressure on the whole area
cpt.R_plug:
  de: Fußwiderstand mit Pfropfen
  en: Base resistance with a plug
cpt.R_core:
  de: Fußwiderstand aus Profil und innerer Reibung
  en: Base resistance from the ring and inner friction
cpt.R_b:
  de: Fußwiderstand nach dem Verfahren
  en: Base resistance by the method
cpt.R_bk:
  de: Fußwiderstand
  en: Base resistance
cpt.dutch:
  de: Das niederländische Mittel ist am kleinsten, wenn der Weg unter dem Fuß bis {depth} m reicht.
  en: The Dutch average is least if the path below the toe reaches {depth} m.
cpt.dutch_cut:
  de: Das niederländische Mittel braucht $q_c$ von 8 D über bis 4 D unter dem Fuß. Bekannt ist
    $q_c$ nur von {top} bis {bottom} m.
  en: The Dutch average needs $q_c$ from 8 D above to 4 D below the toe. It is known only from
    {top} to {bottom} m.
cpt.q_I:
  de: Mittel unter dem Fuß
  en: Mean below the toe
cpt.q_II:
  de: Mittel der Kleinstwerte, zurück zum Fuß
  en: Mean of the least values, back up to the toe
cpt.q_III:
  de: Mittel der Kleinstwerte, weiter bis 8 D darüber
  en: Mean of the least values, on to 8 D above it
cpt.q_p:
  de: Maßgebender Spitzenwiderstand
  en: Governing cone resistance
standing.heading:
  de: Die Verfahren im Vergleich mit Probebelastungen
  en: The methods against load tests
standing.text:
  de: '{source} haben 113 Probebelastungen offener Stahlrohre von 0,318 bis 1,42 m Durchmesser
    in norddeutschen Sanden nachgerechnet. Eine negative Abweichung heißt: Das Verfahren überschätzt
    den Widerstand.'
  en: '{source} recalculated 113 load tests on open steel tubes of 0.318 to 1.42 m in North German
    sand. A negative deviation means that the method overestimates the resistance.'
standing.table:
  de: Abweichung der Rechnung von 113 Probebelastungen
  en: Deviation of the calculation from 113 load tests
standing.x_bar:
  de: Mittlere Abweichung
  en: Mean deviation
standing.s:
  de: Standardabweichung
  en: Standard deviation
standing.p:
  de: Anteil der überschätzten Versuche
  en: Share of the tests that are overestimated
standing.of_method:
  de: '{method} hat etwa {share} % von 113 Probebelastungen überschätzt. In Deutschland ist die
    Brauchbarkeit eines CPT-Verfahrens nachzuweisen; diese Berechnung leistet das nicht.'
  en: '{method} overestimated about {share} % of 113 load tests. German practice demands proof
    of suitability for a CPT method; this calculation does not give it.'
standing.untested:
  de: '{method} gehört nicht zu den Verfahren, die an den 113 Probebelastungen geprüft wurden.
    In Deutschland ist die Brauchbarkeit eines CPT-Verfahrens nachzuweisen; diese Berechnung leistet
    das nicht.'
  en: '{method} is not among the methods that were tried on the 113 load tests. German practice
    demands proof of suitability for a CPT method; this calculation does not give it.'
standing.proof:
  de: In Deutschland ist die Brauchbarkeit eines CPT-Verfahrens nachzuweisen.
  en: German practice demands proof of suitability for a CPT method.
standing.own_heading:
  de: Vergleich mit eigenen Probebelastungen
  en: Comparison with the project's load tests
standing.own_table:
  de: Gemessene und berechnete Widerstände
  en: Measured and calculated resistances
standing.own_table_of:
  de: Gemessene und berechnete Widerstände, {method}
  en: Measured and calculated resistances, {method}
standing.column_test:
  de: Versuch
  en: Test
standing.R_m:
  de: Gemessener Widerstand
  en: Measured resistance
standing.R_cal:
  de: Berechneter Widerstand
  en: Calculated resistance
standing.DeltaR:
  de: Abweichung
  en: Deviation
standing.n:
  de: Zahl der Versuche
  en: Number of tests
standing.n_over:
  de: Überschätzte Versuche
  en: Tests that are overestimated
standing.few:
  de: Bei weniger als zehn Versuchen sagen diese Kennwerte wenig aus.
  en: With fewer than ten tests, these figures say little.
chapter.comparison:
  de: Vergleich der Verfahren
  en: Comparison of methods
comparison.text:
  de: Dieses Kapitel rechnet denselben Pfahl auf Druck mit mehreren Verfahren, ohne Kalibrierung
    und ohne Sicherheiten. Es führt keinen Nachweis. Die ausführliche Fassung führt jedes Verfahren
    vor der Übersicht aus.
  en: This chapter calculates the same pile in compression by several methods, without calibration
    and without safety factors. It verifies nothing. The full report works each method before the overview.
comparison.left_out:
  de: 'Nicht verglichen, weil sie diesen Pfahl oder Boden nicht abdecken oder Eingaben fehlen:
    {methods}.'
  en: 'Not compared, since they do not cover this pile or soil, or lack inputs: {methods}.'
comparison.together:
  de: Übersicht
  en: Overview
comparison.table:
  de: Charakteristische Widerstände und ihre Anteile
  en: Characteristic resistances and their shares
comparison.R_s_all:
  de: Mantelwiderstand
  en: Shaft resistance
comparison.R_b_all:
  de: Fußwiderstand
  en: Base resistance
comparison.R_ck:
  de: Gesamtwiderstand
  en: Total resistance
comparison.p_s:
  de: Anteil des Mantels
  en: Share of the shaft
comparison.p_b:
  de: Anteil des Fußes
  en: Share of the base
comparison.figure_friction:
  de: Mantelreibung über die Tiefe
  en: Skin friction over depth
comparison.figure_toes:
  de: Widerstand in Abhängigkeit von der Fußtiefe
  en: Resistance against the depth of the toe
open_tube.unconfirmed:
  de: 'Offenes Rohr nach EA-Pfähle: Die Tabellen lagen nicht vor, alle Einheitswiderstände sind
    Eingaben. Die Formeln der Anpassungs- und Wichtungsfaktoren sind unbestätigt und am Regelwerk
    zu prüfen.'
  en: 'Open tube to EA-Pfähle: its tables were not at hand, so all unit resistances are inputs.
    The formulas of the adjustment and weighting factors are unconfirmed; check them against the
    recommendations.'
open_tube.plugged:
  de: 'Modell 1: mit Pfropfen'
  en: 'Model 1: with a plug'
open_tube.coring:
  de: 'Modell 2: ohne Pfropfen'
  en: 'Model 2: without a plug'
open_tube.together:
  de: Widerstand
  en: Resistance
open_tube.psi:
  de: Gewicht des Modells 1, unbestätigt
  en: Weight of model 1, unconfirmed
open_tube.chi:
  de: Gewicht des Modells 2, unbestätigt
  en: Weight of model 2, unconfirmed
open_tube.eta_P:
  de: Anpassungsfaktor des Pfropfens
  en: Adjustment factor of the plug
open_tube.eta_s:
  de: Anpassungsfaktor des Mantels
  en: Adjustment factor of the shaft
open_tube.A_P:
  de: Fläche des Pfropfens
  en: Area of the plug
open_tube.R_P:
  de: Widerstand des Pfropfens
  en: Resistance of the plug
open_tube.R_ring:
  de: Widerstand der Profilfläche
  en: Resistance of the ring
open_tube.qb_ring:
  de: Spitzendruck auf das Profil
  en: Pressure under the ring
open_tube.qb_plug:
  de: Spitzendruck auf den Pfropfen
  en: Pressure under the plug
open_tube.qs_plugged:
  de: Äußere Mantelreibung mit Pfropfen
  en: Outer skin friction with a plug
open_tube.qs_outer:
  de: Äußere Mantelreibung ohne Pfropfen
  en: Outer skin friction without a plug
open_tube.qs_inner:
  de: Innere Mantelreibung
  en: Inner skin friction
open_tube.R_s_plugged:
  de: Äußerer Mantelwiderstand
  en: Outer shaft resistance
open_tube.R_s_outer:
  de: Äußerer Mantelwiderstand
  en: Outer shaft resistance
open_tube.R_s_inner:
  de: Innerer Mantelwiderstand
  en: Inner shaft resistance
open_tube.z_in:
  de: Beginn der inneren Reibung
  en: Start of the inner friction
open_tube.U_inner:
  de: Innerer Umfang
  en: Inner perimeter
sounding.leaning:
  de: 'Das Gestänge ist abgewichen: Bei {length} m Sondierlänge beträgt die korrigierte Tiefe
    {depth} m. Angesetzt ist die Sondierlänge.'
  en: 'The rods have leant: at a penetration length of {length} m, the corrected depth is {depth} m.
    The length is taken as the depth.'
sounding.envelope:
  de: Die Versuche {ids} erfassen dieselben Tiefen. Angesetzt ist in jeder Tiefe der kleinste Wert;
    „id“ wählt einen Versuch.
  en: The tests {ids} cover the same depths. At each depth the least value is taken; 'id' chooses
    one test.
