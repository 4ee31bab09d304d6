scenario: One expiry can reset another that came at the same moment
ref: rule 8
process: Racer
steps: [send: Go, wait: 1h, {expect: Flag, with: {up: true}}]
---
scenario: It can in a state with a priority input too
ref: [rule 6, rule 8]
process: Racer
steps: [send: Next, send: Go, wait: 1h, {expect: Flag, with: {up: true}}]
---
scenario: An expiry can be a priority input, and comes once however often it was set
ref: [rule 6, rule 8]
process: Racer
steps: [send: Next, send: Next, expect: [C, A]]
---
scenario: An asterisk does not take a signal whose own input is disabled
ref: [rule 5, rule 6]
process: Guarded
steps: [send: A, send: Urgent, send: B, expect: C]
---
scenario: A held expiry keeps its timer active, and a priority input minds its condition
ref: [rule 6, rule 7, rule 8]
process: Guarded
steps:
  - send: A
  - wait: 1h
  - {send: Urgent, with: {n: 0}}
  - {send: Urgent, with: {n: 5}}
  - send: Go
  - {expect: Out, with: {n: 5}}
  - expect: [A, A, B]
---
scenario: A first instance has no parent, offspring or sender, and may stop at its start
ref: rule 9
process: Brief
steps: [{expect: Flag, with: {up: true}}, state: stopped]
---
scenario: A start transition can fail
ref: rule 11
process: Brief
with: {n: 1}
steps: [error: "together.sdl.yaml:61:", state: stopped]
---
scenario: A long loop that ends is no error, and its bounds are worked out once
ref: rule 11
process: Brief
with: {n: 50000}
steps: [send: Go, {expect: Out, with: {n: 0}}]
---
scenario: A lone process sends to the environment even what it inputs, or means for its child
process: Brief
with: {n: 2}
steps: [send: A, expect: [A, B], {expect: Flag, with: {up: false}}]
---
scenario: The caller's saves and asterisk state do not hold in a procedure
ref: [rule 5, rule 10]
process: Nested
steps: [send: Urgent, send: Go, discard: Urgent, send: A, discard: A]
---
scenario: What a procedure's priority input overtook, or it saved, is left for the caller
ref: [rule 6, rule 10]
process: Nested
steps: [send: Go, wait: 1s, together: [send: Urgent, send: Next], expect: [B, C]]
---
scenario: An error in a procedure names the procedure's state
ref: [rule 10, rule 11]
process: Nested
steps: [send: Go, send: Num, error: Inner, wait: 1h]
---
scenario: What an instance sent before it stopped still arrives
ref: rule 9
system: Farewell
steps:
  - together: [send: Go, send: Go]
  - {expect: Out, with: {n: 0}}
  - {expect: Out, with: {n: 1}}
  - send: Go
  - lost: Go
