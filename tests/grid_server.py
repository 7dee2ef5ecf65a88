"""The official grids on loopback."""

from contextlib import contextmanager

from geotecto.geotecto_plugin.core.frames.grids import OFFICIAL_GRIDS
from geotecto.tests.loopback import QuietHandler, serving


@contextmanager
def grid_server(reference):
    """Serves `files` on loopback, notes each request in `asked`, and calls `on_request` first."""

    class Handler(QuietHandler):
        def do_GET(self):
            name = self.path.rpartition("/")[2]
            served.asked.append(name)
            served.on_request()
            content = served.files.get(name)
            self.send_response(200 if content else 404)
            self.end_headers()
            self.wfile.write(content or b"")

    with serving(Handler) as served:
        served.files = {grid.name: (reference / "grids" / grid.name).read_bytes() for grid in OFFICIAL_GRIDS}
        served.asked, served.on_request = [], lambda: None
        served.handle_error = lambda *arguments: None
        served.address = f"http://127.0.0.1:{served.server_port}/grids"
        yield served
