format: 1
document:
  title: Brückenpfeiler auf geneigten Bohrpfählen
  project: Straßenbrücke, Beispiel
  object: Pfeiler in Achse 20
  position: A20
  date: 2026-12-21
  office: {name: Beispielprojekt calcdoc}
  remarks: Ein erdachtes Beispiel. Alle Werte sind frei gewählt. Die Brücke verläuft in Richtung x.
code: din1054-2010
structure: bridge

ground:
  water_table: 2.00 m
  layers:
    - {name: Auesand, bottom: 6.00 m, kind: granular, gamma: 18 kN/m3, phi: 30 deg, qc: 7.5 MN/m2, Es: 20 MN/m2}
    - {name: Kiessand, bottom: 11.00 m, kind: granular, gamma: 19 kN/m3, phi: 35 deg, qc: 15 MN/m2, Es: 60 MN/m2}
    - {name: Terrassenkies, bottom: 35.00 m, kind: granular, gamma: 20 kN/m3, phi: 37.5 deg, qc: 25 MN/m2, Es: 120 MN/m2}

pile:
  type: bored
  section: {shape: circle, diameter: 0.90 m}
  material: C30/37
  head: 2.00 m
  toe: 15.00 m

group:
  piles:
    - {name: 1, x: -1.50 m, y: -2.70 m, rake: 7.125 deg, azimuth: 180 deg}
    - {name: 2, x: -1.50 m, y: 0.00 m, rake: 7.125 deg, azimuth: 180 deg}
    - {name: 3, x: -1.50 m, y: 2.70 m, rake: 7.125 deg, azimuth: 180 deg}
    - {name: 4, x: 1.50 m, y: -2.70 m, rake: 7.125 deg, azimuth: 0 deg}
    - {name: 5, x: 1.50 m, y: 0.00 m, rake: 7.125 deg, azimuth: 0 deg}
    - {name: 6, x: 1.50 m, y: 2.70 m, rake: 7.125 deg, azimuth: 0 deg}
  joint: rigid
  cap:
    length: 4.60 m
    width: 7.00 m
    height: 1.80 m
    material: C35/45
    column: {length: 1.20 m, width: 4.60 m}
    loads_at: top

actions:
  - {name: G, category: permanent, text: Überbau und Pfeiler, V: 6800 kN}
  - {name: TS, category: road_tandem, text: Doppelachsen, V: 1000 kN, Mx: 1100 kNm}
  - {name: UDL, category: road_udl, text: Flächenlast, V: 1300 kN, Mx: 1500 kNm}
  - {name: B, category: road_horizontal, text: Bremsen, Hx: 260 kN, My: -1820 kNm, reversible: true}
  - {name: W, category: wind, text: Wind quer, Hy: 210 kN, Mx: 1750 kNm, reversible: true}
  - {name: T, category: bridge_temperature, text: Lagerkraft aus Temperatur, Hx: 90 kN, My: -630 kNm, reversible: true}

checks:
  auto: true
  axial: {method: ea-piles, range: 0}
  settlement: {limit: 2.5 cm}
  cap:
    bends: true
    bottom_x: {diameter: 25 mm, spacing: 15 cm}
    bottom_y: {diameter: 25 mm, spacing: 15 cm}
