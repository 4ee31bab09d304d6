# The call control agent of a user whose call is pre-empted.
sdl: 1
process: CCA_FE_8
batch: true
ref: [PPC figure 24, PPC figure 23, PPC 6.11.2, PPC 5.2.11]
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: ANY-STATE
states:
  - state: ANY-STATE
    note: A call has begun and has not been released.
    transitions:
      - input: D-RELEASE
        do:
          - output: tncc_release ind
            ref: [PPC figure 24, PPC 5.2.11#indicate, PPC 4.3.3]
            with: {call_identifier: in.call_identifier, cause: in.disconnect_cause}
          - {output: configure req, with: {call_identifier: in.call_identifier, joined: false}, ref: [PPC figure 24, PPC 5.2.11#disconnect]}
          - nextstate: IDLE
  - state: [IDLE, ANY-STATE]
    origin: added
    note: The set-up belongs to basic call control and is not drawn.
    transitions:
      - input: CALL-STARTED
        do:
          - nextstate: ANY-STATE
