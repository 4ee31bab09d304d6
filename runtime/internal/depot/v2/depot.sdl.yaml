sdl: 1
origin: added
note: The model of v1 with symbols, states, variables, a field, an enum value and a set added, and its enum in another order.
types:
  - {enum: Grade, values: [fragile, urgent, plain]}
  - struct: Parcel
    fields: {value: int, weight: int, grade: Grade, label: optional string}
signals:
  - {signal: Order, params: {parcel: Parcel}}
  - {signal: Shipped, params: {parcel: Parcel, ticket: int, courier: pid}}
  - {signal: Done, params: {parcel: Parcel}}
  - {signal: Report, params: {shipped: int, by grade: map of Grade to int}}
  - Ask
  - Count
  - Chime
  - Close
  - Open
process: Office
variables:
  fee: int = 7
  shipped count: int
  target: int = shipped_count + 10
  by grade: map of Grade to int
  last: signal
  couriers: list of pid
  ticket: int
start:
  - nextstate: Open
states:
  - state: Stocktaking
    save: [Order]
    transitions:
      - input: Open
        do: [{nextstate: Open}]
  - state: Open
    transitions:
      - input: Order
        do:
          - create: Courier
            with: {parcel: in.parcel}
          - assign: couriers = append(couriers, offspring)
          - nextstate: "-"
      - input: Count
        do: [{nextstate: Stocktaking}]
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
          - assign: fee++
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
  - assign: parcel.value = 1
  - call: Travel
    with: {legs: 2}
  - output: Done
    with: {parcel: parcel}
    to: parent
  - stop
procedures:
  - procedure: Travel
    params: {legs: int}
    variables: {toll: int = 3}
    start:
      - for: leg
        in: 1..legs
        do:
          - call: Drive
            with: {number: leg}
      - assign: parcel.value += toll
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
  - {process: Clock}
  - {process: Office}
  - {process: Courier, initial: 0}
channels:
  - {channel: Bell, from: Clock, to: env, signals: [Chime]}
  - {channel: Counter, from: env, to: Office, signals: [Count, Order, Ask, Close, Open]}
  - {channel: Post, from: Office, to: env, signals: [Shipped, Report]}
  - {channel: Road, from: Courier, to: Office, signals: [Done]}
---
sdl: 1
origin: added
note: New in this version.
process: Clock
start:
  - output: Chime
  - nextstate: Still
states:
  - state: Still
