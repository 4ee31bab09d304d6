scenario: Messages arrive in order over a sound link
system: Transfer
steps:
  - together:
      - {send: Submit, with: {text: one}}
      - {send: Submit, with: {text: two}}
  - {expect: Deliver, with: {text: one}}
  - expect: Confirm
  - {expect: Deliver, with: {text: two}}
  - expect: Confirm
  - wait: 1m
---
scenario: A repeated frame and its stale acknowledgements do no harm
system: Transfer
answers: {Fate: [repeated, arrives, arrives, lost, arrives]}
steps:
  - {send: Submit, with: {text: one}}
  - {expect: Deliver, with: {text: one}}
  - expect: Confirm
  - {discard: Ack, of: Sender}
  - {send: Submit, with: {text: two}}
  - wait: 1s
  - {expect: Deliver, with: {text: two}}
  - expect: Confirm
---
scenario: A stale acknowledgement does not confirm the next frame
system: Transfer
answers: {Fate: [arrives, repeated, lost, arrives]}
steps:
  - together:
      - {send: Submit, with: {text: one}}
      - {send: Submit, with: {text: two}}
  - {expect: Deliver, with: {text: one}}
  - expect: Confirm
  - {state: Waiting, of: Sender}
  - wait: 1s
  - {expect: Deliver, with: {text: two}}
  - expect: Confirm
---
scenario: The sender gives up after three attempts
system: Transfer
answers: {Fate: lost}
steps:
  - {send: Submit, with: {text: one}}
  - {send: Submit, with: {text: two}}
  - wait: 2s
  - {seen: Frame, from: Sender, times: 2}
  - {timer: Retry, left: 1s}
  - {never: Frame, to: Receiver}
  - wait: 1s
  - {expect: Abandon, with: {text: one}}
  - {expect: Abandon, with: {text: two}}
  - never: Frame
