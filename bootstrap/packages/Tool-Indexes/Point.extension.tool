Package: 'Tool-Indexes'.

Category: 'private: index keys'.

{Point>>asIndexKey.
  "My own < leaves some points in no order."
  List with: self x asIndexKey with: self y asIndexKey}
