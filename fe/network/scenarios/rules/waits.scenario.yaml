scenario: "Busy member and full cells in three SwMIs cost one warning"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 6s}
    - {name: south, channels: 2, warning: 6s}
    - {name: east, channels: 1, warning: 6s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
    - {name: zoe, ssi: 303, home: east}
  groups:
    - {name: fire, ssi: 900, members: [cat, dan, uma, zoe]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-2-204}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 6s
  - {expect: TNCC-SETUP con, from: cat}
  - {expect: TNCC-SETUP ind, from: dan}
  - {expect: TNCC-SETUP ind, from: uma}
  - {expect: TNCC-SETUP ind, from: zoe}
---
scenario: "A far caller of a group waits one warning for three full SwMIs"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 6s}
    - {name: south, channels: 1, warning: 6s}
    - {name: east, channels: 1, warning: 6s}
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
  - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-900, group: true, call_priority: 15}}
  - wait: 6s
  - {expect: TNCC-SETUP con, from: uma}
  - {expect: TNCC-SETUP ind, from: cat}
  - {expect: TNCC-SETUP ind, from: zoe}
---
scenario: "A forwarded emergency waits one warning for two full SwMIs"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 6s}
    - {name: south}
    - {name: east, channels: 1, warning: 6s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, forward_always: xia}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann}
  - {expect: IMPENDING-PRE-EMPTION ind, from: xia}
  - {expect: IMPENDING-PRE-EMPTION ind, from: cat}
  - wait: 6s
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: "An emergency forwarded on no reply waits no second warning"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 6s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104, manual: true, forward_on_no_reply: eve}
    - {name: eve, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - wait: 6s
  - {expect: TNCC-SETUP ind, from: dan}
  - wait: 20s
  - {expect: TNCC-SETUP con, from: cat}
  - {expect: TNCC-SETUP ind, from: eve}
---
scenario: "An emergency forwarded on no reply to a busy user waits one warning in all"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, warning: 6s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104, manual: true, forward_on_no_reply: eve}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-106}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - wait: 6s
  - {expect: TNCC-SETUP ind, from: dan}
  - wait: 20s
  - {expect: TNCC-SETUP con, from: cat}
  - {expect: TNCC-SETUP ind, from: eve}
---
scenario: "An immediate caller waits for no warning in a SwMI that warns"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1, warning: 10s}
  radios:
    - {name: ann, ssi: 101, immediate: true}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: IMPENDING-PRE-EMPTION ind}
---
scenario: "A visitor's own time to pre-emption holds in the visited SwMI and in a third"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1, warning: 10s}
    - {name: east, channels: 1, warning: 10s}
  radios:
    - {name: ann, ssi: 101, at: south, warning: 2s}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: xia, with: {called: 1-3-302}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-3-301, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: xia, with: {time_to_pre_emption: 2}}
  - wait: 2s
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "A far caller of a group does not wait for a busy member at the home"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 8s}
    - {name: south, warning: 8s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: sam}
  - {expect: TNCC-SETUP ind, from: ben}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann}
  - wait: 8s
  - {expect: TNCC-SETUP ind, from: ann}
---
scenario: "Idle far members do not wait for the only member at the home"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 8s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, ben, sam]}
steps:
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-1-103}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-SETUP ind, from: sam}
  - wait: 8s
  - {expect: TNCC-SETUP ind, from: ben}
---
scenario: "The wait ends when the far called user's partner hangs up"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 8s}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-3-301}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: sam}
  - {expect: IMPENDING-PRE-EMPTION ind, from: xia}
  - {expect: IMPENDING-PRE-EMPTION ind, from: ann}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: xia}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "The wait ends when both victims have cleared"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 8s}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-203, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: sam}
  - {never: TNCC-SETUP con, from: cat}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: ben}
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: "A freed channel goes to the waiting emergency and not to the queue"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 8s, default_priority: 11}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-106, call_priority: 11}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP con, from: cat}
  - {never: TNCC-SETUP con, from: eve}
---
scenario: "A called user who makes a new call during the warning does not delay the emergency"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 8s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 4s
  - together:
      - {send: TNCC-RELEASE req, to: sam}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-203}}
  - wait: 4s
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "An idle called user who becomes busy during the warning does not delay the emergency"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 8s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 15}}
  - wait: 4s
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - wait: 4s
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: "A far called user with hold returns to the held call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 8s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, holds: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 8s
  - state: {ann.Agent: Active, sam.Agent: Active, tom.Agent: Active}
  - {send: TNCC-RELEASE req, to: ann}
  - {never: TNCC-RELEASE ind, from: tom}
  - {send: TNCC-TX-CEASE req, to: sam}
  - {send: TNCC-TX req, to: tom}
  - {expect: TNCC-TX ind, from: sam, with: {grant: granted to another user}}
---
scenario: "A hook emergency call to a busy far user alerts after one warning"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 15, hook: true}}
  - wait: 5s
  - {expect: TNCC-ALERT ind, from: cat}
  - {send: TNCC-COMPLETE req, to: sam}
  - {expect: TNCC-SETUP con, from: cat}
---
scenario: "A manual busy user is offered the call after one warning"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, manual: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 5s
  - {expect: TNCC-SETUP ind, from: sam}
  - {send: TNCC-SETUP res, to: sam}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-RELEASE ind, from: tom}
---
scenario: "A manual busy user who refuses keeps the previous call"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, manual: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 5s
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-RELEASE ind, from: ann}
  - state: {sam.Agent: Active, tom.Agent: Active}
---
scenario: "An emergency takes the channel of an ordinary call that queues elsewhere"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1, warning: 5s}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-203}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 15}}
  - wait: 5s
  - state: {cat.Agent: Active, dan.Agent: Active}
---
scenario: "A second emergency does not inherit the first caller's longer warning"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 2, warning: 10s}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: eve, ssi: 105}
    - {name: fay, ssi: 106}
    - {name: gus, ssi: 107, immediate: true}
    - {name: hal, ssi: 108}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104}}
  - {send: TNCC-SETUP req, to: eve, with: {called: 1-1-106, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: gus, with: {called: 1-1-108, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: gus}
  - wait: 9s
  - {expect: TNCC-SETUP con, from: eve}
