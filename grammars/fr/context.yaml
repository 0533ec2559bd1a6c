# Readings that are set aside where they are very unlikely. They stay visible, and a rule that names
# the word still gets them; they only stop filling open categories such as <>{A}.
#
# A rule discards the `discard` readings of a word that also has a `keep` reading (any other, if not
# given). `words` limits it to those words. `after` and `before` set a condition on the token before
# and the token after: it is one of `words`, or all its readings are `only` of one kind.
# Rules without a condition are priors: what a word nearly always is.

- name: an adverb or a determiner, not a noun or an adjective
  discard: N A
  keep: Av D Pro
  words: bien environ mal mieux moins peu soudain plusieurs

- name: no verb after a determiner
  discard: V
  keep: N A
  after: { only: D, words: un une du des au aux ce }

- name: no pronoun before a noun or an adjective
  discard: Pro
  keep: D
  before: { only: N A }

- name: no determiner before a verb
  discard: D
  keep: Pro
  before: { only: V }

- name: a verb after a pronoun or a negation
  discard: N A
  keep: V person=1|2|3
  after: { words: "il ils on je j' se s' ne n' me m' qui" }

- name: a verb before its object
  discard: A
  keep: V person=3
  before: { words: "le la les l' un une ce cet cette ces son sa ses leur leurs que qu' pas" }

- name: a participle after an auxiliary
  discard: N
  keep: V tense=K
  after: { words: a ont avait avaient été est sont sera seront }

- name: a noun between a determiner and a complement
  discard: A
  keep: N
  after: { only: D, words: "le la les l' un une du des au aux" }
  before: { only: P, words: "de d' du des au aux" }
