Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Undefined>>asIndexKey.
  self}

{Undefined>>isExactIndexKey.
  true}
