# FE25, the entity of a visited SwMI. The sender of a PDU is the user or group that it is
# from or for, and stays so when the PDU is passed on.
sdl: 1
process: FE_25
ref: [PPC figure 14, PPC figure 13]
variables:
  home: pid
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: DEFINE
        ref: [PPC figure 14, PPC 5.2.6#home]
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            origin: text
            ref: [PPC 5.3.5, SS 9.1]
          - output: DEFINE
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: DEFINE ACK
        ref: [PPC figure 14, PPC 5.2.6#visitor]
        do:
          - output: DEFINE ACK
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: ASSIGN
        erratum: ppc-define-user
        ref: [PPC figure 14, PPC 5.2.6#visitor]
        do:
          - output: ASSIGN
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: ASSIGN ACK
        ref: [PPC figure 14, PPC 5.2.6#home]
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            origin: text
            ref: [PPC 5.3.5, SS 9.1]
          - output: ASSIGN ACK
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: INTERROGATE
        ref: [PPC figure 14, PPC 5.2.6#home]
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            origin: text
            ref: [PPC 5.3.5, SS 9.1]
          - output: INTERROGATE
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: INTERROGATE ACK
        note: The figure misspells the name.
        ref: [PPC figure 14, PPC 5.2.6#visitor]
        do:
          - output: INTERROGATE ACK
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: WITHDRAW
        ref: PPC 5.2.6#home
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            ref: [PPC 5.3.5, SS 9.1]
          - output: WITHDRAW
            value: in
            to: home
            as: sender
          - nextstate: "-"

      - input: WITHDRAW ACK
        ref: PPC 5.2.6#visitor
        origin: text
        erratum: ppc-management-figures
        do:
          - output: WITHDRAW ACK
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: REMOVE
        ref: PPC 5.2.6#visitor
        origin: text
        erratum: ppc-management-figures
        do:
          - output: REMOVE
            value: in
            to: sender
            as: sender
          - nextstate: "-"

      - input: REMOVE ACK
        ref: PPC 5.2.6#home
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Find the home SwMI
            with: {user: sender, routeing: addressee}
            ref: [PPC 5.3.5, SS 9.1]
          - output: REMOVE ACK
            value: in
            to: home
            as: sender
          - nextstate: "-"
