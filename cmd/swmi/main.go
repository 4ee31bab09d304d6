// Command swmi runs a TETRA SwMI as a daemon: radios over UDP or TLS, other SwMIs
// over NATS, and definitions, names and calls in bbolt.
package main

import "example.com/sdlgen/cmd/swmi/cli"

func main() { cli.Main() }
