# A grouted micropile in tension. Replace the example values with your own.
# Every quantity needs its unit; a decimal comma is fine. Editors complete the keys.
format: 1
language: de                      # de or en
document:
  title: Mikropfahl
  project: Bauvorhaben
  released: false                 # true removes the mark of a draft
  remarks: Alle Werte dieser Vorlage sind Beispiele.
code: din1054-2010                # the safety format

ground:                           # depths count down from the ground surface
  water_table: 0.00 m
  layers:
    - {name: Klei, bottom: 3.00 m, kind: cohesive, gamma: 16 kN/m3, phi: 17.5 deg, qs: 0 kN/m2}
    - {name: Sand, bottom: 16.00 m, kind: granular, gamma: 21 kN/m3, phi: 35 deg, qc: 15 MN/m2}

pile:
  type: micro
  section: {shape: circle, diameter: 0.20 m}
  material: C25/30
  toe: auto                       # finds the shortest pile that passes
  tendon: {diameter: 40 mm, material: B500}

loads:                            # characteristic, at the pile head; V is positive downwards
  - name: LF1
    text: Auftrieb bei Bemessungswasserstand
    situation: BS-P
    permanent: {V: -200 kN}
    variable: {V: -100 kN}

checks:
  auto: true                      # every check that this foundation needs; the keys below set options
  axial:
    method: ea-piles
    ischebeck: {stiffness: [120 MN/m, 100 MN/m, 70 MN/m]}
    allowed_settlement: 1 cm
  uplift: {spacing: 3.00 m}
