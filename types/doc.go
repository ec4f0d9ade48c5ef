// Package types is Boxman's vocabulary: the protobuf schema, amounts, addresses, signed
// transactions, refusal reasons and the keys under which records are stored.
package types

// ProtocolVersion is the version of the rules that this build executes.
const ProtocolVersion = 1
