/** The signals of the handlers whose line `createCommands` has not known. */
export const unknownCommands = /* @__PURE__ */ new WeakSet<AbortSignal>();
