standard: DOC
title: A made-up <i>dialling</i> protocol
edition: V1
requirements:
  1: Scope
  4:
    title: Overview
    shall a: {summary: Repeat a call., see: 5.2}
  5: Procedures
  5.1:
    title: Numbers
    shall positive: Refuse a number below one.
    shall long: Refuse a long number.
    should log: "=SUM(A1) \"quoted\" | <script>alert(2)</script>\nsecond line"
  5.2:
    title: Attempts
    shall retry: Try again when the timer runs out.
    shall limit: Give up after two attempts.
    shall tone: {summary: Play a tone., embedder: There is no loudspeaker.}
  5.10:
    title: Answer
    shall stop: Stop the timer.
  6:
    title: Charging
    not applicable: Calls are free.
    shall a: Count the seconds.
  table 1: Dial
  table 2: Release
  table 3: Tariff
  figure 3: Caller
