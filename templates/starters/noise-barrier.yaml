# A pile in a slope. Replace the example values with your own.
# Every quantity needs its unit; a decimal comma is fine. Editors complete the keys.
format: 1
language: de                      # de or en
document:
  title: Pfahl einer Lärmschutzwand
  project: Bauvorhaben
  released: false                 # true removes the mark of a draft
  remarks: Alle Werte dieser Vorlage sind Beispiele.
code: din1054-2010                # the safety format

ground:                           # depths count down from the ground surface
  layers:
    - {name: Damm, bottom: 15.00 m, kind: granular, gamma: 19 kN/m3, phi: 32.5 deg, qs: 40 kN/m2, qb: 1200 kN/m2}

pile:
  type: bored
  section: {shape: circle, diameter: 0.75 m}
  material: C30/37
  toe: 4.50 m

loads:                            # characteristic, at the pile head; V is positive downwards
  - name: LF1
    text: Eigenlast und Wind
    situation: BS-P
    permanent: {V: 45 kN}
    variable: {H: 30 kN, M: 80 kNm}

checks:
  auto: true                      # every check that this foundation needs; the keys below set options
  axial: {method: given}
  settlement: {limit: 1.0 cm}     # what the structure can bear
  slope_embedment: {slope: 26.6 deg}
