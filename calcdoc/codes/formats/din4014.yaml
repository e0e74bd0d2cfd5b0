concept: global
withdrawn: din4014
annex: de
combinations:
  - factors:
      - {name: eta_c, value: 2.0, source: din4014, status: confirmed}
      - {name: eta_t, value: 2.0, source: din1054_1976, status: unconfirmed}
      - {name: eta_p, value: 2.0, source: bitterfeld, status: confirmed}
      - {name: eta_T, value: 2.0, source: bitterfeld, status: confirmed}
      - {name: eta_u, value: 1.4, source: din1054_1976, status: unconfirmed}
