# Observers for the searches. No network runs them.
sdl: 1
private: true
ref: PPC-S1 4.2.2.2
origin: added
note: Anything that it is set to watch is a finding.
signals:
  - {signal: FINDING, params: {what: string}}
process: Never
start:
  - nextstate: Watching
states:
  - state: Watching
    transitions:
      - input: "*"
        do:
          - {output: FINDING, with: {what: '"what must never happen"'}}
          - nextstate: "-"
---
sdl: 1
private: true
ref: PPC-S1 4.2.2.2
origin: added
note: Set to watch one radio's requests, it holds that each is answered, or offered, in time.
process: Patience
params: {limit: duration}
timers: {Limit: }
start:
  - nextstate: Watching
states:
  - state: Watching
    transitions:
      - input: TNCC-SETUP req
        do:
          - {set: Limit, after: limit}
          - nextstate: "-"
      - input: [TNCC-SETUP con, TNCC-SETUP ind, TNCC-RELEASE ind, TNCC-RELEASE req]
        do:
          - reset: Limit
          - nextstate: "-"
      - input: Limit
        do:
          - {output: FINDING, with: {what: '"no answer within " + text(limit)'}}
          - nextstate: "-"
---
sdl: 1
private: true
ref: PPC-S1 4.2.2.2
origin: added
note: Counts what the users are told.
process: Tally
variables:
  connected: {type: int, note: Callers.}
  cleared: {type: int, note: Users who were pre-empted.}
  ended: {type: int, note: Users who were released or refused for any cause.}
  named: {type: optional Identity, note: The last talker.}
start:
  - nextstate: Watching
states:
  - state: Watching
    transitions:
      - input: TNCC-SETUP con
        do:
          - assign: connected++
          - nextstate: "-"
      - input: TNCC-RELEASE ind
        do:
          - assign: ended++
          - assign: cleared += if in.cause == Disconnect_cause.pre_emptive_use_of_resource then 1 else 0
          - nextstate: "-"
      - input: INFORM ind
        do:
          - assign: named = in.identity
          - nextstate: "-"
---
sdl: 1
private: true
ref: PPC-S1 4.2.2.2
origin: added
note: Set to watch one radio, it holds that a pre-emption comes after a warning, and when that said it would.
process: Punctuality
variables: {warned: bool}
timers:
  Early: {note: Until just before the first warning's time.}
  Late: {note: Until just after the last warning's.}
start:
  - nextstate: Watching
states:
  - state: Watching
    transitions:
      - input: IMPENDING-PRE-EMPTION ind
        do:
          - decision: The first
            value: "!warned"
            answers:
              true: [{set: Early, after: "max(value(in.time_to_pre_emption) * 1s - 500ms, 0s)"}]
              false: []
          - {set: Late, after: value(in.time_to_pre_emption) * 1s + 500ms}
          - assign: warned = true
          - nextstate: "-"
      - input: [Early, Late]
        do:
          - nextstate: "-"
      - input: TNCC-RELEASE ind
        do:
          - decision: Pre-empted at another time
            value: in.cause == Disconnect_cause.pre_emptive_use_of_resource && (active(Early) || !active(Late))
            answers:
              true: [{output: FINDING, with: {what: 'if active(Early) then "pre-empted early" else if warned then "pre-empted late" else "pre-empted unwarned"'}}]
              false: []
          - nextstate: "-"
---
sdl: 1
private: true
ref: PPC-S1 4.2.3.2
origin: added
note: Set to watch a caller's refusals and its equals' requests, it holds that there is no refusal without such a request.
process: Precedence
start:
  - nextstate: Unrivalled
states:
  - state: Unrivalled
    transitions:
      - input: TNCC-SETUP req
        do:
          - nextstate: Rivalled
      - input: TNCC-RELEASE ind
        do:
          - {output: FINDING, with: {what: '"refused with no equal rival"'}}
          - nextstate: "-"
  - state: Rivalled
    transitions:
      - input: "*"
        do:
          - nextstate: "-"
