scenario: A state is all that its sheets say of it
process: Sheets
steps:
  - send: A
  - expect: A
  - {send: C, from: first}
  - send: A
  - expect: A
  - {send: B, from: 2}
  - {send: Go, from: third}
  - {expect: Go, to: first}
  - {expect: C, to: third}
  - expect: A
  - state: Two
  - variables: {asker: 2}
---
scenario: Time alone can enable a continuous signal
process: Sheets
steps: [send: B, wait: 4s, wait: 1s, expect: B]
---
scenario: A full queue refuses the host's signal, and keeps the others
process: Sheets
limits: {queue: 2}
steps:
  - together: [send: A, send: A, send: A]
  - error: queue is full
  - expect: [A, A]
---
scenario: The host picks among the spontaneous transitions that are enabled
process: Whims
answers: {none: 2, any: true}
steps: [send: none, expect: A, send: Go, expect: C, send: none, expect: B]
---
scenario: An asterisk input takes a condition, and an expiry is a signal like any other
process: Whims
answers: {Toss: no}
steps:
  - {send: Num, with: {n: 1}}
  - send: Go
  - {expect: Wrap, with: {inner: {signal: Num, with: {n: 1}}}}
  - {expect: Wrap, with: {inner: T}}
