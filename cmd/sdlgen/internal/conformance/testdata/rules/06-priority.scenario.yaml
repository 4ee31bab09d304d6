scenario: Priority inputs go first, oldest first
ref: rule 6
process: Picky
steps:
  - together:
      - {send: Num, with: {n: 1}}
      - {send: Urgent, with: {n: 2}}
      - send: C
      - {send: Num, with: {n: 3}}
      - {send: Urgent, with: {n: 4}}
  - {expect: Out, with: {n: 2}}
  - expect: C
  - {expect: Out, with: {n: 4}}
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 3}}
---
scenario: A priority input overtakes among saved signals too
ref: rule 6
process: Picky
steps:
  - send: Next
  - {send: Num, with: {n: 1}}
  - {send: Urgent, with: {n: 2}}
  - send: Next
  - {expect: Out, with: {n: 2}}
  - {expect: Out, with: {n: 1}}
---
scenario: A priority input comes before a discard
ref: rule 6
process: Picky
steps: [together: [send: B, send: C], expect: C, discard: B]
---
scenario: A signal whose condition is false stays queued
ref: rule 6
process: Picky
steps:
  - send: A
  - send: Num
  - expect: Out
  - together: [send: Go, send: Num]
  - expect: A
  - expect: Out
---
scenario: A held signal is discarded by a state that does not want it
ref: rule 6
process: Picky
steps: [send: A, send: Next, discard: A]
