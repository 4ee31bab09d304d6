sdl: 1
process: Receiver
variables: {due: int}
start:
  - nextstate: Listening
states:
  - state: Listening
    transitions:
      - input: Frame
        do:
          - decision: New?
            value: in.bit == due
            answers:
              yes:
                - output: Deliver
                  with: {text: in.text}
                - assign: due = 1 - due
              no: []
          - output: Ack
            with: {bit: in.bit}
            note: A repeat is acknowledged too, since the first acknowledgement may be what was lost.
          - nextstate: "-"
