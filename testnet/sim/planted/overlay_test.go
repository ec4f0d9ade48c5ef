package planted

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// overlay renames the bug's target, adds the wrapper in a file of its own, and returns the path of a
// description of both for go's -overlay.
func (b bug) overlay(t *testing.T) string {
	wrapper, err := parser.ParseFile(token.NewFileSet(), b.name, "package p\n"+b.wrapper, 0)
	require.NoError(t, err)
	function, isFunction := wrapper.Decls[0].(*ast.FuncDecl)
	require.True(t, isFunction, "a wrapper starts with its function")
	dir, err := filepath.Abs(filepath.Join("..", "..", "..", b.pkg))
	require.NoError(t, err)
	pkg, err := build.ImportDir(dir, 0)
	require.NoError(t, err)

	scratch := t.TempDir()
	write := func(name string, content []byte) string {
		path := filepath.Join(scratch, name)
		require.NoError(t, os.WriteFile(path, content, 0o600))
		return path
	}
	file, renamed := renameTarget(t, pkg, signature(function))
	description, err := json.Marshal(map[string]any{"Replace": map[string]string{
		file:                             write("renamed.go", renamed),
		filepath.Join(dir, "planted.go"): write("planted.go", fmt.Appendf(nil, "package %s\n%s%s\n", pkg.Name, importsOf(wrapper), b.wrapper)),
	}})
	require.NoError(t, err)
	return write("overlay.json", description)
}

// renameTarget returns the file that has a function, and its text with that function named unspoiled.
func renameTarget(t *testing.T, pkg *build.Package, wanted string) (path string, renamed []byte) {
	for _, name := range pkg.GoFiles {
		path = filepath.Join(pkg.Dir, name)
		source, err := os.ReadFile(path)
		require.NoError(t, err)
		file, err := parser.ParseFile(token.NewFileSet(), path, source, parser.SkipObjectResolution)
		require.NoError(t, err)
		for _, declaration := range file.Decls {
			if function, isFunction := declaration.(*ast.FuncDecl); isFunction && signature(function) == wanted {
				start, end := function.Name.Pos()-file.FileStart, function.Name.End()-file.FileStart
				return path, slices.Concat(source[:start], []byte("unspoiled"), source[end:])
			}
		}
	}
	t.Fatalf("package %s has no %s; update the bug in bugs_test.go", pkg.Name, wanted)
	return "", nil
}

// signature leaves out the names of the receiver, the parameters and the results.
func signature(function *ast.FuncDecl) string {
	return fmt.Sprintf("func (%s) %s(%s) (%s)", typesOf(function.Recv), function.Name, typesOf(function.Type.Params), typesOf(function.Type.Results))
}

func typesOf(fields *ast.FieldList) string {
	if fields == nil {
		return ""
	}
	var all []string
	for _, field := range fields.List {
		all = append(all, slices.Repeat([]string{types.ExprString(field.Type)}, max(1, len(field.Names)))...)
	}
	return strings.Join(all, ", ")
}

func importsOf(wrapper *ast.File) string {
	var lines []string
	for node := range ast.Preorder(wrapper) {
		if selector, selects := node.(*ast.SelectorExpr); selects {
			if path := importPaths[types.ExprString(selector.X)]; path != "" {
				lines = append(lines, fmt.Sprintf("import %q\n", path))
			}
		}
	}
	slices.Sort(lines)
	return strings.Join(slices.Compact(lines), "")
}
