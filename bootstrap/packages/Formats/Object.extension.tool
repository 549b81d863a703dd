Package: Formats.

Category: 'formats'.

{Object>>asJson.
  Json print: self}

{Object>>asPrettyJson.
  Json prettyPrint: self}

{Object>>jsonValue.
  "What stands for me in JSON. Redefine it to answer a Dictionary, a List or a String."
  FormatError signal: self briefString , ' has no JSON form: give its class a method jsonValue'}

{Object>>csvValue.
  "The String that stands for me in CSV."
  self asString}

Category: 'private'.

{Object>>textStream.
  "A stream of my characters, for a reader of some format."
  self readStream}

{Object>>verbatimTextStream.
  "The same, from which nextLineWithEnd has each line end as it was."
  self textStream}
