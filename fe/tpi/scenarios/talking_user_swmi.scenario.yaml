# The sender cc is call control: what the entity adds to a PDU must come back to it.
scenario: The name of a group caller goes with the set-up only if the caller is no member
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.4.1, TPI 5.4.4.1.1, TPI 5.2.1.11, TPI figure B.4, TPI B.4, TPI 5.3.4, TPI 5.3.4.1, TPI 5.7]
config:
  subscribers:
    - {identity: 101, name: Alice}
    - {identity: 102, name: Bob}
    - {identity: 1-2-900, members: [102]}
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-2-900}}}
  - {expect: With ISI-SETUP, to: cc, with: {pdus: {name_ack: Alice, inform: absent}}}
  - send: On ISI-CONNECT
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}}}
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-102}, called: 1-2-900}}}
  - state: TPI-Idle
  - send: Dismiss
  - state: stopped
---
scenario: Otherwise it goes, when requested, with the caller's first demand
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.4.1.1, TPI 5.4.2.2, TPI figure B.4, TPI 5.3.4.2]
config:
  late_name: true
  subscribers: [{identity: 101, name: Alice}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: &call {group: true, caller: {identity: 1-1-101}, called: 1-2-900}}}
  - {send: On ISI-SETUP, from: cc, with: {call: *call}}
  - state: TPI-Idle
  - {send: On ISI-CONNECT, from: cc, with: {pdus: {name_req: true}}}
  - state: TPI-Name-Requested
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}}}
  - {expect: With ISI-TX DEMAND, to: cc, with: {pdus: {name_ack: Alice}}}
  - state: TPI-Idle
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}}}
  - {send: On ISI-FACILITY, from: cc, with: {pdus: {name_req_bis: true}}}
  - {expect: With ISI-FACILITY, to: cc, with: {pdus: {name_ack: Alice}}}
  - note: The request may come with a through connection, and the call may end before any demand.
  - {send: On U-SETUP, from: cc, with: {call: *call}}
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {pdus: {name_req: true}}}
  - state: TPI-Name-Requested
  - send: On RELEASE
  - state: TPI-Idle
---
scenario: The terminating SwMI sends the name when its user answers
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.4.1.2, TPI 5.4.4.2, TPI 5.4.3.2, TPI figure B.4]
config:
  subscribers: [{identity: 101, name: Alice}]
steps:
  - {send: On ISI-SETUP, from: cc, with: {call: &call {caller: {identity: 1-2-201}, called: 1-1-101}}}
  - {send: On U-CONNECT, from: cc, with: {connected: {identity: 1-1-101}}}
  - &request {send: On ISI-SETUP, from: cc, with: {call: *call, pdus: {name_req: true}}}
  - state: TPI-Name-Requested
  - {send: On U-CONNECT, from: cc, with: {connected: {identity: 1-1-101}}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_ack: Alice}}}
  - state: TPI-Idle
  - {send: On ISI-CONNECT ACK, from: cc, with: {pdus: {name_req_bis: true}}}
  - {expect: With ISI-FACILITY, to: cc, with: {pdus: {name_ack: Alice}}}
  - note: The terminating SwMI grants nothing, so it has no priorities to send.
  - {send: On ISI-FACILITY, from: cc, with: {pdus: {tx_priority_request: true}}}
  - state: TPI-Idle
  - note: An unknown name has the length 0.
  - *request
  - {send: On U-CONNECT, from: cc, with: {connected: {identity: 1-1-102}}}
  - {expect: With ISI-CONNECT, to: cc, with: {pdus: {name_ack: ""}}}
---
scenario: The originating SwMI sends the name at once and the priority with each grant to its user
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.4.1.2, TPI 5.2.1.14, TPI figure B.4, TPI 5.3.4.3]
config:
  subscribers: [{identity: 101, name: Alice}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - {send: On ISI-CONNECT, from: cc, with: {pdus: {name_req: true, tx_priority_request: true}}}
  - {expect: With ISI-CONNECT ACK, to: cc, with: {pdus: {name_ack: Alice}}}
  - state: TPI-TX-Priority-Requested
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-2-201}, priority: high, granted: true}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: high}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: high, granted: true}}
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {tx_demand_priority: high}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: emergency, granted: true, interrupts: true}}
  - {expect: With ISI-TX INTERRUPT, to: cc, with: {pdus: {tx_demand_priority: emergency}}}
  - send: On RELEASE
  - state: TPI-Idle
---
scenario: A repeated TX PRIORITY REQUEST takes effect during the call
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.3.2, TPI 5.4.4.1.2]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - send: On ISI-CONNECT
  - &grant {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-101}, priority: high, granted: true}}
  - {send: On ISI-FACILITY, from: cc, with: {pdus: {tx_priority_request: true}}}
  - *grant
  - {expect: With ISI-TX GRANTED, to: cc, with: {pdus: {tx_demand_priority: high}}}
---
scenario: Requests that come with a through connection are answered with its acknowledgement
process: Talking sending user SwMI
setup: Setup
ref: TPI 5.6.3.1
config:
  subscribers: [{identity: 101, name: Alice}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-3-301}}}
  - {send: On ISI-THROUGH CONNECT, from: cc, with: {pdus: {name_req: true, tx_priority_request: true}}}
  - {expect: With ISI-THROUGH CONNECT ACK, to: cc, with: {pdus: {name_ack: Alice}}}
  - state: TPI-TX-Priority-Requested
  - note: What only the dispatcher wanted ends with its part in the call.
  - send: On ISI-THROUGH CONNECT
  - state: TPI-Idle
---
scenario: A SwMI that sends no names refuses NAME REQ, and still sends priorities
process: Talking sending user SwMI
setup: Setup
ref: TPI 5.4.4.2
config:
  no_name_sending: true
  subscribers: [{identity: 101, name: Alice}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-2-900}}}
  - {send: On ISI-CONNECT, from: cc, with: {pdus: {name_req: true}}}
  - &refused {expect: With ROSE error, to: cc, with: {request: name}}
  - {send: On ISI-SETUP, from: cc, with: {call: {caller: {identity: 1-2-201}, called: 1-1-101}, pdus: {name_req: true}}}
  - *refused
  - state: TPI-Idle
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - {send: On ISI-CONNECT, from: cc, with: {pdus: {name_req: true, tx_priority_request: true}}}
  - *refused
  - state: TPI-TX-Priority-Requested
---
scenario: A SwMI without the service refuses both requests
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.3.2, SS 11.1.2]
config: {unsupported: true}
steps:
  - {send: On U-SETUP, from: cc, with: {call: {caller: {identity: 1-1-101}, called: 1-2-201}}}
  - {send: On ISI-CONNECT, from: cc, with: {pdus: {name_req: true, tx_priority_request: true}}}
  - {expect: With ROSE error, to: cc, with: {request: name}}
  - {expect: With ROSE error, to: cc, with: {request: priority}}
  - state: TPI-Idle
---
scenario: A terminating SwMI goes by this call, whatever began here before
process: Talking sending user SwMI
setup: Setup
ref: [TPI 5.4.4.1.2, TPI 5.4.3.2]
config:
  late_name: true
  subscribers: [{identity: 101, name: Alice}, {identity: 102, name: Bob}]
steps:
  - {send: On U-SETUP, from: cc, with: {call: {group: true, caller: {identity: 1-1-101}, called: 1-2-900}}}
  - send: On RELEASE
  - {send: On ISI-SETUP, from: cc, with: {call: &call {caller: {identity: 1-2-201}, called: 1-1-102}}}
  - note: The name is the called user's, and priorities are not this SwMI's to send.
  - {send: On ISI-FACILITY, from: cc, with: {pdus: {name_req_bis: true, tx_priority_request: true}}}
  - {expect: With ISI-FACILITY, to: cc, with: {pdus: {name_ack: Bob}}}
  - state: TPI-Idle
  - send: On RELEASE
  - note: In an individual call the name waits for the answer, and goes with no demand.
  - {send: On ISI-SETUP, from: cc, with: {call: *call, pdus: {name_req: true}}}
  - {send: On TX DEMAND, from: cc, with: {user: {identity: 1-1-102}}}
  - state: TPI-Name-Requested
