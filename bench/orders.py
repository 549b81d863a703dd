#!/usr/bin/env python3
"""Prints the figures of an order application beside the same in Python with SQLite: orders.py [COUNT [ROUNDS]].

Needs GNU time. The files go under target/, so that syncs reach a real disk, and take about 700 MB.
"""

import csv
import datetime
import random
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from measure import ROOT, TOOL, Command, build, ms, peak_megabytes, require, row, run, table

SOURCES = ROOT / "bench/shop"
VERSIONS = ["by-hand", "indexed"]
SMALL = ["--memory", "64M"]


def write_orders(path: Path, count: int) -> None:
    dice = random.Random(1)
    days = [(datetime.date(2020, 1, 1) + datetime.timedelta(day)).isoformat() for day in range(1826)]
    with path.open("w", newline="", encoding="utf-8") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["id", "customer", "name", "date", "amount", "status", "note"])
        for number in range(1, count + 1):
            customer = dice.randrange(count // 20)
            name = f"Café, {customer}" if customer % 7 == 0 else f"Shop {customer}"
            day, amount = dice.choice(days), f"{dice.randrange(1, 100000) / 100:.2f}"
            status, note = dice.choice(["new", "paid", "shipped", "void"]), "" if number % 3 else f"note {number}"
            out.writerow([f"O{number:08}", f"C{customer:07}", name, day, amount, status, note])


class Shops:
    """Both versions in TOOL, and then the peer."""

    def __init__(self, work: Path) -> None:
        self.work = work
        self.files = [*(work / f"{version}.image" for version in VERSIONS), work / "peer.sqlite"]

    def empty(self) -> None:
        for file in self.files:
            file.unlink(missing_ok=True)
        for image, version in zip(self.files, VERSIONS):
            run([TOOL, "new", image])
            run([TOOL, "file-in", image, SOURCES / "model.tool", SOURCES / f"{version}.tool"])

    def commands(self, job: str, options: Sequence[str] = (), file: Path | None = None) -> list[Command]:
        code = f"Db {job}: '{file}' asFile" if file else f"Db {job}"
        ours: list[Command] = [[TOOL, "eval", "-i", image, *options, code] for image in self.files[:-1]]
        return [*ours, [sys.executable, SOURCES / "peer.py", self.files[-1], job, *([file] if file else [])]]


def compare(label: str, commands: list[Command], rounds: int, prepare: Callable[[], None] = lambda: None) -> None:
    """The least time of each, in turns. All must give one answer."""
    turns = []
    for _ in range(rounds):
        prepare()
        runs = [run(command) for command in commands]
        if len({each.out for each in runs}) != 1:
            sys.exit(f"the shops disagree on {label}: {runs}")
        turns.append([each.seconds for each in runs])
    *ours, peer = (min(column) for column in zip(*turns))
    row(label, *(f"{ms(each)} ({each / peer:.2f})" for each in ours), ms(peer))


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    rounds = int(sys.argv[2]) if len(sys.argv) > 2 else 3
    require("time")
    build()
    with tempfile.TemporaryDirectory(dir=ROOT / "target") as folder:
        shops, orders, out = Shops(Path(folder)), Path(folder, "orders.csv"), Path(folder, "out.csv")
        write_orders(orders, count)
        table(f"{count:,} orders", "indexes by hand", "IndexedSet", "Python and SQLite")
        compare("import", shops.commands("import", ["--save"], orders), rounds, shops.empty)
        row("file", *(f"{file.stat().st_size / 1e6:.0f} MB" for file in shops.files))
        compare("export", shops.commands("export", file=out), rounds)
        compare("one month's range, from a fresh process", shops.commands("range"), 5 * rounds)
        row("its peak resident size", *(f"{peak_megabytes(each):.0f} MB" for each in shops.commands("range")))
        compare("top customers", shops.commands("top"), rounds)
        compare("top customers under `--memory 64M`", shops.commands("top", SMALL), rounds)
        compare("import under `--memory 64M`", shops.commands("import", ["--save", *SMALL], orders), 1, shops.empty)


if __name__ == "__main__":
    main()
