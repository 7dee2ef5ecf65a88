"""Makes Geotecto speak the language of QGIS."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.about import ROOT
from ..core.text import Language, set_language


def use_language(locale: str = "") -> None:
    """Translate all later texts into the language of this locale, or of QGIS. With no catalogue it is English."""
    code, translator = (locale or QgsApplication.locale())[:2].lower(), QTranslator()
    if not translator.load(str(ROOT / "i18n" / f"geotecto_{code}.qm")):
        set_language(Language())
        return
    # The catalogue is asked directly: as bytes, since PyQt would take a text for ASCII.
    set_language(Language(code, lambda text: translator.translate("Geotecto", text.encode()) or text, ","))
