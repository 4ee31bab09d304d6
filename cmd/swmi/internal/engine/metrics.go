package engine

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"example.com/sdlgen/fe/ss"
)

type metrics struct {
	framesIn, framesOut, signalsIn, signalsOut                   prometheus.Counter
	refusedSignals, repeats, staleSetUps, migrations, lostStates prometheus.Counter
	setUps, shed                                                 *prometheus.CounterVec
	calls, freeChannels, waiting                                 prometheus.Gauge
	peerUp, peerBacklog                                          *prometheus.GaugeVec
	commits                                                      prometheus.Histogram
}

func newMetrics(registry prometheus.Registerer) *metrics {
	with := promauto.With(registry)
	counter := func(name, help string) prometheus.Counter {
		return with.NewCounter(prometheus.CounterOpts{Namespace: "swmi", Name: name, Help: help})
	}
	gauge := func(name, help string) prometheus.Gauge {
		return with.NewGauge(prometheus.GaugeOpts{Namespace: "swmi", Name: name, Help: help})
	}
	byClass := func(name, help string, each ...class) *prometheus.CounterVec {
		counters := with.NewCounterVec(prometheus.CounterOpts{Namespace: "swmi", Name: name, Help: help}, []string{"class"})
		for _, c := range each {
			counters.WithLabelValues(classes[c].name)
		}
		return counters
	}
	byPeer := func(name, help string) *prometheus.GaugeVec {
		return with.NewGaugeVec(prometheus.GaugeOpts{Namespace: "swmi", Name: name, Help: help}, []string{"peer"})
	}
	return &metrics{
		framesIn:       counter("frames_received_total", "Good lines from radios."),
		framesOut:      counter("frames_sent_total", "Lines sent to radios after a commit."),
		signalsIn:      counter("isi_received_total", "ISI signals taken from other SwMIs, each once."),
		signalsOut:     counter("isi_sent_total", "ISI signals for other SwMIs, each once."),
		refusedSignals: counter("isi_refused_total", "Messages that were unreadable, misaddressed or in another's name."),
		repeats:        counter("isi_repeated_total", "Letters dropped because they came again or out of turn."),
		staleSetUps:    counter("isi_stale_setups_total", "Set-ups dropped because they had grown too old."),
		migrations:     counter("migrations_total", "Registrations of this SwMI's own radios, abroad or back home."),
		lostStates:     counter("state_lost_total", "Times that all calls were released because they could not be restored."),
		setUps:         byClass("setups_total", "Calls that radios asked for and that were not shed.", ordinary, preEmptive, emergency),
		shed:           byClass("shed_total", "Inputs refused for overload.", ordinary, management, preEmptive, signalling, emergency),
		calls:          gauge("calls", "Open calls, queued ones included."),
		freeChannels:   gauge("channels_free", "Traffic channels that no call holds."),
		waiting:        gauge("inputs_waiting", "Inputs that wait for their turn."),
		peerUp:         byPeer("peer_up", "1 if the SwMI has sent a status or a letter in the last 3 s."),
		peerBacklog:    byPeer("peer_backlog", "Letters that the SwMI has yet to take."),
		commits: with.NewHistogram(prometheus.HistogramOpts{
			Namespace: "swmi", Name: "commit_seconds", Help: "Time that a commit to the database takes.", Buckets: prometheus.ExponentialBuckets(0.00025, 2, 14),
		}),
	}
}

func (m *metrics) read(e *Engine) {
	m.calls.Set(float64(e.register.Len()))
	m.freeChannels.Set(float64(e.register.Free()))
	m.waiting.Set(float64(e.inbox.len()))
	for mni, p := range e.peers {
		up := 0.0
		if p.Up() {
			up = 1
		}
		m.peerUp.WithLabelValues(mni.String()).Set(up)
		m.peerBacklog.WithLabelValues(mni.String()).Set(float64(p.Backlog()))
	}
}

func (m *metrics) forget(peer ss.MNI) {
	m.peerUp.DeleteLabelValues(peer.String())
	m.peerBacklog.DeleteLabelValues(peer.String())
}
