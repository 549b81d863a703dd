/* A peer's side of the store benchmarks: PROGRAM FILE TASK COUNT [START]. records.tool does the same work. */
#include "peer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { STEPS = 328000, CHANGES = 500, TRANSFER_SECONDS = 3 };

static long microseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

static void create(long count) {
    begin(1);
    for (long n = 1; n <= count; n++) {
        Record record = {n % 1000,
                         {(n * 7919 + 1) % count + 1, (n * 104729 + 2) % count + 1, (n * 1299709 + 3) % count + 1},
                         n / 8.0,
                         ""};
        snprintf(record.name, sizeof record.name, "record %d", (int32_t)n);
        insert(n, &record);
    }
    commit();
}

static long walk(void) {
    Record record;
    long sum = 0, choice = 0;
    begin(0);
    fetch(1, &record);
    for (int step = 0; step < STEPS; step++) {
        choice = (choice * 1309 + 13849) % 65521;
        fetch(record.links[choice % 3], &record);
        sum += record.amount;
    }
    commit();
    return sum;
}

static int by_value(const void *a, const void *b) { return *(const long *)a - *(const long *)b; }

static void change(long count) {
    long times[CHANGES];
    Record record;
    for (long i = 1; i <= CHANGES; i++) {
        long start = microseconds();
        begin(1);
        add(i * 7919 % count + 1, 1);
        commit();
        times[i - 1] = microseconds() - start;
    }
    qsort(times, CHANGES, sizeof *times, by_value);
    begin(0);
    fetch(CHANGES * 7919 % count + 1, &record);
    commit();
    printf("microseconds: %ld\nchecksum: %d\n", times[CHANGES / 2], record.amount);
}

/* For TRANSFER_SECONDS from a moment that all the processes are given, in microseconds since 1970. */
static void transfer(long count, long start) {
    struct timespec at = {start / 1000000, start % 1000000 * 1000};
    clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &at, NULL);
    long done = 0, longest = 0, last = microseconds(), end = last + TRANSFER_SECONDS * 1000000;
    srandom(getpid());
    for (; last < end; done++) {
        begin(1);
        add(random() % count + 1, -1);
        add(random() % count + 1, 1);
        commit();
        long now = microseconds();
        if (now - last > longest) longest = now - last;
        last = now;
    }
    printf("transfers: %ld\nlongest: %ld\n", done, longest);
}

static void total(long count) {
    Record record;
    long sum = 0;
    begin(0);
    for (long n = 1; n <= count; n++) {
        fetch(n, &record);
        sum += record.amount;
    }
    commit();
    printf("checksum: %ld\n", sum);
}

int main(int argc, char **argv) {
    if (argc < 4) return 2;
    const char *task = argv[2];
    open_store(argv[1]);
    if (!strcmp(task, "create")) create(atol(argv[3]));
    if (!strcmp(task, "change")) change(atol(argv[3]));
    if (!strcmp(task, "transfer") && argc == 5) transfer(atol(argv[3]), atol(argv[4]));
    if (!strcmp(task, "total")) total(atol(argv[3]));
    if (!strncmp(task, "follow", 6)) printf("checksum: %ld\n", walk());
    if (!strcmp(task, "followTwice")) {
        long start = microseconds();
        walk();
        printf("microseconds: %ld\n", microseconds() - start);
    }
    close_store();
    return 0;
}
