// Package release holds this build to the released one, by running both. Its tests need the release tag
// and the two binaries, which make check-release builds.
package release
