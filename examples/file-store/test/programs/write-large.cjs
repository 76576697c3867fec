require("./with-store.cjs")((store) => store.at("large.bin").write(Buffer.alloc(32 * 1024 * 1024, "new")));
