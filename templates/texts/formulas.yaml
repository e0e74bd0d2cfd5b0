formulas.given:
  de: Eingangswert
  en: Given
formulas.step:
  de: Rechenwert
  en: Result
formulas.with_source:
  de: '{what} ({source})'
  en: '{what} ({source})'
formulas.E:
  de: Einwirkung
  en: Effect
formulas.R:
  de: Grenzwert
  en: Limit
formulas.radians:
  de: In der Formel für {symbol} (Zeile {line}) gilt eine Zahl ohne Einheit als Winkel im Bogenmaß.
    Grad schreibt man 30[deg] oder 30°.
  en: In the formula for {symbol} (line {line}), a number without a unit is taken as an angle
    in rad. Write degrees as 30[deg] or 30°.
formulas.converted:
  de: In der Formel für {symbol} (Zeile {line}) wird ein Winkel mit 180/π multipliziert, obwohl er
    seine Einheit schon hat.
  en: In the formula for {symbol} (line {line}), an angle is multiplied by 180/π, although it has
    its unit already.
