Package: 'Tool-Indexes'
  comment: 'Sets that keep indexes on the fields of their elements, and the queries that
use those. Start with IndexedSet.'.
