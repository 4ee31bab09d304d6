# The call control agent of the user who makes a pre-emptive call.
sdl: 1
process: CCA_FE_1
batch: true
ref: [PPC figure 4, PPC figure 3, PPC 6.2.2]
variables: {setup: U-SETUP}
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: IDLE
states:
  - state: IDLE
    ref: [PPC figure 4, PPC 5.2.2.1, PPC 4.3.1]
    transitions:
      - input: TNCC-SETUP-req
        do:
          - {task: Describe the basic call, with: {request: in}, origin: added, note: Fills in all but the priority.}
          - {output: U-SETUP, value: setup, with: {call_priority: in.call_priority}}
          - nextstate: MO-CALL-SETUP
  - state: MO-CALL-SETUP
    ref: [PPC figure 4, PPC 5.2.2.2, PPC 4.3.2]
    transitions:
      - input: D-CONNECT
        do:
          - output: TNCC-SETUP-con
            with: {call_identifier: in.call_identifier, call_priority: in.call_priority, grant: in.transmission_grant}
          - nextstate: CALL-ACTIVE
  - state: [MO-CALL-SETUP, CALL-ACTIVE]
    origin: added
    note: The release belongs to basic call control and is not drawn.
    transitions:
      - input: CALL-ENDED
        do:
          - nextstate: IDLE
