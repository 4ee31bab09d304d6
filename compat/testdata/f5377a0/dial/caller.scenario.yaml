scenario: Gives up
process: Caller
setup: Start
ref: [DOC 5.2, DOC 5.10, DOC figure 3, DOC table 1]
steps:
  - {send: Dial, with: {number: 7}}
  - expect: Setup
  - wait: 4s
  - expect: Setup
  - expect: Failed
---
scenario: Is answered
process: Caller
setup: Start
steps:
  - {send: Dial, with: {number: 7}}
  - expect: Setup
  - send: Answer
  - state: Idle
---
scenario: Refuses (zero/none) <script>alert(3)</script>
process: Caller
setup: Start
ref: DOC 5.1
steps:
  - {send: Dial, with: {number: 0}}
  - state: Idle
