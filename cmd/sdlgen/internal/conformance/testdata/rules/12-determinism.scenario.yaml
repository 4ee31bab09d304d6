scenario: The host makes the free choices
ref: rule 12
process: Chooser
answers: {any: [right, left, right]}
steps: [send: Go, expect: B, send: Go, expect: A, send: Go, expect: B]
---
scenario: A spontaneous transition happens only when the host says so
ref: rule 12
process: Chooser
steps: [wait: 24h, state: Idle, send: none, expect: C, state: Busy, send: none, discard: none]
---
scenario: Time passes only when the host says so, and timers due together expire in the order set
ref: rule 12
process: Chooser
steps: [send: Next, wait: 0s, wait: 999ms, wait: 1ms, expect: A, expect: B]
