# A small Spanish pack: the least that a language needs.
code: es
name: Spanish

features:
  - name: category
    values:
      Nc: common noun
      Np: proper noun
      A: adjective
      V: verb
      Av: adverb
      P: preposition
      D: determiner
      Dc: cardinal
      C: coordinating conjunction
      Pfx: prefix
      Pct: punctuation
    groups: { N: [Nc, Np] }
  - { name: gender, values: { m: masculine, f: feminine } }
  - { name: number, values: { s: singular, p: plural } }
  - { name: form, values: { n: plain, m: capitalised, a: elided, t: hyphenated } }
  - { name: Unlikely, values: { "+": discarded by the tagger } }

open: Nc A V Av
nouns: N
unlikely: { categories: N A V Av, below: 0, flag: Unlikely }
unlisted: { number: Dc p, smallNumber: Dc s, name: Np, symbol: Pct, prefix: Pfx, ordinal: A }
smallNumbers: "1"
ordinals: '\d+[ºª]'
nounCompoundHead: first

contractions:
  del: [de P, el D]
  al: [a P, el D]
