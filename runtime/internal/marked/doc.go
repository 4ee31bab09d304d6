// Package marked has a symbol of each sort that generated code does not mark in the plain way.
package marked
