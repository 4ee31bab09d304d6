errata:
  - erratum: ppc-management-figures
    ref: [PPC figure 2, PPC figure 6, PPC figure 12, PPC figure 14, PPC 5.2.3.1, PPC 5.2.5, PPC 5.3.2.2]
    trouble: No figure handles WITHDRAW or REMOVE, and FE21 has no input for the ASSIGN ACK that reaches its block.
    decision: They are added from the primitives and the text.
  - erratum: ppc-figure-2-asterisk
    ref: [PPC figure 2, PPC 5.2.1]
    trouble: The four transitions end in a state symbol with an asterisk, which SDL does not allow there.
    decision: Read as a dash. FE1 has only the one state.
  - erratum: ppc-define-user
    ref: [PPC figure 14, PPC figure 13]
    trouble: FE25 relays a DEFINE-USER that no table defines, and not the ASSIGN that its block diagram lists.
    decision: DEFINE-USER is ASSIGN.
  - erratum: ppc-withdrawn
    ref: [PPC 5.2.3.1, PPC 5.4.9]
    trouble: Nothing says how a withdrawal differs from a deactivation, or how it is undone.
    decision: The operator's default applies after a deactivation and not after a withdrawal. The next accepted activation gives the service back.
