Package: 'Tool-Http'.

Class: Html super: Object fields: #(text)
  comment: 'I am a page, or a part of one. A message that starts with the name of a tag adds
that element, and its other keywords are attributes:

  Html page: ''Parts'' do: [:html.
    html h1: title.
    html p: [html a: part name href: ''/parts/'' , part sku urlEncoded] class: ''note'']

An element''s content is text, a block that adds to me, another Html, a list of those, or
nil. Any other object stands for its displayString. All text is escaped, unless it is given
to raw:.'.

Category: 'instance creation'.

{Html class>>with: aContent.
  self new add: aContent}

{Html class>>raw: aString.
  "Text that is trusted to be HTML already. It is also the way to give a script, or an attribute such as onclick."
  self new raw: aString}

{Html class>>page: aTitle do: aBlock.
  self page: aTitle head: nil do: aBlock}

{Html class>>page: aTitle head: headContent do: aBlock; html.
  html := self raw: '<!DOCTYPE html><html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'.
  html tag: 'title' with: aTitle; add: headContent; raw: '</head>'; tag: 'body' with: aBlock; raw: '</html>'}

{Html class>>escape: aString.
  If: (aString noneSatisfy: [:each. '&<>"''' includes: each]) isTrue: [Return: aString].
  ((((aString copyReplaceAll: '&' with: '&amp;') copyReplaceAll: '<' with: '&lt;') copyReplaceAll: '>' with: '&gt;')
    copyReplaceAll: '"' with: '&quot;') copyReplaceAll: '''' with: '&#39;'}

{Html>>initialize.
  text := String new}

Category: 'adding'.

{Html>>text: anObject.
  self raw: (Html escape: anObject displayString)}

{Html>>raw: aString.
  text append: aString.
  self}

{Html>>add: aContent.
  Cases: [
    Case: aContent isNil do: [self].
    Case: aContent isString do: [self text: aContent].
    Case: (aContent isKindOf: Html) do: [self raw: aContent contents].
    Case: (aContent isKindOf: Callable) do: [aContent cull: self].
    Case: aContent isCollection do: [aContent do: [:each. self add: each]].
    Default: [self text: aContent]].
  self}

{Html>>tag: aName with: aContent.
  self tag: aName attributes: #() with: aContent}

{Html>>tag: aName attributes: associations with: aContent; name.
  "An attribute that is true stands alone, and one that is false or nil is left out."
  self raw: '<'; raw: (name := self checkName: aName).
  (If: (associations isKindOf: KeyedCollection) isTrue: [associations associations] isFalse: [associations])
    do: [:each. self addAttribute: (self checkName: each key) value: each value].
  self raw: '>'.
  If: (#(area base br col embed hr img input link meta source track wbr) includes: name) isTrue: [Return: (self add: aContent)].
  If: name = 'script' | (name = 'style') isTrue: [self checkTrusted: aContent as: name].
  self add: aContent; raw: '</'; raw: name; raw: '>'}

{Html>>noMethodFor: aSelector withArgs: aList; names.
  names := aSelector asString splitOn: $:.
  If: (self tagNames includes: names first) isFalse: [Return: (super noMethodFor: aSelector withArgs: aList)].
  self tag: names first
    attributes: ((2 to: aList size) collect: [:index. (self attributeNamed: (names at: index)) -> (aList at: index)])
    with: (aList at: 1 ifAbsent: [nil])}

Category: 'converting'.

{Html>>contents.
  text copy}

{Html>>asString.
  self contents}

{Html>>jsonValue.
  self contents}

{Html>>printOn: aStream.
  aStream nextPutAll: text}

{Html>>postCopy.
  text := text copy}

Category: 'private'.

{Html>>addAttribute: aName value: aValue; value.
  If: aValue isNil | (aValue == false) isTrue: [Return: self].
  self raw: ' '; raw: aName.
  If: aValue == true isTrue: [Return: self].
  If: (aName beginsWith: 'on') | (aName = 'srcdoc') isTrue: [self checkTrusted: aValue as: aName].
  value := aValue displayString.
  If: (EachOneOf: (aValue isKindOf: Html) not and: [#(href src action formaction data poster cite 'xlink:href') includes: aName]
    and: [self mayRunCode: value]) isTrue: [value := 'about:invalid'].
  self raw: '="'; text: value; raw: '"'}

{Html>>mayRunCode: aUrl; bare.
  "Browsers pass over white space in a scheme, so any scheme that is not plainly harmless may be javascript:."
  bare := aUrl reject: [:each. each codePoint <= 32].
  EachOneOf: (bare prefixMatchesRegex: '[^/?#]*:')
    and: [(bare prefixMatchesRegex: '(?i)(https?:|mailto:|tel:|data:image/(png|gif|jpeg|webp)[;,])') not]}

{Html>>checkTrusted: anObject as: aName.
  If: anObject isNil | (anObject isKindOf: Html) isFalse: [
    InvalidArgument signal: 'No escaping can make ' , aName , ' safe. If its text is yours, give it as Html raw: text']}

{Html>>checkName: aName.
  If: (EachOneOf: aName isString and: [aName matchesRegex: '[A-Za-z][-:A-Za-z0-9]*'])
    isFalse: [InvalidArgument signal: aName briefString , ' cannot be the name of a tag or an attribute'].
  aName asLowercase}

{Html>>attributeNamed: aKeyword.
  "So ariaLabel is aria-label."
  aKeyword flatCollect: [:each. If: each isUppercase isTrue: ['-' copyWith: each asLowercase] isFalse: [each asString]]}

{Html>>tagNames.
  #(a div span p td tr li input label option button img h1 h2 h3 h4 h5 h6 th table thead tbody tfoot caption col colgroup ul ol
    dl dt dd form select optgroup textarea fieldset legend datalist output progress meter b i u s em strong small mark sub sup
    code pre kbd samp var q cite abbr time del ins br hr wbr blockquote main header footer nav section article aside address
    search details summary dialog figure figcaption picture source video audio track canvas iframe svg link meta style script
    noscript template title head body html)}
