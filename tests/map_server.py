"""A WMS and XYZ server on loopback that draws simulated ground, with a red disc at a known place."""

from contextlib import contextmanager
from struct import pack
from urllib.parse import parse_qsl, urlsplit
from zlib import compress, crc32

import numpy as np

from geotecto.tests.loopback import QuietHandler, serving

HALF_WORLD = 20037508.342789244
CAPABILITIES = """<?xml version="1.0"?>
<WMS_Capabilities version="1.3.0" xmlns="http://www.opengis.net/wms" xmlns:xlink="http://www.w3.org/1999/xlink">
<Service><Name>WMS</Name><Title>Simulated</Title></Service>
<Capability><Request><GetMap><Format>image/jpeg</Format><Format>image/png</Format>
<DCPType><HTTP><Get><OnlineResource xlink:href="{address}/wms?"/></Get></HTTP></DCPType></GetMap></Request>
<Layer><Name>1</Name><Title>Ground</Title><CRS>EPSG:3857</CRS><CRS>EPSG:5514</CRS>
<EX_GeographicBoundingBox><westBoundLongitude>11</westBoundLongitude><eastBoundLongitude>24</eastBoundLongitude>
<southBoundLatitude>47</southBoundLatitude><northBoundLatitude>52</northBoundLatitude></EX_GeographicBoundingBox>
</Layer></Capability></WMS_Capabilities>"""
FIELD_COLOURS = np.array([[44, 66, 42], [70, 96, 56], [112, 126, 80], [168, 156, 116], [196, 192, 184], [58, 80, 52]])


def ground(box, width, height, disc):
    """Fields from dark forest to light concrete, as PNG."""
    east, north = np.meshgrid(
        box[0] + (np.arange(width) + 0.5) * (box[2] - box[0]) / width,
        box[3] - (np.arange(height) + 0.5) * (box[3] - box[1]) / height,
    )
    along, across = np.floor((0.9 * east + 0.4 * north) / 520), np.floor((0.9 * north - 0.4 * east) / 310)
    pixels = FIELD_COLOURS[(np.abs(np.sin(12.9898 * along + 78.233 * across)) * 43758.5).astype(int) % 6]
    if disc is not None:
        pixels[np.hypot(east - disc[0], north - disc[1]) < 3] = (255, 0, 0)
    lines = np.insert(pixels.reshape(height, -1), 0, 0, axis=1).astype(np.uint8)
    chunks = (b"IHDR" + pack(">2I5B", width, height, 8, 2, 0, 0, 0), b"IDAT" + compress(lines.tobytes(), 1), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        pack(">I", len(part) - 4) + part + pack(">I", crc32(part)) for part in chunks
    )


@contextmanager
def map_server(disc=None):
    """Yields its address. /wms and /tiles/z/x/y answer, and any other path is not found."""

    class Handler(QuietHandler):
        def do_GET(self):
            url = urlsplit(self.path)
            query = {key.upper(): value for key, value in parse_qsl(url.query)}
            if url.path.startswith("/tiles/"):
                zoom, column, row = map(int, url.path.split("/")[2:])
                size = 2 * HALF_WORLD / 2**zoom
                west, top = column * size - HALF_WORLD, HALF_WORLD - row * size
                self.answer("image/png", ground((west, top - size, west + size, top), 256, 256, disc))
            elif url.path != "/wms":
                self.send_error(404)
            elif query.get("REQUEST") == "GetMap":
                box = [float(value) for value in query["BBOX"].split(",")]
                self.answer("image/png", ground(box, int(query["WIDTH"]), int(query["HEIGHT"]), disc))
            else:
                self.answer("text/xml", CAPABILITIES.format(address=address).encode())

        def answer(self, kind, body):
            self.send_response(200)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Length", str(len(body)))
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(body)

    with serving(Handler) as server:
        address = f"http://127.0.0.1:{server.server_port}"
        yield address
