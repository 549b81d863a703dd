/* LMDB with integer keys, appended in order, and its default syncs. */
#include <lmdb.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "peer.h"

static MDB_env *environment;
static MDB_txn *transaction;
static MDB_dbi records;

static void check(int status) {
    if (status == MDB_SUCCESS) return;
    fprintf(stderr, "lmdb: %s\n", mdb_strerror(status));
    exit(1);
}

void open_store(const char *path) {
    check(mdb_env_create(&environment));
    check(mdb_env_set_mapsize(environment, (size_t)4 << 30));
    check(mdb_env_open(environment, path, MDB_NOSUBDIR, 0644));
}

void close_store(void) { mdb_env_close(environment); }

void begin(int writing) {
    check(mdb_txn_begin(environment, NULL, writing ? 0 : MDB_RDONLY, &transaction));
    check(mdb_dbi_open(transaction, NULL, MDB_INTEGERKEY, &records));
}

void commit(void) { check(mdb_txn_commit(transaction)); }

static void put(int32_t id, const Record *record, unsigned flags) {
    MDB_val key = {sizeof id, &id}, value = {offsetof(Record, name) + strlen(record->name) + 1, (void *)record};
    check(mdb_put(transaction, records, &key, &value, flags));
}

void insert(int32_t id, const Record *record) { put(id, record, MDB_APPEND); }

void fetch(int32_t id, Record *record) {
    MDB_val key = {sizeof id, &id}, value;
    check(mdb_get(transaction, records, &key, &value));
    memcpy(record, value.mv_data, value.mv_size);
}

void add(int32_t id, int32_t amount) {
    Record record;
    fetch(id, &record);
    record.amount += amount;
    put(id, &record, 0);
}
