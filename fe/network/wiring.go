package network

import (
	"cmp"
	"fmt"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// site is one SwMI. Of one that runs elsewhere only the first group of fields is set.
type site struct {
	deployment *Deployment
	config     SwMIConfig
	air, isi   runtime.PId // its gateways, or else its address in the environment
	tpi        *tpi.SwMI
	toLose     []string // the SS-TPI PDUs of which it has yet to lose one
	frames     frameCoder

	*swmi.Exchange
	block      *runtime.Block
	register   *swmi.Register
	controls   []control           // by call identifier
	references map[int]int         // call identifiers by the reference that a call has between SwMIs
	contenders []int               // the calls whose footing is not settled
	departed   map[ss.Identity]int // for a member whose last call was a far group's that it left, that call's reference
}

// control is the Call process of a call.
type control struct {
	process     runtime.PId
	reference   int
	diverted    bool // to a dispatcher, who has yet to put it through
	intercepted bool // it waits for a dispatcher without being diverted
	footing     sdlFooting
	wants       cmce.DisconnectCause // what it is held up for: a user if busy, a channel if congestion
	again       bool                 // a rival has failed since its entity was made
}

// station is one radio.
type station struct {
	identity ss.Identity
	site     *site          // where it is registered
	modem    runtime.PId    // or else its address in the environment
	block    *runtime.Block // nil if it runs elsewhere
	ceilings Ceilings
}

func (d *Deployment) install(config Config) {
	network := sdlNewNetwork(d.system, sdlNetworkHosts{})
	for _, c := range config.SwMIs {
		if !c.Elsewhere {
			d.siteNames[c.Name].install(network)
		}
	}
	for i := range config.Radios {
		if c := &config.Radios[i]; !c.Elsewhere {
			d.stations.Get(d.identities[c.Name]).install(network, c)
		}
	}
}

func (s *site) install(network *sdlNetwork) {
	d := s.deployment
	s.register = swmi.NewRegister(valueOr(s.config.Channels, defaultChannels))
	s.Exchange = swmi.NewExchange(s.config.MNI, &d.roster, s.register, &s.config.Options)
	s.TraceIn(d.system)
	s.references = map[int]int{}
	block := network.AddSwMI(s.config.Name, sdlNetworkSwMIHosts{
		Air:                    airHost{s},
		ISI:                    isiHost{s},
		ProtocolControl:        protocolControlHost{s},
		Facility:               facilityHost{s},
		PCFE21:                 pc.NewFE21Host(s.management(s.config.PCStore, func(c Ceilings) int { return cmp.Or(c.PC, swmi.HighestOrdinary) })),
		PCFE25:                 pc.NewFE25Host(),
		PPCFE21:                ppc.NewFE21Host(s.management(s.config.PPCStore, func(c Ceilings) int { return cmp.Or(c.PPC, swmi.Emergency) })),
		PPCFE25:                ppc.NewFE25Host(),
		Call:                   callHost{s},
		Dispatching:            dispatchingHost{s},
		LateEntry:              lateEntryHost{s},
		Profiles:               profilesHost{s},
		Subscriptions:          subscriptionsHost{s},
		TPICoordination:        coordinationHost{s},
		GroupControllingSwMI:   s.tpi.GroupControllingHost(),
		ServedUserSwMI:         s.tpi.ServedUserHost(),
		TalkingSendingUserSwMI: s.tpi.TalkingUserHost(),
		AuthorizedUserSwMI:     s.tpi.AuthorizedUserHost(),
		ManagedUserHomeSwMI:    s.tpi.HomeHost(),
		PCCCFE21:               pc.NewCCFE21Host(s.Exchange, reportingStore{s.config.PCStore, s}),
		PCCCFE25:               pc.NewCCFE25Host(s.Exchange),
		PPCCCFE21:              ppc.NewCCFE21Host(s.Exchange, reportingStore{s.config.PPCStore, s}),
		PPCCCFE25:              ppc.NewCCFE25Host(s.Exchange),
	})
	for _, set := range []*runtime.Set{block.Call, block.PCCCFE21, block.PCCCFE25, block.PPCCCFE21, block.PPCCCFE25} {
		set.Recycle()
	}
	s.block, s.air, s.isi = block.Block, block.Air.First().PId(), block.ISI.First().PId()
}

func (s *station) install(network *sdlNetwork, config *RadioConfig) {
	terminal := priority.TerminalOf(s.identity, &s.site.deployment.roster)
	radio := &tpi.Radio{Identity: s.identity, Network: s.site.config.MNI, ReserveEmergencyAccess: true}
	block := network.AddRadio(config.Name, sdlNetworkRadioHosts{
		Modem:            modemHost{s},
		Agent:            agentHost{},
		RadioFacility:    radioFacilityHost{s},
		PCFE1:            pc.NewFE1Host(terminal),
		PCFE3:            pc.NewFE3Host(terminal),
		PPCFE1:           ppc.NewFE1Host(terminal),
		PPCFE3:           ppc.NewFE3Host(terminal),
		PCCCAFE1:         pc.CallingAgent{},
		PCCCAFE5:         pc.CalledAgent{},
		PPCCCAFE1:        ppc.CallingAgent{},
		PPCCCAFE5:        ppc.CalledAgent{},
		ServedUserMS:     radio.ServedUserHost(),
		AuthorizedUserMS: radio.AuthorizedUserHost(),
	})
	s.block, s.modem = block.Block, block.Modem.First().PId()
	agent := runtime.DataOf[sdlAgentData](block.Agent.First())
	agent.Gateway = config.TPI != nil && config.TPI.Gateway
	agent.Manual, agent.Holds, agent.Identifies = config.Manual, config.Holds, s.site.deployment.tpi.used
}

// failedToLoad reports a store's error that a call has to do without.
func (s *site) failedToLoad(id ss.Identity, err error) {
	if s.config.OnStoreError != nil {
		s.config.OnStoreError(fmt.Errorf("loading %v for a call: %w", id, err))
	}
}

// controlOf gives the process of a call, or null if there is no such call.
func (s *site) controlOf(identifier int) runtime.PId {
	if identifier < 0 || identifier >= len(s.controls) {
		return runtime.Null
	}
	return s.controls[identifier].process
}

func (s *site) openCall(call swmi.Call) (swmi.Call, bool) {
	if limit := s.config.MaxCalls; limit > 0 && s.register.Len() >= limit {
		return call, false
	}
	return s.register.Open(call)
}

func (s *site) noteCall(identifier int, process runtime.PId) {
	for len(s.controls) <= identifier {
		s.controls = append(s.controls, control{})
	}
	s.controls[identifier] = control{process: process}
}

func (s *site) noteReference(identifier, reference int) {
	s.controls[identifier].reference, s.references[reference] = reference, identifier
}

func (s *site) closeCall(identifier int) {
	s.register.Close(identifier)
	s.dropReference(identifier)
	s.controls[identifier] = control{}
}

func (s *site) dropReference(identifier int) {
	if reference := s.controls[identifier].reference; reference != 0 {
		delete(s.references, reference)
		s.controls[identifier].reference = 0
	}
}
