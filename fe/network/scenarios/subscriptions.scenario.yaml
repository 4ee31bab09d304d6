shared: Subscribers with different options
setup: Setup
config:
  swmis: [{name: north, warning: 4s}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101, ppc: {level: 14}}
    - {name: bob, ssi: 102, ppc: {level: 12}, immediate: true}
    - {name: carol, ssi: 103}
  groups: [{name: fire, ssi: 900, ppc: {level: 13}}]
---
scenario: A local interrogation tells of $whom
given: Subscribers with different options
ref: [PPC-S1 4.2.2.1.4, PPC-S1 table 1]
erratum: network-local-interrogation
cases:
  - {whom: a user with a time to pre-emption, user: 101, answer: {provided: true, priority: 14, immediate: false, time_to_pre_emption: 4}}
  - {whom: a user with immediate pre-emption, user: 102, answer: {provided: true, priority: 12, immediate: true, time_to_pre_emption: absent}}
  - {whom: a user without the service, user: 103, answer: {provided: false, priority: absent, immediate: absent, time_to_pre_emption: absent}}
  - {whom: a group, user: 900, answer: {provided: true, priority: 13, immediate: absent}}
steps:
  - {send: SUBSCRIPTION req, to: north, with: {user: $user, basic_service: speech}}
  - {expect: SUBSCRIPTION con, with: $answer}
---
scenario: A local interrogation is for all basic services or for one
given: Subscribers with different options
ref: PPC-S1 4.2.2.1.4
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [103], activated: true, definitions: [{basic_service: data, priority: 12}]}}
  - expect: DEFINE-ACK con
  - {send: SUBSCRIPTION req, to: north, with: {user: 103}}
  - {expect: SUBSCRIPTION con, with: {user: 1-1-103, basic_service: speech, provided: false}}
  - {expect: SUBSCRIPTION con, with: {user: 1-1-103, basic_service: data, provided: true}}
  - {send: SUBSCRIPTION req, to: north, with: {user: 103, basic_service: data}}
  - {expect: SUBSCRIPTION con, with: {basic_service: data, priority: 12}}
---
scenario: The operator's default provides the service until it is withdrawn
given: Subscribers with different options
ref: PPC-S1 4.2.2.1.4
config:
  swmis: [{name: north, default_pre_emptive: 12}]
steps:
  - {send: SUBSCRIPTION req, to: north, with: {user: 103, basic_service: speech}}
  - {expect: SUBSCRIPTION con, with: {provided: true, priority: 12, immediate: true}}
  - {send: WITHDRAW req, to: dispatcher, with: {subscribers: [103]}}
  - expect: WITHDRAW con
  - {send: SUBSCRIPTION req, to: north, with: {user: 103, basic_service: speech}}
  - {expect: SUBSCRIPTION con, with: {provided: false}}
---
scenario: "A local interrogation is refused: $result"
given: Subscribers with different options
ref: PPC-S1 4.2.3.1.4
cases:
  - {user: 555, service: all, result: unknown identity}
  - {user: 101, service: 3, result: parameters not valid}
steps:
  - {send: SUBSCRIPTION req, to: north, with: {user: $user, basic_service: $service}}
  - {expect: SUBSCRIPTION rej, with: {result: $result}}
