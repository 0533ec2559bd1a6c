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
unlikely: { categories: N A V Av Dc, below: 0.25, flag: Unlikely }

unlisted:
  number: Dc p
  smallNumber: Dc s
  name: Np
  symbol: Pct
  prefix: Pfx
  ordinal: A

# One alone takes the singular: 1 litre, 1.5 litres.
smallNumbers: "1"

ordinals: '\d+(?:st|nd|rd|th)'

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
  endings: s es
  endingsAfterSlash: ""
  negations: non

# A noun that a verb makes an idiom with begins no variant: take account of the customer.
idioms:
  between: Av Ne
  list: >
    give_rise keep_track make_use pay_attention take_account take_advantage take_care take_effect
    take_part take_place

# Arms control is not arm control.
ownPlurals: >
  arm custom damage future glass good manner minute premise proceeding saving security spirit work

# Lead (v.) is the verb alone. Write _ for a space.
qualifiers:
  N: n. n noun
  A: adj. adj adjective
  V: v. vb verb

# How a word that the lexicon lacks may be spelt. Its accents do not count.
respelling:
  letters:
    # British and American: randomise, haemolysed, hypokalaemia, oedematous, tumoural, microfibre.
    (?<=\p{L}{3}[iy])s(?=(?:e[dr]?s?|ing|ations?|able)$): z
    "[ao]e(?=\\p{L}{3})": e
    (?<=\p{L}{3})our: or
    (?<=[bt])re(?=s?$): er
    sulph: sulf
    α: alpha
    β: beta
    γ: gamma
    "[δΔ]": delta
    ε: epsilon
    θ: theta
    κ: kappa
    λ: lambda
    μ(?![a-z]): mu
    π: pi
    σ: sigma
    τ: tau
    φ: phi
    χ: chi
    "[ωΩ]": omega
  prefixes: >
    pre post peri hyper hypo micro macro nano intra inter extra supra infra ultra super sub mono poly
    multi semi anti auto bio eco cyber agro electro hydro geo neuro cardio photo thermo socio immuno
    alpha beta
  compounds: { whole: Nc A, first: Nc A }

contractions: {}

# What the generator needs to choose between `a` and `an`.
spelling:
  alternations:
    - { plain: a, vowel: an, when: Di }
  # Patterns for the start of a word, in lower case.
  vowels: "[aeiou] heir honest hono hour"
  consonants: eu ewe once$ one(?!r) uni(?![mn]|de) u[bkrst][aeiou]
  ligatures: {}
