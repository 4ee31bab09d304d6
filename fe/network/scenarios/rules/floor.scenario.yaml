scenario: "A far talker who is taken from the group call gives up the floor in three SwMIs"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, tom, xia]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: sam}
  - {send: TNCC-SETUP req, to: yan, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {expect: TNCC-TX-CEASE ind, from: tom}
  - {expect: TNCC-TX-CEASE ind, from: xia}
  - {send: TNCC-TX req, to: xia}
  - {expect: TNCC-TX ind, from: xia, with: {grant: granted}}
---
scenario: "A talker whose cell loses its channel gives up the floor"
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
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: sam}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203, call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {expect: TNCC-TX-CEASE ind, from: ben}
  - {send: TNCC-TX req, to: ben}
  - {expect: TNCC-TX ind, from: ben, with: {grant: granted}}
---
scenario: "A talker who raises an emergency elsewhere gives up the floor"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: sam}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202, call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {expect: TNCC-TX-CEASE ind, from: ben}
---
scenario: "A held owner gives up the floor and the group goes on"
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
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {expect: TNCC-TX-CEASE ind, from: ben}
  - {never: TNCC-RELEASE ind, from: ann}
  - {send: TNCC-TX req, to: ann}
  - {expect: TNCC-TX ind, from: ann, with: {grant: granted}}
---
scenario: "A member back from hold is told of the present talker"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam], tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-201, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - {never: INFORM ind, from: sam}
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: INFORM ind, from: sam, with: {identity: 1-1-102}}
---
scenario: "A member back from hold is told that nobody talks"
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
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat], tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: dan, with: {called: 1-1-102, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-RELEASE req, to: dan}
  - {never: INFORM ind, from: ben}
  - {send: TNCC-TX req, to: ben}
  - {expect: TNCC-TX ind, from: ben, with: {grant: granted}}
---
scenario: "A held user of an individual call across SwMIs gives up the floor"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, holds: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: ann}
  - {send: TNCC-TX req, to: ann}
  - {expect: TNCC-TX ind, from: ann, with: {grant: granted}}
---
scenario: "A busy member who joins after the warning is told of the present talker"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101, tpi: {name: Ann}}
    - {name: ben, ssi: 102, tpi: {name: Ben}}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam], tpi: {speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - wait: 5s
  - {expect: TNCC-SETUP ind, from: sam}
  - {expect: INFORM ind, from: sam, with: {identity: 1-1-102, name: Ben}}
  - {never: INFORM ind, from: sam, with: {identity: 1-1-101}}
---
scenario: "A busy member at the home who joins after the warning is told of no talker who stopped"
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
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat], tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - wait: 5s
  - {expect: TNCC-SETUP ind, from: cat, with: {grant: not granted}}
  - {never: INFORM ind, from: cat}
---
scenario: "A hidden talker stays hidden from a SwMI that joins late"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east, clir: true, tpi: {name: Secret}}
  groups:
    - {name: fire, ssi: 900, members: [ann, uma, xia], tpi: {speech: {name: true}}}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {send: TNCC-TX req, to: xia}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: INFORM ind, from: uma, with: {clir_invoked: true}}
  - {never: INFORM ind, from: uma, with: {identity: 1-3-301}}
  - {never: INFORM ind, from: uma, with: {name: Secret}}
---
scenario: "An interrupting talker in a third SwMI is named everywhere"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east, tpi: {name: Xia}}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, tom, xia], tpi: {speech: {name: true, priority: true}}}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-TX req, to: xia, with: {priority: emergency}}
  - {expect: INFORM ind, from: ann, with: {identity: 1-3-301, name: Xia}}
  - {expect: INFORM ind, from: tom, with: {identity: 1-3-301, name: Xia}}
  - {expect: INFORM ind, from: sam, with: {identity: 1-3-301, name: Xia}}
---
scenario: "A member who presses the button in an emergency group call is not named unless granted"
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
    - {name: fire, ssi: 900, members: [ann, ben, sam], tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {never: INFORM ind, from: ben, with: {identity: 1-2-201}}
  - {never: TNCC-SETUP con, from: sam, with: {grant: granted}}
---
scenario: "The caller of an emergency group call is not interrupted by a high demand to talk"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {send: TNCC-TX req, to: ben, with: {priority: high}}
  - {never: TNCC-TX ind, from: ben, with: {grant: granted}}
---
scenario: "A busy first talker at the home is not given the floor"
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
    - {name: fire, ssi: 900, members: [ann, ben, cat], first_talker: ben, tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, listen: true}}
  - {never: INFORM ind, from: cat, with: {identity: 1-1-102}}
  - {send: TNCC-TX req, to: cat}
  - {expect: TNCC-TX ind, from: cat, with: {grant: granted}}
---
scenario: "A warned call falls at the time shown in a far SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 7s}
    - {name: south, channels: 1}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-3-301}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-203, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann, with: {time_to_pre_emption: 7}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: xia, with: {time_to_pre_emption: 7}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam, with: {time_to_pre_emption: 7}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: tom, with: {time_to_pre_emption: 7}}
  - wait: 6900ms
  - {never: TNCC-RELEASE ind}
  - wait: 100ms
  - {expect: TNCC-RELEASE ind, from: ann}
  - {expect: TNCC-RELEASE ind, from: xia}
  - {expect: TNCC-RELEASE ind, from: sam}
  - {expect: TNCC-RELEASE ind, from: tom}
---
scenario: "A member who stays in its group call is not warned when another is called"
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
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, tom]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam}
  - {never: IMPENDING-PRE-EMPTION ind, from: ann}
  - {never: IMPENDING-PRE-EMPTION ind, from: tom}
  - wait: 5s
  - {expect: USER-PRE-EMPTED ind, from: ann, with: {parties: [{subscriber: 1-2-201}]}}
  - {expect: USER-PRE-EMPTED ind, from: tom, with: {parties: [{subscriber: 1-2-201}]}}
---
scenario: "Members in other SwMIs are not warned when only one cell loses the group call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1, warning: 5s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam}
  - {never: IMPENDING-PRE-EMPTION ind, from: ann}
  - {never: IMPENDING-PRE-EMPTION ind, from: ben}
  - wait: 5s
  - {expect: TNCC-RELEASE ind, from: sam}
  - state: {ann.Agent: Active, ben.Agent: Active}
---
scenario: "Members everywhere are warned when the owner's cell loses the group call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1, warning: 5s}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: xia, ssi: 301, home: east}
  groups:
    - {name: fire, ssi: 900, members: [ann, sam, xia]}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true}}
  - {send: TNCC-SETUP req, to: tom, with: {called: 1-2-203, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann}
  - {expect: IMPENDING-PRE-EMPTION ind, from: xia}
  - wait: 5s
  - {expect: TNCC-RELEASE ind, from: sam}
  - {expect: TNCC-RELEASE ind, from: ann}
  - {expect: TNCC-RELEASE ind, from: xia}
---
scenario: "A forwarded call names the user who answers"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101, tpi: {speech: {name: true}}}
    - {name: sam, ssi: 201, home: south, forward_on_busy: xia, tpi: {name: Sam}}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east, tpi: {name: Xia}}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, listen: true}}
  - {send: TNCC-TX-CEASE req, to: xia}
  - {send: TNCC-TX req, to: xia}
  - {expect: INFORM ind, from: ann, with: {name: Xia}}
---
scenario: "A manual member who accepts late is told of the present talker"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103, manual: true}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, cat], tpi: {speech: {}}}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true}}
  - {send: TNCC-TX-CEASE req, to: ann}
  - {send: TNCC-TX req, to: ben}
  - {send: TNCC-SETUP res, to: cat}
  - {never: INFORM ind, from: cat, with: {identity: 1-1-101}}
  - {send: TNCC-TX-CEASE req, to: ben}
  - {expect: TNCC-TX-CEASE ind, from: cat}
