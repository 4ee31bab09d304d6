# The SS entity of a called user who is about to be pre-empted.
sdl: 1
process: FE5
ref: [PPC figure 17, PPC figure 16, PPC 6.8.2, PPC 5.2.8]
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: IMPENDING-PRE-EMPTION
        do:
          - {output: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: in.time_to_pre_emption}}
          - nextstate: "-"
