#!/usr/bin/env node
// Starts the command, or the thread of one of its jobs.

declare const EVERYWAY_ENTRY: string;
/** The parts that scripts/load-later.mjs keeps out of the start. */
declare const EVERYWAY_LATER: readonly string[];

const load = (file: string): Promise<unknown> => import(new URL(file, import.meta.url).href);

// From 22.8 on, Node can keep compiled code between runs, but only for modules that it loads afterwards.
const modules: object = process.getBuiltinModule("node:module");
if ("enableCompileCache" in modules) (modules.enableCompileCache as () => void)();

// Loading a part when it is first called takes `require` of an ES module, which 22.12 and 23 warn about.
const canWait = process.features.require_module && !/^(22\.12|23)\./.test(process.versions.node);
if (!canWait) await Promise.all(EVERYWAY_LATER.map(load));

await load(EVERYWAY_ENTRY);
