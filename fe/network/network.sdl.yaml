sdl: 1
private: true
system: Network
ref: [PPC 6.12, PC 6.8]
origin: added
note: Radios and SwMIs, as many as the host adds. A frame or an ISI signal for one that is not in this system goes to the environment.
blocks:
  - block: SwMI
    count: 0
    instances:
      - {process: Air, max: 1, gateway: true}
      - {process: ISI, max: 1, gateway: true}
      - {process: Protocol Control, max: 1, gateway: true}
      - {process: Facility, max: 1, gateway: true}
      - {process: pc.FE_21, as: PC FE21, max: 1}
      - {process: pc.FE_25, as: PC FE25, max: 1, gateway: true}
      - {process: ppc.FE_21, as: PPC FE21, max: 1}
      - {process: ppc.FE_25, as: PPC FE25, max: 1, gateway: true}
      - {process: Call, initial: 0}
      - {process: pc.CC_FE_21, as: PC CC_FE_21, initial: 0}
      - {process: pc.CC_FE_25, as: PC CC_FE_25, initial: 0}
      - {process: ppc.CC_FE_21, as: PPC CC_FE_21, initial: 0}
      - {process: ppc.CC_FE_25, as: PPC CC_FE_25, initial: 0}
      - {process: Dispatching, max: 1}
      - {process: Profiles, max: 1}
      - {process: Subscriptions, max: 1}
      - {process: Late Entry, max: 1}
      - {process: TPI Coordination, initial: 0}
      - {process: Group controlling SwMI, initial: 0}
      - {process: Served user SwMI, initial: 0}
      - {process: Talking sending user SwMI, initial: 0}
      - {process: Authorized user SwMI, max: 1}
      - {process: Managed user home SwMI, max: 1}
    channels:
      - {channel: Uplink, from: Air, to: Call, signals: [U-SETUP, Uplink PDUs of a call]}
      - {channel: Downlink, from: Call, to: Air, signals: [Downlink PDUs of a call]}
      - {channel: Downlink, from: Air, to: Air, signals: [D-INFO, D-RELEASE]}
      - {channel: Calls, from: ISI, to: Call, signals: [ISI call signals]}
      - {channel: Peers, from: Call, to: ISI, signals: [ISI call signals]}
      - {channel: Entities, from: Call, to: PC CC_FE_21, signals: [U-SETUP, U-CONNECT, RESOURCE-FREED, CALL-ENDED]}
      - {channel: Entities, from: Call, to: PC CC_FE_25, signals: [ISI-SETUP, U-CONNECT, RESOURCE-FREED, CALL-ENDED]}
      - {channel: Entities, from: Call, to: PPC CC_FE_21, signals: [U-SETUP, U-ALERT, U-CONNECT, U-DISCONNECT, GO-AHEAD, RESOURCE-FREED, CALL-ENDED]}
      - {channel: Entities, from: Call, to: PPC CC_FE_25, signals: [ISI-SETUP, U-ALERT, U-CONNECT, U-DISCONNECT, GO-AHEAD, RESOURCE-FREED, CALL-ENDED]}
      - {channel: Decisions, from: [PC CC_FE_21, PC CC_FE_25, PPC CC_FE_21, PPC CC_FE_25], to: Protocol Control, signals: [Entity outputs]}
      - {channel: Control, from: Protocol Control, to: Call, signals: [Entity outputs]}
      - {channel: Services, from: Air, to: Facility, signals: [U-FACILITY]}
      - {channel: Services, from: Facility, to: Air, signals: [D-FACILITY]}
      - {channel: Services, from: ISI, to: Facility, signals: [ISI service signals]}
      - {channel: Services, from: Facility, to: ISI, signals: [ISI service signals]}
      - {channel: Home, from: Facility, to: PC FE21, signals: [PC uplink]}
      - {channel: Home, from: PC FE21, to: Facility, signals: [PC downlink]}
      - {channel: Home, from: Facility, to: PPC FE21, signals: [PPC uplink]}
      - {channel: Home, from: PPC FE21, to: Facility, signals: [PPC downlink]}
      - {channel: Visited, from: Facility, to: PC FE25, signals: [PC uplink, PC downlink]}
      - {channel: Visited, from: PC FE25, to: Facility, signals: [PC uplink, PC downlink]}
      - {channel: Visited, from: Facility, to: PPC FE25, signals: [PPC uplink, PPC downlink]}
      - {channel: Visited, from: PPC FE25, to: Facility, signals: [PPC uplink, PPC downlink]}
      - {channel: Late entry, from: Call, to: Late Entry, signals: [USERS-FREE]}
      - {channel: Late entry, from: Late Entry, to: Call, signals: [ENTER-LATE, LINK-LATE]}
      - {channel: Services, from: Late Entry, to: ISI, signals: [ISI late entry signals]}
      - {channel: Services, from: ISI, to: Late Entry, signals: [ISI late entry signals]}
      - {channel: Profiles, from: Facility, to: Profiles, signals: [DEFINITIONS-CHANGED]}
      - {channel: Services, from: ISI, to: Profiles, signals: [ISI priority signals]}
      - {channel: Profiles, from: Profiles, to: ISI, signals: [ISI priority signals]}
      - {channel: CAD, from: Dispatching, to: Call, signals: [CAD AUTHORIZE]}
      - {channel: TPI, from: Call, to: TPI Coordination, signals: [TPI QUESTION, CALL-ENDED]}
      - {channel: TPI, from: TPI Coordination, to: Call, signals: [TPI ANSWER]}
      - {channel: TPI, from: TPI Coordination, to: ISI, signals: [ISI-FACILITY]}
      - channel: TPI
        from: TPI Coordination
        to: [Group controlling SwMI, Served user SwMI, Talking sending user SwMI]
        signals: [TPI events, On RELEASE, Dismiss]
      - channel: TPI
        from: [Group controlling SwMI, Served user SwMI, Talking sending user SwMI]
        to: TPI Coordination
        signals: [TPI elements, With ISI-FACILITY, With ROSE error]
      - {channel: TPI visited, from: Facility, to: Authorized user SwMI, signals: [U-FACILITY, ISI service signals]}
      - {channel: TPI home, from: Facility, to: Managed user home SwMI, signals: [ANF-ISISS PDU]}
      - {channel: TPI, from: Authorized user SwMI, to: Managed user home SwMI, signals: [Local request]}
      - {channel: TPI, from: Managed user home SwMI, to: Authorized user SwMI, signals: [Local reply]}
      - {channel: TPI, from: Authorized user SwMI, to: Air, signals: [D-FACILITY]}
      - {channel: TPI, from: Authorized user SwMI, to: ISI, signals: [ANF-ISISS PDU, PROFILE UPDATE RES, SS-PROFILE UPDATE RES]}
      - {channel: TPI, from: Managed user home SwMI, to: ISI, signals: [ISI service signals, PROFILE UPDATE, SS-PROFILE UPDATE]}
      - {channel: Services, from: ISI, to: Authorized user SwMI, signals: [PROFILE UPDATE, SS-PROFILE UPDATE]}
      - {channel: Services, from: ISI, to: Managed user home SwMI, signals: [PROFILE UPDATE RES, SS-PROFILE UPDATE RES]}

  - block: Radio
    count: 0
    instances:
      - {process: Modem, max: 1}
      - {process: Agent, max: 1}
      - {process: Radio Facility, max: 1, gateway: true}
      - {process: pc.FE_1, as: PC FE1, max: 1}
      - {process: pc.FE_3, as: PC FE3, max: 1}
      - {process: ppc.FE_1, as: PPC FE1, max: 1}
      - {process: ppc.FE_3, as: PPC FE3, max: 1}
      - {process: pc.CCA_FE_1, as: PC CCA_FE_1, max: 1}
      - {process: pc.CCA_FE_5, as: PC CCA_FE_5, max: 1}
      - {process: ppc.CCA_FE_1, as: PPC CCA_FE_1, max: 1}
      - {process: ppc.CCA_FE_5, as: PPC CCA_FE_5, max: 1}
      - {process: CCA_FE_8, as: PPC CCA_FE_8, max: 1}
      - {process: FE5, as: PPC FE5, max: 1}
      - {process: FE8, as: PPC FE8, max: 1}
      - {process: FE9, as: PPC FE9, max: 1}
      - {process: Served user MS, max: 1}
      - {process: Gateway, initial: 0, max: 1}
      - {process: Authorized user MS, max: 1}
    channels:
      - {channel: Received, from: Modem, to: Agent, signals: [Downlink PDUs of a call]}
      - {channel: To send, from: Agent, to: Modem, signals: [Uplink PDUs of a call]}
      - {channel: To send, from: [PC CCA_FE_1, PPC CCA_FE_1], to: Modem, signals: [U-SETUP]}
      - {channel: To send, from: [PPC CCA_FE_5, PPC CCA_FE_8], to: Modem, signals: [U-ALERT, U-CONNECT, U-DISCONNECT, CONFIGURE req]}
      - {channel: PC caller, from: Agent, to: PC CCA_FE_1, signals: [TNCC-SETUP req, D-CONNECT, CALL-ENDED]}
      - {channel: PC called, from: Agent, to: PC CCA_FE_5, signals: [D-SETUP]}
      - {channel: PPC caller, from: Agent, to: PPC CCA_FE_1, signals: [TNCC-SETUP req, D-CONNECT, CALL-ENDED]}
      - channel: PPC called
        from: Agent
        to: PPC CCA_FE_5
        signals: [D-SETUP, D-RELEASE, IMPENDING-PRE-EMPTION, TNCC-SETUP res, TNCC-RELEASE req, CALL-ENDED]
      - {channel: PPC called, from: PPC CCA_FE_5, to: Agent, signals: [IMPENDING-PRE-EMPTION ind]}
      - {channel: Called user, from: Agent, to: PPC FE5, signals: [IMPENDING-PRE-EMPTION]}
      - {channel: Pre-empted user, from: Agent, to: PPC FE8, signals: [IMPENDING-PRE-EMPTION]}
      - {channel: Pre-empted user, from: Agent, to: PPC CCA_FE_8, signals: [D-RELEASE, CALL-STARTED]}
      - {channel: Remaining user, from: Agent, to: PPC FE9, signals: [USER-PRE-EMPTED]}
      - {channel: Services, from: Modem, to: Radio Facility, signals: [D-FACILITY]}
      - {channel: Services, from: Radio Facility, to: Modem, signals: [U-FACILITY]}
      - {channel: Served user, from: Radio Facility, to: PC FE1, signals: [pc.ASSIGN, pc.INTERROGATE ACK]}
      - {channel: Served user, from: PC FE1, to: Radio Facility, signals: [pc.ASSIGN ACK, pc.INTERROGATE]}
      - {channel: Served user, from: Radio Facility, to: PPC FE1, signals: [ppc.ASSIGN, ppc.INTERROGATE ACK, REMOVE]}
      - {channel: Served user, from: PPC FE1, to: Radio Facility, signals: [ppc.ASSIGN ACK, ppc.INTERROGATE, REMOVE ACK]}
      - {channel: Authorized user, from: Radio Facility, to: PC FE3, signals: [pc.DEFINE ACK, pc.INTERROGATE ACK]}
      - {channel: Authorized user, from: PC FE3, to: Radio Facility, signals: [pc.DEFINE, pc.INTERROGATE]}
      - {channel: Authorized user, from: Radio Facility, to: PPC FE3, signals: [ppc.DEFINE ACK, ppc.INTERROGATE ACK, WITHDRAW ACK]}
      - {channel: Authorized user, from: PPC FE3, to: Radio Facility, signals: [ppc.DEFINE, ppc.INTERROGATE, WITHDRAW]}
      - {channel: Listener, from: Agent, to: [Gateway, Served user MS], signals: [TPI carriers]}
      - {channel: Set-up, from: Gateway, to: Served user MS, signals: [D-SETUP, D-CONNECT, D-CONNECT ACKNOWLEDGE, D-INFO]}
      - {channel: TPI, from: Radio Facility, to: Authorized user MS, signals: [D-FACILITY]}
      - {channel: TPI, from: Authorized user MS, to: Modem, signals: [U-FACILITY, PDU PRIORITY req]}

channels:
  - {channel: Air interface, from: Modem, to: [Air, env], signals: [UPLINK]}
  - {channel: Air interface, from: Air, to: [Modem, env], signals: [DOWNLINK]}
  - {channel: Air interface, from: env, to: Air, signals: [UPLINK]}
  - {channel: Air interface, from: env, to: Modem, signals: [DOWNLINK]}
  - {channel: Inter-system, from: ISI, to: [env, ISI], signals: [ISI late entry signals, ISI call signals, ISI service signals, ISI mobility signals]}
  - {channel: Inter-system, from: env, to: ISI, signals: [ISI late entry signals, ISI call signals, ISI service signals, ISI mobility signals]}

  - channel: TNCC
    from: env
    to: Agent
    signals: [TNCC-SETUP req, TNCC-SETUP res, TNCC-COMPLETE req, TNCC-RELEASE req, TNCC-TX req, TNCC-TX-CEASE req]
  - channel: TNCC
    from: Agent
    to: env
    signals: [TNCC-ALERT ind, TNCC-COMPLETE con, TNCC-NOTIFY ind, TNCC-RELEASE ind, TNCC-RELEASE con, TNCC-TX ind, TNCC-TX-CEASE ind]
  - {channel: TNCC, from: [PC CCA_FE_1, PPC CCA_FE_1], to: env, signals: [TNCC-SETUP con]}
  - {channel: TNCC, from: PC CCA_FE_5, to: env, signals: [TNCC-SETUP ind]}
  - {channel: TNCC, from: PPC CCA_FE_5, to: env, signals: [TNCC-SETUP ind, TNCC-RELEASE con]}
  - {channel: TNCC, from: PPC CCA_FE_8, to: env, signals: [TNCC-RELEASE ind]}
  - {channel: TNSS, from: [PPC FE5, PPC FE8], to: env, signals: [IMPENDING-PRE-EMPTION ind]}
  - {channel: TNSS, from: PPC FE9, to: env, signals: [USER-PRE-EMPTED ind]}
  - {channel: TNSS, from: env, to: PC FE1, signals: [ASSIGN resp, pc.INTERROGATE req]}
  - {channel: TNSS, from: PC FE1, to: env, signals: [pc.ASSIGN ind, pc.INTERROGATE ind]}
  - {channel: TNSS, from: env, to: PC FE3, signals: [pc.DEFINE req, pc.INTERROGATE req]}
  - {channel: TNSS, from: PC FE3, to: env, signals: [pc.DEFINE ind, pc.INTERROGATE ind]}
  - {channel: TNSS, from: env, to: PPC FE1, signals: [ASSIGN-ACK resp, ppc.INTERROGATE req, REMOVE resp]}
  - {channel: TNSS, from: PPC FE1, to: env, signals: [ppc.ASSIGN ind, INTERROGATE-ACK con, REMOVE ind]}
  - {channel: TNSS, from: env, to: PPC FE3, signals: [ppc.DEFINE req, ppc.INTERROGATE req, WITHDRAW req]}
  - {channel: TNSS, from: PPC FE3, to: env, signals: [DEFINE-ACK con, INTERROGATE-ACK con, WITHDRAW con]}
  - {channel: TNSS, from: env, to: Authorized user MS, signals: [ACTIVATE req, tpi.DEFINE req, tpi.INTERROGATE req, INTERROGATE BY NAME req]}
  - {channel: TNSS, from: Authorized user MS, to: env, signals: [Management indications]}
  - {channel: TNSS, from: Served user MS, to: [Gateway, env], signals: [INFORM ind]}
  - {channel: Other network, from: Gateway, to: env, signals: [EXTERNAL IDENTIFICATION]}
  - {channel: CAD, from: Call, to: env, signals: [CAD INTERCEPTED]}
  - {channel: CAD, from: env, to: Dispatching, signals: [CAD AUTHORIZE]}
  - {channel: Operator, from: env, to: Subscriptions, signals: [SUBSCRIPTION req]}
  - {channel: Operator, from: Subscriptions, to: env, signals: [SUBSCRIPTION con, SUBSCRIPTION rej]}
  - {channel: Mobility, from: env, to: Profiles, signals: [REGISTERED]}
  - {channel: Mobility, from: env, to: Managed user home SwMI, signals: [MIGRATION ind]}
  - {channel: TNSS, from: Radio Facility, to: env, signals: [Rejections]}
  - {channel: Operator, from: [Air, ISI, Call, Modem, Facility, Radio Facility, Profiles, Dispatching], to: env, signals: [DROPPED]}
  - {channel: Operator, from: PPC CC_FE_21, to: env, signals: [DISPATCHER-NOTIFICATION]}
