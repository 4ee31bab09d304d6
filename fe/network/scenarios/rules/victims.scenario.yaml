scenario: "Nobody is cleared for an unreachable user in a third SwMI after forwarding"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, forward_always: xia}
    - {name: xia, ssi: 301, home: east, unreachable: true}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: ben}
---
scenario: "Nobody is cleared for a call forwarded to a protected user in a third SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, forward_always: xia}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302, call_priority: 15}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active, tom.Agent: Active, uma.Agent: Active, xia.Agent: Active, yan.Agent: Active}
---
scenario: "A SwMI that only forwards an emergency clears nobody"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, forward_always: xia}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-SETUP ind, from: xia}
  - {never: TNCC-RELEASE ind, from: tom}
  - {never: TNCC-RELEASE ind, from: uma}
---
scenario: "Nobody is cleared for an emergency to an unknown far user"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-999, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: sam}
---
scenario: "Nobody is cleared at the group's home when the caller's cell cannot give a channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [cat, uma]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "Nobody is cleared in a third SwMI when the caller's cell cannot give a channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
    - {name: east, channels: 1}
  radios:
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
    - {name: zoe, ssi: 303, home: east}
  groups:
    - {name: fire, ssi: 900, members: [cat, uma, zoe]}
steps:
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {xia.Agent: Active, yan.Agent: Active}
---
scenario: "A group call is not replaced by an emergency whose caller's cell cannot give a channel"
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
    - {name: fire, ssi: 900, members: [ann, ben, uma]}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "Nobody is cleared in a far SwMI when the group's home has no channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
  groups:
    - {name: fire, ssi: 900, members: [cat, uma, vic]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 3s
  - state: {sam.Agent: Active, tom.Agent: Active}
---
scenario: "A far SwMI whose only member is switched off clears nobody"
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
    - {name: uma, ssi: 203, home: south, unreachable: true}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, uma]}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-RELEASE ind, from: sam}
  - {never: TNCC-RELEASE ind, from: tom}
---
scenario: "A far SwMI whose only member is barred clears nobody"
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
    - {name: uma, ssi: 203, home: south, barred_incoming: true}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, uma]}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-RELEASE ind, from: sam}
  - {never: TNCC-RELEASE ind, from: tom}
---
scenario: "A level 13 group call clears nobody in a SwMI whose only member is busy"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 13}
    - {name: south, channels: 2}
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
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 13}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-RELEASE ind}
---
scenario: "A caller who hangs up during a warning spares the victims in three SwMIs"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 5s}
    - {name: south, channels: 1}
    - {name: east, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
    - {name: zoe, ssi: 303, home: east}
  groups:
    - {name: fire, ssi: 900, members: [cat, dan, uma, zoe]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 2s
  - {send: TNCC-RELEASE req, to: cat}
  - wait: 20s
  - state: {ann.Agent: Active, ben.Agent: Active, sam.Agent: Active, tom.Agent: Active, xia.Agent: Active, yan.Agent: Active}
---
scenario: "A call that ends elsewhere during the warning spares the far victim"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south, channels: 2}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
    - {name: wes, ssi: 205, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-2-204}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-205, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam}
  - wait: 2s
  - {send: TNCC-RELEASE req, to: uma}
  - {expect: TNCC-SETUP con, from: ann}
  - wait: 10s
  - state: {sam.Agent: Active, tom.Agent: Active}
---
scenario: "One call across both SwMIs gives both channels"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-2-204, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: dan}
  - {expect: TNCC-RELEASE ind, from: ann}
  - {expect: TNCC-RELEASE ind, from: sam}
  - {never: TNCC-RELEASE ind, from: ben}
  - {never: TNCC-RELEASE ind, from: tom}
---
scenario: "The called user's call across SwMIs gives both channels"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest, warning: 4s}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-2-201, call_priority: 15}}
  - {never: IMPENDING-PRE-EMPTION ind, from: ben}
  - {never: IMPENDING-PRE-EMPTION ind, from: tom}
  - wait: 4s
  - {expect: TNCC-SETUP con, from: dan}
  - {never: TNCC-RELEASE ind, from: ben}
  - {never: TNCC-RELEASE ind, from: tom}
---
scenario: "The call that the caller leaves gives its channel in the far SwMI too"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 2}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-204, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-RELEASE ind, from: tom}
  - {never: TNCC-RELEASE ind, from: uma}
---
scenario: "With fewest a busy member's call gives the channel of a group call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest, warning: 4s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
  groups:
    - {name: fire, ssi: 900, members: [cat, eve, fay]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: IMPENDING-PRE-EMPTION ind, from: ann}
  - wait: 4s
  - {expect: TNCC-SETUP con, from: eve}
  - {never: TNCC-RELEASE ind, from: ann}
  - state: {ann.Agent: Active, ben.Agent: Active, cat.Agent: Active, eve.Agent: Active, fay.Agent: Active}
---
scenario: "With fewest a called owner's group call gives the channel in a far SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, victims: fewest}
    - {name: south, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam]}
steps:
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben}
  - {never: TNCC-RELEASE ind, from: tom}
  - {never: TNCC-RELEASE ind, from: uma}
---
scenario: "With fewest a group call whose owner is called in another SwMI gives the home's channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
    - {name: south, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam]}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ben}
  - {never: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: dan}
---
scenario: "With fewest a forwarded emergency costs only the call of the user it reaches"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: sam, ssi: 201, home: south, forward_always: cat}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: eve}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: ben}
---
scenario: "With fewest a far member's call frees the channel at the group's home"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
    - {name: south, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
    - {name: sam, ssi: 201, home: south}
  groups:
    - {name: fire, ssi: 900, members: [eve, fay, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: eve}
  - {expect: TNCC-SETUP ind, from: sam}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: ben}
---
scenario: "With fewest a called user with hold in a full cell costs one call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, victims: fewest}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, holds: true}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-103, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: eve}
  - {expect: TNCC-RELEASE ind, with: {cause: pre-emptive use of resource}, times: 1..2}
---
scenario: "Level 12 clears nobody for a busy far user with call waiting"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, default_pre_emptive: 12}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, call_waiting: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 12}}
  - wait: 59s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "Level 12 clears nobody for a busy user with call waiting"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, default_pre_emptive: 12}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: eve, ssi: 105, call_waiting: true}
    - {name: fay, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-106}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-105, call_priority: 12}}
  - wait: 59s
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "An upgrade by a far member across three SwMIs clears no bystander"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, warning: 3s}
    - {name: south, channels: 2, warning: 3s}
    - {name: east, channels: 2}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
    - {name: zoe, ssi: 303, home: east}
  groups:
    - {name: fire, ssi: 900, members: [cat, uma, zoe]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: IMPENDING-PRE-EMPTION ind, from: ann}
  - {never: IMPENDING-PRE-EMPTION ind, from: sam}
  - {never: IMPENDING-PRE-EMPTION ind, from: xia}
  - wait: 3s
  - state: {ann.Agent: Active, sam.Agent: Active, xia.Agent: Active, cat.Agent: Active, uma.Agent: Active, zoe.Agent: Active}
---
scenario: "Two emergencies to one idle user clear one call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
    - {name: gus, ssi: 107}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - together:
      - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-107, call_priority: 15}}
      - {send: TNCC-SETUP req, to: fay, with: {called: 1-1-107, call_priority: 15}}
  - wait: 3s
  - state: {cat.Agent: Active, dan.Agent: Active, gus.Agent: Active}
---
scenario: "Two emergencies from two full SwMIs to one idle user clear one call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - together:
      - {send: TNCC-SETUP req, to: cat, with: {called: 1-3-301, call_priority: 15}}
      - {send: TNCC-SETUP req, to: uma, with: {called: 1-3-301, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, with: {cause: pre-emptive use of resource}, times: 2}
  - {expect: TNCC-SETUP con}
