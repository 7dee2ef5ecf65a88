"""Downloads grids through QGIS's network classes, so that the user's proxy and certificates apply."""

from __future__ import annotations

from qgis.core import QgsBlockingNetworkRequest, QgsFeedback
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ..core.errors import InputError
from ..core.frames.grids import Grid
from ..core.frames.installing import Supplier
from ..core.text import tr
from .threads import freeze_proof


def server_supplier(server: str, feedback: QgsFeedback) -> Supplier:
    """The grid files directly under an http or https address."""
    if QUrl(server).scheme() not in ("http", "https") or not QUrl(server).host():
        raise InputError(
            tr("The server's address must begin with https:// or http://, but is '{address}'.").format(address=server)
        )
    return lambda grid: _download(grid, f"{server.rstrip('/')}/{grid.name}", feedback)


def _download(grid: Grid, address: str, feedback: QgsFeedback) -> bytes:
    request, stop = freeze_proof(QgsBlockingNetworkRequest()), freeze_proof(QgsFeedback())

    def watch(received: int, total: int) -> None:
        if received > grid.size:
            stop.cancel()

    # This thread is blocked meanwhile, so a queued signal would come too late.
    direct = Qt.ConnectionType.DirectConnection
    request.downloadProgress.connect(watch, direct)
    feedback.canceled.connect(stop.cancel, direct)
    try:
        outcome = request.get(QNetworkRequest(QUrl(address)), True, stop)
    finally:
        feedback.canceled.disconnect(stop.cancel)
    if stop.isCanceled():
        # Too long to be the grid, which its hash will say; or cancelled, which the next progress call will.
        return b""
    if outcome != QgsBlockingNetworkRequest.ErrorCode.NoError:
        raise InputError(
            tr(
                "{address} could not be downloaded: {reason}. Check the connection and QGIS's proxy settings, or "
                "download the file by other means and give its folder as the source."
            ).format(address=address, reason=request.errorMessage().rstrip("."))
        )
    return bytes(request.reply().content())
