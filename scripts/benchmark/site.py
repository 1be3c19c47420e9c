"""Runs the bmj binary with its own data folder, and provides a minimal HTTP client with little overhead."""

import gzip
import json
import os
import re
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from subprocess import DEVNULL, PIPE
from typing import Any
from urllib.parse import urlencode

from .corpus import Record

PASSWORD = "only for the benchmark"


def seconds(work: Callable[..., object], *arguments: Any) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def peak_megabytes(pid: int) -> float:
    """Returns the peak resident memory of a process, or 0 once the process has ended."""
    return sum(map(int, re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text()))) / 1024


def wait_until(holds: Callable[[], object], pause: float = 0.005) -> None:
    deadline = time.monotonic() + 900
    while not holds():
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(pause)


class Client:
    def __init__(self, port: int, encoding: str = "gzip") -> None:
        self.encoding = encoding
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.input = self.socket.makefile("rb")
        self.cookies: dict[str, str] = {}
        self.headers: dict[str, str] = {}

    def send(self, path: str, body: bytes = b"", kind: str = "application/x-www-form-urlencoded") -> tuple[int, bytes]:
        """Sends a request, and returns the status and the body without decompressing it."""
        cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        head = f"{'POST' if body else 'GET'} {path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: {self.encoding}\r\n"
        head += f"Cookie: {cookies}\r\nContent-Type: {kind}\r\nContent-Length: {len(body)}\r\n\r\n"
        self.socket.sendall(head.encode() + body)
        # Without an immediate ACK, a server that answers in two packets waits 40 ms before the
        # second.
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
        status, self.headers = int(self.input.readline().split()[1]), {}
        while line := self.input.readline().strip().decode():
            name, value = line.split(": ", 1)
            self.headers[name] = value
            if name == "set-cookie":
                self.cookies |= dict(re.findall(r"^(\w+)=(\w+)", value))
        if "content-length" in self.headers:
            return status, self.input.read(int(self.headers["content-length"]))
        chunks: list[bytes] = []
        while not chunks or chunks[-1]:
            chunks.append(self.input.read(int(self.input.readline(), 16) + 2)[:-2])
        return status, b"".join(chunks)

    def get(self, path: str) -> bytes:
        status, body = self.send(path)
        if status != 200:
            raise RuntimeError(f"{path}: {status}")
        return body

    def text(self, path: str) -> str:
        body = self.get(path)
        return (gzip.decompress(body) if "content-encoding" in self.headers else body).decode()

    def with_token(self, fields: dict[str, str]) -> dict[str, str]:
        """Adds an editor's token to a form's fields. It comes from a small page, so that no large one is drawn."""
        return fields | {"csrf": re.findall(r'name="csrf" value="(\w+)"', self.text("/admin/uploads"))[0]}

    def post(self, path: str, fields: dict[str, str], expected: int) -> None:
        """Sends a form that has its token already, so that only the form's own time is measured."""
        status, _ = self.send(path, urlencode(fields).encode())
        if status != expected:
            raise RuntimeError(f"{path}: {status}")

    def submit(self, path: str, fields: dict[str, str], file: Path | None = None) -> str:
        """Submits a page's form, and returns the URL that it redirects to."""
        fields = fields | {"csrf": re.findall(r'name="csrf" value="(\w+)"', self.text(path))[0]}
        if file:
            part = '\r\n--the-border\r\nContent-Disposition: form-data; name="{}"{}\r\n\r\n'
            start = part.format("csrf", "") + fields["csrf"] + part.format("file", f'; filename="{file.name}"')
            body = start.encode() + file.read_bytes() + b"\r\n--the-border--\r\n"
            self.send(path, body, "multipart/form-data; boundary=the-border")
        else:
            self.send(path, urlencode(fields).encode())
        return self.headers["location"]


class Site:
    def __init__(self, programs: Path, folder: Path) -> None:
        self.programs, self.folder = programs, folder
        self.environment = os.environ | {"BMJ_DATA_DIR": str(folder), "DATABASE_URL": ""}
        self.port = self.pid = 0

    def run(self, *arguments: str | Path, given: str = "") -> bytes:
        command = [self.programs / "bmj", *arguments]
        ran = subprocess.run(command, env=self.environment, input=given.encode(), capture_output=True, check=False)
        if ran.returncode:
            raise RuntimeError(ran.stderr.decode()[-1000:])
        return ran.stdout

    def parse(self, file: Path) -> list[Record]:
        return [json.loads(line) for line in self.run("parse", file).splitlines()]

    def client(self) -> Client:
        return Client(self.port)

    def editor(self) -> Client:
        if not self.run("user", "list"):
            self.run("user", "add", "editor", "--password-stdin", given=PASSWORD)
        client = self.client()
        client.submit("/admin/login", {"name": "editor", "password": PASSWORD})
        return client

    @contextmanager
    def serving(self) -> Iterator[float]:
        """Runs the server. Yields the seconds that it took to become healthy, including the start of PostgreSQL."""
        start = time.perf_counter()
        command: list[str | Path] = [self.programs / "bmj", "serve", "--listen", "127.0.0.1:0"]
        with subprocess.Popen(command, env=self.environment, stdout=PIPE, stderr=DEVNULL, text=True) as server:
            try:
                assert server.stdout
                self.port, self.pid = int(re.findall(r":(\d+)/", server.stdout.readline())[0]), server.pid
                client = self.client()
                wait_until(lambda: client.send("/healthz")[0] == 200)
                yield time.perf_counter() - start
            finally:
                server.terminate()
