# The SS entity of a user who stays in a call from which others were pre-empted.
sdl: 1
process: FE9
ref: PPC 4.2.12
origin: text
erratum: ppc-undrawn-processes
start:
  - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: USER-PRE-EMPTED
        do:
          - {output: USER-PRE-EMPTED ind, with: {parties: in.parties}}
          - nextstate: "-"
