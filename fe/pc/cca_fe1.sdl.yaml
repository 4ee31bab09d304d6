# The call control agent of the user who makes a priority call.
sdl: 1
use: [../ss, ../cmce, ../isi, ../swmi]
process: CCA_FE_1
batch: true
ref: PC 5.2.2
origin: text
variables: {setup: U-SETUP}
start:
  - nextstate: IDLE
states:
  - state: IDLE
    ref: [PC 5.2.2.1, PC 4.3.1]
    transitions:
      - input: TNCC-SETUP req
        do:
          - {task: Describe the basic call, with: {request: in}, origin: added, note: Fills in all but the priority.}
          - {output: U-SETUP, value: setup, with: {call_priority: in.call_priority}}
          - nextstate: MO_CALL_SETUP
  - state: MO_CALL_SETUP
    ref: [PC 5.2.2.2, PC 4.3.2]
    transitions:
      - input: D-CONNECT
        do:
          - output: TNCC-SETUP con
            with: {call_identifier: in.call_identifier, call_priority: in.call_priority, grant: in.transmission_grant}
          - {nextstate: IDLE, erratum: pc-state-after-connect}
  - state: "*"
    origin: added
    note: The release belongs to basic call control.
    transitions:
      - input: CALL-ENDED
        do:
          - nextstate: IDLE
