// Command swmi is example.com/sdlgen/cmd/swmi, at the place where it was first released.
package main

import "example.com/sdlgen/cmd/swmi/cli"

func main() { cli.Main() }
