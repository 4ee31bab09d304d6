errata:
  - erratum: tpi-demand-priority-row
    ref: [TPI table 23, TPI table 34]
    trouble: TX DEMAND PRIORITY exists to carry a priority and has no row for one.
    decision: A type 2 row of two bits is added. The printed form decodes with the priority absent.
  - erratum: tpi-eight-bit-elements
    ref: [TPI table 24, TPI table 26]
    trouble: Most sub-elements of the activation request and state are conditional, but every PDU gives the whole element eight bits.
    decision: Always eight bits. A sub-element that does not apply is 0.
  - erratum: tpi-by-name-conditions
    ref: TPI table 18
    trouble: The address type is marked mandatory, and the activation state points to the note about the mask.
    decision: Both are there only when the result is 1, as in table 16.
  - erratum: tpi-empty-name
    ref: TPI table 16
    trouble: Note 6 forbids a name of length 0, yet groups and some users have no name.
    decision: Length 0 says that there is none.
  - erratum: tpi-profile-name-length
    ref: [TPI table 35, SS 8.4.2]
    trouble: The profile's note counts the name's length in octets. Everywhere else it counts bits.
    decision: Bits.
  - erratum: tpi-define-activation
    ref: [TPI table 4, TPI table 12]
    trouble: The DEFINE primitive has an activation request for which the PDU has no row.
    decision: The PDU holds. Activation goes by ACTIVATE.
  - erratum: tpi-failure-causes
    ref: [TPI 5.2.2.4, TPI table 27, SS table 23]
    trouble: The activation failure causes give an unknown identity and an unsupported range other codes than the three remaining cause tables do.
    decision: Each table is a type of its own, coded as printed.
  - erratum: tpi-repeats-under-mask
    ref: [TPI table 16, TPI table 18, SS 8.3.2]
    trouble: The general rules forbid repeating a reply's elements under a range or a mask. These two tables repeat names and identities there.
    decision: The tables hold. There is one item for each set bit of the mask or, without a mask, for each user named.
  - erratum: tpi-party-beside-clir
    ref: TPI table 14
    trouble: Note 3 allows the talking party only without SS-CLIR, but the row is type 2, so its P-bit is sent either way and a PDU can have both.
    decision: The codec takes both, so that what is received can be passed on unchanged. The entities never send both, and a radio shows no party beside SS-CLIR.
