// Package v2 is the model of package v1 after an edit.
package v2
