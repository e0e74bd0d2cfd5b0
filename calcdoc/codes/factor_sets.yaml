# Sets of factors that several formats share. EN 1997-1 has none for micropiles, which take
# those of bored piles. UPL-borrowed stands in where a national value was not found.
A1:
  - {name: gamma_G, value: 1.35, source: 'en1997, table A.3', status: confirmed}
  - {name: gamma_G_inf, value: 1.0, source: 'en1997, table A.3', status: confirmed}
  - {name: gamma_Q, value: 1.5, source: 'en1997, table A.3', status: confirmed}
A2:
  - {name: gamma_G, value: 1.0, source: 'en1997, table A.3', status: confirmed}
  - {name: gamma_G_inf, value: 1.0, source: 'en1997, table A.3', status: confirmed}
  - {name: gamma_Q, value: 1.3, source: 'en1997, table A.3', status: confirmed}
M2:
  - {name: gamma_phi, value: 1.25, source: 'en1997, table A.4', status: confirmed}
  - {name: gamma_c, value: 1.25, source: 'en1997, table A.4', status: confirmed}
  - {name: gamma_cu, value: 1.4, source: 'en1997, table A.4', status: confirmed}
R1:
  - {name: gamma_b, value: 1.0, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_s, value: 1.0, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_t, value: 1.0, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_st, value: 1.25, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_b, value: 1.25, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_s, value: 1.0, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_t, value: 1.15, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_st, value: 1.25, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_b, value: 1.1, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_s, value: 1.0, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_t, value: 1.1, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_st, value: 1.25, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_Re, value: 1.0, source: 'en1997, table A.13', status: confirmed}
R2:
  - {name: gamma_b, value: 1.1, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_s, value: 1.1, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_t, value: 1.1, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_st, value: 1.15, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_Re, value: 1.4, source: 'en1997, table A.13', status: confirmed}
R3:
  - {name: gamma_b, value: 1.0, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_s, value: 1.0, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_t, value: 1.0, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_st, value: 1.1, source: 'en1997, table A.6–A.8', status: confirmed}
  - {name: gamma_Re, value: 1.0, source: 'en1997, table A.13', status: confirmed}
R4:
  - {name: gamma_b, value: 1.3, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_s, value: 1.3, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_t, value: 1.3, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_st, value: 1.6, piles: [driven], source: 'en1997, table A.6', status: confirmed}
  - {name: gamma_b, value: 1.6, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_s, value: 1.3, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_t, value: 1.5, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_st, value: 1.6, piles: [bored, micro], source: 'en1997, table A.7', status: confirmed}
  - {name: gamma_b, value: 1.45, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_s, value: 1.3, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_t, value: 1.4, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_st, value: 1.6, piles: [cfa], source: 'en1997, table A.8', status: confirmed}
  - {name: gamma_Re, value: 1.0, source: 'en1997, table A.13', status: confirmed}
UPL:
  - {name: gamma_G_dst, value: 1.0, source: 'en1997, table A.15', status: confirmed}
  - {name: gamma_G_stb, value: 0.9, source: 'en1997, table A.15', status: confirmed}
  - {name: gamma_Q_dst, value: 1.5, source: 'en1997, table A.15', status: confirmed}
UPL-borrowed:
  - {name: gamma_G_dst, value: 1.0, source: 'en1997, table A.15', status: unconfirmed}
  - {name: gamma_G_stb, value: 0.9, source: 'en1997, table A.15', status: unconfirmed}
  - {name: gamma_Q_dst, value: 1.5, source: 'en1997, table A.15', status: unconfirmed}
UK-R1:
  - {name: gamma_b, value: 1.0, source: bs_en1997, status: confirmed}
  - {name: gamma_s, value: 1.0, source: bs_en1997, status: confirmed}
  - {name: gamma_t, value: 1.0, source: bs_en1997, status: confirmed}
  - {name: gamma_st, value: 1.0, source: bs_en1997, status: confirmed}
  - {name: gamma_Re, value: 1.0, source: 'en1997, table A.13', status: confirmed}
  - {name: gamma_Rd, value: 1.4, source: bs_en1997, status: confirmed}
UK-UPL:
  - {name: gamma_G_dst, value: 1.1, source: bs_en1997, status: confirmed}
  - {name: gamma_G_stb, value: 0.9, source: 'en1997, table A.15', status: unconfirmed}
  - {name: gamma_Q_dst, value: 1.5, source: 'en1997, table A.15', status: unconfirmed}
