scenario: "A talker whose emergency call to a switched-off user is refused keeps the floor"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ben}
  - {never: TNCC-TX-CEASE ind, from: cat}
  - {never: TNCC-RELEASE con, from: ben}
  - {send: TNCC-TX-CEASE req, to: ben}
  - {expect: TNCC-TX-CEASE ind, from: cat}
---
scenario: "The owner of a group call whose emergency call is barred keeps the group call"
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
    - {name: tom, ssi: 202, home: south, barred_incoming: true}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-202, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: ben}
  - {never: TNCC-RELEASE ind, from: sam}
  - state: {ann.Agent: Active, ben.Agent: Active, sam.Agent: Active}
---
scenario: "A user raises an emergency to the other party of the present call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 5s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - wait: 5s
  - state: {ann.Agent: Active, ben.Agent: Active}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: cat}
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A user raises an emergency to the far party of the present call without a wait"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 5s}
    - {name: south, channels: 1, warning: 5s}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 15}}
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "Both parties of a call raise an emergency to each other across SwMIs"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "Both parties of a call raise emergencies to others with one channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 15}}
      - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104, call_priority: 15}}
  - {expect: TNCC-SETUP con, with: {call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, cat.Agent: Active}
---
scenario: "A party of an emergency call who raises it again stays connected"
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
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-101, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "A party of an emergency call across SwMIs who raises it again stays connected"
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
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "The owner of an emergency group call presses the button again"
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
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: ben}
  - {never: TNCC-RELEASE ind, from: sam}
  - state: {ann.Agent: Active, ben.Agent: Active, sam.Agent: Active}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-RELEASE ind, from: ben}
  - {expect: TNCC-RELEASE ind, from: sam}
---
scenario: "A far member raises an emergency in an emergency group call of three SwMIs and gets the free floor"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
    - {name: east, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: xia, ssi: 301, home: east}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, xia], tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: sam}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: xia}
  - {expect: TNCC-TX ind, from: xia, with: {grant: granted}}
  - {expect: INFORM ind, from: ann, with: {identity: 1-3-301}}
  - {expect: INFORM ind, from: sam, with: {identity: 1-3-301}}
  - {never: TNCC-RELEASE ind}
---
scenario: "A caller from outside the group raises an emergency to a group in an emergency call and keeps a call"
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
    - {name: fire, ssi: 900, members: [ann, ben]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {cat.Agent: Active}
---
scenario: "Of two emergencies in a chain of three full SwMIs one connects"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 3s}
    - {name: south, channels: 1, warning: 3s}
    - {name: east, channels: 1, warning: 3s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
    - {name: zoe, ssi: 303, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - together:
      - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-204, call_priority: 15}}
      - {send: TNCC-SETUP req, to: uma, with: {called: 1-3-303, call_priority: 15}}
  - wait: 3s
  - {expect: TNCC-SETUP con, with: {call_priority: 15}}
---
scenario: "A queued caller who raises an emergency is connected"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {expect: TNCC-NOTIFY ind, from: cat}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: cat, with: {call_priority: 15}}
---
scenario: "A user who is being alerted raises an emergency"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, hook: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann}
---
scenario: "A manual radio with a call on offer raises an emergency"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, manual: true}
    - {name: cat, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: ann}
---
scenario: "A warned user raises an emergency of its own and is not cleared from it"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, warning: 5s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ben}
  - wait: 1s
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104, call_priority: 15}}
  - wait: 10s
  - state: {ben.Agent: Active, dan.Agent: Active}
---
scenario: "A user whose level 14 call is refused for lack of a subscription may raise an emergency"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: service unavailable}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "A member in a full far cell raises an emergency in an emergency group call"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: tom}
  - {send: TNCC-SETUP req, to: vic, with: {called: 1-2-205}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {sam.Agent: Active, ann.Agent: Active}
---
scenario: "A far member who left an emergency group call comes back by the button through a full cell"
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
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: sam}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {sam.Agent: Active, ann.Agent: Active}
---
scenario: "A member of an emergency group call raises an emergency to a dispatcher with the only channel taken by that call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active, cat.Agent: Active}
---
scenario: "A member who raises an emergency out of an ordinary group call in a one-channel cell is connected"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben, with: {call_priority: 15}}
---
scenario: "An emergency overtakes a level 14 call that waits for the same user"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s, default_pre_emptive: 14}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-102, call_priority: 14}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-1-102, call_priority: 15}}
  - wait: 5s
  - {expect: TNCC-SETUP con, from: dan}
  - state: {dan.Agent: Active, ben.Agent: Active}
---
scenario: "An emergency to a user who waits in its own level 13 set-up is connected"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 5s, default_pre_emptive: 14}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 13}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-103, call_priority: 15}}
  - wait: 5s
  - {expect: TNCC-SETUP con, from: eve}
  - state: {eve.Agent: Active, cat.Agent: Active}
