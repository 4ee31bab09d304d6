# The wire form of the identities that package ss packs into one number.
sdl: 1
elements:
  - element: Extension
    ref: SS table 13
    rows:
      - {row: Country code, field: MCC, length: 10}
      - {row: Network code, field: MNC, length: 14}

  - element: Subscriber identity
    ref: [PPC table 38, PC table 21, PPC 5.5.14, PC 5.5.13]
    rows:
      - {row: Short subscriber identity, field: SSI, length: 24}
      - row: Subscriber extension present
        length: 1
        selector: true
        ref: [PPC table 37, PC table 20, PPC 5.5.13, PC 5.5.12]
      - row: Mobile network identity
        field: MNI
        as: Extension
        when: {Subscriber extension present: 1}
        erratum: pc-mni-type
