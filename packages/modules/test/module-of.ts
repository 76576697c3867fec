import { Module } from "@tenon/modules";

/** A module class with the given name. */
export function moduleOf(metadata, name = "AppModule") {
  const type = { [name]: class {} }[name];
  Module(metadata)(type);
  return type;
}
