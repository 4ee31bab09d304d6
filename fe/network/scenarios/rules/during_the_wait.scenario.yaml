scenario: "A first talker behind a full far cell does not keep the floor"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, cat, sam], first_talker: sam, tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: cat}
  - {expect: TNCC-TX ind, from: cat, with: {grant: granted}}
---
scenario: "A user whose emergency is refused during the warning is still in the previous call"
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
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-105, call_priority: 15}}
  - wait: 10s
  - state: {ann.Agent: Active}
---
scenario: "A user whose far emergency is refused during the warning is still in the previous call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-203, call_priority: 15}}
  - wait: 10s
  - state: {ann.Agent: Active}
---
scenario: "A user stays in the previous call while the emergency waits for a far channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-203, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: ben}
  - wait: 5s
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "A user whose emergency only waits at a protected user stays in the previous call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, call_waiting: true}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: ben}
---
scenario: "A far member who raises an emergency during another member's warning is not refused"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 10s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: eve, ssi: 105}
    - {name: sam, ssi: 201, home: south}
  groups:
    - {name: fire, ssi: 900, members: [cat, sam, eve]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 4s
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: sam}
  - wait: 6s
  - state: {cat.Agent: Active, sam.Agent: Active, eve.Agent: Active}
---
scenario: "A member who upgrades the group's call still hears it during the warning"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 10s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: TNCC-RELEASE con, from: ben}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {expect: TNCC-TX-CEASE ind, from: ben}
---
scenario: "A warned busy member who presses the button joins the emergency group call"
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
    - {name: tom, ssi: 202, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: sam}
  - wait: 10s
  - state: {sam.Agent: Active, ann.Agent: Active, ben.Agent: Active}
---
scenario: "A member whose cell is being cleared for an emergency group call presses the button and is not refused"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 10s}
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
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: sam}
  - wait: 8s
  - state: {sam.Agent: Active, ann.Agent: Active}
---
scenario: "A user who cancels an emergency call during the warning is still in the previous call"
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
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: cat}
  - {never: TNCC-RELEASE ind, from: ben}
  - {send: TNCC-RELEASE req, to: ann}
  - {never: TNCC-RELEASE ind, from: ben}
  - wait: 10s
  - {never: TNCC-RELEASE ind, from: ben}
  - {never: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: dan}
  - state: {ann.Agent: Active, ben.Agent: Active, cat.Agent: Active, dan.Agent: Active}
---
scenario: "A second press during the warning does not start the wait again"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 10s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - wait: 8s
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - wait: 2s
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: "A second press on a group during the warning does not start the wait again"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 10s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
  groups:
    - {name: fire, ssi: 900, members: [cat, dan]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 8s
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 2s
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: A user whose emergency waits can still ask for the floor of the previous call, and give it up
setup: Setup
unlisted: ignore
erratum: ppc-forsaken-call
config:
  swmis: [{name: north, warning: 5s}]
  radios: [{name: ann, ssi: 101}, {name: ben, ssi: 102}, {name: cat, ssi: 103}, {name: dan, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 101}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 103, call_priority: 15}}
  - {send: TNCC-TX req, to: ann, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: ann, with: {call_identifier: 1, grant: granted}}
  - state: {ann.Agent: Calling}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {expect: TNCC-TX-CEASE ind, from: ben}
  - state: {ann.Agent: Calling}
---
scenario: A user whose call waits, and who is in no other, has no floor to ask for or to give up
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, warning: 5s}]
  radios: [{name: ann, ssi: 101}, {name: cat, ssi: 103}, {name: dan, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 103, call_priority: 15}}
  - {send: TNCC-TX req, to: ann}
  - {never: U-TX DEMAND}
  - state: {ann.Agent: Calling}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {never: U-TX CEASED}
  - state: {ann.Agent: Calling}
---
scenario: The caller leaves the previous call, once and as its own wish, when a warned user in another SwMI is alerted
setup: Setup
unlisted: ignore
erratum: ppc-forsaken-call
config:
  swmis: [{name: north, warning: 5s}, {name: south}]
  radios: [{name: ann, ssi: 101}, {name: ben, ssi: 102}, {name: sam, ssi: 201, home: south}, {name: tom, ssi: 202, home: south}]
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15, hook: true}}
  - {never: TNCC-RELEASE ind, from: ben}
  - wait: 5s
  - {expect: TNCC-RELEASE ind, from: ben, with: {cause: user request}}
  - {never: TNCC-SETUP con, from: ann}
---
scenario: A member who has left the group call for an emergency in another SwMI is not made to leave it again by the answer
setup: Setup
unlisted: ignore
erratum: ppc-forsaken-call
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: ann, ssi: 101}, {name: ben, ssi: 102}, {name: sam, ssi: 201, home: south}]
  groups: [{name: fire, ssi: 900, members: [ann, ben]}]
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 900, group: true}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15, hook: true}}
  - {seen: U-DISCONNECT, to: "north.Call#1", times: 1}
---
scenario: A first talker who is being warned in another SwMI does not keep the floor
setup: Setup
unlisted: ignore
config:
  swmis: [{name: north, warning: 5s}, {name: south}]
  radios: [{name: ann, ssi: 101}, {name: cat, ssi: 103}, {name: sam, ssi: 201, home: south}, {name: tom, ssi: 202, home: south}]
  groups: [{name: fire, ssi: 900, members: [ann, cat, sam], first_talker: sam}]
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 900, group: true, listen: true, call_priority: 15}}
  - {send: TNCC-TX req, to: cat}
  - {expect: TNCC-TX ind, from: cat, with: {grant: granted}}
---
scenario: A member who waits to join a call that then ends gets a call of its own
setup: Setup
unlisted: ignore
erratum: network-second-emergency
config:
  swmis: [{name: north, warning: 10s}, {name: south, channels: 1}]
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups: [{name: fire, ssi: 900, members: [ann, sam]}]
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 900, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: TNCC-RELEASE ind, from: sam}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP con, from: sam}
---
scenario: A user who comes back to a held call for the second time is not told again of the old talker
setup: Setup
unlisted: ignore
ref: PPC-S1 4.3.17
config:
  radios: [{name: ann, ssi: 101, holds: true}, {name: ben, ssi: 102}, {name: cat, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 101}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 101, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ben}
  - {send: TNCC-RELEASE req, to: cat}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {send: TNCC-SETUP req, to: cat, with: {called: 101, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: cat}
  - {never: TNCC-TX-CEASE ind, from: ann}
---
scenario: A member who calls a group whose call still queues in the member's SwMI is told so, and joins in its turn
setup: Setup
unlisted: ignore
erratum: network-second-emergency
config:
  swmis: [{name: north}, {name: south, channels: 1}]
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups: [{name: fire, ssi: 900, members: [ann, sam], late_entry: true}]
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 900, group: true}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {expect: TNCC-NOTIFY ind, from: sam, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP con, from: sam}
---
scenario: A call that a dispatcher forwards to the user first called has that user's retention value
setup: Setup
unlisted: ignore
erratum: ppc-whose-retention
config:
  swmis: [{name: north, channels: 1}]
  radios:
    - {name: ann, ssi: 101, dispatcher: ben}
    - {name: ben, ssi: 102, forward_always: cat}
    - {name: cat, ssi: 103, retention: 15}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 103}}
  - {expect: TNCC-SETUP con, from: ann}
  - {send: TNCC-SETUP req, to: dan, with: {called: 105, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: dan, with: {cause: congestion}}
---
scenario: The call of a member who has waited in vain is asked ahead anew, and leaves nothing behind
setup: Setup
unlisted: ignore
erratum: network-second-emergency
config:
  swmis: [{name: north, warning: 10s}, {name: south, channels: 1, warning: 10s}]
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups: [{name: fire, ssi: 900, members: [ann, ben, sam], tpi: {speech: {}}}]
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 900, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-RELEASE req, to: ann}
  - wait: 10s
  - {expect: TNCC-SETUP con, from: sam}
  - state: {ben.Agent: Active, sam.Agent: Active}
  - {send: TNCC-RELEASE req, to: sam}
  - {instances: 0, of: south.TPI Coordination}
  - {instances: 0, of: south.Call}
---
scenario: A member who has waited for the group's call joins it without asking its home again
setup: Setup
unlisted: ignore
erratum: network-second-emergency
config:
  swmis: [{name: north, warning: 10s}, {name: south, channels: 1}]
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups: [{name: fire, ssi: 900, members: [ann, sam]}]
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 900, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 10s
  - {expect: TNCC-SETUP con, from: sam}
  - {never: ISI-SETUP}
