export interface Block {
  language: string;
  title?: string;
  code: string;
  /** Only blank lines lie between this block and the one before. */
  adjacent: boolean;
}

export function blocksOf(markdown: string): Block[] {
  let previousEnd = 0;
  return [...markdown.matchAll(/^```(\w*)(.*)\n([\s\S]*?)^```$/gm)].map((match) => {
    const adjacent = markdown.slice(previousEnd, match.index).trim() === "";
    previousEnd = match.index + match[0].length;
    return { language: match[1], title: /title="(.+?)"/.exec(match[2])?.[1], code: match[3], adjacent };
  });
}

/** Turns `expression; // => value` and `expression; // throws CODE` into assertions. */
export function withAssertions(code: string) {
  const checked = code
    .replace(/^(\s*)(\S.*?);\s*\/\/ => (.+)$/gm, "$1docsAssert.deepStrictEqual($2, $3);")
    .replace(
      /^(\s*)(\S.*?);\s*\/\/ throws (\w+).*$/gm,
      '$1await docsAssert.rejects(async () => $2, { code: "$3" });',
    );
  const unchecked = /^.*\/\/ (=>|throws) .*$/m.exec(checked);
  if (unchecked) throw new Error(`this result is not on the line of its statement: ${unchecked[0]}`);
  return `import docsAssert from "node:assert";\n${checked}`;
}

/** The `$ command` lines of a console block, each with the output shown under it. */
export function commandsOf(code: string) {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [, command, output] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(part) ?? [];
      return { command, output };
    });
}
