Package: Formats.

Category: 'formats'.

{String>>parseJson.
  Json parse: self}

Category: 'private'.

{String>>textStream.
  (self withoutPrefix: (String value: 16rFEFF)) withUnixLineEndings readStream}

{String>>verbatimTextStream.
  (self withoutPrefix: (String value: 16rFEFF)) readStream}
