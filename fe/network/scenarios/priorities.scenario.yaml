# Which priority a call gets, and what it is worth in congestion.
scenario: An individual call has the caller's ranges and their defaults
setup: Setup
ref: [PC 5.5.9, PC 5.3.3.1, PC 5.2.2.1, PC 5.2.2.2, PC 5.2.4.1, PC 5.2.4.2, PC 5.2.7.1, PC 5.2.7.2, PC 5.2.8.1, PC 4.3.2]
config:
  radios: [{name: alice, ssi: 101, pc: {low: 3, high: 8}}, {name: bob, ssi: 102, pc: {low: 11}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 3}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 3}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 2}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 2}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 2}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 6}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 6}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 6}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 11}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 8}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 8}}
---
scenario: An individual call has the caller's ranges and their defaults, across two SwMIs
setup: Setup
ref: [PC 5.5.9, PC 5.3.3.1, PC 5.2.2.1, PC 5.2.2.2, PC 5.2.4.1, PC 5.2.4.2, PC 5.2.7.1, PC 5.2.7.2, PC 5.2.8.1, PC 4.3.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north, pc: {low: 3, high: 8}}, {name: bob, ssi: 102, pc: {low: 11}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 3}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 3}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 2}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 2}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 2}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 6}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 6}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 6}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 11}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 8}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 8}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A user without a definition has the operator's default
setup: Setup
ref: [PC 5.2.3.1, PC 5.3.3.1, PPC 5.2.3.1]
config:
  swmis: [{name: south, default_priority: 4, default_pre_emptive: 12}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 9}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 4}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 4}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 12}}
---
scenario: A user without a definition has the operator's default, across two SwMIs
setup: Setup
ref: [PC 5.2.3.1, PC 5.3.3.1, PPC 5.2.3.1]
config:
  swmis: [{name: south, default_priority: 4, default_pre_emptive: 12}, {name: north, default_priority: 4, default_pre_emptive: 12}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 9}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 4}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 4}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: A group call has the group's priority, or that for non-members
setup: Setup
ref: [PC 5.3.3.1, PPC 5.3.3.1]
config:
  radios: [{name: alice, ssi: 101, pc: {low: 1}}, {name: bob, ssi: 102}, {name: carol, ssi: 103, pc: {low: 11}, ppc: {level: 14}}]
  groups:
    - {name: fire, ssi: 900, members: [alice, bob], pc: {low: 2, high: 9, non_member: 4}, ppc: {level: 14, non_member: 12}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 11}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 9}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 9}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 14}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, call_priority: 11}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 4}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 4}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 4}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 900, group: true, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 12}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 12}}
---
scenario: A group call has the group's priority, or that for non-members, across two SwMIs
setup: Setup
ref: [PC 5.3.3.1, PPC 5.3.3.1]
config:
  swmis: [{name: south}, {name: north}]
  radios:
    - {name: alice, ssi: 101, home: north, pc: {low: 1}}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103, home: north, pc: {low: 11}, ppc: {level: 14}}
  groups:
    - {name: fire, ssi: 900, members: [alice, bob], pc: {low: 2, high: 9, non_member: 4}, ppc: {level: 14, non_member: 12}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-900, group: true, call_priority: 11}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 9}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 9}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-900, group: true, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 14}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-900, group: true, call_priority: 11}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 4}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 4}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 4}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-900, group: true, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-SETUP ind, from: alice, with: {call_priority: 12}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 12}}
---
scenario: Without a value for non-members the members' applies
setup: Setup
ref: [PPC 5.3.3.1, PC 5.3.3.1]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
  groups:
    - {name: fire, ssi: 900, members: [bob], pc: {high: 7}, ppc: {level: 13}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, call_priority: 9}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 7}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 7}}
---
scenario: Without a value for non-members the members' applies, across two SwMIs
setup: Setup
ref: [PPC 5.3.3.1, PC 5.3.3.1]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}]
  groups:
    - {name: fire, ssi: 900, members: [bob], pc: {high: 7}, ppc: {level: 13}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-900, group: true, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-900, group: true, call_priority: 9}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 7}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 7}}
---
scenario: A pre-emptive priority is lowered to the defined one, and an emergency is left alone
setup: Setup
ref: [PPC 5.3.3.1, PPC 5.2.4.1, PPC 4.3.2, PPC-S1 4.2.3.2]
config:
  radios: [{name: alice, ssi: 101, ppc: {level: 13}}, {name: bob, ssi: 102}, {name: carol, ssi: 103}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 15}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - note: Without a profile there is only the emergency.
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: service unavailable}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: A pre-emptive priority is lowered to the defined one, and an emergency is left alone, across two SwMIs
setup: Setup
ref: [PPC 5.3.3.1, PPC 5.2.4.1, PPC 4.3.2, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north, ppc: {level: 13}}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - note: Without a profile there is only the emergency.
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: service unavailable}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 15}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 15}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: bob}
---
scenario: The operator may lower priorities in congestion, but not an emergency
setup: Setup
ref: [PC 5.3.3.1, PPC 5.3.3.1]
config:
  swmis: [{name: south, channels: 1, default_priority: 11, default_pre_emptive: 14, congestion_priority: 5, congestion_pre_emptive: 12}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 9}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 5}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 5}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 12}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 15}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 15}}
---
scenario: FE25 changes no priority, whatever its operator would allow
setup: Setup
ref: [PC 5.3.3.1, PPC 5.3.3.1, PC 5.2.7.1]
config:
  swmis: [{name: south, channels: 1, congestion_priority: 1, congestion_pre_emptive: 12}, {name: north, default_priority: 11, default_pre_emptive: 14}]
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
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 9}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 9}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 9}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 14}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: frank}
---
scenario: A visitor calls with the definition of its home
setup: Setup
ref: [PC 5.3.3.1, PPC 5.3.3.1]
config:
  swmis: [{name: south}, {name: north, channels: 1}]
  radios: [{name: alice, ssi: 101, home: north, at: south, pc: {low: 6}, ppc: {level: 13}}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 6}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 6}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 13}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 13}}
---
scenario: Queued calls are served by priority and then by age
setup: Setup
ref: [PC 3.1, PC 5.2.4.1, PC 5.2.7.1]
config:
  swmis: [{name: south, channels: 1, default_priority: 11}]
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
  - {send: TNCC-SETUP req, to: carol, with: {called: 104, call_priority: 3}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {status: queued}}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 3}}
  - {expect: TNCC-NOTIFY ind, from: erin, with: {status: queued}}
  - {send: TNCC-SETUP req, to: grace, with: {called: 108, call_priority: 7}}
  - {expect: TNCC-NOTIFY ind, from: grace, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: heidi, with: {call_priority: 7}}
  - {expect: TNCC-COMPLETE con, from: heidi}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 7}}
  - {send: TNCC-RELEASE req, to: grace}
  - {expect: TNCC-RELEASE con, from: grace}
  - {expect: TNCC-RELEASE ind, from: heidi, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 3}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 3}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 3}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 3}}
---
scenario: Queued calls are served by priority and then by age, across two SwMIs
setup: Setup
ref: [PC 3.1, PC 5.2.4.1, PC 5.2.7.1]
config:
  swmis: [{name: south, channels: 1, default_priority: 11}, {name: north, default_priority: 11}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103, home: north}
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
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104, call_priority: 3}}
  - {expect: TNCC-NOTIFY ind, from: carol, with: {status: queued}}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 3}}
  - {expect: TNCC-NOTIFY ind, from: erin, with: {status: queued}}
  - {send: TNCC-SETUP req, to: grace, with: {called: 1-1-108, call_priority: 7}}
  - {expect: TNCC-NOTIFY ind, from: grace, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: heidi, with: {call_priority: 7}}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 7}}
  - {expect: TNCC-COMPLETE con, from: heidi}
  - {send: TNCC-RELEASE req, to: grace}
  - {expect: TNCC-RELEASE con, from: grace}
  - {expect: TNCC-RELEASE ind, from: heidi, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 3}}
  - {expect: TNCC-SETUP con, from: carol, with: {call_priority: 3}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 3}}
  - {expect: TNCC-SETUP con, from: erin, with: {call_priority: 3}}
  - {expect: TNCC-COMPLETE con, from: frank}
---
scenario: A queued call ends in congestion if its turn does not come
setup: Setup
ref: [PC 3.1, PC 5.2.4.1]
config:
  swmis: [{name: south, channels: 0}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {status: queued}}
  - wait: 59s
  - wait: 1s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: congestion}}
  - {instances: 0, of: Call}
---
scenario: A queued call ends in congestion if its turn does not come, across two SwMIs
setup: Setup
ref: [PC 3.1, PC 5.2.4.1]
config:
  swmis: [{name: south, channels: 0}, {name: north}]
  radios: [{name: alice, ssi: 101, home: north}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-1-102}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {status: queued}}
  - wait: 59s
  - wait: 1s
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: timer expiry}}
  - {instances: 0, of: Call}
---
scenario: The called user may have become busy while the call queued
setup: Setup
ref: [PC 5.2.4.1, PC 5.2.7.1]
config:
  swmis: [{name: south, channels: 2, default_priority: 11}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105}
    - {name: frank, ssi: 106}
    - {name: grace, ssi: 107}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 106, call_priority: 1}}
  - {expect: TNCC-NOTIFY ind, from: erin, with: {status: queued}}
  - {send: TNCC-SETUP req, to: grace, with: {called: 106, call_priority: 9}}
  - {expect: TNCC-NOTIFY ind, from: grace, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 9}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 9}}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-RELEASE ind, from: erin, with: {cause: called party busy}}
---
scenario: The called user may have become busy while the call queued, across two SwMIs
setup: Setup
ref: [PC 5.2.4.1, PC 5.2.7.1]
config:
  swmis: [{name: south, channels: 2, default_priority: 11}, {name: north, default_priority: 11}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
    - {name: erin, ssi: 105, home: north}
    - {name: frank, ssi: 106}
    - {name: grace, ssi: 107, home: north}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: TNCC-SETUP con, from: carol}
  - {send: TNCC-SETUP req, to: erin, with: {called: 1-1-106, call_priority: 1}}
  - {expect: TNCC-NOTIFY ind, from: erin, with: {status: queued}}
  - {send: TNCC-SETUP req, to: grace, with: {called: 1-1-106, call_priority: 9}}
  - {expect: TNCC-NOTIFY ind, from: grace, with: {status: queued}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {expect: TNCC-SETUP ind, from: frank, with: {call_priority: 9}}
  - {expect: TNCC-SETUP con, from: grace, with: {call_priority: 9}}
  - {expect: TNCC-COMPLETE con, from: frank}
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: user request}}
  - {expect: TNCC-RELEASE ind, from: erin, with: {cause: called party busy}}
---
scenario: A call that cannot be made is refused with the reason
setup: Setup
ref: [PC 5.2.4.1, PC 5.2.7.1, PPC 5.2.4.1, PPC-S1 4.2.3.2]
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104, unreachable: true}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 102}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: not reachable}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-999, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: unknown TETRA identity}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, group: true}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: traffic case not allowed}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 16}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: service unavailable}}
---
scenario: A call that cannot be made is refused with the reason, across two SwMIs
setup: Setup
ref: [PC 5.2.4.1, PC 5.2.7.1, PPC 5.2.4.1, PPC-S1 4.2.3.2]
config:
  swmis: [{name: south}, {name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, home: north}, {name: dave, ssi: 104, unreachable: true}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: called party busy}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-104}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: not reachable}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-999, call_priority: 15}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: unknown TETRA identity}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, group: true}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: traffic case not allowed}}
  - {send: TNCC-SETUP req, to: carol, with: {called: 1-1-102, call_priority: 16}}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: service unavailable}}
---
scenario: A definition applies from the moment it is made, for its basic service alone
setup: Setup
ref: [PC 5.2.3.1, PPC 5.2.3.1, PC 5.3.3.1, PPC 5.3.3.1]
config:
  swmis: [{name: south, default_pre_emptive: 12}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103, authorized: true}]
steps:
  - {send: pc.DEFINE req, to: carol, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, low: 6}]}}
  - {expect: DEFINE ind, from: carol, with: {result: accepted}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, data: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 6}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 6}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 5}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 0}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: ppc.DEFINE req, to: carol, with: {subscribers: [101], activated: true, definitions: [{basic_service: data, priority: 14}]}}
  - {expect: DEFINE-ACK con, from: carol, with: {result: accepted}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14, data: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 14}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 14}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 14}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 12}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 12}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - note: Once the service is withdrawn, not even the default applies.
  - {send: WITHDRAW req, to: carol, with: {subscribers: [101]}}
  - {expect: WITHDRAW con, from: carol}
  - {send: TNCC-SETUP req, to: alice, with: {called: 102, call_priority: 12}}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: service unavailable}}
