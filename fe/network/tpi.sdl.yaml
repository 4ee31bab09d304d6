sdl: 1
private: true
ref: TPI annex B
origin: added
note: The co-ordination function that annex B mentions, between one call and its SS-TPI entities.
types:
  - enum: TPI moment
    note: What a call is about to send, or has just learnt.
    values:
      - request to the home       # ISI-SETUP to the group controlling SwMI
      - offer                     # D-SETUP and ISI-SETUP to the called parties
      - answer                    # ISI-CONNECT from the terminating SwMI
      - connection of the caller  # D-CONNECT, or ISI-CONNECT from the group controlling SwMI
      - connection of the called  # D-CONNECT ACKNOWLEDGE or ISI-CONNECT ACK
      - demand                    # ISI-TX DEMAND, or a refusal
      - grant                     # TX GRANTED or TX INTERRUPT
      - facility                  # an ISI-FACILITY has come
signals:
  - signal: TPI QUESTION
    params:
      moment: TPI moment
      call: Call
      caller here: bool
      through: bool
      peers: list of Link
      called: Call party
      talker: optional Call party
      user: {type: Call party, note: Who asks to talk.}
      priority: cmce.TX demand priority
      interrupts: bool
      identify: bool
      received: list of Bits
      message: ISI-FACILITY
  - signal: TPI ANSWER
    note: What goes in the PDUs of that moment.
    params:
      identify: {type: bool, note: The entities have settled the party elements.}
      SSI: optional int
      extension: optional MNI
      number: optional Digits
      air: list of signal
      ISI: list of Bits
  - signal: TURN
    note: Signals arrive in the order sent. So after a first turn the entities have run, and after a second all that they sent is in.
    params: {second: bool}

  - signallist: TPI events
    signals: [On U-SETUP, On ISI-SETUP, On U-CONNECT, On ISI-CONNECT, On ISI-CONNECT ACK, On ISI-THROUGH CONNECT,
              On TX DEMAND, On ISI-TX GRANTED, On ISI-TX INTERRUPT, On ISI-FACILITY, On ROSE error]
  - signallist: TPI elements
    signals: [With D-SETUP, With D-CONNECT, With D-CONNECT ACK, With D-TX GRANTED, With D-TX INTERRUPT, With ISI-SETUP,
              With ISI-CONNECT, With ISI-CONNECT ACK, With ISI-TX DEMAND, With ISI-TX GRANTED, With ISI-TX INTERRUPT,
              With D-INFO, With ISI-THROUGH CONNECT ACK]
  - signallist: TPI carriers
    signals: [D-SETUP, D-CONNECT, D-CONNECT ACKNOWLEDGE, D-TX GRANTED, D-TX INTERRUPT, D-INFO]

process: TPI Coordination
variables:
  question: TPI QUESTION
  entities: list of pid
  called end: {type: pid, note: The called user's entity in a call within this SwMI.}
  events: list of signal
  called events: list of signal
  kept: {type: list of signal, note: Elements whose PDU has not been sent yet.}
  first talker: optional Call party
  answer: TPI ANSWER
  message: ISI-FACILITY
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: TPI QUESTION
        into: question
        do:
          - decision: Entities to make
            answers:
              none: []
              group controlling: [{call: Make the group controlling entity}]
              participating: [{call: Make a served user entity}]
              one end:
                - call: Make a served user entity
                - create: Talking sending user SwMI
                - assign: entities = append(entities, offspring)
              both ends:
                - call: Make a served user entity
                - create: Served user SwMI
                - assign: called_end = offspring
          - task: Put the question as events
          - for: event
            in: events
            do:
              - for: entity
                in: entities
                do:
                  - {output: TPI events, value: event, to: entity}
          - for: called_event
            in: called_events
            do:
              - {output: TPI events, value: called_event, to: called_end}
          - {output: TURN, to: self}
          - nextstate: "-"

      - input: TPI elements
        do:
          - assign: kept = append(kept, in)
          - nextstate: "-"
      - input: [With ISI-FACILITY, With ROSE error]
        do:
          - {task: Word the message, with: {elements: in}}
          - {output: ISI-FACILITY, value: message}
          - nextstate: "-"

      - input: TURN
        do:
          - decision: Second turn
            value: in.second
            answers:
              false: [{output: TURN, to: self, with: {second: true}}]
              true:
                - task: Gather the answer
                - {output: TPI ANSWER, value: answer, to: parent}
          - nextstate: "-"

      - input: CALL-ENDED
        do:
          - decision: Both ends here
            value: called_end != null
            answers:
              true: [{assign: "entities = append(entities, called_end)"}]
              false: []
          - for: ended
            in: entities
            do:
              - {output: On RELEASE, to: ended}
              - {output: Dismiss, to: ended}
          - stop

procedures:
  - procedure: Make the group controlling entity
    start:
      - create: Group controlling SwMI
      - assign: entities = append(entities, offspring)
      - return
  - procedure: Make a served user entity
    start:
      - create: Served user SwMI
      - assign: entities = append(entities, offspring)
      - return
