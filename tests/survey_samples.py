"""Survey files written from known values, by the formats' own rules and with none of the readers' code."""

import math
import re

import numpy as np

BASE = (48.7, 21.2, 250.0)
VECTOR = np.array([-812.3456, 2345.6789, 123.4567])
COVARIANCE = np.array([[25.0, 6.0, -9.0], [6.0, 16.0, 4.0], [-9.0, 4.0, 36.0]]) * 1e-6
_RADIUS, _FLATTENING = 6378137.0, 1 / 298.257223563
_ECCENTRICITY_SQUARED = _FLATTENING * (2 - _FLATTENING)


def geocentric(latitude, longitude, height):
    phi, lam = math.radians(latitude), math.radians(longitude)
    normal = _RADIUS / math.sqrt(1 - _ECCENTRICITY_SQUARED * math.sin(phi) ** 2)
    across = (normal + height) * math.cos(phi)
    along = (normal * (1 - _ECCENTRICITY_SQUARED) + height) * math.sin(phi)
    return np.array([across * math.cos(lam), across * math.sin(lam), along])


def geographic(position):
    x, y, z = position
    phi = 0.0
    for _ in range(10):
        normal = _RADIUS / math.sqrt(1 - _ECCENTRICITY_SQUARED * math.sin(phi) ** 2)
        phi = math.atan2(z + _ECCENTRICITY_SQUARED * normal * math.sin(phi), math.hypot(x, y))
    return math.degrees(phi), math.degrees(math.atan2(y, x)), math.hypot(x, y) / math.cos(phi) - normal


def _east_north_up(latitude, longitude):
    up = geocentric(latitude, longitude, 1000.0) - geocentric(latitude, longitude, 0.0)
    east = np.cross([0, 0, 1], up)
    axes = np.array([east, np.cross(up, east), up])
    return axes / np.linalg.norm(axes, axis=1, keepdims=True)


def _geographic_fields(place, sexagesimal):
    fields = []
    for angle in place[:2]:
        minutes, seconds = divmod(round(abs(angle) * 3600, 5), 60)
        parts = [f"{math.copysign(minutes // 60, angle):4.0f}", f"{minutes % 60:02.0f}", f"{seconds:08.5f}"]
        fields += parts if sexagesimal else [f"{angle:14.9f}"]
    return [*fields, f"{place[2]:10.4f}"]


def rtklib_text(
    form="xyz",
    *,
    epochs=((VECTOR + 0.4, 2), (VECTOR + 0.003, 1), (VECTOR, 1), (VECTOR + 0.2, 2)),
    base=BASE,
    covariance=COVARIANCE,
    inputs=("C:\\data\\pil10920.25o", "C:\\data\\kosi0920.25o", "C:\\data\\kosi0920.25n"),
    separator=" ",
    sexagesimal=False,
    mode="",
):
    """`epochs` are pairs of a vector and its quality."""
    origin = geocentric(*base)
    names = {
        "xyz": "x-ecef(m) y-ecef(m) z-ecef(m) Q ns sdx(m) sdy(m) sdz(m) sdxy(m) sdyz(m) sdzx(m)",
        "enu": "e-baseline(m) n-baseline(m) u-baseline(m) Q ns sde(m) sdn(m) sdu(m) sden(m) sdnu(m) sdue(m)",
        "llh": "latitude(deg) longitude(deg) height(m) Q ns sdn(m) sde(m) sdu(m) sdne(m) sdeu(m) sdun(m)",
    }[form].replace("(deg)", "(d'\")" if sexagesimal else "(deg)")
    reference = [f"{value:.4f}" for value in origin] if form == "xyz" else _geographic_fields(base, sexagesimal)
    lines = ["% program   : RTKPOST ver.2.4.3", *(f"% inp file  : {name}" for name in inputs)]
    lines += [f"% pos mode  : {mode}"] if mode else []
    lines += ["% ref pos   : " + separator.join(reference), "%"]
    lines += ["% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float)"] if form == "llh" else []
    lines += ["%  " + separator.join(["GPST", *names.split(), "age(s)", "ratio"])]
    for index, (vector, quality) in enumerate(epochs):
        if form == "xyz":
            axes, position = np.eye(3), [f"{value:.4f}" for value in origin + vector]
        elif form == "enu":
            axes = _east_north_up(*base[:2])
            position = [f"{value:.4f}" for value in axes @ vector]
        else:
            place = geographic(origin + vector)
            axes, position = _east_north_up(*place[:2])[[1, 0, 2]], _geographic_fields(place, sexagesimal)
        entries = (axes @ covariance @ axes.T)[[0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]
        roots = [f"{math.copysign(abs(entry) ** 0.5, entry):.4f}" for entry in entries]
        time = ["2360", f"{259200 + index:.3f}"]
        if form == "llh":
            time = [f"2025/04/02 {index // 3600:02d}:{index // 60 % 60:02d}:{index % 60:02d}.000"]
        lines.append(separator.join([*time, *position, str(quality), "9", *roots, "0.00", "12.3"]))
    return "\n".join(lines) + "\n"


def trimble_text(count=2, *, unit=("meters", 1.0), separator=":", missing="?"):
    """Vectors from BASE to P 1, P 2, ...; the k-th is k / count times VECTOR."""
    origin, (unit_name, metres) = geocentric(*BASE), unit
    stations, vectors = [], []
    for index in range(count + 1):
        name, vector = f"P {index}" if index else "BASE", VECTOR * index / count
        latitude, longitude, height = geographic(origin + vector)
        position = [f"{latitude:.9f}N", f"{longitude:.9f}E", f"{height / metres:.4f}"]
        stations.append("Station=" + separator.join(["2", missing, name, *position, missing, missing, missing]))
        numbers = [f"{value:.10e}" for value in (*vector / metres, *COVARIANCE[np.triu_indices(3)] / metres**2)]
        rest = ["1.5", "1.6", "PostProcessed", missing, "0.004", missing, "02 04 2025", "08 00 00.0", "02 04 2025"]
        rest += ["09 00 00.0", "E", "Static", "Static", "Fixed", "L1"]
        vectors.append("Vector=" + separator.join(["1", missing, "BASE", name, *numbers, *rest]))
    general = ["[General]", "GPSVectors=MarkToMark", f"DistanceUnits={unit_name}", f"ElevationHeightUnits={unit_name}"]
    general += [f"MissingValue={missing}", f"Separator={separator}"]
    return "\n".join([*general, "", "[Stations]", *stations, "", "[GPS]", *vectors[1:], ""])


def sinex_solution(sites, kinds=("STAX", "STAY", "STAZ"), seed=0):
    """Parameters (kind, code, monument, solution, value) and a covariance that correlates them all."""
    generator = np.random.default_rng(seed)
    parameters = []
    for site in sites:
        position = dict(zip(("STAX", "STAY", "STAZ"), geocentric(*BASE) + generator.uniform(-900, 900, 3)))
        parameters += [(kind, *site, position.get(kind, 0.01)) for kind in kinds]
    root = generator.normal(size=(len(parameters), len(parameters) + 5)) * 1e-3
    return parameters, root @ root.T / len(parameters)


def sinex_text(parameters, covariance, triangle="L", content="COVA", comment="Datum: IGb14", time="24:183:00000"):
    sigmas = np.sqrt(np.diag(covariance))
    matrix = np.linalg.inv(covariance) if content == "INFO" else covariance
    if content == "CORR":
        matrix = covariance / np.outer(sigmas, sigmas)
        np.fill_diagonal(matrix, sigmas)
    lines = [f"%=SNX 2.02 ABC 24:200:00000 ABC 24:100:00000 24:102:00000 P {len(parameters):05d} 2 S"]
    lines += ["+FILE/COMMENT", f" {comment}", "-FILE/COMMENT", "+SOLUTION/ESTIMATE", "*INDEX TYPE__ CODE PT SOLN"]
    for index, (kind, code, monument, solution, value) in enumerate(parameters):
        fields = f"{index + 1:5d} {kind:6s} {code:4s} {monument:>2s} {solution:4d} {time}"
        lines.append(f" {fields} {'m' if kind.startswith('STA') else 'm/y':4s} 2 {value:21.14E} {sigmas[index]:11.5E}")
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {triangle} {content}"]
    for row in range(len(matrix)):
        first, end = (0, row + 1) if triangle == "L" else (row, len(matrix))
        for column in range(first, end, 3):
            values = " ".join(f"{value:21.14E}" for value in matrix[row, column : min(column + 3, end)])
            lines.append(f" {row + 1:5d} {column + 1:5d} {values}")
    return "\n".join([*lines, f"-SOLUTION/MATRIX_ESTIMATE {triangle} {content}", "%ENDSNX", ""])


def gama_document(body, network="", parameters="", defaults=""):
    return (
        f'<?xml version="1.0"?>\n<gama-local>\n<network {network}>\n<parameters {parameters}/>\n'
        f"<points-observations {defaults}>\n{body}\n</points-observations>\n</network>\n</gama-local>\n"
    )


GAMA_BODY = """\
<point id="A" x="1000" y="2000" z="100" fix="xyz"/>
<point id="B" x="1100" y="2000" z="102" adj="XYz"/>
<point id="C" adj="xyz"/>
<obs from="A" from_dh="1.5">
<direction to="B" val="0.0000"/> <direction to="C" val="90-00-01.5"/> <distance to="C" val="100.002"/>
<cov-mat dim="3" band="1">100 5 9 -2 4</cov-mat>
</obs>
<obs from="B" from_dh="1.5">
<s-distance to="C" val="141.425" stdev="2" to_dh="1.5"/> <z-angle to="C" val="299.5500" stdev="15" to_dh="1.5"/>
<angle bs="C" fs="A" val="50.0003" stdev="12"/> <azimuth to="A" val="200.0001" stdev="20"/>
</obs>
<height-differences><dh from="A" to="C" val="1.001" dist="0.25"/></height-differences>
<vectors>
<vec from="A" to="B" dx="100.001" dy="0.002" dz="2.003"/> <vec from="A" to="C" dx="0.001" dy="100.002" dz="0.999"/>
<cov-mat dim="6" band="3">4 1 0.5 1  9 -2 0 0.7  16 0 0 3  5 1 1  6 1  7</cov-mat>
</vectors>
<coordinates>
<point id="B" x="1100.001" y="2000.002"/> <point id="C" z="101.002"/>
<cov-mat dim="3" band="2">4 1 0.5 9 -1 16</cov-mat>
</coordinates>"""


def written(folder, text, name="survey.txt", encoding="utf-8"):
    path = folder / name
    path.write_bytes(text.encode(encoding))
    return path


def warnings_of(result):
    return " ".join(note.text for note in result.notes if note.warning)


_ODD_WORDS = b"", b"0", b"-1", b"1e29", b"1e-300", b"1e999", b"nan", b"inf", b"?", b"9" * 5000, b"0.5", b"\xff", b"\x00"


def mutated(data, generator):
    """The bytes after a few random changes to words, bytes and lines."""
    for _ in range(generator.integers(1, 4)):
        how = generator.integers(8)
        pattern = rb"[-+\d.]+(?:[Ee][-+]\d+)?" if how < 3 else rb"\w+" if how == 3 else rb"." if how == 4 else rb".*\n"
        pieces = list(re.finditer(pattern, data))
        if not pieces:
            break
        piece, other = (pieces[index] for index in generator.integers(len(pieces), size=2))
        odd, stray = _ODD_WORDS[generator.integers(len(_ODD_WORDS))], bytes([generator.integers(256)])
        new = [odd, odd, other[0], other[0], stray, b"", piece[0] + other[0], piece[0][: len(piece[0]) // 2]][how]
        data = data[: piece.start()] + new + (data[piece.end() :] if how < 7 else b"")
    return data
