# The floor and the talker's name are true when they are shown, and forwarding works across SwMIs.
shared: A crew whose talkers are named
given: Four users in the north and four in the south
config:
  swmis: [{name: north, warning: 5s}, {name: south, channels: 1}]
  groups: [{name: crew, ssi: 90, members: [ann, ben, cat, sam], tpi: {speech: {}}}]
---
scenario: A SwMI that gets its channel late names the last of several talkers, and no other
given: A crew whose talkers are named
ref: TPI 5.4.1.1
steps:
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-TX req, to: cat, with: {priority: emergency}}
  - {send: TNCC-RELEASE req, to: uma}
  - {expect: TNCC-SETUP ind, from: sam, with: {grant: granted to another user}}
  - {expect: INFORM ind, from: sam, with: {identity: 1-1-3}}
  - {seen: INFORM ind, from: sam, times: 1}
---
scenario: A SwMI that gets its channel after the first talker has stopped names nobody
given: A crew whose talkers are named
ref: TPI 5.4.1.1
steps:
  - {send: TNCC-SETUP req, to: uma, with: {called: 8}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-RELEASE req, to: uma}
  - {expect: TNCC-SETUP ind, from: sam, with: {grant: not granted}}
  - {never: INFORM ind, from: sam}
---
scenario: A member who joins after its warning is told who talks then
given: A crew whose talkers are named
ref: [TPI 5.4.1.1, PPC-S1 4.2.2.2.2]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 4}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - wait: 5s
  - {expect: INFORM ind, from: cat, with: {identity: 1-1-2}}
  - {seen: INFORM ind, from: cat, times: 1}
---
scenario: A talker in the $home who holds a group call frees the floor, and hears who has it on return
setup: Setup
unlisted: ignore
ref: [PPC-S1 4.2.2.2.2, PPC-S1 4.3.17]
cases: [{home: north, number: 1-1-2}, {home: south, number: 1-2-2}]
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: ann, ssi: 1}, {name: ben, ssi: 2, home: $home, holds: true}, {name: cat, ssi: 3}]
  groups: [{name: crew, ssi: 90, members: [ann, ben], tpi: {speech: {}}}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 90, group: true, listen: true}}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-SETUP req, to: cat, with: {called: $number, call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {send: TNCC-TX req, to: ann}
  - {expect: TNCC-TX ind, from: ann, with: {grant: granted}}
  - {never: TNCC-TX ind, from: ben}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-TX ind, from: ben, with: {grant: granted to another user}}
  - {expect: INFORM ind, from: ben, with: {identity: 1-1-1}}
---
scenario: A call of priority $priority to a busy user in the south is forwarded to the $home, once
setup: Setup
unlisted: ignore
ref: PPC-S1 4.3.7
cases: [{home: north, priority: 0}, {home: west, priority: 0}, {home: north, priority: 15}, {home: west, priority: 15}]
config:
  swmis: [{name: north, channels: 1}, {name: south}, {name: west}]
  radios:
    - {name: ann, ssi: 1}
    - {name: ben, ssi: 2, home: $home, forward_on_busy: uma}
    - {name: sam, ssi: 5, home: south, forward_on_busy: ben}
    - {name: tom, ssi: 6, home: south}
    - {name: uma, ssi: 7, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 6, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-5, call_priority: $priority}}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {notification: CFB invoked}}
  - {expect: TNCC-COMPLETE con, from: ben}
  - {expect: TNCC-SETUP con, from: ann}
  - {send: TNCC-SETUP req, to: uma, with: {called: 5}}
  - {expect: TNCC-RELEASE ind, from: uma, with: {cause: called party busy}}
