# Colours for the whole notation. `npm run build:syntax` in vscode-client/ makes the JSON that editors load.
# Each {{variable}} becomes its definition, in a group that does not capture.
name: Nerode
scopeName: source.nerode

variables:
  arrow: '-->|->|→|⟶'
  ruleArrow: '{{arrow}}|::=|=>|⇒'
  bar: '[|∣]'
  prime: '[''’′]'
  nameChar: '[\p{L}\p{M}\p{N}_]'
  plainName: '{{nameChar}}(?:{{nameChar}}|{{prime}})*+'
  # A single or curly quote quotes only where it opens a word; after a name it is a prime.
  quoted: '"(?:[^"\\]|\\.)*+"|(?<!{{nameChar}})(?:''(?:[^''\\]|\\.)*+''|‘[^’]*+’|“[^”]*+”)'
  # Minimising twice nests the brackets: [[q0,q1],q2].
  bracketName: '\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\[\]]*+\])*+\])*+\]{{prime}}*+'
  name: '{{plainName}}|{{bracketName}}|{{quoted}}'
  angleName: '<\p{L}[^<>|]*+>|⟨[^⟨⟩]++⟩'
  capital: '\p{Lu}(?:_\d++|[₀-₉]|{{prime}})*+'
  emptyWord: '[εϵλΛ^∧∈]|""|(?i:epsilon|eps|lambda|\\epsilon)'
  emptySet: '[∅ØφϕΦ]|\{\s*\}'
  lineEnd: '\s*(?://|$)'

  # A keyword directly followed by an arrow is an ordinary name.
  keywordEnd: '(?=[\s=:{/]|$)(?!\s*{{ruleArrow}})'
  finiteKind: '(?i:dfa|nfa|gnfa|moore|mealy|dpda|pda)'
  tapeKind: '(?i:tm|ntm|lba)'
  headerEnd: '\s*:?(?={{lineEnd}})'
  nextBlock: >-
    ^(?=\s*(?:(?:{{finiteKind}}|{{tapeKind}}|(?i:grammar|ebnf|pcp))(?:\s+{{name}})?{{headerEnd}}|(?i:regex|let)\s+{{name}}\s*=(?!>)))
  declaresStates: '(?i:states|start|initial|final|accepting|accept|reject){{keywordEnd}}|[QF](?=\s*=)'
  declaresSymbols: '(?i:alphabet|stack|bottom|tape|blank|epsilon){{keywordEnd}}|[ΣΓ](?=\s*=)'
  delta: '(?:δ|(?i:delta))(?=\s*\([^()]*\)\s*=)'
  tableEnd: >-
    {{nextBlock}}|^(?=\s*(?:$|{{declaresStates}}|{{declaresSymbols}}|{{delta}}|{{name}}\s*{{arrow}}|(?i:check|allow|output|tapes|left-end){{keywordEnd}}))

  conditionWords: >-
    (?:is|are)(?:\s+not)?(?:\s+a(?=\s))?|has(?:\s+an)?|does|(?:starts?|begins?|ends?)\s+with|contains?|even|odd|prime|square|palindrome|multiple|divisible\s+by|number|length|of|exactly|at\s+(?:least|most)|as\s+many|more|fewer|than|prefix|suffix|substring

  leftSide: '(?>{{quoted}}|{{angleName}}|(?!//|{{bar}}).)+?'
  nextRule: '[,;]\s*(?:{{name}}|{{angleName}})\s*{{ruleArrow}}'
  alternativeStart: '(?:^|(?<=->|=>|::=|[→⟶⇒|∣]))\s*'
  alternativeEnd: '(?=\s*(?:{{bar}}|{{nextRule}}|[;.,]?{{lineEnd}}))'

patterns:
  - include: '#block'
  - include: '#grammar-line'

injections:
  'L:meta.block.tape.nerode (meta.label | meta.row) - string - comment':
    patterns:
      - match: '(?<=,|->|→|⟶)\s*([LRS])(?=\s*[;|∣)]|{{lineEnd}})'
        captures:
          1: { name: constant.language.direction.nerode }

repository:
  # Blocks

  block:
    patterns:
      - name: meta.block.machine.nerode
        begin: '^\s*({{finiteKind}})(?:\s+({{name}}))?{{headerEnd}}'
        beginCaptures: &header
          1: { name: storage.type.block.nerode }
          2: { name: entity.name.function.block.nerode }
        end: '{{nextBlock}}'
        patterns: [include: '#machine-line']
      - name: meta.block.tape.nerode
        begin: '^\s*({{tapeKind}})(?:\s+({{name}}))?{{headerEnd}}'
        beginCaptures: *header
        end: '{{nextBlock}}'
        patterns: [include: '#machine-line']
      - name: meta.block.grammar.nerode
        begin: '^\s*((?i:grammar|ebnf))(?:\s+({{name}}))?{{headerEnd}}'
        beginCaptures: *header
        end: '{{nextBlock}}'
        patterns: [include: '#grammar-line']
      - name: meta.block.pcp.nerode
        begin: '^\s*((?i:pcp))(?:\s+({{name}}))?{{headerEnd}}'
        beginCaptures: *header
        end: '{{nextBlock}}'
        patterns: [include: '#check', include: '#allow', include: '#symbols']
      - name: meta.block.regex.nerode
        begin: '^\s*((?i:regex))\s+({{name}})\s*=(?!>)'
        beginCaptures: *header
        end: '{{nextBlock}}'
        patterns:
          - { begin: '\G', end: '(?=//|$)', name: meta.regex.nerode, patterns: [include: '#regex'] }
          - include: '#common-line'
          - include: '#declaration'
      - name: meta.block.let.nerode
        begin: '^\s*((?i:let))\s+({{name}})\s*=(?!>)'
        beginCaptures: *header
        end: '{{nextBlock}}'
        patterns:
          - { begin: '\G', end: '$|^', patterns: [include: '#language'] }
          - include: '#common-line'
          - include: '#declaration'

  common-line:
    patterns:
      - { match: '^\s*(#(?:\s.*)?)$', captures: { 1: { name: comment.line.number-sign.nerode } } }
      - include: '#comment'
      - include: '#check'
      - include: '#allow'

  allow:
    begin: '^\s*((?i:allow)){{keywordEnd}}'
    beginCaptures: &keyword
      1: { name: keyword.other.nerode }
    end: '$'
    patterns:
      - include: '#comment'
      - { match: '[\w-]+', name: support.constant.diagnostic.nerode }

  # Machines

  machine-line:
    patterns:
      - include: '#common-line'
      - include: '#table'
      - include: '#declaration'
      - include: '#edge'
      - include: '#delta'
      # A row may follow one that looked like a statement, and so ended its table here.
      - include: '#row'

  declaration:
    patterns:
      - match: '^\s*((?i:accept\s+by))\s+((?i:final\s+state(?:\s+and\s+empty\s+stack)?|empty\s+stack))'
        captures: &option
          1: { name: keyword.other.nerode }
          2: { name: support.constant.option.nerode }
      - match: '^\s*((?i:left-end)){{keywordEnd}}[\s=:]*((?i:halt|stay))?'
        captures: *option
      - match: '^\s*((?i:tapes)){{keywordEnd}}[\s=:]*(\d+)?'
        captures:
          1: { name: keyword.other.nerode }
          2: { name: constant.numeric.nerode }
      - begin: '^\s*((?i:output)){{keywordEnd}}[\s=:]*'
        beginCaptures: *keyword
        end: '$'
        patterns:
          - { begin: '=', end: '(?=[,}]|$)', patterns: [include: '#symbols'] }
          - include: '#states'
      - begin: '^\s*({{declaresStates}})'
        beginCaptures: *keyword
        end: '$'
        patterns: [include: '#states']
      - begin: '^\s*({{declaresSymbols}})\s*[=:]?'
        beginCaptures: *keyword
        end: '$'
        patterns: [include: '#symbols']

  edge:
    begin: '^\s*({{name}})\s*({{arrow}})\s*({{name}})?\s*:?'
    beginCaptures:
      1: { name: variable.other.state.nerode }
      2: { name: keyword.control.arrow.nerode }
      3: { name: variable.other.state.nerode }
    end: '$'
    contentName: meta.label.nerode
    patterns: [include: '#symbols']

  delta:
    begin: '^\s*({{delta}})\s*\(\s*({{name}})?'
    beginCaptures:
      1: { name: support.function.delta.nerode }
      2: { name: variable.other.state.nerode }
    end: '$'
    patterns:
      - { begin: '\)\s*=', end: '$', name: meta.label.nerode, patterns: [include: '#targets'] }
      - include: '#symbols'

  table:
    name: meta.table.nerode
    begin: '^\s*((?i:table))\s*:?(?={{lineEnd}})|^(?=\s*\|)'
    beginCaptures: *keyword
    end: '{{tableEnd}}'
    patterns:
      - include: '#comment'
      # The first row holds symbols, so there even `# ` is one.
      - begin: '^\s*+(?!//)(\S.*)'
        beginCaptures:
          1:
            patterns:
              - { match: '(?<!{{nameChar}})(?i:output)(?=[\s|]*{{lineEnd}})', name: keyword.other.nerode }
              - include: '#symbols'
        end: '{{tableEnd}}'
        patterns: [include: '#common-line', include: '#row']

  row:
    patterns:
      - { match: '^[\s|:]*--[-\s|:]*$', name: punctuation.separator.table.nerode }
      - name: meta.row.nerode
        begin: '^[\s|]*+(?!$)((?:(?:{{arrow}}|\*)\s*)*)'
        beginCaptures:
          1:
            patterns:
              - { match: '{{arrow}}', name: keyword.control.start.nerode }
              - { match: '\*', name: keyword.control.final.nerode }
        end: '$'
        patterns:
          - { match: '(?<![^\s|])-(?![^\s|])', name: constant.language.empty-set.nerode }
          - { begin: '/(?!/)', end: '(?=[\s|]|$)', patterns: [include: '#symbols'] }
          - include: '#targets'

  # Where a move leads: states, or tuples of a state and what is written.
  targets:
    patterns:
      - begin: '\(\s*({{name}})'
        beginCaptures:
          1: { name: variable.other.state.nerode }
        end: '\)|$'
        patterns: [include: '#symbols']
      - include: '#states'

  states:
    patterns:
      - include: '#comment'
      - { match: '{{emptySet}}(?!{{nameChar}})', name: constant.language.empty-set.nerode }
      - { match: '{{name}}', name: variable.other.state.nerode }

  symbols:
    patterns:
      - include: '#comment'
      - { match: '{{emptyWord}}(?=[\s,;/|∣)}]|{{arrow}}|$)', name: constant.language.empty-word.nerode }
      - include: '#quoted'
      - include: '#range'
      - { match: '{{arrow}}', name: keyword.control.arrow.nerode }
      - { match: '[Σ](?!{{nameChar}})', name: constant.language.alphabet.nerode }
      - { match: '[,;/|∣(){}]', name: punctuation.separator.nerode }
      - { match: '{{plainName}}|\S', name: string.unquoted.symbol.nerode }

  # Grammars. Which style a block is in depends on all its rules, so each rule is judged by its left side.

  grammar-line:
    patterns:
      - include: '#common-line'
      - match: '^\s*((?i:start)){{keywordEnd}}[\s=:]*((?:(?!//).)*)'
        captures:
          1: { name: keyword.other.nerode }
          2: { name: entity.name.type.nonterminal.nerode }
      - begin: '^\s*((?i:terminals|epsilon)){{keywordEnd}}\s*[=:]?'
        beginCaptures: *keyword
        end: '$'
        patterns: [include: '#symbols']
      - name: meta.rule.words.nerode
        begin: '^\s*+((?:{{angleName}}|\p{L}\p{Ll}{2}[\w-]*?|\p{Ll}[\p{Ll}\d_-]*?){{prime}}*)\s*({{ruleArrow}})'
        beginCaptures:
          1: { name: entity.name.type.nonterminal.nerode }
          2: { name: keyword.control.arrow.nerode }
        end: '^(?!\s*(?:{{bar}}|//))'
        patterns: [include: '#rule-parts', include: '#words']
      - name: meta.rule.letters.nerode
        begin: '^\s*+(?:({{capital}}\d*+{{prime}}*+|{{bracketName}})|({{leftSide}}))\s*({{ruleArrow}})'
        beginCaptures:
          1: { name: entity.name.type.nonterminal.nerode }
          2: { patterns: [include: '#rule-parts', include: '#letters'] }
          3: { name: keyword.control.arrow.nerode }
        end: '^(?!\s*(?:{{bar}}|//))'
        patterns: [include: '#rule-parts', include: '#letters']
      # The line after a final bar.
      - { begin: '^(?=\s*\S)', end: '$', patterns: [include: '#rule-parts', include: '#letters'] }

  rule-parts:
    patterns:
      - include: '#comment'
      - match: '{{alternativeStart}}(?:({{emptyWord}})|({{emptySet}})){{alternativeEnd}}'
        captures:
          1: { name: constant.language.empty-word.nerode }
          2: { name: constant.language.empty-set.nerode }
      - include: '#quoted'
      - { match: '{{bar}}', name: keyword.control.bar.nerode }
      # For a derivation or a parse tree shown in a code fence of this language.
      - { match: '⇒[*⁺]?', name: keyword.control.arrow.nerode }
      - { match: '[─-╿]+', name: punctuation.separator.tree.nerode }
      - match: '([,;])\s*({{name}}|{{angleName}})\s*({{ruleArrow}})'
        captures:
          1: { name: punctuation.separator.nerode }
          2: { name: entity.name.type.nonterminal.nerode }
          3: { name: keyword.control.arrow.nerode }
      - match: '(?:{{angleName}}|\[{{plainName}}(?:,[^\s,\[\]]++)++\]){{prime}}*+'
        name: entity.name.type.nonterminal.nerode

  letters:
    patterns:
      # Det is taken for a word, and Sab for three letters.
      - match: '(?<!{{nameChar}})\p{Lu}(?=\p{Ll}{2})(?=\p{Ll}*[e-w]){{plainName}}'
        name: entity.name.type.nonterminal.nerode
      # X1X2 is taken for two names, and 0A1 for three symbols.
      - match: '(?<!{{nameChar}})(?:{{capital}}\d*+{{prime}}*+)++(?!{{nameChar}})|{{capital}}'
        name: entity.name.type.nonterminal.nerode
      - { match: '{{nameChar}}{{prime}}*+|\S', name: string.unquoted.symbol.nerode }

  words:
    patterns:
      - match: '\p{Lu}(?=\p{Ll}){{plainName}}|{{capital}}\d*+(?!{{nameChar}})'
        name: entity.name.type.nonterminal.nerode
      # Only the other rules can tell whether this is a terminal.
      - { match: '{{plainName}}(?:-{{plainName}})*+', name: meta.symbol.nerode }
      - { match: '\S', name: string.unquoted.symbol.nerode }

  # Checks and expressions

  check:
    name: meta.check.nerode
    begin: '^\s*((?i:check)){{keywordEnd}}'
    beginCaptures: &check
      1: { name: keyword.control.check.nerode }
    # The start of a line is met only after a set that was never closed.
    end: '$|^'
    patterns:
      - begin: '((?i:accepts|rejects|maps))(?!{{nameChar}})'
        beginCaptures: *check
        end: '$'
        patterns:
          - include: '#comment'
          - { match: '[/|∣(){};]', name: string.unquoted.symbol.nerode }
          - include: '#symbols'
      - begin: '((?i:cannot\s+pump))(?!{{nameChar}})'
        beginCaptures: *check
        end: '$'
        patterns:
          - match: '(?<=\s)((?i:as))\s+([\w-]+)'
            captures:
              1: { name: keyword.control.check.nerode }
              2: { name: support.constant.property.nerode }
          - include: '#pattern'
      - match: '((?i:is(?:\s+not)?))(?!{{nameChar}})\s*([\w-]+)?'
        captures:
          1: { name: keyword.control.check.nerode }
          2: { name: support.constant.property.nerode }
      - { match: '==|!=|<=|(?i:disjoint|isomorphic)(?!{{nameChar}})', name: keyword.control.comparison.nerode }
      - include: '#language'

  # A block's name, a /regex/, a set, or a call or operators on those.
  language:
    patterns:
      - include: '#comment'
      - name: meta.regex.nerode
        begin: '/'
        end: '/|$'
        captures:
          0: { name: punctuation.definition.regex.nerode }
        patterns: [include: '#regex']
      - begin: '((?i:map|preimage))\s*\('
        beginCaptures: &call
          1: { name: support.function.operation.nerode }
        end: '\)|$'
        patterns:
          - { begin: ',', end: '(?=\)|$)', patterns: [include: '#symbols'] }
          - include: '#language'
      - begin: '((?i:union|intersect|difference|complement|concat|star|plus|reverse|substitute))\s*\('
        beginCaptures: *call
        end: '\)|$'
        patterns: [include: '#language']
      - include: '#set'
      - { match: '\^(?:[*+R]|\d+|\{(?:[*+R]|\d+)\})|[*∗⁺]', name: keyword.control.repeat.nerode }
      - { match: '[∪∩−·∘]', name: keyword.control.operator.nerode }
      - { match: 'Σ(?=[*∗+⁺^])', name: constant.language.alphabet.nerode }
      - { match: '∅', name: constant.language.empty-set.nerode }
      - match: '({{name}}|[^\s,])\s*({{arrow}})'
        captures:
          1: { name: string.unquoted.symbol.nerode }
          2: { name: keyword.control.arrow.nerode }
      - { match: '{{name}}', name: entity.name.function.block.nerode }

  # It may run over several lines, but one that is never closed stops at the next statement.
  set:
    name: meta.set.nerode
    begin: '\\?\{(?!\s*{{arrow}})'
    end: '\\?\}|{{nextBlock}}|^(?=\s*(?i:check|allow){{keywordEnd}}|.*{{arrow}})'
    captures:
      0: { name: punctuation.definition.set.nerode }
    patterns:
      - include: '#comment'
      - match: '(?<!\p{L})(?i:and|or|not|if|then|such\s+that|where|every|some|no|in|mod)(?!\p{L})|[∧∨¬]'
        name: keyword.control.logic.nerode
      - match: '(?<!\p{L})(?:{{conditionWords}})(?!\p{L})'
        name: support.constant.condition.nerode
      - { match: '#(?=\w+\()|n(?=_\w+\()|(?:binary|decimal)(?=\()', name: support.function.count.nerode }
      - { match: '\\\p{L}+|[|∣:=≠≡<>≤≥∈∉∪∩]|!=', name: keyword.control.operator.nerode }
      - include: '#pattern'
      - include: '#set'

  # Which letters are symbols only the server can tell, and it colours those.
  pattern:
    patterns:
      - include: '#comment'
      - match: '\^(?:\{[^{}]*+\}|\([^()]*+\)|\d+[i-q]?|[\p{L}*+])|[⁰¹²³⁴-⁹⁺ⁿⁱʲᵏᵐᴿ]+|(?<=[})Σ])[*∗+]'
        name: keyword.control.repeat.nerode
      - { match: '[ελΛ]', name: constant.language.empty-word.nerode }
      - { match: 'Σ', name: constant.language.alphabet.nerode }
      - include: '#quoted'
      - { match: '\d+', name: constant.numeric.nerode }
      - { match: '\p{L}', name: variable.other.letter.nerode }

  regex:
    patterns:
      - { match: '[*∗?⁺]|\^(?:[*+]|\d+|\{\d+\})|[⁰¹²³⁴-⁹]+|\{\d+\}', name: keyword.control.repeat.nerode }
      - match: '[εϵλΛ]|""|(?<!{{nameChar}}){{emptyWord}}(?!{{nameChar}})'
        name: constant.language.empty-word.nerode
      - { match: '{{emptySet}}', name: constant.language.empty-set.nerode }
      - { match: '[Σ]', name: constant.language.alphabet.nerode }
      - include: '#quoted'
      - include: '#range'
      - { match: '[+|∣∪.·∘◦]', name: keyword.control.operator.nerode }
      - { match: '[()]', name: punctuation.section.group.nerode }
      - { match: '[\p{L}\p{Nd}#$]', name: string.unquoted.symbol.nerode }

  # Anywhere

  comment:
    match: '//.*'
    name: comment.line.double-slash.nerode

  quoted:
    match: '{{quoted}}'
    name: string.quoted.nerode
    captures:
      0: { patterns: [{ match: '\\["\\]', name: constant.character.escape.nerode }] }

  range:
    match: '\[(?:[^\s\[\]]-[^\s\[\]])++\]'
    name: constant.character.range.nerode
