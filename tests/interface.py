"""Describes what models and scripts rely on, in the form of released_interface.json."""

import inspect
import json
from enum import Enum
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition, QgsVectorLayer

from geotecto import api

RECORD = Path(__file__).with_name("released_interface.json")


def released():
    return json.loads(RECORD.read_text("utf-8"))


def assert_kept(recorded, offered, place):
    """All that was released is still offered, and all that is offered is on record."""
    if not isinstance(recorded, dict):
        assert offered == recorded, f"{place} was released, and must not change"
        return
    assert not set(recorded) - set(offered), f"{place}: {set(recorded) - set(offered)} was released, and must stay"
    new = {name: offered[name] for name in offered if name not in recorded}
    assert not new, f"{place}: add this to {RECORD.name}: {json.dumps(new)}"
    for name, entry in recorded.items():
        assert_kept(entry, offered[name], f"{place}.{name}")


def files_in(folder, algorithm):
    """A file in the folder for every output."""
    return {
        output.name(): folder
        / f"{output.name()}.{'gpkg' if output.type() == 'sink' else output.defaultFileExtension()}"
        for output in algorithm.destinationParameterDefinitions()
    }


def written_fields(folder):
    return {
        path.stem: {
            field.name(): field.typeName() for field in QgsVectorLayer(str(path)).fields() if field.name() != "fid"
        }
        for path in sorted(folder.glob("*.gpkg"))
    }


def describe_algorithm(algorithm):
    def describe(parameter):
        optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
        default = parameter.defaultValue()
        summary = f"{parameter.type()}, " + (
            f"default {default}" if default or default == 0 else "optional" if optional else "required"
        )
        return (
            {"is": summary, **dict(zip(map(str, range(99)), parameter.options()))}
            if parameter.type() == "enum"
            else summary
        )

    results = {
        output.name(): output.type()
        for output in algorithm.outputDefinitions()
        if not algorithm.parameterDefinition(output.name())
    }
    return {**{entry.name(): describe(entry) for entry in algorithm.parameterDefinitions()}, **results}


def describe_api():
    def describe(member):
        if inspect.isclass(member):
            return {entry.name: entry.value for entry in member} if issubclass(member, Enum) else "class"
        return {
            name: ("keyword" if entry.kind is entry.KEYWORD_ONLY else f"position {position}")
            + ("" if entry.default is entry.empty else f", default {getattr(entry.default, 'value', entry.default)!r}")
            for position, (name, entry) in enumerate(inspect.signature(member).parameters.items())
        }

    return {name: describe(getattr(api, name)) for name in api.__all__}
