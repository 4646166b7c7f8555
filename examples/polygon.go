// A polygon clipper on the line protocol:
// go build polygon.go && clipcheck audit --exec ./polygon --task polygon --flushes
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"strings"
)

type point = [2]float64

// Put your own here. This is Sutherland and Hodgman's.
func clipRing(ring []point, window [4]float64) []point {
	for side, bound := range window {
		axis, other := side%2, 1-side%2
		isOut := func(p point) bool { return side < 2 && p[axis] < bound || side >= 2 && p[axis] > bound }
		var kept []point
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			if !isOut(a) {
				kept = append(kept, a)
			}
			if isOut(a) != isOut(b) {
				var cut point
				cut[axis] = bound
				cut[other] = a[other] + (bound-a[axis])/(b[axis]-a[axis])*(b[other]-a[other])
				kept = append(kept, cut)
			}
		}
		ring = kept
	}
	return ring
}

func main() {
	for cases := json.NewDecoder(os.Stdin); cases.More(); {
		var polygon struct {
			Paths  [][]point
			Window [4]float64
		}
		if err := cases.Decode(&polygon); err != nil {
			log.Fatal(err)
		}
		// encoding/json refuses to write NaN and infinity, which a reply must be able to hold.
		var rings []string
		for _, ring := range polygon.Paths {
			var points []string
			for _, p := range clipRing(ring, polygon.Window) {
				points = append(points, fmt.Sprintf("[%v, %v]", p[0], p[1]))
			}
			if len(points) > 0 {
				rings = append(rings, "["+strings.Join(points, ", ")+"]")
			}
		}
		fmt.Println("[" + strings.Join(rings, ", ") + "]")
	}
}
