sdl: 1
types:
  - enum: Cause
    values: [busy, silence, BUSY] # error: duplicate enum value "BUSY" @ 4
signals:
  - {signal: D-SETUP, params: {cause: Cuase}} # error: unknown type "Cuase"; did you mean "Cause"?
  - {signal: Failed, params: {cause: Cause}}
  - {signal: T2}
  - {signallist: All, signals: [Failed, All]} # error: signal list "All" holds itself @ 9
process: P
variables:
  tries: integer # error: did you mean "int"?
  count: int
timers:
  T1: 2s
  t2: 1s # error: an input could not tell this timer from the signal @ 8
start:
  - set: T11 # error: unknown timer "T11" in process "P"; did you mean "T1"?
  - nextstate: Waitng # error: unknown state "Waitng" in process "P"; did you mean "Waiting"?
states:
  - state: Waiting
    transitions:
      - input: D-SETPU # error: did you mean "D-SETUP"?
        do:
          - assign: tries = in.anything + cuont # error: unknown name "cuont"; did you mean "count"?
          - output: Failed
            with: {caus: busy} # error: unknown parameter "caus" of "Failed"; did you mean "cause"?
          - output: Failed
            with: {cause: Cause.bussy} # error: did you mean "busy"?
          - output: Failed
            with: {cause: Caues.busy} # error: did you mean "Cause"?
          - output: Failed
            with: {cause: silense} # error: did you mean "silence"?
          - call: Tidi # error: did you mean "Tidy"?
          - create: Q # error: unknown process "Q"
          - join: Agian # error: did you mean "Again"?
      - input: T1
        do:
          - output: T1 # error: "T1" is a timer
          - stop
connectors:
  - connector: Again
    do: [{assign: count = in.n}, {nextstate: "-"}]
  - connector: again # error: duplicate label or connector "again" @ 42
    do: [stop]
procedures:
  - {procedure: Tidy, start: [return]}
