// Package keyring keeps account keys in a folder, one file NAME.json for each, readable by its owner alone.
//
// # File format
//
// A plain file holds the 32-byte Ed25519 seed as it is. All bytes are written in hex.
//
//	{"version": 1, "address": "box1…", "kdf": "none", "seed": "…"}
//
// An encrypted file has these fields in place of "seed":
//
//	kdf         "argon2id" (the default) or "pbkdf2-sha256" (PBKDF2-HMAC-SHA256, which WebCrypto has)
//	iterations  1 to 10 for Argon2id; 600,000 to 10,000,000 for PBKDF2
//	memoryKiB   19,456 to 1,048,576; Argon2id only
//	lanes       1 to 16; Argon2id only
//	salt        16 bytes
//	nonce       12 bytes
//	ciphertext  48 bytes: the encrypted seed, then the tag
//	checksum    32 bytes
//
// The cipher is AES-256-GCM. Its key is derived from the passphrase, as UTF-8 in normal form C.
// Its associated data is the text "boxman/key/v1:" followed by the address.
//
// The checksum is the SHA-256 of the text "address:kdf:iterations:memoryKiB:lanes:salt:nonce:ciphertext",
// in lower case, with numbers in decimal and 0 for those left out. It protects nothing: it only tells a damaged
// file from a wrong passphrase, which the cipher cannot.
package keyring
