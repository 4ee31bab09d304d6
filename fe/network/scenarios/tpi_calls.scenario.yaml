scenario: Both ends of a duplex call across two SwMIs are served at once
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.4.1.1, TPI A.6]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: A, speech: {name: true}}}
    - {name: bob, ssi: 201, home: south, tpi: {name: B, speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, duplex: true}}
  - {seen: ISI-CONNECT, from: south.Call, with: {facility: {contains: ["000011 01101 0", "000011 01110 0000001 00001000 01000010 0"]}}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: A}}
---
scenario: Both ends of a simplex call within one SwMI are served, each with its own options
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.2.1.5]
config:
  radios:
    - {name: alice, ssi: 101, tpi: {name: Alice, speech: {priority: true}}}
    - {name: bob, ssi: 102, tpi: {name: Bob, speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {seen: D-SETUP, from: Call, with: {calling_party_ssi: 101, facility: [{signal: INFORM, with: {name: Alice, party: absent}}]}}
  - {seen: D-CONNECT, from: Call, with: {facility: []}}
  - {seen: D-CONNECT ACKNOWLEDGE, from: Call, with: {facility: [{signal: INFORM, with: {name: Alice, party: 101}}]}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice}}
  - {send: TNCC-TX req, to: bob, with: {priority: pre-emptive}}
  - {seen: D-TX INTERRUPT, from: Call, with: {transmitting_party_ssi: 102, transmitting_party_extension: absent}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: alice, with: {identity: 1-1-102, name: absent, priority: pre-emptive}}
  - {send: TNCC-TX req, to: alice, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice, priority: absent}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {instances: 0, of: Served user SwMI}
---
scenario: A group that has the service for data alone is told nothing in a speech call
setup: Setup
ref: [TPI 5.4.2.1, TPI 5.6.1]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, tpi: {name: Bob}}, {name: carol, ssi: 103}]
  groups: [{name: fire, ssi: 900, members: [bob, carol], first_talker: bob, tpi: {data: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol, with: {calling: absent}}
  - {expect: TNCC-SETUP con, from: alice}
  - {instances: 0, of: Group controlling SwMI}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, listen: true, data: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol, with: {calling: 101}}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-102, name: Bob}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-1-102, name: Bob}}
---
scenario: With the first talker in D-SETUP, the caller's identity is withheld
setup: Setup
ref: [TPI 5.6.1, TPI 5.4.1.1]
config:
  swmis: [{name: north, tpi: {talker_in_setup: true}}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
  groups: [{name: fire, ssi: 900, members: [bob, carol], first_talker: bob, tpi: {speech: {}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, listen: true}}
  - {never: D-SETUP, with: {calling_party_ssi: 101}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-102}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-1-102}}
---
scenario: A caller who restricts one group call is hidden from listeners in every SwMI
setup: Setup
ref: TPI 5.6.2
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Alice}}
    - {name: bob, ssi: 102, tpi: {name: Bob}}
    - {name: carol, ssi: 201, home: south}
  groups: [{name: fire, ssi: 900, members: [alice, bob, carol], tpi: {speech: {name: true, priority: true}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, clir: true}}
  - {never: D-SETUP, with: {calling_party_ssi: present}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: INFORM ind, from: bob, with: &hidden {clir_invoked: true, identity: absent, name: absent}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: INFORM ind, from: carol, with: *hidden}
  - note: Her own restriction does not keep her from hearing who else talks.
  - {send: TNCC-TX req, to: bob, with: {priority: pre-emptive}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: alice, with: {identity: 1-1-102, name: Bob}}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-102, name: Bob}}
  - {send: TNCC-TX req, to: alice, with: {priority: emergency}}
  - {never: D-TX GRANTED, with: {transmitting_party_ssi: present}}
  - {never: D-TX INTERRUPT, with: {transmitting_party_ssi: present}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {clir_invoked: true, identity: absent, name: absent, priority: emergency}}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: carol, with: *hidden}
---
scenario: A connected user with a standing restriction is hidden from the caller
setup: Setup
ref: [TPI 5.6.2, TPI 5.6.4]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, tpi: {speech: {name: true}}}
    - {name: bob, ssi: 201, home: south, clir: true, tpi: {name: Bob}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, listen: true}}
  - {seen: D-CONNECT, from: north.Call, with: {facility: [{signal: INFORM, with: {clir_invoked: true, party: absent, name: ""}}]}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {clir_invoked: true, identity: absent, name: absent}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A user outside TETRA is shown as its gateway, with its number and fifteen characters of its name
setup: Setup
ref: TPI 5.5
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, tpi: {speech: {name: true}}}
    - {name: phone, ssi: 500, home: south, external_number: "4930123", tpi: {external_name: County Hospital Ward 7}}
  groups: [{name: fire, ssi: 900, members: [alice], tpi: {speech: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-500, listen: true}}
  - {seen: D-CONNECT, from: north.Call, with: {facility: [{signal: INFORM, with: {party: 1-2-500, external_number: "4930123"}}]}}
  - {expect: TNCC-SETUP ind, from: phone}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: &phone {identity: 1-2-500, external_number: "4930123", name: County Hospital}}
  - {expect: TNCC-COMPLETE con, from: phone}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: phone}
  - {send: TNCC-SETUP req, to: phone, with: {called: 1-1-900, group: true}}
  - {seen: D-SETUP, from: north.Call, with: {calling_party_ssi: 500, external_subscriber_number: "4930123"}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: INFORM ind, from: alice, with: *phone}
  - {expect: TNCC-SETUP con, from: phone}
---
scenario: A lost NAME ACK and a lost TX PRIORITY REQUEST are made good during the call
setup: Setup
ref: [TPI 5.4.3.2, TPI 5.2.1.12]
config:
  swmis: [{name: north, tpi: {lose: [NAME ACK]}}, {name: south, tpi: {lose: [TX PRIORITY REQUEST]}}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Alice}}
    - {name: bob, ssi: 201, home: south, tpi: {speech: {name: true, priority: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, listen: true}}
  - {seen: ISI-CONNECT ACK, from: north.Call, with: {facility: []}}
  - {seen: ISI-FACILITY, from: south, with: {facility: ["000011 10010 0"]}, note: NAME REQ BIS}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-TX req, to: alice, with: {priority: pre-emptive}}
  - {seen: ISI-FACILITY, from: south, with: {facility: ["000011 01111 0"]}, note: TX PRIORITY REQUEST}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {name: Alice, priority: absent}}
  - {send: TNCC-TX req, to: alice, with: {priority: high}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {name: Alice, priority: high}}
---
scenario: A group's home asks again for the caller's name
setup: Setup
ref: TPI 5.4.2.2
config:
  swmis: [{name: north, tpi: {late_name: true, lose: [NAME ACK]}}, {name: south}]
  radios: [{name: alice, ssi: 101, tpi: {name: Alice}}, {name: bob, ssi: 201, home: south}]
  groups: [{name: fire, ssi: 900, home: south, members: [bob], tpi: {speech: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-TX req, to: alice}
  - {seen: ISI-FACILITY, from: south, with: {facility: ["000011 10010 0"]}, note: NAME REQ BIS}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: absent}}
  - {expect: TNCC-TX ind, from: alice}
  - {send: TNCC-TX req, to: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice}}
  - {expect: TNCC-TX ind, from: alice}
---
scenario: A SwMI without the service refuses the requests, and the served user still gets the identity
setup: Setup
ref: [TPI 5.4.3.2, TPI 5.4.4.2]
config:
  swmis: [{name: north, tpi: {unsupported: true}}, {name: south}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Alice}}
    - {name: bob, ssi: 201, home: south, tpi: {speech: {name: true, priority: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, listen: true}}
  - {seen: ISI-FACILITY, from: north, with: {error: {ss_type: TPI, pdu_type: absent}}}
  - {never: With ISI-FACILITY}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-TX req, to: alice, with: {priority: emergency}}
  - {never: ISI-FACILITY}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: absent, priority: absent}}
---
scenario: A name that the other SwMI does not know comes back with the length 0
setup: Setup
ref: [TPI 5.4.3.2, TPI 5.4.4.2]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101, tpi: {speech: {name: true}}}, {name: bob, ssi: 201, home: south}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, listen: true}}
  - {seen: ISI-CONNECT, from: south.Call, with: {facility: ["000011 01110 0000000 00000000 0"]}}
  - {seen: ISI-CONNECT ACK, from: north.Call, with: {facility: []}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: absent}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A caller hears the dispatcher named in D-CONNECT, and the user to whom it is put through in D-INFO
setup: Setup
ref: [TPI 5.6.3.1, TPI 5.6.3]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, dispatcher: desk, tpi: {name: Alice, speech: {name: true}}}
    - {name: desk, ssi: 200, home: south, tpi: {name: Desk}}
    - {name: bob, ssi: 201, home: south, tpi: {name: Bob, speech: {name: true}}}
steps:
  - {send: CAD AUTHORIZE, to: north, with: {caller: 101}}
  - expect: DROPPED
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, listen: true}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: call forwarded}}
  - {expect: TNCC-SETUP ind, from: desk}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-200, name: Desk}}
  - {expect: TNCC-COMPLETE con, from: desk}
  - {send: CAD AUTHORIZE, to: north, with: {caller: 101}}
  - {seen: With ISI-THROUGH CONNECT ACK, with: {pdus: {name_ack: Alice}}}
  - {seen: D-INFO, from: north.Call, with: {facility: [{signal: INFORM, with: {party: 1-2-201, name: Bob}}]}}
  - {expect: TNCC-RELEASE ind, from: desk}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: called user connected}}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: Bob}}
  - {expect: TNCC-COMPLETE con, from: bob, with: {grant: granted}}
  - {send: TNCC-TX req, to: alice, with: {priority: pre-emptive}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice}}
---
scenario: A caller who is put through to a group hears of its first talker in D-INFO
setup: Setup
ref: TPI 5.6.3.2
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, dispatcher: desk}
    - {name: desk, ssi: 200, home: south}
    - {name: bob, ssi: 201, home: south, tpi: {name: Bob}}
  groups: [{name: fire, ssi: 900, home: south, members: [bob], first_talker: bob, tpi: {speech: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true, listen: true}}
  - expect: [TNCC-NOTIFY ind, TNCC-SETUP ind, TNCC-SETUP con, TNCC-COMPLETE con]
  - {send: CAD AUTHORIZE, to: north, with: {caller: 101}}
  - {never: D-CONNECT, to: alice}
  - {expect: TNCC-RELEASE ind, from: desk}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-NOTIFY ind, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: Bob}}
