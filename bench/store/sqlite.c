/* SQLite through its C API, with prepared statements, a write-ahead log and full syncs. */
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>

#include "peer.h"

static sqlite3 *db;
static sqlite3_stmt *inserting, *fetching, *updating;

static void expect(int wanted, int status) {
    if (status == wanted) return;
    fprintf(stderr, "sqlite: %s\n", sqlite3_errmsg(db));
    exit(1);
}

static void execute(const char *sql) { expect(SQLITE_OK, sqlite3_exec(db, sql, NULL, NULL, NULL)); }

static sqlite3_stmt *prepare(const char *sql) {
    sqlite3_stmt *statement;
    expect(SQLITE_OK, sqlite3_prepare_v2(db, sql, -1, &statement, NULL));
    return statement;
}

void open_store(const char *path) {
    expect(SQLITE_OK, sqlite3_open(path, &db));
    expect(SQLITE_OK, sqlite3_busy_timeout(db, 30000));
    execute("pragma journal_mode = wal; pragma synchronous = full;"
            "create table if not exists records (id integer primary key, name text, amount integer,"
            "  weight real, first integer, second integer, third integer)");
    inserting = prepare("insert into records values (?, ?, ?, ?, ?, ?, ?)");
    fetching = prepare("select amount, first, second, third from records where id = ?");
    updating = prepare("update records set amount = amount + ? where id = ?");
}

void close_store(void) {
    sqlite3_finalize(inserting);
    sqlite3_finalize(fetching);
    sqlite3_finalize(updating);
    expect(SQLITE_OK, sqlite3_close(db));
}

void begin(int writing) { execute(writing ? "begin immediate" : "begin"); }

void commit(void) { execute("commit"); }

void insert(int32_t id, const Record *record) {
    sqlite3_bind_int(inserting, 1, id);
    sqlite3_bind_text(inserting, 2, record->name, -1, SQLITE_STATIC);
    sqlite3_bind_int(inserting, 3, record->amount);
    sqlite3_bind_double(inserting, 4, record->weight);
    for (int i = 0; i < 3; i++) sqlite3_bind_int(inserting, 5 + i, record->links[i]);
    expect(SQLITE_DONE, sqlite3_step(inserting));
    sqlite3_reset(inserting);
}

void fetch(int32_t id, Record *record) {
    sqlite3_bind_int(fetching, 1, id);
    expect(SQLITE_ROW, sqlite3_step(fetching));
    record->amount = sqlite3_column_int(fetching, 0);
    for (int i = 0; i < 3; i++) record->links[i] = sqlite3_column_int(fetching, 1 + i);
    sqlite3_reset(fetching);
}

void add(int32_t id, int32_t amount) {
    sqlite3_bind_int(updating, 1, amount);
    sqlite3_bind_int(updating, 2, id);
    expect(SQLITE_DONE, sqlite3_step(updating));
    sqlite3_reset(updating);
}
