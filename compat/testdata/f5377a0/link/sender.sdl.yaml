sdl: 1
process: Sender
params: {attempts: int}
variables: {bit: int, tries: int, message: Submit}
timers: {Retry: 1s}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: Submit
        into: message
        do:
          - assign: tries = 0
          - join: Transmit
  - state: Waiting
    save: [Submit]
    transitions:
      - input: Ack
        do:
          - decision: For this frame?
            value: in.bit == bit
            answers:
              no:
                - nextstate: "-"
              yes:
                - reset: Retry
                - assign: bit = 1 - bit
                - output: Confirm
                - nextstate: Ready
      - input: Retry
        do:
          - decision: Attempts left?
            value: tries < attempts
            answers:
              yes:
                - join: Transmit
              no:
                - output: Abandon
                  with: {text: message.text}
                - nextstate: Broken
  - state: Broken
    note: The frame may or may not have arrived, so neither bit is safe for another.
    transitions:
      - input: Submit
        do:
          - output: Abandon
            with: {text: in.text}
          - nextstate: "-"
connectors:
  - connector: Transmit
    do:
      - assign: tries = tries + 1
      - output: Frame
        with: {bit: bit, text: message.text}
      - set: Retry
      - nextstate: Waiting
