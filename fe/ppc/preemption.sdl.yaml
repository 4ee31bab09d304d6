# The data and primitives that the call-related processes share.
sdl: 1
use: [../ss, ../cmce, ../isi, ../swmi]
types:
  - enum: Outlook
    ref: PPC-S1 4.2.2.2
    origin: added
    note: How a pre-emption stands. Calls come and go while it waits.
    values: [due, needless, refused]
  - enum: Notice
    ref: PPC-S1 4.2.2.2
    origin: added
    erratum: ppc-one-warning
    note: A set-up has one time to pre-emption, for all whom it warns.
    values: [not given, running, over]
  - struct: Victim
    ref: PPC 5.2.4.1
    origin: added
    note: A call that is to lose its channel, or a user.
    fields:
      call: int
      individual: bool
      party: {type: Identity, note: The user or group that is taken from it; 0 if its channel is.}
      released: {type: pid, note: Those who are to get D-RELEASE.}
      remaining: {type: pid, note: Those who are left in it then; null if it ends.}
      ending: {type: bool, note: "It ends whether or not its channel is taken, so nobody in it is warned."}
      cause: {type: Disconnect cause, note: Why it does.}
  - struct: Plan
    ref: PPC 5.2.4.1
    origin: added
    note: What the host has worked out for the symbols that follow.
    fields:
      ends: Ends
      outlook: Outlook
      refusal: Refusal
      dispatcher: {type: optional Identity, note: Who would have had to authorize the call.}
      victim: {type: Victim, note: The one being dealt with.}
      pending: {type: list of Victim, note: The calls that called users have yet to leave.}
      due: {type: bool, note: One of those can be dealt with now.}
      accepted: {type: bool, note: The called user has taken the individual call.}
      left: {type: int, note: The individual call that a called user has just left.}
      warned: {type: pid, note: Whom the drawn warning is for.}
      also_warned: list of pid
      time: {type: duration, note: From the warning to the pre-emption.}
      removed: {type: list of pid, note: Those whom the group call of the victim loses.}
      pre_empted: list of Pre-empted party
      notice: Notice
      spared: {type: bool, note: The call has got another channel than the victim's.}
      ask: {type: bool, note: Another SwMI is to be asked before anybody is warned or cleared.}
      ahead: {type: bool, note: The set-up need not wait for the time to pre-emption.}
      offered: {type: bool, note: The D-SETUP has gone out.}
      later: {type: list of Identity, note: Members who are not yet to be offered the call.}
      ready: {type: list of pid, note: Those of them whose turn has come.}
signals:
  - signal: IMPENDING-PRE-EMPTION ind
    ref: [PPC 4.2.11, PPC table 11]
    params:
      time_to_pre_emption: {type: optional int, note: In seconds.}
  - signal: USER-PRE-EMPTED ind
    ref: [PPC 4.2.12, PPC table 12]
    params:
      parties: {type: list of Pre-empted party, note: Empty if their identities are not given.}
