# Nobody is cleared for nothing, and an emergency waits for one warning at most.
verify: Nobody is warned or cleared for a call that the other SwMI refuses
given: Two SwMIs
ref: [PPC-S1 4.2.2.2.1, PPC-S1 4.1.1]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
environment:
  - {send: TNCC-SETUP req, to: cat, with: {called: {one_of: [1-2-5, 1-2-7]}, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: cat}
observers:
  - {process: Never, watch: [IMPENDING-PRE-EMPTION ind, {seen: TNCC-RELEASE ind, with: {cause: pre-emptive use of resource}}]}
---
verify: A group call that $who raises to an emergency clears no bystander
given: Two SwMIs whose air is quick
ref: PPC-S1 4.1.1
cases: [{who: ann}, {who: ben}, {who: sam}]
config:
  swmis: [{name: north, channels: 2, warning: 5s}, {name: south, channels: 2, warning: 5s}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, sam]}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
environment:
  - {send: TNCC-SETUP req, to: $who, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {send: TNCC-TX req, to: sam, with: {priority: emergency}}
observers:
  - {process: Never, watch: [{seen: IMPENDING-PRE-EMPTION ind, from: cat}, {seen: IMPENDING-PRE-EMPTION ind, from: uma}]}
rest:
  - state: {ann.Agent: Active, ben.Agent: Active, cat.Agent: Active, sam.Agent: Active, uma.Agent: Active}
---
verify: Level 13 clears nobody for a busy user who could hold
given: Two SwMIs
ref: PPC-S1 4.3.17
config:
  swmis: [{name: north, channels: 2, default_pre_emptive: 13}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3, holds: true}, {name: dan, ssi: 4}, {name: eve, ssi: 5}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
environment:
  - {send: TNCC-SETUP req, to: eve, with: {called: 3, call_priority: 13}}
  - {send: TNCC-RELEASE req, to: dan}
rest:
  - {state: Active, of: ann.Agent}
---
verify: With full cells and the called user $called busy, victims $victims costs one warning and $users users at most
given: Two SwMIs whose air is quick
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1]
cases:
  - {called: 1-1-3, victims: oldest-weakest, users: 3}
  - {called: 1-1-3, victims: fewest, users: 2}
  - {called: 1-2-5, victims: oldest-weakest, users: 5}
  - {called: 1-2-5, victims: fewest, users: 4}
config:
  swmis: [{name: north, channels: 2, warning: 5s, victims: $victims}, {name: south, channels: 2, victims: $victims}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4}
    - {name: eve, ssi: 9}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: vic, ssi: 8, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
environment:
  - {send: TNCC-SETUP req, to: eve, with: {called: $called, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: {one_of: [ann, dan, tom, uma]}, late: true}
observers:
  - {process: Tally, watch: [{seen: TNCC-SETUP con, from: eve}, TNCC-RELEASE ind]}
  - {process: Patience, with: {limit: 5.5s}, watch: [{seen: TNCC-SETUP req, to: eve.Agent}, {seen: TNCC-SETUP con, from: eve}]}
rest:
  - {variables: {connected: 1, cleared: ..$users}, of: Tally}
---
verify: Only the busy member of a group waits, $busy
given: Two SwMIs whose air is quick
ref: PPC-S1 4.2.2.2.2
cases: [{busy: cat, other: dan, number: 4}, {busy: sam, other: tom, number: 6}]
config:
  swmis: [{name: north, channels: 2, warning: 5s}, {name: south, channels: 2}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat, sam, uma]}]
environment:
  - {send: TNCC-SETUP req, to: $busy, with: {called: $number}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: $other}
observers:
  - {process: Patience, with: {limit: 0.5s}, watch: [{seen: TNCC-SETUP req, to: ann.Agent}, {seen: TNCC-SETUP con, from: ann}]}
  - {process: Patience, with: {limit: 0.5s}, watch: [{seen: TNCC-SETUP req, to: ann.Agent}, {seen: TNCC-SETUP ind, from: uma}]}
  - {process: Punctuality, watch: [{seen: IMPENDING-PRE-EMPTION ind, from: $other}, {seen: TNCC-RELEASE ind, from: $other}]}
rest:
  - state: {ann.Agent: Active, ben.Agent: Active, uma.Agent: Active}
---
verify: A call that is as strong as the emergency does not fall, whoever else competes
given: Two SwMIs whose air is quick
ref: PPC-S1 4.1.1#protected
config:
  swmis: [{name: north, channels: 2, warning: 5s, default_pre_emptive: 14}, {name: south, channels: 2, default_pre_emptive: 14}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: 15}}
environment:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-6}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 4, call_priority: 14}}
  - {send: TNCC-SETUP req, to: uma, with: {called: {one_of: [1-1-1, 1-1-4]}, call_priority: 15}}
observers:
  - {process: Never, watch: [{seen: TNCC-RELEASE ind, from: ann}, {seen: TNCC-RELEASE ind, from: sam}, {seen: IMPENDING-PRE-EMPTION ind, from: ann}]}
