"""Sends Priority Call's FE21 a DEFINE as bits, and prints the replies. See docs/server.md."""

import sys

import grpc
import network_pb2 as pb
import network_pb2_grpc

CONFIG = """
mni: 262-1
subscribers: [{identity: 100, authorized: true}, {identity: 101}]
"""

# As a U-FACILITY carries it: user 101 gets the priorities 3 and 8 for speech.
DEFINE = "001010001010001000000000000000001100101000100010000011010"


def address(mcc, mnc, ssi):
    """The pid of a TETRA subscriber."""
    return str(1 << 48 | mcc << 38 | mnc << 24 | ssi)


def pack(digits):
    padded = digits + "0" * (-len(digits) % 8)
    return pb.Bits(data=int(padded, 2).to_bytes(len(padded) // 8, "big"), length=len(digits))


def unpack(bits):
    return "".join(f"{octet:08b}" for octet in bits.data)[: bits.length]


def main(target):
    sdl = network_pb2_grpc.SdlStub(grpc.insecure_channel(target))
    session = sdl.Open(pb.OpenRequest(setup="pc.Setup", config=CONFIG)).session
    fe21 = sdl.Create(pb.CreateRequest(session=session, process="pc.FE_21")).created

    def send(digits):
        pdu = pb.Pdu(decode_as="SS PDU", bits=pack(digits))
        return sdl.Send(pb.SendRequest(session=session, to=fe21, sender=address(262, 1, 100), pdu=pdu))

    for event in send(DEFINE).events:
        output = event.output
        print(output.name, "to", int(output.to) & 0xFFFFFF, unpack(output.bits))
        if output.signal.HasField("pc_define_ack"):
            print(" ", pb.Priority_DefinitionResult.Name(output.signal.pc_define_ack.result))
        for assigned in output.signal.pc_assign.assignments:
            print("  low", assigned.low, "high", assigned.high)

    try:
        send(DEFINE[:30])
    except grpc.RpcError as refusal:
        print(refusal.code().name, refusal.details())
    sdl.Close(pb.SessionRequest(session=session))


if __name__ == "__main__":
    main(sys.argv[1])
