chapter.uplift:
  de: Abheben mit dem Bodenkörper
  en: Uplift with the soil body
check.uplift:
  de: Abheben
  en: Uplift
uplift.body:
  de: Anhängender Bodenkörper
  en: Attached soil body
uplift.text:
  de: Der Bodenkörper ist im Grundriss quadratisch. Er beginnt am Pfahlfuß, und seine Kanten steigen
    unter dem Reibungswinkel gegen die Lotrechte an. Das Volumen des Pfahls ist abgezogen.
  en: The soil body is square in plan. It starts at the toe, and its edges rise under the friction
    angle to the vertical. The pile's volume is deducted.
uplift.raked:
  de: Der Bodenkörper ist lotrecht angesetzt, obwohl der Pfahl geneigt ist.
  en: The soil body is taken as vertical, although the pile is raked.
uplift.a_max:
  de: Pfahlabstand
  en: Pile spacing
uplift.single:
  de: Einzelpfahl
  en: single pile
uplift.a:
  de: Seitenlänge an der Oberkante
  en: Side length at the top
uplift.h_1:
  de: Höhe des Pyramidenstumpfs
  en: Height of the frustum
uplift.V:
  de: Volumen
  en: Volume
uplift.G_E:
  de: Gewicht des Bodenkörpers
  en: Weight of the soil body
uplift.table:
  de: Bodenkörper vom Pfahlfuß aufwärts
  en: Soil body from the toe upwards
uplift.E:
  de: Abhebende Kraft
  en: Lifting force
uplift.R:
  de: Haltende Kraft
  en: Holding force
uplift.wall:
  de: Die Bodenkörper der Wandpfähle überschneiden sich. Ohne „spacing“ ist das NICHT
    berücksichtigt.
  en: The soil bodies of the wall's piles overlap. Without 'spacing', that is NOT considered.
uplift.dry:
  de: Es ist kein Grundwasser angegeben; der Bodenkörper zählt mit vollem Gewicht. Unter Wasser wäre
    er nur etwa halb so schwer.
  en: No groundwater is given, so the soil body counts with its full weight. Under water it would
    weigh about half.
