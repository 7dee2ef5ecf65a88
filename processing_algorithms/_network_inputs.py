"""The tables, instrument and frame of a network, as adjusting and designing both take them."""

from __future__ import annotations

from ..geotecto_plugin.core.adjustment.network import AngleUnit, Network
from ..geotecto_plugin.core.adjustment.settings import Datum, Frame, Instrument, Settings, Weights
from ..geotecto_plugin.core.arrays import MILLIMETRES
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.networks import network_from_tables
from ..geotecto_plugin.gis.reading import read_table
from ..geotecto_plugin.gis.run import Run
from . import _parameters as parameter
from ._parameters import Parameter

_CC = 1 / AngleUnit.GON.second_radians
_ANGLE_UNITS = (None, AngleUnit.GON, AngleUnit.DEGREE)

# Each parameter's field of `Instrument`, and how many of its units make a metre or a radian.
_INSTRUMENT = {
    "VECTOR_MM": ("vector_horizontal", MILLIMETRES),
    "VECTOR_PPM": ("vector_horizontal_ppm", 1.0),
    "VECTOR_UP_MM": ("vector_vertical", MILLIMETRES),
    "VECTOR_UP_PPM": ("vector_vertical_ppm", 1.0),
    "DIRECTION_CC": ("direction", _CC),
    "ZENITH_CC": ("zenith", _CC),
    "DISTANCE_MM": ("distance", MILLIMETRES),
    "DISTANCE_PPM": ("distance_ppm", 1.0),
    "LEVELLING_MM": ("levelling", MILLIMETRES),
    "CENTRING_MM": ("centring", MILLIMETRES),
    "HEIGHT_MM": ("height", MILLIMETRES),
}
_OTHERWISE = {"VECTOR_UP_MM": "VECTOR_MM", "VECTOR_UP_PPM": "VECTOR_PPM"}


def angle_unit_parameter() -> Parameter:
    """`ANGLE_UNIT`."""
    help = tr(
        "The unit of angles where the table does not state one. Their standard deviations are in cc with gon, and in "
        "arc seconds with degrees. Values such as 45-12-34.5 are always degrees, minutes and seconds."
    )
    options = [tr("As the table says, otherwise gon"), tr("Gon"), tr("Degrees")]
    return parameter.choice("ANGLE_UNIT", tr("Angle unit"), help, options)


def datum_parameter() -> Parameter:
    """`DATUM`."""
    help = tr(
        "A free network is not strained by its known points: it fits their coordinates as a whole. To put it on "
        "chosen points, give those the role datum."
    )
    return parameter.choice("DATUM", tr("Datum"), help, [tr("From the points' roles"), tr("Free on all points")])


def weights_parameter() -> Parameter:
    """`WEIGHTS`."""
    help = tr(
        "Where the a priori precision comes from. Where the data give none, the instrument's figures under the "
        "advanced parameters stand in. The third choice divides each vector's covariance by the unit variance in its "
        "rms column."
    )
    options = [tr("From the data"), tr("Instrument's mm + ppm"), tr("From the data, with the RMS as unit variance")]
    return parameter.choice("WEIGHTS", tr("Weights"), help, options)


def _precision(name: str, label: str, help: str) -> Parameter:
    field, units = _INSTRUMENT[name]
    default = None if name in _OTHERWISE else round(getattr(Instrument(), field) * units, 6)
    return parameter.number(name, label, help, default, minimum=0.0, maximum=1e6)


def instrument_parameters() -> list[Parameter]:
    """The instrument's standard deviations, advanced."""
    ppm_help = tr("The part that grows with the distance, in mm per km. It is added to the constant part.")
    angle_help = tr("The standard deviation in cc (0.0001 gon). One arc second is 3.09 cc.")
    vertical_help = tr("For the vertical alone. If empty, it is the same as horizontally.")
    end_help = tr("The standard deviation in mm at each end. It adds variance under every choice of weights.")
    return parameter.advanced(
        _precision("VECTOR_MM", tr("GNSS vector [mm]"), tr("The constant part of a component's standard deviation.")),
        _precision("VECTOR_PPM", tr("GNSS vector [ppm]"), ppm_help),
        _precision("VECTOR_UP_MM", tr("GNSS vector, vertical [mm]"), vertical_help),
        _precision("VECTOR_UP_PPM", tr("GNSS vector, vertical [ppm]"), vertical_help),
        parameter.flag(
            "PPM_OF_LENGTH",
            tr("Take ppm of the vector's length"),
            tr("Manufacturers mean the length. Otherwise ppm is taken of each component, as Labant et al. do."),
            Instrument().ppm_of_length,
        ),
        _precision("DIRECTION_CC", tr("Direction and azimuth [cc]"), angle_help),
        _precision("ZENITH_CC", tr("Zenith angle [cc]"), angle_help),
        _precision("DISTANCE_MM", tr("Distance [mm]"), tr("The constant part of a distance's standard deviation.")),
        _precision("DISTANCE_PPM", tr("Distance [ppm]"), ppm_help),
        _precision(
            "LEVELLING_MM",
            tr("Levelling [mm per √km]"),
            tr("The standard deviation of 1 km of levelling. It grows with the root of the section's length."),
        ),
        _precision("CENTRING_MM", tr("Centring error [mm]"), end_help),
        _precision("HEIGHT_MM", tr("Error of instrument, target and antenna heights [mm]"), end_help),
    )


def frame_parameters() -> list[Parameter]:
    """`FRAME`, `REFRACTION` and `MEAN_HEIGHT`, advanced."""
    frame_help = tr(
        "The space in which observations are modelled. Local reduces nothing: choose it for distances that are "
        "already reduced to the map. The projection reduces distances for height and scale, and GNSS vectors into the "
        "plane. Geocentric gives each station its own vertical. Automatic follows the points: local without a CRS, "
        "projection with a projected one, otherwise geocentric."
    )
    frames = [tr("Automatic"), tr("Local Cartesian"), tr("Map projection"), tr("Geocentric")]
    refraction_help = tr("The coefficient k for zenith angles. It has no effect in the local frame.")
    height_help = tr("The height in m for reducing distances to the map, where no point has a height.")
    return parameter.advanced(
        parameter.choice("FRAME", tr("Frame of the computation"), frame_help, frames),
        parameter.number(
            "REFRACTION",
            tr("Coefficient of refraction"),
            refraction_help,
            Settings().refraction,
            minimum=-10,
            maximum=10,
        ),
        parameter.number("MEAN_HEIGHT", tr("Mean height [m]"), height_help, minimum=-10_000, maximum=9000, decimals=1),
    )


def _read_instrument(run: Run) -> Instrument:
    values = {
        field: run.number(name if run.given(name) else _OTHERWISE.get(name, name)) / units
        for name, (field, units) in _INSTRUMENT.items()
    }
    return Instrument(**values, ppm_of_length=run.flag("PPM_OF_LENGTH"))


def read_model(run: Run) -> Settings:
    """The chosen datum, weights, instrument and frame, and the confidence level."""
    return Settings(
        confidence=run.number("CONFIDENCE"),
        datum=Datum(run.choice("DATUM")),
        weights=Weights(run.choice("WEIGHTS")),
        instrument=_read_instrument(run),
        frame=Frame(run.choice("FRAME")),
        refraction=run.number("REFRACTION"),
        mean_height=run.optional_number("MEAN_HEIGHT"),
    )


def read_network(run: Run, *, planned: bool = False) -> Network:
    """`POINTS`, `VECTORS` and `OBSERVATIONS` as one network."""
    tables = [read_table(run, name) for name in ("POINTS", "VECTORS", "OBSERVATIONS")]
    network = network_from_tables(*tables, angle_unit=_ANGLE_UNITS[run.choice("ANGLE_UNIT")], planned=planned)
    # What was decided in reading often explains an error that follows.
    run.note(network.notes)
    return network
