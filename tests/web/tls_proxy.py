"""A reverse proxy on loopback that does what the nginx block of docs/server.md does."""

import http.client
import http.server
import ssl
import subprocess
import threading
from urllib.parse import quote, unquote

FOLDER = "/estiva/"


class Forwarder(http.server.BaseHTTPRequestHandler):
    def forward(self):
        path, mark, query = self.path.partition("?")
        if not path.startswith(FOLDER):
            self.send_error(404)
            return
        # nginx decodes the path, speaks HTTP/1.0, and passes the Host on as it is told to.
        target = "/" + quote(unquote(path.removeprefix(FOLDER))) + mark + query
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        upstream = http.client.HTTPConnection("127.0.0.1", self.server.upstream_port, timeout=120)
        upstream._http_vsn_str = "HTTP/1.0"
        upstream.request(self.command, target, body, dict(self.headers) | {"Connection": "close"})
        response = upstream.getresponse()
        self.send_response_only(response.status)
        for name, value in response.getheaders():
            if name == "Location":
                value = value.replace("/", FOLDER, 1) if value.startswith("/") else value
            if name == "Set-Cookie":
                value = value.replace("Path=/", "Path=" + FOLDER)
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(response.read())
        upstream.close()

    do_GET = do_POST = do_PUT = do_DELETE = forward


class TlsProxy(http.server.ThreadingHTTPServer):
    def __init__(self, upstream_port, host, folder):
        super().__init__(("127.0.0.1", 0), Forwarder)
        self.upstream_port = upstream_port
        self.url = f"https://{host}:{self.server_port}{FOLDER}"
        pem = folder / "proxy.pem"
        words = f"req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN={host}"
        command = ["openssl", *words.split(), "-keyout", pem, "-out", pem]
        subprocess.run(command, capture_output=True, check=True)
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(pem)
        self.socket = context.wrap_socket(
            self.socket, server_side=True, do_handshake_on_connect=False
        )
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
