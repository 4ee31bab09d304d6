// Package v1 is the model that the tests of snapshots and images store.
package v1
