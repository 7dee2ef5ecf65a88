"""A proxy on loopback that refuses every request, and notes its host."""

from contextlib import contextmanager

from geotecto.tests.loopback import QuietHandler, serving


@contextmanager
def refusing_proxy(profile):
    """Makes it the profile's proxy for all but loopback, and yields the list of what was asked for."""
    asked = []

    class Handler(QuietHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(502)

        do_CONNECT = do_POST = do_GET

    with serving(Handler) as server:
        with profile.settings.open("a", encoding="utf-8") as settings:
            settings.write(
                "\n[proxy]\nproxyEnabled=true\nproxyType=HttpProxy\nproxyHost=127.0.0.1\n"
                f"proxyPort={server.server_port}\nnoProxyUrls=http://127.0.0.1\n"
            )
        yield asked
