scenario: A parameter that all the signals of an input have is read from each
process: Link
steps:
  - {send: RR, with: {nr: 1, poll: true}}
  - {expect: Out, with: {n: 1}}
  - variables: {acked: 1, busy: true, sent: 1}
  - {send: RNR, with: {nr: 2}}
  - {expect: Out, with: {n: -2}}
  - {send: I, with: {ns: 5, nr: 3}}
  - {expect: Out, with: {n: 105}}
  - variables: {acked: 3, busy: false, sent: 6}
  - {send: RR, with: {nr: -1}}
---
scenario: A decision tells which signal a variable holds
process: Link
steps:
  - send: A
  - expect: C
  - {send: I, with: {ns: 7}}
  - expect: Out
  - send: A
  - {expect: Out, with: {n: 7}}
  - send: RNR
  - expect: Out
  - send: A
  - expect: B
---
scenario: The first input whose condition holds takes the signal
process: Sorter
steps:
  - together: [{send: Go, with: {n: 11}}, {send: Go, with: {n: 101}}]
  - expect: [A, B]
---
scenario: A signal waits while no condition holds
process: Sorter
steps:
  - {send: Go, with: {n: 1}}
  - send: D
  - {send: Go, with: {n: 20}}
  - expect: B
  - send: Again
  - expect: [C, C]
---
scenario: An input with no condition takes what the others leave
process: Sorter
steps: [send: E, {expect: Out, with: {n: 2}}, send: Again, send: E, {expect: Out, with: {n: 1}}]
