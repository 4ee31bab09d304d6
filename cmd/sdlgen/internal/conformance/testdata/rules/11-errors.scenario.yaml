scenario: An error names the YAML position, and the instance stops
ref: rule 11
process: Faulty
steps:
  - send: Num
  - error: "11-errors.sdl.yaml:11:"
  - {send: Num, with: {n: 1}}
  - lost: Num
  - wait: 1h
---
scenario: An error names the instance
ref: rule 11
process: Faulty
steps: [send: A, error: Faulty]
---
scenario: An error names the state
ref: rule 11
process: Faulty
steps: [send: B, error: Sound]
---
scenario: A fault in a condition is an error
ref: rule 11
process: Faulty
steps: [send: Urgent, error: zero]
---
scenario: An answer that no branch has is an error
ref: rule 11
process: Unsure
answers: {"How many?": [3, 4]}
steps: [send: Go, expect: B, send: Go, error: answer]
---
scenario: A panic in a host method is an error
ref: rule 11
process: Order
setup: WithCounter
config: {broken: true}
steps: [send: Go, error: the counter is stuck]
---
scenario: A loop past the step budget is an error
ref: rule 11
process: Faulty
steps: [send: C, error: budget]
---
scenario: Endless recursion is an error
ref: rule 11
process: Faulty
steps: [send: Go, error: Faulty]
---
scenario: Signalling oneself for ever is an error
ref: rule 11
process: Faulty
limits: {steps: 1000}
steps: [send: Next, error: budget]
---
scenario: A continuous signal that always holds is an error
ref: rule 11
process: Restless
limits: {steps: 1000}
steps: [error: budget]
---
scenario: The other instances go on
ref: rule 11
system: Pair
steps:
  - together: [send: A, {send: Num, to: Sequencer}]
  - error: Faulty
  - {expect: Out, from: Sequencer}
  - {instances: 0, of: Faulty}
