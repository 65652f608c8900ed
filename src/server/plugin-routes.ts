// Paths that plugins serve through their `onRequest` hook, such as /graphql/stream or a readiness check.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Plugin, YogaServerInstance } from "graphql-yoga";

const OFFER = Symbol("everyway.offer");

/** Listed after all others, so it is reached only if none has answered. */
export const endOfRoutes: Plugin = {
  onRequest({ serverContext, endResponse, fetchAPI }) {
    const offer = (serverContext as { [OFFER]?: { isDeclined: boolean } })[OFFER];
    if (!offer) return;
    offer.isDeclined = true;
    endResponse(new fetchAPI.Response(null, { status: 404 }));
  },
};

export async function answerOfPlugins(
  yoga: Pick<YogaServerInstance<object, object>, "handleNodeRequestAndResponse">,
  req: IncomingMessage,
  res: ServerResponse,
): Promise<Response | undefined> {
  const offer = { isDeclined: false };
  const answer = await yoga.handleNodeRequestAndResponse(req, res, { req, res, [OFFER]: offer } as object);
  return offer.isDeclined ? undefined : answer;
}
