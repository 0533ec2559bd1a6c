# English: its features, and how its words are written.
# Features are given in a short notation: `Nc p`, `V s person=3 tense=P`, `Dd +Poss`.
code: en
name: English

# The first four are the positions of a feature block; the others are named.
features:
  - name: category
    aliases: [cat]
    values:
      Nc: common noun
      Np: proper noun # also acronyms and codes
      A: adjective
      V: verb
      Aux: modal or negated auxiliary # must, doesn't
      Av: adverb
      P: preposition
      Dd: definite determiner # the, this, its
      Di: indefinite determiner # a, some, each
      Dc: cardinal # two, 35
      C: coordinating conjunction
      Cs: subordinating conjunction
      Ne: negation # not, non
      Pro: pronoun
      Pos: possessive mark # 's
      Pfx: prefix # anti, semi
      Pct: punctuation # and symbols
    groups:
      N: [Nc, Np]
      NA: [Nc, Np, A]
      D: [Dd, Di, Dc]
  # No listed word has a gender. A declared word may.
  - { name: gender, values: { m: masculine, f: feminine } }
  - { name: number, values: { s: singular, p: plural } }
  - name: form
    values: { n: plain, m: capitalised, a: elided, t: hyphenated }
  - name: person
    values: { "1": first person, "2": second person, "3": third person }
  - name: tense
    values: { P: present, J: past, W: infinitive, G: present participle, K: past participle }
  - { name: Poss, values: { "+": possessive } }
  - { name: Dem, values: { "+": demonstrative } }
  - { name: Comp, values: { "+": comparative or superlative } }
  - { name: Unlikely, values: { "+": discarded by the tagger } }

open: Nc A V Av
nouns: N

# Where the tagger gives a word less than this chance of being in one of these categories, its
# readings there get the flag, and stop filling open categories such as <>{A}.
unlikely: { categories: N A V Av Dc, below: 0.15, flag: Unlikely }

unlisted:
  number: Dc p
  smallNumber: Dc s
  name: Np
  symbol: Pct

# One alone takes the singular: 1 litre, 1.5 litres.
smallNumbers: "1"

# Heat-pumps.
nounCompoundHead: last

names: []

text:
  elisions: ""
  enclitics: "'s 're 've 'll 'd 'm"
  abbreviations: al approx cf ch co corp dr ed eds eq etc fig figs inc jr ltd mr mrs ms p pp prof ref st vol vs
  openers: >
    the a an this that these those it he she they we you there in on at for with by if when while
    as but however each all some its their our

contractions: {}

# What the generator needs to choose between `a` and `an`.
spelling:
  alternations:
    - { plain: a, vowel: an, when: Di }
  # Patterns for the start of a word, in lower case.
  vowels: "[aeiou] heir honest hono hour"
  consonants: eu ewe once$ one(?!r) uni(?![mn]|de) u[bkrst][aeiou]
  ligatures: {}
