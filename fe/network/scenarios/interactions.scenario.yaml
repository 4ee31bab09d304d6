# Pre-emption beside the other supplementary services.
scenario: Pre-emption comes before forwarding on busy
setup: Setup
ref: [PPC-S1 4.3.7]
config:
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, forward_on_busy: dave}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {notification: CFB invoked}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {never: D-SETUP, to: dave}
---
scenario: Pre-emption comes before forwarding on busy, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.7]
config:
  swmis: [{name: south}, {name: north}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, forward_on_busy: dave}
    - {name: carol, ssi: 103, home: north}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, home: north}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {notification: CFB invoked}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {never: D-SETUP, to: dave}
---
scenario: Pre-emption needs no dispatcher's approval, but the dispatcher is told
setup: Setup
ref: [PPC-S1 4.3.11]
config:
  radios: [{name: alice, ssi: 101, dispatcher: carol}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: call forwarded}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 15}}
  - {expect: DISPATCHER-NOTIFICATION, with: {dispatcher: 1-1-103, calling: 1-1-101, called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 15}}
---
scenario: Pre-emption needs no dispatcher's approval, but the dispatcher is told, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.11]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north, dispatcher: carol}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: call forwarded}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: DISPATCHER-NOTIFICATION, with: {dispatcher: 1-1-103, calling: 1-2-101, called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: Pre-emption comes before call waiting, unless the call is protected
setup: Setup
ref: [PPC-S1 4.3.16]
config:
  swmis: [{name: south, default_pre_emptive: 14}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, call_waiting: true}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
  - {send: TNCC-SETUP req, to: dave, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-NOTIFY ind, from: dave, with: {notification: call waiting invoked}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {notification: call waiting invoked}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 14}}
---
scenario: Pre-emption comes before call waiting, unless the call is protected, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.16]
config:
  swmis: [{name: south, default_pre_emptive: 14}, {name: north, default_pre_emptive: 14}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, call_waiting: true}
    - {name: carol, ssi: 103, home: north}
    - {name: dave, ssi: 104, home: north}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {notification: call waiting invoked}}
  - {expect: TNCC-NOTIFY ind, from: dave, with: {notification: call waiting invoked}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A waiting call gives up as busy
setup: Setup
ref: [PPC-S1 4.3.16]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, call_waiting: true}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {notification: call waiting invoked}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {notification: call waiting invoked}}
  - wait: 60s
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
---
scenario: A call that the called user holds is not released, and is there afterwards
setup: Setup
ref: [PPC-S1 4.3.17, PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: south, channels: 2}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, holds: true}, {name: carol, ssi: 103}, {name: dave, ssi: 104}, {name: erin, ssi: 105}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - note: The held call is the oldest, and still keeps its channel.
  - {send: TNCC-SETUP req, to: erin, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {send: TNCC-RELEASE req, to: erin}
  - {expect: TNCC-RELEASE con, from: erin}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
---
scenario: A call that the called user holds is not released, and is there afterwards, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.17, PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: south, channels: 2}, {name: north}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, holds: true}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, home: north}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - note: The held call is the oldest, and still keeps its channel.
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: erin}
  - {expect: TNCC-RELEASE con, from: erin}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
---
scenario: The user who is on hold is pre-empted as usual
setup: Setup
ref: [PPC-S1 4.3.17]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, holds: true}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {send: TNCC-SETUP req, to: dave, with: {called: 101, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
---
scenario: The user who is on hold is pre-empted as usual, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.17]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, holds: true}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-101, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: alice}
---
scenario: A pre-emptive call cannot be held
setup: Setup
ref: [PPC-S1 4.3.17]
config:
  swmis: [{name: south, default_pre_emptive: 12}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, holds: true}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 12}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: A pre-emptive call cannot be held, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.17]
config:
  swmis: [{name: south, default_pre_emptive: 12}, {name: north, default_pre_emptive: 12}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102, holds: true}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 12}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE con, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: Barring stops a pre-emptive call
setup: Setup
ref: [PPC-S1 4.3.24, PPC-S1 4.3.25, PPC-S1 4.2.3.2, PPC 5.2.4.1]
config:
  radios:
    - {name: alice, ssi: 101, barred_outgoing: true}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104, barred_incoming: true}
  groups:
    - {name: fire, ssi: 900, members: [bob, dave]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: SS-specific, notification: barred by BOC}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: SS-specific, notification: barred by BIC}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: Barring stops a pre-emptive call, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.24, PPC-S1 4.3.25, PPC-S1 4.2.3.2, PPC 5.2.4.1]
config:
  swmis: [{name: south}, {name: north}]
  radios:
    - {name: alice, ssi: 101, home: north, barred_outgoing: true}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103, home: north}
    - {name: dave, ssi: 104, barred_incoming: true}
  groups:
    - {name: fire, ssi: 900, members: [bob, dave]}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: SS-specific, notification: barred by BOC}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: SS-specific, notification: barred by BIC}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: Discreet listening is overridden, whatever its retention value
setup: Setup
ref: [PPC-S1 4.3.26]
config:
  swmis: [{name: south, warning: 4s}]
  radios: [{name: alice, ssi: 101, discreet_listening: true, retention: 15}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 101, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: alice}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: Discreet listening is overridden, whatever its retention value, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.26]
config:
  swmis: [{name: south, warning: 4s}, {name: north, warning: 4s}]
  radios: [{name: alice, ssi: 101, discreet_listening: true, retention: 15}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-101, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: alice}
---
scenario: Of an ambience listening call only the dispatcher is warned
setup: Setup
ref: [PPC-S1 4.3.27]
config:
  swmis: [{name: south, channels: 2, warning: 4s}]
  radios:
    - {name: alice, ssi: 101, ambience_listening: true}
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
  - {send: TNCC-SETUP req, to: carol, with: {called: 101, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 4}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - note: The same holds if its channel is wanted.
  - {send: TNCC-SETUP req, to: erin, with: {called: 106}}
  - {expect: TNCC-SETUP ind, from: frank}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: Of an ambience listening call only the dispatcher is warned, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.27]
config:
  swmis: [{name: south, channels: 2, warning: 4s}, {name: north, warning: 4s}]
  radios:
    - {name: alice, ssi: 101, ambience_listening: true}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103, home: north}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-101, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 4}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 4}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - note: The same holds if its channel is wanted.
  - {send: TNCC-SETUP req, to: erin, with: {called: 106}}
  - {expect: TNCC-SETUP ind, from: frank}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 4}}
  - wait: 4s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: A pre-emptive call goes before every queued priority call
setup: Setup
ref: [PPC-S1 4.3.15]
config:
  swmis: [{name: south, channels: 1, warning: 5s, default_priority: 11}]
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
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 11}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {status: queued}}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {send: TNCC-RELEASE req, to: erin}
  - {expect: TNCC-RELEASE con, from: erin}
  - {expect: TNCC-RELEASE ind, from: frank, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 11}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 11}}
---
scenario: A pre-emptive call goes before every queued priority call, across two SwMIs
setup: Setup
ref: [PPC-S1 4.3.15]
config:
  swmis: [{name: south, channels: 1, warning: 5s, default_priority: 11}, {name: north, warning: 5s, default_priority: 11}]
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
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 11}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {status: queued}}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 5}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 5}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {send: TNCC-RELEASE req, to: erin}
  - {expect: TNCC-RELEASE con, from: erin}
  - {expect: TNCC-RELEASE ind, from: frank, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 11}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 11}}
  - {expect: TNCC-COMPLETE con, from: dave}
---
scenario: A user's lower retention value does not weaken a call whose priority has a higher one
given: Four users in the north and four in the south
ref: [PPC-S1 4.3.30#check, PPC-S1 4.1.1#mapping]
erratum: ppc-whose-retention
config:
  swmis: [{name: north, default_priority: 11, default_pre_emptive: 14, retentions: {5: 14}}]
  radios: [{name: ann, ssi: 1, retention: 3}, {name: ben, ssi: 2}, {name: cat, ssi: 3}]
  groups: []
steps:
  - {send: TNCC-SETUP req, to: ann, with: {called: 2, call_priority: 5}}
  - {expect: TNCC-SETUP con, from: ann}
  - {send: TNCC-SETUP req, to: cat, with: {called: 2, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: cat, with: {cause: called party busy}}
  - state: {ann.Agent: Active, ben.Agent: Active}
