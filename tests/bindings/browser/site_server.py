"""Serves a folder, notes what a page fetches, and carries the stand-in devices' bytes to an emulator."""

import gzip
import socket
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer


class Handler(SimpleHTTPRequestHandler):
    def __init__(self, request, address, server):
        super().__init__(request, address, server, directory=server.folder)

    def log_message(self, *_):
        pass

    def copyfile(self, source, target):
        content = source.read()
        self.server.fetched[self.path] = content
        target.write(content)

    def do_GET(self):
        if any(part in self.path for part in self.server.failing):
            self.send_error(503)
        else:
            super().do_GET()

    def do_POST(self):
        site, answer = self.server, b""
        body = self.rfile.read(int(self.headers["Content-Length"]))
        if self.path == "/wire/open":
            site.wire = socket.create_connection(site.printer)
        elif self.path == "/wire/write":
            site.wire.sendall(body)
        elif self.path == "/wire/read":
            answer = site.wire.recv(64)
        else:
            site.wire.shutdown(socket.SHUT_WR)
        self.send_response(200)
        self.send_header("Content-Length", str(len(answer)))
        self.end_headers()
        self.wfile.write(answer)


class Site(ThreadingHTTPServer):
    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), Handler)
        self.folder, self.fetched, self.failing, self.printer, self.wire = str(folder), {}, [], None, None
        self.address = f"http://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def handle_error(self, request, client_address):
        """A page that is left breaks its requests off."""

    def stop(self):
        self.shutdown()
        self.server_close()
        if self.wire:
            self.wire.close()

    def fonts(self):
        return sorted(path.rsplit("/", 1)[1] for path in self.fetched if path.endswith((".ttf", ".ttc")))

    def gzipped_bytes(self):
        return sum(len(gzip.compress(content, 6)) for content in self.fetched.values())
