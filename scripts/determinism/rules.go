package main

import (
	"go/ast"
	"go/types"
	"path"
	"slices"

	"golang.org/x/tools/go/types/typeutil"
)

// rule names a source of disagreement between validators.
type rule string

const (
	ruleFloat       rule = "float"
	ruleClock       rule = "clock"
	ruleRandomness  rule = "randomness"
	ruleEnvironment rule = "environment"
	ruleGoroutine   rule = "goroutine"
	ruleMapOrder    rule = "map-order"
	// ruleUnchecked is broken by importing a package that the policy skips.
	ruleUnchecked rule = "unchecked-import"
)

const protobuf = "google.golang.org/protobuf"

// bannedPackages may not be used at all, nor may the packages below them.
var bannedPackages = map[string]rule{
	"time":                       ruleClock,
	"crypto/rand":                ruleRandomness,
	"hash/maphash":               ruleRandomness,
	"math/rand":                  ruleRandomness,
	"golang.org/x/exp/rand":      ruleRandomness,
	"flag":                       ruleEnvironment,
	"io/ioutil":                  ruleEnvironment,
	"net":                        ruleEnvironment,
	"os":                         ruleEnvironment,
	"syscall":                    ruleEnvironment,
	"golang.org/x/sys":           ruleEnvironment,
	"golang.org/x/sync/errgroup": ruleGoroutine,
}

// bannedNames are functions, methods and constants of packages that are otherwise fine.
var bannedNames = map[string]rule{
	"context.WithDeadline":                    ruleClock,
	"context.WithTimeout":                     ruleClock,
	protobuf + "/types/known/timestamppb.Now": ruleClock,

	"runtime.GOARCH":     ruleEnvironment,
	"runtime.GOMAXPROCS": ruleEnvironment,
	"runtime.GOOS":       ruleEnvironment,
	"runtime.NumCPU":     ruleEnvironment,

	"(*sync.WaitGroup).Go": ruleGoroutine,
	"context.AfterFunc":    ruleGoroutine,

	"maps.All":                     ruleMapOrder,
	"maps.Keys":                    ruleMapOrder,
	"maps.Values":                  ruleMapOrder,
	"golang.org/x/exp/maps.Keys":   ruleMapOrder,
	"golang.org/x/exp/maps.Values": ruleMapOrder,
	"(*sync.Map).Range":            ruleMapOrder,
	"(reflect.Value).MapKeys":      ruleMapOrder,
	"(reflect.Value).MapRange":     ruleMapOrder,
	"(reflect.Value).Seq":          ruleMapOrder,
	"(reflect.Value).Seq2":         ruleMapOrder,
	"(" + protobuf + "/reflect/protoreflect.Map).Range":     ruleMapOrder,
	"(" + protobuf + "/reflect/protoreflect.Message).Range": ruleMapOrder,
	protobuf + "/proto.RangeExtensions":                     ruleMapOrder,
}

// inspect reports every node of a file that breaks a rule.
func inspect(file *ast.File, info *types.Info, report func(node ast.Node, broken rule, detail string)) {
	sorted := map[*ast.Ident]bool{}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.GoStmt:
			report(node, ruleGoroutine, "go statement")
		case *ast.SelectStmt:
			report(node, ruleGoroutine, "select statement")
		case *ast.RangeStmt:
			if mayBeMap(info.TypeOf(node.X)) {
				report(node, ruleMapOrder, "range over a map; range over slices.Sorted(maps.Keys(m)) instead")
			}
		case *ast.CallExpr:
			sorted[sortedSource(node, info)] = true
		case *ast.Ident:
			object := info.Uses[node]
			if broken, banned := ruleAgainst(object); banned && (broken != ruleMapOrder || !sorted[node]) {
				report(node, broken, fullName(object))
			}
		}
		if expr, ok := node.(ast.Expr); ok && holdsFloat(info.TypeOf(expr)) {
			report(node, ruleFloat, types.ExprString(expr))
		}
		return true
	})
}

// sortedSource returns the f of slices.Sorted(pkg.f(…)), whose order does not matter, or nil for any other call.
// SortedFunc does not count: it leaves ties in the order in which they came.
func sortedSource(call *ast.CallExpr, info *types.Info) *ast.Ident {
	if callee := typeutil.StaticCallee(info, call); callee == nil || callee.FullName() != "slices.Sorted" {
		return nil
	}
	if source, ok := ast.Unparen(call.Args[0]).(*ast.CallExpr); ok {
		if function, ok := source.Fun.(*ast.SelectorExpr); ok {
			return function.Sel
		}
	}
	return nil
}

// ruleAgainst judges what a name refers to, so that neither a renamed import nor a method escapes.
func ruleAgainst(object types.Object) (rule, bool) {
	if object == nil || object.Pkg() == nil {
		return "", false
	}
	for pkg := object.Pkg().Path(); pkg != "."; pkg = path.Dir(pkg) {
		if broken, banned := bannedPackages[pkg]; banned {
			return broken, true
		}
	}
	if _, isFunc := object.(*types.Func); isFunc && object.Pkg().Path() == "math" {
		return ruleFloat, true
	}
	broken, banned := bannedNames[fullName(object)]
	return broken, banned
}

func fullName(object types.Object) string {
	if function, ok := object.(*types.Func); ok {
		return function.FullName()
	}
	return object.Pkg().Path() + "." + object.Name()
}

// mayBeMap reports whether a type is a map, or a type parameter that stands for one.
func mayBeMap(t types.Type) bool {
	switch t := t.Underlying().(type) {
	case *types.Map:
		return true
	case *types.Interface:
		return slices.ContainsFunc(slices.Collect(t.EmbeddedTypes()), mayBeMap)
	case *types.Union:
		return slices.ContainsFunc(slices.Collect(t.Terms()), func(term *types.Term) bool { return mayBeMap(term.Type()) })
	}
	return false
}

// holdsFloat reports whether a type is, or directly carries, a floating-point number.
// Untyped constants such as 1e8 pass, because the compiler works them out exactly.
func holdsFloat(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return t.Info()&(types.IsFloat|types.IsComplex) != 0 && t.Info()&types.IsUntyped == 0
	case *types.Named:
		if basic, ok := t.Underlying().(*types.Basic); ok {
			return holdsFloat(basic)
		}
		return t.String() == "math/big.Float"
	case *types.Tuple:
		return slices.ContainsFunc(slices.Collect(t.Variables()), func(v *types.Var) bool { return holdsFloat(v.Type()) })
	case interface{ Elem() types.Type }:
		return holdsFloat(t.Elem())
	}
	return false
}
