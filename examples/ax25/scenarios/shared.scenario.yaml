# One data link in each of its states. The scenarios play the peer and layer 3.
shared: Disconnected
process: Data Link
steps:
  - expect: LM-FORMAT Request
---
shared: Awaiting Connection
given: Disconnected
steps:
  - send: DL-CONNECT Request
  - {expect: SABM, with: {pf: true}}
---
shared: Awaiting V2.2 Connection
given: Disconnected
with: {extended: true}
steps:
  - send: DL-CONNECT Request
  - {expect: SABME, with: {pf: true}}
---
shared: Connected
given: Disconnected
steps:
  - {send: SABM, with: {pf: true}}
  - expect: [LM-FORMAT Request, UA, DL-CONNECT Indication]
---
shared: Timer Recovery
given: Connected
steps:
  - wait: 5m
  - {expect: RR, with: {command: true, pf: true}}
---
shared: Awaiting Release
given: Connected
steps:
  - send: DL-DISCONNECT Request
  - {expect: DISC, with: {pf: true}}
