# What the routers and the operator's entities report.
scenario: A rejection that a radio sends outside a call is dropped, with its name
given: A dispatcher and two users
ref: SS 11.2.1
steps:
  - {send: U-FACILITY, to: alice.Modem, with: {facility: [{signal: SS NOT SUPPORTED, with: {SS_type: 5}}]}}
  - {expect: DROPPED, with: {reason: SS NOT SUPPORTED from 1-1-101}}
---
scenario: A radio drops an SS PDU for its group that it has no entity for
given: A dispatcher and two users
ref: SS 8.2
steps:
  - {send: D-FACILITY, to: alice.Radio Facility, from: 90, with: {facility: [IMPENDING-PRE-EMPTION]}}
  - {expect: DROPPED, with: {reason: "IMPENDING-PRE-EMPTION, for which 1-1-101 has no entity"}}
---
scenario: A local interrogation names the user and the basic service that it answers for
given: Subscribers with different options
ref: [PPC-S1 4.2.2.1.4, PPC-S1 4.2.3.1.4]
steps:
  - {send: SUBSCRIPTION req, to: north, with: {user: 101, basic_service: all}}
  - {expect: SUBSCRIPTION con, with: {basic_service: speech, priority: 14}}
  - {expect: SUBSCRIPTION con, with: {basic_service: data, priority: 14}}
  - {send: SUBSCRIPTION req, to: north, with: {user: 101, basic_service: speech}}
  - {expect: SUBSCRIPTION con, with: {basic_service: speech}}
  - {send: SUBSCRIPTION req, to: north, with: {user: 999}}
  - {expect: SUBSCRIPTION rej, with: {user: 1-1-999}}
---
scenario: A gateway passes on a calling line after a connected one, with the number of a caller outside TETRA
given: A telephone user who is served
ref: TPI 5.5#gateway-served
unlisted: ignore
config:
  radios:
    - {name: mobile, ssi: 1, external_number: "555"}
    - {name: phone, ssi: 2, home: south, external_number: "112", tpi: {speech: {name: true}, gateway: true}}
steps:
  - {send: TNCC-SETUP req, to: phone, with: {called: 1-1-1, listen: true}}
  - {send: TNCC-RELEASE req, to: phone}
  - {send: TNCC-SETUP req, to: mobile, with: {called: 1-2-2}}
  - {expect: EXTERNAL IDENTIFICATION, with: {line: calling, external_number: "555"}}
---
scenario: A profile is repeated after 5, 10, 20, 40 and 80 s, and is then forgotten
given: The home alone
erratum: network-priority-profile
steps:
  - wait: 4s
  - never: PRIORITY PROFILE UPDATE
  - wait: 150s
  - {expect: PRIORITY PROFILE UPDATE, times: 4}
  - wait: 1s
  - {expect: PRIORITY PROFILE UPDATE, times: 1}
  - wait: 10m
  - {variables: {unanswered: {size: 0}}, of: Profiles}
---
scenario: A profile that is acknowledged is forgotten
given: The home alone
steps:
  - {send: PRIORITY PROFILE UPDATE RES, to: north, with: {link: {from: 1-2, to: 1-1}, user: 1-1-101, serial: 1}}
  - {variables: {unanswered: {size: 0}}, of: Profiles}
---
scenario: A definition for a range sends the profile of each visitor within it
given: The home alone
erratum: network-priority-profile
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: vera, ssi: 101, at: south, elsewhere: true, ppc: {level: 13}}
    - {name: val, ssi: 102, at: south, elsewhere: true}
    - {name: vince, ssi: 103, at: south, elsewhere: true}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [101, 103], activated: true, definitions: [{priority: 14}]}}
  - {expect: PRIORITY PROFILE UPDATE, times: 3}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [1, 102], activated: true, definitions: [{priority: 13}]}}
  - {never: PRIORITY PROFILE UPDATE, with: {user: 1-1-101}}
---
scenario: A third SwMI does not get the profile of a user who visits another
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south, elsewhere: true}, {name: east, elsewhere: true}]
  radios: [{name: vera, ssi: 101, at: south, elsewhere: true}]
steps:
  - {send: PRIORITY PROFILE REQUEST, to: north, with: {link: {from: 1-3, to: 1-1}, user: 1-1-101}}
  - {expect: DROPPED, with: {reason: "1-3 asks for the profile of 1-1-101, which is no user of north that is registered there"}}
  - never: PRIORITY PROFILE UPDATE
