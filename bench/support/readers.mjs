// A thread of clients that each read one stream as fast as it comes, and count its bytes.
// They parse nothing, so that the server sets the pace.
import { parentPort, workerData } from "node:worker_threads";
import { openSocket } from "./server.mjs";

const { wsUrl, query, count } = workerData;
const sockets = await Promise.all(Array.from({ length: count }, () => openSocket(wsUrl)));
const received = sockets.map(() => 0);
for (const [i, socket] of sockets.entries()) {
  socket.raw.removeAllListeners("data").on("data", ({ length }) => {
    received[i] += length;
  });
  socket.subscribe("1", query);
}
parentPort.postMessage("reading");
parentPort.once("message", () => parentPort.postMessage(received));
