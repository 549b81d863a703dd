Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Date>>asIndexKey.
  "Nothing changes me in place."
  self}

{Date>>indexKind.
  Date}
