# General language, which discovery compares a corpus with. Each list has the commonest words first, and a
# word takes its rank from the first list that has it: Wikipedia's lacks the words that are also names.
lists:
  - "@zxcvbn-ts/language-fr/src/wikipedia.json"
  - "@zxcvbn-ts/language-fr/src/commonWords.json"
licences:
  - "@zxcvbn-ts/language-fr/LICENSE.txt"
  - "@zxcvbn-ts/language-fr/NOTICE.md"
