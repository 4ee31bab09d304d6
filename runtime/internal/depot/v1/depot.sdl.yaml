sdl: 1
origin: added
note: What the tests of snapshots and images store. The folder v2 has it after an edit. Keep both as the kept snapshot needs them.
types:
  - {enum: Grade, values: [plain, urgent]}
  - struct: Parcel
    fields: {weight: int, grade: Grade, label: optional string}
signals:
  - {signal: Order, params: {parcel: Parcel}}
  - {signal: Shipped, params: {parcel: Parcel, ticket: int, courier: pid}}
  - {signal: Done, params: {parcel: Parcel}}
  - {signal: Report, params: {shipped: int, by grade: map of Grade to int}}
  - Ask
  - Close
  - Open
process: Office
variables:
  shipped count: int
  by grade: map of Grade to int
  last: signal
  couriers: list of pid
  ticket: int
start:
  - nextstate: Open
states:
  - state: Open
    transitions:
      - input: Order
        do:
          - create: Courier
            with: {parcel: in.parcel}
          - assign: couriers = append(couriers, offspring)
          - nextstate: "-"
      - input: Close
        do: [{nextstate: Closed}]
  - state: Closed
    save: [Order]
    transitions:
      - input: Open
        do: [{nextstate: Open}]
  - state: "*"
    transitions:
      - input: Done
        into: last
        do:
          - task: Draw a ticket
          - assign:
              - shipped_count++
              - by_grade[in.parcel.grade] = in.parcel.weight
          - output: Shipped
            with: {parcel: in.parcel, ticket: ticket, courier: sender}
          - nextstate: "-"
      - input: Ask
        do:
          - output: Report
            with: {shipped: shipped_count, by grade: by_grade}
          - nextstate: "-"
---
sdl: 1
origin: added
note: It waits two procedures deep.
process: Courier
params: {parcel: Parcel}
timers:
  Leg: {after: 5s, params: {number: int}}
start:
  - call: Travel
    with: {legs: 2}
  - output: Done
    with: {parcel: parcel}
    to: parent
  - stop
procedures:
  - procedure: Travel
    params: {legs: int}
    start:
      - for: leg
        in: 1..legs
        do:
          - call: Drive
            with: {number: leg}
      - return
  - procedure: Drive
    params: {number: int}
    start:
      - set: Leg
        with: {number: number}
      - nextstate: Driving
    states:
      - state: Driving
        transitions:
          - input: Leg
            do: [return]
---
sdl: 1
origin: added
note: An office and its couriers.
system: Depot
instances:
  - {process: Office}
  - {process: Courier, initial: 0}
channels:
  - {channel: Counter, from: env, to: Office, signals: [Order, Ask, Close, Open]}
  - {channel: Post, from: Office, to: env, signals: [Shipped, Report]}
  - {channel: Road, from: Courier, to: Office, signals: [Done]}
