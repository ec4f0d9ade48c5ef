// Package planted tests the simulator: it builds it with one bug at a time in the chain, and
// expects each build to fail. It holds only tests, and changes no file of the tree.
package planted
