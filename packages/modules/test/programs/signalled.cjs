// Starts two applications and sends SIGTERM to its own process.
const { createApplication } = require("@tenon/modules");

const variant = process.argv[2];

async function start(onApplicationShutdown) {
  const providers = [{ provide: "service", useValue: { onApplicationShutdown } }];
  const application = await createApplication({ module: class AppModule {}, providers });
  application.enableShutdownHooks([], { useProcessExit: variant === "exit" });
}

async function main() {
  await start(async (signal) => {
    await new Promise((resolve) => setImmediate(resolve));
    console.log("slow", signal);
  });
  await start((signal) => {
    if (variant === "fail") throw new Error("cannot stop");
    console.log("quick", signal);
  });
  setTimeout(() => console.log("never ended"), 30_000);
  process.kill(process.pid, "SIGTERM");
}

void main();
