# A driven tube, from the cone resistance. Replace the example values with your own.
# Every quantity needs its unit; a decimal comma is fine. Editors complete the keys.
format: 1
language: de                      # de or en
document:
  title: Offenes Stahlrohr
  project: Bauvorhaben
  released: false                 # true removes the mark of a draft
  remarks: Alle Werte dieser Vorlage sind Beispiele.
code: din1054-2010                # the safety format

ground:                           # depths count down from the ground surface
  water_table: 0.00 m
  # sounding: S1.gef              # in place of the layers' qc
  layers:
    - {name: Sand 1, bottom: 5.00 m, kind: granular, gamma: 20 kN/m3, qc: 10 MN/m2}
    - {name: Sand 2, bottom: 30.00 m, kind: granular, gamma: 20 kN/m3, qc: 20 MN/m2}

pile:
  type: driven
  section: {shape: tube, diameter: 1220 mm, wall: 25 mm}
  material: S355
  toe: 20.00 m

loads:                            # characteristic, at the pile head; V is positive downwards
  - name: LF1
    situation: BS-P
    permanent: {V: 2000 kN}
    variable: {V: 800 kN}

checks:
  auto: true                      # every check that this foundation needs; the keys below set options
  axial: {method: icp-05}
  # comparison: {}                # all CPT methods side by side

waived:                           # your reason is printed in place of the check
  settlement: Das CPT-Verfahren liefert keine Setzung; sie wird durch eine Probebelastung nachgewiesen.
