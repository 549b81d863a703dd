Package: HttpTests.

Class: HtmlTest super: TestCase
  comment: 'I test that pages are built as they are written, and that text stays text.'.

Category: 'tests'.

{HtmlTest>>testElements; html.
  html := Html new.
  html ul: [#(1 2) do: [:each. html li: each]] class: 'a' ariaLabel: 'b'; br; input: nil required: true disabled: false value: nil.
  self assert: html contents equals: '<ul class="a" aria-label="b"><li>1</li><li>2</li></ul><br><input required>'.
  self should: [html blink: 'x'] raise: MessageNotUnderstood}

{HtmlTest>>testEveryTagIsAMessage.
  Html new tagNames do: [:each.
    self assert: ((Html new perform: (each , ':') asSelector with: nil) contents beginsWith: '<' , each , '>')]}

{HtmlTest>>testTextAndAttributesAreEscaped; bad.
  bad := '<b a="x" c=''&''>'.
  self assert: (Html new p: bad title: bad) contents
    equals: '<p title="&lt;b a=&quot;x&quot; c=&#39;&amp;&#39;&gt;">&lt;b a=&quot;x&quot; c=&#39;&amp;&#39;&gt;</p>'.
  self deny: ((Html page: bad do: [:html. html add: (List with: bad with: bad asSelector with: bad -> 1)]) contents includesSubstring: '<b ').
  self assert: (Html new p: (Html raw: '<b>')) contents equals: '<p><b></p>'}

{HtmlTest>>testTextCannotBecomeCode.
  (#('javascript:x' ' JaVaScript:x' 'data:text/html,x') copyWith: 'java' , String tab , 'script:x') do: [:each.
    self assert: (Html new a: nil href: each) contents equals: '<a href="about:invalid"></a>'].
  #('https://a/b' '/a:b' '?a:b' 'mailto:a') do: [:each.
    self assert: (Html new a: nil href: each) contents equals: '<a href="' , each , '"></a>'].
  self should: [Html new script: 'x'] raise: InvalidArgument.
  self should: [Html new p: nil onclick: 'x'] raise: InvalidArgument.
  self should: [Html new tag: 'p onload=x' with: nil] raise: InvalidArgument.
  self should: [Html new tag: 'p' attributes: (List with: 'a b' -> 1) with: nil] raise: InvalidArgument.
  self assert: (Html new script: (Html raw: 'a<b')) contents equals: '<script>a<b</script>'}
