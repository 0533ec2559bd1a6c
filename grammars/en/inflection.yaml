# The inflection classes that a declared word may name: `exomoon{N, 1} ->;`.
#
# `lemma` is the ending of the lemma; what comes before it is the stem. Each line of `forms` gives
# features and an ending, with `-` for none. `2:ed` puts the ending on the first stem given in
# brackets after the declaration. The first entry that has the word's category, class and ending applies.

# 0: invariable.
- { class: 0, forms: { "": "-" } }

# 1: regular.
- { class: 1, for: N, forms: { s: "-", p: s } }
- class: 1
  for: V
  lemma: e
  forms: { tense=W|P: e, s person=3 tense=P: es, tense=J|K: ed, tense=G: ing }
- class: 1
  for: V
  forms: { tense=W|P: "-", s person=3 tense=P: s, tense=J|K: ed, tense=G: ing }
- { class: 1, forms: { "": "-" } }

# 2: -es (box, patch) and -ies (galaxy, classify).
- { class: 2, for: N, lemma: y, forms: { s: y, p: ies } }
- { class: 2, for: N, forms: { s: "-", p: es } }
- class: 2
  for: V
  lemma: y
  forms: { tense=W|P: y, s person=3 tense=P: ies, tense=J|K: ied, tense=G: ying }
- class: 2
  for: V
  forms: { tense=W|P: "-", s person=3 tense=P: es, tense=J|K: ed, tense=G: ing }

# 3: Latin and Greek plurals; verbs that double a consonant: `geotag{V, 3} [geotagg] ->;`.
- { class: 3, for: N, lemma: is, forms: { s: is, p: es } }
- { class: 3, for: N, lemma: us, forms: { s: us, p: i } }
- { class: 3, for: N, lemma: um, forms: { s: um, p: a } }
- { class: 3, for: N, lemma: "on", forms: { s: "on", p: a } }
- { class: 3, for: N, lemma: a, forms: { s: a, p: ae } }
- class: 3
  for: V
  forms: { tense=W|P: "-", s person=3 tense=P: s, tense=J|K: "2:ed", tense=G: "2:ing" }

# 4: a noun with its plural in brackets: `dormouse{N, 4} [dormice] ->;`.
- { class: 4, for: N, forms: { s: "-", p: "2:-" } }
