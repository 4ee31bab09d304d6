# A made-up protocol that uses every kind of row. Package parcel adds to its family Item.
sdl: 1
encoding: annex-e
types:
  - {enum: Class, values: {first: 1, second: 2}}
  - {enum: Outcome, open: true, values: {delivered: 0, held: 1, lost: 2}}
  - {native: Code, comparable: true}
families:
  - {family: Message, key: {Message type: 3}}
  - {family: Item, key: {Service: 3, Kind: 2}}
elements:
  - element: Address
    ref: POST table 1
    rows:
      - {row: Form, length: 2, selector: 1..2}
      - {row: House, length: 6, when: {Form: 1..2}}
      - {row: Postcode, as: Code, when: {Form: 2}}
  - element: Stamp
    rows:
      - {row: Class, length: 2, as: Class}
      - {row: Surcharge, length: 3, type: 2}
pdus:
  - pdu: SEND
    family: Message
    ref: POST table 2
    rows:
      - {row: Message type, length: 3, value: 1, also: 5}
      - {row: Unsigned, field: signed, length: 1, as: bool, inverted: true}
      - {row: Range type, field: range, length: 2, pair: 3, values: 1..3}
      - {row: Recipient, field: recipients, as: Address, repeat: Range type}
      - {row: Stamp, as: Stamp, type: 2}
      - {row: Sender form, length: 2, type: 2, selector: 1..2}
      - {row: Sender, length: 4, when: {Sender form: 1..2}}
      - {row: Sender town, length: 4, when: {Sender form: 2}}
      - {row: Weight, length: 5, type: 3, id: 2}
      - {row: Item, field: items, as: Item, type: 3, id: 4, repeat: true}
      - {row: Stop, field: stops, length: 4, type: 4, id: 7}
      - {row: Greeting, type: 3, id: 9}

  - pdu: REPORT
    family: Message
    rows:
      - {row: Message type, length: 3, value: 2}
      - {row: Spare, length: 1, value: 0, also: 1}
      - {row: Outcome, length: 2, as: Outcome}
      - {row: Paid, length: 1, as: bool, when: {Outcome: [delivered, held]}, optional: false}
      - {row: Due, length: 4, when: {Outcome: held, Paid: false}}
      - {row: Place, as: Address, when: {Outcome: lost}, optional: false}
      - {row: Number of tries, length: 2, when: {Outcome: 0..1}}
      - {row: Day, field: days, length: 3, repeat: Number of tries}
      - {row: Rang, length: 1, as: bool, repeat: Number of tries}

  - pdu: SACK
    family: Message
    encoding: plain
    rows:
      - {row: Message type, length: 3, value: 3}
      - {row: Number of items, length: 2}
      - {row: Length, length: 4}
      - {row: Item, field: items, as: Item, length: Length, repeat: Number of items}
      - {row: Checked, length: itemCount()}
      - {row: Shelf, field: shelves, length: 2, repeat: itemCount()}
      - {row: Seal, field: seals, length: 2, repeat: 2}
      - {row: Label, field: labels, length: 3, repeat: rest}

  - pdu: REFUSED
    family: Item
    rows:
      - {row: Service, length: 3, values: 0..5}
      - {row: Kind, length: 2, value: 0}

  - pdu: OTHER ITEM
    family: Item
    rows:
      - {row: Service, length: 3}
      - {row: Kind, length: 2}
      - {row: Contents, length: rest}

  - pdu: CRATE
    family: Item
    encoding: plain
    rows:
      - {row: Service, length: 3, value: 1}
      - {row: Kind, length: 2, value: 1}
      - {row: Inside, as: Item, length: rest}
