# The limits of values, and facts that only matter together.
scenario: Congestion lowers priority 12 by the pre-emptive limit, and not by the ordinary one
given: A cell with a crew
config: {swmis: [{name: north, channels: 1, default_pre_emptive: 14, congestion_priority: 3}]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 12}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 12}}
---
scenario: A member who is switched off is offered no group call, and is sent no definition for the group
given: A cell with a crew
config:
  radios: [{name: ann, ssi: 1, authorized: true}, {name: ben, ssi: 2}, {name: cat, ssi: 3, unreachable: true}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {expect: TNCC-SETUP ind, from: ben}
  - {never: DOWNLINK, to: cat}
  - {send: ppc.DEFINE req, to: ann, with: {subscribers: [90], activated: true, definitions: [{priority: 13}], deliver: true}}
  - {expect: ppc.ASSIGN ind, from: ben}
  - {never: DOWNLINK, to: cat}
---
scenario: A group call is retained by the priority that its home gave it, also in the caller's SwMI
given: Four users in the north and four in the south
ref: PPC-S1 4.1.1#normal
config:
  swmis: [{name: north, channels: 1, default_pre_emptive: 12, levels: {12: 5}}, {name: south, default_priority: 3}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-91, group: true, call_priority: 9}}
  - {expect: TNCC-SETUP con, from: cat, with: {call_priority: 3}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 12}}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: A visitor's calls warn for the time of its home
given: A cell with a crew
config:
  swmis: [{name: north, channels: 1, warning: 2s}, {name: south, warning: 7s}]
  radios: [{name: ann, ssi: 1, home: south, at: north}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: cat, with: {time_to_pre_emption: 7}}
---
scenario: A bare SSI that a visitor is sent is one of the network that it visits
given: A cell with a crew
ref: SS 8.4.1
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: desk, ssi: 9, home: south, at: north, authorized: true}]
steps:
  - {send: D-FACILITY, to: desk.Radio Facility, with: {facility: [{signal: ppc.DEFINE ACK, with: {subscribers: [2]}}]}}
  - {expect: DEFINE-ACK con, with: {subscribers: [1-1-2], result: accepted}}
---
scenario: A call to a user who is barred from calls is not forwarded
given: A cell with a crew
ref: SS table 1
config:
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2, barred_incoming: true, forward_always: cat}, {name: cat, ssi: 3}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {notification: barred by BIC}}
---
scenario: Of several calls in progress a user who becomes free enters the highest
given: A cell with a crew
erratum: network-late-entry
config:
  swmis: [{name: north, default_priority: 11}]
  groups: [{name: crew, ssi: 90, members: [cat], late_entry: true}, {name: yard, ssi: 91, members: [cat], late_entry: true}]
cases: [{crew: 3, yard: 7}, {crew: 7, yard: 3}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: $crew}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 91, group: true, call_priority: $yard}}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-SETUP ind, from: cat, with: {call_priority: 7}}
---
shared: A desk that manages a crew
given: A cell with a crew
config:
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: desk, ssi: 9, authorized: true},
           {name: deputy, ssi: 8, authorized: true, may_define: {ppc: 13}}]
---
scenario: The value for non-members may be 15, and is lowered to what $who may define
given: A desk that manages a crew
ref: [PPC table 36, PPC 5.3.2.2]
cases: [{who: desk, stored: 15}, {who: deputy, stored: 13}]
steps:
  - {send: ppc.DEFINE req, to: $who, with: {subscribers: [90], activated: true, definitions: [{priority: 12, non_member_priority: 15}]}}
  - {send: ppc.INTERROGATE req, to: desk.PPC FE3, with: {subscribers: [90]}}
  - {expect: INTERROGATE-ACK con, with: {definitions: [{priority: 12, non_member_priority: $stored}]}}
---
scenario: A definition that is not delivered awaits no acknowledgement
given: A desk that manages a crew
steps:
  - send: ppc.DEFINE
    note: No radio can encode it so.
    to: north.PPC FE21
    from: 0x1004001000009
    with: {subscribers: [1], activated: true, definitions: [{priority: 13}], acknowledge: true}
  - {send: ppc.INTERROGATE req, to: desk.PPC FE3, with: {subscribers: [1]}}
  - {seen: ppc.INTERROGATE ACK, from: north.PPC FE21, with: {result: accepted, deliver: false, acknowledge: false}}
---
scenario: A name that has been replaced is no longer found
given: A desk that manages a crew
config: {swmis: [{name: north, tpi: {max_identities: 1}}]}
steps:
  - {send: tpi.DEFINE req, to: desk, with: {parties: [{address: 1, name: Engine 1}]}}
  - {send: tpi.DEFINE req, to: desk, with: {parties: [{address: 1, name: Engine 2}]}}
  - {send: INTERROGATE BY NAME req, to: desk, with: {names: [Engine 1]}}
  - {expect: INTERROGATE BY NAME ind, with: {successful: false, cause: unknown name}}
  - {send: INTERROGATE BY NAME req, to: desk, with: {names: [Engine 2]}}
  - {expect: INTERROGATE BY NAME ind, with: {successful: true, identities: [1-1-1]}}
---
scenario: A long name from another network is cut to 15 units of UTF-16, and not to 15 characters
given: A cell with a crew
ref: TPI 5.5#name
config:
  radios:
    - {name: ann, ssi: 1, external_number: "112", tpi: {external_name: "𠮷田 County Hospital"}}
    - {name: ben, ssi: 2, tpi: {speech: {name: true}}}
    - {name: cat, ssi: 3}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {expect: INFORM ind, from: ben, with: {name: "𠮷田 County Hosp"}}
