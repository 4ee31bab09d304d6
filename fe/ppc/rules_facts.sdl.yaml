# What the rules of pre-emption ask of the SwMI. The ready hosts answer from their Exchange.
sdl: 1
private: true
ref: PPC-S1 4.1.1
origin: added
note: The standards leave the inside of a SwMI open.
constants:
  Lowest pre-emptive: {value: 12, ref: PPC table 36}
  Lowest taking a user: {value: 14, ref: PPC table 36}
  Emergency priority: {value: 15, ref: PPC table 36}
  Longest warning: {value: 10, ref: PPC table 39, note: In seconds.}
  Most parties named: {value: 31, ref: PPC table 27}
types:
  - enum: Whom
    note: Which of a call's participants a signal is for.
    values: [everyone, those here, calling party, called party]
  - struct: Entitlement
    note: What is stored for the caller, or the called group, and the call's basic service.
    fields:
      barred: {type: bool, note: "The service is withdrawn, or the store cannot be read."}
      level: {type: optional int, note: Absent if nothing is defined.}
      non member: optional int
      outsider: {type: bool, note: The caller is no member of the group.}
  - struct: Claim
    note: The call whose channel is promised to another. Its identifier is 0 if there is none.
    fields: {call: int, calling: Identity}
procedures:
  # The operator's choices
  - {procedure: Level of, external: true, params: {priority: int}, returns: int}
  - {procedure: Default level, external: true, returns: int}
  - {procedure: Level in congestion, external: true, params: {priority: int}, returns: int}
  - {procedure: Fewest victims, external: true, returns: bool}

  # Users and groups
  - {procedure: Entitlement for, external: true, params: {call: Call}, returns: Entitlement}
  - {procedure: Is here, external: true, params: {user: Identity}, returns: bool}
  - {procedure: Is outside TETRA, external: true, params: {user: Identity}, returns: bool}
  - {procedure: Is hidden, external: true, params: {user: Identity}, returns: bool}
  - {procedure: Is barred from calls, external: true, params: {user: Identity}, returns: bool}
  - {procedure: Holds calls, external: true, params: {user: Identity}, returns: bool}
  - {procedure: Listens in, external: true, params: {user: Identity}, returns: bool, note: By ambience or discreet listening.}
  - {procedure: Listens discreetly, external: true, params: {user: Identity}, returns: bool}
  - {procedure: Members of, external: true, params: {group: Identity}, returns: list of Identity}
  - {procedure: Listeners of, external: true, params: {call: Call}, returns: list of Identity, note: The members here who can be offered a group call.}
  - {procedure: Address of, external: true, params: {user: Identity}, returns: pid}
  - {procedure: Address in, external: true, params: {call: int, whom: Whom}, returns: pid}

  # Calls and channels
  - {procedure: Other calls of, external: true, params: {user: Identity, but: int}, returns: list of Call, note: Oldest first.}
  - {procedure: Far calls of, external: true, params: {user: Identity}, returns: list of Call, note: Those here whose far end it is.}
  - {procedure: Call with, external: true, params: {user: Identity, call: int}, returns: optional Call, note: Absent if the user is no longer in it.}
  - {procedure: Parties of, external: true, params: {call: int}, returns: list of Identity}
  - {procedure: No channel free, external: true, returns: bool}
  - {procedure: Claimed by, external: true, params: {call: int}, returns: Claim}
  - {procedure: Holder claimed by, external: true, params: {call: int}, returns: Call, note: The same call in full.}

  # These change what the SwMI has on record, so no decision calls them.
  - {procedure: Reserve user, external: true, params: {call: int, user: Identity}}
  - {procedure: Give up user, external: true, params: {call: int, user: Identity}}
  - {procedure: Clear call, external: true, params: {call: int}}
  - {procedure: Seize a channel, external: true, params: {call: int}, returns: bool, note: True if the call then has one.}
  - {procedure: Claim the weakest, external: true, params: {call: int, level: int, spare: int}, returns: optional Call}
  - {procedure: Claim from, external: true, params: {call: int, victim: int}, returns: optional Call}
