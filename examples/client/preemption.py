"""Plays a pre-emption through the reference network, on the client's clock. See docs/server.md.

During the warning it takes a snapshot, and it goes on from that in another session.
"""

import sys

import grpc
import network_pb2 as pb
import network_pb2_grpc

SECOND = 10**9
CONFIG = """
swmis: [{name: north, channels: 1, warning: 3s}]
radios:
  - {name: alice, ssi: 101}
  - {name: bob, ssi: 102}
  - {name: carol, ssi: 103}
  - {name: dave, ssi: 104}
"""


def show(event):
    output, signal = event.output, event.output.signal
    words = [f"{event.time // SECOND}s", output.sender.split(".")[0], output.name]
    if signal.HasField("ppc_impending_pre_emption_ind"):
        words.append(f"in {signal.ppc_impending_pre_emption_ind.time_to_pre_emption}s")
    if signal.HasField("cmce_tncc_release_ind"):
        words.append(pb.Cmce_DisconnectCause.Name(signal.cmce_tncc_release_ind.cause))
    print(*words)


def main(target):
    sdl = network_pb2_grpc.SdlStub(grpc.insecure_channel(target))
    session = sdl.Open(pb.OpenRequest(setup="Setup", config=CONFIG, clock="CLIENT")).session

    def call(caller, called, priority):
        request = pb.Cmce_TnccSetupReq(called=called, call_priority=priority)
        reply = sdl.Send(pb.SendRequest(session=session, to=caller, signal=pb.Signal(cmce_tncc_setup_req=request)))
        for event in reply.events:
            show(event)

    call("alice", "102", 0)
    call("carol", "104", 15)
    sdl.Advance(pb.AdvanceRequest(session=session, by=1 * SECOND))
    snapshot = sdl.Snapshot(pb.SessionRequest(session=session)).snapshot
    sdl.Close(pb.SessionRequest(session=session))

    session = sdl.Open(pb.OpenRequest(snapshot=snapshot, clock="CLIENT")).session
    stream = sdl.Watch(pb.WatchRequest(session=session))
    last = sdl.Advance(pb.AdvanceRequest(session=session, by=5 * SECOND)).last
    for event in stream:
        show(event)
        if event.sequence == last:
            stream.cancel()
            break
    sdl.Close(pb.SessionRequest(session=session))


if __name__ == "__main__":
    main(sys.argv[1])
