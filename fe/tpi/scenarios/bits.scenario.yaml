# Worked out from the printed tables, without the codecs.
# In a mask the first user is the last bit sent. The profiles have no optional part, so they have no O-bit.
scenario: ACTIVATE is laid out as its table says
ref: [TPI table 10, TPI 5.2.1.1, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 14,
  SS 8.4.1, SS table 11, SS table 12, SS table 13, TPI table 24, TPI 5.2.2.5#coding]
steps:
  - pdu: ACTIVATE
    with:
      parties: [{short number: 200}, {ssi: 7}, {ssi: 8, extension: 262-1001}]
      activation request: {speech: {activation: activate, name: true}, data: {activation: no change}}
    bits: 3:6 00101 0011 00 200:8 01 7:24 10 8:24 262:10 1001:14 01 1 0 10 0 0 0
  - pdu: ACTIVATE
    with: {range: true, parties: [{ssi: 100}, {ssi: 104}], activation request: {data: {activation: activate, priority: true}}}
    bits: 3:6 00101 1111 01 100:24 01 104:24 00 0 0 01 0 1 0
---
scenario: ACTIVATE ACK is laid out as its table says
ref: [TPI table 11, TPI 5.2.1.2, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 14,
  SS 8.4.1, SS table 12, SS table 13, SS table 9, TPI 5.2.2.18, SS 8.3.2, TPI table 25, TPI 5.2.2.6, TPI table 26,
  TPI 5.2.2.7#coding, SS table 23, TPI 5.2.2.4, SS 8.4.5]
steps:
  - pdu: ACTIVATE ACK
    with:
      parties: [{ssi: 7}, {ssi: 8, extension: 262-1001}, {ssi: 9}]
      successful: true
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
    bits: 3:6 00110 0011 01 7:24 10 8:24 262:10 1001:14 01 9:24 0 1 1 1 1 0 1 0 0 0 0
  - pdu: ACTIVATE ACK
    with:
      range: true
      parties: [{ssi: 100}, {ssi: 104}]
      mask: [true, false, true, false, false]
      failure cause: unknown TETRA identity
    bits: 3:6 00110 1111 01 100:24 01 104:24 1 00101 0 010 0
  - pdu: ACTIVATE ACK
    with: {range: true, parties: [{ssi: 100}, {ssi: 104}], failure cause: range not supported}
    bits: 3:6 00110 1111 01 100:24 01 104:24 0 0 011 0
---
scenario: DEFINE is laid out as its table says
ref: [TPI table 12, TPI 5.2.1.3, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, TPI 5.2.2.1,
  TPI 5.2.2.2, TPI 5.2.2.3, TPI 5.2.2.8, SS table 14, SS 8.4.1, SS table 11, SS table 12, SS table 13, TPI 5.2.2.17,
  TPI 5.2.2.19, TPI 5.2.2.22, SS table 17, SS table 15, SS 8.4.2]
steps:
  - pdu: DEFINE
    with: {parties: [{address: {ssi: 7}, name: {scheme: ISO 8859-1, text: "Ann"}}, {address: {short number: 200}}]}
    bits: 3:6 00111 0010 01 7:24 1:7 24:8 0x41:8 0x6e:8 0x6e:8 00 200:8 0:7 0:8 0
---
scenario: DEFINE ACK is laid out as its table says
ref: [TPI table 13, TPI 5.2.1.4, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 14,
  SS 8.4.1, SS table 12, SS table 13, SS table 9, TPI 5.2.2.18, SS 8.3.2, TPI table 28, TPI 5.2.2.11, TPI table 26,
  TPI 5.2.2.7#coding, TPI table 27, TPI 5.2.2.10]
steps:
  - pdu: DEFINE ACK
    with:
      parties: [{ssi: 7}, {ssi: 8, extension: 262-1001}, {ssi: 9}]
      mask: [true, true, false]
      successful: true
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
    bits: 3:6 01000 0011 01 7:24 10 8:24 262:10 1001:14 01 9:24 1 011 1 1 1 1 0 1 0 0 0 0
  - pdu: DEFINE ACK
    with: {parties: [{ssi: 7}, {ssi: 8, extension: 262-1001}, {ssi: 9}], failure cause: unknown TETRA identity}
    bits: 3:6 01000 0011 01 7:24 10 8:24 262:10 1001:14 01 9:24 0 0 100 0
  - pdu: DEFINE ACK
    with: {range: true, parties: [{ssi: 100}, {ssi: 104}], failure cause: name too long}
    bits: 3:6 01000 1111 01 100:24 01 104:24 0 0 111 0
---
scenario: INFORM is laid out as its table says
ref: [TPI table 14, TPI 5.2.1.5, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, TPI table 32, TPI 5.2.2.21, SS table 17,
  SS table 15, SS 8.4.2, SS table 14, SS 8.4.1, SS table 12, SS table 13, AI 14.8.47, TPI table 34, TPI 5.2.2.24,
  TPI 5.2.2.13, TPI 5.2.2.19a, SS table 20, SS table 19, SS 8.4.3]
steps:
  - pdu: INFORM
    with: {clir invoked: true}
    bits: 3:6 10001 1 0
  - pdu: INFORM
    with: {clir invoked: true, tx demand priority: emergency}
    bits: 3:6 10001 1 1 0 1 11 0 0
  - pdu: INFORM
    with: {name: {scheme: ISO 8859-1, text: "Ann"}}
    bits: 3:6 10001 0 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0
  - pdu: INFORM
    with: {name: {text: "Bo"}, party: {ssi: 8, extension: 262-1001}, tx demand priority: high, external number: "112"}
    bits: 3:6 10001 0 0:7 14:8 0x42:7 0x6f:7 1 1 10 8:24 262:10 1001:14 1 01 1 3:5 1:4 1:4 2:4 0
  - pdu: INFORM
    with: {party: {ssi: 7}, external number: ""}
    bits: 3:6 10001 0 0:7 0:8 1 1 01 7:24 0 1 0:5 0
  - pdu: INFORM
    with: {clir invoked: true, party: {ssi: 5}}
    bits: 3:6 17:5 1 1 1 1:2 5:24 0 0 0
    note: Only a note forbids this, and keeping to that is for the sender.
    erratum: tpi-party-beside-clir
---
scenario: INTERROGATE is laid out as its table says
ref: [TPI table 15, TPI 5.2.1.6, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 14,
  SS 8.4.1, SS table 11, SS table 12, SS table 13]
steps:
  - pdu: INTERROGATE
    with: {parties: [{short number: 200}, {reserved address type: 3}]}
    bits: 3:6 01001 0010 00 200:8 11 0
---
scenario: INTERROGATE ACK is laid out as its table says
ref: [TPI table 16, TPI 5.2.1.7, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 14,
  SS 8.4.1, SS table 12, SS table 13, TPI table 31, TPI 5.2.2.16, SS table 9, TPI 5.2.2.18, SS 8.3.2, SS table 17,
  SS table 15, SS 8.4.2, TPI table 26, TPI 5.2.2.7#coding, TPI table 29, TPI 5.2.2.14]
steps:
  - pdu: INTERROGATE ACK
    with:
      parties: [{ssi: 7}, {ssi: 8, extension: 262-1001}, {ssi: 9}]
      successful: true
      names: [{scheme: ISO 8859-1, text: "Ann"}, {}, {text: "Bo"}]
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
    bits: 3:6 01010 0011 01 7:24 10 8:24 262:10 1001:14 01 9:24 1 0 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0:7 0:8 0:7 14:8 0x42:7
      0x6f:7 1 1 1 0 1 0 0 0 0
  - pdu: INTERROGATE ACK
    with:
      range: true
      parties: [{ssi: 100}, {ssi: 104}]
      successful: true
      mask: [false, true, false, false, true]
      names: [{scheme: ISO 8859-1, text: "Ann"}, {text: "Bo"}]
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
    bits: 3:6 01010 1111 01 100:24 01 104:24 1 1 10010 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0:7 14:8 0x42:7 0x6f:7 1 1 1 0 1 0 0 0 0
  - pdu: INTERROGATE ACK
    with:
      parties: [{ssi: 7}, {ssi: 8, extension: 262-1001}, {ssi: 9}]
      mask: [false, false, true]
      failure cause: range not supported
    bits: 3:6 01010 0011 01 7:24 10 8:24 262:10 1001:14 01 9:24 0 1 100 010 0
---
scenario: INTERROGATE BY NAME is laid out as its table says
ref: [TPI table 17, TPI 5.2.1.8, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 17,
  SS table 15, SS 8.4.2]
steps:
  - pdu: INTERROGATE BY NAME
    with: {names: [{scheme: ISO 8859-1, text: "Ann"}, {text: "Bo"}]}
    bits: 3:6 01011 0010 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0:7 14:8 0x42:7 0x6f:7 0
---
scenario: INTERROGATE BY NAME ACK is laid out as its table says
ref: [TPI table 18, TPI 5.2.1.9, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 8, TPI 5.2.2.20, SS table 17,
  SS table 15, SS 8.4.2, TPI table 31, TPI 5.2.2.16, SS table 9, TPI 5.2.2.18, SS 8.3.2, SS table 14, SS 8.4.1, SS table 12,
  SS table 13, TPI table 26, TPI 5.2.2.7#coding, TPI table 30, TPI 5.2.2.15]
steps:
  - pdu: INTERROGATE BY NAME ACK
    with:
      names: [{scheme: ISO 8859-1, text: "Ann"}, {text: "Bo"}]
      successful: true
      parties: [{ssi: 7}, {ssi: 8, extension: 262-1001}]
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
    bits: 3:6 01100 0010 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0:7 14:8 0x42:7 0x6f:7 1 0 01 7:24 10 8:24 262:10 1001:14 1 1 1 0 1 0 0
      0 0
  - pdu: INTERROGATE BY NAME ACK
    with:
      names: [{scheme: ISO 8859-1, text: "Ann"}, {text: "Bo"}]
      successful: true
      mask: [false, true]
      parties: [{ssi: 7}]
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
    bits: 3:6 01100 0010 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0:7 14:8 0x42:7 0x6f:7 1 1 10 01 7:24 1 1 1 0 1 0 0 0 0
  - pdu: INTERROGATE BY NAME ACK
    with: {names: [{scheme: ISO 8859-1, text: "Ann"}], failure cause: unknown name}
    bits: 3:6 01100 0001 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0 0 100 0
---
scenario: NAME REQ is laid out as its table says
ref: [TPI table 19, TPI 5.2.1.10, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23]
steps:
  - pdu: NAME REQ
    bits: 3:6 01101 0
---
scenario: NAME ACK is laid out as its table says
ref: [TPI table 20, TPI 5.2.1.11, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, SS table 17, SS table 15, SS 8.4.2,
  AI table 29.29]
steps:
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-1, text: "Ann"}}
    bits: 3:6 01110 1:7 24:8 0x41:8 0x6e:8 0x6e:8 0
  - pdu: NAME ACK
    with: {name: {text: "@ä_Δ"}}
    bits: 3:6 01110 0:7 28:8 0x00:7 0x7b:7 0x11:7 0x10:7 0
  - pdu: NAME ACK
    with: {name: {text: "1€"}}
    bits: 3:6 01110 0:7 21:8 0x31:7 0x1b:7 0x65:7 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-1, text: "Åé"}}
    bits: 3:6 01110 1:7 16:8 0xc5:8 0xe9:8 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-1, text: "xxxxxxxxxxxxxxx"}}
    bits: 3:6 01110 1:7 120:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8 0x78:8
      0x78:8 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-2, text: "Ł"}}
    bits: 3:6 01110 2:7 8:8 0xa3:8 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-5, text: "Я"}}
    bits: 3:6 01110 5:7 8:8 0xcf:8 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-7, text: "Ω"}}
    bits: 3:6 01110 7:7 8:8 0xd9:8 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-13, text: "Ā"}}
    bits: 3:6 01110 11:7 8:8 0xc2:8 0
  - pdu: NAME ACK
    with: {name: {scheme: ISO 8859-15, text: "€"}}
    bits: 3:6 01110 13:7 8:8 0xa4:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 437, text: "é"}}
    bits: 3:6 01110 14:7 8:8 0x82:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 737, text: "Α"}}
    bits: 3:6 01110 15:7 8:8 0x80:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 850, text: "ø"}}
    bits: 3:6 01110 16:7 8:8 0x9b:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 857, text: "ş"}}
    bits: 3:6 01110 19:7 8:8 0x9f:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 861, text: "Þ"}}
    bits: 3:6 01110 21:7 8:8 0x8d:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 866, text: "Я"}}
    bits: 3:6 01110 24:7 8:8 0x9f:8 0
  - pdu: NAME ACK
    with: {name: {scheme: code page 869, text: "Α"}}
    bits: 3:6 01110 25:7 8:8 0xa4:8 0
  - pdu: NAME ACK
    with: {name: {scheme: UTF-16, text: "中𝄞"}}
    bits: 3:6 01110 26:7 48:8 0x4e2d:16 0xd834:16 0xdd1e:16 0
  - pdu: NAME ACK
    with: {name: {scheme: UTF-16, text: "xxxxxxxxxxxxxxx"}}
    bits: 3:6 01110 26:7 240:8 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16 0x78:16
      0x78:16 0x78:16 0x78:16 0
  - pdu: NAME ACK
    with: {name: {scheme: UTF-16}}
    bits: 3:6 01110 26:7 0:8 0
  - pdu: NAME ACK
    with: {name: {scheme: 40, raw: "10110"}}
    bits: 3:6 01110 40:7 5:8 10110 0
---
scenario: NAME REQ BIS is laid out as its table says
ref: [TPI table 21, TPI 5.2.1.12, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23]
steps:
  - pdu: NAME REQ BIS
    bits: 3:6 10010 0
---
scenario: TX PRIORITY REQUEST is laid out as its table says
ref: [TPI table 22, TPI 5.2.1.13, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23]
steps:
  - pdu: TX PRIORITY REQUEST
    bits: 3:6 01111 0
---
scenario: TX DEMAND PRIORITY is laid out as its table says
ref: [TPI table 23, TPI 5.2.1.14, SS table 5, SS 8.1, TPI table 33, TPI 5.2.2.23, TPI table 34, AI 14.8.47, TPI 5.2.2.24]
steps:
  - pdu: TX DEMAND PRIORITY
    bits: 3:6 10000 0
  - pdu: TX DEMAND PRIORITY
    with: {tx demand priority: pre-emptive}
    bits: 3:6 10000 1 1 10 0
---
scenario: Profile is laid out as its table says
ref: [TPI table 35, TPI 5.2.2.25, SS table 5, SS 8.1, TPI table 26, TPI 5.2.2.7#coding, SS table 17, SS table 15, SS 8.4.2]
steps:
  - pdu: Profile
    with:
      activation state: {speech: {subscribed: true, activated: true, name: true}, data: {subscribed: true}}
      name: {scheme: ISO 8859-1, text: "Ann"}
    bits: 000011 1 1 1 0 1 0 0 0 1:7 24:8 0x41:8 0x6e:8 0x6e:8
---
scenario: Profile Ack is laid out as its table says
ref: [TPI table 36, TPI 5.2.2.26, SS table 5, SS 8.1, TPI table 26, TPI 5.2.2.7#coding]
steps:
  - pdu: Profile Ack
    with: {activation state: {data: {subscribed: true, activated: true, priority: true}}, sends names: true}
    bits: 000011 0 0 0 0 1 1 0 1 1
---
scenario: INFORM has no name beside CLIR
ref: TPI table 14
steps:
  - {pdu: INFORM, with: {clir invoked: true, name: Alice}, refused: Mnemonic name}
---
scenario: An activation and an interrogation name at least one party
ref: [TPI 5.2.1.1#addresses, TPI 5.2.1.6#addresses, SS table 8]
steps:
  - {pdu: ACTIVATE, bits: "3:6 5:5 0000 01 0 0 01 0 0 0", refused: Range type}
  - {pdu: ACTIVATE, with: {parties: []}, refused: Range type}
  - {pdu: INTERROGATE, bits: "3:6 9:5 0000 0", refused: Range type}
  - {pdu: INTERROGATE, with: {parties: []}, refused: Range type}
