# Who may be taken out of a call, and what then becomes of that call.
sdl: 1
private: true
origin: text
ref: PPC-S1 4.1.1
types:
  - enum: Reach
    note: Whether a call can have a user, the best first.
    values: [takeable, {value: calling, note: Not unless the user's own set-up fails.}, protected]
procedures:
  - procedure: May take
    note: Whether a call may take a user out of an established one.
    params: {priority: int, established: Call, user: Identity}
    returns: bool
    start:
      - decision: A priority that takes users
        value: priority >= Lowest_taking_a_user
        ref: PPC table 36
        erratum: ppc-protected-user
        answers:
          false: [{return: false}]
          true: []
      - decision: User outside TETRA
        value: Is_outside_TETRA(user)
        ref: PPC-S1 4.4#external
        answers:
          true: [{return: false}]
          false: []
      - decision: Level above the retention value
        value: Level_of(priority) > established.retention
        ref: [PPC-S1 4.1.1#protected, PPC-S1 4.3.30]
        answers:
          true: [{return: true}]
          false: []
      - decision: The user only listens discreetly
        value: user == established.calling.identity && Listens_discreetly(user)
        ref: PPC-S1 4.3.26
        answers:
          true: [{return: true}]
          false: [{return: false}]

  - procedure: Is put on hold
    ref: PPC-S1 4.3.17#held+no-hold
    note: Whether the user keeps the established call on hold. Nobody may hold a pre-emptive call.
    params: {priority: int, established: Call, user: Identity}
    returns: bool
    start:
      - return: priority >= Lowest_taking_a_user && established.connected && established.priority < Lowest_pre_emptive && Holds_calls(user)

  - procedure: Ends anyway
    origin: added
    erratum: ppc-forsaken-call
    note: The cause with which another call ends, if it does so whatever this SwMI decides.
    params: {call: Call, other: Call}
    returns: optional Disconnect cause
    start:
      - decision: The caller leaves it for this one
        value: other.identifier == call.forsaken
        answers:
          true: [{return: Disconnect_cause.user_request}]
          false: []
      - decision: The group's home replaces it
        value: call.group && !call.controlling && other.called == call.called && other.connected && May_take(call.priority, other, call.called)
        answers:
          true: [{return: Disconnect_cause.pre_emptive_use_of_resource}]
          false: [{return: absent}]

  - procedure: Is in the way
    params: {call: Call, other: Call, user: Identity}
    returns: bool
    start:
      - return: "!Is_put_on_hold(call.priority, other, user) && !present(Ends_anyway(call, other))"

  - procedure: Loss of a user
    note: What becomes of a call that a user or its group is taken from.
    params: {established: Call, user: Identity}
    returns: Victim
    variables: {victim: Victim}
    start:
      - assign: "victim = Victim{call: established.identifier, individual: !established.group, party: user}"
      - decision: A mere member of a group call
        value: established.group && user != established.calling.identity && user != established.called
        answers:
          true:
            - task: Only the member is released
              ref: PPC-S1 4.1.1#member
              assign: [victim.released = Address_of(user), "victim.remaining = Address_in(established.identifier, Whom.everyone)"]
          false:
            - task: The whole call is released
              ref: PPC-S1 4.1.1#individual+owner
              assign: "victim.released = Address_in(established.identifier, Whom.everyone)"
      - return: victim

  - procedure: Find the calls to leave
    ref: [PPC-S1 4.2.2.2.1#check, PPC-S1 4.2.2.2.2#check, PPC-S1 4.3.21]
    note: Gives none if one of the user's calls keeps it.
    params: {call: Call, user: Identity, victims: {type: list of Victim, mode: out}}
    returns: Reach
    variables: {reach: Reach}
    start:
      - for: other
        in: Other_calls_of(user, call.identifier)
        do:
          - decision: In the way
            value: Is_in_the_way(call, other, user)
            answers:
              false: []
              true:
                - decision: The user may be taken
                  value: May_take(call.priority, other, user)
                  answers:
                    true: [{assign: "victims = append(victims, Loss_of_a_user(other, user))"}]
                    false:
                      - decision: The user's own pre-emptive set-up
                        value: call.staged && other.calling.identity == user && !other.connected && other.priority >= Lowest_pre_emptive
                        origin: added
                        note: That may yet fail.
                        erratum: ppc-idle-members
                        answers:
                          true: [{assign: reach = Reach.calling}]
                          false:
                            - assign: "victims = []Victim{}"
                            - return: Reach.protected
      - decision: Takeable
        value: reach == Reach.takeable
        answers:
          true: []
          false: [{assign: "victims = []Victim{}"}]
      - return: reach

  - procedure: Can be had
    origin: added
    note: Whether a member could hear a group call, by joining it or by being taken.
    params: {call: Call, member: Identity}
    returns: bool
    start:
      - for: other
        in: Other_calls_of(member, call.identifier)
        do:
          - decision: It keeps the member
            value: >-
              (other.called != call.called || other.connected) && Is_in_the_way(call, other, member) && !May_take(call.priority, other, member)
            answers:
              true: [{return: false}]
              false: []
      - return: true

  - procedure: Has nobody here
    origin: added
    erratum: ppc-protected-user
    note: A SwMI where a group call could have no participant clears no channel for it.
    params: {call: Call}
    returns: bool
    start:
      - decision: Only members could be here
        value: "!call.controlling && !Is_here(call.calling.identity)"
        answers:
          false: [{return: false}]
          true: []
      - for: member
        in: Listeners_of(call)
        do:
          - decision: The member can be had
            value: Can_be_had(call, member)
            answers:
              true: [{return: false}]
              false: []
      - return: true

  - procedure: Reserve the called party
    ref: [PPC-S1 4.2.2.2.1#check, PPC-S1 4.3.7, PPC-S1 4.3.16#precedence]
    note: Keeps the called user or group for the call, and gives the calls that it has to leave. False if it is busy.
    params: {call: Call, victims: {type: list of Victim, mode: out}}
    returns: bool
    variables: {reach: Reach}
    start:
      - decision: This SwMI has to find it free
        value: if call.group then call.controlling else Is_here(call.called)
        answers:
          false: [{return: "!call.group || !Has_nobody_here(call)"}]
          true: []
      - {call: Find the calls to leave, with: {call: call, user: call.called, victims: victims}, into: reach}
      - decision: Takeable
        value: reach == Reach.takeable
        answers:
          false: [{return: false}]
          true: []
      - {call: Reserve user, with: {call: call.identifier, user: call.called}}
      - return: true
