concept: partial
# BS 8004 asks for an overall safety of 2 to 3. The load factors of BS 8110 times 1.5 give that.
note: bs8004
withdrawn: bs8004
annex: uk
combinations:
  - sets: [UK-UPL]
    factors:
      - {name: gamma_G, value: 1.4, source: bs8004, status: confirmed}
      - {name: gamma_G_inf, value: 1.0, source: bs8004, status: unconfirmed}
      - {name: gamma_Q, value: 1.6, source: bs8004, status: confirmed}
      - {name: gamma_b, value: 1.5, source: bs8004, status: confirmed}
      - {name: gamma_s, value: 1.5, source: bs8004, status: confirmed}
      - {name: gamma_t, value: 1.5, source: bs8004, status: confirmed}
      - {name: gamma_st, value: 1.5, source: bs8004, status: confirmed}
      - {name: gamma_Re, value: 1.5, source: bs8004, status: unconfirmed}
