errata:
  - erratum: priority-wide-ranges
    ref: [PC 5.5.6, PPC 5.5.6, SS 8.3.2]
    trouble: A range may span sixteen million identities, and neither service has a code for a range that is not supported.
    decision: >-
      A range of any width is answered, its unallocated parts as ranges of unknown identities. One that holds more
      subscribers than the operator's limit, runs backwards or spans networks is refused whole as parameters not valid.
  - erratum: priority-definition-checks
    ref: [PC 5.3.2.1, PPC 5.3.2.1, PC table 16, PPC table 31]
    trouble: FE21 is to check the parameters, but nothing says which fault earns which result.
    decision: >-
      An activation without a priority is insufficient information. A reserved count or basic service, a basic service named
      twice, a priority of the other service and a high value under the low one are parameters not valid. A deactivation
      ignores its priorities, and covers all basic services if it names none.
  - erratum: priority-not-reached
    ref: [PC table 16, PPC table 31, PPC table 33, PPC figure 6]
    trouble: The acknowledgement can say that user A was not reached or refused, yet it is sent before the distribution.
    decision: >-
      It says so if a user is known to be out of reach, unless it must say that values were changed. The change is stored
      all the same. A refusal or a silence afterwards shows in interrogation.
  - erratum: priority-assign-ack-identity
    ref: [PC table 4, PC table 8, PPC table 4, PPC table 15]
    trouble: ASSIGN ACK does not say whether it answers for the user or for one of its groups.
    decision: It answers the oldest unanswered ASSIGN that reached its sender with the same values. One that answers none is dropped.
  - erratum: priority-destination
    ref: [PC 5.2.6, PPC 5.2.6, SS 8.4.1]
    trouble: A request goes to "the home SwMI", but its sender and each identity in it may have a different home.
    decision: >-
      It goes to the home of the first identity that it names, and a short identity is of the sender's home. That SwMI
      answers for identities of other networks that they are unknown.
  - erratum: priority-assign-repeated
    ref: [PC 5.3.2.2, PPC 5.3.2.2, PPC figure 6]
    trouble: FE21 may ask for an acknowledgement, but has no timer, and nothing says what it does when none comes.
    decision: >-
      It sends the ASSIGN again after 30, 60 and 90 s, until every user has accepted or refused it or a later change has replaced it.
      A change for one basic service leaves the ASSIGN standing for the other.
      One for a group goes to the whole group again, since only its address says whom it concerns.
