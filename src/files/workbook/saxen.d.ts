// The package comes without types. These are the parts that we use.
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(event: "openTag", hear: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: "closeTag", hear: (name: string, decode: Decode) => void): void;
    on(event: "text" | "cdata", hear: (text: string, decode: Decode) => void): void;
    parse(xml: string): void;
  }
}
