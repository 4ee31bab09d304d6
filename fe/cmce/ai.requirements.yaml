# What the three services take from the air interface. The titles name the subjects, in our words.
standard: AI
title: "TS 100 392-2: air interface"
edition: V3.10.1
partial: true
requirements:
  14.7:
    title: Call control PDUs
    shall type: Begin each PDU with a five-bit type, numbered apart for each direction.
  14.8:
    title: Coding of elements
    shall codes: Give each element its listed length and codes.
  14.8.20: External subscriber number
  14.8.22: Facility
  14.8.47: TX demand priority
  29.5.4.2: Packing of seven-bit text
  annex E:
    title: Encoding rules
    shall optional: Mark optional elements with O-, P- and M-bits, and pass over unknown ones.
  table 14.3: Call control timers
  table 14.4: D-ALERT
  table 14.5: D-CALL PROCEEDING
  table 14.6: D-CALL RESTORE
  table 14.7: D-CONNECT
  table 14.8: D-CONNECT ACKNOWLEDGE
  table 14.9: D-DISCONNECT
  table 14.11: D-INFO
  table 14.12: D-RELEASE
  table 14.13: D-SDS-DATA
  table 14.14: D-STATUS
  table 14.15: D-SETUP
  table 14.16: D-TX CEASED
  table 14.17: D-TX CONTINUE
  table 14.18: D-TX GRANTED
  table 14.19: D-TX INTERRUPT
  table 14.20: D-TX WAIT
  table 14.21: U-ALERT
  table 14.22: U-CALL RESTORE
  table 14.23: U-CONNECT
  table 14.24: U-DISCONNECT
  table 14.26: U-INFO
  table 14.27: U-STATUS
  table 14.28: U-SDS-DATA
  table 14.29: U-RELEASE
  table 14.30: U-SETUP
  table 14.31: U-TX CEASED
  table 14.32: U-TX DEMAND
  table 14.33: CMCE FUNCTION NOT SUPPORTED
  table 14.46: Call priority
  table 14.55: Disconnect cause
  table 29.29: Text coding scheme
