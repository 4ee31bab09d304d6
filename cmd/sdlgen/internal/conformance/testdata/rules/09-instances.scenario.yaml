scenario: A signal with no receiver is lost
ref: rule 9
system: Family
steps: [send: Next, lost: A, send: Go, lost: B, lost: A]
---
scenario: A child runs its start transition before any input
ref: rule 9
system: Family
steps:
  - {send: Num, with: {n: 5}}
  - {expect: Made, with: {child: Child}}
  - {expect: Born, with: {n: 5, parent: Mother, me: Child}}
  - {expect: Out, with: {n: 5}}
  - {state: Alive, of: Child}
---
scenario: Create at the maximum makes nothing and leaves offspring null
ref: rule 9
system: Family
steps:
  - send: Num
  - expect: [Made, Born, Out]
  - send: Num
  - expect: [Made, Born, Out]
  - send: Num
  - {expect: Made, with: {child: null}}
  - {instances: 2, of: Child}
---
scenario: A stopped instance takes its signals and timers with it
ref: rule 9
system: Family
steps:
  - send: Num
  - expect: [Made, Born, Out]
  - send: Go
  - {instances: 0, of: Child}
  - wait: 1h
---
scenario: A pid is never used again
ref: rule 9
system: Family
steps:
  - send: Num
  - expect: [Made, Born, Out]
  - send: Go
  - send: Go
  - lost: [B, A]
  - send: Num
  - {expect: Made, with: {again: false}}
  - expect: [Born, Out]
