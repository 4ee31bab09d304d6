scenario: A signal that is neither input nor saved is gone for good
ref: rule 4
process: Port
steps:
  - send: A
  - discard: A
  - state: First
  - send: Go
  - {expect: Out, with: {n: 0}}
  - {expect: Out, with: {n: 100}}
  - {expect: Out, with: {n: 200}}
---
scenario: A discard comes in its turn, past saved signals
ref: rule 4
process: Saver
steps:
  - together: [send: A, send: B, {send: Urgent, with: {n: 4}}, send: B]
  - expect: B
  - {discard: Urgent, with: {n: 4}}
  - expect: B
---
scenario: An expiry that the state does not want is discarded
ref: rule 4
process: Clock
steps: [send: Go, send: C, wait: 2s, discard: T, send: Next, {expect: Flag, with: {up: false}}]
