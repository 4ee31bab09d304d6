scenario: Each call has its own parameters and variables, and shares the process's
process: Worker
steps:
  - variables: {calls: 1}
  - {send: Num, with: {n: 10}}
  - {expect: Nums, with: {all: [10, 55]}}
  - variables: {calls: 178}
---
scenario: Procedures that wait can recurse, and the caller keeps its signal
process: Worker
steps:
  - {send: Out, with: {n: 3}}
  - state: Take.Idle
  - {send: Num, with: {n: 1}}
  - send: B
  - expect: B
  - {send: Num, with: {n: 2}}
  - {send: Num, with: {n: 3}}
  - {expect: Nums, with: {all: [3, 321]}}
  - state: Done
---
scenario: After a procedure has waited, a dash is the state where the caller began
process: Worker
steps: [send: Out, expect: Nums, send: A, state: Take.Idle, send: Num, state: Done]
---
scenario: A loop goes on after a procedure in it has waited
process: Worker
steps:
  - {send: Nums, with: {all: [2, 3]}}
  - {send: Num, with: {n: 10}}
  - {expect: Out, with: {n: 20}}
  - {send: Num, with: {n: 100}}
  - {expect: Out, with: {n: 300}}
  - send: Num
  - expect: Nums
---
scenario: A stop in a procedure stops the instance
process: Worker
steps: [send: C, expect: C, state: stopped]
---
scenario: So does a stop in a procedure that has waited
process: Worker
steps: [{send: Out, with: {n: 2}}, send: C, state: stopped, send: Num, lost: Num]
---
scenario: The start transition may wait in a procedure
process: Starter
steps: [state: Counting, send: Go, send: Go, expect: A, state: Ready]
