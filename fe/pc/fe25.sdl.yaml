# FE25, the entity of a visited SwMI. The sender of a PDU is the user or group that it is
# from or for, and stays so when the PDU is passed on.
sdl: 1
process: FE_25
ref: PC 5.2.6
origin: text
variables:
  home: pid
start:
  - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: DEFINE
        ref: PC 5.2.6#home
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            ref: [PC 5.3.5, SS 9.1]
          - output: DEFINE
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: DEFINE ACK
        ref: PC 5.2.6#visitor
        do:
          - output: DEFINE ACK
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: ASSIGN
        ref: PC 5.2.6#visitor
        do:
          - output: ASSIGN
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: ASSIGN ACK
        ref: PC 5.2.6#home
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            ref: [PC 5.3.5, SS 9.1]
          - output: ASSIGN ACK
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: INTERROGATE
        ref: PC 5.2.6#home
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            ref: [PC 5.3.5, SS 9.1]
          - output: INTERROGATE
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: INTERROGATE ACK
        ref: PC 5.2.6#visitor
        do:
          - output: INTERROGATE ACK
            value: in
            to: sender
            as: sender
          - nextstate: "-"
