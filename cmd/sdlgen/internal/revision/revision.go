// Package revision takes the models of a git revision out into a folder.
package revision

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
)

// Repository is the root of a git checkout.
type Repository string

// Around gives the repository that holds a folder.
func Around(ctx context.Context, dir string) (Repository, error) {
	root, err := Repository(dir).git(ctx, "", "", "rev-parse", "--show-toplevel")
	return Repository(filepath.FromSlash(strings.TrimSuffix(root, "\n"))), err
}

func (r Repository) git(ctx context.Context, index, stdin string, args ...string) (string, error) {
	var stderr bytes.Buffer
	command := exec.CommandContext(ctx, "git", args...)
	command.Dir, command.Stdin, command.Stderr = string(r), strings.NewReader(stdin), &stderr
	if index != "" {
		command.Env = append(os.Environ(), "GIT_INDEX_FILE="+index)
	}
	out, err := command.Output()
	if _, ended := errors.AsType[*exec.ExitError](err); ended && stderr.Len() > 0 {
		err = errors.New(strings.TrimSpace(strings.TrimPrefix(stderr.String(), "fatal: ")))
	}
	return string(out), err
}

// ErrUnknown says that the repository has no such revision.
var ErrUnknown = errors.New("git knows no revision of that name")

// Extract writes what loading a revision's models needs below the empty folder scratch, and gives
// the root of the copy. The checkout and its index are left alone.
func (r Repository) Extract(ctx context.Context, revision, scratch string) (string, error) {
	tree, err := r.git(ctx, "", "", "rev-parse", "--verify", "--quiet", "--end-of-options", revision+"^{tree}")
	if err != nil {
		return "", ErrUnknown
	}
	// The copy keeps the checkout's name, which a package at its root may go by.
	index, root := filepath.Join(scratch, "index"), filepath.Join(scratch, "tree", filepath.Base(string(r)))
	if _, err := r.git(ctx, index, "", "-c", "core.sparseCheckout=false", "-c", "core.splitIndex=false", "read-tree", strings.TrimSpace(tree)); err != nil {
		return "", err
	}
	files, err := r.git(ctx, index, "", "ls-files", "-z", "--", "*.yaml", "*.go", "*go.mod", "*go.sum", "*go.work", "*modules.txt")
	if err == nil {
		_, err = r.git(ctx, index, files, "checkout-index", "-z", "--stdin", "--prefix="+filepath.ToSlash(root)+"/")
	}
	for file := range strings.SplitSeq(files, "\x00") {
		if err == nil && filepath.Base(file) == "go.mod" {
			err = r.anchor(root, filepath.FromSlash(file))
		}
	}
	if err != nil {
		return "", fmt.Errorf("reading %s: %w", revision, err)
	}
	return root, nil
}

// anchor keeps a go.mod's replacements that lead out of the repository leading there from the copy.
func (r Repository) anchor(root, file string) error {
	path := filepath.Join(root, file)
	if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return err
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	module, err := modfile.Parse(path, text, nil)
	if err != nil {
		return nil // a model that needs it will say so
	}
	for _, replace := range module.Replace {
		to := replace.New.Path
		if target := filepath.Join(filepath.Dir(file), to); modfile.IsDirectoryPath(to) && !filepath.IsAbs(to) && !filepath.IsLocal(target) {
			if err := module.AddReplace(replace.Old.Path, replace.Old.Version, filepath.Join(string(r), target), ""); err != nil {
				return err
			}
		}
	}
	return os.WriteFile(path, modfile.Format(module.Syntax), 0o666)
}
