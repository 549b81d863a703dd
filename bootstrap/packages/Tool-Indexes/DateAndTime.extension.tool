Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{DateAndTime>>asIndexKey.
  "Nothing changes me in place."
  self}

{DateAndTime>>indexKind.
  DateAndTime}
