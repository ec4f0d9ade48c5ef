version: v2
plugins:
  - local: [go, tool, -modfile=tools/go.mod, protoc-gen-go]
    out: .
    opt: module=github.com/boxman-chain/boxman
  - local: [go, tool, -modfile=tools/go.mod, protoc-gen-go-vtproto]
    out: .
    # Strict marshalling writes fields in number order, so hashed bytes do not depend on the generator.
    opt: [module=github.com/boxman-chain/boxman, features=marshal_strict+unmarshal+size+clone]
