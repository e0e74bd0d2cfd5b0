chapter.earth_support:
  de: Obere Abstützung
  en: Upper earth support
check.earth_support:
  de: Obere Abstützung
  en: Upper earth support
earth_support.text:
  de: Die Bettungsspannung in der vorgegebenen Tiefe wird mit dem ebenen Erdwiderstand verglichen, vermindert
    um den aktiven Erddruck auf der Rückseite. Der Nachweis gilt nur für diese Tiefe. Kohäsion ist nur angesetzt,
    wo sie angegeben ist.
  en: The soil pressure at the given depth is compared with the plane passive pressure, less the active pressure
    on the back. The check applies to this depth only. Cohesion counts only where it is given.
earth_support.z:
  de: Tiefe des Nachweises
  en: Depth of the check
earth_support.layer:
  de: Boden in dieser Tiefe
  en: Soil at this depth
earth_support.resistance:
  de: Erdwiderstand
  en: Earth resistance
earth_support.verification:
  de: Nachweis
  en: Verification
earth_support.e_rh:
  de: Verbleibender Erdwiderstand
  en: Net passive pressure
earth_support.sigma_h:
  de: Bettungsspannung in der Nachweistiefe
  en: Soil pressure at the checked depth
earth_support.eta:
  de: Vorhandene Sicherheit
  en: Factor of safety
earth_support.sigma_allow:
  de: Zulässige Bettungsspannung
  en: Allowable soil pressure
earth_support.below_pivot:
  de: Im Lastfall {case} liegt die Tiefe {z} unter dem Drehpunkt ({pivot}); der Nachweis erfasst
    dort nicht die obere Abstützung.
  en: In load case {case}, the depth {z} lies below the pivot ({pivot}); the check there does
    not cover the upper support.
earth_support.e_rh_d:
  de: Bemessungswert des verbleibenden Erdwiderstands
  en: Design net passive pressure
earth_support.range:
  de: '{top} m bis {bottom} m'
  en: '{top} m to {bottom} m'
earth_support.less_safe:
  de: 'Im Lastfall {case} ist der Boden in anderen Tiefen höher ausgenutzt, aber nicht über 1:
    {ranges}.'
  en: 'In load case {case}, the soil is used more at other depths, though not beyond 1: {ranges}.'
earth_support.overused:
  de: 'Die obere Abstützung ist nur in einer Tiefe nachgewiesen. Im Lastfall {case} halten andere Tiefen den
    Nachweis nicht ein: {ranges}. Die Ausnutzung erreicht dort etwa {most}.'
  en: 'The earth support is checked at one depth only. In load case {case}, other depths would not pass: {ranges}.
    The utilisation there reaches about {most}.'
