concept: global
# The source says only that this standard works as DIN 4014 does, so these are DIN 4014's values.
withdrawn: oenorm_b4440
annex: at
combinations:
  - factors:
      - {name: eta_c, value: 2.0, source: oenorm_b4440, status: unconfirmed}
      - {name: eta_t, value: 2.0, source: oenorm_b4440, status: unconfirmed}
      - {name: eta_p, value: 2.0, source: oenorm_b4440, status: unconfirmed}
      - {name: eta_T, value: 2.0, source: oenorm_b4440, status: unconfirmed}
      - {name: eta_u, value: 1.4, source: oenorm_b4440, status: unconfirmed}
