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
