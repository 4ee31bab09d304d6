scenario: A timer is active from set until its signal is consumed
ref: rule 8
process: Clock
steps:
  - send: Next
  - {expect: Flag, with: {up: false}}
  - send: Go
  - wait: 1999ms
  - send: Next
  - {expect: Flag, with: {up: true}}
  - wait: 1h
  - {expect: At, with: {time: 2s}}
  - {expect: Flag, with: {up: false}}
---
scenario: A timer whose expiry is saved is still active
ref: rule 8
process: Clock
steps:
  - together: [send: Go, send: B]
  - wait: 5s
  - send: Next
  - {expect: Flag, with: {up: true}}
  - send: B
  - {expect: At, with: {time: 5s}}
  - {expect: Flag, with: {up: false}}
---
scenario: Setting a running timer starts it afresh
ref: rule 8
process: Clock
steps: [send: Go, wait: 1s, send: Go, wait: 1s, wait: 1s, {expect: At, with: {time: 3s}}, expect: Flag, wait: 1h]
---
scenario: Reset removes a saved expiry
ref: rule 8
process: Clock
steps: [send: Go, send: B, wait: 2s, send: A, send: B, wait: 1h]
---
scenario: Set removes a saved expiry
ref: rule 8
process: Clock
steps: [send: Go, send: B, wait: 3s, send: Go, send: B, wait: 1h, {expect: At, with: {time: 5s}}, expect: Flag]
---
scenario: Reset removes a queued expiry
ref: rule 8
process: Clock
steps: [send: Urgent, wait: 1h]
---
scenario: A duration of zero queues the expiry at once
ref: rule 8
process: Clock
steps: [send: Num, {expect: At, with: {time: 0s}}, expect: Flag, {expect: Flag, with: {up: false}}]
---
scenario: A set may give its own duration
ref: rule 8
process: Clock
steps: [{send: At, with: {time: 1m30s}}, wait: 89s, wait: 1s, {expect: At, with: {time: 90s}}, expect: Flag]
---
scenario: Different parameter values are different timers
ref: rule 8
process: Clocks
steps:
  - together: [{send: Num, with: {n: 3}}, {send: Num, with: {n: 2}}, {send: Num, with: {n: 1}}, {send: Num, with: {n: 4}}]
  - wait: 1s
  - together: [{send: Urgent, with: {n: 2}}, {send: Num, with: {n: 4}}]
  - together: [{send: Out, with: {n: 1}}, {send: Out, with: {n: 2}}]
  - {expect: Flag, with: {up: true}}
  - {expect: Flag, with: {up: false}}
  - wait: 1s
  - {expect: Out, with: {n: 3}}
  - {expect: Out, with: {n: 1}}
  - wait: 1s
  - {expect: Out, with: {n: 4}}
