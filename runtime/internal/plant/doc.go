// Package plant holds the systems with which the runtime tests overload, runaway loops and the choice of turns.
package plant
