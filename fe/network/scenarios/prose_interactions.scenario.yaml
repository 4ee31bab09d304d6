scenario: The floor is free once the talker has been taken from a group call
setup: Setup
ref: [PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: north, channels: 4}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
  groups: [{name: fire, ssi: 900, members: [bob, carol, dave]}]
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-TX req, to: bob, with: {priority: low}}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: TNCC-TX ind, from: dave}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: carol}
  - {expect: TNCC-TX-CEASE ind, from: dave}
  - {expect: USER-PRE-EMPTED ind, from: carol}
  - {expect: USER-PRE-EMPTED ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-TX req, to: dave, with: {priority: low}}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: TNCC-TX ind, from: dave}
---
scenario: An owner who is away from the home of the group takes the call with it
setup: Setup
ref: [PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: north, channels: 3, warning: 3s}, {name: south, channels: 3, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, home: south}
    - {name: carol, ssi: 103}
    - {name: erin, ssi: 105, home: south}
  groups: [{name: fire, ssi: 900, members: [bob, carol, erin]}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-900, group: true}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: erin, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A visiting member is taken, and the rest are told in both SwMIs
setup: Setup
ref: [PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: north, channels: 3, warning: 3s}, {name: south, channels: 3, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, at: south}
    - {name: carol, ssi: 103}
    - {name: erin, ssi: 105, home: south}
  groups: [{name: fire, ssi: 900, members: [bob, carol, erin]}]
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true}}
  - {expect: TNCC-SETUP con, from: carol}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 0}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: USER-PRE-EMPTED ind, from: erin}
  - {expect: USER-PRE-EMPTED ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A group call takes no channel in a SwMI where every member is protected
setup: Setup
ref: [PPC-S1 4.2.2.2.2]
erratum: ppc-protected-user
config:
  swmis: [{name: north, channels: 3}, {name: south, channels: 2}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, home: south}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104, home: south}
    - {name: erin, ssi: 105, home: south}
    - {name: frank, ssi: 106, home: south}
  groups: [{name: fire, ssi: 900, members: [alice, bob, carol]}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-2-104, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-2-106}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: alice}
---
scenario: An emergency group call gathers both ends of one call
setup: Setup
ref: [PPC-S1 4.2.2.2.2]
config:
  swmis: [{name: north, channels: 2, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
  groups: [{name: fire, ssi: 900, members: [alice, bob, carol]}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: carol, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE con, from: carol}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
---
scenario: A barred or unreachable callee costs nobody a call
setup: Setup
ref: [PPC-S1 4.3.25]
config:
  swmis: [{name: north, channels: 1}, {name: south, channels: 1}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, barred_incoming: true}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, unreachable: true}
    - {name: frank, ssi: 106, home: south, barred_incoming: true}
    - {name: gina, ssi: 107, home: south, unreachable: true}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: SS-specific}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-105, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: not reachable}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-107, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: not reachable}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-106, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: SS-specific}}
---
scenario: Call waiting in a full cell costs no third call its channel
setup: Setup
ref: [PPC-S1 4.3.16]
config:
  swmis: [{name: north, channels: 2, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, call_waiting: true, retention: 15}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-105}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: erin}
  - {expect: TNCC-SETUP con, from: dave}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: call waiting invoked}}
  - {expect: TNCC-NOTIFY ind, from: bob, with: {notification: call waiting invoked}}
  - wait: 5s
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 5s
---
scenario: A held call does not give its channel to the call for which it is held
setup: Setup
ref: [PPC-S1 4.3.17]
erratum: ppc-held-call
config:
  swmis: [{name: north, channels: 1, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, holds: true}
    - {name: carol, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: congestion}}
  - wait: 3s
  - wait: 3s
  - {send: TNCC-RELEASE req, to: alice}
---
scenario: A held call may lose its channel to a call between others
setup: Setup
ref: [PPC-S1 4.3.17]
erratum: ppc-held-call
config:
  swmis: [{name: north, channels: 2}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, holds: true}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-TX-CEASE ind, from: carol}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: dave, with: {called: 1-1-105, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: erin, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: erin}
  - {expect: TNCC-SETUP con, from: dave}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
---
scenario: Ambience listening gives up its channel with a warning to the dispatcher alone
setup: Setup
ref: [PPC-S1 4.3.27]
config:
  swmis: [{name: north, channels: 1, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, ambience_listening: true}
    - {name: carol, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 3s
---
scenario: Discreet listening is overridden in a full cell too
setup: Setup
ref: [PPC-S1 4.3.26]
config:
  swmis: [{name: north, channels: 1, warning: 3s}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102, discreet_listening: true, retention: 15}
    - {name: carol, ssi: 103}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {expect: TNCC-SETUP con, from: bob}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
  - {expect: IMPENDING-PRE-EMPTION ind, from: alice, with: {time_to_pre_emption: 3}}
  - wait: 3s
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - wait: 3s
---
scenario: The called user's retention protects an individual call
setup: Setup
ref: [PPC-S1 4.3.30]
erratum: ppc-whose-retention
config:
  swmis: [{name: north, channels: 1}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104, retention: 15}
steps:
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: congestion}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-103, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: called party busy}}
