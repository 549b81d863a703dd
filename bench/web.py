#!/usr/bin/env python3
"""Prints the HTTP server's figures beside Node's, by wrk on loopback.

Needs wrk, Node 20 and npm. The first run installs better-sqlite3 under target/, where the files go too.
"""

import os
import re
import resource
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from measure import ROOT, TOOL, Command, build, require, row, run, table

SOURCES = ROOT / "bench/serving"
MODULES = ROOT / "target/node/node_modules"
ROUNDS = 7
SECONDS = 2
IDLE = 1000


@dataclass
class Server:
    pid: int
    port: int

    def url(self, path: str) -> str:
        return f"http://127.0.0.1:{self.port}{path}"

    def get(self, path: str) -> str:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(self.url(path)) as response:
            return str(response.read().decode())

    def load(self, path: str, *options: str | Path) -> tuple[int, float]:
        """How many requests were answered, and how many a second. None may fail."""
        out = run(["wrk", "-t1", "-c32", f"-d{SECONDS}s", *options, self.url(path)]).out
        found = re.search(r"(\d+) requests in.*Requests/sec: *([\d.]+)", out, re.DOTALL)
        if not found or "Non-2xx" in out or "Socket errors" in out:
            sys.exit(f"some requests failed:\n{out}")
        return int(found[1]), float(found[2])

    def megabytes(self) -> float:
        return int(run(["ps", "-o", "rss=", "-p", self.pid]).out) / 1024

    def cpu_milliseconds(self) -> float:
        tasks = Path(f"/proc/{self.pid}/task").glob("*/schedstat")
        return sum(int(each.read_text().split()[0]) for each in tasks) / 1e6


@contextmanager
def serving(command: Command) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    process = subprocess.Popen([*map(str, command), str(port)], env={**os.environ, "NODE_PATH": str(MODULES)})
    try:
        server = Server(process.pid, port)
        for _ in range(500):
            with socket.socket() as attempt:
                if attempt.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.02)
        yield server
    finally:
        process.terminate()
        process.wait()


def compare(label: str, servers: list[Server], path: str, *options: str | Path) -> list[int]:
    """Prints the median rates, and answers how many requests each has answered."""
    columns = list(zip(*([server.load(path, *options) for server in servers] for _ in range(ROUNDS))))
    ours, peer = (statistics.median(rate for _, rate in column) for column in columns)
    row(label, f"{ours:,.0f} ({ours / peer:.2f})", f"{peer:,.0f}")
    return [sum(count for count, _ in column) for column in columns]


def growth(server: Server) -> str:
    before, count = server.megabytes(), 0
    while count < 1_000_000:
        count += server.load("/parts/a1")[0]
    return f"{before:.1f} MB, then {server.megabytes():.1f} MB"


def hold(server: Server) -> str:
    """Each connection makes a request before and after the wait."""
    request, before = b"GET /total HTTP/1.1\r\nhost: a\r\n\r\n", server.megabytes()
    with ExitStack() as stack:
        held = [stack.enter_context(socket.create_connection(("127.0.0.1", server.port))) for _ in range(IDLE)]

        def ask_all() -> None:
            for each in held:
                each.sendall(request)
                if not each.recv(4096).startswith(b"HTTP/1.1 200"):
                    sys.exit("a connection was lost")

        ask_all()
        start = server.cpu_milliseconds()
        time.sleep(5)
        used, more = server.cpu_milliseconds() - start, server.megabytes() - before
        ask_all()
    return f"{more:.0f} MB more; {used:.1f} ms of CPU"


def main() -> None:
    require("wrk", "node", "npm")
    build()
    if not (MODULES / "better-sqlite3").exists():
        run(["npm", "install", "--prefix", MODULES.parent, "better-sqlite3@12"])
    resource.setrlimit(resource.RLIMIT_NOFILE, (4 * IDLE, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    with tempfile.TemporaryDirectory(dir=ROOT / "target") as folder, ExitStack() as stack:
        image = Path(folder, "web.image")
        run([TOOL, "new", image])
        servers = [
            stack.enter_context(serving([TOOL, "run", "-i", image, SOURCES / "server.tool"])),
            stack.enter_context(serving(["node", SOURCES / "peer.js", Path(folder, "web.sqlite")])),
        ]
        if len({server.get("/parts/a1") for server in servers}) != 1:
            sys.exit("the servers disagree")
        table("32 connections", "TOOL", "Node")
        compare("a small JSON reply: a second", servers, "/parts/a1")
        row("resident size, before and after a million more", growth(servers[0]), "")
        counts = compare("a durable write: a second", servers, "/count", "-s", SOURCES / "post.lua")
        if any(int(server.get("/total")) < count for server, count in zip(servers, counts)):
            sys.exit("a write that was answered has been lost")
        row(f"{IDLE:,} connections, idle for five seconds", *map(hold, servers))
        run([TOOL, "check", image])


if __name__ == "__main__":
    main()
