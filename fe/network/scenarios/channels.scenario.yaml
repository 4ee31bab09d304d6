# Pre-empting a call for its traffic channel. Across two SwMIs, the full one is the terminating SwMI.
scenario: With nothing in the way a pre-emptive call is set up as usual, and keeps its retention value
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2, PPC 5.2.4.1, PPC 5.2.4.3, PPC 5.2.7.1, PPC figure 15, PPC 5.2.7.3, PPC 5.2.2.1, PPC 5.2.2.2, PPC 5.2.9.1, PPC 5.2.9.2, PPC 5.3.3.1, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 13}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
  - {entered: SETUP-STARTED, of: south}
  - note: An equal level is not enough.
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 13}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: congestion}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
---
scenario: With nothing in the way a pre-emptive call is set up as usual, and keeps its retention value, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2, PPC 5.2.4.1, PPC 5.2.4.3, PPC 5.2.7.1, PPC figure 15, PPC 5.2.7.3, PPC 5.2.2.1, PPC 5.2.2.2, PPC 5.2.9.1, PPC 5.2.9.2, PPC 5.3.3.1, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, default_pre_emptive: 14}, {name: north, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 13}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {entered: SETUP-STARTED, of: south}
  - note: An equal level is not enough.
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 13}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: congestion}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: The victim is the oldest of the calls with the lowest retention value
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2, PPC 5.2.4.1, PPC 5.2.7.1, PPC 5.2.11, PPC 4.3.3, PPC table 36, PPC figure 9, PPC figure 24]
config:
  swmis: [{name: south, channels: 3, default_priority: 11, default_pre_emptive: 12}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
    - {name: grace, ssi: 107}
    - {name: heidi, ssi: 108}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 5}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 2}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 2}}
  - {expect: TNCC-SETUP ind, from: frank}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: grace, with: {called: 108, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: heidi, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: heidi}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 12}}
  - never: IMPENDING-PRE-EMPTION
  - {seen: D-RELEASE, to: carol, with: {disconnect_cause: 9}}
---
scenario: The victim is the oldest of the calls with the lowest retention value, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.2.2, PPC 5.2.4.1, PPC 5.2.7.1, PPC 5.2.11, PPC 4.3.3, PPC table 36, PPC figure 9, PPC figure 24]
config:
  swmis: [{name: south, channels: 3, default_priority: 11, default_pre_emptive: 12}, {name: north, default_priority: 11, default_pre_emptive: 12}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
    - {name: grace, ssi: 107, home: north}
    - {name: heidi, ssi: 108}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 5}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 2}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 2}}
  - {expect: TNCC-SETUP ind, from: frank}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: grace, with: {called: 1-1-108, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: heidi, with: {call_priority: 12}}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: heidi}
  - never: IMPENDING-PRE-EMPTION
  - {seen: D-RELEASE, to: carol, with: {disconnect_cause: 9}}
---
scenario: The operator's mapping decides what a level can pre-empt
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, default_priority: 11, default_pre_emptive: 14, retentions: {4: 50}, levels: {13: 50, 14: 51}}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 4}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 13}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: congestion}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
---
scenario: The operator's mapping decides what a level can pre-empt, across two SwMIs
setup: Setup
ref: [PPC-S1 4.1.1, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, default_priority: 11, default_pre_emptive: 14, retentions: {4: 50}, levels: {13: 50, 14: 51}}, {name: north, default_priority: 11, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 4}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 13}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: congestion}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 14}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: The victim is warned, and cleared when the time is up
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 table 1, PPC 5.2.4.1, PPC 5.2.7.1, PPC 5.2.10, PPC 4.2.11]
config:
  swmis: [{name: south, channels: 1, warning: 10s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 10}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 10}}
  - {seen: IMPENDING-PRE-EMPTION ind, from: alice.PPC FE8}
  - wait: 9999ms
  - wait: 1ms
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: The victim is warned, and cleared when the time is up, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 table 1, PPC 5.2.4.1, PPC 5.2.7.1, PPC 5.2.10, PPC 4.2.11]
config:
  swmis: [{name: south, channels: 1, warning: 10s}, {name: north, warning: 10s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 10}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 10}}
  - {seen: IMPENDING-PRE-EMPTION ind, from: alice.PPC FE8}
  - wait: 9999ms
  - wait: 1ms
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: A warning of no seconds is still given
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC table 39]
config:
  swmis: [{name: south, channels: 1, warning: 0s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 0}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 0}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: A warning of no seconds is still given, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC table 39]
config:
  swmis: [{name: south, channels: 1, warning: 0s}, {name: north, warning: 0s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 0}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 0}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: Immediate pre-emption is the caller's subscription
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 table 1, PPC 5.2.7.1]
config:
  swmis: [{name: south, channels: 1, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, immediate: true}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: Immediate pre-emption is the caller's subscription, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 table 1, PPC 5.2.7.1]
config:
  swmis: [{name: south, channels: 1, warning: 5s}, {name: north, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north, immediate: true}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: The call goes ahead at once if the victim clears first
setup: Setup
ref: [PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - wait: 1m
---
scenario: The call goes ahead at once if the victim clears first, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 5s}, {name: north, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - wait: 1s
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - wait: 1m
---
scenario: A warned group call is spared if another channel comes free
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.15]
config:
  swmis: [{name: south, channels: 2, warning: 5s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - wait: 1m
---
scenario: A warned group call is spared if another channel comes free, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.15]
config:
  swmis: [{name: south, channels: 2, warning: 5s}, {name: north, warning: 5s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, home: north}
    - {name: frank, ssi: 106}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - wait: 1m
---
scenario: Nobody is pre-empted for a caller who gives up
setup: Setup
ref: [PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - wait: 1m
  - {instances: 1, of: Call}
---
scenario: Nobody is pre-empted for a caller who gives up, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 5s}, {name: north, warning: 5s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - wait: 1m
  - {instances: 1, of: Call}
---
scenario: Two pre-empting calls have two victims, and a third has none
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 2, warning: 5s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
    - {name: grace, ssi: 107}
    - {name: heidi, ssi: 108}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: grace, with: {called: 108, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 5}}
  - wait: 4s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: congestion}}
  - wait: 1s
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: heidi, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: heidi}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 15}}
---
scenario: Two pre-empting calls have two victims, and a third has none, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 2, warning: 5s}, {name: north, warning: 5s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, home: north}
    - {name: frank, ssi: 106}
    - {name: grace, ssi: 107, home: north}
    - {name: heidi, ssi: 108}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: grace, with: {called: 1-1-108, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: dave, with: {time_to_pre_emption: 5}}
  - wait: 4s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: congestion}}
  - wait: 1s
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: heidi, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: heidi}
---
scenario: An emergency call takes over the victim of a weaker call, which is refused
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, warning: 5s, default_pre_emptive: 12}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 12}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: congestion}}
  - wait: 5s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
---
scenario: An emergency call takes over the victim of a weaker call, which is refused, across two SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, warning: 5s, default_pre_emptive: 12}, {name: north, warning: 5s, default_pre_emptive: 12}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103, home: north}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, home: north}
    - {name: frank, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 12}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - wait: 1s
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: congestion}}
  - wait: 5s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
---
scenario: A group call that loses its controlling SwMI's channel ends
setup: Setup
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 2s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}, {name: erin, ssi: 105}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 105, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: erin}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - never: USER-PRE-EMPTED
---
scenario: A group call that loses its controlling SwMI's channel ends, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 2s}, {name: north, warning: 2s}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104, home: north}, {name: erin, ssi: 105}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-105, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 2}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 2}}
  - wait: 2s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: erin}
  - never: USER-PRE-EMPTED
---
scenario: A group call that loses its channel in one SwMI goes on in the other, which is told
setup: Setup
ref: [PPC 5.2.4.1, PPC 4.2.12, PPC-S1 4.4, PPC table 30A]
config:
  swmis: [{name: south, channels: 1}, {name: north, channels: 1}]
  radios:
    - {name: alice, ssi: 101, home: north}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103, CLIR: true}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
  groups:
    - {name: fire, ssi: 900, home: north, members: [alice, bob, carol]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP ind, from: carol}
  - {send: TNCC-SETUP req, to: dave, with: {called: 105, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: alice, with: {parties: [{subscriber: 1-1-102}]}}
  - {expect: TNCC-COMPLETE con, from: erin}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {state: Active, of: north.Call}
---
scenario: The terminating SwMI tells a group of the members that lost their channel
setup: Setup
ref: [PPC 5.2.7.1, PPC 4.2.12]
config:
  swmis: [{name: south, channels: 1}, {name: north, channels: 2}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}, {name: dave, ssi: 104, home: north}, {name: erin, ssi: 105}]
  groups:
    - {name: fire, ssi: 900, home: north, members: [alice, bob]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-SETUP ind, from: bob}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-105, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: alice, with: {parties: [{subscriber: 1-1-102}]}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: erin}
---
scenario: A call between two SwMIs is warned and cleared in both
setup: Setup
ref: [PPC-S1 4.4, PPC-S1 4.2.2.2]
config:
  swmis: [{name: south, channels: 1, warning: 3s}, {name: north, channels: 1}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - {seen: ISI-FACILITY, from: south, to: north}
  - wait: 3s
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {instances: 0, of: north.Call}
---
scenario: Priorities 12 and 13 take no user, so they clear nobody for a busy one
setup: Setup
ref: [PPC table 36, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, default_pre_emptive: 13}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 13}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
---
scenario: Priorities 12 and 13 take no user, so they clear nobody for a busy one, across two SwMIs
setup: Setup
ref: [PPC table 36, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south, channels: 1, default_pre_emptive: 13}, {name: north, default_pre_emptive: 13}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 13}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
---
scenario: The called user's own call may be the one that gives the channel
setup: Setup
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC figure 9]
config:
  swmis: [{name: south, channels: 1}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {state: SETUP-STARTED, of: south}
---
scenario: The called user's own call may be the one that gives the channel, across two SwMIs
setup: Setup
ref: [PPC 5.2.4.1, PPC 5.2.7.1, PPC figure 9]
config:
  swmis: [{name: south, channels: 1}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {state: SETUP-STARTED, of: south}
