errata:
  - erratum: tpi-inferred-lines
    ref: [TPI annex B, TPI 5.4]
    trouble: The figures' labels and their places on the page could be read (from V1.3.1), but not the lines between them.
    decision: >-
      Clause 5.4 settles every connection. A symbol with origin figure is drawn there, and the way to it is inferred.
      Abbreviated labels are spelt out, and a run of symbols that a figure repeats is written once, as a procedure.
  - erratum: tpi-basic-call
    ref: TPI annex B
    trouble: The figures input and output basic call PDUs but leave the basic call itself out, and two entities may add to one PDU.
    decision: An entity hears of a basic call PDU by a signal On X, and hands its part of an outgoing one to call control as With X.
  - erratum: tpi-state-names
    ref: [TPI 5.3, TPI 5.4, TPI figure B.3]
    trouble: The same states go by other names in the procedures and the figures.
    decision: The names of 5.3 are the states.
  - erratum: tpi-store-name-first
    ref: [TPI figure B.2, TPI figure A.3]
    trouble: Sheets 4 and 5 store the caller's name after the INFORM that needs it.
    decision: It is stored first, as the sequence of figure A.3 demands.
  - erratum: tpi-roles
    ref: [TPI figure B.3, TPI figure B.4]
    trouble: One state and signal appears on several sheets, once for each role of the SwMI.
    decision: One transition, which first decides the role.
  - erratum: tpi-talking-figure
    ref: TPI figure B.4
    trouble: TPI-Name-Requested has no input for a release, and the first demand is labelled D-TX DEMAND.
    decision: The release is added, and the demand is U-TX DEMAND.
  - erratum: tpi-sequence-labels
    ref: [TPI figure A.1, TPI figure A.5, TPI figure A.6]
    trouble: The sequences show ISI PDUs going to a radio, INFORM with U-CONNECT, and TX PRIORITY REQ with ISI-TX GRANTED.
    decision: The text holds. They are D-TX GRANTED, D-CONNECT and TX DEMAND PRIORITY.
  - erratum: tpi-identity-in-inform
    ref: [TPI table 14, TPI figure B.2, TPI figure B.3]
    trouble: >-
      Connectors 2 and 3 of figure B.2 put the identity in INFORM or leave it out against note 3 of the table,
      and sheet 4 of figure B.3 gives D-CONNECT ACKNOWLEDGE an INFORM with only a name.
    decision: The table's note and the text of 5.4 hold on every branch.
  - erratum: tpi-setup-identity
    ref: [TPI 5.4.3.1.1, TPI 5.4.3.1.2, TPI figure B.3]
    trouble: >-
      Sheet 3 names the caller in an individual call's D-SETUP only if it talks first, and in a group call's only
      if an INFORM came. The text asks for it without these conditions.
    decision: The text holds.
  - erratum: tpi-setup-indication
    ref: [TPI 5.4.1.1, TPI figure B.1]
    trouble: The figure reports the party of every D-SETUP as the talker, even when nobody talks.
    decision: It is reported only if the floor is granted to another user or an INFORM comes with it.
  - erratum: tpi-individual-setup-inform
    ref: [TPI figure B.1, TPI figure B.3, TPI 5.6.2]
    trouble: The radio takes only the identity from an individual call's D-SETUP, to which the SwMI's figure adds an INFORM.
    decision: That INFORM is read too. The two outputs, talking party identity and TPI information, are both INFORM ind.
  - erratum: tpi-symbol-order
    ref: [TPI figure B.2, TPI figure B.3]
    trouble: >-
      Connector 2 of figure B.2 sends ISI-SETUP before D-SETUP, and the others after it. Figure B.3 asks about the options
      between its outputs, though the INFORM in D-SETUP already depends on them.
    decision: >-
      D-SETUP always goes first. The options are read once, before any output, and asked again to choose the state.
      On sheet 3, one decision stands for the two that ask whether an individual call's caller talks.
  - erratum: tpi-local-call
    ref: [TPI 5.3.3, TPI 5.4.3.1.1]
    trouble: The served user SwMI's options are described for a call over the ISI only.
    decision: Within one SwMI the states are the same, nothing is requested, and name and priority are read on the spot.
  - erratum: tpi-failed-sending
    ref: [TPI 5.4.2.2, TPI 5.4.3.2]
    trouble: Nothing says how a SwMI sees that a name or a priority has failed to arrive, nor how often it may ask again.
    decision: It has failed if its carrier comes without it and no error has refused the request. Each is asked for again once.
  - erratum: tpi-bis-answer
    ref: [TPI 5.2.1.12, TPI 5.4.4.2]
    trouble: No procedure answers NAME REQ BIS.
    decision: It is answered like NAME REQ, but at once, in a FACILITY message.
  - erratum: tpi-group-through-connect
    ref: TPI 5.6.3.2
    trouble: The group controlling SwMI is said to send NAME ACK with ISI-THROUGH CONNECT, though nobody asks it for a name.
    decision: It sends the INFORM that ISI-CONNECT would carry. A NAME ACK beside it supplies the name if that INFORM has none.
  - erratum: tpi-define-range
    ref: [TPI table 12, TPI table 4]
    trouble: A DEFINE for a range has room for two names, yet there should be one for each identity.
    decision: If both bounds have the same name, or none, all of the range gets it. Otherwise the range is not supported.
  - erratum: tpi-shared-name
    ref: [TPI 5.2.1.3, TPI table 18]
    trouble: Two users may be given one name, and the reply to an interrogation has room for one identity.
    decision: The lowest identity that the interrogating user may see is given.
  - erratum: tpi-unknown-short-number
    ref: [TPI 5.2.2.1, TPI table 11]
    trouble: A reply cannot hold a short number, so it cannot name one that stands for nobody.
    decision: Unknown short numbers share one failure reply that names no party.
  - erratum: tpi-partly-subscribed
    ref: [TPI table 26, TPI 5.2.2.5]
    trouble: Nothing says what comes of activating speech and data for someone who subscribes for only one.
    decision: What is subscribed changes, and the state in the reply shows it. The request fails only if it concerns nothing subscribed.
  - erratum: tpi-reply-identities
    ref: [TPI 5.4.7.1.2, SS 8.4.1]
    trouble: A distant home SwMI may reply with SSIs alone, which the radio would complete with the network that it is in.
    decision: The general rule holds. Replies over the ISI give full identities.
  - erratum: tpi-emergency-access
    ref: TPI 4.3
    trouble: Emergency is one of a request's three access priorities, yet no request should use it, and nothing says what becomes of one that does.
    decision: A radio may reserve it for emergency calls, and then sends such a request at high. Those of the reference network do.
