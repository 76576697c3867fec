import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Test as NestTest } from "@nestjs/testing";
import { createApplicationContext } from "@tenon/nest";
import { Test as TenonTest } from "@tenon/nest/testing";

const isTenon = process.env.FRAMEWORK === "tenon";

export const scenarios = [];
export const Test = isTenon ? TenonTest : NestTest;

/** Something that must give `expected` on NestJS and on Tenon. */
export function both(name, expected, run) {
  scenarios.push({ name, expected, run });
}

/** Something that Tenon adds, or does differently on purpose. */
export function tenonOnly(name, expected, run) {
  if (isTenon) both(name, expected, run);
}

export function moduleOf(metadata) {
  @Module(metadata)
  class SomeModule {}
  return SomeModule;
}

export function start(root, options = {}) {
  const create = isTenon ? createApplicationContext : NestFactory.createApplicationContext.bind(NestFactory);
  return create(typeof root === "function" ? root : moduleOf(root), {
    logger: false,
    abortOnError: false,
    ...options,
  });
}

/** Starts an application, gives what `use` gives, and closes it. */
export async function using(root, use) {
  const application = await start(root);
  try {
    return await use(application);
  } finally {
    await application.close();
  }
}

export function pause(ms = 0) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export async function until(isDone) {
  for (let tries = 0; !(await isDone()); tries++) {
    if (tries === 4000) throw new Error(`This never held: ${isDone}`);
    await pause(5);
  }
}

/** What an action threw, or "no error". */
export async function thrownBy(action) {
  try {
    await action();
    return "no error";
  } catch (error) {
    return error;
  }
}
