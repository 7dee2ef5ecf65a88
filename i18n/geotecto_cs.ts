<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs" sourcelanguage="en">
 <context>
  <name>Geotecto</name>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/assembly.py" />
   <source>It has no usable observation.</source>
   <translation>Chybí použitelné měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>These observations join points with equal starting coordinates: {observations}. Correct the coordinates, or leave them empty to have them computed.</source>
   <translation>Tato měření spojují body se stejnými přibližnými souřadnicemi: {observations}. Opravte souřadnice, nebo je nechte prázdné, aby se vypočetly.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>The coordinates of the points {ids} are a mirror image of what the directions and angles say. Check that east and north are not swapped, and that angles run clockwise.</source>
   <translation>Souřadnice bodů {ids} jsou zrcadlovým obrazem toho, co udávají směry a úhly. Zkontrolujte, zda není zaměněn východ a sever a zda úhly rostou po směru hodinových ručiček.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>The approximate coordinates lead to no fitting solution, so those of the free points are computed from the observations instead. These were farthest off: {ids}. Check them for swapped or mistyped values.</source>
   <translation>Zadané přibližné souřadnice nevedou k vyhovujícímu řešení, proto se u volných bodů počítají z měření. Nejvíce se lišily tyto body: {ids}. Zkontrolujte, zda v nich není záměna nebo překlep.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>The observations cut so badly there that they do not determine it.</source>
   <translation>Měření se tam protínají tak nevhodně, že polohu neurčují.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>It is far from the starting coordinates, and the adjustment did not converge with it.</source>
   <translation>Měření se velmi liší od přibližných souřadnic a vyrovnání s ním nekonvergovalo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>Check their coordinates, and these observations, which fit worst: {observations}.</source>
   <translation>Zkontrolujte jejich souřadnice a tato měření, která vyhovují nejhůře: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>These observations miss the starting coordinates by more than the tolerance of {tolerance} m: {observations}. They are kept, although GNU Gama would remove them.</source>
   <translation>Tato měření se liší od přibližných souřadnic o více než toleranci {tolerance} m: {observations}. Jsou ponechána, ačkoli GNU Gama by je vyloučila.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>Variance components per geocentric axis need GNSS vectors. Choose them per kind.</source>
   <translation>Varianční komponenty po geocentrických osách vyžadují vektory GNSS. Zvolte komponenty podle druhu měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>east</source>
   <translation>východ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>north</source>
   <translation>sever</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>up</source>
   <translation>nahoru</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>horizontal</source>
   <translation>vodorovná složka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>vertical</source>
   <translation>svislá složka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>The variance components do not converge: {names}. Choose fewer of them.</source>
   <translation>Varianční komponenty nekonvergují: {names}. Zvolte jich méně.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>shift east</source>
   <translation>posun na východ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>shift north</source>
   <translation>posun na sever</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>shift up</source>
   <translation>posun ve výšce</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>rotation about the vertical</source>
   <translation>otočení kolem svislice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>tilt about the east axis</source>
   <translation>náklon kolem východní osy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>tilt about the north axis</source>
   <translation>náklon kolem severní osy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>scale</source>
   <translation>měřítko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>horizontal scale</source>
   <translation>vodorovné měřítko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>The datum is missing: none of the observed points {ids} is fixed, weighted or a datum point. Give at least one of them such a role, or choose the datum 'Free on all points' in 'Adjust network'.</source>
   <translation>Chybí umístění sítě: žádný z měřených bodů {ids} není pevný, vážený ani opěrný. Dejte takovou roli alespoň jednomu z nich, nebo v nástroji „Vyrovnání sítě“ zvolte umístění „Volná síť na všech bodech“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>Fixed points: {ids}.</source>
   <translation>Pevné body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>Weighted points: {ids}.</source>
   <translation>Vážené body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>Free network with a defect of {defect}: {parameters}.</source>
   <translation>Volná síť s defektem {defect}: {parameters}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>All adjusted points carry the datum: their corrections are as small as possible.</source>
   <translation>Opěrné jsou všechny vyrovnané body: jejich souřadnicové přírůstky jsou co nejmenší.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>These points carry the datum, with corrections as small as possible: {ids}.</source>
   <translation>Opěrné body, jejichž souřadnicové přírůstky jsou co nejmenší: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>What the roles leave open is carried by all adjusted points.</source>
   <translation>Co role bodů neurčují, opírá se o všechny vyrovnané body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>The roles of the points do not settle the whole datum (open: {parameters}). It is carried by all adjusted points: {ids}. To choose it yourself, add fixed or datum points.</source>
   <translation>Role bodů neurčují umístění sítě úplně (zbývá: {parameters}). Síť se opírá o všechny vyrovnané body: {ids}. Chcete-li umístění zvolit sami, přidejte pevné nebo opěrné body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>The observations do not determine it.</source>
   <translation>Měření k určení nestačí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>It needs a point that is left out.</source>
   <translation>Potřebný bod byl vynechán.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>{id} (position)</source>
   <translation>{id} (poloha)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>{id} (height)</source>
   <translation>{id} (výška)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>No point can be determined: {ids}. {reason} Check the point ids, the roles and the observations.</source>
   <translation>Nelze určit žádný bod: {ids}. {reason} Zkontrolujte čísla bodů, role a měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>No observation can be used: {observations}. {reason}</source>
   <translation>Nelze použít žádné měření: {observations}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>Its set has only one target.</source>
   <translation>Osnova má jen jeden cíl.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>No observation connects it to the datum or the main network.</source>
   <translation>Žádné měření je nespojuje s danými body ani s hlavní sítí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/estimation.py" />
   <source>The adjustment does not converge in {count} iterations. These points still move: {ids}.</source>
   <translation>Vyrovnání nekonverguje (počet iterací: {count}). Tyto body se stále mění: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/estimation.py" />
   <source>The normal equations are singular at these points: {ids}. Their geometry is too weak, or the standard deviations differ too widely.</source>
   <translation>Normální rovnice jsou singulární u těchto bodů: {ids}. Jejich konfigurace je příliš slabá, nebo se směrodatné odchylky příliš liší.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>Points left out: {ids}. {reason}</source>
   <translation>Vynechané body: {ids}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These points have no usable observation and are not in the result: {ids}.</source>
   <translation>Tyto body nemají použitelné měření a nejsou ve výsledku: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>Observations left out: {names}. {reason}</source>
   <translation>Vynechaná měření: {names}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>Observations rejected as outliers: {names}.</source>
   <translation>Měření vyloučená jako odlehlá: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>No test can tell these observations from a rejected one, and nothing checks them now: {observations}. The error may lie in them instead, so measure their points again.</source>
   <translation>Tato měření žádný test neodliší od vyloučeného a nyní je nic nekontroluje: {observations}. Chyba může být právě v nich, proto jejich body zaměřte znovu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These variance components turn negative, so their a priori weights are kept: {names}. Their observations are too few, or far more precise than the rest can check.</source>
   <translation>Tyto varianční komponenty vycházejí záporné, proto zůstávají jejich apriorní váhy: {names}. Jejich měření je příliš málo, nebo jsou mnohem přesnější, než mohou ostatní ověřit.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These variance components cannot be estimated from the residuals, so their a priori weights are kept: {names}.</source>
   <translation>Tyto varianční komponenty nelze z oprav odhadnout, proto zůstávají jejich apriorní váhy: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>No observation is redundant, so nothing is checked. As in GNU Gama, the a posteriori standard deviations are then zero, which says nothing of the precision. Use the a priori ones.</source>
   <translation>Žádné měření není nadbytečné, takže se nic nekontroluje. Aposteriorní směrodatné odchylky jsou pak stejně jako v GNU Gama nulové, což o přesnosti nic neříká. Použijte apriorní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>No observation is redundant, so nothing is checked, and the standard deviations are a priori.</source>
   <translation>Žádné měření není nadbytečné, takže se nic nekontroluje a směrodatné odchylky jsou apriorní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>The observations fit without error, so the a posteriori standard deviations are zero. Use the a priori ones.</source>
   <translation>Měření souhlasí bez chyby, takže aposteriorní směrodatné odchylky jsou nulové. Použijte apriorní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>The residuals are {ratio} times the size expected, so the result cannot be trusted. Look for a gross error, a wrong unit, a wrong point id, or wrong fixed or starting coordinates.</source>
   <translation>Opravy dosahují {ratio}násobku očekávané velikosti, výsledku proto nelze věřit. Hledejte hrubou chybu, špatnou jednotku, špatné číslo bodu nebo chybné pevné či přibližné souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>The residuals are {ratio} times the size expected.</source>
   <translation>Opravy dosahují {ratio}násobku očekávané velikosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These observations fail their test and were kept, the worst first: {observations}.</source>
   <translation>Tato měření nevyhověla testu a byla ponechána (od nejhoršího): {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These points end up more than {limit} m from their given coordinates: {ids}. Unless those were that rough, check the ids and the units.</source>
   <translation>Tyto body vycházejí více než {limit} m od zadaných souřadnic: {ids}. Pokud souřadnice nebyly tak hrubé, zkontrolujte čísla bodů a jednotky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These points are barely determined, and their coordinates should not be used: {ids}.</source>
   <translation>Tyto body jsou určeny velmi slabě a jejich souřadnice by se neměly používat: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>The datum is missing: none of the points {ids} has coordinates, and vectors do not tell where on Earth they are. Give the coordinates of at least one point.</source>
   <translation>Chybí umístění sítě: žádný z bodů {ids} nemá souřadnice a vektory neříkají, kde na Zemi leží. Zadejte souřadnice alespoň jednoho bodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>This frame needs points with coordinates and a CRS. Set the CRS, or choose the local frame.</source>
   <translation>Tato výpočetní soustava vyžaduje body se souřadnicemi a SRS. Nastavte SRS, nebo zvolte místní soustavu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>Observed coordinates must be on the axes of the frame. Choose the automatic frame.</source>
   <translation>Měřené souřadnice musí být v osách výpočetní soustavy. Zvolte soustavu automaticky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>Local Cartesian frame: verticals are parallel, and nothing is reduced.</source>
   <translation>Místní kartézská soustava: svislice jsou rovnoběžné a nic se neredukuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>The vectors are in a local frame, but the points are in a geocentric one. Give both in one frame.</source>
   <translation>Vektory jsou v místní soustavě, ale body v geocentrické. Zadejte obojí v jedné soustavě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>These points cannot be made geocentric: {ids}. {reason}</source>
   <translation>Tyto body nelze převést na geocentrické: {ids}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>These points are not near the Earth's surface: {ids}. Check that X, Y and Z are geocentric coordinates in metres, or name the columns east, north and height.</source>
   <translation>Tyto body neleží u zemského povrchu: {ids}. Zkontrolujte, zda X, Y a Z jsou geocentrické souřadnice v metrech, nebo sloupce pojmenujte east, north a height.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>No point has a height, so the mean height {height} m is used.</source>
   <translation>Žádný bod nemá výšku, proto se použije střední výška {height} m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>No point has a height, so lengths are reduced as if measured at zero height. Each 100 m of real height makes them 16 mm a kilometre too long. Give heights, or the mean height of the site.</source>
   <translation>Žádný bod nemá výšku, proto se délky redukují, jako by byly měřeny v nulové výšce. Každých 100 m skutečné výšky je prodlouží o 16 mm na kilometr. Zadejte výšky, nebo střední výšku lokality.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>These points have no height, so their distances are reduced at the height of the other points: {ids}. Each 100 m of error in that height is 16 mm a kilometre.</source>
   <translation>Tyto body nemají výšku, proto se jejich délky redukují z výšky ostatních bodů: {ids}. Každých 100 m chyby v této výšce znamená 16 mm na kilometr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/mapping.py" />
   <source>Geocentric coordinates must be in a GNSS frame such as ETRS89. Check their CRS.</source>
   <translation>Geocentrické souřadnice musí být v rámci GNSS, například ETRS89. Zkontrolujte jejich SRS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/outliers.py" />
   <source>Data snooping: the test statistic {statistic} exceeds {critical}.</source>
   <translation>Data snooping: testová statistika {statistic} překračuje {critical}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/outliers.py" />
   <source>Huber's estimate: the standardised residual {statistic} exceeds {critical}.</source>
   <translation>Huberův odhad: normovaná oprava {statistic} překračuje {critical}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>No point has a role, so the network is adjusted as a free network on all points.</source>
   <translation>Žádný bod nemá roli, proto se síť vyrovná jako volná na všech bodech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>It needs a point that has no role.</source>
   <translation>Potřebný bod nemá roli.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These points have an impossibly large coordinate: {ids}.</source>
   <translation>Tyto body mají nesmyslně velkou souřadnici: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These fixed or weighted points lack a coordinate, which is adjusted freely: {ids}.</source>
   <translation>Těmto pevným nebo váženým bodům chybí souřadnice, která se vyrovná jako volná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These weighted points lack a standard deviation, so that coordinate is adjusted freely: {ids}.</source>
   <translation>Těmto váženým bodům chybí směrodatná odchylka, proto se příslušná souřadnice vyrovná jako volná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These weighted points have a standard deviation of zero, so that coordinate is fixed: {ids}.</source>
   <translation>Tyto vážené body mají nulovou směrodatnou odchylku, proto je příslušná souřadnice pevná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These planned points have no coordinates: {ids}.</source>
   <translation>Tyto plánované body nemají souřadnice: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>No starting coordinates follow from the observations. Add an observation, or give rough coordinates.</source>
   <translation>Z měření nelze vypočíst přibližné souřadnice. Přidejte měření, nebo přibližné souřadnice zadejte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Geocentric frame: the vertical of each point is its normal to GRS 80.</source>
   <translation>Geocentrická soustava: svislicí každého bodu je jeho normála k elipsoidu GRS 80.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Frame of the map projection {name}.</source>
   <translation>Soustava kartografického zobrazení {name}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Observations are taken as measured, and are reduced here: distances for height and scale, directions from arc to chord, and azimuths for the meridian convergence.</source>
   <translation>Měření se považují za neredukovaná a redukují se zde: délky z výšky a do zobrazení, směry o směrovou korekci a azimuty o meridiánovou konvergenci.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>A horizontal distance lies at the mean height of its ends.</source>
   <translation>Vodorovná délka leží ve střední výšce svých konců.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Zenith angles allow for the Earth's curvature and a refraction coefficient of {k}, but not for deflections of the vertical.</source>
   <translation>U zenitových úhlů se uvažuje zakřivení Země a refrakční koeficient {k}, nikoli však tížnicové odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Levelled height differences are taken as differences of ellipsoidal heights, as no quasigeoid grid covers the network. The slope of the geoid, often 20 to 50 mm a kilometre, is not allowed for.</source>
   <translation>Nivelovaná převýšení se považují za rozdíly elipsoidických výšek, protože síť nepokrývá žádná mřížka kvazigeoidu. Sklon geoidu, často 20 až 50 mm na kilometr, se neuvažuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Levelled height differences are tied to ellipsoidal heights by the national quasigeoid.</source>
   <translation>Nivelovaná převýšení jsou s elipsoidickými výškami svázána národním kvazigeoidem.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>These points lie where {name} is unfit for reducing observations: {ids}. If their coordinates are local, choose the local frame; otherwise check the CRS, or choose the geocentric frame.</source>
   <translation>Tyto body leží tam, kde se {name} k redukci měření nehodí: {ids}. Jsou-li jejich souřadnice místní, zvolte místní soustavu; jinak zkontrolujte SRS, nebo zvolte geocentrickou soustavu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>{name} changes lengths here by {change} m a kilometre, which is unusual. If the coordinates are local, choose the local frame.</source>
   <translation>{name} zde mění délky o {change} m na kilometr, což je neobvyklé. Jsou-li souřadnice místní, zvolte místní soustavu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>GNSS vectors cannot be reduced into {name}, as Geotecto knows no official way to its datum. Give the points in ETRS89 or in a projection of it, and fit a key afterwards.</source>
   <translation>Vektory GNSS nelze redukovat do systému {name}, protože Geotecto nezná oficiální převod do jeho referenčního systému. Zadejte body v ETRS89 nebo v některém jeho zobrazení a poté vypočtěte transformační klíč.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>GNSS vectors are reduced into the plane.</source>
   <translation>Vektory GNSS se redukují do roviny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Vectors are reduced without the local distortions of S-JTSK, which can reach 20 mm a kilometre. {reason}</source>
   <translation>Vektory se redukují bez místních deformací S-JTSK, které mohou dosáhnout 20 mm na kilometr. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>These points lie outside the area of {name}: {ids}. Check their coordinates and vectors.</source>
   <translation>Tyto body leží mimo území systému {name}: {ids}. Zkontrolujte jejich souřadnice a vektory.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>No quasigeoid grid covers the network, so the vectors' height differences are taken as Bpv. The slope of the geoid, often 20 to 50 mm a kilometre, is not allowed for. 'Install grids' installs the grid.</source>
   <translation>Síť nepokrývá žádná mřížka kvazigeoidu, proto se převýšení z vektorů považují za převýšení v Bpv. Sklon geoidu, často 20 až 50 mm na kilometr, se neuvažuje. Mřížku nainstaluje nástroj „Instalace mřížek“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>The heights of the points are taken as ellipsoidal. If they are Bpv, name their column 'bpv'.</source>
   <translation>Výšky bodů se považují za elipsoidické. Jsou-li v Bpv, pojmenujte jejich sloupec „bpv“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>direction</source>
   <translation>směr</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>angle</source>
   <translation>úhel</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>azimuth</source>
   <translation>azimut</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>horizontal distance</source>
   <translation>vodorovná délka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>slope distance</source>
   <translation>šikmá délka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>zenith angle</source>
   <translation>zenitový úhel</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>height difference</source>
   <translation>převýšení</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>vector</source>
   <translation>vektor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>observed coordinate</source>
   <translation>měřená souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>weighted point</source>
   <translation>vážený bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>{kind} {points} (row {row})</source>
   <translation>{kind} {points} (řádek {row})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>There is nothing to adjust. Give GNSS vectors, observations or both.</source>
   <translation>Není co vyrovnat. Zadejte vektory GNSS, měření nebo obojí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These observations lack a point id: {observations}. An angle also needs its back sight.</source>
   <translation>Těmto měřením chybí číslo bodu: {observations}. Úhel potřebuje také záměru vzad.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These observations name the same point twice: {observations}. Correct the ids.</source>
   <translation>Tato měření uvádějí tentýž bod dvakrát: {observations}. Opravte čísla bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These observations have no value, or an impossible one: {observations}. Correct them or delete the rows.</source>
   <translation>Tato měření nemají hodnotu, nebo mají nesmyslnou: {observations}. Opravte je, nebo řádky smažte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These distances are not positive: {observations}. Correct them or delete the rows.</source>
   <translation>Tyto délky nejsou kladné: {observations}. Opravte je, nebo řádky smažte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These zenith angles lie outside the circle: {observations}. Check the angle unit.</source>
   <translation>Tyto zenitové úhly leží mimo rozsah kruhu: {observations}. Zkontrolujte úhlovou jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The standard deviations of the instrument must be zero or positive numbers.</source>
   <translation>Směrodatné odchylky přístroje musí být nulové nebo kladné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The significance level</source>
   <translation>Hladina významnosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The significance level of an observation</source>
   <translation>Hladina významnosti pro jedno měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The power of the test</source>
   <translation>Síla testu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The confidence level</source>
   <translation>Hladina spolehlivosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The refraction coefficient must lie within ±10, and the mean height within ±10 000 m.</source>
   <translation>Refrakční koeficient musí být v mezích ±10 a střední výška v mezích ±10 000 m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The power of the test must be larger than its significance level.</source>
   <translation>Síla testu musí být větší než jeho hladina významnosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>The observations fit two positions, such as mirror images, for these points: {ids}. Give rough coordinates for them, or add an observation.</source>
   <translation>U těchto bodů vyhovují měřením dvě polohy, například zrcadlové: {ids}. Zadejte jejich přibližné souřadnice, nebo přidejte měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>Too few points have coordinates to place the network, so it lies on axes chosen at will. East and north in the result are true only if an azimuth or a vector orients it.</source>
   <translation>Souřadnice má příliš málo bodů na umístění sítě, proto leží v libovolně zvolených osách. Východ a sever ve výsledku platí, jen pokud síť orientuje azimut nebo vektor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>Nothing gives the network a scale, so one side is taken as 100 m. Lengths and standard deviations in the result are not true. Add a distance, or give rough coordinates for two points.</source>
   <translation>Nic nedává síti rozměr, proto je jedna strana zvolena 100 m. Délky a směrodatné odchylky ve výsledku nejsou skutečné. Přidejte délku, nebo zadejte přibližné souřadnice dvou bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>Distances alone do not tell a network from its mirror image, so the result may be mirrored. Give rough coordinates for three points.</source>
   <translation>Samotné délky neodliší síť od jejího zrcadlového obrazu, výsledek proto může být zrcadlově převrácený. Zadejte přibližné souřadnice tří bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>No point has a height, so heights count from a zero chosen at will.</source>
   <translation>Žádný bod nemá výšku, proto se výšky počítají od libovolně zvolené nuly.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>The vectors and the points {ids} are not known to be in one frame: vectors are geocentric, but the points have plane coordinates. Set the CRS of the points and choose the automatic frame. If the vectors run east, north and up, choose the local frame.</source>
   <translation>Není známo, zda jsou vektory a body {ids} v jedné soustavě: vektory jsou geocentrické, ale body mají rovinné souřadnice. Nastavte SRS bodů a zvolte soustavu automaticky. Mají-li vektory složky na východ, na sever a nahoru, zvolte místní soustavu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>The components of the vectors are taken as east, north and up on the points' own axes.</source>
   <translation>Složky vektorů se považují za východ, sever a výšku ve vlastních osách bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>The vectors are not in the frame of the points: their lengths fit, but their directions do not, as in {observations}. Vectors must be geocentric X, Y, Z from start to end, not local east, north and up.</source>
   <translation>Vektory nejsou v soustavě bodů: jejich délky souhlasí, ale směry ne, například {observations}. Vektory musí být geocentrické X, Y, Z od počátku ke konci, nikoli místní východ, sever a výška.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>Taken as geocentric, the vectors climb steeply, while their third component is small. They may be in a local frame of east, north and up, and the result would then be wrong.</source>
   <translation>Jako geocentrické vektory strmě stoupají, přitom je jejich třetí složka malá. Mohou být v místní soustavě východ, sever, výška; výsledek by pak byl chybný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>These height differences have no section length and are weighted as 1 km: {observations}.</source>
   <translation>Tato převýšení nemají délku oddílu a dostávají váhu pro 1 km: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>These vectors lack a covariance or a positive RMS: {observations}. Fill them in, or choose other weights.</source>
   <translation>Těmto vektorům chybí kovarianční matice nebo kladná RMS: {observations}. Doplňte je, nebo zvolte jiné váhy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors that correlate with each other have no RMS of their own. Choose other weights.</source>
   <translation>Vzájemně korelované vektory nemají vlastní RMS. Zvolte jiné váhy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>These observations have a standard deviation that is not a positive number: {observations}.</source>
   <translation>Směrodatná odchylka těchto měření není kladné číslo: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>The covariance of these observations is not positive definite: {observations}. Check the order and the unit of its elements.</source>
   <translation>Kovarianční matice těchto měření není pozitivně definitní: {observations}. Zkontrolujte pořadí a jednotku jejích prvků.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>The covariance of each vector is divided by its RMS, taken as the unit variance.</source>
   <translation>Kovarianční matice každého vektoru se dělí jeho RMS, která se považuje za jednotkovou varianci.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Standard deviations and covariances given with the data are used.</source>
   <translation>Použijí se směrodatné odchylky a kovariance zadané s daty.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>The data give no standard deviation for: {observations}. The instrument's values are used. {values}</source>
   <translation>Data neuvádějí směrodatnou odchylku pro: {observations}. Použijí se hodnoty přístroje. {values}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Each end adds {centring} mm for centring and {height} mm for its height above the mark.</source>
   <translation>Každý konec přidává {centring} mm na centraci a {height} mm na výšku nad značkou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Levelling: {sigma} mm per root kilometre.</source>
   <translation>Nivelace: {sigma} mm na odmocninu z kilometru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Distances: {sigma} mm + {ppm} ppm.</source>
   <translation>Délky: {sigma} mm + {ppm} ppm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Zenith angles: {sigma}.</source>
   <translation>Zenitové úhly: {sigma}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Directions and azimuths: {sigma}; angles √2 times as much.</source>
   <translation>Směry a azimuty: {sigma}; úhly √2krát více.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors: one variance for each axis, the same in every vector.</source>
   <translation>Vektory: jedna variance pro každou osu, u všech vektorů stejná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors: {flat} mm + {flat_ppm} ppm horizontally, {up} mm + {up_ppm} ppm vertically, of the length.</source>
   <translation>Vektory: vodorovně {flat} mm + {flat_ppm} ppm, svisle {up} mm + {up_ppm} ppm, z délky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors: {flat} mm + {flat_ppm} ppm horizontally, {up} mm + {up_ppm} ppm vertically, of each component.</source>
   <translation>Vektory: vodorovně {flat} mm + {flat_ppm} ppm, svisle {up} mm + {up_ppm} ppm, z každé složky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/covariance.py" />
   <source>The covariance between the points is not positive semi-definite. Adjust or import the epochs again.</source>
   <translation>Kovarianční matice bodů není pozitivně semidefinitní. Etapy znovu vyrovnejte nebo importujte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/dates.py" />
   <source>{year}-{month:02d}-{day:02d}</source>
   <translation>{day}. {month}. {year}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/comparison.py" />
   <source>First epoch</source>
   <translation>První etapa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/comparison.py" />
   <source>Second epoch</source>
   <translation>Druhá etapa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/comparison.py" />
   <source>No point that the epochs share has a standard deviation above zero, so nothing can be tested.</source>
   <translation>Žádný společný bod etap nemá kladnou směrodatnou odchylku, proto nelze nic testovat.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>Without standard deviations, the horizontal noise was taken from the scatter: {sigma} {unit}.</source>
   <translation>Chybějí směrodatné odchylky, proto byl vodorovný šum odhadnut z rozptylu: {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>Without standard deviations, the vertical noise was taken from the scatter: {sigma} {unit}.</source>
   <translation>Chybějí směrodatné odchylky, proto byl svislý šum odhadnut z rozptylu: {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>There are no standard deviations, and too few points to estimate them.</source>
   <translation>Chybějí směrodatné odchylky a k jejich odhadu je příliš málo bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>mm/yr</source>
   <translation>mm/rok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>mm</source>
   <translation>mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The fault line closes on itself. Give the area inside it as a polygon.</source>
   <translation>Linie zlomu je uzavřená. Zadejte plochu uvnitř ní jako polygon.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>west</source>
   <translation>západ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>south</source>
   <translation>jih</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>At most {most} blocks can be compared, not {count}. Select some of them.</source>
   <translation>Počet porovnávaných bloků může být nejvýše {most}, nikoli {count}. Vyberte jen některé.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>surroundings</source>
   <translation>okolí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The fault may have at most {most} vertices, not {count}. Simplify it, or select a part.</source>
   <translation>Počet lomových bodů zlomu může být nejvýše {most}, nikoli {count}. Zjednodušte jej, nebo vyberte část.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The fault layer holds no line or polygon.</source>
   <translation>Vrstva zlomu neobsahuje linii ani polygon.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The lines branch, cross or run side by side, so they are not one fault. Select the lines of one fault, or give the blocks as polygons.</source>
   <translation>Linie se větví, kříží nebo vedou souběžně, netvoří tedy jeden zlom. Vyberte linie jednoho zlomu, nebo zadejte bloky jako polygony.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The block '{name}' has no area.</source>
   <translation>Blok „{name}“ nemá žádnou plochu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>Two blocks cover the same ground. Draw them so that they do not overlap.</source>
   <translation>Dva bloky pokrývají totéž území. Nakreslete je tak, aby se nepřekrývaly.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>No usable point lies on the side '{name}'.</source>
   <translation>Na straně „{name}“ neleží žádný použitelný bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>The fault does not have points on both sides. Check that it runs through the network and that both layers have the right CRS.</source>
   <translation>Zlom nemá body na obou stranách. Zkontrolujte, zda prochází sítí a zda mají obě vrstvy správný SRS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Points left out because they lie on the fault, in no block or in two blocks: {ids}.</source>
   <translation>Body vynechané proto, že leží na zlomu, mimo bloky nebo ve dvou blocích: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>These points lie past the end of the fault, which was prolonged to place them: {ids}.</source>
   <translation>Tyto body leží za koncem zlomu, který byl kvůli jejich zařazení prodloužen: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>A fault can be tested with at most {most} such points, not {count}. Select those near it.</source>
   <translation>Počet takových bodů může být při testu zlomu nejvýše {most}, nikoli {count}. Vyberte ty v jeho blízkosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>A fault test needs a point with a position and a movement on each side of the fault.</source>
   <translation>Test zlomu vyžaduje na každé straně zlomu bod s polohou a pohybem.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Components with an empty or zero standard deviation were left out at these points: {ids}.</source>
   <translation>U těchto bodů byly vynechány složky s prázdnou nebo nulovou směrodatnou odchylkou: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Points left out for want of a position or a movement: {ids}.</source>
   <translation>Body vynechané kvůli chybějící poloze nebo pohybu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>These points move on their own, not with their side of the fault, and were left out: {ids}.</source>
   <translation>Tyto body se pohybují samostatně, nikoli se svou stranou zlomu, a byly vynechány: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Points were held fixed in both '{block}' and '{against}', which hides any slip between them. Adjust the epochs as free networks.</source>
   <translation>Pevné body byly na straně „{block}“ i „{against}“, což zakrývá případný skluz mezi nimi. Vyrovnejte etapy jako volné sítě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Between '{block}' and '{against}', the points cannot tell horizontal slip from a rotation of the whole network. Add a point on either side.</source>
   <translation>Mezi stranami „{block}“ a „{against}“ body neodliší vodorovný skluz od otočení celé sítě. Přidejte bod na některou stranu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Between '{block}' and '{against}', the points do not determine the vertical slip.</source>
   <translation>Mezi stranami „{block}“ a „{against}“ body neurčují svislý skluz.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>The points of '{block}' and '{against}' do not move as two rigid blocks, so strain or a local movement may pass for slip. The point that fits least is {id}.</source>
   <translation>Body stran „{block}“ a „{against}“ se nepohybují jako dva tuhé bloky, takže se přetvoření nebo místní pohyb může jevit jako skluz. Nejhůře vyhovuje bod {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>'{block}' turns against '{against}', so the slip changes from place to place along the fault.</source>
   <translation>Strana „{block}“ se otáčí vůči straně „{against}“, takže se skluz podél zlomu mění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>The network is tilted as a whole. The tilt was removed and does not count as slip.</source>
   <translation>Síť je jako celek nakloněna. Náklon byl odstraněn a za skluz se nepočítá.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/field.py" />
   <source>Each point needs a position on a map and a vector of east, north and up.</source>
   <translation>Každý bod potřebuje polohu v mapě a vektor se složkami na východ, na sever a nahoru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/field.py" />
   <source>The full covariance was used, with the correlations between points.</source>
   <translation>Byla použita úplná kovarianční matice včetně korelací mezi body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/field.py" />
   <source>Correlations between points were not available and are taken as zero.</source>
   <translation>Korelace mezi body nebyly k dispozici a považují se za nulové.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>No group of points has kept its shape. The displacements refer to the mean of all candidates, which spreads the movement over the network. Check the standard deviations, or name the reference points.</source>
   <translation>Žádná skupina bodů si nezachovala tvar. Posuny se vztahují k průměru všech kandidátů, čímž se pohyb rozloží po celé síti. Zkontrolujte směrodatné odchylky, nebo zadejte vztažné body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>The reference points are too few or fixed, so their stability cannot be tested.</source>
   <translation>Vztažných bodů je příliš málo, nebo jsou pevné, proto nelze testovat jejich stabilitu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>The reference points have not kept their shape, so all displacements are distorted. These stand out: {ids}. Search for the largest congruent group among them.</source>
   <translation>Vztažné body si nezachovaly tvar, takže všechny posuny jsou zkreslené. Vybočují tyto: {ids}. Vyhledejte mezi nimi největší shodnou skupinu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>Only {count} of {candidates} candidates form the stable group. So few can agree by chance: check on the ground that they are stable.</source>
   <translation>Stabilní skupinu tvoří jen malá část kandidátů ({count} z celkem {candidates}). Tak málo bodů může souhlasit náhodou: ověřte jejich stabilitu v terénu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>A second group is congruent too: {rival}. The displacements refer to the first: {stable}. No test can tell which of them is stable; if it is the second, give it as the reference points.</source>
   <translation>Shodná je i druhá skupina: {rival}. Posuny se vztahují k první: {stable}. Žádný test nerozhodne, která z nich je stabilní; je-li to druhá, zadejte ji jako vztažné body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>This search method is offered for comparison. It can fail once many points have moved.</source>
   <translation>Tato metoda hledání slouží pro srovnání. Může selhat, pokud se posunulo mnoho bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>A free network is compared as given, so the displacements depend on its datum and are wrong if a datum point has moved. The search for stable points avoids that.</source>
   <translation>Volná síť se porovnává tak, jak je zadána, takže posuny závisejí na jejím umístění a jsou chybné, pokud se posunul opěrný bod. Hledání stabilních bodů tomu předejde.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>These points are not fixed in every epoch: {ids}. The displacements are right only if all fixed coordinates agree; the search for stable points does not depend on them.</source>
   <translation>Tyto body nejsou pevné ve všech etapách: {ids}. Posuny jsou správné, jen pokud všechny pevné souřadnice souhlasí; hledání stabilních bodů na nich nezávisí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>Most points have moved. If the epochs may differ in datum, or a fixed point may have moved, run the search for stable points.</source>
   <translation>Většina bodů se posunula. Mohou-li se etapy lišit umístěním sítě nebo mohl-li se posunout pevný bod, spusťte hledání stabilních bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>Coordinates are compared as given: reference points, search method and free parameters are not used.</source>
   <translation>Souřadnice se porovnávají tak, jak jsou zadány: vztažné body, metoda hledání ani volné parametry se nepoužijí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>The limit must not be negative.</source>
   <translation>Mez nesmí být záporná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>Give the ids of the reference points, or choose another reference.</source>
   <translation>Zadejte čísla vztažných bodů, nebo zvolte jiný vztažný základ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>The epochs {names} share no coordinates with standard deviations, so nothing can be tested. Add the columns s_east_mm and s_north_mm for positions, or s_up_mm for heights.</source>
   <translation>Etapy {names} nemají společné souřadnice se směrodatnými odchylkami, proto nelze nic testovat. Přidejte sloupce s_east_mm a s_north_mm pro polohu, nebo s_up_mm pro výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>A horizontal test needs positions with standard deviations in the epochs {names}. Add the columns s_east_mm and s_north_mm, or choose another dimension.</source>
   <translation>Polohový test vyžaduje v etapách {names} polohy se směrodatnými odchylkami. Přidejte sloupce s_east_mm a s_north_mm, nebo zvolte jiný rozměr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>A vertical test needs heights with standard deviations in the epochs {names}. Add the column s_up_mm, or choose another dimension.</source>
   <translation>Výškový test vyžaduje v etapách {names} výšky se směrodatnými odchylkami. Přidejte sloupec s_up_mm, nebo zvolte jiný rozměr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>In the table of pairs, these ids have more than one partner: {ids}. Give each one row.</source>
   <translation>V tabulce dvojic mají tato čísla bodů více než jeden protějšek: {ids}. Uveďte každé jen v jednom řádku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>None of the pairs names a point of the first epoch and one of the second: {pairs}. Check the ids and the order of the two columns.</source>
   <translation>Žádná z dvojic neuvádí bod první etapy a bod druhé etapy: {pairs}. Zkontrolujte čísla bodů a pořadí obou sloupců.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>These pairs are left out, as an epoch lacks their point: {pairs}.</source>
   <translation>Tyto dvojice jsou vynechány, protože jejich bod v některé etapě chybí: {pairs}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Both epochs have exactly the same coordinates. If the layer is a joint adjustment of two dates, give a table of pairs.</source>
   <translation>Obě etapy mají přesně stejné souřadnice. Je-li vrstva společným vyrovnáním dvou etap, zadejte tabulku dvojic.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>The epochs have no point id in common: the first has {first}, the second {second}. Check the id fields, or give a table of pairs.</source>
   <translation>Etapy nemají žádné společné číslo bodu: první má {first}, druhá {second}. Zkontrolujte pole s čísly bodů, nebo zadejte tabulku dvojic.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Both epochs come from one joint adjustment, and the correlation between them is used.</source>
   <translation>Obě etapy pocházejí z jednoho společného vyrovnání a korelace mezi nimi se uvažuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Not in the table of pairs, and so not compared: {ids}.</source>
   <translation>Nejsou v tabulce dvojic, a proto se neporovnávají: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Only in '{name}', and so not compared: {ids}.</source>
   <translation>Jsou jen v etapě „{name}“, a proto se neporovnávají: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The observations of '{name}' fit perfectly, so its a posteriori standard deviations are zero. Adjust it with a priori standard deviations.</source>
   <translation>Měření etapy „{name}“ souhlasí dokonale, takže její aposteriorní směrodatné odchylky jsou nulové. Vyrovnejte ji s apriorními směrodatnými odchylkami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The observations of '{name}' fit almost perfectly (variance factor {factor}), which says nothing of their precision. Its a priori standard deviations are used.</source>
   <translation>Měření etapy „{name}“ souhlasí téměř dokonale (varianční faktor {factor}), což o jejich přesnosti nic neříká. Použijí se její apriorní směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The a priori standard deviations of '{name}' are smaller than its residuals allow (variance factor {factor}), so too many points may seem to have moved.</source>
   <translation>Apriorní směrodatné odchylky etapy „{name}“ jsou menší, než odpovídá jejím opravám (varianční faktor {factor}), takže se může jevit posunutých příliš mnoho bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The variance factors of the epochs differ significantly ({factors}), so they are not pooled: each epoch keeps its own standard deviations. Check the weights of the observations.</source>
   <translation>Varianční faktory etap se významně liší ({factors}), proto se neslučují: každá etapa si ponechá své směrodatné odchylky. Zkontrolujte váhy měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>These reference points are not among the points that the epochs share: {ids}. Check their ids.</source>
   <translation>Tyto vztažné body nejsou mezi společnými body etap: {ids}. Zkontrolujte jejich čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>These reference points are in one epoch only and are not used: {ids}.</source>
   <translation>Tyto vztažné body jsou jen v jedné etapě a nepoužijí se: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>The epochs share too few points to tell a movement from a change of datum: {ids}. If both epochs are in one datum, compare the coordinates as given.</source>
   <translation>Etapy mají příliš málo společných bodů na odlišení posunu od změny umístění sítě: {ids}. Mají-li obě etapy stejné umístění, porovnejte souřadnice tak, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>The reference points {ids} determine only {found} of the {needed} free datum parameters. Add reference points: a rotation or a scale needs two, and a tilt three that are not on a line. If the epochs differ by a shift alone, choose that under the free datum parameters.</source>
   <translation>Vztažné body {ids} určují z volných parametrů umístění jen {found} z celkem {needed}. Přidejte vztažné body: otočení nebo měřítko vyžaduje dva, náklon tři, které neleží v přímce. Liší-li se etapy jen posunutím, zvolte je ve volných parametrech umístění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>The epochs are not in one map system. Transform them to one before comparing them.</source>
   <translation>Etapy nejsou v jednom rovinném systému. Před porovnáním je do jednoho transformujte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>In '{name}', the covariance of these points is not positive definite: {ids}. Check their standard deviations and correlations.</source>
   <translation>V etapě „{name}“ není kovarianční matice těchto bodů pozitivně definitní: {ids}. Zkontrolujte jejich směrodatné odchylky a korelace.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>'{name}' has no standard deviations and is taken as errorless.</source>
   <translation>Etapa „{name}“ nemá směrodatné odchylky a považuje se za bezchybnou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>All standard deviations of '{name}' are zero: it is taken as errorless.</source>
   <translation>Všechny směrodatné odchylky etapy „{name}“ jsou nulové: považuje se za bezchybnou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>Correlations between points were not available for '{name}': its points are taken as independent.</source>
   <translation>Pro etapu „{name}“ nebyly k dispozici korelace mezi body: její body se považují za nezávislé.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>In '{name}', these points have a standard deviation of zero and are taken as errorless: {ids}. A coordinate that is errorless in both epochs cannot be tested.</source>
   <translation>V etapě „{name}“ mají tyto body nulovou směrodatnou odchylku a považují se za bezchybné: {ids}. Souřadnici, která je bezchybná v obou etapách, nelze testovat.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>In '{name}', these points lack a coordinate or its standard deviation, and are tested only in what they have, if anything: {ids}.</source>
   <translation>V etapě „{name}“ chybí těmto bodům souřadnice nebo její směrodatná odchylka; testují se nanejvýš v tom, co mají: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>Heights are not tested: standard deviations for them are missing.</source>
   <translation>Výšky se netestují: chybějí jejich směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>Positions are not tested: standard deviations for them are missing.</source>
   <translation>Polohy se netestují: chybějí jejich směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>The epochs are free in position or in height, but not in both, and the other stays as given. To search in both, choose the search for stable points.</source>
   <translation>Etapy jsou volné v poloze, nebo ve výšce, ale ne v obojím; to druhé zůstává, jak je zadáno. Chcete-li hledat v obojím, zvolte hledání stabilních bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>These points are errorless in both epochs, so the search cannot judge them and leaves them out: {ids}.</source>
   <translation>Tyto body jsou v obou etapách bezchybné, takže je hledání nemůže posoudit a vynechá je: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>These stable points are far less precise than the others, and count for less in the datum: {ids}.</source>
   <translation>Tyto stabilní body jsou mnohem méně přesné než ostatní a mají v umístění sítě menší váhu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>These points are errorless in both epochs but their coordinates differ, so they cannot be tested: {ids}. If they are fixed points, the epochs are not in one datum.</source>
   <translation>Tyto body jsou v obou etapách bezchybné, ale jejich souřadnice se liší, proto je nelze testovat: {ids}. Jsou-li to pevné body, nemají etapy stejné umístění sítě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>The second epoch is older than the first. Displacements are the second minus the first.</source>
   <translation>Druhá etapa je starší než první. Posuny jsou rozdílem druhá minus první.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/alignment.py" />
   <source>The reference points {ids} do not tie the epochs into one datum. Add reference points that several epochs share: a rotation needs two. If all epochs are in one datum, take the coordinates as given.</source>
   <translation>Vztažné body {ids} nestačí ke společnému umístění etap. Přidejte vztažné body společné více etapám: otočení vyžaduje dva. Mají-li všechny etapy stejné umístění, použijte souřadnice tak, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/analysis.py" />
   <source>As the weights of the epochs are estimates, their standard deviations were raised by up to {percent} %.</source>
   <translation>Protože váhy etap jsou jen odhady, byly jejich směrodatné odchylky zvětšeny až o {percent} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/analysis.py" />
   <source>All points start at nearly one place, so a rotation of the network cannot be found. Take the coordinates as given, or free the shift alone.</source>
   <translation>Všechny body začínají téměř na jednom místě, proto nelze určit otočení sítě. Použijte souřadnice tak, jak jsou zadány, nebo uvolněte jen posunutí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/analysis.py" />
   <source>These reference points were not measured on two dates: {ids}. Check their ids.</source>
   <translation>Tyto vztažné body nebyly zaměřeny ve dvou termínech: {ids}. Zkontrolujte jejich čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>A series may have at most {most_epochs} dates and {most_positions} positions, but this one has {epochs} and {positions}. Analyse the points in groups, or average the positions by day.</source>
   <translation>Řada smí mít nejvýše {most_epochs} termínů a {most_positions} poloh, ale tato má {epochs} a {positions}. Analyzujte body po skupinách, nebo polohy zprůměrujte po dnech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>A series needs at least two dates. Give more epochs, or a table with a date column.</source>
   <translation>Řada vyžaduje alespoň dva termíny. Zadejte více etap, nebo tabulku se sloupcem date.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>Epoch {number}</source>
   <translation>Etapa {number}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>'{name}' has points without a date. Add a date column, or give the dates of the epochs.</source>
   <translation>Vstup „{name}“ má body bez data měření. Přidejte sloupec date, nebo zadejte termíny etap.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>In {names}, close dates on which no point comes twice are taken as one epoch, in one datum.</source>
   <translation>Blízké termíny, v nichž se žádný bod neopakuje, se považují za jednu etapu se společným umístěním sítě. Týká se to vstupů: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Standard deviations were missing and were estimated from the scatter about each point's line, the same for all points and dates: {sigmas}. Degrees of freedom: {freedom}.</source>
   <translation>Směrodatné odchylky chyběly a byly odhadnuty z rozptylu kolem přímky každého bodu, stejné pro všechny body a termíny: {sigmas}. Stupně volnosti: {freedom}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>The standard deviations were scaled to the scatter about each point's line: {factors}. Degrees of freedom: {freedom}.</source>
   <translation>Směrodatné odchylky byly přizpůsobeny rozptylu kolem přímky každého bodu: {factors}. Stupně volnosti: {freedom}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points have no variance, as fixed points have none, and are not tested: {ids}.</source>
   <translation>Tyto body mají nulovou varianci, jako mívají pevné body, a netestují se: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points are errorless, but their coordinates change: {ids}. If they are fixed points, the epochs are not in one datum.</source>
   <translation>Tyto body jsou bezchybné, ale jejich souřadnice se mění: {ids}. Jsou-li to pevné body, nemají etapy stejné umístění sítě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Epochs left out because they have too few of the reference points: {dates}.</source>
   <translation>Etapy vynechané proto, že mají příliš málo vztažných bodů: {dates}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Points left out because they were not measured on two dates: {ids}.</source>
   <translation>Body vynechané proto, že nebyly zaměřeny ve dvou termínech: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Correlations between points were not available: each epoch's points are taken as independent.</source>
   <translation>Korelace mezi body nebyly k dispozici: body každé etapy se považují za nezávislé.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Correlations between points were available for only some of the epochs.</source>
   <translation>Korelace mezi body byly k dispozici jen pro některé etapy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>The series is so large that the small correlation between its epochs is neglected.</source>
   <translation>Řada je tak rozsáhlá, že se malá korelace mezi jejími etapami zanedbává.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>The covariance between the velocities of different points is not kept for this series.</source>
   <translation>Kovariance mezi rychlostmi různých bodů se u této řady neuchovává.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points start later than the series. Their displacements count from their own first date: {ids}.</source>
   <translation>Tyto body začínají později než řada. Jejich posuny se počítají od jejich vlastního prvního termínu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points are missing at the end of the series, so their present state is not known: {ids}.</source>
   <translation>Tyto body na konci řady chybějí, jejich současný stav proto není znám: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points have a robust rate, the median of one-year differences. Its uncertainty comes from the noise of the series itself, as white noise, flicker noise and a random walk: {ids}.</source>
   <translation>Tyto body mají robustní rychlost, medián ročních rozdílů. Její nejistota vychází ze šumu samotné řady, modelovaného jako bílý šum, blikavý šum a náhodná procházka: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These series span less than two years or have few dates a year apart, so their robust rate comes from shorter differences, and the seasons can bias it: {ids}.</source>
   <translation>Tyto řady jsou kratší než dva roky nebo mají málo termínů s ročním odstupem, proto jejich robustní rychlost vychází z kratších rozdílů a mohou ji zkreslit sezonní vlivy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These series have a jump. It counts in the displacement, but not in the robust rate: {ids}.</source>
   <translation>Tyto řady obsahují skok. Započítává se do posunu, ale ne do robustní rychlosti: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points have too few regular dates for a robust rate, and get a least-squares line: {ids}.</source>
   <translation>Tyto body mají pro robustní rychlost příliš málo pravidelných termínů a prokládá se jimi přímka metodou nejmenších čtverců: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Least squares takes the errors of different dates as independent. In a long series they seldom are, so these velocities are less certain than they seem: {ids}.</source>
   <translation>Metoda nejmenších čtverců považuje chyby různých termínů za nezávislé. V dlouhé řadě tomu tak bývá zřídka, takže tyto rychlosti jsou méně jisté, než se zdá: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Most points scatter about their line more than their standard deviations allow. If these are too small, too many points seem to have moved: scale them to the scatter.</source>
   <translation>Většina bodů kolísá kolem své přímky více, než odpovídá jejich směrodatným odchylkám. Jsou-li ty příliš malé, jeví se posunutých příliš mnoho bodů: přizpůsobte je rozptylu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points do not follow a line. They move unevenly, have a gross error or are noisier than assumed, so look at their plots before using their velocity: {ids}.</source>
   <translation>Tyto body nesledují přímku. Pohybují se nerovnoměrně, mají hrubou chybu nebo větší šum, než se předpokládá; než použijete jejich rychlost, prohlédněte si jejich grafy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points are speeding up, so they may pass the limit before the forecast date: {ids}.</source>
   <translation>Tyto body zrychlují, mohou proto překročit mez dříve, než udává předpověď: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/results.py" />
   <source>The standard deviation must be above zero.</source>
   <translation>Směrodatná odchylka musí být větší než nula.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/scatter.py" />
   <source>The noise cannot be estimated, since no point has three dates. Add the columns s_east_mm, s_north_mm and s_up_mm, or give the standard deviation.</source>
   <translation>Šum nelze odhadnout, protože žádný bod nemá tři termíny. Přidejte sloupce s_east_mm, s_north_mm a s_up_mm, nebo zadejte směrodatnou odchylku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>No point has coordinates of the chosen dimension on two dates. Check the ids and the dimension.</source>
   <translation>Žádný bod nemá souřadnice zvoleného rozměru ve dvou termínech. Zkontrolujte čísla bodů a rozměr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>Point {id} has two positions dated {date}. Give each epoch its own date, or remove the copy.</source>
   <translation>Bod {id} má dvě polohy s datem {date}. Dejte každé etapě vlastní datum, nebo kopii odstraňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>Coordinates without a standard deviation were given {sigma} mm.</source>
   <translation>Souřadnicím bez směrodatné odchylky byla přiřazena hodnota {sigma} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>These points lack a standard deviation on some dates and get the largest one of the series: {ids}.</source>
   <translation>Těmto bodům v některých termínech chybí směrodatná odchylka a dostávají největší z celé řady: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>These points have a standard deviation of zero on some dates, and are errorless there: {ids}.</source>
   <translation>Tyto body mají v některých termínech nulovou směrodatnou odchylku a jsou v nich bezchybné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>With full covariances, {epochs} epochs may have at most about {most} points. Analyse a selection of the points, or export the epochs to plain layers, which are analysed without correlations.</source>
   <translation>S úplnými kovariančními maticemi a počtem etap {epochs} může být počet bodů nejvýše asi {most}. Analyzujte výběr bodů, nebo etapy exportujte do běžných vrstev, které se analyzují bez korelací.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/tracks.py" />
   <source>A common datum can rest on at most {most} points, and points times epochs may not exceed {cells}. Name the candidate reference points, or take the coordinates as given.</source>
   <translation>Společné umístění sítě se může opírat nejvýše o {most} bodů a součin počtu bodů a etap nesmí překročit {cells}. Zadejte kandidáty na vztažné body, nebo použijte souřadnice tak, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>The scale was left free, so dilatation counts from that of the reference points.</source>
   <translation>Měřítko bylo ponecháno volné, proto se dilatace počítá vůči dilataci vztažných bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Some triangles turn so far that their rotation shows as compression. Check that both epochs are in one datum.</source>
   <translation>Některé trojúhelníky se otáčejí tolik, že se jejich otočení projeví jako stlačení. Zkontrolujte, zda mají obě etapy stejné umístění sítě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Strain can be computed for at most {most} such points, not {count}. Select a part of the area.</source>
   <translation>Počet takových bodů může být při výpočtu přetvoření nejvýše {most}, nikoli {count}. Vyberte část území.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Strain needs at least three points with a position and a horizontal movement. Found: {count}.</source>
   <translation>Přetvoření vyžaduje alespoň tři body s polohou a vodorovným pohybem. Nalezeno: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Points left out for want of a position or a horizontal movement: {ids}.</source>
   <translation>Body vynechané kvůli chybějící poloze nebo vodorovnému pohybu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>The points lie on one line, so they form no triangle. Add a point beside the line.</source>
   <translation>Body leží v jedné přímce, a netvoří tedy trojúhelník. Přidejte bod mimo tuto přímku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Points left out because they lie on another point: {ids}.</source>
   <translation>Body vynechané proto, že leží na jiném bodě: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>The input has no standard deviations, so the strain is not tested.</source>
   <translation>Vstup nemá směrodatné odchylky, proto se přetvoření netestuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>These points have no standard deviation, so their triangles are not tested: {ids}.</source>
   <translation>Tyto body nemají směrodatnou odchylku, proto se jejich trojúhelníky netestují: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>These points have a standard deviation of zero and are taken as errorless: {ids}.</source>
   <translation>Tyto body mají nulovou směrodatnou odchylku a považují se za bezchybné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Slivers (triangles with an angle under {angle}°): {count}. They magnify small errors, so they get no cross and do not count as deformed.</source>
   <translation>Úzké trojúhelníky (s úhlem pod {angle}°): {count}. Zvětšují malé chyby, proto nemají kříž a nepočítají se mezi přetvořené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/subtraction.py" />
   <source>The epochs have {count} points in common, but a test with full covariance takes at most {limit}. Test a selection of the points, or export the points to a plain layer, which is tested without correlations at any size.</source>
   <translation>Počet společných bodů etap je {count}, ale test s úplnou kovarianční maticí jich zvládne nejvýše {limit}. Testujte výběr bodů, nebo body exportujte do běžné vrstvy, která se testuje bez korelací při jakékoli velikosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/ellipses.py" />
   <source>{name} must lie between 0 and 1, but is {value}. Give a fraction, not a percentage.</source>
   <translation>{name} musí ležet mezi 0 a 1, ale je {value}. Zadejte podíl, nikoli procenta.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/cadastre.py" />
   <source>St. Stephen</source>
   <translation>Svatý Štěpán</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>'{first}' is in {first_frame}, but '{second}' is in {second_frame}. Their difference would pass for movement: ITRF and ETRS89 part by 2.5 cm a year. Bring them to one frame with 'Transform between ITRF and ETRS89' (geotecto:transformframe), or by a key fitted to identical points.</source>
   <translation>Vstup „{first}“ je v rámci {first_frame}, ale „{second}“ v rámci {second_frame}. Jejich rozdíl by se jevil jako pohyb: ITRF a ETRS89 se rozcházejí o 2,5 cm za rok. Převeďte je do jednoho rámce nástrojem „Transformace mezi ITRF a ETRS89“ (geotecto:transformframe), nebo klíčem vypočteným z identických bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>These inputs name no exact reference frame, and are taken to be in {frame} like the others: {names}. If they are not, the difference of the frames passes for movement; see geotecto:transformframe.</source>
   <translation>Tyto vstupy neuvádějí přesný referenční rámec a předpokládá se u nich {frame} jako u ostatních: {names}. Pokud v něm nejsou, jeví se rozdíl rámců jako pohyb; viz geotecto:transformframe.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>The epochs are in {frame}, in which the whole plate moves: Europe by 2.5 cm a year. Coordinates taken as given include that motion; geotecto:transformframe removes it.</source>
   <translation>Etapy jsou v rámci {frame}, v němž se pohybuje celá deska: Evropa o 2,5 cm za rok. Souřadnice použité tak, jak jsou zadány, tento pohyb obsahují; odstraní jej geotecto:transformframe.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>'{local}' has local coordinates, but '{other}' has a coordinate system, so they cannot be compared. Set the CRS of the first if it has one, or transform it by a key fitted to identical points.</source>
   <translation>Vstup „{local}“ má místní souřadnice, ale „{other}“ má souřadnicový systém, proto je nelze porovnat. Nastavte prvnímu SRS, pokud nějaký má, nebo jej transformujte klíčem vypočteným z identických bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>These inputs have no CRS: {names}. Their coordinates are close to those of '{other}', so they are taken to be in {system}. If they are in a local system, the difference of the systems passes for movement.</source>
   <translation>Tyto vstupy nemají SRS: {names}. Jejich souřadnice jsou blízké souřadnicím vstupu „{other}“, proto se u nich předpokládá {system}. Jsou-li v místní soustavě, jeví se rozdíl systémů jako pohyb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common_heights.py" />
   <source>The epochs are in different height systems, so heights are left out: {systems}. Between Bpv and ellipsoidal heights, 'Install grids' makes the comparison possible.</source>
   <translation>Etapy jsou v různých výškových systémech, proto se výšky vynechávají: {systems}. Porovnání výšek Bpv s elipsoidickými umožní nástroj „Instalace mřížek“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common_heights.py" />
   <source>The heights of '{first}' and '{second}' differ by about {offset} m, so they are not in one system and are left out. Name the height column 'bpv' or 'h_ell' to say which it is.</source>
   <translation>Výšky vstupů „{first}“ a „{second}“ se liší asi o {offset} m, nejsou tedy v jednom systému a vynechávají se. Pojmenujte sloupec výšek „bpv“ nebo „h_ell“, aby bylo zřejmé, o které jde.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common_heights.py" />
   <source>'{first}' does not name its height system, and is taken to be in that of '{second}'.</source>
   <translation>Vstup „{first}“ neuvádí výškový systém; předpokládá se systém vstupu „{second}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/countries.py" />
   <source>Slovakia</source>
   <translation>Slovensko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/countries.py" />
   <source>Czechia</source>
   <translation>Česko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/grids.py" />
   <source>The file '{path}' is not the official grid: it is damaged or of another version. Delete it, or replace it by running 'Install grids'.</source>
   <translation>Soubor „{path}“ není oficiální mřížka: je poškozený, nebo jiné verze. Smažte jej, nebo jej nahraďte nástrojem „Instalace mřížek“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/grids.py" />
   <source>The grid {name} was not found. Run 'Install grids' (geotecto:installgrids), or download {address} and give its folder as the grid folder. Folders searched: {folders}.</source>
   <translation>Mřížka {name} nebyla nalezena. Spusťte nástroj „Instalace mřížek“ (geotecto:installgrids), nebo stáhněte {address} a složku se souborem zadejte jako složku mřížek. Prohledané složky: {folders}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/grids.py" />
   <source>PROJ cannot read grids from a path with a comma: '{path}'. Move them to another folder.</source>
   <translation>PROJ neumí číst mřížky z cesty, která obsahuje čárku: „{path}“. Přesuňte je do jiné složky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>The heights of '{name}' are taken as Bpv.</source>
   <translation>Výšky vstupu „{name}“ se považují za výšky v Bpv.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>The heights of '{name}' are taken as ellipsoidal. If they are Bpv, name their column 'bpv'.</source>
   <translation>Výšky vstupu „{name}“ se považují za elipsoidické. Jsou-li v Bpv, pojmenujte jejich sloupec „bpv“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>They are in '{system}', which Geotecto cannot convert.</source>
   <translation>Jsou v systému „{system}“, který Geotecto neumí převést.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>Bpv is defined only in Slovakia and Czechia.</source>
   <translation>Bpv je definován jen na Slovensku a v Česku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>These points have a height of exactly zero, which often stands for no height. Check them: {ids}.</source>
   <translation>Tyto body mají výšku přesně nula, což často znamená chybějící výšku. Zkontrolujte je: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>These points lie outside the height grid, so their heights are left empty: {ids}.</source>
   <translation>Tyto body leží mimo výškovou mřížku, proto jejich výšky zůstávají prázdné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>Heights are left empty. {reason}</source>
   <translation>Výšky zůstávají prázdné. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The grid folder '{folder}' does not exist.</source>
   <translation>Složka mřížek „{folder}“ neexistuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The grid '{path}' cannot be read: {reason}</source>
   <translation>Mřížku „{path}“ nelze přečíst: {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The file received for {name} is not the official grid: its SHA-256 hash differs. Nothing was installed. Try again, or copy the grids from a folder.</source>
   <translation>Soubor přijatý jako {name} není oficiální mřížka: liší se jeho otisk SHA-256. Nic nebylo nainstalováno. Zkuste to znovu, nebo mřížky zkopírujte ze složky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The source does not have these grids: {names}.</source>
   <translation>Zdroj neobsahuje tyto mřížky: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The grid cannot be written to '{path}': {reason}</source>
   <translation>Mřížku nelze zapsat do „{path}“: {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>'{name}' has no local coordinates. Give the columns local_y, local_x and local_h.</source>
   <translation>Vstup „{name}“ nemá místní souřadnice. Zadejte sloupce local_y, local_x a local_h.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>'{name}' has a CRS, but its coordinates are taken as local. True S-JTSK coordinates are not local.</source>
   <translation>Vstup „{name}“ má SRS, ale jeho souřadnice se považují za místní. Skutečné souřadnice S-JTSK místní nejsou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The origin lies outside Slovakia and Czechia, so the X axis points to true south.</source>
   <translation>Počátek leží mimo Slovensko a Česko, proto osa X směřuje k zeměpisnému jihu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The base height is {height} m, the mean height of the GNSS points. Give it as a parameter for other epochs of the same network: 6 m of base height change all lengths by 1 mm a kilometre.</source>
   <translation>Výška horizontu je {height} m, což je střední výška bodů GNSS. U dalších etap téže sítě ji zadejte jako parametr: 6 m výšky horizontu změní všechny délky o 1 mm na kilometr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The origin's coordinates and angles must be finite numbers.</source>
   <translation>Souřadnice a úhly počátku musí být konečná čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>'{name}' has no point '{origin}' to be the origin. Its points are: {ids}.</source>
   <translation>Vstup „{name}“ nemá bod „{origin}“, který má být počátkem. Jeho body jsou: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>In '{name}', the origin '{origin}' needs a position on the Earth and an ellipsoidal height.</source>
   <translation>Ve vstupu „{name}“ musí mít počátek „{origin}“ polohu na Zemi a elipsoidickou výšku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The given latitude and longitude are not those of the origin's GNSS position ({latitude}°, {longitude}°). They tilt the heights by {tilt} mm a kilometre.</source>
   <translation>Zadaná zeměpisná šířka a délka neodpovídají poloze počátku z GNSS ({latitude}°, {longitude}°). Naklánějí výšky o {tilt} mm na kilometr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The origin's GNSS position lies at about Y = {y} m, X = {x} m in S-JTSK, {offset} m from the given coordinates. Check the origin's id, and that Y and X are positive and not swapped.</source>
   <translation>Poloha počátku z GNSS je v S-JTSK přibližně Y = {y} m, X = {x} m, tedy {offset} m od zadaných souřadnic. Zkontrolujte číslo počátku a zda jsou Y a X kladné a nezaměněné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>These points are more than {limit} km from the origin, too far for a local system: {ids}. Check their coordinates and the origin's.</source>
   <translation>Tyto body jsou více než {limit} km od počátku, což je pro místní soustavu příliš daleko: {ids}. Zkontrolujte jejich souřadnice i souřadnice počátku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>These points lack a position or an ellipsoidal height, and stay empty: {ids}.</source>
   <translation>Těmto bodům chybí poloha nebo elipsoidická výška a zůstávají prázdné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The method is meant for networks a few kilometres across. At {reach} km from the origin, lengths are up to {error} mm a kilometre too long, and heights can be off by decimetres or more.</source>
   <translation>Metoda je určena pro sítě o rozměru několika kilometrů. Ve vzdálenosti {reach} km od počátku jsou délky až o {error} mm na kilometr delší a výšky mohou být chybné o decimetry i více.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>'{name}' has no point with coordinates.</source>
   <translation>Vstup „{name}“ nemá žádný bod se souřadnicemi.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>'{name}' is on the datum {datum}, for which there is no default map. Choose a map CRS in metres on that datum.</source>
   <translation>Vstup „{name}“ je v referenčním systému {datum}, pro který není výchozí zobrazení. Zvolte SRS mapy v metrech v tomto referenčním systému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The CRS of '{name}' is not fit for measuring, so its points are shown in {system}.</source>
   <translation>SRS vstupu „{name}“ se nehodí k měření, proto se jeho body zobrazují v systému {system}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>{name} cannot be the map CRS: its axes are not east and north in metres. Choose another, or leave the map CRS empty.</source>
   <translation>{name} nemůže být SRS mapy: jeho osy nejsou východ a sever v metrech. Zvolte jiný, nebo nechte SRS mapy prázdný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>{name} cannot be the map CRS: at these points it distorts lengths by {percent} %. Choose another, or leave the map CRS empty.</source>
   <translation>{name} nemůže být SRS mapy: v těchto bodech zkresluje délky o {percent} %. Zvolte jiný, nebo nechte SRS mapy prázdný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The points spread so far that the map distorts lengths by up to {percent} %.</source>
   <translation>Body jsou tak rozptýlené, že mapa zkresluje délky až o {percent} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The map is in JTSK03 (EPSG:8353), which needs no grid and differs from the cadastre's JTSK by up to 1.7 m. For JTSK, run 'Install grids'.</source>
   <translation>Mapa je v JTSK03 (EPSG:8353), který nepotřebuje mřížku a od katastrálního JTSK se liší až o 1,7 m. Pro JTSK spusťte nástroj „Instalace mřížek“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The map is in UTM, as the Czech grid is not installed or does not cover all points. For S-JTSK, run 'Install grids'.</source>
   <translation>Mapa je v UTM, protože česká mřížka není nainstalována nebo nepokrývá všechny body. Pro S-JTSK spusťte nástroj „Instalace mřížek“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>Heights are ellipsoidal, about 40 m more than Bpv, as the grid {name} is not installed or does not cover all points. 'Install grids' installs it.</source>
   <translation>Výšky jsou elipsoidické, asi o 40 m větší než v Bpv, protože mřížka {name} není nainstalována nebo nepokrývá všechny body. Nainstaluje ji nástroj „Instalace mřížek“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>Heights are ellipsoidal.</source>
   <translation>Výšky jsou elipsoidické.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' is in {frame} and is drawn in {system} with no datum shift. Differences between points are right, but the positions can be a metre or two from their official coordinates in that system.</source>
   <translation>Vstup „{name}“ je v rámci {frame} a zobrazuje se v systému {system} bez převodu mezi referenčními systémy. Rozdíly mezi body jsou správné, ale polohy se mohou od oficiálních souřadnic v tomto systému lišit o metr či dva.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' and {system} are on different datums, and Geotecto knows no official shift between them. Stay on the datum of the points, or fit a key to identical points (geotecto:fittransformation).</source>
   <translation>Vstup „{name}“ a {system} mají různé referenční systémy a Geotecto mezi nimi nezná oficiální převod. Zůstaňte v referenčním systému bodů, nebo vypočtěte klíč z identických bodů (geotecto:fittransformation).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' is in {frame}, but S-JTSK is tied to ETRS89 (ETRF2000). Run 'Transform between ITRF and ETRS89' (geotecto:transformframe) first.</source>
   <translation>Vstup „{name}“ je v rámci {frame}, ale S-JTSK je vázán na ETRS89 (ETRF2000). Nejprve spusťte nástroj „Transformace mezi ITRF a ETRS89“ (geotecto:transformframe).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' states no reference frame, and is taken as ETRS89 (ETRF2000).</source>
   <translation>Vstup „{name}“ neuvádí referenční rámec; předpokládá se ETRS89 (ETRF2000).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' is tagged WGS 84, and is taken as ETRS89 (ETRF2000). That is right for positions tied to SKPOS, CZEPOS or the national network. True WGS 84 or ITRF positions are about 1 m off, and 2.5 cm more each year: run 'Transform between ITRF and ETRS89' (geotecto:transformframe) on them first.</source>
   <translation>Vstup „{name}“ je označen jako WGS 84 a považuje se za ETRS89 (ETRF2000). To je správně pro polohy připojené na SKPOS, CZEPOS nebo státní síť. Polohy ve skutečném WGS 84 nebo ITRF se liší asi o 1 m a každý rok o dalších 2,5 cm: převeďte je nejprve nástrojem „Transformace mezi ITRF a ETRS89“ (geotecto:transformframe).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>'{name}' is not in S-JTSK. Give a layer in EPSG:5514 or EPSG:8353, or a table with the columns jtsk_y and jtsk_x. If it only lacks its CRS, choose the source system.</source>
   <translation>Vstup „{name}“ není v S-JTSK. Zadejte vrstvu v EPSG:5514 nebo EPSG:8353, nebo tabulku se sloupci jtsk_y a jtsk_x. Pokud mu jen chybí SRS, zvolte výchozí systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>'{name}' is in JTSK03 (EPSG:8353). Choose that system as the source.</source>
   <translation>Vstup „{name}“ je v JTSK03 (EPSG:8353). Zvolte tento systém jako výchozí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>'{name}' has no CRS, and is taken to be in {system}. That is wrong for a local system.</source>
   <translation>Vstup „{name}“ nemá SRS; předpokládá se {system}. Pro místní soustavu je to chybně.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>These points have no coordinates, and stay empty: {ids}.</source>
   <translation>Tyto body nemají souřadnice a zůstávají prázdné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plate_operations.py" />
   <source>From {source} to {target}: the coordinates do not change.</source>
   <translation>Z {source} do {target}: souřadnice se nemění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plate_operations.py" />
   <source>From {source} to {target} at each date, by {codes}.</source>
   <translation>Z {source} do {target} ke každému datu, podle {codes}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>'{name}' states that it is in {frame}, but the source frame chosen is {source}. Correct the choice, or the input's CRS or 'frame' column.</source>
   <translation>Vstup „{name}“ uvádí rámec {frame}, ale jako výchozí rámec je zvolen {source}. Opravte volbu, nebo SRS či sloupec „frame“ vstupu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>'{name}' is in {frame}, which cannot be transformed. These frames can: {frames}.</source>
   <translation>Vstup „{name}“ je v rámci {frame}, který nelze transformovat. Transformovat lze tyto rámce: {frames}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>'{name}' states no exact frame, and is taken to be in {frame}. If it is not, choose the source.</source>
   <translation>Vstup „{name}“ neuvádí přesný rámec; předpokládá se {frame}. Pokud v něm není, zvolte výchozí rámec.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>WGS 84 is taken as ITRF2020, which it follows within a few centimetres. Positions tied to SKPOS or CZEPOS are in ETRS89, even if a receiver calls them WGS 84.</source>
   <translation>WGS 84 se považuje za ITRF2020, s nímž se shoduje na několik centimetrů. Polohy připojené na SKPOS nebo CZEPOS jsou v ETRS89, i když je přijímač označuje jako WGS 84.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>The frames move apart, so a date between {first} and {last} is needed. In '{name}', these have none: {ids}. Give the date as a parameter, or in a 'date' column.</source>
   <translation>Rámce se vůči sobě pohybují, proto je nutné datum mezi {first} a {last}. Ve vstupu „{name}“ chybí u těchto položek: {ids}. Zadejte datum jako parametr, nebo ve sloupci „date“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>The date given as a parameter is used instead of the dates in '{name}'.</source>
   <translation>Datum zadané jako parametr má přednost před těmi ve vstupu „{name}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>{frame} moves with Europe. At these points, which lie elsewhere, it does not remove plate motion: {ids}.</source>
   <translation>{frame} se pohybuje s Evropou. U těchto bodů, které leží jinde, pohyb desky neodstraní: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>Points</source>
   <translation>Body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>'{name}' has local coordinates with no coordinate system. Set the layer's CRS if it has one, or transform it by a key fitted to identical points.</source>
   <translation>Vstup „{name}“ má místní souřadnice bez souřadnicového systému. Nastavte SRS vrstvy, pokud nějaký má, nebo ji transformujte klíčem vypočteným z identických bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>In '{name}', these points are not near the Earth's surface: {ids}. Check that X, Y and Z are geocentric coordinates in metres.</source>
   <translation>Ve vstupu „{name}“ neleží tyto body u zemského povrchu: {ids}. Zkontrolujte, zda X, Y a Z jsou geocentrické souřadnice v metrech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>In '{name}', these points have an impossible latitude or longitude: {ids}. Check the columns and the layer's CRS.</source>
   <translation>Ve vstupu „{name}“ mají tyto body nemožnou zeměpisnou šířku nebo délku: {ids}. Zkontrolujte sloupce a SRS vrstvy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>In '{name}', these points lie outside the area of {system} and cannot be transformed: {ids}. Check their coordinates, the order of the columns and the choice of system.</source>
   <translation>Ve vstupu „{name}“ leží tyto body mimo území systému {system} a nelze je transformovat: {ids}. Zkontrolujte jejich souřadnice, pořadí sloupců a volbu systému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>The chain to {system} is valid only in its own country, {country}. These points seem to lie outside it, where the chain can be wrong by decimetres or more: {ids}.</source>
   <translation>Postup transformace do systému {system} platí jen v příslušném státě ({country}). Tyto body zřejmě leží mimo něj, kde může být chybný o decimetry i více: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>The points lie near the Czech-Slovak border. Check that {system} is the right system for them.</source>
   <translation>Body leží u česko-slovenské hranice. Zkontrolujte, zda je pro ně {system} správný systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>The Czech chain depends on the height, by 16 mm for 1000 m. Zero was used for these points, which have none: {ids}.</source>
   <translation>Český postup transformace závisí na výšce, a to o 16 mm na 1000 m. U těchto bodů, které výšku nemají, byla použita nula: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/proj.py" />
   <source>PROJ cannot do this transformation: {reason}</source>
   <translation>PROJ neumí tuto transformaci provést: {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/proj.py" />
   <source>PROJ does not know the coordinate system '{crs}'. Choose another.</source>
   <translation>PROJ nezná souřadnicový systém „{crs}“. Zvolte jiný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/projections.py" />
   <source>Map projection {name}, with no datum shift.</source>
   <translation>Kartografické zobrazení {name}, bez převodu mezi referenčními systémy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/projections.py" />
   <source>'{name}' is not a map projection that PROJ can compute here. Choose another.</source>
   <translation>„{name}“ není kartografické zobrazení, které zde PROJ umí vypočíst. Zvolte jiné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Slovak S-JTSK (JTSK)</source>
   <translation>S-JTSK (Slovensko, JTSK)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Slovak S-JTSK (JTSK03)</source>
   <translation>S-JTSK (Slovensko, JTSK03)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Czech S-JTSK</source>
   <translation>S-JTSK (Česko)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Official Slovak chain between ETRS89 and JTSK (EPSG:5514): the seven parameters of EPSG:8365 with the full rotation matrix, GKÚ's grid between JTSK03 and JTSK (EPSG:8364), and Křovák's projection.</source>
   <translation>Oficiální slovenský postup transformace mezi ETRS89 a JTSK (EPSG:5514): sedm parametrů EPSG:8365 s úplnou maticí rotace, mřížka GKÚ mezi JTSK03 a JTSK (EPSG:8364) a Křovákovo zobrazení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Official Slovak chain between ETRS89 and JTSK03 (EPSG:8353): the seven parameters of EPSG:8365 with the full rotation matrix, and Křovák's projection.</source>
   <translation>Oficiální slovenský postup transformace mezi ETRS89 a JTSK03 (EPSG:8353): sedm parametrů EPSG:8365 s úplnou maticí rotace a Křovákovo zobrazení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Official Czech chain between ETRS89 and S-JTSK (EPSG:5514): the seven parameters of EPSG:5226, the modified Křovák projection, and ČÚZK's correction table, version 1710.</source>
   <translation>Oficiální český postup transformace mezi ETRS89 a S-JTSK (EPSG:5514): sedm parametrů EPSG:5226, modifikované Křovákovo zobrazení a převodní tabulka ČÚZK verze 1710.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Bpv heights and ellipsoidal heights differ by GKÚ's quasigeoid DVRM05 (EPSG:8361).</source>
   <translation>Výšky Bpv a elipsoidické výšky se liší o kvazigeoid GKÚ DVRM05 (EPSG:8361).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Bpv heights and ellipsoidal heights differ by ČÚZK's quasigeoid CR-2005 (EPSG:10567).</source>
   <translation>Výšky Bpv a elipsoidické výšky se liší o kvazigeoid ČÚZK CR-2005 (EPSG:10567).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/views.py" />
   <source>Local coordinates, as given.</source>
   <translation>Místní souřadnice, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/views.py" />
   <source>Coordinates in {name}, as given.</source>
   <translation>Souřadnice v systému {name}, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/views.py" />
   <source>The coordinates are local, so the chosen map CRS is not used. If they have a CRS, set it on the layer.</source>
   <translation>Souřadnice jsou místní, proto se zvolený SRS mapy nepoužije. Mají-li SRS, nastavte jej vrstvě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>This key transforms no heights, so they are left empty.</source>
   <translation>Tento klíč netransformuje výšky, proto zůstávají prázdné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points have no position, and are left out: {ids}.</source>
   <translation>Tyto body nemají polohu a jsou vynechány: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The key gives no result so far from its identical points. Left out: {ids}.</source>
   <translation>Tak daleko od identických bodů klíč nedává výsledek. Vynecháno: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>This key tilts the points, so it cannot place those without a height: {ids}.</source>
   <translation>Tento klíč body naklání, proto nemůže umístit ty, které nemají výšku: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points have no height, and are taken at {height} m; each 100 m that they lie higher or lower moves them by {shift} mm: {ids}.</source>
   <translation>Tyto body nemají výšku a uvažují se ve výšce {height} m; každých 100 m, o které leží výše nebo níže, je posune o {shift} mm: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The standard deviations are the points' own. The key's uncertainty is given apart from them.</source>
   <translation>Směrodatné odchylky patří samotným bodům. Nejistota klíče se uvádí zvlášť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The key has no redundancy, so its uncertainty is not known and the standard deviations lack it.</source>
   <translation>Klíč nemá nadbytečné údaje, proto jeho nejistota není známa a směrodatné odchylky ji neobsahují.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The standard deviations include the key's uncertainty. Leave it out to compare epochs that all go through this key: it cancels between them.</source>
   <translation>Směrodatné odchylky zahrnují nejistotu klíče. Při porovnání etap, které všechny procházejí tímto klíčem, ji vynechte: mezi etapami se vyruší.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points lie outside the identical points, where the key is only extrapolated: {ids}.</source>
   <translation>Tyto body leží vně identických bodů, kde se klíč jen extrapoluje: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points lie outside the identical points that have heights: {ids}.</source>
   <translation>Tyto body leží vně identických bodů s výškami: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>These points do not agree with the others: {ids}. They are still in the key. Check them, or make them check points and fit again.</source>
   <translation>Tyto body nesouhlasí s ostatními: {ids}. V klíči zůstávají. Zkontrolujte je, nebo je označte jako kontrolní a klíč vypočtěte znovu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>There are too few identical points to test them: a wrong one would pass unnoticed.</source>
   <translation>Identických bodů je na testování příliš málo: chybný bod by zůstal neodhalen.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>There are too few heights to test them: a wrong one would pass unnoticed.</source>
   <translation>Výšek je na testování příliš málo: chybná výška by zůstala neodhalena.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The other points do not control these, so they cannot be tested: {ids}.</source>
   <translation>Tyto body nejsou ostatními kontrolovány, proto je nelze testovat: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The residuals are {times} times what the layers' standard deviations allow: a point is wrong, or the method cannot follow how the systems differ.</source>
   <translation>Opravy dosahují {times}násobku toho, co připouštějí směrodatné odchylky vrstev: některý bod je chybný, nebo metoda nevystihuje rozdíl systémů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Both layers gave the same positions. If one table holds both systems, assign its columns.</source>
   <translation>Obě vrstvy poskytly stejné polohy. Obsahuje-li jedna tabulka oba systémy, přiřaďte její sloupce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Seen from above, one layer is a mirror image of the other. Check the order and signs of their axes.</source>
   <translation>Při pohledu shora je jedna vrstva zrcadlovým obrazem druhé. Zkontrolujte pořadí a znaménka jejich os.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The identical points lie in a narrow strip, so the key is weak across it.</source>
   <translation>Identické body leží v úzkém pásu, klíč je proto v příčném směru slabý.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The points with heights lie in a narrow strip, so heights are weak across it.</source>
   <translation>Body s výškami leží v úzkém pásu, výšky jsou proto v příčném směru určeny slabě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Lengths in the target are {scale} times those in the source: fathoms and metres are mixed up.</source>
   <translation>Délky v cílovém systému jsou {scale}násobkem délek ve výchozím: jsou zaměněny sáhy a metry.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Lengths in the target are {scale} times those in the source. Check the units and the points.</source>
   <translation>Délky v cílovém systému jsou {scale}násobkem délek ve výchozím. Zkontrolujte jednotky a body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The key transforms heights, but its PROJ pipeline transforms positions only.</source>
   <translation>Klíč transformuje výšky, ale jeho řetězec PROJ transformuje jen polohy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Heights fit much worse than positions, and a spatial method has one variance for both. One-step and two-step judge them apart.</source>
   <translation>Výšky souhlasí mnohem hůře než polohy a prostorová metoda má pro obojí jednu varianci. Jednokroková a dvoukroková metoda je posuzují odděleně.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/distribution.py" />
   <source>None</source>
   <translation>Žádná</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/distribution.py" />
   <source>Jung's weighted mean</source>
   <translation>Jungův vážený průměr</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/distribution.py" />
   <source>Thin-plate spline</source>
   <translation>Tenkostěnný splajn (TPS)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>No point has a height in both layers, so both sets are taken at height zero.</source>
   <translation>Žádný bod nemá výšku v obou vrstvách, proto se obě skupiny uvažují v nulové výšce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>A spatial method cannot use points that lack a coordinate: {ids}. One-step and two-step can.</source>
   <translation>Prostorová metoda nemůže použít body, kterým chybí souřadnice: {ids}. Jednokroková a dvoukroková metoda ano.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>Both layers have the same kind of heights, so the key leaves heights as they are.</source>
   <translation>Obě vrstvy mají stejný druh výšek, proto klíč výšky nemění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>This method transforms no heights. One-step, two-step, interpolation and the spatial methods do.</source>
   <translation>Tato metoda netransformuje výšky. Umí to jednokroková, dvoukroková, interpolační a prostorové metody.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>The key gives no heights, as no identical point has a height in both layers.</source>
   <translation>Klíč nedává výšky, protože žádný identický bod nemá výšku v obou vrstvách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>The layers share no id. The source has {source}; the target has {target}.</source>
   <translation>Vrstvy nemají žádné společné číslo bodu. Výchozí má {source}; cílová má {target}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These check points are not in both layers: {ids}.</source>
   <translation>Tyto kontrolní body nejsou v obou vrstvách: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These points are only in '{name}', and are not used: {ids}.</source>
   <translation>Tyto body jsou jen ve vstupu „{name}“ a nepoužijí se: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These points lack coordinates in one layer, and are not used: {ids}.</source>
   <translation>Těmto bodům chybějí v jedné vrstvě souřadnice a nepoužijí se: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These check points stay out of the fit: {ids}.</source>
   <translation>Tyto kontrolní body do výpočtu klíče nevstupují: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These identical points need a weight of zero or more: {ids}.</source>
   <translation>Tyto identické body musí mít váhu nulovou nebo kladnou: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>In '{name}', these points lack a standard deviation, and get the layer's largest: {ids}.</source>
   <translation>Ve vstupu „{name}“ chybí těmto bodům směrodatná odchylka a dostávají největší z vrstvy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>In '{name}', the covariance of these points is not positive definite: {ids}.</source>
   <translation>Ve vstupu „{name}“ není kovarianční matice těchto bodů pozitivně definitní: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/least_squares.py" />
   <source>The identical points do not determine every parameter.</source>
   <translation>Identické body neurčují všechny parametry.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/least_squares.py" />
   <source>The fit does not converge. Check that equal ids mean the same point in both layers.</source>
   <translation>Výpočet klíče nekonverguje. Zkontrolujte, zda stejná čísla označují v obou vrstvách tentýž bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Spatial rigid (6 parameters)</source>
   <translation>Prostorová shodnostní (6 parametrů)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Spatial similarity (7 parameters)</source>
   <translation>Prostorová podobnostní (7 parametrů)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Spatial quadratic</source>
   <translation>Prostorová kvadratická</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Plane rigid</source>
   <translation>Rovinná shodnostní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Plane similarity</source>
   <translation>Rovinná podobnostní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Plane affine</source>
   <translation>Rovinná afinní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Conformal polynomial</source>
   <translation>Konformní polynomická</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>General polynomial</source>
   <translation>Obecná polynomická</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Multiple regression</source>
   <translation>Vícenásobná regrese</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>One-step</source>
   <translation>Jednokroková</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two-step</source>
   <translation>Dvoukroková</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Interpolation</source>
   <translation>Interpolační</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Three shifts and three rotations of any size. Lengths do not change.</source>
   <translation>Tři posunutí a tři libovolně velká otočení. Délky se nemění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Three shifts, three rotations of any size and one scale (Bursa-Wolf, Molodensky-Badekas).</source>
   <translation>Tři posunutí, tři libovolně velká otočení a jedno měřítko (Burša-Wolf, Moloděnskij-Badekas).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Each coordinate difference is a quadratic function of the three coordinates.</source>
   <translation>Každý souřadnicový rozdíl je kvadratickou funkcí tří souřadnic.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two shifts and a rotation. Lengths do not change.</source>
   <translation>Dvě posunutí a otočení. Délky se nemění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two shifts, a rotation and one scale.</source>
   <translation>Dvě posunutí, otočení a jedno měřítko.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two shifts and a general linear map.</source>
   <translation>Dvě posunutí a obecné lineární zobrazení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The difference east + i north is a polynomial of U + i V. Angles do not change.</source>
   <translation>Rozdíl východ + i sever je polynomem proměnné U + i V. Úhly se nemění.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The differences in east and north are polynomials of U and V.</source>
   <translation>Rozdíly ve směru na východ a na sever jsou polynomy proměnných U a V.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The differences in latitude, longitude and height are polynomials of latitude and longitude.</source>
   <translation>Rozdíly zeměpisné šířky, délky a výšky jsou polynomy zeměpisné šířky a délky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Positions by a plane similarity, with no projection known; heights by an inclined plane.</source>
   <translation>Polohy rovinnou podobnostní transformací bez znalosti zobrazení; výšky nakloněnou rovinou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Positions by a spatial similarity between the ellipsoids; heights by an inclined plane.</source>
   <translation>Polohy prostorovou podobnostní transformací mezi elipsoidy; výšky nakloněnou rovinou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Positions by a plane affine map, with no projection known; heights by an inclined plane.</source>
   <translation>Polohy rovinnou afinní transformací bez znalosti zobrazení; výšky nakloněnou rovinou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The degree must lie between 1 and {highest}, but is {degree}.</source>
   <translation>Stupeň musí být od 1 do {highest}, ale je {degree}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>{method}, degree {degree}</source>
   <translation>{method}, stupeň {degree}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in longitude</source>
   <translation>Rozdíl zeměpisné délky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in latitude</source>
   <translation>Rozdíl zeměpisné šířky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in {axis}</source>
   <translation>Rozdíl v ose {axis}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in height</source>
   <translation>Rozdíl výšky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Shift in {axis}</source>
   <translation>Posunutí v ose {axis}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Change of scale</source>
   <translation>Změna měřítka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Rotation about {axis}</source>
   <translation>Otočení kolem osy {axis}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Bursa-Wolf form, coordinate frame convention</source>
   <translation>Tvar Burša-Wolf, konvence otáčení souřadnicových os (coordinate frame)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Molodensky-Badekas form, coordinate frame convention</source>
   <translation>Tvar Moloděnskij-Badekas, konvence otáčení souřadnicových os (coordinate frame)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Rotation, clockwise</source>
   <translation>Otočení po směru hodinových ručiček</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Position, in east (E) and north (N)</source>
   <translation>Poloha, v osách východ (E) a sever (N)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Shift in {axis} at the source's origin</source>
   <translation>Posunutí v ose {axis} v počátku výchozího systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Shift at the middle of the points with heights</source>
   <translation>Posunutí ve středu bodů s výškami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Slope to the source's east</source>
   <translation>Sklon k východu výchozího systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Slope to the source's north</source>
   <translation>Sklon k severu výchozího systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>U, V and W are east, north and up from X₀, Y₀, Z₀, over d₁, d₂ and d₃.</source>
   <translation>U, V a W jsou vzdálenosti od X₀, Y₀, Z₀ na východ, na sever a nahoru, dělené d₁, d₂ a d₃.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Normalised coordinates of the source</source>
   <translation>Normované výchozí souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>The heights have no standard deviations, and are weighted like the positions.</source>
   <translation>Výšky nemají směrodatné odchylky a dostávají stejné váhy jako polohy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>These points have a standard deviation of zero in both layers, and get the smallest found: {ids}.</source>
   <translation>Tyto body mají v obou vrstvách nulovou směrodatnou odchylku a dostávají nejmenší nalezenou: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>Residuals can be distributed among {most} identical points at most, but there are {count}.</source>
   <translation>Dotransformace zvládne nejvýše {most} identických bodů, ale je jich {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>Residuals cannot be distributed, as these identical points lie at one place in plan: {ids}. Keep one of each group, and make the others check points.</source>
   <translation>Dotransformaci nelze provést, protože tyto identické body leží v půdorysu na jednom místě: {ids}. Z každé skupiny ponechte jeden a ostatní označte jako kontrolní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>Residuals cannot be distributed: those of these points differ so much for their distance that the map could fold: {ids}. Fit without a distribution to see which point is wrong.</source>
   <translation>Dotransformaci nelze provést: opravy těchto bodů se vzhledem k jejich vzdálenosti liší tolik, že by se mapa mohla přeložit přes sebe: {ids}. Vypočtěte klíč bez dotransformace a zjistěte, který bod je chybný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>A thin-plate spline needs 3 identical points that do not lie on one line.</source>
   <translation>Tenkostěnný splajn vyžaduje 3 identické body, které neleží v jedné přímce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: identical points with heights in both layers needed: {needed}; found: {count}.</source>
   <translation>{method}: potřebný počet identických bodů s výškami v obou vrstvách: {needed}; nalezeno: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: identical points needed: {needed}; found: {count}.</source>
   <translation>{method}: potřebný počet identických bodů: {needed}; nalezeno: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the identical points lie on too few lines, curves or levels to determine it. Points well spread over the area needed: {needed}. Add some, or choose a simpler method.</source>
   <translation>{method}: identické body leží na příliš málo přímkách, křivkách nebo úrovních, než aby klíč určily. Potřebný počet bodů dobře rozložených po území: {needed}. Přidejte další, nebo zvolte jednodušší metodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the key would fold the map, so some identical points are far off. Fit a similarity to see which.</source>
   <translation>{method}: klíč by přeložil mapu přes sebe, některé identické body jsou tedy hrubě chybné. Podobnostní transformace ukáže které.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>These points lie beyond the reach of the projection: {ids}. Check their coordinates.</source>
   <translation>Tyto body leží mimo dosah zobrazení: {ids}. Zkontrolujte jejich souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the identical points all lie at one place. Points apart from each other needed: {needed}.</source>
   <translation>{method}: všechny identické body leží na jednom místě. Potřebný počet navzájem vzdálených bodů: {needed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the identical points lie on one line. Points spread over an area needed: {needed}.</source>
   <translation>{method}: identické body leží v jedné přímce. Potřebný počet plošně rozložených bodů: {needed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>The points with heights ({count}) carry a surface of degree {degree} only.</source>
   <translation>Body s výškami ({count}) určují jen plochu stupně {degree}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>The points with heights ({count}) span no area, so heights get one constant shift.</source>
   <translation>Body s výškami ({count}) nevymezují plochu, proto se výšky posunou o jednu konstantu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/ranking.py" />
   <source>There are too few identical points to compare the methods.</source>
   <translation>Na porovnání metod je příliš málo identických bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/ranking.py" />
   <source>{first} ranks first. Chosen: {method}, the simplest of the best that also transform heights.</source>
   <translation>První v pořadí: {first}. Zvolena: {method}, nejjednodušší z nejlepších metod, které transformují i výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/ranking.py" />
   <source>{first} ranks first. Chosen: {method}, which is simpler and does as well within chance.</source>
   <translation>První v pořadí: {first}. Zvolena: {method}, která je jednodušší a v mezích náhody stejně dobrá.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>This method needs the ellipsoid and projection of both layers, but one is in {system}. Give the layer its coordinate system, or choose a plane method, one-step or interpolation.</source>
   <translation>Tato metoda vyžaduje elipsoid a zobrazení obou vrstev, ale systémem jedné z nich je {system}. Nastavte vrstvě souřadnicový systém, nebo zvolte rovinnou, jednokrokovou či interpolační metodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>Source: {how}</source>
   <translation>Výchozí systém: {how}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>Target: {how}</source>
   <translation>Cílový systém: {how}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>east, north and height as given, taken as Cartesian coordinates.</source>
   <translation>východ, sever a výška, jak jsou zadány, považované za kartézské souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>geocentric coordinates on {ellipsoid}, by the inverse projection, with heights taken as ellipsoidal.</source>
   <translation>geocentrické souřadnice na elipsoidu {ellipsoid}, získané inverzním zobrazením; výšky se považují za elipsoidické.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>geocentric coordinates on {ellipsoid}.</source>
   <translation>geocentrické souřadnice na elipsoidu {ellipsoid}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>latitude and longitude on {ellipsoid} in arc seconds, the longitude from {longitude}°.</source>
   <translation>zeměpisná šířka a délka na elipsoidu {ellipsoid} v úhlových vteřinách, délka od {longitude}°.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>east and north as given.</source>
   <translation>východ a sever, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>put into the projection of {system}, with the two ellipsoids touching at {latitude}°, {longitude}°.</source>
   <translation>převeden do zobrazení systému {system}; oba elipsoidy se dotýkají v bodě {latitude}°, {longitude}°.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>a transverse Mercator projection from {latitude}°, {longitude}°, true to scale at a height of {height} m.</source>
   <translation>příčné Mercatorovo zobrazení s počátkem {latitude}°, {longitude}°, délkově nezkreslené ve výšce {height} m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' is in {found}, but this direction takes {wanted}. Choose the other direction.</source>
   <translation>Systém vstupu „{name}“: {found}. Tento směr však vyžaduje systém: {wanted}. Zvolte opačný směr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' is in {found}, but the key takes {wanted}. Bring the points into that system first.</source>
   <translation>Systém vstupu „{name}“: {found}. Klíč však vyžaduje systém: {wanted}. Nejprve do něj body převeďte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' has heights in Bpv, but the key takes ellipsoidal heights.</source>
   <translation>Vstup „{name}“ má výšky v Bpv, ale klíč vyžaduje elipsoidické výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' has ellipsoidal heights, but the key takes heights in Bpv.</source>
   <translation>Vstup „{name}“ má elipsoidické výšky, ale klíč vyžaduje výšky v Bpv.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' is in {found}. That is taken to be the key's system: {wanted}.</source>
   <translation>Systém vstupu „{name}“: {found}. Považuje se za systém klíče: {wanted}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>No point of '{name}' has a position.</source>
   <translation>Žádný bod vstupu „{name}“ nemá polohu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>The points of '{name}' lie {distance} km or more from the key's identical points, so they are in another system. Check the direction, the unit and the order of the axes.</source>
   <translation>Body vstupu „{name}“ leží nejméně {distance} km od identických bodů klíče, jsou tedy v jiném systému. Zkontrolujte směr, jednotku a pořadí os.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>The points of '{name}' look as if they were in the key's other system. Check the direction.</source>
   <translation>Body vstupu „{name}“ vypadají, jako by byly ve druhém systému klíče. Zkontrolujte směr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/systems.py" />
   <source>a local system</source>
   <translation>místní soustava</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/systems.py" />
   <source>GNSS coordinates</source>
   <translation>souřadnice GNSS</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/systems.py" />
   <source>In '{name}', these geocentric points are far from the Earth's surface: {ids}. Name the columns of a local system east, north and height.</source>
   <translation>Ve vstupu „{name}“ jsou tyto geocentrické body daleko od zemského povrchu: {ids}. Sloupce místní soustavy pojmenujte east, north a height.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/points.py" />
   <source>The array '{name}' has the shape {found}, but needs {shape}.</source>
   <translation>Pole „{name}“ má tvar {found}, ale musí mít {shape}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/points.py" />
   <source>In '{name}', these point ids occur more than once: {ids}. Give each point one row.</source>
   <translation>Ve vstupu „{name}“ se tato čísla bodů vyskytují vícekrát: {ids}. Uveďte každý bod jen v jednom řádku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} a další ({count})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/examples/__init__.py" />
   <source>This example shows the method and claims nothing about the ground in Košice. The paper that printed these coordinates made no such test and concludes that nothing moved. Its one set of standard deviations is used for both epochs.</source>
   <translation>Tento příklad ukazuje metodu a nic netvrdí o terénu v Košicích. Článek, který tyto souřadnice otiskl, takový test neprovedl a dochází k závěru, že se nic neposunulo. Jeho jediná sada směrodatných odchylek je použita pro obě etapy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/cadastre_table.py" />
   <source>'{name}' was read as Stable Cadastre coordinates ({system}) in Vienna fathoms.</source>
   <translation>Vstup „{name}“ byl načten jako souřadnice stabilního katastru ({system}) ve vídeňských sázích.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/cadastre_table.py" />
   <source>'{name}' was read as Stable Cadastre coordinates ({system}) in metres.</source>
   <translation>Vstup „{name}“ byl načten jako souřadnice stabilního katastru ({system}) v metrech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/cadastre_table.py" />
   <source>'{name}' is in {found}, but Stable Cadastre coordinates ({system}) are needed, in columns y and x. Check the system and the direction.</source>
   <translation>Systém vstupu „{name}“: {found}. Potřebné jsou však souřadnice stabilního katastru ({system}) ve sloupcích y a x. Zkontrolujte systém a směr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/correlations.py" />
   <source>In '{name}', too many values are correlated with one another: {count}. Split the group.</source>
   <translation>Ve vstupu „{name}“ je příliš mnoho vzájemně korelovaných hodnot: {count}. Rozdělte skupinu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/correlations.py" />
   <source>In '{name}', the covariance matrix of the group that starts in row {row} is not positive definite. Check its numbers.</source>
   <translation>Ve vstupu „{name}“ není kovarianční matice skupiny, která začíná na řádku {row}, pozitivně definitní. Zkontrolujte její čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/dated_vectors.py" />
   <source>'{name}' holds no geocentric vectors.</source>
   <translation>Vstup „{name}“ neobsahuje geocentrické vektory.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/dated_vectors.py" />
   <source>'{name}' mixes these reference frames: {frames}. Transform the rows of each frame apart.</source>
   <translation>Vstup „{name}“ směšuje tyto referenční rámce: {frames}. Transformujte řádky každého rámce zvlášť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/key_file.py" />
   <source>'{name}' is not a key file of Geotecto, or it is damaged.</source>
   <translation>„{name}“ není soubor klíče zásuvného modulu Geotecto, nebo je poškozený.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/key_file.py" />
   <source>The key '{name}' has version {found}, but this release reads up to {known}. Update Geotecto.</source>
   <translation>Klíč „{name}“ má verzi {found}, ale toto vydání čte nejvýše verzi {known}. Aktualizujte Geotecto.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/key_file.py" />
   <source>The key '{name}' is damaged or was edited: its entry '{entry}' is wrong. Use a copy, or fit it again.</source>
   <translation>Klíč „{name}“ je poškozený nebo byl upraven: jeho položka „{entry}“ je chybná. Použijte kopii, nebo jej vypočtěte znovu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>Velocities were read from these columns: {columns}.</source>
   <translation>Rychlosti byly načteny z těchto sloupců: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>Displacements were read from these columns: {columns}.</source>
   <translation>Posuny byly načteny z těchto sloupců: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>'{name}' has no displacements or velocities. It needs the columns d_east_mm, d_north_mm and d_up_mm, or v_east_mm, v_north_mm and v_up_mm in mm a year. It has: {headers}. The advanced parameters can assign columns like this: d_east=4 [mm]; d_north=5 [mm]</source>
   <translation>Vstup „{name}“ nemá posuny ani rychlosti. Potřebuje sloupce d_east_mm, d_north_mm a d_up_mm, nebo v_east_mm, v_north_mm a v_up_mm v mm za rok. Obsahuje: {headers}. V pokročilých parametrech lze sloupce přiřadit takto: d_east=4 [mm]; d_north=5 [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>In '{name}', the movements may be metres or millimetres. Add [m] or [mm] to their headers.</source>
   <translation>Ve vstupu „{name}“ mohou být pohyby v metrech i v milimetrech. Doplňte do jejich záhlaví [m] nebo [mm].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>In '{name}', the movements state no unit. By their size they were read in {unit}.</source>
   <translation>Ve vstupu „{name}“ není u pohybů uvedena jednotka. Podle velikosti byly načteny v {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/extras.py" />
   <source>The dates were not used. {reason}</source>
   <translation>Údaje o datu nebyly použity. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/extras.py" />
   <source>In '{name}', these columns are not used: {columns}.</source>
   <translation>Ve vstupu „{name}“ se nepoužijí tyto sloupce: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/observations.py" />
   <source>A length cannot be negative.</source>
   <translation>Délka nemůže být záporná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/observations.py" />
   <source>In '{name}', section lengths are read in m and seem too short. For km, write the header length [km].</source>
   <translation>Ve vstupu „{name}“ se délky oddílů čtou v m a zdají se příliš krátké. Pro km napište záhlaví length [km].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/observations.py" />
   <source>An observed coordinate needs a standard deviation above zero.</source>
   <translation>Měřená souřadnice musí mít kladnou směrodatnou odchylku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/points.py" />
   <source>In '{name}', the column sigma_act says both apriori and aposteriori. Keep one of them.</source>
   <translation>V „{name}“ obsahuje sloupec sigma_act hodnotu apriori i aposteriori. Ponechte jen jednu z nich.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/points.py" />
   <source>These ids look alike, but are taken as different points: {ids}. Correct them if they are one.</source>
   <translation>Tato čísla bodů se podobají, ale považují se za různé body: {ids}. Jde-li o tentýž bod, opravte je.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/reading.py" />
   <source>'{name}' has no rows and was not used.</source>
   <translation>Tabulka „{name}“ nemá žádné řádky a nebyla použita.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/reading.py" />
   <source>Observed east, north and height need points in a plane system, but '{name}' is in none.</source>
   <translation>Měřené souřadnice east, north a height vyžadují body v rovinném systému, ale vstup „{name}“ v žádném není.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>The column corr_id is missing.</source>
   <translation>Chybí sloupec corr_id.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Correlated rows need their standard deviations.</source>
   <translation>Korelované řádky musí mít směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Another row has this name.</source>
   <translation>Tento název má již jiný řádek.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Write each other row's corr_id with the correlation in brackets, such as 4(0.31) 7(-0.2).</source>
   <translation>Uveďte corr_id každého dalšího řádku s korelací v závorce, například 4(0.31) 7(-0.2).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Observed coordinates cannot be correlated with other kinds.</source>
   <translation>Měřené souřadnice nemohou být korelovány s jinými druhy měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Give each pair of rows one correlation.</source>
   <translation>Každé dvojici řádků zadejte jen jednu korelaci.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>Use gon or deg for an angle, and m for a length.</source>
   <translation>Pro úhel použijte gon nebo deg, pro délku m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>Other angles are in degrees, so this may be gon or degrees. Choose the angle unit.</source>
   <translation>Jiné úhly jsou ve stupních, takže zde může jít o gony i stupně. Zvolte úhlovou jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', angles are read as degrees, as their standard deviations are in arc seconds.</source>
   <translation>Ve vstupu „{name}“ se úhly čtou ve stupních, protože jejich směrodatné odchylky jsou v úhlových vteřinách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', angles are read as gon.</source>
   <translation>Ve vstupu „{name}“ se úhly čtou v gonech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', the angles are read as gon, but look like degrees. Check the angle unit.</source>
   <translation>Ve vstupu „{name}“ se úhly čtou v gonech, ale vypadají jako stupně. Zkontrolujte úhlovou jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', the angles are read as degrees, but look like gon. Check the angle unit.</source>
   <translation>Ve vstupu „{name}“ se úhly čtou ve stupních, ale vypadají jako gony. Zkontrolujte úhlovou jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>A standard deviation or a variance cannot be negative.</source>
   <translation>Směrodatná odchylka ani variance nemůže být záporná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', the unit of '{column}' does not suit every kind. The other standard deviations are read as mm, cc or arc seconds.</source>
   <translation>Ve vstupu „{name}“ se jednotka sloupce „{column}“ nehodí pro všechny druhy měření. Ostatní směrodatné odchylky se čtou v mm, cc nebo úhlových vteřinách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>Local and geocentric vectors cannot be mixed.</source>
   <translation>Místní a geocentrické vektory nelze směšovat.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>'{name}' gives only a part of the precision. Add these columns: {columns}.</source>
   <translation>Vstup „{name}“ uvádí jen část údajů o přesnosti. Přidejte tyto sloupce: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>In '{name}', the precision of these vectors is partly zero or missing, and is not used: {vectors}.</source>
   <translation>Ve vstupu „{name}“ jsou údaje o přesnosti těchto vektorů zčásti nulové nebo chybějí a nepoužijí se: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>In '{name}', the covariance of these vectors is not positive definite: {vectors}.</source>
   <translation>Ve vstupu „{name}“ není kovarianční matice těchto vektorů pozitivně definitní: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>In '{name}', the precision is read in m and m², and seems far too poor. If it is in mm, say so in the headers, such as sx [mm] or cxx [mm2].</source>
   <translation>Ve vstupu „{name}“ se přesnost čte v m a m² a zdá se příliš nízká. Je-li v mm, uveďte to v záhlaví, například sx [mm] nebo cxx [mm2].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>{start} → {end} (row {row})</source>
   <translation>{start} → {end} (řádek {row})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/words.py" />
   <source>Use one of these words: {words}.</source>
   <translation>Použijte jedno z těchto slov: {words}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/pairs.py" />
   <source>'{name}' holds no pair of ids.</source>
   <translation>Vstup „{name}“ neobsahuje žádnou dvojici čísel bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/pairs.py" />
   <source>Pairs read from '{name}': {count}. The first epoch's ids are in '{first}', the second's in '{second}'.</source>
   <translation>Dvojice načtené ze vstupu „{name}“: {count}. Čísla bodů první etapy jsou ve sloupci „{first}“, druhé ve sloupci „{second}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>This is no GNU Gama network, Trimble Data Exchange file, SINEX solution or RTKLIB solution with its header. A plain table needs no import: give it to the algorithm as it is.</source>
   <translation>Toto není síť GNU Gama, soubor Trimble Data Exchange, řešení SINEX ani řešení RTKLIB se záhlavím. Běžnou tabulku není třeba importovat: zadejte ji nástroji přímo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>The file is compressed. Unpack it first.</source>
   <translation>Soubor je komprimovaný. Nejprve jej rozbalte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>A file is left out. {reason}</source>
   <translation>Soubor je vynechán. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>The folder cannot be read: {reason}.</source>
   <translation>Složku nelze přečíst: {reason}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>A folder must hold from 1 to {limit} RTKLIB solutions (.pos); this one holds {count}.</source>
   <translation>Složka musí obsahovat 1 až {limit} řešení RTKLIB (.pos); tato jich obsahuje {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>These entries of the folder are no .pos files and are not read: {names}.</source>
   <translation>Tyto položky složky nejsou soubory .pos a nečtou se: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>A Gama file needs exactly one 'network' element.</source>
   <translation>Soubor Gama musí mít právě jeden element „network“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>'conf-pr' must lie between 0 and 1.</source>
   <translation>„conf-pr“ musí ležet mezi 0 a 1.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>'distance-stdev' takes up to three numbers: mm, mm per km, and an exponent from 0 to 4.</source>
   <translation>„distance-stdev“ přijímá nejvýše tři čísla: mm, mm na km a exponent od 0 do 4.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The element '{element}' needs exactly one 'cov-mat'.</source>
   <translation>Element „{element}“ musí mít právě jeden „cov-mat“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>A direction must start at the station of its set.</source>
   <translation>Směr musí začínat na stanovisku své osnovy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file holds no points and no observations.</source>
   <translation>Soubor neobsahuje body ani měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file's axes are '{axes}'. Coordinates are given as east and north in a local system.</source>
   <translation>Osy souboru jsou „{axes}“. Souřadnice se uvádějí jako východ a sever v místní soustavě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file's angles run anticlockwise. They are given clockwise.</source>
   <translation>Úhly v souboru rostou proti směru hodinových ručiček. Uvádějí se po směru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>These points are observed but not declared, so they take no part: {ids}.</source>
   <translation>Tyto body jsou měřeny, ale nejsou deklarovány, proto se výpočtu neúčastní: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file gives no standard deviation for the observations in these lines: {lines}.</source>
   <translation>Soubor neuvádí směrodatnou odchylku měření na těchto řádcích: {lines}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The element '{element}' needs the attribute '{attribute}'.</source>
   <translation>Element „{element}“ musí mít atribut „{attribute}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>'{attribute}' must be above zero.</source>
   <translation>„{attribute}“ musí být větší než nula.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>'{attribute}' cannot be '{text}'. Use one of: {allowed}.</source>
   <translation>„{attribute}“ nemůže být „{text}“. Použijte jednu z hodnot: {allowed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The angle '{text}' has over 60 minutes or seconds.</source>
   <translation>Úhel „{text}“ má více než 60 minut nebo vteřin.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The group has {size} observed values, so its matrix needs dim={size} and a smaller band.</source>
   <translation>Počet měřených hodnot ve skupině je {size}, její matice proto musí mít dim={size} a menší band.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The covariance matrix needs {needed} numbers, but has {found}.</source>
   <translation>Počet čísel kovarianční matice musí být {needed}, ale je {found}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The covariance matrix is not positive definite. Check its numbers.</source>
   <translation>Kovarianční matice není pozitivně definitní. Zkontrolujte její čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>With GNSS vectors, Gama cannot give a point's height another role than its position.</source>
   <translation>S vektory GNSS nemůže Gama dát výšce bodu jinou roli než jeho poloze.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>These points need a position and a height to be held in Gama: {ids}.</source>
   <translation>Aby tyto body mohly být v programu Gama dané, potřebují polohu i výšku: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>The file's x, y and z are geocentric X, Y and Z.</source>
   <translation>Souřadnice x, y a z v souboru jsou geocentrické X, Y a Z.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>Gama has one flat Cartesian frame. Export either GNSS vectors alone, or the other observations with points in a plane system.</source>
   <translation>Gama má jedinou kartézskou soustavu bez zakřivení. Exportujte buď jen vektory GNSS, nebo ostatní měření s body v rovinném systému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>Gama takes the map for a flat local system and reduces nothing for scale, height or curvature. To compare results, adjust in the local frame here too.</source>
   <translation>Gama považuje mapu za rovinnou místní soustavu a neredukuje ze zobrazení, z výšky ani ze zakřivení. Pro porovnání výsledků vyrovnejte i zde v místní soustavě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>Observations without a standard deviation: {count}. They get the defaults of 'Adjust network'.</source>
   <translation>Měření bez směrodatné odchylky: {count}. Dostanou výchozí hodnoty nástroje „Vyrovnání sítě“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>These weighted points need standard deviations above zero: {ids}.</source>
   <translation>Tyto vážené body musí mít kladné směrodatné odchylky: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_writer.py" />
   <source>The id {id} holds a control character. Rename the point.</source>
   <translation>Číslo bodu {id} obsahuje řídicí znak. Přejmenujte bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_writer.py" />
   <source>Gama cannot hold an observed east without its north, or north without its east.</source>
   <translation>Gama neumí uložit měřenou souřadnici east bez north ani north bez east.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_writer.py" />
   <source>Gama cannot hold correlations between two sets of directions, or between levelling and sights.</source>
   <translation>Gama neumí uložit korelace mezi dvěma osnovami směrů ani mezi nivelací a záměrami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>'{name}': {problem}</source>
   <translation>„{name}“: {problem}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>'{name}', line {line}: {problem}</source>
   <translation>„{name}“, řádek {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>A number is expected where '{text}' stands.</source>
   <translation>Na místě textu „{text}“ se očekává číslo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>In '{name}', these items were not read: {items}.</source>
   <translation>Ze souboru „{name}“ nebyly načteny tyto položky: {items}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>The point ids come from the names of the observation files, or else of the solution files.</source>
   <translation>Čísla bodů pocházejí z názvů observačních souborů, jinak z názvů souborů řešení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>Different points have the same name in the files. They were given these ids: {ids}.</source>
   <translation>Různé body mají v souborech stejný název. Dostaly tato čísla: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>The files give these points positions over 0.3 m apart: {ids}. Check that each id is one point.</source>
   <translation>Soubory uvádějí pro tyto body polohy vzdálené přes 0,3 m: {ids}. Zkontrolujte, zda každé číslo označuje jediný bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>No point is held fixed: the file's positions serve as starting coordinates.</source>
   <translation>Žádný bod není pevný: polohy ze souboru slouží jako přibližné souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>These files repeat a solution that is already read, and are left out: {files}.</source>
   <translation>Tyto soubory opakují již načtené řešení a jsou vynechány: {files}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The columns after the position are not Q, ns and the standard deviations.</source>
   <translation>Sloupce za polohou nejsou Q, ns a směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>line that is no solution</source>
   <translation>řádek, který není řešením</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The file has no fixed or float solution.</source>
   <translation>Soubor neobsahuje fixní ani plovoucí řešení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>'{name}' has no fixed solution. Its last float solution is used, which may be decimetres off.</source>
   <translation>Soubor „{name}“ nemá fixní řešení. Použije se jeho poslední plovoucí řešení, které může být chybné o decimetry.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The rover's position is not on the Earth's surface.</source>
   <translation>Poloha roveru není na zemském povrchu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>'{name}': the solution of {time} is used. Epochs: {count}, fixed: {fixed}.</source>
   <translation>„{name}“: použije se řešení z času {time}. Epochy: {count}, z toho fixní: {fixed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The heading of the columns is missing. Let RTKLIB write its header.</source>
   <translation>Chybí záhlaví sloupců. Nechte RTKLIB zapsat záhlaví.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The header gives no base position ('ref pos'), so the file holds no vector.</source>
   <translation>Záhlaví neuvádí polohu báze („ref pos“), soubor tedy neobsahuje vektor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The positions are not WGS84 with ellipsoidal heights. Let RTKLIB write X/Y/Z-ECEF instead.</source>
   <translation>Polohy nejsou ve WGS84 s elipsoidickými výškami. Nechte RTKLIB zapsat X/Y/Z-ECEF.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The base position is not on the Earth's surface.</source>
   <translation>Poloha báze není na zemském povrchu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>In '{name}', the printed covariance is too coarse to be valid. Its correlations are left out.</source>
   <translation>V souboru „{name}“ je kovarianční matice vypsána příliš hrubě, než aby byla platná. Její korelace se vynechávají.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The rover was held fixed in this solution, so it measures no vector.</source>
   <translation>Rover byl v tomto řešení pevný, řešení tedy neměří žádný vektor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The rover moves by {distance} m. Process each point on its own, in static mode.</source>
   <translation>Rover se pohybuje o {distance} m. Zpracujte každý bod zvlášť, ve statickém režimu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>'{name}' is not a static solution: its vector rests on one epoch. Process it in static mode.</source>
   <translation>„{name}“ není statické řešení: jeho vektor vychází z jediné epochy. Zpracujte je ve statickém režimu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>A second solution starts here. Give each its own file.</source>
   <translation>Zde začíná druhé řešení. Uložte každé do vlastního souboru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file is cut short in the block {block}.</source>
   <translation>Soubor předčasně končí v bloku {block}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The closing line %ENDSNX is missing. The file may be cut short.</source>
   <translation>Chybí závěrečný řádek %ENDSNX. Soubor může být neúplný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The block {block} is not closed.</source>
   <translation>Blok {block} není uzavřen.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file has a second matrix of the estimates.</source>
   <translation>Soubor obsahuje druhou matici odhadů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>An estimate needs ten fields.</source>
   <translation>Odhad musí mít deset polí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>Each estimate needs an index of its own.</source>
   <translation>Každý odhad musí mít vlastní index.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The unit '{unit}' is not known. Export the file in metres.</source>
   <translation>Jednotka „{unit}“ není známa. Exportujte soubor v metrech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>'{text}' is no time of the form yy:ddd:sssss.</source>
   <translation>„{text}“ není čas ve tvaru yy:ddd:sssss.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>This coordinate of '{id}' is given twice.</source>
   <translation>Tato souřadnice bodu „{id}“ je uvedena dvakrát.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file holds no station positions (STAX, STAY, STAZ in SOLUTION/ESTIMATE).</source>
   <translation>Soubor neobsahuje polohy stanic (STAX, STAY, STAZ v SOLUTION/ESTIMATE).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>These sites lack a coordinate and are left out: {ids}.</source>
   <translation>Těmto stanicím chybí souřadnice a jsou vynechány: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>These blocks are not used: {blocks}.</source>
   <translation>Tyto bloky se nepoužijí: {blocks}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file has no covariance matrix. Its standard deviations are used alone.</source>
   <translation>Soubor nemá kovarianční matici. Použijí se jen jeho směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>As in the solution '{name}'.</source>
   <translation>Jako v řešení „{name}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>These sites have several solutions: {ids}. The newest keeps the site's code, and the others are named code_monument_solution.</source>
   <translation>Tyto stanice mají více řešení: {ids}. Nejnovější si ponechá kód stanice, ostatní dostanou název kód_značka_řešení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The positions refer to dates from {first} to {last}. They are not brought to one date.</source>
   <translation>Polohy se vztahují k termínům od {first} do {last}. Na jedno datum se nepřevádějí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file names several reference frames ({frames}), so its frame is left open.</source>
   <translation>Soubor uvádí několik referenčních rámců ({frames}), jeho rámec proto zůstává neurčen.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file does not name its reference frame.</source>
   <translation>Soubor neuvádí svůj referenční rámec.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The reference frame is {frame}, as the file's comments say.</source>
   <translation>Referenční rámec je podle komentářů v souboru {frame}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file does not name its reference frame. {frame} is assumed from its antenna model.</source>
   <translation>Soubor neuvádí svůj referenční rámec. Podle modelu antén se předpokládá {frame}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix must be marked L or U, and COVA, CORR or INFO.</source>
   <translation>Matice musí být označena L nebo U a dále COVA, CORR nebo INFO.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>A matrix line needs a row, a column and one to three values.</source>
   <translation>Řádek zápisu matice musí obsahovat číslo řádku, číslo sloupce a jednu až tři hodnoty.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix has values outside the triangle that its title names.</source>
   <translation>Matice má hodnoty mimo trojúhelník uvedený v jejím nadpisu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix refers to a parameter that is not estimated.</source>
   <translation>Matice odkazuje na parametr, který není odhadován.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix gives one of its values twice.</source>
   <translation>Matice uvádí jednu ze svých hodnot dvakrát.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The information matrix has no inverse. Give a solution with a datum.</source>
   <translation>Informační matice nemá inverzi. Zadejte řešení s definovaným umístěním sítě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix has {count} correlated parameters; the limit is {limit}. Export fewer stations.</source>
   <translation>Počet korelovaných parametrů matice je {count}; nejvýše smí být {limit}. Exportujte méně stanic.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix lacks the variance of a coordinate.</source>
   <translation>V matici chybí variance některé souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix gives {smallest} to {largest} times the printed standard deviations. The matrix is used.</source>
   <translation>Matice dává {smallest}násobek až {largest}násobek vypsaných směrodatných odchylek. Použije se matice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/survey.py" />
   <source>The file holds a finished solution. Its positions and their covariance are taken as they are.</source>
   <translation>Soubor obsahuje hotové řešení. Jeho polohy a jejich kovarianční matice se přebírají beze změny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The file holds no stations and no GNSS vectors.</source>
   <translation>Soubor neobsahuje stanice ani vektory GNSS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>'{setting}' is set twice, to different values.</source>
   <translation>„{setting}“ je nastaveno dvakrát, pokaždé jinak.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These vectors are disabled in the file and are left out: {vectors}.</source>
   <translation>Tyto vektory jsou v souboru vypnuty a vynechávají se: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The file does not say that its vectors run mark to mark. This is assumed.</source>
   <translation>Soubor neuvádí, že jeho vektory vedou od značky ke značce. Předpokládá se to.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The vectors do not run mark to mark ({setting}). Export them again with that option.</source>
   <translation>Vektory nevedou od značky ke značce ({setting}). Exportujte je znovu s volbou mark to mark.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The vectors are read as feet and their covariances as square feet.</source>
   <translation>Vektory se čtou ve stopách a jejich kovariance ve čtverečních stopách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>A vector needs two point ids and three components.</source>
   <translation>Vektor musí mít dvě čísla bodů a tři složky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These vectors are read without a covariance, as theirs is incomplete or impossible: {vectors}.</source>
   <translation>Tyto vektory se čtou bez kovarianční matice, protože je neúplná nebo nesmyslná: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These vectors are float solutions, with unresolved ambiguities: {vectors}.</source>
   <translation>Tyto vektory jsou plovoucí řešení s nevyřešenými ambiguitami: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>'{text}' is no latitude or longitude.</source>
   <translation>„{text}“ není zeměpisná šířka ani délka.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>A station needs an id.</source>
   <translation>Stanice musí mít číslo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These stations have no latitude and longitude; grid coordinates are not read: {ids}.</source>
   <translation>Tyto stanice nemají zeměpisnou šířku a délku; rovinné souřadnice se nečtou: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>Most vectors do not fit the stations' positions. Check the file's units.</source>
   <translation>Většina vektorů neodpovídá polohám stanic. Zkontrolujte jednotky souboru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The file has over {limit} elements. Split the network.</source>
   <translation>Soubor má více než {limit} elementů. Rozdělte síť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The XML elements are nested too deeply.</source>
   <translation>Elementy XML jsou vnořeny příliš hluboko.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The DOCTYPE defines entities or attributes, which are not expanded. Write their values out.</source>
   <translation>DOCTYPE definuje entity nebo atributy, které se nerozvíjejí. Vypište jejich hodnoty přímo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The XML is damaged ({reason}).</source>
   <translation>XML je poškozené ({reason}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/angles.py" />
   <source>This is not an angle.</source>
   <translation>Toto není úhel.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/angles.py" />
   <source>Minutes and seconds must be below 60.</source>
   <translation>Minuty a vteřiny musí být menší než 60.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', row {row}, column '{column}' holds '{value}'. {reason}</source>
   <translation>Ve vstupu „{name}“ je na řádku {row} ve sloupci „{column}“ hodnota „{value}“. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', column '{column}' must be the same in all rows, but holds: {values}.</source>
   <translation>Ve vstupu „{name}“ musí být sloupec „{column}“ ve všech řádcích stejný, ale obsahuje: {values}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', the numbers in '{column}' were read as a spreadsheet's dates. If they are modified Julian dates, name the column mjd.</source>
   <translation>Ve vstupu „{name}“ byla čísla ve sloupci „{column}“ načtena jako kalendářní data tabulkového procesoru. Jde-li o modifikovaná juliánská data, pojmenujte sloupec mjd.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', column '{column}' is in {unit}, but must be in one of these units: {units}.</source>
   <translation>Ve vstupu „{name}“ má sloupec „{column}“ jednotku {unit}, ale musí mít jednu z těchto: {units}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', column '{column}' is empty in these rows: {rows}. Fill them in or remove them.</source>
   <translation>Ve vstupu „{name}“ je sloupec „{column}“ prázdný v těchto řádcích: {rows}. Doplňte je, nebo je odstraňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/dates.py" />
   <source>This may be a spreadsheet's day number or a Julian date. Format it as a date, or name the column mjd.</source>
   <translation>Může jít o pořadové číslo dne z tabulkového procesoru i o juliánské datum. Naformátujte je jako datum, nebo sloupec pojmenujte mjd.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/dates.py" />
   <source>This is not a date. Write it as 2026-12-20, 20.12.2026 or 2026.97.</source>
   <translation>Toto není datum. Zapište je jako 2026-12-20, 20.12.2026 nebo 2026.97.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/dates.py" />
   <source>Either number may be the month. Write the date as 2026-12-20 or 20.12.2026.</source>
   <translation>Měsícem může být kterékoli z obou čísel. Zapište datum jako 2026-12-20 nebo 20.12.2026.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>The file '{path}' does not exist.</source>
   <translation>Soubor „{path}“ neexistuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>The file '{path}' cannot be read: {reason}.</source>
   <translation>Soubor „{path}“ nelze přečíst: {reason}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>'{name}' was read in the code page {page}. If letters look wrong, save it as UTF-8.</source>
   <translation>Soubor „{name}“ byl načten v kódování {page}. Pokud písmena vypadají špatně, uložte jej v UTF-8.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>'{name}' fits two code pages. It was read in {page}, with '{word}'; in {other} that is '{rival}'. If the second is right, save the file as UTF-8.</source>
   <translation>Soubor „{name}“ odpovídá dvěma kódováním. Byl načten v {page} jako „{word}“; v {other} by to bylo „{rival}“. Pokud je správně to druhé, uložte soubor v UTF-8.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>'{name}' is damaged or is not a text file. Save it again as UTF-8 text.</source>
   <translation>Soubor „{name}“ je poškozený, nebo není textový. Uložte jej znovu jako text v UTF-8.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/delimited.py" />
   <source>In '{name}', a quotation mark in row {row} is not closed. Close it or remove it.</source>
   <translation>Ve vstupu „{name}“ nejsou na řádku {row} uzavřeny uvozovky. Uzavřete je, nebo je odstraňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/files.py" />
   <source>'{name}' is an old or password-protected workbook. Save it as xlsx, ods or CSV.</source>
   <translation>„{name}“ je sešit ve starém formátu nebo chráněný heslem. Uložte jej jako xlsx, ods nebo CSV.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/files.py" />
   <source>'{name}' holds no rows of data.</source>
   <translation>Vstup „{name}“ neobsahuje žádné řádky s daty.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/files.py" />
   <source>'{name}' has several sheets, and '{sheet}' was read. To read another, add it to QGIS as a layer.</source>
   <translation>Sešit „{name}“ má více listů a načten byl list „{sheet}“. Chcete-li jiný, přidejte jej do QGIS jako vrstvu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>'{name}' has the column '{column}', but none for '{missing}'. Rename that column, or assign it in the advanced parameters like this: {missing}=header</source>
   <translation>Vstup „{name}“ má sloupec „{column}“, ale žádný pro „{missing}“. Přejmenujte příslušný sloupec, nebo jej přiřaďte v pokročilých parametrech takto: {missing}=záhlaví</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', the S-JTSK coordinates are swapped or have the other sign. They were recognised by their ranges: Y is the smaller number, X the larger.</source>
   <translation>Ve vstupu „{name}“ jsou souřadnice S-JTSK zaměněny nebo mají opačné znaménko. Byly rozpoznány podle rozsahu: Y je menší číslo, X větší.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', Y and X are swapped or have the other sign in these rows, and were put right: {rows}.</source>
   <translation>Ve vstupu „{name}“ byly Y a X v těchto řádcích zaměněny nebo měly opačné znaménko a byly opraveny: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', these rows lie outside the area of S-JTSK: {rows}. Check their coordinates.</source>
   <translation>Ve vstupu „{name}“ leží tyto řádky mimo území S-JTSK: {rows}. Zkontrolujte jejich souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', the columns '{y}' and '{x}' lie outside the area of S-JTSK. They were read as a local system with Y to the west and X to the south.</source>
   <translation>Ve vstupu „{name}“ leží hodnoty sloupců „{y}“ a „{x}“ mimo území S-JTSK. Byly načteny jako místní soustava s osou Y na západ a X na jih.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, east and north in '{name}' are degrees of longitude and latitude.</source>
   <translation>Podle rozsahu hodnot jsou east a north ve vstupu „{name}“ stupně zeměpisné délky a šířky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', east and north were read as they stand, in a local system. If they are S-JTSK, enter this in the advanced parameters: crs=EPSG:5514</source>
   <translation>Ve vstupu „{name}“ byly east a north načteny beze změny, v místní soustavě. Jsou-li v S-JTSK, zadejte v pokročilých parametrech: crs=EPSG:5514</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>This is beyond the range of a latitude or longitude in degrees.</source>
   <translation>Hodnota je mimo rozsah zeměpisné šířky nebo délky ve stupních.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>The letter belongs to the other coordinate. Swap the two headers.</source>
   <translation>Písmeno patří druhé souřadnici. Zaměňte obě záhlaví.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', latitude and longitude may be swapped. They were read as their headers say.</source>
   <translation>Ve vstupu „{name}“ může být zaměněna zeměpisná šířka a délka. Byly načteny podle záhlaví.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are geocentric.</source>
   <translation>Podle rozsahu hodnot jsou X a Y ve vstupu „{name}“ geocentrické.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are S-JTSK.</source>
   <translation>Podle rozsahu hodnot jsou X a Y ve vstupu „{name}“ v S-JTSK.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are degrees of latitude and longitude.</source>
   <translation>Podle rozsahu hodnot jsou X a Y ve vstupu „{name}“ stupně zeměpisné šířky a délky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are map coordinates, and the smaller number is east.</source>
   <translation>Podle rozsahu hodnot jsou X a Y ve vstupu „{name}“ rovinné souřadnice a menší číslo je východní souřadnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>'{name}' has no CRS, or one that does not suit its coordinates. By their ranges they are S-JTSK.</source>
   <translation>Vstup „{name}“ nemá SRS, nebo má takový, který neodpovídá jeho souřadnicím. Podle rozsahu hodnot jsou v S-JTSK.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>The coordinates and heights of '{name}' were converted from the unit of its CRS to metres.</source>
   <translation>Souřadnice a výšky vstupu „{name}“ byly převedeny z jednotky jeho SRS na metry.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>'{name}' is declared as S-JTSK, but lies outside its area. Check the layer's CRS.</source>
   <translation>Vstup „{name}“ je označen jako S-JTSK, ale leží mimo jeho území. Zkontrolujte SRS vrstvy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/heights.py" />
   <source>In '{name}', the columns height and '{column}' contradict each other in these rows: {rows}. Remove one, or choose in the advanced parameters: height=height or bpv={column}</source>
   <translation>Ve vstupu „{name}“ si sloupce height a „{column}“ odporují v těchto řádcích: {rows}. Jeden odstraňte, nebo zvolte v pokročilých parametrech: height=height nebo bpv={column}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/heights.py" />
   <source>In '{name}', the geometry's Z differs from the column '{column}', which was used, in rows {rows}.</source>
   <translation>Ve vstupu „{name}“ se Z geometrie liší od použitého sloupce „{column}“ v těchto řádcích: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/heights.py" />
   <source>In '{name}', '{column}' was taken as the height above the ellipsoid, not above sea level.</source>
   <translation>Ve vstupu „{name}“ byl sloupec „{column}“ považován za výšku nad elipsoidem, nikoli nadmořskou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', row {row} has more values than the header has names ({count}). Look for a missing name, or for a separator inside a number or a text.</source>
   <translation>Ve vstupu „{name}“ má řádek {row} více hodnot, než je v záhlaví názvů ({count}). Hledejte chybějící název, nebo oddělovač uvnitř čísla či textu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', the last row, {row}, is shorter than all others. Check that the file is complete.</source>
   <translation>Ve vstupu „{name}“ je poslední řádek ({row}) kratší než všechny ostatní. Zkontrolujte, zda je soubor úplný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', these rows are titles or comments and were left out: {rows}.</source>
   <translation>Ve vstupu „{name}“ jsou tyto řádky nadpisy nebo komentáře a byly vynechány: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', these rows hold numbers but were left out as comments, titles or totals: {rows}.</source>
   <translation>Ve vstupu „{name}“ obsahují tyto řádky čísla, ale byly vynechány jako komentáře, nadpisy nebo součty: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/limits.py" />
   <source>'{name}' holds more than {limit} MB of data, which is the limit. Split it into parts.</source>
   <translation>Vstup „{name}“ obsahuje více než povolených {limit} MB dat. Rozdělte jej na části.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/limits.py" />
   <source>'{name}' is too large: the limits are {rows} rows, {columns} columns and {cells} cells. Split it into parts.</source>
   <translation>Vstup „{name}“ je příliš velký: povoleno je nejvýše {rows} řádků, {columns} sloupců a {cells} buněk. Rozdělte jej na části.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/lists.py" />
   <source>'{name}' has no header, and the ranges of its numbers do not tell what they are. Add a header, or assign the columns in the advanced parameters like this: id=1; east=2; north=3; height=4</source>
   <translation>Vstup „{name}“ nemá záhlaví a z rozsahu čísel nelze poznat, co znamenají. Přidejte záhlaví, nebo sloupce přiřaďte v pokročilých parametrech takto: id=1; east=2; north=3; height=4</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/lists.py" />
   <source>'{name}' has no header that names its coordinates, so they were recognised by their ranges.</source>
   <translation>Vstup „{name}“ nemá záhlaví s názvy souřadnic, proto byly rozpoznány podle rozsahu hodnot.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{text}' does not assign a column. Write it like this: east=Y; north=X</source>
   <translation>„{text}“ nepřiřazuje sloupec. Zapište to takto: east=Y; north=X</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{name}' has no header. Its columns were read in this order: {columns}.</source>
   <translation>Vstup „{name}“ nemá záhlaví. Jeho sloupce byly načteny v tomto pořadí: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{name}' lacks these columns: {missing}. It has: {headers}. Rename its columns, or assign them in the advanced parameters like this: {example}</source>
   <translation>Ve vstupu „{name}“ chybějí tyto sloupce: {missing}. Obsahuje: {headers}. Přejmenujte sloupce, nebo je přiřaďte v pokročilých parametrech takto: {example}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{key}' cannot be assigned in '{name}'. Choose from: {keys}.</source>
   <translation>„{key}“ nelze ve vstupu „{name}“ přiřadit. Vyberte z těchto možností: {keys}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{name}' has no column '{column}'. It has: {headers}.</source>
   <translation>Vstup „{name}“ nemá sloupec „{column}“. Obsahuje: {headers}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>In '{name}', both column {first} and column {second} may be '{key}'. Remove one, or choose in the advanced parameters like this: {key}={first}</source>
   <translation>Ve vstupu „{name}“ může být „{key}“ ve sloupci {first} i ve sloupci {second}. Jeden odstraňte, nebo zvolte v pokročilých parametrech takto: {key}={first}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/numbers.py" />
   <source>This number is too large.</source>
   <translation>Toto číslo je příliš velké.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/numbers.py" />
   <source>This is not a number.</source>
   <translation>Toto není číslo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/numbers.py" />
   <source>This may be a decimal number or thousands. Use one decimal mark in the whole table.</source>
   <translation>Může jít o desetinné číslo i o tisíce. Používejte v celé tabulce jeden desetinný oddělovač.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has no column of ids, so its points were numbered in their order.</source>
   <translation>Vstup „{name}“ nemá sloupec s čísly bodů, proto byly body očíslovány podle pořadí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has several rows for one date, but no column of ids. Name that column id.</source>
   <translation>Vstup „{name}“ má pro jedno datum více řádků, ale nemá sloupec s čísly bodů. Pojmenujte tento sloupec id.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has no coordinates. It needs point geometry, or columns such as X, Y, Z; lat, lon, h; east, north, height; or jtsk_y, jtsk_x, bpv. It has: {headers}. The advanced parameters can assign columns like this: east=2; north=3</source>
   <translation>Vstup „{name}“ nemá souřadnice. Potřebuje bodovou geometrii, nebo sloupce jako X, Y, Z; lat, lon, h; east, north, height; nebo jtsk_y, jtsk_x, bpv. Obsahuje: {headers}. V pokročilých parametrech lze sloupce přiřadit takto: east=2; north=3</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' was read from its geometry and these columns: {columns}.</source>
   <translation>Vstup „{name}“ byl načten z geometrie a těchto sloupců: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' was read from these columns: {columns}.</source>
   <translation>Vstup „{name}“ byl načten z těchto sloupců: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>Its other columns are: {columns}.</source>
   <translation>Jeho další sloupce jsou: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>No heights were read from '{name}'. If '{column}' holds them, enter this in the advanced parameters: height={column}</source>
   <translation>Ze vstupu „{name}“ nebyly načteny výšky. Jsou-li ve sloupci „{column}“, zadejte v pokročilých parametrech: height={column}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>In '{name}', '{latitude}' and '{longitude}' were read as decimal degrees. If 48.440712 stands for 48°44'07.12", add [dms] to both headers; if not, [deg] ends this warning.</source>
   <translation>Ve vstupu „{name}“ byly sloupce „{latitude}“ a „{longitude}“ načteny jako desetinné stupně. Pokud 48.440712 znamená 48°44′07,12″, doplňte do obou záhlaví [dms]; pokud ne, [deg] toto varování odstraní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has no column called id, so the ids were taken from '{column}'.</source>
   <translation>Vstup „{name}“ nemá sloupec id, proto byla čísla bodů převzata ze sloupce „{column}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', east and north contradict the S-JTSK columns in these rows: {rows}. Remove one pair, or choose in the advanced parameters: east={east} or jtsk_y={y}</source>
   <translation>Ve vstupu „{name}“ odporují east a north sloupcům S-JTSK v těchto řádcích: {rows}. Jednu dvojici odstraňte, nebo zvolte v pokročilých parametrech: east={east} nebo jtsk_y={y}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', the geometry and the columns {columns} differ by up to {distance} m in these rows: {rows}. The geometry was used. To use the columns, assign them in the advanced parameters.</source>
   <translation>Ve vstupu „{name}“ se geometrie a sloupce {columns} liší až o {distance} m v těchto řádcích: {rows}. Použita byla geometrie. Chcete-li použít sloupce, přiřaďte je v pokročilých parametrech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', the geometry and the columns {columns} differ by up to {distance} m in these rows: {rows}. The columns were used. To use the geometry, enter this in the advanced parameters: coordinates=geometry</source>
   <translation>Ve vstupu „{name}“ se geometrie a sloupce {columns} liší až o {distance} m v těchto řádcích: {rows}. Použity byly sloupce. Chcete-li použít geometrii, zadejte v pokročilých parametrech: coordinates=geometry</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', the columns {columns} are in another system than the geometry, which was used. To use the columns, assign them in the advanced parameters.</source>
   <translation>Ve vstupu „{name}“ jsou sloupce {columns} v jiném systému než geometrie, která byla použita. Chcete-li použít sloupce, přiřaďte je v pokročilých parametrech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>The CRS of '{name}' is in degrees, but its coordinates are not. Set the layer's true CRS.</source>
   <translation>SRS vstupu „{name}“ je ve stupních, ale jeho souřadnice nikoli. Nastavte vrstvě skutečný SRS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>The ranges of the columns '{x}' and '{y}' in '{name}' do not tell which way they point. Rename them to east and north (or lon and lat), or assign them in the advanced parameters, either as east={x}; north={y} or as east={y}; north={x}</source>
   <translation>Z rozsahu hodnot sloupců „{x}“ a „{y}“ ve vstupu „{name}“ nelze poznat, kam osy směřují. Přejmenujte je na east a north (nebo lon a lat), nebo je přiřaďte v pokročilých parametrech, buď jako east={x}; north={y}, nebo jako east={y}; north={x}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', these rows lack one of their coordinates and so have no position: {rows}.</source>
   <translation>Ve vstupu „{name}“ chybí těmto řádkům jedna souřadnice, a nemají proto polohu: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>In '{name}', it is not clear which way the columns '{x}' and '{y}' point. Rename them to s_east_mm and s_north_mm, or assign them in the advanced parameters like this: s_east={y}; s_north={x}</source>
   <translation>Ve vstupu „{name}“ není jasné, ke kterým osám patří sloupce „{x}“ a „{y}“. Přejmenujte je na s_east_mm a s_north_mm, nebo je přiřaďte v pokročilých parametrech takto: s_east={y}; s_north={x}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>This gives a correlation beyond -1 to 1. Check it and its unit.</source>
   <translation>Z toho vychází korelace mimo rozsah -1 až 1. Zkontrolujte hodnotu a její jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>In '{name}', the standard deviations in '{column}' may be metres or millimetres. Add [m] or [mm] to their headers, or assign them in the advanced parameters like this: {key}={column} [mm]</source>
   <translation>Ve vstupu „{name}“ mohou být směrodatné odchylky ve sloupci „{column}“ v metrech i v milimetrech. Doplňte do jejich záhlaví [m] nebo [mm], nebo je přiřaďte v pokročilých parametrech takto: {key}={column} [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>In '{name}', the standard deviations state no unit. By their size they were read in {unit}.</source>
   <translation>Ve vstupu „{name}“ není u směrodatných odchylek uvedena jednotka. Podle velikosti byly načteny v {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/spaced.py" />
   <source>In '{name}', row {row} has {found} values where {expected} are expected, so their columns are unclear. Separate the values by semicolons.</source>
   <translation>Ve vstupu „{name}“ je počet hodnot na řádku {row} roven {found} místo očekávaných {expected}, takže není jasné, do kterých sloupců patří. Oddělte hodnoty středníky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/spreadsheets.py" />
   <source>'{name}' is damaged or is not an xlsx or ods workbook. Save it again, or as CSV.</source>
   <translation>Soubor „{name}“ je poškozený, nebo není sešitem xlsx ani ods. Uložte jej znovu, případně jako CSV.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/wkt.py" />
   <source>In '{name}', the geometry in row {row} is not a single point.</source>
   <translation>Ve vstupu „{name}“ není geometrie na řádku {row} jediný bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/attachment_store.py" />
   <source>'{path}' is damaged: its stored covariance or description cannot be read. Restore the file, or compute it again.</source>
   <translation>Soubor „{path}“ je poškozený: uloženou kovarianční matici nebo popis nelze přečíst. Obnovte soubor, nebo jej vypočtěte znovu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/attachment_store.py" />
   <source>'{path}' was written by a newer Geotecto (format version {version}; this one reads up to {known}). Update the plugin.</source>
   <translation>Soubor „{path}“ zapsalo novější Geotecto (verze formátu {version}; toto čte nejvýše {known}). Aktualizujte zásuvný modul.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/attachments.py" />
   <source>'{path}' was changed after it was computed ({names}), so its stored covariance and description no longer fit. Restore it or compute it again. To leave points out, select or filter the others. To use the changed values without the covariance, export the layer to a new file.</source>
   <translation>Soubor „{path}“ byl po výpočtu změněn ({names}), takže uložená kovarianční matice a popis mu již neodpovídají. Obnovte jej, nebo jej vypočtěte znovu. Chcete-li body vynechat, vyberte nebo vyfiltrujte ostatní. Chcete-li použít změněné hodnoty bez kovarianční matice, exportujte vrstvu do nového souboru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>Orthophoto: {country}</source>
   <translation>Ortofoto: {country}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>The basemap address '{address}' must start with http:// or https://.</source>
   <translation>Adresa podkladové mapy „{address}“ musí začínat http:// nebo https://.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>Basemap</source>
   <translation>Podkladová mapa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>The basemap address '{address}' names no layer. For a WMS, end it with ?LAYERS=name; for XYZ tiles, write {{z}}, {{x}} and {{y}} in it.</source>
   <translation>Adresa podkladové mapy „{address}“ neuvádí vrstvu. U WMS ji zakončete ?LAYERS=název; u dlaždic XYZ do ní napište {{z}}, {{x}} a {{y}}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/epoch_file.py" />
   <source>'{name}' has no points. Check its selection and filter.</source>
   <translation>Vstup „{name}“ nemá žádné body. Zkontrolujte jeho výběr a filtr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/epoch_file.py" />
   <source>'{name}' is an epoch file and is read as it was stored. The assigned columns were not used.</source>
   <translation>„{name}“ je soubor etapy a čte se tak, jak byl uložen. Přiřazení sloupců nebylo použito.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/exaggerated.py" />
   <source>{percent} % confidence ellipse, enlarged {times} times</source>
   <translation>Elipsa spolehlivosti {percent} %, zvětšená {times}×</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/exaggerated.py" />
   <source>semi-axes {major} and {minor} mm</source>
   <translation>poloosy {major} a {minor} mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Displacements</source>
   <translation>Posuny</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Arrows</source>
   <translation>Šipky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Confidence ellipses</source>
   <translation>Elipsy spolehlivosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Košice example, 1997 to 1999</source>
   <translation>Příklad Košice, 1997 až 1999</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>Give a layer of displacements or velocities.</source>
   <translation>Zadejte vrstvu posunů nebo rychlostí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>The fault layer cannot be opened.</source>
   <translation>Vrstvu zlomu nelze otevřít.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>Block {number}</source>
   <translation>Blok {number}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>Only one of the points and the fault has a CRS. Their coordinates are taken to be in one system.</source>
   <translation>SRS mají jen body, nebo jen zlom. Předpokládá se, že jejich souřadnice jsou v jednom systému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>The fault was brought to the map of the points. {chain}</source>
   <translation>Zlom byl převeden do systému bodů. {chain}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/findings.py" />
   <source>'{label}' ({name}) is not the output that is needed here, or has no features. {help} It must be a GeoPackage or a temporary layer, as other formats lose the settings of the test.</source>
   <translation>„{label}“ ({name}) není výstup, který je zde potřeba, nebo nemá žádné prvky. {help} Musí to být GeoPackage nebo dočasná vrstva, protože jiné formáty ztrácejí nastavení testu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/findings.py" />
   <source>The two layers come from different runs. Give both outputs of the same analysis.</source>
   <translation>Obě vrstvy pocházejí z různých výpočtů. Zadejte oba výstupy téže analýzy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/frames.py" />
   <source>The map CRS '{crs}' is not known.</source>
   <translation>SRS mapy „{crs}“ není znám.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/grid_download.py" />
   <source>The server's address must begin with https:// or http://, but is '{address}'.</source>
   <translation>Adresa serveru musí začínat https:// nebo http://, ale je „{address}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/grid_download.py" />
   <source>{address} could not be downloaded: {reason}. Check the connection and QGIS's proxy settings, or download the file by other means and give its folder as the source.</source>
   <translation>Nepodařilo se stáhnout {address}: {reason}. Zkontrolujte připojení a nastavení proxy v QGIS, nebo soubor stáhněte jinak a jeho složku zadejte jako zdroj.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Check point</source>
   <translation>Kontrolní bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Identical point</source>
   <translation>Identický bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Suspect point</source>
   <translation>Podezřelý bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Inside the identical points</source>
   <translation>Uvnitř identických bodů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Outside the identical points</source>
   <translation>Vně identických bodů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>These arrows are too long for this scale and are left out: {ids}.</source>
   <translation>Tyto šipky jsou pro toto měřítko příliš dlouhé a jsou vynechány: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Arrows show the horizontal movement, enlarged like the ellipses. The top of the map is grid north.</source>
   <translation>Šipky znázorňují vodorovný posun, zvětšený stejně jako elipsy. Mapa je orientována k severu souřadnicové sítě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Only the points that moved or are over the limit have a label, an arrow and an ellipse.</source>
   <translation>Popisek, šipku a elipsu mají jen body, které se posunuly nebo jsou nad mezí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Map of the movements</source>
   <translation>Mapa posunů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Map of the smaller movements</source>
   <translation>Mapa menších posunů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Detail around point {id}</source>
   <translation>Detail okolí bodu {id}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>The points around this area are on the first map only.</source>
   <translation>Body v okolí této oblasti jsou jen na první mapě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Reference ellipse</source>
   <translation>Srovnávací elipsa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>Client</source>
   <translation>Objednatel</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>Surveyor</source>
   <translation>Geodet</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>Only the {shown} largest of {total} movements have a page of their own.</source>
   <translation>Vlastní stránku mají jen největší posuny ({shown} z celkem {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>The displacements through time were not given, so the plots show only the first and last date.</source>
   <translation>Posuny v čase nebyly zadány, proto grafy ukazují jen první a poslední termín.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>A report can list {most} points, and this layer has {count}. Select the points that matter.</source>
   <translation>Zpráva může uvést nejvýše {most} bodů a tato vrstva jich má {count}. Vyberte body, na kterých záleží.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>The points have no positions, so the report has no map.</source>
   <translation>Body nemají polohu, proto zpráva neobsahuje mapu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>local</source>
   <translation>místní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>the file is incomplete</source>
   <translation>soubor je neúplný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/pages.py" />
   <source>Page {page} of {count}</source>
   <translation>Strana {page}/{count}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/destinations.py" />
   <source>The output '{path}' would overwrite an input. Choose another file.</source>
   <translation>Výstup „{path}“ by přepsal vstup. Zvolte jiný soubor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/destinations.py" />
   <source>Two outputs go to '{path}'. Give each its own file, or its own table in a GeoPackage.</source>
   <translation>Do „{path}“ směřují dva výstupy. Dejte každému vlastní soubor, nebo vlastní tabulku v GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/features.py" />
   <source>Could not write '{path}' ({reason}). Check the folder, its free space, and that the file is not in use.</source>
   <translation>Nepodařilo se zapsat „{path}“ ({reason}). Zkontrolujte složku, volné místo a zda se soubor nepoužívá.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/other_formats.py" />
   <source>'{name}' is not in a format that keeps the coordinates as computed. Use GeoPackage (.gpkg).</source>
   <translation>„{name}“ není ve formátu, který zachová vypočtené souřadnice. Použijte GeoPackage (.gpkg).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/writer.py" />
   <source>only a GeoPackage can take several tables</source>
   <translation>více tabulek pojme jen GeoPackage</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>The project now draws S-JTSK on other maps by the national parameters, not by QGIS's default.</source>
   <translation>Projekt nyní zobrazuje S-JTSK nad jinými mapami podle národních parametrů, nikoli podle výchozího nastavení QGIS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>There is no stated way from S-JTSK to {crs}. Layers in that CRS may be drawn metres off.</source>
   <translation>Z S-JTSK do {crs} není stanoven převod. Vrstvy v tomto SRS se mohou zobrazit posunuté o metry.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>The points are in a local system, so they cannot be drawn on a basemap.</source>
   <translation>Body jsou v místní soustavě, proto je nelze zobrazit nad podkladovou mapou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>The basemap '{title}' cannot be reached or shows nothing here. The map is without it.</source>
   <translation>Podkladová mapa „{title}“ není dostupná, nebo zde nic nezobrazuje. Mapa je bez ní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/features.py" />
   <source>In '{name}', feature {row} has several points. Give each point a feature of its own.</source>
   <translation>Ve vstupu „{name}“ má prvek {row} více bodů. Dejte každému bodu vlastní prvek.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/file_layers.py" />
   <source>QGIS has not loaded '{name}' as the file has it, so the layer's selection, filter or unsaved edits cannot be matched to its rows. Use the whole file, or load it with the right delimiter and encoding.</source>
   <translation>QGIS nenačetl „{name}“ tak, jak je v souboru, proto nelze výběr, filtr ani neuložené změny vrstvy přiřadit k jeho řádkům. Použijte celý soubor, nebo jej načtěte se správným oddělovačem a kódováním.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>'{label}' ({name}) is needed. Give it a value.</source>
   <translation>Parametr „{label}“ ({name}) je povinný. Zadejte jeho hodnotu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>The CRS '{crs}' is not known. Write it like EPSG:5514.</source>
   <translation>SRS „{crs}“ není znám. Zapište jej například jako EPSG:5514.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>'{name}' cannot be opened as a vector layer or a table.</source>
   <translation>„{name}“ nelze otevřít jako vektorovou vrstvu ani jako tabulku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>QGIS cannot open '{name}', so no selection or filter can apply to it. Use the whole file.</source>
   <translation>QGIS nemůže otevřít „{name}“, proto nelze použít výběr ani filtr. Použijte celý soubor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>Cancelled. No output was written.</source>
   <translation>Zrušeno. Nebyl zapsán žádný výstup.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>'{name}' has no features. Check its selection and filter.</source>
   <translation>Vstup „{name}“ nemá žádné prvky. Zkontrolujte jeho výběr a filtr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/systems.py" />
   <source>The CRS '{crs}' is not in degrees from Greenwich. Reproject the layer to one that is.</source>
   <translation>SRS „{crs}“ není ve stupních od Greenwiche. Převeďte vrstvu do takového, který je.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/run.py" />
   <source>Only a GeoPackage keeps the covariance between points. The output '{name}' is without it.</source>
   <translation>Kovariance mezi body zachová jen GeoPackage. Výstup „{name}“ je bez nich.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>'{name}' was given the date {date}.</source>
   <translation>Vstupu „{name}“ bylo přiřazeno datum {date}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>Dates given: {count}. Give one for each input, or one for each of those without a date: {names}.</source>
   <translation>Počet zadaných termínů: {count}. Zadejte jeden pro každý vstup, nebo jeden pro každý vstup bez data: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>The date '{text}' cannot be read. {reason}</source>
   <translation>Datum „{text}“ nelze přečíst. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>'{name}' has no date. Add a date column, or give the dates of the epochs in the order of the inputs, like this: 2024-05-14; 2024-10-02</source>
   <translation>Vstup „{name}“ nemá datum. Přidejte sloupec date, nebo zadejte termíny etap v pořadí vstupů takto: 2024-05-14; 2024-10-02</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/history.py" />
   <source>Displacement, enlarged {times} times</source>
   <translation>Posun, zvětšený {times}×</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Not tested</source>
   <translation>Netestováno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>No movement shown</source>
   <translation>Posun neprokázán</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Over the limit, but not proven</source>
   <translation>Nad mezí, ale neprokázáno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Moved</source>
   <translation>Posun prokázán</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Moved, over the limit</source>
   <translation>Posun prokázán, nad mezí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Reference point</source>
   <translation>Vztažný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Uplift</source>
   <translation>Zdvih</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Subsidence</source>
   <translation>Pokles</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Reference arrow, {length}</source>
   <translation>Srovnávací šipka, {length}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>{percent} % relative ellipse, enlarged {times} times</source>
   <translation>Relativní elipsa {percent} %, zvětšená {times}×</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Suspect or rejected coordinate</source>
   <translation>Podezřelá nebo vyloučená souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Well checked: redundancy from 0.3</source>
   <translation>Dobře kontrolováno: redundance od 0,3</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Checked: 0.1 to 0.3</source>
   <translation>Kontrolováno: 0,1 až 0,3</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Poorly checked: 0.01 to 0.1</source>
   <translation>Slabě kontrolováno: 0,01 až 0,1</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Not checked: under 0.01</source>
   <translation>Nekontrolováno: pod 0,01</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Sliver</source>
   <translation>Úzký trojúhelník</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>No strain shown</source>
   <translation>Přetvoření neprokázáno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Deformed</source>
   <translation>Přetvoření prokázáno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Not significant</source>
   <translation>Nevýznamné</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Extension</source>
   <translation>Protažení</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Compression</source>
   <translation>Stlačení</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>No slip shown</source>
   <translation>Skluz neprokázán</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Slip</source>
   <translation>Skluz</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Left out</source>
   <translation>Vynecháno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Vector</source>
   <translation>Vektor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Observation</source>
   <translation>Měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Other point</source>
   <translation>Jiný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Datum point</source>
   <translation>Opěrný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Fixed point</source>
   <translation>Pevný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/plugin.py" />
   <source>Geotecto needs these Python packages. Install them as you installed QGIS: {names}.</source>
   <translation>Geotecto potřebuje tyto balíčky Pythonu. Nainstalujte je stejným způsobem jako QGIS: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/plugin.py" />
   <source>Load the Košice example</source>
   <translation>Načíst příklad Košice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/adjusted.py" />
   <source>The network with its confidence ellipses. Diamonds are fixed or weighted points; thick lines are suspect or rejected observations.</source>
   <translation>Síť s elipsami spolehlivosti. Kosočtverce jsou pevné nebo vážené body; silné čáry jsou podezřelá nebo vyloučená měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/adjusted.py" />
   <source>Network adjustment</source>
   <translation>Vyrovnání sítě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network has no redundancy: the coordinates are computed, but nothing checks them.</source>
   <translation>Síť nemá nadbytečná měření: souřadnice jsou vypočteny, ale nic je nekontroluje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network is adjusted with weights estimated from its own residuals (s₀ = {sigma}).</source>
   <translation>Síť je vyrovnána s vahami odhadnutými z jejích vlastních oprav (s₀ = {sigma}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network passes the global test (s₀ = {sigma}): its residuals agree with the stated precision.</source>
   <translation>Síť vyhovuje globálnímu testu (s₀ = {sigma}): její opravy odpovídají uvedené přesnosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network fails the global test (s₀ = {sigma}): look for a blunder, a wrong fixed point or standard deviations that are too small.</source>
   <translation>Síť nevyhovuje globálnímu testu (s₀ = {sigma}): hledejte hrubou chybu, chybný pevný bod nebo příliš malé směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The residuals are smaller than the stated precision suggests (s₀ = {sigma}): the a priori standard deviations are too large.</source>
   <translation>Opravy jsou menší, než odpovídá uvedené přesnosti (s₀ = {sigma}): apriorní směrodatné odchylky jsou příliš velké.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The estimated standard deviations are from {smallest} to {largest} times the a priori ones.</source>
   <translation>Odhadnuté směrodatné odchylky jsou {smallest}násobkem až {largest}násobkem apriorních.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>No observation in the result fails its own test.</source>
   <translation>Všechna měření ve výsledku vyhovují svému testu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observed values that fail their test: {count}. Chance can explain this, as it fails {expected} tests on average.</source>
   <translation>Měřené hodnoty, které nevyhovují testu: {count}. Lze to vysvětlit náhodou, která v průměru způsobí tento počet: {expected}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observed values that fail their test and are still in the result: {count}.</source>
   <translation>Měřené hodnoty, které nevyhovují testu a zůstávají ve výsledku: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Check first: {name}, row {row}, with a residual of {residual} {unit}.</source>
   <translation>Nejprve zkontrolujte: {name}, řádek {row}, s opravou {residual} {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Check first these, which fit equally badly, so that no test can tell them apart: {names}.</source>
   <translation>Nejprve zkontrolujte tato měření, která vyhovují stejně špatně, takže je žádný test nerozliší: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The worst loop, {route}, has a misclosure of {size} mm, {ratio} times the size expected.</source>
   <translation>Nejhorší polygon, {route}, má uzávěr {size} mm, tedy {ratio}násobek očekávané velikosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Points: {points}. Observed values: {values}. Degrees of freedom: {freedom}.</source>
   <translation>Body: {points}. Měřené hodnoty: {values}. Stupně volnosti: {freedom}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>A height's standard deviation is {mean} mm on average, and at most {largest} mm, at point {id}.</source>
   <translation>Směrodatná odchylka výšky je v průměru {mean} mm a nejvýše {largest} mm, u bodu {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The mean 3D position error is {mean} mm on average, and at most {largest} mm, at point {id}.</source>
   <translation>Střední prostorová chyba je v průměru {mean} mm a nejvýše {largest} mm, u bodu {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The mean position error is {mean} mm on average, and at most {largest} mm, at point {id}.</source>
   <translation>Střední polohová chyba je v průměru {mean} mm a nejvýše {largest} mm, u bodu {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Points left out: {names}.</source>
   <translation>Vynechané body: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observations rejected: {names}.</source>
   <translation>Vyloučená měření: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observations left out: {count}.</source>
   <translation>Vynechaná měření: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observed values that no others check, so that a blunder in them would go unseen: {count}.</source>
   <translation>Měřené hodnoty, které žádné jiné nekontrolují, takže by v nich hrubá chyba zůstala neodhalena: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Date</source>
   <translation>Datum</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Frame</source>
   <translation>Výpočetní soustava</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Datum</source>
   <translation>Umístění sítě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Weights</source>
   <translation>Váhy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observed values</source>
   <translation>Měřené hodnoty</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Unknowns</source>
   <translation>Neznámé</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Datum defect</source>
   <translation>Defekt sítě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Degrees of freedom</source>
   <translation>Stupně volnosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Found with the probability {power} by Baarda's test at the significance level {alpha}.</source>
   <translation>Baardův test ji odhalí s pravděpodobností {power} na hladině významnosti {alpha}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Minimal detectable bias</source>
   <translation>Nejmenší odhalitelná chyba</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>s₀² = {statistic}; accepted from {lower} to {upper} (χ², two-sided, significance level {alpha}).</source>
   <translation>s₀² = {statistic}; vyhovuje od {lower} do {upper} (χ², oboustranný, hladina významnosti {alpha}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Global model test</source>
   <translation>Globální test modelu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Pope's τ decides, with the critical value {pope}; that of Baarda's w is {baarda}.</source>
   <translation>Rozhoduje Popeovo τ s kritickou hodnotou {pope}; kritická hodnota Baardova w je {baarda}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Baarda's w decides, with the critical value {baarda}; that of Pope's τ is {pope}.</source>
   <translation>Rozhoduje Baardovo w s kritickou hodnotou {baarda}; kritická hodnota Popeova τ je {pope}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Test of each observation</source>
   <translation>Test jednotlivých měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Significance level of that test</source>
   <translation>Hladina významnosti tohoto testu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>They are flagged and stay in the adjustment.</source>
   <translation>Jsou označena a zůstávají ve vyrovnání.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Data snooping rejects the worst and adjusts again, until none fails.</source>
   <translation>Data snooping vyloučí nejhorší a vyrovná znovu, dokud nevyhoví všechna.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Those that stand out of Huber's robust estimate are rejected, and the rest is adjusted.</source>
   <translation>Ta, která vybočují z Huberova robustního odhadu, se vyloučí a zbytek se vyrovná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observations that fail</source>
   <translation>Nevyhovující měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>a posteriori: multiplied by s₀</source>
   <translation>aposteriorní: násobené s₀</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>a priori</source>
   <translation>apriorní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Iterations</source>
   <translation>Iterace</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Sum of squares v'C⁻¹v</source>
   <translation>Součet čtverců vᵀC⁻¹v</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Standard deviation of unit weight s₀</source>
   <translation>Jednotková směrodatná odchylka s₀</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Standard deviations of the result</source>
   <translation>Směrodatné odchylky výsledku</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Points left out</source>
   <translation>Vynechané body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Point</source>
   <translation>Bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observations left out</source>
   <translation>Vynechaná měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observations rejected</source>
   <translation>Vyloučená měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Reason</source>
   <translation>Důvod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Kind</source>
   <translation>Druh</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Values</source>
   <translation>Hodnoty</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Redundancy</source>
   <translation>Redundance</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Unit</source>
   <translation>Jednotka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>RMS σ a priori</source>
   <translation>RMS apriorní σ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>RMS v</source>
   <translation>RMS v</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Largest |v|</source>
   <translation>Největší |v|</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Observed [{unit}]</source>
   <translation>Měřeno [{unit}]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Row</source>
   <translation>Řádek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Effect [mm]</source>
   <translation>Vliv [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Verdict</source>
   <translation>Hodnocení</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>v is the residual, adjusted minus observed; σ the a priori standard deviation; r the redundancy number; w and τ the statistics of Baarda and Pope; ∇ the minimal detectable bias. The effect is how far such a bias would move one end of the observation against the other.</source>
   <translation>v je oprava, vyrovnaná hodnota minus měřená; σ apriorní směrodatná odchylka; r číslo redundance; w a τ Baardova a Popeova statistika; ∇ nejmenší odhalitelná chyba. Vliv udává, o kolik by taková chyba posunula jeden konec měření vůči druhému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Residuals</source>
   <translation>Opravy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Pope's τ</source>
   <translation>Popeovo τ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Baarda's w</source>
   <translation>Baardovo w</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Count</source>
   <translation>Počet</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Standardised residuals. Without blunders or systematic errors they follow the curve.</source>
   <translation>Normované opravy. Bez hrubých a systematických chyb sledují křivku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Largest test statistics</source>
   <translation>Největší testové statistiky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>All observations</source>
   <translation>Všechna měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>v east [mm]</source>
   <translation>v východ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>v north [mm]</source>
   <translation>v sever [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>v up [mm]</source>
   <translation>v výška [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Statistic</source>
   <translation>Statistika</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Vectors tested as a whole</source>
   <translation>Vektory testované jako celek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Critical value</source>
   <translation>Kritická hodnota</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>p-value</source>
   <translation>p-hodnota</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Reliability of the observations</source>
   <translation>Spolehlivost měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>The least controlled come first. The effect is how far a bias that just escapes its test would move one end of the observation against the other.</source>
   <translation>Nejméně kontrolovaná měření jsou první. Vliv udává, o kolik by chyba, která právě unikne testu, posunula jeden konec měření vůči druhému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>estimated</source>
   <translation>odhadnuta</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>negative; a priori weights kept</source>
   <translation>záporná; ponechány apriorní váhy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>cannot be estimated; a priori weights kept</source>
   <translation>nelze odhadnout; ponechány apriorní váhy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Group</source>
   <translation>Skupina</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Factor</source>
   <translation>Faktor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Variance</source>
   <translation>Variance</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Variance components</source>
   <translation>Varianční komponenty</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Outcome</source>
   <translation>Výsledek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Azimuth of zero [{unit}]</source>
   <translation>Orientační posun [{unit}]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Orientations</source>
   <translation>Orientace osnov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Station</source>
   <translation>Stanovisko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Set</source>
   <translation>Osnova</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Loop</source>
   <translation>Polygon</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Misclosure [mm]</source>
   <translation>Uzávěr [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Expected σ [mm]</source>
   <translation>Očekávaná σ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Levelling loops</source>
   <translation>Nivelační polygony</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Vector loops</source>
   <translation>Polygony vektorů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Independent loops and lines between fixed points: {count}. Over the critical value {critical}: {failed}. The test uses the a priori covariances, without correlation between one line and another.</source>
   <translation>Nezávislé uzavřené polygony a pořady mezi pevnými body: {count}. Nad kritickou hodnotou {critical}: {failed}. Test používá apriorní kovariance, bez korelace mezi jednotlivými spojnicemi.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Two epochs of this plan detect a horizontal movement of {size} mm at the weakest point, {id}.</source>
   <translation>Dvě etapy podle tohoto návrhu odhalí na nejslabším bodě ({id}) vodorovný posun {size} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Two epochs of this plan detect a vertical movement of {size} mm at the weakest point, {id}.</source>
   <translation>Dvě etapy podle tohoto návrhu odhalí na nejslabším bodě ({id}) svislý posun {size} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>The plan has no redundancy: no blunder could be found.</source>
   <translation>Návrh nemá nadbytečná měření: nebylo by možné odhalit žádnou hrubou chybu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>The plan with its confidence ellipses. Diamonds are fixed or weighted points; thick lines are observations that no others check.</source>
   <translation>Návrh s elipsami spolehlivosti. Kosočtverce jsou pevné nebo vážené body; silné čáry jsou měření, která žádná jiná nekontrolují.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Detectable horizontal movement [mm]</source>
   <translation>Zjistitelný vodorovný posun [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Detectable vertical movement [mm]</source>
   <translation>Zjistitelný svislý posun [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Found with the probability {power} by the test of one point at the significance level {alpha}, between two independent epochs on the same datum. Horizontally it holds for the point's weakest direction.</source>
   <translation>Test jednoho bodu jej odhalí s pravděpodobností {power} na hladině významnosti {alpha}, a to mezi dvěma nezávislými etapami se stejným umístěním sítě. Vodorovný posun platí pro nejslabší směr bodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Smallest detectable movement</source>
   <translation>Nejmenší zjistitelný posun</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Network design</source>
   <translation>Návrh sítě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>σ east [mm]</source>
   <translation>σ východ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>σ north [mm]</source>
   <translation>σ sever [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>σ up [mm]</source>
   <translation>σ výška [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Azimuth of a [°]</source>
   <translation>Azimut poloosy a [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>East [m]</source>
   <translation>Východ [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>North [m]</source>
   <translation>Sever [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Height [m]</source>
   <translation>Výška [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Adjusted coordinates</source>
   <translation>Vyrovnané souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Role</source>
   <translation>Role</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Geocentric coordinates</source>
   <translation>Geocentrické souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>East [mm]</source>
   <translation>Východ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>North [mm]</source>
   <translation>Sever [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Up [mm]</source>
   <translation>Výška [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Datum points and weighted points: adjusted minus given</source>
   <translation>Opěrné a vážené body: vyrovnané minus dané</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Average mean position error [mm]</source>
   <translation>Průměrná střední polohová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Average mean coordinate error [mm]</source>
   <translation>Průměrná střední souřadnicová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Average volume of the confidence ellipsoids [mm³]</source>
   <translation>Průměrný objem elipsoidů spolehlivosti [mm³]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Trace of the covariance [mm²]</source>
   <translation>Stopa kovarianční matice [mm²]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Rank of the covariance</source>
   <translation>Hodnost kovarianční matice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Natural logarithm of its determinant, in mm²</source>
   <translation>Přirozený logaritmus jejího determinantu, v mm²</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Natural logarithm of the volume of its hyperellipsoid, in mm</source>
   <translation>Přirozený logaritmus objemu jejího hyperelipsoidu, v mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Precision</source>
   <translation>Přesnost</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>a and b are the semi-axes of the {percent} % confidence ellipse: the standard ones times {factor}.</source>
   <translation>a, b jsou poloosy elipsy spolehlivosti {percent} %: {factor}násobek poloos střední elipsy chyb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Mean position error [mm]</source>
   <translation>Střední polohová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Mean coordinate error [mm]</source>
   <translation>Střední souřadnicová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Relative precision of observed pairs</source>
   <translation>Relativní přesnost měřených dvojic</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Pair</source>
   <translation>Dvojice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Passes its test</source>
   <translation>Vyhovuje testu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Not checked by others</source>
   <translation>Nekontrolováno ostatními</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Suspect</source>
   <translation>Podezřelé</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Most suspect</source>
   <translation>Nejvíce podezřelé</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Rejected</source>
   <translation>Vyloučeno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Adjusted point</source>
   <translation>Vyrovnaný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Weighted point</source>
   <translation>Vážený bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significant movement at {count} of {total} tested points: {ids}.</source>
   <translation>Významný posun je u {count} z celkem {total} testovaných bodů: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The largest is {length} mm, at point {id}.</source>
   <translation>Největší je {length} mm, u bodu {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>No significant movement at any tested point ({total} in all).</source>
   <translation>U žádného testovaného bodu není významný posun (celkem bodů: {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Over the limit of {limit} mm: {ids}.</source>
   <translation>Nad mezí {limit} mm: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Over the limit of {limit} mm, but not proven by the test: {ids}.</source>
   <translation>Nad mezí {limit} mm, ale testem neprokázáno: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>No displacement is over the limit of {limit} mm.</source>
   <translation>Žádný posun nepřekračuje mez {limit} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Not tested: {ids}.</source>
   <translation>Netestováno: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only horizontal movement was tested.</source>
   <translation>Testovány byly jen vodorovné posuny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only heights were tested.</source>
   <translation>Testovány byly jen výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The network as a whole shows no significant deformation, so these may be false alarms. False alarms to expect by chance: {alarms}.</source>
   <translation>Síť jako celek nevykazuje významnou deformaci, může tedy jít o plané poplachy. Očekávaný počet náhodných planých poplachů: {alarms}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The network as a whole has deformed significantly, although no single point stands out.</source>
   <translation>Síť jako celek se významně deformovala, ačkoli žádný jednotlivý bod nevybočuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Length [mm]</source>
   <translation>Velikost [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Azimuth [°]</source>
   <translation>Azimut [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Semi-major [mm]</source>
   <translation>Hlavní poloosa [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Semi-minor [mm]</source>
   <translation>Vedlejší poloosa [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Result</source>
   <translation>Výsledek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Precision of the displacements</source>
   <translation>Přesnost posunů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Detectable [mm]</source>
   <translation>Zjistitelný [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Points that moved or passed the limit are red diamonds.</source>
   <translation>Body, které se posunuly nebo překročily mez, jsou červené kosočtverce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Horizontal displacements with their {percent} % confidence ellipses. Points that moved or passed the limit are red diamonds.</source>
   <translation>Vodorovné posuny s elipsami spolehlivosti {percent} %. Body, které se posunuly nebo překročily mez, jsou červené kosočtverce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Limit</source>
   <translation>Mez</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Displacement [mm]</source>
   <translation>Posun [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Change of height [mm]</source>
   <translation>Změna výšky [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significant displacements are red.</source>
   <translation>Významné posuny jsou červené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The {count} largest displacements. Significant ones are red.</source>
   <translation>Největší posuny (počet: {count}). Významné jsou červené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Equal variance factors</source>
   <translation>Rovnost variančních faktorů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Congruence of all points</source>
   <translation>Shodnost všech bodů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Congruence of the reference points</source>
   <translation>Shodnost vztažných bodů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>passed</source>
   <translation>vyhovuje</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>failed</source>
   <translation>nevyhovuje</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Test</source>
   <translation>Test</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Rank</source>
   <translation>Hodnost</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Tests of the network</source>
   <translation>Testy sítě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>stepwise removal of the worst point</source>
   <translation>postupné vylučování nejhoršího bodu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>iteratively weighted similarity transformation</source>
   <translation>iterativně vážená podobnostní transformace</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>largest congruent group, of all subsets</source>
   <translation>největší shodná skupina ze všech podmnožin</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>largest congruent group, by a bounded search</source>
   <translation>největší shodná skupina, omezeným hledáním</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>taken as known (a priori); χ² tests in F form</source>
   <translation>považován za známý (apriorní); testy χ² ve tvaru F</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>a posteriori, not pooled; degrees of freedom: {freedom}</source>
   <translation>aposteriorní, nesloučený; stupně volnosti: {freedom}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>a posteriori, pooled to {factor}; degrees of freedom: {freedom}</source>
   <translation>aposteriorní, sloučený na {factor}; stupně volnosti: {freedom}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Epoch</source>
   <translation>Etapa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Variance factor</source>
   <translation>Varianční faktor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Points in common</source>
   <translation>Společné body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only in the first epoch</source>
   <translation>Jen v první etapě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only in the second epoch</source>
   <translation>Jen ve druhé etapě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Dimension</source>
   <translation>Rozměr</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Removed between the epochs</source>
   <translation>Odstraněno mezi etapami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Search method</source>
   <translation>Metoda hledání</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Reference points</source>
   <translation>Vztažné body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Second congruent group</source>
   <translation>Druhá shodná skupina</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significance level of the network's tests</source>
   <translation>Hladina významnosti testů sítě</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significance level of each point</source>
   <translation>Hladina významnosti pro jeden bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>False alarms to expect if nothing has moved</source>
   <translation>Očekávané plané poplachy, pokud se nic neposunulo</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Confidence level</source>
   <translation>Hladina spolehlivosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Displacements are the second epoch minus the first. A statistic is the quadratic form of the displacements over its rank and the variance factor. Above its critical value, a movement is significant.</source>
   <translation>Posuny jsou rozdílem druhá etapa minus první. Statistika je kvadratická forma posunů dělená svou hodností a variančním faktorem. Překročí-li kritickou hodnotu, je posun významný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Deformation test</source>
   <translation>Test deformací</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>left-lateral</source>
   <translation>levostranně</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>right-lateral</source>
   <translation>pravostranně</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>opening</source>
   <translation>rozevírání</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>closing</source>
   <translation>svírání</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>down</source>
   <translation>dolů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The points do not determine the motion of the side '{block}' against '{against}'.</source>
   <translation>Body neurčují pohyb strany „{block}“ vůči straně „{against}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The motion of the side '{block}' against '{against}' could not be tested: {slip}.</source>
   <translation>Pohyb strany „{block}“ vůči straně „{against}“ nebylo možné testovat: {slip}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The side '{block}' moves significantly against '{against}': {slip}.</source>
   <translation>Strana „{block}“ se vůči straně „{against}“ významně pohybuje: {slip}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>No significant slip of the side '{block}' against '{against}'.</source>
   <translation>Skluz strany „{block}“ vůči straně „{against}“ není významný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>A slip of up to {bound} {unit} in a tested direction could have gone unnoticed.</source>
   <translation>Skluz až {bound} {unit} v některém testovaném směru mohl zůstat neodhalen.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Only the vertical slip is determined.</source>
   <translation>Určen je jen svislý skluz.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The two sides turn against each other.</source>
   <translation>Obě strany se vůči sobě otáčejí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The sides do not move as rigid blocks, so this result may mislead: see the notes.</source>
   <translation>Strany se nepohybují jako tuhé bloky, takže tento výsledek může být zavádějící: viz poznámky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Along the fault (left-lateral +)</source>
   <translation>Podél zlomu (levostranně +)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Across the fault (opening +)</source>
   <translation>Napříč zlomem (rozevírání +)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Vertical (up +)</source>
   <translation>Svisle (nahoru +)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>East</source>
   <translation>Východ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>North</source>
   <translation>Sever</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>p-value of the test that both sides are rigid</source>
   <translation>p-hodnota testu tuhosti obou stran</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Mean strike [°]</source>
   <translation>Střední směr zlomu [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Place on the fault (east, north)</source>
   <translation>Místo na zlomu (východ, sever)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Points of '{name}'</source>
   <translation>Body strany „{name}“</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Anticlockwise rotation [µrad/yr]</source>
   <translation>Otočení proti směru hodinových ručiček [µrad/rok]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Anticlockwise rotation [µrad]</source>
   <translation>Otočení proti směru hodinových ručiček [µrad]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>'{block}' against '{against}'</source>
   <translation>Strana „{block}“ vůči straně „{against}“</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Component</source>
   <translation>Složka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Slip [{unit}]</source>
   <translation>Skluz [{unit}]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The fault and the movement of the points. Those of the side '{block}' are red diamonds.</source>
   <translation>Zlom a pohyb bodů. Body strany „{block}“ jsou červené kosočtverce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The slip is the shift of one side against the other, fitted by least squares together with a shift and a rotation of the whole network, so it does not depend on the datum. A tilt of the network and a rotation of one side against the other join the fit only where they are clearly significant. Values are given with their standard deviations, and tested at the significance level {alpha}.</source>
   <translation>Skluz je posunutí jedné strany vůči druhé, určené metodou nejmenších čtverců společně s posunutím a otočením celé sítě, takže nezávisí na umístění sítě. Náklon sítě a otočení jedné strany vůči druhé se určují jen tehdy, jsou-li zřetelně významné. Hodnoty jsou uvedeny se směrodatnými odchylkami a testovány na hladině významnosti {alpha}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Fault test</source>
   <translation>Test zlomu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Latitude [°]</source>
   <translation>Zeměpisná šířka [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Longitude [°]</source>
   <translation>Zeměpisná délka [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>h [m]</source>
   <translation>h [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Bpv [m]</source>
   <translation>Bpv [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Y [m]</source>
   <translation>Y [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>X [m]</source>
   <translation>X [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points with a height: {count}.</source>
   <translation>Body s výškou: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>EPSG states an accuracy of {position} m for this chain and 0.03 m for the quasigeoid. These errors are nearly the same for neighbouring points, and the standard deviations below do not include them.</source>
   <translation>EPSG uvádí pro tento postup přesnost {position} m a pro kvazigeoid 0,03 m. Tyto chyby jsou u sousedních bodů téměř stejné a níže uvedené směrodatné odchylky je nezahrnují.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Chain</source>
   <translation>Postup transformace</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Covariances are turned by the meridian convergence.</source>
   <translation>Kovarianční matice jsou otočeny o meridiánovou konvergenci.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Coordinates</source>
   <translation>Souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed to {system}: {count} of {total}.</source>
   <translation>Body transformované do systému {system}: {count} z celkem {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation to S-JTSK</source>
   <translation>Transformace do S-JTSK</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed from {system} to ETRS89: {count} of {total}.</source>
   <translation>Body transformované ze systému {system} do ETRS89: {count} z celkem {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation from S-JTSK</source>
   <translation>Transformace z S-JTSK</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>{value} (derived)</source>
   <translation>{value} (odvozeno)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>{value} (given)</source>
   <translation>{value} (zadáno)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors from the origin are turned into its horizon by full rotation matrices. The osculating sphere is then projected stereographically, which keeps angles.</source>
   <translation>Vektory z počátku se úplnými maticemi rotace otočí do jeho horizontu. Oskulační koule se poté zobrazí stereograficky, což zachovává úhly.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors from the origin are turned into its horizon by full rotation matrices, and reduced for height and for the Earth's curvature.</source>
   <translation>Vektory z počátku se úplnými maticemi rotace otočí do jeho horizontu a redukují se z výšky a ze zakřivení Země.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Height differences are ellipsoidal. They part from levelled ones by the slope of the quasigeoid, often some centimetres a kilometre.</source>
   <translation>Převýšení jsou elipsoidická. Od nivelovaných se liší o sklon kvazigeoidu, často o několik centimetrů na kilometr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Origin</source>
   <translation>Počátek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Y, X and height of the origin [m]</source>
   <translation>Y, X a výška počátku [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Geocentric X, Y and Z of the origin [m]</source>
   <translation>Geocentrické X, Y a Z počátku [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Meridian convergence [°]</source>
   <translation>Meridiánová konvergence [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Base height [m]</source>
   <translation>Výška horizontu [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Radius of the sphere [m]</source>
   <translation>Poloměr koule [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Largest scale error at the base height [mm/km]</source>
   <translation>Největší délkové zkreslení ve výšce horizontu [mm/km]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>The local system</source>
   <translation>Místní soustava</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed to the local system of point {origin}: {count} of {total}.</source>
   <translation>Body transformované do místní soustavy bodu {origin}: {count} z celkem {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>These are not S-JTSK coordinates: do not file them with the cadastre.</source>
   <translation>Toto nejsou souřadnice S-JTSK: nepředávejte je do katastru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>From the origin [m]</source>
   <translation>Od počátku [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>They depart from S-JTSK by up to {departure} m, at point {point}: {rate} m a kilometre.</source>
   <translation>Od S-JTSK se odchylují až o {departure} m, u bodu {point}, tedy o {rate} m na kilometr.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>From S-JTSK [mm]</source>
   <translation>Od S-JTSK [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Local minus S-JTSK coordinates, when both agree at the origin.</source>
   <translation>Místní souřadnice minus souřadnice S-JTSK, jsou-li v počátku ztotožněny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Departure from S-JTSK</source>
   <translation>Odchylka od S-JTSK</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation to a local system</source>
   <translation>Transformace do místní soustavy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed from the local system of point {origin}: {count} of {total}.</source>
   <translation>Body transformované z místní soustavy bodu {origin}: {count} z celkem {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>They are in the frame of the origin's GNSS position, and share any error of that position.</source>
   <translation>Jsou v rámci, v němž je určena poloha počátku z GNSS, a přebírají případnou chybu této polohy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation from a local system</source>
   <translation>Transformace z místní soustavy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed from {source} to {target}: {count}. Their coordinates changed by up to {shift} m.</source>
   <translation>Body transformované z {source} do {target}: {count}. Jejich souřadnice se změnily až o {shift} m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Change east [mm]</source>
   <translation>Změna východ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Change north [mm]</source>
   <translation>Změna sever [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Change up [mm]</source>
   <translation>Změna výšky [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors transformed from {source} to {target}: {count}. They changed by up to {shift} mm.</source>
   <translation>Vektory transformované z {source} do {target}: {count}. Změnily se až o {shift} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors</source>
   <translation>Vektory</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Each coordinate stays at its own date: only the motion of the frames is taken out or put in.</source>
   <translation>Každá souřadnice zůstává vztažena ke svému datu: odečítá se nebo přičítá jen vzájemný pohyb rámců.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation between reference frames</source>
   <translation>Transformace mezi referenčními rámci</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>First date</source>
   <translation>První termín</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Last date</source>
   <translation>Poslední termín</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>installed</source>
   <translation>nainstalována</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>already there</source>
   <translation>již k dispozici</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>missing</source>
   <translation>chybí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Grids installed in '{folder}': {installed}. Already there: {present}.</source>
   <translation>Mřížky nainstalované do složky „{folder}“: {installed}. Již k dispozici: {present}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Each file was checked against its SHA-256 hash. The grids are licensed under CC BY 4.0.</source>
   <translation>Každý soubor byl ověřen podle otisku SHA-256. Mřížky jsou šířeny pod licencí CC BY 4.0.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Grid</source>
   <translation>Mřížka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>State</source>
   <translation>Stav</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Credit</source>
   <translation>Zdroj</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Installation of grids</source>
   <translation>Instalace mřížek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/html.py" />
   <source>The first {shown} rows of {total} are shown.</source>
   <translation>Zobrazeny jsou jen první řádky ({shown} z celkem {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/html.py" />
   <source>Notes</source>
   <translation>Poznámky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Stable Cadastre ({system})</source>
   <translation>Stabilní katastr ({system})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Source system</source>
   <translation>Výchozí systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Target system</source>
   <translation>Cílový systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Distribution of residuals</source>
   <translation>Dotransformace</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Identical points</source>
   <translation>Identické body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>There are too few identical points to tell how well the key predicts a new one.</source>
   <translation>Identických bodů je příliš málo na posouzení, jak přesně klíč určí nový bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Inside the key's area, expect a new point to be off by about {position} mm in position.</source>
   <translation>Uvnitř území klíče očekávejte u nového bodu chybu asi {position} mm v poloze.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Inside the key's area, expect a new point to be off by about {position} mm in position and {height} mm in height.</source>
   <translation>Uvnitř území klíče očekávejte u nového bodu chybu asi {position} mm v poloze a {height} mm ve výšce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>{method}: the key fits its {count} identical points to {rms} mm in position (root mean square).</source>
   <translation>{method}: klíč souhlasí s identickými body (počet: {count}) na {rms} mm v poloze (kvadratický průměr).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>These points fail the test of identity: {ids}.</source>
   <translation>Tyto body nevyhovují testu identity: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>No point fails the test of identity.</source>
   <translation>Všechny testované body vyhovují testu identity.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Fitted transformation</source>
   <translation>Transformační klíč</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Significance level, for all points together</source>
   <translation>Hladina významnosti pro všechny body společně</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Position and height</source>
   <translation>Poloha a výška</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Position</source>
   <translation>Poloha</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Height</source>
   <translation>Výška</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Fit</source>
   <translation>Vyrovnání</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Parameters</source>
   <translation>Parametry</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Root mean square</source>
   <translation>Kvadratický průměr</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Position [mm]</source>
   <translation>Poloha [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Height [mm]</source>
   <translation>Výška [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Residuals of the fit</source>
   <translation>Opravy z vyrovnání</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Leave-one-out error</source>
   <translation>Chyba při vynechání bodu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>From the standard deviations</source>
   <translation>Ze směrodatných odchylek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Without standard deviations</source>
   <translation>Bez směrodatných odchylek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Undistributed [mm]</source>
   <translation>Bez dotransformace [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>With Jung [mm]</source>
   <translation>Podle Junga [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>With spline [mm]</source>
   <translation>Se splajnem [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Comparison of the methods</source>
   <translation>Porovnání metod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Each point in turn is left out and predicted from the rest. The methods are ranked by that error in position, since more parameters always fit better and often predict worse. The marked one is the key.</source>
   <translation>Každý bod se postupně vynechá a určí z ostatních. Metody jsou seřazeny podle této chyby v poloze, protože více parametrů vždy lépe přiléhá, ale nové body často určuje hůře. Označená metoda je použita v klíči.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Fit [mm]</source>
   <translation>Opravy [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Left out [mm]</source>
   <translation>Při vynechání [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Height fit [mm]</source>
   <translation>Opravy výšek [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Height left out [mm]</source>
   <translation>Výška při vynechání [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Not fitted</source>
   <translation>Nevypočteno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Residuals: transformed minus given, before any distribution. Suspect points stand out.</source>
   <translation>Opravy: transformované minus dané, před případnou dotransformací. Podezřelé body jsou zvýrazněny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Statistic of height</source>
   <translation>Statistika výšky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>{id} (check)</source>
   <translation>{id} (kontrolní)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Each term is tested against zero, and the significant ones are marked. All stay in the key: if no term of the highest degree is marked, choose a lower degree.</source>
   <translation>U každého členu se testuje, zda se liší od nuly, a významné jsou označeny. V klíči zůstávají všechny: není-li označen žádný člen nejvyššího stupně, zvolte nižší stupeň.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Value</source>
   <translation>Hodnota</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Standard deviation</source>
   <translation>Směrodatná odchylka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>These rotations need the full matrix. A program that takes them for small angles, as PROJ does without +exact, misses by up to {distance} mm with the Bursa-Wolf parameters.</source>
   <translation>Tato otočení vyžadují úplnou matici. Program, který je považuje za malé úhly, jako PROJ bez +exact, se s parametry Burša-Wolf zmýlí až o {distance} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>PROJ pipeline</source>
   <translation>Řetězec PROJ (pipeline)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>PROJ cannot express the spatial quadratic or distributed residuals.</source>
   <translation>PROJ neumí vyjádřit prostorovou kvadratickou transformaci ani dotransformaci.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>It takes X, Y, Z, or longitude and latitude in degrees, or east and north in metres.</source>
   <translation>Přijímá X, Y, Z, nebo zeměpisnou délku a šířku ve stupních, nebo východ a sever v metrech.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>It transforms positions only: heights pass unchanged, and it never ends at X, Y, Z.</source>
   <translation>Transformuje jen polohy: výšky procházejí beze změny a výsledkem nikdy nejsou X, Y, Z.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Points transformed from {start} to {end}: {count}.</source>
   <translation>Transformované body ({start} → {end}): {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Points outside that area, where the error may be far larger: {count}.</source>
   <translation>Body mimo toto území, kde může být chyba mnohem větší: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Key</source>
   <translation>Klíč</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Direction</source>
   <translation>Směr</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Target to source</source>
   <translation>Z cílového systému do výchozího</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Source to target</source>
   <translation>Z výchozího systému do cílového</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>The key's uncertainty at each point</source>
   <translation>Nejistota klíče v jednotlivých bodech</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>These standard deviations follow from the scatter of the identical points. They hold if the method suits the two systems, and leave out the target's local distortion at the point itself.</source>
   <translation>Tyto směrodatné odchylky vycházejí z rozptylu identických bodů. Platí, pokud metoda oběma systémům vyhovuje, a nezahrnují místní deformaci cílového systému v samotném bodě.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Outside</source>
   <translation>Vně</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>yes</source>
   <translation>ano</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>no</source>
   <translation>ne</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Applied transformation</source>
   <translation>Transformace klíčem</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>{date} (forecast)</source>
   <translation>{date} (předpověď)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Displacements, with their standard deviations</source>
   <translation>Posuny a jejich směrodatné odchylky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Up</source>
   <translation>Výška</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Velocities in mm a year, with their standard deviations</source>
   <translation>Rychlosti v mm za rok a jejich směrodatné odchylky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>First moved</source>
   <translation>První posun</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Limit passed</source>
   <translation>Překročení meze</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Movement [mm]</source>
   <translation>Posun [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Which way</source>
   <translation>Směr</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Limit of {limit} mm</source>
   <translation>Mez {limit} mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>How sure</source>
   <translation>Průkaznost posunu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Speed [mm/yr]</source>
   <translation>Rychlost [mm/rok]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>The velocity has changed</source>
   <translation>Rychlost se změnila</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Point {id}: {result}</source>
   <translation>Bod {id}: {result}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>The point through time. The bars are {percent} % confidence intervals.</source>
   <translation>Bod v čase. Úsečky jsou intervaly spolehlivosti {percent} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Seen from above, north up. Measuring errors alone keep the arrow inside the ellipse with a probability of {percent} %. The dashed circle is the limit.</source>
   <translation>Pohled shora, sever nahoře. Při pouhých chybách měření zůstane šipka uvnitř elipsy s pravděpodobností {percent} %. Čárkovaná kružnice je mez.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>the largest group of points that has kept its shape</source>
   <translation>největší skupina bodů, která si zachovala tvar</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>coordinates as given</source>
   <translation>souřadnice, jak jsou zadány</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>reference points chosen by the surveyor</source>
   <translation>vztažné body zvolené geodetem</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>{statistic} against the critical value {critical}</source>
   <translation>{statistic} při kritické hodnotě {critical}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Epochs</source>
   <translation>Etapy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Coordinate system</source>
   <translation>Souřadnicový systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Reference</source>
   <translation>Vztažný základ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>A displacement is the later position minus the earlier one, on the axes of the map. Each was tested against its own covariance with an F test. The limit is judged on the length of the displacement in the tested dimension, whether or not the test proves it.</source>
   <translation>Posun je pozdější poloha minus dřívější, v osách mapy. Každý byl testován F-testem podle své kovarianční matice. Mez se posuzuje podle velikosti posunu v testovaném rozměru, ať jej test prokáže, či nikoli.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Conclusion of the computation</source>
   <translation>Závěr výpočtu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Warnings</source>
   <translation>Varování</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Movement was found at {count} of {total} points.</source>
   <translation>Posun byl zjištěn u {count} z celkem {total} bodů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>No movement was found. Points tested: {total}.</source>
   <translation>Nebyl zjištěn žádný posun. Testované body: {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Points over the limit of {limit} mm: {count} ({ids}).</source>
   <translation>Body nad mezí {limit} mm: {count} ({ids}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The largest movement is {length} mm at point {id}; its direction is {direction}.</source>
   <translation>Největší posun je {length} mm u bodu {id}; směr: {direction}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>At its mean speed, point {id} will be the next to reach the limit, around {date}.</source>
   <translation>Při své průměrné rychlosti dosáhne meze jako další bod {id}, přibližně {date}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Caution: no group of points stayed still, so the movements have no firm reference.</source>
   <translation>Pozor: žádná skupina bodů nezůstala v klidu, posuny proto nemají pevný vztažný základ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Caution: the reference points have moved against each other, which distorts the other movements.</source>
   <translation>Pozor: vztažné body se vůči sobě posunuly, což zkresluje ostatní posuny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Caution: the measurements cannot tell which of two groups of points stayed still.</source>
   <translation>Pozor: z měření nelze rozhodnout, která ze dvou skupin bodů zůstala v klidu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>What moved</source>
   <translation>Co se posunulo</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>These are the {shown} largest of {total}. The table after the map lists all points.</source>
   <translation>Uvedeny jsou největší posuny ({shown} z celkem {total}). Všechny body obsahuje tabulka za mapou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Every measurement has small errors, so a point counts as moved only if they can hardly explain its change. A point that stood still has a chance of at most {percent} % of being called moved, which makes {alarms} false alarms on average among these points. 'Very probable' means that measuring errors would cause such a change less than once in a thousand times.</source>
   <translation>Každé měření má drobné chyby, proto se bod považuje za posunutý, jen pokud jimi jeho změnu lze stěží vysvětlit. Bod, který zůstal v klidu, bude označen za posunutý s pravděpodobností nejvýše {percent} %; průměrný počet planých poplachů mezi těmito body je tedy {alarms}. „Velmi pravděpodobný“ znamená, že by chyby měření takovou změnu způsobily méně než jednou z tisíce případů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>A small movement may go unnoticed. At a typical point these measurements would detect {typical} mm, and at the weakest {weakest} mm, with a probability of {power} %.</source>
   <translation>Malý posun může zůstat neodhalen. U typického bodu by tato měření odhalila {typical} mm a u nejslabšího {weakest} mm, a to s pravděpodobností {power} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>That holds for a steady movement over the whole period.</source>
   <translation>Platí to pro rovnoměrný pohyb po celé období.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Movements are measured against the reference points, which are taken to stand still: {ids}.</source>
   <translation>Posuny se určují vůči vztažným bodům, které se považují za nehybné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>These points fit that group but fail their own test, which may be a false alarm: {ids}.</source>
   <translation>Tyto body do této skupiny zapadají, ale nevyhovují vlastnímu testu, což může být planý poplach: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The coordinates were compared as given, so the points that the surveys started from must stand still.</source>
   <translation>Souřadnice byly porovnány tak, jak byly zadány, proto musí být body, z nichž měření vycházela, nehybné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Measured only once, and so not compared: {ids}.</source>
   <translation>Zaměřeny jen jednou, a proto neporovnány: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The computation gave warnings. They are listed at the end of this report.</source>
   <translation>Při výpočtu vznikla varování. Jsou uvedena na konci této zprávy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The largest movements. The red ones are more than measuring errors can explain.</source>
   <translation>Největší posuny. Červené jsou větší, než lze vysvětlit chybami měření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>How sure this is</source>
   <translation>Jak jistý je výsledek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>north-east</source>
   <translation>severovýchod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>south-east</source>
   <translation>jihovýchod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>south-west</source>
   <translation>jihozápad</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>north-west</source>
   <translation>severozápad</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>upwards</source>
   <translation>nahoru</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>downwards</source>
   <translation>dolů</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>not proven</source>
   <translation>neprokázaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>very probable</source>
   <translation>velmi pravděpodobný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>probable</source>
   <translation>pravděpodobný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>{amount} mm over</source>
   <translation>{amount} mm nad mezí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>{amount} mm under</source>
   <translation>{amount} mm pod mezí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>Compared</source>
   <translation>Porovnáno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>Period</source>
   <translation>Období</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>{start} to {end}</source>
   <translation>{start} až {end}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>vertical (1D)</source>
   <translation>výška (1D)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>horizontal (2D)</source>
   <translation>poloha (2D)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>horizontal and vertical (3D)</source>
   <translation>poloha a výška (3D)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>shift</source>
   <translation>posunutí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>tilt</source>
   <translation>náklon</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>moved, over the limit</source>
   <translation>posunutý, nad mezí</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>over the limit, not proven</source>
   <translation>nad mezí, neprokázáno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>moved, reference point</source>
   <translation>posunutý, vztažný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>moved</source>
   <translation>posunutý</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>reference point</source>
   <translation>vztažný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>stable</source>
   <translation>stabilní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>not tested</source>
   <translation>netestováno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>The coordinates were compared as given.</source>
   <translation>Souřadnice byly porovnány tak, jak byly zadány.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>Displacements refer to the reference points: {ids}.</source>
   <translation>Posuny jsou určeny vůči vztažným bodům: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>Displacements refer to the stable points that the search found: {ids}.</source>
   <translation>Posuny jsou určeny vůči nalezeným stabilním bodům: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>No stable group of points was found, so the displacements have no firm reference.</source>
   <translation>Nebyla nalezena žádná stabilní skupina bodů, posuny proto nemají pevný vztažný základ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>These points have not kept their shape, so the displacements are distorted.</source>
   <translation>Tyto body si nezachovaly tvar, takže posuny jsou zkreslené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>Another group could equally be the stable one: {ids}.</source>
   <translation>Stejně dobře by mohla být stabilní jiná skupina: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>'Stable' means that no movement was shown. The detectable movement is the smallest that the test finds with a probability of {power} %, in the least favourable direction.</source>
   <translation>„Stabilní“ znamená, že posun nebyl prokázán. Zjistitelný posun je nejmenší posun, který test odhalí s pravděpodobností {power} % v nejméně příznivém směru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>The survey is not precise enough to be sure of detecting a movement of {limit} mm at: {ids}.</source>
   <translation>Měření není dost přesné, aby spolehlivě odhalilo posun {limit} mm u těchto bodů: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>A point has moved if its velocity is significant, or its displacement from its first date is on any later date. All dates of a point are tested together (Šidák): at the significance level if the velocity is significant or robust, and otherwise at a tenth of it.</source>
   <translation>Bod se posunul, je-li významná jeho rychlost, nebo jeho posun od prvního termínu v kterémkoli pozdějším. Všechny termíny bodu se testují společně (Šidák): na hladině významnosti, je-li rychlost významná nebo robustní, jinak na její desetině.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>From {start} to {end}, no significant movement at any tested point ({total} in all).</source>
   <translation>Od {start} do {end} není u žádného testovaného bodu významný posun (celkem bodů: {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>From {start} to {end}, significant movement at {count} of {total} tested points: {ids}.</source>
   <translation>Od {start} do {end} je významný posun u {count} z celkem {total} testovaných bodů: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>The fastest is point {id}, at {speed} mm a year.</source>
   <translation>Nejrychlejší je bod {id}, s rychlostí {speed} mm za rok.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>The velocity has changed significantly at: {ids}.</source>
   <translation>Rychlost se významně změnila u těchto bodů: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>False alarms to expect by chance: at most {alarms}.</source>
   <translation>Očekávaný počet náhodných planých poplachů: nejvýše {alarms}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>On its latest date, no point is over the limit of {limit} mm.</source>
   <translation>Ve svém posledním termínu není žádný bod nad mezí {limit} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Over the limit of {limit} mm, with the date on which that was first measured: {ids}.</source>
   <translation>Nad mezí {limit} mm, s datem, kdy to bylo poprvé naměřeno: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Over the limit of {limit} mm on an earlier date, but no longer: {ids}.</source>
   <translation>Nad mezí {limit} mm v dřívějším termínu, nyní již ne: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>At their mean velocity, these points will reach the limit of {limit} mm: {ids}.</source>
   <translation>Při své průměrné rychlosti dosáhnou meze {limit} mm tyto body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Horizontal velocities with their {percent} % confidence ellipses. Points that moved or passed the limit are red diamonds.</source>
   <translation>Vodorovné rychlosti s elipsami spolehlivosti {percent} %. Body, které se posunuly nebo překročily mez, jsou červené kosočtverce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Detectable [mm/yr]</source>
   <translation>Zjistitelná rychlost [mm/rok]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Displacements in mm, from the first date to the last</source>
   <translation>Posuny v mm od prvního termínu do posledního</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Length</source>
   <translation>Velikost</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Accelerations in mm a year per year, with their standard deviations</source>
   <translation>Zrychlení v mm/rok² a jejich směrodatné odchylky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Significant</source>
   <translation>Významné</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Each point through time</source>
   <translation>Jednotlivé body v čase</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Bars are {percent} % confidence intervals of the displacement, and straight lines show the velocity.</source>
   <translation>Úsečky jsou intervaly spolehlivosti posunu ({percent} %) a přímky znázorňují rychlost.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Points plotted: {count} of {total}, those with the largest displacements first.</source>
   <translation>Vykreslené body: {count} z celkem {total}, od největších posunů.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Velocities are weighted least-squares lines through the positions, and accelerations come from parabolas. A forecast continues the mean velocity from the latest displacement: it is no promise.</source>
   <translation>Rychlosti vycházejí z přímek proložených polohami váženou metodou nejmenších čtverců, zrychlení z parabol. Předpověď pokračuje průměrnou rychlostí od posledního posunu: není zárukou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Series of epochs</source>
   <translation>Řada etap</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>µstrain/yr</source>
   <translation>µstrain/rok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>µstrain</source>
   <translation>µstrain</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Every triangle is a sliver, so the points give no reliable strain.</source>
   <translation>Všechny trojúhelníky jsou úzké, body proto nedávají spolehlivé přetvoření.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The strain could not be tested, for want of standard deviations.</source>
   <translation>Přetvoření nebylo možné testovat, protože chybějí směrodatné odchylky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Significant strain in {count} of {total} tested triangles.</source>
   <translation>Významné přetvoření je u {count} z celkem {total} testovaných trojúhelníků.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>No significant strain in any tested triangle ({total} in all).</source>
   <translation>V žádném testovaném trojúhelníku není významné přetvoření (celkem trojúhelníků: {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The largest is an extension of {strain} {unit} along the azimuth {azimuth}°, in the triangle {ids}.</source>
   <translation>Největší je protažení {strain} {unit} v azimutu {azimuth}°, v trojúhelníku {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The largest is a compression of {strain} {unit} along the azimuth {azimuth}°, in the triangle {ids}.</source>
   <translation>Největší je stlačení {strain} {unit} v azimutu {azimuth}°, v trojúhelníku {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The largest is {strain} {unit}, equal in all directions, in the triangle {ids}.</source>
   <translation>Největší je {strain} {unit}, stejné ve všech směrech, v trojúhelníku {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>False alarms to expect by chance: {alarms}.</source>
   <translation>Očekávaný počet náhodných planých poplachů: {alarms}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Slivers, which do not count: {count}.</source>
   <translation>Úzké trojúhelníky, které se nezapočítávají: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>no strain shown</source>
   <translation>přetvoření neprokázáno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>sliver</source>
   <translation>úzký</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>deformed</source>
   <translation>přetvořený</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Triangle</source>
   <translation>Trojúhelník</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Dilatation</source>
   <translation>Dilatace</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Shear</source>
   <translation>Smyk</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Rotation</source>
   <translation>Otočení</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Azimuth of ε₁ [°]</source>
   <translation>Azimut ε₁ [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The triangles, and the movement of the points. Deformed triangles are red.</source>
   <translation>Trojúhelníky a pohyb bodů. Přetvořené trojúhelníky jsou červené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Triangles</source>
   <translation>Trojúhelníky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Smallest angle of a triangle that is no sliver</source>
   <translation>Nejmenší úhel trojúhelníku, který ještě není úzký</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Significance level of each triangle</source>
   <translation>Hladina významnosti pro jeden trojúhelník</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Strain is uniform within each Delaunay triangle. ε₁ and ε₂ are the greatest and the least principal strain, with extension positive. Dilatation is ε₁ + ε₂, and shear is ε₁ − ε₂. Rotation is anticlockwise, in microradians; it depends on the datum and is no part of the test. One µstrain is 1 mm in 1 km.</source>
   <translation>Přetvoření je uvnitř každého Delaunayova trojúhelníku homogenní. ε₁ a ε₂ jsou největší a nejmenší hlavní přetvoření, protažení je kladné. Dilatace je ε₁ + ε₂ a smyk ε₁ − ε₂. Otočení je proti směru hodinových ručiček, v mikroradiánech; závisí na umístění sítě a do testu nevstupuje. Jeden µstrain je 1 mm na 1 km.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Strain in {unit}, with standard deviations</source>
   <translation>Přetvoření v {unit} a jeho směrodatné odchylky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Strain</source>
   <translation>Přetvoření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Points: {points}. Vectors: {vectors}. Observations: {observations}.</source>
   <translation>Body: {points}. Vektory: {vectors}. Měření: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>The file was read as {format}.</source>
   <translation>Soubor byl načten jako {format}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>The file holds a finished solution, which is the epoch.</source>
   <translation>Soubor obsahuje hotové řešení, které tvoří etapu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Something was left out or assumed: see the warnings.</source>
   <translation>Něco bylo vynecháno nebo se jen předpokládá: viz varování.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>File</source>
   <translation>Soubor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Reference frame</source>
   <translation>Referenční rámec</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Observed coordinates</source>
   <translation>Měřené souřadnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Groups of correlated values</source>
   <translation>Skupiny korelovaných hodnot</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Content</source>
   <translation>Obsah</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>The file's description</source>
   <translation>Popis souboru</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Import of a survey file</source>
   <translation>Import souboru měření</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/time_plot.py" />
   <source>Days from {date}</source>
   <translation>Dny od {date}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/time_plot.py" />
   <source>Year</source>
   <translation>Rok</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Estimates the precision of each group of observations from the residuals (iterated MINQUE), and adjusts with those weights. Each group needs about ten degrees of freedom or more.</source>
   <translation>Odhadne přesnost každé skupiny měření z oprav (iterovaný MINQUE) a s těmito vahami síť vyrovná. Každá skupina potřebuje alespoň asi deset stupňů volnosti.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Per geocentric axis</source>
   <translation>Po geocentrických osách</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Horizontal and vertical</source>
   <translation>Vodorovná a svislá</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Per kind of observation</source>
   <translation>Podle druhu měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Per group or session</source>
   <translation>Podle skupiny nebo seance</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>What happens to observations that fail their test. Data snooping rejects the worst and adjusts again; the robust mode finds several at once. The report lists each one.</source>
   <translation>Co se stane s měřeními, která nevyhoví testu. Data snooping vyloučí nejhorší a vyrovná znovu; robustní režim jich najde několik najednou. Protokol každé uvede.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Flag them and keep them</source>
   <translation>Označit a ponechat</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Reject them one by one (data snooping)</source>
   <translation>Vylučovat po jednom (data snooping)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Robust (Huber)</source>
   <translation>Robustně (Huber)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The day of the survey, such as 2026-05-31. It is stored with the epoch, for velocities.</source>
   <translation>Den měření, například 2026-05-31. Ukládá se s etapou pro výpočet rychlostí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Outliers</source>
   <translation>Odlehlá měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Significance level of an observation</source>
   <translation>Hladina významnosti pro jedno měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The chance that a sound observation, vector or loop fails its test, as a fraction.</source>
   <translation>Pravděpodobnost, že správné měření, vektor nebo polygon nevyhoví testu, jako číslo od 0 do 1.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Power of the tests</source>
   <translation>Síla testů</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The chance of finding a minimal detectable bias or movement, as a fraction.</source>
   <translation>Pravděpodobnost odhalení nejmenší odhalitelné chyby nebo nejmenšího zjistitelného posunu, jako číslo od 0 do 1.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The chance that a sound network fails the global model test, as a fraction.</source>
   <translation>Pravděpodobnost, že bezvadná síť nevyhoví globálnímu testu modelu, jako číslo od 0 do 1.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The confidence ellipse of each point, enlarged to be seen.</source>
   <translation>Elipsa spolehlivosti každého bodu, zvětšená tak, aby byla vidět.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The confidence ellipse of each observed pair's difference, drawn midway between its points.</source>
   <translation>Elipsa spolehlivosti souřadnicového rozdílu každé měřené dvojice, nakreslená uprostřed mezi jejími body.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Relative ellipses</source>
   <translation>Relativní elipsy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The adjusted points. As a GeoPackage they keep their full covariance for the deformation tests.</source>
   <translation>Vyrovnané body. Ve formátu GeoPackage si uchovají úplnou kovarianční matici pro testy deformací.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>A line for each observed value, with its residual, tests and reliability.</source>
   <translation>Linie pro každou měřenou hodnotu, s opravou, testy a spolehlivostí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Adjusted points</source>
   <translation>Vyrovnané body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The date '{date}' cannot be read. Write it like 2026-05-31.</source>
   <translation>Datum „{date}“ nelze přečíst. Zapište je ve tvaru 2026-05-31.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>1 Import and export</source>
   <translation>1 Import a export</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>2 Transform</source>
   <translation>2 Transformace</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>3 Adjust</source>
   <translation>3 Vyrovnání</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>4 Analyse deformation</source>
   <translation>4 Analýza deformací</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>5 Map and report</source>
   <translation>5 Mapa a zpráva</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>6 All steps in one</source>
   <translation>6 Všechny kroky najednou</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>There is not enough memory for this input. Close other programs, or use fewer points.</source>
   <translation>Pro tento vstup není dost paměti. Zavřete jiné programy, nebo použijte méně bodů.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>These are not parameters of this algorithm and have no effect: {names}.</source>
   <translation>Toto nejsou parametry tohoto nástroje a nemají žádný účinek: {names}.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>'{label}' ({name}): '{value}' was not found or cannot be used here. Check the path or layer.</source>
   <translation>„{label}“ ({name}): hodnota „{value}“ nebyla nalezena, nebo ji zde nelze použít. Zkontrolujte cestu nebo vrstvu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>'{label}' ({name}) cannot be {value}. {help}</source>
   <translation>Parametr „{label}“ ({name}) nemůže být {value}. {help}</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>National orthophoto of the place</source>
   <translation>Státní ortofoto podle místa</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Slovak orthophoto</source>
   <translation>Slovenské ortofoto</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Czech orthophoto</source>
   <translation>České ortofoto</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Own basemap: raster</source>
   <translation>Vlastní podklad: rastr</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The national orthophotos come from the internet. An own raster or address takes their place.</source>
   <translation>Státní ortofota se načítají z internetu. Vlastní rastr nebo adresa je nahradí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>A raster file, or any raster layer of the project.</source>
   <translation>Rastrový soubor nebo libovolná rastrová vrstva projektu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Own basemap: WMS or XYZ address</source>
   <translation>Vlastní podklad: adresa WMS nebo XYZ</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>XYZ tiles: an address with {z}, {x} and {y}. WMS: the service's address with ?LAYERS=name, and with &amp;CRS=EPSG:5514 or the like if it does not offer EPSG:3857.</source>
   <translation>Dlaždice XYZ: adresa obsahující {z}, {x} a {y}. WMS: adresa služby s ?LAYERS=název, a pokud služba nenabízí EPSG:3857, také s &amp;CRS=EPSG:5514 nebo podobně.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Own basemap: credit</source>
   <translation>Vlastní podklad: uvedení zdroje</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The credit that its licence asks for.</source>
   <translation>Uvedení zdroje, které vyžaduje jeho licence.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The basemap '{name}' is not a raster.</source>
   <translation>Podkladová mapa „{name}“ není rastr.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>No layer lies in Slovakia or Czechia, so there is no orthophoto. Choose one, or give your own.</source>
   <translation>Žádná vrstva neleží na Slovensku ani v Česku, proto není k dispozici ortofoto. Některé zvolte, nebo zadejte vlastní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>QGIS project</source>
   <translation>Projekt QGIS</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>QGIS projects (*.qgz)</source>
   <translation>Projekty QGIS (*.qgz)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The project '{name}' must be a .qgz file.</source>
   <translation>Projekt „{name}“ musí být soubor .qgz.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>What the displacements refer to. Automatic searches for stable points if an epoch is a free network or if you give reference points or free parameters; otherwise it compares the coordinates as given.</source>
   <translation>K čemu se posuny vztahují. Volba „Automaticky“ hledá stabilní body, je-li některá etapa volnou sítí nebo zadáte-li vztažné body či volné parametry; jinak porovná souřadnice tak, jak jsou zadány.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Automatic</source>
   <translation>Automaticky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Coordinates as given</source>
   <translation>Souřadnice, jak jsou zadány</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Search for stable points</source>
   <translation>Hledání stabilních bodů</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>The reference points</source>
   <translation>Zadané vztažné body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Point ids, separated by commas. A search for stable points is confined to them.</source>
   <translation>Čísla bodů oddělená čárkami. Hledání stabilních bodů se omezí jen na ně.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Which coordinates are tested, and judged against the limit.</source>
   <translation>Které souřadnice se testují a porovnávají s mezí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>All that the epochs have</source>
   <translation>Vše, co etapy obsahují</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Horizontal</source>
   <translation>Poloha</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Vertical</source>
   <translation>Výška</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>The chance that a stable point is called moved, as a fraction such as 0.05.</source>
   <translation>Pravděpodobnost, že stabilní bod bude označen za posunutý, jako číslo od 0 do 1, například 0.05.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>How stable points are found. The largest congruent group stays right when many points have moved; the other methods are for comparison.</source>
   <translation>Jak se hledají stabilní body. Největší shodná skupina dává správný výsledek, i když se posunulo mnoho bodů; ostatní metody slouží pro srovnání.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Largest congruent group</source>
   <translation>Největší shodná skupina</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Stepwise removal of the worst point</source>
   <translation>Postupné vylučování nejhoršího bodu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Iteratively weighted similarity transformation</source>
   <translation>Iterativně vážená podobnostní transformace</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Free datum parameters</source>
   <translation>Volné parametry umístění</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>The motion between the epochs that is no deformation. What a free network leaves open is always removed. For plain layers, the automatic choice is a shift and a rotation about the vertical.</source>
   <translation>Pohyb mezi etapami, který není deformací. Co volná síť neurčuje, odstraní se vždy. U běžných vrstev je automatickou volbou posunutí a otočení kolem svislice.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Shift</source>
   <translation>Posunutí</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Shift and rotation</source>
   <translation>Posunutí a otočení</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Shift, rotation and scale</source>
   <translation>Posunutí, otočení a měřítko</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Apply the significance level to all points together</source>
   <translation>Použít hladinu významnosti pro všechny body společně</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Makes the significance level the chance of any false alarm in the whole network (Bonferroni). Movements must then be larger to be detected.</source>
   <translation>Hladina významnosti pak znamená pravděpodobnost jakéhokoli planého poplachu v celé síti (Bonferroni). Posuny musí být k odhalení větší.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_fields.py" />
   <source>The main output of 'Test deformations' or 'Analyse many epochs', whose full covariance is used. Or any points with d_east_mm, d_north_mm and d_up_mm, or with v_east_mm, v_north_mm and v_up_mm in mm a year; their standard deviations go in s_east_mm, s_north_mm and s_up_mm.</source>
   <translation>Hlavní výstup nástroje „Test deformací“ nebo „Analýza více etap“, z něhož se použije úplná kovarianční matice. Nebo libovolné body s d_east_mm, d_north_mm a d_up_mm, případně s v_east_mm, v_north_mm a v_up_mm v mm za rok; jejich směrodatné odchylky patří do s_east_mm, s_north_mm a s_up_mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_fields.py" />
   <source>Displacements or velocities</source>
   <translation>Posuny nebo rychlosti</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>A folder with the official Slovak or Czech grids. It is searched before your QGIS profile, where 'Install grids' puts them, and before PROJ's own folders.</source>
   <translation>Složka s oficiálními slovenskými nebo českými mřížkami. Prohledává se dříve než váš profil QGIS, kam je ukládá nástroj „Instalace mřížek“, a než vlastní složky knihovny PROJ.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>Grid folder</source>
   <translation>Složka mřížek</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>A projected system in metres for the results. If empty, plane coordinates stay in their own, and GNSS positions are drawn in S-JTSK by the official chain in Slovakia and Czechia, and in UTM elsewhere.</source>
   <translation>Rovinný systém v metrech pro výsledky. Není-li zadán, zůstanou rovinné souřadnice ve svém systému a polohy z GNSS se zobrazí na Slovensku a v Česku oficiálním postupem v S-JTSK, jinde v UTM.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>Map CRS</source>
   <translation>SRS mapy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>An epoch, a layer with a CRS, or a table with id and either geocentric X, Y, Z in metres or lat and lon in degrees with the ellipsoidal height h in metres.</source>
   <translation>Etapa, vrstva se SRS, nebo tabulka s id a buď geocentrickými X, Y, Z v metrech, nebo lat a lon ve stupních s elipsoidickou výškou h v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>The points with lat and lon in degrees, and the ellipsoidal height h and ecef_x, ecef_y, ecef_z in metres.</source>
   <translation>Body s lat a lon ve stupních a s elipsoidickou výškou h a ecef_x, ecef_y, ecef_z v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>A point layer, or a text file or spreadsheet with the columns id and X, Y, Z (geocentric); lat, lon, h; east, north, height; or jtsk_y, jtsk_x, bpv. Standard deviations go in s_east_mm, s_north_mm and s_up_mm. The usual English, Slovak and Czech names of columns are recognised.</source>
   <translation>Bodová vrstva, nebo textový soubor či sešit se sloupci id a X, Y, Z (geocentrické); lat, lon, h; east, north, height; nebo jtsk_y, jtsk_x, bpv. Směrodatné odchylky patří do s_east_mm, s_north_mm a s_up_mm. Rozpoznají se obvyklé anglické, slovenské a české názvy sloupců.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>{label}: id field</source>
   <translation>{label}: pole s čísly bodů</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>The field with the point ids, if it is not recognised by its name.</source>
   <translation>Pole s čísly bodů, pokud není rozpoznáno podle názvu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>Assigns columns that are not recognised by their names, by header or number and with a unit if needed, like this: from=Station; to=2</source>
   <translation>Přiřadí sloupce, které nejsou rozpoznány podle názvu, a to záhlavím nebo pořadovým číslem, případně s jednotkou, takto: from=Stanovisko; to=2</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>Assigns columns that are not recognised by their names, by header or number and with a unit if needed, like this: east=Y; north=X; s_up=5 [mm]. With nothing after the equals sign, a column is passed over. crs=EPSG:8353 declares the coordinate system, and coordinates=geometry passes over all columns of position.</source>
   <translation>Přiřadí sloupce, které nejsou rozpoznány podle názvu, a to záhlavím nebo pořadovým číslem, případně s jednotkou, takto: east=Y; north=X; s_up=5 [mm]. Není-li za rovnítkem nic, sloupec se přeskočí. crs=EPSG:8353 určí souřadnicový systém a coordinates=geometry přeskočí všechny sloupce polohy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>{label}: columns</source>
   <translation>{label}: sloupce</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The id of the identical point, best near the middle of the network.</source>
   <translation>Číslo identického bodu, nejlépe blízko středu sítě.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Y of the origin [m]</source>
   <translation>Y počátku [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Its S-JTSK Y in metres: positive, and the smaller number.</source>
   <translation>Jeho Y v S-JTSK v metrech: kladné, menší z obou čísel.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>X of the origin [m]</source>
   <translation>X počátku [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Its S-JTSK X in metres: positive, and the larger number.</source>
   <translation>Jeho X v S-JTSK v metrech: kladné, větší z obou čísel.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Height of the origin [m]</source>
   <translation>Výška počátku [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Its Bpv height in metres.</source>
   <translation>Jeho výška v Bpv v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The height in metres at which lengths are true. If empty, the mean height of the GNSS points. Give the same value for every epoch of a network.</source>
   <translation>Výška v metrech, v níž jsou délky nezkreslené. Není-li zadána, použije se střední výška bodů GNSS. Pro všechny etapy sítě zadejte stejnou hodnotu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The first follows Hurčíková et al. The conformal one keeps angles, and has a quarter of its scale error.</source>
   <translation>První způsob je podle Hurčíkové a kol. Konformní zachovává úhly a má proti němu čtvrtinové délkové zkreslení.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>For height and curvature</source>
   <translation>Z výšky a ze zakřivení</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Conformal, through the osculating sphere</source>
   <translation>Konformní, přes oskulační kouli</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>In decimal degrees. If empty, that of the origin's GNSS position.</source>
   <translation>V desetinných stupních. Není-li zadána, převezme se z polohy počátku z GNSS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The grid bearing of north in decimal degrees, positive in Slovakia and Czechia. If empty, that of the origin's meridian in S-JTSK.</source>
   <translation>Směrník severu v desetinných stupních, na Slovensku a v Česku kladný. Není-li zadán, použije se směrník poledníku počátku v S-JTSK.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Reduction to the plane</source>
   <translation>Redukce do roviny</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The unit of angles where the table does not state one. Their standard deviations are in cc with gon, and in arc seconds with degrees. Values such as 45-12-34.5 are always degrees, minutes and seconds.</source>
   <translation>Jednotka úhlů tam, kde ji tabulka neuvádí. Jejich směrodatné odchylky jsou u gonů v cc a u stupňů v úhlových vteřinách. Hodnoty jako 45-12-34.5 jsou vždy stupně, minuty a vteřiny.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>As the table says, otherwise gon</source>
   <translation>Podle tabulky, jinak gony</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Gon</source>
   <translation>Gony</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Degrees</source>
   <translation>Stupně</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Angle unit</source>
   <translation>Úhlová jednotka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>A free network is not strained by its known points: it fits their coordinates as a whole. To put it on chosen points, give those the role datum.</source>
   <translation>Volnou síť dané body nedeformují: přimkne se k jejich souřadnicím jako celek. Chcete-li ji opřít o vybrané body, dejte jim roli datum.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>From the points' roles</source>
   <translation>Podle rolí bodů</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Free on all points</source>
   <translation>Volná síť na všech bodech</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Where the a priori precision comes from. Where the data give none, the instrument's figures under the advanced parameters stand in. The third choice divides each vector's covariance by the unit variance in its rms column.</source>
   <translation>Odkud se bere apriorní přesnost. Kde ji data neuvádějí, použijí se hodnoty přístroje z pokročilých parametrů. Třetí volba dělí kovarianční matici každého vektoru jednotkovou variancí z jeho sloupce rms.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>From the data</source>
   <translation>Z dat</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Instrument's mm + ppm</source>
   <translation>Podle přístroje (mm + ppm)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>From the data, with the RMS as unit variance</source>
   <translation>Z dat, s RMS jako jednotkovou variancí</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The part that grows with the distance, in mm per km. It is added to the constant part.</source>
   <translation>Část, která roste s délkou, v mm na km. Přičítá se ke konstantní části.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The standard deviation in cc (0.0001 gon). One arc second is 3.09 cc.</source>
   <translation>Směrodatná odchylka v cc (0,0001 gon). Jedna úhlová vteřina je 3,09 cc.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>For the vertical alone. If empty, it is the same as horizontally.</source>
   <translation>Jen pro svislý směr. Není-li hodnota zadána, je stejná jako ve vodorovném.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The standard deviation in mm at each end. It adds variance under every choice of weights.</source>
   <translation>Směrodatná odchylka v mm na každém konci. Zvětšuje varianci při každé volbě vah.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector [mm]</source>
   <translation>Vektor GNSS [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The constant part of a component's standard deviation.</source>
   <translation>Konstantní část směrodatné odchylky složky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector [ppm]</source>
   <translation>Vektor GNSS [ppm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector, vertical [mm]</source>
   <translation>Vektor GNSS, svisle [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector, vertical [ppm]</source>
   <translation>Vektor GNSS, svisle [ppm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Take ppm of the vector's length</source>
   <translation>Počítat ppm z délky vektoru</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Manufacturers mean the length. Otherwise ppm is taken of each component, as Labant et al. do.</source>
   <translation>Výrobci mají na mysli délku. Jinak se ppm počítá z každé složky, jak to dělají Labant a kol.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Direction and azimuth [cc]</source>
   <translation>Směr a azimut [cc]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Zenith angle [cc]</source>
   <translation>Zenitový úhel [cc]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Distance [mm]</source>
   <translation>Délka [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The constant part of a distance's standard deviation.</source>
   <translation>Konstantní část směrodatné odchylky délky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Distance [ppm]</source>
   <translation>Délka [ppm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Levelling [mm per √km]</source>
   <translation>Nivelace [mm na √km]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The standard deviation of 1 km of levelling. It grows with the root of the section's length.</source>
   <translation>Kilometrová směrodatná odchylka nivelace. Roste s odmocninou délky oddílu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Centring error [mm]</source>
   <translation>Chyba centrace [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Error of instrument, target and antenna heights [mm]</source>
   <translation>Chyba výšky přístroje, cíle a antény [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The space in which observations are modelled. Local reduces nothing: choose it for distances that are already reduced to the map. The projection reduces distances for height and scale, and GNSS vectors into the plane. Geocentric gives each station its own vertical. Automatic follows the points: local without a CRS, projection with a projected one, otherwise geocentric.</source>
   <translation>Prostor, v němž se měření modelují. Místní soustava nic neredukuje: zvolte ji pro délky již redukované do zobrazení. Kartografické zobrazení redukuje délky z výšky a do zobrazení a vektory GNSS do roviny. Geocentrická soustava dává každému stanovisku vlastní svislici. Automatická volba se řídí body: bez SRS místní, s rovinným SRS zobrazení, jinak geocentrická.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Local Cartesian</source>
   <translation>Místní kartézská</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Map projection</source>
   <translation>Kartografické zobrazení</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Geocentric</source>
   <translation>Geocentrická</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The coefficient k for zenith angles. It has no effect in the local frame.</source>
   <translation>Koeficient k pro zenitové úhly. V místní soustavě nemá žádný účinek.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The height in m for reducing distances to the map, where no point has a height.</source>
   <translation>Výška v m pro redukci délek do zobrazení, pokud žádný bod nemá výšku.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Frame of the computation</source>
   <translation>Výpočetní soustava</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Coefficient of refraction</source>
   <translation>Refrakční koeficient</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Mean height [m]</source>
   <translation>Střední výška [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>An HTML file with the conclusion, the method, the figures and all that was left out.</source>
   <translation>Soubor HTML se závěrem, metodou, číselnými výsledky a vším, co bylo vynecháno.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Report</source>
   <translation>Protokol</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>HTML files (*.html)</source>
   <translation>Soubory HTML (*.html)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Significance level</source>
   <translation>Hladina významnosti</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>The probability that an ellipse covers the true value, as a fraction between 0 and 1, such as 0.95.</source>
   <translation>Pravděpodobnost, že elipsa pokrývá skutečnou hodnotu, jako číslo od 0 do 1, například 0.95.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>The safety limit in mm. It is judged on the length of the displacement in the tested dimension.</source>
   <translation>Bezpečnostní mez v mm. Posuzuje se podle velikosti posunu v testovaném rozměru.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Displacement limit [mm]</source>
   <translation>Mezní posun [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>How many times arrows and ellipses are enlarged on the map. With 0, it is chosen to suit the network.</source>
   <translation>Kolikrát se šipky a elipsy v mapě zvětší. Při hodnotě 0 se zvětšení zvolí podle sítě.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Exaggeration (0 is automatic)</source>
   <translation>Zvětšení (0 = automaticky)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Add orthophoto</source>
   <translation>Přidání ortofota</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Adds the Slovak or Czech national orthophoto with its credit, or your own WMS, XYZ tiles or raster, below the layers of the project.</source>
   <translation>Přidá pod vrstvy projektu slovenské nebo české státní ortofoto s uvedením zdroje, nebo vaši vlastní službu WMS, dlaždice XYZ či rastr.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>It also sets the project's datum shift for S-JTSK. QGIS's default is 12 m off in Košice and 10 m off in Prague. With the national grid installed the points are right to a few centimetres around the site, and without it to about a metre.</source>
   <translation>Nastaví také v projektu transformaci souřadnic pro S-JTSK. Výchozí transformace QGIS má chybu 12 m v Košicích a 10 m v Praze. S nainstalovanou národní mřížkou jsou body v okolí lokality správně na několik centimetrů, bez ní asi na metr.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>From qgis_process, give the layers and a project file to write.</source>
   <translation>Při spuštění z qgis_process zadejte vrstvy a soubor projektu, který se má zapsat.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Layers to show</source>
   <translation>Vrstvy k zobrazení</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>They tell where the site is. By default, all layers of the project.</source>
   <translation>Určují, kde lokalita leží. Výchozí jsou všechny vrstvy projektu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>A new project with these layers, first on top, over the basemap.</source>
   <translation>Nový projekt s těmito vrstvami nad podkladovou mapou, první vrstva nahoře.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>No project is open. Give a project file to write.</source>
   <translation>Není otevřen žádný projekt. Zadejte soubor projektu, který se má zapsat.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>No basemap was added.</source>
   <translation>Nebyla přidána žádná podkladová mapa.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Its credit: {credit}</source>
   <translation>Zdroj: {credit}</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>The basemap '{title}' was added.</source>
   <translation>Byla přidána podkladová mapa „{title}“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>These layers are temporary and will be missing from the saved project: {names}.</source>
   <translation>Tyto vrstvy jsou dočasné a v uloženém projektu budou chybět: {names}.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Adjust survey file</source>
   <translation>Vyrovnání souboru měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Adjusts a GNU Gama file (.gkf) with its own datum, weights, confidence level and choice of a priori or a posteriori standard deviations. It also takes the vectors of a Trimble or RTKLIB file. A SINEX solution comes out unchanged, with its ellipses.</source>
   <translation>Vyrovná soubor GNU Gama (.gkf) s jeho vlastním umístěním sítě, vahami, hladinou spolehlivosti a volbou apriorních či aposteriorních směrodatných odchylek. Přijímá také vektory ze souboru Trimble nebo RTKLIB. Řešení SINEX vyjde beze změny, se svými elipsami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>The outputs are those of 'Adjust network'. East and north point east and north, whatever the file's axes. Unlike gama-local, it removes no observation without being asked, and lists all that it leaves out. To change the datum or the weights, import the file and use 'Adjust network'.</source>
   <translation>Výstupy jsou stejné jako u nástroje „Vyrovnání sítě“. Souřadnice east a north směřují na východ a na sever bez ohledu na osy souboru. Na rozdíl od gama-local nevyloučí bez vyzvání žádné měření a vypíše vše, co vynechá. Chcete-li změnit umístění sítě nebo váhy, soubor importujte a použijte nástroj „Vyrovnání sítě“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>A GNU Gama (.gkf), Trimble Data Exchange (.asc), RTKLIB (.pos) or SINEX (.snx) file.</source>
   <translation>Soubor GNU Gama (.gkf), Trimble Data Exchange (.asc), RTKLIB (.pos) nebo SINEX (.snx).</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Survey files (*.gkf *.xml *.asc *.pos *.snx);;All files (*)</source>
   <translation>Soubory měření (*.gkf *.xml *.asc *.pos *.snx);;Všechny soubory (*)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Survey file</source>
   <translation>Soubor měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Choose a survey file.</source>
   <translation>Zvolte soubor měření.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Adjust network</source>
   <translation>Vyrovnání sítě</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Adjusts GNSS vectors, total-station observations and levelling by least squares, alone or mixed. The result is an epoch: points with their full covariance, ready for 'Test deformations'.</source>
   <translation>Vyrovná metodou nejmenších čtverců vektory GNSS, měření totální stanicí a nivelaci, samostatně i společně. Výsledkem je etapa: body s úplnou kovarianční maticí, připravené pro nástroj „Test deformací“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Only the known points need coordinates; starting coordinates for the others are found from the observations. The points' role column sets the datum: fixed, weighted, datum (a free network on these points) or free. Without roles, the network is free on all points.</source>
   <translation>Souřadnice potřebují jen dané body; přibližné souřadnice ostatních se vypočtou z měření. Umístění sítě určuje sloupec role: fixed (pevný bod), weighted (vážený), datum (opěrný bod volné sítě) nebo free (volný, určovaný). S pevnými body je síť vázaná, bez rolí je volná na všech bodech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Every observation is tested, and the most suspect stands out in the residuals layer. A point that cannot be determined is named and left out. The report starts with the conclusion.</source>
   <translation>Každé měření se testuje a nejvíce podezřelé je ve vrstvě oprav zvýrazněno. Bod, který nelze určit, je jmenován a vynechán. Protokol začíná závěrem.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Columns: id; geometry, or X, Y, Z, or lat, lon, h, or east, north, height, or jtsk_y, jtsk_x, bpv; role. Weighted points also need s_east_mm, s_north_mm and s_up_mm.</source>
   <translation>Sloupce: id; geometrie, nebo X, Y, Z, nebo lat, lon, h, nebo east, north, height, nebo jtsk_y, jtsk_x, bpv; role. Vážené body potřebují také s_east_mm, s_north_mm a s_up_mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Columns: from, to, dx, dy, dz (geocentric, m). Optional: cxx, cxy, cxz, cyy, cyz, czz in m², or sx, sy, sz; rms; session.</source>
   <translation>Sloupce: from, to, dx, dy, dz (geocentrické, m). Volitelně: cxx, cxy, cxz, cyy, cyz, czz v m², nebo sx, sy, sz; rms; session.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Columns: from, to, kind (direction, angle, azimuth, distance, slope, zenith, dh), value. Optional: sigma (mm, cc or arc seconds), set, back, hi, ht, length.</source>
   <translation>Sloupce: from, to, kind (direction, angle, azimuth, distance, slope, zenith, dh), value. Volitelně: sigma (mm, cc nebo úhlové vteřiny), set, back, hi, ht, length.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>A posteriori multiplies the result's standard deviations by s₀, which the residuals give. Choose a priori if the weights are well known or there are few degrees of freedom. Automatic is a posteriori, unless the points were imported from a file that asks for a priori.</source>
   <translation>Aposteriorní volba násobí směrodatné odchylky výsledku hodnotou s₀ vypočtenou z oprav. Apriorní zvolte, jsou-li váhy dobře známy nebo je-li málo stupňů volnosti. Automatická volba je aposteriorní, pokud body nebyly importovány ze souboru, který žádá apriorní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>GNSS vectors</source>
   <translation>Vektory GNSS</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Observations</source>
   <translation>Měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Scale of the standard deviations</source>
   <translation>Druh směrodatných odchylek</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>A posteriori</source>
   <translation>Aposteriorní</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>A priori</source>
   <translation>Apriorní</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Analyse many epochs</source>
   <translation>Analýza více etap</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Gives each point's velocity and acceleration with their tests, the first date of significant movement, and the date on which it passed the limit or, at this rate, will.</source>
   <translation>Určí rychlost a zrychlení každého bodu s jejich testy, první termín významného posunu a datum, kdy bod překročil mez nebo kdy ji při této rychlosti překročí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Give any number of epochs, or one long table of id, date and position. Points may be missing from any epoch. Free networks are brought to the datum of the points that stay stable throughout. Plain layers are compared as given, unless you choose otherwise.</source>
   <translation>Zadejte libovolný počet etap, nebo jednu dlouhou tabulku s číslem bodu, datem a polohou. V kterékoli etapě mohou body chybět. Volné sítě se umístí na body, které zůstávají po celou dobu stabilní. Běžné vrstvy se porovnají tak, jak jsou zadány, pokud nezvolíte jinak.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Without standard deviations, the noise is estimated from the scatter, and the log states it. A point with 100 dates or more gets a robust rate that seasons and jumps do not bias.</source>
   <translation>Chybějí-li směrodatné odchylky, odhadne se šum z rozptylu a uvede se v záznamu. Bod se 100 a více termíny dostane robustní rychlost, kterou nezkreslují sezonní vlivy ani skoky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>To watch the displacements grow, switch on QGIS's Temporal Controller.</source>
   <translation>Chcete-li sledovat, jak posuny narůstají, zapněte v QGIS panel Časový ovladač.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Epochs, or a long table</source>
   <translation>Etapy nebo dlouhá tabulka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Outputs of adjustments, point layers or tables, in any order. A table with a date column may hold many epochs. One without ids is the series of a single point.</source>
   <translation>Výstupy vyrovnání, bodové vrstvy nebo tabulky v libovolném pořadí. Tabulka se sloupcem date může obsahovat více etap. Tabulka bez čísel bodů je řadou jediného bodu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Dates of the epochs</source>
   <translation>Termíny etap</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>For inputs that carry no date: one date each, in the order of the inputs, like this: 2024-05-14; 2024-10-02. Otherwise a date such as 2024-05-14 in the input's name is used.</source>
   <translation>Pro vstupy, které nemají datum: pro každý jedno, v pořadí vstupů, takto: 2024-05-14; 2024-10-02. Jinak se použije datum z názvu vstupu, například 2024-05-14.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Method for velocities</source>
   <translation>Metoda výpočtu rychlostí</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Automatic is robust for points with 100 dates or more, and least squares for the others.</source>
   <translation>Automaticky se volí robustní metoda pro body se 100 a více termíny a metoda nejmenších čtverců pro ostatní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Least squares</source>
   <translation>Metoda nejmenších čtverců</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Robust (median of one-year differences)</source>
   <translation>Robustní (medián ročních rozdílů)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Standard deviation where none is given [mm]</source>
   <translation>Směrodatná odchylka, kde není zadána [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Of one coordinate on one date, in mm. If empty, it is estimated from the scatter.</source>
   <translation>Pro jednu souřadnici v jednom termínu, v mm. Není-li zadána, odhadne se z rozptylu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Scale the standard deviations to the scatter</source>
   <translation>Přizpůsobit směrodatné odchylky rozptylu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>For standard deviations that are too optimistic, as those of GNSS software often are.</source>
   <translation>Pro příliš optimistické směrodatné odchylky, jaké často dává software GNSS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Velocities</source>
   <translation>Rychlosti</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Each point's velocity, tests and dates. Rates are in mm a year.</source>
   <translation>Rychlost, testy a termíny každého bodu. Rychlosti jsou v mm za rok.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Horizontal velocities, exaggerated.</source>
   <translation>Vodorovné rychlosti, zvětšené.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Confidence ellipses of the velocities, exaggerated like the arrows.</source>
   <translation>Elipsy spolehlivosti rychlostí, zvětšené stejně jako šipky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Displacements through time</source>
   <translation>Posuny v čase</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Each point's displacement on each date, for the Temporal Controller and for time plots.</source>
   <translation>Posun každého bodu v každém termínu, pro Časový ovladač a pro časové grafy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Points that moved</source>
   <translation>Posunuté body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Points over the limit</source>
   <translation>Body nad mezí</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Apply transformation</source>
   <translation>Transformace klíčem</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Takes points through a key from 'Fit transformation', in either direction, with their standard deviations. Points in another system than the key's are refused.</source>
   <translation>Transformuje body i s jejich směrodatnými odchylkami klíčem z nástroje „Výpočet transformačního klíče“, v kterémkoli směru. Body v jiném systému, než má klíč, odmítne.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>A key holds only among its identical points. Those outside them are marked in the field 'outside'. A key for the Stable Cadastre reads the columns y and x in the unit that it was fitted with.</source>
   <translation>Klíč platí jen mezi svými identickými body. Body vně jsou označeny v poli „outside“. Klíč pro stabilní katastr čte sloupce y a x v jednotce, s níž byl vypočten.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>A file that 'Fit transformation' wrote.</source>
   <translation>Soubor zapsaný nástrojem „Výpočet transformačního klíče“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Key files (*.json);;All files (*)</source>
   <translation>Soubory klíčů (*.json);;Všechny soubory (*)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>The way back is the exact inverse of the same key.</source>
   <translation>Zpětný směr je přesnou inverzí téhož klíče.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Adds the uncertainty of the key to the points' standard deviations. Turn it off to compare epochs that all go through this key. An adjusted epoch always keeps its own covariance.</source>
   <translation>Zahrne nejistotu klíče do směrodatných odchylek bodů. Vypněte při porovnání etap, které všechny procházejí tímto klíčem. Vyrovnaná etapa si vždy ponechá vlastní kovarianční matici.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Add the key's uncertainty</source>
   <translation>Zahrnout nejistotu klíče</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>The points in the other system, with the key's own standard deviations in key_hz_mm and key_up_mm.</source>
   <translation>Body ve druhém systému, se směrodatnými odchylkami samotného klíče v key_hz_mm a key_up_mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Transformed points</source>
   <translation>Transformované body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Number of points outside the identical points</source>
   <translation>Počet bodů vně identických bodů</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Compute strain</source>
   <translation>Výpočet přetvoření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Joins the points into Delaunay triangles and gives, for each, the principal strains and their direction, the dilatation, the shear and the rotation, with standard deviations and tests.</source>
   <translation>Spojí body do Delaunayových trojúhelníků a pro každý určí hlavní přetvoření a jejich směr, dilataci, smyk a otočení, se směrodatnými odchylkami a testy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Strain is in millionths (1 mm in 1 km), and a year if the input has velocities. Extension is positive. Unlike displacements, strain does not depend on which points are taken as stable.</source>
   <translation>Přetvoření je v miliontinách (1 mm na 1 km), a obsahuje-li vstup rychlosti, za rok. Protažení je kladné. Na rozdíl od posunů přetvoření nezávisí na tom, které body se považují za stabilní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>A thin triangle magnifies small errors. It is flagged as a sliver and gets no strain cross.</source>
   <translation>Úzký trojúhelník zvětšuje malé chyby. Je proto označen a nedostane kříž přetvoření.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>The chance that a triangle without strain is called deformed, such as 0.05.</source>
   <translation>Pravděpodobnost, že trojúhelník bez přetvoření bude označen za přetvořený, například 0.05.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Smallest angle of a triangle [°]</source>
   <translation>Nejmenší úhel trojúhelníku [°]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>A triangle with a smaller angle than this, in degrees, is a sliver.</source>
   <translation>Trojúhelník s úhlem menším než tato hodnota ve stupních se považuje za úzký.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Scale of the crosses (0 is automatic)</source>
   <translation>Měřítko křížů (0 = automaticky)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>The length on the map, in m, of an arm that stands for a strain of one millionth.</source>
   <translation>Délka ramene v mapě, v m, která odpovídá přetvoření o jednu miliontinu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Each triangle's strain and tests.</source>
   <translation>Přetvoření a testy každého trojúhelníku.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Strain crosses</source>
   <translation>Kříže přetvoření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>The principal strains: arrows point outward for extension and inward for compression.</source>
   <translation>Hlavní přetvoření: šipky míří ven při protažení a dovnitř při stlačení.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Deformed triangles</source>
   <translation>Přetvořené trojúhelníky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Design network</source>
   <translation>Návrh sítě</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Shows what a planned network will give: each point's confidence ellipse, the smallest movement that two epochs can detect there, and how well each observation is checked by the others.</source>
   <translation>Ukáže, co plánovaná síť poskytne: elipsu spolehlivosti každého bodu, nejmenší posun, který na něm dvě etapy odhalí, a jak dobře je každé měření kontrolováno ostatními.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>It takes the tables of 'Adjust network', but the observations need no values. Every point needs rough coordinates. Precision comes from the tables, or from the instrument under the advanced parameters.</source>
   <translation>Přijímá tabulky nástroje „Vyrovnání sítě“, ale měření nemusí mít hodnoty. Každý bod potřebuje přibližné souřadnice. Přesnost se bere z tabulek, nebo z hodnot přístroje v pokročilých parametrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The planned points with rough coordinates, and their role: fixed, weighted, datum or free.</source>
   <translation>Plánované body s přibližnými souřadnicemi a s rolí: fixed, weighted, datum nebo free.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The planned vectors. Columns: from, to. Optional: sx, sy, sz.</source>
   <translation>Plánované vektory. Sloupce: from, to. Volitelně: sx, sy, sz.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The planned observations. Columns: from, to, kind. Optional: sigma, set, back, length.</source>
   <translation>Plánovaná měření. Sloupce: from, to, kind. Volitelně: sigma, set, back, length.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The chance that a stable point is found to have moved, as a fraction.</source>
   <translation>Pravděpodobnost, že stabilní bod bude označen za posunutý, jako číslo od 0 do 1.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The points with their expected precision and the smallest detectable movement in mm.</source>
   <translation>Body s očekávanou přesností a nejmenším zjistitelným posunem v mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>A line for each planned value, with its redundancy number and minimal detectable bias.</source>
   <translation>Linie pro každou plánovanou hodnotu, s číslem redundance a nejmenší odhalitelnou chybou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Planned points</source>
   <translation>Plánované body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Reliability</source>
   <translation>Spolehlivost</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Export coordinate list</source>
   <translation>Export seznamu souřadnic</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Writes a plain list of ids and coordinates, to 0.1 mm, in the system that the points are in. S-JTSK is written as positive Y and X.</source>
   <translation>Zapíše prostý seznam čísel bodů a souřadnic na 0,1 mm v systému, v němž body jsou. S-JTSK se zapisuje jako kladné Y a X.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>A .csv file has commas, and any other has aligned columns. An id that a spreadsheet would take for a formula gets an apostrophe before it, which Geotecto takes off again when it reads the list.</source>
   <translation>Soubor .csv má hodnoty oddělené čárkami, ostatní mají zarovnané sloupce. Před číslo bodu, které by tabulkový procesor považoval za vzorec, se vloží apostrof; Geotecto jej při čtení seznamu opět odstraní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Any layer or table of points, such as an epoch.</source>
   <translation>Libovolná vrstva nebo tabulka bodů, například etapa.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Write a header line</source>
   <translation>Zapsat řádek záhlaví</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Some survey programs take only the bare list.</source>
   <translation>Některé geodetické programy přijímají jen samotný seznam.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Coordinate list</source>
   <translation>Seznam souřadnic</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>A text file in UTF-8.</source>
   <translation>Textový soubor v UTF-8.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Text files (*.txt);;CSV files (*.csv)</source>
   <translation>Textové soubory (*.txt);;Soubory CSV (*.csv)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Points written: {count}.</source>
   <translation>Zapsané body: {count}.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Export network for GNU Gama</source>
   <translation>Export sítě pro GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Writes the inputs of 'Adjust network' as a .gkf file, so that GNU Gama can check the adjustment. Roles, standard deviations and correlations go with them.</source>
   <translation>Zapíše vstupy nástroje „Vyrovnání sítě“ jako soubor .gkf, aby bylo možné vyrovnání ověřit v GNU Gama. Zapíší se i role, směrodatné odchylky a korelace.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Gama works in one flat Cartesian frame. A network of GNSS vectors is written in geocentric X, Y and Z, and any other in its plane coordinates. The two cannot be mixed.</source>
   <translation>Gama pracuje v jediné kartézské soustavě bez zakřivení. Síť vektorů GNSS se zapíše v geocentrických X, Y a Z, každá jiná ve svých rovinných souřadnicích. Obojí nelze směšovat.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Known and approximate points, with their roles.</source>
   <translation>Dané a přibližné body s rolemi.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>A table of from, to, dx, dy, dz in m.</source>
   <translation>Tabulka se sloupci from, to, dx, dy, dz v m.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>A table of from, to, kind, value.</source>
   <translation>Tabulka se sloupci from, to, kind, value.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Gama file</source>
   <translation>Soubor Gama</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>The input for gama-local.</source>
   <translation>Vstup pro gama-local.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>GNU Gama files (*.gkf)</source>
   <translation>Soubory GNU Gama (*.gkf)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>The network was written for GNU Gama.</source>
   <translation>Síť byla zapsána pro GNU Gama.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Fit transformation</source>
   <translation>Výpočet transformačního klíče</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Fits a key to the identical points of two layers: those with equal ids. Each layer may be geocentric, geographic or plane, with or without heights. 'Apply transformation' then takes other points through the key, in either direction.</source>
   <translation>Vypočte klíč z identických bodů dvou vrstev, tedy z bodů se stejnými čísly. Každá vrstva může být geocentrická, zeměpisná nebo rovinná, s výškami i bez nich. Nástroj „Transformace klíčem“ pak klíčem převede další body, v kterémkoli směru.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>By default all methods are compared by their leave-one-out error, and the simplest of the best is kept. Each point is tested against the others. A suspect one is named but stays in the key until you make it a check point.</source>
   <translation>Ve výchozím nastavení se všechny metody porovnají podle chyby při vynechání bodu a ponechá se nejjednodušší z nejlepších. Každý bod se testuje vůči ostatním. Podezřelý bod je jmenován, ale zůstává v klíči, dokud jej neoznačíte jako kontrolní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The Stable Cadastre has no official transformation. Give its coordinates as the source, and the same points in S-JTSK or ETRS89 as the target.</source>
   <translation>Stabilní katastr nemá oficiální transformaci. Zadejte jeho souřadnice jako výchozí a tytéž body v S-JTSK nebo ETRS89 jako cílové.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Source points</source>
   <translation>Výchozí body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The identical points in the system to come from.</source>
   <translation>Identické body v systému, z něhož se transformuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Target points</source>
   <translation>Cílové body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The same points in the system to go to.</source>
   <translation>Tytéž body v systému, do něhož se transformuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Plane methods and the two polynomials transform positions only. Spatial methods transform position and height together; regression, one-step, two-step and interpolation transform them apart.</source>
   <translation>Rovinné a obě polynomické metody transformují jen polohy. Prostorové metody transformují polohu a výšku společně; regrese, jednokroková, dvoukroková a interpolační metoda odděleně.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Compare all</source>
   <translation>Porovnat všechny</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The file that 'Apply transformation' takes.</source>
   <translation>Soubor pro nástroj „Transformace klíčem“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Key files (*.json)</source>
   <translation>Soubory klíčů (*.json)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The identical points with their residuals and leave-one-out errors in mm, and their tests.</source>
   <translation>Identické body s opravami a chybami při vynechání bodu v mm a s testy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Enlarged arrows from the given positions towards the transformed ones.</source>
   <translation>Zvětšené šipky od daných poloh k transformovaným.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Residual arrows</source>
   <translation>Šipky oprav</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Root mean square of the residuals in position [mm]</source>
   <translation>Kvadratický průměr oprav v poloze [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Leave-one-out error in position [mm]</source>
   <translation>Polohová chyba při vynechání bodu [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Number of suspect points</source>
   <translation>Počet podezřelých bodů</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The degree of the conformal or general polynomial, or of the multiple regression.</source>
   <translation>Stupeň konformního či obecného polynomu nebo vícenásobné regrese.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Degree</source>
   <translation>Stupeň</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Spreads the residuals over the area, so that the identical points keep their given coordinates.</source>
   <translation>Rozdělí opravy po území tak, aby si identické body zachovaly dané souřadnice.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Ids, separated by commas, of points that stay out of the fit. Their differences are still shown.</source>
   <translation>Čárkami oddělená čísla bodů, které do výpočtu klíče nevstupují. Jejich rozdíly se přesto uvedou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Check points</source>
   <translation>Kontrolní body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Reads the source's columns y (west) and x (south) as coordinates of the Stable Cadastre. A Vienna fathom is 1.896483843 m. Heights are always in metres.</source>
   <translation>Čte sloupce y (na západ) a x (na jih) výchozí vrstvy jako souřadnice stabilního katastru. Vídeňský sáh má 1,896483843 m. Výšky jsou vždy v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>No</source>
   <translation>Ne</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>St. Stephen, metres</source>
   <translation>Svatý Štěpán, metry</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>St. Stephen, fathoms</source>
   <translation>Svatý Štěpán, sáhy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Gusterberg, metres</source>
   <translation>Gusterberg, metry</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Gusterberg, fathoms</source>
   <translation>Gusterberg, sáhy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Source is in the Stable Cadastre</source>
   <translation>Výchozí body jsou ve stabilním katastru</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The variances of both layers are added. If neither has any, the weights are equal.</source>
   <translation>Variance obou vrstev se sečtou. Nemá-li je žádná z nich, jsou váhy stejné.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Equal</source>
   <translation>Stejné</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Weight field</source>
   <translation>Pole vah</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>A field of the source that multiplies each point's weight. A weight of 0 makes it a check point.</source>
   <translation>Pole výchozí vrstvy, kterým se násobí váha každého bodu. Váha 0 z něj učiní kontrolní bod.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The chance that any of the good points is called suspect. It also tests each term.</source>
   <translation>Pravděpodobnost, že některý ze správných bodů bude označen za podezřelý. Použije se i k testu každého členu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Import survey file</source>
   <translation>Import souboru měření</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Reads a GNU Gama network (.gkf), a Trimble Data Exchange file (.asc), a SINEX solution (.snx), or RTKLIB solutions (.pos). The format is recognised from the content.</source>
   <translation>Načte síť GNU Gama (.gkf), soubor Trimble Data Exchange (.asc), řešení SINEX (.snx) nebo řešení RTKLIB (.pos). Formát se rozpozná podle obsahu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Points, vectors and observations become layers for 'Adjust network'. A SINEX solution becomes an epoch with its full covariance. An output for which the file holds nothing stays empty.</source>
   <translation>Z bodů, vektorů a měření vzniknou vrstvy pro nástroj „Vyrovnání sítě“. Z řešení SINEX vznikne etapa s úplnou kovarianční maticí. Výstup, pro který soubor nic neobsahuje, zůstane prázdný.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Whatever is not read is counted and named in the log and the report.</source>
   <translation>Vše, co se nenačte, je spočítáno a uvedeno v záznamu a v protokolu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>A Gama, Trimble, SINEX or RTKLIB file. The path of a folder of RTKLIB solutions works too.</source>
   <translation>Soubor Gama, Trimble, SINEX nebo RTKLIB. Lze zadat i cestu ke složce s řešeními RTKLIB.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>All files (*);;Survey files (*.gkf *.xml *.asc *.snx *.pos)</source>
   <translation>Všechny soubory (*);;Soubory měření (*.gkf *.xml *.asc *.snx *.pos)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Or a folder of RTKLIB solutions</source>
   <translation>Nebo složka s řešeními RTKLIB</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Each .pos file in the folder gives one vector. Subfolders are not read.</source>
   <translation>Každý soubor .pos ve složce dává jeden vektor. Podsložky se nečtou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>The points with their roles.</source>
   <translation>Body s rolemi.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>The vectors with their covariances.</source>
   <translation>Vektory s kovariančními maticemi.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Total-station and levelling observations.</source>
   <translation>Měření totální stanicí a nivelace.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>A finished solution with its covariance, on the map CRS.</source>
   <translation>Hotové řešení s kovarianční maticí, v SRS mapy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Give either a survey file (INPUT) or a folder (FOLDER).</source>
   <translation>Zadejte buď soubor měření (INPUT), nebo složku (FOLDER).</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>The file holds no finished solution, so the epoch is empty. 'Adjust network' makes one.</source>
   <translation>Soubor neobsahuje hotové řešení, proto je etapa prázdná. Vytvoří ji nástroj „Vyrovnání sítě“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Install grids</source>
   <translation>Instalace mřížek</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Installs the official Slovak and Czech grids for S-JTSK and Bpv into your QGIS profile: four files, 1 MB in all. They are downloaded from PROJ's public grid server, or copied from a folder.</source>
   <translation>Nainstaluje do vašeho profilu QGIS oficiální slovenské a české mřížky pro S-JTSK a Bpv: čtyři soubory, celkem 1 MB. Stáhnou se z veřejného serveru mřížek PROJ, nebo se zkopírují ze složky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Each file is checked against its known hash, and one that is already installed is not fetched again. The grids are © GKÚ Bratislava and © ČÚZK, under CC BY 4.0.</source>
   <translation>Každý soubor se ověří podle známého otisku a již nainstalovaný se znovu nestahuje. Mřížky jsou © GKÚ Bratislava a © ČÚZK, pod licencí CC BY 4.0.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>A folder that holds the grid files. If it is given, nothing is downloaded.</source>
   <translation>Složka se soubory mřížek. Je-li zadána, nic se nestahuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Copy from a folder</source>
   <translation>Zkopírovat ze složky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Slovakia and Czechia</source>
   <translation>Slovensko a Česko</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Country</source>
   <translation>Stát</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Whose grids to install.</source>
   <translation>Stát, jehož mřížky se mají nainstalovat.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>The address under which the grid files lie: PROJ's server, or a mirror of it.</source>
   <translation>Adresa, na níž jsou soubory mřížek: server PROJ, nebo jeho zrcadlo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Where to put the grids. If empty, in your QGIS profile, where all algorithms find them.</source>
   <translation>Kam mřížky uložit. Není-li zadáno, do vašeho profilu QGIS, kde je najdou všechny nástroje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Server</source>
   <translation>Server</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Install into</source>
   <translation>Instalovat do</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Monitoring report</source>
   <translation>Zpráva o monitoringu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Makes one PDF for the client from the output of 'Test deformations' or 'Analyse many epochs': a first page in plain words, the map over the orthophoto, tables, a page with a time plot for each point that moved, and the method.</source>
   <translation>Z výstupu nástroje „Test deformací“ nebo „Analýza více etap“ vytvoří jedno PDF pro objednatele: srozumitelnou první stranu, mapu nad ortofotem, tabulky, stranu s časovým grafem pro každý posunutý bod a popis metody.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>The report is a print layout. To edit it, have it added to the open project and find it under Project &gt; Layouts, or save it as a project of its own.</source>
   <translation>Zpráva je tiskové rozvržení. Chcete-li ji upravit, nechte ji přidat do otevřeného projektu a najděte ji v nabídce Projekt &gt; Rozvržení, nebo ji uložte jako samostatný projekt.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>If the basemap cannot be reached, the map is drawn without it and the log warns.</source>
   <translation>Není-li podkladová mapa dostupná, vykreslí se mapa bez ní a v záznamu se objeví varování.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Give the displacements of 'Test deformations', or the velocities of 'Analyse many epochs'.</source>
   <translation>Zadejte posuny z nástroje „Test deformací“, nebo rychlosti z nástroje „Analýza více etap“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Give this output of 'Analyse many epochs' to have every date in the time plots.</source>
   <translation>Zadejte tento výstup nástroje „Analýza více etap“, aby časové grafy obsahovaly všechny termíny.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Title</source>
   <translation>Název</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>The name of the site or the job, for the first page.</source>
   <translation>Název lokality nebo zakázky pro první stranu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Add the layout to the open project</source>
   <translation>Přidat rozvržení do otevřeného projektu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Its map layers are added in a group, and are stored inside the project's .qgz file.</source>
   <translation>Jeho mapové vrstvy se přidají ve skupině a uloží se do souboru .qgz projektu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Whom the report is for.</source>
   <translation>Komu je zpráva určena.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Who made the report.</source>
   <translation>Kdo zprávu vyhotovil.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Remark</source>
   <translation>Poznámka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Your own paragraph for the first page.</source>
   <translation>Váš vlastní odstavec pro první stranu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>The report, A4.</source>
   <translation>Zpráva ve formátu A4.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>PDF files (*.pdf)</source>
   <translation>Soubory PDF (*.pdf)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>A project of its own with the layout and its layers, to be opened and edited.</source>
   <translation>Samostatný projekt s rozvržením a jeho vrstvami, který lze otevřít a upravit.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Deformation monitoring</source>
   <translation>Monitoring deformací</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Test deformations</source>
   <translation>Test deformací</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Compares two epochs and tells which points have moved, by how much and which way, and whether they are over the safety limit. Displacements are the second epoch minus the first.</source>
   <translation>Porovná dvě etapy a určí, které body se posunuly, o kolik a kterým směrem a zda překračují bezpečnostní mez. Posuny jsou rozdílem druhá etapa minus první.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>An epoch is the output of an adjustment, whose full covariance is used, or any point layer or table with standard deviations (s_east_mm, s_north_mm, s_up_mm). Points are matched by id.</source>
   <translation>Etapou je výstup vyrovnání, z něhož se použije úplná kovarianční matice, nebo libovolná bodová vrstva či tabulka se směrodatnými odchylkami (s_east_mm, s_north_mm, s_up_mm). Body se přiřazují podle čísla.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Free networks are brought to the datum of their stable points: the largest group that has kept its shape. Plain layers and networks on fixed points are compared as given, unless you choose otherwise.</source>
   <translation>Volné sítě se umístí na své stabilní body: na největší skupinu, která si zachovala tvar. Běžné vrstvy a vázané sítě se porovnají tak, jak jsou zadány, pokud nezvolíte jinak.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Each point is tested at the significance level, so some stable points are called moved by chance. The report says how many to expect, and how large a movement each point's test would detect.</source>
   <translation>Každý bod se testuje na hladině významnosti, takže některé stabilní body budou náhodou označeny za posunuté. Protokol uvádí, kolik jich očekávat a jak velký posun by test každého bodu odhalil.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Table of pairs</source>
   <translation>Tabulka dvojic</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>For marks that have another id in the second epoch: two columns, or columns named id1 and id2. For a joint adjustment of both dates, give the same layer as both epochs.</source>
   <translation>Pro značky, které mají ve druhé etapě jiné číslo: dva sloupce, nebo sloupce s názvy id1 a id2. U společného vyrovnání obou termínů zadejte jako obě etapy tutéž vrstvu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>The earlier coordinates, with standard deviations.</source>
   <translation>Dřívější souřadnice se směrodatnými odchylkami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>The later coordinates, with standard deviations.</source>
   <translation>Pozdější souřadnice se směrodatnými odchylkami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Each point's displacement, precision and test.</source>
   <translation>Posun, přesnost a test každého bodu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Horizontal displacements, exaggerated.</source>
   <translation>Vodorovné posuny, zvětšené.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Confidence ellipses of the displacements, exaggerated like the arrows.</source>
   <translation>Elipsy spolehlivosti posunů, zvětšené stejně jako šipky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Statistic of the global test</source>
   <translation>Statistika globálního testu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Critical value of the global test</source>
   <translation>Kritická hodnota globálního testu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Test a fault</source>
   <translation>Test zlomu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Gives the motion of one side of a fault against the other, along the fault, across it and vertically, and tests it. A shift or a rotation of the whole network does not count as slip.</source>
   <translation>Určí a otestuje pohyb jedné strany zlomu vůči druhé, a to podél zlomu, napříč a svisle. Posunutí ani otočení celé sítě se za skluz nepočítá.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The fault is a line, which may be bent or in several parts, or polygons that outline blocks. Each pair of blocks is compared; a single block is compared with all points outside it.</source>
   <translation>Zlom je linie, která může být lomená nebo z více částí, nebo polygony ohraničující bloky. Porovná se každá dvojice bloků; jediný blok se porovná se všemi body mimo něj.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Left-lateral slip and opening are positive. The vertical slip is that of the east or south side of a line, or of the later block of a pair. The report says if the sides do not move as rigid blocks.</source>
   <translation>Levostranný skluz a rozevírání jsou kladné. Svislý skluz se vztahuje k východní nebo jižní straně linie, případně ke druhému bloku dvojice. Pokud se strany nepohybují jako tuhé bloky, protokol to uvede.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Fault line or blocks</source>
   <translation>Linie zlomu nebo bloky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The lines of one fault, or a polygon for each block, named in a field 'name'. Any CRS will do.</source>
   <translation>Linie jednoho zlomu, nebo polygon pro každý blok, pojmenovaný v poli „name“. SRS může být libovolný.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The chance that a fault at rest is said to slip, as a fraction such as 0.05.</source>
   <translation>Pravděpodobnost, že bude ohlášen skluz na zlomu, který je v klidu, jako číslo od 0 do 1, například 0.05.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The slip and its tests, for each pair of sides.</source>
   <translation>Skluz a jeho testy pro každou dvojici stran.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The horizontal motion of one side against the other, exaggerated.</source>
   <translation>Vodorovný pohyb jedné strany vůči druhé, zvětšený.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Slip along the fault</source>
   <translation>Skluz podél zlomu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The slip along and across each straight piece.</source>
   <translation>Skluz podél každého přímého úseku a napříč.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Sides</source>
   <translation>Strany</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The side or block of each point.</source>
   <translation>Strana nebo blok každého bodu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Pairs of sides that move against each other</source>
   <translation>Dvojice stran, které se vůči sobě pohybují</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Transform between ITRF and ETRS89</source>
   <translation>Transformace mezi ITRF a ETRS89</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Takes points and GNSS vectors from ITRF or current WGS 84 to ETRS89 (ETRF2000), or back. The frames part by 2.5 cm a year as Europe drifts, which would pass for deformation, so the date is needed.</source>
   <translation>Převede body a vektory GNSS z ITRF nebo současného WGS 84 do ETRS89 (ETRF2000), nebo zpět. Pohybem Evropy se rámce rozcházejí o 2,5 cm za rok, což by se jevilo jako deformace; proto je nutné datum.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Use it for results of precise point positioning and of global networks. Positions tied to SKPOS or CZEPOS are in ETRS89 already, even if the receiver calls them WGS 84.</source>
   <translation>Použijte pro výsledky metody PPP a globálních sítí. Polohy připojené na SKPOS nebo CZEPOS již v ETRS89 jsou, i když je přijímač označuje jako WGS 84.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>The output states its frame, and epochs that state different frames are not compared.</source>
   <translation>Výstup uvádí svůj rámec a etapy s různými rámci se neporovnávají.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>A table of from, to and the geocentric dx, dy, dz in metres.</source>
   <translation>Tabulka se sloupci from, to a geocentrickými dx, dy, dz v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>ETRS89 (ETRF2000)</source>
   <translation>ETRS89 (ETRF2000)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>By default, the frame that the input's 'frame' column or CRS states.</source>
   <translation>Není-li zvoleno jinak, rámec uvedený ve sloupci „frame“ nebo v SRS vstupu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Source frame</source>
   <translation>Výchozí rámec</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>As the input states</source>
   <translation>Podle vstupu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Target frame</source>
   <translation>Cílový rámec</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>S-JTSK is tied to ETRF2000.</source>
   <translation>S-JTSK je vázán na ETRF2000.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>The date at which the coordinates hold, such as 2026-05-31 or 2026.41. If empty, each row's own, from its 'date' column.</source>
   <translation>Datum, k němuž souřadnice platí, například 2026-05-31 nebo 2026.41. Není-li zadáno, použije se datum každého řádku ze sloupce „date“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>The vectors with their precision, date and new frame.</source>
   <translation>Vektory s přesností, datem a novým rámcem.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Transformed vectors</source>
   <translation>Transformované vektory</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Give points, GNSS vectors or both.</source>
   <translation>Zadejte body, vektory GNSS nebo obojí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Transform from a local system by one point</source>
   <translation>Transformace z místní soustavy pomocí jednoho bodu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Takes local coordinates back to latitude, longitude and geocentric coordinates, for instance to stake them out by GNSS. It undoes 'Transform to a local system by one point'.</source>
   <translation>Převede místní souřadnice zpět na zeměpisnou šířku, délku a geocentrické souřadnice, například pro vytyčení metodou GNSS. Je opakem nástroje „Transformace do místní soustavy pomocí jednoho bodu“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Give the same GNSS points and the same values as there: they define the system. If the GNSS points are not all the same, also give the base height from that report.</source>
   <translation>Zadejte stejné body GNSS a stejné hodnoty jako tam: definují soustavu. Nejsou-li všechny body GNSS stejné, zadejte také výšku horizontu z tehdejšího protokolu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>A layer or table with id, local_y, local_x and local_h in metres.</source>
   <translation>Vrstva nebo tabulka s id, local_y, local_x a local_h v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Local points</source>
   <translation>Body v místní soustavě</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>GNSS points that define the system</source>
   <translation>Body GNSS, které definují soustavu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>GNSS points</source>
   <translation>Body GNSS</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Transform from S-JTSK</source>
   <translation>Transformace z S-JTSK</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Takes S-JTSK coordinates and Bpv heights to ETRS89 by the official Slovak or Czech chain. It undoes 'Transform to S-JTSK'.</source>
   <translation>Převede souřadnice S-JTSK a výšky Bpv do ETRS89 oficiálním slovenským nebo českým postupem. Je opakem nástroje „Transformace do S-JTSK“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>JTSK03 needs no grid. The other two systems, and all heights, need the official grids: run 'Install grids' once. Without the height grid, the heights stay empty.</source>
   <translation>JTSK03 mřížku nepotřebuje. Ostatní dva systémy a všechny výšky vyžadují oficiální mřížky: spusťte jednou nástroj „Instalace mřížek“. Bez výškové mřížky zůstanou výšky prázdné.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>A layer in EPSG:5514 or EPSG:8353, or a table with id, jtsk_y, jtsk_x and bpv in metres.</source>
   <translation>Vrstva v EPSG:5514 nebo EPSG:8353, nebo tabulka s id, jtsk_y, jtsk_x a bpv v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Points in S-JTSK</source>
   <translation>Body v S-JTSK</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>By default, the layer's CRS and the country of the points decide. Coordinates do not show whether they are JTSK or JTSK03, which differ by about a metre: for a plain table in JTSK03, choose it here.</source>
   <translation>Není-li zvoleno jinak, rozhoduje SRS vrstvy a stát, v němž body leží. Ze souřadnic nelze poznat, zda jsou v JTSK, nebo v JTSK03, které se liší asi o metr: pro běžnou tabulku v JTSK03 jej zvolte zde.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>By the CRS and the country</source>
   <translation>Podle SRS a státu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Points in ETRS89</source>
   <translation>Body v ETRS89</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>Transform to a local system by one point</source>
   <translation>Transformace do místní soustavy pomocí jednoho bodu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>Takes GNSS positions to a plane system that agrees with S-JTSK at one identical point, the origin. It keeps the relative accuracy of GNSS, needs no grid, and works even if all positions are metres off.</source>
   <translation>Převede polohy z GNSS do rovinné soustavy, která se s S-JTSK shoduje v jednom identickém bodě, počátku. Zachovává relativní přesnost GNSS, nepotřebuje mřížku a funguje, i když jsou všechny polohy posunuty o metry.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>Lengths are true at the base height, so the result is not S-JTSK: the two part by about 0.1 m a kilometre, and the report says by how much. For that reason the layer has no CRS.</source>
   <translation>Délky jsou nezkreslené ve výšce horizontu, výsledek tedy není v S-JTSK: oba systémy se rozcházejí asi o 0,1 m na kilometr a protokol uvádí o kolik. Vrstva proto nemá SRS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>The method is meant for networks a few kilometres across. Standard deviations are carried along.</source>
   <translation>Metoda je určena pro sítě o rozměru několika kilometrů. Směrodatné odchylky se převedou také.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>The points with local_y, local_x and local_h in metres.</source>
   <translation>Body s local_y, local_x a local_h v metrech.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>Transform to S-JTSK</source>
   <translation>Transformace do S-JTSK</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>Takes ETRS89 positions to S-JTSK and Bpv heights by the official Slovak or Czech chain. QGIS's own reprojection can be 12 m off.</source>
   <translation>Převede polohy v ETRS89 do S-JTSK a na výšky Bpv oficiálním slovenským nebo českým postupem. Vlastní transformace QGIS může mít chybu 12 m.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>Input tagged WGS 84 is taken as ETRS89, which is right for positions tied to SKPOS or CZEPOS. Standard deviations, dates and other attributes are kept, and an epoch keeps its full covariance.</source>
   <translation>Vstup označený jako WGS 84 se považuje za ETRS89, což je správně pro polohy připojené na SKPOS nebo CZEPOS. Směrodatné odchylky, data měření a další atributy se zachovají a etapa si ponechá úplnou kovarianční matici.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>In Slovakia, JTSK is binding for the cadastre, and JTSK03 keeps the accuracy of GNSS.</source>
   <translation>Na Slovensku je pro katastr závazný JTSK, zatímco JTSK03 zachovává přesnost GNSS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>The points with their positive jtsk_y and jtsk_x, and bpv, in metres.</source>
   <translation>Body s kladnými jtsk_y a jtsk_x a s bpv, v metrech.</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>From two GNSS campaigns to the report</source>
   <translation>Od dvou kampaní GNSS ke zprávě</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Adjusts two campaigns of GNSS vectors, tests which points moved with the full covariance of both, and writes the report for the client. The points give the starting coordinates and the datum of both campaigns. Read the two adjustment reports before you hand the result on.</source>
   <translation>Vyrovná dvě kampaně vektorů GNSS, s úplnými kovariančními maticemi obou otestuje, které body se posunuly, a vytvoří zprávu pro objednatele. Body dávají přibližné souřadnice a umístění sítě pro obě kampaně. Než výsledek předáte, přečtěte si oba protokoly vyrovnání.</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>First campaign: vectors</source>
   <translation>První kampaň: vektory</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>First campaign: date</source>
   <translation>První kampaň: datum</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Second campaign: vectors</source>
   <translation>Druhá kampaň: vektory</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Second campaign: date</source>
   <translation>Druhá kampaň: datum</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>First campaign: adjustment report</source>
   <translation>První kampaň: protokol vyrovnání</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Second campaign: adjustment report</source>
   <translation>Druhá kampaň: protokol vyrovnání</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>From two coordinate lists to the report</source>
   <translation>Od dvou seznamů souřadnic ke zprávě</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Takes two lists of ETRS89 coordinates with standard deviations to S-JTSK, tests which points moved, and writes the report for the client.</source>
   <translation>Převede dva seznamy souřadnic ETRS89 se směrodatnými odchylkami do S-JTSK, otestuje, které body se posunuly, a vytvoří zprávu pro objednatele.</translation>
  </message>
 </context>
</TS>
