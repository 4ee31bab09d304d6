scenario: Signals are consumed in the order sent
ref: rule 1
process: Port
steps:
  - together: [{send: Num, with: {n: 3}}, {send: Num, with: {n: 1}}, {send: Num, with: {n: 2}}]
  - {expect: Out, with: {n: 3}}
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 2}}
---
scenario: A signal to self waits for the end of the transition
ref: rule 1
process: Port
steps:
  - send: Go
  - {expect: Out, with: {n: 0}}
  - {expect: Out, with: {n: 100}}
  - {expect: Out, with: {n: 200}}
  - state: First
---
scenario: A signal to self queues behind what is already there
ref: rule 1
process: Port
steps:
  - together: [send: Go, {send: Num, with: {n: 7}}]
  - {expect: Out, with: {n: 0}}
  - {expect: Out, with: {n: 7}}
  - {expect: Out, with: {n: 100}}
  - {expect: Out, with: {n: 200}}
