scenario: A message is delivered once, though a frame and an acknowledgement are lost
system: Transfer
answers: {Fate: [lost, arrives, lost, arrives]}
steps:
  - send: Submit
    with: {text: hello}
    note: the link loses the frame
  - wait: 1s
  - expect: Deliver
    with: {text: hello}
  - wait: 1s
  - seen: Frame
    to: Receiver
  - expect: Confirm
  - state: Ready
    of: Sender
