# The call control agent of a user to whom a priority call is made.
sdl: 1
process: CCA_FE_5
batch: true
ref: [PC 5.2.8.1, PC 4.3.2]
origin: text
variables: {setup: D-SETUP, indication: TNCC-SETUP ind}
start:
  - nextstate: ANY STATE
states:
  - state: ANY STATE
    transitions:
      - input: D-SETUP
        into: setup
        do:
          - {task: Describe the basic call, with: {address: sender}, origin: added, note: Fills in all but the priority.}
          - {output: TNCC-SETUP ind, value: indication, with: {call_priority: setup.call_priority}}
          - nextstate: "-"
