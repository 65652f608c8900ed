// The entry point of a job's thread. It is sent the settings, which it answers with null once it is ready, and
// then ranges, which it answers with their lines.
import { parentPort, workerData } from "node:worker_threads";
import { finish } from "../../core/ground/work.js";
import { Shuffle } from "../../core/spaces/combinators/shuffle.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import { FastLines } from "../../render/fast/index.js";
import { opening } from "../open-space.js";
import { type JobSettings, RangeBuffers, type Recipe } from "./job.js";

const recipe = workerData as Recipe;
const { source } = finish(opening(recipe, recipe.maxStates));

parentPort?.once("message", ({ shuffle, options, lines }: JobSettings) => {
  const ordered = shuffle === undefined ? source : new Shuffle(source, shuffle);
  const fastLines = new FastLines(ordered, lines, options);
  const buffers = new RangeBuffers();
  parentPort?.on("message", (range: Span) =>
    parentPort?.postMessage(finish(buffers.render(fastLines, range))),
  );
  parentPort?.postMessage(null);
});
