// A clipper on the line protocol: go build clipper.go && clipcheck audit --exec ./clipper
package main

import (
	"bufio"
	"fmt"
	"log"
	"math"
	"os"
)

// Put your own here.
func clip(s, w [4]float64) (piece [4]float64, visible bool) {
	enter, leave := 0.0, 1.0
	for axis := 0; axis < 2; axis++ {
		if run := s[axis+2] - s[axis]; run != 0 {
			a, b := (w[axis]-s[axis])/run, (w[axis+2]-s[axis])/run
			enter, leave = math.Max(enter, math.Min(a, b)), math.Min(leave, math.Max(a, b))
		} else if s[axis] < w[axis] || s[axis] > w[axis+2] {
			return piece, false
		}
	}
	for i, t := range []float64{enter, enter, leave, leave} {
		piece[i] = s[i%2] + t*(s[i%2+2]-s[i%2])
	}
	return piece, enter <= leave
}

func main() {
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		var s, w [4]float64
		if _, err := fmt.Sscan(lines.Text(), &s[0], &s[1], &s[2], &s[3], &w[0], &w[1], &w[2], &w[3]); err != nil {
			log.Fatal(err)
		}
		if p, visible := clip(s, w); visible {
			fmt.Fprintln(out, p[0], p[1], p[2], p[3])
		} else {
			fmt.Fprintln(out, "none")
		}
	}
}
