sdl: 1
private: true
process: Late Entry
ref: [PPC-S1 4.3.19#none, SS table 3]
origin: added
erratum: network-late-entry
note: Finds a group call in progress for each user of this SwMI who has become free.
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
  target: {type: pid, note: The call found; null if there is none.}
  inquiries: list of ISI-LATE ENTRY
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: USERS-FREE
        do:
          - for: user
            in: in.users
            do:
              - {task: Find the highest call to enter, with: {user: user}}
              - decision: One is in progress here
                value: target != null
                answers:
                  true: [{output: ENTER-LATE, to: target, with: {member: user}}]
                  false: []
          - {task: List the groups of which only the home knows, with: {users: in.users}}
          - for: inquiry
            in: inquiries
            do:
              - {output: ISI-LATE ENTRY, value: inquiry}
          - assign: [target = null, "inquiries = []ISI_LATE_ENTRY{}"]
          - nextstate: "-"
      - input: ISI-LATE ENTRY
        do:
          - {task: Find the call of the group, with: {group: in.group}}
          - decision: One is in progress
            value: target != null
            answers:
              true: [{output: LINK-LATE, to: target, with: {peer: in.link.from}}]
              false: []
          - assign: target = null
          - nextstate: "-"
