# How a radio and its user deal with calls on offer.
scenario: A hook call rings until the set-up time is over
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, hook: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-ALERT ind, from: alice}
  - wait: 60s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: timer expiry}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: timer expiry}}
  - {instances: 0, of: Call}
---
scenario: A hook call rings until the set-up time is over, across two SwMIs
setup: Setup
ref: [AI 14.7]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, hook: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-ALERT ind, from: alice}
  - wait: 60s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: timer expiry}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: timer expiry}}
  - {instances: 0, of: Call}
---
scenario: The application accepts or refuses an ordinary call
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}]
steps:
  - {send: TNCC-SETUP res, to: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {grant: granted}}
  - {send: TNCC-SETUP res, to: bob}
  - {expect: TNCC-COMPLETE con, from: bob, with: {grant: granted}}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted to another user}}
  - {send: TNCC-RELEASE req, to: bob, with: {cause: unknown}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: unknown}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: refused by callee}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
---
scenario: A user who calls turns down the call on offer
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-SETUP req, to: bob, with: {called: 103}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: called party busy}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: called party busy}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
---
scenario: Two users who call each other at the same moment both find the other busy
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - together: [{send: TNCC-SETUP req, to: alice, with: {called: 102}}, {send: TNCC-SETUP req, to: bob, with: {called: 101}}]
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: called party busy}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: called party busy}}
  - {instances: 0, of: Call}
---
scenario: A group's first talker gets the permission that the caller does not ask for
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
  groups:
    - {name: fire, ssi: 900, members: [bob, carol], first_talker: bob}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {grant: granted}}
  - {expect: TNCC-SETUP ind, from: carol, with: {grant: granted to another user}}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted to another user}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {expect: TNCC-TX-CEASE ind, from: carol}
---
scenario: A group's first talker gets the permission that the caller does not ask for, across two SwMIs
setup: Setup
ref: [AI 14.7]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
  groups:
    - {name: fire, ssi: 900, members: [bob, carol], first_talker: bob}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {grant: granted}}
  - {expect: TNCC-SETUP ind, from: carol, with: {grant: granted to another user}}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted to another user}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-TX-CEASE ind, from: carol}
  - {expect: TNCC-TX-CEASE ind, from: alice}
---
scenario: A group call does not wait for a SwMI that has no channel
setup: Setup
ref: [AI 14.7, PC 5.2.7.1]
config:
  swmis: [{name: south, channels: 1}, {name: north, channels: 1}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
  groups:
    - {name: fire, ssi: 900, home: north, members: [carol, dave]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {grant: granted to another user}}
---
scenario: A call to a group whose home does not answer times out
setup: Setup
ref: [AI 14.7]
config:
  swmis: [{name: south}, {name: north, elsewhere: true}]
  radios: [{name: alice, ssi: 101}]
  groups:
    - {name: fire, ssi: 900, home: north, members: [alice]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true}}
  - {expect: ISI-SETUP, from: south}
  - wait: 60s
  - {expect: ISI-RELEASE, from: south}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: timer expiry}}
---
scenario: A radio that gets no answer gives up, and declines the answer that comes late
setup: Setup
ref: [AI table 14.3]
config:
  swmis: [{name: south, elsewhere: true}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: UPLINK, from: alice}
  - wait: 60s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: timer expiry}}
  - {send: D-CALL PROCEEDING, to: alice.Agent, with: {call_identifier: 5}}
  - {expect: UPLINK, from: alice}
  - {seen: U-DISCONNECT, with: {call_identifier: 5}}
---
scenario: A SwMI with no call control to spare refuses
setup: Setup
ref: [AI table 14.55]
config:
  swmis: [{name: south, max_calls: 1}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: no idle CC entity}}
---
scenario: A SwMI with no call control to spare refuses, across two SwMIs
setup: Setup
ref: [AI table 14.55]
config:
  swmis: [{name: south, max_calls: 1}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: no idle CC entity}}
---
scenario: Both users may hang up at the same moment
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - together: [{send: TNCC-RELEASE req, to: alice}, {send: TNCC-RELEASE req, to: bob}]
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE con, from: bob}
  - {instances: 0, of: Call}
---
scenario: What an entity sends for a call that has ended goes nowhere
setup: Setup
ref: [AI 14.7]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: D-CONNECT, to: Protocol Control, with: {call_identifier: 1}}
  - never: DOWNLINK
