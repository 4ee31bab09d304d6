scenario: "PPC: a definition applies at once, and the default again after deactivation"
given: A dispatcher and two users
ref: [PPC 5.2.3.1, PPC 5.2.5, PPC 5.3.2.1, PPC 5.3.4.1, PPC 4.2.1, PPC 4.2.2, PPC table 1, PPC table 2, PPC 5.4.0, PPC table 16, PPC table 17, PPC table 29, PPC figure 5, PPC figure 6, PPC figure 11, PPC figure 12, SS 7.3, SS 9.1]
config:
  swmis: [{name: north, default_pre_emptive: 12}]
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-101], activated: true, result: accepted}}
  - {never: ppc.ASSIGN}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: []}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {activated: false, result: accepted}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined}}
---
scenario: "PPC: each basic service has its own value, and all of them are reported"
given: A dispatcher and two users
ref: [PPC 5.3.2.2, PPC 5.3.2.3, PPC 5.5.1, PPC 4.2.5, PPC 4.2.6, PPC 5.2.3.1, PPC 5.2.5, PPC 5.3.4.1, PPC table 5, PPC table 6, PPC table 18, PPC table 19, PPC table 26, PPC table 32]
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, activated: true, definitions: [{basic_service: all, priority: 14}], deliver: false, acknowledge: false}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, priority: 12}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{basic_service: speech, priority: 14}, {basic_service: data, priority: 12}]}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14, data: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: [{basic_service: speech}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{basic_service: data, priority: 12}]}}
  - {note: A value for one service overrides that for all}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [102], activated: true, definitions: [{basic_service: speech, priority: 12}, {basic_service: all, priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [102]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{basic_service: speech, priority: 12}, {basic_service: data, priority: 14}]}}
---
scenario: "PPC: a list gets one reply for each different result"
given: A dispatcher and two users
ref: [PPC 5.3.2.1, PPC 5.3.2.3, PPC 5.4.4, PPC 5.4.6, PPC table 31, SS 8.3.2]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101, 555, 900, 1-9-101, 101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-101, 1-1-900], result: accepted}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-555, 1-9-101], result: unknown identity}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [102], activated: true, definitions: [{priority: 12}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [1, 101, 102, 555, 900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined, subscribers: [1-1-1]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, subscribers: [1-1-101, 1-1-900], definitions: [{priority: 14}]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, subscribers: [1-1-102], definitions: [{priority: 12}]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: unknown identity, subscribers: [1-1-555]}}
---
scenario: "PPC: a range includes its bounds, and may span every identity"
given: A dispatcher and two users
ref: [PPC 5.5.6, PPC 5.3.2.1, PPC 5.3.2.3, SS 8.3.1, SS 8.3.2]
erratum: priority-wide-ranges
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [101, 102], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {range: true, subscribers: [1-1-101, 1-1-102], result: accepted}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [100, 104], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {range: false, subscribers: [1-1-100, 1-1-103, 1-1-104], result: unknown identity}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {range: true, subscribers: [1-1-101, 1-1-102], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {range: true, subscribers: [0, 16777215]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-2, 1-1-100]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-103, 1-1-16777215]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: unknown identity, range: false, subscribers: [1-1-0]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined, subscribers: [1-1-1]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, range: true, subscribers: [1-1-101, 1-1-102]}}
---
scenario: "PPC: a range that is malformed or holds too many is refused whole"
given: A dispatcher and two users
ref: [PPC 5.5.6, PPC 5.3.2.1]
erratum: priority-wide-ranges
config:
  swmis: [{name: north, max_subscribers: 2}]
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [0, 16777215], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {range: true, subscribers: [1-1-0, 1-1-16777215], result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [102, 101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [101, 1-2-102], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {range: true, subscribers: [0, 16777215]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: parameters not valid}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {range: true, subscribers: [101, 102]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined, range: true, subscribers: [1-1-101, 1-1-102]}}
---
scenario: "PPC: only an authorized user defines"
given: A dispatcher and two users
ref: [PPC 5.3.2.1, PPC table 31, PPC figure 5, PPC figure 6]
steps:
  - {send: ppc.DEFINE req, to: alice, with: {subscribers: [101, 555], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: alice, with: {subscribers: [1-1-101, 1-1-555], result: not authorized}}
  - {never: ppc.ASSIGN}
  - {send: ppc.DEFINE req, to: alice, with: {range: true, subscribers: [0, 16777215], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: alice, with: {range: true, subscribers: [1-1-0, 1-1-16777215], result: not authorized}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined}}
---
scenario: "PPC: a definition with bad parameters changes nothing"
given: A dispatcher and two users
ref: [PPC 5.3.2.1, PPC table 36, PPC table 31]
erratum: priority-definition-checks
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 11}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: 3, priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}, {priority: 12}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 12}, {basic_service: speech, priority: 12}, {basic_service: data, priority: 12}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: speech}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: insufficient information}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{priority: 14}]}}
---
scenario: "PPC: a request that fits no PDU is refused in the radio"
given: A dispatcher and two users
ref: [PPC 5.3.4.1, PPC 5.3.1, SS 8.3.1]
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {never: UPLINK}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 16}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {never: UPLINK}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {range: true, subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: parameters not valid}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: []}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: parameters not valid}}
  - {never: UPLINK}
  - {send: WITHDRAW req, to: dispatcher}
  - {expect: WITHDRAW con, with: {result: parameters not valid}}
  - {never: UPLINK}
---
scenario: "PPC: a value that the authorized user may not define is lowered"
setup: Setup
ref: [PPC 5.3.2.2, PPC 4.2.2, PPC table 31]
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, may_define: {ppc: 13}}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}], deliver: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: values changed}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101, assignments: [{priority: 13}], acknowledge: false}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{priority: 13}], deliver: true, acknowledge: false}}
---
scenario: "PPC: a served user interrogates only itself and its groups"
given: A dispatcher and two users
ref: [PPC 5.3.1, PPC 5.3.2.3, PPC 5.2.1, PPC 4.2.5, PPC figure 1, PPC figure 2, PPC-S1 4.2.3.1.4]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
    - {name: police, ssi: 901, members: [bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101, 102, 900, 901], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: accepted, definitions: [{priority: 14}]}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [102]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: not authorized, definitions: []}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [900, 901, 555]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: accepted, subscribers: [1-1-900]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: not authorized, subscribers: [1-1-901, 1-1-555]}}
  - {send: ppc.INTERROGATE req, to: bob, with: {range: true, subscribers: [900, 901]}}
  - {expect: INTERROGATE-ACK con, from: bob.PPC FE1, with: {result: accepted, range: true, subscribers: [1-1-900, 1-1-901]}}
---
scenario: "PPC: a delivery is pending until the user acknowledges it"
given: A dispatcher and two users
ref: [PPC 5.2.1, PPC 5.2.3.1, PPC 5.3.2.2, PPC 4.2.3, PPC 4.2.4, PPC 4.2.6, PPC 5.4.2, PPC table 3, PPC table 4, PPC table 14, PPC table 15, PPC figure 1, PPC figure 2, PPC figure 5, PPC figure 6]
erratum: priority-accepted-results
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101, activated: true, assignments: [{priority: 14}], acknowledge: true}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not reached, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: [], deliver: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101, activated: false, assignments: [{basic_service: all}]}}
---
scenario: "PPC: each assigned value may be acknowledged on its own, and a stray acknowledgement counts for nothing"
given: A dispatcher and two users
ref: [PPC 5.4.2, PPC 5.3.2.2]
erratum: priority-assign-ack-identity
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: speech, priority: 14}, {basic_service: data, priority: 12}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{basic_service: speech, priority: 14}], result: accepted}}
  - {send: ASSIGN-ACK resp, to: bob, with: {subscriber: 101, activated: true, assignments: [{basic_service: data, priority: 12}], result: accepted}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{basic_service: speech, priority: 14}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not reached}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{basic_service: data, priority: 12}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted}}
---
scenario: "PPC: a group is reached when every member has accepted"
given: A dispatcher and two users
ref: [PPC 5.3.2.2, PPC 4.2.3, PPC 4.2.6, SS 9.2.2]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [900], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {expect: ppc.ASSIGN ind, from: bob, with: {subscriber: 1-1-900}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {send: ASSIGN-ACK resp, to: bob, with: {subscriber: 900, activated: true, assignments: [{priority: 14}], result: failed}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not reached}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [900], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {expect: ppc.ASSIGN ind, from: bob, with: {subscriber: 1-1-900}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not reached}}
  - {send: ASSIGN-ACK resp, to: bob, with: {subscriber: 900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted}}
---
scenario: "PPC: a user out of reach is reported, and defined all the same"
setup: Setup
ref: [PPC 5.3.2.2, PPC 4.2.6, PPC table 31, PPC table 32]
erratum: priority-not-reached
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101, 102, 900], activated: true, definitions: [{priority: 14}], deliver: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-102, 1-1-900], result: not reached}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101, 102, 900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, subscribers: [1-1-101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not reached, subscribers: [1-1-102, 1-1-900], definitions: [{priority: 14}]}}
---
scenario: "PPC: FE1 ignores what is sent to another's group"
given: A dispatcher and two users
ref: [PPC 4.2.3, PPC 4.2.7]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, group: 1-1-900, bits: "10000 0001 00000010110 010000 00111 0 01 00 1110 1 0 0"}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, group: 1-1-901, bits: "10000 0001 00000010110 010000 00111 0 01 00 1110 1 0 0"}}
  - {never: ppc.ASSIGN ind}
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, group: 1-1-901, bits: "10000 0001 00000001101 010000 01011 1 0 0"}}
  - {never: REMOVE ind}
---
scenario: "PPC: a visitor's requests go through FE25 to its home"
setup: Setup
ref: [PPC 5.2.6, PPC 5.3.5, PPC 6.12, PPC figure 13, PPC figure 14, SS 8.4.1, SS 9.1, SS 9.2.1, SS 9.2.3]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101, 555], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-555], result: unknown identity}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {seen: ppc.DEFINE, to: south.PPC FE25}
  - {seen: ANF-ISISS PDU, to: north}
  - {seen: ppc.DEFINE, to: north.PPC FE21}
  - {seen: ppc.DEFINE ACK, to: south.PPC FE25}
  - {seen: ppc.ASSIGN, to: south.PPC FE25}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: not reached}}
  - {seen: ppc.INTERROGATE, to: south.PPC FE25}
  - {seen: ppc.INTERROGATE, to: north.PPC FE21}
  - {seen: ppc.INTERROGATE ACK, to: south.PPC FE25}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 1-1-101, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {seen: ppc.ASSIGN ACK, to: south.PPC FE25}
  - {seen: ppc.ASSIGN ACK, to: north.PPC FE21}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {range: true, subscribers: [101, 102]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, subscribers: [1-1-101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined, subscribers: [1-1-102]}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: []}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: not defined}}
---
scenario: "PPC: a visitor has the rights that it has at home"
setup: Setup
ref: [PPC 5.2.6, PPC 5.3.2.1, PPC 5.3.2.3]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: alice, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: alice, with: {result: not authorized}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [102, 900]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: not authorized, subscribers: [1-1-102]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: not defined, subscribers: [1-1-900]}}
---
scenario: "PPC: a group's members are reached in every SwMI, and answer to the group's home"
setup: Setup
ref: [PPC 5.3.2.2, PPC 5.2.6, SS 9.2.2]
erratum: priority-destination
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, home: south}
  groups:
    - {name: fire, ssi: 900, home: south, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [1-2-900], activated: true, definitions: [{priority: 14}], deliver: true, acknowledge: true}}
  - {expect: ppc.ASSIGN ind, from: bob, with: {subscriber: 1-2-900}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-2-900}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 1-2-900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {seen: ppc.ASSIGN ACK, to: south.PPC FE21}
  - {send: ASSIGN-ACK resp, to: bob, with: {subscriber: 900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [1-2-900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted}}
---
scenario: "PPC: every kind of request and result crosses the ISI"
setup: Setup
ref: [PPC 5.2.6, PPC 5.3.2.1, PPC 5.3.2.2, PPC 5.3.2.3, PPC 5.5.6]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, may_define: {pc: 6, ppc: 13}, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102, at: south, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [100, 102], activated: true, definitions: [{basic_service: speech, priority: 12}], deliver: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-100], result: unknown identity}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {subscribers: [1-1-102], result: not reached}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: values changed}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 11}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: []}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: insufficient information}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {range: true, subscribers: [101, 16777215]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, subscribers: [1-1-101], definitions: [{basic_service: speech, priority: 12}, {basic_service: data, priority: 13}]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not reached, subscribers: [1-1-102]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-103, 1-1-899]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-901, 1-1-16777215]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined, subscribers: [1-1-900]}}
---
scenario: "PPC: the value for non-members stays in the SwMI"
given: A dispatcher and two users
ref: [PPC table 35, PPC table 34, PPC 5.3.2.2]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [900], activated: true, definitions: [{priority: 14, non_member_priority: 12}], deliver: true, acknowledge: true}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {expect: ppc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900, assignments: [{priority: 14}]}}
  - {send: ASSIGN-ACK resp, to: alice, with: {subscriber: 900, activated: true, assignments: [{priority: 14}], result: accepted}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted, definitions: [{priority: 14, non_member_priority: 12}]}}
  - {send: ppc.INTERROGATE req, to: alice, with: {subscribers: [900]}}
  - {expect: INTERROGATE-ACK con, from: alice.PPC FE1, with: {result: accepted, definitions: [{priority: 14, non_member_priority: absent}]}}
---
scenario: "PPC: a withdrawal takes the default away too, until the next activation"
given: A dispatcher and two users
ref: [PPC 5.2.3.1, PPC 5.2.5, PPC 4.2.9, PPC 4.2.10, PPC table 9, PPC table 10, PPC table 22, PPC table 23]
erratum: ppc-withdrawn
config:
  swmis: [{name: north, default_pre_emptive: 12}]
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: WITHDRAW req, to: dispatcher, with: {subscribers: [101]}}
  - {expect: WITHDRAW con, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {never: REMOVE}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: not defined}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: alice}
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
---
scenario: "PPC: a withdrawal is delivered as REMOVE, with one reply for each result"
setup: Setup
ref: [PPC 4.2.7, PPC 4.2.8, PPC 5.4.7, PPC 5.4.8, PPC 5.4.10, PPC table 7, PPC table 8, PPC table 20, PPC table 21, PPC table 33]
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: ppc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {expect: DEFINE-ACK con, from: dispatcher, with: {result: accepted}}
  - {send: WITHDRAW req, to: alice, with: {subscribers: [101], deliver: true, acknowledge: true}}
  - {expect: WITHDRAW con, from: alice, with: {result: not authorized}}
  - {send: WITHDRAW req, to: dispatcher, with: {range: true, subscribers: [102, 101]}}
  - {expect: WITHDRAW con, from: dispatcher, with: {result: parameters not valid}}
  - {send: ppc.INTERROGATE req, to: dispatcher.PPC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE-ACK con, from: dispatcher.PPC FE3, with: {result: accepted}}
  - {send: WITHDRAW req, to: dispatcher, with: {range: true, subscribers: [101, 103], deliver: true, acknowledge: true}}
  - {expect: WITHDRAW con, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: WITHDRAW con, from: dispatcher, with: {subscribers: [1-1-102], result: not reached}}
  - {expect: WITHDRAW con, from: dispatcher, with: {subscribers: [1-1-103], result: unknown identity}}
  - {expect: REMOVE ind, from: alice, with: {subscriber: 1-1-101, acknowledge: true}}
  - {send: REMOVE resp, to: alice, with: {subscriber: 101, result: accepted}}
  - {seen: REMOVE ACK, to: PPC FE21}
  - {send: WITHDRAW req, to: dispatcher, with: {subscribers: [900], deliver: true}}
  - {expect: WITHDRAW con, from: dispatcher, with: {result: not reached}}
  - {expect: REMOVE ind, from: alice, with: {subscriber: 1-1-900, acknowledge: false}}
---
scenario: "PPC: a visitor's withdrawal and removal go through FE25"
setup: Setup
ref: [PPC 5.2.6, PPC 5.2.3.1]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: WITHDRAW req, to: dispatcher, with: {subscribers: [101], deliver: true, acknowledge: true}}
  - {expect: WITHDRAW con, from: dispatcher, with: {result: accepted}}
  - {expect: REMOVE ind, from: alice}
  - {seen: WITHDRAW, to: south.PPC FE25}
  - {seen: WITHDRAW, to: north.PPC FE21}
  - {seen: WITHDRAW ACK, to: south.PPC FE25}
  - {seen: REMOVE, to: south.PPC FE25}
  - {send: REMOVE resp, to: alice, with: {subscriber: 101}}
  - {seen: REMOVE ACK, to: south.PPC FE25}
  - {seen: REMOVE ACK, to: north.PPC FE21}
