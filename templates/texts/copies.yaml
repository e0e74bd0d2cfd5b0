column.page_unpaged:
  de: Abs.
  en: Sec.
report.end_unpaged:
  de: Die Berechnung endet hier.
  en: The calculation ends here.
copy.label:
  de: Kopie
  en: Copy
copy.html:
  de: Dies ist eine Lesefassung. Unterschrieben wird das PDF, und nur das PDF kann „calcdoc verify“ bestätigen.
  en: This is a copy for reading. The PDF is what is signed, and only the PDF can be proved by “calcdoc verify”.
copy.word:
  de: Dies ist eine bearbeitbare Kopie, die „calcdoc verify“ nicht bestätigen kann. Eine geänderte Zahl wird
    nicht neu gerechnet.
  en: This is an editable copy, which “calcdoc verify” cannot prove. A number that is changed is not recalculated.
copy.editable:
  de: Bearbeitbare Kopie
  en: Editable copy
copy.dxf:
  de: Maßstab 1:1 in Metern. Vorlage für den Ausführungsplan; maßgebend ist die Berechnung.
  en: Full scale, in metres. A basis for the working drawing; the calculation governs.
reader.back:
  de: Zurück
  en: Back
reader.next:
  de: Nächster offener Schritt
  en: Next open step
reader.ticked:
  de: abgehakt
  en: ticked off
reader.tick:
  de: Abhaken
  en: Tick off
reader.rests_on:
  de: Worauf der Nachweis beruht
  en: What this check rests on
reader.solved:
  de: Numerisch gelöst. In die Lösung können die folgenden Eingaben und Voreinstellungen eingehen; „calcdoc
    explain“ misst, welche es tun.
  en: Solved numerically. The following inputs and defaults can enter the solution; “calcdoc explain” measures
    which do.
reader.keys:
  de: 'Tasten: J und K gehen von Schritt zu Schritt, X hakt ab, B geht zurück. Mit Tab oder der Maus auf einem
    Symbol erscheinen Wert, Bedeutung und Herkunft.'
  en: 'Keys: J and K go from step to step, X ticks off, B goes back. Tab to a symbol, or point at it, for its
    value, meaning and origin.'
reader.unsaved:
  de: Dieser Browser speichert die Haken nicht.
  en: This browser does not keep the ticks.
layer.pile:
  de: PFAHL
  en: PILE
layer.cap:
  de: KOPFPLATTE
  en: CAP
layer.ground:
  de: BAUGRUND
  en: GROUND
layer.water:
  de: GRUNDWASSER
  en: WATER
layer.bars:
  de: BEWEHRUNG_LAENGS
  en: BARS
layer.links:
  de: BEWEHRUNG_QUER
  en: LINKS
layer.axes:
  de: ACHSEN
  en: AXES
layer.dimensions:
  de: BEMASSUNG
  en: DIMENSIONS
layer.text:
  de: TEXT
  en: TEXT
view.plan:
  de: Grundriss
  en: Plan
view.plan_of_pile:
  de: Grundriss des Pfahls
  en: Plan of the pile
view.section:
  de: Schnitt
  en: Section
view.cross_section:
  de: Querschnitt
  en: Cross-section
view.cage:
  de: Bewehrungskorb
  en: Cage
view.stage:
  de: Querschnitt, {bars}
  en: Cross-section, {bars}
layer.cap_bars:
  de: BEWEHRUNG_PLATTE
  en: CAP_BARS
view.cap_bottom:
  de: Untere Bewehrung
  en: Bottom bars
view.cap_top:
  de: Obere Bewehrung
  en: Top bars
view.each_tie:
  de: je Zugband
  en: each tie
view.cap_layer:
  de: '{way}: {n} Ø {d}, {ends}, gerade Länge {lengths} m'
  en: '{way}: {n} Ø {d}, {ends}, straight length {lengths} m'
