# A bored pile under axial load. Replace the example values with your own.
# Every quantity needs its unit; a decimal comma is fine. Editors complete the keys.
format: 1
language: de                      # de or en
document:
  title: Bohrpfahl
  project: Bauvorhaben
  released: false                 # true removes the mark of a draft
  remarks: Alle Werte dieser Vorlage sind Beispiele.
code: din1054-2010                # the safety format

ground:                           # depths count down from the ground surface
  layers:
    - {name: Auffüllung, bottom: 2.20 m, kind: granular, qs: 0 kN/m2}
    - {name: Ton, bottom: 5.20 m, kind: cohesive, cu: 100 kN/m2}
    - {name: Sand 1, bottom: 7.70 m, kind: granular, qc: 8 MN/m2}
    - {name: Sand 2, bottom: 10.20 m, kind: granular, qc: 11 MN/m2}
    - {name: Sand 3, bottom: 15.00 m, kind: granular, qc: 17.5 MN/m2}

pile:
  type: bored
  section: {shape: circle, diameter: 0.90 m}
  material: C25/30
  toe: 11.50 m

loads:                            # characteristic, at the pile head; V is positive downwards
  - name: LF1
    text: Endzustand
    situation: BS-P
    permanent: {V: 1000 kN}
    variable: {V: 400 kN}
  - name: LF2
    text: Bauzustand
    situation: BS-T
    permanent: {V: 600 kN}
    variable: {V: 500 kN}

checks:
  auto: true                      # every check that this foundation needs; the keys below set options
  axial: {method: ea-piles, range: 0}
  settlement: {limit: 1.5 cm}     # what the structure can bear
