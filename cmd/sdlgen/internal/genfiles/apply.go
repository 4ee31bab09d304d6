package genfiles

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Apply makes all the changes, or none if it fails. A reader never sees half a file.
func Apply(changes []Change) error { return apply(changes, os.Rename) }

// staged is a change that only a rename separates from being made, or undone.
type staged struct {
	Change
	next   string // holds the new content; empty for an Orphan
	backup string // holds the old content; empty if Missing
}

func apply(changes []Change, rename func(from, to string) error) error {
	steps := make([]staged, len(changes))
	defer func() {
		for _, step := range steps {
			for _, spare := range []string{step.next, step.backup} {
				if spare != "" {
					os.Remove(spare)
				}
			}
		}
	}()
	for i, change := range changes {
		steps[i].Change = change
		if err := steps[i].stage(); err != nil {
			return fmt.Errorf("cannot write %s: %w", change.Path, cause(err))
		}
	}
	for i, step := range steps {
		if err := step.commit(rename); err != nil {
			err = fmt.Errorf("cannot replace %s: %w", step.Path, cause(err))
			for _, done := range slices.Backward(steps[:i]) {
				err = errors.Join(err, done.undo())
			}
			return err
		}
	}
	return nil
}

func (s *staged) stage() error {
	if s.Kind != Missing {
		s.backup = spareName(s.Path)
	}
	if s.Kind == Orphan {
		return nil
	}
	s.next = spareName(s.Path)
	if err := os.WriteFile(s.next, s.Content, 0o666); err != nil || s.Kind == Missing {
		return err
	}
	info, err := os.Stat(s.Path)
	if err != nil {
		return err
	}
	if err := os.Chmod(s.next, info.Mode().Perm()); err != nil {
		return err
	}
	if os.Link(s.Path, s.backup) == nil {
		return nil
	}
	// Not every file system has hard links.
	old, err := os.ReadFile(s.Path)
	if err != nil {
		return err
	}
	return os.WriteFile(s.backup, old, info.Mode().Perm())
}

func (s staged) commit(rename func(from, to string) error) error {
	if s.Kind == Orphan {
		return rename(s.Path, s.backup)
	}
	return rename(s.next, s.Path)
}

func (s staged) undo() error {
	if s.Kind == Missing {
		return os.Remove(s.Path)
	}
	return os.Rename(s.backup, s.Path)
}

// spareName is beside path, so that a rename is atomic, and hidden from the go command.
func spareName(path string) string {
	return filepath.Join(filepath.Dir(path), ".sdlgen-"+rand.Text())
}

// cause drops the name of a spare file from an error: it means nothing to the user.
func cause(err error) error {
	if errors.As(err, new(*fs.PathError)) || errors.As(err, new(*os.LinkError)) {
		return errors.Unwrap(err)
	}
	return err
}
