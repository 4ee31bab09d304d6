shared: Two SwMIs with other services
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south}]
---
scenario: A hidden caller's emergency pre-empts in the $home, and stays hidden
given: Two SwMIs with other services
ref: PPC-S1 4.3.3
cases: [{home: north, called: 1-1-2}, {home: south, called: 1-2-2}]
config:
  radios: [{name: ann, ssi: 1, clir: true}, {name: bob, ssi: 2, home: $home}, {name: cat, ssi: 3, home: $home}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: $called, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15, calling: absent}}
  - {expect: TNCC-RELEASE ind, from: cat, with: {cause: pre-emptive use of resource}}
---
scenario: A user with hold cannot put a pre-emptive call on hold
given: Two SwMIs with other services
ref: PPC-S1 4.3.17#no-hold
config:
  radios: [{name: ann, ssi: 1, ppc: {level: 14}}, {name: bob, ssi: 2, holds: true}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 14}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 2, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: cat}
  - {send: TNCC-RELEASE req, to: cat}
  - {instances: 0, of: Call}
---
shared: An intercepted call
given: Two SwMIs with other services
config:
  radios:
    - {name: ann, ssi: 1, dispatcher: desk, intercepted: true, tpi: {speech: {name: true}}}
    - {name: bob, ssi: 2, home: south, tpi: {name: Engine 2}}
    - {name: cat, ssi: 3}
    - {name: desk, ssi: 9}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-2, listen: true}}
  - {expect: CAD INTERCEPTED, from: north, with: {dispatcher: 1-1-9, calling: 1-1-1, called: 1-2-2}}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {status: queued}}
  - never: D-SETUP
---
scenario: A call that was only intercepted names its talker in D-CONNECT, as any other
given: An intercepted call
ref: TPI 5.6.3
steps:
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: INFORM ind, from: ann, with: {identity: 1-2-2, name: Engine 2}}
  - {never: D-INFO, to: ann}
  - {never: D-SETUP, to: desk}
  - {send: CAD AUTHORIZE, to: north, with: {caller: 1}}
  - expect: DROPPED
---
scenario: An intercepted call that nobody authorizes runs out
given: An intercepted call
ref: TPI 5.6.3
steps:
  - wait: 60s
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: timer expiry}}
  - {instances: 0, of: Call}
---
scenario: The caller of an intercepted call may give up, and an emergency is not intercepted
given: An intercepted call
ref: [TPI 5.6.3, PPC-S1 4.3.11]
steps:
  - {send: TNCC-RELEASE req, to: ann}
  - {instances: 0, of: Call}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-2, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - never: CAD INTERCEPTED
---
scenario: An emergency reaches a user whose own call is intercepted
given: An intercepted call
ref: [TPI 5.6.3, PPC-S1 4.1.1]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: cat}
  - {instances: 1, of: Call}
---
shared: A telephone user who is served
given: Two SwMIs with other services
config:
  radios:
    - {name: ann, ssi: 1, tpi: {name: Engine 1}}
    - {name: phone, ssi: 2, home: south, external_number: "112", tpi: {speech: {name: true}, gateway: true}}
---
scenario: A gateway passes the calling line and name on at set-up, and no later talker
given: A telephone user who is served
ref: TPI 5.5#gateway-served
erratum: network-gateway-served
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-2}}
  - {expect: EXTERNAL IDENTIFICATION, from: phone, with: {line: calling, identity: 1-1-1, name: Engine 1}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ann}
  - {seen: D-TX GRANTED, to: phone}
  - never: EXTERNAL IDENTIFICATION
  - {never: INFORM ind, from: phone}
---
scenario: A gateway passes the connected line on
given: A telephone user who is served
ref: TPI 5.5#gateway-served
steps:
  - {send: TNCC-SETUP req, to: phone, with: {called: 1-1-1, listen: true}}
  - {expect: EXTERNAL IDENTIFICATION, with: {line: connected, identity: 1-1-1, name: Engine 1}}
---
scenario: A gateway passes nothing of a hidden caller on
given: A telephone user who is served
ref: [TPI 5.5#gateway-served, TPI 5.6.2]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-2, clir: true}}
  - {expect: EXTERNAL IDENTIFICATION, with: {restricted: true, identity: absent, name: absent}}
  - {never: EXTERNAL IDENTIFICATION, with: {restricted: false}}
---
scenario: In an emergency call the listeners are told who talks, and that the demand was an emergency
given: Two SwMIs with other services
ref: [TPI 4.3, PPC-S1 4.3.5]
config:
  radios: [{name: ann, ssi: 1, tpi: {name: Engine 1}}, {name: bob, ssi: 2, tpi: {name: Engine 2}}, {name: cat, ssi: 3, home: south}]
  groups: [{name: fire, ssi: 900, members: [ann, bob, cat], tpi: {speech: {name: true, priority: true}}}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 900, group: true, call_priority: 15}}
  - {expect: INFORM ind, from: cat, with: {identity: 1-1-1, name: Engine 1}}
  - {send: TNCC-TX req, to: bob, with: {priority: emergency}}
  - {expect: INFORM ind, from: cat, with: {identity: 1-1-2, name: Engine 2, priority: emergency}}
