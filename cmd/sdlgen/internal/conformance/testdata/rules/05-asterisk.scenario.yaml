scenario: An asterisk input takes what the state does not name, timers included
ref: rule 5
process: Stars
steps:
  - send: A
  - {expect: Out, with: {n: 1}}
  - send: B
  - {send: Num, with: {n: 9}}
  - {expect: Out, with: {n: 9}}
  - wait: 1s
  - {expect: Out, with: {n: 1}}
---
scenario: An asterisk save keeps what the state does not name, timers included
ref: rule 5
process: Stars
steps:
  - send: Next
  - send: C
  - wait: 1s
  - send: A
  - send: Next
  - {expect: Out, with: {n: 2}}
  - {expect: Out, with: {n: 3}}
  - discard: A
---
scenario: An asterisk state is in every state, and a dash returns to each
ref: rule 5
process: Stars
steps:
  - send: Go
  - expect: Go
  - state: Taking
  - send: Next
  - send: Go
  - expect: Go
  - state: Keeping
  - send: Next
  - send: Go
  - expect: Go
  - state: Plain
---
scenario: An asterisk state leaves out its exceptions
ref: rule 5
process: Stars
steps: [send: Next, send: Num, expect: Out, send: Next, send: Num, discard: Num]
