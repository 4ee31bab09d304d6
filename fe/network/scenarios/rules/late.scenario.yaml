scenario: "A member taken by an emergency returns to the group call and is told who talks"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam], late_entry: true, tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP ind, from: sam}
  - {expect: INFORM ind, from: sam, with: {identity: 1-1-102}}
  - {never: INFORM ind, from: sam, with: {identity: 1-1-101}}
---
scenario: "A cell that lost the group call enters it again when the channel is free"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: sam}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP ind, from: sam}
---
scenario: "A late entry that queues is dropped when the call ends"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
    - {name: wes, ssi: 205, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ann}
  - {send: TNCC-RELEASE req, to: tom}
  - {never: TNCC-SETUP ind, from: sam}
  - {send: TNCC-SETUP req, to: vic, with: {called: 1-2-205}}
  - {expect: TNCC-SETUP con, from: vic}
---
scenario: "A member whose own emergency ends returns to the group call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ben}
  - {expect: TNCC-SETUP ind, from: ben}
---
scenario: "A visitor enters late with the call's priority"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, at: east}
    - {name: sam, ssi: 201, home: south}
    - {name: xia, ssi: 301, home: east}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam], late_entry: true, ppc: {level: 13}}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-3-301}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 13}}
  - {send: TNCC-RELEASE req, to: xia}
  - {expect: TNCC-SETUP ind, from: ben, with: {call_priority: 13}}
---
scenario: "A barred member does not enter late"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, barred_incoming: true}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-RELEASE req, to: ben}
  - {never: TNCC-SETUP ind, from: ben}
---
scenario: "A member who waits for an emergency call is not pulled into a late entry first"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-102, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP con, from: eve}
  - state: {ben.Agent: Active, eve.Agent: Active}
