<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sk" sourcelanguage="en">
 <context>
  <name>Geotecto</name>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/assembly.py" />
   <source>It has no usable observation.</source>
   <translation>Nemá žiadne použiteľné meranie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>These observations join points with equal starting coordinates: {observations}. Correct the coordinates, or leave them empty to have them computed.</source>
   <translation>Tieto merania spájajú body s rovnakými približnými súradnicami: {observations}. Opravte súradnice alebo ich nechajte prázdne, aby sa vypočítali.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>The coordinates of the points {ids} are a mirror image of what the directions and angles say. Check that east and north are not swapped, and that angles run clockwise.</source>
   <translation>Súradnice bodov {ids} sú zrkadlovým obrazom toho, čo vyplýva zo smerov a uhlov. Skontrolujte, či nie je zamenený východ so severom a či uhly rastú v smere hodinových ručičiek.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>The approximate coordinates lead to no fitting solution, so those of the free points are computed from the observations instead. These were farthest off: {ids}. Check them for swapped or mistyped values.</source>
   <translation>Približné súradnice nevedú k vyhovujúcemu riešeniu, preto sa súradnice voľných bodov počítajú z meraní. Najviac sa líšili tieto body: {ids}. Skontrolujte, či v nich nie sú zamenené hodnoty alebo preklepy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>The observations cut so badly there that they do not determine it.</source>
   <translation>Merania sa tam pretínajú tak nevhodne, že bod neurčujú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>It is far from the starting coordinates, and the adjustment did not converge with it.</source>
   <translation>Výrazne sa líši od približných súradníc a vyrovnanie s ním nekonvergovalo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>Check their coordinates, and these observations, which fit worst: {observations}.</source>
   <translation>Skontrolujte ich súradnice a tieto merania, ktoré vyhovujú najmenej: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/beginning.py" />
   <source>These observations miss the starting coordinates by more than the tolerance of {tolerance} m: {observations}. They are kept, although GNU Gama would remove them.</source>
   <translation>Tieto merania sa od približných súradníc líšia viac, než je tolerancia {tolerance} m: {observations}. Ponechávajú sa, hoci GNU Gama by ich vylúčila.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>Variance components per geocentric axis need GNSS vectors. Choose them per kind.</source>
   <translation>Variančné komponenty podľa geocentrických osí vyžadujú vektory GNSS. Zvoľte ich podľa druhu merania.</translation>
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
   <translation>nahor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>horizontal</source>
   <translation>vodorovne</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>vertical</source>
   <translation>zvislo</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/components.py" />
   <source>The variance components do not converge: {names}. Choose fewer of them.</source>
   <translation>Variančné komponenty nekonvergujú: {names}. Zvoľte ich menej.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>shift east</source>
   <translation>posunutie na východ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>shift north</source>
   <translation>posunutie na sever</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>shift up</source>
   <translation>posunutie vo výške</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>rotation about the vertical</source>
   <translation>pootočenie okolo zvislice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>tilt about the east axis</source>
   <translation>náklon okolo východnej osi</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>tilt about the north axis</source>
   <translation>náklon okolo severnej osi</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>scale</source>
   <translation>mierka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>horizontal scale</source>
   <translation>vodorovná mierka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>The datum is missing: none of the observed points {ids} is fixed, weighted or a datum point. Give at least one of them such a role, or choose the datum 'Free on all points' in 'Adjust network'.</source>
   <translation>Chýba dátum siete: žiadny z meraných bodov {ids} nie je pevný, vážený ani dátumový. Priraďte takú rolu aspoň jednému z nich alebo v nástroji „Vyrovnať sieť“ zvoľte dátum siete „Voľná sieť na všetkých bodoch“.</translation>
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
   <translation>Voľná sieť s defektom {defect}: {parameters}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>All adjusted points carry the datum: their corrections are as small as possible.</source>
   <translation>Dátum siete určujú všetky vyrovnávané body: ich súradnicové prírastky sú čo najmenšie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>These points carry the datum, with corrections as small as possible: {ids}.</source>
   <translation>Dátum siete určujú tieto body, ktorých súradnicové prírastky sú čo najmenšie: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>What the roles leave open is carried by all adjusted points.</source>
   <translation>Čo roly nechávajú voľné, určujú všetky vyrovnávané body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/datum.py" />
   <source>The roles of the points do not settle the whole datum (open: {parameters}). It is carried by all adjusted points: {ids}. To choose it yourself, add fixed or datum points.</source>
   <translation>Roly bodov neurčujú celý dátum siete (voľné zostáva: {parameters}). Určujú ho všetky vyrovnávané body: {ids}. Ak ho chcete zvoliť sami, pridajte pevné alebo dátumové body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>The observations do not determine it.</source>
   <translation>Merania na určenie nestačia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>It needs a point that is left out.</source>
   <translation>Je na to potrebný bod, ktorý je vynechaný.</translation>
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
   <translation>Nemožno určiť žiadny bod: {ids}. {reason} Skontrolujte označenia bodov, roly a merania.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>No observation can be used: {observations}. {reason}</source>
   <translation>Nemožno použiť žiadne meranie: {observations}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>Its set has only one target.</source>
   <translation>Osnova má iba jeden cieľ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/determinacy.py" />
   <source>No observation connects it to the datum or the main network.</source>
   <translation>Chýba meranie, ktoré by bod pripojilo k dátumu siete alebo k hlavnej sieti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/estimation.py" />
   <source>The adjustment does not converge in {count} iterations. These points still move: {ids}.</source>
   <translation>Vyrovnanie nekonverguje (počet iterácií: {count}). Tieto body sa stále menia: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/estimation.py" />
   <source>The normal equations are singular at these points: {ids}. Their geometry is too weak, or the standard deviations differ too widely.</source>
   <translation>Normálne rovnice sú singulárne v týchto bodoch: {ids}. Ich konfigurácia je príliš slabá alebo sa smerodajné odchýlky príliš líšia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>Points left out: {ids}. {reason}</source>
   <translation>Vynechané body: {ids}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These points have no usable observation and are not in the result: {ids}.</source>
   <translation>Tieto body nemajú použiteľné meranie a nie sú vo výsledku: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>Observations left out: {names}. {reason}</source>
   <translation>Vynechané merania: {names}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>Observations rejected as outliers: {names}.</source>
   <translation>Merania vylúčené ako odľahlé: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>No test can tell these observations from a rejected one, and nothing checks them now: {observations}. The error may lie in them instead, so measure their points again.</source>
   <translation>Tieto merania žiadny test neodlíši od vylúčeného merania a teraz ich nič nekontroluje: {observations}. Chyba môže byť práve v nich, preto ich body zmerajte znova.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These variance components turn negative, so their a priori weights are kept: {names}. Their observations are too few, or far more precise than the rest can check.</source>
   <translation>Tieto variančné komponenty vychádzajú záporné, preto sa ponechávajú ich apriórne váhy: {names}. Ich meraní je primálo alebo sú oveľa presnejšie, než dokážu ostatné overiť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These variance components cannot be estimated from the residuals, so their a priori weights are kept: {names}.</source>
   <translation>Tieto variančné komponenty nemožno odhadnúť z opráv, preto sa ponechávajú ich apriórne váhy: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>No observation is redundant, so nothing is checked. As in GNU Gama, the a posteriori standard deviations are then zero, which says nothing of the precision. Use the a priori ones.</source>
   <translation>Žiadne meranie nie je nadbytočné, takže nič nie je kontrolované. Aposteriórne smerodajné odchýlky sú potom ako v GNU Gama nulové, čo o presnosti nič nehovorí. Použite apriórne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>No observation is redundant, so nothing is checked, and the standard deviations are a priori.</source>
   <translation>Žiadne meranie nie je nadbytočné, takže nič nie je kontrolované a smerodajné odchýlky sú apriórne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>The observations fit without error, so the a posteriori standard deviations are zero. Use the a priori ones.</source>
   <translation>Merania vyhovujú bez chyby, takže aposteriórne smerodajné odchýlky sú nulové. Použite apriórne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>The residuals are {ratio} times the size expected, so the result cannot be trusted. Look for a gross error, a wrong unit, a wrong point id, or wrong fixed or starting coordinates.</source>
   <translation>Opravy dosahujú {ratio}-násobok očakávanej veľkosti, takže výsledku nemožno dôverovať. Hľadajte hrubú chybu, nesprávnu jednotku, nesprávne označenie bodu alebo chybné pevné či približné súradnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>The residuals are {ratio} times the size expected.</source>
   <translation>Opravy dosahujú {ratio}-násobok očakávanej veľkosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These observations fail their test and were kept, the worst first: {observations}.</source>
   <translation>Tieto merania nevyhoveli testu a boli ponechané (od najhoršieho): {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These points end up more than {limit} m from their given coordinates: {ids}. Unless those were that rough, check the ids and the units.</source>
   <translation>Tieto body vychádzajú viac ako {limit} m od zadaných súradníc: {ids}. Ak súradnice neboli také nepresné, skontrolujte označenia bodov a jednotky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/findings.py" />
   <source>These points are barely determined, and their coordinates should not be used: {ids}.</source>
   <translation>Tieto body sú určené veľmi slabo a ich súradnice by sa nemali používať: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>The datum is missing: none of the points {ids} has coordinates, and vectors do not tell where on Earth they are. Give the coordinates of at least one point.</source>
   <translation>Chýba dátum siete: žiadny z bodov {ids} nemá súradnice a z vektorov nevyplýva, kde na Zemi ležia. Zadajte súradnice aspoň jedného bodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>This frame needs points with coordinates and a CRS. Set the CRS, or choose the local frame.</source>
   <translation>Tento výpočtový systém vyžaduje body so súradnicami a súradnicovým systémom. Nastavte súradnicový systém alebo zvoľte lokálny výpočtový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>Observed coordinates must be on the axes of the frame. Choose the automatic frame.</source>
   <translation>Merané súradnice musia byť v osiach výpočtového systému. Zvoľte výpočtový systém automaticky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>Local Cartesian frame: verticals are parallel, and nothing is reduced.</source>
   <translation>Lokálny karteziánsky systém: zvislice sú rovnobežné a nič sa neredukuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>The vectors are in a local frame, but the points are in a geocentric one. Give both in one frame.</source>
   <translation>Vektory sú v lokálnom systéme, ale body v geocentrickom. Zadajte oboje v jednom systéme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>These points cannot be made geocentric: {ids}. {reason}</source>
   <translation>Tieto body nemožno previesť na geocentrické súradnice: {ids}. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>These points are not near the Earth's surface: {ids}. Check that X, Y and Z are geocentric coordinates in metres, or name the columns east, north and height.</source>
   <translation>Tieto body neležia pri povrchu Zeme: {ids}. Skontrolujte, či sú X, Y a Z geocentrické súradnice v metroch, alebo pomenujte stĺpce east, north a height.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>No point has a height, so the mean height {height} m is used.</source>
   <translation>Žiadny bod nemá výšku, preto sa používa stredná výška {height} m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>No point has a height, so lengths are reduced as if measured at zero height. Each 100 m of real height makes them 16 mm a kilometre too long. Give heights, or the mean height of the site.</source>
   <translation>Žiadny bod nemá výšku, preto sa dĺžky redukujú, akoby boli merané v nulovej výške. Na každých 100 m skutočnej výšky vychádzajú o 16 mm na kilometer dlhšie. Zadajte výšky alebo strednú výšku lokality.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/framing.py" />
   <source>These points have no height, so their distances are reduced at the height of the other points: {ids}. Each 100 m of error in that height is 16 mm a kilometre.</source>
   <translation>Tieto body nemajú výšku, preto sa ich dĺžky redukujú z výšky ostatných bodov: {ids}. Každých 100 m chyby v tejto výške znamená 16 mm na kilometer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/mapping.py" />
   <source>Geocentric coordinates must be in a GNSS frame such as ETRS89. Check their CRS.</source>
   <translation>Geocentrické súradnice musia byť v referenčnom rámci GNSS, napríklad v ETRS89. Skontrolujte ich súradnicový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/outliers.py" />
   <source>Data snooping: the test statistic {statistic} exceeds {critical}.</source>
   <translation>Data snooping: testovacia štatistika {statistic} prekračuje {critical}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/outliers.py" />
   <source>Huber's estimate: the standardised residual {statistic} exceeds {critical}.</source>
   <translation>Huberov odhad: normovaná oprava {statistic} prekračuje {critical}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>No point has a role, so the network is adjusted as a free network on all points.</source>
   <translation>Žiadny bod nemá rolu, preto sa sieť vyrovnáva ako voľná na všetkých bodoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>It needs a point that has no role.</source>
   <translation>Je na to potrebný bod, ktorý nemá rolu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These points have an impossibly large coordinate: {ids}.</source>
   <translation>Tieto body majú nereálne veľkú súradnicu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These fixed or weighted points lack a coordinate, which is adjusted freely: {ids}.</source>
   <translation>Týmto pevným alebo váženým bodom chýba súradnica, ktorá sa preto vyrovnáva ako voľná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These weighted points lack a standard deviation, so that coordinate is adjusted freely: {ids}.</source>
   <translation>Týmto váženým bodom chýba smerodajná odchýlka, preto sa daná súradnica vyrovnáva ako voľná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These weighted points have a standard deviation of zero, so that coordinate is fixed: {ids}.</source>
   <translation>Tieto vážené body majú nulovú smerodajnú odchýlku, preto je daná súradnica pevná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>These planned points have no coordinates: {ids}.</source>
   <translation>Tieto plánované body nemajú súradnice: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/preparation.py" />
   <source>No starting coordinates follow from the observations. Add an observation, or give rough coordinates.</source>
   <translation>Z meraní nemožno určiť približné súradnice. Pridajte meranie alebo približné súradnice zadajte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Geocentric frame: the vertical of each point is its normal to GRS 80.</source>
   <translation>Geocentrický systém: zvislicou každého bodu je jeho normála k elipsoidu GRS 80.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Frame of the map projection {name}.</source>
   <translation>Systém kartografického zobrazenia {name}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Observations are taken as measured, and are reduced here: distances for height and scale, directions from arc to chord, and azimuths for the meridian convergence.</source>
   <translation>Merania sa preberajú tak, ako boli odmerané, a redukujú sa tu: dĺžky z výšky a zo zobrazenia, smery o smerovú korekciu a azimuty o meridiánovú konvergenciu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>A horizontal distance lies at the mean height of its ends.</source>
   <translation>Vodorovná dĺžka leží v strednej výške svojich koncových bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Zenith angles allow for the Earth's curvature and a refraction coefficient of {k}, but not for deflections of the vertical.</source>
   <translation>Pri zenitových uhloch sa zohľadňuje zakrivenie Zeme a refrakčný koeficient {k}, nie však zvislicové odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Levelled height differences are taken as differences of ellipsoidal heights, as no quasigeoid grid covers the network. The slope of the geoid, often 20 to 50 mm a kilometre, is not allowed for.</source>
   <translation>Nivelované prevýšenia sa považujú za rozdiely elipsoidických výšok, pretože sieť nepokrýva žiadna mriežka kvázigeoidu. Sklon geoidu, často 20 až 50 mm na kilometer, sa nezohľadňuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Levelled height differences are tied to ellipsoidal heights by the national quasigeoid.</source>
   <translation>Nivelované prevýšenia sú s elipsoidickými výškami prepojené národným kvázigeoidom.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>These points lie where {name} is unfit for reducing observations: {ids}. If their coordinates are local, choose the local frame; otherwise check the CRS, or choose the geocentric frame.</source>
   <translation>Tieto body ležia tam, kde sa zobrazenie {name} na redukciu meraní nehodí: {ids}. Ak sú ich súradnice lokálne, zvoľte lokálny výpočtový systém; inak skontrolujte súradnicový systém alebo zvoľte geocentrický výpočtový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>{name} changes lengths here by {change} m a kilometre, which is unusual. If the coordinates are local, choose the local frame.</source>
   <translation>Zobrazenie {name} tu mení dĺžky o {change} m na kilometer, čo je nezvyčajné. Ak sú súradnice lokálne, zvoľte lokálny výpočtový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>GNSS vectors cannot be reduced into {name}, as Geotecto knows no official way to its datum. Give the points in ETRS89 or in a projection of it, and fit a key afterwards.</source>
   <translation>Vektory GNSS nemožno redukovať do zobrazenia {name}, pretože Geotecto nepozná oficiálny prevod na jeho geodetický dátum. Zadajte body v ETRS89 alebo v niektorom jeho zobrazení a potom určte transformačný kľúč.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>GNSS vectors are reduced into the plane.</source>
   <translation>Vektory GNSS sa redukujú do roviny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>Vectors are reduced without the local distortions of S-JTSK, which can reach 20 mm a kilometre. {reason}</source>
   <translation>Vektory sa redukujú bez lokálnych deformácií S-JTSK, ktoré môžu dosiahnuť 20 mm na kilometer. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>These points lie outside the area of {name}: {ids}. Check their coordinates and vectors.</source>
   <translation>Tieto body ležia mimo územia systému {name}: {ids}. Skontrolujte ich súradnice a vektory.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>No quasigeoid grid covers the network, so the vectors' height differences are taken as Bpv. The slope of the geoid, often 20 to 50 mm a kilometre, is not allowed for. 'Install grids' installs the grid.</source>
   <translation>Sieť nepokrýva žiadna mriežka kvázigeoidu, preto sa prevýšenia z vektorov považujú za prevýšenia v Bpv. Sklon geoidu, často 20 až 50 mm na kilometer, sa nezohľadňuje. Mriežku nainštaluje nástroj „Nainštalovať mriežky“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/reductions.py" />
   <source>The heights of the points are taken as ellipsoidal. If they are Bpv, name their column 'bpv'.</source>
   <translation>Výšky bodov sa považujú za elipsoidické. Ak sú v Bpv, pomenujte ich stĺpec „bpv“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>direction</source>
   <translation>smer</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>angle</source>
   <translation>uhol</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>azimuth</source>
   <translation>azimut</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>horizontal distance</source>
   <translation>vodorovná dĺžka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>slope distance</source>
   <translation>šikmá dĺžka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>zenith angle</source>
   <translation>zenitový uhol</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>height difference</source>
   <translation>prevýšenie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>vector</source>
   <translation>vektor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>observed coordinate</source>
   <translation>meraná súradnica</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/results.py" />
   <source>weighted point</source>
   <translation>vážený bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>{kind} {points} (row {row})</source>
   <translation>{kind} {points} (riadok {row})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>There is nothing to adjust. Give GNSS vectors, observations or both.</source>
   <translation>Nie je čo vyrovnať. Zadajte vektory GNSS, merania alebo oboje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These observations lack a point id: {observations}. An angle also needs its back sight.</source>
   <translation>Týmto meraniam chýba označenie bodu: {observations}. Uhol potrebuje aj bod zámery vzad.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These observations name the same point twice: {observations}. Correct the ids.</source>
   <translation>Tieto merania uvádzajú ten istý bod dvakrát: {observations}. Opravte označenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These observations have no value, or an impossible one: {observations}. Correct them or delete the rows.</source>
   <translation>Tieto merania nemajú hodnotu alebo ju majú nereálnu: {observations}. Opravte ich alebo riadky odstráňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These distances are not positive: {observations}. Correct them or delete the rows.</source>
   <translation>Tieto dĺžky nie sú kladné: {observations}. Opravte ich alebo riadky odstráňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/rows.py" />
   <source>These zenith angles lie outside the circle: {observations}. Check the angle unit.</source>
   <translation>Tieto zenitové uhly sú mimo rozsahu kruhu: {observations}. Skontrolujte uhlovú jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The standard deviations of the instrument must be zero or positive numbers.</source>
   <translation>Smerodajné odchýlky prístroja musia byť nulové alebo kladné čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The significance level</source>
   <translation>Hladina významnosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The significance level of an observation</source>
   <translation>Hladina významnosti merania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The power of the test</source>
   <translation>Sila testu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The confidence level</source>
   <translation>Hladina spoľahlivosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The refraction coefficient must lie within ±10, and the mean height within ±10 000 m.</source>
   <translation>Refrakčný koeficient musí byť v rozsahu ±10 a stredná výška v rozsahu ±10 000 m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/settings.py" />
   <source>The power of the test must be larger than its significance level.</source>
   <translation>Sila testu musí byť väčšia ako jeho hladina významnosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>The observations fit two positions, such as mirror images, for these points: {ids}. Give rough coordinates for them, or add an observation.</source>
   <translation>Pri týchto bodoch vyhovujú meraniam dve polohy, napríklad zrkadlové: {ids}. Zadajte ich približné súradnice alebo pridajte meranie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>Too few points have coordinates to place the network, so it lies on axes chosen at will. East and north in the result are true only if an azimuth or a vector orients it.</source>
   <translation>Na umiestnenie siete má súradnice primálo bodov, preto leží v ľubovoľne zvolených osiach. Východ a sever vo výsledku sú skutočné, len ak sieť orientuje azimut alebo vektor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>Nothing gives the network a scale, so one side is taken as 100 m. Lengths and standard deviations in the result are not true. Add a distance, or give rough coordinates for two points.</source>
   <translation>Nič neurčuje mierku siete, preto sa jednej strane priraďuje dĺžka 100 m. Dĺžky a smerodajné odchýlky vo výsledku nie sú skutočné. Pridajte dĺžku alebo zadajte približné súradnice dvoch bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>Distances alone do not tell a network from its mirror image, so the result may be mirrored. Give rough coordinates for three points.</source>
   <translation>Samotné dĺžky neodlíšia sieť od jej zrkadlového obrazu, takže výsledok môže byť zrkadlovo prevrátený. Zadajte približné súradnice troch bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/starting/__init__.py" />
   <source>No point has a height, so heights count from a zero chosen at will.</source>
   <translation>Žiadny bod nemá výšku, preto sa výšky počítajú od ľubovoľne zvolenej nuly.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>The vectors and the points {ids} are not known to be in one frame: vectors are geocentric, but the points have plane coordinates. Set the CRS of the points and choose the automatic frame. If the vectors run east, north and up, choose the local frame.</source>
   <translation>Nie je známe, či sú vektory a body {ids} v jednom systéme: vektory sú geocentrické, ale body majú rovinné súradnice. Nastavte súradnicový systém bodov a výpočtový systém zvoľte automaticky. Ak zložky vektorov smerujú na východ, sever a nahor, zvoľte lokálny výpočtový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>The components of the vectors are taken as east, north and up on the points' own axes.</source>
   <translation>Zložky vektorov sa považujú za východnú, severnú a výškovú vo vlastných osiach bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>The vectors are not in the frame of the points: their lengths fit, but their directions do not, as in {observations}. Vectors must be geocentric X, Y, Z from start to end, not local east, north and up.</source>
   <translation>Vektory nie sú v systéme bodov: ich dĺžky vyhovujú, ale smery nie, napríklad: {observations}. Vektory musia mať geocentrické zložky X, Y, Z od začiatku po koniec, nie lokálne zložky na východ, sever a nahor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/vector_axes.py" />
   <source>Taken as geocentric, the vectors climb steeply, while their third component is small. They may be in a local frame of east, north and up, and the result would then be wrong.</source>
   <translation>Ako geocentrické vektory strmo stúpajú, pričom ich tretia zložka je malá. Môžu byť v lokálnom systéme s osami na východ, sever a nahor; výsledok by potom bol nesprávny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>These height differences have no section length and are weighted as 1 km: {observations}.</source>
   <translation>Tieto prevýšenia nemajú dĺžku oddielu a dostávajú váhu ako pre 1 km: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>These vectors lack a covariance or a positive RMS: {observations}. Fill them in, or choose other weights.</source>
   <translation>Týmto vektorom chýba kovariancia alebo kladná hodnota RMS: {observations}. Doplňte ich alebo zvoľte iné váhy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors that correlate with each other have no RMS of their own. Choose other weights.</source>
   <translation>Navzájom korelované vektory nemajú vlastnú hodnotu RMS. Zvoľte iné váhy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>These observations have a standard deviation that is not a positive number: {observations}.</source>
   <translation>Smerodajná odchýlka týchto meraní nie je kladné číslo: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>The covariance of these observations is not positive definite: {observations}. Check the order and the unit of its elements.</source>
   <translation>Kovariančná matica týchto meraní nie je kladne definitná: {observations}. Skontrolujte poradie a jednotku jej prvkov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>The covariance of each vector is divided by its RMS, taken as the unit variance.</source>
   <translation>Kovariančná matica každého vektora sa delí jeho hodnotou RMS, ktorá sa považuje za jednotkovú varianciu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Standard deviations and covariances given with the data are used.</source>
   <translation>Používajú sa smerodajné odchýlky a kovariancie uvedené v údajoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>The data give no standard deviation for: {observations}. The instrument's values are used. {values}</source>
   <translation>V údajoch chýba smerodajná odchýlka pre: {observations}. Používajú sa hodnoty prístroja. {values}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Each end adds {centring} mm for centring and {height} mm for its height above the mark.</source>
   <translation>Na každom konci sa pridáva {centring} mm na centráciu a {height} mm na výšku nad značkou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Levelling: {sigma} mm per root kilometre.</source>
   <translation>Nivelácia: {sigma} mm na odmocninu z kilometra.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Distances: {sigma} mm + {ppm} ppm.</source>
   <translation>Dĺžky: {sigma} mm + {ppm} ppm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Zenith angles: {sigma}.</source>
   <translation>Zenitové uhly: {sigma}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Directions and azimuths: {sigma}; angles √2 times as much.</source>
   <translation>Smery a azimuty: {sigma}; uhly √2-krát viac.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors: one variance for each axis, the same in every vector.</source>
   <translation>Vektory: jedna variancia pre každú os, rovnaká vo všetkých vektoroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors: {flat} mm + {flat_ppm} ppm horizontally, {up} mm + {up_ppm} ppm vertically, of the length.</source>
   <translation>Vektory: {flat} mm + {flat_ppm} ppm vodorovne, {up} mm + {up_ppm} ppm zvislo, z dĺžky vektora.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/adjustment/weights.py" />
   <source>Vectors: {flat} mm + {flat_ppm} ppm horizontally, {up} mm + {up_ppm} ppm vertically, of each component.</source>
   <translation>Vektory: {flat} mm + {flat_ppm} ppm vodorovne, {up} mm + {up_ppm} ppm zvislo, z každej zložky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/covariance.py" />
   <source>The covariance between the points is not positive semi-definite. Adjust or import the epochs again.</source>
   <translation>Kovariančná matica bodov nie je kladne semidefinitná. Epochy znova vyrovnajte alebo importujte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/dates.py" />
   <source>{year}-{month:02d}-{day:02d}</source>
   <translation>{day}. {month}. {year}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/comparison.py" />
   <source>First epoch</source>
   <translation>Prvá epocha</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/comparison.py" />
   <source>Second epoch</source>
   <translation>Druhá epocha</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/comparison.py" />
   <source>No point that the epochs share has a standard deviation above zero, so nothing can be tested.</source>
   <translation>Žiadny spoločný bod epoch nemá kladnú smerodajnú odchýlku, takže nemožno nič testovať.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>Without standard deviations, the horizontal noise was taken from the scatter: {sigma} {unit}.</source>
   <translation>Smerodajné odchýlky chýbajú, preto sa vodorovný šum určil z rozptylu: {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>Without standard deviations, the vertical noise was taken from the scatter: {sigma} {unit}.</source>
   <translation>Smerodajné odchýlky chýbajú, preto sa zvislý šum určil z rozptylu: {sigma} {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/blocks.py" />
   <source>There are no standard deviations, and too few points to estimate them.</source>
   <translation>Smerodajné odchýlky chýbajú a na ich odhad je primálo bodov.</translation>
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
   <translation>Línia zlomu je uzavretá. Územie v jej vnútri zadajte ako polygón.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>west</source>
   <translation>západ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>south</source>
   <translation>juh</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>At most {most} blocks can be compared, not {count}. Select some of them.</source>
   <translation>Počet porovnávaných blokov môže byť najviac {most}, nie {count}. Vyberte niektoré z nich.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>surroundings</source>
   <translation>okolie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The fault may have at most {most} vertices, not {count}. Simplify it, or select a part.</source>
   <translation>Počet lomových bodov zlomu môže byť najviac {most}, nie {count}. Zjednodušte ho alebo vyberte jeho časť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The fault layer holds no line or polygon.</source>
   <translation>Vrstva zlomu neobsahuje líniu ani polygón.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The lines branch, cross or run side by side, so they are not one fault. Select the lines of one fault, or give the blocks as polygons.</source>
   <translation>Línie sa vetvia, križujú alebo vedú vedľa seba, takže netvoria jeden zlom. Vyberte línie jedného zlomu alebo zadajte bloky ako polygóny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>The block '{name}' has no area.</source>
   <translation>Blok „{name}“ má nulovú plochu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/sides.py" />
   <source>Two blocks cover the same ground. Draw them so that they do not overlap.</source>
   <translation>Dva bloky pokrývajú to isté územie. Nakreslite ich tak, aby sa neprekrývali.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>No usable point lies on the side '{name}'.</source>
   <translation>Na strane „{name}“ neleží žiadny použiteľný bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>The fault does not have points on both sides. Check that it runs through the network and that both layers have the right CRS.</source>
   <translation>Zlom nemá body na oboch stranách. Skontrolujte, či prechádza sieťou a či majú obe vrstvy správny súradnicový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Points left out because they lie on the fault, in no block or in two blocks: {ids}.</source>
   <translation>Body vynechané preto, že ležia na zlome, mimo blokov alebo v dvoch blokoch: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>These points lie past the end of the fault, which was prolonged to place them: {ids}.</source>
   <translation>Tieto body ležia za koncom zlomu, ktorý sa na ich zaradenie predĺžil: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>A fault can be tested with at most {most} such points, not {count}. Select those near it.</source>
   <translation>Počet takýchto bodov v teste zlomu môže byť najviac {most}, nie {count}. Vyberte body v jeho blízkosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>A fault test needs a point with a position and a movement on each side of the fault.</source>
   <translation>Test zlomu vyžaduje na každej strane zlomu bod s polohou a pohybom.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Components with an empty or zero standard deviation were left out at these points: {ids}.</source>
   <translation>Na týchto bodoch sa vynechali zložky s prázdnou alebo nulovou smerodajnou odchýlkou: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Points left out for want of a position or a movement: {ids}.</source>
   <translation>Body vynechané pre chýbajúcu polohu alebo pohyb: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>These points move on their own, not with their side of the fault, and were left out: {ids}.</source>
   <translation>Tieto body sa pohybujú samostatne, nie so svojou stranou zlomu, a boli vynechané: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Points were held fixed in both '{block}' and '{against}', which hides any slip between them. Adjust the epochs as free networks.</source>
   <translation>Pevné body boli na oboch stranách, „{block}“ aj „{against}“, čo zakrýva ich vzájomný posun. Vyrovnajte epochy ako voľné siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Between '{block}' and '{against}', the points cannot tell horizontal slip from a rotation of the whole network. Add a point on either side.</source>
   <translation>Medzi stranami „{block}“ a „{against}“ body neodlíšia vodorovný posun od pootočenia celej siete. Pridajte bod na niektorú stranu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>Between '{block}' and '{against}', the points do not determine the vertical slip.</source>
   <translation>Medzi stranami „{block}“ a „{against}“ body neurčujú zvislý posun.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>The points of '{block}' and '{against}' do not move as two rigid blocks, so strain or a local movement may pass for slip. The point that fits least is {id}.</source>
   <translation>Body strán „{block}“ a „{against}“ sa nepohybujú ako dva tuhé bloky, takže pretvorenie alebo miestny pohyb sa môže javiť ako posun na zlome. Najmenej vyhovuje bod {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>'{block}' turns against '{against}', so the slip changes from place to place along the fault.</source>
   <translation>Strana „{block}“ sa otáča voči strane „{against}“, takže posun sa pozdĺž zlomu mení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/faults/slip.py" />
   <source>The network is tilted as a whole. The tilt was removed and does not count as slip.</source>
   <translation>Sieť je naklonená ako celok. Náklon sa odstránil a za posun na zlome sa nepovažuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/field.py" />
   <source>Each point needs a position on a map and a vector of east, north and up.</source>
   <translation>Každý bod potrebuje polohu na mape a vektor s východnou, severnou a výškovou zložkou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/field.py" />
   <source>The full covariance was used, with the correlations between points.</source>
   <translation>Použila sa úplná kovariančná matica vrátane korelácií medzi bodmi.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/field.py" />
   <source>Correlations between points were not available and are taken as zero.</source>
   <translation>Korelácie medzi bodmi neboli k dispozícii a považujú sa za nulové.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>No group of points has kept its shape. The displacements refer to the mean of all candidates, which spreads the movement over the network. Check the standard deviations, or name the reference points.</source>
   <translation>Žiadna skupina bodov si nezachovala tvar. Posuny sa vzťahujú na priemer všetkých kandidátov, čím sa pohyb rozloží po celej sieti. Skontrolujte smerodajné odchýlky alebo zadajte referenčné body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>The reference points are too few or fixed, so their stability cannot be tested.</source>
   <translation>Referenčných bodov je primálo alebo sú pevné, takže ich stabilitu nemožno testovať.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>The reference points have not kept their shape, so all displacements are distorted. These stand out: {ids}. Search for the largest congruent group among them.</source>
   <translation>Referenčné body si nezachovali tvar, takže všetky posuny sú skreslené. Vymykajú sa tieto: {ids}. Vyhľadajte medzi referenčnými bodmi najväčšiu kongruentnú skupinu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>Only {count} of {candidates} candidates form the stable group. So few can agree by chance: check on the ground that they are stable.</source>
   <translation>Počet bodov stabilnej skupiny je iba {count} (kandidáti: {candidates}). Tak málo bodov sa môže zhodovať náhodou: overte ich stabilitu v teréne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>A second group is congruent too: {rival}. The displacements refer to the first: {stable}. No test can tell which of them is stable; if it is the second, give it as the reference points.</source>
   <translation>Kongruentná je aj druhá skupina: {rival}. Posuny sa vzťahujú na prvú: {stable}. Žiadny test nerozhodne, ktorá z nich je stabilná; ak je to druhá, zadajte ju ako referenčné body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>This search method is offered for comparison. It can fail once many points have moved.</source>
   <translation>Táto metóda vyhľadávania slúži na porovnanie. Ak sa posunulo veľa bodov, môže zlyhať.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>A free network is compared as given, so the displacements depend on its datum and are wrong if a datum point has moved. The search for stable points avoids that.</source>
   <translation>Voľná sieť sa porovnáva tak, ako je zadaná, takže posuny závisia od jej dátumu a sú nesprávne, ak sa posunul dátumový bod. Vyhľadanie stabilných bodov tomu predíde.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>These points are not fixed in every epoch: {ids}. The displacements are right only if all fixed coordinates agree; the search for stable points does not depend on them.</source>
   <translation>Tieto body nie sú pevné v každej epoche: {ids}. Posuny sú správne, len ak všetky pevné súradnice navzájom súhlasia; vyhľadanie stabilných bodov od nich nezávisí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>Most points have moved. If the epochs may differ in datum, or a fixed point may have moved, run the search for stable points.</source>
   <translation>Väčšina bodov sa posunula. Ak sa epochy môžu líšiť dátumom siete alebo sa mohol posunúť pevný bod, spustite vyhľadanie stabilných bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/footing.py" />
   <source>Coordinates are compared as given: reference points, search method and free parameters are not used.</source>
   <translation>Súradnice sa porovnávajú tak, ako sú zadané: referenčné body, metóda vyhľadávania a voľné parametre sa nepoužijú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>The limit must not be negative.</source>
   <translation>Limit nesmie byť záporný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>Give the ids of the reference points, or choose another reference.</source>
   <translation>Zadajte označenia referenčných bodov alebo zvoľte iný vzťažný základ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>The epochs {names} share no coordinates with standard deviations, so nothing can be tested. Add the columns s_east_mm and s_north_mm for positions, or s_up_mm for heights.</source>
   <translation>Epochy {names} nemajú spoločné súradnice so smerodajnými odchýlkami, takže nemožno nič testovať. Pridajte stĺpce s_east_mm a s_north_mm pre polohy alebo s_up_mm pre výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>A horizontal test needs positions with standard deviations in the epochs {names}. Add the columns s_east_mm and s_north_mm, or choose another dimension.</source>
   <translation>Polohový test vyžaduje v epochách {names} polohy so smerodajnými odchýlkami. Pridajte stĺpce s_east_mm a s_north_mm alebo zvoľte iný rozmer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/options.py" />
   <source>A vertical test needs heights with standard deviations in the epochs {names}. Add the column s_up_mm, or choose another dimension.</source>
   <translation>Výškový test vyžaduje v epochách {names} výšky so smerodajnými odchýlkami. Pridajte stĺpec s_up_mm alebo zvoľte iný rozmer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>In the table of pairs, these ids have more than one partner: {ids}. Give each one row.</source>
   <translation>V tabuľke dvojíc sú tieto označenia vo viacerých dvojiciach: {ids}. Každé uveďte v jedinom riadku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>None of the pairs names a point of the first epoch and one of the second: {pairs}. Check the ids and the order of the two columns.</source>
   <translation>Žiadna z dvojíc neobsahuje bod prvej a bod druhej epochy: {pairs}. Skontrolujte označenia a poradie oboch stĺpcov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>These pairs are left out, as an epoch lacks their point: {pairs}.</source>
   <translation>Tieto dvojice sa vynechávajú, pretože ich bod v niektorej epoche chýba: {pairs}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Both epochs have exactly the same coordinates. If the layer is a joint adjustment of two dates, give a table of pairs.</source>
   <translation>Obe epochy majú úplne rovnaké súradnice. Ak je vrstva spoločným vyrovnaním dvoch termínov, zadajte tabuľku dvojíc.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>The epochs have no point id in common: the first has {first}, the second {second}. Check the id fields, or give a table of pairs.</source>
   <translation>Epochy nemajú žiadne spoločné označenie bodu: prvá má {first}, druhá {second}. Skontrolujte polia s označením alebo zadajte tabuľku dvojíc.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Both epochs come from one joint adjustment, and the correlation between them is used.</source>
   <translation>Obe epochy pochádzajú zo spoločného vyrovnania a korelácia medzi nimi sa zohľadňuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Not in the table of pairs, and so not compared: {ids}.</source>
   <translation>Nie sú v tabuľke dvojíc, a preto sa neporovnávajú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/pairing.py" />
   <source>Only in '{name}', and so not compared: {ids}.</source>
   <translation>Sú iba v epoche „{name}“, a preto sa neporovnávajú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The observations of '{name}' fit perfectly, so its a posteriori standard deviations are zero. Adjust it with a priori standard deviations.</source>
   <translation>Merania epochy „{name}“ vyhovujú dokonale, takže jej aposteriórne smerodajné odchýlky sú nulové. Vyrovnajte ju s apriórnymi smerodajnými odchýlkami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The observations of '{name}' fit almost perfectly (variance factor {factor}), which says nothing of their precision. Its a priori standard deviations are used.</source>
   <translation>Merania epochy „{name}“ vyhovujú takmer dokonale (variančný faktor {factor}), čo o ich presnosti nič nehovorí. Používajú sa jej apriórne smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The a priori standard deviations of '{name}' are smaller than its residuals allow (variance factor {factor}), so too many points may seem to have moved.</source>
   <translation>Apriórne smerodajné odchýlky epochy „{name}“ sú menšie, než pripúšťajú jej opravy (variančný faktor {factor}), takže sa priveľa bodov môže javiť ako posunutých.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/precision.py" />
   <source>The variance factors of the epochs differ significantly ({factors}), so they are not pooled: each epoch keeps its own standard deviations. Check the weights of the observations.</source>
   <translation>Variančné faktory epoch sa významne líšia ({factors}), preto sa nezlučujú: každá epocha si ponecháva vlastné smerodajné odchýlky. Skontrolujte váhy meraní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>These reference points are not among the points that the epochs share: {ids}. Check their ids.</source>
   <translation>Tieto referenčné body nie sú medzi spoločnými bodmi epoch: {ids}. Skontrolujte ich označenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>These reference points are in one epoch only and are not used: {ids}.</source>
   <translation>Tieto referenčné body sú iba v jednej epoche a nepoužijú sa: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>The epochs share too few points to tell a movement from a change of datum: {ids}. If both epochs are in one datum, compare the coordinates as given.</source>
   <translation>Epochy majú primálo spoločných bodov na odlíšenie pohybu od zmeny dátumu siete: {ids}. Ak majú obe epochy rovnaký dátum siete, porovnajte súradnice tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/reference.py" />
   <source>The reference points {ids} determine only {found} of the {needed} free datum parameters. Add reference points: a rotation or a scale needs two, and a tilt three that are not on a line. If the epochs differ by a shift alone, choose that under the free datum parameters.</source>
   <translation>Referenčné body {ids} určujú iba časť voľných parametrov dátumu siete: {found} z {needed}. Pridajte referenčné body: na pootočenie alebo mierku treba dva, na náklon tri, ktoré neležia na priamke. Ak sa epochy líšia iba posunutím, zvoľte to vo voľných parametroch dátumu siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>The epochs are not in one map system. Transform them to one before comparing them.</source>
   <translation>Epochy nie sú v jednom mapovom systéme. Pred porovnaním ich do jedného transformujte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>In '{name}', the covariance of these points is not positive definite: {ids}. Check their standard deviations and correlations.</source>
   <translation>„{name}“: kovariančná matica týchto bodov nie je kladne definitná: {ids}. Skontrolujte ich smerodajné odchýlky a korelácie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>'{name}' has no standard deviations and is taken as errorless.</source>
   <translation>Epocha „{name}“ nemá smerodajné odchýlky a považuje sa za bezchybnú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>All standard deviations of '{name}' are zero: it is taken as errorless.</source>
   <translation>Všetky smerodajné odchýlky epochy „{name}“ sú nulové: považuje sa za bezchybnú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>Correlations between points were not available for '{name}': its points are taken as independent.</source>
   <translation>Pre epochu „{name}“ neboli k dispozícii korelácie medzi bodmi: jej body sa považujú za nezávislé.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>In '{name}', these points have a standard deviation of zero and are taken as errorless: {ids}. A coordinate that is errorless in both epochs cannot be tested.</source>
   <translation>V epoche „{name}“ majú tieto body nulovú smerodajnú odchýlku a považujú sa za bezchybné: {ids}. Súradnicu, ktorá je bezchybná v oboch epochách, nemožno testovať.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>In '{name}', these points lack a coordinate or its standard deviation, and are tested only in what they have, if anything: {ids}.</source>
   <translation>V epoche „{name}“ chýba týmto bodom súradnica alebo jej smerodajná odchýlka, preto sa testujú nanajvýš v tých zložkách, ktoré majú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>Heights are not tested: standard deviations for them are missing.</source>
   <translation>Výšky sa netestujú: chýbajú ich smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>Positions are not tested: standard deviations for them are missing.</source>
   <translation>Polohy sa netestujú: chýbajú ich smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>The epochs are free in position or in height, but not in both, and the other stays as given. To search in both, choose the search for stable points.</source>
   <translation>Epochy sú voľné v polohe alebo vo výške, nie však v oboch, a druhá zložka zostáva tak, ako je zadaná. Ak chcete hľadať v oboch, zvoľte vyhľadanie stabilných bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>These points are errorless in both epochs, so the search cannot judge them and leaves them out: {ids}.</source>
   <translation>Tieto body sú bezchybné v oboch epochách, preto ich vyhľadávanie nemôže posúdiť a vynecháva ich: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>These stable points are far less precise than the others, and count for less in the datum: {ids}.</source>
   <translation>Tieto stabilné body sú oveľa menej presné ako ostatné a v dátume siete majú menšiu váhu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>These points are errorless in both epochs but their coordinates differ, so they cannot be tested: {ids}. If they are fixed points, the epochs are not in one datum.</source>
   <translation>Tieto body sú bezchybné v oboch epochách, ale ich súradnice sa líšia, takže ich nemožno testovať: {ids}. Ak sú to pevné body, epochy nemajú rovnaký dátum siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/remarks.py" />
   <source>The second epoch is older than the first. Displacements are the second minus the first.</source>
   <translation>Druhá epocha je staršia ako prvá. Posuny sú rozdielom druhá mínus prvá.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/alignment.py" />
   <source>The reference points {ids} do not tie the epochs into one datum. Add reference points that several epochs share: a rotation needs two. If all epochs are in one datum, take the coordinates as given.</source>
   <translation>Referenčné body {ids} nespájajú epochy do jedného dátumu siete. Pridajte referenčné body spoločné viacerým epochám: na pootočenie treba dva. Ak majú všetky epochy rovnaký dátum siete, použite súradnice tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/analysis.py" />
   <source>As the weights of the epochs are estimates, their standard deviations were raised by up to {percent} %.</source>
   <translation>Keďže váhy epoch sú odhady, ich smerodajné odchýlky sa zväčšili najviac o {percent} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/analysis.py" />
   <source>All points start at nearly one place, so a rotation of the network cannot be found. Take the coordinates as given, or free the shift alone.</source>
   <translation>Všetky body začínajú takmer na jednom mieste, takže pootočenie siete nemožno určiť. Použite súradnice tak, ako sú zadané, alebo uvoľnite iba posunutie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/analysis.py" />
   <source>These reference points were not measured on two dates: {ids}. Check their ids.</source>
   <translation>Tieto referenčné body neboli merané v dvoch termínoch: {ids}. Skontrolujte ich označenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>A series may have at most {most_epochs} dates and {most_positions} positions, but this one has {epochs} and {positions}. Analyse the points in groups, or average the positions by day.</source>
   <translation>Počet termínov v rade môže byť najviac {most_epochs} a počet polôh {most_positions}, tu je však {epochs} a {positions}. Analyzujte body po skupinách alebo polohy spriemerujte po dňoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>A series needs at least two dates. Give more epochs, or a table with a date column.</source>
   <translation>Rad vyžaduje aspoň dva termíny. Zadajte viac epoch alebo tabuľku so stĺpcom dátumu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>Epoch {number}</source>
   <translation>Epocha {number}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>'{name}' has points without a date. Add a date column, or give the dates of the epochs.</source>
   <translation>Vstup „{name}“ obsahuje body bez dátumu. Pridajte stĺpec s dátumom alebo zadajte dátumy epoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/campaigns.py" />
   <source>In {names}, close dates on which no point comes twice are taken as one epoch, in one datum.</source>
   <translation>{names}: blízke termíny, v ktorých sa žiadny bod neopakuje, sa považujú za jednu epochu s jedným dátumom siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Standard deviations were missing and were estimated from the scatter about each point's line, the same for all points and dates: {sigmas}. Degrees of freedom: {freedom}.</source>
   <translation>Smerodajné odchýlky chýbali a odhadli sa z rozptylu okolo priamky každého bodu, rovnaké pre všetky body a termíny: {sigmas}. Stupne voľnosti: {freedom}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>The standard deviations were scaled to the scatter about each point's line: {factors}. Degrees of freedom: {freedom}.</source>
   <translation>Smerodajné odchýlky sa prispôsobili rozptylu okolo priamky každého bodu: {factors}. Stupne voľnosti: {freedom}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points have no variance, as fixed points have none, and are not tested: {ids}.</source>
   <translation>Tieto body majú nulovú varianciu, tak ako pevné body, a netestujú sa: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points are errorless, but their coordinates change: {ids}. If they are fixed points, the epochs are not in one datum.</source>
   <translation>Tieto body sú bezchybné, ale ich súradnice sa menia: {ids}. Ak sú to pevné body, epochy nemajú rovnaký dátum siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Epochs left out because they have too few of the reference points: {dates}.</source>
   <translation>Epochy vynechané preto, že obsahujú primálo referenčných bodov: {dates}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Points left out because they were not measured on two dates: {ids}.</source>
   <translation>Body vynechané preto, že neboli merané v dvoch termínoch: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Correlations between points were not available: each epoch's points are taken as independent.</source>
   <translation>Korelácie medzi bodmi neboli k dispozícii: body každej epochy sa považujú za nezávislé.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Correlations between points were available for only some of the epochs.</source>
   <translation>Korelácie medzi bodmi boli k dispozícii iba pre niektoré epochy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>The series is so large that the small correlation between its epochs is neglected.</source>
   <translation>Rad je taký veľký, že sa malá korelácia medzi jeho epochami zanedbáva.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>The covariance between the velocities of different points is not kept for this series.</source>
   <translation>Kovariancie medzi rýchlosťami rôznych bodov sa pre tento rad neuchovávajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points start later than the series. Their displacements count from their own first date: {ids}.</source>
   <translation>Tieto body začínajú neskôr ako rad. Ich posuny sa počítajú od ich vlastného prvého termínu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points are missing at the end of the series, so their present state is not known: {ids}.</source>
   <translation>Tieto body na konci radu chýbajú, takže ich súčasný stav nie je známy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points have a robust rate, the median of one-year differences. Its uncertainty comes from the noise of the series itself, as white noise, flicker noise and a random walk: {ids}.</source>
   <translation>Tieto body majú robustnú rýchlosť, medián ročných rozdielov. Jej neistota vychádza zo šumu samotného radu, modelovaného ako biely šum, blikavý šum a náhodná prechádzka: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These series span less than two years or have few dates a year apart, so their robust rate comes from shorter differences, and the seasons can bias it: {ids}.</source>
   <translation>Tieto rady sú kratšie ako dva roky alebo majú málo termínov s ročným odstupom, preto ich robustná rýchlosť vychádza z kratších rozdielov a môžu ju skresliť sezónne vplyvy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These series have a jump. It counts in the displacement, but not in the robust rate: {ids}.</source>
   <translation>Tieto rady obsahujú skok. Započítava sa do posunu, nie však do robustnej rýchlosti: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points have too few regular dates for a robust rate, and get a least-squares line: {ids}.</source>
   <translation>Tieto body majú na robustnú rýchlosť primálo pravidelných termínov, preto sa ich priamka určuje metódou najmenších štvorcov: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Least squares takes the errors of different dates as independent. In a long series they seldom are, so these velocities are less certain than they seem: {ids}.</source>
   <translation>Metóda najmenších štvorcov považuje chyby rôznych termínov za nezávislé. V dlhom rade to platí zriedka, takže tieto rýchlosti sú menej isté, než sa zdá: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>Most points scatter about their line more than their standard deviations allow. If these are too small, too many points seem to have moved: scale them to the scatter.</source>
   <translation>Väčšina bodov má okolo svojej priamky väčší rozptyl, než pripúšťajú ich smerodajné odchýlky. Ak sú odchýlky príliš malé, priveľa bodov sa javí ako posunutých: prispôsobte ich rozptylu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points do not follow a line. They move unevenly, have a gross error or are noisier than assumed, so look at their plots before using their velocity: {ids}.</source>
   <translation>Tieto body nesledujú priamku. Pohybujú sa nerovnomerne, obsahujú hrubú chybu alebo majú väčší šum, než sa predpokladá, preto si pred použitím ich rýchlosti pozrite grafy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/remarks.py" />
   <source>These points are speeding up, so they may pass the limit before the forecast date: {ids}.</source>
   <translation>Tieto body zrýchľujú, takže môžu prekročiť limit pred predpovedaným dátumom: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/results.py" />
   <source>The standard deviation must be above zero.</source>
   <translation>Smerodajná odchýlka musí byť väčšia ako nula.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/scatter.py" />
   <source>The noise cannot be estimated, since no point has three dates. Add the columns s_east_mm, s_north_mm and s_up_mm, or give the standard deviation.</source>
   <translation>Šum nemožno odhadnúť, pretože žiadny bod nemá tri termíny. Pridajte stĺpce s_east_mm, s_north_mm a s_up_mm alebo zadajte smerodajnú odchýlku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>No point has coordinates of the chosen dimension on two dates. Check the ids and the dimension.</source>
   <translation>Žiadny bod nemá súradnice zvoleného rozmeru v dvoch termínoch. Skontrolujte označenia bodov a rozmer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>Point {id} has two positions dated {date}. Give each epoch its own date, or remove the copy.</source>
   <translation>Bod {id} má dve polohy s dátumom {date}. Zadajte každej epoche vlastný dátum alebo odstráňte kópiu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>Coordinates without a standard deviation were given {sigma} mm.</source>
   <translation>Súradniciam bez smerodajnej odchýlky sa priradila hodnota {sigma} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>These points lack a standard deviation on some dates and get the largest one of the series: {ids}.</source>
   <translation>Týmto bodom v niektorých termínoch chýba smerodajná odchýlka, preto dostávajú najväčšiu z radu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>These points have a standard deviation of zero on some dates, and are errorless there: {ids}.</source>
   <translation>Tieto body majú v niektorých termínoch nulovú smerodajnú odchýlku a sú v nich bezchybné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/stack.py" />
   <source>With full covariances, {epochs} epochs may have at most about {most} points. Analyse a selection of the points, or export the epochs to plain layers, which are analysed without correlations.</source>
   <translation>Pri úplných kovariančných maticiach a počte epoch {epochs} môže byť počet bodov najviac asi {most}. Analyzujte výber bodov alebo exportujte epochy do bežných vrstiev, ktoré sa analyzujú bez korelácií.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/series/tracks.py" />
   <source>A common datum can rest on at most {most} points, and points times epochs may not exceed {cells}. Name the candidate reference points, or take the coordinates as given.</source>
   <translation>Počet bodov určujúcich spoločný dátum siete môže byť najviac {most} a súčin počtu bodov a epoch nesmie prekročiť {cells}. Zadajte kandidátov na referenčné body alebo použite súradnice tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>The scale was left free, so dilatation counts from that of the reference points.</source>
   <translation>Mierka zostala voľná, preto sa dilatácia počíta voči dilatácii referenčných bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Some triangles turn so far that their rotation shows as compression. Check that both epochs are in one datum.</source>
   <translation>Niektoré trojuholníky sú pootočené natoľko, že sa to prejavuje ako stlačenie. Skontrolujte, či majú obe epochy rovnaký dátum siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Strain can be computed for at most {most} such points, not {count}. Select a part of the area.</source>
   <translation>Počet takýchto bodov na výpočet pretvorenia môže byť najviac {most}, nie {count}. Vyberte časť územia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Strain needs at least three points with a position and a horizontal movement. Found: {count}.</source>
   <translation>Výpočet pretvorenia vyžaduje aspoň tri body s polohou a vodorovným pohybom. Nájdené: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Points left out for want of a position or a horizontal movement: {ids}.</source>
   <translation>Body vynechané pre chýbajúcu polohu alebo vodorovný pohyb: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>The points lie on one line, so they form no triangle. Add a point beside the line.</source>
   <translation>Body ležia na jednej priamke, takže netvoria trojuholník. Pridajte bod mimo nej.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Points left out because they lie on another point: {ids}.</source>
   <translation>Body vynechané preto, že ležia na inom bode: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>The input has no standard deviations, so the strain is not tested.</source>
   <translation>Vstup nemá smerodajné odchýlky, preto sa pretvorenie netestuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>These points have no standard deviation, so their triangles are not tested: {ids}.</source>
   <translation>Tieto body nemajú smerodajnú odchýlku, preto sa ich trojuholníky netestujú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>These points have a standard deviation of zero and are taken as errorless: {ids}.</source>
   <translation>Tieto body majú nulovú smerodajnú odchýlku a považujú sa za bezchybné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/strain.py" />
   <source>Slivers (triangles with an angle under {angle}°): {count}. They magnify small errors, so they get no cross and do not count as deformed.</source>
   <translation>Úzke trojuholníky (s uhlom menším ako {angle}°): {count}. Zväčšujú malé chyby, preto nedostávajú kríž a nepovažujú sa za deformované.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/deformation/subtraction.py" />
   <source>The epochs have {count} points in common, but a test with full covariance takes at most {limit}. Test a selection of the points, or export the points to a plain layer, which is tested without correlations at any size.</source>
   <translation>Počet spoločných bodov epoch je {count}, ale test s úplnou kovariančnou maticou ich spracuje najviac {limit}. Testujte výber bodov alebo body exportujte do bežnej vrstvy, ktorá sa testuje bez korelácií pri ľubovoľnej veľkosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/ellipses.py" />
   <source>{name} must lie between 0 and 1, but is {value}. Give a fraction, not a percentage.</source>
   <translation>{name} musí byť medzi 0 a 1, ale je {value}. Zadajte desatinné číslo, nie percentá.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/cadastre.py" />
   <source>St. Stephen</source>
   <translation>Svätý Štefan</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>'{first}' is in {first_frame}, but '{second}' is in {second_frame}. Their difference would pass for movement: ITRF and ETRS89 part by 2.5 cm a year. Bring them to one frame with 'Transform between ITRF and ETRS89' (geotecto:transformframe), or by a key fitted to identical points.</source>
   <translation>Vstup „{first}“ je v rámci {first_frame}, ale „{second}“ v rámci {second_frame}. Ich rozdiel by sa javil ako pohyb: ITRF a ETRS89 sa rozchádzajú o 2,5 cm za rok. Preveďte ich do jedného rámca nástrojom „Transformovať medzi ITRF a ETRS89“ (geotecto:transformframe) alebo kľúčom určeným z identických bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>These inputs name no exact reference frame, and are taken to be in {frame} like the others: {names}. If they are not, the difference of the frames passes for movement; see geotecto:transformframe.</source>
   <translation>Tieto vstupy neuvádzajú presný referenčný rámec a predpokladá sa, že sú v rámci {frame} ako ostatné: {names}. Ak nie sú, rozdiel rámcov sa javí ako pohyb; pozri geotecto:transformframe.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>The epochs are in {frame}, in which the whole plate moves: Europe by 2.5 cm a year. Coordinates taken as given include that motion; geotecto:transformframe removes it.</source>
   <translation>Epochy sú v rámci {frame}, v ktorom sa pohybuje celá platňa: Európa o 2,5 cm za rok. Súradnice použité tak, ako sú zadané, tento pohyb obsahujú; odstráni ho geotecto:transformframe.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>'{local}' has local coordinates, but '{other}' has a coordinate system, so they cannot be compared. Set the CRS of the first if it has one, or transform it by a key fitted to identical points.</source>
   <translation>Vstup „{local}“ má lokálne súradnice, ale „{other}“ má súradnicový systém, takže ich nemožno porovnať. Nastavte prvému súradnicový systém, ak ho má, alebo ho transformujte kľúčom určeným z identických bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common.py" />
   <source>These inputs have no CRS: {names}. Their coordinates are close to those of '{other}', so they are taken to be in {system}. If they are in a local system, the difference of the systems passes for movement.</source>
   <translation>Tieto vstupy nemajú súradnicový systém: {names}. Ich súradnice sú blízke súradniciam vstupu „{other}“, preto sa predpokladá systém {system}. Ak sú v lokálnom systéme, rozdiel systémov sa javí ako pohyb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common_heights.py" />
   <source>The epochs are in different height systems, so heights are left out: {systems}. Between Bpv and ellipsoidal heights, 'Install grids' makes the comparison possible.</source>
   <translation>Epochy sú v rôznych výškových systémoch, preto sa výšky vynechávajú: {systems}. Porovnanie výšok Bpv s elipsoidickými umožní nástroj „Nainštalovať mriežky“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common_heights.py" />
   <source>The heights of '{first}' and '{second}' differ by about {offset} m, so they are not in one system and are left out. Name the height column 'bpv' or 'h_ell' to say which it is.</source>
   <translation>Výšky vstupov „{first}“ a „{second}“ sa líšia asi o {offset} m, takže nie sú v jednom systéme a vynechávajú sa. Systém určíte pomenovaním stĺpca výšok „bpv“ alebo „h_ell“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/common_heights.py" />
   <source>'{first}' does not name its height system, and is taken to be in that of '{second}'.</source>
   <translation>Vstup „{first}“ neuvádza výškový systém, preto sa predpokladá systém vstupu „{second}“.</translation>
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
   <translation>Súbor „{path}“ nie je oficiálna mriežka: je poškodený alebo má inú verziu. Odstráňte ho alebo ho nahraďte nástrojom „Nainštalovať mriežky“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/grids.py" />
   <source>The grid {name} was not found. Run 'Install grids' (geotecto:installgrids), or download {address} and give its folder as the grid folder. Folders searched: {folders}.</source>
   <translation>Mriežka {name} sa nenašla. Spustite „Nainštalovať mriežky“ (geotecto:installgrids) alebo stiahnite {address} a priečinok so súborom zadajte ako priečinok mriežok. Prehľadané priečinky: {folders}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/grids.py" />
   <source>PROJ cannot read grids from a path with a comma: '{path}'. Move them to another folder.</source>
   <translation>PROJ nedokáže čítať mriežky z cesty, ktorá obsahuje čiarku: „{path}“. Presuňte ich do iného priečinka.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>The heights of '{name}' are taken as Bpv.</source>
   <translation>Výšky vstupu „{name}“ sa považujú za výšky v Bpv.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>The heights of '{name}' are taken as ellipsoidal. If they are Bpv, name their column 'bpv'.</source>
   <translation>Výšky vstupu „{name}“ sa považujú za elipsoidické. Ak sú v Bpv, pomenujte ich stĺpec „bpv“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>They are in '{system}', which Geotecto cannot convert.</source>
   <translation>Sú v systéme „{system}“, ktorý Geotecto nevie previesť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>Bpv is defined only in Slovakia and Czechia.</source>
   <translation>Bpv je definovaný iba na Slovensku a v Česku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>These points have a height of exactly zero, which often stands for no height. Check them: {ids}.</source>
   <translation>Tieto body majú výšku presne nula, čo často znamená chýbajúcu výšku. Skontrolujte ich: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>These points lie outside the height grid, so their heights are left empty: {ids}.</source>
   <translation>Tieto body ležia mimo výškovej mriežky, preto ich výšky zostávajú prázdne: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/heights.py" />
   <source>Heights are left empty. {reason}</source>
   <translation>Výšky zostávajú prázdne. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The grid folder '{folder}' does not exist.</source>
   <translation>Priečinok mriežok „{folder}“ neexistuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The grid '{path}' cannot be read: {reason}</source>
   <translation>Mriežku „{path}“ nemožno načítať: {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The file received for {name} is not the official grid: its SHA-256 hash differs. Nothing was installed. Try again, or copy the grids from a folder.</source>
   <translation>Súbor prijatý ako {name} nie je oficiálna mriežka: jeho odtlačok SHA-256 sa líši. Nič sa nenainštalovalo. Skúste to znova alebo mriežky skopírujte z priečinka.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The source does not have these grids: {names}.</source>
   <translation>Zdroj neobsahuje tieto mriežky: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/installing.py" />
   <source>The grid cannot be written to '{path}': {reason}</source>
   <translation>Mriežku nemožno zapísať do „{path}“: {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>'{name}' has no local coordinates. Give the columns local_y, local_x and local_h.</source>
   <translation>Vstup „{name}“ nemá lokálne súradnice. Zadajte stĺpce local_y, local_x a local_h.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>'{name}' has a CRS, but its coordinates are taken as local. True S-JTSK coordinates are not local.</source>
   <translation>Vstup „{name}“ má súradnicový systém, ale jeho súradnice sa považujú za lokálne. Skutočné súradnice S-JTSK nie sú lokálne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The origin lies outside Slovakia and Czechia, so the X axis points to true south.</source>
   <translation>Začiatok leží mimo Slovenska a Česka, preto os X smeruje na zemepisný juh.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The base height is {height} m, the mean height of the GNSS points. Give it as a parameter for other epochs of the same network: 6 m of base height change all lengths by 1 mm a kilometre.</source>
   <translation>Základná výška je {height} m, stredná výška bodov GNSS. Pre ďalšie epochy tej istej siete ju zadajte ako parameter: 6 m základnej výšky zmení všetky dĺžky o 1 mm na kilometer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The origin's coordinates and angles must be finite numbers.</source>
   <translation>Súradnice a uhly začiatku musia byť konečné čísla.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>'{name}' has no point '{origin}' to be the origin. Its points are: {ids}.</source>
   <translation>Vstup „{name}“ neobsahuje bod „{origin}“, ktorý má byť začiatkom. Obsahuje body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>In '{name}', the origin '{origin}' needs a position on the Earth and an ellipsoidal height.</source>
   <translation>„{name}“: začiatok „{origin}“ musí mať polohu na Zemi a elipsoidickú výšku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The given latitude and longitude are not those of the origin's GNSS position ({latitude}°, {longitude}°). They tilt the heights by {tilt} mm a kilometre.</source>
   <translation>Zadaná zemepisná šírka a dĺžka nezodpovedajú polohe začiatku z GNSS ({latitude}°; {longitude}°). Nakláňajú výšky o {tilt} mm na kilometer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The origin's GNSS position lies at about Y = {y} m, X = {x} m in S-JTSK, {offset} m from the given coordinates. Check the origin's id, and that Y and X are positive and not swapped.</source>
   <translation>Poloha začiatku z GNSS je v S-JTSK približne Y = {y} m, X = {x} m, teda {offset} m od zadaných súradníc. Skontrolujte označenie začiatku a to, či sú Y a X kladné a nie sú zamenené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>These points are more than {limit} km from the origin, too far for a local system: {ids}. Check their coordinates and the origin's.</source>
   <translation>Tieto body sú viac ako {limit} km od začiatku, čo je na lokálny systém priďaleko: {ids}. Skontrolujte ich súradnice aj súradnice začiatku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>These points lack a position or an ellipsoidal height, and stay empty: {ids}.</source>
   <translation>Týmto bodom chýba poloha alebo elipsoidická výška, preto zostávajú prázdne: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/local.py" />
   <source>The method is meant for networks a few kilometres across. At {reach} km from the origin, lengths are up to {error} mm a kilometre too long, and heights can be off by decimetres or more.</source>
   <translation>Metóda je určená pre siete s rozsahom niekoľkých kilometrov. Vo vzdialenosti {reach} km od začiatku sú dĺžky až o {error} mm na kilometer väčšie a chyba výšok môže dosiahnuť decimetre aj viac.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>'{name}' has no point with coordinates.</source>
   <translation>Vstup „{name}“ nemá žiadny bod so súradnicami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>'{name}' is on the datum {datum}, for which there is no default map. Choose a map CRS in metres on that datum.</source>
   <translation>Vstup „{name}“ má geodetický dátum {datum}, pre ktorý nie je predvolené zobrazenie. Zvoľte súradnicový systém mapy v metroch s týmto dátumom.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The CRS of '{name}' is not fit for measuring, so its points are shown in {system}.</source>
   <translation>Súradnicový systém vstupu „{name}“ sa na meranie nehodí, preto sa jeho body zobrazujú v systéme {system}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>{name} cannot be the map CRS: its axes are not east and north in metres. Choose another, or leave the map CRS empty.</source>
   <translation>{name} nemôže byť súradnicovým systémom mapy: jeho osi nie sú východ a sever v metroch. Zvoľte iný alebo nechajte súradnicový systém mapy prázdny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>{name} cannot be the map CRS: at these points it distorts lengths by {percent} %. Choose another, or leave the map CRS empty.</source>
   <translation>{name} nemôže byť súradnicovým systémom mapy: v týchto bodoch skresľuje dĺžky o {percent} %. Zvoľte iný alebo nechajte súradnicový systém mapy prázdny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The points spread so far that the map distorts lengths by up to {percent} %.</source>
   <translation>Body sú od seba tak ďaleko, že mapa skresľuje dĺžky až o {percent} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The map is in JTSK03 (EPSG:8353), which needs no grid and differs from the cadastre's JTSK by up to 1.7 m. For JTSK, run 'Install grids'.</source>
   <translation>Mapa je v JTSK03 (EPSG:8353), ktorý nepotrebuje mriežku a od JTSK používaného v katastri sa líši až o 1,7 m. Pre JTSK spustite „Nainštalovať mriežky“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/map_choice.py" />
   <source>The map is in UTM, as the Czech grid is not installed or does not cover all points. For S-JTSK, run 'Install grids'.</source>
   <translation>Mapa je v UTM, pretože česká mriežka nie je nainštalovaná alebo nepokrýva všetky body. Pre S-JTSK spustite „Nainštalovať mriežky“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>Heights are ellipsoidal, about 40 m more than Bpv, as the grid {name} is not installed or does not cover all points. 'Install grids' installs it.</source>
   <translation>Výšky sú elipsoidické, asi o 40 m väčšie ako v Bpv, pretože mriežka {name} nie je nainštalovaná alebo nepokrýva všetky body. Nainštaluje ju nástroj „Nainštalovať mriežky“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>Heights are ellipsoidal.</source>
   <translation>Výšky sú elipsoidické.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' is in {frame} and is drawn in {system} with no datum shift. Differences between points are right, but the positions can be a metre or two from their official coordinates in that system.</source>
   <translation>Vstup „{name}“ je v rámci {frame} a v systéme {system} sa zobrazuje bez transformácie geodetického dátumu. Rozdiely medzi bodmi sú správne, ale polohy sa môžu od oficiálnych súradníc v tomto systéme líšiť o meter či dva.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' and {system} are on different datums, and Geotecto knows no official shift between them. Stay on the datum of the points, or fit a key to identical points (geotecto:fittransformation).</source>
   <translation>Vstup „{name}“ a systém {system} majú rôzny geodetický dátum a Geotecto medzi nimi nepozná oficiálnu transformáciu. Zostaňte pri geodetickom dátume bodov alebo určte kľúč z identických bodov (geotecto:fittransformation).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' is in {frame}, but S-JTSK is tied to ETRS89 (ETRF2000). Run 'Transform between ITRF and ETRS89' (geotecto:transformframe) first.</source>
   <translation>Vstup „{name}“ je v rámci {frame}, ale S-JTSK je viazaný na ETRS89 (ETRF2000). Najprv spustite „Transformovať medzi ITRF a ETRS89“ (geotecto:transformframe).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' states no reference frame, and is taken as ETRS89 (ETRF2000).</source>
   <translation>Vstup „{name}“ neuvádza referenčný rámec, preto sa predpokladá ETRS89 (ETRF2000).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/mapping.py" />
   <source>'{name}' is tagged WGS 84, and is taken as ETRS89 (ETRF2000). That is right for positions tied to SKPOS, CZEPOS or the national network. True WGS 84 or ITRF positions are about 1 m off, and 2.5 cm more each year: run 'Transform between ITRF and ETRS89' (geotecto:transformframe) on them first.</source>
   <translation>Vstup „{name}“ je označený ako WGS 84 a považuje sa za ETRS89 (ETRF2000). To je správne pre polohy pripojené na SKPOS, CZEPOS alebo štátnu sieť. Skutočné polohy vo WGS 84 alebo ITRF sa líšia asi o 1 m a každý rok o ďalších 2,5 cm: na tie najprv použite „Transformovať medzi ITRF a ETRS89“ (geotecto:transformframe).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>'{name}' is not in S-JTSK. Give a layer in EPSG:5514 or EPSG:8353, or a table with the columns jtsk_y and jtsk_x. If it only lacks its CRS, choose the source system.</source>
   <translation>Vstup „{name}“ nie je v S-JTSK. Zadajte vrstvu v EPSG:5514 alebo EPSG:8353, prípadne tabuľku so stĺpcami jtsk_y a jtsk_x. Ak mu iba chýba súradnicový systém, zvoľte zdrojový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>'{name}' is in JTSK03 (EPSG:8353). Choose that system as the source.</source>
   <translation>Vstup „{name}“ je v JTSK03 (EPSG:8353). Zvoľte tento systém ako zdrojový.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>'{name}' has no CRS, and is taken to be in {system}. That is wrong for a local system.</source>
   <translation>Vstup „{name}“ nemá súradnicový systém, preto sa predpokladá {system}. Pre lokálny systém je to nesprávne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/national.py" />
   <source>These points have no coordinates, and stay empty: {ids}.</source>
   <translation>Tieto body nemajú súradnice a zostávajú prázdne: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plate_operations.py" />
   <source>From {source} to {target}: the coordinates do not change.</source>
   <translation>Z {source} do {target}: súradnice sa nemenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plate_operations.py" />
   <source>From {source} to {target} at each date, by {codes}.</source>
   <translation>Z {source} do {target} ku každému dátumu, pomocou {codes}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>'{name}' states that it is in {frame}, but the source frame chosen is {source}. Correct the choice, or the input's CRS or 'frame' column.</source>
   <translation>Vstup „{name}“ uvádza rámec {frame}, ale ako zdrojový rámec je zvolený {source}. Opravte voľbu, prípadne súradnicový systém vstupu alebo jeho stĺpec „frame“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>'{name}' is in {frame}, which cannot be transformed. These frames can: {frames}.</source>
   <translation>Vstup „{name}“ je v rámci {frame}, ktorý nemožno transformovať. Transformovať možno tieto rámce: {frames}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>'{name}' states no exact frame, and is taken to be in {frame}. If it is not, choose the source.</source>
   <translation>Vstup „{name}“ neuvádza presný rámec, preto sa predpokladá {frame}. Ak to tak nie je, zvoľte zdrojový rámec.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>WGS 84 is taken as ITRF2020, which it follows within a few centimetres. Positions tied to SKPOS or CZEPOS are in ETRS89, even if a receiver calls them WGS 84.</source>
   <translation>WGS 84 sa považuje za ITRF2020, s ktorým sa zhoduje na niekoľko centimetrov. Polohy pripojené na SKPOS alebo CZEPOS sú v ETRS89, aj keď ich prijímač označuje ako WGS 84.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>The frames move apart, so a date between {first} and {last} is needed. In '{name}', these have none: {ids}. Give the date as a parameter, or in a 'date' column.</source>
   <translation>Rámce sa navzájom pohybujú, preto je potrebný dátum od {first} do {last}. Vo vstupe „{name}“ ho nemajú: {ids}. Zadajte dátum ako parameter alebo v stĺpci „date“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>The date given as a parameter is used instead of the dates in '{name}'.</source>
   <translation>Namiesto dátumov vo vstupe „{name}“ sa používa dátum zadaný ako parameter.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/plates.py" />
   <source>{frame} moves with Europe. At these points, which lie elsewhere, it does not remove plate motion: {ids}.</source>
   <translation>{frame} sa pohybuje s Európou. V týchto bodoch, ktoré ležia inde, pohyb platne neodstraňuje: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>Points</source>
   <translation>Body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>'{name}' has local coordinates with no coordinate system. Set the layer's CRS if it has one, or transform it by a key fitted to identical points.</source>
   <translation>Vstup „{name}“ má lokálne súradnice bez súradnicového systému. Nastavte vrstve súradnicový systém, ak ho má, alebo ju transformujte kľúčom určeným z identických bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>In '{name}', these points are not near the Earth's surface: {ids}. Check that X, Y and Z are geocentric coordinates in metres.</source>
   <translation>„{name}“: tieto body neležia pri povrchu Zeme: {ids}. Skontrolujte, či sú X, Y a Z geocentrické súradnice v metroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>In '{name}', these points have an impossible latitude or longitude: {ids}. Check the columns and the layer's CRS.</source>
   <translation>„{name}“: tieto body majú nereálnu zemepisnú šírku alebo dĺžku: {ids}. Skontrolujte stĺpce a súradnicový systém vrstvy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>In '{name}', these points lie outside the area of {system} and cannot be transformed: {ids}. Check their coordinates, the order of the columns and the choice of system.</source>
   <translation>„{name}“: tieto body ležia mimo územia systému {system} a nemožno ich transformovať: {ids}. Skontrolujte ich súradnice, poradie stĺpcov a voľbu systému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>The chain to {system} is valid only in its own country, {country}. These points seem to lie outside it, where the chain can be wrong by decimetres or more: {ids}.</source>
   <translation>Transformačný postup do systému {system} platí iba v jeho krajine ({country}). Tieto body zrejme ležia mimo nej, kde môže mať chybu decimetrov aj viac: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>The points lie near the Czech-Slovak border. Check that {system} is the right system for them.</source>
   <translation>Body ležia blízko česko-slovenskej hranice. Skontrolujte, či je {system} pre ne správny systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/positions.py" />
   <source>The Czech chain depends on the height, by 16 mm for 1000 m. Zero was used for these points, which have none: {ids}.</source>
   <translation>Český transformačný postup závisí od výšky, o 16 mm na 1000 m. Pre tieto body bez výšky sa použila nula: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/proj.py" />
   <source>PROJ cannot do this transformation: {reason}</source>
   <translation>PROJ nedokáže vykonať túto transformáciu: {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/proj.py" />
   <source>PROJ does not know the coordinate system '{crs}'. Choose another.</source>
   <translation>PROJ nepozná súradnicový systém „{crs}“. Zvoľte iný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/projections.py" />
   <source>Map projection {name}, with no datum shift.</source>
   <translation>Kartografické zobrazenie {name}, bez transformácie geodetického dátumu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/projections.py" />
   <source>'{name}' is not a map projection that PROJ can compute here. Choose another.</source>
   <translation>„{name}“ nie je kartografické zobrazenie, ktoré tu PROJ dokáže vypočítať. Zvoľte iné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Slovak S-JTSK (JTSK)</source>
   <translation>S-JTSK (JTSK), Slovensko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Slovak S-JTSK (JTSK03)</source>
   <translation>S-JTSK (JTSK03), Slovensko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Czech S-JTSK</source>
   <translation>S-JTSK, Česko</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Official Slovak chain between ETRS89 and JTSK (EPSG:5514): the seven parameters of EPSG:8365 with the full rotation matrix, GKÚ's grid between JTSK03 and JTSK (EPSG:8364), and Křovák's projection.</source>
   <translation>Oficiálny slovenský transformačný postup medzi ETRS89 a JTSK (EPSG:5514): sedem parametrov EPSG:8365 s úplnou rotačnou maticou, mriežka GKÚ medzi JTSK03 a JTSK (EPSG:8364) a Křovákovo zobrazenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Official Slovak chain between ETRS89 and JTSK03 (EPSG:8353): the seven parameters of EPSG:8365 with the full rotation matrix, and Křovák's projection.</source>
   <translation>Oficiálny slovenský transformačný postup medzi ETRS89 a JTSK03 (EPSG:8353): sedem parametrov EPSG:8365 s úplnou rotačnou maticou a Křovákovo zobrazenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Official Czech chain between ETRS89 and S-JTSK (EPSG:5514): the seven parameters of EPSG:5226, the modified Křovák projection, and ČÚZK's correction table, version 1710.</source>
   <translation>Oficiálny český transformačný postup medzi ETRS89 a S-JTSK (EPSG:5514): sedem parametrov EPSG:5226, modifikované Křovákovo zobrazenie a tabuľka korekcií ČÚZK, verzia 1710.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Bpv heights and ellipsoidal heights differ by GKÚ's quasigeoid DVRM05 (EPSG:8361).</source>
   <translation>Rozdiel medzi výškami Bpv a elipsoidickými výškami udáva kvázigeoid GKÚ DVRM05 (EPSG:8361).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/sjtsk.py" />
   <source>Bpv heights and ellipsoidal heights differ by ČÚZK's quasigeoid CR-2005 (EPSG:10567).</source>
   <translation>Rozdiel medzi výškami Bpv a elipsoidickými výškami udáva kvázigeoid ČÚZK CR-2005 (EPSG:10567).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/views.py" />
   <source>Local coordinates, as given.</source>
   <translation>Lokálne súradnice tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/views.py" />
   <source>Coordinates in {name}, as given.</source>
   <translation>Súradnice v systéme {name} tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/frames/views.py" />
   <source>The coordinates are local, so the chosen map CRS is not used. If they have a CRS, set it on the layer.</source>
   <translation>Súradnice sú lokálne, preto sa zvolený súradnicový systém mapy nepoužije. Ak súradnicový systém majú, nastavte ho vrstve.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>This key transforms no heights, so they are left empty.</source>
   <translation>Tento kľúč netransformuje výšky, preto zostávajú prázdne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points have no position, and are left out: {ids}.</source>
   <translation>Tieto body nemajú polohu a vynechávajú sa: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The key gives no result so far from its identical points. Left out: {ids}.</source>
   <translation>Tak ďaleko od identických bodov kľúč nedáva výsledok. Vynechané body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>This key tilts the points, so it cannot place those without a height: {ids}.</source>
   <translation>Tento kľúč body nakláňa, preto nedokáže umiestniť body bez výšky: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points have no height, and are taken at {height} m; each 100 m that they lie higher or lower moves them by {shift} mm: {ids}.</source>
   <translation>Tieto body nemajú výšku a počíta sa s výškou {height} m; každých 100 m, o ktoré ležia vyššie alebo nižšie, ich posunie o {shift} mm: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The standard deviations are the points' own. The key's uncertainty is given apart from them.</source>
   <translation>Smerodajné odchýlky sú vlastné odchýlky bodov. Neistota kľúča sa uvádza osobitne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The key has no redundancy, so its uncertainty is not known and the standard deviations lack it.</source>
   <translation>Kľúč nemá nadbytočné údaje, takže jeho neistota nie je známa a smerodajné odchýlky ju nezahŕňajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>The standard deviations include the key's uncertainty. Leave it out to compare epochs that all go through this key: it cancels between them.</source>
   <translation>Smerodajné odchýlky zahŕňajú neistotu kľúča. Pri porovnávaní epoch, ktoré sa všetky transformujú týmto kľúčom, ju vynechajte: medzi nimi sa ruší.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points lie outside the identical points, where the key is only extrapolated: {ids}.</source>
   <translation>Tieto body ležia mimo oblasti identických bodov, kde sa kľúč iba extrapoluje: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/applying.py" />
   <source>These points lie outside the identical points that have heights: {ids}.</source>
   <translation>Tieto body ležia mimo oblasti identických bodov s výškami: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>These points do not agree with the others: {ids}. They are still in the key. Check them, or make them check points and fit again.</source>
   <translation>Tieto body nesúhlasia s ostatnými: {ids}. V kľúči zostávajú. Skontrolujte ich alebo z nich urobte kontrolné body a kľúč určte znova.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>There are too few identical points to test them: a wrong one would pass unnoticed.</source>
   <translation>Identických bodov je na testovanie primálo: chybný bod by sa neodhalil.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>There are too few heights to test them: a wrong one would pass unnoticed.</source>
   <translation>Výšok je na testovanie primálo: chybná výška by sa neodhalila.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The other points do not control these, so they cannot be tested: {ids}.</source>
   <translation>Tieto body nie sú kontrolované ostatnými, preto ich nemožno testovať: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The residuals are {times} times what the layers' standard deviations allow: a point is wrong, or the method cannot follow how the systems differ.</source>
   <translation>Opravy dosahujú {times}-násobok toho, čo pripúšťajú smerodajné odchýlky vrstiev: niektorý bod je chybný alebo metóda nevystihuje rozdiel medzi systémami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Both layers gave the same positions. If one table holds both systems, assign its columns.</source>
   <translation>Z oboch vrstiev sa načítali rovnaké polohy. Ak jedna tabuľka obsahuje oba systémy, priraďte jej stĺpce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Seen from above, one layer is a mirror image of the other. Check the order and signs of their axes.</source>
   <translation>Pri pohľade zhora je jedna vrstva zrkadlovým obrazom druhej. Skontrolujte poradie a znamienka ich osí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The identical points lie in a narrow strip, so the key is weak across it.</source>
   <translation>Identické body ležia v úzkom páse, takže naprieč ním je kľúč určený slabo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The points with heights lie in a narrow strip, so heights are weak across it.</source>
   <translation>Body s výškami ležia v úzkom páse, takže naprieč ním sú výšky určené slabo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Lengths in the target are {scale} times those in the source: fathoms and metres are mixed up.</source>
   <translation>Dĺžky v cieľovom systéme sú {scale}-násobkom dĺžok v zdrojovom: siahy a metre sú zamenené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Lengths in the target are {scale} times those in the source. Check the units and the points.</source>
   <translation>Dĺžky v cieľovom systéme sú {scale}-násobkom dĺžok v zdrojovom. Skontrolujte jednotky a body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>The key transforms heights, but its PROJ pipeline transforms positions only.</source>
   <translation>Kľúč transformuje aj výšky, ale jeho reťazec PROJ iba polohy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/cautions.py" />
   <source>Heights fit much worse than positions, and a spatial method has one variance for both. One-step and two-step judge them apart.</source>
   <translation>Výšky vyhovujú oveľa horšie ako polohy a priestorová metóda má pre oboje jednu varianciu. Jednokroková a dvojkroková metóda ich posudzujú osobitne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/distribution.py" />
   <source>None</source>
   <translation>Nepoužiť</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/distribution.py" />
   <source>Jung's weighted mean</source>
   <translation>Jungov vážený priemer</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/distribution.py" />
   <source>Thin-plate spline</source>
   <translation>Splajn tenkej dosky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>No point has a height in both layers, so both sets are taken at height zero.</source>
   <translation>Žiadny bod nemá výšku v oboch vrstvách, preto sa obe množiny umiestňujú do nulovej výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>A spatial method cannot use points that lack a coordinate: {ids}. One-step and two-step can.</source>
   <translation>Priestorová metóda nemôže použiť body, ktorým chýba súradnica: {ids}. Jednokroková a dvojkroková môžu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>Both layers have the same kind of heights, so the key leaves heights as they are.</source>
   <translation>Obe vrstvy majú rovnaký druh výšok, preto ich kľúč nemení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>This method transforms no heights. One-step, two-step, interpolation and the spatial methods do.</source>
   <translation>Táto metóda netransformuje výšky. Transformujú ich jednokroková, dvojkroková a interpolačná metóda a priestorové metódy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/fitting.py" />
   <source>The key gives no heights, as no identical point has a height in both layers.</source>
   <translation>Kľúč nedáva výšky, pretože žiadny identický bod nemá výšku v oboch vrstvách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>The layers share no id. The source has {source}; the target has {target}.</source>
   <translation>Vrstvy nemajú žiadne spoločné označenie bodu. Zdrojová má {source}; cieľová má {target}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These check points are not in both layers: {ids}.</source>
   <translation>Tieto kontrolné body nie sú v oboch vrstvách: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These points are only in '{name}', and are not used: {ids}.</source>
   <translation>Tieto body sú iba vo vstupe „{name}“ a nepoužijú sa: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These points lack coordinates in one layer, and are not used: {ids}.</source>
   <translation>Týmto bodom chýbajú v jednej vrstve súradnice, preto sa nepoužijú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These check points stay out of the fit: {ids}.</source>
   <translation>Tieto kontrolné body do výpočtu kľúča nevstupujú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>These identical points need a weight of zero or more: {ids}.</source>
   <translation>Tieto identické body musia mať nulovú alebo kladnú váhu: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>In '{name}', these points lack a standard deviation, and get the layer's largest: {ids}.</source>
   <translation>„{name}“: týmto bodom chýba smerodajná odchýlka, preto dostávajú najväčšiu z vrstvy: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/identical.py" />
   <source>In '{name}', the covariance of these points is not positive definite: {ids}.</source>
   <translation>„{name}“: kovariančná matica týchto bodov nie je kladne definitná: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/least_squares.py" />
   <source>The identical points do not determine every parameter.</source>
   <translation>Identické body neurčujú všetky parametre.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/least_squares.py" />
   <source>The fit does not converge. Check that equal ids mean the same point in both layers.</source>
   <translation>Výpočet kľúča nekonverguje. Skontrolujte, či rovnaké označenie znamená v oboch vrstvách ten istý bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Spatial rigid (6 parameters)</source>
   <translation>Priestorová zhodnostná (6 parametrov)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Spatial similarity (7 parameters)</source>
   <translation>Priestorová podobnostná (7 parametrov)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Spatial quadratic</source>
   <translation>Priestorová kvadratická</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Plane rigid</source>
   <translation>Rovinná zhodnostná</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Plane similarity</source>
   <translation>Rovinná podobnostná</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Plane affine</source>
   <translation>Rovinná afinná</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Conformal polynomial</source>
   <translation>Konformný polynóm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>General polynomial</source>
   <translation>Všeobecný polynóm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Multiple regression</source>
   <translation>Viacnásobná regresia</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>One-step</source>
   <translation>Jednokroková</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two-step</source>
   <translation>Dvojkroková</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Interpolation</source>
   <translation>Interpolačná</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Three shifts and three rotations of any size. Lengths do not change.</source>
   <translation>Tri posunutia a tri ľubovoľne veľké pootočenia. Dĺžky sa nemenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Three shifts, three rotations of any size and one scale (Bursa-Wolf, Molodensky-Badekas).</source>
   <translation>Tri posunutia, tri ľubovoľne veľké pootočenia a jedna mierka (Burša-Wolf, Molodenskij-Badekas).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Each coordinate difference is a quadratic function of the three coordinates.</source>
   <translation>Každý súradnicový rozdiel je kvadratickou funkciou troch súradníc.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two shifts and a rotation. Lengths do not change.</source>
   <translation>Dve posunutia a pootočenie. Dĺžky sa nemenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two shifts, a rotation and one scale.</source>
   <translation>Dve posunutia, pootočenie a jedna mierka.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Two shifts and a general linear map.</source>
   <translation>Dve posunutia a všeobecné lineárne zobrazenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The difference east + i north is a polynomial of U + i V. Angles do not change.</source>
   <translation>Rozdiel východ + i sever je polynómom premennej U + i V. Uhly sa nemenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The differences in east and north are polynomials of U and V.</source>
   <translation>Rozdiely východnej a severnej súradnice sú polynómami premenných U a V.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The differences in latitude, longitude and height are polynomials of latitude and longitude.</source>
   <translation>Rozdiely zemepisnej šírky, dĺžky a výšky sú polynómami zemepisnej šírky a dĺžky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Positions by a plane similarity, with no projection known; heights by an inclined plane.</source>
   <translation>Polohy rovinnou podobnostnou transformáciou bez znalosti zobrazenia; výšky naklonenou rovinou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Positions by a spatial similarity between the ellipsoids; heights by an inclined plane.</source>
   <translation>Polohy priestorovou podobnostnou transformáciou medzi elipsoidmi; výšky naklonenou rovinou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>Positions by a plane affine map, with no projection known; heights by an inclined plane.</source>
   <translation>Polohy rovinnou afinnou transformáciou bez znalosti zobrazenia; výšky naklonenou rovinou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>The degree must lie between 1 and {highest}, but is {degree}.</source>
   <translation>Stupeň musí byť od 1 do {highest}, ale je {degree}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/methods.py" />
   <source>{method}, degree {degree}</source>
   <translation>{method}, stupeň {degree}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in longitude</source>
   <translation>Rozdiel zemepisnej dĺžky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in latitude</source>
   <translation>Rozdiel zemepisnej šírky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in {axis}</source>
   <translation>Rozdiel v osi {axis}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Difference in height</source>
   <translation>Rozdiel výšky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Shift in {axis}</source>
   <translation>Posunutie v osi {axis}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Change of scale</source>
   <translation>Zmena mierky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Rotation about {axis}</source>
   <translation>Pootočenie okolo osi {axis}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Bursa-Wolf form, coordinate frame convention</source>
   <translation>Buršov-Wolfov tvar, konvencia otáčania osí (coordinate frame)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Molodensky-Badekas form, coordinate frame convention</source>
   <translation>Molodenského-Badekasov tvar, konvencia otáčania osí (coordinate frame)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Rotation, clockwise</source>
   <translation>Pootočenie v smere hodinových ručičiek</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Position, in east (E) and north (N)</source>
   <translation>Poloha, na východ (E) a na sever (N)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Shift in {axis} at the source's origin</source>
   <translation>Posunutie v osi {axis} v začiatku zdrojového systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Shift at the middle of the points with heights</source>
   <translation>Posunutie v strede bodov s výškami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Slope to the source's east</source>
   <translation>Sklon na východ zdrojového systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Slope to the source's north</source>
   <translation>Sklon na sever zdrojového systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>U, V and W are east, north and up from X₀, Y₀, Z₀, over d₁, d₂ and d₃.</source>
   <translation>U, V a W sú vzdialenosti na východ, sever a nahor od X₀, Y₀, Z₀, delené hodnotami d₁, d₂ a d₃.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parameters.py" />
   <source>Normalised coordinates of the source</source>
   <translation>Normované zdrojové súradnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>The heights have no standard deviations, and are weighted like the positions.</source>
   <translation>Výšky nemajú smerodajné odchýlky a dostávajú rovnaké váhy ako polohy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>These points have a standard deviation of zero in both layers, and get the smallest found: {ids}.</source>
   <translation>Tieto body majú v oboch vrstvách nulovú smerodajnú odchýlku, preto dostávajú najmenšiu nájdenú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>Residuals can be distributed among {most} identical points at most, but there are {count}.</source>
   <translation>Počet identických bodov na rozdelenie opráv môže byť najviac {most}, ale je {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>Residuals cannot be distributed, as these identical points lie at one place in plan: {ids}. Keep one of each group, and make the others check points.</source>
   <translation>Opravy nemožno rozdeliť, pretože tieto identické body majú rovnakú polohu: {ids}. Z každej skupiny ponechajte jeden a z ostatných urobte kontrolné body.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>Residuals cannot be distributed: those of these points differ so much for their distance that the map could fold: {ids}. Fit without a distribution to see which point is wrong.</source>
   <translation>Opravy nemožno rozdeliť: na týchto bodoch sa vzhľadom na ich vzdialenosť líšia natoľko, že by sa mapa mohla preložiť cez seba: {ids}. Určte kľúč bez rozdelenia opráv a zistite, ktorý bod je chybný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/parts.py" />
   <source>A thin-plate spline needs 3 identical points that do not lie on one line.</source>
   <translation>Splajn tenkej dosky vyžaduje 3 identické body, ktoré neležia na jednej priamke.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: identical points with heights in both layers needed: {needed}; found: {count}.</source>
   <translation>{method}: potrebný počet identických bodov s výškami v oboch vrstvách: {needed}; nájdené: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: identical points needed: {needed}; found: {count}.</source>
   <translation>{method}: potrebný počet identických bodov: {needed}; nájdené: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the identical points lie on too few lines, curves or levels to determine it. Points well spread over the area needed: {needed}. Add some, or choose a simpler method.</source>
   <translation>{method}: identické body ležia na príliš malom počte priamok, kriviek alebo úrovní na určenie kľúča. Potrebný počet bodov dobre rozložených po území: {needed}. Pridajte ďalšie alebo zvoľte jednoduchšiu metódu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the key would fold the map, so some identical points are far off. Fit a similarity to see which.</source>
   <translation>{method}: kľúč by preložil mapu cez seba, takže niektoré identické body sú hrubo chybné. Odhalí ich podobnostná transformácia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>These points lie beyond the reach of the projection: {ids}. Check their coordinates.</source>
   <translation>Tieto body ležia mimo dosahu zobrazenia: {ids}. Skontrolujte ich súradnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the identical points all lie at one place. Points apart from each other needed: {needed}.</source>
   <translation>{method}: všetky identické body ležia na jednom mieste. Potrebný počet navzájom vzdialených bodov: {needed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>{method}: the identical points lie on one line. Points spread over an area needed: {needed}.</source>
   <translation>{method}: identické body ležia na jednej priamke. Potrebný počet plošne rozložených bodov: {needed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>The points with heights ({count}) carry a surface of degree {degree} only.</source>
   <translation>Body s výškami ({count}) stačia iba na plochu stupňa {degree}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/problems.py" />
   <source>The points with heights ({count}) span no area, so heights get one constant shift.</source>
   <translation>Body s výškami ({count}) nevymedzujú plochu, preto výšky dostávajú jedno konštantné posunutie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/ranking.py" />
   <source>There are too few identical points to compare the methods.</source>
   <translation>Na porovnanie metód je primálo identických bodov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/ranking.py" />
   <source>{first} ranks first. Chosen: {method}, the simplest of the best that also transform heights.</source>
   <translation>Prvá v poradí: {first}. Zvolená metóda: {method}, najjednoduchšia z najlepších, ktoré transformujú aj výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/ranking.py" />
   <source>{first} ranks first. Chosen: {method}, which is simpler and does as well within chance.</source>
   <translation>Prvá v poradí: {first}. Zvolená metóda: {method}, ktorá je jednoduchšia a v medziach náhody rovnako dobrá.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>This method needs the ellipsoid and projection of both layers, but one is in {system}. Give the layer its coordinate system, or choose a plane method, one-step or interpolation.</source>
   <translation>Táto metóda vyžaduje elipsoid a zobrazenie oboch vrstiev, ale jedna z nich má {system}. Nastavte vrstve súradnicový systém alebo zvoľte rovinnú, jednokrokovú či interpolačnú metódu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>Source: {how}</source>
   <translation>Zdroj: {how}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>Target: {how}</source>
   <translation>Cieľ: {how}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>east, north and height as given, taken as Cartesian coordinates.</source>
   <translation>východ, sever a výška tak, ako sú zadané, považované za karteziánske súradnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>geocentric coordinates on {ellipsoid}, by the inverse projection, with heights taken as ellipsoidal.</source>
   <translation>geocentrické súradnice na elipsoide {ellipsoid} z inverzného zobrazenia, pričom výšky sa považujú za elipsoidické.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>geocentric coordinates on {ellipsoid}.</source>
   <translation>geocentrické súradnice na elipsoide {ellipsoid}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>latitude and longitude on {ellipsoid} in arc seconds, the longitude from {longitude}°.</source>
   <translation>zemepisná šírka a dĺžka na elipsoide {ellipsoid} v uhlových sekundách, dĺžka od {longitude}°.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>east and north as given.</source>
   <translation>východ a sever tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>put into the projection of {system}, with the two ellipsoids touching at {latitude}°, {longitude}°.</source>
   <translation>prevedené do zobrazenia systému {system}, pričom oba elipsoidy sa dotýkajú v bode {latitude}°; {longitude}°.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/spaces.py" />
   <source>a transverse Mercator projection from {latitude}°, {longitude}°, true to scale at a height of {height} m.</source>
   <translation>priečne Mercatorovo zobrazenie so začiatkom {latitude}°; {longitude}°, neskreslené vo výške {height} m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' is in {found}, but this direction takes {wanted}. Choose the other direction.</source>
   <translation>Vstup „{name}“ má {found}, ale tento smer vyžaduje {wanted}. Zvoľte opačný smer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' is in {found}, but the key takes {wanted}. Bring the points into that system first.</source>
   <translation>Vstup „{name}“ má {found}, ale kľúč vyžaduje {wanted}. Body najprv preveďte do tohto systému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' has heights in Bpv, but the key takes ellipsoidal heights.</source>
   <translation>Vstup „{name}“ má výšky v Bpv, ale kľúč vyžaduje elipsoidické výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' has ellipsoidal heights, but the key takes heights in Bpv.</source>
   <translation>Vstup „{name}“ má elipsoidické výšky, ale kľúč vyžaduje výšky v Bpv.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>'{name}' is in {found}. That is taken to be the key's system: {wanted}.</source>
   <translation>Vstup „{name}“ má {found}. Predpokladá sa, že ide o systém kľúča: {wanted}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>No point of '{name}' has a position.</source>
   <translation>Žiadny bod vstupu „{name}“ nemá polohu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>The points of '{name}' lie {distance} km or more from the key's identical points, so they are in another system. Check the direction, the unit and the order of the axes.</source>
   <translation>Body vstupu „{name}“ ležia najmenej {distance} km od identických bodov kľúča, takže sú v inom systéme. Skontrolujte smer, jednotku a poradie osí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/suitability.py" />
   <source>The points of '{name}' look as if they were in the key's other system. Check the direction.</source>
   <translation>Body vstupu „{name}“ sú zrejme v druhom systéme kľúča. Skontrolujte smer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/systems.py" />
   <source>a local system</source>
   <translation>lokálny systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/systems.py" />
   <source>GNSS coordinates</source>
   <translation>súradnice GNSS</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/keys/systems.py" />
   <source>In '{name}', these geocentric points are far from the Earth's surface: {ids}. Name the columns of a local system east, north and height.</source>
   <translation>„{name}“: tieto geocentrické body sú ďaleko od povrchu Zeme: {ids}. Stĺpce lokálneho systému pomenujte east, north a height.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/points.py" />
   <source>The array '{name}' has the shape {found}, but needs {shape}.</source>
   <translation>Pole „{name}“ má rozmery {found}, ale musí mať {shape}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/points.py" />
   <source>In '{name}', these point ids occur more than once: {ids}. Give each point one row.</source>
   <translation>„{name}“: tieto označenia bodov sa opakujú: {ids}. Každý bod uveďte v jedinom riadku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/core/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} a ďalšie (+{count})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/examples/__init__.py" />
   <source>This example shows the method and claims nothing about the ground in Košice. The paper that printed these coordinates made no such test and concludes that nothing moved. Its one set of standard deviations is used for both epochs.</source>
   <translation>Tento príklad ukazuje metódu a netvrdí nič o pohyboch územia v Košiciach. Článok, v ktorom boli súradnice uverejnené, takýto test neobsahuje a uzatvára, že sa nič neposunulo. Jeho jediná sada smerodajných odchýlok sa používa pre obe epochy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/cadastre_table.py" />
   <source>'{name}' was read as Stable Cadastre coordinates ({system}) in Vienna fathoms.</source>
   <translation>Vstup „{name}“ sa načítal ako súradnice stabilného katastra ({system}) vo viedenských siahach.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/cadastre_table.py" />
   <source>'{name}' was read as Stable Cadastre coordinates ({system}) in metres.</source>
   <translation>Vstup „{name}“ sa načítal ako súradnice stabilného katastra ({system}) v metroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/cadastre_table.py" />
   <source>'{name}' is in {found}, but Stable Cadastre coordinates ({system}) are needed, in columns y and x. Check the system and the direction.</source>
   <translation>Vstup „{name}“ má {found}, ale potrebné sú súradnice stabilného katastra ({system}) v stĺpcoch y a x. Skontrolujte systém a smer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/correlations.py" />
   <source>In '{name}', too many values are correlated with one another: {count}. Split the group.</source>
   <translation>„{name}“: priveľa hodnôt je navzájom korelovaných: {count}. Rozdeľte skupinu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/correlations.py" />
   <source>In '{name}', the covariance matrix of the group that starts in row {row} is not positive definite. Check its numbers.</source>
   <translation>„{name}“: kovariančná matica skupiny, ktorá sa začína v riadku {row}, nie je kladne definitná. Skontrolujte jej prvky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/dated_vectors.py" />
   <source>'{name}' holds no geocentric vectors.</source>
   <translation>Vstup „{name}“ neobsahuje geocentrické vektory.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/dated_vectors.py" />
   <source>'{name}' mixes these reference frames: {frames}. Transform the rows of each frame apart.</source>
   <translation>Vo vstupe „{name}“ sú zmiešané tieto referenčné rámce: {frames}. Riadky každého rámca transformujte osobitne.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/key_file.py" />
   <source>'{name}' is not a key file of Geotecto, or it is damaged.</source>
   <translation>„{name}“ nie je súbor kľúča Geotecto alebo je poškodený.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/key_file.py" />
   <source>The key '{name}' has version {found}, but this release reads up to {known}. Update Geotecto.</source>
   <translation>Kľúč „{name}“ má verziu {found}, ale toto vydanie číta najviac verziu {known}. Aktualizujte Geotecto.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/key_file.py" />
   <source>The key '{name}' is damaged or was edited: its entry '{entry}' is wrong. Use a copy, or fit it again.</source>
   <translation>Kľúč „{name}“ je poškodený alebo bol upravený: jeho položka „{entry}“ je chybná. Použite kópiu alebo ho určte znova.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>Velocities were read from these columns: {columns}.</source>
   <translation>Rýchlosti sa načítali z týchto stĺpcov: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>Displacements were read from these columns: {columns}.</source>
   <translation>Posuny sa načítali z týchto stĺpcov: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>'{name}' has no displacements or velocities. It needs the columns d_east_mm, d_north_mm and d_up_mm, or v_east_mm, v_north_mm and v_up_mm in mm a year. It has: {headers}. The advanced parameters can assign columns like this: d_east=4 [mm]; d_north=5 [mm]</source>
   <translation>Vstup „{name}“ neobsahuje posuny ani rýchlosti. Potrebuje stĺpce d_east_mm, d_north_mm a d_up_mm alebo v_east_mm, v_north_mm a v_up_mm v mm za rok. Obsahuje: {headers}. V pokročilých parametroch možno stĺpce priradiť takto: d_east=4 [mm]; d_north=5 [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>In '{name}', the movements may be metres or millimetres. Add [m] or [mm] to their headers.</source>
   <translation>„{name}“: pohyby môžu byť v metroch aj v milimetroch. Do ich hlavičiek doplňte [m] alebo [mm].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/movements.py" />
   <source>In '{name}', the movements state no unit. By their size they were read in {unit}.</source>
   <translation>„{name}“: pohyby nemajú uvedenú jednotku. Podľa veľkosti sa načítali v {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/extras.py" />
   <source>The dates were not used. {reason}</source>
   <translation>Dátumy sa nepoužili. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/extras.py" />
   <source>In '{name}', these columns are not used: {columns}.</source>
   <translation>„{name}“: tieto stĺpce sa nepoužívajú: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/observations.py" />
   <source>A length cannot be negative.</source>
   <translation>Dĺžka nemôže byť záporná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/observations.py" />
   <source>In '{name}', section lengths are read in m and seem too short. For km, write the header length [km].</source>
   <translation>„{name}“: dĺžky oddielov sa čítajú v m a zdajú sa príliš krátke. Pre km napíšte hlavičku length [km].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/observations.py" />
   <source>An observed coordinate needs a standard deviation above zero.</source>
   <translation>Meraná súradnica musí mať kladnú smerodajnú odchýlku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/points.py" />
   <source>In '{name}', the column sigma_act says both apriori and aposteriori. Keep one of them.</source>
   <translation>V „{name}“ obsahuje stĺpec sigma_act hodnotu apriori aj aposteriori. Ponechajte len jednu z nich.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/points.py" />
   <source>These ids look alike, but are taken as different points: {ids}. Correct them if they are one.</source>
   <translation>Tieto označenia sú si podobné, ale považujú sa za rôzne body: {ids}. Ak ide o jeden bod, opravte ich.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/reading.py" />
   <source>'{name}' has no rows and was not used.</source>
   <translation>Tabuľka „{name}“ nemá žiadne riadky a nepoužila sa.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/reading.py" />
   <source>Observed east, north and height need points in a plane system, but '{name}' is in none.</source>
   <translation>Meraná východná a severná súradnica a výška vyžadujú body v rovinnom systéme, ale vstup „{name}“ v takom nie je.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>The column corr_id is missing.</source>
   <translation>Chýba stĺpec corr_id.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Correlated rows need their standard deviations.</source>
   <translation>Korelované riadky musia mať smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Another row has this name.</source>
   <translation>Tento názov má už iný riadok.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Write each other row's corr_id with the correlation in brackets, such as 4(0.31) 7(-0.2).</source>
   <translation>Uveďte corr_id každého ďalšieho riadka s koreláciou v zátvorke, napríklad 4(0.31) 7(-0.2).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Observed coordinates cannot be correlated with other kinds.</source>
   <translation>Merané súradnice nemôžu byť korelované s inými druhmi meraní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/ties.py" />
   <source>Give each pair of rows one correlation.</source>
   <translation>Pre každú dvojicu riadkov uveďte jedinú koreláciu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>Use gon or deg for an angle, and m for a length.</source>
   <translation>Pre uhol použite gon alebo deg, pre dĺžku m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>Other angles are in degrees, so this may be gon or degrees. Choose the angle unit.</source>
   <translation>Iné uhly sú v stupňoch, takže tento môže byť v gonoch aj v stupňoch. Zvoľte uhlovú jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', angles are read as degrees, as their standard deviations are in arc seconds.</source>
   <translation>„{name}“: uhly sa čítajú v stupňoch, pretože ich smerodajné odchýlky sú v uhlových sekundách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', angles are read as gon.</source>
   <translation>„{name}“: uhly sa čítajú v gonoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', the angles are read as gon, but look like degrees. Check the angle unit.</source>
   <translation>„{name}“: uhly sa čítajú v gonoch, ale vyzerajú ako stupne. Skontrolujte uhlovú jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', the angles are read as degrees, but look like gon. Check the angle unit.</source>
   <translation>„{name}“: uhly sa čítajú v stupňoch, ale vyzerajú ako gony. Skontrolujte uhlovú jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>A standard deviation or a variance cannot be negative.</source>
   <translation>Smerodajná odchýlka ani variancia nemôže byť záporná.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/units.py" />
   <source>In '{name}', the unit of '{column}' does not suit every kind. The other standard deviations are read as mm, cc or arc seconds.</source>
   <translation>„{name}“: jednotka stĺpca „{column}“ sa nehodí pre každý druh merania. Ostatné smerodajné odchýlky sa čítajú v mm, cc alebo uhlových sekundách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>Local and geocentric vectors cannot be mixed.</source>
   <translation>Lokálne a geocentrické vektory nemožno miešať.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>'{name}' gives only a part of the precision. Add these columns: {columns}.</source>
   <translation>Vstup „{name}“ uvádza iba časť údajov o presnosti. Pridajte tieto stĺpce: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>In '{name}', the precision of these vectors is partly zero or missing, and is not used: {vectors}.</source>
   <translation>„{name}“: údaje o presnosti týchto vektorov sú sčasti nulové alebo chýbajú, preto sa nepoužijú: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>In '{name}', the covariance of these vectors is not positive definite: {vectors}.</source>
   <translation>„{name}“: kovariančná matica týchto vektorov nie je kladne definitná: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>In '{name}', the precision is read in m and m², and seems far too poor. If it is in mm, say so in the headers, such as sx [mm] or cxx [mm2].</source>
   <translation>„{name}“: presnosť sa číta v m a m² a zdá sa príliš nízka. Ak je v mm, uveďte to v hlavičkách, napríklad sx [mm] alebo cxx [mm2].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/vectors.py" />
   <source>{start} → {end} (row {row})</source>
   <translation>{start} → {end} (riadok {row})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/networks/words.py" />
   <source>Use one of these words: {words}.</source>
   <translation>Použite jedno z týchto slov: {words}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/pairs.py" />
   <source>'{name}' holds no pair of ids.</source>
   <translation>Vstup „{name}“ neobsahuje žiadnu dvojicu označení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/pairs.py" />
   <source>Pairs read from '{name}': {count}. The first epoch's ids are in '{first}', the second's in '{second}'.</source>
   <translation>Dvojice načítané zo vstupu „{name}“: {count}. Označenia z prvej epochy sú v stĺpci „{first}“, z druhej v stĺpci „{second}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>This is no GNU Gama network, Trimble Data Exchange file, SINEX solution or RTKLIB solution with its header. A plain table needs no import: give it to the algorithm as it is.</source>
   <translation>Toto nie je sieť GNU Gama, súbor Trimble Data Exchange, riešenie SINEX ani riešenie RTKLIB s hlavičkou. Bežnú tabuľku netreba importovať: zadajte ju nástroju priamo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>The file is compressed. Unpack it first.</source>
   <translation>Súbor je komprimovaný. Najprv ho rozbaľte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>A file is left out. {reason}</source>
   <translation>Jeden súbor sa vynecháva. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>The folder cannot be read: {reason}.</source>
   <translation>Priečinok nemožno načítať: {reason}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>A folder must hold from 1 to {limit} RTKLIB solutions (.pos); this one holds {count}.</source>
   <translation>Počet riešení RTKLIB (.pos) v priečinku musí byť od 1 do {limit}; v tomto je {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/files.py" />
   <source>These entries of the folder are no .pos files and are not read: {names}.</source>
   <translation>Tieto položky priečinka nie sú súbory .pos a nečítajú sa: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>A Gama file needs exactly one 'network' element.</source>
   <translation>Súbor Gama musí mať práve jeden element „network“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>'conf-pr' must lie between 0 and 1.</source>
   <translation>„conf-pr“ musí byť medzi 0 a 1.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>'distance-stdev' takes up to three numbers: mm, mm per km, and an exponent from 0 to 4.</source>
   <translation>„distance-stdev“ obsahuje najviac tri čísla: mm, mm na km a exponent od 0 do 4.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The element '{element}' needs exactly one 'cov-mat'.</source>
   <translation>Element „{element}“ musí mať práve jeden „cov-mat“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>A direction must start at the station of its set.</source>
   <translation>Smer musí vychádzať zo stanoviska svojej osnovy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file holds no points and no observations.</source>
   <translation>Súbor neobsahuje body ani merania.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file's axes are '{axes}'. Coordinates are given as east and north in a local system.</source>
   <translation>Osi súboru sú „{axes}“. Súradnice sa uvádzajú ako východná a severná v lokálnom systéme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file's angles run anticlockwise. They are given clockwise.</source>
   <translation>Uhly v súbore rastú proti smeru hodinových ručičiek. Uvádzajú sa v smere hodinových ručičiek.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>These points are observed but not declared, so they take no part: {ids}.</source>
   <translation>Tieto body sú merané, ale nie sú deklarované, preto do výpočtu nevstupujú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama.py" />
   <source>The file gives no standard deviation for the observations in these lines: {lines}.</source>
   <translation>Súbor neuvádza smerodajnú odchýlku meraní v týchto riadkoch: {lines}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The element '{element}' needs the attribute '{attribute}'.</source>
   <translation>Element „{element}“ musí mať atribút „{attribute}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>'{attribute}' must be above zero.</source>
   <translation>Atribút „{attribute}“ musí byť väčší ako nula.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>'{attribute}' cannot be '{text}'. Use one of: {allowed}.</source>
   <translation>Atribút „{attribute}“ nemôže byť „{text}“. Použite jednu z hodnôt: {allowed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The angle '{text}' has over 60 minutes or seconds.</source>
   <translation>Uhol „{text}“ má viac ako 60 minút alebo sekúnd.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The group has {size} observed values, so its matrix needs dim={size} and a smaller band.</source>
   <translation>Počet meraných hodnôt v skupine je {size}, preto jej matica musí mať dim={size} a menšiu hodnotu band.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The covariance matrix needs {needed} numbers, but has {found}.</source>
   <translation>Počet čísel kovariančnej matice musí byť {needed}, ale je {found}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_elements.py" />
   <source>The covariance matrix is not positive definite. Check its numbers.</source>
   <translation>Kovariančná matica nie je kladne definitná. Skontrolujte jej prvky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>With GNSS vectors, Gama cannot give a point's height another role than its position.</source>
   <translation>Pri vektoroch GNSS nedokáže Gama priradiť výške bodu inú rolu ako jeho polohe.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>These points need a position and a height to be held in Gama: {ids}.</source>
   <translation>Aby mohli byť tieto body v programe Gama dané, musia mať polohu aj výšku: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>The file's x, y and z are geocentric X, Y and Z.</source>
   <translation>Súradnice x, y a z v súbore sú geocentrické X, Y a Z.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>Gama has one flat Cartesian frame. Export either GNSS vectors alone, or the other observations with points in a plane system.</source>
   <translation>Gama má jediný karteziánsky systém bez zakrivenia. Exportujte buď samotné vektory GNSS, alebo ostatné merania s bodmi v rovinnom systéme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>Gama takes the map for a flat local system and reduces nothing for scale, height or curvature. To compare results, adjust in the local frame here too.</source>
   <translation>Gama považuje mapu za rovinný lokálny systém a nezavádza redukcie zo zobrazenia, z výšky ani zo zakrivenia. Na porovnanie výsledkov vyrovnajte sieť v lokálnom výpočtovom systéme aj tu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>Observations without a standard deviation: {count}. They get the defaults of 'Adjust network'.</source>
   <translation>Merania bez smerodajnej odchýlky: {count}. Dostávajú predvolené hodnoty nástroja „Vyrovnať sieť“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_export.py" />
   <source>These weighted points need standard deviations above zero: {ids}.</source>
   <translation>Tieto vážené body musia mať kladné smerodajné odchýlky: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_writer.py" />
   <source>The id {id} holds a control character. Rename the point.</source>
   <translation>Označenie {id} obsahuje riadiaci znak. Premenujte bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_writer.py" />
   <source>Gama cannot hold an observed east without its north, or north without its east.</source>
   <translation>Gama nedokáže uložiť meranú východnú súradnicu bez severnej ani severnú bez východnej.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/gama_writer.py" />
   <source>Gama cannot hold correlations between two sets of directions, or between levelling and sights.</source>
   <translation>Gama nedokáže uložiť korelácie medzi dvoma osnovami smerov ani medzi niveláciou a zámerami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>'{name}': {problem}</source>
   <translation>„{name}“: {problem}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>'{name}', line {line}: {problem}</source>
   <translation>„{name}“, riadok {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>A number is expected where '{text}' stands.</source>
   <translation>Namiesto „{text}“ sa očakáva číslo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/reading.py" />
   <source>In '{name}', these items were not read: {items}.</source>
   <translation>„{name}“: tieto položky sa nenačítali: {items}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>The point ids come from the names of the observation files, or else of the solution files.</source>
   <translation>Označenia bodov pochádzajú z názvov observačných súborov, prípadne súborov riešení.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>Different points have the same name in the files. They were given these ids: {ids}.</source>
   <translation>Rôzne body majú v súboroch rovnaký názov. Dostali tieto označenia: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>The files give these points positions over 0.3 m apart: {ids}. Check that each id is one point.</source>
   <translation>Súbory uvádzajú pre tieto body polohy vzdialené viac ako 0,3 m: {ids}. Skontrolujte, či každé označenie patrí jednému bodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>No point is held fixed: the file's positions serve as starting coordinates.</source>
   <translation>Žiadny bod nie je pevný: polohy zo súboru slúžia ako približné súradnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib.py" />
   <source>These files repeat a solution that is already read, and are left out: {files}.</source>
   <translation>Tieto súbory opakujú už načítané riešenie a vynechávajú sa: {files}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The columns after the position are not Q, ns and the standard deviations.</source>
   <translation>Stĺpce za polohou nie sú Q, ns a smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>line that is no solution</source>
   <translation>riadok, ktorý nie je riešením</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The file has no fixed or float solution.</source>
   <translation>Súbor neobsahuje fixované ani plávajúce (float) riešenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>'{name}' has no fixed solution. Its last float solution is used, which may be decimetres off.</source>
   <translation>Súbor „{name}“ neobsahuje fixované riešenie. Používa sa posledné plávajúce (float) riešenie, ktoré môže mať decimetrovú chybu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The rover's position is not on the Earth's surface.</source>
   <translation>Poloha rovera nie je na povrchu Zeme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>'{name}': the solution of {time} is used. Epochs: {count}, fixed: {fixed}.</source>
   <translation>„{name}“: používa sa riešenie z času {time}. Epochy: {count}, fixované: {fixed}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The heading of the columns is missing. Let RTKLIB write its header.</source>
   <translation>Chýba hlavička stĺpcov. Nastavte v RTKLIB zápis hlavičky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The header gives no base position ('ref pos'), so the file holds no vector.</source>
   <translation>Hlavička neuvádza polohu bázy („ref pos“), takže súbor neobsahuje vektor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The positions are not WGS84 with ellipsoidal heights. Let RTKLIB write X/Y/Z-ECEF instead.</source>
   <translation>Polohy nie sú vo WGS84 s elipsoidickými výškami. Nastavte v RTKLIB výstup X/Y/Z-ECEF.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The base position is not on the Earth's surface.</source>
   <translation>Poloha bázy nie je na povrchu Zeme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>In '{name}', the printed covariance is too coarse to be valid. Its correlations are left out.</source>
   <translation>„{name}“: vypísaná kovariančná matica je príliš zaokrúhlená na to, aby bola platná. Jej korelácie sa vynechávajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The rover was held fixed in this solution, so it measures no vector.</source>
   <translation>Rover bol v tomto riešení pevný, takže riešenie neurčuje vektor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>The rover moves by {distance} m. Process each point on its own, in static mode.</source>
   <translation>Rover sa pohybuje o {distance} m. Spracujte každý bod osobitne v statickom režime.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/rtklib_solution.py" />
   <source>'{name}' is not a static solution: its vector rests on one epoch. Process it in static mode.</source>
   <translation>„{name}“ nie je statické riešenie: jeho vektor vychádza z jedinej epochy. Spracujte ho v statickom režime.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>A second solution starts here. Give each its own file.</source>
   <translation>Tu sa začína druhé riešenie. Každé uložte do samostatného súboru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file is cut short in the block {block}.</source>
   <translation>Súbor je predčasne ukončený v bloku {block}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The closing line %ENDSNX is missing. The file may be cut short.</source>
   <translation>Chýba záverečný riadok %ENDSNX. Súbor môže byť neúplný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The block {block} is not closed.</source>
   <translation>Blok {block} nie je uzavretý.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file has a second matrix of the estimates.</source>
   <translation>Súbor obsahuje druhú maticu odhadov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>An estimate needs ten fields.</source>
   <translation>Odhad musí mať desať polí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>Each estimate needs an index of its own.</source>
   <translation>Každý odhad musí mať vlastný index.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The unit '{unit}' is not known. Export the file in metres.</source>
   <translation>Jednotka „{unit}“ nie je známa. Exportujte súbor v metroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>'{text}' is no time of the form yy:ddd:sssss.</source>
   <translation>„{text}“ nie je čas v tvare yy:ddd:sssss.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>This coordinate of '{id}' is given twice.</source>
   <translation>Táto súradnica bodu „{id}“ je uvedená dvakrát.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file holds no station positions (STAX, STAY, STAZ in SOLUTION/ESTIMATE).</source>
   <translation>Súbor neobsahuje polohy staníc (STAX, STAY, STAZ v SOLUTION/ESTIMATE).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>These sites lack a coordinate and are left out: {ids}.</source>
   <translation>Týmto staniciam chýba súradnica, preto sa vynechávajú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>These blocks are not used: {blocks}.</source>
   <translation>Tieto bloky sa nepoužívajú: {blocks}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file has no covariance matrix. Its standard deviations are used alone.</source>
   <translation>Súbor neobsahuje kovariančnú maticu. Používajú sa iba jeho smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>As in the solution '{name}'.</source>
   <translation>Ako v riešení „{name}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>These sites have several solutions: {ids}. The newest keeps the site's code, and the others are named code_monument_solution.</source>
   <translation>Tieto stanice majú viac riešení: {ids}. Najnovšie si ponecháva kód stanice a ostatné majú názov kód_značka_riešenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The positions refer to dates from {first} to {last}. They are not brought to one date.</source>
   <translation>Polohy sa vzťahujú na dátumy od {first} do {last}. Na jeden dátum sa neprepočítavajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file names several reference frames ({frames}), so its frame is left open.</source>
   <translation>Súbor uvádza viac referenčných rámcov ({frames}), preto jeho rámec zostáva neurčený.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file does not name its reference frame.</source>
   <translation>Súbor neuvádza referenčný rámec.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The reference frame is {frame}, as the file's comments say.</source>
   <translation>Podľa komentárov v súbore je referenčným rámcom {frame}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex.py" />
   <source>The file does not name its reference frame. {frame} is assumed from its antenna model.</source>
   <translation>Súbor neuvádza referenčný rámec. Podľa modelu antén sa predpokladá {frame}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix must be marked L or U, and COVA, CORR or INFO.</source>
   <translation>Matica musí byť označená L alebo U a COVA, CORR alebo INFO.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>A matrix line needs a row, a column and one to three values.</source>
   <translation>Záznam matice musí obsahovať riadok, stĺpec a jednu až tri hodnoty.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix has values outside the triangle that its title names.</source>
   <translation>Matica má hodnoty mimo trojuholníka uvedeného v jej názve.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix refers to a parameter that is not estimated.</source>
   <translation>Matica odkazuje na parameter, ktorý sa neodhaduje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix gives one of its values twice.</source>
   <translation>Matica uvádza jednu zo svojich hodnôt dvakrát.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The information matrix has no inverse. Give a solution with a datum.</source>
   <translation>K informačnej matici neexistuje inverzná matica. Zadajte riešenie s určeným dátumom siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix has {count} correlated parameters; the limit is {limit}. Export fewer stations.</source>
   <translation>Počet korelovaných parametrov matice je {count}; limit je {limit}. Exportujte menej staníc.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix lacks the variance of a coordinate.</source>
   <translation>V matici chýba variancia niektorej súradnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/sinex_matrix.py" />
   <source>The matrix gives {smallest} to {largest} times the printed standard deviations. The matrix is used.</source>
   <translation>Z matice vychádza {smallest}- až {largest}-násobok vypísaných smerodajných odchýlok. Používa sa matica.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/survey.py" />
   <source>The file holds a finished solution. Its positions and their covariance are taken as they are.</source>
   <translation>Súbor obsahuje hotové riešenie. Jeho polohy a ich kovariančná matica sa preberajú bez zmeny.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The file holds no stations and no GNSS vectors.</source>
   <translation>Súbor neobsahuje stanice ani vektory GNSS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>'{setting}' is set twice, to different values.</source>
   <translation>Položka „{setting}“ je nastavená dvakrát, na rôzne hodnoty.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These vectors are disabled in the file and are left out: {vectors}.</source>
   <translation>Tieto vektory sú v súbore vypnuté a vynechávajú sa: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The file does not say that its vectors run mark to mark. This is assumed.</source>
   <translation>Súbor neuvádza, že jeho vektory vedú od značky k značke. Predpokladá sa to.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The vectors do not run mark to mark ({setting}). Export them again with that option.</source>
   <translation>Vektory nevedú od značky k značke ({setting}). Exportujte ich znova s touto voľbou (mark to mark).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>The vectors are read as feet and their covariances as square feet.</source>
   <translation>Vektory sa čítajú v stopách a ich kovariancie v štvorcových stopách.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>A vector needs two point ids and three components.</source>
   <translation>Vektor musí mať dve označenia bodov a tri zložky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These vectors are read without a covariance, as theirs is incomplete or impossible: {vectors}.</source>
   <translation>Tieto vektory sa čítajú bez kovariančnej matice, pretože je neúplná alebo neplatná: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These vectors are float solutions, with unresolved ambiguities: {vectors}.</source>
   <translation>Tieto vektory sú plávajúce (float) riešenia s nevyriešenými ambiguitami: {vectors}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>'{text}' is no latitude or longitude.</source>
   <translation>„{text}“ nie je zemepisná šírka ani dĺžka.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>A station needs an id.</source>
   <translation>Stanica musí mať označenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>These stations have no latitude and longitude; grid coordinates are not read: {ids}.</source>
   <translation>Tieto stanice nemajú zemepisnú šírku a dĺžku; rovinné súradnice sa nečítajú: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/trimble.py" />
   <source>Most vectors do not fit the stations' positions. Check the file's units.</source>
   <translation>Väčšina vektorov nezodpovedá polohám staníc. Skontrolujte jednotky súboru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The file has over {limit} elements. Split the network.</source>
   <translation>Počet elementov súboru prekračuje {limit}. Rozdeľte sieť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The XML elements are nested too deeply.</source>
   <translation>Elementy XML sú vnorené príliš hlboko.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The DOCTYPE defines entities or attributes, which are not expanded. Write their values out.</source>
   <translation>DOCTYPE definuje entity alebo atribúty, ktoré sa nerozvíjajú. Vypíšte ich hodnoty priamo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/survey/xml_tree.py" />
   <source>The XML is damaged ({reason}).</source>
   <translation>XML je poškodené ({reason}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/angles.py" />
   <source>This is not an angle.</source>
   <translation>Toto nie je uhol.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/angles.py" />
   <source>Minutes and seconds must be below 60.</source>
   <translation>Minúty a sekundy musia byť menšie ako 60.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', row {row}, column '{column}' holds '{value}'. {reason}</source>
   <translation>„{name}“, riadok {row}: stĺpec „{column}“ obsahuje „{value}“. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', column '{column}' must be the same in all rows, but holds: {values}.</source>
   <translation>„{name}“: stĺpec „{column}“ musí byť vo všetkých riadkoch rovnaký, ale obsahuje: {values}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', the numbers in '{column}' were read as a spreadsheet's dates. If they are modified Julian dates, name the column mjd.</source>
   <translation>„{name}“: čísla v stĺpci „{column}“ sa načítali ako dátumy tabuľkového procesora. Ak sú to modifikované juliánske dátumy, pomenujte stĺpec mjd.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', column '{column}' is in {unit}, but must be in one of these units: {units}.</source>
   <translation>„{name}“: stĺpec „{column}“ má jednotku {unit}, ale musí mať jednu z týchto: {units}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/columns.py" />
   <source>In '{name}', column '{column}' is empty in these rows: {rows}. Fill them in or remove them.</source>
   <translation>„{name}“: stĺpec „{column}“ je prázdny v týchto riadkoch: {rows}. Doplňte ich alebo ich odstráňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/dates.py" />
   <source>This may be a spreadsheet's day number or a Julian date. Format it as a date, or name the column mjd.</source>
   <translation>Môže to byť číslo dňa z tabuľkového procesora aj juliánsky dátum. Naformátujte ho ako dátum alebo pomenujte stĺpec mjd.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/dates.py" />
   <source>This is not a date. Write it as 2026-12-20, 20.12.2026 or 2026.97.</source>
   <translation>Toto nie je dátum. Zapíšte ho ako 2026-12-20, 20.12.2026 alebo 2026.97.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/dates.py" />
   <source>Either number may be the month. Write the date as 2026-12-20 or 20.12.2026.</source>
   <translation>Mesiacom môže byť ktorékoľvek z oboch čísel. Zapíšte dátum ako 2026-12-20 alebo 20.12.2026.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>The file '{path}' does not exist.</source>
   <translation>Súbor „{path}“ neexistuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>The file '{path}' cannot be read: {reason}.</source>
   <translation>Súbor „{path}“ nemožno načítať: {reason}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>'{name}' was read in the code page {page}. If letters look wrong, save it as UTF-8.</source>
   <translation>Súbor „{name}“ sa načítal v kódovaní {page}. Ak sa písmená zobrazujú nesprávne, uložte ho v UTF-8.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>'{name}' fits two code pages. It was read in {page}, with '{word}'; in {other} that is '{rival}'. If the second is right, save the file as UTF-8.</source>
   <translation>Súbor „{name}“ zodpovedá dvom kódovaniam. Načítal sa v {page} ako „{word}“; v {other} by to bolo „{rival}“. Ak je správne to druhé, uložte súbor v UTF-8.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/decoding.py" />
   <source>'{name}' is damaged or is not a text file. Save it again as UTF-8 text.</source>
   <translation>Súbor „{name}“ je poškodený alebo nie je textový. Uložte ho znova ako text v UTF-8.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/delimited.py" />
   <source>In '{name}', a quotation mark in row {row} is not closed. Close it or remove it.</source>
   <translation>„{name}“: úvodzovky v riadku {row} nie sú uzavreté. Uzavrite ich alebo ich odstráňte.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/files.py" />
   <source>'{name}' is an old or password-protected workbook. Save it as xlsx, ods or CSV.</source>
   <translation>„{name}“ je starý zošit alebo zošit chránený heslom. Uložte ho ako xlsx, ods alebo CSV.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/files.py" />
   <source>'{name}' holds no rows of data.</source>
   <translation>Vstup „{name}“ neobsahuje riadky s údajmi.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/files.py" />
   <source>'{name}' has several sheets, and '{sheet}' was read. To read another, add it to QGIS as a layer.</source>
   <translation>Zošit „{name}“ má viac hárkov a načítal sa hárok „{sheet}“. Ak chcete iný, pridajte ho do QGIS ako vrstvu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>'{name}' has the column '{column}', but none for '{missing}'. Rename that column, or assign it in the advanced parameters like this: {missing}=header</source>
   <translation>Vstup „{name}“ má stĺpec „{column}“, ale chýba mu stĺpec pre „{missing}“. Premenujte príslušný stĺpec alebo ho priraďte v pokročilých parametroch takto: {missing}=hlavička</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', the S-JTSK coordinates are swapped or have the other sign. They were recognised by their ranges: Y is the smaller number, X the larger.</source>
   <translation>„{name}“: súradnice S-JTSK sú zamenené alebo majú opačné znamienko. Rozpoznali sa podľa rozsahu: Y je menšie číslo, X väčšie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', Y and X are swapped or have the other sign in these rows, and were put right: {rows}.</source>
   <translation>„{name}“: v týchto riadkoch boli Y a X zamenené alebo mali opačné znamienko a opravili sa: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', these rows lie outside the area of S-JTSK: {rows}. Check their coordinates.</source>
   <translation>„{name}“: tieto riadky ležia mimo územia S-JTSK: {rows}. Skontrolujte ich súradnice.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', the columns '{y}' and '{x}' lie outside the area of S-JTSK. They were read as a local system with Y to the west and X to the south.</source>
   <translation>„{name}“: hodnoty stĺpcov „{y}“ a „{x}“ ležia mimo územia S-JTSK. Načítali sa ako lokálny systém s osou Y na západ a X na juh.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, east and north in '{name}' are degrees of longitude and latitude.</source>
   <translation>„{name}“: podľa rozsahu sú east a north zemepisná dĺžka a šírka v stupňoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', east and north were read as they stand, in a local system. If they are S-JTSK, enter this in the advanced parameters: crs=EPSG:5514</source>
   <translation>„{name}“: east a north sa načítali bez zmeny, v lokálnom systéme. Ak sú v S-JTSK, zadajte v pokročilých parametroch: crs=EPSG:5514</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>This is beyond the range of a latitude or longitude in degrees.</source>
   <translation>Hodnota je mimo rozsahu zemepisnej šírky alebo dĺžky v stupňoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>The letter belongs to the other coordinate. Swap the two headers.</source>
   <translation>Písmeno patrí druhej súradnici. Vymeňte obe hlavičky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>In '{name}', latitude and longitude may be swapped. They were read as their headers say.</source>
   <translation>„{name}“: zemepisná šírka a dĺžka môžu byť zamenené. Načítali sa podľa hlavičiek.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are geocentric.</source>
   <translation>„{name}“: podľa rozsahu sú X a Y geocentrické.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are S-JTSK.</source>
   <translation>„{name}“: podľa rozsahu sú X a Y v S-JTSK.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are degrees of latitude and longitude.</source>
   <translation>„{name}“: podľa rozsahu sú X a Y zemepisná šírka a dĺžka v stupňoch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>By their ranges, X and Y in '{name}' are map coordinates, and the smaller number is east.</source>
   <translation>„{name}“: podľa rozsahu sú X a Y mapové súradnice a menšie číslo je východná súradnica.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>'{name}' has no CRS, or one that does not suit its coordinates. By their ranges they are S-JTSK.</source>
   <translation>Vstup „{name}“ nemá súradnicový systém alebo má taký, ktorý nezodpovedá jeho súradniciam. Podľa rozsahu sú v S-JTSK.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>The coordinates and heights of '{name}' were converted from the unit of its CRS to metres.</source>
   <translation>Súradnice a výšky vstupu „{name}“ sa previedli z jednotky jeho súradnicového systému na metre.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/forms.py" />
   <source>'{name}' is declared as S-JTSK, but lies outside its area. Check the layer's CRS.</source>
   <translation>Vstup „{name}“ je označený ako S-JTSK, ale leží mimo jeho územia. Skontrolujte súradnicový systém vrstvy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/heights.py" />
   <source>In '{name}', the columns height and '{column}' contradict each other in these rows: {rows}. Remove one, or choose in the advanced parameters: height=height or bpv={column}</source>
   <translation>„{name}“: stĺpce height a „{column}“ si odporujú v týchto riadkoch: {rows}. Jeden odstráňte alebo v pokročilých parametroch zvoľte: height=height alebo bpv={column}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/heights.py" />
   <source>In '{name}', the geometry's Z differs from the column '{column}', which was used, in rows {rows}.</source>
   <translation>„{name}“: súradnica Z geometrie sa líši od použitého stĺpca „{column}“ v týchto riadkoch: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/heights.py" />
   <source>In '{name}', '{column}' was taken as the height above the ellipsoid, not above sea level.</source>
   <translation>„{name}“: stĺpec „{column}“ sa považuje za elipsoidickú výšku, nie za nadmorskú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', row {row} has more values than the header has names ({count}). Look for a missing name, or for a separator inside a number or a text.</source>
   <translation>„{name}“: riadok {row} má viac hodnôt, než je názvov v hlavičke ({count}). Hľadajte chýbajúci názov alebo oddeľovač vnútri čísla či textu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', the last row, {row}, is shorter than all others. Check that the file is complete.</source>
   <translation>„{name}“: posledný riadok ({row}) je kratší ako všetky ostatné. Skontrolujte, či je súbor úplný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', these rows are titles or comments and were left out: {rows}.</source>
   <translation>„{name}“: tieto riadky sú nadpisy alebo komentáre a vynechali sa: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/layout.py" />
   <source>In '{name}', these rows hold numbers but were left out as comments, titles or totals: {rows}.</source>
   <translation>„{name}“: tieto riadky obsahujú čísla, ale vynechali sa ako komentáre, nadpisy alebo súčty: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/limits.py" />
   <source>'{name}' holds more than {limit} MB of data, which is the limit. Split it into parts.</source>
   <translation>Vstup „{name}“ obsahuje viac ako povolených {limit} MB údajov. Rozdeľte ho na časti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/limits.py" />
   <source>'{name}' is too large: the limits are {rows} rows, {columns} columns and {cells} cells. Split it into parts.</source>
   <translation>Vstup „{name}“ je príliš veľký: limit počtu riadkov je {rows}, stĺpcov {columns} a buniek {cells}. Rozdeľte ho na časti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/lists.py" />
   <source>'{name}' has no header, and the ranges of its numbers do not tell what they are. Add a header, or assign the columns in the advanced parameters like this: id=1; east=2; north=3; height=4</source>
   <translation>Vstup „{name}“ nemá hlavičku a z rozsahu čísel nevyplýva, čo znamenajú. Pridajte hlavičku alebo priraďte stĺpce v pokročilých parametroch takto: id=1; east=2; north=3; height=4</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/lists.py" />
   <source>'{name}' has no header that names its coordinates, so they were recognised by their ranges.</source>
   <translation>Vstup „{name}“ nemá hlavičku s názvami súradníc, preto sa rozpoznali podľa rozsahu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{text}' does not assign a column. Write it like this: east=Y; north=X</source>
   <translation>„{text}“ nie je priradenie stĺpca. Zapíšte ho takto: east=Y; north=X</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{name}' has no header. Its columns were read in this order: {columns}.</source>
   <translation>Vstup „{name}“ nemá hlavičku. Jeho stĺpce sa načítali v tomto poradí: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{name}' lacks these columns: {missing}. It has: {headers}. Rename its columns, or assign them in the advanced parameters like this: {example}</source>
   <translation>Vo vstupe „{name}“ chýbajú tieto stĺpce: {missing}. Obsahuje: {headers}. Premenujte stĺpce alebo ich priraďte v pokročilých parametroch takto: {example}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{key}' cannot be assigned in '{name}'. Choose from: {keys}.</source>
   <translation>Vo vstupe „{name}“ nemožno priradiť „{key}“. Na výber sú: {keys}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>'{name}' has no column '{column}'. It has: {headers}.</source>
   <translation>Vstup „{name}“ nemá stĺpec „{column}“. Obsahuje: {headers}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/matching.py" />
   <source>In '{name}', both column {first} and column {second} may be '{key}'. Remove one, or choose in the advanced parameters like this: {key}={first}</source>
   <translation>„{name}“: ako „{key}“ prichádza do úvahy stĺpec {first} aj stĺpec {second}. Jeden odstráňte alebo zvoľte v pokročilých parametroch takto: {key}={first}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/numbers.py" />
   <source>This number is too large.</source>
   <translation>Toto číslo je príliš veľké.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/numbers.py" />
   <source>This is not a number.</source>
   <translation>Toto nie je číslo.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/numbers.py" />
   <source>This may be a decimal number or thousands. Use one decimal mark in the whole table.</source>
   <translation>Môže to byť desatinné číslo aj tisíce. V celej tabuľke používajte jeden desatinný oddeľovač.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has no column of ids, so its points were numbered in their order.</source>
   <translation>Vstup „{name}“ nemá stĺpec s označením bodov, preto sa body očíslovali podľa poradia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has several rows for one date, but no column of ids. Name that column id.</source>
   <translation>Vstup „{name}“ má viac riadkov s rovnakým dátumom, ale nemá stĺpec s označením bodov. Pomenujte tento stĺpec id.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has no coordinates. It needs point geometry, or columns such as X, Y, Z; lat, lon, h; east, north, height; or jtsk_y, jtsk_x, bpv. It has: {headers}. The advanced parameters can assign columns like this: east=2; north=3</source>
   <translation>Vstup „{name}“ nemá súradnice. Potrebuje bodovú geometriu alebo stĺpce ako X, Y, Z; lat, lon, h; east, north, height; alebo jtsk_y, jtsk_x, bpv. Obsahuje: {headers}. V pokročilých parametroch možno stĺpce priradiť takto: east=2; north=3</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' was read from its geometry and these columns: {columns}.</source>
   <translation>Vstup „{name}“ sa načítal z geometrie a z týchto stĺpcov: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' was read from these columns: {columns}.</source>
   <translation>Vstup „{name}“ sa načítal z týchto stĺpcov: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>Its other columns are: {columns}.</source>
   <translation>Jeho ostatné stĺpce: {columns}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>No heights were read from '{name}'. If '{column}' holds them, enter this in the advanced parameters: height={column}</source>
   <translation>Zo vstupu „{name}“ sa nenačítali výšky. Ak sú v stĺpci „{column}“, zadajte v pokročilých parametroch: height={column}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>In '{name}', '{latitude}' and '{longitude}' were read as decimal degrees. If 48.440712 stands for 48°44'07.12", add [dms] to both headers; if not, [deg] ends this warning.</source>
   <translation>„{name}“: stĺpce „{latitude}“ a „{longitude}“ sa načítali ako desatinné stupne. Ak 48.440712 znamená 48°44′07,12″, doplňte do oboch hlavičiek [dms]; ak nie, toto upozornenie odstráni [deg].</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/points.py" />
   <source>'{name}' has no column called id, so the ids were taken from '{column}'.</source>
   <translation>Vstup „{name}“ nemá stĺpec id, preto sa označenia bodov prevzali zo stĺpca „{column}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', east and north contradict the S-JTSK columns in these rows: {rows}. Remove one pair, or choose in the advanced parameters: east={east} or jtsk_y={y}</source>
   <translation>„{name}“: east a north odporujú stĺpcom S-JTSK v týchto riadkoch: {rows}. Jednu dvojicu odstráňte alebo v pokročilých parametroch zvoľte: east={east} alebo jtsk_y={y}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', the geometry and the columns {columns} differ by up to {distance} m in these rows: {rows}. The geometry was used. To use the columns, assign them in the advanced parameters.</source>
   <translation>„{name}“: geometria a stĺpce {columns} sa líšia až o {distance} m v týchto riadkoch: {rows}. Použila sa geometria. Ak chcete použiť stĺpce, priraďte ich v pokročilých parametroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', the geometry and the columns {columns} differ by up to {distance} m in these rows: {rows}. The columns were used. To use the geometry, enter this in the advanced parameters: coordinates=geometry</source>
   <translation>„{name}“: geometria a stĺpce {columns} sa líšia až o {distance} m v týchto riadkoch: {rows}. Použili sa stĺpce. Ak chcete použiť geometriu, zadajte v pokročilých parametroch: coordinates=geometry</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', the columns {columns} are in another system than the geometry, which was used. To use the columns, assign them in the advanced parameters.</source>
   <translation>„{name}“: stĺpce {columns} sú v inom systéme ako geometria, ktorá sa použila. Ak chcete použiť stĺpce, priraďte ich v pokročilých parametroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>The CRS of '{name}' is in degrees, but its coordinates are not. Set the layer's true CRS.</source>
   <translation>Súradnicový systém vstupu „{name}“ je v stupňoch, ale jeho súradnice nie. Nastavte vrstve jej skutočný súradnicový systém.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>The ranges of the columns '{x}' and '{y}' in '{name}' do not tell which way they point. Rename them to east and north (or lon and lat), or assign them in the advanced parameters, either as east={x}; north={y} or as east={y}; north={x}</source>
   <translation>„{name}“: z rozsahu stĺpcov „{x}“ a „{y}“ nevyplýva, kam smerujú ich osi. Premenujte ich na east a north (alebo lon a lat), prípadne ich priraďte v pokročilých parametroch, buď ako east={x}; north={y}, alebo ako east={y}; north={x}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/positions.py" />
   <source>In '{name}', these rows lack one of their coordinates and so have no position: {rows}.</source>
   <translation>„{name}“: v týchto riadkoch chýba jedna zo súradníc, takže nemajú polohu: {rows}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>In '{name}', it is not clear which way the columns '{x}' and '{y}' point. Rename them to s_east_mm and s_north_mm, or assign them in the advanced parameters like this: s_east={y}; s_north={x}</source>
   <translation>„{name}“: nie je jasné, ku ktorým osiam patria stĺpce „{x}“ a „{y}“. Premenujte ich na s_east_mm a s_north_mm alebo ich priraďte v pokročilých parametroch takto: s_east={y}; s_north={x}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>This gives a correlation beyond -1 to 1. Check it and its unit.</source>
   <translation>Z tejto hodnoty vychádza korelácia mimo rozsahu -1 až 1. Skontrolujte hodnotu a jej jednotku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>In '{name}', the standard deviations in '{column}' may be metres or millimetres. Add [m] or [mm] to their headers, or assign them in the advanced parameters like this: {key}={column} [mm]</source>
   <translation>„{name}“: smerodajné odchýlky v stĺpci „{column}“ môžu byť v metroch aj v milimetroch. Do ich hlavičiek doplňte [m] alebo [mm], prípadne ich priraďte v pokročilých parametroch takto: {key}={column} [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/precision.py" />
   <source>In '{name}', the standard deviations state no unit. By their size they were read in {unit}.</source>
   <translation>„{name}“: smerodajné odchýlky nemajú uvedenú jednotku. Podľa veľkosti sa načítali v {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/spaced.py" />
   <source>In '{name}', row {row} has {found} values where {expected} are expected, so their columns are unclear. Separate the values by semicolons.</source>
   <translation>„{name}“: počet hodnôt v riadku {row} je {found} namiesto {expected}, takže nie je jasné, do ktorých stĺpcov patria. Oddeľte hodnoty bodkočiarkami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/spreadsheets.py" />
   <source>'{name}' is damaged or is not an xlsx or ods workbook. Save it again, or as CSV.</source>
   <translation>Súbor „{name}“ je poškodený alebo nie je zošitom xlsx či ods. Uložte ho znova, prípadne ako CSV.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/formats/tables/wkt.py" />
   <source>In '{name}', the geometry in row {row} is not a single point.</source>
   <translation>„{name}“: geometria v riadku {row} nie je jediný bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/attachment_store.py" />
   <source>'{path}' is damaged: its stored covariance or description cannot be read. Restore the file, or compute it again.</source>
   <translation>Súbor „{path}“ je poškodený: uloženú kovariančnú maticu alebo opis nemožno načítať. Obnovte súbor alebo ho vypočítajte znova.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/attachment_store.py" />
   <source>'{path}' was written by a newer Geotecto (format version {version}; this one reads up to {known}). Update the plugin.</source>
   <translation>Súbor „{path}“ zapísala novšia verzia Geotecto (verzia formátu {version}; táto číta najviac {known}). Aktualizujte zásuvný modul.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/attachments.py" />
   <source>'{path}' was changed after it was computed ({names}), so its stored covariance and description no longer fit. Restore it or compute it again. To leave points out, select or filter the others. To use the changed values without the covariance, export the layer to a new file.</source>
   <translation>Súbor „{path}“ sa po výpočte zmenil ({names}), takže uložená kovariančná matica a opis mu už nezodpovedajú. Obnovte ho alebo ho vypočítajte znova. Ak chcete body vynechať, vyberte ostatné alebo použite filter. Ak chcete použiť zmenené hodnoty bez kovariančnej matice, exportujte vrstvu do nového súboru.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>Orthophoto: {country}</source>
   <translation>Ortofotomapa: {country}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>The basemap address '{address}' must start with http:// or https://.</source>
   <translation>Adresa podkladovej mapy „{address}“ sa musí začínať na http:// alebo https://.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>Basemap</source>
   <translation>Podkladová mapa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/basemap.py" />
   <source>The basemap address '{address}' names no layer. For a WMS, end it with ?LAYERS=name; for XYZ tiles, write {{z}}, {{x}} and {{y}} in it.</source>
   <translation>Adresa podkladovej mapy „{address}“ neuvádza vrstvu. Pri WMS ju ukončite textom ?LAYERS=názov; pri dlaždiciach XYZ v nej uveďte {{z}}, {{x}} a {{y}}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/epoch_file.py" />
   <source>'{name}' has no points. Check its selection and filter.</source>
   <translation>Vstup „{name}“ neobsahuje body. Skontrolujte jeho výber a filter.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/epoch_file.py" />
   <source>'{name}' is an epoch file and is read as it was stored. The assigned columns were not used.</source>
   <translation>„{name}“ je súbor epochy a číta sa tak, ako bol uložený. Priradené stĺpce sa nepoužili.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/exaggerated.py" />
   <source>{percent} % confidence ellipse, enlarged {times} times</source>
   <translation>Konfidenčná elipsa {percent} %, zväčšená {times}-krát</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/exaggerated.py" />
   <source>semi-axes {major} and {minor} mm</source>
   <translation>polosi {major} a {minor} mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Displacements</source>
   <translation>Posuny</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Arrows</source>
   <translation>Šípky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Confidence ellipses</source>
   <translation>Konfidenčné elipsy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/example.py" />
   <source>Košice example, 1997 to 1999</source>
   <translation>Príklad Košice, 1997 až 1999</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>Give a layer of displacements or velocities.</source>
   <translation>Zadajte vrstvu posunov alebo rýchlostí.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>The fault layer cannot be opened.</source>
   <translation>Vrstvu zlomu nemožno otvoriť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>Block {number}</source>
   <translation>Blok {number}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>Only one of the points and the fault has a CRS. Their coordinates are taken to be in one system.</source>
   <translation>Súradnicový systém majú iba body alebo iba zlom. Predpokladá sa, že ich súradnice sú v jednom systéme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/field_reading.py" />
   <source>The fault was brought to the map of the points. {chain}</source>
   <translation>Zlom sa previedol do mapového systému bodov. {chain}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/findings.py" />
   <source>'{label}' ({name}) is not the output that is needed here, or has no features. {help} It must be a GeoPackage or a temporary layer, as other formats lose the settings of the test.</source>
   <translation>„{label}“ ({name}) nie je výstup, ktorý je tu potrebný, alebo neobsahuje objekty. {help} Musí to byť GeoPackage alebo dočasná vrstva, pretože iné formáty strácajú nastavenia testu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/findings.py" />
   <source>The two layers come from different runs. Give both outputs of the same analysis.</source>
   <translation>Obe vrstvy pochádzajú z rôznych výpočtov. Zadajte oba výstupy tej istej analýzy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/frames.py" />
   <source>The map CRS '{crs}' is not known.</source>
   <translation>Súradnicový systém mapy „{crs}“ nie je známy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/grid_download.py" />
   <source>The server's address must begin with https:// or http://, but is '{address}'.</source>
   <translation>Adresa servera sa musí začínať na https:// alebo http://, ale je „{address}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/grid_download.py" />
   <source>{address} could not be downloaded: {reason}. Check the connection and QGIS's proxy settings, or download the file by other means and give its folder as the source.</source>
   <translation>Nepodarilo sa stiahnuť {address}: {reason}. Skontrolujte pripojenie a nastavenia proxy v QGIS alebo stiahnite súbor inak a jeho priečinok zadajte ako zdroj.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Check point</source>
   <translation>Kontrolný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Identical point</source>
   <translation>Identický bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Suspect point</source>
   <translation>Podozrivý bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Inside the identical points</source>
   <translation>V oblasti identických bodov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/key_layers.py" />
   <source>Outside the identical points</source>
   <translation>Mimo oblasti identických bodov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>These arrows are too long for this scale and are left out: {ids}.</source>
   <translation>Tieto šípky sú pre túto mierku príliš dlhé a vynechávajú sa: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Arrows show the horizontal movement, enlarged like the ellipses. The top of the map is grid north.</source>
   <translation>Šípky znázorňujú vodorovný pohyb, zväčšený rovnako ako elipsy. Mapa je orientovaná na sever súradnicovej siete.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Only the points that moved or are over the limit have a label, an arrow and an ellipse.</source>
   <translation>Popis, šípku a elipsu majú iba body, ktoré sa posunuli alebo sú nad limitom.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Map of the movements</source>
   <translation>Mapa pohybov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Map of the smaller movements</source>
   <translation>Mapa menších pohybov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Detail around point {id}</source>
   <translation>Detail okolia bodu {id}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>The points around this area are on the first map only.</source>
   <translation>Body v okolí tejto oblasti sú len na prvej mape.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/map_layers.py" />
   <source>Reference ellipse</source>
   <translation>Porovnávacia elipsa</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>Client</source>
   <translation>Objednávateľ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>Surveyor</source>
   <translation>Geodet</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>Only the {shown} largest of {total} movements have a page of their own.</source>
   <translation>Vlastnú stranu majú iba najväčšie pohyby ({shown} z {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>The displacements through time were not given, so the plots show only the first and last date.</source>
   <translation>Posuny v čase neboli zadané, preto grafy ukazujú iba prvý a posledný termín.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>A report can list {most} points, and this layer has {count}. Select the points that matter.</source>
   <translation>Počet bodov v správe môže byť najviac {most}, ale táto vrstva ich má {count}. Vyberte body, na ktorých záleží.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>The points have no positions, so the report has no map.</source>
   <translation>Body nemajú polohy, preto správa neobsahuje mapu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>local</source>
   <translation>lokálny</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/monitoring.py" />
   <source>the file is incomplete</source>
   <translation>súbor je neúplný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/layout/pages.py" />
   <source>Page {page} of {count}</source>
   <translation>Strana {page} z {count}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/destinations.py" />
   <source>The output '{path}' would overwrite an input. Choose another file.</source>
   <translation>Výstup „{path}“ by prepísal vstup. Zvoľte iný súbor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/destinations.py" />
   <source>Two outputs go to '{path}'. Give each its own file, or its own table in a GeoPackage.</source>
   <translation>Do „{path}“ smerujú dva výstupy. Každému zadajte vlastný súbor alebo vlastnú tabuľku v GeoPackage.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/features.py" />
   <source>Could not write '{path}' ({reason}). Check the folder, its free space, and that the file is not in use.</source>
   <translation>Nepodarilo sa zapísať „{path}“ ({reason}). Skontrolujte priečinok, voľné miesto a to, či sa súbor nepoužíva.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/other_formats.py" />
   <source>'{name}' is not in a format that keeps the coordinates as computed. Use GeoPackage (.gpkg).</source>
   <translation>Výstup „{name}“ nie je vo formáte, ktorý zachová súradnice tak, ako boli vypočítané. Použite GeoPackage (.gpkg).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/output/writer.py" />
   <source>only a GeoPackage can take several tables</source>
   <translation>viac tabuliek môže obsahovať iba GeoPackage</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>The project now draws S-JTSK on other maps by the national parameters, not by QGIS's default.</source>
   <translation>Projekt teraz zobrazuje S-JTSK na iných mapách podľa národných parametrov, nie podľa predvolených v QGIS.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>There is no stated way from S-JTSK to {crs}. Layers in that CRS may be drawn metres off.</source>
   <translation>Prevod z S-JTSK do {crs} nie je stanovený. Vrstvy v tomto súradnicovom systéme sa môžu zobraziť s chybou niekoľkých metrov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>The points are in a local system, so they cannot be drawn on a basemap.</source>
   <translation>Body sú v lokálnom systéme, preto ich nemožno zobraziť na podkladovej mape.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/projects.py" />
   <source>The basemap '{title}' cannot be reached or shows nothing here. The map is without it.</source>
   <translation>Podkladová mapa „{title}“ je nedostupná alebo tu nič nezobrazuje. Mapa je bez nej.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/features.py" />
   <source>In '{name}', feature {row} has several points. Give each point a feature of its own.</source>
   <translation>„{name}“: objekt {row} má viac bodov. Každý bod uložte ako samostatný objekt.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/file_layers.py" />
   <source>QGIS has not loaded '{name}' as the file has it, so the layer's selection, filter or unsaved edits cannot be matched to its rows. Use the whole file, or load it with the right delimiter and encoding.</source>
   <translation>QGIS nenačítal „{name}“ tak, ako je v súbore, preto výber, filter ani neuložené úpravy vrstvy nemožno priradiť k jeho riadkom. Použite celý súbor alebo ho načítajte so správnym oddeľovačom a kódovaním.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>'{label}' ({name}) is needed. Give it a value.</source>
   <translation>Parameter „{label}“ ({name}) je povinný. Zadajte jeho hodnotu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>The CRS '{crs}' is not known. Write it like EPSG:5514.</source>
   <translation>Súradnicový systém „{crs}“ nie je známy. Zapíšte ho v tvare EPSG:5514.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>'{name}' cannot be opened as a vector layer or a table.</source>
   <translation>„{name}“ nemožno otvoriť ako vektorovú vrstvu ani ako tabuľku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>QGIS cannot open '{name}', so no selection or filter can apply to it. Use the whole file.</source>
   <translation>QGIS nedokáže otvoriť „{name}“, preto nemožno použiť výber ani filter. Použite celý súbor.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>Cancelled. No output was written.</source>
   <translation>Zrušené. Nezapísal sa žiadny výstup.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/inputs.py" />
   <source>'{name}' has no features. Check its selection and filter.</source>
   <translation>Vstup „{name}“ neobsahuje objekty. Skontrolujte jeho výber a filter.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/reading/systems.py" />
   <source>The CRS '{crs}' is not in degrees from Greenwich. Reproject the layer to one that is.</source>
   <translation>Súradnicový systém „{crs}“ nie je v stupňoch od Greenwichu. Transformujte vrstvu do systému, ktorý v nich je.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/run.py" />
   <source>Only a GeoPackage keeps the covariance between points. The output '{name}' is without it.</source>
   <translation>Kovariancie medzi bodmi uchová iba GeoPackage. Výstup „{name}“ ich neobsahuje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>'{name}' was given the date {date}.</source>
   <translation>Vstupu „{name}“ sa priradil dátum {date}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>Dates given: {count}. Give one for each input, or one for each of those without a date: {names}.</source>
   <translation>Počet zadaných dátumov: {count}. Zadajte po jednom pre každý vstup alebo pre každý vstup bez dátumu: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>The date '{text}' cannot be read. {reason}</source>
   <translation>Dátum „{text}“ nemožno načítať. {reason}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/series_reading.py" />
   <source>'{name}' has no date. Add a date column, or give the dates of the epochs in the order of the inputs, like this: 2024-05-14; 2024-10-02</source>
   <translation>Vstup „{name}“ nemá dátum. Pridajte stĺpec s dátumom alebo zadajte dátumy epoch v poradí vstupov takto: 2024-05-14; 2024-10-02</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/history.py" />
   <source>Displacement, enlarged {times} times</source>
   <translation>Posun, zväčšený {times}-krát</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Not tested</source>
   <translation>Netestovaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>No movement shown</source>
   <translation>Pohyb nepreukázaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Over the limit, but not proven</source>
   <translation>Nad limitom, ale nepreukázaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Moved</source>
   <translation>Posunutý</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Moved, over the limit</source>
   <translation>Posunutý, nad limitom</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/movement.py" />
   <source>Reference point</source>
   <translation>Referenčný bod</translation>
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
   <translation>Porovnávacia šípka, {length}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>{percent} % relative ellipse, enlarged {times} times</source>
   <translation>Relatívna elipsa {percent} %, zväčšená {times}-krát</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Suspect or rejected coordinate</source>
   <translation>Podozrivá alebo vylúčená súradnica</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Well checked: redundancy from 0.3</source>
   <translation>Dobre kontrolované: nadbytočnosť od 0,3</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Checked: 0.1 to 0.3</source>
   <translation>Kontrolované: 0,1 až 0,3</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Poorly checked: 0.01 to 0.1</source>
   <translation>Slabo kontrolované: 0,01 až 0,1</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/network.py" />
   <source>Not checked: under 0.01</source>
   <translation>Nekontrolované: pod 0,01</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Sliver</source>
   <translation>Úzky trojuholník</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>No strain shown</source>
   <translation>Pretvorenie nepreukázané</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Deformed</source>
   <translation>Deformovaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Not significant</source>
   <translation>Nevýznamné</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Extension</source>
   <translation>Roztiahnutie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Compression</source>
   <translation>Stlačenie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>No slip shown</source>
   <translation>Posun nepreukázaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Slip</source>
   <translation>Posun na zlome</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/styles/tectonics.py" />
   <source>Left out</source>
   <translation>Vynechaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Vector</source>
   <translation>Vektor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Observation</source>
   <translation>Meranie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Other point</source>
   <translation>Iný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Datum point</source>
   <translation>Dátumový bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/gis/survey_layers.py" />
   <source>Fixed point</source>
   <translation>Pevný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/plugin.py" />
   <source>Geotecto needs these Python packages. Install them as you installed QGIS: {names}.</source>
   <translation>Geotecto vyžaduje tieto balíky jazyka Python. Nainštalujte ich rovnakým spôsobom ako QGIS: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/plugin.py" />
   <source>Load the Košice example</source>
   <translation>Načítať príklad Košice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/adjusted.py" />
   <source>The network with its confidence ellipses. Diamonds are fixed or weighted points; thick lines are suspect or rejected observations.</source>
   <translation>Sieť s konfidenčnými elipsami. Kosoštvorce sú pevné alebo vážené body; hrubé čiary sú podozrivé alebo vylúčené merania.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/adjusted.py" />
   <source>Network adjustment</source>
   <translation>Vyrovnanie siete</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network has no redundancy: the coordinates are computed, but nothing checks them.</source>
   <translation>Sieť nemá nadbytočné merania: súradnice sú vypočítané, ale nič ich nekontroluje.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network is adjusted with weights estimated from its own residuals (s₀ = {sigma}).</source>
   <translation>Sieť je vyrovnaná s váhami odhadnutými z jej vlastných opráv (s₀ = {sigma}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network passes the global test (s₀ = {sigma}): its residuals agree with the stated precision.</source>
   <translation>Sieť vyhovuje globálnemu testu (s₀ = {sigma}): jej opravy zodpovedajú uvedenej presnosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The network fails the global test (s₀ = {sigma}): look for a blunder, a wrong fixed point or standard deviations that are too small.</source>
   <translation>Sieť nevyhovuje globálnemu testu (s₀ = {sigma}): hľadajte hrubú chybu, chybný pevný bod alebo príliš malé smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The residuals are smaller than the stated precision suggests (s₀ = {sigma}): the a priori standard deviations are too large.</source>
   <translation>Opravy sú menšie, než zodpovedá uvedenej presnosti (s₀ = {sigma}): apriórne smerodajné odchýlky sú príliš veľké.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The estimated standard deviations are from {smallest} to {largest} times the a priori ones.</source>
   <translation>Odhadnuté smerodajné odchýlky sú {smallest}- až {largest}-násobkom apriórnych.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>No observation in the result fails its own test.</source>
   <translation>Vo výsledku nie je meranie, ktoré by nevyhovelo svojmu testu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observed values that fail their test: {count}. Chance can explain this, as it fails {expected} tests on average.</source>
   <translation>Merané hodnoty, ktoré nevyhoveli testu: {count}. Môže ísť o náhodu: očakávaný počet náhodne nevyhovujúcich testov je {expected}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observed values that fail their test and are still in the result: {count}.</source>
   <translation>Merané hodnoty, ktoré nevyhoveli testu a zostávajú vo výsledku: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Check first: {name}, row {row}, with a residual of {residual} {unit}.</source>
   <translation>Najprv skontrolujte: {name}, riadok {row}, s opravou {residual} {unit}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Check first these, which fit equally badly, so that no test can tell them apart: {names}.</source>
   <translation>Najprv skontrolujte tieto merania, ktoré vyhovujú rovnako zle, takže ich žiadny test nerozlíši: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The worst loop, {route}, has a misclosure of {size} mm, {ratio} times the size expected.</source>
   <translation>Najhorší polygón, {route}, má uzáver {size} mm, čo je {ratio}-násobok očakávanej veľkosti.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Points: {points}. Observed values: {values}. Degrees of freedom: {freedom}.</source>
   <translation>Body: {points}. Merané hodnoty: {values}. Stupne voľnosti: {freedom}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>A height's standard deviation is {mean} mm on average, and at most {largest} mm, at point {id}.</source>
   <translation>Smerodajná odchýlka výšky je priemerne {mean} mm a najviac {largest} mm, na bode {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The mean 3D position error is {mean} mm on average, and at most {largest} mm, at point {id}.</source>
   <translation>Stredná priestorová chyba je priemerne {mean} mm a najviac {largest} mm, na bode {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>The mean position error is {mean} mm on average, and at most {largest} mm, at point {id}.</source>
   <translation>Stredná polohová chyba je priemerne {mean} mm a najviac {largest} mm, na bode {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Points left out: {names}.</source>
   <translation>Vynechané body: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observations rejected: {names}.</source>
   <translation>Vylúčené merania: {names}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observations left out: {count}.</source>
   <translation>Vynechané merania: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/conclusion.py" />
   <source>Observed values that no others check, so that a blunder in them would go unseen: {count}.</source>
   <translation>Merané hodnoty, ktoré nie sú kontrolované inými, takže hrubá chyba v nich by sa neodhalila: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Date</source>
   <translation>Dátum</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Frame</source>
   <translation>Výpočtový systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Datum</source>
   <translation>Dátum siete</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Weights</source>
   <translation>Váhy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observed values</source>
   <translation>Merané hodnoty</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Unknowns</source>
   <translation>Neznáme</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Datum defect</source>
   <translation>Defekt siete</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Degrees of freedom</source>
   <translation>Stupne voľnosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Found with the probability {power} by Baarda's test at the significance level {alpha}.</source>
   <translation>Baardov test ju odhalí s pravdepodobnosťou {power} na hladine významnosti {alpha}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Minimal detectable bias</source>
   <translation>Najmenšia odhaliteľná chyba</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>s₀² = {statistic}; accepted from {lower} to {upper} (χ², two-sided, significance level {alpha}).</source>
   <translation>s₀² = {statistic}; prijíma sa od {lower} do {upper} (χ², obojstranný test, hladina významnosti {alpha}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Global model test</source>
   <translation>Globálny test modelu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Pope's τ decides, with the critical value {pope}; that of Baarda's w is {baarda}.</source>
   <translation>Rozhoduje Popeovo τ s kritickou hodnotou {pope}; pre Baardovo w je kritická hodnota {baarda}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Baarda's w decides, with the critical value {baarda}; that of Pope's τ is {pope}.</source>
   <translation>Rozhoduje Baardovo w s kritickou hodnotou {baarda}; pre Popeovo τ je kritická hodnota {pope}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Test of each observation</source>
   <translation>Test jednotlivých meraní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Significance level of that test</source>
   <translation>Hladina významnosti tohto testu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>They are flagged and stay in the adjustment.</source>
   <translation>Označia sa a zostávajú vo vyrovnaní.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Data snooping rejects the worst and adjusts again, until none fails.</source>
   <translation>Data snooping vylúči najhoršie meranie a opakuje vyrovnanie, kým nevyhovejú všetky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Those that stand out of Huber's robust estimate are rejected, and the rest is adjusted.</source>
   <translation>Merania, ktoré sa vymykajú z Huberovho robustného odhadu, sa vylúčia a ostatné sa vyrovnajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observations that fail</source>
   <translation>Nevyhovujúce merania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>a posteriori: multiplied by s₀</source>
   <translation>aposteriórne: vynásobené s₀</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>a priori</source>
   <translation>apriórne</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Iterations</source>
   <translation>Iterácie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Sum of squares v'C⁻¹v</source>
   <translation>Súčet štvorcov v'C⁻¹v</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Standard deviation of unit weight s₀</source>
   <translation>Jednotková smerodajná odchýlka s₀</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Standard deviations of the result</source>
   <translation>Smerodajné odchýlky výsledku</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Method</source>
   <translation>Metóda</translation>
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
   <translation>Vynechané merania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Observations rejected</source>
   <translation>Vylúčené merania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/method.py" />
   <source>Reason</source>
   <translation>Dôvod</translation>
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
   <translation>Nadbytočnosť</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Unit</source>
   <translation>Jednotka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>RMS σ a priori</source>
   <translation>RMS apriórnej σ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>RMS v</source>
   <translation>RMS v</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Largest |v|</source>
   <translation>Najväčšia |v|</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Observed [{unit}]</source>
   <translation>Merané [{unit}]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Row</source>
   <translation>Riadok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Effect [mm]</source>
   <translation>Vplyv [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Verdict</source>
   <translation>Hodnotenie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>v is the residual, adjusted minus observed; σ the a priori standard deviation; r the redundancy number; w and τ the statistics of Baarda and Pope; ∇ the minimal detectable bias. The effect is how far such a bias would move one end of the observation against the other.</source>
   <translation>v je oprava, vyrovnaná mínus meraná hodnota; σ apriórna smerodajná odchýlka; r číslo nadbytočnosti; w a τ Baardova a Popeova štatistika; ∇ najmenšia odhaliteľná chyba. Vplyv udáva, o koľko by taká chyba posunula jeden koniec merania voči druhému.</translation>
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
   <translation>Normované opravy. Bez hrubých a systematických chýb sledujú krivku.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Largest test statistics</source>
   <translation>Najväčšie testovacie štatistiky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>All observations</source>
   <translation>Všetky merania</translation>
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
   <translation>Štatistika</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Vectors tested as a whole</source>
   <translation>Vektory testované ako celok</translation>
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
   <translation>Spoľahlivosť meraní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>The least controlled come first. The effect is how far a bias that just escapes its test would move one end of the observation against the other.</source>
   <translation>Najmenej kontrolované merania sú prvé. Vplyv udáva, o koľko by chyba, ktorá tesne unikne testu, posunula jeden koniec merania voči druhému.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>estimated</source>
   <translation>odhadnutý</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>negative; a priori weights kept</source>
   <translation>záporný; ponechané apriórne váhy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>cannot be estimated; a priori weights kept</source>
   <translation>nemožno odhadnúť; ponechané apriórne váhy</translation>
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
   <translation>Variancia</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Variance components</source>
   <translation>Variančné komponenty</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Outcome</source>
   <translation>Výsledok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Azimuth of zero [{unit}]</source>
   <translation>Azimut nulového smeru [{unit}]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Orientations</source>
   <translation>Orientácie osnov</translation>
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
   <translation>Polygón</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Misclosure [mm]</source>
   <translation>Uzáver [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Expected σ [mm]</source>
   <translation>Očakávaná σ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Levelling loops</source>
   <translation>Uzávery nivelačných polygónov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Vector loops</source>
   <translation>Uzávery vektorových polygónov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/observations.py" />
   <source>Independent loops and lines between fixed points: {count}. Over the critical value {critical}: {failed}. The test uses the a priori covariances, without correlation between one line and another.</source>
   <translation>Nezávislé uzavreté polygóny a ťahy medzi pevnými bodmi: {count}. Nad kritickou hodnotou {critical}: {failed}. Test používa apriórne kovariancie bez korelácií medzi jednotlivými spojnicami.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Two epochs of this plan detect a horizontal movement of {size} mm at the weakest point, {id}.</source>
   <translation>Dve epochy podľa tohto návrhu odhalia na najslabšom bode {id} vodorovný pohyb {size} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Two epochs of this plan detect a vertical movement of {size} mm at the weakest point, {id}.</source>
   <translation>Dve epochy podľa tohto návrhu odhalia na najslabšom bode {id} zvislý pohyb {size} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>The plan has no redundancy: no blunder could be found.</source>
   <translation>Návrh nemá nadbytočné merania: hrubú chybu by nebolo možné odhaliť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>The plan with its confidence ellipses. Diamonds are fixed or weighted points; thick lines are observations that no others check.</source>
   <translation>Návrh s konfidenčnými elipsami. Kosoštvorce sú pevné alebo vážené body; hrubé čiary sú merania, ktoré nie sú kontrolované inými.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Detectable horizontal movement [mm]</source>
   <translation>Odhaliteľný vodorovný pohyb [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Detectable vertical movement [mm]</source>
   <translation>Odhaliteľný zvislý pohyb [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Found with the probability {power} by the test of one point at the significance level {alpha}, between two independent epochs on the same datum. Horizontally it holds for the point's weakest direction.</source>
   <translation>Test jedného bodu ho odhalí s pravdepodobnosťou {power} na hladine významnosti {alpha} medzi dvoma nezávislými epochami s rovnakým dátumom siete. Vo vodorovnej rovine platí pre najslabší smer bodu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Smallest detectable movement</source>
   <translation>Najmenší odhaliteľný pohyb</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/planned.py" />
   <source>Network design</source>
   <translation>Návrh siete</translation>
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
   <translation>Azimut polosi a [°]</translation>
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
   <translation>Vyrovnané súradnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Role</source>
   <translation>Rola</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Geocentric coordinates</source>
   <translation>Geocentrické súradnice</translation>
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
   <translation>Dátumové a vážené body: vyrovnané mínus dané súradnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Average mean position error [mm]</source>
   <translation>Priemerná stredná polohová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Average mean coordinate error [mm]</source>
   <translation>Priemerná stredná súradnicová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Average volume of the confidence ellipsoids [mm³]</source>
   <translation>Priemerný objem konfidenčných elipsoidov [mm³]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Trace of the covariance [mm²]</source>
   <translation>Stopa kovariančnej matice [mm²]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Rank of the covariance</source>
   <translation>Hodnosť kovariančnej matice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Natural logarithm of its determinant, in mm²</source>
   <translation>Prirodzený logaritmus jej determinantu, v mm²</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Natural logarithm of the volume of its hyperellipsoid, in mm</source>
   <translation>Prirodzený logaritmus objemu jej hyperelipsoidu, v mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Precision</source>
   <translation>Presnosť</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>a and b are the semi-axes of the {percent} % confidence ellipse: the standard ones times {factor}.</source>
   <translation>a, b sú polosi konfidenčnej elipsy pre {percent} %: {factor}-násobok polosí strednej elipsy chýb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Mean position error [mm]</source>
   <translation>Stredná polohová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Mean coordinate error [mm]</source>
   <translation>Stredná súradnicová chyba [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Relative precision of observed pairs</source>
   <translation>Relatívna presnosť meraných dvojíc</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/points.py" />
   <source>Pair</source>
   <translation>Dvojica</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Passes its test</source>
   <translation>Vyhovuje testu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Not checked by others</source>
   <translation>Nekontrolované inými</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Suspect</source>
   <translation>Podozrivé</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Most suspect</source>
   <translation>Najpodozrivejšie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/adjustment/wording.py" />
   <source>Rejected</source>
   <translation>Vylúčené</translation>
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
   <translation>Testované body s významným pohybom ({count} z {total}): {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The largest is {length} mm, at point {id}.</source>
   <translation>Najväčší je {length} mm, na bode {id}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>No significant movement at any tested point ({total} in all).</source>
   <translation>Na žiadnom testovanom bode (spolu {total}) nie je významný pohyb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Over the limit of {limit} mm: {ids}.</source>
   <translation>Nad limitom {limit} mm: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Over the limit of {limit} mm, but not proven by the test: {ids}.</source>
   <translation>Nad limitom {limit} mm, ale bez preukázania testom: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>No displacement is over the limit of {limit} mm.</source>
   <translation>Žiadny posun neprekračuje limit {limit} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Not tested: {ids}.</source>
   <translation>Netestované body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only horizontal movement was tested.</source>
   <translation>Testoval sa iba vodorovný pohyb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only heights were tested.</source>
   <translation>Testovali sa iba výšky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The network as a whole shows no significant deformation, so these may be false alarms. False alarms to expect by chance: {alarms}.</source>
   <translation>Sieť ako celok nevykazuje významnú deformáciu, takže môže ísť o plané poplachy. Očakávaný počet náhodných planých poplachov: {alarms}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The network as a whole has deformed significantly, although no single point stands out.</source>
   <translation>Sieť ako celok sa významne deformovala, hoci sa žiadny jednotlivý bod nevymyká.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Length [mm]</source>
   <translation>Veľkosť [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Azimuth [°]</source>
   <translation>Azimut [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Semi-major [mm]</source>
   <translation>Hlavná polos [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Semi-minor [mm]</source>
   <translation>Vedľajšia polos [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Result</source>
   <translation>Výsledok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Precision of the displacements</source>
   <translation>Presnosť posunov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Detectable [mm]</source>
   <translation>Odhaliteľný [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Points that moved or passed the limit are red diamonds.</source>
   <translation>Body, ktoré sa posunuli alebo prekročili limit, sú červené kosoštvorce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Horizontal displacements with their {percent} % confidence ellipses. Points that moved or passed the limit are red diamonds.</source>
   <translation>Vodorovné posuny s konfidenčnými elipsami pre {percent} %. Body, ktoré sa posunuli alebo prekročili limit, sú červené kosoštvorce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Limit</source>
   <translation>Limit</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Displacement [mm]</source>
   <translation>Posun [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Change of height [mm]</source>
   <translation>Zmena výšky [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significant displacements are red.</source>
   <translation>Významné posuny sú červené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>The {count} largest displacements. Significant ones are red.</source>
   <translation>Najväčšie posuny ({count}). Významné sú červené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Equal variance factors</source>
   <translation>Zhoda variančných faktorov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Congruence of all points</source>
   <translation>Kongruencia všetkých bodov</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Congruence of the reference points</source>
   <translation>Kongruencia referenčných bodov</translation>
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
   <translation>Hodnosť</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Tests of the network</source>
   <translation>Testy siete</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>stepwise removal of the worst point</source>
   <translation>postupné vylučovanie najhoršieho bodu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>iteratively weighted similarity transformation</source>
   <translation>iteratívne vážená podobnostná transformácia</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>largest congruent group, of all subsets</source>
   <translation>najväčšia kongruentná skupina zo všetkých podmnožín</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>largest congruent group, by a bounded search</source>
   <translation>najväčšia kongruentná skupina z obmedzeného prehľadávania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>taken as known (a priori); χ² tests in F form</source>
   <translation>považuje sa za známy (apriórny); testy χ² v tvare F</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>a posteriori, not pooled; degrees of freedom: {freedom}</source>
   <translation>aposteriórny, nezlúčený; stupne voľnosti: {freedom}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>a posteriori, pooled to {factor}; degrees of freedom: {freedom}</source>
   <translation>aposteriórny, zlúčený na {factor}; stupne voľnosti: {freedom}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Epoch</source>
   <translation>Epocha</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Variance factor</source>
   <translation>Variančný faktor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Points in common</source>
   <translation>Spoločné body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only in the first epoch</source>
   <translation>Iba v prvej epoche</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Only in the second epoch</source>
   <translation>Iba v druhej epoche</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Dimension</source>
   <translation>Rozmer</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Removed between the epochs</source>
   <translation>Odstránené medzi epochami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Search method</source>
   <translation>Metóda vyhľadávania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Reference points</source>
   <translation>Referenčné body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Second congruent group</source>
   <translation>Druhá kongruentná skupina</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significance level of the network's tests</source>
   <translation>Hladina významnosti testov siete</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Significance level of each point</source>
   <translation>Hladina významnosti pre každý bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>False alarms to expect if nothing has moved</source>
   <translation>Očakávaný počet planých poplachov, ak sa nič neposunulo</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Confidence level</source>
   <translation>Hladina spoľahlivosti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Displacements are the second epoch minus the first. A statistic is the quadratic form of the displacements over its rank and the variance factor. Above its critical value, a movement is significant.</source>
   <translation>Posuny sú rozdielom druhá mínus prvá epocha. Štatistika je kvadratická forma posunov delená svojou hodnosťou a variančným faktorom. Ak prekročí kritickú hodnotu, pohyb je významný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/deformation.py" />
   <source>Deformation test</source>
   <translation>Test deformácií</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>left-lateral</source>
   <translation>ľavostranný posun</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>right-lateral</source>
   <translation>pravostranný posun</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>opening</source>
   <translation>roztváranie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>closing</source>
   <translation>zatváranie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>down</source>
   <translation>nadol</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The points do not determine the motion of the side '{block}' against '{against}'.</source>
   <translation>Body neurčujú pohyb strany „{block}“ voči strane „{against}“.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The motion of the side '{block}' against '{against}' could not be tested: {slip}.</source>
   <translation>Pohyb strany „{block}“ voči strane „{against}“ nebolo možné testovať: {slip}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The side '{block}' moves significantly against '{against}': {slip}.</source>
   <translation>Strana „{block}“ sa významne pohybuje voči strane „{against}“: {slip}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>No significant slip of the side '{block}' against '{against}'.</source>
   <translation>Posun strany „{block}“ voči strane „{against}“ nie je významný.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>A slip of up to {bound} {unit} in a tested direction could have gone unnoticed.</source>
   <translation>Posun do {bound} {unit} v testovanom smere mohol zostať neodhalený.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Only the vertical slip is determined.</source>
   <translation>Určený je iba zvislý posun.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The two sides turn against each other.</source>
   <translation>Obe strany sa voči sebe otáčajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The sides do not move as rigid blocks, so this result may mislead: see the notes.</source>
   <translation>Strany sa nepohybujú ako tuhé bloky, takže tento výsledok môže byť zavádzajúci: pozri poznámky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Along the fault (left-lateral +)</source>
   <translation>Pozdĺž zlomu (ľavostranný +)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Across the fault (opening +)</source>
   <translation>Naprieč zlomom (roztváranie +)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Vertical (up +)</source>
   <translation>Zvislo (nahor +)</translation>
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
   <translation>p-hodnota testu tuhosti oboch strán</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Mean strike [°]</source>
   <translation>Stredný smer zlomu [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Place on the fault (east, north)</source>
   <translation>Miesto na zlome (východ, sever)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Points of '{name}'</source>
   <translation>Body strany „{name}“</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Anticlockwise rotation [µrad/yr]</source>
   <translation>Pootočenie proti smeru hodinových ručičiek [µrad/rok]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Anticlockwise rotation [µrad]</source>
   <translation>Pootočenie proti smeru hodinových ručičiek [µrad]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>'{block}' against '{against}'</source>
   <translation>Strana „{block}“ voči strane „{against}“</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Component</source>
   <translation>Zložka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Slip [{unit}]</source>
   <translation>Posun [{unit}]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The fault and the movement of the points. Those of the side '{block}' are red diamonds.</source>
   <translation>Zlom a pohyb bodov. Body strany „{block}“ sú červené kosoštvorce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>The slip is the shift of one side against the other, fitted by least squares together with a shift and a rotation of the whole network, so it does not depend on the datum. A tilt of the network and a rotation of one side against the other join the fit only where they are clearly significant. Values are given with their standard deviations, and tested at the significance level {alpha}.</source>
   <translation>Posun na zlome je posunutie jednej strany voči druhej. Odhaduje sa metódou najmenších štvorcov spolu s posunutím a pootočením celej siete, takže nezávisí od dátumu siete. Náklon siete a pootočenie jednej strany voči druhej sa do odhadu zahŕňajú, len ak sú zreteľne významné. Hodnoty sa uvádzajú so smerodajnými odchýlkami a testujú sa na hladine významnosti {alpha}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/fault.py" />
   <source>Fault test</source>
   <translation>Test zlomu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Latitude [°]</source>
   <translation>Zem. šírka [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Longitude [°]</source>
   <translation>Zem. dĺžka [°]</translation>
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
   <translation>EPSG uvádza pre tento postup presnosť {position} m a pre kvázigeoid 0,03 m. Tieto chyby sú pre susedné body takmer rovnaké a smerodajné odchýlky uvedené nižšie ich nezahŕňajú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Chain</source>
   <translation>Transformačný postup</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Covariances are turned by the meridian convergence.</source>
   <translation>Kovariančné matice sú pootočené o meridiánovú konvergenciu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Coordinates</source>
   <translation>Súradnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed to {system}: {count} of {total}.</source>
   <translation>Body transformované do systému {system}: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation to S-JTSK</source>
   <translation>Transformácia do S-JTSK</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed from {system} to ETRS89: {count} of {total}.</source>
   <translation>Body transformované zo systému {system} do ETRS89: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation from S-JTSK</source>
   <translation>Transformácia z S-JTSK</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>{value} (derived)</source>
   <translation>{value} (odvodené)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>{value} (given)</source>
   <translation>{value} (zadané)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors from the origin are turned into its horizon by full rotation matrices. The osculating sphere is then projected stereographically, which keeps angles.</source>
   <translation>Vektory zo začiatku sa otáčajú do jeho horizontu úplnými rotačnými maticami. Oskulačná guľa sa potom zobrazí stereograficky, čím sa zachovajú uhly.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors from the origin are turned into its horizon by full rotation matrices, and reduced for height and for the Earth's curvature.</source>
   <translation>Vektory zo začiatku sa otáčajú do jeho horizontu úplnými rotačnými maticami a redukujú sa z výšky a zo zakrivenia Zeme.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Height differences are ellipsoidal. They part from levelled ones by the slope of the quasigeoid, often some centimetres a kilometre.</source>
   <translation>Prevýšenia sú elipsoidické. Od nivelovaných sa líšia o sklon kvázigeoidu, často o niekoľko centimetrov na kilometer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Origin</source>
   <translation>Začiatok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Y, X and height of the origin [m]</source>
   <translation>Y, X a výška začiatku [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Geocentric X, Y and Z of the origin [m]</source>
   <translation>Geocentrické X, Y a Z začiatku [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Meridian convergence [°]</source>
   <translation>Meridiánová konvergencia [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Base height [m]</source>
   <translation>Základná výška [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Radius of the sphere [m]</source>
   <translation>Polomer gule [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Largest scale error at the base height [mm/km]</source>
   <translation>Najväčšie dĺžkové skreslenie v základnej výške [mm/km]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>The local system</source>
   <translation>Lokálny systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed to the local system of point {origin}: {count} of {total}.</source>
   <translation>Body transformované do lokálneho systému bodu {origin}: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>These are not S-JTSK coordinates: do not file them with the cadastre.</source>
   <translation>Toto nie sú súradnice S-JTSK: neodovzdávajte ich do katastra.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>From the origin [m]</source>
   <translation>Od začiatku [m]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>They depart from S-JTSK by up to {departure} m, at point {point}: {rate} m a kilometre.</source>
   <translation>Od S-JTSK sa odchyľujú najviac o {departure} m, na bode {point}: {rate} m na kilometer.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>From S-JTSK [mm]</source>
   <translation>Od S-JTSK [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Local minus S-JTSK coordinates, when both agree at the origin.</source>
   <translation>Lokálne súradnice mínus súradnice S-JTSK, ak sa v začiatku zhodujú.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Departure from S-JTSK</source>
   <translation>Odchýlka od S-JTSK</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation to a local system</source>
   <translation>Transformácia do lokálneho systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed from the local system of point {origin}: {count} of {total}.</source>
   <translation>Body transformované z lokálneho systému bodu {origin}: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>They are in the frame of the origin's GNSS position, and share any error of that position.</source>
   <translation>Sú v rovnakom referenčnom rámci ako poloha začiatku z GNSS a preberajú každú jej chybu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation from a local system</source>
   <translation>Transformácia z lokálneho systému</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Points transformed from {source} to {target}: {count}. Their coordinates changed by up to {shift} m.</source>
   <translation>Body transformované z {source} do {target}: {count}. Ich súradnice sa zmenili najviac o {shift} m.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Change east [mm]</source>
   <translation>Zmena na východ [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Change north [mm]</source>
   <translation>Zmena na sever [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Change up [mm]</source>
   <translation>Zmena výšky [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors transformed from {source} to {target}: {count}. They changed by up to {shift} mm.</source>
   <translation>Vektory transformované z {source} do {target}: {count}. Zmenili sa najviac o {shift} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Vectors</source>
   <translation>Vektory</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Each coordinate stays at its own date: only the motion of the frames is taken out or put in.</source>
   <translation>Každá súradnica zostáva vztiahnutá k svojmu dátumu: odstraňuje alebo pridáva sa iba pohyb rámcov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Transformation between reference frames</source>
   <translation>Transformácia medzi referenčnými rámcami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>First date</source>
   <translation>Prvý termín</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Last date</source>
   <translation>Posledný termín</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>installed</source>
   <translation>nainštalovaná</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>already there</source>
   <translation>už existuje</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>missing</source>
   <translation>chýba</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Grids installed in '{folder}': {installed}. Already there: {present}.</source>
   <translation>Mriežky nainštalované do priečinka „{folder}“: {installed}. Už existujúce: {present}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Each file was checked against its SHA-256 hash. The grids are licensed under CC BY 4.0.</source>
   <translation>Každý súbor sa overil podľa odtlačku SHA-256. Mriežky sa šíria pod licenciou CC BY 4.0.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/frames.py" />
   <source>Grid</source>
   <translation>Mriežka</translation>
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
   <translation>Inštalácia mriežok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/html.py" />
   <source>The first {shown} rows of {total} are shown.</source>
   <translation>Zobrazujú sa iba prvé riadky ({shown} z {total}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/html.py" />
   <source>Notes</source>
   <translation>Poznámky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Stable Cadastre ({system})</source>
   <translation>Stabilný kataster ({system})</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Source system</source>
   <translation>Zdrojový systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Target system</source>
   <translation>Cieľový systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Distribution of residuals</source>
   <translation>Rozdelenie opráv</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Identical points</source>
   <translation>Identické body</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>There are too few identical points to tell how well the key predicts a new one.</source>
   <translation>Identických bodov je primálo na posúdenie, ako presne kľúč určí nový bod.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Inside the key's area, expect a new point to be off by about {position} mm in position.</source>
   <translation>V oblasti kľúča očakávajte na novom bode chybu asi {position} mm v polohe.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Inside the key's area, expect a new point to be off by about {position} mm in position and {height} mm in height.</source>
   <translation>V oblasti kľúča očakávajte na novom bode chybu asi {position} mm v polohe a {height} mm vo výške.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>{method}: the key fits its {count} identical points to {rms} mm in position (root mean square).</source>
   <translation>{method}: kľúč vyhovuje identickým bodom ({count}) na {rms} mm v polohe (kvadratický priemer).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>These points fail the test of identity: {ids}.</source>
   <translation>Test identity zamieta tieto body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>No point fails the test of identity.</source>
   <translation>Žiadny bod nebol testom identity zamietnutý.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Fitted transformation</source>
   <translation>Určenie transformačného kľúča</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Significance level, for all points together</source>
   <translation>Hladina významnosti pre všetky body spolu</translation>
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
   <translation>Vyrovnanie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Parameters</source>
   <translation>Parametre</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Root mean square</source>
   <translation>Kvadratický priemer</translation>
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
   <translation>Opravy z vyrovnania</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Leave-one-out error</source>
   <translation>Chyba pri vynechaní bodu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>From the standard deviations</source>
   <translation>Zo smerodajných odchýlok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Without standard deviations</source>
   <translation>Bez smerodajných odchýlok</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Undistributed [mm]</source>
   <translation>Bez rozdelenia [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>With Jung [mm]</source>
   <translation>Podľa Junga [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>With spline [mm]</source>
   <translation>So splajnom [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Comparison of the methods</source>
   <translation>Porovnanie metód</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Each point in turn is left out and predicted from the rest. The methods are ranked by that error in position, since more parameters always fit better and often predict worse. The marked one is the key.</source>
   <translation>Každý bod sa postupne vynechá a určí sa z ostatných. Metódy sú zoradené podľa tejto chyby v polohe, pretože viac parametrov vždy zmenší opravy, ale nové body často určí horšie. Kľúčom je označená metóda.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Fit [mm]</source>
   <translation>Opravy [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Left out [mm]</source>
   <translation>Pri vynechaní [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Height fit [mm]</source>
   <translation>Opravy výšok [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Height left out [mm]</source>
   <translation>Výška pri vynechaní [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Not fitted</source>
   <translation>Neurčené</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Residuals: transformed minus given, before any distribution. Suspect points stand out.</source>
   <translation>Opravy: transformované mínus dané súradnice, pred prípadným rozdelením. Podozrivé body sú zvýraznené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Statistic of height</source>
   <translation>Štatistika výšky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>{id} (check)</source>
   <translation>{id} (kontrolný)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Each term is tested against zero, and the significant ones are marked. All stay in the key: if no term of the highest degree is marked, choose a lower degree.</source>
   <translation>Každý člen sa testuje voči nule a významné sú označené. V kľúči zostávajú všetky: ak nie je označený žiadny člen najvyššieho stupňa, zvoľte nižší stupeň.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Value</source>
   <translation>Hodnota</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Standard deviation</source>
   <translation>Smerodajná odchýlka</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>These rotations need the full matrix. A program that takes them for small angles, as PROJ does without +exact, misses by up to {distance} mm with the Bursa-Wolf parameters.</source>
   <translation>Tieto pootočenia vyžadujú úplnú maticu. Program, ktorý ich považuje za malé uhly, ako PROJ bez +exact, urobí s Buršovými-Wolfovými parametrami chybu až {distance} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>PROJ pipeline</source>
   <translation>Reťazec PROJ (pipeline)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>PROJ cannot express the spatial quadratic or distributed residuals.</source>
   <translation>PROJ nedokáže vyjadriť priestorovú kvadratickú transformáciu ani rozdelené opravy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>It takes X, Y, Z, or longitude and latitude in degrees, or east and north in metres.</source>
   <translation>Vstupom sú X, Y, Z, zemepisná dĺžka a šírka v stupňoch alebo východná a severná súradnica v metroch.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>It transforms positions only: heights pass unchanged, and it never ends at X, Y, Z.</source>
   <translation>Transformuje iba polohy: výšky sa nemenia a výstupom nikdy nie sú X, Y, Z.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Points transformed from {start} to {end}: {count}.</source>
   <translation>Transformované body ({start} → {end}): {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Points outside that area, where the error may be far larger: {count}.</source>
   <translation>Body mimo tejto oblasti, kde môže byť chyba oveľa väčšia: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Key</source>
   <translation>Kľúč</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Direction</source>
   <translation>Smer</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Target to source</source>
   <translation>Z cieľového systému do zdrojového</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Source to target</source>
   <translation>Zo zdrojového systému do cieľového</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>The key's uncertainty at each point</source>
   <translation>Neistota kľúča v jednotlivých bodoch</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>These standard deviations follow from the scatter of the identical points. They hold if the method suits the two systems, and leave out the target's local distortion at the point itself.</source>
   <translation>Tieto smerodajné odchýlky vyplývajú z rozptylu identických bodov. Platia, ak je metóda pre oba systémy vhodná, a nezahŕňajú lokálnu deformáciu cieľového systému v samotnom bode.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Outside</source>
   <translation>Mimo oblasti</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>yes</source>
   <translation>áno</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>no</source>
   <translation>nie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/keys.py" />
   <source>Applied transformation</source>
   <translation>Transformácia kľúčom</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>{date} (forecast)</source>
   <translation>{date} (predpoveď)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Displacements, with their standard deviations</source>
   <translation>Posuny so smerodajnými odchýlkami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Up</source>
   <translation>Výška</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Velocities in mm a year, with their standard deviations</source>
   <translation>Rýchlosti v mm za rok so smerodajnými odchýlkami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>First moved</source>
   <translation>Prvý pohyb</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Limit passed</source>
   <translation>Prekročenie limitu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Movement [mm]</source>
   <translation>Pohyb [mm]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Which way</source>
   <translation>Smer</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Limit of {limit} mm</source>
   <translation>Limit {limit} mm</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>How sure</source>
   <translation>Istota</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Speed [mm/yr]</source>
   <translation>Rýchlosť [mm/rok]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>The velocity has changed</source>
   <translation>Rýchlosť sa zmenila</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Point {id}: {result}</source>
   <translation>Bod {id}: {result}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>The point through time. The bars are {percent} % confidence intervals.</source>
   <translation>Bod v čase. Úsečky sú intervaly spoľahlivosti pre {percent} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Seen from above, north up. Measuring errors alone keep the arrow inside the ellipse with a probability of {percent} %. The dashed circle is the limit.</source>
   <translation>Pohľad zhora, sever je hore. Pri samotných chybách merania zostane šípka vnútri elipsy s pravdepodobnosťou {percent} %. Čiarkovaná kružnica je limit.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>the largest group of points that has kept its shape</source>
   <translation>najväčšia skupina bodov, ktorá si zachovala tvar</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>coordinates as given</source>
   <translation>súradnice tak, ako sú zadané</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>reference points chosen by the surveyor</source>
   <translation>referenčné body zvolené geodetom</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>{statistic} against the critical value {critical}</source>
   <translation>{statistic} pri kritickej hodnote {critical}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Epochs</source>
   <translation>Epochy</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Coordinate system</source>
   <translation>Súradnicový systém</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Reference</source>
   <translation>Vzťažný základ</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>A displacement is the later position minus the earlier one, on the axes of the map. Each was tested against its own covariance with an F test. The limit is judged on the length of the displacement in the tested dimension, whether or not the test proves it.</source>
   <translation>Posun je neskoršia poloha mínus skoršia, v osiach mapy. Každý posun sa testoval F-testom s vlastnou kovariančnou maticou. S limitom sa porovnáva veľkosť posunu v testovanom rozmere bez ohľadu na to, či ho test preukázal.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Conclusion of the computation</source>
   <translation>Záver výpočtu</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/details.py" />
   <source>Warnings</source>
   <translation>Upozornenia</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Movement was found at {count} of {total} points.</source>
   <translation>Počet bodov so zisteným pohybom: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>No movement was found. Points tested: {total}.</source>
   <translation>Nezistil sa žiadny pohyb. Testované body: {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Points over the limit of {limit} mm: {count} ({ids}).</source>
   <translation>Počet bodov nad limitom {limit} mm: {count} ({ids}).</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The largest movement is {length} mm at point {id}; its direction is {direction}.</source>
   <translation>Najväčší pohyb je {length} mm na bode {id}; jeho smer: {direction}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>At its mean speed, point {id} will be the next to reach the limit, around {date}.</source>
   <translation>Ako ďalší dosiahne pri svojej priemernej rýchlosti limit bod {id}, približne {date}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Caution: no group of points stayed still, so the movements have no firm reference.</source>
   <translation>Pozor: žiadna skupina bodov nezostala v pokoji, takže pohyby nemajú pevný vzťažný základ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Caution: the reference points have moved against each other, which distorts the other movements.</source>
   <translation>Pozor: referenčné body sa voči sebe posunuli, čo skresľuje ostatné pohyby.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Caution: the measurements cannot tell which of two groups of points stayed still.</source>
   <translation>Pozor: z meraní nemožno rozhodnúť, ktorá z dvoch skupín bodov zostala v pokoji.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>What moved</source>
   <translation>Čo sa posunulo</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>These are the {shown} largest of {total}. The table after the map lists all points.</source>
   <translation>Uvedené sú najväčšie pohyby ({shown} z {total}). Všetky body obsahuje tabuľka za mapou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Every measurement has small errors, so a point counts as moved only if they can hardly explain its change. A point that stood still has a chance of at most {percent} % of being called moved, which makes {alarms} false alarms on average among these points. 'Very probable' means that measuring errors would cause such a change less than once in a thousand times.</source>
   <translation>Každé meranie má malé chyby, preto sa bod považuje za posunutý, len ak sa jeho zmena dá týmito chybami len ťažko vysvetliť. Nehybný bod sa označí za posunutý s pravdepodobnosťou najviac {percent} %, takže priemerný počet planých poplachov medzi týmito bodmi je {alarms}. „Veľmi pravdepodobný“ znamená, že chyby merania by takú zmenu spôsobili menej ako raz z tisíca prípadov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>A small movement may go unnoticed. At a typical point these measurements would detect {typical} mm, and at the weakest {weakest} mm, with a probability of {power} %.</source>
   <translation>Malý pohyb môže zostať neodhalený. Na typickom bode by tieto merania odhalili pohyb {typical} mm a na najslabšom {weakest} mm, s pravdepodobnosťou {power} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>That holds for a steady movement over the whole period.</source>
   <translation>Platí to pre rovnomerný pohyb počas celého obdobia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Movements are measured against the reference points, which are taken to stand still: {ids}.</source>
   <translation>Pohyby sa určujú voči referenčným bodom, ktoré sa považujú za nehybné: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>These points fit that group but fail their own test, which may be a false alarm: {ids}.</source>
   <translation>Tieto body do skupiny patria, ale nevyhovujú vlastnému testu, čo môže byť planý poplach: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The coordinates were compared as given, so the points that the surveys started from must stand still.</source>
   <translation>Súradnice sa porovnali tak, ako boli zadané, takže body, z ktorých merania vychádzali, musia byť nehybné.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>Measured only once, and so not compared: {ids}.</source>
   <translation>Merané iba raz, a preto neporovnané: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The computation gave warnings. They are listed at the end of this report.</source>
   <translation>Pri výpočte vznikli upozornenia. Sú uvedené na konci tejto správy.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>The largest movements. The red ones are more than measuring errors can explain.</source>
   <translation>Najväčšie pohyby. Červené sú väčšie, než možno vysvetliť chybami merania.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/summary.py" />
   <source>How sure this is</source>
   <translation>Nakoľko je to isté</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>north-east</source>
   <translation>severovýchod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>south-east</source>
   <translation>juhovýchod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>south-west</source>
   <translation>juhozápad</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>north-west</source>
   <translation>severozápad</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>upwards</source>
   <translation>nahor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>downwards</source>
   <translation>nadol</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>not proven</source>
   <translation>nepreukázaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>very probable</source>
   <translation>veľmi pravdepodobný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>probable</source>
   <translation>pravdepodobný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>{amount} mm over</source>
   <translation>o {amount} mm viac</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>{amount} mm under</source>
   <translation>o {amount} mm menej</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>Compared</source>
   <translation>Porovnané</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>Period</source>
   <translation>Obdobie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/monitoring/wording.py" />
   <source>{start} to {end}</source>
   <translation>{start} až {end}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>vertical (1D)</source>
   <translation>výškový (1D)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>horizontal (2D)</source>
   <translation>polohový (2D)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>horizontal and vertical (3D)</source>
   <translation>polohový a výškový (3D)</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>shift</source>
   <translation>posunutie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>tilt</source>
   <translation>náklon</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>moved, over the limit</source>
   <translation>posunutý, nad limitom</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>over the limit, not proven</source>
   <translation>nad limitom, nepreukázaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>moved, reference point</source>
   <translation>posunutý, referenčný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>moved</source>
   <translation>posunutý</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>reference point</source>
   <translation>referenčný bod</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>stable</source>
   <translation>stabilný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>not tested</source>
   <translation>netestovaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>The coordinates were compared as given.</source>
   <translation>Súradnice sa porovnali tak, ako boli zadané.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>Displacements refer to the reference points: {ids}.</source>
   <translation>Posuny sa vzťahujú na referenčné body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>Displacements refer to the stable points that the search found: {ids}.</source>
   <translation>Posuny sa vzťahujú na vyhľadané stabilné body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>No stable group of points was found, so the displacements have no firm reference.</source>
   <translation>Nenašla sa stabilná skupina bodov, takže posuny nemajú pevný vzťažný základ.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>These points have not kept their shape, so the displacements are distorted.</source>
   <translation>Tieto body si nezachovali tvar, takže posuny sú skreslené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>Another group could equally be the stable one: {ids}.</source>
   <translation>Rovnako dobre by mohla byť stabilná aj iná skupina: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>'Stable' means that no movement was shown. The detectable movement is the smallest that the test finds with a probability of {power} %, in the least favourable direction.</source>
   <translation>„Stabilný“ znamená, že sa pohyb nepreukázal. Odhaliteľný pohyb je najmenší pohyb, ktorý test v najmenej priaznivom smere odhalí s pravdepodobnosťou {power} %.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>The survey is not precise enough to be sure of detecting a movement of {limit} mm at: {ids}.</source>
   <translation>Meranie nie je dosť presné na spoľahlivé odhalenie pohybu {limit} mm na týchto bodoch: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/movement_words.py" />
   <source>A point has moved if its velocity is significant, or its displacement from its first date is on any later date. All dates of a point are tested together (Šidák): at the significance level if the velocity is significant or robust, and otherwise at a tenth of it.</source>
   <translation>Bod sa posunul, ak je významná jeho rýchlosť alebo jeho posun od prvého termínu v ktoromkoľvek neskoršom termíne. Všetky termíny bodu sa testujú spoločne (Šidák): na hladine významnosti, ak je rýchlosť významná alebo robustná, inak na jej desatine.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>From {start} to {end}, no significant movement at any tested point ({total} in all).</source>
   <translation>Od {start} do {end} nie je na žiadnom testovanom bode (spolu {total}) významný pohyb.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>From {start} to {end}, significant movement at {count} of {total} tested points: {ids}.</source>
   <translation>Testované body s významným pohybom od {start} do {end} ({count} z {total}): {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>The fastest is point {id}, at {speed} mm a year.</source>
   <translation>Najrýchlejší je bod {id}, {speed} mm za rok.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>The velocity has changed significantly at: {ids}.</source>
   <translation>Rýchlosť sa významne zmenila na týchto bodoch: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>False alarms to expect by chance: at most {alarms}.</source>
   <translation>Očakávaný počet náhodných planých poplachov: najviac {alarms}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>On its latest date, no point is over the limit of {limit} mm.</source>
   <translation>Žiadny bod nie je vo svojom poslednom termíne nad limitom {limit} mm.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Over the limit of {limit} mm, with the date on which that was first measured: {ids}.</source>
   <translation>Nad limitom {limit} mm, s dátumom, keď sa to prvý raz nameralo: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Over the limit of {limit} mm on an earlier date, but no longer: {ids}.</source>
   <translation>Nad limitom {limit} mm v niektorom skoršom termíne, ale teraz už nie: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>At their mean velocity, these points will reach the limit of {limit} mm: {ids}.</source>
   <translation>Pri svojej priemernej rýchlosti dosiahnu limit {limit} mm tieto body: {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Horizontal velocities with their {percent} % confidence ellipses. Points that moved or passed the limit are red diamonds.</source>
   <translation>Vodorovné rýchlosti s konfidenčnými elipsami pre {percent} %. Body, ktoré sa posunuli alebo prekročili limit, sú červené kosoštvorce.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Detectable [mm/yr]</source>
   <translation>Odhaliteľná rýchlosť [mm/rok]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Displacements in mm, from the first date to the last</source>
   <translation>Posuny v mm od prvého termínu po posledný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Length</source>
   <translation>Veľkosť</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Accelerations in mm a year per year, with their standard deviations</source>
   <translation>Zrýchlenia v mm/rok² so smerodajnými odchýlkami</translation>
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
   <translation>Úsečky sú intervaly spoľahlivosti posunu pre {percent} % a priamky znázorňujú rýchlosť.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Points plotted: {count} of {total}, those with the largest displacements first.</source>
   <translation>Zobrazené body: {count} z {total}, od najväčších posunov.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Velocities are weighted least-squares lines through the positions, and accelerations come from parabolas. A forecast continues the mean velocity from the latest displacement: it is no promise.</source>
   <translation>Rýchlosti sú dané priamkami preloženými polohami váženou metódou najmenších štvorcov, zrýchlenia parabolami. Predpoveď pokračuje priemernou rýchlosťou od posledného posunu: nie je zárukou.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/series.py" />
   <source>Series of epochs</source>
   <translation>Rad epoch</translation>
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
   <translation>Všetky trojuholníky sú úzke, takže z bodov nemožno spoľahlivo určiť pretvorenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The strain could not be tested, for want of standard deviations.</source>
   <translation>Pretvorenie nebolo možné testovať, pretože chýbajú smerodajné odchýlky.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Significant strain in {count} of {total} tested triangles.</source>
   <translation>Testované trojuholníky s významným pretvorením: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>No significant strain in any tested triangle ({total} in all).</source>
   <translation>V žiadnom testovanom trojuholníku (spolu {total}) nie je významné pretvorenie.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The largest is an extension of {strain} {unit} along the azimuth {azimuth}°, in the triangle {ids}.</source>
   <translation>Najväčšie je roztiahnutie {strain} {unit} v azimute {azimuth}°, v trojuholníku {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The largest is a compression of {strain} {unit} along the azimuth {azimuth}°, in the triangle {ids}.</source>
   <translation>Najväčšie je stlačenie {strain} {unit} v azimute {azimuth}°, v trojuholníku {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The largest is {strain} {unit}, equal in all directions, in the triangle {ids}.</source>
   <translation>Najväčšie je {strain} {unit}, rovnaké vo všetkých smeroch, v trojuholníku {ids}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>False alarms to expect by chance: {alarms}.</source>
   <translation>Očakávaný počet náhodných planých poplachov: {alarms}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Slivers, which do not count: {count}.</source>
   <translation>Úzke trojuholníky, ktoré sa nezapočítavajú: {count}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>no strain shown</source>
   <translation>pretvorenie nepreukázané</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>sliver</source>
   <translation>úzky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>deformed</source>
   <translation>deformovaný</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Triangle</source>
   <translation>Trojuholník</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Dilatation</source>
   <translation>Dilatácia</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Shear</source>
   <translation>Šmyk</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Rotation</source>
   <translation>Pootočenie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Azimuth of ε₁ [°]</source>
   <translation>Azimut ε₁ [°]</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>The triangles, and the movement of the points. Deformed triangles are red.</source>
   <translation>Trojuholníky a pohyb bodov. Deformované trojuholníky sú červené.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Triangles</source>
   <translation>Trojuholníky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Smallest angle of a triangle that is no sliver</source>
   <translation>Najmenší uhol trojuholníka, ktorý nie je úzky</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Significance level of each triangle</source>
   <translation>Hladina významnosti pre každý trojuholník</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Strain is uniform within each Delaunay triangle. ε₁ and ε₂ are the greatest and the least principal strain, with extension positive. Dilatation is ε₁ + ε₂, and shear is ε₁ − ε₂. Rotation is anticlockwise, in microradians; it depends on the datum and is no part of the test. One µstrain is 1 mm in 1 km.</source>
   <translation>Pretvorenie je v každom Delaunayovom trojuholníku homogénne. ε₁ a ε₂ sú najväčšie a najmenšie hlavné pretvorenie, roztiahnutie je kladné. Dilatácia je ε₁ + ε₂ a šmyk ε₁ − ε₂. Pootočenie je proti smeru hodinových ručičiek, v mikroradiánoch; závisí od dátumu siete a nie je súčasťou testu. Jeden µstrain je 1 mm na 1 km.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Strain in {unit}, with standard deviations</source>
   <translation>Pretvorenie v {unit} so smerodajnými odchýlkami</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/strain.py" />
   <source>Strain</source>
   <translation>Pretvorenie</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Points: {points}. Vectors: {vectors}. Observations: {observations}.</source>
   <translation>Body: {points}. Vektory: {vectors}. Merania: {observations}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>The file was read as {format}.</source>
   <translation>Súbor sa načítal ako {format}.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>The file holds a finished solution, which is the epoch.</source>
   <translation>Súbor obsahuje hotové riešenie, ktoré tvorí epochu.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Something was left out or assumed: see the warnings.</source>
   <translation>Niečo sa vynechalo alebo predpokladalo: pozri upozornenia.</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>File</source>
   <translation>Súbor</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Reference frame</source>
   <translation>Referenčný rámec</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Observed coordinates</source>
   <translation>Merané súradnice</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Groups of correlated values</source>
   <translation>Skupiny korelovaných hodnôt</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Content</source>
   <translation>Obsah</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>The file's description</source>
   <translation>Opis v súbore</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/survey.py" />
   <source>Import of a survey file</source>
   <translation>Import súboru meraní</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/time_plot.py" />
   <source>Days from {date}</source>
   <translation>Dni od {date}</translation>
  </message>
  <message>
   <location filename="../geotecto_plugin/reports/time_plot.py" />
   <source>Year</source>
   <translation>Rok</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Estimates the precision of each group of observations from the residuals (iterated MINQUE), and adjusts with those weights. Each group needs about ten degrees of freedom or more.</source>
   <translation>Odhadne presnosť každej skupiny meraní z opráv (iterovaná metóda MINQUE) a vyrovná sieť s týmito váhami. Každá skupina potrebuje aspoň asi desať stupňov voľnosti.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Per geocentric axis</source>
   <translation>Podľa geocentrických osí</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Horizontal and vertical</source>
   <translation>Vodorovne a zvislo</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Per kind of observation</source>
   <translation>Podľa druhu merania</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Per group or session</source>
   <translation>Podľa skupiny alebo seansy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>What happens to observations that fail their test. Data snooping rejects the worst and adjusts again; the robust mode finds several at once. The report lists each one.</source>
   <translation>Čo sa stane s meraniami, ktoré nevyhovejú testu. Data snooping vylúči najhoršie a opakuje vyrovnanie; robustný režim ich nájde viac naraz. Protokol uvádza každé z nich.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Flag them and keep them</source>
   <translation>Označiť a ponechať</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Reject them one by one (data snooping)</source>
   <translation>Postupne vylučovať (data snooping)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Robust (Huber)</source>
   <translation>Robustne (Huber)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The day of the survey, such as 2026-05-31. It is stored with the epoch, for velocities.</source>
   <translation>Deň merania, napríklad 2026-05-31. Ukladá sa s epochou na výpočet rýchlostí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Outliers</source>
   <translation>Odľahlé merania</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Significance level of an observation</source>
   <translation>Hladina významnosti merania</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The chance that a sound observation, vector or loop fails its test, as a fraction.</source>
   <translation>Pravdepodobnosť, že správne meranie, vektor alebo polygón nevyhovie testu, ako desatinné číslo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Power of the tests</source>
   <translation>Sila testov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The chance of finding a minimal detectable bias or movement, as a fraction.</source>
   <translation>Pravdepodobnosť odhalenia najmenšej odhaliteľnej chyby alebo pohybu, ako desatinné číslo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The chance that a sound network fails the global model test, as a fraction.</source>
   <translation>Pravdepodobnosť, že správna sieť nevyhovie globálnemu testu modelu, ako desatinné číslo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The confidence ellipse of each point, enlarged to be seen.</source>
   <translation>Konfidenčná elipsa každého bodu, zväčšená tak, aby ju bolo vidieť.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The confidence ellipse of each observed pair's difference, drawn midway between its points.</source>
   <translation>Konfidenčná elipsa súradnicového rozdielu každej meranej dvojice, nakreslená v strede medzi jej bodmi.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Relative ellipses</source>
   <translation>Relatívne elipsy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The adjusted points. As a GeoPackage they keep their full covariance for the deformation tests.</source>
   <translation>Vyrovnané body. Vo formáte GeoPackage si uchovajú úplnú kovariančnú maticu pre testy deformácií.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>A line for each observed value, with its residual, tests and reliability.</source>
   <translation>Línia pre každú meranú hodnotu s jej opravou, testami a spoľahlivosťou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>Adjusted points</source>
   <translation>Vyrovnané body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_adjustment.py" />
   <source>The date '{date}' cannot be read. Write it like 2026-05-31.</source>
   <translation>Dátum „{date}“ nemožno načítať. Zapíšte ho v tvare 2026-05-31.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>1 Import and export</source>
   <translation>1 Import a export</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>2 Transform</source>
   <translation>2 Transformácia</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>3 Adjust</source>
   <translation>3 Vyrovnanie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>4 Analyse deformation</source>
   <translation>4 Analýza deformácií</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>5 Map and report</source>
   <translation>5 Mapa a správa</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>6 All steps in one</source>
   <translation>6 Všetky kroky naraz</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>There is not enough memory for this input. Close other programs, or use fewer points.</source>
   <translation>Na tento vstup nie je dosť pamäte. Zatvorte iné programy alebo použite menej bodov.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>These are not parameters of this algorithm and have no effect: {names}.</source>
   <translation>Toto nie sú parametre tohto nástroja a nemajú žiadny účinok: {names}.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>'{label}' ({name}): '{value}' was not found or cannot be used here. Check the path or layer.</source>
   <translation>„{label}“ ({name}): hodnota „{value}“ sa nenašla alebo ju tu nemožno použiť. Skontrolujte cestu alebo vrstvu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_base.py" />
   <source>'{label}' ({name}) cannot be {value}. {help}</source>
   <translation>Parameter „{label}“ ({name}) nemôže byť {value}. {help}</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>National orthophoto of the place</source>
   <translation>Národná ortofotomapa podľa polohy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Slovak orthophoto</source>
   <translation>Slovenská ortofotomapa</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Czech orthophoto</source>
   <translation>Česká ortofotomapa</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Own basemap: raster</source>
   <translation>Vlastný podklad: raster</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The national orthophotos come from the internet. An own raster or address takes their place.</source>
   <translation>Národné ortofotomapy sa načítavajú z internetu. Vlastný raster alebo adresa ich nahradí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>A raster file, or any raster layer of the project.</source>
   <translation>Rastrový súbor alebo ľubovoľná rastrová vrstva projektu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Own basemap: WMS or XYZ address</source>
   <translation>Vlastný podklad: adresa WMS alebo XYZ</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>XYZ tiles: an address with {z}, {x} and {y}. WMS: the service's address with ?LAYERS=name, and with &amp;CRS=EPSG:5514 or the like if it does not offer EPSG:3857.</source>
   <translation>Dlaždice XYZ: adresa s {z}, {x} a {y}. WMS: adresa služby s ?LAYERS=názov, a ak služba neponúka EPSG:3857, aj s &amp;CRS=EPSG:5514 alebo podobne.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>Own basemap: credit</source>
   <translation>Vlastný podklad: uvedenie zdroja</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The credit that its licence asks for.</source>
   <translation>Uvedenie zdroja, ktoré vyžaduje licencia podkladu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>The basemap '{name}' is not a raster.</source>
   <translation>Podkladová mapa „{name}“ nie je raster.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_basemap.py" />
   <source>No layer lies in Slovakia or Czechia, so there is no orthophoto. Choose one, or give your own.</source>
   <translation>Žiadna vrstva neleží na Slovensku ani v Česku, preto ortofotomapa nie je k dispozícii. Niektorú zvoľte alebo zadajte vlastnú.</translation>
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
   <translation>Projekt „{name}“ musí byť súbor .qgz.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>What the displacements refer to. Automatic searches for stable points if an epoch is a free network or if you give reference points or free parameters; otherwise it compares the coordinates as given.</source>
   <translation>Na čo sa posuny vzťahujú. Voľba Automaticky vyhľadá stabilné body, ak je niektorá epocha voľnou sieťou alebo ak zadáte referenčné body či voľné parametre; inak porovná súradnice tak, ako sú zadané.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Automatic</source>
   <translation>Automaticky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Coordinates as given</source>
   <translation>Súradnice tak, ako sú zadané</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Search for stable points</source>
   <translation>Vyhľadanie stabilných bodov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>The reference points</source>
   <translation>Referenčné body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Point ids, separated by commas. A search for stable points is confined to them.</source>
   <translation>Označenia bodov oddelené čiarkami. Stabilné body sa vyhľadávajú iba medzi nimi.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Which coordinates are tested, and judged against the limit.</source>
   <translation>Ktoré súradnice sa testujú a porovnávajú s limitom.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>All that the epochs have</source>
   <translation>Všetko, čo epochy obsahujú</translation>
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
   <translation>Pravdepodobnosť, že sa stabilný bod označí za posunutý, ako desatinné číslo, napríklad 0,05.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>How stable points are found. The largest congruent group stays right when many points have moved; the other methods are for comparison.</source>
   <translation>Ako sa hľadajú stabilné body. Najväčšia kongruentná skupina dáva správny výsledok, aj keď sa posunulo veľa bodov; ostatné metódy slúžia na porovnanie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Largest congruent group</source>
   <translation>Najväčšia kongruentná skupina</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Stepwise removal of the worst point</source>
   <translation>Postupné vylučovanie najhoršieho bodu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Iteratively weighted similarity transformation</source>
   <translation>Iteratívne vážená podobnostná transformácia</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Free datum parameters</source>
   <translation>Voľné parametre dátumu siete</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>The motion between the epochs that is no deformation. What a free network leaves open is always removed. For plain layers, the automatic choice is a shift and a rotation about the vertical.</source>
   <translation>Pohyb medzi epochami, ktorý nie je deformáciou. To, čo voľná sieť nechá neurčené, sa odstráni vždy. Pri bežných vrstvách sa automaticky volí posunutie a pootočenie okolo zvislice.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Shift</source>
   <translation>Posunutie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Shift and rotation</source>
   <translation>Posunutie a pootočenie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Shift, rotation and scale</source>
   <translation>Posunutie, pootočenie a mierka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Apply the significance level to all points together</source>
   <translation>Použiť hladinu významnosti na všetky body spolu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_deformation.py" />
   <source>Makes the significance level the chance of any false alarm in the whole network (Bonferroni). Movements must then be larger to be detected.</source>
   <translation>Hladina významnosti potom udáva pravdepodobnosť aspoň jedného planého poplachu v celej sieti (Bonferroni). Pohyby musia byť na odhalenie väčšie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_fields.py" />
   <source>The main output of 'Test deformations' or 'Analyse many epochs', whose full covariance is used. Or any points with d_east_mm, d_north_mm and d_up_mm, or with v_east_mm, v_north_mm and v_up_mm in mm a year; their standard deviations go in s_east_mm, s_north_mm and s_up_mm.</source>
   <translation>Hlavný výstup nástroja „Testovať deformácie“ alebo „Analyzovať rad epoch“, ktorého úplná kovariančná matica sa použije. Alebo ľubovoľné body s d_east_mm, d_north_mm a d_up_mm, prípadne s v_east_mm, v_north_mm a v_up_mm v mm za rok; ich smerodajné odchýlky patria do s_east_mm, s_north_mm a s_up_mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_fields.py" />
   <source>Displacements or velocities</source>
   <translation>Posuny alebo rýchlosti</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>A folder with the official Slovak or Czech grids. It is searched before your QGIS profile, where 'Install grids' puts them, and before PROJ's own folders.</source>
   <translation>Priečinok s oficiálnymi slovenskými alebo českými mriežkami. Prehľadáva sa skôr ako váš profil QGIS, kam ich ukladá nástroj „Nainštalovať mriežky“, aj skôr ako priečinky knižnice PROJ.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>Grid folder</source>
   <translation>Priečinok mriežok</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>A projected system in metres for the results. If empty, plane coordinates stay in their own, and GNSS positions are drawn in S-JTSK by the official chain in Slovakia and Czechia, and in UTM elsewhere.</source>
   <translation>Rovinný systém v metroch pre výsledky. Ak nie je zadaný, rovinné súradnice zostanú vo svojom systéme a polohy z GNSS sa zobrazia na Slovensku a v Česku oficiálnym postupom v S-JTSK, inde v UTM.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>Map CRS</source>
   <translation>Súradnicový systém mapy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>An epoch, a layer with a CRS, or a table with id and either geocentric X, Y, Z in metres or lat and lon in degrees with the ellipsoidal height h in metres.</source>
   <translation>Epocha, vrstva so súradnicovým systémom alebo tabuľka so stĺpcom id a buď s geocentrickými X, Y, Z v metroch, alebo s lat a lon v stupňoch a elipsoidickou výškou h v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_frames.py" />
   <source>The points with lat and lon in degrees, and the ellipsoidal height h and ecef_x, ecef_y, ecef_z in metres.</source>
   <translation>Body s lat a lon v stupňoch a s elipsoidickou výškou h a ecef_x, ecef_y, ecef_z v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>A point layer, or a text file or spreadsheet with the columns id and X, Y, Z (geocentric); lat, lon, h; east, north, height; or jtsk_y, jtsk_x, bpv. Standard deviations go in s_east_mm, s_north_mm and s_up_mm. The usual English, Slovak and Czech names of columns are recognised.</source>
   <translation>Bodová vrstva, textový súbor alebo zošit so stĺpcami id a X, Y, Z (geocentrické); lat, lon, h; east, north, height; alebo jtsk_y, jtsk_x, bpv. Smerodajné odchýlky patria do s_east_mm, s_north_mm a s_up_mm. Rozpoznávajú sa bežné anglické, slovenské a české názvy stĺpcov.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>{label}: id field</source>
   <translation>{label}: pole s označením bodu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>The field with the point ids, if it is not recognised by its name.</source>
   <translation>Pole s označeniami (číslami) bodov, ak sa nerozpozná podľa názvu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>Assigns columns that are not recognised by their names, by header or number and with a unit if needed, like this: from=Station; to=2</source>
   <translation>Priradí stĺpce, ktoré sa nerozpoznajú podľa názvu, a to hlavičkou alebo číslom, podľa potreby s jednotkou, takto: from=Stanovisko; to=2</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>Assigns columns that are not recognised by their names, by header or number and with a unit if needed, like this: east=Y; north=X; s_up=5 [mm]. With nothing after the equals sign, a column is passed over. crs=EPSG:8353 declares the coordinate system, and coordinates=geometry passes over all columns of position.</source>
   <translation>Priradí stĺpce, ktoré sa nerozpoznajú podľa názvu, a to hlavičkou alebo číslom, podľa potreby s jednotkou, takto: east=Y; north=X; s_up=5 [mm]. Ak za znamienkom rovnosti nič nie je, stĺpec sa vynechá. crs=EPSG:8353 určuje súradnicový systém a coordinates=geometry vynechá všetky stĺpce s polohou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_inputs.py" />
   <source>{label}: columns</source>
   <translation>{label}: stĺpce</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The id of the identical point, best near the middle of the network.</source>
   <translation>Označenie identického bodu, najlepšie blízko stredu siete.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Y of the origin [m]</source>
   <translation>Y začiatku [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Its S-JTSK Y in metres: positive, and the smaller number.</source>
   <translation>Jeho súradnica Y v S-JTSK v metroch: kladná, menšie z oboch čísel.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>X of the origin [m]</source>
   <translation>X začiatku [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Its S-JTSK X in metres: positive, and the larger number.</source>
   <translation>Jeho súradnica X v S-JTSK v metroch: kladná, väčšie z oboch čísel.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Height of the origin [m]</source>
   <translation>Výška začiatku [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Its Bpv height in metres.</source>
   <translation>Jeho výška v Bpv v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The height in metres at which lengths are true. If empty, the mean height of the GNSS points. Give the same value for every epoch of a network.</source>
   <translation>Výška v metroch, v ktorej sú dĺžky neskreslené. Ak nie je zadaná, použije sa stredná výška bodov GNSS. Pre každú epochu siete zadajte rovnakú hodnotu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The first follows Hurčíková et al. The conformal one keeps angles, and has a quarter of its scale error.</source>
   <translation>Prvá voľba je podľa Hurčíkovej a kol. Konformná zachováva uhly a má oproti nej štvrtinové dĺžkové skreslenie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>For height and curvature</source>
   <translation>Z výšky a zo zakrivenia</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Conformal, through the osculating sphere</source>
   <translation>Konformne, cez oskulačnú guľu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>In decimal degrees. If empty, that of the origin's GNSS position.</source>
   <translation>V desatinných stupňoch. Ak nie je zadaná, určí sa z polohy začiatku z GNSS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>The grid bearing of north in decimal degrees, positive in Slovakia and Czechia. If empty, that of the origin's meridian in S-JTSK.</source>
   <translation>Uhol od severu súradnicovej siete k zemepisnému severu v smere hodinových ručičiek, v desatinných stupňoch; na Slovensku a v Česku je kladný. Ak nie je zadaný, použije sa konvergencia poludníka začiatku v S-JTSK.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_local.py" />
   <source>Reduction to the plane</source>
   <translation>Redukcia do roviny</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The unit of angles where the table does not state one. Their standard deviations are in cc with gon, and in arc seconds with degrees. Values such as 45-12-34.5 are always degrees, minutes and seconds.</source>
   <translation>Jednotka uhlov, ak ju tabuľka neuvádza. Ich smerodajné odchýlky sú pri gonoch v cc a pri stupňoch v uhlových sekundách. Hodnoty ako 45-12-34.5 sú vždy stupne, minúty a sekundy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>As the table says, otherwise gon</source>
   <translation>Podľa tabuľky, inak gony</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Gon</source>
   <translation>Gony</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Degrees</source>
   <translation>Stupne</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Angle unit</source>
   <translation>Uhlová jednotka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>A free network is not strained by its known points: it fits their coordinates as a whole. To put it on chosen points, give those the role datum.</source>
   <translation>Voľnú sieť dané body nedeformujú: na ich súradnice sa umiestni ako celok. Ak ju chcete umiestniť na vybrané body, priraďte im rolu datum.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>From the points' roles</source>
   <translation>Podľa rolí bodov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Free on all points</source>
   <translation>Voľná sieť na všetkých bodoch</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Where the a priori precision comes from. Where the data give none, the instrument's figures under the advanced parameters stand in. The third choice divides each vector's covariance by the unit variance in its rms column.</source>
   <translation>Odkiaľ sa berie apriórna presnosť. Ak ju údaje neuvádzajú, použijú sa hodnoty prístroja z pokročilých parametrov. Tretia voľba delí kovariančnú maticu každého vektora jednotkovou varianciou z jeho stĺpca rms.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>From the data</source>
   <translation>Z údajov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Instrument's mm + ppm</source>
   <translation>Podľa prístroja, mm + ppm</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>From the data, with the RMS as unit variance</source>
   <translation>Z údajov, s RMS ako jednotkovou varianciou</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The part that grows with the distance, in mm per km. It is added to the constant part.</source>
   <translation>Časť, ktorá rastie so vzdialenosťou, v mm na km. Pripočíta sa ku konštantnej časti.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The standard deviation in cc (0.0001 gon). One arc second is 3.09 cc.</source>
   <translation>Smerodajná odchýlka v cc (0,0001 gon). Jedna uhlová sekunda je 3,09 cc.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>For the vertical alone. If empty, it is the same as horizontally.</source>
   <translation>Iba pre zvislý smer. Ak hodnota nie je zadaná, je rovnaká ako vo vodorovnom smere.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The standard deviation in mm at each end. It adds variance under every choice of weights.</source>
   <translation>Smerodajná odchýlka v mm na každom konci. Zväčšuje varianciu pri každej voľbe váh.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector [mm]</source>
   <translation>Vektor GNSS [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The constant part of a component's standard deviation.</source>
   <translation>Konštantná časť smerodajnej odchýlky zložky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector [ppm]</source>
   <translation>Vektor GNSS [ppm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector, vertical [mm]</source>
   <translation>Vektor GNSS, zvislo [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>GNSS vector, vertical [ppm]</source>
   <translation>Vektor GNSS, zvislo [ppm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Take ppm of the vector's length</source>
   <translation>Počítať ppm z dĺžky vektora</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Manufacturers mean the length. Otherwise ppm is taken of each component, as Labant et al. do.</source>
   <translation>Výrobcovia majú na mysli dĺžku. Inak sa ppm počíta z každej zložky, ako to robia Labant a kol.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Direction and azimuth [cc]</source>
   <translation>Smer a azimut [cc]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Zenith angle [cc]</source>
   <translation>Zenitový uhol [cc]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Distance [mm]</source>
   <translation>Dĺžka [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The constant part of a distance's standard deviation.</source>
   <translation>Konštantná časť smerodajnej odchýlky dĺžky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Distance [ppm]</source>
   <translation>Dĺžka [ppm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Levelling [mm per √km]</source>
   <translation>Nivelácia [mm na √km]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The standard deviation of 1 km of levelling. It grows with the root of the section's length.</source>
   <translation>Smerodajná odchýlka nivelácie na 1 km. Rastie s odmocninou z dĺžky oddielu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Centring error [mm]</source>
   <translation>Chyba centrácie [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Error of instrument, target and antenna heights [mm]</source>
   <translation>Chyba výšky prístroja, cieľa a antény [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The space in which observations are modelled. Local reduces nothing: choose it for distances that are already reduced to the map. The projection reduces distances for height and scale, and GNSS vectors into the plane. Geocentric gives each station its own vertical. Automatic follows the points: local without a CRS, projection with a projected one, otherwise geocentric.</source>
   <translation>Priestor, v ktorom sa merania modelujú. Lokálny systém nič neredukuje: zvoľte ho pre dĺžky, ktoré už sú redukované do zobrazenia. Kartografické zobrazenie redukuje dĺžky z výšky a zo skreslenia a vektory GNSS do roviny. V geocentrickom systéme má každé stanovisko vlastnú zvislicu. Voľba Automaticky sa riadi bodmi: bez súradnicového systému lokálny, pri rovinnom systéme zobrazenie, inak geocentrický.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Local Cartesian</source>
   <translation>Lokálny karteziánsky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Map projection</source>
   <translation>Kartografické zobrazenie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Geocentric</source>
   <translation>Geocentrický</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The coefficient k for zenith angles. It has no effect in the local frame.</source>
   <translation>Koeficient k pre zenitové uhly. V lokálnom výpočtovom systéme sa neuplatní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>The height in m for reducing distances to the map, where no point has a height.</source>
   <translation>Výška v m na redukciu dĺžok do zobrazenia, ak žiadny bod nemá výšku.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Frame of the computation</source>
   <translation>Výpočtový systém</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Coefficient of refraction</source>
   <translation>Refrakčný koeficient</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_network_inputs.py" />
   <source>Mean height [m]</source>
   <translation>Stredná výška [m]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>An HTML file with the conclusion, the method, the figures and all that was left out.</source>
   <translation>Súbor HTML so záverom, metódou, číselnými výsledkami a všetkým, čo sa vynechalo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Report</source>
   <translation>Protokol</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>HTML files (*.html)</source>
   <translation>Súbory HTML (*.html)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Significance level</source>
   <translation>Hladina významnosti</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>The probability that an ellipse covers the true value, as a fraction between 0 and 1, such as 0.95.</source>
   <translation>Pravdepodobnosť, že elipsa pokrýva skutočnú hodnotu, ako číslo medzi 0 a 1, napríklad 0,95.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>The safety limit in mm. It is judged on the length of the displacement in the tested dimension.</source>
   <translation>Bezpečnostný limit (medzná hodnota) v mm. Porovnáva sa s veľkosťou posunu v testovanom rozmere.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Displacement limit [mm]</source>
   <translation>Limit posunu [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>How many times arrows and ellipses are enlarged on the map. With 0, it is chosen to suit the network.</source>
   <translation>Koľkokrát sú šípky a elipsy na mape zväčšené. Pri hodnote 0 sa zväčšenie zvolí podľa siete.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/_parameters.py" />
   <source>Exaggeration (0 is automatic)</source>
   <translation>Zväčšenie (0 = automaticky)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Add orthophoto</source>
   <translation>Pridať ortofotomapu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Adds the Slovak or Czech national orthophoto with its credit, or your own WMS, XYZ tiles or raster, below the layers of the project.</source>
   <translation>Pridá pod vrstvy projektu slovenskú alebo českú národnú ortofotomapu s uvedením zdroja, prípadne vašu vlastnú službu WMS, dlaždice XYZ alebo raster.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>It also sets the project's datum shift for S-JTSK. QGIS's default is 12 m off in Košice and 10 m off in Prague. With the national grid installed the points are right to a few centimetres around the site, and without it to about a metre.</source>
   <translation>Nastaví v projekte aj transformáciu geodetického dátumu pre S-JTSK. Predvolená transformácia QGIS má v Košiciach chybu 12 m a v Prahe 10 m. S nainštalovanou národnou mriežkou sú body v okolí lokality správne na niekoľko centimetrov, bez nej asi na meter.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>From qgis_process, give the layers and a project file to write.</source>
   <translation>V qgis_process zadajte vrstvy a súbor projektu, ktorý sa má zapísať.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Layers to show</source>
   <translation>Zobrazené vrstvy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>They tell where the site is. By default, all layers of the project.</source>
   <translation>Určujú, kde lokalita leží. Predvolene všetky vrstvy projektu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>A new project with these layers, first on top, over the basemap.</source>
   <translation>Nový projekt s týmito vrstvami (prvá navrchu) nad podkladovou mapou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>No project is open. Give a project file to write.</source>
   <translation>Nie je otvorený žiadny projekt. Zadajte súbor projektu, ktorý sa má zapísať.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>No basemap was added.</source>
   <translation>Nepridala sa žiadna podkladová mapa.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>Its credit: {credit}</source>
   <translation>Jej zdroj: {credit}</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>The basemap '{title}' was added.</source>
   <translation>Pridala sa podkladová mapa „{title}“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/addorthophoto.py" />
   <source>These layers are temporary and will be missing from the saved project: {names}.</source>
   <translation>Tieto vrstvy sú dočasné a v uloženom projekte budú chýbať: {names}.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Adjust survey file</source>
   <translation>Vyrovnať súbor meraní</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Adjusts a GNU Gama file (.gkf) with its own datum, weights, confidence level and choice of a priori or a posteriori standard deviations. It also takes the vectors of a Trimble or RTKLIB file. A SINEX solution comes out unchanged, with its ellipses.</source>
   <translation>Vyrovná súbor GNU Gama (.gkf) s jeho vlastným dátumom siete, váhami, hladinou spoľahlivosti a voľbou apriórnych alebo aposteriórnych smerodajných odchýlok. Spracuje aj vektory zo súboru Trimble alebo RTKLIB. Riešenie SINEX prevezme bez zmeny a doplní elipsy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>The outputs are those of 'Adjust network'. East and north point east and north, whatever the file's axes. Unlike gama-local, it removes no observation without being asked, and lists all that it leaves out. To change the datum or the weights, import the file and use 'Adjust network'.</source>
   <translation>Výstupy sú rovnaké ako v nástroji „Vyrovnať sieť“. Súradnice east a north smerujú na východ a na sever bez ohľadu na osi súboru. Na rozdiel od gama-local nevylúči bez pokynu žiadne meranie a uvedie všetko, čo vynechá. Ak chcete zmeniť dátum siete alebo váhy, súbor importujte a použite „Vyrovnať sieť“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>A GNU Gama (.gkf), Trimble Data Exchange (.asc), RTKLIB (.pos) or SINEX (.snx) file.</source>
   <translation>Súbor GNU Gama (.gkf), Trimble Data Exchange (.asc), RTKLIB (.pos) alebo SINEX (.snx).</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Survey files (*.gkf *.xml *.asc *.pos *.snx);;All files (*)</source>
   <translation>Súbory meraní (*.gkf *.xml *.asc *.pos *.snx);;Všetky súbory (*)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Survey file</source>
   <translation>Súbor meraní</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustfile.py" />
   <source>Choose a survey file.</source>
   <translation>Zvoľte súbor meraní.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Adjust network</source>
   <translation>Vyrovnať sieť</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Adjusts GNSS vectors, total-station observations and levelling by least squares, alone or mixed. The result is an epoch: points with their full covariance, ready for 'Test deformations'.</source>
   <translation>Vyrovná metódou najmenších štvorcov vektory GNSS, merania totálnou stanicou a niveláciu, samostatne alebo spoločne. Výsledkom je epocha: body s úplnou kovariančnou maticou, pripravené pre nástroj „Testovať deformácie“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Only the known points need coordinates; starting coordinates for the others are found from the observations. The points' role column sets the datum: fixed, weighted, datum (a free network on these points) or free. Without roles, the network is free on all points.</source>
   <translation>Súradnice stačí zadať pre dané body; približné súradnice ostatných sa určia z meraní. Dátum siete sa nastavuje stĺpcom role v tabuľke bodov: fixed (pevný bod, väzbové vyrovnanie), weighted (vážený), datum (voľná sieť na týchto bodoch) alebo free (voľný). Bez rolí je sieť voľná na všetkých bodoch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Every observation is tested, and the most suspect stands out in the residuals layer. A point that cannot be determined is named and left out. The report starts with the conclusion.</source>
   <translation>Každé meranie sa testuje a najpodozrivejšie je zvýraznené vo vrstve opráv. Bod, ktorý nemožno určiť, sa uvedie a vynechá. Protokol sa začína záverom.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Columns: id; geometry, or X, Y, Z, or lat, lon, h, or east, north, height, or jtsk_y, jtsk_x, bpv; role. Weighted points also need s_east_mm, s_north_mm and s_up_mm.</source>
   <translation>Stĺpce: id; geometria alebo X, Y, Z, alebo lat, lon, h, alebo east, north, height, alebo jtsk_y, jtsk_x, bpv; role. Vážené body potrebujú aj s_east_mm, s_north_mm a s_up_mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Columns: from, to, dx, dy, dz (geocentric, m). Optional: cxx, cxy, cxz, cyy, cyz, czz in m², or sx, sy, sz; rms; session.</source>
   <translation>Stĺpce: from, to, dx, dy, dz (geocentrické, m). Nepovinné: cxx, cxy, cxz, cyy, cyz, czz v m² alebo sx, sy, sz; rms; session.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Columns: from, to, kind (direction, angle, azimuth, distance, slope, zenith, dh), value. Optional: sigma (mm, cc or arc seconds), set, back, hi, ht, length.</source>
   <translation>Stĺpce: from, to, kind (direction, angle, azimuth, distance, slope, zenith, dh), value. Nepovinné: sigma (mm, cc alebo uhlové sekundy), set, back, hi, ht, length.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>A posteriori multiplies the result's standard deviations by s₀, which the residuals give. Choose a priori if the weights are well known or there are few degrees of freedom. Automatic is a posteriori, unless the points were imported from a file that asks for a priori.</source>
   <translation>Aposteriórne smerodajné odchýlky výsledku sú vynásobené hodnotou s₀ určenou z opráv. Apriórne zvoľte, ak sú váhy dobre známe alebo je málo stupňov voľnosti. Automaticky sa použijú aposteriórne, ak body neboli importované zo súboru, ktorý žiada apriórne.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>GNSS vectors</source>
   <translation>Vektory GNSS</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Observations</source>
   <translation>Merania</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>Scale of the standard deviations</source>
   <translation>Druh smerodajných odchýlok</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>A posteriori</source>
   <translation>Aposteriórne</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/adjustnetwork.py" />
   <source>A priori</source>
   <translation>Apriórne</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Analyse many epochs</source>
   <translation>Analyzovať rad epoch</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Gives each point's velocity and acceleration with their tests, the first date of significant movement, and the date on which it passed the limit or, at this rate, will.</source>
   <translation>Určí rýchlosť a zrýchlenie každého bodu s ich testami, prvý termín s významným pohybom a dátum, keď bod prekročil limit alebo ho pri tejto rýchlosti prekročí.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Give any number of epochs, or one long table of id, date and position. Points may be missing from any epoch. Free networks are brought to the datum of the points that stay stable throughout. Plain layers are compared as given, unless you choose otherwise.</source>
   <translation>Zadajte ľubovoľný počet epoch alebo jednu dlhú tabuľku s označením bodu, dátumom a polohou. Body môžu v ktorejkoľvek epoche chýbať. Voľné siete sa prevedú do dátumu siete určeného bodmi, ktoré sú stabilné po celý čas. Bežné vrstvy sa porovnávajú tak, ako sú zadané, ak nezvolíte inak.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Without standard deviations, the noise is estimated from the scatter, and the log states it. A point with 100 dates or more gets a robust rate that seasons and jumps do not bias.</source>
   <translation>Bez smerodajných odchýlok sa šum odhadne z rozptylu a uvedie sa v zázname. Bod so 100 a viac termínmi dostane robustnú rýchlosť, ktorú neskresľujú sezónne vplyvy ani skoky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>To watch the displacements grow, switch on QGIS's Temporal Controller.</source>
   <translation>Ak chcete sledovať, ako posuny rastú, zapnite v QGIS panel časového ovládača (Temporal Controller).</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Epochs, or a long table</source>
   <translation>Epochy alebo dlhá tabuľka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Outputs of adjustments, point layers or tables, in any order. A table with a date column may hold many epochs. One without ids is the series of a single point.</source>
   <translation>Výstupy vyrovnaní, bodové vrstvy alebo tabuľky v ľubovoľnom poradí. Tabuľka so stĺpcom dátumu môže obsahovať veľa epoch. Tabuľka bez označení bodov je radom jediného bodu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Dates of the epochs</source>
   <translation>Dátumy epoch</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>For inputs that carry no date: one date each, in the order of the inputs, like this: 2024-05-14; 2024-10-02. Otherwise a date such as 2024-05-14 in the input's name is used.</source>
   <translation>Pre vstupy bez dátumu: po jednom dátume v poradí vstupov, takto: 2024-05-14; 2024-10-02. Inak sa použije dátum z názvu vstupu, napríklad 2024-05-14.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Method for velocities</source>
   <translation>Metóda určenia rýchlostí</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Automatic is robust for points with 100 dates or more, and least squares for the others.</source>
   <translation>Voľba Automaticky použije robustnú metódu pre body so 100 a viac termínmi a metódu najmenších štvorcov pre ostatné.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Least squares</source>
   <translation>Metóda najmenších štvorcov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Robust (median of one-year differences)</source>
   <translation>Robustná (medián ročných rozdielov)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Standard deviation where none is given [mm]</source>
   <translation>Smerodajná odchýlka, ak nie je uvedená [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Of one coordinate on one date, in mm. If empty, it is estimated from the scatter.</source>
   <translation>Pre jednu súradnicu v jednom termíne, v mm. Ak nie je zadaná, odhadne sa z rozptylu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Scale the standard deviations to the scatter</source>
   <translation>Prispôsobiť smerodajné odchýlky rozptylu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>For standard deviations that are too optimistic, as those of GNSS software often are.</source>
   <translation>Pre príliš optimistické smerodajné odchýlky, aké často dáva softvér GNSS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Velocities</source>
   <translation>Rýchlosti</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Each point's velocity, tests and dates. Rates are in mm a year.</source>
   <translation>Rýchlosť, testy a dátumy každého bodu. Rýchlosti sú v mm za rok.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Horizontal velocities, exaggerated.</source>
   <translation>Vodorovné rýchlosti, zväčšené.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Confidence ellipses of the velocities, exaggerated like the arrows.</source>
   <translation>Konfidenčné elipsy rýchlostí, zväčšené rovnako ako šípky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Displacements through time</source>
   <translation>Posuny v čase</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Each point's displacement on each date, for the Temporal Controller and for time plots.</source>
   <translation>Posun každého bodu v každom termíne, pre časový ovládač (Temporal Controller) a časové grafy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Points that moved</source>
   <translation>Posunuté body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/analyseepochs.py" />
   <source>Points over the limit</source>
   <translation>Body nad limitom</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Apply transformation</source>
   <translation>Použiť transformačný kľúč</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Takes points through a key from 'Fit transformation', in either direction, with their standard deviations. Points in another system than the key's are refused.</source>
   <translation>Transformuje body aj ich smerodajné odchýlky kľúčom z nástroja „Určiť transformačný kľúč“, v ľubovoľnom smere. Body v inom systéme, než má kľúč, odmietne.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>A key holds only among its identical points. Those outside them are marked in the field 'outside'. A key for the Stable Cadastre reads the columns y and x in the unit that it was fitted with.</source>
   <translation>Kľúč platí iba v oblasti svojich identických bodov. Body mimo nej sú označené v poli „outside“. Kľúč pre stabilný kataster číta stĺpce y a x v jednotke, s ktorou bol určený.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>A file that 'Fit transformation' wrote.</source>
   <translation>Súbor vytvorený nástrojom „Určiť transformačný kľúč“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Key files (*.json);;All files (*)</source>
   <translation>Súbory kľúčov (*.json);;Všetky súbory (*)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>The way back is the exact inverse of the same key.</source>
   <translation>Spätná transformácia je presnou inverziou toho istého kľúča.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Adds the uncertainty of the key to the points' standard deviations. Turn it off to compare epochs that all go through this key. An adjusted epoch always keeps its own covariance.</source>
   <translation>Pridá k smerodajným odchýlkam bodov neistotu kľúča. Vypnite pri porovnávaní epoch, ktoré sa všetky transformujú týmto kľúčom. Vyrovnaná epocha si vždy ponecháva vlastnú kovariančnú maticu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Add the key's uncertainty</source>
   <translation>Pridať neistotu kľúča</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>The points in the other system, with the key's own standard deviations in key_hz_mm and key_up_mm.</source>
   <translation>Body v druhom systéme so smerodajnými odchýlkami samotného kľúča v key_hz_mm a key_up_mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Transformed points</source>
   <translation>Transformované body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/applytransformation.py" />
   <source>Number of points outside the identical points</source>
   <translation>Počet bodov mimo oblasti identických bodov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Compute strain</source>
   <translation>Vypočítať pretvorenie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Joins the points into Delaunay triangles and gives, for each, the principal strains and their direction, the dilatation, the shear and the rotation, with standard deviations and tests.</source>
   <translation>Spojí body do Delaunayových trojuholníkov a pre každý určí hlavné pretvorenia a ich smer, dilatáciu, šmyk a pootočenie so smerodajnými odchýlkami a testami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Strain is in millionths (1 mm in 1 km), and a year if the input has velocities. Extension is positive. Unlike displacements, strain does not depend on which points are taken as stable.</source>
   <translation>Pretvorenie je v milióntinách (1 mm na 1 km), a ak vstup obsahuje rýchlosti, za rok. Roztiahnutie je kladné. Na rozdiel od posunov pretvorenie nezávisí od toho, ktoré body sa považujú za stabilné.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>A thin triangle magnifies small errors. It is flagged as a sliver and gets no strain cross.</source>
   <translation>Úzky trojuholník zväčšuje malé chyby. Označí sa ako úzky a nedostane kríž pretvorenia.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>The chance that a triangle without strain is called deformed, such as 0.05.</source>
   <translation>Pravdepodobnosť, že sa trojuholník bez pretvorenia označí za deformovaný, napríklad 0,05.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Smallest angle of a triangle [°]</source>
   <translation>Najmenší uhol trojuholníka [°]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>A triangle with a smaller angle than this, in degrees, is a sliver.</source>
   <translation>Trojuholník s menším uhlom, než je tento (v stupňoch), sa považuje za úzky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Scale of the crosses (0 is automatic)</source>
   <translation>Mierka krížov (0 = automaticky)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>The length on the map, in m, of an arm that stands for a strain of one millionth.</source>
   <translation>Dĺžka ramena na mape v m, ktorá zodpovedá pretvoreniu jednej milióntiny.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Each triangle's strain and tests.</source>
   <translation>Pretvorenie a testy každého trojuholníka.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Strain crosses</source>
   <translation>Kríže pretvorenia</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>The principal strains: arrows point outward for extension and inward for compression.</source>
   <translation>Hlavné pretvorenia: šípky smerujú von pri roztiahnutí a dovnútra pri stlačení.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/computestrain.py" />
   <source>Deformed triangles</source>
   <translation>Deformované trojuholníky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Design network</source>
   <translation>Navrhnúť sieť</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Shows what a planned network will give: each point's confidence ellipse, the smallest movement that two epochs can detect there, and how well each observation is checked by the others.</source>
   <translation>Ukáže, čo poskytne plánovaná sieť: konfidenčnú elipsu každého bodu, najmenší pohyb, ktorý na ňom odhalia dve epochy, a to, ako dobre je každé meranie kontrolované ostatnými.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>It takes the tables of 'Adjust network', but the observations need no values. Every point needs rough coordinates. Precision comes from the tables, or from the instrument under the advanced parameters.</source>
   <translation>Používa rovnaké tabuľky ako „Vyrovnať sieť“, ale merania nepotrebujú hodnoty. Každý bod musí mať približné súradnice. Presnosť sa preberá z tabuliek alebo z hodnôt prístroja v pokročilých parametroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The planned points with rough coordinates, and their role: fixed, weighted, datum or free.</source>
   <translation>Plánované body s približnými súradnicami a rolou: fixed, weighted, datum alebo free.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The planned vectors. Columns: from, to. Optional: sx, sy, sz.</source>
   <translation>Plánované vektory. Stĺpce: from, to. Nepovinné: sx, sy, sz.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The planned observations. Columns: from, to, kind. Optional: sigma, set, back, length.</source>
   <translation>Plánované merania. Stĺpce: from, to, kind. Nepovinné: sigma, set, back, length.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The chance that a stable point is found to have moved, as a fraction.</source>
   <translation>Pravdepodobnosť, že sa stabilný bod označí za posunutý, ako desatinné číslo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>The points with their expected precision and the smallest detectable movement in mm.</source>
   <translation>Body s očakávanou presnosťou a najmenším odhaliteľným pohybom v mm.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>A line for each planned value, with its redundancy number and minimal detectable bias.</source>
   <translation>Línia pre každú plánovanú hodnotu s jej číslom nadbytočnosti a najmenšou odhaliteľnou chybou.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Planned points</source>
   <translation>Plánované body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/designnetwork.py" />
   <source>Reliability</source>
   <translation>Spoľahlivosť</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Export coordinate list</source>
   <translation>Exportovať zoznam súradníc</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Writes a plain list of ids and coordinates, to 0.1 mm, in the system that the points are in. S-JTSK is written as positive Y and X.</source>
   <translation>Zapíše jednoduchý zoznam označení a súradníc bodov na 0,1 mm v systéme, v ktorom body sú. S-JTSK sa zapisuje ako kladné Y a X.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>A .csv file has commas, and any other has aligned columns. An id that a spreadsheet would take for a formula gets an apostrophe before it, which Geotecto takes off again when it reads the list.</source>
   <translation>Súbor .csv má hodnoty oddelené čiarkami, každý iný má zarovnané stĺpce. Pred označenie, ktoré by tabuľkový procesor považoval za vzorec, sa pridá apostrof; Geotecto ho pri čítaní zoznamu znova odstráni.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Any layer or table of points, such as an epoch.</source>
   <translation>Ľubovoľná vrstva alebo tabuľka bodov, napríklad epocha.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Write a header line</source>
   <translation>Zapísať riadok hlavičky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Some survey programs take only the bare list.</source>
   <translation>Niektoré geodetické programy prijímajú iba samotný zoznam.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Coordinate list</source>
   <translation>Zoznam súradníc</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>A text file in UTF-8.</source>
   <translation>Textový súbor v UTF-8.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Text files (*.txt);;CSV files (*.csv)</source>
   <translation>Textové súbory (*.txt);;Súbory CSV (*.csv)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportcoordinates.py" />
   <source>Points written: {count}.</source>
   <translation>Zapísané body: {count}.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Export network for GNU Gama</source>
   <translation>Exportovať sieť pre GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Writes the inputs of 'Adjust network' as a .gkf file, so that GNU Gama can check the adjustment. Roles, standard deviations and correlations go with them.</source>
   <translation>Zapíše vstupy nástroja „Vyrovnať sieť“ do súboru .gkf, aby bolo možné vyrovnanie overiť v GNU Gama. Zapíšu sa aj roly, smerodajné odchýlky a korelácie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Gama works in one flat Cartesian frame. A network of GNSS vectors is written in geocentric X, Y and Z, and any other in its plane coordinates. The two cannot be mixed.</source>
   <translation>Gama pracuje v jedinom karteziánskom systéme bez zakrivenia. Sieť vektorov GNSS sa zapíše v geocentrických X, Y a Z, každá iná vo svojich rovinných súradniciach. Oba druhy nemožno miešať.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Known and approximate points, with their roles.</source>
   <translation>Dané a približne určené body s ich rolami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>A table of from, to, dx, dy, dz in m.</source>
   <translation>Tabuľka so stĺpcami from, to, dx, dy, dz v m.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>A table of from, to, kind, value.</source>
   <translation>Tabuľka so stĺpcami from, to, kind, value.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>Gama file</source>
   <translation>Súbor Gama</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>The input for gama-local.</source>
   <translation>Vstup pre gama-local.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>GNU Gama files (*.gkf)</source>
   <translation>Súbory GNU Gama (*.gkf)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/exportgama.py" />
   <source>The network was written for GNU Gama.</source>
   <translation>Sieť sa zapísala pre GNU Gama.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Fit transformation</source>
   <translation>Určiť transformačný kľúč</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Fits a key to the identical points of two layers: those with equal ids. Each layer may be geocentric, geographic or plane, with or without heights. 'Apply transformation' then takes other points through the key, in either direction.</source>
   <translation>Určí kľúč z identických bodov dvoch vrstiev, teda z bodov s rovnakým označením. Každá vrstva môže mať geocentrické, zemepisné alebo rovinné súradnice, s výškami aj bez nich. Nástroj „Použiť transformačný kľúč“ ním potom transformuje ďalšie body v ľubovoľnom smere.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>By default all methods are compared by their leave-one-out error, and the simplest of the best is kept. Each point is tested against the others. A suspect one is named but stays in the key until you make it a check point.</source>
   <translation>Predvolene sa všetky metódy porovnajú podľa chyby pri vynechaní bodu a ponechá sa najjednoduchšia z najlepších. Každý bod sa testuje voči ostatným. Podozrivý bod sa uvedie, ale zostáva v kľúči, kým z neho neurobíte kontrolný bod.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The Stable Cadastre has no official transformation. Give its coordinates as the source, and the same points in S-JTSK or ETRS89 as the target.</source>
   <translation>Stabilný kataster nemá oficiálnu transformáciu. Zadajte jeho súradnice ako zdrojové a tie isté body v S-JTSK alebo ETRS89 ako cieľové.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Source points</source>
   <translation>Zdrojové body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The identical points in the system to come from.</source>
   <translation>Identické body v systéme, z ktorého sa transformuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Target points</source>
   <translation>Cieľové body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The same points in the system to go to.</source>
   <translation>Tie isté body v systéme, do ktorého sa transformuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Plane methods and the two polynomials transform positions only. Spatial methods transform position and height together; regression, one-step, two-step and interpolation transform them apart.</source>
   <translation>Rovinné metódy a oba polynómy transformujú iba polohy. Priestorové metódy transformujú polohu a výšku spoločne; regresia, jednokroková, dvojkroková a interpolačná metóda ich transformujú osobitne.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Compare all</source>
   <translation>Porovnať všetky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The file that 'Apply transformation' takes.</source>
   <translation>Súbor pre nástroj „Použiť transformačný kľúč“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Key files (*.json)</source>
   <translation>Súbory kľúčov (*.json)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The identical points with their residuals and leave-one-out errors in mm, and their tests.</source>
   <translation>Identické body s opravami a chybami pri vynechaní bodu v mm a s testami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Enlarged arrows from the given positions towards the transformed ones.</source>
   <translation>Zväčšené šípky od daných polôh k transformovaným.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Residual arrows</source>
   <translation>Šípky opráv</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Root mean square of the residuals in position [mm]</source>
   <translation>Kvadratický priemer opráv v polohe [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Leave-one-out error in position [mm]</source>
   <translation>Chyba v polohe pri vynechaní bodu [mm]</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Number of suspect points</source>
   <translation>Počet podozrivých bodov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The degree of the conformal or general polynomial, or of the multiple regression.</source>
   <translation>Stupeň konformného alebo všeobecného polynómu, prípadne viacnásobnej regresie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Degree</source>
   <translation>Stupeň</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Spreads the residuals over the area, so that the identical points keep their given coordinates.</source>
   <translation>Rozdelí opravy (zvyškové odchýlky) po území tak, aby si identické body zachovali dané súradnice.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Ids, separated by commas, of points that stay out of the fit. Their differences are still shown.</source>
   <translation>Čiarkami oddelené označenia bodov, ktoré nevstupujú do výpočtu kľúča. Ich odchýlky sa napriek tomu uvedú.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Check points</source>
   <translation>Kontrolné body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Reads the source's columns y (west) and x (south) as coordinates of the Stable Cadastre. A Vienna fathom is 1.896483843 m. Heights are always in metres.</source>
   <translation>Načíta zdrojové stĺpce y (na západ) a x (na juh) ako súradnice stabilného katastra. Viedenská siaha má 1,896483843 m. Výšky sú vždy v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>No</source>
   <translation>Nie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>St. Stephen, metres</source>
   <translation>Svätý Štefan, metre</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>St. Stephen, fathoms</source>
   <translation>Svätý Štefan, siahy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Gusterberg, metres</source>
   <translation>Gusterberg, metre</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Gusterberg, fathoms</source>
   <translation>Gusterberg, siahy</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Source is in the Stable Cadastre</source>
   <translation>Zdroj je v stabilnom katastri</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The variances of both layers are added. If neither has any, the weights are equal.</source>
   <translation>Variancie oboch vrstiev sa sčítajú. Ak ich nemá ani jedna, váhy sú rovnaké.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Equal</source>
   <translation>Rovnaké</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>Weight field</source>
   <translation>Pole s váhou</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>A field of the source that multiplies each point's weight. A weight of 0 makes it a check point.</source>
   <translation>Pole zdrojovej vrstvy, ktorým sa násobí váha každého bodu. Bod s váhou 0 je kontrolný.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/fittransformation.py" />
   <source>The chance that any of the good points is called suspect. It also tests each term.</source>
   <translation>Pravdepodobnosť, že sa niektorý zo správnych bodov označí za podozrivý. Používa sa aj na test jednotlivých členov.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Import survey file</source>
   <translation>Importovať súbor meraní</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Reads a GNU Gama network (.gkf), a Trimble Data Exchange file (.asc), a SINEX solution (.snx), or RTKLIB solutions (.pos). The format is recognised from the content.</source>
   <translation>Načíta sieť GNU Gama (.gkf), súbor Trimble Data Exchange (.asc), riešenie SINEX (.snx) alebo riešenia RTKLIB (.pos). Formát sa rozpozná podľa obsahu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Points, vectors and observations become layers for 'Adjust network'. A SINEX solution becomes an epoch with its full covariance. An output for which the file holds nothing stays empty.</source>
   <translation>Z bodov, vektorov a meraní vzniknú vrstvy pre nástroj „Vyrovnať sieť“. Z riešenia SINEX vznikne epocha s úplnou kovariančnou maticou. Výstup, pre ktorý súbor nič neobsahuje, zostane prázdny.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Whatever is not read is counted and named in the log and the report.</source>
   <translation>Všetko, čo sa nenačíta, sa spočíta a uvedie v zázname aj v protokole.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>A Gama, Trimble, SINEX or RTKLIB file. The path of a folder of RTKLIB solutions works too.</source>
   <translation>Súbor Gama, Trimble, SINEX alebo RTKLIB. Možno zadať aj cestu k priečinku s riešeniami RTKLIB.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>All files (*);;Survey files (*.gkf *.xml *.asc *.snx *.pos)</source>
   <translation>Všetky súbory (*);;Súbory meraní (*.gkf *.xml *.asc *.snx *.pos)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Or a folder of RTKLIB solutions</source>
   <translation>Alebo priečinok s riešeniami RTKLIB</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Each .pos file in the folder gives one vector. Subfolders are not read.</source>
   <translation>Každý súbor .pos v priečinku dáva jeden vektor. Podpriečinky sa nečítajú.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>The points with their roles.</source>
   <translation>Body s ich rolami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>The vectors with their covariances.</source>
   <translation>Vektory s kovariančnými maticami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Total-station and levelling observations.</source>
   <translation>Merania totálnou stanicou a nivelačné merania.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>A finished solution with its covariance, on the map CRS.</source>
   <translation>Hotové riešenie s kovariančnou maticou v súradnicovom systéme mapy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>Give either a survey file (INPUT) or a folder (FOLDER).</source>
   <translation>Zadajte buď súbor meraní (INPUT), alebo priečinok (FOLDER).</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/importsurvey.py" />
   <source>The file holds no finished solution, so the epoch is empty. 'Adjust network' makes one.</source>
   <translation>Súbor neobsahuje hotové riešenie, preto je epocha prázdna. Vytvorí ju nástroj „Vyrovnať sieť“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Install grids</source>
   <translation>Nainštalovať mriežky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Installs the official Slovak and Czech grids for S-JTSK and Bpv into your QGIS profile: four files, 1 MB in all. They are downloaded from PROJ's public grid server, or copied from a folder.</source>
   <translation>Nainštaluje do vášho profilu QGIS oficiálne slovenské a české mriežky (gridy) pre S-JTSK a Bpv: štyri súbory, spolu 1 MB. Stiahnu sa z verejného servera mriežok PROJ alebo sa skopírujú z priečinka.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Each file is checked against its known hash, and one that is already installed is not fetched again. The grids are © GKÚ Bratislava and © ČÚZK, under CC BY 4.0.</source>
   <translation>Každý súbor sa overí podľa známeho odtlačku a už nainštalovaný sa znova nesťahuje. Mriežky sú © GKÚ Bratislava a © ČÚZK, pod licenciou CC BY 4.0.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>A folder that holds the grid files. If it is given, nothing is downloaded.</source>
   <translation>Priečinok so súbormi mriežok. Ak je zadaný, nič sa nesťahuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Copy from a folder</source>
   <translation>Skopírovať z priečinka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Slovakia and Czechia</source>
   <translation>Slovensko a Česko</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Country</source>
   <translation>Krajina</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Whose grids to install.</source>
   <translation>Mriežky ktorej krajiny sa majú nainštalovať.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>The address under which the grid files lie: PROJ's server, or a mirror of it.</source>
   <translation>Adresa, na ktorej sú súbory mriežok: server PROJ alebo jeho zrkadlo.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Where to put the grids. If empty, in your QGIS profile, where all algorithms find them.</source>
   <translation>Kam sa majú mriežky uložiť. Ak priečinok nie je zadaný, uložia sa do vášho profilu QGIS, kde ich nájdu všetky nástroje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Server</source>
   <translation>Server</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/installgrids.py" />
   <source>Install into</source>
   <translation>Nainštalovať do</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Monitoring report</source>
   <translation>Správa z monitorovania</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Makes one PDF for the client from the output of 'Test deformations' or 'Analyse many epochs': a first page in plain words, the map over the orthophoto, tables, a page with a time plot for each point that moved, and the method.</source>
   <translation>Z výstupu nástroja „Testovať deformácie“ alebo „Analyzovať rad epoch“ vytvorí jedno PDF pre objednávateľa: zrozumiteľnú prvú stranu, mapu nad ortofotomapou, tabuľky, stranu s časovým grafom pre každý posunutý bod a opis metódy.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>The report is a print layout. To edit it, have it added to the open project and find it under Project &gt; Layouts, or save it as a project of its own.</source>
   <translation>Správa je tlačová zostava. Ak ju chcete upraviť, dajte ju pridať do otvoreného projektu, kde ju nájdete v ponuke Project &gt; Layouts, alebo ju uložte ako samostatný projekt.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>If the basemap cannot be reached, the map is drawn without it and the log warns.</source>
   <translation>Ak je podkladová mapa nedostupná, mapa sa nakreslí bez nej a v zázname sa objaví upozornenie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Give the displacements of 'Test deformations', or the velocities of 'Analyse many epochs'.</source>
   <translation>Zadajte posuny z nástroja „Testovať deformácie“ alebo rýchlosti z nástroja „Analyzovať rad epoch“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Give this output of 'Analyse many epochs' to have every date in the time plots.</source>
   <translation>Zadajte tento výstup nástroja „Analyzovať rad epoch“, aby časové grafy obsahovali všetky termíny.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Title</source>
   <translation>Názov</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>The name of the site or the job, for the first page.</source>
   <translation>Názov lokality alebo zákazky na prvú stranu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Add the layout to the open project</source>
   <translation>Pridať zostavu do otvoreného projektu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Its map layers are added in a group, and are stored inside the project's .qgz file.</source>
   <translation>Jej mapové vrstvy sa pridajú ako skupina a uložia sa do súboru .qgz projektu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Whom the report is for.</source>
   <translation>Pre koho je správa určená.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Who made the report.</source>
   <translation>Kto správu vyhotovil.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Remark</source>
   <translation>Poznámka</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Your own paragraph for the first page.</source>
   <translation>Váš vlastný odsek na prvú stranu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>The report, A4.</source>
   <translation>Správa vo formáte A4.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>PDF files (*.pdf)</source>
   <translation>Súbory PDF (*.pdf)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>A project of its own with the layout and its layers, to be opened and edited.</source>
   <translation>Samostatný projekt so zostavou a jej vrstvami, ktorý možno otvoriť a upraviť.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/monitoringreport.py" />
   <source>Deformation monitoring</source>
   <translation>Monitorovanie deformácií</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Test deformations</source>
   <translation>Testovať deformácie</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Compares two epochs and tells which points have moved, by how much and which way, and whether they are over the safety limit. Displacements are the second epoch minus the first.</source>
   <translation>Porovná dve epochy a určí, ktoré body sa posunuli, o koľko a ktorým smerom a či prekračujú bezpečnostný limit. Posuny sú rozdielom druhá mínus prvá epocha.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>An epoch is the output of an adjustment, whose full covariance is used, or any point layer or table with standard deviations (s_east_mm, s_north_mm, s_up_mm). Points are matched by id.</source>
   <translation>Epochou je výstup vyrovnania, ktorého úplná kovariančná matica sa použije, alebo ľubovoľná bodová vrstva či tabuľka so smerodajnými odchýlkami (s_east_mm, s_north_mm, s_up_mm). Body sa párujú podľa označenia.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Free networks are brought to the datum of their stable points: the largest group that has kept its shape. Plain layers and networks on fixed points are compared as given, unless you choose otherwise.</source>
   <translation>Voľné siete sa prevedú do dátumu siete určeného stabilnými bodmi: najväčšou skupinou, ktorá si zachovala tvar. Bežné vrstvy a siete s pevnými bodmi sa porovnávajú tak, ako sú zadané, ak nezvolíte inak.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Each point is tested at the significance level, so some stable points are called moved by chance. The report says how many to expect, and how large a movement each point's test would detect.</source>
   <translation>Každý bod sa testuje na hladine významnosti, takže niektoré stabilné body sa náhodou označia za posunuté. Protokol uvádza, koľko ich možno očakávať a aký veľký pohyb by test každého bodu odhalil.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Table of pairs</source>
   <translation>Tabuľka dvojíc</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>For marks that have another id in the second epoch: two columns, or columns named id1 and id2. For a joint adjustment of both dates, give the same layer as both epochs.</source>
   <translation>Pre značky, ktoré majú v druhej epoche iné označenie: dva stĺpce alebo stĺpce s názvami id1 a id2. Pri spoločnom vyrovnaní oboch termínov zadajte ako obe epochy tú istú vrstvu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>The earlier coordinates, with standard deviations.</source>
   <translation>Skoršie súradnice so smerodajnými odchýlkami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>The later coordinates, with standard deviations.</source>
   <translation>Neskoršie súradnice so smerodajnými odchýlkami.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Each point's displacement, precision and test.</source>
   <translation>Posun, presnosť a test každého bodu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Horizontal displacements, exaggerated.</source>
   <translation>Vodorovné posuny, zväčšené.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Confidence ellipses of the displacements, exaggerated like the arrows.</source>
   <translation>Konfidenčné elipsy posunov, zväčšené rovnako ako šípky.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Statistic of the global test</source>
   <translation>Štatistika globálneho testu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testdeformations.py" />
   <source>Critical value of the global test</source>
   <translation>Kritická hodnota globálneho testu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Test a fault</source>
   <translation>Testovať zlom</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Gives the motion of one side of a fault against the other, along the fault, across it and vertically, and tests it. A shift or a rotation of the whole network does not count as slip.</source>
   <translation>Určí a otestuje pohyb jednej strany zlomu voči druhej: pozdĺž zlomu, naprieč ním a zvislo. Posunutie ani pootočenie celej siete sa za posun na zlome nepovažuje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The fault is a line, which may be bent or in several parts, or polygons that outline blocks. Each pair of blocks is compared; a single block is compared with all points outside it.</source>
   <translation>Zlom je línia, ktorá môže byť lomená alebo mať viac častí, alebo polygóny ohraničujúce bloky. Porovnáva sa každá dvojica blokov; jediný blok sa porovnáva so všetkými bodmi mimo neho.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Left-lateral slip and opening are positive. The vertical slip is that of the east or south side of a line, or of the later block of a pair. The report says if the sides do not move as rigid blocks.</source>
   <translation>Ľavostranný posun a roztváranie sú kladné. Zvislý posun sa vzťahuje na východnú alebo južnú stranu línie, prípadne na druhý blok dvojice. Ak sa strany nepohybujú ako tuhé bloky, protokol to uvedie.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Fault line or blocks</source>
   <translation>Línia zlomu alebo bloky</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The lines of one fault, or a polygon for each block, named in a field 'name'. Any CRS will do.</source>
   <translation>Línie jedného zlomu alebo polygón pre každý blok s názvom v poli „name“. Súradnicový systém môže byť ľubovoľný.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The chance that a fault at rest is said to slip, as a fraction such as 0.05.</source>
   <translation>Pravdepodobnosť, že sa zlom v pokoji označí za pohybujúci sa, ako desatinné číslo, napríklad 0,05.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The slip and its tests, for each pair of sides.</source>
   <translation>Posun na zlome a jeho testy pre každú dvojicu strán.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The horizontal motion of one side against the other, exaggerated.</source>
   <translation>Vodorovný pohyb jednej strany voči druhej, zväčšený.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Slip along the fault</source>
   <translation>Posun pozdĺž zlomu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The slip along and across each straight piece.</source>
   <translation>Pozdĺžny a priečny posun na každom priamom úseku.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Sides</source>
   <translation>Strany</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>The side or block of each point.</source>
   <translation>Strana alebo blok každého bodu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/testfault.py" />
   <source>Pairs of sides that move against each other</source>
   <translation>Dvojice strán, ktoré sa voči sebe pohybujú</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Transform between ITRF and ETRS89</source>
   <translation>Transformovať medzi ITRF a ETRS89</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Takes points and GNSS vectors from ITRF or current WGS 84 to ETRS89 (ETRF2000), or back. The frames part by 2.5 cm a year as Europe drifts, which would pass for deformation, so the date is needed.</source>
   <translation>Transformuje body a vektory GNSS z ITRF alebo súčasného WGS 84 do ETRS89 (ETRF2000) alebo späť. Rámce sa pohybom Európy rozchádzajú o 2,5 cm za rok, čo by sa javilo ako deformácia, preto je potrebný dátum.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Use it for results of precise point positioning and of global networks. Positions tied to SKPOS or CZEPOS are in ETRS89 already, even if the receiver calls them WGS 84.</source>
   <translation>Použite ho na výsledky metódy PPP (presného určovania polohy bodu) a globálnych sietí. Polohy pripojené na SKPOS alebo CZEPOS už sú v ETRS89, aj keď ich prijímač označuje ako WGS 84.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>The output states its frame, and epochs that state different frames are not compared.</source>
   <translation>Výstup uvádza svoj rámec a epochy, ktoré uvádzajú rôzne rámce, sa neporovnávajú.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>A table of from, to and the geocentric dx, dy, dz in metres.</source>
   <translation>Tabuľka so stĺpcami from, to a geocentrickými dx, dy, dz v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>ETRS89 (ETRF2000)</source>
   <translation>ETRS89 (ETRF2000)</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>By default, the frame that the input's 'frame' column or CRS states.</source>
   <translation>Predvolene rámec, ktorý uvádza stĺpec „frame“ alebo súradnicový systém vstupu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Source frame</source>
   <translation>Zdrojový rámec</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>As the input states</source>
   <translation>Podľa vstupu</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Target frame</source>
   <translation>Cieľový rámec</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>S-JTSK is tied to ETRF2000.</source>
   <translation>S-JTSK je viazaný na ETRF2000.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>The date at which the coordinates hold, such as 2026-05-31 or 2026.41. If empty, each row's own, from its 'date' column.</source>
   <translation>Dátum, ku ktorému súradnice platia, napríklad 2026-05-31 alebo 2026.41. Ak nie je zadaný, použije sa dátum každého riadka zo stĺpca „date“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>The vectors with their precision, date and new frame.</source>
   <translation>Vektory s presnosťou, dátumom a novým rámcom.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Transformed vectors</source>
   <translation>Transformované vektory</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformframe.py" />
   <source>Give points, GNSS vectors or both.</source>
   <translation>Zadajte body, vektory GNSS alebo oboje.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Transform from a local system by one point</source>
   <translation>Transformovať z lokálneho systému jedným bodom</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Takes local coordinates back to latitude, longitude and geocentric coordinates, for instance to stake them out by GNSS. It undoes 'Transform to a local system by one point'.</source>
   <translation>Prevedie lokálne súradnice späť na zemepisnú šírku, dĺžku a geocentrické súradnice, napríklad na vytýčenie pomocou GNSS. Je opakom nástroja „Transformovať do lokálneho systému jedným bodom“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Give the same GNSS points and the same values as there: they define the system. If the GNSS points are not all the same, also give the base height from that report.</source>
   <translation>Zadajte tie isté body GNSS a tie isté hodnoty ako tam: definujú systém. Ak body GNSS nie sú všetky rovnaké, zadajte aj základnú výšku z jeho protokolu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>A layer or table with id, local_y, local_x and local_h in metres.</source>
   <translation>Vrstva alebo tabuľka s id, local_y, local_x a local_h v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>Local points</source>
   <translation>Lokálne body</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>GNSS points that define the system</source>
   <translation>Body GNSS, ktoré definujú systém</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromlocal.py" />
   <source>GNSS points</source>
   <translation>Body GNSS</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Transform from S-JTSK</source>
   <translation>Transformovať z S-JTSK</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Takes S-JTSK coordinates and Bpv heights to ETRS89 by the official Slovak or Czech chain. It undoes 'Transform to S-JTSK'.</source>
   <translation>Transformuje súradnice S-JTSK a výšky Bpv do ETRS89 oficiálnym slovenským alebo českým postupom. Je opakom nástroja „Transformovať do S-JTSK“.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>JTSK03 needs no grid. The other two systems, and all heights, need the official grids: run 'Install grids' once. Without the height grid, the heights stay empty.</source>
   <translation>JTSK03 nepotrebuje mriežku. Ostatné dva systémy a všetky výšky vyžadujú oficiálne mriežky: raz spustite „Nainštalovať mriežky“. Bez výškovej mriežky zostanú výšky prázdne.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>A layer in EPSG:5514 or EPSG:8353, or a table with id, jtsk_y, jtsk_x and bpv in metres.</source>
   <translation>Vrstva v EPSG:5514 alebo EPSG:8353, prípadne tabuľka s id, jtsk_y, jtsk_x a bpv v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Points in S-JTSK</source>
   <translation>Body v S-JTSK</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>By default, the layer's CRS and the country of the points decide. Coordinates do not show whether they are JTSK or JTSK03, which differ by about a metre: for a plain table in JTSK03, choose it here.</source>
   <translation>Predvolene rozhoduje súradnicový systém vrstvy a krajina, v ktorej body ležia. Zo súradníc nevidno, či sú v JTSK alebo v JTSK03, ktoré sa líšia asi o meter: pre bežnú tabuľku v JTSK03 ho zvoľte tu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>By the CRS and the country</source>
   <translation>Podľa súradnicového systému a krajiny</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformfromsjtsk.py" />
   <source>Points in ETRS89</source>
   <translation>Body v ETRS89</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>Transform to a local system by one point</source>
   <translation>Transformovať do lokálneho systému jedným bodom</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>Takes GNSS positions to a plane system that agrees with S-JTSK at one identical point, the origin. It keeps the relative accuracy of GNSS, needs no grid, and works even if all positions are metres off.</source>
   <translation>Transformuje polohy z GNSS do rovinného systému, ktorý sa s S-JTSK zhoduje v jednom identickom bode, začiatku. Zachováva relatívnu presnosť GNSS, nepotrebuje mriežku a funguje, aj keď sú všetky polohy posunuté o metre.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>Lengths are true at the base height, so the result is not S-JTSK: the two part by about 0.1 m a kilometre, and the report says by how much. For that reason the layer has no CRS.</source>
   <translation>Dĺžky sú neskreslené v základnej výške, takže výsledok nie je S-JTSK: oba systémy sa rozchádzajú asi o 0,1 m na kilometer a protokol uvádza, o koľko presne. Preto vrstva nemá súradnicový systém.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>The method is meant for networks a few kilometres across. Standard deviations are carried along.</source>
   <translation>Metóda je určená pre siete s rozsahom niekoľkých kilometrov. Smerodajné odchýlky sa prenášajú.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtolocal.py" />
   <source>The points with local_y, local_x and local_h in metres.</source>
   <translation>Body s local_y, local_x a local_h v metroch.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>Transform to S-JTSK</source>
   <translation>Transformovať do S-JTSK</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>Takes ETRS89 positions to S-JTSK and Bpv heights by the official Slovak or Czech chain. QGIS's own reprojection can be 12 m off.</source>
   <translation>Transformuje polohy z ETRS89 do S-JTSK a výšky do Bpv oficiálnym slovenským alebo českým postupom. Vlastná transformácia QGIS môže mať chybu 12 m.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>Input tagged WGS 84 is taken as ETRS89, which is right for positions tied to SKPOS or CZEPOS. Standard deviations, dates and other attributes are kept, and an epoch keeps its full covariance.</source>
   <translation>Vstup označený ako WGS 84 sa považuje za ETRS89, čo je správne pre polohy pripojené na SKPOS alebo CZEPOS. Smerodajné odchýlky, dátumy a ostatné atribúty sa zachovajú a epocha si ponechá úplnú kovariančnú maticu.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>In Slovakia, JTSK is binding for the cadastre, and JTSK03 keeps the accuracy of GNSS.</source>
   <translation>Na Slovensku je pre kataster záväzná realizácia JTSK; JTSK03 zachováva presnosť GNSS.</translation>
  </message>
  <message>
   <location filename="../processing_algorithms/transformtosjtsk.py" />
   <source>The points with their positive jtsk_y and jtsk_x, and bpv, in metres.</source>
   <translation>Body s kladnými jtsk_y a jtsk_x a s bpv, v metroch.</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>From two GNSS campaigns to the report</source>
   <translation>Od dvoch kampaní GNSS po správu</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Adjusts two campaigns of GNSS vectors, tests which points moved with the full covariance of both, and writes the report for the client. The points give the starting coordinates and the datum of both campaigns. Read the two adjustment reports before you hand the result on.</source>
   <translation>Vyrovná dve kampane vektorov GNSS, s úplnými kovariančnými maticami oboch otestuje, ktoré body sa posunuli, a vytvorí správu pre objednávateľa. Body určujú približné súradnice a dátum siete oboch kampaní. Pred odovzdaním výsledku si prečítajte oba protokoly z vyrovnania.</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>First campaign: vectors</source>
   <translation>Prvá kampaň: vektory</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>First campaign: date</source>
   <translation>Prvá kampaň: dátum</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Second campaign: vectors</source>
   <translation>Druhá kampaň: vektory</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Second campaign: date</source>
   <translation>Druhá kampaň: dátum</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>First campaign: adjustment report</source>
   <translation>Prvá kampaň: protokol z vyrovnania</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Second campaign: adjustment report</source>
   <translation>Druhá kampaň: protokol z vyrovnania</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>From two coordinate lists to the report</source>
   <translation>Od dvoch zoznamov súradníc po správu</translation>
  </message>
  <message>
   <location filename="../tools/models.py" />
   <source>Takes two lists of ETRS89 coordinates with standard deviations to S-JTSK, tests which points moved, and writes the report for the client.</source>
   <translation>Transformuje dva zoznamy súradníc ETRS89 so smerodajnými odchýlkami do S-JTSK, otestuje, ktoré body sa posunuli, a vytvorí správu pre objednávateľa.</translation>
  </message>
 </context>
</TS>
