// Installs the package outside the checkout, as its users do.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const ROOT = resolve(import.meta.dirname, "../..");

/** Throws, with all that the program wrote, unless it succeeds. */
export function run(program: string, args: string[], options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8", ...options });
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ")} failed: ${error ?? ""}\n${stdout}\n${stderr}`);
  return { stdout, stderr };
}

export function newProject(folder: string, fields = {}) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...fields }));
  return folder;
}

/** The environment in which `node`, and so npm, is this major version. */
export function installNode(major: number, scratch: string) {
  // The package fetches its binary in an install script, which npm runs only where it is allowed to.
  const cwd = newProject(join(scratch, `node-${major}`), { allowScripts: { node: true } });
  run("npm", ["install", `node@${major}`], { cwd });
  const outside = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return { ...process.env, PATH: [join(cwd, "node_modules/node/bin"), ...outside].join(delimiter) };
}

/** The path of the tarball. */
export function pack(scratch: string) {
  const { stdout } = run("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: ROOT });
  return join(scratch, stdout.trim().split("\n").at(-1));
}

/** The URL of a repository that holds the working tree as it is now, committed or not. */
export function commitWorkingTree(scratch: string) {
  const cwd = join(scratch, "repository");
  const listed = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const file of listed.stdout.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "--all"], [...author, "commit", "--message=Copy"]])
    run("git", args, { cwd });
  return `git+${pathToFileURL(cwd)}`;
}
