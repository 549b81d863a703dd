//! The names that the base library has gained since the first release.
//!
//! A program written before them may have a class or global of its own by such a name, in any
//! package. So these rank after every package of the user's, where the first release's rank before.

use crate::{System, Trap};

/// Every new global of the base library goes here, as `tests/promises.rs` checks. None ever leaves.
pub const NEWCOMERS: &[&str] = &[
    "ClockReading",
    "CommitUnknown",
    "Conflict",
    "CsvLayout",
    "CsvScanner",
    "DecimalReader",
    "DuplicateKey",
    "EarlierMigration",
    "EncodedFile",
    "FieldIndex",
    "Gate",
    "Html",
    "HttpClient",
    "HttpError",
    "HttpExchange",
    "HttpFiles",
    "HttpReplyStream",
    "HttpRequest",
    "HttpResponse",
    "HttpRoute",
    "HttpServer",
    "HttpService",
    "HttpUpload",
    "HttpWriter",
    "IndexBacklog",
    "IndexBound",
    "IndexColumns",
    "IndexRange",
    "IndexTable",
    "IndexedSet",
    "IndexedShape",
    "KeyOrder",
    "Month",
    "NetworkError",
    "PipeWriteStream",
    "Query",
    "QueryLimit",
    "QueryMatch",
    "QueryOrder",
    "QueryPlan",
    "RunningProgram",
    "SharedDesktop",
    "SocketListener",
    "SocketStream",
    "Synchronizer",
    "TestSupervisor",
    "TicketLine",
    "TimeLimit",
    "TimedOut",
    "Transaction",
    "TreeProbe",
    "Turn",
    "TurnTaker",
    "WaitList",
    "Watcher",
    "ZoneOffset",
];

impl System<'_> {
    /// A global that the user has put in a base package is none, whatever its name.
    pub fn is_newcomer(&mut self, name: &str) -> Result<bool, Trap> {
        Ok(NEWCOMERS.contains(&name) && self.manifest()?.contains_key(name))
    }
}
