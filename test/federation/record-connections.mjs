// Loaded before the example: writes the host of each outgoing connection to the file in CONNECTIONS.
import { appendFileSync } from "node:fs";
import { Socket } from "node:net";

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [options] = args.flat();
  appendFileSync(process.env.CONNECTIONS, `${options.host ?? args[1]}\n`);
  return connect.apply(this, args);
};
