package server

import (
	"strings"
	"testing"
)

func TestBeyondLoopbackTakesTLSAndCredentials(t *testing.T) {
	for _, address := range []string{":1", "0.0.0.0:1", "[::]:1", "192.0.2.1:1", "localhost.example:1"} {
		for _, lacking := range []access{{}, {cert: "c", key: "k"}, {tokenFile: "t"}} {
			lacking.address = address
			if err := lacking.check(); err == nil || !strings.Contains(err.Error(), "beyond loopback") {
				t.Errorf("%+v gave %v", lacking, err)
			}
		}
		for _, whole := range []access{{cert: "c", key: "k", tokenFile: "t"}, {cert: "c", key: "k", clientCA: "a"}} {
			whole.address = address
			if err := whole.check(); err != nil {
				t.Error(err)
			}
		}
	}
	for address, good := range map[string]bool{
		"127.0.0.1:0": true, "[::1]:0": true, "localhost:0": true, "unix:a": true, "unix:": false, "unix:@abstract": false, "50051": false,
	} {
		if err := (&access{address: address}).check(); (err == nil) != good {
			t.Errorf("%s gave %v", address, err)
		}
	}
}
