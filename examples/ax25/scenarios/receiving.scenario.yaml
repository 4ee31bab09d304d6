scenario: Frames in sequence are delivered and acknowledged together in $state
ref: [AX25 6.4.2.1, AX25 6.2]
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: I, with: {command: true, ns: 0, pid: IP, info: 0xb0}}
  - {expect: DL-DATA Indication, with: {pid: IP, info: 0xb0}}
  - expect: LM-SEIZE Request
  - {send: I, with: {command: true, ns: 1}}
  - {expect: DL-DATA Indication, with: {info: ""}}
  - send: LM-SEIZE Confirm
  - {expect: RR, with: {command: false, nr: 2, pf: false}}
  - expect: LM-RELEASE Request
  - {send: I, with: {command: true, ns: 2, pf: true}}
  - expect: DL-DATA Indication
  - {expect: RR, with: {command: false, nr: 3, pf: true}}
  - {send: I, with: {command: true, ns: 3}}
  - expect: [DL-DATA Indication, LM-SEIZE Request]
  - {send: DL-DATA Request, note: An I frame carries the acknowledgement.}
  - {expect: I, with: {nr: 4}}
  - send: LM-SEIZE Confirm
  - expect: LM-RELEASE Request
---
scenario: A gap brings one REJ in $state
ref: AX25 6.4.4.1
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: I, with: {command: true, ns: 1, info: 0xb1}}
  - {expect: REJ, with: {command: false, nr: 0, pf: false}}
  - {send: I, with: {command: true, ns: 2}}
  - {send: I, with: {command: true, ns: 3, pf: true}}
  - {expect: RR, with: {nr: 0, pf: true}}
  - {send: I, with: {command: true, ns: 0, info: 0xb0}}
  - {expect: DL-DATA Indication, with: {info: 0xb0}}
  - expect: LM-SEIZE Request
  - {send: I, with: {command: true, ns: 2, pf: true}}
  - {expect: REJ, with: {nr: 1, pf: true}}
---
scenario: With SREJ, later frames are kept and delivered in order in $state
ref: [AX25 6.4.4.2, AX25 4.4.4]
given: $state
with: {SREJ agreed: true}
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: I, with: {command: true, ns: 1, info: 0xb1}}
  - {expect: SREJ, with: {command: false, nr: 0, pf: true}}
  - {send: I, with: {command: true, ns: 3, info: 0xb3}}
  - {expect: SREJ, with: {nr: 2, pf: false}}
  - {send: RR, with: {command: true, pf: true}, note: A poll is answered with the oldest SREJ.}
  - {expect: SREJ, with: {nr: 0, pf: true}}
  - {send: I, with: {command: true, ns: 2, pf: true, info: 0xb2}}
  - {expect: SREJ, with: {nr: 0, pf: true}}
  - {send: I, with: {command: true, ns: 0, info: 0xb0}}
  - {expect: DL-DATA Indication, with: {info: 0xb0}}
  - {expect: DL-DATA Indication, with: {info: 0xb1}}
  - {expect: DL-DATA Indication, with: {info: 0xb2}}
  - {expect: DL-DATA Indication, with: {info: 0xb3}}
  - expect: LM-SEIZE Request
  - {send: I, with: {command: true, ns: 5}, note: No SREJ is outstanding any more.}
  - {expect: SREJ, with: {nr: 4, pf: true}}
---
scenario: With SREJ, a repeat is not kept and a wide gap brings a REJ in $state
ref: AX25 4.4.2
note: The REJ is from the figures.
given: $state
with: {SREJ agreed: true}
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - {send: I, with: {command: true, ns: 0}}
  - expect: [DL-DATA Indication, LM-SEIZE Request]
  - {send: I, with: {command: true, ns: 0}}
  - {send: I, with: {command: true, ns: 5}}
  - {send: I, with: {command: true, ns: 3}}
  - {expect: REJ, with: {nr: 1}}
---
scenario: A busy station says so and takes no I frames in $state
ref: AX25 6.4.10
given: $state
cases: [{state: Connected}, {state: Timer Recovery}]
steps:
  - send: DL-FLOW-ON Request
  - send: DL-FLOW-OFF Request
  - {expect: RNR, with: {command: false, nr: 0, pf: false}}
  - send: DL-FLOW-OFF Request
  - {send: I, with: {command: true, ns: 0}}
  - {send: I, with: {command: true, ns: 1, pf: true}}
  - {expect: RNR, with: {nr: 0, pf: true}}
  - {send: RR, with: {command: true, pf: true}}
  - {expect: RNR, with: {nr: 0, pf: true}}
  - {send: UI, with: {command: true, pf: true}}
  - expect: DL-UNIT-DATA Indication
  - {expect: RNR, with: {pf: true}}
  - send: DL-FLOW-ON Request
  - {expect: RR, with: {nr: 0}}
  - send: DL-FLOW-OFF Request
  - expect: RNR
  - wait: 3s
  - {expect: RNR, with: {command: true, pf: true}}
---
scenario: A station that is no longer busy leaves a running T1 alone
ref: AX25 6.4.10
given: Connected
steps:
  - send: DL-FLOW-OFF Request
  - expect: RNR
  - send: DL-DATA Request
  - expect: I
  - wait: 1s
  - send: DL-FLOW-ON Request
  - expect: RR
  - {timer: T1, left: 2s}
