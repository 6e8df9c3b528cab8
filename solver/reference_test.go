package solver

import "math/big"

// The reference for the properties is dense linear algebra on big integers. It
// shares no code with System.

type vector []*big.Int

func newVector(n int) vector {
	v := make(vector, n)
	for i := range v {
		v[i] = new(big.Int)
	}
	return v
}

// subtract takes from v the multiple of w that leaves the least remainder at i.
func (v vector) subtract(w vector, i int) {
	quotient := new(big.Int).Quo(v[i], w[i])
	for j := range v {
		v[j].Sub(v[j], new(big.Int).Mul(quotient, w[j]))
	}
}

// A lattice is the set of whole combinations of some vectors, in Hermite's
// echelon form. Each vector is followed by the combination that gave it.
type lattice struct {
	size   int
	basis  []vector
	leads  []int    // where each basis vector is first nonzero
	kernel []vector // a basis of the combinations that give zero
}

func newLattice(size int, generators []vector) lattice {
	l := lattice{size: size}
	var rows []vector
	for i, g := range generators {
		row := newVector(size + len(generators))
		for j := range g {
			row[j].Set(g[j])
		}
		row[size+i].SetInt64(1)
		rows = append(rows, row)
	}
	for i := range size {
		if len(rows) == 0 {
			break
		}
		for j := 1; j < len(rows); j++ {
			for rows[j][i].Sign() != 0 {
				rows[0].subtract(rows[j], i)
				rows[0], rows[j] = rows[j], rows[0]
			}
		}
		if rows[0][i].Sign() != 0 {
			l.basis, l.leads, rows = append(l.basis, rows[0]), append(l.leads, i), rows[1:]
		}
	}
	for _, row := range rows {
		l.kernel = append(l.kernel, row[size:])
	}
	return l
}

func (l lattice) contains(v vector) bool {
	rest := newVector(l.size)
	for i := range v {
		rest[i].Set(v[i])
	}
	for i, b := range l.basis {
		rest.subtract(b, l.leads[i])
	}
	for _, n := range rest {
		if n.Sign() != 0 {
			return false
		}
	}
	return true
}

// exponents returns the exponent of v in each of the products.
func exponents(products []Product, v Var) vector {
	column := newVector(len(products))
	for i, p := range products {
		for _, t := range p {
			if t.Var == v {
				column[i].Add(column[i], big.NewInt(t.Exp))
			}
		}
	}
	return column
}

// generated returns the lattice that the exponents of vars in the products generate.
func generated(products []Product, vars []Var) lattice {
	var columns []vector
	for _, v := range vars {
		columns = append(columns, exponents(products, v))
	}
	return newLattice(len(products), columns)
}

// implies reports whether p = 1 follows from the equations, over the first n Vars.
func implies(equations []Product, p Product, n int) bool {
	all := make([]Var, n)
	for i := range all {
		all[i] = Var(i)
	}
	with := append([]Product{p}, equations...)
	return len(generated(with, all).basis) == len(generated(equations, all).basis)
}
