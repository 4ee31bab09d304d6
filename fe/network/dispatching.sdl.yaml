sdl: 1
ref: TPI 5.6.3
origin: added
note: Just enough of Call Authorized by Dispatcher, which is not transcribed, to put a diverted call through.
signals:
  - signal: CAD AUTHORIZE
    note: For the SwMI where the caller is registered. A dispatcher who is in the call leaves, and the call goes on to whom it was for.
    params: {caller: Identity}
  - signal: CAD INTERCEPTED
    note: From the caller's SwMI. The call waits for CAD AUTHORIZE, and no call to the dispatcher is made.
    params: {dispatcher: Identity, calling: Identity, called: Identity}
---
sdl: 1
private: true
ref: TPI 5.6.3
origin: added
note: Hands a dispatcher's authorization to the call concerned.
signals:
  - signal: DISPATCHER-GONE
    note: A call sends it to itself, so that a new set-up does not overtake the release of the dispatcher.
process: Dispatching
variables: {target: pid, reason: string}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: CAD AUTHORIZE
        do:
          - decision: The caller is with a dispatcher
            with: {caller: in.caller}
            answers:
              true: [{output: CAD AUTHORIZE, value: in, to: target}]
              false: [{output: DROPPED, with: {reason: reason}}]
          - nextstate: "-"
