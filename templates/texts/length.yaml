chapter.length:
  de: Erforderliche Pfahllänge
  en: Required pile length
check.pile_length:
  de: Pfahllänge
  en: Pile length
length.text:
  de: Die Fußtiefe wurde von {first} m an in Schritten von 0,1 m gesucht; das Bodenprofil reicht für
    {last}.
  en: The toe depth was sought from {first} m in steps of 0.1 m; the soil profile allows {last}.
length.found:
  de: Die kleinste Tiefe, bei der alle Nachweise und die Bedingungen des Verfahrens erfüllt sind,
    ist {toe}. Für sie gilt diese Berechnung.
  en: The least depth at which all checks hold and the method's conditions are met is {toe}. This
    calculation is for that depth.
length.none:
  de: Keine Fußtiefe bis {last} m erfüllt alle Nachweise und die Bedingungen des Verfahrens. Die
    Berechnung zeigt die günstigste, {toe}.
  en: No toe depth down to {last} m passes all checks and meets the method's conditions. The
    calculation shows the best one, {toe}.
length.skipped:
  de: '{count} Fußtiefen zwischen {first} m und {last} m wurden übergangen, weil dort Kenngrößen
    fehlen oder unter dem Tabellenbereich liegen.'
  en: '{count} toe depths between {first} m and {last} m were passed over, because values are
    missing there or lie below a table''s range.'
length.figure:
  de: Widerstand und Ausnutzung über die Fußtiefe. Zu jeder Tiefe ist nur bis zum ersten nicht erfüllten Nachweis
    gerechnet; Ausnutzungen über 3 sind bei 3 gezeichnet
  en: Resistance and utilisation against toe depth. Each depth is worked only up to its first check that fails;
    utilisations above 3 are drawn at 3
length.curve_limit:
  de: Widerstand im Nachweis
  en: resistance in the check
length.curve_effect:
  de: Einwirkung, {case}
  en: effect, {case}
length.axis_force:
  de: Axiale Tragfähigkeit
  en: Axial resistance
length.axis_utilisation:
  de: Ausnutzung
  en: Utilisation
length.axis_toe:
  de: Fußtiefe
  en: Toe depth
length.chosen:
  de: 'gewählt: {toe} m'
  en: 'chosen: {toe} m'
length.z_last:
  de: Größte mögliche Fußtiefe
  en: Deepest possible toe
length.tested:
  de: Probebelastungen gelten nur für die Länge der Probepfähle; eine Länge lässt sich damit nicht
    suchen. „pile.toe“ ist anzugeben.
  en: Load tests hold only for the length of the test piles, so no length can be sought with them.
    Give pile.toe.
