/* What the store benchmarks ask of a peer. Each function ends the program if it fails. */
#include <stdint.h>

typedef struct {
    int32_t amount, links[3];
    double weight;
    char name[24];
} Record;

void open_store(const char *path);
void close_store(void);
void begin(int writing);
void commit(void);
void insert(int32_t id, const Record *record);
/* Fills in the amount and the links. */
void fetch(int32_t id, Record *record);
void add(int32_t id, int32_t amount);
