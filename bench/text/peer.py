"""CPython's side of the text benchmarks: peer.py JOB FILE."""

import base64
import csv
import datetime
import io
import json
import re
import sys
import time
from collections.abc import Callable
from pathlib import Path


def dates(text: str) -> int:
    return sum(datetime.date.fromisoformat(line).day for line in text.splitlines())


def code_and_decode(text: str) -> int:
    coded = base64.b64encode(text.encode()).decode()
    return len(coded) + len(base64.b64decode(coded))


def regex(text: str) -> int:
    return len(re.sub(r"\d{4}-\d\d-\d\d", "some day", text))


def groups(text: str) -> int:
    return len(re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\3.\2.\1 AD", text))


def transform(text: str) -> int:
    paid = [each for each in json.loads(text) if each["status"] != "void"]
    for each in paid:
        each["gross"] = each["cents"] * 5 // 4
    return len(json.dumps(paid, separators=(",", ":"), ensure_ascii=False))


def decimals(text: str) -> int:
    return sum(len(f"{float(line) * 1.25:.2f}") for line in text.splitlines())


def rows(text: str) -> int:
    return sum(len(row[-1]) for row in csv.reader(io.StringIO(text)))


JOBS: dict[str, Callable[[str], int]] = {
    "dates": dates,
    "base64": code_and_decode,
    "regex": regex,
    "groups": groups,
    "json": transform,
    "decimals": decimals,
    "csv": rows,
}


def main() -> None:
    job, text = JOBS[sys.argv[1]], Path(sys.argv[2]).read_text(encoding="utf-8")
    start = time.perf_counter()
    checksum = job(text)
    print(f"microseconds: {(time.perf_counter() - start) * 1e6:.0f}\nchecksum: {checksum}")


if __name__ == "__main__":
    main()
