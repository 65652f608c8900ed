/**
 * The script with which GraphiQL runs an operation. Its own does not pass the Headers pane to the
 * WebSocket, so a token could not reach subscriptions. It shows at most twenty events a second,
 * since redrawing for each event of a fast stream would freeze the page and its Stop button.
 */
export const PLAYGROUND_FETCHER = `(payload, { headers = {}, documentAST } = {}) => {
  const url = new URL(location.pathname, location.href);
  const operations = documentAST?.definitions.filter(({ kind }) => kind === "OperationDefinition") ?? [];
  const chosen = operations.find(({ name }) => name?.value === payload.operationName) ?? operations[0];
  if (chosen?.operation !== "subscription") {
    const init = { method: "POST", headers: new Headers(headers), body: JSON.stringify(payload) };
    init.headers.set("content-type", "application/json");
    return fetch(url, init).then((response) => response.json());
  }
  return {
    subscribe(observer) {
      const socket = new WebSocket(url.href.replace(/^http/, "ws"), "graphql-transport-ws");
      const send = (message) => socket.send(JSON.stringify(message));
      let latest;
      const show = () => {
        if (latest) observer.next(latest);
        latest = undefined;
      };
      const showing = setInterval(show, 50);
      const stop = () => {
        clearInterval(showing);
        socket.onmessage = socket.onclose = null;
        socket.close(1000);
      };
      const end = (errors) => {
        if (errors) latest = { errors };
        show();
        stop();
        observer.complete();
      };
      socket.onopen = () => send({ type: "connection_init", payload: Object.fromEntries(new Headers(headers)) });
      socket.onclose = ({ code, reason }) => end([{ message: "The socket closed: " + code + " " + reason }]);
      socket.onmessage = ({ data }) => {
        const message = JSON.parse(data);
        if (message.type === "connection_ack") send({ type: "subscribe", id: "1", payload });
        if (message.type === "next") latest = message.payload;
        if (message.type === "error" || message.type === "complete") end(message.payload);
      };
      return { unsubscribe: stop };
    },
  };
}`;
