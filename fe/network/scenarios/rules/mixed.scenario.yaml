scenario: "A user whose emergency is forwarded to a protected user stays in the previous call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, forward_always: xia}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A user whose emergency is forwarded on busy to a protected user stays in the previous call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, forward_on_busy: xia}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A second press after the emergency call is connected keeps the call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A second press to a manual dispatcher leaves the call on offer"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, manual: true}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-SETUP res, to: ben}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "A second press to a far manual dispatcher leaves the call on offer"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, manual: true}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-SETUP res, to: sam}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "A second press to a far hook dispatcher can be answered"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15, hook: true}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15, hook: true}}
  - wait: 3s
  - {send: TNCC-COMPLETE req, to: sam}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "The called user of an unanswered emergency hook call calls back"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15, hook: true}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "A called user who raises an emergency to the waiting caller is connected"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-101, call_priority: 15}}
  - wait: 6s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A far called user who raises an emergency to the waiting caller is connected"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101, call_priority: 15}}
  - wait: 6s
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "The owner who upgrades the group's call does not wait"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 10s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-SETUP ind, from: ben}
  - {expect: TNCC-SETUP ind, from: sam}
---
scenario: "A far caller who presses while its cell queues for the group's ordinary call is connected"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: sam, with: {call_priority: 15}}
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "The caller of a group call whose only listener is busy at the home waits and is told"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 8s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben]}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann}
  - {never: TNCC-SETUP con, from: ann}
  - wait: 8s
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "With fewest the last member's group call gives the channel within one SwMI or ends"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-101, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: eve}
  - {never: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: dan}
---
scenario: "With fewest two busy members cost no third call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 3, victims: fewest, warning: 3s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
    - {name: gus, ssi: 107}
  groups:
    - {name: fire, ssi: 900, members: [cat, eve, gus]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-106}}
  - {send: TNCC-SETUP req, to: gus, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - {expect: TNCC-SETUP con, from: gus}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: ben}
---
scenario: "With fewest a far member's call gives the far channel of a group call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, victims: fewest, warning: 3s}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, uma]}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-2-204}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: IMPENDING-PRE-EMPTION ind, from: sam}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: uma}
  - {never: TNCC-RELEASE ind, from: sam}
---
scenario: "With fewest a call across two SwMIs that falls in one spares the other's oldest"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, victims: fewest, warning: 3s}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-204, call_priority: 15}}
  - wait: 3s
  - {expect: TNCC-SETUP con, from: ben}
  - state: {tom.Agent: Active, uma.Agent: Active}
---
scenario: "With fewest and no warning a call that falls in the caller's SwMI spares the far oldest"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, victims: fewest}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-204, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben}
  - state: {tom.Agent: Active, uma.Agent: Active}
---
scenario: "With fewest an emergency to both parties of one call costs that call alone"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest, warning: 3s}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, eve]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, sam.Agent: Active, eve.Agent: Active, cat.Agent: Active, dan.Agent: Active, tom.Agent: Active, uma.Agent: Active}
---
scenario: "A late member gets the higher of two calls within one SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_priority: 11}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, cat], late_entry: true}
    - {name: yard, ssi: 901, members: [ben, cat], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 3}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-901, group: true, call_priority: 9}}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP ind, from: cat, with: {call_priority: 9}}
  - {never: TNCC-SETUP ind, from: cat, with: {call_priority: 3}}
---
scenario: "A member who left by choice is not pulled back within one SwMI"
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
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-RELEASE req, to: ben}
  - {send: TNCC-RELEASE req, to: dan}
  - {expect: TNCC-SETUP ind, from: cat}
  - {never: TNCC-SETUP ind, from: ben}
---
scenario: "A member protected from an emergency group call enters it late"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam], late_entry: true}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP ind, from: sam, with: {call_priority: 15}}
---
scenario: "A held user's partner who hangs up leaves nothing to return to"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, holds: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ann}
  - state: {sam.Agent: Active, tom.Agent: Active}
  - {send: TNCC-RELEASE req, to: tom}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201}}
  - {expect: TNCC-SETUP con, from: ben}
---
scenario: "A second emergency to a user who holds a call is refused and the held call stays"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, holds: true}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: dan}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: cat}
---
scenario: "An emergency over a level 14 call keeps the call that the user holds"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 14}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, holds: true}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-102, call_priority: 14}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: dan}
  - {expect: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: ann}
  - {send: TNCC-RELEASE req, to: dan}
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A user on hold is taken by an emergency"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, holds: true}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-1-101, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: dan}
  - state: {cat.Agent: Active, ben.Agent: Active}
---
scenario: "A member on hold from a group call raises an emergency to that group"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 14}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, holds: true}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-1-102, call_priority: 14}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben, with: {call_priority: 15}}
  - state: {ann.Agent: Active, cat.Agent: Active, ben.Agent: Active}
---
scenario: "A member back from hold cannot believe that a talker who stopped still talks"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, holds: true}
    - {name: tom, ssi: 202, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-TX-CEASE ind, from: sam}
---
scenario: "An interrupted far talker who then hangs up does not end the new talker's floor"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: xia, ssi: 301, home: east}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam, xia]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: sam}
  - {send: TNCC-TX req, to: xia, with: {priority: emergency}}
  - {send: TNCC-RELEASE req, to: sam}
  - {never: TNCC-TX-CEASE ind, from: ann}
---
scenario: "A far first talker that is switched off does not keep the floor"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [ann, cat, sam], first_talker: sam}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: cat}
  - {expect: TNCC-TX ind, from: cat, with: {grant: granted}}
---
scenario: "A far caller who gives up while its cell queues does not keep the floor"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-RELEASE ind, from: ann}
  - {expect: TNCC-RELEASE ind, from: ben}
---
scenario: "A member in an emergency group call who presses the button while another talks can then interrupt"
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
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-TX req, to: sam, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: sam, with: {grant: granted}}
---
scenario: "An ASSIGN for speech is repeated when nothing else is defined"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101, at: south}
    - {name: ben, ssi: 102, authorized: true}
steps:
  - {send: ppc.DEFINE req, to: ben, with: {subscribers: [101], activated: true, deliver: true, acknowledge: true, definitions: [{basic_service: speech, priority: 14}]}}
  - wait: 10s
  - wait: 25s
  - {expect: ppc.ASSIGN ind, from: ann}
---
scenario: "A warned busy member at the home who presses the button joins the emergency group call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 10s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: cat}
