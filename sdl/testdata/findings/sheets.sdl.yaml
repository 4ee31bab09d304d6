sdl: 1
signals: [Go]
process: P
sheet: 1
start:
  - nextstate: Idle
states:
  - state: Idle
    sheet: # error: sheet needs the number or name
    transitions:
      - input: Go
        sheet: [2, 3] # error: the sheet's number or name
        do:
          - nextstate: Idle
