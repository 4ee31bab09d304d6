scenario: Outputs and decisions see the assignments above them and none below
ref: rule 2
process: Order
steps:
  - send: A
  - {expect: Out, with: {n: 0}}
  - {expect: Out, with: {n: 1}}
  - expect: B
  - send: A
  - {expect: Out, with: {n: 10}}
  - {expect: Out, with: {n: 11}}
  - expect: C
---
scenario: The host is asked after the task above the question
ref: rule 2
process: Order
setup: WithCounter
steps: [send: Go, expect: C, send: Go, expect: B]
---
scenario: Without a host the scenario answers, and tasks do nothing
ref: rule 2
process: Order
answers: {"Is it even?": [yes, no]}
steps:
  - send: Go
  - expect: B
  - send: Go
  - expect: C
  - send: Go
  - expect: C
  - answers: {"is it EVEN?": true}
  - send: Go
  - expect: B
  - send: A
  - {expect: Out, with: {n: 0}}
  - expect: Out
  - expect: B
