//go:build unix

package cli

import (
	"bufio"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"net"
	"net/netip"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/nats-io/nats.go"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
)

// certify writes NAME.pem and NAME.key, signed by the authority, or by itself if that is nil.
func (r *rig) certify(name string, authority *tls.Certificate) tls.Certificate {
	public, private, err := ed25519.GenerateKey(nil)
	check(r.T, err)
	template := &x509.Certificate{
		Subject: pkix.Name{CommonName: name}, DNSNames: []string{name}, IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
		NotAfter: time.Now().Add(time.Hour), IsCA: authority == nil, BasicConstraintsValid: true,
	}
	if authority == nil {
		authority = &tls.Certificate{Leaf: template, PrivateKey: private}
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, authority.Leaf, public, authority.PrivateKey)
	check(r.T, err)
	key, err := x509.MarshalPKCS8PrivateKey(private)
	check(r.T, err)
	check(r.T, os.WriteFile(r.path(name+".pem"), pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), 0o600))
	check(r.T, os.WriteFile(r.path(name+".key"), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}), 0o600))
	pair, err := tls.LoadX509KeyPair(r.path(name+".pem"), r.path(name+".key"))
	check(r.T, err)
	return pair
}

func (r *rig) as(name string, flags ...string) []string {
	return append(flags, "-tls-cert", r.path(name+".pem"), "-tls-key", r.path(name+".key"), "-tls-ca", r.path("authority.pem"))
}

func showing(authority tls.Certificate, certificates ...tls.Certificate) *tls.Config {
	roots := x509.NewCertPool()
	roots.AddCert(authority.Leaf)
	return &tls.Config{RootCAs: roots, Certificates: certificates}
}

func TestEachSwMISpeaksOnlyAsItself(t *testing.T) {
	r := newRig(t, builtIn(t))
	authority := r.certify("authority", nil)
	r.certify("north", &authority)
	own, stranger := r.certify("south", &authority), r.certify("west", &authority)
	north := r.watched("north", r.as("north")...)
	south := r.watched("south", r.as("south", "-nats", north.NATS)...)
	users := r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
	r.connect(users, "alice", "dave")
	r.awaitMetric(south, "swmi_jetstream_up", 1)

	for what, settings := range map[string]*tls.Config{"no certificate": showing(authority), "no SwMI's certificate": showing(authority, stranger)} {
		if client, err := nats.Connect(north.NATS, nats.Secure(settings)); err == nil {
			client.Close()
			t.Errorf("a client with %s was let in", what)
		}
	}
	client, err := nats.Connect(north.NATS, nats.Secure(showing(authority, own)), nats.ErrorHandler(func(*nats.Conn, *nats.Subscription, error) {}))
	check(t, err)
	defer client.Close()
	denied := func(subject string) {
		t.Helper()
		check(t, client.Flush())
		if err := client.LastError(); err == nil || !strings.Contains(err.Error(), `"`+subject+`"`) {
			t.Errorf("south may use %s (%v)", subject, err)
		}
	}
	for _, subject := range []string{"tetra.isi.262-1", "tetra.link.262-2.262-1", "tetra.status.262-2.262-1", "$JS.API.STREAM.CREATE.TETRA_LINK", "$JS.API.CONSUMER.MSG.NEXT.TETRA_LINK.262-1"} {
		check(t, client.Publish(subject, nil))
		denied(subject)
	}
	_, err = client.SubscribeSync("tetra.link.262-1.*")
	check(t, err)
	denied("tetra.link.262-1.*")

	// A SwMI that a reload adds is let in, and the call goes on.
	r.configure(edited(t, func(f *config.File) { f.SwMIs = append(f.SwMIs, config.SwMI{Name: "west", MNI: "262-3"}) }))
	r.signal(north, syscall.SIGHUP)
	r.awaitMetric(north, `swmi_reloads_total{result="done"}`, 1)
	r.start("west", r.as("west", "-nats", north.NATS)...)
	r.awaitMetric(north, `swmi_peer_up{peer="262-3"}`, 1)
	r.talkAndHangUp(users, "alice", "dave")

	r.kill(south)
	check(t, client.Publish("tetra.link.262-1.262-2", []byte(
		`{"epoch":9000000000000000,"number":1,"content":{"isi":{"signal":"ISI-ALERT","with":{"link":{"from":"262-3","to":"262-1","call":1}}}}}`)))
	r.awaitLog("262-2 has sent ISI-ALERT in the name of 262-3")
	if r.launch("south", r.as("west", "-nats", north.NATS)...).AwaitReady() == nil {
		t.Error("south started with west's certificate")
	}
}

func TestAGatewaySpeaksOnlyForItsRadios(t *testing.T) {
	r := newRig(t, edited(t, func(f *config.File) { f.Gateways = []config.Gateway{{Name: "mast", Radios: []string{"bob", "carol"}}} }))
	authority := r.certify("authority", nil)
	r.certify("south", &authority)
	mast, unlisted := r.certify("mast", &authority), r.certify("tower", &authority)
	selfMade := r.certify("mast", nil)
	south := r.start("south", r.as("south", "-gateways", "127.0.0.1:0")...)
	if got := r.exchange(south, "262-2-201"); !strings.Contains(got, "only through its gateways") {
		t.Errorf("a datagram got %s", got)
	}
	dial := func(certificates ...tls.Certificate) (say func(line string) string) {
		connection, err := tls.Dial("tcp", south.Gateways, showing(authority, certificates...))
		check(t, err)
		t.Cleanup(func() { connection.Close() })
		connection.SetDeadline(time.Now().Add(radios.Patience))
		lines := bufio.NewScanner(connection)
		return func(line string) string {
			fmt.Fprint(connection, line)
			lines.Scan()
			return lines.Text()
		}
	}
	for _, certificates := range [][]tls.Certificate{nil, {selfMade}, {unlisted}} {
		if got := dial(certificates...)("262-2-201\n"); got != "" && !strings.Contains(got, "no gateway's") {
			t.Errorf("a stranger got %s", got)
		}
	}
	say := dial(mast)
	if got := say("262-2-203\n"); got != "error: the gateway mast may not speak for 262-2-203" {
		t.Errorf("dave got %s", got)
	}
	if got := say("262-2-202\n"); got != "262-2-202" {
		t.Errorf("carol got %s", got)
	}
	setUp := (&cmce.TnccSetupReq{Called: 202}).Setup()
	wire, err := setUp.Encode(nil)
	check(t, err)
	first, second := say(string(air.Datagram{Radio: ss.TSI(262, 2, 201), PDU: wire}.Encode())), say("")
	if !strings.HasPrefix(first, "262-2-201 00001") || !strings.HasPrefix(second, "262-2-202 00111") {
		t.Errorf("want D-CALL PROCEEDING for bob and D-SETUP for carol, got\n%s\n%s", first, second)
	}
}
