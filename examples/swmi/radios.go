package main

import (
	"bytes"
	"context"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"sync"
	"time"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
)

// patience is how long the radios wait for a SwMI.
const patience = 20 * time.Second

// radios runs all radios of a network in one system, against SwMIs in other
// processes. Its methods are for one goroutine, which plays their users.
type radios struct {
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

// startRadios attaches the radios of those SwMIs whose addresses are given.
func startRadios(ctx context.Context, config network.Config, swmis map[string]netip.AddrPort) (*radios, error) {
	r := &radios{swmis: map[ss.Identity]netip.AddrPort{}, names: map[runtime.PId]string{}, indications: make(chan indication)}
	config.Radios = slices.Clone(config.Radios)
	for i, radio := range config.Radios {
		config.Radios[i].Elsewhere = !swmis[radio.Home].IsValid()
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
		if err := r.attach(r.deployment.Identity(radio.Name), swmis[radio.Home]); err != nil {
			r.socket.Close()
			return nil, fmt.Errorf("attaching %s to %s: %w", radio.Name, radio.Home, err)
		}
	}
	r.ctx, r.fail = context.WithCancelCause(ctx)
	r.workers.Go(func() { r.fail(r.driver.Run(r.ctx)) })
	r.workers.Go(func() { r.fail(r.receive()) })
	return r, nil
}

func (r *radios) stop() {
	r.fail(nil)
	r.socket.Close()
	r.workers.Wait()
}

func (r *radios) attach(radio ss.Identity, swmi netip.AddrPort) error {
	r.swmis[radio] = swmi
	if err := r.transmit(datagram{radio: radio}); err != nil {
		return err
	}
	r.socket.SetReadDeadline(time.Now().Add(patience))
	defer r.socket.SetReadDeadline(time.Time{})
	_, err := r.read(make([]byte, maxDatagram))
	return err
}

func (r *radios) transmit(d datagram) error {
	_, err := r.socket.WriteToUDPAddrPort(d.encode(), r.swmis[d.radio])
	return err
}

func (r *radios) read(buffer []byte) (datagram, error) {
	n, err := r.socket.Read(buffer)
	if err != nil {
		return datagram{}, err
	}
	if cause, refused := bytes.CutPrefix(buffer[:n], []byte(refusalPrefix)); refused {
		return datagram{}, fmt.Errorf("a SwMI refused a datagram: %s", bytes.TrimSpace(cause))
	}
	return parseDatagram(buffer[:n])
}

func (r *radios) receive() error {
	buffer := make([]byte, maxDatagram)
	for {
		d, err := r.read(buffer)
		if err != nil {
			return err
		}
		frame := &network.Downlink{Radio: d.radio, Group: d.group, Bits: d.pdu}
		if err := r.driver.Do(r.ctx, func() error { return r.deployment.Deliver(frame) }); err != nil {
			return err
		}
	}
}

func (r *radios) output(o runtime.Output) {
	if frame, ok := o.Signal.(*network.Uplink); ok {
		if err := r.transmit(datagram{radio: frame.Radio, pdu: frame.Bits}); err != nil {
			r.fail(err)
		}
		return
	}
	select {
	case r.indications <- indication{r.names[o.From], o.Signal}:
	case <-r.ctx.Done():
	}
}

// request gives a radio a primitive from its user. If that fails, the next await says why.
func (r *radios) request(radio string, primitive runtime.Signal) {
	if err := r.driver.Do(r.ctx, func() error { return r.deployment.Radio(radio).Send(primitive) }); err != nil {
		r.fail(err)
	}
}

// await gives a radio's oldest indication of the type S.
func await[S runtime.Signal](r *radios, radio string) (S, error) {
	var none S
	timeout := time.After(patience)
	for i := 0; ; i++ {
		if i == len(r.unclaimed) {
			select {
			case next := <-r.indications:
				r.unclaimed = append(r.unclaimed, next)
			case <-r.ctx.Done():
				return none, context.Cause(r.ctx)
			case <-timeout:
				return none, fmt.Errorf("%s had no %T within %v", radio, none, patience)
			}
		}
		if signal, ok := r.unclaimed[i].signal.(S); ok && r.unclaimed[i].radio == radio {
			r.unclaimed = slices.Delete(r.unclaimed, i, i+1)
			return signal, nil
		}
	}
}
