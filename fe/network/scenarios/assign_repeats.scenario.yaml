shared: A dispatcher assigns a priority
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, at: south}
  groups: [{name: fire, ssi: 900, members: [alice, bob]}]
---
scenario: "$service: an ASSIGN that $user never acknowledges is sent three more times"
given: A dispatcher assigns a priority
ref: [PC 5.3.2.2, PPC 5.3.2.2]
erratum: priority-assign-repeated
cases:
  - {service: pc, value: {high: 8}, user: alice, ssi: 101}
  - {service: ppc, value: {priority: 14}, user: alice, ssi: 101}
  - {service: ppc, value: {priority: 14}, user: bob, ssi: 102}
steps:
  - {send: $service.DEFINE req, to: dispatcher, with: {subscribers: [$ssi], activated: true, definitions: [$value], deliver: true, acknowledge: true}}
  - {expect: $service.ASSIGN ind, from: $user}
  - repeat: 3
    steps:
      - wait: 29s
      - never: $service.ASSIGN
      - wait: 1s
      - {expect: $service.ASSIGN ind, from: $user, times: 1, with: {activated: true, assignments: [$value], acknowledge: true}}
  - wait: 10m
  - never: $service.ASSIGN
---
scenario: "$service: the answer '$result' ends the repeats"
given: A dispatcher assigns a priority
ref: [PC 5.3.2.2, PPC 5.3.2.2]
erratum: priority-assign-repeated
cases:
  - {service: pc, value: {high: 8}, answer: ASSIGN resp, result: accepted, entity: north.PC FE21}
  - {service: ppc, value: {priority: 14}, answer: ASSIGN-ACK resp, result: accepted, entity: north.PPC FE21}
  - {service: ppc, value: {priority: 14}, answer: ASSIGN-ACK resp, result: failed, entity: north.PPC FE21}
steps:
  - {send: $service.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [$value], deliver: true, acknowledge: true}}
  - wait: 30s
  - {send: $answer, to: alice, with: {subscriber: 101, activated: true, assignments: [$value], result: $result}}
  - wait: 10m
  - never: Repeat
  - never: $service.ASSIGN
  - {state: IDLE, of: $entity}
---
scenario: Of two users, only the silent one is asked again
given: A dispatcher assigns a priority
ref: PPC 5.3.2.2
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101, 102], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{priority: 14}], result: accepted}}
  - wait: 30s
  - {expect: ppc.ASSIGN ind, from: bob}
  - {never: ppc.ASSIGN ind, from: alice}
---
scenario: A group is asked again until its last member has answered
given: A dispatcher assigns a priority
ref: PPC 5.3.2.2
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [900], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {send: ASSIGN-ACK resp, to: alice, with: &answer {subscriber: 900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - wait: 30s
  - {expect: ppc.ASSIGN ind, from: bob, with: {subscriber: 1-1-900}}
  - {send: ASSIGN-ACK resp, to: alice, with: *answer}
  - wait: 30s
  - {expect: ppc.ASSIGN ind, from: bob}
  - {send: ASSIGN-ACK resp, to: bob, with: *answer}
  - wait: 10m
  - never: ppc.ASSIGN
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE-ACK con, with: {result: accepted}}
---
scenario: A priority that has since been changed is not assigned again
given: A dispatcher assigns a priority
ref: PPC 5.3.2.2
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 12}], deliver: true}}
  - wait: 10m
  - never: ppc.ASSIGN
---
scenario: A management request leaves the emergency access priority to emergency calls
given: A dispatcher assigns a priority
ref: TPI 4.3
erratum: tpi-emergency-access
steps:
  - {send: tpi.INTERROGATE req, to: dispatcher, with: {parties: [101], access_priority: emergency}}
  - {seen: PDU PRIORITY req, with: {priority: 4}}
  - {never: PDU PRIORITY req, with: {priority: 7}}
  - expect: tpi.INTERROGATE ind
---
scenario: "$service: after a DEFINE for data, an ASSIGN for $first is repeated for speech"
given: A dispatcher assigns a priority
ref: [PC 5.3.2.2, PPC 5.3.2.2]
erratum: priority-assign-repeated
cases:
  - {service: ppc, answer: ASSIGN-ACK resp, first: speech, old: [&speech {basic_service: speech, priority: 14}], left: *speech, new: &data {basic_service: data, priority: 12}}
  - {service: ppc, answer: ASSIGN-ACK resp, first: all, old: [{priority: 14}], left: *speech, new: *data}
  - {service: ppc, answer: ASSIGN-ACK resp, first: both, old: [{priority: 13}, *speech], left: *speech, new: *data}
  - {service: pc, answer: ASSIGN resp, first: speech, old: [&low {basic_service: speech, high: 8}], left: *low, new: {basic_service: data, high: 3}}
steps:
  - {send: $service.DEFINE req, to: dispatcher, with: {subscribers: [1-1-102], activated: true, definitions: $old, deliver: true, acknowledge: true}}
  - {expect: $service.ASSIGN ind, from: bob}
  - wait: 10s
  - {send: $service.DEFINE req, to: dispatcher, with: {subscribers: [1-1-102], activated: true, definitions: [$new]}}
  - wait: 20s
  - {expect: $service.ASSIGN ind, from: bob, with: {assignments: [$left]}}
  - {send: $answer, to: bob, with: {subscriber: 1-1-102, activated: true, assignments: [$left], result: accepted}}
  - wait: 10m
  - never: $service.ASSIGN
---
scenario: ASSIGNs for two basic services are repeated and answered apart
given: A dispatcher assigns a priority
ref: PPC 5.3.2.2
erratum: priority-assign-repeated
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [&data {basic_service: data, priority: 12}], deliver: true, acknowledge: true}}
  - wait: 10s
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [&speech {basic_service: speech, priority: 14}], deliver: true, acknowledge: true}}
  - wait: 20s
  - {expect: ppc.ASSIGN ind, from: alice, with: {assignments: [*data]}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 101, activated: true, assignments: [*data], result: accepted}}
  - wait: 10s
  - {expect: ppc.ASSIGN ind, from: alice, with: {assignments: [*speech]}}
  - wait: 10m
  - {never: ppc.ASSIGN ind, with: {assignments: [*data]}}
