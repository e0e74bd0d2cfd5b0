doubt.thousands:
  de: 'Zahlen mit zwei Lesarten: {items}. Eindeutig ist eine Schreibweise ohne Tausenderzeichen,
    oder „decimal“ am Dateianfang.'
  en: 'Numbers with two readings: {items}. Write them without a thousands mark, or state ''decimal''
    at the top of the file.'
doubt.thousands_item:
  de: „{a}“ ({place}) gilt als {b} und nicht als {c}
  en: '''{a}'' ({place}) is read as {b} and not as {c}'
doubt.other_mark:
  de: 'Eine Tabelle hat ein anderes Dezimalzeichen, als „decimal“ angibt: {items}.'
  en: 'A table has another decimal mark than ''decimal'' states: {items}.'
doubt.other_mark_item:
  de: „{a}“ ({place})
  en: '''{a}'' ({place})'
doubt.hidden:
  de: 'Ausgeblendete Zellen einer Tabelle sind angesetzt: {items}.'
  en: 'Hidden cells of a table are used: {items}.'
doubt.hidden_item:
  de: '{key} = {a} ({place})'
  en: '{key} = {a} ({place})'
doubt.list:
  de: 'In einer Liste ohne Leerzeichen trennt jedes Komma zwei Werte: {items}.'
  en: 'In a list without blanks, each comma parts two values: {items}.'
doubt.list_item:
  de: „{a}“ ({place}) gilt als {b}
  en: '''{a}'' ({place}) is read as {b}'
doubt.comment:
  de: 'Ab „#“ beginnt ein Kommentar; ein Text damit braucht Anführungszeichen: {items}.'
  en: 'A comment starts at ''#'', so a text with it needs quotes: {items}.'
doubt.comment_item:
  de: „{a}“ ({place}) gilt ohne „{b}“
  en: '''{a}'' ({place}) is read without ''{b}'''
doubt.encoding:
  de: 'Eine Datei ist nicht als UTF-8 gespeichert. Die Schreibweise ist zu prüfen: {items}.'
  en: 'A file is not saved as UTF-8, so its encoding is a guess. Check the spelling: {items}.'
doubt.encoding_item:
  de: „{b}“ ({place}, gelesen als {a})
  en: '''{b}'' ({place}, read as {a})'
doubt.decimal_comma:
  de: 'In einer Formel gilt ein Komma als Dezimalzeichen; eindeutig ist ein Punkt: {items}.'
  en: 'A comma in a formula is read as a decimal mark; write a point: {items}.'
doubt.decimal_comma_item:
  de: „{a}“ ({place})
  en: '''{a}'' ({place})'
doubt.parting_comma:
  de: 'In einer Formel trennt ein Komma zwei Werte; eindeutig ist ein Leerzeichen danach: {items}.'
  en: 'A comma in a formula is read as parting two values; put a blank after it: {items}.'
doubt.parting_comma_item:
  de: „{a}“ ({place})
  en: '''{a}'' ({place})'
