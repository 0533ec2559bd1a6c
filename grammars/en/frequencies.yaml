# General language, which discovery compares a corpus with. Each list has the commonest words first, and a
# word takes its rank from the first list that has it: Wikipedia's lacks the words that are also names.
lists:
  - "@zxcvbn-ts/language-en/src/wikipedia.json"
  - "@zxcvbn-ts/language-en/src/commonWords.json"
licences:
  - "@zxcvbn-ts/language-en/LICENSE.txt"
  - "@zxcvbn-ts/language-en/NOTICE.md"
