user_text:
  de: '{text}'
  en: '{text}'
report.kind:
  de: Statische Berechnung
  en: Structural calculation
report.office:
  de: Verfasser
  en: Author
report.number:
  de: Auftrag
  en: Job number
report.project:
  de: Bauvorhaben
  en: Project
report.object:
  de: Objekt
  en: Structure
report.client:
  de: Auftraggeber
  en: Client
report.position:
  de: Position
  en: Position
report.revision:
  de: Index
  en: Revision
report.date:
  de: Datum
  en: Date
report.change:
  de: Änderung
  en: Change
report.by:
  de: Bearbeitung
  en: By
report.first_issue:
  de: Erstausgabe
  en: First issue
report.page_of:
  de: Seite {page} von {count}
  en: Page {page} of {count}
report.footer:
  de: 'Programm: calcdoc {version}'
  en: 'Program: calcdoc {version}'
report.extent:
  de: Diese Berechnung umfasst {count} Seiten
  en: This calculation has {count} pages
report.valid_with:
  de: und gilt nur in Verbindung mit
  en: and is valid only together with
report.author:
  de: Aufgestellt
  en: Prepared
report.checker:
  de: Geprüft
  en: Checked
report.name:
  de: Name
  en: Name
report.signature:
  de: Unterschrift
  en: Signature
report.stamp:
  de: Stempel
  en: Stamp
report.all_hold:
  de: Alle Nachweise sind erfüllt.
  en: All checks hold.
report.no_checks:
  de: Diese Berechnung enthält keine Nachweise.
  en: This calculation holds no checks.
report.some_fail:
  de: 'NICHT erfüllt: {failed} von {count} Nachweisen'
  en: 'NOT satisfied: {failed} of {count} checks'
report.highest:
  de: 'Größte Ausnutzung, ohne Konstruktionsregeln: {check}, {ratio}.'
  en: 'Highest utilisation, detailing rules aside: {check}, {ratio}.'
report.failed_line:
  de: '{check}: Ausnutzung {ratio}'
  en: '{check}: utilisation {ratio}'
report.failed_outright:
  de: '{check}: Begründung in der Zusammenfassung'
  en: '{check}: see the summary for the reason'
report.see_warnings:
  de: 'Die Hinweise in der Zusammenfassung sind zu beachten (Anzahl: {count}).'
  en: 'Heed the warnings in the summary (number: {count}).'
report.check_of_case:
  de: '{check}, Lastfall {case}'
  en: '{check}, load case {case}'
report.holds:
  de: erfüllt
  en: holds
report.fails:
  de: NICHT erfüllt
  en: FAILS
report.check_holds:
  de: Nachweis erfüllt
  en: The check holds
report.check_fails:
  de: Nachweis NICHT erfüllt
  en: The check FAILS
report.summary:
  de: Zusammenfassung der Nachweise
  en: Summary of checks
report.warnings:
  de: Hinweise
  en: Warnings
report.warning:
  de: 'Hinweis:'
  en: 'Warning:'
report.revisions:
  de: Änderungsverzeichnis
  en: Revisions
report.contents:
  de: Inhaltsverzeichnis
  en: Contents
report.remarks:
  de: Vorbemerkungen
  en: Preliminary remarks
report.sources:
  de: Quellenverzeichnis
  en: Sources
report.closing:
  de: Schlussblatt
  en: Closing page
report.table:
  de: Tabelle {number}
  en: Table {number}
report.figure:
  de: Bild {number}
  en: Figure {number}
report.continued:
  de: (Fortsetzung)
  en: (continued)
report.since:
  de: da
  en: since
report.and:
  de: und
  en: and
report.legend_assumed:
  de: '* Voreinstellung'
  en: '* default'
report.legend_unconfirmed:
  de: † unbestätigt, am Regelwerk zu prüfen
  en: † unconfirmed, to be checked against the standard
report.legend_summary:
  de: $mu$ Ausnutzungsgrad; der Strich im Balken steht bei 1
  en: $mu$ utilisation; the tick in the bar stands at 1
report.legend_governing:
  de: • maßgebender Lastfall
  en: • governing load case
report.scope:
  de: 'Geführt wurden die Nachweise: {checks}. Andere Nachweise sind nicht Gegenstand dieser Berechnung.'
  en: 'These checks were made: {checks}. No other check is part of this calculation.'
report.end:
  de: Die Berechnung endet hier. Die Unterschriften stehen auf dem Titelblatt.
  en: The calculation ends here. The signatures are on the title page.
origin.entered:
  de: Eingabe, Zeile {line}
  en: input, line {line}
origin.assumed:
  de: Voreinstellung
  en: default
origin.unconfirmed:
  de: unbestätigt
  en: unconfirmed
column.check:
  de: Nachweis
  en: Check
column.case:
  de: Lastfall
  en: Case
column.variant:
  de: Ansatz
  en: Variant
column.effect:
  de: vorhanden
  en: Value
column.limit:
  de: Grenzwert
  en: Limit
column.utilisation:
  de: $mu$
  en: $mu$
column.verdict:
  de: Ergebnis
  en: Verdict
column.page:
  de: Seite
  en: Page
column.layer:
  de: Schicht
  en: Layer
column.kind:
  de: Art
  en: Kind
column.line:
  de: Zeile
  en: Line
column.row:
  de: Zeile
  en: Row
column.source:
  de: Quelle
  en: Source
column.description:
  de: Beschreibung
  en: Description
column.action:
  de: Einwirkung
  en: Action
column.quantity:
  de: Größe
  en: Quantity
column.down_to:
  de: bis
  en: To
check.utilisation:
  de: Ausnutzungsgrad
  en: Utilisation
check.no_resistance:
  de: 'Der Beanspruchung steht kein Widerstand gegenüber: {limit}.'
  en: 'There is no resistance to the effect: {limit}.'
check.governing:
  de: Maßgebend ist der Lastfall {case}. Er ist hier ausgeführt; die Tabelle danach enthält alle
    Lastfälle.
  en: Load case {case} governs. It is worked here; the table after it holds all load cases.
check.case_variant:
  de: '{case} ({variant})'
  en: '{case} ({variant})'
check.table:
  de: '{check}, alle Lastfälle'
  en: '{check}, all load cases'
warning.unconfirmed:
  de: 'Nicht am Regelwerk bestätigt, vom Aufsteller dort zu prüfen: {what}, {values}.'
  en: 'Unconfirmed; the author must check against the standard: {what}, {values}.'
warning.uncited:
  de: Die Quelle „{key}“ wird nirgends zitiert und steht deshalb nicht im Quellenverzeichnis.
  en: The source '{key}' is cited nowhere, so it is not listed.
figure.depth:
  de: Tiefe
  en: Depth
figure.weld:
  de: Schweißnaht
  en: weld
figure.head:
  de: Pfahlkopf
  en: Head
figure.toe:
  de: Pfahlfuß
  en: Toe
figure.water:
  de: GW
  en: Water
figure.down_to:
  de: bis
  en: to
report.legend_line:
  de: 'Zeile: Stelle der Eingabe'
  en: 'Line: place of the input'
report.of_case:
  de: Lastfall {case}
  en: load case {case}
origin.other_file:
  de: '{file}, Zeile {line}'
  en: '{file}, line {line}'
column.situation:
  de: Situation
  en: Situation
table.row:
  de: Tabellenzeile T{n}
  en: table row T{n}
table.in_context:
  de: '{context}, {note}'
  en: '{context}, {note}'
table.on_row:
  de: Wert bei {x}
  en: value at {x}
table.above_rows:
  de: letzter Wert, da {x} darüber liegt
  en: last value, since {x} lies above it
warning.unused_factor:
  de: Der vorgegebene Beiwert „{key}“ kommt in keinem Nachweis vor.
  en: The given factor '{key}' occurs in no check.
conditions.heading:
  de: Anwendungsbedingungen
  en: Conditions of the method
conditions.table:
  de: Bedingungen des Verfahrens
  en: Conditions of the method
conditions.condition:
  de: Bedingung
  en: Condition
conditions.found:
  de: vorhanden
  en: Found
conditions.met:
  de: eingehalten
  en: met
conditions.not_met:
  de: NICHT eingehalten
  en: NOT met
conditions.unknown:
  de: nicht prüfbar
  en: not checkable
conditions.warning:
  de: 'Eine Bedingung des Verfahrens ist nicht eingehalten: {condition}.'
  en: 'A condition of the method is not met: {condition}.'
column.from:
  de: von
  en: From
column.tau_top:
  de: $tau_n$ oben
  en: $tau_n$ top
column.tau_bottom:
  de: $tau_n$ unten
  en: $tau_n$ bottom
figure.neutral_axis:
  de: Nulllinie
  en: neutral axis
report.draft:
  de: ENTWURF
  en: DRAFT
report.draft_text:
  de: Diese Berechnung ist nicht freigegeben.
  en: This calculation is not released.
report.fingerprint:
  de: 'Prüfsumme der Eingaben: {fingerprint}'
  en: 'Fingerprint of the inputs: {fingerprint}'
report.symbols:
  de: Formelzeichen
  en: Symbols
report.from_files:
  de: (Zeilen aus {files})
  en: (lines of {files})
column.position:
  de: Position
  en: Position
column.governing:
  de: Maßgebender Nachweis
  en: Governing check
column.changed:
  de: Eingabe oder Nachweis
  en: Input or check
column.before:
  de: vorher
  en: before
column.after:
  de: jetzt
  en: now
changes.text:
  de: 'Änderungen gegenüber dem Stand mit der Prüfsumme {since}: Eingaben {inputs}, Werte {results},
    Ergebnisse von Nachweisen {verdicts}. Geänderte Rechenschritte und Tabellenwerte tragen einen
    Balken.'
  en: 'Changes from the state with the fingerprint {since}: inputs {inputs}, values {results},
    verdicts {verdicts}. Changed steps and table values have a bar.'
changes.more:
  de: Weitere {count} Änderungen zeigt calcdoc diff.
  en: calcdoc diff shows a further {count} changes.
site.overview:
  de: Übersicht der Positionen
  en: Overview of the positions
site.position:
  de: Position {name}
  en: Position {name}
site.count:
  de: '{count} Positionen'
  en: '{count} positions'
site.failing:
  de: An {count} von {all} Positionen sind Nachweise NICHT erfüllt.
  en: Checks FAIL at {count} of {all} positions.
site.faulty:
  de: '{count} von {all} Positionen sind wegen Eingabefehlern NICHT berechnet.'
  en: '{count} of {all} positions are NOT calculated, because of errors in their input.'
site.all_hold:
  de: An allen {all} Positionen sind alle Nachweise erfüllt.
  en: All checks hold at all {all} positions.
site.see_warnings:
  de: Die Hinweise in der Übersicht ({count}) sind zu beachten.
  en: See the notes in the overview ({count}).
site.not_calculated:
  de: nicht berechnet
  en: not calculated
site.all:
  de: Alle Positionen
  en: All positions
site.legend:
  de: $mu$ Ausnutzungsgrad; Positionen ohne Seitenzahl sind berechnet, aber hier nicht ausgeführt
  en: $mu$ utilisation; positions without a page are calculated, but not worked here
signature.author:
  de: Aufgestellt
  en: Prepared
signature.checker:
  de: Geprüft
  en: Checked
signature.by:
  de: Digital signiert von
  en: Digitally signed by
report.lead:
  de: '{what}:'
  en: '{what}:'
check.in_drained_state:
  de: '{check}, dräniert'
  en: '{check}, drained'
check.in_undrained_state:
  de: '{check}, undräniert'
  en: '{check}, undrained'
report.page_alone:
  de: Seite {page}
  en: Page {page}
report.extent_from:
  de: Diese Berechnung umfasst die Seiten {first} bis {last}
  en: This calculation has the pages {first} to {last}
report.proviso:
  de: Diese Berechnung gilt nur in Verbindung mit {condition}.
  en: This calculation is valid only together with {condition}.
report.program:
  de: Programm
  en: Program
report.structure:
  de: Bauwerk
  en: Structure
report.asb_number:
  de: ASB-Nr.
  en: ASB no.
report.component:
  de: Bauteil
  en: Component
report.block:
  de: Block
  en: Block
report.process:
  de: Vorgang
  en: Process
report.archive_number:
  de: Archiv-Nr.
  en: Archive no.
report.input:
  de: 'Anhang: Eingabe'
  en: 'Appendix: input'
report.other_inputs:
  de: 'Weitere Eingabedateien, hier nicht abgedruckt: {files}.'
  en: 'Further input files, which are not printed here: {files}.'
report.made_with:
  de: calcdoc {version}, mit der Eingabe {file}.
  en: calcdoc {version}, with the input {file}.
report.reading:
  de: Darstellung
  en: Presentation
report.reading_short:
  de: Kurzfassung mit Eingaben, Voreinstellungen, Bildern und Nachweisen. Sie enthält keine Rechenschritte;
    zur Prüfung dient die normale oder die ausführliche Fassung.
  en: A short report of inputs, defaults, figures and verdicts. It has no working; the normal or the full report
    is the one to check.
report.reading_normal:
  de: 'Am rechten Rand steht die Herkunft jedes Wertes: die Zeile der Eingabe, eine Quelle oder „Voreinstellung“,
    wo eine Eingabe fehlt. Gerechnet wird ungerundet; die eingesetzten Zahlen liefern das Ergebnis auf eine
    Einheit der letzten Stelle. Wiederholte Schritte sind einmal ausgeführt und dann tabelliert. Die ausführliche
    Fassung druckt auch die Eingabe ab.'
  en: 'The right margin gives the origin of each value: the line of the input, a source, or “default” where
    there is no input. Values are not rounded in the calculation; the substituted numbers give the result to
    one unit of its last digit. Repeated steps are worked once and then tabulated. The full report also prints
    the input.'
report.reading_full:
  de: 'Am rechten Rand steht die Herkunft jedes Wertes: die Zeile der Eingabe, eine Quelle oder „Voreinstellung“,
    wo eine Eingabe fehlt. Gerechnet wird ungerundet; die eingesetzten Zahlen liefern das Ergebnis auf eine
    Einheit der letzten Stelle. Wiederholte Schritte sind einmal ausgeführt und dann tabelliert. Die Eingabe
    steht im Anhang.'
  en: 'The right margin gives the origin of each value: the line of the input, a source, or “default” where
    there is no input. Values are not rounded in the calculation; the substituted numbers give the result to
    one unit of its last digit. Repeated steps are worked once and then tabulated. The input is in the appendix.'
report.conventions:
  de: Vorzeichen, Einheiten
  en: Signs, units
report.signs:
  de: $x$ und $y$ liegen im Grundriss, $z$ zeigt nach unten. Druckkräfte und Setzungen sind positiv. Verschiebung,
    Querkraft und Biegemoment sind positiv, wie eine positive Horizontallast oberhalb des Schnitts sie erzeugt.
    Jeder Wert trägt seine Einheit.
  en: $x$ and $y$ lie in plan, and $z$ points down. Compression and settlement are positive. Displacement,
    shear force and bending moment are positive as a positive horizontal load above the section causes them.
    Each value carries its unit.
column.part:
  de: Teil
  en: Part
column.chosen:
  de: Gewählt
  en: Chosen
word.sum:
  de: ges
  en: sum
word.wave:
  de: Welle
  en: wave
word.cage:
  de: Korb
  en: cage
report.scope_summary:
  de: Andere Nachweise als die der Zusammenfassung sind nicht Gegenstand dieser Berechnung.
  en: No check but those in the summary is part of this calculation.
report.operands_from:
  de: mit {symbols} aus Abschnitt {section}
  en: with {symbols} from section {section}
origin.as_in:
  de: wie in Abschnitt {section}
  en: as in section {section}
check.table_of_one:
  de: '{check}, alle Ansätze'
  en: '{check}, all variants'
check.governing_variant:
  de: Maßgebend und hier ausgeführt ist {case}; die Tabelle enthält alle Ansätze.
  en: '{case} governs and is worked here; the table holds all variants.'
check.also_holds:
  de: 'Außerdem verglichen, nicht maßgebend: {pairs}.'
  en: 'Also compared, and not governing: {pairs}.'
check.pair:
  de: '{effect} gegen {limit}'
  en: '{effect} against {limit}'
report.and_then:
  de: '{first} {second}'
  en: '{first} {second}'
report.for_other_rows:
  de: 'Für die übrigen Zeilen der Tabelle gilt außerdem:'
  en: 'For the other rows of the table, this holds as well:'
