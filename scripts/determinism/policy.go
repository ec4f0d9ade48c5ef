package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// policy says which code must be deterministic. Its paths start at the module's root.
type policy struct {
	// folders are checked with their sub-packages, leaving out tests and generated files.
	folders    []string
	skipped    []string
	exceptions []exception
}

// exception lets one file break one rule.
type exception struct {
	file   string
	rule   rule
	reason string
}

// finding is one line that breaks one rule.
type finding struct {
	file   string
	line   int
	rule   rule
	detail string
}

func (f finding) String() string {
	return fmt.Sprintf("%s:%d: %s: %s", f.file, f.line, f.rule, f.detail)
}

// check returns what breaks the policy in the module at root, in file order.
func (p policy) check(root string) ([]finding, error) {
	loaded, err := p.load(root)
	if err != nil {
		return nil, err
	}
	var findings []finding
	for _, pkg := range loaded {
		findings = append(findings, p.checkPackage(pkg)...)
	}
	order := func(a, b finding) int {
		return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.line, b.line), cmp.Compare(a.rule, b.rule))
	}
	slices.SortStableFunc(findings, order)
	return p.excuse(slices.CompactFunc(findings, func(a, b finding) bool { return order(a, b) == 0 }))
}

// load type-checks the policy's packages. A folder that is missing or does not build is an error, never a pass.
func (p policy) load(root string) ([]*packages.Package, error) {
	patterns, err := p.packageFolders(root)
	if err != nil {
		return nil, err
	}
	mode := packages.NeedName | packages.NeedFiles | packages.NeedModule | packages.NeedImports |
		packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	loaded, err := packages.Load(&packages.Config{Mode: mode, Dir: root}, patterns...)
	if err != nil {
		return nil, err
	}
	var problems []error
	for _, pkg := range loaded {
		for _, problem := range pkg.Errors {
			problems = append(problems, problem)
		}
	}
	return loaded, errors.Join(problems...)
}

// packageFolders walks the folders itself, rather than ask for "./...", so that go test's cache notices a new file.
func (p policy) packageFolders(root string) ([]string, error) {
	var folders []string
	visit := func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || slices.Contains(p.skipped, name)):
			return fs.SkipDir
		case isSource(name):
			folders = append(folders, "./"+path.Dir(name))
		}
		return nil
	}
	for _, folder := range p.folders {
		if err := fs.WalkDir(os.DirFS(root), folder, visit); err != nil {
			return nil, err
		}
	}
	slices.Sort(folders)
	return slices.Compact(folders), nil
}

func isSource(name string) bool {
	return strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
}

func (p policy) checkPackage(pkg *packages.Package) []finding {
	var findings []finding
	folder := strings.TrimPrefix(pkg.PkgPath, pkg.Module.Path+"/")
	add := func(file string, line int, broken rule, detail string) {
		findings = append(findings, finding{path.Join(folder, filepath.Base(file)), line, broken, detail})
	}
	report := func(node ast.Node, broken rule, detail string) {
		at := pkg.Fset.PositionFor(node.Pos(), false)
		add(at.Filename, at.Line, broken, detail)
	}
	for _, file := range pkg.IgnoredFiles {
		if isSource(file) {
			add(file, 1, ruleEnvironment, "only some builds include this file")
		}
	}
	for _, file := range pkg.Syntax {
		if ast.IsGenerated(file) {
			continue
		}
		inspect(file, pkg.TypesInfo, report)
		for _, imported := range file.Imports {
			target := strings.Trim(imported.Path.Value, "\"`")
			if slices.ContainsFunc(p.skipped, func(skipped string) bool { return within(target, pkg.Module.Path+"/"+skipped) }) {
				report(imported, ruleUnchecked, target)
			}
		}
	}
	return findings
}

// excuse drops the findings that have an exception. An exception that is no longer needed is an error.
func (p policy) excuse(findings []finding) ([]finding, error) {
	for _, allowed := range p.exceptions {
		before := len(findings)
		findings = slices.DeleteFunc(findings, func(f finding) bool { return f.file == allowed.file && f.rule == allowed.rule })
		if len(findings) == before {
			return nil, fmt.Errorf("%s no longer needs its exception for %s (%s)", allowed.file, allowed.rule, allowed.reason)
		}
	}
	return findings, nil
}

// within reports whether an import path is parent or lies below it.
func within(importPath, parent string) bool { return strings.HasPrefix(importPath+"/", parent+"/") }
