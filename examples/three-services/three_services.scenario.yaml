scenario: A pre-empting group call whose listeners see who is talking
package: ../../fe/network
setup: Setup
ref: [PC 5.2.4.1, PPC 5.2.4.1, PPC-S1 4.2.2.2, TPI 5.4.2.1, TPI 5.4.1.1]
config:
  swmis:
    - {name: SwMI, channels: 1}
  radios:
    - {name: chief, ssi: 1, authorized: true, ppc: {level: 13}, tpi: {name: Chief}}
    - {name: engine, ssi: 101}
    - {name: ladder, ssi: 102, tpi: {name: Ladder 2}}
    - {name: carol, ssi: 201, pc: {low: 5}}
    - {name: dave, ssi: 202}
  groups:
    - {name: fire, ssi: 900, members: [chief, engine, ladder], ppc: {level: 13}, tpi: {speech: {name: true, priority: true}}}
chart:
  columns: [chief, SwMI, engine, ladder, {carol+dave: [carol, dave]}]
  hide: [env, Call, D-CALL PROCEEDING, D-CONNECT ACKNOWLEDGE]
  states: false
  timers: false
steps:
  - note: The chief gives the engine a name
    send: tpi.DEFINE req
    to: chief
    with: {parties: [{address: 101, name: Engine 1}]}
  - {expect: tpi.DEFINE ind, from: chief, with: {successful: true}}

  - note: "Priority Call: carol asks for priority 9, gets her 5, and takes the only channel"
    send: TNCC-SETUP req
    to: carol
    with: {called: 202, call_priority: 9}
  - {expect: TNCC-SETUP ind, from: dave, with: {call_priority: 5}}
  - {expect: INFORM ind, from: dave, with: {identity: 1-1-201, name: absent}}
  - expect: [TNCC-COMPLETE con, TNCC-SETUP con]

  - note: "Pre-emptive Priority Call: the chief calls the group, and carol's call has to go"
    send: TNCC-SETUP req
    to: chief
    with: {called: 900, group: true, call_priority: 13}
  - {expect: TNCC-RELEASE ind, from: carol, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-RELEASE ind, from: dave, with: {cause: pre-emptive use of resource}}
  - {expect: TNCC-SETUP ind, from: engine, with: {call_priority: 13}}
  - {expect: INFORM ind, from: engine, with: {identity: 1-1-1, name: Chief}}
  - {expect: TNCC-SETUP ind, from: ladder}
  - {expect: INFORM ind, from: ladder, with: {identity: 1-1-1, name: Chief}}
  - {expect: TNCC-SETUP con, from: chief, with: {grant: granted}}

  - note: "Talking Party Identification: the engine breaks in, and the others see who it is"
    send: TNCC-TX req
    to: engine
    with: {priority: emergency}
  - {expect: TNCC-TX ind, from: chief, with: {interrupted: true}}
  - {expect: TNCC-TX ind, from: engine, with: {grant: granted}}
  - {expect: TNCC-TX ind, from: ladder}
  - {expect: INFORM ind, from: chief, with: {identity: 1-1-101, name: Engine 1, priority: emergency}}
  - {expect: INFORM ind, from: ladder, with: {identity: 1-1-101, name: Engine 1, priority: emergency}}
