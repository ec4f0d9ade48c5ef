// Package verify recomputes bets and table rolls with the engines that decided them.
//
// Recompute needs only seeds. Bet and Roll take those seeds from beacons that they have checked
// under a group key. A Verifier fetches all of that from a node, and also checks that each wager
// was sealed before its beacon could be known.
//
// No record, however it was forged, makes anything here panic.
package verify
