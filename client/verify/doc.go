// Package verify recomputes bets and table rolls with the engines that decided them.
//
// Recompute needs only seeds. Bet and Roll take those seeds from beacons that they have checked
// under a group key. A Verifier fetches all of that from a node, and also checks that each wager
// was sealed before its beacon could be known. A bet in a tab takes its seeds from the house's
// commitment instead, and is held to the transcript that the chain settled. A payout at a shared
// table is recomputed from the bets that its player signed.
//
// No record, however it was forged, makes anything here panic.
package verify
