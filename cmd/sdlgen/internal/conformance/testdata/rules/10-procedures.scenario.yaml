scenario: A procedure reads what is in its caller's port
ref: rule 10
process: Asker
steps: [together: [send: Go, {send: Num, with: {n: 4}}], {expect: Out, with: {n: 4}}, state: Idle]
---
scenario: A procedure loses the signals that it does not save
ref: rule 10
process: Asker
steps:
  - send: Go
  - state: Asking
  - send: A
  - send: B
  - discard: B
  - send: Num
  - expect: Out
  - expect: A
---
scenario: A procedure hears its caller's timer
ref: rule 10
process: Asker
steps: [send: Go, wait: 2s, {expect: Out, with: {n: -1}}]
---
scenario: A caller hears the timer that its procedure set
ref: rule 10
process: Asker
steps: [send: Go, wait: 1s, send: Next, state: Asking, send: Num, expect: Out, wait: 1s, wait: 1s, expect: C]
