# Many piles that differ in a few keys. Replace the example values with your own.
# Every quantity needs its unit; a decimal comma is fine. Editors complete the keys.
format: 1
language: de                      # de or en
document:
  title: Pfahlgründung
  project: Bauvorhaben
  released: false                 # true removes the mark of a draft
  remarks: Alle Werte dieser Vorlage sind Beispiele.
code: din1054-2010                # the safety format

profiles:                         # each has the keys of `ground`
  B1:
    layers:
      - {name: Sand, bottom: 20.00 m, kind: granular, qc: 15 MN/m2}
  B2:
    layers:
      - {name: Ton, bottom: 4.00 m, kind: cohesive, cu: 80 kN/m2}
      - {name: Sand, bottom: 20.00 m, kind: granular, qc: 15 MN/m2}
profile: B1                       # unless a position names another

pile:
  type: bored
  section: {shape: circle, diameter: 0.90 m}
  material: C25/30
  toe: 10.00 m

loads:                            # characteristic, at the pile head; V is positive downwards
  - name: LF1
    permanent: {V: 1500 kN}

checks:
  auto: true                      # every check that this foundation needs; the keys below set options
  settlement: {limit: 2.0 cm}     # what the structure can bear

positions:                        # or a table with headings such as `name; profile; pile.toe [m]`
  - {name: P1}
  - {name: P2, profile: B2, pile: {toe: 12.00 m}}
  - {name: P3, loads: {LF1: {variable: {V: 400 kN}}}}
