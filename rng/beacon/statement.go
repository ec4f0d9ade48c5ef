package beacon

import (
	"crypto/sha256"
	"fmt"

	"github.com/drand/kyber"
)

// A group can also sign statements, which is how its members prove their shares and decide things together.

// statementPoint hashes more than the 8 bytes of a height, so no statement's signature is a beacon.
func statementPoint(statement []byte) kyber.Point {
	return digestPoint(sha256.Sum256(append([]byte("boxman/statement/v1\x00"), statement...)))
}

// SignStatement returns the member's share of the signature on a statement.
func (s *Secret) SignStatement(statement []byte) []byte { return s.sign(statementPoint(statement)) }

// VerifyStatement checks that a threshold of a group's members signed a statement.
func VerifyStatement(groupKey, statement, signature []byte) error {
	key, err := decodePoint(keySpace, groupKey)
	if err != nil {
		return fmt.Errorf("beacon group key: %w", err)
	}
	return verify(key, statementPoint(statement), signature)
}

// VerifyStatementShare checks one member's share of the signature on a statement.
func (g *Group) VerifyStatementShare(member int, statement, share []byte) error {
	return g.verifyShare(member, statementPoint(statement), share)
}

// RecoverStatement is Recover for a statement.
func (g *Group) RecoverStatement(statement []byte, shares [][]byte) ([]byte, error) {
	return g.recoverSignature("the statement", statementPoint(statement), shares)
}
