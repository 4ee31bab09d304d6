shared: A crew with late entry
given: Four users in the north and four in the south
config:
  swmis: [{name: north, default_priority: 11}, {name: south, channels: 1, default_priority: 11}]
  groups:
    - {name: crew, ssi: 90, members: [ann, ben, cat, sam], late_entry: true, tpi: {speech: {}}}
---
scenario: $member enters a call of priority $priority when free, and learns who talks
given: A crew with late entry
ref: [PPC-S1 4.3.19, TPI 5.4.1.1, SS table 3]
cases:
  - {member: cat, other: 4, priority: 7}
  - {member: cat, other: 4, priority: 15}
  - {member: sam, other: 6, priority: 7}
  - {member: sam, other: 6, priority: 15}
steps:
  - {send: TNCC-SETUP req, to: $member, with: {called: $other, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: $priority}}
  - {never: TNCC-SETUP ind, from: $member}
  - wait: 2m
  - {send: TNCC-RELEASE req, to: $member}
  - {expect: TNCC-SETUP ind, from: $member, with: {group: true, call_priority: $priority, grant: granted to another user}}
  - {expect: INFORM ind, from: $member, with: {identity: 1-1-1}}
  - {never: TNCC-SETUP ind, from: ben}
  - {send: TNCC-TX req, to: $member, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: $member, with: {grant: granted}}
---
scenario: $member enters late and is told of the present talker alone, with no_repeats $brief
given: A crew with late entry
ref: TPI 5.4.1.1
cases:
  - {member: cat, other: 4, brief: false}
  - {member: cat, other: 4, brief: true}
  - {member: sam, other: 6, brief: false}
  - {member: sam, other: 6, brief: true}
config:
  swmis: [{name: north, tpi: {no_repeats: $brief}}, {name: south}]
steps:
  - {send: TNCC-SETUP req, to: $member, with: {called: $other}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-TX-CEASE req, to: ben}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-RELEASE req, to: $member}
  - {seen: D-SETUP, to: $member, with: {notification_indicator: LE broadcast}}
  - {expect: TNCC-SETUP ind, from: $member, with: {grant: granted to another user}}
  - {expect: INFORM ind, from: $member, with: {identity: 1-1-2}}
  - {seen: INFORM ind, from: $member, times: 1}
---
scenario: $member enters a silent call and is told of no talker
given: A crew with late entry
ref: TPI 5.4.1.1
cases: [{member: cat, other: 4}, {member: sam, other: 6}]
config:
  swmis: [{name: north}, {name: south}]
steps:
  - {send: TNCC-SETUP req, to: $member, with: {called: $other}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-RELEASE req, to: $member}
  - {expect: TNCC-SETUP ind, from: $member, with: {grant: not granted}}
  - {never: INFORM ind, from: $member}
---
scenario: $member stays out of a call that it has left, until it calls the group
given: A crew with late entry
cases: [{member: cat}, {member: sam}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 7}}
  - {send: TNCC-RELEASE req, to: $member}
  - {never: TNCC-SETUP ind}
  - {send: TNCC-SETUP req, to: $member, with: {called: 1-1-90, group: true}}
  - {expect: TNCC-SETUP con, from: $member, with: {call_priority: 7, grant: granted to another user}}
  - {expect: INFORM ind, from: $member, with: {identity: 1-1-1}}
  - {never: TNCC-RELEASE ind}
---
scenario: A member who was pre-empted comes back when the emergency is over
given: A crew with late entry
ref: [PPC-S1 4.3.19, PPC-S1 4.2.2.2.2]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 3, call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: cat}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP ind, from: cat, with: {group: true}}
---
scenario: A SwMI that lost its channel comes back when one is free
given: A crew with late entry
ref: PPC-S1 4.3.19
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: sam, with: {cause: pre-emptive use of resource}}
  - wait: 5m
  - {send: TNCC-RELEASE req, to: uma}
  - {expect: TNCC-SETUP ind, from: sam}
---
scenario: Entering an emergency call late pre-empts nobody
given: A crew with late entry
ref: PPC-S1 4.3.19#none
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP con, from: uma}
  - {never: TNCC-RELEASE ind, from: uma}
  - {never: TNCC-SETUP ind, from: sam}
  - {send: TNCC-RELEASE req, to: uma}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 15}}
---
scenario: Of two calls in progress a member enters the higher, priorities $first and $second
given: A crew with late entry
cases: [{first: 3, second: 8, group: 1-1-91}, {first: 8, second: 3, group: 1-1-90}]
config:
  groups:
    - {name: crew, ssi: 90, members: [ann, cat], late_entry: true}
    - {name: yard, ssi: 91, members: [ben, cat], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: $first}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 91, group: true, call_priority: $second}}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP ind, from: cat, with: {called: $group}, times: 1}
---
scenario: Without late entry a member who was busy stays out
given: Four users in the north and four in the south
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-RELEASE req, to: ben}
  - {never: TNCC-SETUP ind}
