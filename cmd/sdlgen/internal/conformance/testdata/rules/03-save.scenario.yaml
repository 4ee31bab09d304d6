scenario: Saved signals keep their order, ahead of later ones
ref: rule 3
process: Saver
steps:
  - {send: Num, with: {n: 1}}
  - send: A
  - {send: Num, with: {n: 2}}
  - send: B
  - expect: B
  - together: [send: Go, {send: Num, with: {n: 3}}]
  - {expect: Out, with: {n: 1}}
  - expect: A
  - {expect: Out, with: {n: 2}}
  - {expect: Out, with: {n: 3}}
---
scenario: A signal saved in two states running keeps its place
ref: rule 3
process: Saver
steps:
  - together: [{send: Num, with: {n: 1}}, send: A, {send: Num, with: {n: 2}}, send: Next]
  - expect: A
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 2}}
---
scenario: The port is scanned from the head after a transition that stays in its state
ref: rule 3
process: Sequencer
steps:
  - {send: Num, with: {n: 2}}
  - {send: Num, with: {n: 1}}
  - together: [{send: Num, with: {n: 0}}, send: A]
  - {expect: Out, with: {n: 0}}
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 2}}
  - discard: A
