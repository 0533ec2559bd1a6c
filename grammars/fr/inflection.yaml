# The inflection classes that a declared word may name: `ammoniacal{A, 7, v, n} ->;`.
#
# `lemma` is the ending of the lemma; what comes before it is the stem. Each line of `forms` gives
# features and an ending, with `-` for none. `2:ois` puts the ending on the first stem given in
# brackets after the declaration. A noun takes only the forms of its declared gender.
# The first entry that has the word's category, class number and ending applies.

# 0: invariable.
- { class: 0, for: N A, forms: { m|f s: "-", m|f p: "-" } }
- { class: 0, forms: { "": "-" } }

# 1: regular.
- { class: 1, for: N, forms: { m|f s: "-", m|f p: s } }
- { class: 1, for: A, lemma: e, forms: { m s: e, f s: e, m p: es, f p: es } }
- { class: 1, for: A, forms: { m s: "-", f s: e, m p: s, f p: es } }
- class: 1
  for: V
  lemma: er
  forms:
    tense=W: er
    tense=G: ant
    m s tense=K: é
    f s tense=K: ée
    m p tense=K: és
    f p tense=K: ées
  tenses:
    P: e es e ons ez ent
    I: ais ais ait ions iez aient
    F: erai eras era erons erez eront
    C: erais erais erait erions eriez eraient
    J: ai as a âmes âtes èrent
    S: e es e ions iez ent
- { class: 1, forms: { "": "-" } }

# 2: plural in -x (tuyau, milieu); adjectives in -eux; verbs like finir.
- { class: 2, for: N, forms: { m|f s: "-", m|f p: x } }
- { class: 2, for: A, lemma: eux, forms: { m s: eux, f s: euse, m p: eux, f p: euses } }
- class: 2
  for: V
  lemma: ir
  forms:
    tense=W: ir
    tense=G: issant
    m s tense=K: i
    f s tense=K: ie
    m p tense=K: is
    f p tense=K: ies
  tenses:
    P: is is it issons issez issent
    I: issais issais issait issions issiez issaient
    F: irai iras ira irons irez iront
    C: irais irais irait irions iriez iraient
    J: is is it îmes îtes irent
    S: isse isses isse issions issiez issent

# 3: -ail, -aux (vitrail); adjectives in -if; verbs like percevoir, with its second stem:
# `percevoir{V, 3, v, n} [perç] ->;`.
- { class: 3, for: N, lemma: ail, forms: { m|f s: ail, m|f p: aux } }
- { class: 3, for: A, lemma: f, forms: { m s: f, f s: ve, m p: fs, f p: ves } }
- class: 3
  for: V
  lemma: evoir
  forms:
    tense=W: evoir
    tense=G: evant
    m s tense=K: 2:u
    f s tense=K: 2:ue
    m p tense=K: 2:us
    f p tense=K: 2:ues
  tenses:
    P: 2:ois 2:ois 2:oit evons evez 2:oivent
    I: evais evais evait evions eviez evaient
    F: evrai evras evra evrons evrez evront
    C: evrais evrais evrait evrions evriez evraient
    J: 2:us 2:us 2:ut 2:ûmes 2:ûtes 2:urent
    S: 2:oive 2:oives 2:oive evions eviez 2:oivent

# From 4 on, each class has its own feminine.
- { class: 4, for: N A, lemma: el, forms: { m s: el, f s: elle, m p: els, f p: elles } }
- { class: 5, for: N A, lemma: n, forms: { m s: n, f s: nne, m p: ns, f p: nnes } }
- { class: 6, for: N A, lemma: er, forms: { m s: er, f s: ère, m p: ers, f p: ères } }
- { class: 7, for: N A, lemma: al, forms: { m s: al, f s: ale, m p: aux, f p: ales } }
- { class: 8, for: N A, lemma: eur, forms: { m s: eur, f s: euse, m p: eurs, f p: euses } }
- { class: 9, for: N A, lemma: eur, forms: { m s: eur, f s: rice, m p: eurs, f p: rices } }
- { class: 10, for: N A, lemma: s, forms: { m s: s, f s: se, m p: s, f p: ses } }
- { class: 11, for: N A, lemma: et, forms: { m s: et, f s: ette, m p: ets, f p: ettes } }
