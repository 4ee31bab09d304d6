shared: Bob is in a call with carol
setup: Setup
config:
  swmis: [{name: north, channels: 4, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
---
scenario: Of two emergency calls to one busy user, the second is refused
given: Bob is in a call with carol
ref: [PPC-S1 4.2.2.2.1]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: called party busy}}
  - wait: 2s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 10s
---
scenario: Two emergency calls take the two ends of one call
given: Bob is in a call with carol
ref: [PPC-S1 4.2.2.2.1]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-103, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - wait: 2s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: dave}
  - wait: 10s
---
scenario: An emergency call overtakes a level 14 call to the same user
setup: Setup
ref: [PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: north, channels: 4, warning: 3s}]
  radios:
    - {name: alice, ssi: 101, ppc: {level: 14}}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 14}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: called party busy}}
  - wait: 1s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: dave}
  - wait: 5s
---
scenario: A warned user cannot escape by calling again
given: Bob is in a call with carol
ref: [PPC-S1 4.2.2.2.1]
erratum: ppc-channel-before-user
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 2s
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-104}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: bob}
  - wait: 1s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 10s
---
scenario: No channel is taken for a called user who becomes protected during the warning
setup: Setup
ref: [PPC-S1 4.3.21]
config:
  swmis: [{name: north, channels: 2, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
    - {name: gina, ssi: 107}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-107, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: erin, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: frank, with: {time_to_pre_emption: 3}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: called party busy}}
  - wait: 1s
  - {expect: TNCC-RELEASE ind, from: erin, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: frank, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: gina, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: gina}
  - {expect: TNCC-SETUP con, from: bob}
  - wait: 5s
---
scenario: A user is taken from a call that is still ringing
setup: Setup
ref: [PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: north, channels: 3, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, hook: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-ALERT ind, from: carol}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 61s
---
scenario: A user is taken from a call that is still queueing
setup: Setup
ref: [PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: north, channels: 1, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-105}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {status: queued}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - wait: 61s
---
scenario: A call that is on offer is pre-empted with cause 9
setup: Setup
ref: [PPC-S1 4.2.2.2]
config:
  swmis: [{name: north, channels: 3}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, manual: true}
    - {name: carol, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {send: TNCC-SETUP res, to: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 61s
---
scenario: One call between two SwMIs gives a channel in each to two emergency calls
setup: Setup
ref: [PPC-S1 4.2.2.2]
config:
  swmis: [{name: north, channels: 1, warning: 3s}, {name: south, channels: 1, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104, home: south}
    - {name: erin, ssi: 105, home: south}
    - {name: frank, ssi: 106, home: south}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-2-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: carol}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-2-106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - wait: 1s
---
scenario: A waiting ordinary call does not get the user from the pre-empting one
setup: Setup
ref: [PPC-S1 4.3.16]
config:
  swmis: [{name: north, channels: 4, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, call_waiting: true}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-102}}
  - {expect: TNCC-NOTIFY ind, from: dave, with: {notification: call waiting invoked}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {notification: call waiting invoked}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-NOTIFY ind, from: dave, with: {notification: call waiting invoked}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {notification: call waiting invoked}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 3s
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: dave}
---
scenario: A second emergency call to a group that is being called takes no second victim
setup: Setup
ref: [PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: north, channels: 2, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
    - {name: gina, ssi: 107}
  groups: [{name: fire, ssi: 900, members: [alice, bob, gina]}]
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 3}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: bob, with: {called: 900, group: true, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: called party busy}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: gina, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 5s
---
scenario: A dispatcher who hangs up while putting a call through leaves no call behind
setup: Setup
ref: [TPI 5.6.3.2]
config:
  swmis: [{name: north}, {name: south}]
  radios:
    - {name: alice, ssi: 101, dispatcher: carol}
    - {name: bob, ssi: 102, home: south}
    - {name: carol, ssi: 103, home: south}
  groups: [{name: fire, ssi: 900, home: south, members: [bob]}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: call forwarded}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {together: [{send: TNCC-RELEASE req, to: carol}, {send: CAD AUTHORIZE, to: north, with: {caller: 101}}]}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {instances: 0, of: south.Call}
  - {instances: 0, of: north.Call}
