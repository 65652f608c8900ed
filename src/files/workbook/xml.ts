// Walks through XML without keeping its tree, since a sheet can have millions of elements.
import { Parser } from "saxen";

/** Names are without their prefix: `r:id` is "id". */
export interface Element {
  readonly name: string;
  readonly parent: string | undefined;
  readonly text: string;
  attribute(name: string): string | undefined;
}

/** saxen would cut a character such as &#128512; to 16 bits. */
const withWideCharacters = (text: string): string =>
  text.replace(/&#([1-9]\d{4,}|x[1-9a-f][\da-f]{4,});/gi, (_, code) =>
    String.fromCodePoint(Number(`0${code}`)),
  );

/** saxen would pass over an attribute that is written `t = "s"`. */
const withTightAttributes = (xml: string): string =>
  /\s=|=\s/.test(xml)
    ? xml.replace(/<\w[^<>]*>/g, (tag) =>
        tag.replace(/("[^"]*"|'[^']*')|\s*=\s*/g, (_, value) => value ?? "="),
      )
    : xml;

export const isTrue = (flag: string | undefined): boolean => flag === "1" || flag === "true";

/** `visit` meets each element at its end, so after its children. */
export function walk(xml: string, visit: (element: Element) => void): void {
  const parser = new Parser();
  const open: { name: string; attributes: Record<string, string>; text: string }[] = [];
  const add = (text: string): void => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on("openTag", (name, attributes) => {
    open.push({ name: name.slice(name.indexOf(":") + 1), attributes: attributes(), text: "" });
  });
  parser.on("text", (text, decode) => add(decode(withWideCharacters(text))));
  parser.on("cdata", add);
  parser.on("closeTag", (_, decode) => {
    const [{ name, attributes, text }] = open.splice(-1);
    const attribute = (wanted: string): string | undefined => {
      const key =
        wanted in attributes ? wanted : Object.keys(attributes).find((key) => key.endsWith(`:${wanted}`));
      return key && decode(withWideCharacters(attributes[key]));
    };
    visit({ name, parent: open.at(-1)?.name, text, attribute });
  });
  if (xml !== "") parser.parse(withTightAttributes(xml).replace(/\r\n?/g, "\n"));
}
