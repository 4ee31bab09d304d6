scenario: A first talker who is in another call gets no floor, and is not named
setup: Setup
ref: [TPI 5.4.2.1]
config:
  swmis: [{name: north}, {name: south}, {name: east}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Al, speech: {name: true, priority: true}}}
    - {name: bob, ssi: 102, tpi: {name: Bo, speech: {name: true, priority: true}}}
    - {name: carol, ssi: 103, tpi: {name: Ca, speech: {name: true, priority: true}}}
    - {name: dave, ssi: 104}
  groups: [{name: fire, ssi: 900, members: [alice, bob, carol], first_talker: bob, tpi: {speech: {name: true, priority: true}}}]
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: INFORM ind, from: dave, with: {identity: 1-1-102, clir_invoked: false}}
  - {expect: TNCC-SETUP con, from: bob}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, listen: true}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: alice}
  - {send: TNCC-TX req, to: carol, with: {priority: low}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: alice, with: {identity: 1-1-103, name: Ca, priority: low, clir_invoked: false}}
---
scenario: A restricted first talker in another SwMI stays hidden when it interrupts
setup: Setup
ref: [TPI 5.6.2, TPI table 14]
config:
  swmis: [{name: north}, {name: south}, {name: east}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Al, speech: {name: true, priority: true}}}
    - {name: bob, ssi: 102, home: south, clir: true, tpi: {name: Bo, speech: {name: true, priority: true}}}
    - {name: carol, ssi: 103, home: east, tpi: {name: Ca, speech: {name: true, priority: true}}}
  groups: [{name: fire, ssi: 900, members: [alice, bob, carol], first_talker: bob, tpi: {speech: {name: true, priority: true}}}]
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 900, group: true, listen: true}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {clir_invoked: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: INFORM ind, from: carol, with: {clir_invoked: true}}
  - {send: TNCC-TX req, to: alice, with: {priority: pre-emptive}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Al, priority: pre-emptive, clir_invoked: false}}
  - {expect: INFORM ind, from: carol, with: {identity: 1-1-101, name: Al, priority: pre-emptive, clir_invoked: false}}
  - {send: TNCC-TX req, to: bob, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: INFORM ind, from: alice, with: {priority: emergency, clir_invoked: true}}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: carol, with: {priority: emergency, clir_invoked: true}}
  - {send: TNCC-TX-CEASE req, to: bob}
  - {expect: TNCC-TX-CEASE ind, from: alice}
  - {expect: TNCC-TX-CEASE ind, from: bob}
  - {expect: TNCC-TX-CEASE ind, from: carol}
  - {send: TNCC-TX req, to: carol, with: {priority: low}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-3-103, name: Ca, priority: low, clir_invoked: false}}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: TNCC-TX ind, from: carol}
  - {expect: INFORM ind, from: bob, with: {identity: 1-3-103, name: Ca, priority: low, clir_invoked: false}}
---
scenario: A forwarded call names the user who answers
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.6.4]
config:
  swmis: [{name: north}, {name: south}, {name: east}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Al, speech: {name: true, priority: true}}}
    - {name: bob, ssi: 102, home: south, forward_on_busy: dave, tpi: {name: Bo, speech: {name: true, priority: true}}}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104, home: south, tpi: {name: Da, speech: {name: true, priority: true}}}
steps:
  - {send: TNCC-SETUP req, to: bob, with: {called: 1-1-103}}
  - {expect: TNCC-SETUP ind, from: carol, with: {call_priority: 0}}
  - {expect: INFORM ind, from: carol, with: {identity: 1-2-102, clir_invoked: false}}
  - {expect: TNCC-SETUP con, from: bob}
  - {expect: TNCC-COMPLETE con, from: carol}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-102, duplex: true}}
  - {expect: TNCC-NOTIFY ind, from: alice, with: {notification: CFB invoked}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-104, name: Da, clir_invoked: false}}
  - {expect: TNCC-COMPLETE con, from: dave}
  - {expect: INFORM ind, from: dave, with: {identity: 1-1-101, name: Al, clir_invoked: false}}
---
scenario: A restriction for one call holds for its grants, and not for the next call
setup: Setup
ref: [TPI 5.6.2]
config:
  swmis: [{name: north}, {name: south}, {name: east}]
  radios:
    - {name: alice, ssi: 101, tpi: {name: Al, speech: {name: true, priority: true}}}
    - {name: bob, ssi: 102, home: south, tpi: {name: Bo, speech: {name: true, priority: true}}}
steps:
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-102, clir: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: INFORM ind, from: bob, with: {clir_invoked: true}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {clir_invoked: true}}
  - {send: TNCC-TX req, to: bob, with: {priority: pre-emptive}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-102, name: Bo, priority: pre-emptive, clir_invoked: false}}
  - {expect: TNCC-TX ind, from: bob}
  - {send: TNCC-TX req, to: alice, with: {priority: emergency}}
  - {expect: TNCC-TX ind, from: alice}
  - {expect: TNCC-TX ind, from: bob}
  - {expect: INFORM ind, from: bob, with: {priority: emergency, clir_invoked: true}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-102, duplex: true, clir: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: INFORM ind, from: bob, with: {clir_invoked: true}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-102, name: Bo, clir_invoked: false}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {clir_invoked: true}}
  - {send: TNCC-RELEASE req, to: alice}
  - {expect: TNCC-RELEASE con, from: alice}
  - {expect: TNCC-RELEASE ind, from: bob, with: {cause: user request}}
  - {send: TNCC-SETUP req, to: alice, with: {called: 1-2-102, duplex: true}}
  - {expect: TNCC-SETUP ind, from: bob, with: {call_priority: 0}}
  - {expect: TNCC-SETUP con, from: alice}
  - {expect: INFORM ind, from: alice, with: {identity: 1-2-102, name: Bo, clir_invoked: false}}
  - {expect: TNCC-COMPLETE con, from: bob}
  - {expect: INFORM ind, from: bob, with: {identity: 1-1-101, name: Al, clir_invoked: false}}
