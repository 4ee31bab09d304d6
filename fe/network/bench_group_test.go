package network_test

import (
	"fmt"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// BenchmarkGroupCallWithTPI measures the whole life of an emergency group call in which the caller
// and then a member talk. Every listener is told each talker's identity and name.
func BenchmarkGroupCallWithTPI(b *testing.B) {
	for _, members := range []int{10, 1_000} {
		b.Run(fmt.Sprint(members, " members"), func(b *testing.B) {
			var named int
			cell := &fullCell{tb: b, system: runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
				if told, ok := o.Signal.(*tpi.InformInd); ok && told.Name.Present {
					named++
				}
			}})}
			group := network.GroupConfig{Name: "crew", SSI: 900_000}
			group.TPI = &network.TPIDefinition{Subscription: tpi.Subscription{Speech: &tpi.Delivery{Name: true}}}
			var config network.Config
			for i := range members {
				radio := network.RadioConfig{Name: fmt.Sprint(i), SSI: i + 1}
				radio.TPI = new(network.TPIDefinition)
				radio.TPI.Name = ss.NewName(fmt.Sprint("Unit ", i))
				config.Radios, group.Members = append(config.Radios, radio), append(group.Members, radio.Name)
			}
			config.Groups = append(config.Groups, group)
			deployment, err := network.New(cell.system, config)
			if err != nil {
				b.Fatal(err)
			}
			caller, member := deployment.Radio("0"), deployment.Radio("1")
			setup := &cmce.TnccSetupReq{Called: deployment.Identity("crew"), Group: true, CallPriority: 15}
			b.ReportAllocs()
			for b.Loop() {
				cell.send(caller, setup)
				cell.send(caller, &cmce.TnccTXCeaseReq{})
				cell.send(member, &cmce.TnccTXReq{})
				cell.send(caller, &cmce.TnccReleaseReq{})
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*members), "ns/member")
			if want := 2 * (members - 1) * b.N; named != want {
				b.Fatalf("%d names were shown; want %d", named, want)
			}
		})
	}
}
