# Which of several calls a member enters late, and who stays out.
scenario: A late member gets the higher of two calls from different homes
ref: [PPC-S1 4.3.19, PPC-S1 4.3.15#precedence]
erratum: network-late-entry
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_priority: 11}
    - {name: south, default_priority: 11}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
  groups:
    - {name: fire, ssi: 900, members: [ann, xia], late_entry: true}
    - {name: yard, ssi: 901, home: south, members: [sam, xia], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 3}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-901, group: true, call_priority: 9}}
  - {send: TNCC-RELEASE req, to: yan}
  - {expect: TNCC-SETUP ind, from: xia, with: {call_priority: 9}}
  - {never: TNCC-SETUP ind, from: xia, with: {call_priority: 3}}
---
scenario: A late member gets a far emergency group call and not a local ordinary one
ref: [PPC-S1 4.3.19, PPC-S1 4.3.15#precedence]
erratum: network-late-entry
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
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam], late_entry: true}
    - {name: yard, ssi: 901, home: south, members: [sam, uma], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-2-901, group: true}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 15}}
---
scenario: A member who left by choice is not pulled back by another's late entry
erratum: network-late-entry
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, tom], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-RELEASE req, to: sam}
  - {send: TNCC-RELEASE req, to: uma}
  - {expect: TNCC-SETUP ind, from: tom}
  - {never: TNCC-SETUP ind, from: sam}
---
shared: Sam and tom are in a call while their groups start theirs
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, default_priority: 11}, {name: south, default_priority: 11}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2}
    - {name: sam, ssi: 5, home: south}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
    - {name: vic, ssi: 8, home: south}
    - {name: wes, ssi: 9, home: south}
  groups:
    - {name: fire, ssi: 90, members: [ann, sam, tom], late_entry: true}
    - {name: dock, ssi: 92, members: [ben, tom], late_entry: true}
    - {name: yard, ssi: 91, home: south, members: [sam, uma], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
---
scenario: Between a far call of priority $far and one here of $near, a member enters $group
given: Sam and tom are in a call while their groups start theirs
ref: PPC-S1 4.3.19
erratum: network-late-entry
cases:
  - {far: 5, near: 4, group: 1-1-90}
  - {far: 4, near: 4, group: 1-2-91}
  - {far: 3, near: 4, group: 1-2-91}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: $far}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 91, group: true, call_priority: $near}}
  - {send: TNCC-RELEASE req, to: sam}
  - {seen: ISI-CALL INQUIRY, from: south.Late Entry, with: {group: 1-1-90}, times: 1}
  - {expect: TNCC-SETUP ind, from: sam, with: {called: $group}}
  - {expect: TNCC-SETUP ind, from: tom, with: {called: 1-1-90}}
---
scenario: Two members who become free together each enter their own highest call
given: Sam and tom are in a call while their groups start theirs
ref: PPC-S1 4.3.19
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 3}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 92, group: true, call_priority: 9}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP ind, from: tom, with: {call_priority: 9}}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 3}}
---
scenario: What a home reported for an earlier choice does not count in the next
given: Sam and tom are in a call while their groups start theirs
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: uma, with: {called: 91, group: true, call_priority: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 9}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 9}}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 4}}
  - wait: 1m
  - never: Report time
---
scenario: In a full cell a member enters the call that has a channel there
given: Sam and tom are in a call while their groups start theirs
ref: PPC-S1 4.3.19#none
erratum: network-late-entry
config:
  swmis: [{name: north, default_priority: 11}, {name: south, channels: 2, default_priority: 11}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 3}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 92, group: true, call_priority: 9}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 91, group: true, call_priority: 1}}
  - {send: TNCC-SETUP req, to: vic, with: {called: 9}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 1}}
  - {never: ISI-LATE ENTRY, with: {group: 1-1-90}}
  - {send: TNCC-RELEASE req, to: vic}
  - {expect: TNCC-SETUP ind, from: tom, with: {call_priority: 9}}
---
scenario: A home that stays silent holds a member up for 2 s, and those who become free meanwhile
setup: Setup
unlisted: ignore
erratum: network-late-entry
config:
  swmis: [{name: north}, {name: south, elsewhere: true}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2}, {name: cat, ssi: 3}, {name: dan, ssi: 4}, {name: eve, ssi: 5}]
  groups:
    - {name: crew, ssi: 90, members: [ann, ben, dan], late_entry: true}
    - {name: yard, ssi: 91, home: south, members: [ben], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 3}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 5}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-RELEASE req, to: ben}
  - {expect: ISI-CALL INQUIRY, with: {link: {from: 1-1, to: 1-2}, group: 1-2-91}}
  - {send: TNCC-RELEASE req, to: dan}
  - wait: 1999ms
  - never: TNCC-SETUP ind
  - wait: 1ms
  - {expect: TNCC-SETUP ind, from: ben}
  - {expect: TNCC-SETUP ind, from: dan}
---
scenario: A member with one group to enter asks for its call at once
given: A crew with late entry
erratum: network-late-entry
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6}}
  - {send: TNCC-RELEASE req, to: sam}
  - {seen: ISI-LATE ENTRY}
  - never: ISI-CALL INQUIRY
---
scenario: A member who left stays out when another brings its SwMI back, until it has been in another call
given: Four users in the north and four in the south
erratum: [network-late-entry, network-second-emergency]
config:
  groups: [{name: crew, ssi: 90, members: [ann, sam, tom], late_entry: true}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: sam}
  - {send: TNCC-RELEASE req, to: tom}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-1-90, group: true, call_priority: 15}}
  - {never: TNCC-SETUP ind, from: sam}
  - state: {tom.Agent: Active}
  - {send: TNCC-RELEASE req, to: tom}
  - {send: TNCC-SETUP req, to: sam, with: {called: 7}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 15}}
  - {never: TNCC-SETUP ind, from: tom}
---
scenario: A home that has answered $signal still lets its own members enter at once
given: A crew with late entry
erratum: network-late-entry
cases: [{signal: ISI-CALL INQUIRY}, {signal: ISI-LATE ENTRY}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: $signal, to: north, with: {link: {from: 1-2, to: 1-1}, group: 1-1-90}}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-SETUP ind, from: cat, with: {group: true}}
