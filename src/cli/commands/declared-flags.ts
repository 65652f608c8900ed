// The flags that follow from a family's declaration in src/options.

import type { Command } from "commander";
import type { ObjectType, Option, Type } from "../../options/declaration.js";
import { WHERE } from "../../options/rules.js";
import { choiceFlag, flagNamed, listFlag, wholeFlag } from "../flags.js";
import { addRuleFlags } from "../rules/where.js";

/** A flag for each option that has a line of help, and `--check` and `--where` if the family takes rules. */
export function addDeclaredFlags(command: Command, family: ObjectType): Command {
  for (const [name, option] of Object.entries(family.fields)) {
    if (option.type === WHERE.type) addRuleFlags(command);
    else if (option.help !== undefined) addFlag(command, name, option);
  }
  return command;
}

function addFlag(command: Command, name: string, { type, help = "", helpIfOff, valueName }: Option): void {
  const flag = flagNamed(name);
  if (type === "boolean") {
    command.option(flag, help);
    if (helpIfOff !== undefined) command.option(flag.replace("--", "--no-"), helpIfOff);
  } else {
    const read = readerOf(type);
    const usage = `${flag} <${valueName ?? (type === "whole" ? "n" : read ? name : "text")}>`;
    command.option(usage, help, read ?? String);
  }
}

/** Null for text, which is taken as it is typed. */
function readerOf(type: Type): ((text: string) => unknown) | null {
  if (typeof type === "string") return type === "whole" ? wholeFlag : null;
  if ("listOf" in type) return listFlag(readerOf(type.listOf) ?? String);
  return "values" in type ? choiceFlag(Object.keys(type.values)) : null;
}

/** What those flags were given, as options of a spec. The rules of `--where` are still to be parsed. */
export function declaredOptions(family: ObjectType, flags: object): Record<string, unknown> {
  const hasFlag = (name: string): boolean =>
    Object.hasOwn(family.fields, name) && family.fields[name].help !== undefined;
  return Object.fromEntries(Object.entries(flags).filter(([name]) => hasFlag(name)));
}
