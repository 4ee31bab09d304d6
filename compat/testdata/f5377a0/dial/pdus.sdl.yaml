sdl: 1
encoding: annex-e
pdus:
  - pdu: RELEASE
    ref: DOC table 2
    rows:
      - {row: Cause, length: 5}
      - {row: Colour, length: 2, type: 2}
      - {row: Tariff, length: 6, type: 2, ref: DOC table 3}
