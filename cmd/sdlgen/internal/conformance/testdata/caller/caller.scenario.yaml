scenario: Gives up after three tries
process: Caller                 # or system: NAME; or setup: a Go function, with config: for it
ref: DOC 5.2.4
answers: {"Line free?": true}   # informal decisions where no host is given; informal tasks then do nothing
steps:
  - send: Dial
    with: {number: 7}
  - expect: Setup
    with: {number: 7}           # parameters left out are not compared
  - wait: 4s
  - expect: Setup
  - expect: Setup
  - state: Waiting
  - wait: 2s
  - expect: Failed
    with: {cause: silence}
  - send: Answer
  - discard: Answer
