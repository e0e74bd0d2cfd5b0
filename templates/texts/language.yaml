decimal_mark:
  de: ','
  en: .
date_format:
  de: '%d.%m.%Y'
  en: '%Y-%m-%d'
word.if:
  de: für
  en: if
word.otherwise:
  de: sonst
  en: otherwise
word.table:
  de: Tab.
  en: table
word.section:
  de: Abschn.
  en: section
word.equation:
  de: Gl.
  en: eq.
word.figure:
  de: Bild
  en: figure
word.allow:
  de: zul
  en: allow
word.actual:
  de: vorh
  en: actual
word.req:
  de: erf
  en: req
word.head:
  de: Kopf
  en: head
word.toe:
  de: Fuß
  en: toe
word.top:
  de: o
  en: top
word.bottom:
  de: u
  en: bot
word.start:
  de: E
  en: start
word.end:
  de: T
  en: end
word.cap:
  de: Kappe
  en: cap
word.inner:
  de: innen
  en: inner
word.terzaghi:
  de: Terzaghi
  en: Terzaghi
word.plate:
  de: Platte
  en: plate
word.sherif:
  de: Sherif
  en: Sherif
word.numerical:
  de: num
  en: num
word.pivot:
  de: D
  en: pivot
word.yield:
  de: pl
  en: yield
word.lower:
  de: u
  en: lower
word.upper:
  de: o
  en: upper
word.bearing:
  de: tr
  en: bear
word.limit:
  de: zul
  en: lim
word.mean:
  de: m
  en: mean
word.least:
  de: min
  en: min
word.shaft:
  de: Schaft
  en: shaft
word.free:
  de: frei
  en: free
word.uls:
  de: GZT
  en: ULS
word.sls:
  de: GZG
  en: SLS
word.fill:
  de: A
  en: fill
word.coating:
  de: B
  en: coat
word.point:
  de: N
  en: N
word.zero:
  de: '0'
  en: '0'
word.half:
  de: 1/2
  en: 1/2
word.deep:
  de: inf
  en: inf
word.web:
  de: w
  en: w
word.flange:
  de: f
  en: f
word.wall:
  de: w
  en: w
word.GQ:
  de: G+Q
  en: G+Q
word.plug:
  de: Pf
  en: plug
word.core:
  de: offen
  en: core
word.ring:
  de: Profil
  en: ring
word.plugged:
  de: '1'
  en: '1'
word.outer:
  de: außen
  en: outer
word.over:
  de: über
  en: over
word.and:
  de: und
  en: and
word.or:
  de: oder
  en: or
word.lead:
  de: Leit
  en: lead
word.known:
  de: bekannt
  en: known
word.water:
  de: W
  en: w
word.undrained:
  de: undr
  en: undr
