# The sender cc is call control: what the entity adds to a PDU must come back to it.
scenario: A group without the service, or with it only for the other kind of call, hears nothing
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI figure B.2, TPI 5.3.2.2.1, TPI 5.7]
config:
  subscribers:
    - {identity: 900, members: [101], speech: {deactivated: true}, data: {}}
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: caller}}}
  - state: TPI-Idle
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, granted: true}}
  - state: TPI-Idle
  - send: On RELEASE
  - {send: On U-SETUP, from: cc, with: {call: {group: true, data: true, caller: {identity: 1-1-101}, called: 1-1-900}}}
  - state: TPI-Activated
  - wait: 24h
  - state: TPI-Activated
  - send: On RELEASE
  - send: Dismiss
  - state: stopped
---
scenario: With no options, each grant names the talker and carries no INFORM
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI 5.2.1.5, TPI figure B.2, TPI B.2, TPI 5.3.2.2, TPI 5.3.2.2.2]
config:
  subscribers:
    - {identity: 102, name: Bob}
    - {identity: 900, members: [101, 102], speech: {}}
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-101}, inform: absent}}
  - state: TPI-Activated
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high, granted: false}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-1-102}, inform: absent}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {party: {identity: 1-1-102}, pdus: {inform: absent}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: emergency, granted: true, interrupts: true}}
  - {expect: With D-TX INTERRUPT, to: cc, with: {party: {identity: 1-1-101}, inform: absent}}
  - {expect: With ISI-TX INTERRUPT, to: cc, with: {party: {identity: 1-1-101}, pdus: {inform: absent}}}
  - send: On RELEASE
  - state: TPI-Idle
---
scenario: The priority option adds each demand's priority, and a name of length 0
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI figure B.2, TPI 5.3.2.2.3]
config:
  subscribers:
    - {identity: 102, name: Bob}
    - {identity: 900, members: [102], speech: {priority: true}}
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: nobody}}}
  - state: TPI-Option-TX-Priority
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high, granted: true}}
  - expect: With D-TX GRANTED
    to: cc
    with: {party: {identity: 1-1-102}, inform: {clir_invoked: false, name: "", party: absent, tx_demand_priority: high}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {inform: {tx_demand_priority: high}}}}
  - send: On RELEASE
  - note: No priority is known for a grant at set-up.
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
---
scenario: Another user talks first, and INFORM has only the identity
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI 5.2.1.5, TPI figure B.2]
config:
  subscribers:
    - {identity: 102, name: Bob}
    - {identity: 900, members: [102], speech: {}}
steps:
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: &bob {party: 1-1-102, name: "", tx_demand_priority: absent}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-101}, inform: *bob}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *bob}}}
  - send: On RELEASE
  - send: On ISI-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {inform: *bob, name_req: false}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: *bob}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *bob}}}
  - send: On RELEASE
  - note: The next caller is registered here again.
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: *bob}}
  - expect: [With D-SETUP, With ISI-SETUP]
---
scenario: A SwMI that sends no INFORM in D-SETUP names the first talker there, and not the caller
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI 5.6.1, TPI figure B.2]
config:
  talker_in_setup: true
  subscribers: [{identity: 900, members: [102], speech: {}}]
steps:
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: 1-1-102}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-102}, inform: absent}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: {party: 1-1-102}}}}
---
scenario: The name option with a caller who is registered here
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI 5.2.1.5, TPI figure B.2, TPI 5.3.2.2.4]
config:
  subscribers:
    - {identity: 101, name: Alice}
    - {identity: 102, name: Bob}
    - {identity: 900, members: [102, 103], speech: {name: true}}
steps:
  - note: The caller talks. D-SETUP has the identity, so INFORM has not.
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-101}, inform: {name: Alice, party: absent}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: {name: Alice, party: absent}}}}
  - state: TPI-Option-Name
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-1-102}, inform: {name: Bob, party: absent, tx_demand_priority: absent}}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {inform: {name: Bob}}}}
  - note: A talker with no name needs no INFORM.
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-103}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-1-103}, inform: absent}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {inform: absent}}}
  - send: On RELEASE
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-104}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-104}, inform: absent}}
  - send: On RELEASE
  - note: Another user talks.
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-101}, inform: &bob {party: 1-1-102, name: Bob}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *bob}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: *bob}}
  - send: On RELEASE
  - note: Nobody talks.
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900}}}
  - state: TPI-Option-Name
---
scenario: A distant caller whose name is known or comes with the set-up is not asked for it
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI figure B.2, TPI 5.3.2.2.5]
config:
  subscribers:
    - {identity: 101, name: Alice, at: 1-2}
    - {identity: 102, name: Bob}
    - {identity: 900, members: [101, 102], speech: {name: true, priority: true}}
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900}}}
  - state: TPI-Options-Name-and-TX-Priority
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: pre-emptive}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: pre-emptive, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-1-101}, inform: &alice {name: Alice, party: absent, tx_demand_priority: pre-emptive}}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {inform: *alice}}}
  - send: On RELEASE
  - send: On ISI-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: caller}, pdus: {name_ack: Stranger}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: {name: Stranger, party: absent, tx_demand_priority: absent}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: {name: Stranger}}}}
  - state: TPI-Options-Name-and-TX-Priority
  - send: On RELEASE
  - note: An empty NAME ACK also settles the matter, and the last caller's name is not used again.
  - send: On ISI-SETUP
    from: cc
    with:
      call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}
      pdus: {name_ack: ""}
  - {expect: With D-SETUP, to: cc, with: {inform: &bob {party: 1-1-102, name: Bob}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *bob}}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {inform: *bob, name_req: false}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: "", tx_demand_priority: low}}}
  - expect: With ISI-TX GRANTED
---
scenario: The name of a distant caller who is no member comes with its first demand
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI 5.5, TPI 5.6.2, TPI figure B.2, TPI 5.3.2.2.6, TPI 5.3.2.2.7]
config:
  subscribers:
    - {identity: 102, name: Bob}
    - {identity: 900, members: [102], speech: {name: true}, data: {name: true, priority: true}}
steps:
  - send: On ISI-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With D-SETUP, to: cc, with: {inform: &bob {party: 1-1-102, name: Bob}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *bob}}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true, inform: *bob}}}
  - state: TPI-Option-Name-Caller-Name-Waiting
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: Bob}}}
  - expect: With ISI-TX GRANTED
  - state: TPI-Option-Name-Caller-Name-Waiting
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true, pdus: {name_ack: Stranger}}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-201}, inform: {name: Stranger}}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {inform: {name: Stranger}}}}
  - state: TPI-Option-Name
  - send: On RELEASE
  - note: With both options. The name is kept although the demand that brings it is refused.
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, data: true, caller: {identity: 1-2-201}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true, inform: absent}}}
  - state: TPI-Options-Name-and-TX-Priority-Caller-Name-Waiting
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, pdus: {name_ack: Stranger}}}
  - state: TPI-Options-Name-and-TX-Priority
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: Stranger, tx_demand_priority: high}}}
  - expect: With ISI-TX GRANTED
---
scenario: A caller whose SwMI sends no names, or does not know this one, stays nameless
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.2, TPI figure B.2]
config:
  subscribers: [{identity: 900, members: [102], speech: {name: true}, data: {name: true, priority: true}}]
steps:
  - &speech-call {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - &asked {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true, inform: absent}}}
  - {send: On ROSE error, from: cc, with: {request: name}}
  - state: TPI-Option-Name
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - expect: With ISI-TX GRANTED
  - send: On RELEASE
  - *speech-call
  - *asked
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true, pdus: {name_ack: ""}}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: absent}}
  - expect: With ISI-TX GRANTED
  - state: TPI-Option-Name
  - send: On RELEASE
  - note: With the priority option there is an INFORM, whose name has the length 0.
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, data: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - *asked
  - {send: On ROSE error, from: cc, with: {request: name}}
  - state: TPI-Options-Name-and-TX-Priority
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: "", tx_demand_priority: high}}}
  - expect: With ISI-TX GRANTED
---
scenario: "A NAME ACK of '$name' ends the wait, and the length 0 means that the caller has no name"
process: Group controlling SwMI
setup: Setup
ref: TPI 5.4.2.2
config:
  subscribers: [{identity: 900, members: [102], speech: {name: true}, data: {name: true, priority: true}}]
cases:
  - {name: Stranger, inform: {name: Stranger}}
  - {name: "", inform: absent}
steps:
  - {send: On ISI-SETUP, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - expect: With ISI-CONNECT
  - &demand {send: On TX DEMAND, with: {user: {identity: 1-2-201}, priority: high, granted: true, pdus: {name_ack: $name}}}
  - {expect: With D-TX GRANTED, with: {inform: $inform}}
  - expect: With ISI-TX GRANTED
  - state: TPI-Option-Name
  - send: On RELEASE
  - {send: On ISI-SETUP, with: {call: {group: true, data: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - expect: With ISI-CONNECT
  - *demand
  - {expect: With D-TX GRANTED, with: {inform: {name: $name, tx_demand_priority: high}}}
  - expect: With ISI-TX GRANTED
  - state: TPI-Options-Name-and-TX-Priority
---
scenario: A name that goes astray is asked for again, once
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.2, TPI 5.2.1.12]
config:
  subscribers: [{identity: 900, members: [102], speech: {name: true}, data: {name: true, priority: true}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - expect: With ISI-CONNECT
  - &demand {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}}}
  - &again {expect: With ISI-FACILITY, to: cc, with: {pdus: {name_req_bis: true, name_req: false}}}
  - *demand
  - send: On ISI-FACILITY
  - state: TPI-Option-Name-Caller-Name-Waiting
  - &answer {send: On ISI-FACILITY, from: cc, with: {pdus: {name_ack: Stranger}}}
  - state: TPI-Option-Name
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: Stranger}}}
  - expect: With ISI-TX GRANTED
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, data: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - expect: With ISI-CONNECT
  - *demand
  - *again
  - send: On ISI-FACILITY
  - *answer
  - state: TPI-Options-Name-and-TX-Priority
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: Stranger}}}
  - expect: With ISI-TX GRANTED
---
scenario: Asking again is optional for the group controlling SwMI
process: Group controlling SwMI
setup: Setup
ref: TPI 5.4.2.2
config:
  no_repeats: true
  subscribers: [{identity: 900, members: [102], speech: {name: true}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - expect: With ISI-CONNECT
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}}}
  - send: On RELEASE
  - state: TPI-Idle
---
scenario: A restricted talker in a group call is neither identified nor named
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.6.2, TPI 5.2.1.5]
config:
  talker_in_setup: true
  subscribers:
    - {identity: 101, name: Alice}
    - {identity: 102, name: Bob}
    - {identity: 900, members: [101, 102], speech: {name: true, priority: true}}
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101, clir: true}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: absent, inform: &hidden {clir_invoked: true, name: "", party: absent, external_number: absent}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *hidden}}}
  - note: The caller's restriction holds for its later turns.
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: absent, inform: {clir_invoked: true, name: "", tx_demand_priority: high}}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {party: absent, pdus: {inform: *hidden}}}
  - send: On RELEASE
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102, clir: true, number: "555"}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-101}, inform: *hidden}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *hidden}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: *hidden}}
---
scenario: A talker outside TETRA is shown as its gateway, with its number and the start of its name
process: Group controlling SwMI
setup: Setup
ref: TPI 5.5
config:
  subscribers:
    - {identity: 500, name: Gateway}
    - {identity: 900, members: [500], speech: {name: true}}
steps:
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-1-500, number: "4930123", name: County Hospital Ward 7}, called: 1-1-900, floor: caller}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-500, number: "4930123", name: ""}, inform: {name: County Hospital, party: absent}}}
  - expect: With ISI-SETUP
  - note: Another user behind the same gateway has neither that name nor the gateway's.
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-500, number: "4940999"}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-1-500, number: "4940999"}, inform: absent}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {party: {number: "4940999"}}}
---
scenario: A local caller who was diverted to a dispatcher learns of the first talker in D-INFO
process: Group controlling SwMI
setup: Setup
ref: TPI 5.6.3.2
config:
  subscribers: [{identity: 900, members: [102], speech: {}}]
steps:
  - send: On U-SETUP
    from: cc
    with: {call: {group: true, diverted: true, caller: {identity: 1-1-101}, called: 1-1-900, floor: other user, talker: {identity: 1-1-102}}}
  - {expect: With D-INFO, to: cc, with: {inform: {party: 1-1-102}}}
  - expect: [With D-SETUP, With ISI-SETUP]
---
scenario: While the caller's name is awaited, grants and interruptions still give name and priority
process: Group controlling SwMI
setup: Setup
ref: [TPI 5.4.2.1, TPI figure B.2, TPI 5.3.2.2.7]
config:
  subscribers:
    - {identity: 102, name: Bob}
    - {identity: 900, members: [102], speech: {name: true, priority: true}}
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-1-900}}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-1-102}, inform: &bob {name: Bob, tx_demand_priority: high}}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {party: {identity: 1-1-102}, pdus: {inform: *bob}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, priority: emergency, granted: true, interrupts: true, pdus: {name_ack: Stranger}}}
  - {expect: With D-TX INTERRUPT, to: cc, with: {party: {identity: 1-2-201}, inform: &caller {name: Stranger, tx_demand_priority: emergency}}}
  - {expect: With ISI-TX INTERRUPT, to: cc, with: {party: {identity: 1-2-201}, pdus: {inform: *caller}}}
  - state: TPI-Options-Name-and-TX-Priority
---
scenario: A distant caller gets no INFORM about itself, nor one that is left from the call before
process: Group controlling SwMI
ref: [TPI 5.4.2.1, TPI 5.2.1.5, TPI 5.6.2]
note: With no host, nothing but the model clears what the last call left.
answers:
  "SS-TPI activated?": true
  "Mnemonic name subscribed?": true
  "Calling party name known?": false
  "Talking request priority subscribed?": false
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201, clir: true}, called: 1-1-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {inform: &hidden {clir_invoked: true}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {inform: *hidden}}}
  - &asked {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true, inform: absent}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102, clir: true}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: *hidden}}
  - expect: With ISI-TX GRANTED
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-202}, called: 1-1-900}}}
  - *asked
