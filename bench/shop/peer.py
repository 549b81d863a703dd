"""The order application in Python with SQLite: peer.py DATABASE (import FILE | export FILE | range | top)."""

import csv
import sqlite3
import sys

SCHEMA = """
    create table c(id text primary key, name text);
    create table o(id text primary key, c text references c, date text, cents int, status text, note text);
    create index od on o(date);
    create index oc on o(c);
"""
RANGE = "select sum(cents) from o where date between '2022-03-01' and '2022-03-31'"
TOP = "select name, sum(cents) s from o join c on c.id = o.c group by o.c order by s desc limit 3"


def import_orders(db: sqlite3.Connection, path: str) -> int:
    db.executescript(SCHEMA)
    with db, open(path, newline="", encoding="utf-8") as file:
        reader = csv.DictReader(file)
        for r in reader:
            db.execute("insert or ignore into c values(?, ?)", (r["customer"], r["name"]))
            order = (r["id"], r["customer"], r["date"], round(float(r["amount"]) * 100), r["status"], r["note"])
            db.execute("insert into o values(?, ?, ?, ?, ?, ?)", order)
        return reader.line_num - 1


def export_orders(db: sqlite3.Connection, path: str) -> int:
    with open(path, "w", newline="", encoding="utf-8") as file:
        rows = db.execute("select * from o")
        csv.writer(file).writerows((*r[:3], f"{r[3] / 100:.2f}", *r[4:]) for r in rows)
    return int(db.execute("select max(rowid) from o").fetchone()[0])


def main() -> None:
    db, job = sqlite3.connect(sys.argv[1]), sys.argv[2]
    if job == "import":
        print(import_orders(db, sys.argv[3]))
    elif job == "export":
        print(export_orders(db, sys.argv[3]))
    elif job == "range":
        print(db.execute(RANGE).fetchone()[0])
    else:
        print(sum(total for _, total in db.execute(TOP)))


if __name__ == "__main__":
    main()
