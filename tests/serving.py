"""A server on loopback and a browser, for the tests and the benchmark."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, Error, Playwright

ROOT = Path(__file__).parent.parent
CHECKOUT = (sys.executable, "-m", "streamlit", "run", str(ROOT / "app.py"))
SUB_PATH = "/courses/practice"
"""Its last word is also the name of a page, which must not confuse the site."""
BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
)
QUIET = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
ONE_PROCESS = ["--process-per-site", "--disable-site-isolation-trials", "--renderer-process-limit=1"]
KEEPING_SCRIPTS = "--no-flush-bytecode --no-script-streaming --min-semi-space-size=64"
"""A script that is streamed is parsed again, though the process has it already."""
SELDOM_OPTIMIZING = "--no-turbofan --invocation-count-for-maglev=20000"
"""Optimized code is lost with its tab, which is open for a few seconds."""
LEAN = [*ONE_PROCESS, "--disable-gpu", f"--js-flags={KEEPING_SCRIPTS} {SELDOM_OPTIMIZING}"]


class Server(NamedTuple):
    url: str
    pid: int


def watched(report: Path) -> tuple[str, ...]:
    """Return the command for a server that may ask no other host, and reports what it holds."""
    return sys.executable, "-m", "tests.watched_server", str(report)


@contextmanager
def serving(
    command: Sequence[str] = CHECKOUT, cwd: Path = ROOT, port: int = 0, **settings: str
) -> Iterator[Server]:
    """Run a server, with these further environment variables."""
    port = port or free_port()
    settings |= {
        "STREAMLIT_SERVER_PORT": str(port),
        "STREAMLIT_SERVER_HEADLESS": "true",
        "STREAMLIT_SERVER_ADDRESS": "127.0.0.1",
    }
    with tempfile.TemporaryDirectory() as folder, (log := Path(folder) / "log").open("w") as output:
        process = subprocess.Popen(command, cwd=cwd, env=os.environ | settings, stdout=output, stderr=output)
        try:
            _wait_until_listening(process, port, log)
            yield Server(f"http://127.0.0.1:{port}", process.pid)
            assert "Traceback" not in (logged := log.read_text()), logged
        finally:
            process.kill()
            process.wait()


def _wait_until_listening(process: subprocess.Popen[bytes], port: int, log: Path) -> None:
    deadline = time.monotonic() + 90
    while not _listens(port):
        if process.poll() is not None or time.monotonic() > deadline:
            raise RuntimeError(f"The server did not start:\n{log.read_text()}")
        time.sleep(0.02)


def nginx_path() -> str | None:
    return shutil.which("nginx") or shutil.which("/usr/sbin/nginx")


@contextmanager
def serving_nginx(port: int, first: Server, second: Server) -> Iterator[None]:
    """Run nginx with deploy/nginx.conf, in which only the three addresses are changed."""
    site = (ROOT / "deploy/nginx.conf").read_text(encoding="utf-8")
    addresses = {"127.0.0.1:8501": first.url, "127.0.0.1:8502": second.url, "80": f"127.0.0.1:{port}"}
    site, changes = re.subn(
        r"(?m)^( *(?:server|listen) )([\d.:]+)",
        lambda line: line[1] + addresses[line[2]].removeprefix("http://"),
        site,
    )
    assert changes == len(addresses)
    with tempfile.TemporaryDirectory() as folder, (log := Path(folder) / "log").open("w") as output:
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        paths = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
        main = (
            f"daemon off; master_process off; pid pid; events {{}} http {{ access_log off; {paths}\n{site}}}"
        )
        (Path(folder) / "nginx.conf").write_text(main, encoding="utf-8")
        command = [str(nginx_path()), "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
        process = subprocess.Popen(command, stdout=output, stderr=output)
        try:
            _wait_until_listening(process, port, log)
            yield
        finally:
            process.kill()
            process.wait()


class FileServer(ThreadingHTTPServer):
    """Serves a folder under a sub-path, as an old server does: it knows no type but those of a plain page."""

    def __init__(self, folder: Path) -> None:
        super().__init__(("127.0.0.1", 0), _FileHandler)
        self.folder = folder
        self.url = f"http://127.0.0.1:{self.server_port}{SUB_PATH}"
        self.downloads: list[str] = []
        """The path of each file whose content was sent."""
        self.withheld = "nothing"
        """The end of a path that is answered as missing."""

    def handle_error(self, *_: object) -> None:
        """Ignore a tab that closes during a download."""


class _FileHandler(SimpleHTTPRequestHandler):
    server: FileServer

    def translate_path(self, path: str) -> str:
        self.directory = str(self.server.folder)
        is_served = path.startswith(SUB_PATH) and not path.endswith(self.server.withheld)
        return super().translate_path(path.removeprefix(SUB_PATH) if is_served else "/missing")

    def guess_type(self, path: object) -> str:
        is_plain = str(path).endswith((".html", ".css", ".js", ".svg"))
        return super().guess_type(str(path)) if is_plain else "application/octet-stream"

    def log_request(self, code: int | str = "", size: int | str = "") -> None:
        if code == 200:
            self.server.downloads.append(self.path)

    def log_message(self, *_: object) -> None:
        pass


@contextmanager
def serving_files(folder: Path) -> Iterator[FileServer]:
    with FileServer(folder) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def _listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def chromium_paths(names: Sequence[str] = BROWSERS) -> Iterator[str]:
    return filter(None, map(shutil.which, names))


def launch(playwright: Playwright, lean: bool = False) -> Browser:
    """Launch a Chromium or Chrome found here, or else install Playwright's own. Raise `Error` on failure.

    A lean one opens pages sooner. It is for tests: a benchmark needs the browser that users have.
    """
    flags = [*QUIET, *LEAN] if lean else QUIET
    for path in chromium_paths(("chromium-headless-shell", *BROWSERS) if lean else BROWSERS):
        try:
            return playwright.chromium.launch(executable_path=path, args=flags)
        except Error:
            continue  # such as Ubuntu's stand-in for a snap
    if not Path(playwright.chromium.executable_path).exists():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)
    return playwright.chromium.launch(args=flags)
