package house

import "github.com/boxman-chain/boxman/types"

// TokenKey lets a test make tokens that only time could otherwise.
func TokenKey(key types.Key, chainID string) []byte { return secrets{key: key}.tokenKey(chainID) }
