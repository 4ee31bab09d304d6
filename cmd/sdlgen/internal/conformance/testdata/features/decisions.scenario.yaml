scenario: Numbers, ranges and else as answers
process: Sorter
steps:
  - {send: Num, with: {n: -1}}
  - {expect: Say, with: {text: negative}}
  - expect: A
  - send: Num
  - {expect: Say, with: {text: zero}}
  - {send: Num, with: {n: 1}}
  - {expect: Say, with: {text: few}}
  - expect: A
  - {send: Num, with: {n: 5}}
  - {expect: Say, with: {text: few}}
  - expect: A
  - {send: Num, with: {n: 6}}
  - expect: A
  - {send: Num, with: {n: 7}}
  - {expect: Say, with: {text: some}}
  - expect: A
  - {send: Num, with: {n: 9}}
  - expect: A
  - {send: Num, with: {n: 100}}
  - state: stopped
---
scenario: An answer that does not terminate goes on after each decision around it
process: Sorter
steps:
  - send: Paint
  - expect: [A, Go]
  - {send: Paint, with: {colour: amber, code: low}}
  - expect: [B, Go]
  - {send: Paint, with: {colour: Colour.amber, code: 4}}
  - expect: C
  - {send: Paint, with: {colour: Deep_Green}}
---
scenario: Informal decisions take words and enum values
process: Sorter
answers: {"Which way?": [South-West, east], Which light: [red, amber], Toss: [tails, heads]}
steps: [send: A, expect: [B, A, B], send: A, expect: [C, B, A]]
---
scenario: A backward join loops, and keeps the consumed signal
process: Looper
steps:
  - {send: Num, with: {n: 3}}
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 2}}
  - {expect: Out, with: {n: 3}}
---
scenario: For runs over the list as it was, nests, and can be left by a join
process: Looper
steps:
  - {send: Nums, with: {all: [2, -1, 1]}}
  - {expect: Out, with: {n: 21}}
  - {expect: Out, with: {n: 22}}
  - {expect: Out, with: {n: 11}}
  - {expect: Out, with: {n: 3}}
  - {send: Nums, with: {all: [1, 0, 5]}}
  - expect: Out
  - {expect: Out, with: {n: 2}}
  - send: Nums
  - {expect: Out, with: {n: 0}}
---
scenario: A join into an answer goes on after its decision
process: Looper
steps: [send: A, expect: [B, C], send: B, expect: C]
