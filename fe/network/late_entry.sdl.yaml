sdl: 1
private: true
process: Late Entry
ref: [PPC-S1 4.3.19#none, SS table 3]
origin: added
erratum: network-late-entry
note: Finds the highest group call in progress for each user of this SwMI who has become free.
types:
  - struct: Entrance
    note: A group call that a user could enter.
    fields:
      group: Identity
      priority: int
      call: {type: pid, note: Null if this SwMI has no part in it.}
signals:
  - signal: USERS-FREE
    note: They may have missed the start of a group call.
    params: {users: list of Identity}
  - signal: ENTER-LATE
    note: To a group call.
    params: {member: Identity}
  - signal: LINK-LATE
    note: To a group call at its home, from a SwMI that may have left it.
    params: {peer: MNI}
variables:
  users: list of Identity
  awaited: {type: list of Identity, note: The groups whose homes have yet to report.}
  reported: list of Entrance
timers:
  Report time: {after: 2s, note: How long a home that is asked may stay silent.}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: USERS-FREE
        do:
          - assign: users = in.users
          - for: user
            in: users
            do:
              - for: group
                in: Far_groups_of(user)
                do:
                  - decision: The choice rests on its priority
                    value: len(Far_groups_of(user)) + len(Calls_here_for(user)) > 1 && !contains(awaited, group)
                    answers:
                      true:
                        - assign: awaited = append(awaited, group)
                        - {output: ISI-CALL INQUIRY, with: {link: Link_to_the_home(group), group: group}}
                      false: []
          - set: Report time
          - join: AWAIT
  - state: Asking
    save: [USERS-FREE]
    transitions:
      - input: ISI-CALL REPORT
        do:
          - decision: The group is in a call
            value: present(in.priority)
            answers:
              true: [{assign: "reported = append(reported, Entrance{group: in.group, priority: value(in.priority)})"}]
              false: []
          - assign: awaited = remove(awaited, in.group)
          - join: AWAIT
      - input: Report time
        do:
          - assign: "awaited = []Identity{}"
          - join: AWAIT
  - state: "*"
    transitions:
      - input: ISI-CALL INQUIRY
        do:
          - output: ISI-CALL REPORT
            with: {link: "Link{from: in.link.to, to: in.link.from}", group: in.group, priority: Priority_at_home(in.group)}
          - nextstate: "-"
      - input: ISI-LATE ENTRY
        do:
          - decision: The group is in a call
            value: Call_at_home(in.group) != null
            answers:
              true: [{output: LINK-LATE, to: Call_at_home(in.group), with: {peer: in.link.from}}]
              false: []
          - nextstate: "-"
connectors:
  - connector: AWAIT
    do:
      - decision: A home has yet to report
        value: len(awaited) > 0
        answers:
          true: [{nextstate: Asking}]
          false: []
      - reset: Report time
      - call: Let the users enter
      - assign: "reported = []Entrance{}"
      - nextstate: Ready
procedures:
  - {procedure: Calls here for, external: true, params: {user: Identity}, returns: list of Entrance, note: "Those with a channel; none for a busy user."}
  - {procedure: Far groups of, external: true, params: {user: Identity}, returns: list of Identity, note: "Only their homes know whether they are in a call; none for a busy user."}
  - {procedure: Link to the home, external: true, params: {group: Identity}, returns: Link}
  - {procedure: Call at home, external: true, params: {group: Identity}, returns: pid, note: Null unless a call with late entry is controlled here.}
  - {procedure: Priority at home, external: true, params: {group: Identity}, returns: optional int, note: That of the same call.}
  - {procedure: Cell is full, external: true, returns: bool}

  - procedure: Let the users enter
    variables: {calls: list of Entrance, best: Entrance, wanted: list of Entrance}
    start:
      - for: user
        in: users
        do:
          - assign: calls = Calls_open_to(user, reported)
          - decision: Any is known
            value: len(calls) > 0
            answers:
              false:
                - for: group
                  in: Far_groups_of(user)
                  do:
                    - assign: "wanted = append(wanted, Entrance{group: group})"
              true:
                - assign: best = Highest_of(calls)
                - decision: This SwMI has a part in it
                  value: best.call != null
                  answers:
                    true: [{output: ENTER-LATE, to: best.call, with: {member: user}}]
                    false: [{assign: "wanted = append(wanted, best)"}]
      - label: NEXT
      - decision: Any to ask for
        value: len(wanted) > 0
        note: A new part in a call takes in all its free members, so the highest is asked for first.
        answers:
          false: [return]
          true: []
      - assign: [best = Highest_of(wanted), "wanted = remove(wanted, best)"]
      - {output: ISI-LATE ENTRY, with: {link: Link_to_the_home(best.group), group: best.group}}
      - join: NEXT

  - procedure: Calls open to
    params: {user: Identity, far: list of Entrance}
    returns: list of Entrance
    variables: {calls: list of Entrance}
    start:
      - assign: calls = Calls_here_for(user)
      - decision: Only those here can be heard now
        value: len(calls) > 0 && Cell_is_full()
        answers:
          true: [{return: calls}]
          false: []
      - for: other
        in: far
        do:
          - decision: The user is a member
            value: contains(Far_groups_of(user), other.group)
            answers:
              true: [{assign: "calls = append(calls, other)"}]
              false: []
      - return: calls

  - procedure: Highest of
    ref: [PC 3.1, PPC-S1 4.3.15#precedence]
    note: Of equal ones the first.
    params: {calls: list of Entrance}
    returns: Entrance
    variables: {best: Entrance}
    start:
      - assign: best = calls[0]
      - for: other
        in: calls
        do:
          - decision: A higher priority
            value: other.priority > best.priority
            answers:
              true: [{assign: best = other}]
              false: []
      - return: best
