sdl: 1
signals:
  - signal: Go
    parms: {n: int} # error: unknown key "parms" in signal; did you mean "params"?
  - sginal: Halt # error: did you mean "signal"?
  - signal: GO # error: duplicate signal "GO" @ 3
  - colour: red # error: a signal needs one of the keys signal, signallist
process: P
origin: drawn # error: origin is figure, text or added
vars: {count: int} # error: unknown key "vars" in a document; the keys are
start:
  - nextstat: Idle # error: did you mean "nextstate"?
states:
  - state: Idle
    transitions:
      - input: Go
        origin: added # error: origin: added needs a note
        do:
          - assign: count = in.n
          - nextstate:Busy # error: put a space after the colon: nextstate: Busy
      - input: Halt
        Input: Go # error: duplicate key "Input" @ 21
        do:
          - task: Tidy up
            nextstate: Idle # error: "task" and "nextstate" cannot share one entry
  - state: Busy
    except: Idle # error: except goes only with state: "*"
