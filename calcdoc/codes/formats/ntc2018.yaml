concept: partial
correlation: ntc2018
profiles: 1
note: ntc2018
annex: it
combinations:
  - factors:
      - {name: gamma_G, value: 1.3, source: 'ntc2018, table 6.2.I', status: confirmed}
      - {name: gamma_G_inf, value: 1.0, source: 'ntc2018, table 6.2.I', status: confirmed}
      - {name: gamma_Q, value: 1.5, source: 'ntc2018, table 6.2.I', status: confirmed}
      - {name: gamma_s, value: 1.15, source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_st, value: 1.25, source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_b, value: 1.15, piles: [driven], source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_t, value: 1.15, piles: [driven], source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_b, value: 1.35, piles: [bored, micro], source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_t, value: 1.3, piles: [bored, micro], source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_b, value: 1.3, piles: [cfa], source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_t, value: 1.25, piles: [cfa], source: 'ntc2018, table 6.4.II', status: confirmed}
      - {name: gamma_Re, value: 1.3, source: 'ntc2018, table 6.4.VI', status: confirmed}
      - {name: xi_e, value: 1.7, source: 'ntc2018, table 6.4.IV', status: unconfirmed}
      - {name: gamma_G_dst, value: 1.1, source: 'ntc2018, table 6.2.III', status: confirmed}
      - {name: gamma_G_stb, value: 0.9, source: 'ntc2018, table 6.2.III', status: confirmed}
      - {name: gamma_Q_dst, value: 1.5, source: 'ntc2018, table 6.2.III', status: confirmed}
