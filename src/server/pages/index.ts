// The two pages. They hold nothing secret, so they need no token: each asks its user for one.
import { readdir, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Page } from "./page.js";
import { PLAYGROUND_FETCHER } from "./playground-fetcher.js";
import { PHONE_STYLES, VIEWPORT } from "./playground-phone.js";

const COMMON_POLICY =
  "default-src 'none'; connect-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const EXPLORER_POLICY = `${COMMON_POLICY}; script-src 'self'; style-src 'self'`;
/** GraphiQL comes as one file, with its scripts, workers, styles and fonts inside. */
const PLAYGROUND_POLICY = `${COMMON_POLICY}; script-src 'unsafe-inline' blob:; worker-src blob:; style-src 'unsafe-inline'; font-src data:`;

/** Left to its animation, a tab jumps from under the pointer as it is pressed, and the click is lost. */
const STEADY_TABS = ".graphiql-tab{transform:none!important}";
/** GraphiQL's strip of tabs scrolls sideways without a scrollbar, which hides the last examples. */
const WRAPPED_TABS = `@media (min-width: 701px) {
  .graphiql-container .graphiql-session-header { height: auto; }
  .graphiql-container .graphiql-tabs { flex-wrap: wrap; row-gap: 2px; }
}`;
/** GraphiQL has no option for it, and would cut the examples' longer lines off. */
const EDITOR_OPTION = "lineNumbersMinChars:2,";
const WRAPPED_LINES = 'wordWrap:"on",wrappingIndent:"indent",';

/** The same from the source and from the build. */
function packageFile(...path: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve("everyway/package.json")), ...path);
}

function explorerFile(name: string, type: string): Page {
  return new Page(type, EXPLORER_POLICY, () => readFile(packageFile("dist", "explorer", name)));
}

export const EXPLORER_PAGES: ReadonlyMap<string, Page> = new Map([
  ["/", explorerFile("index.html", "text/html")],
  ...["app.js", "chunk.js", "workbook.js"].map(
    (name) => [`/${name}`, explorerFile(name, "text/javascript")] as const,
  ),
  ["/app.css", explorerFile("app.css", "text/css")],
]);

export const PLAYGROUND: Page = new Page("text/html", PLAYGROUND_POLICY, async () => {
  const { renderGraphiQL } = await import("@graphql-yoga/render-graphiql");
  const names = (await readdir(packageFile("schema", "examples"))).filter((name) =>
    name.endsWith(".graphql"),
  );
  const queries = await Promise.all(
    names.sort().map((name) => readFile(packageFile("schema", "examples", name), "utf8")),
  );
  const options = { title: "Everyway", defaultTabs: queries.map((query) => ({ query })) };
  const html = renderGraphiQL(options)
    .replace("</head>", `${VIEWPORT}<style>${STEADY_TABS}${WRAPPED_TABS}${PHONE_STYLES}</style></head>`)
    .replace(EDITOR_OPTION, EDITOR_OPTION + WRAPPED_LINES);
  // Its options are JSON, and the fetcher is a function.
  const at = html.lastIndexOf(JSON.stringify(options)) + 1;
  return `${html.slice(0, at)}fetcher: ${PLAYGROUND_FETCHER},${html.slice(at)}`;
});
