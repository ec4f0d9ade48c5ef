// Package craps is the rules of craps: forty bets, the table's point, the house's reserves and the
// shared table's dice. It keeps no state and moves no money, so the chain, the gateway and a
// verifier all reach the same result from the same positions and dice.
//
// A player's positions are a list sorted by type and target, with at most one entry for each pair.
// Place, TakeDown and Roll expect such a list and return one.
package craps
