Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Character>>asIndexKey.
  self}

{Character>>isExactIndexKey.
  true}

{Character>>indexKind.
  Character}
