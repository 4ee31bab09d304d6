# The sender cc is call control: what the entity adds to a PDU must come back to it.
scenario: A user without the service is not served
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI figure B.3, TPI 5.3.3.1, TPI 5.7]
config:
  subscribers: [{identity: 101, speech: {deactivated: true}, data: {name: true}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: other user}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101, floor: caller}}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201}}}
  - state: TPI-Idle
  - send: Dismiss
  - state: stopped
---
scenario: A served caller with no options
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.6.4, TPI 5.2.1.5, TPI figure B.3, TPI B.3, TPI 5.3.3, TPI 5.3.3.2]
config:
  subscribers: [{identity: 101, speech: {}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201, floor: other user}}}
  - state: TPI-Activated
  - note: The call was forwarded, so the connected user is not the one called.
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-202}, floor: other user}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: 1-2-202, name: "", tx_demand_priority: absent}, no_colp: true}}
  - state: TPI-Activated
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, granted: true}}
  - state: TPI-Activated
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-202}, granted: false}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-202}, priority: pre-emptive, granted: true, interrupts: true}}
  - {expect: With D-TX INTERRUPT, to: cc, with: {party: {identity: 1-2-202}, inform: absent}}
  - send: On U-CONNECT
  - state: TPI-Activated
  - send: On RELEASE
  - state: TPI-Idle
---
scenario: A served caller with both options, whose own restriction changes nothing
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.5, TPI 5.6.2, TPI figure B.3, TPI 5.3.3.5]
config:
  subscribers: [{identity: 101, speech: {name: true, priority: true}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101, clir: true}, called: 1-2-201, floor: caller}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {name_req: true, tx_priority_request: false}}}
  - state: TPI-Options-Name-and-TX-Priority
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: caller, pdus: {name_ack: Bob}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, priority: high, granted: true}}
  - expect: With D-TX GRANTED
    to: cc
    with: {party: {identity: 1-2-201}, inform: {clir_invoked: false, name: Bob, party: absent, tx_demand_priority: high}}
---
scenario: A served connected user with both options
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.2.1.5, TPI 5.6.2, TPI figure B.3]
config:
  subscribers: [{identity: 101, speech: {name: true, priority: true}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true, tx_priority_request: true}}}
  - {send: On ISI-CONNECT ACK, from: cc, with: {floor: caller, pdus: {name_ack: Bob}}}
  - {expect: With D-CONNECT ACK, to: cc, with: {inform: {party: 1-2-201, name: Bob, tx_demand_priority: absent}}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-1-101}}}
  - state: TPI-Options-Name-and-TX-Priority
  - {send: On ISI-TX INTERRUPT, from: cc, with: {talker: {identity: 1-2-201}, pdus: {tx_demand_priority: emergency}}}
  - {expect: With D-TX INTERRUPT, to: cc, with: {party: {identity: 1-2-201}, inform: {name: Bob, party: absent, tx_demand_priority: emergency}}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201}, pdus: {tx_demand_priority: low}}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: Bob, tx_demand_priority: low}}}
  - state: TPI-Options-Name-and-TX-Priority
---
scenario: A connected user who talks first still gets the caller's identity in D-SETUP
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI figure B.3, TPI 5.3.3.3, TPI 5.3.3.4]
config:
  subscribers: [{identity: 101, speech: {priority: true}, data: {name: true}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101, floor: other user}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: false, tx_priority_request: true}}}
  - state: TPI-Option-TX-Priority
  - {send: On ISI-CONNECT ACK, from: cc, with: {floor: other user}}
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: {data: true, caller: {identity: 1-2-201}, called: 1-1-101, floor: other user}}}
  - expect: With D-SETUP
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_req: true, tx_priority_request: false}}}
  - state: TPI-Option-Name-Requested
---
scenario: Either end of a duplex call within one SwMI is served with no request over the ISI
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.2.1.5]
config:
  subscribers:
    - {identity: 101, name: Alice, speech: {name: true, priority: true}}
    - {identity: 102, name: Bob, speech: {name: true, priority: true}}
    - {identity: 1-2-201, speech: {}}
steps:
  - {send: On U-SETUP, from: cc, with: {call: &call {local: true, caller: {identity: 1-1-101}, called: 1-1-102, floor: both}}}
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-1-102}, floor: both}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: {ssi: 102, extension: absent}, name: Bob}}}
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: *call}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-1-101}, inform: {name: Alice, party: absent}}}
  - {send: On ISI-CONNECT ACK, from: cc, with: {floor: both}}
  - {expect: With D-CONNECT ACK, to: cc, with: {inform: {party: {ssi: 101, extension: absent}, name: Alice}}}
  - send: On RELEASE
  - note: A visitor needs the extension of a talker who is at home here.
  - {send: On U-SETUP, from: cc, with: {call: {local: true, caller: {identity: 1-2-201}, called: 1-1-102, floor: both}}}
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-1-102}, floor: both}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: {ssi: 102, extension: 1-1}, name: ""}}}
---
scenario: A restricted user in an individual call is neither identified nor named
process: Served user SwMI
setup: Setup
ref: [TPI 5.6.2, TPI 5.6.4, TPI 5.2.1.5]
config:
  subscribers: [{identity: 101, speech: {name: true}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201, clir: true, number: "555"}, called: 1-1-101, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: absent, inform: &hidden {clir_invoked: true, name: "", party: absent, external_number: absent}}}
  - expect: With ISI-CONNECT
  - {send: On ISI-CONNECT ACK, from: cc, with: {floor: caller, pdus: {name_ack: Bob}}}
  - {expect: With D-CONNECT ACK, to: cc, with: {inform: *hidden}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201}}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: absent, inform: *hidden}}
  - send: On RELEASE
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - expect: With ISI-SETUP
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201, clir: true}, floor: other user, pdus: {name_ack: Bob}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: *hidden}}
---
scenario: The INFORM in D-CONNECT gives the gateway and the number of a user outside TETRA
process: Served user SwMI
setup: Setup
ref: [TPI 5.5, TPI 5.2.1.5]
config:
  subscribers: [{identity: 101, speech: {}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-500}}}
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-500, number: "4930123"}, floor: other user}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: 1-2-500, external_number: "4930123"}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-500, number: "4930123"}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-500, number: "4930123"}, inform: absent}}
---
scenario: No name is given if the other SwMI sends none or does not know it
process: Served user SwMI
setup: Setup
ref: TPI 5.4.3.2
config:
  subscribers: [{identity: 101, speech: {name: true}, data: {name: true, priority: true}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - expect: With ISI-SETUP
  - {send: On ROSE error, from: cc, with: {request: name}}
  - state: TPI-Option-Name-Requested
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: caller}}
  - &grant {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, priority: high, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - send: On RELEASE
  - {send: On U-SETUP, from: cc, with: {call: {data: true, caller: {identity: 1-1-101}, called: 1-2-201}}}
  - expect: With ISI-SETUP
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: caller, pdus: {name_ack: ""}}}
  - *grant
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: "", tx_demand_priority: high}}}
---
scenario: A name that goes astray is asked for again from either end
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.2, TPI 5.2.1.12]
config:
  subscribers: [{identity: 101, speech: {name: true}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - expect: With ISI-SETUP
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: caller}}
  - {expect: With ISI-CONNECT ACK, to: cc, with: {pdus: {name_req_bis: true}}}
  - {send: On ISI-FACILITY, from: cc, with: {pdus: {name_ack: Bob}}}
  - state: TPI-Option-Name-Requested
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: {name: Bob}}}
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-202}, called: 1-1-101, floor: caller}}}
  - expect: [With D-SETUP, With ISI-CONNECT]
  - {send: On ISI-CONNECT ACK, from: cc, with: {floor: caller}}
  - {expect: With D-CONNECT ACK, to: cc, with: {inform: {party: 1-2-202, name: ""}}}
  - {expect: With ISI-FACILITY, to: cc, with: {pdus: {name_req_bis: true}}}
---
scenario: Priorities that do not come are requested again, unless they were refused
process: Served user SwMI
setup: Setup
ref: TPI 5.4.3.2
config:
  subscribers: [{identity: 101, speech: {priority: true}}]
steps:
  - &call {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101}}}
  - expect: [With D-SETUP, With ISI-CONNECT]
  - &grant {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201}}}
  - &bare {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - {expect: With ISI-FACILITY, to: cc, with: {pdus: {tx_priority_request: true}}}
  - *grant
  - *bare
  - send: On RELEASE
  - *call
  - expect: [With D-SETUP, With ISI-CONNECT]
  - {send: On ROSE error, from: cc, with: {request: priority}}
  - *grant
  - *bare
---
scenario: Asking again is optional for the served user SwMI
process: Served user SwMI
setup: Setup
ref: TPI 5.4.3.2
config:
  no_repeats: true
  subscribers: [{identity: 101, speech: {name: true, priority: true}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101, floor: other user}}}
  - expect: [With D-SETUP, With ISI-CONNECT]
  - {send: On ISI-CONNECT ACK, from: cc, with: {floor: other user}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201}}}
  - {expect: With D-TX GRANTED, to: cc, with: {inform: absent}}
  - send: On RELEASE
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - expect: With ISI-SETUP
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: caller}}
---
scenario: After a dispatcher has put the call through, the caller hears of the connected user in D-INFO
process: Served user SwMI
setup: Setup
ref: TPI 5.6.3.1
config:
  subscribers: [{identity: 101, speech: {name: true}}]
steps:
  - &call {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-3-301}}}
  - expect: With ISI-SETUP
  - &dispatcher {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-200}, floor: other user, pdus: {name_ack: Dispatcher}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: 1-2-200, name: Dispatcher}}}
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {connected: {identity: 1-3-301}, floor: other user, pdus: {name_ack: Carol}}}
  - {expect: With D-INFO, to: cc, with: {inform: {party: 1-3-301, name: Carol}}}
  - state: TPI-Option-Name-Requested
  - send: On RELEASE
  - note: In a duplex call the caller listens too.
  - *call
  - expect: With ISI-SETUP
  - *dispatcher
  - expect: With D-CONNECT
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {connected: {identity: 1-3-301}, floor: both, pdus: {name_ack: Carol}}}
  - {expect: With D-INFO, to: cc, with: {inform: {party: 1-3-301, name: Carol}}}
  - send: On RELEASE
  - note: A caller who is talking is told nothing then, and the dispatcher's name does not stick to the connected user.
  - *call
  - expect: With ISI-SETUP
  - *dispatcher
  - expect: With D-CONNECT
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {connected: {identity: 1-3-301}, floor: caller}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-3-301}, granted: true}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-3-301}, inform: absent}}
  - note: The connected user's restriction comes with the through connection.
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {connected: {identity: 1-3-302, clir: true}, floor: other user, pdus: {name_ack: Dave}}}
  - {expect: With D-INFO, to: cc, with: {inform: {clir_invoked: true, party: absent, name: ""}}}
---
scenario: A participating SwMI relays what the group controlling SwMI says
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.2, TPI 5.1.3, TPI figure B.3]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-2-900}}}
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-2-900, floor: other user}}}
  - {send: On ISI-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-2-201}, called: 1-2-900, floor: caller}}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: absent}}
  - send: On ISI-SETUP
    from: cc
    with:
      call: {group: true, caller: {identity: 1-2-201}, called: 1-2-900, floor: other user, talker: {identity: 1-2-202}}
      pdus: {inform: {party: 1-2-202, name: Bob}}
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: {party: 1-2-202, name: Bob}}}
  - send: On ISI-TX GRANTED
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-203}, pdus: {inform: {name: Carol, tx_demand_priority: high}}}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-203}, inform: {name: Carol, tx_demand_priority: high}}}
  - {send: On ISI-TX INTERRUPT, from: cc, with: {talker: {identity: 1-2-204}}}
  - {expect: With D-TX INTERRUPT, to: cc, with: {party: {identity: 1-2-204}, inform: absent}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-203}}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: {identity: 1-2-203}, inform: absent}}
  - state: TPI-Idle
---
scenario: A participating SwMI hides a restricted talker whom the group controlling SwMI has named
process: Served user SwMI
setup: Setup
ref: TPI 5.6.2
steps:
  - send: On ISI-SETUP
    from: cc
    with: {call: {group: true, caller: {identity: 1-2-201, clir: true}, called: 1-2-900, floor: caller}, pdus: {inform: {name: Bob}}}
  - {expect: With D-SETUP, to: cc, with: {party: absent, inform: &hidden {clir_invoked: true, name: "", party: absent}}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-202}, pdus: {inform: {clir_invoked: true, party: 1-2-202}}}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: absent, inform: *hidden}}
---
scenario: The originating SwMI of a group call relays INFORM to the caller, in D-INFO after a diversion
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.2, TPI 5.6.3.2, TPI 5.1.3, TPI figure B.3]
config:
  subscribers: [{identity: 101, speech: {name: true}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-2-900}}}
  - state: TPI-Idle
  - send: On ISI-CONNECT
  - {send: On ISI-CONNECT, from: cc, with: {pdus: {inform: {party: 1-2-202, name: Bob}}}}
  - {expect: With D-CONNECT, to: cc, with: {inform: {party: 1-2-202, name: Bob}}}
  - send: On ISI-THROUGH CONNECT
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {pdus: {inform: {party: 1-2-203}, name_ack: Carol}}}
  - {expect: With D-INFO, to: cc, with: {inform: {party: 1-2-203, name: Carol}}}
---
scenario: An earlier talker's restriction does not hide the one whom $event names
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.2, TPI 5.6.3.2, TPI 5.6.2]
cases:
  - {event: On ISI-CONNECT, carrier: With D-CONNECT}
  - {event: On ISI-THROUGH CONNECT, carrier: With D-INFO}
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-2-900}}}
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-200, clir: true}}}
  - {expect: With D-TX GRANTED, to: cc, with: {party: absent, inform: {clir_invoked: true}}}
  - {send: $event, from: cc, with: {pdus: {inform: {party: 1-2-202, name: Bob}}}}
  - {expect: $carrier, with: {inform: {clir_invoked: false, party: 1-2-202, name: Bob}}}
---
scenario: In a group call's D-SETUP, the caller and the first talker each have their own restriction
process: Served user SwMI
setup: Setup
ref: [TPI 5.6.2, TPI 5.4.3.1.2]
steps:
  - send: On ISI-SETUP
    from: cc
    with:
      call: {group: true, caller: {identity: 1-2-201, clir: true}, called: 1-2-900, floor: other user, talker: {identity: 1-2-202}}
      pdus: &bob {inform: {party: 1-2-202, name: Bob}}
  - {expect: With D-SETUP, to: cc, with: {party: absent, inform: {clir_invoked: false, party: 1-2-202, name: Bob}}}
  - send: On ISI-SETUP
    from: cc
    with:
      call: {group: true, caller: {identity: 1-2-201}, called: 1-2-900, floor: other user, talker: {identity: 1-2-202, clir: true}}
      pdus: *bob
  - {expect: With D-SETUP, to: cc, with: {party: {identity: 1-2-201}, inform: {clir_invoked: true, party: absent, name: ""}}}
---
scenario: A restriction that comes only with a demand or a grant is honoured from then on
process: Served user SwMI
setup: Setup
ref: TPI 5.6.2
config:
  subscribers: [{identity: 101, speech: {}}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - {send: On ISI-CONNECT, from: cc, with: {connected: {identity: 1-2-201}, floor: caller}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201, clir: true}, granted: true}}
  - &hidden {expect: With D-TX GRANTED, to: cc, with: {party: absent, inform: {clir_invoked: true}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, granted: true}}
  - *hidden
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101}}}
  - expect: With D-SETUP
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201, clir: true}}}
  - *hidden
  - {send: On ISI-TX GRANTED, from: cc, with: {talker: {identity: 1-2-201}}}
  - *hidden
---
scenario: A restricted caller who does not talk first is left out of D-SETUP, which needs no INFORM
process: Served user SwMI
setup: Setup
ref: [TPI 5.4.3.1.1, TPI 5.2.1.5, TPI 5.6.2]
config:
  subscribers: [{identity: 101, speech: {}}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201, clir: true}, called: 1-1-101, floor: other user}}}
  - {expect: With D-SETUP, to: cc, with: {party: absent, inform: absent}}
