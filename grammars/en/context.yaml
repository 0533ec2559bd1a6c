# Readings that are set aside where they are very unlikely. They stay visible, and a rule that names
# the word still gets them; they only stop filling open categories such as <>{A}.
#
# A rule discards the `discard` readings of a word that also has a `keep` reading. `after` and
# `before` set a condition on the token before and the token after: it is one of `words`, or all its
# readings are `only` of one kind.

- name: no verb after a determiner
  discard: V tense=W|P
  keep: N A
  after: { only: D, words: of }

- name: no pronoun before a noun or an adjective
  discard: Pro
  keep: D
  before: { only: N A }

- name: a verb after a subject pronoun or a modal
  discard: N A
  keep: V
  after: { only: Aux, words: i he she we they who }

- name: a verb before its object
  discard: N A
  keep: V
  before: { words: the a an its their his our these those him them us }

- name: a verb after a plural noun
  discard: N
  keep: V tense=P
  after: { only: Nc p }
