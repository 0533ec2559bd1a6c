# French: its features, and how its words are written.
# Features are given in a short notation: `A m s`, `V s person=1|3 tense=P`, `Dd +Poss`.
code: fr
name: French

# The first four are the positions of a feature block; the others are named.
features:
  - name: category
    aliases: [catégorie, cat]
    values:
      Nc: common noun
      Np: proper noun # also acronyms and codes
      A: adjective # also participles used as adjectives
      V: verb
      Av: adverb
      P: preposition
      Dd: definite determiner # le, ce, son
      Di: indefinite determiner # un, du, chaque
      Dc: cardinal # deux, 35
      C: coordinating conjunction
      Cs: subordinating conjunction
      Ne: negation # non, ne, pas
      Pro: pronoun
      Pfx: prefix # anti-, semi-
      I: interjection
      Pct: punctuation # and symbols
    groups:
      N: [Nc, Np]
      NA: [Nc, Np, A]
      D: [Dd, Di, Dc]
      Cc: [C]
  - { name: gender, aliases: [genre], values: { m: masculine, f: feminine } }
  - { name: number, aliases: [nombre], values: { s: singular, p: plural } }
  - name: form
    aliases: [forme]
    values: { n: plain, m: capitalised, a: elided, t: hyphenated }
  - name: person
    aliases: [personne]
    values: { "1": first person, "2": second person, "3": third person }
  - name: tense
    aliases: [temps]
    values:
      P: present
      I: imperfect
      F: future
      C: conditional
      J: simple past
      S: present subjunctive
      T: imperfect subjunctive
      Y: imperative
      W: infinitive
      G: present participle
      K: past participle
  - { name: Poss, values: { "+": possessive } }
  - { name: Dem, values: { "+": demonstrative } }
  - { name: Ord, values: { "+": ordinal in figures } }
  - { name: BothGenders, values: { "+": one form for both genders }, unshown: true } # solaire
  - { name: BothNumbers, values: { "+": one form for both numbers }, unshown: true } # nerveux
  - { name: Unlikely, values: { "+": discarded by the tagger } }

# The categories that admit new words, and those whose words have a gender of their own.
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
  prefix: Pfx
  ordinal: A +Ord

# Below two, a number takes the singular: 1,5 litre.
smallNumbers: '[01](?:[.,]\d+)?'

ordinals: '(?:\d+|[IVX]{2,})(?:e|ème|ᵉ)s?|[1I](?:er|re|ère)s?|[VX](?:e|ème)'

# Valeurs-limites, timbres-poste.
nounCompoundHead: first

names:
  - { name: DE, lemma: de, category: P }
  - { name: LE, lemma: le, category: Dd }
  - { name: UN, lemma: un, category: Di }

text:
  elisions: c d j l m n s t qu jusqu lorsqu puisqu quoiqu quelqu
  enclitics: >
    je tu il elle on nous vous ils elles ce t-il t-elle t-on t-ils t-elles
    le la les lui leur moi toi y en ci là
  abbreviations: >
    al apr art av bd cf chap coll dir dr éd env etc ex fig ibid id max min mm mme mmes mlle
    no op p pp pr réf st ste suiv tél vol vs
  openers: >
    le la les l' un une des du de d' au aux à ce cet cette ces c' il elle ils elles on nous vous
    je j' en dans pour par sur sous avec sans si s' lorsque lorsqu' quand mais tout toute tous
    toutes chaque leur leurs son sa ses
  endings: >
    e es s x aux ne nes le les te tes se ses ve ves fe fes ère ères ière ières ive ives elle elles
    enne ennes ienne iennes euse euses eure eures rice rices trice trices esse esses
    ale ales que ques ète ètes ette ettes onne onnes
  endingsAfterSlash: e es ières ière ienne iennes euse euses rice rices trice trices
  negations: non

# A noun that a verb makes an idiom with begins no variant: tenir compte de leur gestion.
idioms:
  between: Av Ne
  list: >
    avoir_accès avoir_besoin avoir_droit avoir_lieu avoir_recours donner_droit donner_lieu donner_suite
    faire_appel faire_état faire_face faire_l'objet faire_obstacle faire_office faire_part faire_partie
    faire_place faire_preuve faire_suite mettre_en_cause mettre_en_place mettre_en_œuvre mettre_fin porter_atteinte
    prendre_acte prendre_effet prendre_en_compte prendre_fin prendre_part rendre_compte tenir_compte tenir_lieu tirer_parti

# Marchés de travaux is not marché du travail.
ownPlurals: >
  affaire assise ciseau course devise échec finance gage humanité lunette menotte toilette travail vacance

# Cardiaque (adj.) is the adjective alone. Write _ for a space.
qualifiers:
  N: n. nom n.m. n.f. n._m. n._f. subst.
  A: adj. adj adjectif
  V: v. vb verbe v.tr. v._tr. v.intr. v._intr.

# How a word that the lexicon lacks may be spelt. Its accents do not count, but for the telling one.
respelling:
  tellingAccent: (?:ée?s?|à)$ # hydrogéné is not hydrogène
  letters:
    # The 1990 rectifications: renouvèlement, étiquètent, corole.
    èl(?=e): ell
    èt(?=e): ett
    (?<=\p{L}{3})ole(?=s?$): olle
    α: alpha
    β: bêta
    γ: gamma
    "[δΔ]": delta
    ε: epsilon
    θ: thêta
    κ: kappa
    λ: lambda
    μ(?![a-z]): mu
    π: pi
    σ: sigma
    τ: tau
    φ: phi
    χ: khi
    "[ωΩ]": oméga
  prefixes: >
    pré post péri per hyper hypo micro macro nano intra inter extra supra infra ultra super sous
    mono poly multi pluri endo exo homo hétéro anti auto bio éco cyber agro aéro électro hydro géo
    neuro cardio radio télé photo thermo socio psycho immuno alpha bêta
  compounds: { whole: Nc A }

# Each is read both as one word, if the lexicon has it, and as these two.
contractions:
  au: [à P, le Dd]
  aux: [à P, les Dd]
  du: [de P, le Dd]
  des: [de P, les Dd]
  auquel: [à P, lequel Pro]
  auxquels: [à P, lesquels Pro]
  auxquelles: [à P, lesquelles Pro]
  duquel: [de P, lequel Pro]
  desquels: [de P, lesquels Pro]
  desquelles: [de P, lesquelles Pro]
  audit: [à P, ledit Dd]
  auxdits: [à P, lesdits Dd]
  auxdites: [à P, lesdites Dd]
  dudit: [de P, ledit Dd]
  desdits: [de P, lesdits Dd]
  desdites: [de P, lesdites Dd]

# What the generator needs to write correct French.
spelling:
  alternations:
    - { plain: de, vowel: d' }
    - { plain: le, vowel: l' }
    - { plain: la, vowel: l' }
    - { plain: que, vowel: qu' }
    - { plain: ne, vowel: n' }
    - { plain: se, vowel: s' }
    - { plain: me, vowel: m' }
    - { plain: te, vowel: t' }
    - { plain: je, vowel: j' }
    - { plain: jusque, vowel: jusqu' }
    - { plain: lorsque, vowel: lorsqu' }
    - { plain: ce, vowel: c', when: Pro, before: V }
    - { plain: ce, vowel: cet, when: Dd }
    - { plain: ma, vowel: mon, when: Dd f }
    - { plain: ta, vowel: ton, when: Dd f }
    - { plain: sa, vowel: son, when: Dd f }
    - { plain: beau, vowel: bel, when: A m s, before: N }
    - { plain: nouveau, vowel: nouvel, when: A m s, before: N }
    - { plain: vieux, vowel: vieil, when: A m s, before: N }
    - { plain: fou, vowel: fol, when: A m s, before: N }
    - { plain: mou, vowel: mol, when: A m s, before: N }
  # Patterns for the start of a word, in lower case without accents.
  vowels: >
    [aeiouh] y$ yeu ypr ytt
  # Words that look like those but allow no elision: the aspirated h, and a few others.
  consonants: >
    onz oui$ ouistiti ulul
    hach hack haddo hadj hagar haie haill hain hair hais hale(?!in) halag halb hall(?!uc) halo(?:s|ir)?$ halte(?!r)
    hama(?!m) hamb hame(?!c) hamm hamp hams han har(?!m|pag) has(?!t) hat hau hav hayo
    heau hele henn heraut heris herni heron heros herse hetr heurt hibo hic hide hierarch hieroglyph
    high hile hind hipp[iy] hiss hit hob hoc hold holl homar home(?:s)?$ hong honni hont hoq
    hord hors hot(?:t|-) hou hub huc hue hug huis$ huit(?!r) hul hum(?:er|e$) hun hup hur hus hut
  ligatures:
    oe(?=[ui]): œ
    (?<=^|[cflhp]|st|myx)oe(?=d[eèéi]m|s(?:oph|tr)|no[lmpt]|cum|t(?:us|al|au)|li[ao]|chio): œ
