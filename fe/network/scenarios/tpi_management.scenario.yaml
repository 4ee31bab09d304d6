scenario: A dispatcher names a user and activates a group, and the next call shows it
setup: Setup
ref: [TPI 5.4.5.1, TPI 5.4.7.1.1, TPI 5.1.6, TPI 4.2]
config:
  radios:
    - {name: desk, ssi: 100, authorized: true, tpi: {short_numbers: {1: fire}}}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
  groups: [{name: fire, ssi: 900, members: [alice, bob], tpi: {speech: {deactivated: true}}}]
steps:
  - {send: tpi.DEFINE req, to: desk, with: {parties: [{address: 101, name: Engine 1}], access_priority: high}}
  - {expect: tpi.DEFINE ind, from: desk, with: {successful: true, identities: [1-1-101], cause: absent}}
  - {send: ACTIVATE req, to: desk, with: {parties: [{short_number: 1}], request: {speech: {activation: activate, name: true}}}}
  - {expect: ACTIVATE ind, from: desk, with: {successful: true, identities: [1-1-900], state: {speech: {activated: true, name: true}}}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Engine 1}}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: INTERROGATE BY NAME req, to: desk, with: {names: [Engine 1, Engine 2]}}
  - {expect: INTERROGATE BY NAME ind, from: desk, with: {successful: true, names: [Engine 1], identities: [1-1-101]}}
  - {expect: INTERROGATE BY NAME ind, from: desk, with: {successful: false, names: [Engine 2], cause: unknown name}}
  - note: Others may ask about themselves and their groups, and change nothing.
  - {send: tpi.INTERROGATE req, to: alice, with: {parties: [101, 102, 900]}}
  - {expect: tpi.INTERROGATE ind, from: alice, with: {successful: true, identities: [1-1-101], names: [Engine 1]}}
  - {expect: tpi.INTERROGATE ind, from: alice, with: {successful: false, identities: [1-1-102], cause: user not authorized}}
  - {expect: tpi.INTERROGATE ind, from: alice, with: {successful: true, identities: [1-1-900], state: {speech: {activated: true}}}}
  - {send: tpi.DEFINE req, to: alice, with: {parties: [{address: 101, name: Chief}]}}
  - {expect: tpi.DEFINE ind, from: alice, with: {successful: false, cause: user not authorized}}
---
scenario: A name that is too long or in an unsupported scheme leaves the stored one
setup: Setup
ref: [TPI 5.4.7.2, TPI 5.2.2.17, TPI 5.4.5.2]
config:
  swmis: [{name: north, tpi: {schemes: [ISO 8859-1]}}]
  radios: [{name: desk, ssi: 100, authorized: true, tpi: {name: Desk}}]
steps:
  - note: Sixteen characters of eight bits.
  - send: tpi.DEFINE req
    to: desk
    with:
      parties:
        - address: 100
          name:
            scheme: ISO 8859-1
            raw: "01000001010000010100000101000001010000010100000101000001010000010100000101000001010000010100000101000001010000010100000101000001"
  - {seen: D-FACILITY, from: north, with: {facility: [{signal: tpi.DEFINE ACK, with: {failure_cause: name too long}}]}}
  - {expect: tpi.DEFINE ind, from: desk, with: {successful: false, cause: name too long}}
  - {send: tpi.DEFINE req, to: desk, with: {parties: [{address: 100, name: Пульт}]}}
  - {expect: tpi.DEFINE ind, from: desk, with: {successful: false, cause: scheme not supported}}
  - {send: tpi.INTERROGATE req, to: desk, with: {range: true, parties: [99, 101]}}
  - {expect: tpi.INTERROGATE ind, from: desk, with: {successful: false, identities: [1-1-99, 1-1-101], cause: unknown TETRA identity}}
  - {expect: tpi.INTERROGATE ind, from: desk, with: {successful: true, identities: [1-1-100], names: [Desk]}}
  - {send: ACTIVATE req, to: desk, with: {range: true, parties: [0, 16777215]}}
  - {expect: ACTIVATE ind, from: desk, with: {successful: false, range: true, cause: range not supported}}
---
scenario: A visitor's requests go to the home of those concerned, which may refuse them
setup: Setup
ref: [TPI 5.4.7.1.2, TPI 5.1.6, TPI 5.4.7.2, TPI 5.4.5.2, SS 11.2.2]
config:
  swmis:
    - {name: north, tpi: {unsupported_actions: [INTERROGATE BY NAME]}}
    - {name: south}
    - {name: east, tpi: {unsupported: true}}
    - {name: west, tpi: {no_isiss: true}}
  radios:
    - {name: desk, ssi: 100, at: south, authorized: true}
    - {name: alice, ssi: 101, tpi: {speech: {}}}
steps:
  - {send: tpi.DEFINE req, to: desk, with: {parties: [{address: 101, name: Alice}]}}
  - {seen: ANF-ISISS PDU, from: south, with: {link: {to: 1-1}, user: 1-1-100}}
  - {seen: D-FACILITY, from: south, with: {facility: [{signal: tpi.DEFINE ACK, with: {parties: [1-1-101]}}]}}
  - {expect: tpi.DEFINE ind, from: desk, with: {successful: true, identities: [1-1-101], state: {speech: {activated: true}}}}
  - {send: INTERROGATE BY NAME req, to: desk, with: {names: [Alice]}}
  - {seen: ROSE ERROR, from: north}
  - {expect: REJECT ind, from: desk, with: {reason: action not supported, pdu_type: 11}}
  - {send: tpi.INTERROGATE req, to: desk, with: {parties: [1-3-5]}}
  - {expect: REJECT ind, from: desk, with: {reason: service not supported}}
  - {send: tpi.INTERROGATE req, to: desk, with: {parties: [1-4-5]}}
  - {seen: ROSE REJECT, from: west}
  - {expect: REJECT ind, from: desk, with: {reason: service not supported}}
  - {send: tpi.INTERROGATE req, to: desk, with: {parties: [1-9-5]}}
  - {expect: REJECT ind, from: desk, with: {reason: ISI problem}}
---
scenario: A visited SwMI serves and names a visitor by the profile from its home
setup: Setup
ref: TPI 5.6.5
config:
  swmis: [{name: north}, {name: south, tpi: {no_priority_delivery: true}}]
  radios:
    - {name: desk, ssi: 100, authorized: true}
    - {name: alice, ssi: 101, at: south, tpi: {name: A, speech: {name: true, priority: true}}}
    - {name: bob, ssi: 201, home: south, tpi: {name: Bob, speech: {name: true}}}
steps:
  - {seen: PROFILE UPDATE, from: north, with: {user: 1-1-101, tpi_provided: true}}
  - {seen: SS-PROFILE UPDATE, from: north, with: {profile: "000011 1111 0000 0000001 00001000 01000001"}}
  - {seen: PROFILE UPDATE RES, from: south, with: {tpi_supported: true}}
  - {seen: SS-PROFILE UPDATE RES, from: south, with: {ack: "000011 1110 0000 1"}}
  - {send: tpi.DEFINE req, to: desk, with: {parties: [{address: 101, name: Alice}]}}
  - {seen: SS-PROFILE UPDATE, from: north}
  - {expect: tpi.DEFINE ind, from: desk, with: {successful: true}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 201}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Alice}}
  - {send: TNCC-TX req, to: bob, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-201, name: Bob, priority: absent}}
