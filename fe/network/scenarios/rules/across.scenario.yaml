scenario: "Forwarding on busy reaches a third SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, forward_on_busy: xia}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {expect: TNCC-SETUP ind, from: xia}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "Forwarding on no reply from a far user reaches the caller's SwMI with one channel"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, manual: true, forward_on_no_reply: ben}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - wait: 20s
  - {expect: TNCC-SETUP ind, from: ben}
  - {expect: TNCC-SETUP con, from: ann}
  - {expect: TNCC-RELEASE ind, from: sam}
---
scenario: "Forwarding of a visitor who is switched off reaches a third SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102, at: south, unreachable: true, forward_not_reachable: xia}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: xia}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "Level 13 to a busy far user is forwarded and keeps its priority"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 13}
    - {name: south}
    - {name: east}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, forward_on_busy: xia}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 13}}
  - {expect: TNCC-SETUP ind, from: xia, with: {call_priority: 13}}
  - {never: TNCC-RELEASE ind, from: tom}
---
scenario: "Forwarding to the caller is refused and clears nobody"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, forward_always: cat}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: cat}
  - {never: TNCC-RELEASE ind, from: ann}
---
scenario: "A far user's waiting call is offered when the user is free"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: sam, ssi: 201, home: south, call_waiting: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {expect: TNCC-NOTIFY ind, from: ann, with: {notification: call waiting invoked}}
  - wait: 10s
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP ind, from: sam}
  - {expect: TNCC-SETUP con, from: ann}
---
scenario: "An emergency takes a user who has a waiting call, and the waiting call does not come first"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, warning: 5s}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south, call_waiting: true}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: tom}
  - {expect: TNCC-SETUP con, from: ann}
  - {never: TNCC-SETUP con, from: ben}
  - {send: TNCC-RELEASE req, to: ann}
  - {expect: TNCC-SETUP con, from: ben}
---
scenario: "Three ordinary calls in a ring of one-channel SwMIs do not wait for each other"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
    - {name: east, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: xia, ssi: 301, home: east}
    - {name: yan, ssi: 302, home: east}
steps:
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-202}}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-3-302}}
      - {send: TNCC-SETUP req, to: xia, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP con}
---
scenario: "Two ordinary group calls that cross between one-channel SwMIs do not wait for each other"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, channels: 1}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
  groups:
    - {name: fire, ssi: 900, members: [ann, tom]}
    - {name: yard, ssi: 901, home: south, members: [sam, ben]}
steps:
  - together:
      - {send: TNCC-SETUP req, to: tom, with: {called: 1-1-900, group: true}}
      - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-901, group: true}}
  - {expect: TNCC-SETUP con}
---
scenario: "An ordinary group call and an individual call that cross do not wait for each other"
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
    - {name: fire, ssi: 900, members: [ann, tom]}
steps:
  - together:
      - {send: TNCC-SETUP req, to: tom, with: {called: 1-1-900, group: true}}
      - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-201}}
      - {send: TNCC-SETUP req, to: uma, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP con}
---
scenario: "A far queue serves the higher priority first"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_priority: 11}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
    - {name: vic, ssi: 204, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-203, call_priority: 2}}
  - {send: TNCC-SETUP req, to: ben, with: {called: 1-2-204, call_priority: 9}}
  - {send: TNCC-RELEASE req, to: sam}
  - {expect: TNCC-SETUP con, from: ben}
  - {never: TNCC-SETUP con, from: ann}
---
scenario: "Retention protects a far user from level 14"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 14, channels: 1}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: ben, ssi: 102}
    - {name: cat, ssi: 103}
    - {name: sam, ssi: 201, home: south, retention: 14}
    - {name: tom, ssi: 202, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-1-102}}
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-2-201, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: cat, with: {cause: called party busy}}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: tom}
---
scenario: "Retention of a far called user protects the call in the caller's SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 14, channels: 1}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south, retention: 14}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 14}}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: sam}
---
scenario: "Retention of a far caller protects the call in the called user's SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north, default_pre_emptive: 14, channels: 1}
    - {name: south}
  radios:
    - {name: ann, ssi: 101}
    - {name: cat, ssi: 103}
    - {name: dan, ssi: 104}
    - {name: sam, ssi: 201, home: south, retention: 14}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101}}
  - {send: TNCC-SETUP req, to: cat, with: {called: 1-1-104, call_priority: 14}}
  - {never: TNCC-RELEASE ind, from: ann}
  - {never: TNCC-RELEASE ind, from: sam}
---
scenario: "Two visitors in each other's SwMI raise emergencies to each other"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101, at: south}
    - {name: sam, ssi: 201, home: south, at: north}
steps:
  - together:
      - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 15}}
      - {send: TNCC-SETUP req, to: sam, with: {called: 1-1-101, call_priority: 15}}
  - wait: 2s
  - state: {ann.Agent: Active, sam.Agent: Active}
---
scenario: "A visitor uses the level that its home defined"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, channels: 1}
  radios:
    - {name: ann, ssi: 101, at: south, ppc: {level: 13}}
    - {name: sam, ssi: 201, home: south}
    - {name: tom, ssi: 202, home: south}
    - {name: uma, ssi: 203, home: south}
steps:
  - {send: TNCC-SETUP req, to: sam, with: {called: 1-2-202}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-203, call_priority: 14}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 13}}
---
scenario: "A visitor's level follows a DEFINE and a WITHDRAW"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101, at: south}
    - {name: ben, ssi: 102, authorized: true}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: ppc.DEFINE req, to: ben, with: {subscribers: [101], activated: true, definitions: [{priority: 14}]}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 14}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 14}}
  - {send: TNCC-RELEASE req, to: ann}
  - {send: WITHDRAW req, to: ben, with: {subscribers: [101]}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: service unavailable}}
---
scenario: "A withdrawn visitor does not get the visited SwMI's default"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south, default_pre_emptive: 14}
  radios:
    - {name: ann, ssi: 101, at: south}
    - {name: ben, ssi: 102, authorized: true}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: WITHDRAW req, to: ben, with: {subscribers: [101]}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: ann, with: {cause: service unavailable}}
---
scenario: "A visitor's deactivated priority is gone in the visited SwMI"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101, at: south, pc: {low: 3, high: 8}}
    - {name: ben, ssi: 102, authorized: true}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 8}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 8}}
  - {send: TNCC-RELEASE req, to: ann}
  - {send: pc.DEFINE req, to: ben, with: {subscribers: [101], activated: false, definitions: [{basic_service: all}]}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 8}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 0}}
---
scenario: "A visitor's level for data alone does not count for speech"
setup: Setup
unlisted: ignore
config:
  swmis:
    - {name: north}
    - {name: south}
  radios:
    - {name: ann, ssi: 101, at: south}
    - {name: ben, ssi: 102, authorized: true}
    - {name: sam, ssi: 201, home: south}
steps:
  - {send: ppc.DEFINE req, to: ben, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, priority: 14}]}}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: ann}
  - {send: TNCC-SETUP req, to: ann, with: {called: 1-2-201, call_priority: 14, data: true}}
  - {expect: TNCC-SETUP con, from: ann, with: {call_priority: 14}}
---
scenario: "A visitor's unanswered ASSIGN is repeated until it is answered"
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
  - {send: ppc.DEFINE req, to: ben, with: {subscribers: [101], activated: true, deliver: true, acknowledge: true, definitions: [{priority: 14}]}}
  - {expect: ppc.ASSIGN ind, from: ann}
  - wait: 30s
  - {expect: ppc.ASSIGN ind, from: ann}
  - {send: ASSIGN-ACK resp, to: ann, with: {subscriber: 1-1-101, activated: true, assignments: [{priority: 14}], result: accepted}}
  - wait: 120s
  - {never: ppc.ASSIGN ind}
---
scenario: "An ASSIGN is not repeated after a WITHDRAW"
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
  - {send: ppc.DEFINE req, to: ben, with: {subscribers: [101], activated: true, deliver: true, acknowledge: true, definitions: [{priority: 14}]}}
  - wait: 10s
  - {send: WITHDRAW req, to: ben, with: {subscribers: [101]}}
  - wait: 120s
  - {never: ppc.ASSIGN ind}
