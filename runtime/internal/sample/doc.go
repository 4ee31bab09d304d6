// Package sample is generated code for the tests of the runtime's subpackages.
package sample
