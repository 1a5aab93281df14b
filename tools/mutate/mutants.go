package main

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/bits"
	"slices"
	"strconv"
	"strings"
)

// A mutant is one change to a file. Its number is its index among those of its target.
type mutant struct {
	file string
	line int
	name string // the function, the code and the change

	start, end    int    // the bytes of the code
	before, after string // what is written round them

	fate fate
}

// A mutator finds the mutants of one file.
type mutator struct {
	*source
	path     string
	text     string
	function string         // the one being walked
	repeats  map[string]int // how often each name has been given
	mutants  []mutant       // with those of earlier files
}

// addMutants appends the mutants of a file, each before those that lie inside it.
func addMutants(mutants []mutant, s *source, path, text string) []mutant {
	m := &mutator{source: s, path: path, text: text, repeats: map[string]int{}, mutants: mutants}
	for _, declaration := range s.files[path].Decls {
		if f, ok := declaration.(*ast.FuncDecl); ok && f.Body != nil {
			m.function = f.Name.Name
			ast.PreorderStack(f.Body, nil, m.visit)
		}
		if table, ok := declaration.(*ast.GenDecl); ok && table.Tok == token.VAR {
			m.function = "var"
			ast.PreorderStack(table, nil, m.visit)
		}
	}
	return m.mutants
}

func (m *mutator) visit(node ast.Node, ancestors []ast.Node) (descend bool) {
	if len(ancestors) == 0 {
		return true
	}
	parent := ancestors[len(ancestors)-1]
	switch node := node.(type) {
	case *ast.GenDecl:
		return node.Tok == token.VAR // constants and types cannot depend on a variable
	case *ast.ArrayType:
		return false
	case ast.Stmt:
		m.dropStatement(node, parent)
	case ast.Expr:
		if !m.info.Types[node].IsValue() || isAssigned(node, parent) {
			return true
		}
		m.forceCondition(node, parent)
		m.moveBoundary(node)
		m.dropNegation(node)
		m.swapTwins(node)
		m.changeConstant(node, parent)
		return m.info.Types[node].Value == nil // a constant is changed as a whole
	}
	return true
}

// dropStatement drops a call, an assignment, a break or a continue.
func (m *mutator) dropStatement(statement ast.Stmt, parent ast.Node) {
	switch parent.(type) {
	case *ast.BlockStmt, *ast.CaseClause:
	default:
		return // it is in a header
	}
	droppable := false
	switch statement := statement.(type) {
	case *ast.ExprStmt:
		droppable = !strings.HasPrefix(m.code(statement), "panic(") // a function may end with that
	case *ast.AssignStmt:
		droppable = statement.Tok != token.DEFINE
	case *ast.IncDecStmt, *ast.BranchStmt:
		droppable = true
	}
	if droppable {
		m.add(statement, "nothing", "if activeMutant != § { ", " }")
	}
}

// forceCondition makes a condition true, and false. A condition is that of an if
// or a case, an operand of && or ||, or a Boolean that is returned.
func (m *mutator) forceCondition(e ast.Expr, parent ast.Node) {
	typed := m.info.Types[e]
	if !isBasic(typed.Type, types.IsBoolean) || typed.Value != nil {
		return
	}
	if b, ok := ast.Unparen(e).(*ast.BinaryExpr); ok && isJunction(b) {
		return // its operands are forced one by one
	}
	switch parent := parent.(type) {
	case *ast.IfStmt, *ast.CaseClause, *ast.ReturnStmt:
	case *ast.BinaryExpr:
		if !isJunction(parent) {
			return
		}
	default:
		return
	}
	m.add(e, "true", "(activeMutant == § || (", "))")
	m.add(e, "false", "(activeMutant != § && (", "))")
}

// moveBoundary exchanges < with <=, and > with >=.
func (m *mutator) moveBoundary(e ast.Expr) {
	b, ok := e.(*ast.BinaryExpr)
	if !ok {
		return
	}
	x, y := m.code(b.X), m.code(b.Y)
	switch b.Op {
	case token.LSS, token.GTR:
		m.add(e, b.Op.String()+"=", "(activeMutant == § && "+x+" == "+y+" || ", ")")
	case token.LEQ, token.GEQ:
		m.add(e, b.Op.String()[:1], "((activeMutant != § || "+x+" != "+y+") && ", ")")
	}
}

// dropNegation turns !x and x.Not() into x.
func (m *mutator) dropNegation(e ast.Expr) {
	switch e := e.(type) {
	case *ast.UnaryExpr:
		if e.Op == token.NOT {
			m.add(e, "its operand", "((activeMutant == §) != ", ")")
		}
	case *ast.CallExpr:
		if method, ok := e.Fun.(*ast.SelectorExpr); ok && method.Sel.Name == "Not" && len(e.Args) == 0 {
			m.replace(e, "its operand", m.code(method.X))
		}
	}
}

// swapTwins puts right for left, y for x, b for a and so on, where that has the same type.
func (m *mutator) swapTwins(e ast.Expr) {
	var owner, name string
	switch e := e.(type) {
	case *ast.Ident:
		name = e.Name
	case *ast.SelectorExpr:
		owner = m.code(e.X) + "."
		name = e.Sel.Name
	default:
		return
	}
	for _, twins := range [][]string{{"left", "right"}, {"Left", "Right"}, {"onLeft", "onRight"}, {"x", "y"}, {"a", "b"}} {
		i := slices.Index(twins, name)
		if i < 0 {
			continue
		}
		twin := owner + twins[1-i]
		other, err := types.Eval(m.positions, m.pkg, e.Pos(), twin)
		if err == nil && types.Identical(other.Type, m.info.Types[e].Type) {
			m.replace(e, twin, twin)
		}
	}
}

// changeConstant flips a Boolean, and adds or removes each flag of a set of
// flags. In a table, it also changes a number and empties a string in a list.
func (m *mutator) changeConstant(e ast.Expr, parent ast.Node) {
	typed := m.info.Types[e]
	if typed.Value == nil {
		return
	}
	_, isField := parent.(*ast.KeyValueExpr)
	_, isElement := parent.(*ast.CompositeLit)
	flags := flagsOf(typed.Type)
	switch {
	case isBasic(typed.Type, types.IsBoolean):
		opposite := strconv.FormatBool(!constant.BoolVal(typed.Value))
		m.replace(e, opposite, opposite)
	case len(flags) > 0:
		value, _ := constant.Uint64Val(typed.Value)
		for _, flag := range flags {
			bit, _ := constant.Uint64Val(flag.Val())
			change := "with " + flag.Name()
			if value&bit != 0 {
				change = "without " + flag.Name()
			}
			toggled := fmt.Sprintf("%s(%d)", types.TypeString(typed.Type, m.qualifier), value^bit)
			m.replace(e, change, toggled)
		}
	case isField && isBasic(typed.Type, types.IsInteger):
		m.replace(e, "one more", m.code(e)+" + 1")
	case isElement && isBasic(typed.Type, types.IsString):
		m.replace(e, `""`, `""`)
	}
}

// flagsOf returns the constants of a named type, if it has three or more and each is one bit.
func flagsOf(t types.Type) []*types.Const {
	named, ok := t.(*types.Named)
	if !ok || !isBasic(t.Underlying(), types.IsUnsigned) {
		return nil
	}
	var flags []*types.Const
	scope := named.Obj().Pkg().Scope()
	for _, name := range scope.Names() {
		c, ok := scope.Lookup(name).(*types.Const)
		if !ok || !types.Identical(c.Type(), t) {
			continue
		}
		if value, _ := constant.Uint64Val(c.Val()); bits.OnesCount64(value) != 1 {
			return nil
		}
		flags = append(flags, c)
	}
	if len(flags) < 3 {
		return nil
	}
	return flags
}

func (m *mutator) qualifier(p *types.Package) string {
	if p == m.pkg {
		return ""
	}
	return p.Name()
}

// replace adds the mutant that has another expression in place of e.
func (m *mutator) replace(e ast.Expr, change, other string) {
	before := "mutantOr(§, "
	if t := m.info.Types[e]; t.Value != nil { // an untyped constant must keep the type that it has here
		before = "mutantOr[" + types.TypeString(types.Default(t.Type), m.qualifier) + "](§, "
	}
	m.add(e, change, before+other+", ", ")")
}

// add adds a mutant. The first § in before stands for its number.
func (m *mutator) add(node ast.Node, change, before, after string) {
	name := fmt.Sprintf("%s: %s => %s", m.function, strings.Join(strings.Fields(m.code(node)), " "), change)
	m.repeats[name]++
	if n := m.repeats[name]; n > 1 {
		name += fmt.Sprintf(" (%d)", n)
	}
	start := m.positions.Position(node.Pos())
	m.mutants = append(m.mutants, mutant{
		file:   m.path,
		line:   start.Line,
		name:   name,
		start:  start.Offset,
		end:    m.positions.Position(node.End()).Offset,
		before: strings.Replace(before, "§", strconv.Itoa(len(m.mutants)), 1),
		after:  after,
	})
}

func (m *mutator) code(node ast.Node) string {
	return m.text[m.positions.Position(node.Pos()).Offset:m.positions.Position(node.End()).Offset]
}

func isBasic(t types.Type, kind types.BasicInfo) bool {
	basic, ok := t.(*types.Basic)
	return ok && basic.Info()&kind != 0
}

func isJunction(b *ast.BinaryExpr) bool { return b.Op == token.LAND || b.Op == token.LOR }

// isAssigned reports whether e stands for a place and not for its value.
func isAssigned(e ast.Expr, parent ast.Node) bool {
	switch parent := parent.(type) {
	case *ast.AssignStmt:
		return slices.Contains(parent.Lhs, e)
	case *ast.IncDecStmt:
		return true
	case *ast.UnaryExpr:
		return parent.Op == token.AND
	default:
		return false
	}
}
