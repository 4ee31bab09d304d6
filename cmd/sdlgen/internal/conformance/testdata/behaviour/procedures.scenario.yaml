scenario: Procedures are called inside expressions, from left to right
process: Calculator
steps:
  - {send: Go, with: {n: 4}}
  - {expect: Out, with: {n: 4}}
  - {expect: Out, with: {n: 1}}
  - {expect: Out, with: {n: 32}}
  - variables: {calls: 2}
---
scenario: A condition may call a procedure that changes nothing
process: Calculator
steps:
  - {send: Go, with: {n: 3}}
  - {send: Go, with: {n: -2}}
  - {expect: Out, with: {n: 0}}
---
scenario: Parameters are passed back
process: Calculator
steps:
  - send: A
  - variables: {a: 2, xs: [0, 1, 9], copy: [0, 2, 0]}
  - {expect: Out, with: {n: 3}}
---
scenario: A procedure that waits passes its parameters back when it returns
process: Calculator
steps:
  - send: B
  - {send: Go, with: {n: 5}}
  - variables: {a: 1}
  - {send: Go, with: {n: 6}}
  - variables: {a: 12, xs: [0, 2, 6]}
  - {expect: Out, with: {n: 2}}
---
scenario: A shared procedure that sends and waits is part of each process that calls it
process: Borrower
steps:
  - send: A
  - {expect: Said, with: {what: asking}}
  - state: Asking
  - {send: Go, with: {n: 5}}
  - {expect: Out, with: {n: 120}}
  - state: Idle
---
scenario: A shared procedure does not see the variables of its caller
process: Borrower
steps:
  - send: B
  - {expect: Out, with: {n: 1}}
  - variables: {light: heavy}
---
scenario: The procedures of another package are shared too
process: Borrower
steps:
  - {send: Go, with: {n: 9}}
  - {expect: Out, with: {n: 5}}
  - {expect: Counted, with: {n: 9}}
---
scenario: A fault in a shared procedure names its own place
process: Borrower
steps:
  - {send: Go, with: {n: 0}}
  - error: "counting.sdl.yaml:"
---
scenario: A shared procedure that runs away is stopped
process: Borrower
limits: {steps: 1000}
steps:
  - send: C
  - error: steps
---
scenario: External procedures are methods of the host
process: Checker
setup: WithDigits
steps:
  - {send: Go, with: {n: 1234}}
  - {expect: Out, with: {n: 10}}
  - {expect: Out, with: {n: 123}}
  - {expect: Out, with: {n: 4}}
  - {expect: Out, with: {n: 4321}}
---
scenario: Without a host, a scenario answers for an external procedure
process: Checker
answers: {Digit sum: 8}
steps:
  - send: A
  - {expect: Out, with: {n: 8}}
---
scenario: A host calls shared procedures
process: User
setup: WithDigits
steps:
  - {send: Go, with: {n: 3}}
  - {expect: Out, with: {n: 1206}}
---
scenario: A shared procedure that runs away under a host is stopped
process: User
setup: WithDigits
steps: [send: A, error: in procedure Forever]
