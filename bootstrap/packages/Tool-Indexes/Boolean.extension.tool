Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Boolean>>asIndexKey.
  self}

{Boolean>>isExactIndexKey.
  true}

{Boolean>>indexKind.
  Boolean}
