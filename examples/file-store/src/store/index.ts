export { FileStoreError } from "./error.js";
export { FileStoreModule, storeOf } from "./file-store.module.js";
export { binary, file, json } from "./layout.js";
export type { FileStoreOptions } from "./options.js";
export { decodeText, type Serialiser } from "./serialisers.js";
