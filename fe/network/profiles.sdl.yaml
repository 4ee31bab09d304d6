sdl: 1
private: true
ref: [PC 5.3.3.1, PPC 5.3.3.1]
origin: added
erratum: network-priority-profile
note: >-
  Takes a user's priorities from the home SwMI to the one where the user is registered, whose FE21 verifies that user's calls.
  It runs in both.
types:
  - struct: Unanswered
    fields: {serial: int, repeats: int}
signals:
  - signal: REGISTERED
    note: A user is registered away from home. Both SwMIs are told.
    params: {user: Identity}
  - signal: DEFINITIONS-CHANGED
    params: {range: bool, subscribers: list of Identity}
process: Profiles
variables:
  serial: int
  unanswered: map of pid to Unanswered
  users: list of pid
  user: pid
  updates: {type: list of PRIORITY PROFILE UPDATE, note: "One, or none if the store fails or the user has come home."}
  link: Link
  reason: string
timers:
  Repeat: {after: 5s, params: {user: pid}}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: REGISTERED
        do:
          - decision: Part in the migration
            with: {subscriber: in.user}
            answers:
              home with a profile: [{call: Send anew, with: {to: user}}]
              visited from another program:
                - {output: PRIORITY PROFILE REQUEST, with: {link: link, user: in.user}, note: That home may have started long before.}
              none: []
          - nextstate: "-"

      - input: DEFINITIONS-CHANGED
        do:
          - {task: Find those abroad, with: {range: in.range, subscribers: in.subscribers}}
          - for: abroad
            in: users
            do:
              - {call: Send anew, with: {to: abroad}}
          - nextstate: "-"

      - input: PRIORITY PROFILE REQUEST
        do:
          - decision: From where the user is registered
            with: {link: in.link, subscriber: in.user}
            answers:
              true: [{call: Send anew, with: {to: user}}]
              false: [{output: DROPPED, with: {reason: reason}}]
          - nextstate: "-"

      - input: PRIORITY PROFILE UPDATE
        do:
          - {task: Store the profile, with: {update: in}}
          - decision: Stored
            value: reason == ""
            answers:
              true: [{output: PRIORITY PROFILE UPDATE RES, with: {link: link, user: in.user, serial: in.serial}}]
              false: [{output: DROPPED, with: {reason: reason}}]
          - nextstate: "-"

      - input: PRIORITY PROFILE UPDATE RES
        do:
          - {task: Address the user, with: {subscriber: in.user}}
          - decision: Answers the latest
            value: contains(unanswered, user) && unanswered[user].serial == in.serial
            answers:
              true:
                - {reset: Repeat, with: {user: user}}
                - assign: unanswered = remove(unanswered, user)
              false: []
          - nextstate: "-"

      - input: Repeat
        do:
          - decision: Repeats so far
            value: unanswered[in.user].repeats
            answers:
              "< 5":
                - assign: unanswered[in.user].repeats++
                - {call: Send, with: {to: in.user}}
              else:
                - assign: unanswered = remove(unanswered, in.user)
                - {task: Word the silence, with: {user: in.user}}
                - {output: DROPPED, with: {reason: reason}}
          - nextstate: "-"

procedures:
  - procedure: Send anew
    params: {to: pid}
    start:
      - assign: [serial++, "unanswered[to] = Unanswered{serial: serial}"]
      - {call: Send, with: {to: to}}
      - return

  - procedure: Send
    params: {to: pid}
    start:
      - {task: Fetch the profile, with: {user: to}}
      - for: update
        in: updates
        do:
          - {output: PRIORITY PROFILE UPDATE, value: update, with: {serial: "unanswered[to].serial"}}
      - {set: Repeat, after: "5s * (1 << unanswered[to].repeats)", with: {user: to}}
      - return
