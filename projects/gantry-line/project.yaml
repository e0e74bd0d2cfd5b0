# Four gantries along a line. The wind is derived in the same document. All values are assumed.
format: 1
document:
  title: Pfahlgründungen der Signalausleger
  project: Beispiel mit angenommenen Werten
  object: Ausleger M11 bis M14
  date: 2026-12-20
  office: {name: Beispielprojekt calcdoc}
  full: governing
code: din1054-2010
positions: masts.csv
profiles:
  B1:
    layers:
      - {name: Auffüllung, bottom: 1.00 m, gamma: 18 kN/m3, phi: 30 deg, qs: 0 kN/m2, Es: 15 MN/m2}
      - {name: Sand, bottom: 15.00 m, gamma: 19 kN/m3, phi: 32.5 deg, qs: 50 kN/m2, qb: 3000 kN/m2, Es: 50 MN/m2}
  B2:
    water_table: 3.00 m
    layers:
      - {name: Lehm, bottom: 4.00 m, gamma: 20 kN/m3, phi: 27.5 deg, c: 5 kN/m2, qs: 25 kN/m2, Es: 12 MN/m2}
      - {name: Sand, bottom: 15.00 m, gamma: 19 kN/m3, phi: 32.5 deg, qs: 50 kN/m2, qb: 3000 kN/m2, Es: 50 MN/m2}
pile:
  type: driven
  section: {shape: tube, diameter: 711 mm, wall: 12.5 mm}
  material: S235
calculations:
  - {id: wind, file: wind.yaml}
  - id: signal
    title: Verschiebung am Signal
    steps:
      - symbol: w_S
        formula: lateral.w_head@LF1 + lateral.rotation_head@LF1*wind.h
        unit: cm
        text: Verschiebung in Signalhöhe aus der Gründung
      - {check: sway, effect: w_S, limit: wind.h/150, text: Verschiebung am Signal}
loads:
  - name: LF1
    text: Eigenlast und Wind
    permanent: {V: 80 kN}
    variable: {H: wind.H, M: wind.M, T: wind.T}
checks:
  auto: true
  axial: {method: given}
  settlement: {limit: 1 cm}
