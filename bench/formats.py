#!/usr/bin/env python3
"""Prints the times of some jobs on text beside CPython's: formats.py [JOB]...

Each side reads its input and then times the job alone. The two must give one checksum.
"""

import csv
import json
import sys
import tempfile
from pathlib import Path

from measure import ROOT, TOOL, Command, build, ms, row, run, table
from orders import write_orders

SOURCES = ROOT / "bench/text"
COUNT = 300_000
ROUNDS = 5
# Each job's label, and its input.
JOBS = {
    "dates": (f"parse {COUNT:,} dates", "dates.txt"),
    "base64": ("Base64 of 16 MB, and back", "orders.csv"),
    "regex": (f"replace {COUNT:,} matches of a regex", "orders.csv"),
    "groups": ("the same, with text made of its groups", "orders.csv"),
    "json": (f"parse, change and print {COUNT:,} JSON records", "orders.json"),
    "decimals": (f"read {COUNT:,} amounts, and print them to two places", "amounts.txt"),
    "csv": (f"read {COUNT:,} rows of CSV", "orders.csv"),
}


def write_inputs(work: Path) -> None:
    write_orders(work / "orders.csv", COUNT)
    with (work / "orders.csv").open(encoding="utf-8", newline="") as file:
        orders = list(csv.DictReader(file))
    (work / "dates.txt").write_text("".join(each["date"] + "\n" for each in orders))
    (work / "amounts.txt").write_text("".join(each["amount"] + "\n" for each in orders))
    records = [{**each, "cents": round(float(each["amount"]) * 100), "tags": ["web", 1.5]} for each in orders]
    (work / "orders.json").write_text(json.dumps(records, ensure_ascii=False), encoding="utf-8")


def main() -> None:
    jobs = sys.argv[1:] or list(JOBS)
    if not set(jobs) <= set(JOBS):
        sys.exit(f"usage: formats.py [{' | '.join(JOBS)}]...")
    build()
    with tempfile.TemporaryDirectory() as folder:
        work, image = Path(folder), Path(folder, "jobs.image")
        write_inputs(work)
        run([TOOL, "new", image])
        run([TOOL, "file-in", image, SOURCES / "formats.tool"])
        table("", "TOOL", f"CPython {sys.version_info.major}.{sys.version_info.minor}")
        for job in jobs:
            label, name = JOBS[job]
            commands: list[Command] = [
                [TOOL, "eval", "-i", image, f"Jobs run: '{job}' on: '{work / name}'"],
                [sys.executable, SOURCES / "peer.py", job, work / name],
            ]
            rounds = [[run(command) for command in commands] for _ in range(ROUNDS)]
            if len({each.figure("checksum") for each in rounds[0]}) != 1:
                sys.exit(f"the two disagree on {job}: {rounds[0]}")
            ours, peer = (min(each.figure("microseconds") for each in column) / 1e6 for column in zip(*rounds))
            row(label, f"{ms(ours)} ({ours / peer:.2f})", ms(peer))


if __name__ == "__main__":
    main()
