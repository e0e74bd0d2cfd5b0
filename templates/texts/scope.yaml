scope.incomplete:
  de: Die Berechnung ist UNVOLLSTÄNDIG.
  en: The calculation is INCOMPLETE.
scope.made_hold:
  de: Die geführten Nachweise sind erfüllt, aber erforderliche fehlen.
  en: The checks that were made hold, but required ones are missing.
scope.missing:
  de: Nicht nachgewiesen – {gap}
  en: Not checked – {gap}
scope.more:
  de: Weitere fehlende Nachweise nennt die Zusammenfassung.
  en: The summary names further missing checks.
scope.gap:
  de: '{check}: {why}'
  en: '{check}: {why}'
scope.sentences:
  de: '{first} {second}'
  en: '{first} {second}'
scope.waiver:
  de: 'Begründung des Aufstellers: {reason}'
  en: 'The author''s reason: {reason}'
scope.see_waivers:
  de: 'Vom Aufsteller begründet statt nachgewiesen: {checks}.'
  en: 'Waived by the author, with reasons: {checks}.'
scope.not_checked:
  de: Erforderlich, aber nicht nachgewiesen
  en: Required, but not checked
scope.waived:
  de: Begründet statt nachgewiesen
  en: Waived by the author
scope.separate:
  de: Gesondert nachzuweisen
  en: To be proved separately
scope.asked:
  de: Der Nachweis ist angefordert.
  en: The check was asked for.
scope.lacks:
  de: '{reason} Dafür zu ergänzen oder zu ändern: {keys}.'
  en: '{reason} For it, add or change: {keys}.'
scope.refused:
  de: '{reason} Das Programm kann ihn hier nicht führen (Meldung: {message}).'
  en: '{reason} calcdoc cannot make it here: {message}.'
scope.withdrawn:
  de: 'Die Berechnung stützt sich auf eine zurückgezogene Norm: {code}. Ihre Anwendung ist mit der
    prüfenden Stelle abzustimmen.'
  en: 'The calculation rests on a withdrawn code: {code}. Agree its use with the checking
    authority.'
site.incomplete:
  de: An {count} von {all} Positionen ist die Berechnung UNVOLLSTÄNDIG.
  en: The calculation is INCOMPLETE at {count} of {all} positions.
site.open:
  de: unvollständig
  en: incomplete
required.axial:
  de: Es wirken Vertikallasten.
  en: There are vertical loads.
required.settlement:
  de: Es wirken Vertikallasten, und das Bauwerk verträgt nur eine begrenzte Verschiebung.
  en: There are vertical loads, and the structure tolerates only limited movement.
required.uplift:
  de: Der Pfahl kann Zug erhalten.
  en: The pile can be pulled.
required.torsion:
  de: Es wirkt ein Torsionsmoment.
  en: There is a torsional moment.
required.lateral:
  de: Es wirken Querlasten oder Momente.
  en: There are lateral loads or moments.
required.lateral_pressed:
  de: Der Seitendruck biegt den Pfahl.
  en: The lateral pressure bends the pile.
required.member:
  de: Der Pfahl selbst muss seine Schnittgrößen aufnehmen.
  en: The pile itself must carry its forces.
required.lateral_pressure:
  de: Der Baugrund ist belastet oder geneigt, und {layer} ist weich oder gilt als weich.
  en: The ground is loaded or slopes, and {layer} is or counts as soft.
required.drag_loaded:
  de: Unter der Auflast kann sich {layer} setzen; sie ist weich oder gilt als weich.
  en: Under the load on it, {layer} can settle; it is or counts as soft.
required.drag_fill:
  de: Unter der Auffüllung kann sich {layer} setzen; sie ist weich oder gilt als weich.
  en: Under the fill, {layer} can settle; it is or counts as soft.
required.buckling:
  de: Der gedrückte Pfahl steht in {layer}, die weich ist oder als weich gilt.
  en: The compressed pile stands in {layer}, which is or counts as soft.
required.free_length:
  de: Der gedrückte Pfahl hat eine freie Länge über Gelände.
  en: The compressed pile has a free length above the ground.
required.unsupported:
  de: Der fließende Boden stützt den gedrückten Pfahl nicht.
  en: The flowing soil does not support the compressed pile.
separate.load_tests:
  de: Probebelastungen der Mikropfähle
  en: load tests of the micropiles
separate.slope:
  de: Standsicherheit der Böschung oder des Geländesprungs
  en: stability of the slope or embankment
separate.fatigue:
  de: Ermüdung, wenn die veränderlichen Lasten häufig wechseln
  en: fatigue, if the variable loads change often
separate.cyclic:
  de: Tragfähigkeit und Verschiebung im Boden unter zyklischen Lasten
  en: resistance and movement in the ground under cyclic loads
separate.driving:
  de: Rammbarkeit und Beanspruchung beim Einbringen
  en: drivability and driving stresses
separate.timber:
  de: Innere Tragfähigkeit des Holzpfahls
  en: strength of the timber pile
separate.connection:
  de: Anschluss des Pfahlkopfs an das Bauwerk
  en: the joint between pile head and structure
separate.group:
  de: Gruppenwirkung, wenn weitere Pfähle in der Nähe stehen
  en: group action, if other piles stand near
forces.below_loads:
  de: Die vorgegebenen Schnittgrößen decken die aus dem Lastfall {case} nicht ab. Ohne „forces“
    werden sie berechnet.
  en: The given forces do not cover those of load case {case}. Without 'forces', they are worked
    out.
length.unmet:
  de: 'Keine Fußtiefe bis {last} m hält die Bedingungen des Verfahrens ein. Bei {toe} fehlt:
    {condition}. Abhilfe geben ein tieferes Bodenprofil, „method: given“ oder eine Begründung unter
    „waived.axial“.'
  en: 'No toe depth down to {last} m meets the method''s conditions. At {toe}, this is not met:
    {condition}. A deeper soil profile, ''method: given'' or a reason under ''waived.axial'' would
    help.'
scope.follows:
  de: Der Nachweis baut auf „{check}“ auf, was nicht geführt ist.
  en: It builds on '{check}', which could not run.
separate.tested:
  de: dass die Probepfähle diesem Pfahl in Art, Abmessungen und Baugrund gleichen
  en: that the test piles are like this one in kind, size and ground
separate.enlarged_base:
  de: Form und Festigkeit der Fußerweiterung
  en: shape and strength of the enlarged base
separate.displacement:
  de: Kopfverschiebung, wenn der Aufbau sie begrenzt
  en: the head's displacement, if the structure limits it
required.cracks:
  de: Der Stahlbetonpfahl wird gebogen oder gezogen und kann reißen.
  en: The reinforced pile is bent or pulled, and can crack.
required.detailing:
  de: Beton und Bewehrung müssen dauerhaft, die Stäbe verankert sein.
  en: Concrete and bars must be durable, and the bars anchored.
separate.corrosion:
  de: Korrosionsschutz, da kein Dickenverlust angesetzt ist
  en: protection from corrosion, since no loss of thickness is allowed for
separate.splitting:
  de: Spaltzugbewehrung am Pfahlkopf; Muttern und Muffen nach Zulassung
  en: splitting bars at the pile's head; nuts and couplers by their approval
scope.occasion:
  de: '{check}. Anlass: {why}'
  en: '{check}. Why it is called for: {why}'
