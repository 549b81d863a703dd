#!/usr/bin/env python3
"""Prints the store's figures beside SQLite's and LMDB's.

Needs a C compiler, the headers of both libraries, the sqlite3 command and GNU time. The files go
under target/, so that syncs reach a real disk, and take about 3 GB. Name some of PARTS to run only those.
"""

import json
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from measure import ROOT, TOOL, Command, Run, build, ms, peak_megabytes, require, row, run, table, typical

SOURCES = ROOT / "bench/store"
BUDGET_MEGABYTES = 64
PARTS = ["records", "commits", "alone", "space", "transfers"]
ACCOUNTS = 1000
TRANSFER_SECONDS = 3
ROUNDS = 5


class Stores:
    """The same records in each of the three."""

    def __init__(self, work: Path, count: int) -> None:
        self.work, self.count = work, count
        self.files = [work / f"{count}.{kind}" for kind in ("image", "sqlite", "lmdb")]

    def commands(self, task: str) -> list[Command]:
        image, sqlite, lmdb = self.files
        return [
            [TOOL, "eval", "-i", image, f"Records {task}: {self.count}"],
            [self.work / "sqlite", sqlite, task, self.count],
            [self.work / "lmdb", lmdb, task, self.count],
        ]

    def best(self, task: str, figure: str) -> tuple[list[float], Run]:
        """The least seconds of each, in three turns, and TOOL's last run. All three must agree."""
        rounds = [[run(command) for command in self.commands(task)] for _ in range(3)]
        if len({each.figure("checksum") for each in rounds[-1]}) != 1:
            raise SystemExit(f"the stores disagree on {task}: {rounds[-1]}")
        seconds = [[each.figure(figure) / 1e6 if figure else each.seconds for each in turn] for turn in rounds]
        return [min(column) for column in zip(*seconds)], rounds[-1][0]


def new_image(path: Path) -> Path:
    path.unlink(missing_ok=True)
    run([TOOL, "new", path])
    run([TOOL, "file-in", path, SOURCES / "records.tool"])
    return path


def build_peers(work: Path) -> None:
    for peer, library in (("sqlite", "sqlite3"), ("lmdb", "lmdb")):
        run(["cc", "-O2", "-o", work / peer, SOURCES / "peer.c", SOURCES / f"{peer}.c", f"-l{library}"])


def compare(work: Path, count: int) -> None:
    stores = Stores(work, count)
    image, sqlite, _ = stores.files
    table(f"{count:,} records", "TOOL", "SQLite", "LMDB")
    turns = []
    for _ in range(3 if count <= 1_000_000 else 1):
        for file in work.glob(f"{count}.*"):
            file.unlink()
        new_image(image)
        turns.append([run(command).seconds for command in stores.commands("create")])
    row("create and save", *(ms(min(times)) for times in zip(*turns)))
    row("file", *(f"{file.stat().st_size / 1e6:.0f} MB" for file in stores.files))

    read, query, empty = typical(
        [
            [TOOL, "eval", "-i", image, f"(All at: {count // 2}) name"],
            ["sqlite3", sqlite, f"select name from records where id = {count // 2}"],
            [TOOL, "eval", "-i", new_image(work / "empty.image"), "'record 1'"],
        ],
        200,
    )
    row("start, read one, exit", f"{ms(read)} (empty image: {ms(empty)})", ms(query), "")
    row("follow 328,000 links, from a fresh process", *map(ms, stores.best("follow", "")[0]))
    row("follow them again, warm", *map(ms, stores.best("followTwice", "microseconds")[0]))


def alone(work: Path) -> None:
    table("TOOL alone", "")
    image = new_image(work / "large.image")
    options = ["--memory", f"{BUDGET_MEGABYTES}M", "--max-unsaved", "4G"]
    peak = peak_megabytes([TOOL, "eval", "-i", image, *options, "Records buildAndScan: 10000000"])
    size = image.stat().st_size / 2**20
    row(f"build, save and scan a {size:.0f} MB image under `--memory {BUDGET_MEGABYTES}M`", f"peak resident {peak:.0f} MB")

    churn = run([TOOL, "eval", "-i", new_image(image), "--stats", "Records churn: 3333333"])
    usual, longest = (churn.figure(f"{name} pause in microseconds") / 1e6 for name in ("99.9th percentile", "longest"))
    pauses = f"{churn.figure('young collections'):,.0f} pauses; 99.9% under {ms(usual)}; longest {ms(longest)}"
    row("10 million live objects under churn", pauses)

    rounds = run([TOOL, "eval", "-i", new_image(image), "Records replace: 100000"])
    sizes = ", ".join(f"{rounds.figure(f'round {n}') / 1e6:.1f}" for n in (1000, 2500, 5000, 10000))
    row("replace 1,000 of 100,000 records and save: file after 1,000, 2,500, 5,000 and 10,000 rounds", f"{sizes} MB")


def live_megabytes(image: Path) -> float:
    return json.loads(run([TOOL, "info", "--json", image]).out)["newest"]["bytes"] / 1e6


def space(work: Path) -> None:
    table("space, in TOOL alone", "")
    image, keys, records = new_image(work / "space.image"), 3_000_000, 300_000
    empty = live_megabytes(image)
    run([TOOL, "eval", "-i", image, f"Records fill: {keys}"])
    added = run([TOOL, "eval", "-i", image, f"Records extend: {keys}"])
    row(f"add a key to a Dictionary of {keys:,} and commit: most written in 500", f"{added.figure('most bytes') / 1024:.0f} KiB")
    row("add as many again: the longest that one took", ms(added.figure("longest") / 1e6))
    full = live_megabytes(image)
    run([TOOL, "eval", "-i", image, f"Records thin: {keys}"])
    row("remove 99.9% and save: live data, less that of an empty image", f"{full - empty:.0f} MB, then {live_megabytes(image) - empty:.2f} MB")

    run([TOOL, "eval", "-i", new_image(image), f"Records create: {records}"])
    run([TOOL, "eval", "-i", image, f"Records scatter: {records}"])
    size, live = image.stat().st_size / 1e6, live_megabytes(image)
    row(f"40 saves that each change a scattered 1% of {records:,} records", f"{size:.0f} MB for {live:.0f} MB live ({size / live:.2f})")


def create(work: Path, count: int) -> Stores:
    stores = Stores(work, count)
    for file in work.glob(f"{count}.*"):
        file.unlink()
    new_image(stores.files[0])
    for command in stores.commands("create"):
        run(command)
    return stores


def microseconds(figure: float) -> str:
    return f"{figure:,.{1 if figure < 10 else 0}f} µs"


def one_run(work: Path, count: int) -> None:
    stores = create(work, count)
    table(f"one run, {count:,} records", "TOOL", "SQLite", "LMDB")
    rounds = [[run(command) for command in stores.commands("change")] for _ in range(ROUNDS)]
    if len({each.figure("checksum") for each in rounds[-1]}) != 1:
        sys.exit(f"the stores disagree: {rounds[-1]}")
    times = [statistics.median(each.figure("microseconds") for each in column) for column in zip(*rounds)]
    row("change one and commit", *(f"{microseconds(each)} ({each / times[1]:.2f})" for each in times))
    most = [rounds[-1][0].figure(f"most bytes for a {what}") / 1024 for what in ("field", "slot")]
    row("most written for one field; for one slot of the List", "{:.0f} KiB; {:.0f} KiB".format(*most), "", "")

    overheads = run(stores.commands("overheads")[0])
    for label, name in (
        ("refresh, with nothing new", "refresh"),
        ("a transaction that only reads", "read"),
        ("change one and abort", "abort"),
    ):
        row(label, microseconds(overheads.figure(name) / 1000), "", "")
    script = work / "catch-up.tool"
    script.write_text(f"Records catchUp: {count}")
    caught_up = run([TOOL, "run", "-i", stores.files[0], script, TOOL])
    row("refresh, and read the one record that another run changed", microseconds(caught_up.figure("microseconds")), "", "")


def together(stores: Stores, peer: int, processes: int) -> list[Run]:
    start = int((time.time() + 0.2) * 1e6)
    command: Command = [*stores.commands("transfer")[peer], start]
    if peer == 0:
        command = [TOOL, "eval", "-i", stores.files[0], f"Records transfer: {ACCOUNTS} from: {start}"]
    with ThreadPoolExecutor(processes) as pool:
        return list(pool.map(run, [command] * processes))


def transfers(work: Path) -> None:
    stores = create(work, ACCOUNTS)
    totals = [run(command).figure("checksum") for command in stores.commands("total")]
    table(f"transfers between two of {ACCOUNTS:,} accounts", "TOOL", "SQLite", "LMDB")
    for processes in (1, 4, 16):
        columns = list(zip(*([together(stores, peer, processes) for peer in range(3)] for _ in range(ROUNDS))))
        counts = [[[each.figure("transfers") for each in runs] for runs in column] for column in columns]
        rates = [statistics.median(map(sum, column)) / TRANSFER_SECONDS for column in counts]
        row(f"{processes} at once: a second", *(f"{rate:,.0f} ({rate / rates[1]:.2f})" for rate in rates))
        if processes > 1:
            shares = [min(min(each) / statistics.mean(each) for each in column) for column in counts]
            row("the least that one made, against an even share", *(f"{share:.0%}" for share in shares))
            waits = [max(each.figure("longest") for runs in column for each in runs) for column in columns]
            row("the longest that one took", *(ms(wait / 1e6) for wait in waits))
    if [run(command).figure("checksum") for command in stores.commands("total")] != totals:
        sys.exit("money has been lost or made")
    run([TOOL, "check", stores.files[0]])


def main() -> None:
    parts = sys.argv[1:] or PARTS
    if not set(parts) <= set(PARTS):
        sys.exit(f"usage: store.py [{' | '.join(PARTS)}]...")
    require("cc", "sqlite3", "time")
    build()
    with tempfile.TemporaryDirectory(dir=ROOT / "target") as folder:
        work = Path(folder)
        build_peers(work)
        for count in (1_000_000, 10_000_000):
            if "records" in parts:
                compare(work, count)
            if "commits" in parts:
                one_run(work, count)
        if "alone" in parts:
            alone(work)
        if "space" in parts:
            space(work)
        if "transfers" in parts:
            transfers(work)


if __name__ == "__main__":
    main()
