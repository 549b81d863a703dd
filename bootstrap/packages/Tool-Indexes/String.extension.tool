Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{String>>asIndexKey.
  If: self isImmutable isTrue: [self] isFalse: [self copy]}

{String>>isExactIndexKey.
  true}

{String>>indexKind.
  String}
