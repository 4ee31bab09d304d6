# The SS entity of a user whose call is about to be pre-empted.
sdl: 1
process: FE8
ref: [PPC figure 22, PPC figure 21, PPC 6.10.2, PPC 5.2.10]
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: ANY-STATE
states:
  - state: ANY-STATE
    erratum: ppc-fe8-state
    transitions:
      - input: IMPENDING-PRE-EMPTION
        do:
          - {output: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: in.time_to_pre_emption}}
          - nextstate: "-"
