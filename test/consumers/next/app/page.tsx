import { setTimeout as sleep } from "node:timers/promises";
import { Suspense } from "react";
import { requestScope } from "../services/container";
import { Visit } from "../services/visit";
import { AddButton, Items } from "./basket";

async function describeVisit() {
  "use server";
  return (await requestScope()).resolve(Visit).describe();
}

async function Streamed() {
  await sleep(1_000);
  const scope = await requestScope();
  return (
    <p>
      {await scope.resolve(Visit).describe()}
      <Items />
    </p>
  );
}

export default async function Page() {
  const scope = await requestScope();
  return (
    <main>
      <p>{await scope.resolve(Visit).describe()}</p>
      <AddButton action={describeVisit} />
      <Suspense>
        <Streamed />
      </Suspense>
    </main>
  );
}
