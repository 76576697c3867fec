// With this signal handled, a limit on file size acts as a full disk does: the write just falls short.
process.on("SIGXFSZ", () => {});

require("./with-store.cjs")((store) => store.at("large.bin").write(Buffer.alloc(32 * 1024 * 1024, "new")));
