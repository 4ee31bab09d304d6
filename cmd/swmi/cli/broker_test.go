package cli

import (
	"fmt"
	"net"
	"net/netip"
	"os"
	"strings"
	"testing"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"

	"example.com/sdlgen/cmd/swmi/internal/bus"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
)

// ownBroker runs a NATS server with these settings, and gives its address.
func (r *rig) ownBroker(settings string) string { return r.ownServer(settings).Addr().String() }

func (r *rig) ownServer(settings string) *server.Server {
	r.Helper()
	check(r.T, os.WriteFile(r.path("nats.conf"), []byte("listen: \"127.0.0.1:-1\"\n"+settings), 0o600))
	options, err := server.ProcessConfigFile(r.path("nats.conf"))
	check(r.T, err)
	options.NoSigs = true
	broker, err := server.NewServer(options)
	check(r.T, err)
	broker.Start()
	r.Cleanup(broker.WaitForShutdown)
	r.Cleanup(broker.Shutdown)
	if !broker.ReadyForConnections(radios.Patience) {
		r.Fatal("the broker did not start")
	}
	return broker
}

func TestADeniedSubscriptionIsNotReady(t *testing.T) {
	r := newRig(t, builtIn(t))
	address := r.ownBroker(`authorization {users: [{user: north, password: secret, permissions: {subscribe: {deny: "tetra.isi.>"}}}]}`)
	if r.launch("north", "-nats", "nats://north:secret@"+address).AwaitReady() == nil {
		t.Fatal("it was ready")
	}
	r.awaitLog(`subscribing to tetra.isi.262-1: nats: permissions violation`)
}

func TestBrokersThatTheFirstReleaseCouldUse(t *testing.T) {
	for warning, settings := range map[string]string{
		"no JetStream":                  `authorization {user: swmi, password: secret}`,
		"allows only plain ISI signals": `authorization {users: [{user: swmi, password: secret, permissions: {publish: "tetra.isi.*", subscribe: "tetra.isi.*"}}]}`,
	} {
		t.Run(warning, func(t *testing.T) {
			r := newRig(t, builtIn(t))
			url := "nats://swmi:secret@" + r.ownBroker(settings)
			north, south := r.start("north", "-nats", url), r.start("south", "-nats", url)
			users := r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
			r.connect(users, "alice", "dave")
			r.talkAndHangUp(users, "alice", "dave")
			r.awaitLog(warning)
		})
	}
}

func TestABrokerOfOnesOwnWithThePrintedPermissions(t *testing.T) {
	r := newRig(t, builtIn(t))
	_, block, _ := command(t, "permissions")
	block = strings.ReplaceAll(block, ", permissions:", ", password: secret, permissions:")
	block = strings.Replace(block, "users: [", "users: [{user: admin, password: secret}", 1)
	address := r.ownBroker(fmt.Sprintf("jetstream {store_dir: %q}\n%s", r.path("stream"), block))
	if status, _, stderr := command(t, "stream", "-nats", "nats://admin:secret@"+address); status != 0 {
		t.Fatal(stderr)
	}
	north, south := r.watched("north", "-nats", "nats://north:secret@"+address), r.watched("south", "-nats", "nats://south:secret@"+address)
	users := r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
	r.awaitMetric(north, `swmi_peer_up{peer="262-2"}`, 1)
	r.connect(users, "alice", "dave")

	// The stream delivers what north sent though north is gone by then.
	r.kill(south)
	users.Request("alice", &cmce.TnccReleaseReq{})
	admin, err := nats.Connect("nats://admin:secret@" + address)
	check(t, err)
	defer admin.Close()
	js, err := admin.JetStream()
	check(t, err)
	r.eventually("the release in the stream", func() bool {
		last, err := js.GetLastMsg(bus.Stream, "tetra.link.262-2.262-1")
		return err == nil && strings.Contains(string(last.Data), "ISI-RELEASE")
	})
	r.kill(north)
	r.restart("south", south)
	r.released(users, cmce.DisconnectCauseUserRequest, "dave")
	if strings.Contains(r.log.String(), "level=WARN") {
		t.Error("there were warnings")
	}
}

func TestAClusterThatLosesAServer(t *testing.T) {
	r := newRig(t, builtIn(t))
	// A server of a cluster must name another at its start, so the ports are chosen first.
	var ports, routes, urls []string
	for range 3 {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		check(t, err)
		ports, routes = append(ports, listener.Addr().String()), append(routes, fmt.Sprintf(`"nats://%v"`, listener.Addr()))
		listener.Close()
	}
	var servers []*server.Server
	for i, port := range ports {
		s := r.ownServer(fmt.Sprintf("server_name: s%d\njetstream {store_dir: %q}\ncluster {name: c, listen: %q, routes: [%s]}",
			i, r.path(fmt.Sprint("s", i)), port, strings.Join(routes, ",")))
		servers, urls = append(servers, s), append(urls, s.ClientURL())
	}
	flags := []string{"-nats", strings.Join(urls, ","), "-nats-replicas", "3"}
	r.eventually("the stream", func() bool {
		status, _, _ := command(t, append([]string{"stream"}, flags...)...)
		return status == 0
	})
	north, south := r.watched("north", flags...), r.watched("south", flags...)
	r.awaitMetric(north, `swmi_peer_up{peer="262-2"}`, 1)
	r.awaitMetric(south, "swmi_jetstream_up", 1)
	users := r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
	r.connect(users, "alice", "dave")
	for _, s := range servers {
		if s.JetStreamIsStreamLeader(server.DEFAULT_GLOBAL_ACCOUNT, bus.Stream) {
			s.Shutdown()
			break
		}
	}
	r.talkAndHangUp(users, "alice", "dave")
}

// The peer is played as the first release behaves. The tag "release" runs that release itself.
func TestAPeerThatKnowsOnlyPlainSignals(t *testing.T) {
	r := newRig(t, builtIn(t))
	north := r.start("north")
	users := r.radios(map[string]netip.AddrPort{"north": north.Radios})
	call := &cmce.TnccSetupReq{Called: users.Identity("dave")}
	users.Request("alice", call)
	r.released(users, cmce.DisconnectCauseNotReachable, "alice")

	peer, err := nats.Connect(north.NATS)
	check(t, err)
	defer peer.Close()
	_, err = peer.Subscribe("tetra.isi.262-2", func(m *nats.Msg) {
		if signal, _ := isi.Unmarshal(m.Data); signal != nil {
			if setUp, ok := signal.(*isi.ISISetup); ok {
				answer, _ := isi.Marshal(&isi.ISIConnect{Link: setUp.Link.Reverse(), Connected: isi.CallParty{Identity: ss.TSI(262, 2, 203)}})
				peer.Publish("tetra.isi.262-1", answer)
			}
		}
	})
	check(t, err)
	check(t, peer.Flush())
	users.Request("alice", call)
	expect[*cmce.TnccSetupCon](t, users, "alice")
}
