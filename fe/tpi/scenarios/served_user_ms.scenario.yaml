scenario: Each grant to another user is reported, with the rest from INFORM
process: Served user MS
setup: Setup
ref: [TPI 5.4.1.1, TPI 4.2.5, TPI 5.1.1, TPI 5.3.1, TPI B.1, TPI figure B.1, TPI table 5]
steps:
  - {send: D-TX GRANTED, with: {call_identifier: 7, transmission_grant: granted to another user, transmitting_party_ssi: 102}}
  - {expect: INFORM ind, with: {call_identifier: 7, clir_invoked: false, identity: 1-1-102, name: absent, priority: absent}}
  - send: D-TX INTERRUPT
    with:
      transmission_grant: granted to another user
      transmitting_party_ssi: 500
      transmitting_party_extension: 1-2
      external_subscriber_number: "4930123"
      facility: [{signal: INFORM, with: {name: Ward 7, tx_demand_priority: emergency}}]
  - {expect: INFORM ind, with: {identity: 1-2-500, external_number: "4930123", name: Ward 7, priority: emergency}}
  - note: A grant to the radio itself, and one that names nobody, tell of no talker.
  - {send: D-TX GRANTED, with: {transmission_grant: granted, transmitting_party_ssi: 101}}
  - {send: D-TX GRANTED, with: {transmission_grant: granted to another user}}
---
scenario: The first talker of a group call is the party of D-SETUP, unless INFORM names another
process: Served user MS
setup: Setup
ref: [TPI 5.4.1.1, TPI figure B.1]
steps:
  - {send: D-SETUP, with: {basic_service_information: &group {communication: multipoint}, transmission_grant: not granted, calling_party_ssi: 101}}
  - {send: D-SETUP, with: {basic_service_information: *group, transmission_grant: granted to another user, calling_party_ssi: 101}}
  - {expect: INFORM ind, with: {identity: 1-1-101, name: absent}}
  - send: D-SETUP
    with:
      basic_service_information: *group
      transmission_grant: granted to another user
      calling_party_ssi: 101
      facility: [{signal: INFORM, with: {name: Alice}}]
  - {expect: INFORM ind, with: {identity: 1-1-101, name: Alice}}
  - send: D-SETUP
    with:
      basic_service_information: *group
      transmission_grant: granted to another user
      calling_party_ssi: 500
      external_subscriber_number: "4930123"
      facility: [{signal: INFORM, with: {party: 1-2-202, name: Bob}}]
  - {expect: INFORM ind, with: {identity: 1-2-202, external_number: absent, name: Bob}}
---
scenario: In an individual call the talker comes with the set-up, the connection or D-INFO
process: Served user MS
setup: Setup
ref: [TPI 5.4.1.1, TPI 5.6.3.1, TPI 5.6.3.2, TPI figure B.1]
steps:
  - {send: D-SETUP, with: {transmission_grant: granted to another user, calling_party_ssi: 102}}
  - {expect: INFORM ind, with: {identity: 1-1-102}}
  - {send: D-CONNECT ACKNOWLEDGE, with: {facility: [{signal: INFORM, with: {party: 102, name: Bob}}]}}
  - {expect: INFORM ind, with: {identity: 1-1-102, name: Bob}}
  - send: D-CONNECT
  - {send: D-CONNECT, with: {facility: [{signal: INFORM, with: {party: 1-2-500, external_number: "4930123"}}]}}
  - {expect: INFORM ind, with: {identity: 1-2-500, external_number: "4930123", name: absent}}
  - {send: D-INFO, with: {facility: [SS NOT SUPPORTED, {signal: INFORM, with: {party: 103}}]}}
  - {expect: INFORM ind, with: {identity: 1-1-103}}
---
scenario: A restricted talker is reported as such, and the caller is not taken for it
process: Served user MS
setup: Setup
ref: [TPI 4.2.5, TPI 5.6.2]
steps:
  - send: D-SETUP
    with:
      basic_service_information: {communication: multipoint}
      transmission_grant: granted to another user
      calling_party_ssi: 101
      facility: [{signal: INFORM, with: {clir_invoked: true}}]
  - {expect: INFORM ind, with: {clir_invoked: true, identity: absent, name: absent}}
