// An esbuild plugin that takes Node's own modules from process.getBuiltinModule.
// - Bundled CommonJS has no `require` in an ES module, and a banner that made one would reach browsers too.
// - `import` evaluates every lazy export, so node:fs alone loads streams, promises and watchers.

const COMMAND_LINE = /[\\/]src[\\/]cli[\\/]/;
/** Commander requires it for a feature that is not used here. */
const ON_FIRST_USE = "node:child_process";

export const quickBuiltins = {
  name: "quick-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind, importer }) => {
      const isCommands = kind === "import-statement" && COMMAND_LINE.test(importer) && path !== ON_FIRST_USE;
      return kind === "require-call" || isCommands ? { path, namespace: "builtin" } : undefined;
    });
    bundler.onLoad({ filter: /^/, namespace: "builtin" }, ({ path }) => {
      const load = `process.getBuiltinModule(${JSON.stringify(path)})`;
      const value = path === ON_FIRST_USE ? `new Proxy({}, { get: (_, name) => ${load}[name] })` : load;
      return { contents: `module.exports = ${value};` };
    });
  },
};
