# One pile of a pile wall. Replace the example values with your own.
# Every quantity needs its unit; a decimal comma is fine. Editors complete the keys.
format: 1
language: de                      # de or en
document:
  title: Bohrpfahlwand
  project: Bauvorhaben
  released: false                 # true removes the mark of a draft
  remarks: Alle Werte dieser Vorlage sind Beispiele.
code: din1054-2010                # the safety format

ground:                           # depths count down from the ground surface
  layers:
    - {name: Sand, bottom: 18.00 m, kind: granular, qc: 12 MN/m2, qs: 20 kN/m2}

pile:
  type: bored
  section: {shape: circle, diameter: 0.90 m}
  material: C25/30
  toe: 15.00 m
  wall: {length: 8.10 m, count: 9}

loads:                            # characteristic, at the pile head; V is positive downwards
  - name: LF1
    permanent: {V: 500 kN}

checks:
  auto: true                      # every check that this foundation needs; the keys below set options
  settlement: {limit: 2.0 cm}     # what the structure can bear
