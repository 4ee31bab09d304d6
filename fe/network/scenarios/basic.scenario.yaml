scenario: A direct simplex call, with the permission to talk changing hands
setup: Setup
ref: AI 14.7
config:
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 102}}
  - {expect: TNCC-SETUP ind, from: bob, with: {calling: 101, hook: false, grant: granted to another user}}
  - {expect: TNCC-COMPLETE con, from: bob, with: {grant: granted to another user}}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted}}
  - {send: TNCC-TX req, to: bob}
  - {expect: TNCC-TX ind, from: bob, with: {grant: not granted}}
  - {send: TNCC-TX-CEASE req, to: bob}
  - {send: TNCC-TX-CEASE req, to: alice}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {send: TNCC-TX req, to: bob}
  - {expect: TNCC-TX ind, from: alice, with: {grant: granted to another user}}
  - {expect: TNCC-TX ind, from: bob, with: {grant: granted}}
  - {send: TNCC-TX req, to: alice, with: {priority: pre-emptive}}
  - {expect: TNCC-TX ind, from: alice, with: {grant: granted}}
  - {expect: TNCC-TX ind, from: bob, with: {grant: granted to another user, interrupted: true}}
  - {send: TNCC-RELEASE req, to: bob}
  - {expect: TNCC-RELEASE con, from: bob}
  - {expect: TNCC-RELEASE ind, from: alice, with: {cause: user request}}
  - {instances: 0, of: Call}
---
scenario: A group call over three SwMIs
setup: Setup
ref: AI 14.7
config:
  swmis: [{name: north}, {name: middle}, {name: south}]
  radios:
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 201, home: middle}
    - {name: carol, ssi: 301, home: south}
  groups: [{name: fire, ssi: 900, home: middle, members: [bob, carol]}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-900, group: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {calling: 1-1-101, called: 1-2-900, group: true}}
  - {expect: TNCC-SETUP ind, from: carol}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted}}
  - {send: TNCC-TX req, to: carol}
  - {expect: TNCC-TX ind, from: carol, with: {grant: not granted}}
  - {send: TNCC-TX req, to: carol, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: bob, with: {grant: granted to another user, interrupted: false}}
  - {expect: TNCC-TX ind, from: alice, with: {interrupted: true}}
  - {expect: TNCC-TX ind, from: carol, with: {grant: granted}}
  - note: The talker leaves, and was the last in her SwMI.
  - {send: TNCC-RELEASE req, to: carol}
  - {expect: TNCC-RELEASE con, from: carol}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {instances: 0, of: south.Call}
  - {send: TNCC-TX req, to: alice}
  - {expect: TNCC-TX ind, from: bob, with: {grant: granted to another user}}
  - {expect: TNCC-TX ind, from: alice, with: {grant: granted}}
  - {send: TNCC-TX-CEASE req, to: alice}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - note: The owner takes the call with her.
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob}
  - {instances: 0, of: Call}
---
scenario: A hook duplex call across two SwMIs
setup: Setup
ref: AI 14.7
config:
  swmis: [{name: north}, {name: south}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 201, home: south}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-201, hook: true, duplex: true, CLIR: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {calling: absent, hook: true, duplex: true}}
  - {expect: TNCC-ALERT ind, from: alice}
  - wait: 59s
  - {send: TNCC-COMPLETE req, to: bob}
  - {expect: TNCC-SETUP con, from: alice, with: {grant: granted}}
  - {expect: TNCC-COMPLETE con, from: bob, with: {grant: granted}}
  - wait: 1h
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {instances: 0, of: Call}
---
scenario: A group's PDUs reach each member on the air
setup: Setup
unlisted: ignore
addresses: {carol on the air: 281749871394919}
config:
  swmis: [{name: north}]
  radios: [{name: alice, ssi: 101}, {name: bob, ssi: 102}, {name: carol, ssi: 103}, {name: dave, ssi: 104}]
  groups: [{name: fire, ssi: 900, members: [alice, bob, carol]}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true}}
  - {seen: U-SETUP, from: alice, to: north}
  - any_order:
      - {seen: D-SETUP, from: north, to: bob}
      - {seen: D-SETUP, to: carol on the air}
  - {seen: D-SETUP, from: north, to: carol, times: 1}
  - {never: D-SETUP, to: dave}
