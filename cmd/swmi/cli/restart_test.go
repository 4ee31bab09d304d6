package cli

import (
	"encoding/json"
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

const (
	firstUser = 1000
	rounds    = 3
	// In each round so many users are defined, and the SwMI is killed when half of them are acknowledged.
	usersPerRound = 12
)

// crowded gives the built-in network with more users in north.
func crowded(t *testing.T) []byte {
	var c config.File
	check(t, json.Unmarshal(builtIn(t), &c))
	for ssi := firstUser; ssi < firstUser+rounds*usersPerRound; ssi++ {
		c.Radios = append(c.Radios, config.Radio{Name: fmt.Sprint("user", ssi), SSI: ssi})
	}
	text, err := json.Marshal(c)
	check(t, err)
	return text
}

// Each user is given values of their own, so that no entry can stand in for another.
func pcOf(user ss.Identity) pc.Definition   { return pc.Definition{High: 2 + user.SSI()%10, Low: 1} }
func ppcOf(user ss.Identity) ppc.Definition { return ppc.Definition{Priority: 12 + user.SSI()%4} }
func nameOf(user ss.Identity) ss.Name       { return ss.NewName(fmt.Sprint("Löschzug ", user.SSI())) }

// acknowledged lists the users for whom each service has confirmed a definition.
type acknowledged struct{ pc, ppc, names []ss.Identity }

func define(r *radios.Radios, user ss.Identity) {
	one := []ss.Identity{user}
	r.Request("dispatcher", &pc.DefineReq{Subscribers: one, Activated: true, Definitions: []pc.Definition{pcOf(user)}})
	r.Request("dispatcher", &ppc.DefineReq{Subscribers: one, Activated: true, Definitions: []ppc.Definition{ppcOf(user)}})
	r.Request("dispatcher", &tpi.DefineReq{Parties: []tpi.DefinedParty{{Address: ss.AddressOf(user), Name: nameOf(user)}}})
}

func (a *acknowledged) note(t *testing.T, signal runtime.Signal) {
	var accepted bool
	switch s := signal.(type) {
	case *pc.DefineInd:
		accepted, a.pc = s.Result == priority.DefinitionResultAccepted, append(a.pc, s.Subscribers...)
	case *ppc.DefineAckCon:
		accepted, a.ppc = s.Result == priority.DefinitionResultAccepted, append(a.ppc, s.Subscribers...)
	case *tpi.DefineInd:
		accepted, a.names = s.Successful, append(a.names, s.Identities...)
	}
	if !accepted {
		t.Fatalf("the dispatcher got %s %+v", signal.SignalType().Name, signal)
	}
}

func (a *acknowledged) interrogate(t *testing.T, r *radios.Radios) {
	for _, user := range a.pc {
		r.Request("dispatcher", &pc.InterrogateReq{Subscribers: []ss.Identity{user}})
		if got := expect[*pc.InterrogateInd](t, r, "dispatcher"); !slices.Equal(got.Definitions, []pc.Definition{pcOf(user)}) {
			t.Errorf("the PC definition of %v is %+v", user, got)
		}
	}
	for _, user := range a.ppc {
		r.Request("dispatcher", &ppc.InterrogateReq{Subscribers: []ss.Identity{user}})
		if got := expect[*ppc.InterrogateAckCon](t, r, "dispatcher"); !slices.Equal(got.Definitions, []ppc.Definition{ppcOf(user)}) {
			t.Errorf("the PPC definition of %v is %+v", user, got)
		}
	}
	for _, user := range a.names {
		r.Request("dispatcher", &tpi.InterrogateByNameReq{Names: []ss.Name{nameOf(user)}})
		if got := expect[*tpi.InterrogateByNameInd](t, r, "dispatcher"); !slices.Equal(got.Identities, []ss.Identity{user}) {
			t.Errorf("the name of %v gives %+v", user, got)
		}
	}
}

func TestWhatWasAcknowledgedSurvivesAKill(t *testing.T) {
	r := newRig(t, crowded(t))
	north := r.start("north")
	users := r.radios(map[string]netip.AddrPort{"north": north.Radios})
	var acks acknowledged
	for round := range rounds {
		for i := range usersPerRound {
			define(users, ss.TSI(262, 1, firstUser+round*usersPerRound+i))
		}
		// Each round ends on the acknowledgement of another service.
		for range 3*usersPerRound/2 + round {
			acks.note(t, expect[runtime.Signal](t, users, "dispatcher"))
		}
		r.kill(north)
		users.Stop()

		north = r.start("north")
		users = r.radios(map[string]netip.AddrPort{"north": north.Radios})
		acks.interrogate(t, users)
	}
	if least := rounds * usersPerRound / 2; min(len(acks.pc), len(acks.ppc), len(acks.names)) < least {
		t.Errorf("fewer than %d definitions of each service were tried: %+v", least, acks)
	}
}

// North embeds the server, so south has to find that again as well.
func TestARestartedSwMIPreEmptsInAnotherOnAStoredDefinition(t *testing.T) {
	r := newRig(t, builtIn(t))
	north := r.start("north")
	south := r.start("south", "-nats", north.NATS)
	users := r.radios(map[string]netip.AddrPort{"north": north.Radios})
	alice, dave := users.Identity("alice"), users.Identity("dave")

	users.Request("alice", &cmce.TnccSetupReq{Called: dave, CallPriority: 14})
	if got := expect[*cmce.TnccReleaseInd](t, users, "alice").Cause; got != cmce.DisconnectCauseServiceUnavailable {
		t.Fatalf("without a definition the call ended with %v", got)
	}
	users.Request("dispatcher", &ppc.DefineReq{Subscribers: []ss.Identity{alice}, Activated: true, Definitions: []ppc.Definition{{Priority: 14}}})
	expect[*ppc.DefineAckCon](t, users, "dispatcher")
	r.kill(north)
	users.Stop()

	north = r.start("north", "-nats-listen", strings.TrimPrefix(north.NATS, "nats://"))
	r.awaitLog(`msg="NATS reconnected" swmi=south`)
	users = r.radios(map[string]netip.AddrPort{"north": north.Radios, "south": south.Radios})
	users.Request("bob", &cmce.TnccSetupReq{Called: users.Identity("carol")})
	expect[*cmce.TnccSetupCon](t, users, "bob")
	users.Request("alice", &cmce.TnccSetupReq{Called: dave, CallPriority: 14})
	if got := expect[*cmce.TnccReleaseInd](t, users, "bob").Cause; got != cmce.DisconnectCausePreEmptiveUseOfResource {
		t.Errorf("bob was released with %v", got)
	}
	if got := expect[*cmce.TnccSetupCon](t, users, "alice").CallPriority; got.Value != 14 {
		t.Errorf("alice was connected at priority %v", got)
	}
}
