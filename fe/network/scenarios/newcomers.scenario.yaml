# What those who come into a group call late, or by another way, hear of its talker.
shared: Named members, of whom Cat and Sam are busy
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: ann, ssi: 1, tpi: {name: Ann}}
    - {name: ben, ssi: 2, tpi: {name: Ben}}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: phone, ssi: 8, external_number: "112"}
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat, sam], late_entry: true, first_talker: ben, tpi: {speech: {name: true, priority: true}}}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
---
scenario: $who enters late, and hears of the first talker from the set-up alone
given: Named members, of whom Cat and Sam are busy
ref: TPI 5.4.1.1
erratum: network-late-entry
cases: [{who: cat}, {who: sam}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-RELEASE req, to: $who}
  - {expect: INFORM ind, from: $who, with: {identity: 1-1-1, name: Ann}}
  - never: TNCC-TX ind
---
scenario: One who enters late after an interruption hears of the new talker, under the group's address
given: Named members, of whom Cat and Sam are busy
ref: TPI 5.4.1.1
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX req, to: ben, with: {priority: pre-emptive}}
  - {seen: On TX DEMAND, with: {granted: true, interrupts: true}}
  - {send: TNCC-TX req, to: ann}
  - {seen: On TX DEMAND, with: {granted: false}}
  - {send: TNCC-TX req, to: ben, with: {priority: emergency}, note: The talker asks again.}
  - {send: TNCC-RELEASE req, to: cat}
  - {seen: DOWNLINK, to: cat, with: {group: 1-1-90}, times: 2}
  - {expect: INFORM ind, from: cat, with: {identity: 1-1-2, name: Ben, priority: emergency}}
  - {never: INFORM ind, with: {name: Ann}}
---
scenario: One who enters late in a silence is told of no talker
given: Named members, of whom Cat and Sam are busy
ref: TPI 5.4.1.1
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-SETUP ind, from: cat, with: {grant: not granted}}
  - {seen: D-SETUP, to: cat, with: {facility: []}}
---
scenario: One who is connected to the call by calling the group gets its first talker in the grant, and not in INFORM
given: Named members, of whom Cat and Sam are busy
ref: TPI table 14
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 90, group: true}}
  - {seen: D-TX GRANTED, to: cat, with: {transmitting_party_ssi: 2, facility: [{signal: INFORM, with: {party: absent, name: Ben}}]}}
---
scenario: Listeners and the interrupted talker get the number of a talker outside TETRA
given: Named members, of whom Cat and Sam are busy
ref: TPI 5.5#number
steps:
  - {send: TNCC-SETUP req, to: phone, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-TX req, to: phone, with: {priority: pre-emptive}}
  - {seen: D-TX INTERRUPT, to: ben, with: {external_subscriber_number: "112"}}
  - {expect: INFORM ind, from: ann, with: {external_number: "112"}}
---
scenario: A SwMI that queued names the talker whose grant it missed, and forgets that grant
given: Named members, of whom Cat and Sam are busy
ref: TPI 5.4.1.1
config:
  swmis: [{name: north}, {name: south, channels: 1}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, sam, uma], late_entry: true, tpi: {speech: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: INFORM ind, from: uma, with: {identity: 1-1-2, name: Ben}}
  - {send: TNCC-TX-CEASE req, to: ben}
  - {send: TNCC-RELEASE req, to: uma}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-90, group: true, listen: true}}
  - {expect: TNCC-SETUP con, from: uma, with: {grant: not granted}}
---
scenario: A SwMI that was asked ahead names the caller from the set-up that follows
given: Named members, of whom Cat and Sam are busy
ref: TPI 5.4.1.1
erratum: ppc-ask-ahead
config:
  swmis: [{name: north, channels: 1}, {name: south}]
  groups: [{name: crew, ssi: 90, members: [ann, uma], tpi: {speech: {name: true}}}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {seen: ISI-SETUP, with: {stage: following}}
  - {expect: INFORM ind, from: uma, with: {identity: 1-1-1, name: Ann}}
---
scenario: Without identification one who enters late still hears that another talks
given: Named members, of whom Cat and Sam are busy
erratum: network-late-entry
config:
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat], late_entry: true}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-TX ind, from: cat, with: {grant: granted to another user}}
---
scenario: A member whom another call takes is looked after for late entry, once
given: Named members, of whom Cat and Sam are busy
ref: PPC-S1 4.3.19
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-2, call_priority: 15}}
  - {seen: USERS-FREE, with: {users: [1-1-2]}}
  - {send: TNCC-RELEASE req, to: ann}
  - {seen: USERS-FREE, with: {users: [1-1-1]}}
