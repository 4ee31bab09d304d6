// Package embedding is the model that docs/embedding.md embeds. The guide's code is in its examples.
package embedding
