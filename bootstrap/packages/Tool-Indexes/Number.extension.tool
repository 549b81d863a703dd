Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Number>>asIndexKey.
  self}

{Number>>isExactIndexKey.
  true}

{Number>>indexKind.
  Number}
