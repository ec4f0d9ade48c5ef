// Package types is Boxman's vocabulary: the protobuf schema, amounts, addresses, signed
// transactions, refusal reasons and the keys under which records are stored.
package types

// ProtocolVersion is the newest version of the rules. This build executes all from 1 to that one.
const ProtocolVersion = 2
