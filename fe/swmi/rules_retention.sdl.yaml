# What a call is worth against one that would pre-empt it. Exchange.Rank calls this for a call whose user has Call Retention.
sdl: 1
private: true
origin: text
ref: PPC-S1 4.3.30
procedures:
  - {procedure: Retention for, external: true, ref: PPC-S1 4.1.1#mapping, params: {priority: int}, returns: int, note: The operator's value.}

  - procedure: Retention of
    erratum: ppc-whose-retention
    note: A user's Call Retention can only raise the value.
    params:
      priority: int
      of caller: {type: int, note: What the caller has asked for.}
      of called: {type: int, note: What the user first called has asked for; 0 in a group call.}
    returns: int
    variables: {retention: int}
    start:
      - {task: Take the value of the call's priority, assign: retention = Retention_for(priority), ref: PPC-S1 4.1.1#mapping}
      - {task: Raise it to the caller's, assign: "retention = max(retention, of_caller)"}
      - {task: Raise it to the called user's, assign: "retention = max(retention, of_called)"}
      - return: retention
