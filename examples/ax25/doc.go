// Package ax25 is the data link of AX.25 version 2.2 and its frames, generated from YAML with no host code.
package ax25
