# Pre-empting the called user. Across two SwMIs, the caller is in the other one.
scenario: A user is taken from an individual call after the warning
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2, PPC 5.2.4.1, PPC 5.2.4.2, PPC 5.2.7.1, PPC 5.2.7.2, PPC 5.2.8, PPC 5.2.9.2, PPC figure 8, PPC figure 10, PPC figure 17]
config:
  swmis: [{name: south, warning: 3s, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 14}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {seen: IMPENDING-PRE-EMPTION ind, from: bob.PPC FE5}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
  - {entered: PARTIES-PRE-EMPTED, of: south}
  - {entered: SETUP-STARTED, of: south}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {state: Idle, of: bob.Agent}
  - {instances: 0, of: Call}
---
scenario: A user is taken from an individual call after the warning, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2, PPC 5.2.4.1, PPC 5.2.4.2, PPC 5.2.7.1, PPC 5.2.7.2, PPC 5.2.8, PPC 5.2.9.2, PPC figure 8, PPC figure 10, PPC figure 17]
config:
  swmis: [{name: south, warning: 3s, default_pre_emptive: 14}, {name: north, warning: 3s, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 14}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {seen: IMPENDING-PRE-EMPTION ind, from: bob.PPC FE5}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {entered: PARTIES-PRE-EMPTED, of: south}
  - {entered: SETUP-STARTED, of: south}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {state: Idle, of: bob.Agent}
  - {instances: 0, of: Call}
---
scenario: The cell is full and the called user is busy in another call
setup: Setup
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC figure 9, PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: south, channels: 2, warning: 2s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}, {name: erin, ssi: 105}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 103, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: erin, with: {time_to_pre_emption: 2}}
  - wait: 1s
  - note: The channel comes free, and the called user still has the rest of her time.
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - wait: 500ms
  - note: The called user hangs up of her own accord.
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
---
scenario: The cell is full and the called user is busy in another call, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC figure 9, PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: south, channels: 2, warning: 2s}, {name: north, warning: 2s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}, {name: erin, ssi: 105, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-103, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: erin, with: {time_to_pre_emption: 2}}
  - wait: 1s
  - note: The channel comes free, and the called user still has the rest of her time.
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - wait: 500ms
  - note: The called user hangs up of her own accord.
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: carol}
---
scenario: The set-up follows at once if the called user's call ends during the warning
setup: Setup
ref: [PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: south, warning: 3s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - wait: 1m
---
scenario: The set-up follows at once if the called user's call ends during the warning, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: south, warning: 3s}, {name: north, warning: 3s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - wait: 1m
---
scenario: A hook call clears the previous one as soon as it alerts
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2, PPC 5.2.9.2, PPC figure 10, PPC figure 20]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15, hook: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {hook: true}}
  - {expect: TNCC-ALERT ind, from: carol}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {send: TNCC-COMPLETE req, to: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: A hook call clears the previous one as soon as it alerts, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2, PPC 5.2.9.2, PPC figure 10, PPC figure 20]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15, hook: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {hook: true}}
  - {expect: TNCC-ALERT ind, from: carol}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {send: TNCC-COMPLETE req, to: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A refusal reaches the caller and leaves the previous call alone
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2, PPC 5.2.9.2, PPC-S1 4.2.3.2, PPC figure 10]
config:
  swmis: [{name: south, channels: 2}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 101}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {state: PARTIES-PRE-EMPTED, of: south}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: refused by callee}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
---
scenario: A refusal reaches the caller and leaves the previous call alone, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2, PPC 5.2.9.2, PPC-S1 4.2.3.2, PPC figure 10]
config:
  swmis: [{name: south, channels: 2}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 101}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {state: PARTIES-PRE-EMPTED, of: south}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: refused by callee}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
---
scenario: An idle user may refuse too
setup: Setup
ref: [PPC 5.2.4.3, PPC 5.2.7.3, PPC 5.2.9.2]
config:
  radios: [{name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: refused by callee}}
---
scenario: An idle user may refuse too, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.3, PPC 5.2.7.3, PPC 5.2.9.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: refused by callee}}
---
scenario: The previous call may end while the called user thinks it over
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 101}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP res, to: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol}
---
scenario: The previous call may end while the called user thinks it over, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 101}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP res, to: bob}
  - {expect: TNCC-SETUP con, from: carol}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A member only leaves its group call, and the rest are told
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.2, PPC 5.2.4.2, PPC 5.2.7.2, PPC 4.2.12, PPC 5.2.9.2, PPC figure 10]
config:
  swmis: [{name: south, warning: 1s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 1}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 1}}
  - wait: 1s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: alice, with: {parties: [{subscriber: 1-1-102}]}}
  - {expect: USER-PRE-EMPTED ind, from: carol, with: {parties: [{subscriber: 1-1-102}]}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {send: TNCC-RELEASE req, to: dave}
  - {expect: TNCC-RELEASE con, from: dave}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {state: Idle, of: bob.Agent}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: user request}}
---
scenario: A member only leaves its group call, and the rest are told, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.2, PPC 5.2.4.2, PPC 5.2.7.2, PPC 4.2.12, PPC 5.2.9.2, PPC figure 10]
config:
  swmis: [{name: south, warning: 1s}, {name: north, warning: 1s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104, home: north}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 1}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 1}}
  - wait: 1s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: alice, with: {parties: [{subscriber: 1-1-102}]}}
  - {expect: USER-PRE-EMPTED ind, from: carol, with: {parties: [{subscriber: 1-1-102}]}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: dave}
  - {expect: TNCC-RELEASE con, from: dave}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {state: Idle, of: bob.Agent}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: user request}}
---
scenario: The operator may keep a group uninformed
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
config:
  swmis: [{name: south, silent: true}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: dave, ssi: 104}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
---
scenario: The operator may keep a group uninformed, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.2]
config:
  swmis: [{name: south, silent: true}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: dave, ssi: 104, home: north}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: The owner takes the group call with it
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.2, PPC 5.2.4.2, PPC 5.2.7.2]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 101, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - never: USER-PRE-EMPTED
---
scenario: The owner takes the group call with it, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.2, PPC 5.2.4.2, PPC 5.2.7.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104, home: north}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-101, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: alice}
  - never: USER-PRE-EMPTED
---
scenario: A pre-emptive group call gathers its members from their calls
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.1, PPC 5.2.7.2, PPC 5.2.9.2, PPC figure 10, PPC figure 20, PPC-S1 4.1.1]
config:
  swmis: [{name: south, warning: 2s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106, retention: 15}
    - {name: grace, ssi: 107}
    - {name: heidi, ssi: 108}
  groups:
    - {name: fire, ssi: 900, members: [bob, carol, erin, frank]}
    - {name: police, ssi: 901, members: [carol, dave]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 901, group: true}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: dave}
  - {send: TNCC-SETUP req, to: frank, with: {called: 107}}
  - {expect: TNCC-SETUP ind, from: grace}
  - {expect: TNCC-COMPLETE con, from: grace}
  - {expect: TNCC-SETUP con, from: frank}
  - {send: TNCC-SETUP req, to: heidi, with: {called: 900, group: true, call_priority: 15}}
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
      - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
      - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
      - {expect: TNCC-SETUP ind, from: erin, with: {group: true, call_priority: 15}}
      - {expect: TNCC-SETUP con, from: heidi}
  - wait: 2s
  - {expect: TNCC-SETUP ind, from: bob, with: {group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: carol, with: {group: true, call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: dave, with: {parties: [{subscriber: 1-1-103}]}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {state: CALL ACTIVE, of: erin.PPC CCA_FE_5}
  - note: The member whose call is protected stays in it.
  - {send: TNCC-RELEASE req, to: frank}
  - {expect: TNCC-RELEASE con, from: frank}
  - {expect: TNCC-RELEASE ind, from: grace, with: {cause: user request}}
---
scenario: A pre-emptive group call gathers its members from their calls, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.2, PPC 5.2.7.1, PPC 5.2.7.2, PPC 5.2.9.2, PPC figure 10, PPC figure 20, PPC-S1 4.1.1]
config:
  swmis: [{name: south, warning: 2s}, {name: north, warning: 2s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106, retention: 15}
    - {name: grace, ssi: 107}
    - {name: heidi, ssi: 108, home: north}
  groups:
    - {name: fire, ssi: 900, home: north, members: [bob, carol, erin, frank]}
    - {name: police, ssi: 901, members: [carol, dave]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 901, group: true}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: dave}
  - {send: TNCC-SETUP req, to: frank, with: {called: 107}}
  - {expect: TNCC-SETUP ind, from: grace}
  - {expect: TNCC-COMPLETE con, from: grace}
  - {expect: TNCC-SETUP con, from: frank}
  - {send: TNCC-SETUP req, to: heidi, with: {called: 900, group: true, call_priority: 15}}
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
      - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
      - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
      - {expect: TNCC-SETUP ind, from: erin, with: {group: true, call_priority: 15}}
      - {expect: TNCC-SETUP con, from: heidi}
  - wait: 2s
  - {expect: TNCC-SETUP ind, from: bob, with: {group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: carol, with: {group: true, call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: dave, with: {parties: [{subscriber: 1-1-103}]}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {state: CALL ACTIVE, of: erin.PPC CCA_FE_5}
  - note: The member whose call is protected stays in it.
  - {send: TNCC-RELEASE req, to: frank}
  - {expect: TNCC-RELEASE con, from: frank}
  - {expect: TNCC-RELEASE ind, from: grace, with: {cause: user request}}
---
scenario: A member who refuses a pre-emptive group call says nothing and keeps its call
setup: Setup
ref: [PPC 5.2.9.2, PPC 5.2.4.2]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103}]
  groups:
    - {name: fire, ssi: 900, members: [bob]}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 101}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - never: U-DISCONNECT
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
---
scenario: A member who refuses a pre-emptive group call says nothing and keeps its call, across two SwMIs
setup: Setup
ref: [PPC 5.2.9.2, PPC 5.2.4.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, manual: true}, {name: carol, ssi: 103, home: north}]
  groups:
    - {name: fire, ssi: 900, home: north, members: [bob]}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 101}}
  - {expect: TNCC-SETUP ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - never: U-DISCONNECT
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
---
scenario: An emergency call to a group replaces the group's ordinary call
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: south, warning: 1s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 1}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 1}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 1}}
  - wait: 1s
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {instances: 1, of: south.Call}
---
scenario: An emergency call to a group replaces the group's ordinary call, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: south, warning: 1s}, {name: north, warning: 1s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-900, group: true}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 1}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 1}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 1}}
  - wait: 1s
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {instances: 1, of: south.Call}
---
scenario: A user in a call with a high retention value is not taken
setup: Setup
ref: [PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2, PPC-S1 4.3.30, PPC-S1 4.1.1]
config:
  swmis: [{name: south, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101, retention: 14}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: A user in a call with a high retention value is not taken, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2.1, PPC-S1 4.2.2.2.2, PPC-S1 4.3.30, PPC-S1 4.1.1]
config:
  swmis: [{name: south, default_pre_emptive: 14}, {name: north, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101, retention: 14}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: alice}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A called user who makes an emergency call during the warning is protected by it
setup: Setup
ref: [PPC-S1 4.3.21]
config:
  swmis: [{name: south, warning: 5s, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 14}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 5}}
  - {send: TNCC-SETUP req, to: bob, with: {called: 104, call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice}
  - any_order:
      - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
      - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: bob, with: {call_priority: 15}}
  - wait: 1m
---
scenario: A called user who makes an emergency call during the warning is protected by it, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.21]
config:
  swmis: [{name: south, warning: 5s, default_pre_emptive: 14}, {name: north, warning: 5s, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 14}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 5}}
  - {send: TNCC-SETUP req, to: bob, with: {called: 104, call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice}
  - any_order:
      - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
      - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
      - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: bob, with: {call_priority: 15}}
  - wait: 1m
---
scenario: A user outside TETRA is never pre-empted
setup: Setup
ref: [PPC-S1 4.4]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, external_number: "4930123"}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
---
scenario: A user outside TETRA is never pre-empted, across two SwMIs
setup: Setup
ref: [PPC-S1 4.4]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, external_number: "4930123"}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
---
scenario: The third party is warned and cleared in its own SwMI
setup: Setup
ref: [PPC-S1 4.4, PPC-S1 4.2.2.2.1]
config:
  swmis: [{name: south, warning: 2s}, {name: north, channels: 1}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
  - wait: 2s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-2-104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-SETUP con, from: bob}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 2}}
  - wait: 2s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
