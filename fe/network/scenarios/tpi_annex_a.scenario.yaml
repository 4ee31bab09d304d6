# The message sequences of TPI annex A. Between SwMIs the SS PDUs are bits, written here row by row:
# SS type 000011, the PDU type, the contents, and the O-bit.
scenario: A.1 Nobody talks at the set-up of a group call
setup: Setup
ref: [TPI A.1, TPI figure A.1, TPI annex A, TPI 5.4.2.1, TPI 5.4.3.1.2]
config:
  swmis: [{name: O}, {name: G}, {name: P}]
  radios:
    - {name: alice, ssi: 101, home: O}
    - {name: bob, ssi: 201, home: G, tpi: {name: B}}
    - {name: carol, ssi: 301, home: P}
  groups:
    - {name: fire, ssi: 900, home: G, members: [alice, bob, carol], tpi: {speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: not granted}}
  - {never: ISI-SETUP, with: {facility: {contains: [&inform-b "000011 10001 0 0000001 00001000 01000010 0"]}}}
  - {send: TNCC-TX req, to: bob}
  - {seen: ISI-TX GRANTED, from: G.Call, with: {link: {to: 1-1}, talker: {identity: 1-2-201}, facility: [*inform-b]}}
  - {seen: ISI-TX GRANTED, from: G.Call, with: {link: {to: 1-3}, facility: [*inform-b]}}
  - seen: D-TX GRANTED
    from: O.Call
    with: &granted {transmitting_party_ssi: 201, transmitting_party_extension: 1-2, facility: [{signal: INFORM, with: {name: B, party: absent}}]}
  - {seen: D-TX GRANTED, from: P.Call, with: *granted}
  - {expect: TNCC-TX ind, from: bob, with: {grant: granted}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B}}
  - {expect: INFORM ind, from: carol, with: {identity: 1-2-201, name: B}}
---
scenario: A.2 The caller, who is no member, talks at set-up
setup: Setup
ref: [TPI A.2, TPI figure A.2, TPI 5.4.4.1.1, TPI 5.4.2.1]
config:
  swmis: [{name: O}, {name: G}, {name: P}]
  radios:
    - {name: alice, ssi: 101, home: O, tpi: {name: A}}
    - {name: bob, ssi: 201, home: G, tpi: {name: B}}
    - {name: carol, ssi: 301, home: P}
  groups:
    - {name: fire, ssi: 900, home: G, members: [bob, carol], tpi: {speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true}}
  - {seen: ISI-SETUP, from: O.Call, with: {facility: ["000011 01110 0000001 00001000 01000001 0"]}, note: NAME ACK}
  - {seen: ISI-SETUP, from: G.Call, with: {link: {to: 1-3}, facility: ["000011 10001 0 0000001 00001000 01000001 0"]}, note: INFORM}
  - {seen: ISI-CONNECT, from: G.Call, with: {facility: []}}
  - {seen: D-SETUP, from: P.Call, with: {calling_party_ssi: 101, facility: [{signal: INFORM, with: {name: A, party: absent}}]}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: A}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-101, name: A}}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted}}
  - {send: TNCC-TX req, to: bob, with: {priority: pre-emptive}}
  - {expect: TNCC-TX ind, from: bob, with: {grant: granted}}
  - {expect: TNCC-TX ind, from: alice, with: {interrupted: true}}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B}}
  - {expect: INFORM ind, from: carol, with: {identity: 1-2-201, name: B}}
---
scenario: A.3 Another user talks at set-up, and the caller's name comes with its first demand
setup: Setup
ref: [TPI A.3, TPI figure A.3, TPI 5.4.2.1, TPI 5.4.4.1.1, TPI 5.4.3.1.2]
config:
  swmis: [{name: O, tpi: {late_name: true}}, {name: G}, {name: P}]
  radios:
    - {name: alice, ssi: 101, home: O, tpi: {name: A}}
    - {name: bob, ssi: 201, home: G, tpi: {name: B}}
    - {name: carol, ssi: 301, home: P}
  groups:
    - {name: fire, ssi: 900, home: G, members: [bob, carol], first_talker: bob, tpi: {speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true, listen: true}}
  - {seen: ISI-SETUP, from: O.Call, with: {facility: []}}
  - seen: ISI-SETUP
    from: G.Call
    with:
      link: {to: 1-3}
      facility: [&inform "000011 10001 0 0000001 00001000 01000010 1 1 10 000000000000000011001001 0000000001 00000000000010 0 0 0"]
  - {seen: ISI-CONNECT, from: G.Call, with: {facility: ["000011 01101 0", *inform]}, note: NAME REQ and INFORM}
  - {seen: D-SETUP, from: P.Call, with: {calling_party_ssi: 101, facility: &bob [{signal: INFORM, with: {party: 1-2-201, name: B}}]}}
  - {seen: D-CONNECT, from: O.Call, with: {facility: *bob}}
  - {expect: TNCC-SETUP ind, from: bob, with: {grant: granted}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-2-201, name: B}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B}}
  - {state: TPI-Option-Name-Caller-Name-Waiting, of: G.Group controlling SwMI}
  - {state: TPI-Name-Requested, of: O.Talking sending user SwMI}
  - {send: TNCC-TX-CEASE req, to: bob}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {expect: TNCC-TX-CEASE ind, from: carol}
  - {send: TNCC-TX req, to: alice}
  - {seen: ISI-TX DEMAND, from: O.Call, with: {facility: ["000011 01110 0000001 00001000 01000001 0"]}, note: NAME ACK}
  - {seen: ISI-TX GRANTED, from: G.Call, with: {link: {to: 1-3}, facility: ["000011 10001 0 0000001 00001000 01000001 0"]}}
  - {seen: D-TX GRANTED, from: P.Call, with: {transmitting_party_ssi: 101, facility: [{signal: INFORM, with: {name: A}}]}}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: A}}
  - {expect: TNCC-TX ind, from: alice, with: {grant: granted}}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-101, name: A}}
  - {state: TPI-Option-Name, of: G.Group controlling SwMI}
---
scenario: A.4 The originating SwMI sends no names
setup: Setup
ref: [TPI A.4, TPI figure A.4, TPI 5.4.2.2, TPI 5.4.4.2]
config:
  swmis: [{name: O, tpi: {no_name_sending: true}}, {name: G}, {name: P}]
  radios:
    - {name: alice, ssi: 101, home: O, tpi: {name: A}}
    - {name: bob, ssi: 201, home: G, tpi: {name: B}}
    - {name: carol, ssi: 301, home: P}
  groups:
    - {name: fire, ssi: 900, home: G, members: [bob, carol], first_talker: bob, tpi: {speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true, listen: true}}
  - {seen: ISI-SETUP, from: O.Call, with: {facility: []}}
  - {seen: ISI-CONNECT, from: G.Call, with: {facility: {contains: ["000011 01101 0"]}}, note: NAME REQ}
  - {seen: ISI-FACILITY, from: O, with: {link: {to: 1-2}, error: {ss_type: TPI, pdu_type: 13}}, note: requestNotSupported}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-2-201, name: B}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B}}
  - {state: TPI-Option-Name, of: G.Group controlling SwMI}
  - {send: TNCC-TX req, to: alice, with: {priority: pre-emptive}}
  - {seen: ISI-TX DEMAND, from: O.Call, with: {facility: []}}
  - {seen: D-TX GRANTED, from: P.Call, with: {transmitting_party_ssi: 101, facility: []}}
  - {expect: TNCC-TX ind, from: bob, with: {interrupted: true}}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: absent}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-101, name: absent}}
---
scenario: A.5 The caller of an individual call is served
setup: Setup
ref: [TPI A.5, TPI figure A.5, TPI 5.4.3.1.1, TPI 5.4.4.1.2]
config:
  swmis: [{name: O}, {name: T}]
  radios:
    - {name: alice, ssi: 101, home: O, tpi: {speech: {name: true}}}
    - {name: bob, ssi: 201, home: T, tpi: {name: B}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, hook: true, listen: true}}
  - {seen: ISI-SETUP, from: O.Call, with: {facility: ["000011 01101 0"]}, note: NAME REQ}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-ALERT ind, from: alice}
  - {state: TPI-Name-Requested, of: T.Talking sending user SwMI}
  - {send: TNCC-COMPLETE req, to: bob}
  - {seen: ISI-CONNECT, from: T.Call, with: {facility: ["000011 01110 0000001 00001000 01000010 0"]}, note: NAME ACK}
  - {seen: D-CONNECT, from: O.Call, with: {facility: [{signal: INFORM, with: {party: 1-2-201, name: B}}]}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B}}
  - {expect: TNCC-COMPLETE con, from: bob, with: {grant: granted}}
  - {send: TNCC-TX-CEASE req, to: bob}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {send: TNCC-TX req, to: bob}
  - {seen: D-TX GRANTED, from: O.Call, with: {transmitting_party_ssi: 201, facility: [{signal: INFORM, with: {party: absent, name: B}}]}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: B, priority: absent}}
  - {expect: TNCC-TX ind, from: bob}
---
scenario: A.6 The connected user of an individual call is served, with both options
setup: Setup
ref: [TPI A.6, TPI figure A.6, TPI 5.4.3.1.1, TPI 5.4.4.1.2]
config:
  swmis: [{name: O}, {name: T}]
  radios:
    - {name: alice, ssi: 101, home: O, tpi: {name: A}}
    - {name: bob, ssi: 201, home: T, tpi: {speech: {name: true, priority: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201}}
  - {seen: ISI-SETUP, from: O.Call, with: {facility: []}}
  - {seen: D-SETUP, from: T.Call, with: {calling_party_ssi: 101, facility: []}}
  - {seen: ISI-CONNECT, from: T.Call, with: {facility: ["000011 01101 0", "000011 01111 0"]}, note: NAME REQ and TX PRIORITY REQUEST}
  - {seen: ISI-CONNECT ACK, from: O.Call, with: {facility: ["000011 01110 0000001 00001000 01000001 0"]}, note: NAME ACK}
  - {seen: D-CONNECT ACKNOWLEDGE, from: T.Call, with: {facility: [{signal: INFORM, with: {party: 1-1-101, name: A, tx_demand_priority: absent}}]}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: absent}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: A}}
  - {send: TNCC-TX-CEASE req, to: alice}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {send: TNCC-TX req, to: alice, with: {priority: high}}
  - {seen: ISI-TX GRANTED, from: O.Call, with: {facility: ["000011 10000 1 1 01 0"]}, note: TX DEMAND PRIORITY}
  - {seen: D-TX GRANTED, from: T.Call, with: {facility: [{signal: INFORM, with: {name: A, tx_demand_priority: high}}]}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: A, priority: high}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {instances: 0, of: Served user SwMI}
  - {instances: 0, of: Talking sending user SwMI}
