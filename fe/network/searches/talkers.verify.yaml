# The floor and the talker's name are true when they are shown, and a service works across SwMIs as within one.
verify: A talker in the $home who holds or leaves a group call does not keep the floor, holds $holds
given: Two SwMIs whose air is quick
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.3.17]
cases:
  - {home: north, number: 1-1-2, holds: true}
  - {home: south, number: 1-2-2, holds: true}
  - {home: north, number: 1-1-2, holds: false}
channels: [{channel: Inter-system, delay: false}, {channel: Air interface, delay: false}]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2, home: $home, holds: $holds}, {name: cat, ssi: 3, home: $home}]
  groups: [{name: crew, ssi: 90, members: [ann, ben]}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
environment:
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-SETUP req, to: cat, with: {called: $number, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: cat}
---
verify: A member who comes late is told of the present talker, and of none who has stopped or is hidden, $why
given: Two SwMIs whose air is quick
ref: [TPI 5.4.1.1, TPI 5.6.2, PPC-S1 4.3.19]
cases: [{why: queued, busy: uma, channels: 1}, {why: busy, busy: sam, channels: 2}]
config:
  swmis: [{name: north}, {name: south, channels: $channels}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3}
    - {name: dan, ssi: 4, clir: true}
    - {name: sam, ssi: 5, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: vic, ssi: 8, home: south}
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat, dan, sam], late_entry: true, tpi: {speech: {}}}]
steps:
  - {send: TNCC-SETUP req, to: $busy, with: {called: 8}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX req, to: ben, with: {priority: pre-emptive}}
  - {send: TNCC-TX-CEASE req, to: ben}
  - {send: TNCC-TX req, to: dan}
environment:
  - {send: TNCC-RELEASE req, to: vic}
  - {send: TNCC-TX req, to: cat, with: {priority: emergency}}
observers:
  - {process: Tally, watch: [{seen: INFORM ind, from: sam}]}
  - process: Never
    watch: [{seen: INFORM ind, from: sam, with: {identity: 1-1-1}}, {seen: INFORM ind, from: sam, with: {identity: 1-1-2}},
            {seen: INFORM ind, with: {identity: 1-1-4}}]
rest:
  - {variables: {named: 1-1-3}, of: Tally}
---
verify: Of demands that cross, the listeners are last told of the one who has the floor, and never of a hidden one, in the $home
given: Two SwMIs whose air is quick
ref: [TPI 5.4.1.1, TPI 5.6.2]
cases: [{home: north}, {home: south}]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: cat, ssi: 3, at: $home}
    - {name: dan, ssi: 4, at: $home, clir: true}
    - {name: sam, ssi: 5, at: $home}
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat, dan, sam], tpi: {speech: {}}}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
environment:
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-TX req, to: dan, with: {priority: pre-emptive}}
  - {send: TNCC-TX req, to: cat, with: {priority: emergency}}
  - {send: TNCC-TX-CEASE req, to: {one_of: [ben, dan]}}
observers:
  - {process: Tally, watch: [{seen: INFORM ind, from: sam}]}
  - {process: Never, watch: [{seen: INFORM ind, with: {identity: 1-1-4}}]}
rest:
  - {variables: {named: 1-1-3}, of: Tally}
---
verify: A call to a busy user in another SwMI is forwarded, at priority $priority
given: Two SwMIs
ref: PPC-S1 4.3.7
cases: [{priority: 0}, {priority: 15}]
config:
  swmis: [{name: north, channels: 1}, {name: south}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: sam, ssi: 5, home: south, forward_on_busy: ben}, {name: tom, ssi: 6, home: south}]
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
environment:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: $priority}}
  - {send: TNCC-RELEASE req, to: tom}
rest:
  - {state: Active, of: ann.Agent}
