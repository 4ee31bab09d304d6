package server_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// python gives one that has grpc. Debian's packages serve only Debian's own, which need not be first on the PATH.
func python(t *testing.T) string {
	_, protocErr := exec.LookPath("protoc")
	_, pluginErr := exec.LookPath("grpc_python_plugin")
	for _, program := range []string{"/usr/bin/python3", "python3"} {
		if protocErr == nil && pluginErr == nil && exec.Command(program, "-c", "import grpc, google.protobuf").Run() == nil {
			return program
		}
	}
	t.Skip(`it needs protoc, its gRPC plugin and Python's grpc; ".ci/run tools" installs them`)
	return ""
}

func TestClientsInPython(t *testing.T) {
	interpreter := python(t)
	c := start(t, networkServer, "--listen", "unix:"+filepath.Join(scratch, "network.sock"))
	built(t, kindsServer)
	plugin, _ := exec.LookPath("grpc_python_plugin")
	if err := inCheckout("protoc", "-I", scratch, "--python_out", scratch, "--grpc_out", scratch,
		"--plugin", "protoc-gen-grpc="+plugin, "network.proto", "kinds.proto"); err != nil {
		t.Fatal(err)
	}
	for script, want := range map[string]string{
		"define.py": `DEFINE ACK to 100 001010001100001000000000000000001100101000000
  PRIORITY_DEFINITION_RESULT_ACCEPTED
ASSIGN to 101 0010100011100010001000001110
  low 3 high 8
INVALID_ARGUMENT pdu.bits: DEFINE: Subscriber identity[0]: Short subscriber identity at bit 15: needs 24 bits, 15 left
`,
		"preemption.py": `0s bob TNCC-SETUP ind
0s bob TNCC-COMPLETE con
0s alice TNCC-SETUP con
0s alice IMPENDING-PRE-EMPTION ind in 3s
0s bob IMPENDING-PRE-EMPTION ind in 3s
3s alice TNCC-RELEASE ind CMCE_DISCONNECT_CAUSE_PRE_EMPTIVE_USE_OF_RESOURCE
3s bob TNCC-RELEASE ind CMCE_DISCONNECT_CAUSE_PRE_EMPTIVE_USE_OF_RESOURCE
3s dave TNCC-SETUP ind
3s dave TNCC-COMPLETE con
3s carol TNCC-SETUP con
`,
	} {
		cmd := exec.CommandContext(t.Context(), interpreter, "-B", filepath.Join("../../examples/client", script), c.address)
		cmd.Env = append(os.Environ(), "PYTHONPATH="+scratch)
		if out, err := cmd.CombinedOutput(); err != nil || string(out) != want {
			t.Errorf("%s gave %v:\n%s\nwant:\n%s", script, err, out, want)
		}
	}
}
