# Which call loses its channel, and which gets the next channel or a user who has become free. Register calls these.
sdl: 1
private: true
use: [../ss]
origin: text
ref: PPC-S1 4.1.1#victim
types:
  - struct: Holder
    origin: added
    note: A call that has a channel.
    fields:
      call: int
      opened: {type: int64, note: Lower for an older call.}
      retention: int
      claimed: {type: optional int, note: The retention value of the call to which its channel is promised.}
  - struct: Waiter
    origin: added
    note: A call that queues for a channel, or waits for a user.
    fields: {call: int, priority: int}
procedures:
  - procedure: Oldest holders
    external: true
    note: The oldest of each set of holders whose values are alike, other than one call.
    params: {spare: int}
    returns: list of Holder
  - {procedure: Oldest waiters, external: true, returns: list of Waiter, note: The oldest of each priority.}
  - {procedure: Waiters for, external: true, params: {user: Identity}, returns: list of Waiter, note: Oldest first.}

  - procedure: Which call falls
    note: Gives 0 if every call is protected against the level.
    params: {level: int, spare: {type: int, note: "A call that may not be chosen, or 0."}}
    returns: int
    variables: {victim: Holder}
    start:
      - for: holder
        in: Oldest_holders(spare)
        do:
          - decision: Level above its retention value
            value: level > Defence_of(holder)
            ref: [PPC-S1 4.1.1#protected, PPC-S1 4.2.3.2#protected]
            answers:
              false: []
              true:
                - decision: It falls before the victim so far
                  value: victim.call == 0 || Falls_before(holder, victim)
                  answers:
                    true: [{assign: victim = holder}]
                    false: []
      - return: victim.call

  - procedure: Falls before
    ref: [PPC-S1 4.1.1#victim, PPC-S1 4.2.2.2]
    note: The oldest call with the lowest retention value is released.
    params: {one: Holder, other: Holder}
    returns: bool
    start:
      - decision: Retention values differ
        value: Defence_of(one) != Defence_of(other)
        answers:
          true: [{return: Defence_of(one) < Defence_of(other), excuse: {comparison: They differ.}}]
          false: []
      - decision: Just one is promised to a call
        value: present(one.claimed) != present(other.claimed)
        origin: added
        note: The other goes first, so that both claimants get a channel.
        erratum: ppc-two-claimants
        answers:
          true: [{return: present(other.claimed)}]
          false: [{return: one.opened < other.opened, excuse: {comparison: No two calls are of one age.}}]

  - procedure: Defence of
    note: The retention value that a newcomer has to beat for a channel.
    params: {holder: Holder}
    returns: int
    start:
      - decision: Promised to a call
        value: present(holder.claimed)
        origin: added
        note: That call's value then defends it too.
        erratum: ppc-two-claimants
        answers:
          true: [{return: "max(holder.retention, value(holder.claimed))"}]
          false: [{return: holder.retention}]

  - procedure: Which call is served
    ref: [PC 3.1, PPC-S1 4.3.15]
    erratum: pc-queue
    note: The highest priority gets a channel that has come free, and of equal ones the oldest. Gives 0 if no call queues.
    returns: int
    variables: {first: Waiter}
    start:
      - for: waiter
        in: Oldest_waiters()
        do:
          - decision: A higher priority
            value: first.call == 0 || waiter.priority > first.priority
            excuse: {comparison 2: The list has one waiter of each priority.}
            answers:
              true: [{assign: first = waiter}]
              false: []
      - return: first.call

  - procedure: Turns for a user
    ref: [PC 3.1, PPC-S1 4.3.15#precedence]
    erratum: pc-queue
    note: The order in which the calls that wait for a user try again. The highest priority goes first, and of equal ones the oldest.
    params: {user: Identity}
    returns: list of Waiter
    variables: {before: list of Waiter, after: list of Waiter, turns: list of Waiter}
    start:
      - for: waiter
        in: Waiters_for(user)
        do:
          - assign: ["before = []Waiter{}", "after = []Waiter{}"]
          - for: older
            in: turns
            do:
              - decision: A higher priority
                value: waiter.priority > older.priority
                answers:
                  true: [{assign: "after = append(after, older)"}]
                  false: [{assign: "before = append(before, older)"}]
          - assign: turns = append(before, waiter) + after
      - return: turns
