package verify

// CheckSeal is for the tests that need a chain, which cannot be in this package: the gateway imports it.
var CheckSeal = checkSeal
