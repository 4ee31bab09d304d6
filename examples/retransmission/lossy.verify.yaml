verify: Whatever the link loses or repeats, messages come once and in order
system: Transfer
environment:
  - {send: Submit, with: {text: {one_of: [a, b]}}, times: 3}
allow: {discard: [Ack]}   # one that comes again
observers: [In order]
always:
  - {holds: tries <= attempts, of: Sender}
followed:
  - {after: Submit, comes: [Confirm, Abandon]}
---
verify: Two losses cost no message
system: Transfer
answers: {Fate: arrives}
channels:
  - {channel: Frames in, lose: 1, repeat: 1}
  - {channel: Acks in, lose: 1, repeat: 1}
environment:
  - {send: Submit, with: {text: {one_of: [a, b]}}, times: 3}
allow: {discard: [Ack]}
observers: [In order]
rest:
  - {state: Ready, of: Sender}
  - {variables: {due: [], unconfirmed: 0}, of: In order}
