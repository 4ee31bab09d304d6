scenario: "PC: a definition applies at once, and the default again after deactivation"
given: A dispatcher and two users
ref: [PC 5.2.3.1, PC 5.2.5, PC 5.3.2.1, PC 5.3.4.1, PC 4.2.1, PC 4.2.2, PC table 1, PC table 2, PC 5.4, PC table 9, PC table 10, PC table 19, SS 7.3, SS 9.1]
config:
  swmis: [{name: north, default_priority: 2}]
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-101], activated: true, result: accepted}}
  - {never: pc.ASSIGN}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 8}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 8}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: []}}
  - {expect: DEFINE ind, from: dispatcher, with: {activated: false, result: accepted}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 8}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 2}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined}}
---
scenario: "PC: each basic service has its own value, and all of them are reported"
given: A dispatcher and two users
ref: [PC 5.3.2.2, PC 5.3.2.3, PC 5.5.1, PC 4.2.5, PC 4.2.6, PC 5.2.3.1, PC 5.2.5, PC 5.3.4.1, PC table 5, PC table 6, PC table 11, PC table 12, PC table 13, PC table 17]
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, activated: true, definitions: [{basic_service: all, high: 8, low: 3}], deliver: false, acknowledge: false}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, high: 5, low: 2}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, definitions: [{basic_service: speech, high: 8, low: 3}, {basic_service: data, high: 5, low: 2}]}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 8, data: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 5}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: [{basic_service: speech}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, definitions: [{basic_service: data, high: 5, low: 2}]}}
  - {note: A value for one service overrides that for all}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [102], activated: true, definitions: [{basic_service: speech, high: 5, low: 2}, {basic_service: all, high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [102]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, definitions: [{basic_service: speech, high: 5, low: 2}, {basic_service: data, high: 8, low: 3}]}}
---
scenario: "PC: a list gets one reply for each different result"
given: A dispatcher and two users
ref: [PC 5.3.2.1, PC 5.3.2.3, PC 5.4.4, PC 5.4.6, PC table 16, SS 8.3.2]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101, 555, 900, 1-9-101, 101], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-101, 1-1-900], result: accepted}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-555, 1-9-101], result: unknown identity}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [102], activated: true, definitions: [{high: 5, low: 2}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [1, 101, 102, 555, 900]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined, subscribers: [1-1-1]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-101, 1-1-900], definitions: [{high: 8, low: 3}]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-102], definitions: [{high: 5, low: 2}]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: unknown identity, subscribers: [1-1-555]}}
---
scenario: "PC: a range includes its bounds, and may span every identity"
given: A dispatcher and two users
ref: [PC 5.5.6, PC 5.3.2.1, PC 5.3.2.3, SS 8.3.1, SS 8.3.2]
erratum: priority-wide-ranges
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [101, 102], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {range: true, subscribers: [1-1-101, 1-1-102], result: accepted}}
  - {send: pc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [100, 104], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {range: false, subscribers: [1-1-100, 1-1-103, 1-1-104], result: unknown identity}}
  - {expect: DEFINE ind, from: dispatcher, with: {range: true, subscribers: [1-1-101, 1-1-102], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {range: true, subscribers: [0, 16777215]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-2, 1-1-100]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-103, 1-1-16777215]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: unknown identity, range: false, subscribers: [1-1-0]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined, subscribers: [1-1-1]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, range: true, subscribers: [1-1-101, 1-1-102]}}
---
scenario: "PC: a range that is malformed or holds too many is refused whole"
given: A dispatcher and two users
ref: [PC 5.5.6, PC 5.3.2.1]
erratum: priority-wide-ranges
config:
  swmis: [{name: north, max_subscribers: 2}]
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [0, 16777215], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {range: true, subscribers: [1-1-0, 1-1-16777215], result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [102, 101], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [101, 1-2-102], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {range: true, subscribers: [0, 16777215]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: parameters not valid}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {range: true, subscribers: [101, 102]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined, range: true, subscribers: [1-1-101, 1-1-102]}}
---
scenario: "PC: only an authorized user defines"
given: A dispatcher and two users
ref: [PC 5.3.2.1, PC table 16]
steps:
  - {send: pc.DEFINE req, to: alice, with: {subscribers: [101, 555], activated: true, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {expect: DEFINE ind, from: alice, with: {subscribers: [1-1-101, 1-1-555], result: not authorized}}
  - {never: pc.ASSIGN}
  - {send: pc.DEFINE req, to: alice, with: {range: true, subscribers: [0, 16777215], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: alice, with: {range: true, subscribers: [1-1-0, 1-1-16777215], result: not authorized}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined}}
---
scenario: "PC: a definition with bad parameters changes nothing"
given: A dispatcher and two users
ref: [PC 5.3.2.1, PC table 14, PC table 16]
erratum: priority-definition-checks
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 12}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 3, low: 8}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: 3, high: 8}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 8}, {high: 5}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: speech}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: insufficient information}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, definitions: [{high: 8, low: 3}]}}
---
scenario: "PC: a request that fits no PDU is refused in the radio"
given: A dispatcher and two users
ref: [PC 5.3.4.1, PC 5.3.1, SS 8.3.1]
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {never: UPLINK}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 16}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {never: UPLINK}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {range: true, subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: parameters not valid}}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: []}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: parameters not valid}}
  - {never: UPLINK}
---
scenario: "PC: a value that the authorized user may not define is lowered"
setup: Setup
ref: [PC 5.3.2.2, PC 4.2.2, PC table 16]
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, may_define: {pc: 6}}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 8, low: 3}], deliver: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: values changed}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101, assignments: [{high: 6, low: 3}], acknowledge: false}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, definitions: [{high: 6, low: 3}], deliver: true, acknowledge: false}}
---
scenario: "PC: a served user interrogates only itself and its groups"
given: A dispatcher and two users
ref: [PC 5.3.1, PC 5.3.2.3, PC 5.2.1, PC 4.2.5]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
    - {name: police, ssi: 901, members: [bob]}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101, 102, 900, 901], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: accepted, definitions: [{high: 8, low: 3}]}}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: [102]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not authorized, definitions: []}}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: [900, 901, 555]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: accepted, subscribers: [1-1-900]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not authorized, subscribers: [1-1-901, 1-1-555]}}
  - {send: pc.INTERROGATE req, to: bob, with: {range: true, subscribers: [900, 901]}}
  - {expect: INTERROGATE ind, from: bob.PC FE1, with: {result: accepted, range: true, subscribers: [1-1-900, 1-1-901]}}
---
scenario: "PC: a delivery is pending until the user acknowledges it"
given: A dispatcher and two users
ref: [PC 5.2.1, PC 5.2.3.1, PC 5.3.2.2, PC 4.2.3, PC 4.2.4, PC 4.2.6, PC 5.4.2, PC table 3, PC table 4, PC table 7, PC table 8]
erratum: priority-accepted-results
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101, activated: true, assignments: [{high: 8, low: 3}], acknowledge: true}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not reached, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: [], deliver: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101, activated: false, assignments: [{basic_service: all}]}}
---
scenario: "PC: each assigned value may be acknowledged on its own, and a stray acknowledgement counts for nothing"
given: A dispatcher and two users
ref: [PC 5.4.2, PC 5.3.2.2]
erratum: priority-assign-ack-identity
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: speech, high: 8, low: 3}, {basic_service: data, high: 5, low: 2}], deliver: true, acknowledge: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], result: accepted}}
  - {send: ASSIGN resp, to: bob, with: {subscriber: 101, activated: true, assignments: [{basic_service: data, high: 5, low: 2}], result: accepted}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{basic_service: speech, high: 8, low: 3}], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not reached}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 101, activated: true, assignments: [{basic_service: data, high: 5, low: 2}], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted}}
---
scenario: "PC: a group is reached when every member has accepted"
given: A dispatcher and two users
ref: [PC 5.3.2.2, PC 4.2.3, PC 4.2.6, SS 9.2.2]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [900], activated: true, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {expect: pc.ASSIGN ind, from: bob, with: {subscriber: 1-1-900}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 900, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {send: ASSIGN resp, to: bob, with: {subscriber: 900, activated: true, assignments: [{high: 8, low: 3}], result: failed}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not reached}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [900], activated: true, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {expect: pc.ASSIGN ind, from: bob, with: {subscriber: 1-1-900}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 900, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not reached}}
  - {send: ASSIGN resp, to: bob, with: {subscriber: 900, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [900]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted}}
---
scenario: "PC: a user out of reach is reported, and defined all the same"
setup: Setup
ref: [PC 5.3.2.2, PC 4.2.6, PC table 16, PC table 17]
erratum: priority-not-reached
config:
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101, 102, 900], activated: true, definitions: [{high: 8, low: 3}], deliver: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-102, 1-1-900], result: not reached}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101, 102, 900]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not reached, subscribers: [1-1-102, 1-1-900], definitions: [{high: 8, low: 3}]}}
---
scenario: "PC: FE1 ignores what is sent to another's group"
given: A dispatcher and two users
ref: [PC 4.2.3]
config:
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, group: 1-1-900, bits: "10000 0001 00000011100 001010 00111 0 001 000 1000 0011 1 0 0"}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-900}}
  - {send: DOWNLINK, to: alice, with: {radio: 1-1-101, group: 1-1-901, bits: "10000 0001 00000011100 001010 00111 0 001 000 1000 0011 1 0 0"}}
  - {never: pc.ASSIGN ind}
---
scenario: "PC: a visitor's requests go through FE25 to its home"
setup: Setup
ref: [PC 5.2.6, PC 5.3.5, PC 6.8, SS 8.4.1, SS 9.1, SS 9.2.1, SS 9.2.3]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101, 555], activated: true, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-555], result: unknown identity}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {seen: pc.DEFINE, to: south.PC FE25}
  - {seen: ANF-ISISS PDU, to: north}
  - {seen: pc.DEFINE, to: north.PC FE21}
  - {seen: pc.DEFINE ACK, to: south.PC FE25}
  - {seen: pc.ASSIGN, to: south.PC FE25}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not reached}}
  - {seen: pc.INTERROGATE, to: south.PC FE25}
  - {seen: pc.INTERROGATE, to: north.PC FE21}
  - {seen: pc.INTERROGATE ACK, to: south.PC FE25}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 1-1-101, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {seen: pc.ASSIGN ACK, to: south.PC FE25}
  - {seen: pc.ASSIGN ACK, to: north.PC FE21}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {range: true, subscribers: [101, 102]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-101]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined, subscribers: [1-1-102]}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: false, definitions: []}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: [101]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not defined}}
---
scenario: "PC: a visitor has the rights that it has at home"
setup: Setup
ref: [PC 5.2.6, PC 5.3.2.1, PC 5.3.2.3]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: pc.DEFINE req, to: alice, with: {subscribers: [101], activated: true, definitions: [{high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: alice, with: {result: not authorized}}
  - {send: pc.INTERROGATE req, to: alice, with: {subscribers: [102, 900]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not authorized, subscribers: [1-1-102]}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not defined, subscribers: [1-1-900]}}
---
scenario: "PC: a group's members are reached in every SwMI, and answer to the group's home"
setup: Setup
ref: [PC 5.3.2.2, PC 5.2.6, SS 9.2.2]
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
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [1-2-900], activated: true, definitions: [{high: 8, low: 3}], deliver: true, acknowledge: true}}
  - {expect: pc.ASSIGN ind, from: bob, with: {subscriber: 1-2-900}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-2-900}}
  - {send: ASSIGN resp, to: alice, with: {subscriber: 1-2-900, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {seen: pc.ASSIGN ACK, to: south.PC FE21}
  - {send: ASSIGN resp, to: bob, with: {subscriber: 900, activated: true, assignments: [{high: 8, low: 3}], result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [1-2-900]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted}}
---
scenario: "PC: every kind of request and result crosses the ISI"
setup: Setup
ref: [PC 5.2.6, PC 5.3.2.1, PC 5.3.2.2, PC 5.3.2.3, PC 5.5.6]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: dispatcher, ssi: 1, authorized: true, may_define: {pc: 6, ppc: 13}, at: south}
    - {name: alice, ssi: 101, at: south}
    - {name: bob, ssi: 102, at: south, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {range: true, subscribers: [100, 102], activated: true, definitions: [{basic_service: speech, high: 5, low: 2}], deliver: true}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-100], result: unknown identity}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-101], result: accepted}}
  - {expect: DEFINE ind, from: dispatcher, with: {subscribers: [1-1-102], result: not reached}}
  - {expect: pc.ASSIGN ind, from: alice, with: {subscriber: 1-1-101}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, high: 8, low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: values changed}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{high: 12}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: parameters not valid}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: []}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: insufficient information}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {range: true, subscribers: [101, 16777215]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-101], definitions: [{basic_service: speech, high: 5, low: 2}, {basic_service: data, high: 6, low: 3}]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not reached, subscribers: [1-1-102]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-103, 1-1-899]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: unknown identity, range: true, subscribers: [1-1-901, 1-1-16777215]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: not defined, subscribers: [1-1-900]}}
---
scenario: "PC: a missing high value is the low one, and a missing low value the lowest"
given: A dispatcher and two users
ref: [PC 5.5.9, PC table 18, PC 4.2.1]
erratum: pc-optional-priorities
steps:
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [101], activated: true, definitions: [{low: 3}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.DEFINE req, to: dispatcher, with: {subscribers: [102], activated: true, definitions: [{high: 8}]}}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}
  - {send: pc.INTERROGATE req, to: dispatcher.PC FE3, with: {subscribers: [101, 102]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-101], definitions: [{high: 3, low: 3}]}}
  - {expect: INTERROGATE ind, from: dispatcher.PC FE3, with: {result: accepted, subscribers: [1-1-102], definitions: [{high: 8, low: 0}]}}
---
scenario: "PC: a radio that uses the printed SS type is answered with it"
given: A dispatcher and two users
ref: [PC table 11, PC table 12, SS 8.4.1]
erratum: pc-ss-type
steps:
  - {send: UPLINK, to: SwMI, with: {radio: 101, bits: "10000 00 0001 00000101001 011100 01101 0001 000000000000000001100101 0 0 0"}}
  - {expect: INTERROGATE ind, from: alice.PC FE1, with: {result: not defined, subscribers: [101]}}
  - {seen: pc.INTERROGATE ACK, with: {ss_type: PC as printed}}
