import { repository } from "./repository.js";

// What `init` and `build` of the release 5df3450 wrote.
const released = jest.requireActual("./released-repository.json");

it("builds a released repository without changing a file", () => {
  const repo = repository(released);
  const before = repo.snapshot();
  repo.build();
  expect(repo.snapshot()).toEqual(before);
});
