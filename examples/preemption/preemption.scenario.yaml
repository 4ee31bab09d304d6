scenario: An emergency call meets a full cell and a busy user
package: ../../fe/network
setup: Setup
ref: [PPC 5.2.3.1, PPC 5.2.4.1, PPC 5.2.4.3, PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1]
config:
  swmis:
    - {name: SwMI, channels: 2, warning: 3s, victims: fewest}
  radios:
    - {name: dispatcher, ssi: 1, authorized: true}
    - {name: alice, ssi: 101}
    - {name: bob, ssi: 102}
    - {name: carol, ssi: 103}
    - {name: dave, ssi: 104}
chart:
  columns: [alice, SwMI, bob, dispatcher, {carol+dave: [carol, dave]}]
  hide: [env, D-CALL PROCEEDING, D-CONNECT ACKNOWLEDGE]
  states: [WARNED]
  timers: false
steps:
  - note: The dispatcher gives bob's calls priority 8
    send: pc.DEFINE req
    to: dispatcher
    with: {subscribers: [102], activated: true, definitions: [{low: 8}]}
  - {expect: DEFINE ind, from: dispatcher, with: {result: accepted}}

  - note: "Two calls fill the cell: bob's to the dispatcher, and carol's to dave"
    send: TNCC-SETUP req
    to: bob
    with: {called: 1}
  - {expect: TNCC-SETUP ind, from: dispatcher, with: {call_priority: 8}}
  - expect: [TNCC-COMPLETE con, TNCC-SETUP con]
  - {send: TNCC-SETUP req, to: carol, with: {called: 104}}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 0}}
  - expect: [TNCC-COMPLETE con, TNCC-SETUP con]

  - note: alice makes an emergency call to bob. His call is warned, and so is she. carol and dave talk on
    send: TNCC-SETUP req
    to: alice
    with: {called: 102, call_priority: 15}
  - any_order:
      - {expect: IMPENDING-PRE-EMPTION ind, from: bob, with: {time_to_pre_emption: 3}}
      - {expect: IMPENDING-PRE-EMPTION ind, from: dispatcher}
      - {expect: IMPENDING-PRE-EMPTION ind, from: alice}

  - note: One call falls, and gives both its channel and bob
    wait: 3s
  - any_order:
      - {expect: TNCC-RELEASE ind, from: bob, with: {cause: pre-emptive use of resource}}
      - {expect: TNCC-RELEASE ind, from: dispatcher, with: {cause: pre-emptive use of resource}}
      - {expect: TNCC-SETUP ind, from: bob, with: {calling: 101, call_priority: 15}}
      - {expect: TNCC-COMPLETE con, from: bob}
      - {expect: TNCC-SETUP con, from: alice, with: {call_priority: 15}}
  - {entered: SETUP-STARTED}
