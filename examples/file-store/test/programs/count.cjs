const { once } = require("node:events");

require("./with-store.cjs")(async (store) => {
  console.log("ready");
  await once(process.stdin.resume(), "end");
  for (let update = 0; update < 200; update++) await store.at("count.json").update(0, (count) => count + 1);
});
