// Package golden holds recordings of whole casinos, each made by one release: a node's data, keys, a gateway's
// databases and players' tab files. Its tests show that today's code replays and opens them all.
// See docs/testing.md.
package golden
