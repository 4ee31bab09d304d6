scenario: No more than k frames are outstanding in $state
ref: AX25 6.4.1
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: DL-DATA Request, with: {pid: IP, info: 0xa0}}
  - {expect: I, with: {command: true, ns: 0, nr: 0, pf: false, pid: IP, info: 0xa0}}
  - {timer: T1}
  - {repeat: 6, steps: [{send: DL-DATA Request}, {expect: I}]}
  - {send: DL-DATA Request, with: {info: 0xa7}}
  - {send: DL-DATA Request, with: {info: 0xa8}}
  - {send: DL-DATA Request, with: {info: 0xa9}}
  - {send: RR, with: {nr: 2}}
  - {expect: I, with: {ns: 7, info: 0xa7}}
  - {expect: I, with: {ns: 0, info: 0xa8}}
---
scenario: T1 runs from the last acknowledgement until all is acknowledged
ref: AX25 6.4.6
given: Connected
steps:
  - {repeat: 2, steps: [{send: DL-DATA Request}, {expect: I}]}
  - wait: 1s
  - {send: RR, with: {nr: 0}}
  - {timer: T1, left: 2s}
  - {send: RR, with: {nr: 1}}
  - {timer: T1, left: 3s}
  - {send: I, with: {command: true, nr: 2}}
  - expect: [DL-DATA Indication, LM-SEIZE Request]
  - {timer: T1, running: false}
  - {timer: T3}
---
scenario: T1 follows the round trips that were measured
ref: AX25 figure C4.7
erratum: round-trip
given: Connected
steps:
  - send: DL-DATA Request
  - expect: I
  - wait: 700ms
  - {send: RR, with: {nr: 1}}
  - {send: RR, with: {nr: 1}}
  - send: DL-DATA Request
  - expect: I
  - {timer: T1, left: 2800ms}
---
scenario: A REJ in $state has all from N(R) sent again
ref: AX25 6.4.7
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: DL-DATA Request, with: {info: 0xa0}}
  - expect: I
  - {send: DL-DATA Request, with: {info: 0xa1}}
  - expect: I
  - {send: DL-DATA Request, with: {info: 0xa2}}
  - expect: I
  - {send: REJ, with: {nr: 1}}
  - {expect: I, with: {ns: 1, info: 0xa1}}
  - {expect: I, with: {ns: 2, info: 0xa2}}
  - {send: REJ, with: {command: true, pf: true, nr: 2}}
  - {expect: RR, with: {command: false, pf: true}}
  - {expect: I, with: {ns: 2, info: 0xa2}}
  - {send: REJ, with: {nr: 3}}
  - {variables: {va: 3, vs: 3}}
---
scenario: An SREJ (command $command) in $state has one frame sent again
ref: [AX25 6.4.8, AX25 4.3.2.4]
given: $state
unlisted: ignore
cases:
  - {state: Connected, command: false}
  - {state: Timer Recovery, command: false}
  - {state: Timer Recovery, command: true}
steps:
  - {send: DL-DATA Request, with: {info: 0xa0}}
  - {send: DL-DATA Request, with: {info: 0xa1}}
  - {send: DL-DATA Request, with: {info: 0xa2}}
  - {send: SREJ, with: {command: $command, nr: 1, pf: false}}
  - {expect: I, with: {ns: 1, info: 0xa1}}
  - {seen: I, times: 1}
  - {variables: {va: 0}}
  - {send: SREJ, with: {command: $command, nr: 1, pf: true}}
  - {expect: I, with: {ns: 1, info: 0xa1}}
  - {seen: I, times: 1}
  - never: DL-ERROR Indication
  - {variables: {va: 1}}
  - {timer: T1}
  - {send: SREJ, with: {command: $command, nr: 3}}
  - never: I
---
scenario: A busy peer gets no I frames, and is polled until it is ready
ref: [AX25 6.4.9, AX25 6.4.11]
given: Connected
steps:
  - send: RNR
  - {send: DL-DATA Request, with: {info: 0xa0}}
  - {send: RNR, with: {command: true, pf: true}}
  - {expect: RR, with: {command: false, pf: true}}
  - wait: 3s
  - {expect: RR, with: {command: true, pf: true}}
  - {send: RR, with: {pf: true}}
  - {expect: I, with: {ns: 0, info: 0xa0}}
  - wait: 3s
  - {expect: RR, with: {command: true, pf: true}}
  - {send: RNR, with: {pf: true}}
  - wait: 3s
  - {expect: RR, with: {command: true, pf: true}}
  - {send: RR, with: {pf: true}}
  - {expect: I, with: {ns: 0, info: 0xa0}}
---
scenario: An idle link is polled after T3, and $answer ends the poll
ref: [AX25 4.4.5.2, AX25 6.4.11]
given: Timer Recovery
cases: [{answer: RR}, {answer: RNR}, {answer: REJ}, {answer: SREJ}]
steps:
  - {timer: T1, left: 3s}
  - {send: $answer, with: {pf: true}}
  - {timer: T1, running: false}
  - {timer: T3, left: 5m}
  - state: Connected
---
scenario: Frames that are no answer acknowledge, and leave T1 alone
ref: AX25 6.4.11
given: Connected
steps:
  - {repeat: 3, steps: [{send: DL-DATA Request}, {expect: I}]}
  - wait: 4s
  - {expect: RR, with: {command: true, pf: true}}
  - {send: RR, with: {nr: 1}}
  - {send: RR, with: {command: true, pf: true, nr: 2}}
  - {expect: RR, with: {command: false, pf: true}}
  - {send: I, with: {command: true, nr: 3}}
  - expect: [DL-DATA Indication, LM-SEIZE Request]
  - {variables: {va: 3}}
  - {timer: T1, left: 2s}
  - state: Timer Recovery
---
scenario: Polls that $answer answers do not add up to N2
ref: AX25 6.4.11
given: Connected
cases: [{answer: RR}, {answer: REJ}, {answer: SREJ}]
with: {N2: 2}
steps:
  - send: DL-DATA Request
  - expect: I
  - repeat: 4
    steps:
      - wait: 3s
      - {expect: RR, with: {command: true, pf: true}}
      - {send: $answer, with: {pf: true, nr: 0}}
      - {expect: I, with: {ns: 0}}
---
scenario: N2 unanswered polls end the link with error $error
ref: [AX25 6.4.11, AX25 C4.3]
erratum: giving-up
given: Connected
unlisted: ignore
cases:
  - {before: DL-DATA Request, error: I}
  - {before: RNR, error: U}
  - {before: RR, error: T}
steps:
  - {send: $before}
  - wait: 10m
  - {expect: RR, with: {command: true, pf: true}, times: 10}
  - {expect: DL-ERROR Indication, with: {error: $error}}
  - expect: [DL-DISCONNECT Indication, DM]
  - state: Disconnected
---
scenario: What no figure names is ignored in $state
ref: AX25 C4.3
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - send: DL-CONNECT Confirm
  - {state: $state}
