# A warning is true when it is shown, and an emergency waits for one at most.
shared: Two full cells
given: Two SwMIs whose air is quick
config:
  swmis: [{name: north, channels: 2, warning: 5s}, {name: south, channels: 2, warning: 5s}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4}
    - {name: eve, ssi: 9}
    - {name: fay, ssi: 10}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: vic, ssi: 8, home: south}
  groups: [{name: near, ssi: 90, members: [eve, cat]}, {name: far, ssi: 91, members: [eve, sam]}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
---
verify: Those warned of a call to $whom fall at the time that they were told, whoever clears first
given: Two full cells
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2]
cases:
  - {whom: a near user, called: 1-1-3, group: false, holder: ann, partner: dan}
  - {whom: a far user, called: 1-2-5, group: false, holder: uma, partner: tom}
  - {whom: a near group, called: 1-1-90, group: true, holder: ann, partner: dan}
  - {whom: a far group, called: 1-1-91, group: true, holder: uma, partner: tom}
environment:
  - {send: TNCC-SETUP req, to: eve, with: {called: $called, group: $group, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ann, late: true}
  - {send: TNCC-RELEASE req, to: {one_of: [uma, eve]}, late: true}
observers:
  - {process: Punctuality, watch: [{seen: IMPENDING-PRE-EMPTION ind, from: $holder}, {seen: TNCC-RELEASE ind, from: $holder}]}
  - {process: Punctuality, watch: [{seen: IMPENDING-PRE-EMPTION ind, from: $partner}, {seen: TNCC-RELEASE ind, from: $partner}]}
  - {process: Patience, with: {limit: 5.5s}, watch: [{seen: TNCC-SETUP req, to: eve.Agent}, {seen: TNCC-RELEASE req, to: eve.Agent}, {seen: TNCC-SETUP con, from: eve}]}
---
verify: Two emergencies in a full cell both connect after one warning, the second to $whom
given: Two full cells
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
cases: [{whom: a near user, called: 1-1-2}, {whom: a far user, called: 1-2-7}]
environment:
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-3, call_priority: 15}}
  - {send: TNCC-SETUP req, to: fay, with: {called: $called, call_priority: 15}, late: true}
  - {send: TNCC-RELEASE req, to: {one_of: [ann, dan]}, late: true}
observers:
  - {process: Punctuality, watch: [{seen: IMPENDING-PRE-EMPTION ind, from: ann}, {seen: TNCC-RELEASE ind, from: ann}]}
  - {process: Punctuality, watch: [{seen: IMPENDING-PRE-EMPTION ind, from: dan}, {seen: TNCC-RELEASE ind, from: dan}]}
  - {process: Patience, with: {limit: 5.5s}, watch: [{seen: TNCC-SETUP req, to: fay.Agent}, {seen: TNCC-SETUP con, from: fay}]}
rest:
  - state: {eve.Agent: Active, fay.Agent: Active}
