// What `everyway sweep` and `everyway work` load when they run.
export { CommandOutput } from "./outputs/command.js";
export { DirectoryOutput } from "./outputs/directory.js";
export { requirePeers } from "./peers.js";
export { counted, describeRange } from "./ranges.js";
export { runSweep } from "./sweep.js";
export { runWorker } from "./work.js";
