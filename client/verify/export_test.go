package verify

// These are for the tests that need a chain, which cannot be in this package: the gateway imports it.
var CheckSeal, CheckEnding, SignedFor = checkSeal, checkEnding, signedFor
