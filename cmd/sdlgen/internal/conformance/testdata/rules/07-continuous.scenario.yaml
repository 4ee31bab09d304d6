scenario: A continuous signal waits for the port
ref: rule 7
process: Drain
steps:
  - together: [{send: Num, with: {n: 1}}, send: A, send: C]
  - expect: A
  - discard: C
  - {expect: Out, with: {n: 1}}
---
scenario: The lowest priority goes first, and the port is tried in between
ref: rule 7
process: Drain
steps:
  - {send: Num, with: {n: 12}}
  - {expect: Out, with: {n: 10}}
  - expect: A
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 1}}
---
scenario: A signal that cannot be consumed does not hold up a continuous one
ref: rule 7
process: Drain
steps: [send: B, {send: Num, with: {n: 1}}, expect: Out]
---
scenario: A continuous signal needs no signal to wake it
ref: rule 7
process: Eager
steps: [expect: A, state: Second]
