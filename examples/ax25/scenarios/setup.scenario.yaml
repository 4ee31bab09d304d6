scenario: A UA with F=1 ends the wait in $state
ref: AX25 6.3.1
given: $state
cases:
  - {state: Awaiting Connection, negotiates: 0}
  - {state: Awaiting V2.2 Connection, negotiates: 1}
unlisted: ignore
steps:
  - {send: UA, with: {pf: false}}
  - {expect: DL-ERROR Indication, with: {error: D}}
  - {state: $state}
  - {send: UA, with: {pf: true}}
  - expect: DL-CONNECT Confirm
  - {seen: MDL-NEGOTIATE Request, times: $negotiates}
  - {timer: T1, running: false}
  - {timer: T3}
  - {variables: {vs: 0, va: 0, vr: 0}}
  - state: Connected
---
scenario: A $call is tried N2 times, each time after a longer wait
ref: AX25 6.3.1
given: $state
with: {N2: 3}
cases:
  - {state: Awaiting Connection, call: SABM}
  - {state: Awaiting V2.2 Connection, call: SABME}
steps:
  - wait: 3s
  - {expect: $call, with: {pf: true}}
  - wait: 3500ms
  - {expect: $call, with: {pf: true}}
  - {timer: T1, left: 3750ms}
  - wait: 1m
  - {expect: DL-ERROR Indication, with: {error: G}}
  - expect: DL-DISCONNECT Indication
  - state: Disconnected
---
scenario: Only a DM with F=1 refuses the call in $state
ref: [AX25 6.3.1, AX25 6.3.6.3]
given: $state
cases: [{state: Awaiting Connection}, {state: Awaiting V2.2 Connection}]
steps:
  - {send: DM, with: {pf: false}}
  - {state: $state}
  - {send: DM, with: {pf: true}}
  - expect: DL-DISCONNECT Indication
  - {timer: T1, running: false}
  - state: Disconnected
---
scenario: A $call is accepted
ref: AX25 6.3.1
given: Disconnected
cases:
  - {call: SABM, extended: false, k: 7}
  - {call: SABME, extended: true, k: 32}
steps:
  - {send: $call, with: {pf: true}}
  - {expect: LM-FORMAT Request, with: {extended: $extended}}
  - {expect: UA, with: {pf: true}}
  - expect: DL-CONNECT Indication
  - {variables: {k: $k, SREJ enabled: $extended}}
  - state: Connected
---
scenario: A station that cannot accept answers DM
ref: AX25 6.3.1
given: Disconnected
with: {able to establish: false}
steps:
  - {send: SABM, with: {pf: true}}
  - {expect: DM, with: {pf: true}}
  - state: Disconnected
---
scenario: An old station's FRMR brings a SABM
ref: AX25 4.3.3.2
given: Awaiting V2.2 Connection
steps:
  - {send: FRMR, with: {pf: true}}
  - {expect: LM-FORMAT Request, with: {extended: false}}
  - {expect: SABM, with: {pf: true}}
  - {send: UA, with: {pf: true}}
  - expect: DL-CONNECT Confirm
---
scenario: A $command that crosses the command of $state gets $answer
ref: AX25 6.3.6.2
given: $state
cases:
  - {state: Awaiting Connection, command: SABM, answer: UA}
  - {state: Awaiting Connection, command: SABME, answer: DM}
  - {state: Awaiting Connection, command: DISC, answer: DM}
  - {state: Awaiting V2.2 Connection, command: SABM, answer: DM}
  - {state: Awaiting V2.2 Connection, command: SABME, answer: UA}
  - {state: Awaiting V2.2 Connection, command: DISC, answer: DM}
  - {state: Awaiting Release, command: SABM, answer: DM}
  - {state: Awaiting Release, command: SABME, answer: DM}
  - {state: Awaiting Release, command: DISC, answer: UA}
steps:
  - {send: $command, with: {pf: true}}
  - {expect: $answer, with: {pf: true}}
  - {state: $state}
---
scenario: Other frames and early data are ignored in $state
ref: AX25 6.3.1
note: The text is silent on the data; that is from the figures.
given: $state
cases: [{state: Awaiting Connection}, {state: Awaiting V2.2 Connection}]
steps:
  - {send: RR, with: {command: true, pf: true}}
  - send: DL-CONNECT Request
  - send: DL-DATA Request
  - {variables: {queue: []}}
  - {state: $state}
---
scenario: A request to disconnect waits for the link
ref: AX25 C4.1
erratum: waiting-queue
given: Awaiting Connection
steps:
  - send: DL-DISCONNECT Request
  - {send: UA, with: {pf: true}}
  - expect: [DL-CONNECT Confirm, DISC]
---
scenario: A DISC is answered in $state
ref: AX25 6.3.4
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: DISC, with: {pf: true}}
  - {expect: UA, with: {pf: true}}
  - expect: DL-DISCONNECT Indication
  - {timer: T1, running: false}
  - {timer: T3, running: false}
  - state: Disconnected
---
scenario: A $answer ends the release that began in $state
ref: AX25 6.3.4
given: $state
cases:
  - {state: Connected, answer: UA, errors: 1}
  - {state: Timer Recovery, answer: DM, errors: 0}
unlisted: ignore
steps:
  - send: DL-DISCONNECT Request
  - {expect: DISC, with: {pf: true}}
  - {send: $answer, with: {pf: false}}
  - {seen: DL-ERROR Indication, with: {error: D}, times: $errors}
  - state: Awaiting Release
  - {send: $answer, with: {pf: true}}
  - expect: DL-DISCONNECT Confirm
  - {timer: T1, running: false}
  - state: Disconnected
---
scenario: An unanswered DISC is sent again N2 times
ref: AX25 6.3.4
given: Awaiting Release
steps:
  - wait: 4m
  - {expect: DISC, with: {pf: true}, times: 10}
  - {expect: DL-ERROR Indication, with: {error: H}}
  - expect: DL-DISCONNECT Indication
  - state: Disconnected
---
scenario: A link that is being released answers only polls
ref: AX25 figure C4.3
given: Awaiting Release
steps:
  - {send: I, with: {command: true}}
  - send: DL-DATA Request
  - {send: RR, with: {command: true, pf: true}}
  - {expect: DM, with: {pf: true}}
  - send: DL-DISCONNECT Request
  - {expect: DM, with: {pf: false}}
  - state: Awaiting Release
---
scenario: A disconnected station answers commands with DM
ref: [AX25 6.3.5, AX25 C4.3]
given: Disconnected
steps:
  - {send: DISC, with: {pf: true}}
  - {expect: DM, with: {pf: true}}
  - {send: I, with: {command: true, pf: true}}
  - {expect: DM, with: {pf: true}}
  - {send: RR, with: {command: false, pf: true}}
  - send: DM
  - send: UA
  - {expect: DL-ERROR Indication, with: {error: C}}
  - {expect: DL-ERROR Indication, with: {error: D}}
  - send: DL-DISCONNECT Request
  - expect: DL-DISCONNECT Confirm
  - state: Disconnected
---
scenario: UI frames pass in $state
ref: AX25 4.3.3.6
given: $state
with: {N1: 2}
cases:
  - {state: Disconnected, answer: DM}
  - {state: Awaiting Connection, answer: DM}
  - {state: Awaiting V2.2 Connection, answer: DM}
  - {state: Awaiting Release, answer: DM}
  - {state: Connected, answer: RR}
  - {state: Timer Recovery, answer: RR}
steps:
  - {send: DL-UNIT-DATA Request, with: {pid: IP, info: 0xa1}}
  - {expect: UI, with: {command: true, pf: false, pid: IP, info: 0xa1}}
  - {send: UI, with: {command: true, pid: ARP, info: 0xb1b2}}
  - {expect: DL-UNIT-DATA Indication, with: {pid: ARP, info: 0xb1b2}}
  - {send: UI, with: {command: true, pf: true}}
  - expect: DL-UNIT-DATA Indication
  - {expect: $answer, with: {pf: true}}
  - {send: UI, with: {command: false}}
  - {expect: DL-ERROR Indication, with: {error: Q}}
  - {send: UI, with: {command: true, info: 0xb1b2b3}}
  - {expect: DL-ERROR Indication, with: {error: R}}
  - {state: $state}
