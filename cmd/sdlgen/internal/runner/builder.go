package runner

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/gen/proto"
	"example.com/sdlgen/internal/gocommand"
	"example.com/sdlgen/internal/gofiles"
	"example.com/sdlgen/sdl"
)

// Builder makes programs around packages of one module, in whatever Go set-up the
// user has. It generates their Go into an overlay, and changes no file of the user's.
type Builder struct {
	// Scratch is a folder that Close removes.
	Scratch string

	module *gomod.Module
	user   *gocommand.Setup // as the user has it
	setup  *gocommand.Setup // with sdlgen's libraries at hand, given flags
	flags  []string
	root   string // the module's folder, as the go command spells it
	files  overlay
}

// NewBuilder gets ready to build programs that import library, which is a package of
// sdlgen's own, and some of the packages. All of those are in module.
func NewBuilder(ctx context.Context, p *project.Project, module *gomod.Module, library string, packages []*sdl.Package) (*Builder, error) {
	user, err := module.Setup(ctx)
	if err != nil {
		return nil, err
	}
	b := &Builder{module: module, user: user}
	if b.Scratch, err = user.Scratch(); err != nil {
		return nil, err
	}
	provide := module.Providing
	if library == proto.Library {
		provide = module.ProvidingCompanion
	}
	if err = b.generate(ctx, p, packages); err == nil {
		b.setup, b.flags, err = provide(ctx, library, b.Scratch)
	}
	if err != nil {
		b.Close()
		return nil, err
	}
	return b, nil
}

// Close removes the programs.
func (b *Builder) Close() { os.RemoveAll(b.Scratch) }

// generate brings up to date all that the packages take in, but for what is in the
// module cache or vendored, which is built as it was published.
func (b *Builder) generate(ctx context.Context, p *project.Project, roots []*sdl.Package) (err error) {
	if b.files, err = userOverlay(b.user.Flags.Value("overlay"), b.module.Root); err != nil {
		return err
	}
	local := b.module.Local(b.user)
	b.root, _ = gocommand.Within(local, b.module.Path)
	packages, err := p.Reach(local, roots)
	if err != nil {
		return err
	}
	for _, pkg := range packages {
		_, cached := within(gofiles.RealPath(b.user.ModCache), gofiles.RealPath(pkg.Dir))
		if cached || gomod.Vendored(pkg.Dir) {
			continue
		}
		changes, err := project.ChangesOf([]*sdl.Package{pkg})
		if err != nil {
			return err
		}
		for _, change := range changes {
			b.files[filepath.Join(b.folder(ctx, pkg), filepath.Base(change.Path))] = change.Content
		}
	}
	return nil
}

// folder gives a package's folder as the go command spells it, which is how an overlay must.
func (b *Builder) folder(ctx context.Context, pkg *sdl.Package) string {
	dir, ok := gocommand.Within(b.module.Local(b.user), pkg.Path)
	if !ok || !project.Same(dir, pkg.Dir) {
		dir, _ = b.user.Locate(ctx, pkg.Path)
	}
	if dir == "" || !project.Same(dir, pkg.Dir) {
		return gofiles.Place(pkg.Dir)
	}
	return dir
}

// BuildError says that a program does not compile.
type BuildError struct {
	Output string // the compiler's, with paths from the working folder
}

// Error gives the compiler's words.
func (e *BuildError) Error() string { return "the Go code does not build:\n" + e.Output }

// Build makes a program and gives its path. It may be called many times, also at once.
func (b *Builder) Build(ctx context.Context, source Source) (string, error) {
	files := maps.Clone(b.files)
	for _, part := range source.Parts {
		dir := b.folder(ctx, part.Package)
		for name, content := range part.Files {
			files[filepath.Join(dir, name)] = content
		}
		if part.Package.Name == "main" {
			if err := files.makeImportable(dir); err != nil {
				return "", err
			}
		}
	}
	main := source.write(files, b.module.Path, b.root)
	scratch, err := os.MkdirTemp(b.Scratch, "")
	if err != nil {
		return "", err
	}
	overlayFile, realNames, err := files.write(scratch)
	if err != nil {
		return "", err
	}
	binary := filepath.Join(scratch, "program.exe")
	// Leaving out the debugger's tables shortens the link; stack traces need none of them.
	link := "-ldflags=" + strings.TrimSpace(b.user.Flags.Value("ldflags")+" -s -w")
	setup := b.setup
	if source.ForTarget {
		setup = setup.With(strings.Fields(b.user.Target)...)
	}
	_, err = setup.Run(ctx, slices.Concat([]string{"build"}, b.flags,
		[]string{"-overlay=" + overlayFile, "-buildvcs=false", link, "-o=" + binary, main})...)
	if failure, ok := errors.AsType[*gocommand.Error](err); ok {
		output := b.fromHere(failure.Output, realNames)
		if b.user.Target != "" && !source.ForTarget {
			output += fmt.Sprintf("\nIt has to run here, so it is built for this machine and not for %s.", b.user.Target)
		}
		return "", &BuildError{output}
	}
	return binary, err
}

// within gives the way from dir down to path, if there is one.
func within(dir, path string) (string, bool) {
	rel, err := filepath.Rel(dir, path)
	return rel, err == nil && filepath.IsLocal(rel)
}

// fromHere rewrites the compiler's paths, which start at the module's root or in
// the overlay, as paths from the working folder.
func (b *Builder) fromHere(output string, realNames map[string]string) string {
	lines := strings.Split(output, "\n")
	for i, line := range lines {
		name, rest, found := strings.Cut(line, ".go:")
		if !found || strings.HasPrefix(line, "\t") || strings.Contains(name, ": ") {
			continue
		}
		if name += ".go"; !filepath.IsAbs(name) {
			name = filepath.Join(b.module.Root, name)
		}
		if real, ok := realNames[name]; ok {
			name = real
		}
		if rel, ok := within(gofiles.RealPath("."), name); ok {
			name = rel
		}
		lines[i] = name + ":" + rest
	}
	return strings.Join(lines, "\n")
}
