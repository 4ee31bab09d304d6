package load

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/config"
	"example.com/sdlgen/cmd/swmi/internal/radios"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/realtime"
)

const (
	// Rated is the calls a second for which three daemons, their broker and their radios on two cores are rated.
	Rated = 1000

	pairsPerSwMI = 4000
	holdTime     = 200 * time.Millisecond
	drainTime    = 5 * time.Second
)

// Measure prints a table in Markdown.
func Measure(ctx context.Context, rate int, length time.Duration, stdout, stderr io.Writer) error {
	fmt.Fprintln(stdout, "| Network | Offered a second | Connected a second | Shed | Failed | Emergencies connected | Median | 99th percentile |")
	fmt.Fprintln(stdout, "|---|--:|--:|--:|--:|--:|--:|--:|")
	for _, place := range []string{"Three daemons", "One program"} {
		for _, rate := range []int{rate, 2 * rate} {
			var tally Tally
			offer := func(t *Traffic) { tally = offerAndDrain(ctx, t, rate, length) }
			var err error
			if place == "One program" {
				err = inOneProgram(ctx, offer)
			} else {
				err = inDaemons(stderr, offer)
			}
			if err = errors.Join(err, ctx.Err()); err != nil {
				return err
			}
			times := slices.Sorted(slices.Values(tally.EmergencySetUps))
			fmt.Fprintf(stdout, "| %s | %.0f | %.0f | %d | %d | %d of %d | %s | %s |\n", place,
				float64(tally.Offered)/length.Seconds(), float64(tally.Connected)/length.Seconds(), tally.Shed, tally.Offered-tally.Connected-tally.Shed,
				len(times), tally.Emergencies, percentile(times, 50), percentile(times, 99))
		}
	}
	return nil
}

func percentile(sorted []time.Duration, percent int) string {
	if len(sorted) == 0 {
		return "none"
	}
	return fmt.Sprintf("%.2f ms", sorted[(len(sorted)*percent+99)/100-1].Seconds()*1000)
}

func offerAndDrain(ctx context.Context, t *Traffic, rate int, length time.Duration) Tally {
	t.Offer(ctx, rate, length)
	for start := time.Now(); ; time.Sleep(10 * time.Millisecond) {
		if tally, open := t.Tally(); open == 0 || time.Since(start) > drainTime || ctx.Err() != nil {
			return tally
		}
	}
}

func inDaemons(stderr io.Writer, offer func(*Traffic)) (err error) {
	folder, err := os.MkdirTemp("", "swmi-load-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "network.json")
	if err := os.WriteFile(path, networkText(pairsPerSwMI), 0o600); err != nil {
		return err
	}
	var addresses []netip.AddrPort
	var nats string // none for the first, which therefore embeds the server
	for _, name := range Names {
		c, startErr := radios.StartChild(name, stderr, "-config", path, "-db", filepath.Join(folder, name+".db"), "-log", "error", "-nats", nats)
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, c.Stop()) }()
		addresses, nats = append(addresses, c.Radios), c.NATS
	}
	socket, err := Dial(addresses)
	if err != nil {
		return err
	}
	defer socket.Close()
	t := NewTraffic(pairsPerSwMI, holdTime, socket.Send)
	if err := socket.Attach(t.Radios()); err != nil {
		return err
	}
	go socket.Listen(t.Hear)
	offer(t)
	return nil
}

func inOneProgram(ctx context.Context, offer func(*Traffic)) error {
	c, err := config.Parse("the load's network", networkText(pairsPerSwMI))
	if err != nil {
		return err
	}
	parts := c.Parts()
	for i := range parts.SwMIs {
		parts.SwMIs[i].Elsewhere = false
	}
	for i := range parts.Radios { // as a daemon subscribes them
		parts.Radios[i].TPI = &network.TPIDefinition{Subscription: tpi.Subscription{Speech: &tpi.Delivery{Name: true}}}
	}
	var t *Traffic
	driver := realtime.New(runtime.Options{Output: func(o runtime.Output) {
		if frame, ok := o.Signal.(*network.Downlink); ok {
			t.Hear(air.Datagram{Radio: frame.Radio, PDU: frame.Bits})
		}
	}}, realtime.Options{})
	deployment, err := network.New(driver.System(), parts)
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	t = NewTraffic(pairsPerSwMI, holdTime, func(d air.Datagram) {
		driver.Do(ctx, func() error { return deployment.Deliver(&network.Uplink{Radio: d.Radio, Bits: d.PDU}) })
	})
	go driver.Run(ctx)
	offer(t)
	return nil
}
