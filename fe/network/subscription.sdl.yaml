sdl: 1
ref: [PPC-S1 4.2.2.1.4#answer, PPC-S1 table 1]
origin: text
erratum: network-local-interrogation
note: The local interrogation of stage 1, which the operator makes at a user's home SwMI.
signals:
  - signal: SUBSCRIPTION req
    params: {user: Identity, basic_service: priority.Basic service}
  - signal: SUBSCRIPTION con
    note: There is one for each basic service asked about.
    params:
      user: Identity
      basic_service: priority.Basic service
      provided: bool
      priority: {type: optional int, note: "The highest, if it is provided."}
      immediate: {type: optional bool, note: "Whether its calls pre-empt at once, if it is provided to a user."}
      time_to_pre_emption: {type: optional int, note: "In seconds, if they do not."}
  - signal: SUBSCRIPTION rej
    ref: PPC-S1 4.2.3.1.4
    params: {user: Identity, result: priority.Interrogation result}
---
sdl: 1
private: true
process: Subscriptions
ref: PPC-S1 4.2.2.1.4#answer
origin: text
erratum: network-local-interrogation
variables:
  user: Identity
  group: bool
  withdrawn: bool
  for speech: {type: optional int, note: The priority that is defined.}
  for data: optional int
  fallback: {type: int, note: "The operator's, or 0."}
  warning: optional int
  result: priority.Interrogation result
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: SUBSCRIPTION req
        do:
          - {task: Fetch the subscription, with: {subscriber: in.user}}
          - decision: Found
            value: result == accepted
            answers:
              true: []
              false: [{join: REFUSE}]
          - decision: Basic service
            value: in.basic_service
            answers:
              all:
                - {call: Report, with: {service: speech, defined: for_speech}}
                - {call: Report, with: {service: data, defined: for_data}}
              speech: [{call: Report, with: {service: speech, defined: for_speech}}]
              data: [{call: Report, with: {service: data, defined: for_data}}]
              else:
                - assign: result = parameters_not_valid
                - join: REFUSE
          - nextstate: "-"
connectors:
  - connector: REFUSE
    ref: PPC-S1 4.2.3.1.4
    do:
      - {output: SUBSCRIPTION rej, with: {user: user, result: result}}
      - nextstate: "-"
procedures:
  - procedure: Report
    params: {service: priority.Basic service, defined: optional int}
    variables: {answer: SUBSCRIPTION con}
    start:
      - decision: Provided
        value: "!withdrawn && (present(defined) || fallback != 0)"
        answers:
          false: []
          true:
            - assign: [answer.provided = true, "answer.priority = if present(defined) then value(defined) else fallback"]
            - decision: A user
              value: "!group"
              note: In a group call it is the caller's option that counts.
              answers:
                true: [{assign: ["answer.immediate = !present(warning)", answer.time_to_pre_emption = warning]}]
                false: []
      - {output: SUBSCRIPTION con, value: answer, with: {user: user, basic_service: service}}
      - return
