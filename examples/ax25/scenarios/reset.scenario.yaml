scenario: Malformed frames are reported in $state
ref: AX25 C4.3
given: $state
cases: [{state: Disconnected}, {state: Awaiting Connection}, {state: Awaiting V2.2 Connection}, {state: Awaiting Release}]
steps:
  - send: Control field error
  - {expect: DL-ERROR Indication, with: {error: L}}
  - send: Info not permitted in frame
  - {expect: DL-ERROR Indication, with: {error: M}}
  - send: U or S frame length error
  - {expect: DL-ERROR Indication, with: {error: N}}
  - {state: $state}
---
scenario: A faulty $frame resets the link in $state with error $error
ref: [AX25 6.5, AX25 C4.3]
given: $state
with: {N1: 1}
cases:
  - {state: Connected, frame: Control field error, with: {}, error: L}
  - {state: Connected, frame: Info not permitted in frame, with: {}, error: M}
  - {state: Connected, frame: U or S frame length error, with: {}, error: N}
  - {state: Connected, frame: UA, with: {}, error: C}
  - {state: Connected, frame: FRMR, with: {}, error: K}
  - {state: Connected, frame: I, with: {command: true, info: 0xb1b2}, error: O}
  - {state: Connected, frame: I, with: {command: true, nr: 1}, error: J}
  - {state: Connected, frame: RR, with: {nr: 1}, error: J}
  - {state: Connected, frame: REJ, with: {nr: 7}, error: J}
  - {state: Connected, frame: SREJ, with: {nr: 1}, error: J}
  - {state: Timer Recovery, frame: Control field error, with: {}, error: L}
  - {state: Timer Recovery, frame: Info not permitted in frame, with: {}, error: M}
  - {state: Timer Recovery, frame: U or S frame length error, with: {}, error: N}
  - {state: Timer Recovery, frame: UA, with: {}, error: C}
  - {state: Timer Recovery, frame: I, with: {command: true, info: 0xb1b2}, error: O}
  - {state: Timer Recovery, frame: I, with: {command: true, nr: 1}, error: J}
  - {state: Timer Recovery, frame: RR, with: {nr: 1}, error: J}
  - {state: Timer Recovery, frame: RNR, with: {nr: 1, pf: true}, error: J}
  - {state: Timer Recovery, frame: REJ, with: {nr: 7}, error: J}
  - {state: Timer Recovery, frame: SREJ, with: {nr: 1}, error: J}
  - {state: Timer Recovery, frame: SREJ, with: {command: true, nr: 1}, error: J}
steps:
  - {send: $frame, with: $with}
  - {expect: DL-ERROR Indication, with: {error: $error}}
  - {expect: SABM, with: {pf: true}}
  - {timer: T1}
  - state: Awaiting Connection
---
scenario: An FRMR while polling resets the link with version 2.0
ref: AX25 6.5
given: Timer Recovery
steps:
  - send: FRMR
  - {expect: DL-ERROR Indication, with: {error: K}}
  - {expect: LM-FORMAT Request, with: {extended: false}}
  - expect: SABM
  - state: Awaiting Connection
---
scenario: Layer 3 resets the link in $state
ref: AX25 6.5
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - send: DL-CONNECT Request
  - expect: SABM
  - {send: UA, with: {pf: true}}
  - expect: DL-CONNECT Confirm
  - state: Connected
---
scenario: A reset by $call with $outstanding frames outstanding keeps new data
ref: AX25 6.5
note: Layer 3 is told only if data may be lost, which is from the figures.
given: Disconnected
unlisted: ignore
cases:
  - {call: SABM, outstanding: 0}
  - {call: SABM, outstanding: 1}
  - {call: SABME, outstanding: 0}
  - {call: SABME, outstanding: 1}
steps:
  - {send: $call}
  - {repeat: $outstanding, steps: [{send: DL-DATA Request}]}
  - send: UA
  - {expect: $call}
  - {send: DL-DATA Request, with: {info: 0xa2}}
  - never: I
  - {send: UA, with: {pf: true}}
  - {seen: DL-CONNECT Indication, times: $outstanding}
  - never: DL-CONNECT Confirm
  - {expect: I, with: {ns: 0, info: 0xa2}}
---
scenario: The peer's $call resets the link in $state
ref: AX25 6.5
given: $state
unlisted: ignore
cases:
  - {state: Connected, call: SABM, outstanding: 0}
  - {state: Connected, call: SABME, outstanding: 1}
  - {state: Timer Recovery, call: SABM, outstanding: 0}
  - {state: Timer Recovery, call: SABME, outstanding: 1}
steps:
  - {send: I, with: {command: true, ns: 0}}
  - {repeat: $outstanding, steps: [{send: DL-DATA Request}]}
  - send: RNR
  - {send: $call, with: {pf: true}}
  - {expect: UA, with: {pf: true}}
  - {expect: DL-ERROR Indication, with: {error: F}}
  - {seen: DL-CONNECT Indication, times: $outstanding}
  - {variables: {vs: 0, va: 0, vr: 0, peer busy: false}}
  - {timer: T1, running: false}
  - {timer: T3}
  - state: Connected
---
scenario: A DM ends the link in $state
ref: [AX25 6.5, AX25 C4.3]
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - send: DM
  - {expect: DL-ERROR Indication, with: {error: E}}
  - expect: DL-DISCONNECT Indication
  - wait: 1h
  - state: Disconnected
---
scenario: An I response is reported and dropped in $state
ref: AX25 C4.3
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: I, with: {command: false}}
  - {expect: DL-ERROR Indication, with: {error: S}}
  - {state: $state}
---
scenario: An answer to no poll is reported
ref: AX25 C4.3
given: Connected
steps:
  - {send: RR, with: {pf: true}}
  - {expect: DL-ERROR Indication, with: {error: A}}
  - state: Connected
