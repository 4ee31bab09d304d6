// Package layout holds the rows of the identities that package ss packs into one number.
package layout
