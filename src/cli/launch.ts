#!/usr/bin/env node
// Chooses between two builds of main.ts: a script that starts quickly, and modules that can load the rest.
import { ListingScript } from "./listing-script.js";

const LOAD_MODULES = ["serve", "sweep", "work"];

if (process.argv.some((word) => LOAD_MODULES.includes(word)))
  await import(new URL("cli-main.js", import.meta.url).href);
else new ListingScript(import.meta.dirname).run();
