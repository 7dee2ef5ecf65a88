"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geotecto_plugin.core.about import ICON, version
from ._models import FOLDER, ShippedModel
from .addorthophoto import AddOrthophoto
from .adjustfile import AdjustFile
from .adjustnetwork import AdjustNetwork
from .analyseepochs import AnalyseEpochs
from .applytransformation import ApplyTransformation
from .computestrain import ComputeStrain
from .designnetwork import DesignNetwork
from .exportcoordinates import ExportCoordinates
from .exportgama import ExportGama
from .fittransformation import FitTransformation
from .importsurvey import ImportSurvey
from .installgrids import InstallGrids
from .monitoringreport import MonitoringReport
from .testdeformations import TestDeformations
from .testfault import TestFault
from .transformframe import TransformFrame
from .transformfromlocal import TransformFromLocal
from .transformfromsjtsk import TransformFromSjtsk
from .transformtolocal import TransformToLocal
from .transformtosjtsk import TransformToSjtsk

_ALGORITHMS = (
    AddOrthophoto,
    AdjustFile,
    AdjustNetwork,
    AnalyseEpochs,
    ApplyTransformation,
    ComputeStrain,
    DesignNetwork,
    ExportCoordinates,
    ExportGama,
    FitTransformation,
    ImportSurvey,
    InstallGrids,
    MonitoringReport,
    TestDeformations,
    TestFault,
    TransformFrame,
    TransformFromLocal,
    TransformFromSjtsk,
    TransformToLocal,
    TransformToSjtsk,
)


class GeotectoProvider(QgsProcessingProvider):
    """Geotecto in the toolbox."""

    def __init__(self) -> None:
        super().__init__()
        self._registered = False
        QgsApplication.processingRegistry().providerAdded.connect(self._add_models)

    def _add_models(self, provider_id: str) -> None:
        """A model finds its steps in the registry, so it can be read only once the provider is there."""
        if provider_id == self.id():
            QgsApplication.processingRegistry().providerAdded.disconnect(self._add_models)
            self._registered = True
            self.refreshAlgorithms()

    def id(self) -> str:
        return "geotecto"

    def name(self) -> str:
        return "Geotecto"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        return "gpkg"

    def loadAlgorithms(self) -> None:
        for algorithm in _ALGORITHMS:
            self.addAlgorithm(algorithm())
        for path in sorted(FOLDER.glob("*.model3")) if self._registered else ():
            self.addAlgorithm(ShippedModel(path))
