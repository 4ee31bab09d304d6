// Package radios plays the radios of a network against daemons, which it can start too.
package radios

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"sync"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
)

// Patience is how long the radios wait for a SwMI.
const Patience = 20 * time.Second

// backlog is how many indications may go unawaited before the radios' frames are held up.
const backlog = 1024

// Radios runs all radios of a network in one system, against SwMIs in other
// processes. Its methods are for one goroutine, which plays their users.
type Radios struct {
	ctx        context.Context
	fail       context.CancelCauseFunc
	workers    sync.WaitGroup
	socket     *net.UDPConn
	driver     *realtime.Driver
	deployment *network.Deployment
	swmis      map[ss.Identity]netip.AddrPort // of each radio
	names      map[runtime.PId]string         // of the radio that each instance is part of

	indications chan indication
	unclaimed   []indication // received while another was awaited
}

// indication is what a radio tells its user.
type indication struct {
	radio  string
	signal runtime.Signal
}

// Start attaches the radios of those SwMIs whose addresses are given.
func Start(ctx context.Context, config network.Config, swmis map[string]netip.AddrPort) (*Radios, error) {
	r := &Radios{swmis: map[ss.Identity]netip.AddrPort{}, names: map[runtime.PId]string{}, indications: make(chan indication, backlog)}
	config.Radios = slices.Clone(config.Radios)
	for i, radio := range config.Radios {
		config.Radios[i].Elsewhere = !swmis[cmp.Or(radio.At, radio.Home)].IsValid()
	}
	r.driver = realtime.New(runtime.Options{Output: r.output}, realtime.Options{OnError: func(err *runtime.Error) { r.fail(err) }})
	var err error
	if r.deployment, err = network.New(r.driver.System(), config); err != nil {
		return nil, err
	}
	for instance := range r.driver.System().Instances() {
		r.names[instance.PId()] = instance.Set().Block().Name()
	}
	if r.socket, err = net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)}); err != nil {
		return nil, err
	}
	for _, radio := range config.Radios {
		if radio.Elsewhere {
			continue
		}
		if err := r.attach(r.deployment.Identity(radio.Name), swmis[cmp.Or(radio.At, radio.Home)]); err != nil {
			r.socket.Close()
			return nil, fmt.Errorf("attaching %s to %s: %w", radio.Name, cmp.Or(radio.At, radio.Home), err)
		}
	}
	r.ctx, r.fail = context.WithCancelCause(ctx)
	r.workers.Go(func() { r.fail(r.driver.Run(r.ctx)) })
	r.workers.Go(func() { r.fail(r.receive()) })
	return r, nil
}

// Stop ends them without a word to the SwMIs.
func (r *Radios) Stop() {
	r.fail(nil)
	r.socket.Close()
	r.workers.Wait()
}

func (r *Radios) attach(radio ss.Identity, swmi netip.AddrPort) error {
	r.swmis[radio] = swmi
	if err := r.transmit(air.Datagram{Radio: radio}); err != nil {
		return err
	}
	r.socket.SetReadDeadline(time.Now().Add(Patience))
	defer r.socket.SetReadDeadline(time.Time{})
	_, err := r.read(make([]byte, air.MaxDatagram))
	return err
}

func (r *Radios) transmit(d air.Datagram) error {
	_, err := r.socket.WriteToUDPAddrPort(d.Encode(), r.swmis[d.Radio])
	return err
}

func (r *Radios) read(buffer []byte) (air.Datagram, error) {
	n, err := r.socket.Read(buffer)
	if err != nil {
		return air.Datagram{}, err
	}
	if cause, refused := bytes.CutPrefix(buffer[:n], []byte(air.RefusalPrefix)); refused {
		return air.Datagram{}, fmt.Errorf("a SwMI refused a datagram: %s", bytes.TrimSpace(cause))
	}
	return air.Parse(buffer[:n])
}

func (r *Radios) receive() error {
	buffer := make([]byte, air.MaxDatagram)
	for {
		d, err := r.read(buffer)
		if err != nil {
			return err
		}
		frame := &network.Downlink{Radio: d.Radio, Group: d.Group, Bits: d.PDU}
		if err := r.driver.Do(r.ctx, func() error { return r.deployment.Deliver(frame) }); err != nil {
			return err
		}
	}
}

func (r *Radios) output(o runtime.Output) {
	if frame, ok := o.Signal.(*network.Uplink); ok {
		if err := r.transmit(air.Datagram{Radio: frame.Radio, PDU: frame.Bits}); err != nil {
			r.fail(err)
		}
		return
	}
	select {
	case r.indications <- indication{r.names[o.From], o.Signal}:
	case <-r.ctx.Done():
	}
}

// Identity gives that of a radio or a group.
func (r *Radios) Identity(name string) ss.Identity { return r.deployment.Identity(name) }

// Request gives a radio a primitive from its user. If that fails, the next Await says why.
func (r *Radios) Request(radio string, primitive runtime.Signal) {
	if err := r.driver.Do(r.ctx, func() error { return r.deployment.Radio(radio).Send(primitive) }); err != nil {
		r.fail(err)
	}
}

// Await gives a radio's oldest indication of the type S.
func Await[S runtime.Signal](r *Radios, radio string) (S, error) {
	var none S
	timeout := time.After(Patience)
	for i := 0; ; i++ {
		if i == len(r.unclaimed) {
			select {
			case next := <-r.indications:
				r.unclaimed = append(r.unclaimed, next)
			case <-r.ctx.Done():
				return none, context.Cause(r.ctx)
			case <-timeout:
				return none, fmt.Errorf("%s had no %T within %v", radio, none, Patience)
			}
		}
		if signal, ok := r.unclaimed[i].signal.(S); ok && r.unclaimed[i].radio == radio {
			r.unclaimed = slices.Delete(r.unclaimed, i, i+1)
			return signal, nil
		}
	}
}
